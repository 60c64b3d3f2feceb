"""What a definition can be. Whatever gives one a meaning matches on `Body` in full, so mypy names each site."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from masonrules.language.nodes import Expr
from masonrules.language.parser import parse


@dataclass(frozen=True, repr=False)
class Formula:
    """A body of its own, and a part of most others. `holds_in` has the units of an empirical formula."""

    text: str
    holds_in: tuple[str, ...] = ()

    @property
    def tree(self) -> Expr:
        return parse(self.text)


class Case(NamedTuple):
    """A case without a formula gives its `message`: to ask for the value, or as the reason to be outside scope."""

    condition: Formula | None
    formula: Formula | None
    warning: str
    message: str
    asks: bool


@dataclass(frozen=True, eq=False, repr=False)
class Cases:
    """The first that holds is taken."""

    cases: tuple[Case, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """It is entered with a value for each axis. With `asks`, the engineer supplies what it lacks."""

    axes: tuple[Formula, ...]
    formulas: Mapping[int, Formula]  # by cell
    asks: bool


@dataclass(frozen=True, eq=False, repr=False)
class Solve:
    """The value, from `low` to `high`, at which the two sides of the equation are equal."""

    equation: Formula
    low: Formula
    high: Formula


@dataclass(frozen=True, eq=False, repr=False)
class SolverCall:
    """Other formulas read its outputs."""

    function: str
    arguments: Mapping[str, Formula]


@dataclass(frozen=True, eq=False, repr=False)
class Verification:
    """Unless it is `counted`, its ratio counts only when it fails."""

    condition: Formula
    message: str
    counted: bool


@dataclass(frozen=True, eq=False, repr=False)
class Notice:
    """Its message is given where its condition holds. A `scope` limit's is given where it does not."""

    condition: Formula
    message: str
    scope: bool


class Input:
    """The engineer gives it, or it has a default."""


@dataclass(frozen=True, eq=False, repr=False)
class Items:
    """A list. It has a `count`, or `named` items with their conditions, or else those that the engineer gives."""

    count: Formula | None
    named: Mapping[str, Formula]


@dataclass(frozen=True, eq=False, repr=False)
class ItemName:
    """The name of the current item of a list."""

    list_name: str


@dataclass(frozen=True, eq=False, repr=False)
class Shape:
    """A part of the sketch, or with `axes` a series of a plot. `texts` are its view, its style and its label."""

    shape: str
    lengths: Mapping[str, Formula]
    texts: Mapping[str, str]
    axes: Mapping[str, Mapping[str, str]]


Body = Formula | Cases | Table | Solve | SolverCall | Verification | Notice | Input | Items | ItemName | Shape
