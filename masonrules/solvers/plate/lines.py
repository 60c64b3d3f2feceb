"""Candidate yield lines between nodes, and the work that each absorbs."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from masonrules.solvers.plate.grid import Floats, Grid, Indices
from masonrules.solvers.plate.model import EDGES, Box, Plate

_REACH = 8  # in grid lines


class Lines(NamedTuple):
    """Each runs from node `start` to node `end`: to the right, or straight up."""

    start: Indices
    end: Indices
    x1: Floats
    y1: Floats
    x2: Floats
    y2: Floats

    @classmethod
    def between(cls, grid: Grid, start: Indices, end: Indices) -> "Lines":
        x, y = grid.points()
        return cls(start, end, x[start], y[start], x[end], y[end])

    @property
    def length(self) -> Floats:
        return np.hypot(self.x2 - self.x1, self.y2 - self.y1)

    def only(self, indices: Indices) -> "Lines":
        return Lines._make(column[indices] for column in self)

    def along(self, line: Box) -> Indices:
        """The lines that lie on a horizontal or vertical line."""
        if line.width:
            return np.flatnonzero((self.y1 == line.bottom) & (self.y2 == line.bottom))
        return np.flatnonzero((self.x1 == line.left) & (self.x2 == line.left))

    def within(self, box: Box) -> tuple[Floats, Floats]:
        """Where each line enters and leaves a box, as fractions of its length. They are equal where it misses."""
        enters, leaves = np.zeros(len(self.x1)), np.ones(len(self.x1))
        for a, b, low, high in ((self.x1, self.x2, *box[:2]), (self.y1, self.y2, *box[2:])):
            level = a == b
            run = np.where(level, 1.0, b - a)
            first, second = (low - a) / run, (high - a) / run
            enters = np.maximum(enters, np.where(level, (a < low) | (a > high), np.minimum(first, second)))
            leaves = np.minimum(leaves, np.where(level, 1.0, np.maximum(first, second)))
        return enters, np.maximum(enters, leaves)


def candidates(plate: Plate, grid: Grid, known: Lines | None) -> tuple[Lines, NDArray[np.bool_]]:
    """Lines between nearby nodes and from each corner to every node; and which of them the search starts from."""
    x, y = grid.points()
    start, end = np.triu_indices(grid.size, 1)
    column, row = np.divmod(np.arange(grid.size), len(grid.ys))
    across, up = column[end] - column[start], np.abs(row[end] - row[start])
    corner = np.zeros(grid.size, dtype=bool)
    for box in (*plate.bays, *(opening.box for opening in plate.openings)):
        corner |= np.isin(x, box[:2]) & np.isin(y, box[2:])
    steps = np.maximum(across, up)
    first = steps == 1
    if known is not None:
        pairs = grid.nodes_at(known.x1, known.y1) * grid.size + grid.nodes_at(known.x2, known.y2)
        first |= np.isin(start * grid.size + end, pairs) & (across > 0) & (up > 0)
    keep = first | (((steps <= _REACH) | corner[start] | corner[end]) & (across > 0) & (up > 0))
    lines, first = Lines.between(grid, start[keep], end[keep]), first[keep]
    # A line that crossed a support between two nodes would lift the plate off it.
    keep = np.ones(len(first), dtype=bool)
    for line, _ in plate.inner_supports:
        a, b, at = (lines.y1, lines.y2, line.bottom) if line.width else (lines.x1, lines.x2, line.left)
        keep &= (a - at) * (b - at) >= 0
    # Within an opening the shortest lines can already make any shape.
    for opening in plate.openings:
        enters, leaves = lines.within(opening.box)
        keep &= first | (leaves - enters < 1)
    return lines.only(np.flatnonzero(keep)), first[keep]


def resistance(plate: Plate, lines: Lines) -> Floats:
    """The work of each line for a unit rotation, by Johansen's criterion. The parts in an opening do none."""
    capacities = plate.capacities

    def share_and_gain(enters: Floats, leaves: Floats) -> tuple[Floats, Floats]:
        level = (lines.y1 + (lines.y2 - lines.y1) * (enters + leaves) / 2) / plate.box.height
        return leaves - enters, (leaves - enters) * (capacities.gain_bottom * (1 - level) + capacities.gain_top * level)

    solid, gain = share_and_gain(*lines.within(plate.box))
    for opening in plate.openings:
        solid = solid - share_and_gain(*lines.within(opening.box))[0]
    for strip in plate.opening_strips:
        gain = gain - share_and_gain(*lines.within(strip))[1]
    solid, gain = (np.where(part > 1e-12 * scale, part, 0.0) for part, scale in ((solid, 1), (gain, max(capacities))))
    work: Floats = (
        capacities.horizontal * solid * (lines.y2 - lines.y1) ** 2
        + (capacities.vertical * solid + gain) * (lines.x2 - lines.x1) ** 2
    ) / lines.length
    for edge, fixity in zip(EDGES, plate.edges, strict=True):
        work[lines.along(plate.box.side(edge))] *= fixity or 0.0
    for line, fixity in plate.inner_supports:
        work[lines.along(line)] *= fixity
    return work
