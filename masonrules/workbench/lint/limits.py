"""A limit has one name. Written as a number in a second place, it is left behind by the next amendment."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from masonrules.edition.model import Definition, formulas_of
from masonrules.engine.program import Program, Rule
from masonrules.language.nodes import Arithmetic, Comparison, Expr, Fold, Name, names_in, walk
from masonrules.language.parser import parse
from masonrules.language.printer import show
from masonrules.language.second_opinion import constant
from masonrules.workbench.conditions import Rules, is_whole_number, written_out


class Limit(NamedTuple):
    """One comparison of a quantity with a constant."""

    rule: Rule
    path: tuple[str | int, ...]
    subject: Expr
    value: float
    text: str
    name: str  # of the constant, unless it is written as a number

    @property
    def in_a_case(self) -> bool:
        return self.path[0] == "cases"

    @property
    def picks_a_value(self) -> bool:
        """A case that refuses the design does not."""
        return self.in_a_case and "formula" in self.rule.definition["cases"][int(self.path[1])]


def limits_of(program: Program) -> Iterator[Limit]:
    for rule in program.rules.values():
        for path, text in formulas_of(rule.definition) if rule.kind != "shape" and not rule.not_held else ():
            for node in walk(parse(text)) if "<" in text or ">" in text else ():
                if isinstance(node, Comparison) and node.op not in ("==", "!="):
                    for left, right in pairwise(node.args):
                        for subject, limit in (*_readings(left, right), *_readings(right, left)):
                            value = constant(written_out(limit, program.rules))
                            if isinstance(value, float) and constant(written_out(subject, program.rules)) is None:
                                name = next(iter(names_in(limit)), "")
                                yield Limit(rule, path, _quantity(subject, program.rules), value, show(limit), name)


def _readings(subject: Expr, limit: Expr) -> Iterator[tuple[Expr, Expr]]:
    """`h <= 27 * t` limits h / t."""
    yield subject, limit
    if isinstance(limit, Arithmetic) and limit.op == "*" and names_in(limit):
        for factor, other in (limit.args, limit.args[::-1]):
            if constant(other) is None:
                yield Arithmetic("/", (subject, other)), factor


def _quantity(tree: Expr, rules: Rules) -> Expr:
    """The same for a ratio by its name, by its formula, and at its greatest."""
    while isinstance(tree, Fold) and tree.op in ("greatest", "least"):
        tree = tree.term
    if isinstance(tree, Name) and tree.name in rules and rules[tree.name].kind == "formula":
        formula = parse(rules[tree.name].definition["formula"])
        return formula if isinstance(formula, Arithmetic) and formula.op == "/" else tree
    return tree


def _is_count(tree: Expr, rules: Rules) -> bool:
    """Such as the number of edges that are held, which no amendment moves."""
    if isinstance(tree, Arithmetic):
        return tree.op == "+" and all(_is_count(each, rules) for each in tree.args)
    cases = rules[tree.name].definition.get("cases", []) if isinstance(tree, Name) and tree.name in rules else []
    return is_whole_number(tree, rules) or (bool(cases) and all(case.get("formula", "").isdigit() for case in cases))


def written_twice(program: Program) -> Iterator[tuple[Limit, Limit]]:
    """A limit that is written as a number, and another rule that has the same limit on the same quantity.

    Cases that part at the value of other cases, or of a named limit, are left alone: printed tables often do.
    """
    alike: dict[tuple[Expr, str], list[Limit]] = {}
    for limit in limits_of(program):
        if limit.value not in (0, 1) and not _is_count(limit.subject, program.rules):
            alike.setdefault((limit.subject, f"{limit.value:.9g}"), []).append(limit)
    for limits in alike.values():
        for limit in (each for each in limits if not each.name):
            for other in (each for each in limits if each.rule is not limit.rule):
                apart = (
                    limit.picks_a_value or other.picks_a_value if other.name else limit.in_a_case and other.in_a_case
                )
                if not apart:
                    yield limit, other
                    break


def cut_loose(old: Program, new: Program) -> Iterator[tuple[Limit, Definition, list[str]]]:
    """A number in place of a named limit, that limit, and the rules that still go by it."""
    named = {(each.rule.name, each.subject): each.name for each in limits_of(old) if each.name}
    limits = list(limits_of(new))
    for limit in (each for each in limits if not each.name):
        name = named.get((limit.rule.name, limit.subject), "")
        readers = [each.name for each in new.rules.values() if name in each.node["needs"] and each.kind != "shape"]
        if readers and limit.rule.name not in readers:
            yield limit, new.rules[name].definition, readers
