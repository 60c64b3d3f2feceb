"""Named functions of mechanics that rules can call. They hold no strengths, factors or limits."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, NamedTuple


class Parameter(NamedTuple):
    unit: str = ""  # "" for a plain number
    choices: tuple[str, ...] = ()  # makes it a text
    each: bool = False  # one value for each item of a list, written each(list, x)
    required: bool = True


@dataclass(frozen=True)
class Solution:
    """Outputs in N and mm, shapes for the sheet, and a table of working (`columns` and `rows`) for a checker."""

    values: dict[str, float]
    drawing: list[dict[str, Any]] = field(default_factory=list)
    working: dict[str, Any] | None = None


class Unsolvable(Exception):
    """There is no answer, so the design is outside scope."""


class BadArguments(Exception):
    """The design's inputs contradict each other."""


# A host that must bound its work, such as a server, sets this. It may raise to stop the calculation.
before_solving: ContextVar[Callable[[], None]] = ContextVar("before_solving", default=lambda: None)


class Solver(NamedTuple):
    module: str  # holds solve(arguments), and is imported only when it runs
    parameters: dict[str, Parameter]
    outputs: dict[str, str]  # name and unit

    def solve(self, arguments: dict[str, Any]) -> Solution:
        before_solving.get()()
        solution: Solution = import_module(self.module).solve(arguments)
        return solution


SOLVERS: dict[str, Solver] = {}
