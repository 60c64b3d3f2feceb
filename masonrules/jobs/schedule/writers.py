"""Writing a schedule's results, chunk by chunk."""

import codecs
import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain
from typing import IO, Any

import numpy as np

from masonrules.edition.schemas import FORMAT
from masonrules.engine.arrays.masks import Array, alike
from masonrules.engine.arrays.results import FAIL, VERDICTS
from masonrules.engine.messages import NOTES
from masonrules.jobs.schedule.checking import Checked
from masonrules.jobs.schedule.header import RESULT_COLUMNS, Header
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.table import Dialect

BETWEEN_NOTES = " | "
DECIMALS = 3
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SIGNED_NUMBER = re.compile(r"[-+]([0-9.,]+([eE][-+]?[0-9]+)?( ?[\w/%]+)?)?")


def shown_utilisation(checked: Checked) -> Array:
    """Rounded, but never so that a failure reads 1.000. NaN where there is no ratio."""
    with np.errstate(over="ignore"):
        rounded = np.round(checked.utilisation, DECIMALS)
    rounded = np.where(checked.states == FAIL, np.maximum(rounded, 1 + 10**-DECIMALS), rounded)
    return np.where(np.isfinite(rounded), rounded, math.nan)


def findings(checked: Checked) -> tuple[list[dict[str, Any]], Array]:
    """All but the utilisation and the errors: the different sets of findings, and which of them each row has."""
    coded = checked.coded
    examples, groups = alike([checked.states, *(each.codes for each in coded.values())], checked.grid.size)
    entries = [[*map(each.entries.__getitem__, each.codes[examples].tolist())] for each in coded.values()]
    found = []
    for state, *values in zip(checked.states[examples].tolist(), *entries, strict=True):
        said = dict(zip(coded, values, strict=True))
        said["verdict"], said["warnings"] = VERDICTS[state], said.pop("doubts") + said["warnings"]
        said["governing"], said["clause"] = said.pop("deciding")
        found.append(said)
    return found, groups


def errors_of(checked: Checked, row: int) -> tuple[str, ...]:
    return tuple(problem.message for problem in checked.problems.get(row, ()))


def cell_text(column: str, found: Any) -> str:
    if isinstance(found, tuple):
        return (" " if column == "checked_to" else BETWEEN_NOTES).join(filter(None, found))
    return found or ""


def inert(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula, so it gets the apostrophe that marks text."""
    return f"'{text}" if text.lstrip(" ").startswith(_FORMULA_STARTS) and not _SIGNED_NUMBER.fullmatch(text) else text


def csv_cell(text: str, delimiter: str) -> str:
    text = inert(text)
    # A spreadsheet set to the other delimiter would split a bare cell there, and might find a formula.
    if any(mark in text for mark in (delimiter, '"', "\n", "\r", ";", ",=", "\t")):
        return '"' + text.replace('"', '""') + '"'
    return text


def csv_line(cells: Iterable[str], delimiter: str = ",") -> bytes:
    return (delimiter.join(csv_cell(cell, delimiter) for cell in cells) + "\r\n").encode()


def write_csv(out: IO[bytes], header: Header, chunks: Iterable[Checked], decimals: Decimals, for_excel: bool) -> None:
    """Without a byte-order mark, Excel takes UTF-8 for the computer's own code page."""
    delimiter, marked = header.table.dialect or Dialect(marked=True)
    marked |= for_excel
    kept = header.kept()
    out.write(codecs.BOM_UTF8 * marked + csv_line([*(each.text for each in kept), *RESULT_COLUMNS], delimiter))
    for checked in chunks:
        point = "," if decimals.uses_commas and delimiter != "," else "."
        own = _own_cells(checked, [heading.index for heading in kept], delimiter)
        lines = chain.from_iterable(zip(own, *_result_cells(checked, delimiter, point), strict=True))
        out.writelines(lines)


def _own_cells(checked: Checked, indices: Sequence[int], delimiter: str) -> Iterator[bytes]:
    grid = checked.grid
    columns, changed = [], len(indices) != len(grid.columns)
    for index in indices:
        cells, text = grid.columns[index], grid.texts[index]
        signed = any(sign in text and (text[0] == sign or f"\n{sign}" in text or f" {sign}" in text) for sign in "+-")
        if signed or text.count("\n") >= grid.size or any(mark in text for mark in (delimiter, *'"\r\t;=@')):
            cells, changed = [*map(cache(lambda cell: csv_cell(cell, delimiter)), cells)], True
        columns.append(cells)
    return map(str.encode, map(delimiter.join, zip(*columns, strict=True) if changed else grid.rows))


def _result_cells(checked: Checked, delimiter: str, point: str) -> list[list[bytes]]:
    """Pieces of each line. Rows share the long ones, which are made once."""

    @cache
    def cell(column: str, found: Any) -> bytes:
        return (delimiter + csv_cell(cell_text(column, found), delimiter)).encode()

    def piece(said: dict[str, Any], columns: Sequence[str]) -> bytes:
        return b"".join([cell(column, said[column]) for column in columns])

    def spread(pieces: list[bytes], places: Array) -> list[bytes]:
        return list(np.array(pieces, object).take(places).tolist())

    found, groups = findings(checked)
    ratios, places = np.unique(shown_utilisation(checked), return_inverse=True)
    shown = ["" if math.isnan(ratio) else f"{ratio:.{DECIMALS}f}".replace(".", point) for ratio in ratios.tolist()]
    before, after = (
        RESULT_COLUMNS[2 : RESULT_COLUMNS.index("errors")],
        RESULT_COLUMNS[RESULT_COLUMNS.index("errors") + 1 :],
    )
    rest = spread([piece(said, before) + cell("errors", ()) + piece(said, after) + b"\r\n" for said in found], groups)
    for row in checked.problems:
        said = found[groups[row]]
        rest[row] = piece(said, before) + cell("errors", errors_of(checked, row)) + piece(said, after) + b"\r\n"
    verdicts = spread([cell("verdict", verdict) for verdict in VERDICTS], checked.states)
    return [verdicts, spread([(delimiter + text).encode() for text in shown], places), rest]


def write_json(out: IO[bytes], header: Header, chunks: Iterable[Checked], notes: list[str]) -> None:
    """One row to a line."""
    kept, name, separator = header.kept(), header.name_column, "\n"
    out.write(f'{{"format": {FORMAT}, "rows": ['.encode())
    for checked in chunks:
        found, groups = findings(checked)
        grid = checked.grid
        for row, (cells, group, ratio) in enumerate(zip(grid.rows, groups, checked.utilisation.tolist(), strict=True)):
            said = found[group]
            entry = {
                "row": grid.numbers[row],
                "name": "" if name is None else cells[name].strip(),
                **dict(zip(("code", "check", "fingerprint"), said["checked_to"], strict=True)),
                "verdict": said["verdict"],
                "utilisation": ratio if math.isfinite(ratio) else None,
                "governing": said["governing"],
                "clause": said["clause"],
                "errors": errors_of(checked, row),
                **{kind: said[kind] for kind in NOTES},
                "cells": {heading.text: cells[heading.index] for heading in kept},
            }
            out.write((separator + json.dumps(entry, ensure_ascii=False)).encode())
            separator = ",\n"
    out.write(f'\n], "notes": {json.dumps(notes, ensure_ascii=False)}}}\n'.encode())
