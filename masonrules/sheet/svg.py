"""SVG elements. They use attributes and no stylesheet or ids, so that they look the same wherever they are put."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup, escape

INK, QUIET, RULE = "#1a1d21", "#565e68", "#c9ced4"
FONT = "'Segoe UI', 'Helvetica Neue', 'Liberation Sans', Arial, 'Libertinus Serif', sans-serif"
Point = tuple[float, float]


class Picture(NamedTuple):
    title: str
    svg: Markup
    width: float


def _written(value: object) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else escape(value)


def element(tag: str, content: str = "", /, **attributes: object) -> Markup:
    """`stroke_width` stands for stroke-width. Content that is not Markup is escaped."""
    written = "".join(f' {name.replace("_", "-")}="{_written(value)}"' for name, value in attributes.items())
    return Markup(f"<{tag}{written}>{escape(content)}</{tag}>" if content else f"<{tag}{written}/>")


def path(strokes: Iterable[Iterable[Point]], /, **attributes: object) -> Markup:
    """Each stroke is a run of points."""
    drawn = "".join("M" + "L".join(f"{_written(x)} {_written(y)}" for x, y in stroke) for stroke in strokes)
    return element("path", d=drawn, **{"fill": "none", **attributes}) if drawn else Markup()


def picture(width: float, height: float, title: str, parts: Iterable[Markup], font_size: float = 11) -> Markup:
    return element(
        "svg",
        element("title", title) + Markup().join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {_written(width)} {_written(height)}",
        width=width,
        height=height,
        role="img",
        font_family=FONT,
        font_size=font_size,
        fill=INK,
    )
