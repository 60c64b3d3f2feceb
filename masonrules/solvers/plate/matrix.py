"""A sparse matrix, with the few operations that the linear programme needs."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from masonrules.solvers.plate.grid import Floats, Indices

Entries = tuple[Floats, Indices, Indices]  # values, rows and columns


class Matrix(NamedTuple):
    """Entries in the same place add up."""

    values: Floats
    rows: Indices
    columns: Indices
    height: int
    width: int

    @classmethod
    def of(cls, parts: Iterable[Entries], height: int, width: int) -> "Matrix":
        values, rows, columns = (np.concatenate(part) for part in zip(*parts, strict=True))
        return cls(values, rows, columns, height, width)

    def times(self, by_column: Floats) -> Floats:
        return sums(self.rows, self.values * by_column[self.columns], self.height)

    def transpose_times(self, by_row: Floats) -> Floats:
        return sums(self.columns, self.values * by_row[self.rows], self.width)

    def folded(self, rows: Indices, new_columns: Indices) -> "Matrix":
        """Only these rows, and each column added to the one that `new_columns` gives for it."""
        new_rows = np.full(self.height, -1)
        new_rows[rows] = np.arange(len(rows))
        moved = new_rows[self.rows]
        kept = np.flatnonzero(moved >= 0)
        return Matrix(self.values[kept], moved[kept], new_columns[self.columns[kept]], len(rows), new_columns.max() + 1)

    def packed(self, columns: Indices) -> tuple[Indices, Indices, Floats]:
        """Some columns in compressed form: where each starts, then all their rows and values."""
        positions = np.full(self.width, -1)
        positions[columns] = np.arange(len(columns))
        moved = positions[self.columns]
        kept = np.flatnonzero(moved >= 0)
        places, place_of_entry = np.unique(moved[kept] * self.height + self.rows[kept], return_inverse=True)
        starts = np.searchsorted(places, np.arange(len(columns)) * self.height)
        return starts, places % self.height, sums(place_of_entry, self.values[kept], len(places))


def sums(groups: Indices, values: Floats, count: int) -> Floats:
    """The sum of the values in each of `count` groups."""
    return np.asarray(np.bincount(groups, values, count), dtype=float)
