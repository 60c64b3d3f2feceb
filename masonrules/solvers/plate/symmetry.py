"""Folding the linear programme of a symmetric plate, to a half or a quarter of its size.

The mirror image of the best mechanism is as good, and as the programme is convex, so is the mean of the two. So
nothing is lost when each unknown is made equal to its image.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from masonrules.solvers.plate.grid import Grid, Indices
from masonrules.solvers.plate.lines import Lines
from masonrules.solvers.plate.model import Plate


class Folding(NamedTuple):
    nodes: Indices  # one of each set of images: the equations of the others repeat its own
    column_of_unknown: Indices  # images share a column


def fold(plate: Plate, grid: Grid, lines: Lines, free: Indices) -> Folding:
    """The unknowns are the lines, and then the free nodes. A plate with no symmetry keeps them all."""
    start, end = np.r_[lines.start, free], np.r_[lines.end, free]
    names = start * grid.size + end
    order = np.argsort(names, kind="stable")
    first_node, first_unknown = np.arange(grid.size), np.arange(len(names))
    for image in _mirrors(plate, grid):
        mirrored = np.minimum(image[start], image[end]) * grid.size + np.maximum(image[start], image[end])
        partner = order[np.searchsorted(names[order], mirrored) % len(names)]
        if np.array_equal(names[partner], mirrored):
            first_node = np.minimum(first_node, first_node[image])
            first_unknown = np.minimum(first_unknown, first_unknown[partner])
    return Folding(np.unique(first_node), np.unique(first_unknown, return_inverse=True)[1])


def _mirrors(plate: Plate, grid: Grid) -> Iterator[Indices]:
    """The image of each node, in each centre line about which the plate and its grid are symmetric."""
    nodes = np.arange(grid.size).reshape(len(grid.xs), len(grid.ys))
    for axis, levels in enumerate(grid):
        even = np.allclose(np.add(levels, levels[::-1]), levels[-1], rtol=1e-12, atol=0)
        if even and plate.mirrored(across=axis == 0, up=axis == 1) == plate.mirrored(across=False, up=False):
            yield np.flip(nodes, axis).ravel()
