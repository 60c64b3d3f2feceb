"""Looking many rows up in a table."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from masonrules.engine.arrays.masks import Array, Mask, settled
from masonrules.engine.arrays.vocabulary import Vocabulary, vocabulary_of
from masonrules.engine.lookup import AxisLookup
from masonrules.engine.program import Rule

_FEW_POINTS = 64  # up to here, counting comparisons beats a binary search
# Each row's cell, and for each axis that is interpolated, its number and how far past that cell's key the row lies.
Place = tuple[Any, list[tuple[int, Any]]]


class _Axis:
    """An index one past the last key stands for a value that the axis does not cover."""

    def __init__(self, axis: AxisLookup, vocabulary: Vocabulary) -> None:
        self.axis = axis
        self.size = len(axis.points)
        self.narrow = np.min_scalar_type(self.size)
        self.by_code = np.array([axis.indices.get(text, self.size) for text in vocabulary.texts], self.narrow)
        self.by_truth = np.array([axis.indices.get(text, self.size) for text in ("false", "true")])
        self.points = np.log(axis.points) if axis.logarithmic else np.array(axis.points)
        self.starts, self.ends = np.array(axis.ranges).reshape(-1, 2).T

    def locate(self, value: Any, exactly: bool) -> tuple[Any, Any]:
        """The index, and the distance past its key: None where that is zero throughout."""
        if isinstance(value, str):
            return self.axis.indices.get(value, self.size), None
        kind = np.asarray(value).dtype.kind
        if kind != "f":
            return (self.by_truth if kind == "b" else self.by_code).take(value), None
        value = value if self.axis.factor == 1 else value / self.axis.factor
        if self.axis.interpolates:
            return self._between(value, exactly)
        # Counting back from the end lets the first key that fits win.
        from_end = np.zeros(np.shape(value), self.narrow)
        for index, (low, high) in enumerate(self.axis.ranges):
            fits = (value >= low) & (value <= high)
            from_end = np.maximum(from_end, fits * self.narrow.type(self.size - index))
        return self.size - from_end, None

    def _between(self, value: Any, exactly: bool) -> tuple[Any, Any]:
        """`exactly` puts a value that is within rounding of a key on it, so that the cell beside has no share."""
        keys, low, high, covered = self.axis.points, np.min(value), np.max(value), True
        if not keys[0] <= low <= high <= keys[-1]:
            least = -math.inf if self.axis.axis["hold_below"] else self.starts[0]
            greatest = math.inf if self.axis.axis["hold_above"] else self.ends[-1]
            covered = least <= low <= high <= greatest or settled((value >= least) & (value <= greatest))
            value = np.clip(value, keys[0], keys[-1])
            low, high = np.clip([low, high], keys[0], keys[-1]) if low <= high else (keys[0], keys[-1])  # or NaN
        index: Any
        index, last = (bisect_right(self.starts, end) - 1 for end in (low, high))
        if last - index > _FEW_POINTS:
            index = np.searchsorted(self.starts, value, "right") - 1
        elif last > index:
            starts, index = self.starts[index + 1 : last + 1], np.full(np.shape(value), index, self.narrow)
            for start in starts:
                index += (value >= start).view(np.uint8)
        past = None
        if high > self.ends[last] or low < high:
            past = self.points.take(index)
            past = np.subtract(np.log(value) if self.axis.logarithmic else value, past, past if past.ndim else None)
            past = past * (value > self.ends.take(index)) if exactly else past
        return index if covered is True else np.where(covered, index, self.size), past


@lru_cache(maxsize=1024)
class ArrayLookup:
    def __init__(self, rule: Rule) -> None:
        self.vocabulary = vocabulary = vocabulary_of(rule.program)
        lookup = rule.lookup
        self.axes = [_Axis(axis, vocabulary) for axis in lookup.axes]
        self.is_text = lookup.table["text"]
        self.count = len(lookup.cells)
        self.blanks = frozenset(index for index, cell in enumerate(lookup.cells) if cell is None)
        self.marked = frozenset(lookup.table["unconfirmed"])
        if self.is_text:
            cells = self._padded([vocabulary.code(cell or "") for cell in lookup.cells], 0)
        else:
            cells = self._padded([float(cell or "nan") * lookup.factor for cell in lookup.cells], math.nan)
        self._narrow = np.min_scalar_type(len(cells))
        self._grids: dict[tuple[Any, ...], Array] = {("cells",): cells, ("filled",): np.nan_to_num(cells)}

    def find(self, values: list[Any], with_marks: bool) -> tuple[Any, Mask, Mask]:
        """The values, the rows that the table does not cover, and the rows that use an unconfirmed cell."""
        place = self.place(values, exactly=False)
        found = self._read(("cells",), *place)
        gaps = settled(found == 0) if self.is_text else math.isnan(found.min()) and settled(np.isnan(found))
        if gaps is not False and place[1] and self.blanks:  # a row that sits on a key takes no harm from a blank beside
            place = self.place(values)
            gaps = settled(np.isnan(self._read(("cells",), place[0], [])) | (self.share(self.blanks, place) > 0))
            found = self._read(("filled",), *place)
        marked = with_marks and bool(self.marked) and settled(self.share(self.marked, self.place(values)) > 0)
        return self.vocabulary.texts[found] if self.is_text and not np.ndim(found) else found, gaps, marked

    def place(self, values: list[Any], exactly: bool = True) -> Place:
        first, cell, offsets, stride = 0, None, [], len(self._grids["cells",])
        for number, (axis, value) in enumerate(zip(self.axes, values, strict=True)):
            index, past = axis.locate(value, exactly)
            stride //= axis.size + 1
            if np.ndim(index):
                # In the narrowest type that holds a cell's number, this costs next to nothing.
                index = np.multiply(index, stride, dtype=self._narrow, casting="unsafe")
                cell = index if cell is None else np.add(cell, index, cell)
            else:
                first += int(index) * stride
            if past is not None:
                offsets.append((number, past))
        return first if cell is None else (cell + first).astype(np.intp), offsets

    def share(self, cells: Iterable[int], place: Place) -> Any:
        """That these cells have in each row's value."""
        if (grid := (frozenset(cells),)) not in self._grids:
            self._grids[grid] = self._padded([float(cell in grid[0]) for cell in range(self.count)], 0)
        return self._read(grid, *place)

    def _padded(self, cells: list[Any], blank: float) -> Array:
        grid = np.array(cells).reshape([axis.size for axis in self.axes])
        return np.pad(grid, (0, 1), constant_values=blank).ravel()

    def _read(self, grid: tuple[Any, ...], cell: Any, offsets: list[tuple[int, Any]]) -> Any:
        """`grid` is the name of some cells, then the axes along which their slope is meant."""
        if not offsets:
            return self._grids[grid].take(cell, mode="clip")
        (number, past), rest = offsets[0], offsets[1:]
        if (*grid, number) not in self._grids:
            slopes = self._grids[grid].reshape([axis.size + 1 for axis in self.axes]).copy()
            lines = np.moveaxis(slopes, number, -1)
            lines[..., :-2] = np.diff(lines[..., :-1]) / np.diff(self.axes[number].points)
            lines[..., -2] = 0
            self._grids[*grid, number] = slopes.ravel()
        rise = self._read((*grid, number), cell, rest)
        rise *= past
        rise += self._read(grid, cell, rest)
        return rise
