"""Putting a trace's numbers into its formulas, and taking simpleeval's second opinion of the result."""

import math
from collections import namedtuple
from functools import lru_cache, reduce
from typing import Any, assert_never

from masonrules.edition.model import formulas_of, placeholders_of
from masonrules.engine.lazy import cached_property
from masonrules.engine.messages import AS_TYPED
from masonrules.engine.program import Key, Rule, holding_unit
from masonrules.engine.trace import Trace
from masonrules.errors import EngineError
from masonrules.language import nodes
from masonrules.language.bodies import Formula
from masonrules.language.functions import FOLDS
from masonrules.language.nodes import Expr
from masonrules.language.parser import number, parse
from masonrules.language.printer import show
from masonrules.language.quantities import format_number, in_unit
from masonrules.language.second_opinion import constant

_DIGITS = (4, 5, 6, 8, 11, 15)
_EXACT = 0  # in place of a number of digits
_AS_PRINTED, _AS_COMPUTED = 5e-4, 1e-9
# Most lines of a schedule's calculations repeat, number for number. Each was confirmed when it was first written.
_WRITTEN: dict[tuple[Any, ...], "Shown"] = {}
_MOST_REMEMBERED = 4096


@lru_cache(maxsize=512, typed=True)
def literal(value: Any, unit: str, digits: int) -> Expr:
    """An engine value as a piece of formula."""
    if isinstance(value, bool | str):
        return nodes.Constant(value)
    if digits == _EXACT:
        return nodes.Number("", "", value)
    size = number(format_number(abs(in_unit(value, unit)), digits), unit)
    return nodes.Negative("-", (size,)) if value < 0 else size


def _agree(first: Any, second: Any, tolerance: float) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=tolerance)
    return bool(first == second)


class Shown(namedtuple("Shown", "formula numbers")):
    """A formula, and the same with its numbers."""

    formula: Expr
    numbers: Expr

    @cached_property
    def text(self) -> str:
        return show(self.numbers)

    def to_dict(self) -> dict[str, Any]:
        return {"formula": show(self.formula), "substituted": self.text}


@lru_cache(maxsize=4096)
def _leaves(text: str) -> tuple[list[str], list[str]] | None:
    """The names that a formula reads, and those that it asks given() about. None where designs differ in that."""
    parts = list(nodes.walk(parse(text)))
    if any(isinstance(part, nodes.OverList) or (isinstance(part, nodes.Name) and part.output) for part in parts):
        return None
    return nodes.names_in(parse(text)), [part.name for part in parts if isinstance(part, nodes.IsGiven)]


@lru_cache(maxsize=4096)
def _reads(rule: Rule, key: Key, taken: int, cells: tuple[int, ...]) -> list[Key | Expr]:
    """In the order written: the steps, and the formulas whose steps differ between designs."""
    texts = [text for path, text in formulas_of(rule.definition) if _is_read(path, taken, cells)]
    at, parts = rule.at(key), list[Key | Expr]()
    for text in (*texts, *placeholders_of(rule.definition)):
        if (leaves := _leaves(text)) is None:
            parts.append(parse(text))
        else:  # a `when` may vary over other lists
            named = map(rule.program.named, leaves[0])
            parts += [each.key(at) for each in named if each.kind != "item" and at.keys() >= {*each.over}]
    return list(dict.fromkeys(parts))


def _is_read(path: tuple[str | int, ...], taken: int, cells: tuple[int, ...]) -> bool:
    if path[0] == "cases":
        return path[1] == taken or (path[2] == "if" and int(path[1]) < taken)
    return path[:2] != ("table", "cells") or path[2] in cells


class Substitution:
    """Of one step's formulas. It collects the steps that they read, and the items that govern."""

    def __init__(self, trace: Trace, key: Key, rule: Rule) -> None:
        self.trace, self.key, self.rule = trace, key, rule
        self.at = rule.at(key) if rule.over else {}
        self.read: dict[Key, None] = {}
        self.governing: list[str] = []
        self._holds_in: tuple[str, ...] = ()

    def needs(self) -> list[Key]:
        """The inputs and steps that it read. They are worked out here, so that a run need not record them."""
        trace, rule, key = self.trace, self.rule, self.key
        if key in trace.supplied:
            parts: list[Key | Expr] = [cap.tree for cap in reversed(rule.caps.values()) if key in trace.caps]
        else:
            has_formulas = key in trace.cells and "formulas" in rule.definition["table"]
            cells = tuple(cell for cell, _ in trace.cells[key].cells) if has_formulas else ()
            parts = _reads(rule, key, trace.branches.get(key, -1), cells)
        self.read = {}
        for part in parts:
            if not isinstance(part, (str, tuple)):
                self.put(part)
            elif part in trace.values:
                self.read[part] = None
        self.read.pop(key, None)
        return list(self.read)

    def written(self, formula: Formula, computed: Any) -> Shown:
        """The formula with as few digits as still give the value that was `computed`, which is None if none was."""
        if (leaves := _leaves(formula.text)) is None:
            return Shown(formula.tree, self._shortest(formula, computed))
        trace, at = self.trace, self.at
        held = [trace.values.get(trace.rules[name].key(at) if at else name) for name in leaves[0]]
        for name in leaves[1]:
            held.append(trace.given.is_given(trace.rules[name], at))
        line = (self.rule, formula.text, formula.holds_in, computed, *held)
        if (found := _WRITTEN.get(line)) is None:
            if len(_WRITTEN) >= _MOST_REMEMBERED:
                _WRITTEN.clear()
            found = _WRITTEN[line] = Shown(formula.tree, self._shortest(formula, computed))
        return found

    def _shortest(self, formula: Formula, computed: Any) -> Expr:
        tree, self._holds_in = formula.tree, formula.holds_in
        if isinstance(tree, nodes.Fold) and not FOLDS[tree.op].joined_by:  # a list of values has no one result
            numbers = self.put(tree, AS_TYPED)
            for term, value in zip(numbers.args, computed or (), strict=False):
                if not _agree(constant(term), value, _AS_PRINTED):
                    self.confirm(tree, computed)
            return numbers
        numbers = self.put(tree, _DIGITS[0])
        if computed is not None and _agree(constant(numbers), computed, _AS_PRINTED):
            return numbers
        self.confirm(tree, computed)
        nearest = constant(self.put(tree, _DIGITS[-1]))
        attempts = (self.put(tree, digits) for digits in _DIGITS)
        return next(numbers for numbers in attempts if _agree(constant(numbers), nearest, _AS_PRINTED))

    def balanced(self, equation: Expr) -> Expr:
        """An equation at its root, with the digits that make its sides agree, if a few will."""
        for digits in _DIGITS[:3]:
            numbers = self.put(equation, digits)
            if _agree(constant(numbers.args[0]), constant(numbers.args[1]), _AS_PRINTED):
                break
        return numbers

    def confirm(self, tree: Expr, computed: Any) -> None:
        """Raises EngineError unless simpleeval gives the same, from values that are not rounded."""
        exact = self.put(tree, _EXACT)
        ours, theirs = (computed, exact.args) if isinstance(computed, list) else ([computed], (exact,))
        for value, opinion in zip(ours, map(constant, theirs), strict=True):
            if value is not None and not _agree(opinion, value, _AS_COMPUTED):
                raise EngineError(
                    f"The two evaluators disagree on {self.trace.id_of(self.key)}: one gives {value}, and the other "
                    f"{opinion}. This is a fault in masonrules. Do not use this calculation, and report it."
                )

    def put(self, tree: Expr, digits: int = _EXACT) -> Expr:
        """A part that has no value stays as it is: `and` or `or` stopped before it."""
        if isinstance(tree, nodes.Name):
            return self.named(tree, digits)
        if isinstance(tree, nodes.IsGiven):
            return nodes.Constant(self.trace.given.is_given(self.trace.rules[tree.name], self.at))
        if isinstance(tree, nodes.OverList):
            return self.over_list(tree, digits)
        if isinstance(tree, nodes.Operation):
            return type(tree)(tree.op, tuple([self.put(part, digits) for part in tree.args]))
        return tree

    def _value(self, tree: Expr) -> Any:
        if (value := constant(self.put(tree))) is None:
            raise LookupError
        return value

    def named(self, tree: nodes.Name, digits: int) -> Expr:
        rule = self.trace.rules[tree.name]
        try:
            key = rule.key(self.at)
            value, unit = self.trace.values[key], rule.unit
        except KeyError:
            return tree
        if rule.kind != "item":
            self.read[key] = None
        if tree.output:
            value, unit = value.values[tree.output], rule.outputs[tree.output]
        if self._holds_in and isinstance(value, float):
            value, unit = in_unit(value, holding_unit(unit, self._holds_in), exact=not digits), ""
        return literal(value, unit, max(digits, AS_TYPED) if digits and rule.kind == "input" else digits)

    def over_list(self, tree: nodes.ListFunction, digits: int) -> Expr:
        name, outer, known = tree.list_name, self.at, len(self.read)
        try:
            indices = self.trace.values[name]
            match tree:
                case nodes.Position():
                    return literal(indices.index(outer[name]) + 1.0, "", _DIGITS[-1])
                case nodes.Pick():
                    self.at = outer | {name: dict(enumerate(indices, 1))[self._value(tree.args[2])]}
                    return self.put(tree.args[1], digits)
                case nodes.Previous():
                    if not (place := indices.index(outer[name])):
                        return self.put(tree.args[2], digits)
                    self.at = outer | {name: indices[place - 1]}
                    return self.put(tree.args[1], digits)
                case nodes.Fold():
                    return self.folded(tree, indices, digits)
            assert_never(tree)
        except LookupError:
            self.read = dict.fromkeys([*self.read][:known])  # it was not evaluated, so it read nothing
            return tree
        finally:
            self.at = outer

    def folded(self, tree: nodes.Fold, indices: list[int], digits: int) -> Expr:
        fold, terms, sizes = FOLDS[tree.op], [], {}
        for index in indices:
            self.at = self.at | {tree.list_name: index}
            if tree.condition is None or self._value(tree.condition):
                terms.append(self.put(tree.term, digits))
                if fold.term != "truth" and digits:
                    sizes[index] = self._value(tree.term)
        if fold.term == "truth":
            return nodes.Constant(self._value(nodes.Logic(fold.joined_by, (literal(fold.empty, "", 0), *terms))))
        if tree.op == "count":
            return literal(float(len(terms)), "", _DIGITS[-1])
        if fold.joined_by == "+" or (fold.joined_by and len(terms) < 2):
            return reduce(lambda a, b: nodes.Arithmetic("+", (a, b)), terms) if terms else number("0")
        if fold.joined_by and digits:
            governs = next(index for index, size in sizes.items() if size == fold.scalar(sizes.values()))
            self.governing.append(self.trace.label(tree.list_name, governs))
        return nodes.Call(fold.joined_by, tuple(terms))
