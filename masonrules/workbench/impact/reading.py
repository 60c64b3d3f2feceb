"""The file of an impact study: a design file, or a schedule."""

import io
from pathlib import Path

from masonrules.edition.library import Library
from masonrules.errors import InputError, Place
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.design_file import read_design
from masonrules.jobs.sweep import MAX_CASES
from masonrules.workbench.impact.designs import Codes, Family, families_of

_SCHEDULES = (".csv", ".tsv", ".txt", ".xlsx")


def read_families(path: Path, codes: Codes, library: Library) -> list[Family]:
    if path.suffix.lower() not in _SCHEDULES:
        return families_of(read_design(path), codes, library)
    rows: dict[int, Family] = {}
    for side, code in enumerate(codes):
        _read_rows(path, code, side, library, rows)
    return list(rows.values())


def _read_rows(path: Path, code: Code, side: int, library: Library, rows: dict[int, Family]) -> None:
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
            run_schedule(
                source,
                str(path),
                io.BytesIO(),
                code=code.id,
                library=library,
                max_rows=MAX_CASES,
                load=load,
                watch=take,
            )
    except OSError as error:
        raise InputError(f"Cannot read the file: {error.strerror or error}.", Place(str(path))) from None
