"""A sheet's rows as its user sees them."""

import datetime
import struct
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from masonrules.errors import InputError, Place, quoted
from masonrules.jobs.schedule import table
from masonrules.jobs.schedule.table import Chunk, Dialect, Flaw
from masonrules.jobs.schedule.workbook.number_formats import show
from masonrules.jobs.schedule.workbook.survey import Area, Survey, Surveyor
from masonrules.jobs.schedule.workbook.xlsx import XlsxSurveyor

_DAMAGE = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, struct.error),
    *(LookupError, ValueError, EOFError, RuntimeError, ArithmeticError, OSError),
)
_DAMAGED = "This is not an XLSX, ODS or old XLS workbook, or it is damaged. Open it and save it as XLSX or CSV."
_DATED = Flaw("The spreadsheet has stored this as a date or a time. Format the cell as text, and type it again.")
_PLAIN_FORMAT = "Give the cell the format General, and put the unit in the heading."
_CHANGING = Flaw(f"A conditional format may show this number with another unit. {_PLAIN_FORMAT}", "number")


@contextmanager
def readable(file: str, sheet: str = "") -> Iterator[None]:
    where = f"Sheet {quoted(sheet)}: " if sheet else ""
    try:
        yield
    except InputError as error:
        raise InputError(where + str(error), Place(file)) from None
    except BaseException as error:
        # A panic in calamine is no Exception, and its class cannot be imported.
        if isinstance(error, _DAMAGE) or type(error).__name__ == "PanicException":
            raise InputError(where + _DAMAGED, Place(file)) from None
        raise


class _Row(NamedTuple):
    cells: list[Any]
    flaws: dict[int, Flaw]
    merged: set[int]


class Sheet:
    dialect: Dialect | None = None

    def __init__(self, book: CalamineWorkbook, surveyor: Surveyor, file: str, name: str, index: int, hidden: bool):
        self.book, self.surveyor, self.file = book, surveyor, file
        self.name, self.index, self.hidden = name, index, hidden

    @cached_property
    def _survey(self) -> Survey:
        with readable(self.file, self.name):
            return self.surveyor.survey(self.index)

    @cached_property
    def _values(self) -> tuple[Any, Sequence[int]]:
        """calamine's sheet, and the column in which it has each of ours."""
        if self.book.sheet_names.count(self.name) > 1:
            raise InputError("Two sheets have this name. Rename one.")
        if self._survey.is_sparse and isinstance(self.surveyor, XlsxSurveyor):
            narrow = CalamineWorkbook.from_filelike(self.surveyor.narrowed(self.index, self.columns))
            return narrow.get_sheet_by_name(self.name), range(len(self.columns))
        return self.book.get_sheet_by_name(self.name), self.columns

    @property
    def size(self) -> int:
        return self._survey.height

    @cached_property
    def columns(self) -> list[int]:
        return sorted(self._survey.columns)

    def formulas_in(self, number: int) -> list[int]:
        """The columns that hold a formula in the row of that number."""
        return self._survey.formulas_in(number - 1)

    def top(self, count: int) -> Chunk:
        empty = _Row([""] * len(self.columns), {}, set())
        return _chunk([(number, row or empty) for number, row in islice(enumerate(self._rows(), 1), count)])

    def chunks(self) -> Iterator[Chunk]:
        rows = ((number, row) for number, row in enumerate(self._rows(), 1) if row)
        while some := list(islice(rows, table.CHUNK_ROWS)):
            yield _chunk(some)

    def _rows(self) -> Iterator[_Row | None]:
        """None for an empty row. A merged cell shows its value for all that it covers, so each cell has that value."""
        survey, starting = self._survey, defaultdict(list)
        for area in survey.merges:
            starting[area.top].append(area)
        places = {column: place for place, column in enumerate(self.columns)}
        spans: list[tuple[Area, Any, Flaw | None]] = []
        changing: list[Area] = []
        for index, stored in enumerate(self._stored_rows()):
            changing += survey.changing_formats.get(index, [])
            if not (stored or spans or index in starting or survey.has_more_in(index)):
                yield None
                continue
            cells = stored or [""] * len(places)
            changing = [area for area in changing if area.bottom >= index]
            row = self._as_shown(index, cells, places, changing)
            spans = [span for span in spans if span[0].bottom >= index]
            for area in starting.get(index, ()):
                first = places.get(area.left)
                spans.append((area, "", None) if first is None else (area, cells[first], row.flaws.get(first)))
            for area, value, flaw in spans:
                covered = self._covered(area)
                row.merged.update(covered[1:])
                for place in covered:
                    cells[place] = value
                    row.flaws.pop(place, None)
                    row.flaws.update({place: flaw} if flaw else {})
            yield row

    def _covered(self, area: Area) -> range:
        return range(bisect_left(self.columns, area.left), bisect_right(self.columns, area.right))

    def _stored_rows(self) -> Iterator[list[Any]]:
        """From the sheet's first row. A cell that only one of calamine and the survey finds is never dropped."""
        survey = self._survey
        with readable(self.file, self.name):
            sheet, columns = self._values
            rows = sheet.iter_rows() if sheet.start else iter(())
            left = sheet.start[1] if sheet.start else 0
            wanted = [column - left for column in columns]
            for index in range(max(survey.height, sheet.end[0] + 1 if sheet.end else 0)):
                whole: list[Any] = next(rows, [])
                filled = len(whole) - whole.count("")
                cells = [whole[at] if 0 <= at < len(whole) else "" for at in wanted] if filled else []
                found = len(cells) - cells.count("")
                if found < max(survey.numbers.get(index, 0), filled):
                    raise InputError(f"Row {index + 1} is damaged. Open the workbook and save it as XLSX or CSV.")
                yield cells

    def _as_shown(self, index: int, cells: list[Any], places: dict[int, int], changing: list[Area]) -> _Row:
        survey = self._survey
        flaws: dict[int, Flaw] = {}
        for column, untyped in survey.untyped.get(index, {}).items():
            cells[places[column]] = untyped
        for column, code in survey.formats.get(index, {}).items():
            if type(value := cells[places[column]]) in (int, float, str):
                text, is_clear = show(value, code)
                cells[places[column]] = value if text is None else text
                if not is_clear:
                    why = f"The number format {quoted(code)} leaves the value or its unit unclear. {_PLAIN_FORMAT}"
                    flaws[places[column]] = Flaw(why, "number")
        flaws |= {place: _CHANGING for area in changing for place in self._covered(area) if cells[place] != ""}
        for place, cell in enumerate(cells):
            if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
                flaws[place] = _DATED
        for column, text, flaw in survey.flawed(index):
            if text is None:
                flaws.setdefault(places[column], flaw)
            else:
                cells[places[column]], flaws[places[column]] = text, flaw
        return _Row(cells, flaws, set())


def _chunk(rows: list[tuple[int, _Row]]) -> Chunk:
    return Chunk(
        numbers=[number for number, _ in rows],
        rows=[[*map(_as_text, row.cells)] for _, row in rows],
        typed=[row.cells for _, row in rows],
        flaws={number: row.flaws for number, row in rows if row.flaws},
        merged={number: row.merged for number, row in rows if row.merged},
    )


def _as_text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
