"""The file of an impact study: a design file, or a schedule."""

import io
from pathlib import Path
from typing import Any

from masonrules.edition.library import Library
from masonrules.errors import InputError
from masonrules.files import unreadable
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.design_file import read_design
from masonrules.jobs.sweep import MAX_CASES
from masonrules.workbench.impact.designs import Codes, Family, families_of

_SCHEDULES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def read_families(path: Path, codes: Codes, library: Library, **options: Any) -> tuple[list[Family], list[str]]:
    """With the notes on a schedule. `options` say how to read one."""
    if path.suffix.lower() not in _SCHEDULES:
        if any(options.values()):
            raise InputError("--sheet, --decimal and --encoding are for a schedule, and this is a design file.")
        return families_of(read_design(path), codes, library), []
    rows: dict[int, Family] = {}
    notes = [note for side, code in enumerate(codes) for note in _read_rows(path, code, side, library, rows, options)]
    return list(rows.values()), list(dict.fromkeys(notes))


def _read_rows(
    path: Path, code: Code, side: int, library: Library, rows: dict[int, Family], options: dict[str, Any]
) -> list[str]:
    """Once for each edition, since which columns are inputs depends on it."""
    from masonrules.jobs.schedule import run_schedule
    from masonrules.jobs.schedule.checking import Checked
    from masonrules.jobs.schedule.header import Header

    def take(header: Header, checked: Checked) -> None:
        grid, column = checked.grid, header.name_column
        for row, number in enumerate(grid.numbers):
            name = "" if column is None else grid.columns[column][row].strip()
            family = rows.setdefault(
                number, Family(f"{name} (row {number})" if name else f"Row {number}", "", [None] * 2)
            )
            family.refusals[side] = checked.problems.get(row, [])
        for taken, results in checked.parts:
            for place, row in enumerate(taken.tolist()):
                family = rows[grid.numbers[row]]
                family.check, family.bases[side] = results.check, results.inputs(place)

    def load(code_id: str) -> Code:
        return code if code_id == code.id else open_code(code_id, library)

    try:
        with path.open("rb") as source:
            return run_schedule(
                source,
                str(path),
                io.BytesIO(),
                code=code.id,
                library=library,
                max_rows=MAX_CASES,
                load=load,
                watch=take,
                **options,
            ).notes
    except OSError as error:
        raise unreadable(path, error) from None
