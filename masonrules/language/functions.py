"""What each operator, function and fold means. Every evaluator, the unit check and the sheets read these tables."""

import ast
import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, Literal, NamedTuple

from masonrules.language.quantities import TOLERANCE


class Function(NamedTuple):
    """`array` takes NumPy, which is imported only for arrays, and then the arguments."""

    scalar: Callable[..., float]
    array: Callable[..., Any]
    power: float | None = None  # of its arguments' dimension in the result; None where all are plain numbers
    arity: tuple[int, int] = (1, 1)
    notation: str = ""  # a pair of brackets, or the root sign, in place of its name
    opposite: str = ""  # what a mutation puts in its place


def _up(x: Any) -> Any:
    return x + TOLERANCE * abs(x)


def _down(x: Any) -> Any:
    return x - TOLERANCE * abs(x)


def widened(least: float, greatest: float) -> tuple[float, float]:
    """A range that takes in whatever is within rounding of its ends."""
    return _down(least), _up(greatest)


def _rounded(x: Any) -> Any:
    """A half goes away from zero, as it does by hand."""
    return (_up(abs(x)) + 0.5) // 1 * (2 * (x >= 0) - 1) + 0.0


FUNCTIONS = {
    "min": Function(min, lambda np, *xs: reduce(np.minimum, xs), power=1, arity=(2, 50), opposite="max"),
    "max": Function(max, lambda np, *xs: reduce(np.maximum, xs), power=1, arity=(2, 50), opposite="min"),
    "abs": Function(math.fabs, lambda np, x: np.abs(x), power=1, notation="||"),
    "sqrt": Function(math.sqrt, lambda np, x: np.sqrt(x), power=0.5, notation="√"),
    "exp": Function(math.exp, lambda np, x: np.exp(x)),
    "ln": Function(math.log, lambda np, x: np.log(x)),
    "log10": Function(math.log10, lambda np, x: np.log10(x), opposite="ln"),
    "sin": Function(math.sin, lambda np, x: np.sin(x), opposite="cos"),
    "cos": Function(math.cos, lambda np, x: np.cos(x), opposite="sin"),
    "tan": Function(math.tan, lambda np, x: np.tan(x), opposite="sin"),
    "acos": Function(math.acos, lambda np, x: np.arccos(x)),
    "atan": Function(math.atan, lambda np, x: np.arctan(x)),
    "floor": Function(lambda x: _up(x) // 1, lambda np, x: np.floor(_up(x)), notation="⌊⌋", opposite="ceil"),
    "ceil": Function(lambda x: 0 - -_down(x) // 1, lambda np, x: np.ceil(_down(x)), notation="⌈⌉", opposite="floor"),
    "round": Function(_rounded, lambda np, x: _rounded(x), opposite="floor"),
}


class Operator(NamedTuple):
    node: ast.operator
    scalar: Callable[[float, float], float]
    array: str  # its name in NumPy
    opposite: str = ""


OPERATORS = {
    "+": Operator(ast.Add(), operator.add, "add", "-"),
    "-": Operator(ast.Sub(), operator.sub, "subtract", "+"),
    "*": Operator(ast.Mult(), operator.mul, "multiply", "/"),
    "/": Operator(ast.Div(), operator.truediv, "divide", "*"),
    "^": Operator(ast.Pow(), math.pow, "power", "*"),  # raises where ** would go complex
}


def _equal(a: Any, b: Any) -> Any:
    return a == b if isinstance(b, str | bool) else abs(a - b) <= TOLERANCE * abs(b)


class Relation(NamedTuple):
    """`holds` takes numbers or arrays. An inequality is the exact one of `node`, against the `bound` of its limit."""

    node: ast.cmpop
    holds: Callable[[Any, Any], Any]
    bound: Callable[[float], float] | None
    opposite: str
    negation: str


RELATIONS = {
    "<": Relation(ast.Lt(), lambda a, b: a < _down(b), _down, ">", ">="),
    "<=": Relation(ast.LtE(), lambda a, b: a <= _up(b), _up, ">=", ">"),
    ">": Relation(ast.Gt(), lambda a, b: a > _up(b), _up, "<", "<="),
    ">=": Relation(ast.GtE(), lambda a, b: a >= _down(b), _down, "<=", "<"),
    "==": Relation(ast.Eq(), _equal, None, "!=", "!="),
    "!=": Relation(ast.NotEq(), lambda a, b: _equal(a, b) ^ True, None, "==", "=="),
}


class Folding(NamedTuple):
    """A fold is its terms with `joined_by` between them: an operator, a function, `and` or `or`."""

    scalar: Callable[[Any], Any]
    joined_by: str
    empty: float | bool | None  # None where a list without items has no answer
    term: Literal["number", "truth", "any"]
    arity: tuple[int, int]
    opposite: str = ""


FOLDS = {
    "sum": Folding(lambda terms: sum(terms, 0.0), "+", 0.0, "number", (2, 3), "greatest"),
    "least": Folding(min, "min", None, "number", (2, 3), "greatest"),
    "greatest": Folding(max, "max", None, "number", (2, 3), "least"),
    "count": Folding(lambda terms: sum(terms, 0.0), "+", 0.0, "number", (1, 2)),
    "any": Folding(any, "or", False, "truth", (2, 2), "all"),
    "all": Folding(all, "and", True, "truth", (2, 2), "any"),
    "each": Folding(list, "", 0.0, "any", (2, 3)),  # the terms themselves, for a solver
}

# In the order applied: the relation that a value must keep to its cap, and the function that makes it do so.
CAPS = {"at_least": (RELATIONS[">="], FUNCTIONS["max"]), "at_most": (RELATIONS["<="], FUNCTIONS["min"])}
