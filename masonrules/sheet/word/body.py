"""The paragraphs and tables of a sheet's elements."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import assert_never

from markupsafe import Markup

from masonrules.sheet.calculation import model
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.formats import Sheet
from masonrules.sheet.notation import Line, sign, words
from masonrules.sheet.outline import Contents
from masonrules.sheet.svg import Picture
from masonrules.sheet.word.equations import runs
from masonrules.sheet.word.markup import BREAK, TAB, field, joined, paragraph, run, tag
from masonrules.sheet.word.tables import MM, VERDICT_STYLES, Cell, cell, fitted, lines_table, ratings, room_for, table
from masonrules.sheet.working import Entry, Table

Drawn = model.Drawing | Picture
Draw = Callable[[Drawn, float], tuple[Markup, float]]  # from the most width that it may have, a run and its width
_TITLE, _CLAUSE = 44 * MM, 24 * MM
_GAP = paragraph("TableGap")  # Word joins two tables that touch


class Body:
    """`room` is the width between the margins."""

    def __init__(self, room: float, draw: Draw) -> None:
        self.room = room
        self.draw = draw

    def parts(self, sheet: Sheet) -> Iterator[tuple[str, Iterable[Markup]]]:
        """Each starts a page, and comes with the title for its footer."""
        first = [paragraph("Notice", run(notice)) for notice in sheet.notices]
        if len(sheet.elements) != 1:
            pages = [field(rf"PAGEREF element_{n} \h", "–") for n in range(1, len(sheet.elements) + 1)]
            listed = ratings(("Element", "Code", "Check"), [it.rating for it in sheet.elements], (), self.room, pages)
            yield "", [*first, paragraph("Heading1", run("Contents")), listed + _GAP, *self.sections(sheet.notes)]
            first = []
        for number, it in enumerate(sheet.elements, 1):
            rest = self.calculation(it) if isinstance(it, model.Element) else self.record(it)
            yield it.title, [*first, *self.head(it, number), *rest]

    def head(self, it: model.Element | Contents, number: int) -> Iterator[Markup]:
        start, end = tag("w:bookmarkStart", id=number, name=f"element_{number}"), tag("w:bookmarkEnd", id=number)
        yield paragraph("Heading1", start, run(it.title), end)
        yield paragraph("Subtitle", run(it.subtitle))
        style = VERDICT_STYLES[it.rating.verdict]
        yield paragraph(f"Verdict{style}", run(it.rating.word, style), run(f"\u2003{it.verdict_line}"))
        yield from (paragraph(f"Verdict{style}", runs(reason)) for reason in it.reasons)

    def figures(self, drawings: Iterable[Drawn], keep: bool = False) -> Iterator[Markup]:
        """Side by side, as many as fit. `keep` holds them on the page of what follows."""
        shelves: list[list[tuple[str, Markup, float]]] = []
        for drawing in drawings:
            picture, width = self.draw(drawing, self.room - 3 * MM)
            width += 3 * MM
            if not shelves or sum(each for *_, each in shelves[-1]) + width > self.room:
                shelves.append([])
            shelves[-1].append((drawing.title, picture, width))
        for shelf in shelves:
            spare = (self.room - sum(width for *_, width in shelf)) / len(shelf)
            cells = [Cell(paragraph("Caption", run(t), keep=keep) + paragraph("Figure", each)) for t, each, _ in shelf]
            yield table([width + spare for *_, width in shelf], [cells], style="FigureTable")
            yield paragraph("TableGap", keep=keep)

    def calculation(self, it: model.Element) -> Iterator[Markup]:
        yield from self.figures(it.drawings)
        if it.verifications:
            yield ratings(model.VERIFICATION_HEADER, it.verifications, (2, 3), self.room) + _GAP
        yield from self.sections(it.opening)
        if it.key:
            yield paragraph("SheetKey", runs(it.key))
        yield from self.sections([*it.working, *it.closing])

    def sections(self, sections: Iterable[model.Section]) -> Iterator[Markup]:
        for section in sections:
            yield paragraph("Heading2", run(section.title))
            for is_working, blocks in groupby(section.blocks, lambda it: it.kind in ("working", "statement")):
                if is_working:
                    yield self.working(list(blocks))
                else:
                    yield from (each for block in blocks for each in self.block(block))

    def block(self, it: model.Block) -> Iterable[Markup]:
        match it:
            case model.Working() | model.Statement():
                return [self.working([it])]
            case model.Subheading():
                return [paragraph("Heading3", run(it.text))]
            case model.Paragraph():
                return [paragraph("SheetText", runs(it.line))]
            case model.Bullets():
                return [paragraph("ListBullet", runs(line)) for line in it.lines]
            case model.Values():
                return [self.values(it.values) + _GAP]
            case model.Table():
                caption = [paragraph("Caption", run(it.caption))] if it.caption else []
                return [*caption, lines_table(it.header, it.rows, it.right, self.room, it.groups) + _GAP]
            case model.Figure():
                return [*self.figures(it.drawings, bool(it.table)), *(self.block(it.table) if it.table else ())]
        assert_never(it)

    def values(self, values: Sequence[model.Value]) -> Markup:
        """In two columns, read downwards."""

        def said(it: model.Value) -> Line:
            return [*it.symbol, sign("="), *it.value] if it.symbol else it.value

        half = (len(values) + 1) // 2
        columns = [values[:half], values[half:]] if values[1:] else [values]
        widths: list[float] = []
        rows: list[list[Cell]] = [[] for _ in range(half)]
        for side, column in enumerate(columns):
            wanted = [max(map(room_for, lines)) for lines in ([[words(x.title)] for x in column], map(said, column))]
            widths += [*[4 * MM] * side, *fitted(wanted, (self.room - 4 * MM) / len(columns))]
            for number, row in enumerate(rows):
                it = column[number] if number < len(column) else model.Value("", [], [])
                row += [*[cell()] * side, cell(run(it.title)), cell(runs(said(it)), align="right")]
        return table(widths, rows)

    def working(self, blocks: Sequence[model.Block]) -> Markup:
        """A verification never starts a page without the line before it."""
        rows: list[list[Cell]] = []
        for block, following in zip(blocks, [*blocks[1:], None], strict=True):
            if isinstance(block, model.Statement):
                rows.append([cell(runs(block.line), span=2), _cited(block)])
            elif isinstance(block, model.Working):
                rows += _step(block, _is_check(following) and not _is_check(block))
        return table([_TITLE, self.room - _TITLE - _CLAUSE, _CLAUSE], rows) + _GAP

    def record(self, it: Contents) -> Iterator[Markup]:
        if it.verifications:
            yield ratings(("Verification", "Clause", "Demand", "Limit"), it.verifications, (2, 3), self.room) + _GAP
        yield from (*self._tables(it.reported), *self.figures(it.pictures))
        yield from (paragraph("Heading2", run("Inputs")), *self._tables(it.inputs))
        if it.entries:
            yield paragraph("Heading2", run("Calculation"))
        widths = [30 * MM, 10 * MM, self.room - 40 * MM]
        rows: list[list[Cell]] = []
        for entry in it.entries:
            if entry.pictures or entry.tables:
                yield table(widths, [*rows, _entry(entry)]) + _GAP
                yield from (*self.figures(entry.pictures), *self._tables(entry.tables))
                rows = [[cell(span=2), Cell(joined(_worked(entry)) or paragraph("Working"))]]
            else:
                rows.append(_entry(entry, *_worked(entry)))
        if rows:
            yield table(widths, rows) + _GAP
        for heading, lines in it.closing.items():
            yield paragraph("Heading2", run(heading))
            yield from self.block(model.Bullets(lines) if lines else model.Paragraph([words("None.")]))

    def _tables(self, tables: Iterable[Table]) -> Iterator[Markup]:
        for it in tables:
            yield lines_table([[words(text)] for text in it.header], it.rows, it.right, self.room) + _GAP


def _is_check(block: model.Block | None) -> bool:
    return isinstance(block, model.Working) and any(row.verdict for row in block.rows)


def _cited(it: model.Row | model.Statement) -> Cell:
    return cell(run(it.clause), run(f"\xa0{UNCONFIRMED}" * it.unconfirmed, "OutsideScope"), style="Clause")


def _conclusion(it: model.Row | Entry) -> Markup:
    return TAB + run(it.conclusion.replace(" ", "\xa0"), VERDICT_STYLES[it.verdict]) if it.conclusion else Markup()


def _line(row: model.Row) -> Markup:
    reason = [words(" ("), *row.reason, words(")")] if row.reason else []
    worked = runs([box for part in row.parts for box in part])
    return run(row.item and f"{row.item}: ", "Item") + worked + runs(reason, "Aside") + _conclusion(row)


def _step(it: model.Working, keep: bool) -> Iterator[list[Cell]]:
    """Its items share a row of the table for as long as they share a clause."""
    title = run(it.title, "Strong" * _is_check(it))
    for number, (_, group) in enumerate(groupby(it.rows, lambda row: (row.clause, row.unconfirmed))):
        rows = list(group)
        lines = joined(paragraph("Working", _line(row)) for row in rows)
        yield [cell(Markup() if number else title, keep=keep), Cell(lines), _cited(rows[0])]


def _entry(it: Entry, *worked: Markup) -> list[Cell]:
    title = run(it.title, "Aside" if it.answer else "Strong") + run(it.item and f" [{it.item}]", "Item")
    lines = [paragraph("TableText", title, run(it.answer and f": {it.answer}", "Strong"))]
    lines += [paragraph("Remark", runs(it.case))] if it.case else []
    source = run(it.document and f"{it.document}, ") + run(it.clause, "Strong")
    basis = run(it.basis, "OutsideScope" * (it.basis == "unconfirmed"))
    cited = cell(BREAK.join(filter(None, (source, basis))), style="Clause")
    return [cited, cell(run(str(it.number)), style="Clause", align="right"), Cell(joined([*lines, *worked]))]


def _worked(it: Entry) -> Iterator[Markup]:
    equations = [[*each.left * (not n), *line] for each in it.equations for n, line in enumerate(each.lines)]
    for number, line in enumerate(equations, 1):
        yield paragraph("Working", runs(line), _conclusion(it) if number == len(equations) else Markup())
    yield from (paragraph("Remark", runs(remark)) for remark in it.remarks)
