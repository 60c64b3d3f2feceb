"""A schedule from start to finish. A CSV file passes through in chunks, so its length costs no memory."""

import io
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import IO, Any

import numpy as np

from masonrules.edition.library import Library
from masonrules.engine.arrays.results import VERDICTS
from masonrules.errors import InputError, Place, Problem, quoted, suggest
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.schedule.checking import Checked, Checker
from masonrules.jobs.schedule.delimited import delimited_tables
from masonrules.jobs.schedule.grid import Grid
from masonrules.jobs.schedule.header import Header, find_header
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.roles import input_names
from masonrules.jobs.schedule.table import Table
from masonrules.jobs.schedule.writers import write_csv, write_json

FORMATS = ("csv", "xlsx", "json", "html", "pdf")
MAX_PROBLEMS = 1000
_CELLS_PER_ROW = 200  # allowed, where the rows are limited


@dataclass
class Summary:
    """`counts` has the rows of each verdict, and `noted` those with warnings, assumptions or unconfirmed rules."""

    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(VERDICTS, 0))
    noted: dict[str, int] = field(default_factory=lambda: dict.fromkeys(("warnings", "assumptions", "unconfirmed"), 0))
    problems: list[Problem] = field(default_factory=list)  # the first MAX_PROBLEMS
    own_columns: list[str] = field(default_factory=list)  # kept, and not read
    content: bytes = b""

    def add(self, checked: Checked) -> None:
        for verdict, count in zip(VERDICTS, np.bincount(checked.states, minlength=len(VERDICTS)), strict=True):
            self.counts[verdict] += int(count)
        for kind in self.noted:
            codes = checked.coded[kind].codes
            self.noted[kind] += int(np.count_nonzero(codes | checked.coded["doubts"].codes * (kind == "warnings")))
        for row in sorted(checked.problems)[:MAX_PROBLEMS]:
            self.problems += checked.problems[row][: MAX_PROBLEMS - len(self.problems)]


def check_schedule(content: bytes, file_name: str, form: str = "csv", *arguments: Any, **options: Any) -> Summary:
    """Bytes in and bytes out: `run_schedule`, with the results in the summary's `content`."""
    out = io.BytesIO()
    summary = run_schedule(io.BytesIO(content), file_name, out, form, *arguments, **options)
    summary.content = out.getvalue()
    return summary


def run_schedule(
    source: IO[bytes],
    file_name: str,
    out: IO[bytes],
    form: str = "csv",
    code: str | None = None,
    check: str | None = None,
    library: Library | None = None,
    strict: bool = False,
    decimal: str | None = None,
    max_rows: int | None = None,
    *,
    sheet: str | None = None,
    short: bool = False,
    load: Callable[[str], Code] | None = None,
    progress: Callable[[int, int], None] | None = None,
    watch: Callable[[Header, Checked], None] | None = None,
) -> Summary:
    """Check each row. Raises InputError where the file as a whole cannot be used, and `out` is then to be discarded."""
    for value, known in ((form, FORMATS), (decimal or "point", ("point", "comma"))):
        if value not in known:
            raise InputError(f"{quoted(value)} is not a choice.{suggest(value, known)}")
    library = library or Library()
    load = cache(load or (lambda code_id: open_code(code_id, library)))
    chosen = {"code": code.lower() if code else None, "check": check.lower() if check else None}
    checks = [] if not chosen["code"] else [chosen["check"]] if chosen["check"] else load(chosen["code"]).checks
    inputs = input_names(load(chosen["code"]).program(name) for name in checks)
    required = [key for key, value in chosen.items() if not value]
    header = find_header(_tables(source, file_name, max_rows), file_name, required, inputs, sheet)
    decimals = Decimals(decimal, header.table.dialect and header.table.dialect.delimiter)
    summary, done = Summary(), 0

    def advance(rows: int) -> None:
        nonlocal done
        done += rows
        if progress:
            progress(done, max(done, header.table.size - header.last))

    checker = Checker(header, file_name, load, library, chosen, strict, decimals, advance)

    def results(limit: int | None, fix: str = "Split the schedule, or use `masonrules batch`.") -> Iterator[Checked]:
        for grid in _grids(header, file_name, limit, fix):
            checked = checker.check(grid)
            summary.add(checked)
            if watch:
                watch(header, checked)
            advance(sum(summary.counts.values()) - done)
            yield checked

    if form in ("html", "pdf"):
        from masonrules.jobs.schedule.sheets import MAX_ROWS, write_sheets

        limit = min(max_rows or MAX_ROWS, MAX_ROWS)
        write_sheets(out, header, results(limit, "Split the schedule, or write CSV or XLSX."), form, short)
    elif form == "xlsx":
        from masonrules.jobs.schedule.xlsx import write_xlsx

        write_xlsx(out, header, results(max_rows), decimals)
    else:
        (write_csv if form == "csv" else write_json)(out, header, results(max_rows), decimals)
    own = sorted({heading for roles in checker.roles.values() for heading in roles.own})
    summary.own_columns = [heading.text for heading in own if heading.text]
    return summary


def _tables(source: IO[bytes], file: str, max_rows: int | None) -> list[Table]:
    start = source.read(4)
    source.seek(0)
    if start == b"\xd0\xcf\x11\xe0":
        message = "This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, without a password."
        raise InputError(message, Place(file))
    if start != b"PK\x03\x04":
        return delimited_tables(source, file)
    from masonrules.jobs.schedule.workbook import MAX_CELLS, workbook_tables

    return workbook_tables(
        source, file, min(max(max_rows, 1000) * _CELLS_PER_ROW, MAX_CELLS) if max_rows else MAX_CELLS
    )


def _grids(header: Header, file: str, limit: int | None, fix: str) -> Iterator[Grid]:
    rows = 0
    for chunk in header.table.chunks(header.last):
        grid = Grid(chunk, len(header.headings))
        rows += grid.size
        if limit is not None and rows > limit:
            raise InputError(f"The schedule is over the limit of {limit:,} rows. {fix}", Place(file))
        if grid.size:
            yield grid
    if not rows:
        raise InputError("The schedule has a header and no rows, so nothing was checked.", Place(file, header.number))
