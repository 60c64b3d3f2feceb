"""Looking a value up in a table. Arrays go by the same ranges."""

import math
from bisect import bisect_left
from functools import lru_cache
from typing import Any, NamedTuple

from masonrules.edition.model import Axis, Table
from masonrules.edition.tables import Band, is_number, parse_band
from masonrules.language.quantities import TOLERANCE, format_value
from masonrules.language.units import parse_unit, pretty_unit

_REMEMBERED = 32  # lookups of one table. Choices, and the sizes and strengths of products, come up again and again


class NotInTable(Exception):
    """The reason, as a clause of a sentence."""


class Found(NamedTuple):
    value: float | str
    cells: list[tuple[int, float]]  # index and weight
    held: list[str]  # for each axis whose end value was used


def _range(band: Band) -> tuple[float, float]:
    """The least and the greatest value in the band. One within rounding of an end counts as that end."""
    below, above = (TOLERANCE * abs(end) if math.isfinite(end) else 0 for end in (band.low, band.high))
    low = band.low - below if band.includes_low else math.nextafter(band.low + below, math.inf)
    high = band.high + above if band.includes_high else math.nextafter(band.high - above, -math.inf)
    return low, high


class AxisLookup:
    """A value has the first key whose range holds it. `points` and `ranges` are in the axis's own unit."""

    def __init__(self, axis: Axis) -> None:
        self.axis = axis
        self.factor = parse_unit(axis["unit"]).factor
        self.interpolates = axis["match"] == "interpolate"
        self.logarithmic = axis.get("logarithmic", False)
        self.indices: dict[Any, int] = {key: index for index, key in enumerate(axis["keys"])}
        self.indices |= {key == "true": self.indices[key] for key in ("true", "false") if key in self.indices}
        self.points = [float(key) if is_number(key) else math.nan for key in axis["keys"]]
        self.ranges = [_range(band) for key in axis["keys"] if (band := parse_band(key))]
        if axis["match"] == "next-higher":
            self.ranges = [(-math.inf, high) for _, high in self.ranges]

    def locate(self, value: Any, held: list[str]) -> tuple[int, float]:
        """The index of its key, and the share that the next key has."""
        if not isinstance(value, float):
            if value in self.indices:
                return self.indices[value], 0.0
        elif self.interpolates:
            return self._interpolate(value / self.factor, held)
        else:
            value /= self.factor
            for index, (low, high) in enumerate(self.ranges):
                if low <= value <= high:
                    return index, 0.0
        raise NotInTable(f"the table does not cover {self._shown(value)}")

    def _interpolate(self, value: float, held: list[str]) -> tuple[int, float]:
        points = self.points
        upper = bisect_left(points, value)
        if upper and value <= self.ranges[upper - 1][1]:
            return upper - 1, 0.0
        if upper < len(points) and value >= self.ranges[upper][0]:
            return upper, 0.0
        if 0 < upper < len(points):
            low, high = points[upper - 1], points[upper]
            if self.logarithmic:
                return upper - 1, math.log(value / low) / math.log(high / low)
            return upper - 1, (value - low) / (high - low)
        end, last = max(upper - 1, 0), self.label(len(points) - 1)
        if not (self.axis["hold_above"] if upper else self.axis["hold_below"]):
            raise NotInTable(f"{self._shown(value)} is beyond the table, which runs from {self.label(0)} to {last}")
        held.append(f"{self._shown(value)} is beyond the table, so the value at {self.label(end)} is used")
        return end, 0.0

    def _shown(self, value: Any) -> str:
        return f"{self.axis['by']} = {format_value(value, self.axis['unit'], 6)}"

    def label(self, index: int) -> str:
        return f"{self.axis['keys'][index]} {pretty_unit(self.axis['unit'])}".rstrip()


class Lookup:
    def __init__(self, table: Table, unit: str, titles: dict[str, str]) -> None:
        self.table = table
        self.titles = titles  # of the axes that go by one name
        self.axes = [AxisLookup(axis) for axis in table["axes"]]
        self.factor = parse_unit(unit).factor
        formulas = set(table.get("formulas", ()))  # these count as 0 here, and the evaluator adds their share
        self.cells = ["0" if index in formulas else cell for index, cell in enumerate(table["cells"])]
        self._strides = [math.prod(len(later.points) for later in self.axes[n + 1 :]) for n in range(len(self.axes))]
        self._numbers = [] if table["text"] else [float(cell or 0) for cell in self.cells]
        self.find = lru_cache(_REMEMBERED, typed=True)(self._found)

    def _found(self, *values: Any) -> Found:
        held: list[str] = []
        cells = [(0, 1.0)]
        for axis, stride, value in zip(self.axes, self._strides, values, strict=True):
            index, share = axis.locate(value, held)
            parts = [(index, 1 - share), (index + 1, share)] if share else [(index, 1.0)]
            cells = [(cell + key * stride, weight * part) for cell, weight in cells for key, part in parts]
        total = 0.0
        for cell, weight in cells:
            text = self.cells[cell]
            if text is None:
                raise NotInTable(f"the table has no value for {self._described(cell)}")
            if self.table["text"]:
                return Found(text, cells, held)
            total += weight * self._numbers[cell]
        return Found(total * self.factor, cells, held)

    def _described(self, cell: int) -> str:
        parts = []
        for axis, key in zip(self.table["axes"], self.keys(cell), strict=True):
            title = self.titles.get(axis["by"])
            parts.append(f"{axis['by']} = {key}" + (f" ({title})" if title else ""))
        return ", ".join(parts)

    def keys(self, cell: int) -> list[str]:
        places = zip(self.axes, self._strides, strict=True)
        return [axis.label(cell // stride % len(axis.points)) for axis, stride in places]
