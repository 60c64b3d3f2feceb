"""A chunk of rows as columns of equal length, without the empty rows."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import compress

from masonrules.jobs.schedule.header import OWN_MARK, tidy
from masonrules.jobs.schedule.table import Chunk, column_letters


class Grid:
    """`misfits` says what is wrong with rows that have too many cells, and `short` how many the others have."""

    def __init__(self, chunk: Chunk, width: int) -> None:
        rows, self.numbers, self.typed, self.unreadable = chunk.rows, chunk.numbers, chunk.typed, chunk.unreadable
        filled = [bool(row) and ("0" <= row[0] < "{" or _holds_something(row)) for row in rows]  # mostly a quick yes
        if not all(filled):
            rows, self.numbers = list(compress(rows, filled)), list(compress(self.numbers, filled))
            self.typed = self.typed and list(compress(self.typed, filled))
        self.size = len(rows)
        self.misfits: dict[int, str] = {}
        self.short: dict[int, int] = {}
        if set(map(len, rows)) - {width}:
            rows = self._squared(rows, width)
        self.rows = rows
        self.columns: list[Sequence[str]] = list(zip(*rows, strict=True))
        self.texts = ["\n".join(column) for column in self.columns]

    def _squared(self, rows: list[list[str]], width: int) -> list[list[str]]:
        is_text = self.typed is None
        # Some programs end every row with a delimiter, or none.
        lengths = Counter(map(len, rows))
        trailing = len(rows) > 1 and len(lengths) == 1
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

    def cleaned(self, column: int) -> tuple[Sequence[str], str]:
        """A column without stray spaces and line breaks, and the same joined by lines."""
        cells, text = self.columns[column], self.texts[column]
        padded = " " in text and (" \n" in text or "\n " in text or text[0] == " " or text[-1] == " ")
        if not padded and text.isascii() and text.count("\n") < self.size and not any(c in text for c in "\t\r'"):
            return cells, text
        cells = list(map(cache(_clean), cells))
        return cells, "\n".join(cells)


def is_uniform(cells: Sequence[str], text: str) -> bool:
    """Whether every cell is the same, from the cells joined by lines."""
    return len(text) == (len(cells[0]) + 1) * len(cells) - 1 and text + "\n" == (cells[0] + "\n") * len(cells)


def _clean(cell: str) -> str:
    # A spreadsheet's mark for text is an apostrophe in front.
    return re.sub(r"\s+", " ", tidy(cell)).removeprefix("'")


def _holds_something(row: list[str]) -> bool:
    """A line that starts with the mark and holds nothing else is a comment."""
    return any(map(str.strip, row[row[0].startswith(OWN_MARK) :]))
