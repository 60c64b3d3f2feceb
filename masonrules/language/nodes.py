"""The tree of a formula. Whatever takes one apart matches on `Expr` in full, so mypy names each site of a new node."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar, Self

KEYWORDS = frozenset({"and", "or", "not", "in", "true", "false", "pi"})


class _Leaf:
    args: ClassVar[tuple["Expr", ...]] = ()


@dataclass(frozen=True)
class Number(_Leaf):
    """`value` is in the engine's units."""

    digits: str
    unit: str
    value: float


@dataclass(frozen=True)
class Constant(_Leaf):
    """A text, or true or false."""

    value: str | bool


@dataclass(frozen=True)
class Name(_Leaf):
    """The value of an input, a rule or a list, or one `output` of a rule that calls a solver."""

    name: str
    output: str = ""


@dataclass(frozen=True)
class IsGiven(_Leaf):
    """Whether the engineer gave a value for the name."""

    name: str


@dataclass(frozen=True)
class Operation:
    """An operator or a function, as it is written, with its operands."""

    op: str
    args: tuple["Expr", ...]

    def on(self, *args: "Expr") -> Self:
        return type(self)(self.op, args)


class Negative(Operation):
    """-x"""


class Not(Operation):
    """not x"""


class Arithmetic(Operation):
    """One of + - * / ^ between two operands."""


class Logic(Operation):
    """`and` or `or` between any number of operands."""


class Comparison(Operation):
    """`op` holds the signs between the operands, parted by spaces."""


class Membership(Operation):
    """`in` or `not in`: the subject, then the options."""


class Call(Operation):
    """A function of numbers."""


class OverList(Operation):
    """Its first argument names a list."""

    @property
    def list_name(self) -> str:
        assert isinstance(self.args[0], Name)
        return self.args[0].name


class Fold(OverList):
    """One value from a term for each item that meets a condition."""

    @property
    def term(self) -> "Expr":
        return Number("1", "", 1.0) if self.op == "count" else self.args[1]

    @property
    def condition(self) -> "Expr | None":
        return self.args[-1] if len(self.args) == (2 if self.op == "count" else 3) else None


class Position(OverList):
    """position(list)"""


class Pick(OverList):
    """item(list, x, n)"""


class Previous(OverList):
    """previous(list, x, first): x of the item before, or `first` where there is none."""


Leaf = Number | Constant | Name | IsGiven
ListFunction = Fold | Position | Pick | Previous
Expr = Leaf | Negative | Not | Arithmetic | Logic | Comparison | Membership | Call | ListFunction


def walk(tree: Expr) -> Iterator[Expr]:
    yield tree
    for argument in tree.args:
        yield from walk(argument)


def names_in(tree: Expr) -> list[str]:
    """Every input, rule and list whose value the formula needs, in the order written. `given` needs no value."""
    return list(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name)))


def depth(tree: Expr) -> int:
    levels, level = 0, [tree]
    while level:
        levels, level = levels + 1, [argument for node in level for argument in node.args]
    return levels


def sides(tree: Expr) -> tuple[Expr, str, Expr] | None:
    """The demand, < or <=, and the resistance, where the formula is a single inequality."""
    if not isinstance(tree, Comparison) or tree.op not in ("<", "<=", ">", ">="):
        return None
    demand, resistance = tree.args if "<" in tree.op else reversed(tree.args)
    return demand, tree.op.replace(">", "<"), resistance


def spelt_out(tree: Membership | Comparison) -> Expr:
    """`x in (a, b)` as `x == a or x == b`, and `a < b < c` as `a < b and b < c`."""
    if isinstance(tree, Comparison):
        return Logic("and", tuple(map(Comparison, tree.op.split(), pairwise(tree.args))))
    found = Logic("or", tuple(Comparison("==", (tree.args[0], option)) for option in tree.args[1:]))
    return found if tree.op == "in" else Not("not", (found,))
