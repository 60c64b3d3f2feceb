"""A report of headings, paragraphs, lists and tables, as text, Markdown or HTML. All its text stays text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from masonrules.sheet import markdown_text
from masonrules.sheet.printable import printable
from masonrules.sheet.text import WIDTH, columns, wrapped


class Heading(NamedTuple):
    text: str
    level: int = 2  # the report's title is level 1


class Paragraph(NamedTuple):
    text: str
    tone: str = ""  # a verdict, or "quiet"


class Bullets(NamedTuple):
    items: Sequence[str]


class Verbatim(NamedTuple):
    text: str
    language: str = ""  # for Markdown's highlighting
    folded: str = ""  # in HTML, the words that open it


class Cell(NamedTuple):
    text: str
    tone: str = ""
    mark: str = ""  # refers to a note below the table


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str | Cell]]
    right: Sequence[int] = ()  # the columns that hold numbers
    caption: str = ""


class Figure(NamedTuple):
    """SVG or HTML that the program made. Only HTML shows it."""

    svg: str
    caption: str = ""


Block = Heading | Paragraph | Bullets | Verbatim | Table | Figure


class Report(NamedTuple):
    title: str
    blocks: Sequence[Block]
    project: Mapping[str, str] | None = None


def render(report: Report, form: str) -> str:
    """`form` is text, md or html."""
    if form == "html":
        from markupsafe import Markup

        from masonrules.sheet.page import page

        return page(report.title, Markup(fragment(report)), stylesheet())
    write = _markdown if form == "md" else _text
    return printable("\n\n".join("\n".join(lines) for block in _blocks(report) if (lines := [*write(block)]))) + "\n"


def listed(title: str, items: Sequence[str], level: int = 3) -> list[Block]:
    """A headed list, or nothing where it has no items."""
    return [Heading(title, level), Bullets(items)] if items else []


def _blocks(report: Report) -> list[Block]:
    job = [f"{key.capitalize()}: {value}" for key, value in (report.project or {}).items() if key != "logo"]
    return [Heading(report.title, 1), *([Paragraph("; ".join(job), "quiet")] if job else []), *report.blocks]


def _cells(table: Table) -> list[list[Cell]]:
    return [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in table.rows]


def _text(block: Block) -> Iterator[str]:
    match block:
        case Heading(text, level):
            text = " ".join(text.split())
            yield from (text, ("=" if level < 3 else "-") * min(len(text), WIDTH))
        case Paragraph(text):
            yield from wrapped(text, "")
        case Bullets(items):
            yield from (line for item in items for line in wrapped(item, "  - "))
        case Verbatim(text):
            yield from (f"    {line}".rstrip() for line in text.splitlines())
        case Table(header, _, right, caption):
            cells = _cells(block)
            # Marks are padded with a character that survives `columns`, so that the numbers stay aligned.
            widths = [max(len(cell.mark) for cell in column) for column in zip(*cells, strict=True)]
            rows = [
                [f"{cell.text}\0{cell.mark:\0<{widths[n]}}" if widths[n] else cell.text for n, cell in enumerate(row)]
                for row in ([*map(Cell, header)], *cells)
                if cells
            ]
            yield from wrapped(caption, "  ")
            yield from (line.replace("\0", " ").rstrip() for line in columns(rows, set(right)))


def _markdown(block: Block) -> Iterator[str]:
    match block:
        case Heading(text, level):
            yield f"{'#' * level} {markdown_text.escape(text)}"
        case Paragraph(text, tone):
            yield f"**{markdown_text.escape(text)}**" if tone not in ("", "quiet") else markdown_text.escape(text)
        case Bullets(items):
            yield from (f"- {markdown_text.escape(item)}" for item in items)
        case Verbatim(text, language):
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
            yield from (fence + language, *text.splitlines(), fence)
        case Table(header, _, right, caption):
            yield from (markdown_text.escape(caption), "") if caption else ()
            rows = [[markdown_text.escape(f"{cell.text} {cell.mark}") for cell in row] for row in _cells(block)]
            yield from markdown_text.table([*map(markdown_text.escape, header)], rows, right)


def fragment(report: Report) -> str:
    """HTML to stand in a page that holds the stylesheet of pages, and `stylesheet()`."""
    return '<article class="masonrules report">\n' + "\n".join(map(_html, _blocks(report))) + "\n</article>"


def stylesheet() -> str:
    return (Path(__file__).parent / "templates" / "report.css").read_text(encoding="utf-8")


def _tag(name: str, content: str, *classes: str) -> str:
    named = " ".join(filter(None, classes))
    return f'<{name} class="{escape(named)}">{content}</{name}>' if named else f"<{name}>{content}</{name}>"


def _html(block: Block) -> str:
    match block:
        case Heading(text, level):
            return _tag(f"h{level}", escape(text))
        case Paragraph(text, tone):
            return _tag("p", escape(text), tone)
        case Bullets(items):
            return _tag("ul", "".join(_tag("li", escape(item)) for item in items))
        case Verbatim(text, _, folded):
            shown = _tag("pre", escape(text))
            return _tag("details", _tag("summary", escape(folded)) + shown) if folded else shown
        case Figure(svg, caption):
            return _tag("figure", svg + (caption and _tag("figcaption", escape(caption), "quiet")))
        case Table(header, _, right, caption):

            def row(name: str, cells: Sequence[Cell]) -> str:
                texts = [escape(cell.text) + (cell.mark and _tag("sup", escape(cell.mark))) for cell in cells]
                tags = (_tag(name, texts[n], each.tone, "number" if n in right else "") for n, each in enumerate(cells))
                return _tag("tr", "".join(tags))

            head = (caption and _tag("caption", escape(caption))) + _tag("thead", row("th", [*map(Cell, header)]))
            body = _tag("tbody", "\n".join(row("td", cells) for cells in _cells(block)))
            return _tag("div", _tag("table", head + body), "scroll")
