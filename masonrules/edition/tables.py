"""A table as written, to a full grid of cells."""

import math
import re
from collections.abc import Callable
from itertools import product
from typing import Any, NamedTuple

from masonrules.edition.model import Axis, Table
from masonrules.edition.reading.located import Map, place_of
from masonrules.errors import Place, RuleError, quoted

MAX_CELLS = 200_000

_NUMBER = r"-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"
_BAND = re.compile(
    rf"(?:(?P<from>over |from |)(?P<low>{_NUMBER}))?(?:(?P<to>(?(low) to (?:under )?|(?:under |up to )))"
    rf"(?P<high>{_NUMBER}))?"
)
_ABOVE = {">": "over ", "≥": "from ", "<": "over ", "≤": "from "}  # as in `> 7`, and as in `7 < x`
_SIGNED_BAND = re.compile(
    rf"(?:([>≥]) ?({_NUMBER})|({_NUMBER}) ?([<≤]) ?[A-Za-z][\w/]*)?(?:,| and)? ?(?:([<≤]) ?({_NUMBER}))?"
)
_IN_ORDER = ("interpolate", "next-higher")


class Band(NamedTuple):
    low: float
    includes_low: bool
    high: float
    includes_high: bool


def is_number(text: str) -> bool:
    return len(text) < 40 and re.fullmatch(_NUMBER, text) is not None


def parse_band(text: str) -> Band | None:
    match = _BAND.fullmatch(text := _in_words(text))
    if match is None or not text:
        return None
    low = float(match["low"] or -math.inf)
    high = float(match["high"] or (math.inf if match["from"] else low))
    return Band(low, match["from"] != "over ", high, "under" not in (match["to"] or "")) if low <= high else None


def _in_words(text: str) -> str:
    """A band that is written with signs, as `7 < x ≤ 12`."""
    match = _SIGNED_BAND.fullmatch(text.replace("<=", "≤").replace(">=", "≥"))
    if match is None:
        return text
    low, sign, high = match[2] or match[3], match[5], match[6]
    if not low:
        return f"{'under' if sign == '<' else 'up to'} {high}" if high else text
    upper = f" to {'under ' if sign == '<' else ''}{high}" if high else ""
    return f"{_ABOVE[match[1] or match[4]]}{low}{upper}"


def define_table(data: Map, axes: list[Axis], read_formula: Callable[[str, Place], str]) -> Table:
    """Fill in the keys of `axes` from the rows. Raises RuleError."""
    columns = data.get("columns")
    leading = len(axes) - (columns is not None)
    width = leading + (len(columns) if columns else 1)
    across = [[_keys(key, axes[-1], place_of(data, "columns"))] for key in columns] if columns else [[]]
    cells: dict[tuple[Any, ...], tuple[str | None, Place]] = {}
    written = [str(cell).removesuffix("*") for row in data["rows"] for cell in row[leading:] if cell != "none"]
    # Among texts, "=" is one more text.
    may_calculate = any(map(is_number, written)) or all(cell.startswith("=") for cell in written)
    for row in data["rows"]:
        place = place_of(row)
        if len(row) != width:
            message = f"This row has {len(row)} entries, and needs {width}: {leading} key(s), then the cell(s)."
            message += " Look for a decimal comma." * (len(row) > width)
            raise RuleError(message, place)
        down = [_keys(key, axis, place) for key, axis in zip(row[:leading], axes, strict=False)]
        for column, cell in zip(across, row[leading:], strict=True):
            if not isinstance(cell, str) or not cell:
                raise RuleError(f"{quoted(cell)} is not a cell. Write a number, a text or `none`.", place)
            if may_calculate and cell.startswith("="):
                cell = "=" + read_formula(cell[1:].removesuffix("*"), place) + "*" * cell.endswith("*")
            _within_limit(len(cells) + math.prod(map(len, (*down, *column))), place)
            for keys in product(*down, *column):
                if keys in cells:
                    raise RuleError(f"This row repeats keys of line {cells[keys][1].line}. Keep one of them.", place)
                cells[keys] = (None if cell == "none" else cell, place)
    for axis in axes:
        if axis["match"] in _IN_ORDER:
            axis["keys"].sort(key=float)
    _within_limit(math.prod(len(axis["keys"]) for axis in axes), data.place)
    grid = [cells.get(keys, (None,))[0] for keys in product(*(axis["keys"] for axis in axes))]
    filled = [(cell.removesuffix("*"), place) for cell, place in cells.values() if cell]
    table = Table(
        axes=axes,
        cells=[cell and cell.removesuffix("*").removeprefix("=" * may_calculate) for cell in grid],
        unconfirmed=[index for index, cell in enumerate(grid) if cell and cell.endswith("*")],
        text=_holds_text(filled, axes, may_calculate),
        ask="missing" in data,
    )
    if may_calculate and (formulas := [index for index, cell in enumerate(grid) if cell and cell.startswith("=")]):
        table["formulas"] = formulas
    return table


def _within_limit(cells: int, place: Place) -> None:
    if cells > MAX_CELLS:
        raise RuleError(f"The table is over the limit of {MAX_CELLS:,} cells. Split it.", place)


def _keys(written: Any, axis: Axis, place: Place) -> list[str]:
    keys = []
    for key in written if isinstance(written, list) else [written]:
        key = str(key).lower() if isinstance(key, bool) else key
        if not isinstance(key, str):
            raise RuleError(f"{quoted(key)} is not a key. Write a number or a text.", place)
        if axis["match"] == "band" and parse_band(key) is None:
            raise RuleError(f"{quoted(key)} is not a band. Write it as '≤ 7', '7 to 12' or 'over 12'.", place)
        if axis["match"] in _IN_ORDER:
            if not is_number(key):
                raise RuleError(f"{quoted(key)} is not a number. The unit belongs on the axis.", place)
            if axis.get("logarithmic") and float(key) <= 0:
                raise RuleError(f"{quoted(key)} has no logarithm. With `scale: log`, every key is above zero.", place)
            if key not in axis["keys"]:
                key = next((known for known in axis["keys"] if float(known) == float(key)), key)
        if key not in axis["keys"]:
            axis["keys"].append(key)
        keys.append(key)
    return keys


def _holds_text(cells: list[tuple[str, Place]], axes: list[Axis], may_calculate: bool) -> bool:
    texts = [(cell, place) for cell, place in cells if not is_number(cell)]
    texts = [(cell, place) for cell, place in texts if not (may_calculate and cell.startswith("="))]
    if texts and (len(texts) < len(cells) or any(axis["match"] == "interpolate" for axis in axes)):
        raise RuleError(
            f"{quoted(texts[0][0])} is not a number. Write `none` for a blank, or = before a formula.", texts[0][1]
        )
    return bool(texts)
