"""Word's tables. Widths are in twips, which are twentieths of a point."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from masonrules.sheet.calculation.model import FULL_BAR, Rating
from masonrules.sheet.notation import TEXT_KINDS, Line, width, words
from masonrules.sheet.word.equations import runs
from masonrules.sheet.word.markup import paragraph, run, setting, tag

MM = 56.7
VERDICT_STYLES = {"pass": "Pass", "fail": "Fail", "outside-scope": "OutsideScope"}
_EM, _PADDING = 190, 150
_WHOLE = 5000  # Word's 100 %. Shares of it let a table follow the margins of the report that it is pasted into
_KEPT_WHOLE = 14  # rows
_BAR = 20  # spaces to a utilisation of 1


class Cell(NamedTuple):
    paragraphs: Markup
    span: int = 1
    merge: str = ""  # "restart", and "continue" in the rows below


def cell(*content: Markup, style: str = "TableText", span: int = 1, keep: bool = False, align: str = "") -> Cell:
    return Cell(paragraph(style, *content, keep=keep, align=align), span)


def table(widths: Sequence[float], rows: Iterable[Sequence[Cell]], headers: int = 0, style: str = "") -> Markup:
    """The first `headers` rows repeat on each page, and no row is split between pages."""

    def row(number: int, cells: Sequence[Cell]) -> Markup:
        written, column = [], 0
        for paragraphs, span, merge in cells:
            share = round(_WHOLE * sum(widths[column : column + span]) / sum(widths))
            spans = setting("w:gridSpan", span > 1 and span) + setting("w:vMerge", merge)
            written.append(tag("w:tc", tag("w:tcPr", tag("w:tcW", w=share, type="pct"), spans), paragraphs))
            column += span
        return tag("w:tr", tag("w:trPr", tag("w:cantSplit"), tag("w:tblHeader") if number < headers else ""), *written)

    settings = (
        tag("w:tblStyle", val=style or "CalculationTable"),
        tag("w:tblW", w=_WHOLE, type="pct"),
        tag("w:tblLayout", type="fixed"),
    )
    grid = tag("w:tblGrid", *(tag("w:gridCol", w=round(each)) for each in widths))
    return tag("w:tbl", tag("w:tblPr", *settings), grid, *(row(*each) for each in enumerate(rows)))


def room_for(line: Line) -> float:
    """LibreOffice sets equations larger than the text about them."""
    return _PADDING + _EM * sum(width([box]) * (1 if box.kind in TEXT_KINDS else 1.25) for box in line)


def fitted(wanted: Sequence[float], room: float, stretched: int = 0) -> list[float]:
    """Narrow columns get what they want, and the wide ones share the rest."""
    widths = list(wanted)
    for done, column in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        widths[column] = min(wanted[column], room / (len(wanted) - done))
        room -= widths[column]
    widths[stretched] += room
    return widths


def lines_table(
    header: Sequence[Line],
    rows: Sequence[Sequence[Line]],
    right: Collection[int],
    room: float,
    groups: Sequence[tuple[str, int]] = (),
) -> Markup:
    def heading_room(line: Line) -> float:
        """A heading may wrap between its words."""
        pieces = (each for box in line for each in (map(words, box.text.split()) if box.text else [box]))
        return 1.15 * max((room_for([piece]) for piece in pieces), default=0)

    def cells(lines: Sequence[Line], style: str, keep: bool) -> list[Cell]:
        return [cell(runs(line), style=style, keep=keep, align="right" * (n in right)) for n, line in enumerate(lines)]

    wanted = [max([heading_room(top), *(room_for(row[n]) for row in rows)]) for n, top in enumerate(header)]
    spare = max(room - sum(wanted), 0) / len(wanted)
    widths = fitted([each + min(spare, 12 * MM) for each in wanted], room, max(min(right, default=0) - 1, 0))
    over = [[cell(run(title), style="TableHeading", span=span, align="center") for title, span in groups]]
    head = [*(over if groups else []), cells(header, "TableHeading", False)]
    body = (cells(row, "TableText", n < len(rows) <= _KEPT_WHOLE) for n, row in enumerate(rows, 1))
    return table(widths, [*head, *body], len(head))


def _bar(rating: Rating) -> Markup:
    """Shaded spaces, with a mark at a utilisation of 1."""
    if rating.bar is None:
        return Markup()
    filled, style = round(rating.bar * FULL_BAR * _BAR), f"Bar{VERDICT_STYLES[rating.verdict]}"
    within, beyond = min(filled, _BAR), max(filled - _BAR, 0)
    return run("\xa0" * within, style) + run("\xa0" * (_BAR - within), "Bar") + run("|") + run("\xa0" * beyond, style)


def ratings(
    header: Sequence[str], rows: Sequence[Rating], right: Collection[int], room: float, pages: Sequence[Markup] = ()
) -> Markup:
    """A column that is empty is left out."""
    used = [n for n in range(len(header)) if n == 0 or any(row.cells[n] for row in rows)]
    titles = [*(header[n] for n in used), "Utilisation", "", "Verdict", *["Page"] * bool(pages)]
    aligned = ["right" * each for each in (*(n in right for n in used), True, False, False, True)]
    wanted = [1.08 * max(room_for([words(text)]) for text in (header[n], *(r.cells[n] for r in rows))) for n in used]
    verdict = max([15 * MM, *(1.3 * room_for([words(row.word)]) for row in rows)])
    fixed = [19 * MM, 22 * MM, verdict, *[11 * MM] * bool(pages)]
    written = [[cell(run(text), style="TableHeading", align=side) for text, side in zip(titles, aligned, strict=False)]]
    for number, row in enumerate(rows):
        texts = [run(text, "Strong" * row.governs) for text in (*(row.cells[n] for n in used), row.ratio)]
        texts += [_bar(row), run(row.word, VERDICT_STYLES[row.verdict]), *pages[number : number + 1]]
        written.append([cell(text, align=side) for text, side in zip(texts, aligned, strict=False)])
    return table([*fitted(wanted, room - sum(fixed)), *fixed], written, 1)
