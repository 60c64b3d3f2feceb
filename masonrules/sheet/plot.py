"""The series of one plot as SVG: curves, and numbered points with a key."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from markupsafe import Markup

from masonrules.language.quantities import in_unit
from masonrules.language.units import pretty_unit
from masonrules.sheet.chart import Axes, curve, ticks
from masonrules.sheet.pens import SIZE, text_width
from masonrules.sheet.svg import INK, QUIET, Picture, Point, element, path, picture

_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 330, 10, 200
_KEY, _ROW = _RIGHT + 26, 14  # where the key starts, and the height of its lines
_CROWDED = 11  # points nearer than this share one label
_SMALL = SIZE - 1.5

_Box = tuple[float, float, float, float]  # left, top, right, bottom


def plot(title: str, series: Sequence[Mapping[str, Any]]) -> Picture | None:
    axes = series[0]["axes"]
    curves: dict[str, list[Point]] = {}
    marks: dict[tuple[str, Point], None] = {}
    for each in series:
        point = (in_unit(each["x"], axes["x"]["unit"]), in_unit(each["y"], axes["y"]["unit"]))
        if not math.isfinite(sum(point)):
            continue
        if each["shape"] == "curve":
            curves.setdefault(each["label"], []).append(point)
        else:
            marks[each["label"], point] = None
    points = [*(point for stroke in curves.values() for point in stroke), *(point for _, point in marks)]
    if not points:
        return None
    across, up = (ticks(min(0, *values), max(0, *values), 4) for values in zip(*points, strict=True))
    frame = Axes(across, up, (_LEFT, _RIGHT, _TOP, _BOTTOM))
    parts = list(frame.draw(_titled(axes["x"]), _titled(axes["y"])))
    key: list[tuple[Markup, str]] = []
    for index, (label, stroke) in enumerate(curves.items()):
        parts.append(curve(index, [[frame.at(*point) for point in stroke]], []))
        key += [(curve(index, [[(-18, -4), (0, -4)]], []), label)] if label else []
    parts += _numbered([frame.at(*point) for _, point in marks])
    key += [(element("text", str(n), text_anchor="end"), label) for n, (label, _) in enumerate(marks, 1) if label]
    for row, (sample, label) in enumerate(key):
        line = sample + element("text", label, x=6)
        parts.append(element("g", line, transform=f"translate({_KEY + 6} {_TOP + 10 + _ROW * row})"))
    width = _KEY + 16 + max((text_width(label) for _, label in key), default=0)
    height = max(_BOTTOM + 44, _TOP + 6 + _ROW * len(key))
    return Picture(title, picture(width, height, title, parts, SIZE), width)


def _titled(axis: Mapping[str, str]) -> str:
    return f"{axis['title']} ({pretty_unit(axis['unit'])})" if axis["unit"] else axis["title"]


def _numbered(points: list[Point]) -> Iterator[Markup]:
    crowds: dict[Point, list[int]] = {}
    for number, point in enumerate(points, 1):
        yield element("circle", cx=point[0], cy=point[1], r=2.4, fill=INK)
        crowds.setdefault(next((at for at in crowds if math.dist(at, point) < _CROWDED), point), []).append(number)
    taken = [(x - 2.4, y - 2.4, x + 2.4, y + 2.4) for x, y in points]
    for point, numbers in crowds.items():
        label = _in_runs(numbers)
        places = _places(point, 0.5 * _SMALL * len(label))
        left, top, right, bottom = box = min(places, key=lambda place: sum(_overlap(place, each) for each in taken))
        taken.append(box)
        nearest = (min(max(point[0], left), right), min(max(point[1], top), bottom))
        if math.dist(point, nearest) > _CROWDED:
            yield path([[point, nearest]], stroke=QUIET, stroke_width=0.5)
        yield element("text", label, x=left, y=bottom - 2, font_size=_SMALL)


def _in_runs(numbers: list[int]) -> str:
    """As 1–4,6,7."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ",".join(f"{run[0]}–{run[-1]}" if run[2:] else ",".join(map(str, run)) for run in runs)


def _places(point: Point, width: float) -> Iterator[_Box]:
    """Where a label may stand within the frame, nearest first."""
    x, y = point
    for step in range(math.ceil((_BOTTOM - _TOP) / _ROW)):
        for top in (y - 1 - _SMALL - step * _ROW, y + 1 + step * _ROW):
            for wanted in (x + 5, x - 5 - width):
                left = max(min(wanted, _KEY - 14 - width), _LEFT + 2)
                if _TOP - _SMALL <= top <= _BOTTOM - _SMALL:
                    yield left, top, left + width, top + _SMALL


def _overlap(first: _Box, second: _Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]
