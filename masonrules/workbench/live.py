"""Which definitions of an edition can still take part in a calculation or its sketch."""

from collections.abc import Iterator

from masonrules.edition.model import formulas_of, placeholders_of
from masonrules.engine.program import Rule
from masonrules.jobs.code import Code
from masonrules.language.nodes import Expr, IsGiven, Logic, Name, walk
from masonrules.language.parser import parse
from masonrules.workbench.conditions import settled, written_out
from masonrules.workbench.dependencies import reach


def live_ids(code: Code) -> set[str]:
    """Not those that nothing reads, nor those behind a condition that never holds or a value that is not held."""
    found = set()
    for program in map(code.program, code.checks):
        reads = {name: [*_read_by(rule)] for name, rule in program.rules.items()}
        roots = (*program.goals, *(program.rules[name] for name in program.check["shapes"]))
        goals = (rule.name for rule in roots if not rule.when or _value(rule.when.tree, rule) is not False)
        found |= {program.rules[name].definition["id"] for name in reach(reads, goals)}
    return found


def _value(tree: Expr, rule: Rule) -> object:
    return settled(written_out(tree, rule.program.rules, supplied=True))


def _read_by(rule: Rule) -> Iterator[str]:
    definition = rule.definition
    if rule.kind == "shape":  # it may call a value by its input name
        yield from rule.node["needs"]
        return
    yield from (*rule.over, *placeholders_of(definition))
    dead: set[tuple[str | int, ...]] = set()
    taken = False
    for index, case in enumerate(definition.get("cases", [])):
        holds = _value(parse(case.get("if", "true")), rule)
        dead |= {("cases", index, "if")} if taken else set()
        dead |= {("cases", index, "formula")} if taken or holds is False else set()
        taken |= holds is True
    for path, text in formulas_of(definition):
        if path not in dead and (not rule.not_held or path[0] in ("when", "at_most", "at_least")):
            yield from _names(parse(text), rule)


def _names(tree: Expr, rule: Rule) -> Iterator[str]:
    if not isinstance(tree, Logic):
        yield from (node.name for node in walk(tree) if isinstance(node, Name | IsGiven))
        return
    for part in tree.args:
        yield from _names(part, rule)
        if _value(part, rule) is (tree.op == "or"):
            break
