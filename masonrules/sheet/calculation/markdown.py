"""A calculation as Markdown: paragraphs, with a table for each run of working."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import assert_never

from masonrules.sheet.calculation import model
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.markdown_text import escape, table
from masonrules.sheet.notation import Box, Line, words
from masonrules.sheet.tex import line_markdown

Draw = Callable[[Iterable[model.Drawing]], Iterable[str]]
_BLOCKS = 10  # in the bar of a utilisation of 1


def ratings(header: Iterable[str], rows: Iterable[model.Rating], right: set[int]) -> str:
    def bar(rating: model.Rating) -> str:
        filled = round((rating.bar or 0) * model.FULL_BAR * _BLOCKS)
        return "" if rating.bar is None else ("█" * filled).ljust(_BLOCKS, "░")

    header = list(header)
    cells = [[*map(escape, each.cells), each.ratio, bar(each), each.word] for each in rows]
    return "\n".join(table([*header, "Utilisation", "", "Verdict"], cells, {*right, len(header)}))


def _table(it: model.Table) -> Iterator[str]:
    """Markdown has no cell that spans columns, so the title of a group stands in its first."""
    titles = [each for title, span in it.groups for each in (title, *[""] * (span - 1))] or [""] * len(it.header)
    header = [
        line_markdown([words(title and f"{title}: "), *cell]) for title, cell in zip(titles, it.header, strict=True)
    ]
    yield "\n".join(table(header, ([*map(line_markdown, row)] for row in it.rows), it.right))


def _cited(clause: str, unconfirmed: bool) -> str:
    return escape(f"{clause} {UNCONFIRMED * unconfirmed}")


def _rows(step: model.Working) -> Iterator[list[str]]:
    for index, row in enumerate(step.rows):
        line: Line = [words(row.item and f"{row.item}: "), *(box for part in row.parts for box in part)]
        line += [words(" ("), *row.reason, words(")")] if row.reason else []
        line += [words(" "), Box("strong", row.conclusion)] if row.conclusion else []
        yield ["" if index else escape(step.title), line_markdown(line), _cited(row.clause, row.unconfirmed)]


def _block(block: model.Block, draw: Draw) -> Iterable[str]:
    match block:
        case model.Working():
            return _working([block])
        case model.Statement():
            cited = _cited(block.clause, block.unconfirmed)
            return [line_markdown(block.line) + (cited and f" ({cited})")]
        case model.Subheading():
            return [f"### {escape(block.text)}"]
        case model.Paragraph():
            return [line_markdown(block.line)]
        case model.Bullets():
            return ["\n".join(f"- {line_markdown(line)}" for line in block.lines)]
        case model.Values():
            rows = (
                [escape(each.title), line_markdown(each.symbol), line_markdown(each.value)] for each in block.values
            )
            return ["\n".join(table(["", "Symbol", "Value"], rows))]
        case model.Table():
            return _table(block)
        case model.Figure():
            return [*draw(block.drawings), *(_table(block.table) if block.table else ())]
    assert_never(block)


def _working(steps: Iterable[model.Block]) -> list[str]:
    rows = (row for step in steps if isinstance(step, model.Working) for row in _rows(step))
    return ["\n".join(table(["Step", "Working", "Clause"], rows))]


def sections(found: Iterable[model.Section], draw: Draw) -> Iterator[str]:
    for section in found:
        yield f"## {escape(section.title)}"
        for is_working, group in groupby(section.blocks, lambda block: isinstance(block, model.Working)):
            blocks = list(group)
            yield from _working(blocks) if is_working else (text for block in blocks for text in _block(block, draw))


def element(it: model.Element, draw: Draw) -> Iterator[str]:
    yield from (f"# {escape(it.title)}", escape(it.subtitle))
    yield f"**{it.rating.word}**" + (f": {escape(it.verdict_line)}" if it.verdict_line else "")
    yield from (*_block(model.Bullets(it.reasons), draw), *draw(it.drawings))
    if it.verifications:
        yield ratings(model.VERIFICATION_HEADER, it.verifications, {2, 3})
    yield from sections(it.opening, draw)
    yield line_markdown(it.key)
    yield from sections([*it.working, *it.closing], draw)
