"""Writing workbooks. Text is always written as text, so no cell ever becomes a formula."""

import datetime
import math
import re
import tempfile
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from masonrules.errors import InputError
from masonrules.jobs.schedule.checking import Checked
from masonrules.jobs.schedule.grid import Grid
from masonrules.jobs.schedule.header import RESULT_COLUMNS, Header, Heading
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.writers import DECIMALS, cell_text, errors_of, findings, shown_utilisation

# Only what a number would show again exactly as typed: 007 and 1.10 stay text.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
_COLOURS = {"pass": "#DDF0DD", "fail": "#F8D7D7", "outside-scope": "#FCEBC8", "error": "#F8D7D7"}
_WIDTHS = {"verdict": 14, "utilisation": 13, "governing": 24}
_BESIDE_NAME = RESULT_COLUMNS[:2]
_LEADING_COLUMNS, _EMPTY_COLUMNS_SHOWN = 3, 10
UNDER_HEADING = {"align": "left"}  # at the right of a wide column, a number seems to belong to the next
_DATES = {datetime.datetime: "yyyy-mm-dd hh:mm", datetime.date: "yyyy-mm-dd", datetime.time: "hh:mm:ss"}


@contextmanager
def workbook(out: IO[bytes]) -> Iterator[Any]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = Workbook(out, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # the same input gives the same bytes
        try:
            yield book
        finally:
            try:
                book.close()
            except FileCreateError as error:
                raise error.args[0] from None


def headed_sheet(book: Any, name: str, headings: Sequence[str], frozen: int = 1) -> Any:
    sheet = book.add_worksheet(name)
    bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
    for column, heading in enumerate(headings):
        put_text(sheet, 0, column, heading, bold)
    sheet.freeze_panes(1, frozen)
    return sheet


def set_columns(sheet: Any, widths: Sequence[float], folded: Collection[int] = (), styles: Any = None) -> None:
    """Each run of folded columns opens with the + above the column that follows it."""
    for column, width in enumerate([*widths, None]):
        outline = {"level": 1, "hidden": True} if column in folded else {"collapsed": column - 1 in folded}
        if width or outline["collapsed"]:
            sheet.set_column(column, column, width, styles[column] if styles and width else None, outline)


def put_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        text += " "  # or the library would take it for its own markup
    if text and sheet.write_string(row, column, text, style):
        raise InputError(f"Row {row + 1} of the results is more than a workbook can hold. Write CSV instead.")


def put_cell(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if _PLAIN_NUMBER.fullmatch(text):
        sheet.write_number(row, column, float(text), style)
    else:
        put_text(sheet, row, column, text, style)


def write_xlsx(out: IO[bytes], header: Header, chunks: Iterable[Checked], decimals: Decimals, notes: list[str]) -> None:
    leading, rest = _split_at_name(header)
    order: list[Heading | str] = [*leading, *_BESIDE_NAME, *rest, *RESULT_COLUMNS[len(_BESIDE_NAME) :]]
    with workbook(out) as book:
        titles = [each if isinstance(each, str) else each.text for each in order]
        sheet = headed_sheet(book, "Results", titles, len(leading) + len(_BESIDE_NAME))
        colours = {verdict: book.add_format({"bg_color": colour}) for verdict, colour in _COLOURS.items()}
        styles: dict[type, Any] = {
            kind: book.add_format({"num_format": form} | UNDER_HEADING) for kind, form in _DATES.items()
        }
        styles[float] = book.add_format(UNDER_HEADING)
        ratio = book.add_format({"num_format": "0." + "0" * DECIMALS} | UNDER_HEADING)
        line, longest = 0, dict.fromkeys((*leading, *rest), 0)
        for checked in chunks:
            (found, groups), grid = findings(checked), checked.grid
            longest = {each: max(size, *map(len, grid.columns[each.index])) for each, size in longest.items()}
            for row, utilisation in enumerate(shown_utilisation(checked).tolist()):
                line += 1
                said = found[groups[row]] | {"errors": errors_of(checked, row)}
                for column, each in enumerate(order):
                    if isinstance(each, Heading):
                        _put_own(sheet, (line, column), grid, (row, each.index), styles, decimals)
                    elif each != "utilisation":
                        style = colours[said[each]] if each == "verdict" else None
                        put_text(sheet, line, column, cell_text(each, said[each]), style)
                    elif not math.isnan(utilisation):
                        sheet.write_number(line, column, utilisation, ratio)
        widths = [
            _WIDTHS.get(each, 40) if isinstance(each, str) else min(max(len(each.text) + 4, longest[each] + 2), 40)
            for each in order
        ]
        unused = {each for each in rest if not longest[each]}
        empty = {column for column, each in enumerate(order) if each in unused}
        set_columns(sheet, widths, empty if len(empty) > _EMPTY_COLUMNS_SHOWN else ())
        sheet.autofilter(0, 0, line, len(order) - 1)
        if notes:
            sheet = headed_sheet(book, "Notes", ["About the schedule that was read"], 0)
            set_columns(sheet, [120])
            for line, note in enumerate(notes, 1):
                put_text(sheet, line, 0, note)


def _split_at_name(header: Header) -> tuple[list[Heading], list[Heading]]:
    """The columns that stay in view with the verdict, and the others. A name far to the right moves to the front."""
    kept, name = header.kept(), header.name_column
    at = next((at for at, heading in enumerate(kept) if heading.index == name), 0)
    leading = kept[: at + 1] if at < _LEADING_COLUMNS else [kept[at]]
    return leading, [heading for heading in kept if heading not in leading]


def _put_own(sheet: Any, to: tuple[int, int], grid: Grid, at: tuple[int, int], styles: Any, decimals: Decimals) -> None:
    text, cell = grid.rows[at[0]][at[1]], grid.typed[at[0]][at[1]] if grid.typed else None
    if not text:
        return
    if type(cell) in _DATES:
        sheet.write_datetime(*to, cell, styles[type(cell)])
    elif isinstance(cell, int | float) and math.isfinite(cell):
        sheet.write(*to, cell, styles[float])
    elif cell is None and not (decimals.uses_commas and "." in text):
        put_cell(sheet, *to, text, styles[float])
    else:
        put_text(sheet, *to, text)
