"""What the writer and the reader of a worksheet agree on. The hidden first column says what each row is."""

import zlib
from collections.abc import Iterable

from masonrules.workbench.confirm.worksheet import ACROSS

KEY, CLAUSE, WHERE, HELD = range(4)
MARK, PRINTED, NOTE = range(HELD + ACROSS, HELD + ACROSS + 3)
ENTERED = 2  # the column of the name and the printings, on the first sheet

# The first word of a key. A row of CELLS takes its entries under the row above, whose text its seal covers.
START, BY, DOCUMENT, LINE, CELLS, TEXT = "masonrules-worksheet", "by", "document", "line", "cells", "text"
NO_CELL = "-"


def seal(key: str, shown: Iterable[str]) -> str:
    """Shows whether a row still says what was written. It guards against slips, and is no signature."""
    return f"{zlib.crc32('|'.join(''.join(each.split()) for each in (key, *shown) if each.strip()).encode()):08x}"
