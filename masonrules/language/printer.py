"""A tree back to text, which parses to the same tree."""

from typing import assert_never

from masonrules.language import nodes
from masonrules.language.nodes import Expr, Operation

_LEVELS = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_COMPARISON, _NEGATIVE, _QUANTITY, _ATOM = 4, 7, 7.5, 9
_INFIX = (nodes.Arithmetic, nodes.Logic, nodes.Not)
_BY_CLASS: dict[type, float] = {nodes.Comparison: _COMPARISON, nodes.Membership: _COMPARISON, nodes.Negative: _NEGATIVE}


def _level(tree: Expr | Operation) -> float:
    if isinstance(tree, nodes.Number):
        return _QUANTITY if tree.unit else _ATOM
    if isinstance(tree, _INFIX):
        return _LEVELS[tree.op]
    return _BY_CLASS.get(type(tree), _ATOM)


def needs_brackets(parent: Operation, index: int) -> bool:
    """Whether argument `index` must be bracketed when `parent` is written on one line."""
    inner = _level(parent.args[index])
    if inner == _ATOM or (inner == _QUANTITY and parent.op != "^"):
        return False
    outer = _level(parent)
    if outer == _ATOM or (index and isinstance(parent, nodes.Membership)):
        return False
    if isinstance(parent, nodes.Arithmetic) and parent.op != "^":
        return inner <= outer or inner == _NEGATIVE if index else inner < outer
    return inner <= outer


def _operands(tree: Operation) -> list[str]:
    return [f"({show(part)})" if needs_brackets(tree, index) else show(part) for index, part in enumerate(tree.args)]


def show(tree: Expr) -> str:
    match tree:
        case nodes.Number():
            return f"{tree.digits} {tree.unit}" if tree.unit else tree.digits
        case nodes.Arithmetic() | nodes.Logic():
            return ("^" if tree.op == "^" else f" {tree.op} ").join(_operands(tree))
        case nodes.Name():
            return f"{tree.name}.{tree.output}" if tree.output else tree.name
        case nodes.Constant():
            if isinstance(tree.value, bool):
                return "true" if tree.value else "false"
            return f"'{tree.value}'" if '"' in tree.value else f'"{tree.value}"'
        case nodes.Comparison():
            first, *others = _operands(tree)
            return first + "".join(f" {sign} {part}" for sign, part in zip(tree.op.split(), others, strict=True))
        case nodes.Membership():
            subject, *options = _operands(tree)
            return f"{subject} {tree.op} ({', '.join(options)})"
        case nodes.Negative() | nodes.Not():
            return ("-" if tree.op == "-" else "not ") + _operands(tree)[0]
        case nodes.IsGiven():
            return f"given({tree.name})"
        case nodes.Call() | nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
            return f"{tree.op}({', '.join(map(show, tree.args))})"
    assert_never(tree)
