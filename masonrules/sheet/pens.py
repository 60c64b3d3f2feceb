"""The styles of a sketch, and the marks that are drawn at a fixed size. Lengths are in px, with y downwards."""

import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from masonrules.sheet.notation import NOTHING, Box, symbol
from masonrules.sheet.svg import INK, QUIET, Point, element, path

SIZE = 11.5  # of text
_STEEL, _LOAD, _YIELD = "#b3261e", "#0b5cad", "#c2500a"
_LONGEST_LABEL = 80


class Pen(NamedTuple):
    colour: str = INK
    width: float = 0.9
    dashes: str = "none"
    hatching: int = 0  # 1 for strokes along the outside, 2 for crosses
    meaning: str = ""  # for the key, where the line has no label


_PENS = {
    "free": Pen(INK, 0.9, "5 3", meaning="free edge"),
    "simple": Pen(INK, 1.4, hatching=1, meaning="simply supported"),
    "fixed": Pen(INK, 2.2, hatching=2, meaning="fixed or continuous"),
    "partly-fixed": Pen(INK, 2.2, "7 3", hatching=2, meaning="partly fixed"),
    "support": Pen("#39424c", 3.6, meaning="line of support"),
    "steel": Pen(_STEEL, 1.3, meaning="reinforcement"),
    "guide": Pen(QUIET, 0.7, "8 2 1.5 2"),
    "sagging": Pen(_YIELD, 1.8, meaning="sagging yield line"),
    "hogging": Pen(_LOAD, 1.8, "5 3", meaning="hogging yield line"),
}
KEYED = {style: pen.meaning for style, pen in _PENS.items()}
_FILLS = {"masonry": "#f1e3d3", "concrete": "#c9ced4", "support": "#e2e5e9", "opening": "#fff", "steel": _STEEL}


def text_width(text: str) -> float:
    return 0.53 * SIZE * min(len(text), _LONGEST_LABEL)


def _half_size(label: str, upright: bool) -> Point:
    return (SIZE * 0.6, text_width(label) / 2) if upright else (text_width(label) / 2, SIZE * 0.6)


def _spans(box: Box) -> Markup:
    if box.kind == "letter":
        return element("tspan", box.text, font_style="italic")
    if box.kind != "script":
        return escape(box.text) + Markup().join(map(_spans, box.parts))
    base, below, above = box.parts
    lowered = element("tspan", below.text, dy=2.5, font_size=0.75 * SIZE) + element("tspan", "\u200a", dy=-2.5)
    return _spans(base) + _spans(above) + (Markup() if below is NOTHING else lowered)


def _lettered(label: str) -> Markup:
    """A name before " = " is set as its symbol."""
    words = (label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…").split(" ")
    is_symbol = [
        after == "=" and symbol(word).kind != "words" for word, after in zip(words, [*words[1:], ""], strict=True)
    ]
    return Markup(" ").join(
        _spans(symbol(word)) if found else word for word, found in zip(words, is_symbol, strict=True)
    )


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


class Canvas:
    """`bounds` (left, top, right, bottom) grows to hold all that is drawn, so that nothing is cropped."""

    def __init__(self, width: float, height: float) -> None:
        self.centre = (width / 2, height / 2)
        self.bounds = (0.0, 0.0, width, height)
        self.parts: list[Markup] = []
        self.texts: list[Markup] = []
        self._lettering: list[tuple[Point, Point]] = []  # the centre and the half size of each text

    def add(self, part: Markup, points: Iterable[Point]) -> None:
        self.parts.append(part)
        xs, ys = zip(self.bounds[:2], self.bounds[2:], *points, strict=True)
        self.bounds = (min(xs), min(ys), max(xs), max(ys))

    def text(
        self,
        at: Point,
        label: str,
        upright: bool = False,
        anchor: str = "middle",
        halo: bool = False,
        colour: str = INK,
    ) -> None:
        if not label:
            return
        half = _half_size(label, upright)
        x, y = at[0] + (half[0] if anchor == "start" else 0), at[1]
        self._lettering.append(((x, y), half))
        self.add(Markup(), [(x - half[0], y - half[1]), (x + half[0], y + half[1])])
        placed = f"translate({at[0]:.1f} {at[1]:.1f})" + (" rotate(-90)" if upright else "")
        setting = {"y": SIZE * 0.33, "transform": placed, "text_anchor": anchor}
        if halo:
            white = {"fill": "#fff", "stroke": "#fff", "stroke_width": 3, "stroke_linejoin": "round"}
            self.texts.insert(0, element("text", _lettered(label), **setting, **white, aria_hidden="true"))
        self.texts.append(element("text", _lettered(label), **setting, fill=colour))

    def _is_clear(self, at: Point, half: Point) -> bool:
        return not any(
            all(abs(at[n] - other[n]) < half[n] + size[n] for n in (0, 1)) for other, size in self._lettering
        )

    def text_within(self, points: Sequence[Point], label: str) -> bool:
        """Whether it fitted."""
        xs, ys = zip(*points, strict=True)
        wide, high, x, y = max(xs) - min(xs), max(ys) - min(ys), sum(xs) / len(xs), sum(ys) / len(ys)
        held = re.sub(r"(?<=\d) (?=[a-zA-Z])", "\xa0", label)  # a number stays with its unit
        lines = textwrap.wrap(held, max(int(wide / text_width("x")), 1), break_long_words=False)
        if len(lines) * SIZE <= min(high, 3 * SIZE) and all(text_width(line) <= wide for line in lines):
            for index, line in enumerate(lines):
                self.text((x, y + (index - (len(lines) - 1) / 2) * SIZE * 1.1), line.replace("\xa0", " "))
        elif text_width(label) <= high and wide >= SIZE and self._is_clear((x, y), _half_size(label, True)):
            self.text((x, y), label, upright=True)
        else:
            return not label
        return True

    def tag(self, start: Point, end: Point, label: str) -> None:
        """A number on a line, moved along it or aside where another is in the way."""
        half = (text_width(label) / 2 + 4, SIZE * 0.4)
        along, out = self._directions(start, end)
        places = [_moved(start, along, math.dist(start, end) * share) for share in (0.5, 0.25, 0.75)]
        places += [_moved(places[0], out, aside) for aside in (-13, 13, -24)]
        self.text(next((place for place in places if self._is_clear(place, half)), places[0]), label, halo=True)

    def fill(self, points: Sequence[Point], style: str, is_round: bool) -> None:
        pen = _PENS["guide"] if style == "guide" else Pen(_STEEL if style == "steel" else INK, 0.8)
        paint = {"fill": _FILLS.get(style, "none"), "stroke": pen.colour, "stroke_width": pen.width}
        if style == "zone":
            paint = {"fill": _LOAD, "fill_opacity": 0.14, "stroke": _LOAD, "stroke_width": 0.7}
        if style == "blank":
            paint = {"fill": "none"}
        if is_round:
            (left, bottom), _, (right, top), _ = points
            radius = max((right - left) / 2, 1.6)
            self.add(element("circle", cx=(left + right) / 2, cy=(top + bottom) / 2, r=radius, **paint), points)
        else:
            self.add(path([[*points, *points[:2]]], stroke_dasharray=pen.dashes, **paint), points)

    def _directions(self, start: Point, end: Point) -> tuple[Point, Point]:
        """Along a line, and square to it away from the middle of the view."""
        length = math.dist(start, end)
        along = ((end[0] - start[0]) / length, (end[1] - start[1]) / length)
        side = along[1] * (start[0] - self.centre[0]) - along[0] * (start[1] - self.centre[1])
        return along, (along[1], -along[0]) if side >= 0 else (-along[1], along[0])

    def line(self, start: Point, end: Point, style: str, weight: float | None = None) -> None:
        pen = _PENS.get(style, Pen())
        along, out = self._directions(start, end)
        if style in ("free", "hogging"):  # its dashes must show on the outline or the support beneath
            self.add(path([[start, end]], stroke="#fff", stroke_width=pen.width + 0.5), [])
        strokes = []
        for n in range(int(math.dist(start, end) / 6) if pen.hatching else 0):
            for near, far in ((0, 6), (6, 0))[: pen.hatching]:
                strokes.append([_moved(start, along, 6 * n + near), _moved(_moved(start, along, 6 * n + far), out, 6)])
        self.add(path(strokes, stroke=pen.colour, stroke_width=0.6), [tip for _, tip in strokes])
        width = pen.width if weight is None else 0.35 + (pen.width - 0.1) * weight
        self.add(path([[start, end]], stroke=pen.colour, stroke_width=width, stroke_dasharray=pen.dashes), [start, end])

    def _arrow(self, tip: Point, out: Point, length: float, size: float) -> None:
        tail, neck = _moved(tip, out, length), _moved(tip, out, 2.6 * size)
        head = [tip, *(_moved(neck, (out[1], -out[0]), side) for side in (size, -size))]
        self.add(path([[tail, neck]], stroke=_LOAD, stroke_width=size / 2.4) + path([head], fill=_LOAD), [tail, *head])

    def _label_beyond(self, places: list[Point], out: Point, label: str) -> Point:
        """Put a label at the first clear place, or else further out, and say where its near side is."""
        upright = abs(out[0]) > abs(out[1])
        half = _half_size(label, upright)
        at = next((place for place in places if self._is_clear(_moved(place, out, 8), half)), places[0])
        while not self._is_clear(_moved(at, out, 8), half):
            at = _moved(at, out, 5)
        self.text(_moved(at, out, 8), label, upright, halo=True, colour=_LOAD)
        return at

    def load(self, start: Point, end: Point, label: str) -> None:
        along, out = self._directions(start, end)
        length = math.dist(start, end)
        count = max(1, round(length / 18))
        for n in range(count + 1):
            self._arrow(_moved(start, along, length * n / count), out, 16, 2)
        self.add(path([[_moved(start, out, 16), _moved(end, out, 16)]], stroke=_LOAD, stroke_width=0.8), [])
        places = [_moved(_moved(start, along, length * share), out, 17) for share in (0.5, 0.22, 0.78)]
        self._label_beyond(places, out, label)

    def force(self, tip: Point, label: str, sideways: bool = False) -> None:
        out = (-1.0, 0.0) if sideways else (0.0, -1.0)
        length = math.dist(tip, self._label_beyond([_moved(tip, out, 34)], out, label))
        self._arrow(tip, out, length, 3.2)
        self._lettering.append((_moved(tip, out, length / 2), (length / 2, 2) if sideways else (2, length / 2)))

    def pivot(self, at: Point) -> None:
        x, y = at
        corners = [at, (x + 6, y + 10), (x - 6, y + 10), at]
        self.add(
            path([corners, [(x - 9, y + 10), (x + 9, y + 10)]], stroke=INK, fill="#fff"), [(x - 9, y), (x + 9, y + 10)]
        )
