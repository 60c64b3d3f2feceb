"""Reading XLSX. The values come from calamine, and what it passes over in silence from the sheet's own XML."""

import datetime
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import IO, Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from masonrules.errors import InputError, Place
from masonrules.jobs.schedule import table
from masonrules.jobs.schedule.header import is_unit
from masonrules.jobs.schedule.table import TOP_ROWS, Chunk, Dialect, Table

MAX_CELLS = 20_000_000  # a sheet is held whole, blanks included
_BYTES_PER_CELL = 100
_Shown = tuple[float, str]  # the factor on a cell's number, and the unit after it
_PERCENT: _Shown = (100, "%")
_PERCENT_FORMATS = {"9", "10"}  # built in
_WITH_TEXT = re.compile(r'(?:General|[#0,.]*[#0])(,{0,3})((?:"[^"]*"|\\.| )+)')  # each last comma divides by 1000
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, EOFError)
_UNSAVED = "The formula has no saved value. Open the workbook in a spreadsheet, let it calculate, and save it."
_DATED = "The spreadsheet has stored this as a date or a time. Format the cell as text, and type it again."


def workbook_tables(stream: IO[bytes], file: str, max_cells: int) -> list[Table]:
    with _readable(file):
        book = _Book(stream, file, max_cells)
        return [
            _Sheet(book, sheet.name)
            for sheet in book.values.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]


@contextmanager
def _readable(file: str) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, RuntimeError, OverflowError):
        raise InputError(
            "This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV.", Place(file)
        ) from None


class _Book:
    def __init__(self, stream: IO[bytes], file: str, max_cells: int) -> None:
        self.file, self.max_cells = file, max_cells
        self.zip = zipfile.ZipFile(stream)
        self.within_limit(sum(entry.file_size for entry in self.zip.infolist()) // _BYTES_PER_CELL)
        workbook = self._xml("xl/workbook.xml")
        targets = {link.get("Id"): link.get("Target", "") for link in self._xml("xl/_rels/workbook.xml.rels")}
        self.parts = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[link]))[1:]
            for sheet in workbook.iterfind("{*}sheets/{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id")
        }
        # A program that writes formulas and cannot work them out saves 0 for each, and sets this flag.
        self.uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in workbook.iterfind("{*}calcPr"))
        self.shown_units = self._shown_units() if "xl/styles.xml" in self.zip.namelist() else {}
        stream.seek(0)
        self.values = CalamineWorkbook.from_filelike(stream)

    def within_limit(self, cells: int) -> None:
        if cells > self.max_cells:
            message = f"The workbook spans more than {self.max_cells:,} cells. Delete stray cells, or save it as CSV."
            raise InputError(message, Place(self.file))

    def _xml(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.zip.read(name))

    def _shown_units(self) -> dict[str, _Shown]:
        """By style, for those that show a number with a unit."""
        styles = self._xml("xl/styles.xml")
        formats = dict.fromkeys(_PERCENT_FORMATS, _PERCENT) | {
            each.get("numFmtId", ""): shown
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
            if (shown := _shown_by(each.get("formatCode", "")))
        }
        listed = enumerate(style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(index): formats[name] for index, name in listed if name in formats}


def _shown_by(number_format: str) -> _Shown | None:
    if "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format):
        return _PERCENT
    match = _WITH_TEXT.fullmatch(number_format)
    unit = re.sub(r'["\\]', "", match[2]).strip() if match else ""
    return (1000.0 ** -len(match[1]), unit) if match and unit and is_unit(unit) else None


class _Sheet:
    dialect: Dialect | None = None

    def __init__(self, book: _Book, name: str) -> None:
        self.book, self.name, self.size = book, name, 0
        # By row number, then column:
        self._faults: dict[int, dict[int, tuple[str, str]]] = {}  # what the cell shows, and why it cannot be read
        self._units: dict[int, dict[int, _Shown]] = {}

    @cached_property
    def _values(self) -> Any:
        with _readable(self.book.file):
            self._scan()
            return self.book.values.get_sheet_by_name(self.name)

    def _scan(self) -> None:
        number = width = 0
        with self.book.zip.open(self.book.parts[self.name]) as part:
            for _, row in ElementTree.iterparse(part):
                if not row.tag.endswith("}row"):
                    continue
                number, column, space = int(row.get("r", number + 1)), -1, row.tag.removesuffix("row")
                for cell in row:
                    at, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (number, column + 1)
                    if len(cell):
                        self.size, width = max(self.size, at), max(width, column + 1)
                        self._inspect(cell, space, at, column)
                row.clear()
        self.book.within_limit(self.size * width)

    def _inspect(self, cell: ElementTree.Element, space: str, number: int, column: int) -> None:
        kind, value, formula = cell.get("t"), cell.findtext(space + "v"), cell.findtext(space + "f")
        if kind == "e":
            self._faults.setdefault(number, {})[column] = (
                value or "",
                f"The cell holds the error {value}. Correct it.",
            )
        elif formula is not None and (
            (value is None and kind != "inlineStr")
            or (value == "" and kind != "str")
            or (value in ("0", "") and self.book.uncalculated)
        ):
            self._faults.setdefault(number, {})[column] = (f"={formula}", _UNSAVED)
        elif shown := self.book.shown_units.get(cell.get("s", "")):
            self._units.setdefault(number, {})[column] = shown

    def _typed_rows(self) -> Iterator[list[Any]]:
        """From the sheet's first row and column, wherever its cells start."""
        sheet = self._values
        with _readable(self.book.file):
            rows = sheet.iter_rows() if sheet.start else iter(())
            left = [""] * (sheet.start[1] if sheet.start else 0)
            for number in range(1, self.size + 1):
                row = left + next(rows, [])
                for column, (factor, unit) in self._units.get(number, {}).items():
                    if column < len(row) and isinstance(row[column], int | float):
                        row[column] = f"{float(row[column]) * factor:.15g} {unit}"
                for column, (shown, _) in self._faults.get(number, {}).items():
                    row += [""] * (column + 1 - len(row))
                    row[column] = shown
                yield row

    def top(self) -> list[list[str]]:
        return [[*map(_as_text, row)] for row in islice(self._typed_rows(), TOP_ROWS)]

    def chunks(self, skip: int) -> Iterator[Chunk]:
        rows = self._with_merged_cells(islice(enumerate(self._typed_rows(), 1), skip, None))
        while some := list(islice(rows, table.CHUNK_ROWS)):
            yield Chunk(
                numbers=[number for number, _ in some],
                rows=[[*map(_as_text, row)] for _, row in some],
                typed=[row for _, row in some],
                unreadable={(number, column): why for number, row in some for column, why in self._unread(number, row)},
            )

    def _unread(self, number: int, row: list[Any]) -> Iterator[tuple[int, str]]:
        yield from ((column, why) for column, (_, why) in self._faults.get(number, {}).items())
        for column, cell in enumerate(row):
            if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
                yield column, _DATED

    def _with_merged_cells(self, rows: Iterator[tuple[int, list[Any]]]) -> Iterator[tuple[int, list[Any]]]:
        """A merged cell shows its value for every row and column that it covers, so each of them has that value."""
        starting: dict[int, list[tuple[int, int, int]]] = {}
        for (top, left), (bottom, right) in self._values.merged_cell_ranges or ():
            starting.setdefault(top + 1, []).append((bottom + 1, left, right))
        spans: list[tuple[int, int, int, Any, Any]] = []
        for number, row in rows:
            spans = [span for span in spans if span[0] >= number]
            for bottom, left, right in starting.get(number, ()):
                if left < len(row):
                    spans.append((bottom, left, right, row[left], self._faults.get(number, {}).get(left)))
            for _, left, right, value, fault in spans:
                for column in range(left, min(right + 1, len(row))):
                    row[column] = value
                    if fault:
                        self._faults.setdefault(number, {})[column] = fault
            yield number, row


def _position(reference: str) -> tuple[int, int]:
    letters, column = reference.rstrip("0123456789"), 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), column - 1


def _as_text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
