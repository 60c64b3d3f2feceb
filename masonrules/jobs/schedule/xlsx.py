"""Writing workbooks. Text is always written as text, so no cell ever becomes a formula."""

import datetime
import math
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from masonrules.errors import InputError
from masonrules.jobs.schedule.checking import Checked
from masonrules.jobs.schedule.header import RESULT_COLUMNS, Header
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.writers import DECIMALS, cell_text, errors_of, findings, shown_utilisation

# Only what a number would show again exactly as typed: 007 and 1.10 stay text.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
_COLOURS = {"pass": "#DDF0DD", "fail": "#F8D7D7", "outside-scope": "#FCEBC8", "error": "#F8D7D7"}
_WIDTHS = {"verdict": 14, "utilisation": 12, "governing": 24}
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


def headed_sheet(book: Any, name: str, headings: Sequence[str], widths: Sequence[float], styles: Any = None) -> Any:
    sheet = book.add_worksheet(name)
    bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True)):
        sheet.set_column(column, column, width, styles and styles[column])
        put_text(sheet, 0, column, heading, bold)
    sheet.freeze_panes(1, 1)
    return sheet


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


def write_xlsx(out: IO[bytes], header: Header, chunks: Iterable[Checked], decimals: Decimals) -> None:
    kept = header.kept()
    with workbook(out) as book:
        widths = [
            *(min(max(len(each.text) + 4, 14), 40) for each in kept),
            *(_WIDTHS.get(c, 40) for c in RESULT_COLUMNS),
        ]
        sheet = headed_sheet(book, "Results", [*(each.text for each in kept), *RESULT_COLUMNS], widths)
        colours = {verdict: book.add_format({"bg_color": colour}) for verdict, colour in _COLOURS.items()}
        dates = {kind: book.add_format({"num_format": form}) for kind, form in _DATES.items()}
        ratio = book.add_format({"num_format": "0." + "0" * DECIMALS})
        line = 0
        for checked in chunks:
            (found, groups), grid = findings(checked), checked.grid
            for row, utilisation in enumerate(shown_utilisation(checked).tolist()):
                line += 1
                typed = grid.typed[row] if grid.typed else []
                for column, (index, _) in enumerate(kept):
                    cell, text = typed[index] if index < len(typed) else None, grid.rows[row][index]
                    if type(cell) in dates:
                        sheet.write_datetime(line, column, cell, dates[type(cell)])
                    elif isinstance(cell, int | float) and math.isfinite(cell):
                        sheet.write(line, column, cell)
                    elif cell is None and not (decimals.uses_commas and "." in text):
                        put_cell(sheet, line, column, text)
                    else:
                        put_text(sheet, line, column, text)
                said = found[groups[row]] | {"errors": errors_of(checked, row)}
                for column, name in enumerate(RESULT_COLUMNS, len(kept)):
                    if name != "utilisation":
                        style = colours[said[name]] if name == "verdict" else None
                        put_text(sheet, line, column, cell_text(name, said[name]), style)
                    elif not math.isnan(utilisation):
                        sheet.write_number(line, column, utilisation, ratio)
        sheet.autofilter(0, 0, line, len(widths) - 1)
