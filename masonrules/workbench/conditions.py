"""Conditions with their named limits and flags written out, and the values at which they hold."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from masonrules.engine.program import Rule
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

Rules = Mapping[str, Rule]
Point = dict[Expr, Any]

_MAX_DEPTH = 6


def written_out(tree: Expr, rules: Rules, supplied: bool = False, depth: int = _MAX_DEPTH) -> Expr:
    """Each flag by its formula, and each constant by its value. With `supplied`, those that a design may give stay."""
    if isinstance(tree, Operation):
        return tree.on(*(written_out(each, rules, supplied, depth) for each in tree.args))
    rule = rules.get(tree.name) if isinstance(tree, Name) and depth else None
    if rule is None or rule.not_held or rule.caps or (supplied and rule.field) or "holds_in" in rule.definition:
        return tree
    is_flag, cases = rule.node["sort"] == "truth", rule.definition.get("cases", [])
    if rule.kind == "formula":
        found = written_out(parse(rule.definition["formula"]), rules, supplied, depth - 1)
        return found if is_flag or constant(found) is not None else tree
    if is_flag and cases and all("formula" in case for case in cases):
        found = Constant(False)
        for case in reversed(cases):
            holds = parse(case.get("if", "true"))
            found = Logic(
                "or", (Logic("and", (holds, parse(case["formula"]))), Logic("and", (Not("not", (holds,)), found)))
            )
        return written_out(found, rules, supplied, depth - 1)
    return tree


def settled(tree: Expr) -> Any:
    """The value of a condition that is the same for every design, and otherwise None."""
    if isinstance(tree, Logic):
        decisive, parts = tree.op == "or", [*map(settled, tree.args)]
        return decisive if decisive in parts else None if None in parts else not decisive
    if isinstance(tree, Not):
        return None if (inner := settled(tree.args[0])) is None else not inner
    return constant(tree)


def is_whole_number(tree: Expr, rules: Rules) -> bool:
    if isinstance(tree, Name) and (rule := rules.get(tree.name)):
        if rule.kind != "formula":
            return bool(rule.field and rule.field.get("integer"))
        tree = parse(rule.definition["formula"])
    return isinstance(tree, OverList) and tree.op in ("count", "position")


class Space:
    """The quantities that conditions test, taken as independent, each with values on every side of its limits."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.limits: dict[Expr, set[float]] = {}
        self.choices: dict[Expr, list[Any]] = {}

    def simplify(self, tree: Expr) -> Expr:
        """The condition as comparisons of one quantity with one constant."""
        if not isinstance(tree, Logic | Not) and isinstance(value := constant(tree), bool):
            return Constant(value)
        match tree:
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
                self.choices[subject] = list(self.rules[subject.name].node["choices"])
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
        if is_whole_number(subject, self.rules):
            points = {float(near) for limit in limits for near in range(math.floor(limit) - 1, math.ceil(limit) + 2)}
            points = {point for point in points if point >= 0}
        rule = self.rules[subject.name] if isinstance(subject, Name) else None
        if rule and rule.kind == "input" and (field := rule.field):
            least = -math.inf if field.get("signed") else 1e-300
            least = read_quantity(field["min"], rule.unit) if "min" in field else least
            most = read_quantity(field["max"], rule.unit) if "max" in field else math.inf
            points = {min(max(point, least), most) for point in points}
        return sorted(points)

    def describe(self, point: Point) -> str:
        def shown(subject: Expr, value: Any) -> str:
            if not isinstance(value, float):
                return f"{show(subject)} is {str(value).lower() if isinstance(value, bool) else value}"
            if not isinstance(subject, Name) and self.limits[subject] == {0.0}:
                return f"{show(subject)} {'<' if value < 0 else '>' if value else '='} 0"
            unit = self.rules[subject.name].unit if isinstance(subject, Name) else ""
            return f"{show(subject)} = {format_value(in_unit(value, unit), unit)}"

        return " and ".join(shown(subject, value) for subject, value in point.items())


def _constant(value: Any) -> Expr:
    return Number("", "", value) if isinstance(value, float) else Constant(value)


def at(tree: Expr, point: Point) -> Expr:
    if tree in point:
        return _constant(point[tree])
    return tree.on(*(at(argument, point) for argument in tree.args)) if isinstance(tree, Operation) else tree
