"""The mechanism with the least collapse load on one grid: discontinuity layout optimisation, as a linear programme.

The unknowns are the rotation of each candidate line, hogging positive, and the deflection of each node on a free edge.
The changes of slope round each node must add up to nothing. An opening is a part of the plate with no strength.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from masonrules.solvers import Unsolvable
from masonrules.solvers.plate.grid import Floats, Grid, Indices
from masonrules.solvers.plate.lines import Lines, candidates, resistance
from masonrules.solvers.plate.loads import Ramps, work_on_opening, work_on_wall
from masonrules.solvers.plate.matrix import Entries, Matrix, sums
from masonrules.solvers.plate.model import EDGES, Box, Plate
from masonrules.solvers.plate.programme import FAILED, optimise
from masonrules.solvers.plate.symmetry import fold

MAX_ROUNDS = 8
_LEAST_COST = 1e-4  # of the mean; lines that cost nothing at all stall the interior point method
_ROUNDING = 1e-6


class Mechanism(NamedTuple):
    """Scaled so that the greatest deflection of a node of the wall is 1 mm."""

    lines: Lines
    rotations: Floats
    work: Floats  # absorbed by each line
    wall_volume: float  # the work of a unit pressure on the wall
    opening_volume: float  # and on the openings

    @property
    def load(self) -> float:
        return float(self.work.sum()) / (self.wall_volume + self.opening_volume)


def find_mechanism(
    plate: Plate, grid: Grid, deadline: float, known: Lines | None = None, rounds: int = MAX_ROUNDS
) -> Mechanism:
    """The result is no worse than a mechanism on the `known` lines. `deadline` is on the monotonic clock."""
    lines, first = candidates(plate, grid, known)
    free = _free_nodes(plate, grid)
    ramps, unknown_of_ramp = _ramps(grid, lines, free)
    count = len(first) + len(free)

    def by_unknown(of_ramps: Floats) -> Floats:
        return sums(unknown_of_ramp, of_ramps, count)

    on_wall = by_unknown(work_on_wall(plate, ramps))
    on_openings = sum((by_unknown(work_on_opening(opening, ramps)) for opening in plate.openings), np.zeros(count))
    cell = (plate.box.width * plate.box.height / grid.size) ** 0.5
    held = _held_nodes(plate, grid)
    x, y = grid.points()
    rows = [by_unknown(ramps.at(x[node], y[node])) / cell for node in held]
    matrix = _equations(grid, lines, free, [*rows, (on_wall + on_openings) / (cell**3 * grid.size)])
    # Deflections are sought in cells, and work in that of a typical line, to keep the numbers near 1.
    scale = np.r_[np.ones(len(first)), np.full(len(free), cell)]
    resists = resistance(plate, lines)
    costs = np.r_[resists / max(plate.capacities) + _LEAST_COST * lines.length, np.zeros(len(free))] / cell
    matrix = matrix._replace(values=matrix.values * scale[matrix.columns])

    nodes, columns = fold(plate, grid, lines, free)
    needed = np.r_[np.isin(np.arange(2 * grid.size) // 2, nodes), np.isin(held, nodes), True]
    folded = matrix.folded(np.flatnonzero(needed), columns)
    chosen = np.unique(columns[np.r_[first, np.ones(len(free), dtype=bool)]])
    values = optimise(folded, sums(columns, costs, folded.width), chosen, deadline, rounds)[columns]
    values = _checked(matrix, values) * scale

    moving = np.flatnonzero(values[unknown_of_ramp])
    ramps, amounts = Ramps(*(column[moving] for column in ramps)), values[unknown_of_ramp[moving]]
    values /= max(abs(ramps.at(x[node], y[node]) @ amounts) for node in _wall_nodes(plate, grid))
    used = np.flatnonzero(values[: len(first)])
    rotations = values[used]
    return Mechanism(
        lines.only(used),
        rotations,
        resists[used] * abs(rotations),
        float(on_wall @ values),
        float(on_openings @ values),
    )


def _checked(matrix: Matrix, values: Floats) -> Floats:
    """The values with their noise removed, if they meet the equations of the whole plate."""
    misfit = matrix.times(values)
    misfit[-1] -= 1
    if not abs(misfit).max() < _ROUNDING * min(1.0, abs(values).max() * 10):
        raise Unsolvable(f"{FAILED}, as its parts do not fit together")
    return np.where(abs(values) > 1e-9 * abs(values).max(), values, 0.0)


def _free_nodes(plate: Plate, grid: Grid) -> Indices:
    on_edge = _nodes_on(grid, [plate.box.side(edge) for edge in EDGES])
    return np.flatnonzero(on_edge & ~_nodes_on(grid, _held_edges(plate)))


def _held_nodes(plate: Plate, grid: Grid) -> Indices:
    """The nodes on lines of support, less those on an edge that is held already."""
    on_support = _nodes_on(grid, [support.line for support in plate.inner_supports])
    return np.flatnonzero(on_support & ~_nodes_on(grid, _held_edges(plate)))


def _held_edges(plate: Plate) -> list[Box]:
    return [plate.box.side(edge) for edge, fixity in zip(EDGES, plate.edges, strict=True) if fixity is not None]


def _nodes_on(grid: Grid, lines: list[Box]) -> NDArray[np.bool_]:
    x, y = grid.points()
    found = np.zeros(grid.size, dtype=bool)
    for line in lines:
        found |= y == line.bottom if line.width else x == line.left
    return found


def _wall_nodes(plate: Plate, grid: Grid) -> Indices:
    """The corners of the cells that are not in an opening."""
    solid = np.ones((len(grid.xs) - 1, len(grid.ys) - 1), dtype=bool)
    for box, _ in plate.openings:
        solid[slice(*np.searchsorted(grid.xs, box[:2])), slice(*np.searchsorted(grid.ys, box[2:]))] = False
    solid = np.pad(solid, 1)
    return np.flatnonzero(solid[:-1, :-1] | solid[:-1, 1:] | solid[1:, :-1] | solid[1:, 1:])


def _equations(grid: Grid, lines: Lines, free: Indices, further_rows: list[Floats]) -> Matrix:
    entries = _compatibility(grid, lines, free)
    for row, values in enumerate(further_rows, 2 * grid.size):
        columns = np.flatnonzero(values)
        entries.append((values[columns], np.full(len(columns), row), columns))
    return Matrix.of(entries, 2 * grid.size + len(further_rows), len(lines.start) + len(free))


def _compatibility(grid: Grid, lines: Lines, free: Indices) -> list[Entries]:
    """Two rows for each node: the changes of slope in x and in y."""
    columns, length = np.arange(len(lines.start)), lines.length
    normal = (lines.y1 - lines.y2) / length, (lines.x2 - lines.x1) / length
    entries = [
        (sign * normal[axis], 2 * nodes + axis, columns)
        for nodes, sign in ((lines.start, 1), (lines.end, -1))
        for axis in (0, 1)
    ]
    # A node that deflects gives a slope along each piece of edge that it ends.
    points, start = np.array(grid.points()), grid.perimeter()
    end = np.roll(start, -1)
    run = points[:, end] - points[:, start]
    slope = run / (run**2).sum(axis=0)
    for moved, rise in ((end, 1), (start, -1)):
        pieces = np.flatnonzero(np.isin(moved, free))
        column = len(columns) + np.searchsorted(free, moved[pieces])
        entries += [
            (sign * rise * slope[axis, pieces], 2 * nodes[pieces] + axis, column)
            for nodes, sign in ((start, 1), (end, -1))
            for axis in (0, 1)
        ]
    return entries


def _ramps(grid: Grid, lines: Lines, free: Indices) -> tuple[Ramps, Indices]:
    """The ramps, and the unknown that each belongs to. A free node on the bottom edge has one on each side."""
    cosine, sine = (lines.x2 - lines.x1) / lines.length, (lines.y2 - lines.y1) / lines.length
    parts = [np.array([lines.x1, lines.x2, -cosine * lines.y1, -sine, cosine])]
    unknowns = list(range(len(cosine)))
    for index, node in enumerate(free):
        column, row = divmod(int(node), len(grid.ys))
        for other in (column - 1, column + 1):
            if row == 0 and 0 <= other < len(grid.xs):
                here, there = grid.xs[column], grid.xs[other]
                parts.append(np.array([[min(here, there), max(here, there), here < there, 1 / (here - there), 0]]).T)
                unknowns.append(len(cosine) + index)
    return Ramps(*np.hstack(parts)), np.array(unknowns)
