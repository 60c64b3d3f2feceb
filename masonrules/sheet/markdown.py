"""A sheet as Markdown, with its mathematics in TeX between dollar signs."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from masonrules.sheet.formats import Sheet
from masonrules.sheet.job import Image
from masonrules.sheet.markdown_text import escape, table
from masonrules.sheet.notation import GREEK, NOTHING, TEXT_KINDS, Box
from masonrules.sheet.outline import FULL_BAR, Contents, Rating
from masonrules.sheet.svg import Picture
from masonrules.sheet.text import printable
from masonrules.sheet.working import Entry, Table

_BLOCKS = 10  # in the bar of a utilisation of 1
_COMMANDS = {"×": "times", "≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "|": "vert", "′": "prime"}
_COMMANDS |= {"⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil", "√": "surd"}
_COMMANDS |= {letter: name for name, letter in GREEK.items() if letter not in "ΑΒΕΖΗΙΚΜΝΡΤΧ"}
_SPELLINGS = {letter: f"\\{name} " for letter, name in _COMMANDS.items()} | {"−": "-", "%": "\\%"}
_SPELLINGS |= {"²": "^2", "³": "^3", "⁴": "^4", "°": "{}^\\circ ", " ": "\\ "}


def _spelt(text: str) -> str:
    return "".join(_SPELLINGS.get(letter, letter) for letter in re.sub(r"[\\{}$#&^_~`*\[\]\n]", " ", text))


def _tex(box: Box) -> str:
    parts = [_tex(part) for part in box.parts]
    match box.kind:
        case "words" | "function":
            return f"\\mathrm{{{_spelt(box.text)}}}"
        case "unit":
            return f"\\ \\mathrm{{{_spelt(box.text)}}}"
        case "sign":
            return f" {_spelt(box.text)} "
        case "mark" if box.text == "^":
            return "\\wedge "
        case "times":
            return " "
        case "fraction":
            return f"\\dfrac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return f"\\sqrt{{{''.join(parts)}}}"
        case "fence":
            return f"\\left{_spelt(box.text[0])}{''.join(parts)}\\right{_spelt(box.text[1])}"
        case "script":
            scripts = zip("_^", parts[1:], box.parts[1:], strict=True)
            return parts[0] + "".join(f"{mark}{{{tex}}}" for mark, tex, part in scripts if part is not NOTHING)
    return _spelt(box.text) + "".join(parts)


def line_markdown(boxes: Iterable[Box]) -> str:
    written = ""
    for kind, run in groupby(boxes, lambda box: box.kind if box.kind in TEXT_KINDS else "maths"):
        if kind == "maths":
            tex = " ".join("".join(map(_tex, run)).split()).rstrip("\\ ")
            # A dollar sign beside a digit or a letter is not read as the edge of a formula.
            written += f"{' ' if written[-1:].isalnum() else ''}${tex}$\0"
            continue
        text = "".join(box.text for box in run)
        core = {"strong": f"**{escape(text)}**", "code": f"`{text}`"}.get(kind) or escape(text)
        written += " " * text[:1].isspace() + core + " " * text[-1:].isspace()
    return " ".join(re.sub(r"\0(?=[\w*])", " ", written).replace("\0", "").split())


def _tables(tables: Iterable[Table]) -> Iterator[str]:
    for each in tables:
        rows = [[line_markdown(cell) for cell in row] for row in each.rows]
        yield "\n".join(table([escape(text) for text in each.header], rows, each.right))


def _ratings(header: list[str], ratings: Iterable[Rating], right: set[int]) -> str:
    def bar(rating: Rating) -> str:
        filled = round((rating.bar or 0) * FULL_BAR * _BLOCKS)
        return "" if rating.bar is None else ("█" * filled).ljust(_BLOCKS, "░")

    rows = [[*map(escape, each.cells), each.ratio, bar(each), each.word] for each in ratings]
    return "\n".join(table([*header, "Utilisation", "", "Verdict"], rows, {*right, len(header)}))


class _Writer:
    """Yields paragraphs. Images are kept for the end, so that the text can be read as it is."""

    def __init__(self) -> None:
        self.images: list[Image] = []

    def image(self, title: str, image: Image) -> str:
        self.images.append(image)
        return f"![{escape(title).replace('[', '(').replace(']', ')')}][image-{len(self.images)}]"

    def figures(self, pictures: Iterable[Picture]) -> Iterator[str]:
        for picture in pictures:
            yield f"*{escape(picture.title)}*"
            yield self.image(picture.title, Image("svg", printable(picture.svg).encode()))

    def sheet(self, sheet: Sheet) -> Iterator[str]:
        if sheet.logo:
            yield self.image("Logo", sheet.logo)
        yield "\n".join(table(list(sheet.header), [[escape(text) for text in sheet.header.values()]]))
        yield from (f"> {escape(notice)}" for notice in sheet.notices)
        if len(sheet.elements) > 1:
            yield "# Summary"
            yield _ratings(["Element", "Code", "Check"], (each.rating for each in sheet.elements), set())
        for element in sheet.elements:
            yield from self.element(element)
        yield from (f"[image-{number}]: {image.uri}" for number, image in enumerate(self.images, 1))

    def element(self, it: Contents) -> Iterator[str]:
        yield from (f"# {escape(it.title)}", escape(it.subtitle))
        yield f"**{it.rating.word}**" + (f": {escape(it.verdict_line)}" if it.verdict_line else "")
        yield "\n".join(f"- {line_markdown(reason)}" for reason in it.reasons)
        if it.verifications:
            yield _ratings(["Verification", "Clause", "Demand", "Limit"], it.verifications, {2, 3})
        yield from (*_tables(it.reported), *self.figures(it.pictures), "## Inputs", *_tables(it.inputs))
        yield f"## {it.heading}" if it.entries else ""
        for entry in it.entries:
            yield from self.entry(entry)
        for heading, lines in it.closing.items():
            yield from (f"## {heading}", "\n".join(f"- {line_markdown(line)}" for line in lines) or "None.")

    def entry(self, entry: Entry) -> Iterator[str]:
        title = escape(f"{entry.number}. {entry.title}" + (f" [{entry.item}]" if entry.item else ""))
        cited = escape(f"{', '.join(filter(None, (entry.document, entry.clause)))}; {entry.basis}".lstrip("; "))
        yield f"{title}: **{escape(entry.answer)}** ({cited})" if entry.answer else f"**{title}** ({cited})"
        yield from (line_markdown(entry.case), *self.figures(entry.pictures), *_tables(entry.tables))
        for equation in entry.equations:
            yield line_markdown([*equation.left, *equation.lines[0]])
            yield from map(line_markdown, equation.lines[1:])
        yield f"**{entry.conclusion}**" if entry.conclusion else ""
        yield from map(line_markdown, entry.remarks)


def write(sheet: Sheet) -> str:
    return printable("\n\n".join(filter(None, _Writer().sheet(sheet)))) + "\n"
