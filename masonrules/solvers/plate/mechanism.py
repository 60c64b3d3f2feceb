"""The mechanism with the least collapse load on one grid: discontinuity layout optimisation, as a linear programme.

The unknowns are the rotation of each candidate line, hogging positive, and the deflection of each node on a free edge.
The changes of slope round each node must add up to nothing. An opening is a part of the plate with no strength.
"""

from typing import NamedTuple

import numpy as np

from masonrules.solvers.plate.grid import Floats, Grid, Indices
from masonrules.solvers.plate.lines import Lines, candidates, resistance
from masonrules.solvers.plate.loads import Ramps, work_on_opening, work_on_wall
from masonrules.solvers.plate.matrix import Entries, Matrix
from masonrules.solvers.plate.model import EDGES, Plate
from masonrules.solvers.plate.programme import optimise

MAX_ROUNDS = 8
_LEAST_COST = 1e-4  # of the mean; lines that cost nothing at all stall the interior point method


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
        return np.asarray(np.bincount(unknown_of_ramp, of_ramps, count), dtype=float)

    on_wall = by_unknown(work_on_wall(plate, ramps))
    on_openings = sum((by_unknown(work_on_opening(opening, ramps)) for opening in plate.openings), np.zeros(count))
    cell = (plate.box.width * plate.box.height / grid.size) ** 0.5
    sums = [by_unknown(ramps.at(x, y)) / cell for x, y in _held_points(plate, grid)]
    sums.append((on_wall + on_openings) / (cell**3 * grid.size))
    entries = _compatibility(grid, lines, free)
    for row, values in enumerate(sums, 2 * grid.size):
        columns = np.flatnonzero(values)
        entries.append(Entries(values[columns], np.full(len(columns), row), columns))
    # Deflections are sought in cells, and work in that of a typical line, to keep the numbers near 1.
    scale = np.r_[np.ones(len(first)), np.full(len(free), cell)]
    resists = resistance(plate, lines)
    costs = np.r_[resists / max(plate.capacities) + _LEAST_COST * lines.length, np.zeros(len(free))] / cell
    matrix = Matrix.of(entries, 2 * grid.size + len(sums), count)
    matrix = matrix._replace(values=matrix.values * scale[matrix.columns])
    values = optimise(matrix, costs, np.r_[first, np.ones(len(free), dtype=bool)], deadline, rounds) * scale

    moving = np.flatnonzero(values[unknown_of_ramp])
    ramps, amounts = Ramps(*(column[moving] for column in ramps)), values[unknown_of_ramp[moving]]
    values /= max(abs(ramps.at(x, y) @ amounts) for x, y in _wall_points(plate, grid))
    used = np.flatnonzero(values[: len(first)])
    rotations = values[used]
    return Mechanism(
        lines.only(used),
        rotations,
        resists[used] * abs(rotations),
        float(on_wall @ values),
        float(on_openings @ values),
    )


def _free_nodes(plate: Plate, grid: Grid) -> Indices:
    x, y = grid.points()
    on_edge = {edge: (x if edge in EDGES[:2] else y) == getattr(plate.box, edge) for edge in EDGES}
    held = [on_edge[edge] for edge, fixity in zip(EDGES, plate.edges, strict=True) if fixity is not None]
    return np.flatnonzero(np.any(list(on_edge.values()), axis=0) & ~np.any([np.zeros(grid.size), *held], axis=0))


def _held_points(plate: Plate, grid: Grid) -> list[tuple[float, float]]:
    """The nodes on lines of support, less those on an edge that is held already."""
    points = {
        (x, y)
        for line, _ in plate.inner_supports
        for x in (grid.xs if line.width else [line.left])
        for y in (grid.ys if line.height else [line.bottom])
    }
    edges = [plate.box.side(edge) for edge, fixity in zip(EDGES, plate.edges, strict=True) if fixity is not None]
    return sorted(point for point in points if not any(edge.holds(*point) for edge in edges))


def _wall_points(plate: Plate, grid: Grid) -> list[tuple[float, float]]:
    """The corners of the cells that are not in an opening."""
    cells = [cell for cell in grid.cells() if not any(o.box.common(cell) == cell for o in plate.openings)]
    return list({(x, y) for cell in cells for x in cell[:2] for y in cell[2:]})


def _compatibility(grid: Grid, lines: Lines, free: Indices) -> list[Entries]:
    """Two rows for each node: the changes of slope in x and in y."""
    columns, length = np.arange(len(lines.start)), lines.length
    normal = (lines.y1 - lines.y2) / length, (lines.x2 - lines.x1) / length
    entries = [
        Entries(sign * normal[axis], 2 * nodes + axis, columns)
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
            Entries(sign * rise * slope[axis, pieces], 2 * nodes[pieces] + axis, column)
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
