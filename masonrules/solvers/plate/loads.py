"""The deflection that each unknown causes, and the work that a unit pressure does through it.

Going up from the bottom edge, the slope changes at each line crossed. So a line lifts only the strip above it, and
the deflection anywhere is a sum of ramps.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from masonrules.solvers.plate.grid import Floats
from masonrules.solvers.plate.model import Box, Opening, Plate


class Ramps(NamedTuple):
    """Deflections of `base + per_x * (x - left) + per_y * y` where that is positive, and x is from left to right."""

    left: Floats
    right: Floats
    base: Floats
    per_x: Floats
    per_y: Floats

    def plane(self, x: Floats | float, y: Floats | float) -> Floats:
        return self.base + self.per_x * (x - self.left) + self.per_y * y

    def covers(self, x: float) -> Floats:
        """1 or 0. On the line between two strips only one counts: the left one, except at the left edge."""
        return ((self.left < x) & (x <= self.right) if x else (self.left == 0) & (self.right > 0)).astype(float)

    def at(self, x: float, y: float) -> Floats:
        return self.covers(x) * np.maximum(self.plane(x, y), 0.0)


class LineLoad(NamedTuple):
    """On a horizontal or vertical line, varying linearly from its left or bottom end."""

    line: Box
    first: float
    last: float


def work_on_wall(plate: Plate, ramps: Ramps) -> Floats:
    work = _volume(ramps, plate.box)
    for opening in plate.openings:
        work -= _volume(ramps, opening.box)
    return work


def work_on_opening(opening: Opening, ramps: Ramps) -> Floats:
    work = np.zeros(len(ramps.left))
    near = np.flatnonzero((ramps.left <= opening.box.right) & (ramps.right >= opening.box.left))
    ramps = Ramps(*(column[near] for column in ramps))
    for load in _edge_loads(opening):
        work[near] += _line_work(ramps, load)
    return work


def _edge_loads(opening: Opening) -> Iterator[LineLoad]:
    """Half of the pressure to each of two edges, or divided among four at 45 degrees from the corners."""
    box = opening.box
    for edge in opening.loaded_edges:
        side = box.side(edge)
        low, high = ("left", "right") if side.width else ("bottom", "top")
        if len(opening.loaded_edges) == 2:
            half = (box.height if side.width else box.width) / 2
            yield LineLoad(side, half, half)
            continue
        start, end, peak = getattr(side, low), getattr(side, high), min(box.width, box.height) / 2
        for (a, first), (b, last) in pairwise([(start, 0.0), (start + peak, peak), (end - peak, peak), (end, 0.0)]):
            if b > a:
                yield LineLoad(side._replace(**{low: a, high: b}), first, last)


def _line_work(ramps: Ramps, load: LineLoad) -> Floats:
    line, change = load.line, load.last - load.first
    if not line.width:
        ends = ramps.plane(line.left, line.bottom), ramps.plane(line.left, line.top)
        return ramps.covers(line.left) * line.height * _mean(*ends, 1, load.first, load.last)
    a, b = np.clip(ramps.left, *line[:2]), np.clip(ramps.right, *line[:2])
    first, last = (load.first + change * (x - line.left) / line.width for x in (a, b))
    return (b - a) * _mean(ramps.plane(a, line.top), ramps.plane(b, line.top), 1, first, last)


def _volume(ramps: Ramps, box: Box) -> Floats:
    a, b = np.clip(ramps.left, *box[:2]), np.clip(ramps.right, *box[:2])
    bottom, top = (_mean(ramps.plane(a, y), ramps.plane(b, y), 2) for y in box[2:])
    level = ramps.per_y == 0
    sloping = (top - bottom) / (2 * np.where(level, 1.0, ramps.per_y))
    return (b - a) * np.where(level, ramps.plane((a + b) / 2, 0.0) * box.height, sloping)


def _mean(a: Floats, b: Floats, power: int, first: Floats | float = 1.0, last: Floats | float = 1.0) -> Floats:
    """The mean of weight * max(f, 0)^power, as f goes from a to b and the weight from first to last."""
    zero = np.clip(a / np.where(a == b, 1.0, a - b), 0.0, 1.0)
    start, end = np.where(a < 0, zero, 0.0), np.where(b < 0, zero, 1.0)

    def value(at: Floats) -> Floats:
        return np.asarray((first + (last - first) * at) * np.maximum(a + (b - a) * at, 0.0) ** power)

    # Simpson's rule is exact for a cubic.
    return np.asarray((end - start) * (value(start) + 4 * value((start + end) / 2) + value(end)) / 6)
