"""What lies outside the tables that are checked, on other sheets or above the header, must not be elements."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from masonrules.errors import InputError, Place, quoted
from masonrules.jobs.schedule.header import OWN_MARK, Header
from masonrules.jobs.schedule.table import TOP_ROWS, Chunk, Table
from masonrules.jobs.schedule.terms import Terms, is_number, is_quantity

_Line = tuple[int, dict[int, str]]  # a row's number, and its filled cells by the spreadsheet's column


class Unread:
    def __init__(self, main: Header, file: str, terms: Terms) -> None:
        self.main, self.file, self.terms = main, file, terms
        top, columns = main.table.top(main.last + TOP_ROWS), main.table.columns
        inputs = terms.input_places(main)
        rows = (top.filled(row) for row in range(main.last, len(top.rows)))
        found = ({columns[at]: is_number(row[at]) for at in inputs if at in row} for row in rows)
        # Which of its inputs an element of the table has as numbers.
        self.shape = next((shape for shape in found if sum(shape.values()) > 1), {})

    def other_sheets(self, tables: Sequence[Table], chosen: bool) -> list[str]:
        """A note on them. Unless the user has `chosen` a sheet, none may look like a schedule."""
        main = self.main.table
        others = [table for table in tables if table.name and table is not main and (chosen or table.size)]
        if rivals := [table for table in others if not chosen and self._first_element(_lines(table, table.chunks()))]:
            listed = sheet_names([table for table in tables if table in (main, *rivals)])
            raise InputError(f"Several sheets hold a schedule: {listed}. Choose one with --sheet.", Place(self.file))
        return [f"Sheet{'s' * (len(others) > 1)} not read: {sheet_names(others)}."] if others else []

    def refuse_elements_above(self, first: Header) -> None:
        lines = (
            (number, delimited_anew(cells) if first.table.dialect else cells)
            for number, cells in _lines(first.table, [first.table.top(first.number - 1)])
            if not next(iter(cells.values())).startswith(f"{OWN_MARK} ")
        )
        if number := self._first_element(lines, any_table=True):
            message = (
                f"Row {number} looks like an element, and stands above the header in row {first.number}. Move it "
                f"below, or give its table a header like that one. If it is your own, start it with '{OWN_MARK} '."
            )
            raise InputError(message, Place(self.file, number))

    def _first_element(self, lines: Iterable[_Line], any_table: bool = False) -> int:
        """It is under a header, or is like an element without one, or completes a table that lies on its side."""
        terms, down_the_side = self.terms, set()
        has_header, has_words, untested = False, False, deque[list[str]](maxlen=3)
        least_if_marked = 2 if any_table or sum(self.shape.values()) < 4 else 3
        for number, filled in lines:
            cells = list(filled.values())
            if _counts_columns(cells):
                continue
            values = sum(is_quantity(cell) or cell.startswith("=") for cell in cells)
            has_choices = not self.shape and sum(map(terms.is_choice, cells)) > 1
            if (
                (has_header and (values or has_choices))
                or (values > 1 and any(map(terms.is_like_header, untested)))
                or (values > 2 and has_words and any_table)
                or (values >= least_if_marked and _is_marked(cells[0]))
                or terms.is_element(cells)
                or self._has_the_shape(filled)
            ):
                return number
            has_header = has_header or terms.is_header(cells)
            if values > 1:
                untested.clear()
            elif not values and len(cells) > 2:
                has_words = True
                untested.append(cells)  # the test is slow, so it waits for a row of numbers
            if any(map(is_quantity, cells[1:3])):
                down_the_side |= terms.input_names(cells[:1])
                if len(down_the_side) >= max(2, sum(self.shape.values()) - 1):
                    return number
        return 0

    def _has_the_shape(self, filled: dict[int, str]) -> bool:
        pairs = [(wanted, filled[column]) for column, wanted in self.shape.items() if column in filled]
        if sum(wanted for wanted, _ in pairs) < 2 or 2 * len(pairs) <= len(self.shape):
            return False
        # Two or three numbers in the same places may be chance, unless the row is named as an element is.
        is_telling = len(pairs) > 3 or not is_number(next(iter(filled.values())))
        return is_telling and all(is_quantity(cell) if wanted else not is_number(cell) for wanted, cell in pairs)


def sheet_names(tables: Sequence[Table]) -> str:
    return ", ".join(quoted(table.name) + " (hidden)" * table.hidden for table in tables)


def delimited_anew(cells: dict[int, str]) -> dict[int, str]:
    """A line of a table with another delimiter has come as one cell, or was split at its decimal commas."""
    line = ",".join(cells.values())
    mark = max(";\t|", key=line.count)
    if line.count(mark) < 2 and len(cells) > 1:
        return cells
    pieces = re.split(re.escape(mark) if line.count(mark) > 1 else ",", line)
    return {at: piece.strip() for at, piece in enumerate(pieces) if piece.strip()}


def _lines(table: Table, chunks: Iterable[Chunk]) -> Iterator[_Line]:
    for chunk in chunks:
        for row, number in enumerate(chunk.numbers):
            if filled := chunk.filled(row):
                yield number, {table.columns[at]: cell for at, cell in filled.items()}


def _is_marked(cell: str) -> bool:
    """As an element is, such as W12 or GF-03a, and a line of a title block is not."""
    return bool(re.fullmatch(r"(?:[^\W\d]|#)[^\d]{0,10}\d[\w./-]{0,6}", cell))


def _counts_columns(cells: Sequence[str]) -> bool:
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 6]
    return len(numbers) == len(cells) and all(first + 1 == second for first, second in pairwise(numbers))
