"""A sparse matrix, with the few operations that the linear programme needs."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from masonrules.solvers.plate.grid import Floats, Indices


class Entries(NamedTuple):
    values: Floats
    rows: Indices
    columns: Indices


class Matrix(NamedTuple):
    """Its entries stand column by column."""

    values: Floats
    rows: Indices
    columns: Indices
    height: int
    width: int

    @classmethod
    def of(cls, parts: Iterable[Entries], height: int, width: int) -> "Matrix":
        """Entries in the same place add up."""
        values, rows, columns = (np.concatenate(part) for part in zip(*parts, strict=True))
        places, place_of_entry = np.unique(columns * height + rows, return_inverse=True)
        values = np.bincount(place_of_entry, values).astype(float)
        held = np.flatnonzero(values)
        columns, rows = np.divmod(places[held], height)
        return cls(values[held], rows, columns, height, width)

    def times(self, by_column: Floats) -> Floats:
        return np.asarray(np.bincount(self.rows, self.values * by_column[self.columns], self.height), dtype=float)

    def transpose_times(self, by_row: Floats) -> Floats:
        return np.asarray(np.bincount(self.columns, self.values * by_row[self.rows], self.width), dtype=float)

    def packed(self, columns: Indices, factors: Floats) -> tuple[Indices, Indices, Floats]:
        """Some columns, each times a factor, in compressed form: where each starts, then all their rows and values."""
        first = np.searchsorted(self.columns, columns)
        counts = np.searchsorted(self.columns, columns, side="right") - first
        starts = np.cumsum(counts) - counts
        entries = np.arange(counts.sum()) + np.repeat(first - starts, counts)
        return starts, self.rows[entries], self.values[entries] * np.repeat(factors, counts)
