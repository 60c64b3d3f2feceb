"""Named functions of mechanics that rules can call. They hold no strengths, factors or limits."""

import os
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, NamedTuple

# How many solutions are sought at once. A large one takes some hundreds of MB.
CORES = min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 8)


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
# A slow solver calls this as it goes. It raises where the answer is no longer wanted.
between_rounds: ContextVar[Callable[[], None]] = ContextVar("between_rounds", default=lambda: None)


class Solver(NamedTuple):
    module: str  # imported only when it runs; its solve(arguments) remembers recent answers, and threads can share it
    parameters: dict[str, Parameter]
    outputs: dict[str, str]  # name and unit
    symbols: tuple[tuple[str, str], ...] = ()  # of outputs, for a sheet

    def solve(self, arguments: dict[str, Any]) -> Solution:
        before_solving.get()()
        return route.get()(self, arguments)

    def run(self, arguments: dict[str, Any]) -> Solution:
        solution: Solution = import_module(self.module).solve(arguments)
        return solution


# Where a call goes. Only `ahead` sets it.
route: ContextVar[Callable[[Solver, dict[str, Any]], Solution]] = ContextVar("route", default=Solver.run)

_EDGES = ("left", "right", "bottom", "top")

SOLVERS: dict[str, Solver] = {
    "plate_yield_lines": Solver(
        "masonrules.solvers.plate",
        {
            "length": Parameter("mm"),
            "height": Parameter("mm"),
            "moment_horizontal": Parameter("kNm/m"),
            "moment_vertical": Parameter("kNm/m"),
            "gain_top": Parameter("kNm/m", required=False),
            "gain_bottom": Parameter("kNm/m", required=False),
            **{f"{edge}_edge": Parameter(choices=("free", "simple", "partly-fixed", "fixed")) for edge in _EDGES},
            **{f"{edge}_fixity": Parameter(required=False) for edge in _EDGES},
            "opening_left": Parameter("mm", each=True, required=False),
            "opening_sill": Parameter("mm", each=True, required=False),
            "opening_width": Parameter("mm", each=True, required=False),
            "opening_height": Parameter("mm", each=True, required=False),
            "opening_spans": Parameter(choices=("horizontally", "vertically", "both"), each=True, required=False),
            "vertical_supports": Parameter("mm", each=True, required=False),
            "vertical_support_fixity": Parameter(each=True, required=False),
            "horizontal_supports": Parameter("mm", each=True, required=False),
            "horizontal_support_fixity": Parameter(each=True, required=False),
        },
        {
            "collapse_load": "kN/m2",
            "coarse_load": "kN/m2",
            "grid_change": "%",
            "nodes": "",
            "coarse_nodes": "",
            "internal_work": "kNm",
            "swept_volume": "m3",
            "external_work": "kNm",
            "bay_length": "mm",
            "bay_height": "mm",
            "side_tributary": "mm",
            "bed_tributary": "mm",
        },
        (
            ("collapse_load", "q_collapse"),
            ("grid_change", "delta_grid"),
            ("bay_length", "L_bay"),
            ("bay_height", "h_bay"),
            ("side_tributary", "b_side"),
            ("bed_tributary", "b_bed"),
        ),
    )
}
