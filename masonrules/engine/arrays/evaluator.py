"""The evaluator of formulas, on arrays.

A formula is worked out for every row, and `where` says which rows one case at a time would have come this way. Rows
that have `stopped` have no value, and read nothing further.
"""

import ast
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from masonrules.engine.arrays.masks import Mask, both, either, settled, without
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.language.evaluator import OPERATORS, Contextual, Evaluator
from masonrules.language.quantities import TOLERANCE

_ARITHMETIC = {ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide, ast.Pow: np.power}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "floor": lambda x: np.floor(x + TOLERANCE * abs(x)),
    "ceil": lambda x: np.ceil(x - TOLERANCE * abs(x)),
}


class ArrayEvaluator(Evaluator):
    """`hand_over` is told of the rows whose arithmetic fails."""

    def __init__(
        self,
        read_name: Callable[[ast.Name], Any],
        read_contextual: Callable[[Contextual], Any],
        hand_over: Callable[[Mask], None],
        vocabulary: Vocabulary,
    ) -> None:
        super().__init__(read_name, read_contextual)
        self.functions = _FUNCTIONS
        self.where: Mask = True
        self.stopped: Mask = False
        self._hand_over = hand_over
        self._vocabulary = vocabulary
        self._faulted = False
        self._matches: dict[tuple[int, str], tuple[Any, Mask]] = {}

    @property
    def active(self) -> Mask:
        return self.where if self.stopped is False else without(self.where, self.stopped)

    def watching(self) -> Any:
        """The processor's own flags say when to look for an infinity, so sound arithmetic is never scanned."""
        return np.errstate(all="call", under="ignore", call=self._note_fault)

    def _note_fault(self, _kind: str, _flag: int) -> None:
        self._faulted = True

    def finite(self, result: Any) -> Any:
        if self._faulted:
            self._faulted = False
            self._hand_over(settled(~np.isfinite(result)))
        return result

    def _eval_binop(self, node: ast.BinOp) -> Any:
        nodes, first, second = self.nodes, node.left, node.right
        left, right = nodes[first.__class__](first), nodes[second.__class__](second)
        operation = _ARITHMETIC[node.op.__class__]
        if operation is np.power and right.__class__ is float and right == 2:
            operation, right = np.multiply, left
        # Nothing else holds the result of an inner operation, so its memory is used again.
        if first.__class__ is ast.BinOp and left.__class__ is np.ndarray:
            result = operation(left, right, left)
        elif second.__class__ is ast.BinOp and right.__class__ is np.ndarray:
            result = operation(left, right, right)
        else:
            result = operation(left, right)
        return self.finite(result) if self._faulted else result

    def _eval_call(self, node: Any) -> Any:
        return self.finite(self.functions[node.func.id](*map(self.evaluate, node.args)))

    def _eval_unaryop(self, node: ast.UnaryOp) -> Any:
        operand = self.evaluate(node.operand)
        return without(True, operand) if isinstance(node.op, ast.Not) else -operand

    def _eval_boolop(self, node: ast.BoolOp) -> Mask:
        outer, is_and = self.where, isinstance(node.op, ast.And)
        for operand in node.values:
            value = self.evaluate(operand)
            self.where = both(self.where, value) if is_and else without(self.where, value)
            if self.where is False:
                break
        undecided, self.where = self.where, outer
        return undecided if is_and else without(outer, undecided)

    def _eval_compare(self, node: ast.Compare) -> Mask:
        left = self.evaluate(node.left)
        if len(node.ops) == 1:
            return self._compare(node.ops[0], left, self.evaluate(node.comparators[0]))
        outer = self.where
        for operation, operand in zip(node.ops, node.comparators, strict=True):
            right = self.evaluate(operand)
            self.where, left = both(self.where, self._compare(operation, left, right)), right
        holds, self.where = self.where, outer
        return holds

    def _compare(self, operation: ast.cmpop, left: Any, right: Any) -> Mask:
        if not isinstance(operation, ast.Is | ast.Eq | ast.NotEq):
            return settled(OPERATORS[operation.__class__](left, right))
        if isinstance(left, str) and isinstance(right, str):
            equal = left == right
        elif isinstance(right, float) or (right.__class__ is np.ndarray and right.dtype.kind == "f"):
            equal = settled(abs(left - right) <= TOLERANCE * np.abs(right))
        elif isinstance(right, str):
            # Rules ask the same of a choice many times. Holding the array keeps its id from being used again.
            if (id(left), right) not in self._matches:
                self._matches[id(left), right] = left, settled(left == self._vocabulary.code(right))
            equal = self._matches[id(left), right][1]
        else:
            equal = settled(self._vocabulary.code(left) == self._vocabulary.code(right))
        return without(True, equal) if isinstance(operation, ast.NotEq) else equal

    def stop(self, rows: Mask) -> None:
        self.stopped = either(self.stopped, rows)
