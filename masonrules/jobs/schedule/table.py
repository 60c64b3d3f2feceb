"""A schedule's cells as text, whichever kind of file they came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

TOP_ROWS = 50  # the header is looked for among these
CHUNK_ROWS = 16_384


@dataclass
class Chunk:
    """`numbers` are the rows' numbers as a spreadsheet shows them."""

    numbers: list[int]
    rows: list[list[str]]
    typed: list[list[Any]] | None = None  # a workbook's own numbers and dates
    unreadable: dict[tuple[int, int], str] = field(default_factory=dict)  # why, by row number and column


class Dialect(NamedTuple):
    """How a text file was saved. Its results are saved the same way."""

    delimiter: str = ","
    marked: bool = False  # a spreadsheet needs a byte-order mark to read it back


class Table(Protocol):
    """One way to read a file: a sheet of a workbook, or a text file with one delimiter."""

    name: str
    dialect: Dialect | None  # None for a workbook
    size: int  # about how many rows

    def top(self) -> list[list[str]]: ...

    def chunks(self, skip: int) -> Iterator[Chunk]: ...


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
