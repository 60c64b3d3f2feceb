"""What a sheet holds beside its values: formats, errors, formulas and merged cells. Rows and columns count from 0."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple, Protocol

from masonrules.errors import InputError
from masonrules.jobs.schedule.table import Flaw, column_letters
from masonrules.jobs.schedule.workbook.number_formats import is_date, is_plain

# What the file says of its formulas: that they await calculation, or nothing, and no spreadsheet saved it.
Calculation = Literal["done", "pending", "unknown"]
_MAX_DAYS = 999_999_999  # calamine panics on a date much beyond this
_MAX_RANGE_CELLS = 1_000_000
_SPARSE = 10  # columns for each that is filled
_CALCULATE = "Open the workbook in a spreadsheet, recalculate it all (Ctrl+Alt+F9 in Excel), and save it."
_UNSAVED = Flaw(f"The formula has no saved value. {_CALCULATE}")
_STALE = Flaw(f"The workbook was not recalculated, so a formula's saved value may be old. {_CALCULATE}", "nothing")


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


class _Formula(NamedTuple):
    text: str
    saved: str | None
    anchor: tuple[int, int] | None = None  # the first cell of its range
    may_be_typed: bool = False  # a shared range can hold other cells too


class Survey:
    def __init__(self, max_cells: int, calculation: Calculation = "done", narrows: bool = False) -> None:
        """`narrows` says that a sparse sheet will be held without its empty columns."""
        self.max_cells, self.calculation, self.narrows = max_cells, calculation, narrows
        self.height = 0
        self.columns: set[int] = set()  # those that are not empty
        self.numbers: Counter[int] = Counter()  # how many each row has
        self.formats: defaultdict[int, dict[int, str]] = defaultdict(dict)  # those that change what a value says
        self.errors: defaultdict[int, dict[int, str]] = defaultdict(dict)
        self.untyped: defaultdict[int, dict[int, str]] = defaultdict(dict)  # text that calamine takes for empty
        self.merges: list[Area] = []
        # Where a conditional format may show another unit, by the first row:
        self.changing_formats: defaultdict[int, list[Area]] = defaultdict(list)
        self._formulas: defaultdict[int, dict[int, _Formula]] = defaultdict(dict)
        self._width = self._in_ranges = 0
        self._has_result, self._furthest = False, ""

    def add(self, row: int, column: int, saved: str | None, number_format: str, is_number: bool = False) -> None:
        """A cell that is not empty. `saved` is its value as text, or None where there is none."""
        self.reach(row, column)
        self.numbers[row] += is_number
        if not is_plain(number_format):
            self.formats[row][column] = number_format
            if is_number and is_date(number_format) and not abs(float(saved or 0)) <= _MAX_DAYS:
                raise InputError(
                    f"Cell {cell_name(row, column)} is formatted as a date or a time, and holds {saved}, which "
                    "cannot be one. Correct it or clear it."
                )
        if row in self._formulas and (ranged := self._formulas[row].get(column)):
            self._formulas[row][column] = ranged._replace(saved=saved)
            self._has_result |= not (ranged.may_be_typed or _is_placeholder(saved))

    def add_formula(self, row: int, column: int, text: str, saved: str | None) -> None:
        ranged = self._formulas[row].get(column)
        anchor = ranged.anchor if ranged and not ranged.may_be_typed else None
        self._formulas[row][column] = _Formula(text or (ranged.text if ranged else ""), saved, anchor)
        self._has_result |= not _is_placeholder(saved)

    def add_range(self, area: Area, shared: bool = False) -> None:
        """The formula in its first cell fills the area, though the other cells need not say so."""
        first = self._formulas[area.top].get(area.left)
        if first is None or (shared and not _is_placeholder(first.saved)):
            return
        self._in_ranges += (area.bottom - area.top + 1) * (area.right - area.left + 1)
        if self._in_ranges > min(self.max_cells, _MAX_RANGE_CELLS):
            where = cell_name(area.top, area.left)
            raise InputError(f"The formula in cell {where} fills too many cells. Save the sheet as CSV.")
        member = _Formula(first.text, None, (area.top, area.left), shared)
        for row in range(area.top, area.bottom + 1):
            for column in range(area.left, area.right + 1):
                self.reach(row, column)
                self._formulas[row].setdefault(column, member)

    def formulas_in(self, row: int) -> list[int]:
        return list(self._formulas.get(row, ()))

    def has_more_in(self, row: int) -> bool:
        """Whether the row may hold something though calamine finds it empty."""
        return row in self._formulas or row in self.errors or row in self.untyped

    def flawed(self, row: int) -> Iterator[tuple[int, str | None, Flaw]]:
        """The column, the text to take the place of the value if any, and the flaw."""
        for column, formula in self._formulas.get(row, {}).items():
            first = self._formulas[formula.anchor[0]][formula.anchor[1]] if formula.anchor else formula
            if formula.may_be_typed:
                if self._is_unsaved(first) and _is_placeholder(formula.saved):
                    yield column, f"={formula.text}", _UNSAVED
            elif self._is_unsaved(formula) or self._is_unsaved(first):
                yield column, f"={formula.text}", _UNSAVED
            elif self.calculation == "pending":
                yield column, None, _STALE
        for column, error in self.errors.get(row, {}).items():
            yield column, error, Flaw(f"The cell holds the error {error}. Correct it.")

    def _is_unsaved(self, formula: _Formula) -> bool:
        """A program that writes formulas and cannot work them out saves nothing for each, or a zero."""
        # Such a program may be told the value of a single cell, but fills the rest of a range with zeros.
        is_unproven = not self._has_result or formula.anchor is not None
        doubted = self.calculation == "pending" or (self.calculation == "unknown" and is_unproven)
        return formula.saved is None or (doubted and _is_placeholder(formula.saved))

    @property
    def is_sparse(self) -> bool:
        return self._width > _SPARSE * len(self.columns) > 0

    def reach(self, row: int, column: int) -> None:
        if row < self.height and column in self.columns:
            return
        self.columns.add(column)
        if column >= self._width:
            self._width, self._furthest = column + 1, cell_name(row, column)
        self.height = max(self.height, row + 1)
        width = max(len(self.columns), self._width // 100) if self.narrows and self.is_sparse else self._width
        if self.height * width > self.max_cells:
            raise InputError(
                f"Down to row {self.height:,} and across to cell {self._furthest}, the sheet spans more than "
                f"{self.max_cells:,} cells. Delete stray cells, or save it as CSV."
            )


class Surveyor(Protocol):
    def survey(self, index: int) -> Survey:
        """Of the sheet at that place in the workbook."""


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def _is_placeholder(saved: str | None) -> bool:
    return not (saved or "").strip("-0. ")
