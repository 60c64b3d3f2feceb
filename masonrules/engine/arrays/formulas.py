"""Formulas on arrays. Each is worked out for every row, and `where` says which rows would have come this way."""

import math
from collections.abc import Iterator
from typing import Any, assert_never

import numpy as np

from masonrules.engine.arrays.masks import Mask, both, either, settled, union, without
from masonrules.engine.arrays.reader import ArrayReader
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS, OPERATORS, RELATIONS
from masonrules.language.nodes import Expr

_ARITHMETIC = {sign: getattr(np, operator.array) for sign, operator in OPERATORS.items()}


class ArrayFormulas(ArrayReader):
    _faulted = False

    def finite(self, result: Any) -> Any:
        if self._faulted:
            self._faulted = False
            self.hand_over(settled(~np.isfinite(result)))
        return result

    def evaluate(self, tree: Expr) -> Any:
        match tree:
            case nodes.Name():
                value = self.value(tree.name)
                return math.nan if tree.output else value
            case nodes.Number() | nodes.Constant():
                return tree.value
            case nodes.Arithmetic():
                return self._arithmetic(tree)
            case nodes.Comparison() if tree.op in RELATIONS:
                return self._related(self.evaluate(tree.args[0]), tree.op, self.evaluate(tree.args[1]))
            case nodes.Logic():
                return self._logic(tree)
            case nodes.Call():
                return self.finite(FUNCTIONS[tree.op].array(np, *map(self.evaluate, tree.args)))
            case nodes.Not():
                return without(True, self.evaluate(tree.args[0]))
            case nodes.Negative():
                return -self.evaluate(tree.args[0])
            case nodes.Comparison() | nodes.Membership():
                return self.evaluate(nodes.spelt_out(tree))
            case nodes.IsGiven():
                self.record("probed", self.active, tree.name)
                return union(self.cells[slot].given for slot in self.slots(self.rules[tree.name]))
            case nodes.Position():
                current = self.at[tree.list_name]
                return sum((rows for index, rows in self.value(tree.list_name) if index <= current), 0.0)
            case nodes.Fold() | nodes.Pick() | nodes.Previous():
                at, where = dict(self.at), self.where
                value = self._fold(tree) if isinstance(tree, nodes.Fold) else self._pick(tree)
                self.at, self.where = at, where
                return value
        assert_never(tree)

    def _arithmetic(self, tree: nodes.Arithmetic) -> Any:
        first, second = tree.args
        left, right, operation = self.evaluate(first), self.evaluate(second), _ARITHMETIC[tree.op]
        if operation is np.power and type(right) is float and right == 2:
            operation, right = np.multiply, left
        # Nothing else holds the result of an inner operation, so its memory is used again.
        if type(first) is nodes.Arithmetic and type(left) is np.ndarray:
            return self.finite(operation(left, right, left))
        if type(second) is nodes.Arithmetic and type(right) is np.ndarray and right is not left:
            return self.finite(operation(left, right, right))
        return self.finite(operation(left, right))

    def _logic(self, tree: nodes.Logic) -> Mask:
        outer, narrowed = self.where, both if tree.op == "and" else without
        for operand in tree.args:
            self.where = narrowed(self.where, self.evaluate(operand))
            if self.where is False:
                break
        undecided, self.where = self.where, outer
        return undecided if tree.op == "and" else without(outer, undecided)

    def _related(self, left: Any, sign: str, right: Any) -> Mask:
        if isinstance(right, float) or (type(right) is np.ndarray and right.dtype.kind == "f"):
            return settled(RELATIONS[sign].holds(left, right))
        if isinstance(left, str) and isinstance(right, str):
            equal = left == right
        elif isinstance(right, str):
            # Rules ask the same of a choice many times. Holding the array keeps its id from being used again.
            if (id(left), right) not in self.matches:
                self.matches[id(left), right] = left, settled(left == self.vocabulary.code(right))
            equal = self.matches[id(left), right][1]
        else:
            equal = settled(self.vocabulary.code(left) == right)
        return equal if sign == "==" else without(True, equal)

    def _items(self, list_name: str, condition: Expr | None = None) -> Iterator[Mask]:
        """Move to each item in turn, in the rows that have it. The caller keeps the position."""
        outer = self.where
        for index, rows in self.value(list_name):
            self.at[list_name], self.where = index, both(outer, rows)
            if condition is not None and self.where is not False:
                rows = both(rows, self.evaluate(condition))
                self.where = both(outer, rows)
            if self.where is not False:
                yield rows
        self.where = outer

    def _fold(self, tree: nodes.Fold) -> Any:
        fold, found = FOLDS[tree.op], False
        if fold.term == "truth":
            for _ in self._items(tree.list_name):  # rows stop at the first item that settles the answer
                self.where = without(self.where, found)
                found = either(found, (without if fold.empty else both)(self.where, self.evaluate(tree.term)))
            return without(True, found) if fold.empty else found
        neutral = -fold.scalar((-math.inf, math.inf)) if fold.empty is None else fold.empty  # it never governs
        terms = []
        for rows in self._items(tree.list_name, tree.condition):
            terms.append(self.vocabulary.choose(rows, self.evaluate(tree.term), neutral))
            if terms[1:]:
                terms = [np.add(*terms) if fold.joined_by == "+" else FUNCTIONS[fold.joined_by].array(np, *terms)]
            found = either(found, rows)
        if fold.empty is None:
            self.hand_over(without(True, found))
        return self.finite(terms[0] if terms else neutral)

    def _pick(self, tree: nodes.Pick | nodes.Previous) -> Any:
        outer, count, found, value = self.where, 0.0, False, None
        if isinstance(tree, nodes.Pick):
            position = self.evaluate(tree.args[2])
        else:
            position = self.evaluate(nodes.Position("position", tree.args[:1])) - 1
            found = self.where = both(outer, settled(position == 0))
            value, self.where = self.evaluate(tree.args[2]), outer
        for rows in self._items(tree.list_name):
            count = count + rows
            self.where = both(self.where, settled(count == position))
            if self.where is not False:
                found = either(found, self.where)
                value = self.vocabulary.choose(self.where, self.evaluate(tree.args[1]), value)
        self.hand_over(without(True, found))
        self.where = False  # so that nothing is read, and only the sort of the value is found
        return self.evaluate(tree.args[1]) if value is None else value
