"""Small charts as inline SVG. Lines differ by marker and dash as well as by colour."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from markupsafe import Markup

from masonrules.language.quantities import format_number
from masonrules.sheet.svg import INK, QUIET, RULE, Point, element, path, picture

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 680, 64, 660, 16, 300
_FRAME = (_LEFT, _RIGHT, _TOP, _BOTTOM)
_COLOURS = ("#0b5cad", "#c2500a", "#1c6b3a", "#8a3ffc", "#b3261e", "#00747a", "#565e68")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")
_MARKERS = (12, 4, 3, 5, 6)  # corners
_BINS = 20


def ticks(low: float, high: float, about: int = 6, least_step: float = 0) -> list[float]:
    """Round numbers that span the range."""
    if high - low <= 1e-9 * abs(high):
        high = low + (abs(low) or 1)
    rough = max((high - low) / about, least_step)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough * (1 - 1e-9))
    return [round(n * step, 12) for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


class Axes:
    def __init__(self, across: list[float], up: list[float], frame: Sequence[float] = _FRAME) -> None:
        self.across, self.up = across, up
        self.left, self.right, self.top, self.bottom = frame

    def at(self, x: float, y: float) -> Point:
        return (
            self.left + (self.right - self.left) * (x - self.across[0]) / (self.across[-1] - self.across[0]),
            self.bottom - (self.bottom - self.top) * (y - self.up[0]) / (self.up[-1] - self.up[0]),
        )

    def draw(self, x_title: str, y_title: str, names: Sequence[str] = ()) -> Iterator[Markup]:
        for index, tick in enumerate(self.across):
            x = self.at(tick, 0)[0]
            label = (names[index : index + 1] or [""])[0] if names else format_number(tick)
            yield path([[(x, self.top), (x, self.bottom + 4)]], stroke=RULE, stroke_width=0.5)
            yield element("text", label, x=x, y=self.bottom + 17, text_anchor="middle", fill=QUIET)
        for tick in self.up:
            y = self.at(0, tick)[1]
            yield path([[(self.left - 4, y), (self.right, y)]], stroke=RULE, stroke_width=0.5)
            yield element("text", format_number(tick), x=self.left - 7, y=y + 4, text_anchor="end", fill=QUIET)
        yield path([[(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)]], stroke=INK)
        yield element("text", x_title, x=(self.left + self.right) / 2, y=self.bottom + 36, text_anchor="middle")
        turned = f"translate(14 {(self.top + self.bottom) / 2}) rotate(-90)"
        yield element("text", y_title, transform=turned, text_anchor="middle")


def curve(index: int, strokes: list[list[Point]], marked: list[Point]) -> Markup:
    colour, corners = _COLOURS[index % len(_COLOURS)], _MARKERS[index % len(_MARKERS)]
    angles = [math.tau * n / corners for n in range(corners)]
    markers = ([(x + 3.6 * math.sin(a), y - 3.6 * math.cos(a)) for a in angles] for x, y in marked)
    line = path(strokes, stroke=colour, stroke_width=1.6, stroke_dasharray=_DASHES[index % len(_DASHES)])
    return line + path(markers, fill=colour)


def line_chart(
    series: Mapping[str, Sequence[tuple[float, float | None]]], x_title: str, y_title: str, names: Sequence[str] = ()
) -> Markup:
    """A line for each series, broken where y is None. With `names`, x is an index into them. Empty without a point."""
    runs = {
        label: [
            [(x, y or 0.0) for x, y in run]
            for drawn, run in groupby(points, lambda point: point[1] is not None and math.isfinite(point[1]))
            if drawn
        ]
        for label, points in series.items()
    }
    points = [point for strokes in runs.values() for stroke in strokes for point in stroke]
    if not points:
        return Markup()
    xs, ys = zip(*points, strict=True)
    across = [float(n) for n in range(max(len(names), 2))] if names else ticks(min(xs), max(xs), 8)
    axes = Axes(across, ticks(min(0, *ys), max(0, *ys)))
    parts = list(axes.draw(x_title, y_title, names))
    x, y = float(_LEFT), _BOTTOM + 58.0
    for index, (label, strokes) in enumerate(runs.items()):
        placed = [[axes.at(*point) for point in stroke] for stroke in strokes]
        parts.append(curve(index, placed, [point for stroke in placed for point in stroke]))
        if label:
            room = 54 + 6.6 * len(label)
            x, y = (_LEFT, y + 18) if x > _LEFT and x + room > _WIDTH else (x, y)
            parts += [curve(index, [[(x, y), (x + 30, y)]], [(x + 15, y)]), element("text", label, x=x + 36, y=y + 4)]
            x += room
    return picture(_WIDTH, y + 12, f"{y_title} against {x_title}", parts, 12)


def histogram(values: Sequence[float], x_title: str, y_title: str = "Number", mark: float | None = None) -> Markup:
    """`mark` is drawn as a dashed upright line. Values that are not finite are left out. Empty without a value."""
    finite = [value for value in values if math.isfinite(value)]
    if not finite:
        return Markup()
    span = finite if mark is None else [*finite, mark]
    edges = ticks(min(span), max(span), _BINS)
    counts = [0] * (len(edges) - 1)
    for value in finite:
        counts[min(max(int((value - edges[0]) / (edges[1] - edges[0]) + 1e-9), 0), len(counts) - 1)] += 1
    axes = Axes(ticks(edges[0], edges[-1], 8), ticks(0, max(counts), least_step=1))
    parts = list(axes.draw(x_title, y_title))
    for low, high, count in zip(edges, edges[1:], counts, strict=False):
        (left, top), (right, bottom) = axes.at(low, count), axes.at(high, 0)
        tip = element("title", f"{format_number(low)} to {format_number(high)}: {count}")
        height = max(bottom - top, 2)  # one design among hundreds must still show
        size = {"x": left + 0.5, "y": bottom - height, "width": right - left - 1, "height": height}
        parts += [element("rect", tip, **size, fill=_COLOURS[0])] if count else []
    if mark is not None:
        x = axes.at(mark, 0)[0]
        parts.append(path([[(x, _TOP), (x, _BOTTOM)]], stroke=INK, stroke_width=1.4, stroke_dasharray="5 3"))
    return picture(_WIDTH, _BOTTOM + 46, f"{y_title} by {x_title}", parts, 12)
