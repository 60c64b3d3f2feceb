"""A schedule from start to finish. A CSV file passes through in chunks, so its length costs no memory."""

import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import IO, Any

import numpy as np

from masonrules.edition.library import Library
from masonrules.engine import messages
from masonrules.engine.arrays.results import VERDICTS
from masonrules.errors import InputError, Place, Problem, quoted, suggest
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.schedule.body import Body
from masonrules.jobs.schedule.checking import Checked, Checker
from masonrules.jobs.schedule.delimited import delimited_tables, known_encoding
from masonrules.jobs.schedule.grid import Grid
from masonrules.jobs.schedule.header import Header, SharedHeader
from masonrules.jobs.schedule.layout import all_headers, chosen_tables, find_header
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.table import TOP_ROWS, Table
from masonrules.jobs.schedule.terms import Terms
from masonrules.jobs.schedule.unread import Unread
from masonrules.jobs.schedule.writers import write_csv, write_json

SHEETS = ("html", "pdf", "docx")
FORMATS = ("csv", "xlsx", "json", *SHEETS)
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
    notes: list[str] = field(default_factory=list)  # the rows and sheets that were not taken as elements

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
    full: bool = False,
    paper: str = "a4",
    encoding: str | None = None,
    for_excel: bool = False,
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
    summary, done = Summary(), 0
    tables = _tables(source, file_name, max_rows, encoding and known_encoding(encoding), summary.notes)
    headers, terms = _headers(tables, sheet, file_name, chosen, load, library, summary.notes)
    shared = SharedHeader(headers)
    header = shared.header
    decimals = Decimals(decimal, header.table.dialect and header.table.dialect.delimiter)

    def advance(rows: int) -> None:
        nonlocal done
        done += rows
        if progress:
            progress(done, max(done, header.table.size - header.last))

    checkers = {
        tuple(each.headings): Checker(each, file_name, load, library, chosen, strict, decimals, advance)
        for each in reversed(headers)
    }

    def results(limit: int | None, fix: str = "Split the schedule, or use `masonrules batch`.") -> Iterator[Checked]:
        for its_header, grid in _grids(Body(headers, file_name, terms, summary.notes), limit, fix):
            checked = checkers[tuple(its_header.headings)].check(grid)
            summary.add(checked)
            if watch:
                watch(its_header, checked)
            if shared.places:
                checked.grid = grid.rearranged(shared.places[its_header.number])
            advance(sum(summary.counts.values()) - done)
            yield checked
        if form not in SHEETS:  # a sheet says it of each element
            used = sorted({code_id for each in checkers.values() for code_id in each.codes_used})
            summary.notes += [note for code_id in used for note in _confirmations(load(code_id))]

    if form in SHEETS:
        from masonrules.jobs.schedule.sheets import MAX_ROWS, write_sheets

        limit = min(max_rows or MAX_ROWS, MAX_ROWS)
        chunks = results(limit, "Split the schedule, or write CSV or XLSX.")
        write_sheets(out, header, chunks, summary.notes, form, short=short, full=full, paper=paper)
    elif form == "xlsx":
        from masonrules.jobs.schedule.xlsx import write_xlsx

        write_xlsx(out, header, results(max_rows), decimals, summary.notes)
    elif form == "json":
        write_json(out, header, results(max_rows), summary.notes)
    else:
        write_csv(out, header, results(max_rows), decimals, for_excel)
    own = sorted({heading for each in checkers.values() for roles in each.roles.values() for heading in roles.own})
    summary.own_columns = list(dict.fromkeys(heading.text for heading in own))
    return summary


def _confirmations(code: Code) -> list[str]:
    rules = code.confirmations.definitions.values() if code.confirmations else ()
    signed = ((each, rule["title"]) for rule in rules for part in rule.get("confirmed", {}).values() for each in part)
    return [f"Under {code.id}, in whole or in part. {text}" for text in messages.confirmed(signed)]


def _tables(source: IO[bytes], file: str, max_rows: int | None, encoding: str | None, notes: list[str]) -> list[Table]:
    start = source.read(4)
    source.seek(0)
    if start not in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        return delimited_tables(source, file, encoding, notes)
    from masonrules.jobs.schedule.workbook import MAX_CELLS, workbook_tables

    return workbook_tables(
        source, file, min(max(max_rows, 1000) * _CELLS_PER_ROW, MAX_CELLS) if max_rows else MAX_CELLS
    )


def _headers(
    tables: Sequence[Table],
    sheet: str | None,
    file: str,
    chosen: dict[str, str | None],
    load: Callable[[str], Code],
    library: Library,
    notes: list[str],
) -> tuple[list[Header], Terms]:
    candidates = chosen_tables(tables, sheet, file)
    terms = _terms(candidates, chosen, load, library)
    hidden = [table for table in tables if table.hidden and sheet is None]
    main = find_header(candidates, hidden, file, [key for key, value in chosen.items() if not value], terms)
    unread = Unread(main, file, terms)
    notes += unread.other_sheets(tables, chosen=sheet is not None)
    headers = all_headers(main, file, terms)
    unread.refuse_elements_above(headers[0])
    return headers, terms


def _terms(
    tables: Sequence[Table], chosen: dict[str, str | None], load: Callable[[str], Code], library: Library
) -> Terms:
    """Those of the chosen code, and of the codes that the first rows name."""
    ids = set(library.code_ids())
    rows = (row for table in tables for row in table.top(2 * TOP_ROWS).rows if len(row) - row.count("") > 2)
    named = {cell.strip().lower() for row in rows for cell in row if cell} & ids
    if chosen["code"] and chosen["check"]:
        load(chosen["code"]).program(chosen["check"])  # a mistake here is not one of the file's
    codes = map(load, sorted(named | {chosen["code"]} if chosen["code"] else named))
    return Terms((code.program(check) for code in codes for check in code.checks), ids)


def _grids(body: Body, limit: int | None, fix: str) -> Iterator[tuple[Header, Grid]]:
    rows = 0
    for header, grid in body.grids():
        rows += grid.size
        if limit is not None and rows > limit:
            raise InputError(f"The schedule is over the limit of {limit:,} rows. {fix}", Place(body.file))
        yield header, grid
    if not rows:
        place = Place(body.file, body.headers[0].number)
        raise InputError("The schedule has a header and no rows, so nothing was checked.", place)
