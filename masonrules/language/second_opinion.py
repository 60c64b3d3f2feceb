"""simpleeval, as it comes, on trees that are built here and never parsed as Python.

It shares the tables of `functions` with the compiled path, and nothing else.
"""

import ast
import math
import operator
from typing import Any, assert_never

from simpleeval import InvalidExpression, SimpleEval

from masonrules.language import nodes
from masonrules.language.functions import FUNCTIONS, OPERATORS, RELATIONS

_EVALUATOR = SimpleEval(
    operators={ast.USub: operator.neg, ast.Not: operator.not_}
    | {type(each.node): each.scalar for each in OPERATORS.values()}
    | {type(each.node): each.holds for each in RELATIONS.values()},
    functions={name: each.scalar for name, each in FUNCTIONS.items()},
    names={},
)
_UNKNOWN = ast.Name("unknown")


def constant(tree: nodes.Expr) -> Any:
    """The value of a tree of constants. None where it has none, or where it comes to a name."""
    try:
        value = _EVALUATOR.eval("", previously_parsed=_lowered(tree))
    except (InvalidExpression, ArithmeticError, ValueError, TypeError):
        return None
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _lowered(tree: nodes.Expr) -> ast.expr:
    match tree:
        case nodes.Number() | nodes.Constant():
            return ast.Constant(tree.value)
        case nodes.Arithmetic():
            return ast.BinOp(_lowered(tree.args[0]), OPERATORS[tree.op].node, _lowered(tree.args[1]))
        case nodes.Comparison():
            first, *others = map(_lowered, tree.args)
            return ast.Compare(first, [RELATIONS[sign].node for sign in tree.op.split()], others)
        case nodes.Logic():
            return ast.BoolOp(ast.And() if tree.op == "and" else ast.Or(), [*map(_lowered, tree.args)])
        case nodes.Negative() | nodes.Not():
            return ast.UnaryOp(ast.USub() if tree.op == "-" else ast.Not(), _lowered(tree.args[0]))
        case nodes.Call():
            return ast.Call(ast.Name(tree.op), [*map(_lowered, tree.args)], [])
        case nodes.Membership():
            return _lowered(nodes.spelt_out(tree))
        case nodes.Name() | nodes.IsGiven() | nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
            return _UNKNOWN
    assert_never(tree)
