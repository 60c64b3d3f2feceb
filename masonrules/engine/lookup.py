"""Looking a value up in a table."""

import math
from bisect import bisect_left
from typing import Any, NamedTuple

from masonrules.edition.model import Axis, Table
from masonrules.edition.tables import Band, is_number, parse_band
from masonrules.language.quantities import TOLERANCE, format_value
from masonrules.language.units import parse_unit, pretty_unit


class NotInTable(Exception):
    """The reason, as a clause of a sentence."""


class Found(NamedTuple):
    value: float | str
    cells: list[tuple[int, float]]  # index and weight
    held: list[str]  # for each axis whose end value was used


def _near(a: float, b: float) -> bool:
    return math.isfinite(b) and abs(a - b) <= TOLERANCE * abs(b)


def in_band(value: float, band: Band) -> bool:
    above = band.includes_low if _near(value, band.low) else value > band.low
    below = band.includes_high if _near(value, band.high) else value < band.high
    return above and below


class AxisLookup:
    """`points` and `bands` are in the axis's own unit."""

    def __init__(self, axis: Axis) -> None:
        self.axis = axis
        self.factor = parse_unit(axis["unit"]).factor
        self.indices = {key: index for index, key in enumerate(axis["keys"])}
        self.points = [float(key) if is_number(key) else math.nan for key in axis["keys"]]
        self.bands = [band for key in axis["keys"] if axis["match"] == "band" and (band := parse_band(key))]

    def weights(self, value: Any, held: list[str]) -> list[tuple[int, float]]:
        index: int | None
        if isinstance(value, str | bool):
            index = self.indices.get(value if isinstance(value, str) else str(value).lower())
        else:
            value /= self.factor
            if self.axis["match"] == "interpolate":
                return self._interpolate(value, held)
            if self.bands:
                index = next((n for n, band in enumerate(self.bands) if in_band(value, band)), None)
            else:
                index = next((n for n, point in enumerate(self.points) if _near(value, point)), None)
        if index is None:
            raise NotInTable(f"the table does not cover {self._shown(value)}")
        return [(index, 1.0)]

    def _interpolate(self, value: float, held: list[str]) -> list[tuple[int, float]]:
        points = self.points
        upper = bisect_left(points, value)
        for index in (upper - 1, upper):
            if 0 <= index < len(points) and _near(value, points[index]):
                return [(index, 1.0)]
        if 0 < upper < len(points):
            share = (value - points[upper - 1]) / (points[upper] - points[upper - 1])
            return [(upper - 1, 1 - share), (upper, share)]
        end, last = max(upper - 1, 0), self.label(len(points) - 1)
        if not (self.axis["hold_above"] if upper else self.axis["hold_below"]):
            raise NotInTable(f"{self._shown(value)} is beyond the table, which runs from {self.label(0)} to {last}")
        held.append(f"{self._shown(value)} is beyond the table, so the value at {self.label(end)} is used")
        return [(end, 1.0)]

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

    def find(self, values: list[Any]) -> Found:
        cells, held = [(0, 1.0)], list[str]()
        for axis, value in zip(self.axes, values, strict=True):
            size, weights = len(axis.points), axis.weights(value, held)
            cells = [(cell * size + index, weight * share) for cell, weight in cells for index, share in weights]
        total = 0.0
        for cell, weight in cells:
            text = self.table["cells"][cell]
            if text is None:
                raise NotInTable(f"the table has no value for {self._described(cell)}")
            if self.table["text"]:
                return Found(text, cells, held)
            total += weight * float(text)
        return Found(total * self.factor, cells, held)

    def _described(self, cell: int) -> str:
        parts = []
        for axis, key in zip(self.table["axes"], self.keys(cell), strict=True):
            title = self.titles.get(axis["by"])
            parts.append(f"{axis['by']} = {key}" + (f" ({title})" if title else ""))
        return ", ".join(parts)

    def keys(self, cell: int) -> list[str]:
        labels = []
        for axis in reversed(self.axes):
            cell, index = divmod(cell, len(axis.points))
            labels.append(axis.label(index))
        return labels[::-1]
