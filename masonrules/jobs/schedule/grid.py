"""A chunk of a table's rows as columns of equal length."""

import copy
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from masonrules.errors import quoted
from masonrules.jobs.schedule.header import Header, tidy
from masonrules.jobs.schedule.table import Chunk, column_letters


class Grid:
    """`misfits` says what is wrong with rows that do not fit the header, and `short` how many cells others have."""

    def __init__(self, chunk: Chunk, header: Header) -> None:
        rows, self.numbers, self.typed, self.flaws = chunk.rows, chunk.numbers, chunk.typed, chunk.flaws
        self.size, width = len(rows), len(header.headings)
        self.misfits: dict[int, str] = {}
        self.short: dict[int, int] = {}
        self.doubts: list[str] = []  # about every row
        if set(map(len, rows)) - {width}:
            rows = self._squared(rows, width)
        if header.repeats:
            self.misfits |= _under_merged_headings(rows, header)
        self._hold(rows)
        if header.table.dialect and rows:
            self.misfits |= self._swallowed(header.table.dialect.delimiter)

    def _hold(self, rows: list[list[str]]) -> None:
        self.rows = rows
        self.columns: list[Sequence[str]] = list(zip(*rows, strict=True))
        self.texts = ["\n".join(column) for column in self.columns]

    def _squared(self, rows: list[list[str]], width: int) -> list[list[str]]:
        is_text = self.typed is None
        # Some programs end every row with a delimiter, or none.
        trailing = len(rows) > 1 and len(set(map(len, rows))) == 1
        for index, row in enumerate(rows):
            extra = [cell for cell in row[width:] if cell.strip()]
            if extra or (len(row) > width and is_text and not trailing):
                self.misfits[index] = (
                    f"The row runs to column {column_letters(len(row) - 1)}, and the header only to "
                    f"{column_letters(width - 1)}"
                    + (f", so '{' '.join(extra)}' has no heading" if extra else "")
                    + ". Look for a cell that holds the delimiter and has no quotation marks round it."
                )
            elif len(row) < width and is_text:
                self.short[index] = len(row)
        return [row[:width] + [""] * (width - len(row)) for row in rows]

    def _swallowed(self, delimiter: str) -> Iterator[tuple[int, str]]:
        """Two ditto marks, one above the other, make one quoted cell of all that lies between them."""
        for at, text in enumerate(self.texts):
            for row, cell in enumerate(self.columns[at] if text.count("\n") >= self.size else ()):
                pieces = cell.split(delimiter)
                if "\n" in cell and len(pieces) >= len(self.columns) and sum(p[:1].isdigit() for p in pieces) > 1:
                    message = f"The cell in column {column_letters(at)} holds what looks like another row"
                    yield row, f"{message}: {quoted(cell.strip())}. Look for a stray quotation mark."

    def cleaned(self, column: int) -> tuple[Sequence[str], str]:
        """A column without stray spaces and line breaks, and the same joined by lines."""
        cells, text = self.columns[column], self.texts[column]
        padded = " " in text and (" \n" in text or "\n " in text or text[0] == " " or text[-1] == " ")
        if not padded and text.isascii() and text.count("\n") < self.size and not any(c in text for c in "\t\r'"):
            return cells, text
        cells = list(map(cache(_clean), cells))
        return cells, "\n".join(cells)

    def query(self, cells: Iterable[tuple[int, int]]) -> None:
        """Mark these cells, or the results would give them back as plain numbers, to be read next time."""
        for row, at in cells:
            self.rows[row][at] += " ?"
            if self.typed:
                self.typed[row][at] = self.rows[row][at]
        self._hold(self.rows)

    def rearranged(self, places: Sequence[int | None]) -> "Grid":
        """With the columns at these places, and an empty one for None."""
        grid = copy.copy(self)
        grid._hold([["" if at is None else row[at] for at in places] for row in self.rows])
        grid.typed = self.typed and [["" if at is None else row[at] for at in places] for row in self.typed]
        return grid


def _under_merged_headings(rows: list[list[str]], header: Header) -> Iterator[tuple[int, str]]:
    """The columns under one merged heading hold one value, which moves to the first of them."""
    for index, row in enumerate(rows):
        for at in sorted(header.repeats, reverse=True):
            if row[at].strip() and row[at - 1].strip() not in ("", row[at].strip()):
                letters = [column_letters(header.headings[each].column) for each in (at - 1, at)]
                yield index, f"Columns {' and '.join(letters)} share a heading, and differ. Give each its own heading."
            elif row[at].strip():
                row[at - 1], row[at] = row[at], ""


def is_uniform(cells: Sequence[str], text: str) -> bool:
    """Whether every cell is the same, from the cells joined by lines."""
    return len(text) == (len(cells[0]) + 1) * len(cells) - 1 and text + "\n" == (cells[0] + "\n") * len(cells)


def _clean(cell: str) -> str:
    # A spreadsheet's mark for text is an apostrophe in front.
    return re.sub(r"\s+", " ", tidy(cell)).removeprefix("'")
