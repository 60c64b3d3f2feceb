"""Shapes as SVG, one picture for each view, to one scale in both directions."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from markupsafe import Markup

from masonrules.engine.calculation import Calculation
from masonrules.sheet.pens import KEYED, SIZE, Canvas, text_width
from masonrules.sheet.plot import plot
from masonrules.sheet.printable import printable
from masonrules.sheet.svg import INK, QUIET, Picture, Point, element, path, picture

_WIDEST, _TALLEST = 300, 210  # of what is to scale, in px
_SLENDER = 400  # the width allowed to a long, low view
_MOST_COPIES = 120
_TIER = 19
_NOT_TO_SCALE = ("dimension", "load", "force", "side-force", "text")


class _Shape(NamedTuple):
    closed: bool
    round: bool
    style: str
    label: str
    points: tuple[Point, ...]
    weight: float | None


class _Extent(NamedTuple):
    """Of a dimension: its axis, whether it is on the right or the lower side, and its ends."""

    along: int
    far: bool
    low: float
    high: float


def sketches(result: Calculation) -> list[Markup]:
    return [Markup(printable(each.svg)) for each in pictures(result.trace.shapes)]


def pictures(shapes: Iterable[Mapping[str, Any]], zoom: float = 1) -> list[Picture]:
    views: dict[str, list[_Shape]] = {}
    plots: dict[str, list[Mapping[str, Any]]] = {}
    for shape in shapes:
        if "axes" in shape:
            plots.setdefault(shape["view"], []).append(shape)
        else:
            views.setdefault(shape["view"], []).extend(_copies(shape))
    drawn = [_draw(title, list(dict.fromkeys(found)), zoom) for title, found in views.items()]
    drawn += [plot(title, series) for title, series in plots.items()]
    return [each for each in drawn if each]


def _copies(shape: Mapping[str, Any]) -> Iterator[_Shape]:
    kind = shape["shape"]
    if kind in ("rectangle", "circle"):
        wide, high = (shape["diameter"],) * 2 if kind == "circle" else (shape["width"], shape["height"])
        x, y = (shape["x"] - wide / 2, shape["y"] - high / 2) if kind == "circle" else (shape["x"], shape["y"])
        points = [(x, y), (x + wide, y), (x + wide, y + high), (x, y + high)] if wide > 0 and high > 0 else []
    elif kind == "point":
        points = [(shape["x"], shape["y"])]
    else:
        points = [(shape[f"x{n}"], shape[f"y{n}"]) for n in range(1, 5) if f"x{n}" in shape]
    if not points or not all(math.isfinite(x + y) for x, y in points):
        return
    step, count = (shape.get("every_x", 0), shape.get("every_y", 0)), 1
    if "until" in shape and max(step) > 0:
        axis = 0 if step[0] > 0 else 1
        room = shape["until"] - max(point[axis] for point in points)
        count = int(min(max(room / step[axis] + 1 + 1e-6, 1), _MOST_COPIES))
    closed, label = kind not in ("line", "point"), shape.get("label", "")
    for n in range(count):
        moved = tuple((x + n * step[0], y + n * step[1]) for x, y in points)
        yield _Shape(closed, kind == "circle", shape.get("style", ""), label, moved, shape.get("weight"))


def _draw(title: str, shapes: list[_Shape], zoom: float) -> Picture | None:
    solid = [point for shape in shapes if shape.style not in _NOT_TO_SCALE for point in shape.points]
    if not solid:
        return None
    xs, ys = zip(*solid, strict=True)
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    if not 1e-6 < max(wide, high) < 1e12:
        return None
    scale = zoom / max(wide / (_SLENDER if wide > 3 * high and zoom == 1 else _WIDEST), high / _TALLEST)
    canvas, left, top = Canvas(wide * scale, high * scale), min(xs), max(ys)
    placed = [
        shape._replace(points=tuple(((x - left) * scale, (top - y) * scale) for x, y in shape.points))
        for shape in shapes
    ]
    keyed: dict[tuple[str, str], _Shape] = {}
    for shape in sorted(placed, key=_layer):
        if shape.style != "dimension" and (meaning := _paint(canvas, shape)):
            keyed.setdefault((shape.style, meaning), shape)
    _dimensions(canvas, [shape for shape in placed if shape.style == "dimension" and len(shape.points) == 2])
    _key(canvas, keyed)
    x, y, right, bottom = canvas.bounds
    group = element("g", Markup().join([*canvas.parts, *canvas.texts]), transform=f"translate({4 - x:.1f} {4 - y:.1f})")
    return Picture(
        title[:1].upper() + title[1:], picture(right - x + 8, bottom - y + 8, title, [group], SIZE), right - x + 8
    )


def _layer(shape: _Shape) -> float:
    """An opening hides the steel that it cuts, a tint lies over what is solid, and lettering goes over everything."""
    if shape.style in _NOT_TO_SCALE:
        return 5 if shape.style == "load" else 4
    return {"steel": 1, "guide": 1, "opening": 2, "zone": 0.5}.get(shape.style, 0 if shape.closed else 3)


def _paint(canvas: Canvas, shape: _Shape) -> str:
    """Gives what the key must say of it."""
    style, points, label = shape.style, shape.points, shape.label
    if shape.closed:
        canvas.fill(points, style, shape.round)
        upright = (
            not shape.round and len(points) == 4 and all(len(set(axis)) == 2 for axis in zip(*points, strict=True))
        )
        return "" if upright and canvas.text_within(points, label) else label
    if len(points) == 1:
        if style in ("force", "side-force"):
            canvas.force(points[0], label, style == "side-force")
        elif style == "support":
            canvas.pivot(points[0])
            return label
        else:
            canvas.text(points[0], label, halo=True)
        return ""
    if math.dist(*points) == 0:
        return ""
    if style == "load":
        canvas.load(points[0], points[1], label)
        return ""
    canvas.line(points[0], points[1], style, shape.weight)
    if label and shape.weight is not None:
        canvas.tag(points[0], points[1], label)
    return (label if shape.weight is None else "") or KEYED.get(style, "")


def _extent(shape: _Shape, centre: Point) -> _Extent:
    first, second = shape.points
    along = 0 if abs(first[0] - second[0]) >= abs(first[1] - second[1]) else 1
    low, high = sorted((first[along], second[along]))
    return _Extent(along, (first[1 - along] + second[1 - along]) / 2 >= centre[1 - along], low, high)


def _label_span(shape: _Shape, own: _Extent, others: Iterable[_Extent]) -> tuple[float, float]:
    """A label too long for its line overhangs both ends, or only the one that has no neighbour."""
    overhang = max(text_width(shape.label) + 4 - (own.high - own.low), 0)
    beside = [each for each in others if (each.along, each.far) == (own.along, own.far)]
    before = any(own.low - overhang - 12 < each.high <= own.low + 0.01 for each in beside)
    after = any(own.high - 0.01 <= each.low < own.high + overhang + 12 for each in beside)
    share = 0.5 if before == after else float(after)
    return own.low - share * overhang + 0.1, own.high + (1 - share) * overhang - 0.1


def _dimensions(canvas: Canvas, shapes: list[_Shape]) -> None:
    """Each stands clear of the drawing on the nearer side, the shortest innermost."""
    edges = canvas.bounds
    taken: dict[tuple[int, int, int], list[tuple[float, float]]] = {}
    extents = {shape: _extent(shape, canvas.centre) for shape in sorted(shapes, key=lambda it: math.dist(*it.points))}
    extents = {shape: extent for shape, extent in extents.items() if extent.high - extent.low >= 0.01}
    for shape, extent in extents.items():
        along, far, low, high = extent
        across, span, tier = 1 - along, _label_span(shape, extent, extents.values()), 0
        while any(start < span[1] and span[0] < end for start, end in taken.get((along, far, tier), [])):
            tier += 1
        # A label too long for its line goes outside the witness lines, and so into the next tier.
        beyond = far and span[1] - span[0] > high - low + 2
        for each in range(tier, tier + 1 + beyond):
            taken.setdefault((along, far, each), []).append(span)
        level = edges[across + 2] + _TIER * (tier + 1) if far else edges[across] - _TIER * (tier + 0.55)
        outwards = 1 if far else -1

        def at(distance: float, offset: float, along: int = along) -> Point:
            return (offset, distance) if along else (distance, offset)

        witnesses = [
            [at(end[along], end[across] + 3 * outwards), at(end[along], level + 3 * outwards)] for end in shape.points
        ]
        canvas.add(path(witnesses, stroke=QUIET, stroke_width=0.4), [end for _, end in witnesses])
        ticks = [[at(end - 2.5, level + 2.5), at(end + 2.5, level - 2.5)] for end in (low, high)]
        canvas.add(path([[at(low, level), at(high, level)], *ticks], stroke=INK, stroke_width=0.7), [])
        canvas.text(at(sum(span) / 2, level + (10 if beyond else -8.5)), shape.label, upright=bool(along), halo=True)


def _key(canvas: Canvas, keyed: dict[tuple[str, str], _Shape]) -> None:
    left, _, right, bottom = canvas.bounds
    rooms = {entry: 34 + text_width(entry[1]) for entry in keyed}
    left = min(left, (left + right - max(rooms.values(), default=0)) / 2)
    x, y = left, bottom + 16
    for (style, meaning), shape in keyed.items():
        if x > left and x + rooms[style, meaning] > right:
            x, y = left, y + 16
        if shape.closed:
            start, end = (x + 9, x + 15) if shape.round else (x + 4, x + 22)
            half = 3 if shape.round else 4.5
            canvas.fill([(start, y + half), (end, y + half), (end, y - half), (start, y - half)], style, shape.round)
        elif len(shape.points) == 1:
            canvas.pivot((x + 12, y - 5))
        else:
            canvas.line((x, y - 1), (x + 22, y - 1), style)
        canvas.text((x + 27, y), meaning, anchor="start")
        x += rooms[style, meaning]
