"""A sheet as Markdown."""

from collections.abc import Iterable, Iterator

from masonrules.sheet.calculation import markdown as calculation
from masonrules.sheet.calculation.model import Drawing, Element
from masonrules.sheet.formats import Sheet
from masonrules.sheet.job import Image
from masonrules.sheet.markdown_text import escape, table
from masonrules.sheet.outline import Contents
from masonrules.sheet.printable import printable
from masonrules.sheet.svg import Picture
from masonrules.sheet.tex import line_markdown
from masonrules.sheet.working import Entry, Table


def _tables(tables: Iterable[Table]) -> Iterator[str]:
    for each in tables:
        rows = [[line_markdown(cell) for cell in row] for row in each.rows]
        yield "\n".join(table([escape(text) for text in each.header], rows, each.right))


class _Writer:
    """Yields paragraphs. Images are kept for the end, so that the text can be read as it is."""

    def __init__(self) -> None:
        self.images: list[Image] = []

    def image(self, title: str, image: Image) -> str:
        self.images.append(image)
        return f"![{escape(title).replace('[', '(').replace(']', ')')}][image-{len(self.images)}]"

    def figures(self, pictures: Iterable[Picture | Drawing]) -> Iterator[str]:
        for picture in pictures:
            yield f"*{escape(picture.title)}*"
            yield self.image(picture.title, Image("svg", printable(picture.svg).encode()))

    def sheet(self, sheet: Sheet) -> Iterator[str]:
        if sheet.logo:
            yield self.image("Logo", sheet.logo)
        yield "\n".join(table(list(sheet.header), [[escape(text) for text in sheet.header.values()]]))
        yield from (f"> {escape(notice)}" for notice in sheet.notices)
        if len(sheet.elements) > 1:
            yield "# Contents"
            yield calculation.ratings(["Element", "Code", "Check"], (each.rating for each in sheet.elements), set())
        yield from calculation.sections(sheet.notes, self.figures)
        for each in sheet.elements:
            yield from calculation.element(each, self.figures) if isinstance(each, Element) else self.element(each)
        yield escape(f"Calculated by {sheet.program}.")
        yield from (f"[image-{number}]: {image.uri}" for number, image in enumerate(self.images, 1))

    def element(self, it: Contents) -> Iterator[str]:
        yield from (f"# {escape(it.title)}", escape(it.subtitle))
        yield f"**{it.rating.word}**" + (f": {escape(it.verdict_line)}" if it.verdict_line else "")
        yield "\n".join(f"- {line_markdown(reason)}" for reason in it.reasons)
        if it.verifications:
            yield calculation.ratings(["Verification", "Clause", "Demand", "Limit"], it.verifications, {2, 3})
        yield from (*_tables(it.reported), *self.figures(it.pictures), "## Inputs", *_tables(it.inputs))
        yield "## Calculation" if it.entries else ""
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
