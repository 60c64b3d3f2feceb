"""The one evaluator: simpleeval, on trees that are built here and never parsed as Python."""

import ast
import math
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NoReturn

from simpleeval import SimpleEval

from masonrules.language.parser import parse
from masonrules.language.quantities import TOLERANCE
from masonrules.language.tree import Expr


def _equal(a: Any, b: Any) -> Any:
    return abs(a - b) <= TOLERANCE * abs(b) if isinstance(b, float) else a == b


def _finite(function: Callable[..., float]) -> Callable[..., float]:
    # min and max would hide an overflow in an argument.
    def checked(*values: float) -> float:
        if not math.isfinite(sum(values)):
            raise OverflowError
        return function(*values)

    return checked


def _at_most(a: Any, b: Any) -> Any:
    return a <= b + TOLERANCE * abs(b)


def _below(a: Any, b: Any) -> Any:
    return a < b - TOLERANCE * abs(b)


OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,  # raises where ** would go complex
    ast.USub: operator.neg,
    ast.Not: operator.not_,
    ast.LtE: _at_most,
    ast.Lt: _below,
    ast.GtE: lambda a, b: a >= b - TOLERANCE * abs(b),
    ast.Gt: lambda a, b: a > b + TOLERANCE * abs(b),
    ast.Is: operator.eq,  # stands for == with a text, which needs no tolerance
    ast.Eq: _equal,
    ast.NotEq: lambda a, b: not _equal(a, b),
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": _finite(min),
    "max": _finite(max),
    "abs": math.fabs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "floor": _finite(lambda x: float(math.floor(x + TOLERANCE * abs(x)))),
    "ceil": _finite(lambda x: float(math.ceil(x - TOLERANCE * abs(x)))),
}
_BINARY = {"+": ast.Add(), "-": ast.Sub(), "*": ast.Mult(), "/": ast.Div(), "^": ast.Pow()}
_COMPARE = {"<": ast.Lt(), "<=": ast.LtE(), ">": ast.Gt(), ">=": ast.GtE(), "==": ast.Eq(), "!=": ast.NotEq()}


class Contextual(ast.expr):
    """`given`, a solver's output, or a function over a list: the caller evaluates these."""

    tree: Expr
    operands: list[ast.expr]


def _comparison(sign: str, right: Expr) -> ast.cmpop:
    return ast.Is() if sign == "==" and right.kind == "text" else _COMPARE[sign]


def lower(tree: Expr, scales: dict[str, float] | None = None) -> ast.expr:
    """The tree as simpleeval's nodes. `scales` divides names by the factor of the unit in which a formula holds."""
    args = [lower(argument, scales) for argument in tree.args]
    match tree.kind:
        case "number":
            return ast.Constant(tree.value.value)
        case "text" | "truth":
            return ast.Constant(tree.value)
        case "name" if scales and scales.get(tree.value, 1) != 1:
            return ast.BinOp(ast.Name(tree.value), ast.Div(), ast.Constant(scales[tree.value]))
        case "name":
            return ast.Name(tree.value)
        case "binary":
            return ast.BinOp(args[0], _BINARY[tree.value], args[1])
        case "neg" | "not":
            return ast.UnaryOp(ast.USub() if tree.kind == "neg" else ast.Not(), args[0])
        case "and" | "or":
            return ast.BoolOp(ast.And() if tree.kind == "and" else ast.Or(), args)
        case "compare":
            return ast.Compare(args[0], [*map(_comparison, tree.value, tree.args[1:])], args[1:])
        case "in":
            options = zip(tree.args[1:], args[1:], strict=True)
            tests: list[ast.expr] = [ast.Compare(args[0], [_comparison("==", each)], [node]) for each, node in options]
            found = ast.BoolOp(ast.Or(), tests)
            return ast.UnaryOp(ast.Not(), found) if tree.value else found
        case "call":
            return ast.Call(ast.Name(tree.value), args, [])
    node = Contextual()
    node.tree, node.operands = tree, args
    return node


@lru_cache(maxsize=65536)
def lowered(text: str) -> ast.expr:
    return lower(parse(text))


def _no_names(node: Any) -> NoReturn:
    raise LookupError("only constants can be evaluated here")


class Evaluator(SimpleEval):  # type: ignore[misc]
    """Holds the state of one calculation, so it is never shared between threads."""

    def __init__(
        self,
        read_name: Callable[[ast.Name], Any] = _no_names,
        read_contextual: Callable[[Contextual], Any] = _no_names,
        known: dict[Any, Any] | None = None,
    ) -> None:
        self._known = ({} if known is None else known).get  # names that `read_name` need not be asked for
        # The base constructor is slow, and would enable attributes, subscripts and more.
        self.operators = OPERATORS
        self.functions = FUNCTIONS
        self.nodes = {
            ast.Constant: operator.attrgetter("value"),
            ast.Name: read_name,
            Contextual: read_contextual,
            ast.BinOp: self._eval_binop,
            ast.UnaryOp: self._eval_unaryop,
            ast.BoolOp: self._eval_boolop,
            ast.Compare: self._eval_compare,
            ast.Call: self._eval_call,
        }

    def evaluate(self, node: ast.expr) -> Any:
        # Values are only ever numbers, texts and truths, so the base class's scan of each result is not needed.
        return self.nodes[type(node)](node)

    _eval = evaluate

    # These do what the base class's do, with one call fewer for each operand. That is much of the time of a check.

    def _eval_binop(self, node: Any) -> Any:
        first, second = node.left, node.right
        if (kind := type(first)) is not ast.Name or (left := self._known(first.id)) is None:
            left = self.nodes[kind](first)
        if (kind := type(second)) is not ast.Name or (right := self._known(second.id)) is None:
            right = self.nodes[kind](second)
        result = OPERATORS[type(node.op)](left, right)
        if result - result:  # NaN or infinity, which a comparison or a division would hide
            raise OverflowError
        return result

    def _eval_boolop(self, node: Any) -> Any:
        nodes, decisive = self.nodes, type(node.op) is ast.Or
        for operand in node.values:
            if nodes[type(operand)](operand) == decisive:
                return decisive
        return not decisive

    def _eval_compare(self, node: Any) -> Any:
        if len(node.ops) > 1:
            return super()._eval_compare(node)
        nodes, left, right = self.nodes, node.left, node.comparators[0]
        return OPERATORS[type(node.ops[0])](nodes[type(left)](left), nodes[type(right)](right))

    def _eval_call(self, node: Any) -> Any:
        nodes, values = self.nodes, []
        for argument in node.args:
            values.append(nodes[type(argument)](argument))
        return self.functions[node.func.id](*values)


def constant(tree: Expr) -> Any:
    """The value of a tree without names, or None where it has names or no value."""
    try:
        return Evaluator().evaluate(lower(tree))
    except (LookupError, ArithmeticError, ValueError, TypeError):
        return None
