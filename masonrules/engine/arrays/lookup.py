"""Looking many rows up in a table."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from masonrules.engine.arrays.masks import Array, Mask, either, settled
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.engine.lookup import AxisLookup, Lookup

_FEW_POINTS = 64  # up to here, counting comparisons beats a binary search


def _count_reached(value: Any, points: Array, start: int) -> Any:
    if start + len(points) > _FEW_POINTS or not np.ndim(value):
        return start + np.searchsorted(points, value, "right")
    count = np.full(len(value), start, np.uint8)
    for point in points:
        count += (value >= point).view(np.uint8)
    return count


class _Axis:
    """An index one past the last key stands for a value that the axis does not cover."""

    def __init__(self, axis: AxisLookup, vocabulary: Vocabulary) -> None:
        self.axis = axis
        self.size = len(axis.points)
        narrow = np.min_scalar_type(self.size)
        self.by_code = np.array([axis.indices.get(text, self.size) for text in vocabulary.texts], narrow)
        self.by_truth = np.array([axis.indices.get(text, self.size) for text in ("false", "true")])
        self.points = np.array(axis.points)
        self.starts, self.ends = np.array(axis.ranges).reshape(-1, 2).T
        self.widths = np.append(np.diff(self.points), math.inf)

    def locate(self, value: Any) -> tuple[Any, Any]:
        """The index, and the share of the next key: None where it is zero throughout."""
        if isinstance(value, str):
            return self.axis.indices.get(value, self.size), None
        kind = np.asarray(value).dtype.kind
        if kind != "f":
            return (self.by_truth if kind == "b" else self.by_code).take(value), None
        value = value if self.axis.factor == 1 else value / self.axis.factor
        if self.axis.interpolates:
            return self._between(value)
        # Counting back from the end lets the first key that fits win.
        from_end = np.zeros(np.shape(value), np.min_scalar_type(self.size))
        for index, (low, high) in enumerate(self.axis.ranges):
            fits = (value >= low) & (value <= high)
            from_end = np.maximum(from_end, fits * from_end.dtype.type(self.size - index))
        return self.size - from_end.astype(np.intp), None

    def offset(self, value: Any) -> tuple[Any, Any] | None:
        """The key at or below each value, and how far past it the value is. None if any is beyond the table."""
        if self.axis.logarithmic:  # its cells have no constant slope
            return None
        value = value if self.axis.factor == 1 else value / self.axis.factor
        points, (low, high) = self.axis.points, (value.min(), value.max()) if np.ndim(value) else (value, value)
        if not (points[0] <= low <= high <= points[-1]):
            holds_below, holds_above = self.axis.axis["hold_below"], self.axis.axis["hold_above"]
            if not (low <= high and (holds_below or low >= points[0]) and (holds_above or high <= points[-1])):
                return None
            value = np.clip(value, points[0], points[-1])
        first, last = (max(bisect_right(points, end) - 1, 0) for end in (low, high))
        if first == last:
            return first, None if low == high == points[first] else value - points[first]
        index = _count_reached(value, self.points[first + 1 : last + 1], first)
        past = self.points.take(index)
        return index, np.subtract(value, past, past)

    def _between(self, value: Any) -> tuple[Any, Any]:
        index = _count_reached(value, self.starts[1:], 0).astype(np.intp)
        low, width = self.points.take(index), self.widths.take(index)
        if self.axis.logarithmic:
            share = np.log(np.maximum(value / low, 1)) / np.log1p(width / low)
        else:
            share = value - low
            share /= width
        share *= value > self.ends.take(index)
        beyond = either(
            not self.axis.axis["hold_below"] and settled(value < self.starts[0]),
            not self.axis.axis["hold_above"] and settled(value > self.ends[-1]),
        )
        return index if beyond is False else np.where(beyond, self.size, index), share if share.any() else None


class ArrayLookup:
    def __init__(self, lookup: Lookup, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.axes = [_Axis(axis, vocabulary) for axis in lookup.axes]
        self.is_text = lookup.table["text"]
        cells = lookup.cells
        if self.is_text:
            self.cells = self._padded([vocabulary.code(cell or "") for cell in cells], 0)
        else:
            self.cells = self._padded([float(cell or "nan") * lookup.factor for cell in cells], math.nan)
        self._narrow = np.min_scalar_type(len(self.cells))
        self._differenced: dict[tuple[int, ...], Array] = {}
        marked = set(lookup.table["unconfirmed"])
        self.marks = self._padded([float(index in marked) for index in range(len(cells))], 0) if marked else None

    def _slopes(self, axes: tuple[int, ...]) -> Array:
        """The cells, differenced along each of these axes."""
        if axes not in self._differenced:
            grid = self.cells.reshape([axis.size + 1 for axis in self.axes]).copy()
            for number in axes:
                lines, axis = np.moveaxis(grid, number, -1), self.axes[number]
                lines[..., : axis.size - 1] = np.diff(lines[..., : axis.size]) / axis.widths[:-1]
                lines[..., axis.size - 1] = 0
            self._differenced[axes] = grid.ravel()
        return self._differenced[axes]

    def _by_slopes(self, values: list[Any]) -> Any:
        """Quicker, where no row is at a blank, beside one, or beyond an axis. Otherwise None."""
        start, cell, offsets, stride = 0, None, [], len(self.cells)
        for number, (axis, value) in enumerate(zip(self.axes, values, strict=True)):
            place = axis.offset(value) if axis.axis.interpolates else axis.locate(value)
            if place is None:
                return None
            stride //= axis.size + 1
            index = place[0]
            if np.ndim(index):
                # In the narrowest type that holds a cell's number, this costs next to nothing.
                index = np.multiply(index, stride, dtype=self._narrow, casting="unsafe")
                cell = index if cell is None else np.add(cell, index, cell)
            else:
                start += int(index) * stride
            if place[1] is not None:
                offsets.append((number, place[1]))

        found = self._sloped(start, 0 if cell is None else cell.astype(np.intp), (), offsets)
        return None if math.isnan(found.min()) else found

    def _sloped(self, start: int, cell: Any, axes: tuple[int, ...], offsets: list[tuple[int, Any]]) -> Any:
        if not offsets:
            return self._slopes(axes)[start:].take(cell)
        (axis, offset), rest = offsets[0], offsets[1:]
        rise = self._sloped(start, cell, (*axes, axis), rest)
        rise *= offset
        rise += self._sloped(start, cell, axes, rest)
        return rise

    def _padded(self, cells: Any, blank: float) -> Array:
        grid = np.array(cells).reshape([axis.size for axis in self.axes])
        return np.pad(grid, (0, 1), constant_values=blank).ravel()

    def find(self, values: list[Any], with_marks: bool) -> tuple[Any, Mask, Mask]:
        """The values, the rows that the table does not cover, and the rows that use an unconfirmed cell."""
        if not (self.is_text or (with_marks and self.marks is not None)):
            found = self._by_slopes(values)
            if found is not None:
                return found, False, False
        cell, shares = self._places(values)
        found = _blend(self.cells, cell, shares)
        gaps = settled(found == 0 if self.is_text else np.isnan(found))
        marked = with_marks and self.marks is not None and settled(_blend(self.marks, cell, shares) > 0)
        return self.vocabulary.texts[found] if self.is_text and not np.ndim(found) else found, gaps, marked

    def weights(self, values: list[Any], cells: Iterable[int]) -> Iterator[Any]:
        """The share that each of these cells has in each row's value."""
        place, every = self._places(values), np.arange(math.prod(axis.size for axis in self.axes))
        return (_blend(self._padded((every == cell) * 1.0, 0), *place) for cell in cells)

    def _places(self, values: list[Any]) -> tuple[Any, list[tuple[Any, Any]]]:
        cell: Any = 0
        shares, stride = [], 1
        for axis, value in zip(reversed(self.axes), reversed(values), strict=True):
            index, share = axis.locate(value)
            index = np.asarray(index, np.intp)
            cell = index if stride == 1 else cell + index * stride
            if share is not None:
                shares.append((share, (share > 0) * stride))
            stride *= axis.size + 1
        return cell, shares


def _blend(cells: Array, cell: Any, shares: list[tuple[Any, Any]]) -> Any:
    """A row that sits on a key steps nowhere, so a blank beside it does no harm."""
    if not shares:
        return cells.take(cell, mode="clip")
    (share, step), rest = shares[0], shares[1:]
    low = _blend(cells, cell, rest)
    return low + share * (_blend(cells, cell + step, rest) - low)
