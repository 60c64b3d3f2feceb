"""Reading CSV as spreadsheets save it, a chunk at a time."""

import codecs
import csv
import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import IO

from masonrules.edition.reading.text import NOT_WESTERN, marked_encoding
from masonrules.errors import InputError, Place, quoted
from masonrules.jobs.schedule import table
from masonrules.jobs.schedule.table import Chunk, Dialect, Table

_BLOCK_BYTES = 1 << 20
_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([^\w"])"?[,;\t]*\s*', re.IGNORECASE)


def delimited_tables(stream: IO[bytes], file: str, stated: str | None, notes: list[str]) -> list[Table]:
    """The file under each delimiter that it may have. The header decides between them."""
    # A byte-order mark is surer than what the user says.
    known = marked_encoding(stream.read(4)) or stated
    encoding, lines = _encoding(stream, known, file)
    if not known and encoding == "cp1252":
        notes.append("The file was read as Windows-1252. If letters look wrong, name its code page with --encoding.")
    with _text(stream, encoding) as text:
        declared = _DECLARED.fullmatch(text.readline(100))
    return [
        _Delimited(stream, file, encoding, Dialect(delimiter, encoding != "utf-8"), lines, bool(declared))
        for delimiter in (declared[1] if declared else _DELIMITERS)
    ]


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    stream.seek(0)
    return iter(lambda: stream.read(_BLOCK_BYTES), b"")


def _encoding(stream: IO[bytes], known: str | None, file: str) -> tuple[str, int]:
    """The whole file decides, since its first accent may be on the last line."""
    line = 1
    for encoding in [known] if known else ["utf-8", "cp1252"]:
        decoder, line = codecs.getincrementaldecoder(encoding)(), 1
        with suppress(UnicodeError):
            for block in _blocks(stream):
                if not known and encoding == "cp1252" and (foreign := NOT_WESTERN.search(block)):
                    line += block.count(b"\n", 0, foreign.start())
                    break
                text = decoder.decode(block)
                if "\0" in text:
                    break
                line += text.count("\n")
            else:
                decoder.decode(b"", True)
                return encoding, line - 1
    message = (
        f"This is not text in {known or 'UTF-8, UTF-16 or Windows-1252'}. Save it as CSV UTF-8 or as XLSX, or name its "
        "code page with --encoding, such as cp1250 for Central European or cp1251 for Cyrillic."
    )
    raise InputError(message, Place(file, line))


@contextmanager
def _text(stream: IO[bytes], encoding: str) -> Iterator[io.TextIOWrapper]:
    stream.seek(0)
    text = io.TextIOWrapper(stream, encoding, newline="")
    try:
        yield text
    finally:
        if not stream.closed:
            text.detach()


class _Delimited:
    name, hidden, columns = "", False, range(sys.maxsize)

    def __init__(self, stream: IO[bytes], file: str, encoding: str, dialect: Dialect, size: int, declared: bool):
        self.stream, self.file, self.encoding, self.size, self.declared = stream, file, encoding, size, declared
        self.dialect: Dialect | None = dialect
        self.delimiter = dialect.delimiter

    @contextmanager
    def _reader(self, strict: bool) -> Iterator[Iterator[list[str]]]:
        with _text(self.stream, self.encoding) as text:
            if self.declared:
                text.readline()
            yield csv.reader(text, delimiter=self.delimiter, skipinitialspace=True, strict=strict)

    def top(self, count: int) -> Chunk:
        rows: list[list[str]] = []
        with self._reader(strict=False) as reader, suppress(csv.Error):
            rows.extend(islice(reader, count))
        return Chunk(list(range(1, len(rows) + 1)), rows)

    def chunks(self) -> Iterator[Chunk]:
        with self._reader(strict=True) as reader:
            first = 1
            while True:
                rows: list[list[str]] = []
                try:
                    rows.extend(islice(reader, table.CHUNK_ROWS))
                except csv.Error:
                    message = (
                        "A quotation mark in this row is out of place or never closed, or a cell is far too long, so "
                        'the rows cannot be told apart. Within a quoted cell, write a quotation mark as "".'
                    )
                    raise InputError(message, Place(self.file, first + len(rows))) from None
                if not rows:
                    return
                yield Chunk(list(range(first, first + len(rows))), rows)
                first += len(rows)


def known_encoding(name: str) -> str:
    """Python's name for an encoding that a user names."""
    try:
        b"\0\0\0\0".decode(name)  # refuses the codecs that are not for text, such as base64
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        examples = "utf-8, cp1250 (Central European), cp1251 (Cyrillic), cp1252 (Western) or iso-8859-2"
        raise InputError(f"{quoted(name)} is not a known encoding. Give one such as {examples}.") from None
