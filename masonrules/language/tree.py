"""The tree of a formula.

| kind | value | args |
|---|---|---|
| number | a Literal | |
| text, truth | the constant | |
| name | the name | |
| output | (rule, output of its solver) | |
| neg, not | | the operand |
| binary | one of + - * / ^ | left, right |
| and, or | | the operands |
| compare | the operators | one more operand than operators |
| in | True for `not in` | the subject, then the options |
| call | the function | its arguments |
| given | the name | |
| over | (function, list) | the arguments after the list |
"""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Literal(NamedTuple):
    digits: str
    unit: str
    value: float  # in the engine's units


class Expr(NamedTuple):
    kind: str
    value: Any = None
    args: tuple["Expr", ...] = ()


# The least and the greatest number of arguments, not counting the list.
FUNCTIONS = {"min": (2, 50), "max": (2, 50)} | dict.fromkeys(
    ("abs", "sqrt", "exp", "ln", "sin", "cos", "tan", "floor", "ceil"), (1, 1)
)
LIST_FUNCTIONS = {
    "sum": (1, 2),
    "least": (1, 2),
    "greatest": (1, 2),
    "count": (0, 1),
    "any": (1, 1),
    "all": (1, 1),
    "position": (0, 0),
    "item": (2, 2),
    "each": (1, 1),
}
KEYWORDS = frozenset({"and", "or", "not", "in", "true", "false", "pi"})


def walk(tree: Expr) -> Iterator[Expr]:
    yield tree
    for argument in tree.args:
        yield from walk(argument)


def names_in(tree: Expr) -> list[str]:
    """Every input, rule and list whose value the formula needs, in the order written. `given` needs no value."""
    names = []
    for node in walk(tree):
        if node.kind == "name":
            names.append(node.value)
        elif node.kind in ("output", "over"):
            names.append(node.value[0 if node.kind == "output" else 1])
    return list(dict.fromkeys(names))


def depth(tree: Expr) -> int:
    levels, level = 0, [tree]
    while level:
        levels, level = levels + 1, [argument for node in level for argument in node.args]
    return levels


def sides(tree: Expr) -> tuple[Expr, Expr] | None:
    """The demand and the resistance, where the formula is a single inequality."""
    if tree.kind != "compare" or tree.value not in (("<",), ("<=",), (">",), (">=",)):
        return None
    left, right = tree.args
    return (left, right) if tree.value[0].startswith("<") else (right, left)
