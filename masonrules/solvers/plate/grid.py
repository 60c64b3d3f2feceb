"""The nodes, on grid lines that pass through every edge of an opening and every support."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from masonrules.solvers import Unsolvable
from masonrules.solvers.plate.model import Box, Plate

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Span = tuple[float, float]

MAX_NODES = 2400
_USUAL_NODES = 900  # the fine grid is eased to this where it can be
_COARSE_CELLS = 64
# The least numbers of coarse cells across a bay between supports, and along each side of an opening.
_PARTS_OF_A_BAY = 6
_PARTS_OF_AN_OPENING = 2


class Grid(NamedTuple):
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    @property
    def size(self) -> int:
        return len(self.xs) * len(self.ys)

    def points(self) -> tuple[Floats, Floats]:
        """The x and y of each node. Nodes are numbered up each grid line in turn, from the left."""
        return np.repeat(self.xs, len(self.ys)), np.tile(self.ys, len(self.xs))

    def nodes_at(self, x: Floats, y: Floats) -> Indices:
        return np.searchsorted(self.xs, x) * len(self.ys) + np.searchsorted(self.ys, y)

    def cells(self) -> list[Box]:
        return [Box(*xs, *ys) for xs in pairwise(self.xs) for ys in pairwise(self.ys)]

    def perimeter(self) -> Indices:
        """The nodes round the edge, anticlockwise."""
        nodes = np.arange(self.size).reshape(len(self.xs), len(self.ys))
        return np.concatenate([nodes[:-1, 0], nodes[-1, :-1], nodes[:0:-1, -1], nodes[0, :0:-1]])


def two_grids(plate: Plate) -> tuple[Grid, Grid]:
    """A coarse grid, and the fine one that halves its cells."""
    horizontal, vertical, *gains = plate.capacities
    # Cells are square on the isotropic plate that is equivalent to this one.
    stretch = math.sqrt(min(max((vertical + sum(gains) / 2) / horizontal, 0.05), 20)) if horizontal else 1.0
    cell = math.sqrt(plate.box.width * plate.box.height / stretch / _COARSE_CELLS)
    bays = [(bay, _PARTS_OF_A_BAY) for bay in plate.bays]
    whole = [(opening.box, _PARTS_OF_AN_OPENING) for opening in plate.openings]
    # A narrow pier or spandrel hinges opposite the middle of an opening, so the first choice has lines there too.
    quarters = [(quarter, 1) for opening in plate.openings for quarter in _quarters(opening.box)]
    for easing, openings in ((1.0, quarters), (1.25, quarters), (1.25, whole), (1.5, whole)):
        parts = bays + openings
        across = _steps([(box[:2], count) for box, count in parts], cell, easing)
        up = _steps([(box[2:], count) for box, count in parts], cell * stretch, easing)
        coarse, fine = (Grid(_divided(across, halved), _divided(up, halved)) for halved in (False, True))
        if fine.size <= _USUAL_NODES:
            break
    if fine.size > MAX_NODES:
        raise Unsolvable(
            f"the openings and supports need a grid of {fine.size} nodes, and the limit is {MAX_NODES}."
            " Line up the edges of the openings, or divide the panel at a support"
        )
    return coarse, fine


def _quarters(box: Box) -> list[Box]:
    x, y = round((box.left + box.right) / 2, 3), round((box.bottom + box.top) / 2, 3)
    return Grid((box.left, x, box.right), (box.bottom, y, box.top)).cells()


def _steps(parts: list[tuple[Span, int]], cell: float, easing: float) -> dict[Span, float]:
    """The size of cell wanted between each two lines that the grid must have."""
    breaks = sorted({at for span, _ in parts for at in span})
    return {
        (start, end): easing
        * min(cell, *(max((b - a) / count, cell / 8) for (a, b), count in parts if a <= start and end <= b))
        for start, end in pairwise(breaks)
    }


def _divided(steps: dict[Span, float], halved: bool) -> tuple[float, ...]:
    lines = [0.0]
    for (start, end), step in steps.items():
        cells = round((end - start) / step, 6)
        # A sliver, as between two sills at nearly one level, is as small as a fine cell already.
        count = max(1, math.ceil(cells - 0.3)) * (2 if halved and cells > 0.5 else 1)
        lines += [*(start + (end - start) * (part / count) for part in range(1, count)), end]
    return tuple(lines)
