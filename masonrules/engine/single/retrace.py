"""Putting a finished run's numbers into its formulas. It reads the run and never changes it."""

import math
from functools import reduce
from typing import Any

from masonrules.engine.program import holding_unit
from masonrules.engine.single.reader import Key, NoAnswer, Reader, indices_of, name_of
from masonrules.engine.single.run import Run
from masonrules.language.evaluator import constant, lower
from masonrules.language.parser import number
from masonrules.language.quantities import format_number, in_unit
from masonrules.language.tree import Expr
from masonrules.solvers import SOLVERS

_NOT_EVALUATED = (LookupError, NoAnswer, ArithmeticError, ValueError)
_AGREEMENT = 5e-4
_DIGITS = (4, 5, 6, 8, 11, 15)
_DIGITS_AS_TYPED = 7


def literal(value: Any, unit: str, digits: int) -> Expr:
    """An engine value as a piece of formula."""
    if isinstance(value, bool | str):
        return Expr("truth" if isinstance(value, bool) else "text", value)
    size = number(format_number(abs(in_unit(value, unit)), digits), unit)
    return Expr("neg", None, (size,)) if value < 0 else size


class Retrace(Reader):
    """Collects, as it substitutes, the steps that were read and the item that governs."""

    def __init__(self, run: Run, key: Key) -> None:
        super().__init__(run.program, run.given, run.values)
        self.at = dict(zip(self.rules[name_of(key)].over, indices_of(key), strict=False))
        self.read: dict[Key, None] = {}
        self.governing: list[str] = []
        self._digits = _DIGITS[0]
        self._holds_in: list[str] | None = None

    def with_numbers(self, tree: Expr, holds_in: list[str] | None = None) -> Expr:
        """The formula with as few digits as still evaluate to the result."""
        if tree.kind == "over" and tree.value[0] == "each":  # a list of values has no one result
            return self.substituted(tree, _DIGITS_AS_TYPED, holds_in)
        exact = constant(self.substituted(tree, _DIGITS[-1], holds_in))
        for digits in _DIGITS:
            numbers = self.substituted(tree, digits, holds_in)
            shown = constant(numbers)
            if shown == exact or (
                isinstance(exact, float) and shown is not None and math.isclose(shown, exact, rel_tol=_AGREEMENT)
            ):
                break
        return numbers

    def substituted(self, tree: Expr, digits: int = _DIGITS[0], holds_in: list[str] | None = None) -> Expr:
        self._digits, self._holds_in, self.governing = digits, holds_in, []
        return self._substitute(tree)

    def _substitute(self, tree: Expr) -> Expr:
        try:
            if tree.kind in ("name", "output"):
                return self._named(tree)
            if tree.kind == "given":
                return Expr("truth", self.evaluate(lower(tree)))
            if tree.kind == "over":
                with self.keeping_position():
                    return self._expanded(tree)
        except _NOT_EVALUATED:
            return tree  # `and` or `or` stopped before it
        return tree._replace(args=tuple(map(self._substitute, tree.args))) if tree.args else tree

    def _named(self, tree: Expr) -> Expr:
        rule = self.rules[tree.value if tree.kind == "name" else tree.value[0]]
        value, unit = self.value(rule.name), rule.unit
        self.read[self.key(rule)] = None
        if tree.kind == "output":
            value, unit = value.values[tree.value[1]], SOLVERS[rule.definition["function"]].outputs[tree.value[1]]
        digits = max(self._digits, _DIGITS_AS_TYPED) if rule.kind == "input" else self._digits
        if self._holds_in and isinstance(value, float):
            return literal(in_unit(value, holding_unit(unit, self._holds_in)), "", digits)
        return literal(value, unit, digits)

    def _expanded(self, tree: Expr) -> Expr:
        function, list_name = tree.value
        if function == "item":
            self._substitute(tree.args[1])
            self.move_to(list_name, self.evaluate(lower(tree.args[1])))
            return self._substitute(tree.args[0])
        if function in ("position", "count", "any", "all"):
            result = literal(self.evaluate(lower(tree)), "", _DIGITS[-1])
            for _ in self.members(list_name) if tree.args else ():
                self._substitute(tree.args[0])
            return result
        terms, sizes = [], []
        for index in self.members(list_name):
            if tree.args[1:]:
                self._substitute(tree.args[1])
            if not tree.args[1:] or self.evaluate(lower(tree.args[1])):
                terms.append(self._substitute(tree.args[0]))
                sizes.append((self.evaluate(lower(tree.args[0])), index))
        if function == "each":
            return Expr("call", "", tuple(terms))
        if function == "sum" or len(terms) < 2:
            return reduce(lambda a, b: Expr("binary", "+", (a, b)), terms) if terms else number("0")
        pick = min if function == "least" else max
        self.governing.append(self.label(list_name, pick(sizes, key=lambda size: size[0])[1]))
        return Expr("call", pick.__name__, tuple(terms))
