"""A schedule's cells as text, whichever kind of file they came from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, Protocol

TOP_ROWS = 50  # the header is looked for among these
CHUNK_ROWS = 16_384


class Flaw(NamedTuple):
    """Why a cell cannot be relied on. It is an error in any input, an error in a number, or a warning."""

    why: str
    spoils: Literal["input", "number", "nothing"] = "input"


@dataclass
class Chunk:
    """`numbers` are the rows' numbers as a spreadsheet shows them."""

    numbers: list[int]
    rows: list[list[str]]
    typed: list[list[Any]] | None = None  # a workbook's own numbers and dates
    # By row number, then place in the row:
    flaws: dict[int, dict[int, Flaw]] = field(default_factory=dict)
    merged: dict[int, set[int]] = field(default_factory=dict)  # the cells that repeat the one to their left

    def part(self, start: int, stop: int) -> "Chunk":
        typed = self.typed and self.typed[start:stop]
        return replace(self, numbers=self.numbers[start:stop], rows=self.rows[start:stop], typed=typed)

    def without(self, unwanted: set[int]) -> "Chunk":
        if not unwanted:
            return self
        kept = [row for row in range(len(self.rows)) if row not in unwanted]
        numbers, rows = [self.numbers[row] for row in kept], [self.rows[row] for row in kept]
        return replace(self, numbers=numbers, rows=rows, typed=self.typed and [self.typed[row] for row in kept])

    def filled(self, row: int) -> dict[int, str]:
        """A row's cells by place, without the empty ones. A merged cell stands once."""
        merged = self.merged.get(self.numbers[row], ())
        return {at: text for at, cell in enumerate(self.rows[row]) if (text := cell.strip()) and at not in merged}


class Dialect(NamedTuple):
    """How a text file was saved. Its results are saved the same way."""

    delimiter: str = ","
    marked: bool = False  # a spreadsheet needs a byte-order mark to read it back


class Table(Protocol):
    """One way to read a file: a sheet of a workbook, or a text file with one delimiter."""

    name: str
    hidden: bool
    dialect: Dialect | None  # None for a workbook

    @property
    def size(self) -> int:
        """About how many rows."""

    @property
    def columns(self) -> Sequence[int]:
        """The spreadsheet's column for each place in a row. A sheet's empty columns have no place."""

    def top(self, count: int) -> Chunk: ...

    def chunks(self) -> Iterator[Chunk]: ...


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
