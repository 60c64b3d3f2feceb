"""Slips in a table: a key out of order, and a cell off the trend of its neighbours."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from masonrules.edition.constants import Written, constants_of
from masonrules.edition.model import Axis, Definition
from masonrules.edition.reading.located import Map, place_of
from masonrules.edition.tables import is_number, parse_band
from masonrules.errors import Place
from masonrules.workbench.lint.finding import Finding, unless_as_printed

_AGAINST_THE_TREND = 1.1  # times beyond both neighbours
_ALONE = 4  # times beyond a neighbour, or beyond every other cell


class _Cell(NamedTuple):
    position: float
    value: float
    written: Written


def table_findings(definition: Definition, data: Map) -> Iterator[Finding]:
    axes = definition["table"]["axes"]
    for index, axis in enumerate(axes):
        if all(_position(axis, key) is not None for key in axis["keys"]):
            for key, place, keys in _out_of_order(axis, index, len(axes), data["table"]):
                said = f"The key '{key}' of {axis['by']} is out of order: {', '.join(keys)}."
                yield from unless_as_printed(data, key, place, "order", said)
    cells = [each for each in constants_of(definition, data) if isinstance(each.value, float)]
    odd = {each.place: (each, why) for each, why in (*_apart_from_all(cells), *_off_their_lines(axes, cells))}
    for written, why in odd.values():
        said = f"In '{definition['name']}', {written.text} at {', '.join(written.key)} is {why}."
        yield from unless_as_printed(data, written.text, written.place, "trend", said)


def _position(axis: Axis, key: str) -> float | None:
    if axis["match"] == "band" and (band := parse_band(key)):
        ends = [end for end in (band.low, band.high) if math.isfinite(end)]
        return sum(ends) / len(ends) + 1e-6 * (math.isinf(band.high) - math.isinf(band.low))
    return float(key) if is_number(key) else None


def _out_of_order(axis: Axis, index: int, count: int, table: Map) -> Iterator[tuple[str, Place, list[str]]]:
    runs: dict[str, list[tuple[object, Place]]] = {}
    if "columns" in table and index == count - 1:
        runs[""] = [(key, place_of(table["columns"], n)) for n, key in enumerate(table["columns"])]
    else:
        for row in table["rows"]:
            others = [key for n, key in enumerate(row[: count - ("columns" in table)]) if n != index]
            runs.setdefault(repr(others), []).append((row[index], place_of(row, index)))
    # Keys that share their cells are grouped by those, and need be in no order.
    for run in ([each for each in run if not isinstance(each[0], list)] for run in runs.values()):
        keys = [str(key) for key, _ in run]
        positions = [_position(axis, key) or 0.0 for key in keys]
        if not _is_monotonic(positions):
            cures = [n for n in range(len(keys)) if _is_monotonic(positions[:n] + positions[n + 1 :])]
            first = next(n for n in range(len(keys)) if not _is_monotonic(positions[: n + 1]))
            middle = sorted(positions)[len(keys) // 2]
            odd = max(cures, key=lambda n: _times(positions[n], middle), default=first)
            yield keys[odd], run[odd][1], keys[max(odd - 2, 0) : odd + 3]


def _is_monotonic(values: Sequence[float]) -> bool:
    return all(a <= b for a, b in pairwise(values)) or all(a >= b for a, b in pairwise(values))


def _times(first: float, second: float) -> float:
    small, large = sorted((abs(first), abs(second)))
    return large / small if small else 1.0


def _apart_from_all(cells: list[Written]) -> Iterator[tuple[Written, str]]:
    """Whatever the axes are."""
    ranked = sorted(
        {each.place: each for each in cells if each.value}.values(), key=lambda each: abs(float(each.value))
    )
    for cell, nearest, farthest in (
        ((ranked[0], ranked[1], ranked[-1]), (ranked[-1], ranked[-2], ranked[0])) if ranked[2:] else ()
    ):
        gap = _times(float(cell.value), float(nearest.value))
        if gap >= _ALONE + 1 and gap > _times(float(nearest.value), float(farthest.value)):
            yield cell, f"far from every other cell, of which the nearest is {nearest.text}"


def _off_their_lines(axes: list[Axis], cells: list[Written]) -> Iterator[tuple[Written, str]]:
    for index, axis in enumerate(axes):
        lines: dict[tuple[str, ...], list[_Cell]] = {}
        is_scale = all(_position(axis, key) is not None for key in axis["keys"])
        for cell in cells:
            position = _position(axis, cell.key[index]) if is_scale else 0.0
            line = lines.setdefault(cell.key[:index] + cell.key[index + 1 :], [])
            line.append(_Cell(position or 0.0, float(cell.value), cell))
        for line in lines.values():
            line.sort(key=lambda each: each.position)
            # Named keys stand in the order written, which may mean nothing: only a cell far from the rest counts.
            odd = _off_the_trend(line) if is_scale else [line.index(each) for each in line if _is_alone(each, line)]
            for n in odd:
                around = ", ".join(each.written.text for each in line[max(n - 2, 0) : n + 3])
                yield line[n].written, f"off the trend along {axis['by']}: {around}"


def _is_alone(cell: _Cell, line: list[_Cell]) -> bool:
    others = [abs(each.value) for each in line if each.written.place != cell.written.place and each.value]
    if len(others) < 2 or len(line) > 200:
        return False
    spread = max(others) / min(others)
    return min(_times(cell.value, other) for other in others) >= max(_ALONE + 1, spread**2)


def _off_the_trend(line: list[_Cell]) -> list[int]:
    """Of neighbours that could each be the odd one, the one that is furthest from where the others would put it."""
    scores = [_oddness(line, n) for n in range(len(line))] if len(line) > 2 else []
    return [n for n, score in enumerate(scores) if score and score == max(scores[max(n - 2, 0) : n + 3])]


def _oddness(line: list[_Cell], n: int) -> float:
    start = min(max(n - 2, 0), max(len(line) - 5, 0))
    window = line[start : start + 5]
    cell, rest = line[n], [each for each in window if each is not line[n]]
    values = [each.value for each in rest]
    beside = [each.value for each in line[max(n - 1, 0) : n + 2] if each is not cell]
    if not cell.value or not _is_monotonic(values):
        apart = min(_times(cell.value, value) for value in values)
        return apart if apart > _ALONE else 0.0
    nearest = min(beside, key=lambda value: abs(value - cell.value))
    jump = math.inf if nearest * cell.value < 0 else _times(cell.value, nearest)
    last_digit = 10.0 ** -len(cell.written.text.partition(".")[2])
    if not _is_monotonic([each.value for each in window]):
        # A short line that turns may have a true peak.
        least = _AGAINST_THE_TREND if len(rest) > 2 else 2
        if jump > least and abs(cell.value - nearest) > 1.5 * last_digit:
            return max(_times(cell.value, value) for value in beside) * jump
    elif len(beside) == 1 and math.isfinite(jump) and jump >= _ALONE:
        # An end that goes on in the same direction, but far faster than the keys or the other cells do.
        neighbour = line[1 if n == 0 else -2]
        pace = max(_times(cell.position, neighbour.position), *(_times(a, b) for a, b in pairwise(values)))
        if jump > pace**2:
            return jump
    return 0.0
