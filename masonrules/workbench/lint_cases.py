"""Gaps and overlaps in cases and in table bands."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise, product
from typing import Any

from masonrules.edition.model import Axis
from masonrules.edition.tables import parse_band
from masonrules.engine.program import Program, Rule
from masonrules.language.nodes import (
    Arithmetic,
    Comparison,
    Constant,
    Expr,
    Logic,
    Membership,
    Name,
    Not,
    Number,
    Operation,
    OverList,
    spelt_out,
)
from masonrules.language.parser import parse
from masonrules.language.printer import show
from masonrules.language.quantities import format_value, in_unit, read_quantity
from masonrules.language.second_opinion import constant

_MAX_POINTS = 5000

# The kind of finding, the branch that it concerns if any, and the message.
Found = tuple[str, int | None, str]


def is_whole_number(tree: Expr, program: Program) -> bool:
    if isinstance(tree, Name) and (rule := program.rules.get(tree.name)):
        if rule.kind != "formula":
            return bool(rule.field and rule.field.get("integer"))
        tree = parse(rule.definition["formula"])
    return isinstance(tree, OverList) and tree.op in ("count", "position")


def band_findings(axis: Axis) -> Iterator[Found]:
    bands = sorted(
        ((band, key) for key in axis["keys"] if axis["match"] == "band" and (band := parse_band(key))),
        key=lambda pair: (pair[0].low, not pair[0].includes_low),
    )
    for (lower, first), (upper, second) in pairwise(bands):
        shared = lower.includes_high + upper.includes_low
        where = f"The bands '{first}' and '{second}' of {axis['by']}"
        if lower.high > upper.low or (lower.high == upper.low and shared == 2):
            yield "overlap", None, f"{where} overlap. Use 'over' or 'under' so that each value is in one."
        elif (lower.high < upper.low or shared == 0) and lower.low < lower.high and upper.low < upper.high:
            yield "gap", None, f"{where} leave a gap. Close it, or add a band of `none` cells to show that it is meant."


class _Space:
    """The quantities that conditions test, taken as independent, each with values on every side of its limits."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.limits: dict[Expr, set[float]] = {}
        self.choices: dict[Expr, list[Any]] = {}

    def simplify(self, tree: Expr) -> Expr:
        """The condition as comparisons of one quantity with one constant."""
        match tree:
            case Constant():
                return tree
            case Logic() | Not():
                return tree.on(*map(self.simplify, tree.args))
            case Membership():
                return self.simplify(spelt_out(tree))
            case Comparison():
                pairs = zip(tree.op.split(), pairwise(tree.args), strict=True)
                return Logic("and", tuple(self._compare(sign, *pair) for sign, pair in pairs))
        self.choices[tree] = [False, True]
        return tree

    def _compare(self, sign: str, left: Expr, right: Expr) -> Expr:
        for subject, limit in ((left, constant(right)), (right, constant(left))):
            if isinstance(limit, float):
                self.limits.setdefault(subject, set()).add(limit)
            elif isinstance(limit, str) and isinstance(subject, Name):
                self.choices[subject] = list(self.program.rules[subject.name].node["choices"])
            else:
                continue
            return Comparison(sign, (left, right))
        # Two quantities: only the sign of their difference matters.
        first, second = sorted((left, right), key=show)
        difference, zero = Arithmetic("-", (first, second)), _constant(0.0)
        self.limits.setdefault(difference, set()).add(0.0)
        return Comparison(sign, (difference, zero) if first == left else (zero, difference))

    def values(self) -> dict[Expr, list[Any]]:
        return self.choices | {subject: self._around(subject, sorted(found)) for subject, found in self.limits.items()}

    def _around(self, subject: Expr, limits: list[float]) -> list[float]:
        points = {*limits, limits[0] - max(abs(limits[0]) / 2, 1e-9), limits[-1] + max(abs(limits[-1]) / 2, 1e-9)}
        points |= {(low + high) / 2 for low, high in pairwise(limits)}
        if is_whole_number(subject, self.program):
            points = {float(near) for limit in limits for near in range(math.floor(limit) - 1, math.ceil(limit) + 2)}
            points = {point for point in points if point >= 0}
        rule = self.program.rules[subject.name] if isinstance(subject, Name) else None
        if rule and rule.kind == "input" and (field := rule.field):
            least = -math.inf if field.get("signed") else 1e-300
            least = read_quantity(field["min"], rule.unit) if "min" in field else least
            most = read_quantity(field["max"], rule.unit) if "max" in field else math.inf
            points = {min(max(point, least), most) for point in points}
        return sorted(points)

    def describe(self, point: dict[Expr, Any]) -> str:
        def shown(subject: Expr, value: Any) -> str:
            if not isinstance(value, float):
                return f"{show(subject)} is {str(value).lower() if isinstance(value, bool) else value}"
            if not isinstance(subject, Name) and self.limits[subject] == {0.0}:
                return f"{show(subject)} {'<' if value < 0 else '>' if value else '='} 0"
            unit = self.program.rules[subject.name].unit if isinstance(subject, Name) else ""
            return f"{show(subject)} = {format_value(in_unit(value, unit), unit)}"

        return " and ".join(shown(subject, value) for subject, value in point.items())


def _constant(value: Any) -> Expr:
    return Number("", "", value) if isinstance(value, float) else Constant(value)


def _at(tree: Expr, point: dict[Expr, Any]) -> Expr:
    if tree in point:
        return _constant(point[tree])
    return tree.on(*(_at(argument, point) for argument in tree.args)) if isinstance(tree, Operation) else tree


def _subjects(tree: Expr, known: dict[Expr, list[Any]]) -> set[Expr]:
    return {tree} if tree in known else set().union(*(_subjects(argument, known) for argument in tree.args))


def case_findings(rule: Rule) -> Iterator[Found]:
    branches, space = rule.definition["cases"], _Space(rule.program)
    conditions = [space.simplify(parse(branch.get("if", "true"))) for branch in branches]
    values = space.values()
    last = "End with a branch that has no `if`, if only to say `outside_scope`."
    if math.prod(map(len, values.values())) > _MAX_POINTS:
        if "if" in branches[-1]:
            yield "gap", None, f"The cases of '{rule.name}' are too many to search for gaps. {last}"
        return
    points = [dict(zip(values, chosen, strict=True)) for chosen in product(*values.values())]
    holds = [{n for n, point in enumerate(points) if constant(_at(condition, point))} for condition in conditions]
    covered: set[int] = set()
    for index, where in enumerate(holds):
        if where <= covered:
            yield "overlap", index, f"Branch {index + 1} of '{rule.name}' is never taken. Reorder or remove it."
        covered |= where
    if gap := next((point for n, point in enumerate(points) if n not in covered), None):
        yield "gap", None, f"No case of '{rule.name}' applies when {space.describe(gap)}. {last}"
    tested = [_subjects(condition, values) for condition in conditions]
    for first, second in combinations(range(len(branches)), 2):
        # A later branch that contains an earlier one is a staircase, such as x < 1 and then x < 2.
        both = holds[first] & holds[second]
        if (
            len(tested[first]) == 1
            and tested[first] == tested[second]
            and both
            and both not in (holds[first], holds[second])
        ):
            example = space.describe({subject: points[min(both)][subject] for subject in tested[first]})
            message = f"Branches {first + 1} and {second + 1} of '{rule.name}' both hold when {example}."
            yield "overlap", second, f"{message} The first is taken: narrow one of them."
