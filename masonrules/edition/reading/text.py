"""Bytes to text, however the editor or the spreadsheet saved them."""

import codecs
import re
from pathlib import Path

from masonrules.errors import InputError, Place
from masonrules.files import unreadable

MAX_FILE_BYTES = 5_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Windows-1252 would read almost any bytes. These give away another code page, or damaged UTF-8: a byte that it
# lacks, a UTF-8 letter, or a run of accents that no Western word has.
NOT_WESTERN = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]|([\x80-\xff])(?!\1\1)[\x80-\xff]{3}")


def read_bytes(path: Path) -> bytes:
    """At most one byte past the limit, so that a huge file is refused without being read."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, if they show one."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) > 1 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, file: str) -> str:
    marked = marked_encoding(data)
    foreign = None
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError:
        if not marked and not (foreign := NOT_WESTERN.search(data)):
            return data.decode("cp1252")
    line = data.count(b"\n", 0, foreign.start()) + 1 if foreign else 1
    raise InputError("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.", Place(file, line, 1))
