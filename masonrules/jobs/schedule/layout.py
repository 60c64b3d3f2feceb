"""Where a file's tables are: which sheet or delimiter, and each header down the rows."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from masonrules.errors import InputError, Place, quoted, suggest
from masonrules.jobs.schedule.header import NAMING, OWN_MARK, SPREADSHEET_ERROR, Header, fold
from masonrules.jobs.schedule.header_rows import HeaderRows
from masonrules.jobs.schedule.table import TOP_ROWS, Chunk, Table, column_letters
from masonrules.jobs.schedule.terms import Terms, is_number
from masonrules.jobs.schedule.unread import sheet_names

OPENING_ROWS = 5000  # a table with other columns may start among these


def chosen_tables(tables: Sequence[Table], sheet: str | None, file: str) -> list[Table]:
    if sheet is None:
        return [table for table in tables if not table.hidden]
    if named := [table for table in tables if table.name and table.name.casefold() == sheet.casefold()]:
        return named
    names = [table.name for table in tables if table.name]
    raise InputError(f"The file has no sheet {quoted(sheet)}.{suggest(sheet, names)}", Place(file))


def find_header(
    tables: Sequence[Table], hidden: Sequence[Table], file: str, required: Collection[str], terms: Terms
) -> Header:
    """The one that names the most of `required` and the inputs, and all of the first."""
    best = [found for table in tables if (found := _best_header(table, file, required, terms))]
    if not best:
        hint = f" A hidden sheet is read only with --sheet: {sheet_names(hidden)}." if hidden else ""
        raise InputError(_no_header(tables, required) + hint, Place(file))
    return max(best, key=lambda found: found[0])[1]


def _best_header(
    table: Table, file: str, required: Collection[str], terms: Terms
) -> tuple[tuple[int, int], Header] | None:
    top = table.top(TOP_ROWS + 2)
    reader, scores = HeaderRows(table, top, terms, file), {}
    for row in range(min(len(top.rows), TOP_ROWS)):
        cells = top.filled(row).values()
        if named := len(terms.names(cells) - set(NAMING)):
            scores[row] = (named, len(cells))
    for row in sorted(scores, key=scores.__getitem__, reverse=True):
        header = reader.read(row, range(len(top.rows)))
        if all(header.column(key) is not None for key in required) and (required or terms.input_places(header)):
            return (len(terms.names(header.texts)), len(header.headings)), header
    return None


def _no_header(tables: Sequence[Table], required: Collection[str]) -> str:
    rows = [row for table in tables for row in table.top(TOP_ROWS).rows]
    if not any(cell.strip() for row in rows for cell in row):
        return "The file is empty. `masonrules new CODE CHECK --format csv` gives a schedule to start from."
    absent = [key for key in required if not any(fold(cell) == key for row in rows for cell in row)] or list(required)
    if not absent:
        return (
            f"None of the first {TOP_ROWS} rows is a header that names an input of the check. "
            "`masonrules new CODE CHECK --format csv` shows the headings."
        )
    columns, options = " and ".join(f"`{key}`" for key in absent), " and ".join(f"--{key}" for key in absent)
    return f"No header in the first {TOP_ROWS} rows has a column for {columns}. Add that, or give {options}."


def all_headers(main: Header, file: str, terms: Terms) -> list[Header]:
    """`main`, and those of the tables above and below it. The first is given the lines above it."""
    top = main.table.top(OPENING_ROWS)
    reader = HeaderRows(main.table, top, terms, file)
    headers: list[Header] = []
    inputs: list[int] = []
    row = floor = 0  # no row before `floor` is free to be part of a header
    while row < len(top.rows):
        is_above = row + 1 < main.number
        if row + 1 == main.number and not any(_has_number(top, each, inputs) for each in range(row, main.last)):
            header = main
        elif _has_number(top, row, inputs):
            row = floor = row + 1
            continue
        elif starts_table(top, row, inputs, terms, is_above and not headers):
            header = reader.read(row, range(floor, main.number - 1 if is_above else len(top.rows)))
        else:
            row += 1
            continue
        _refuse_unusable(header, top, terms, file)
        headers.append(header)
        row, floor, inputs = header.last, header.last, terms.input_places(header)
    above = top.part(0, headers[0].number - 1)
    lines = [list(above.filled(row).values()) for row in range(len(above.rows))]
    return [replace(headers[0], above=lines), *headers[1:]]


def starts_table(chunk: Chunk, row: int, inputs: Sequence[int], terms: Terms, in_title: bool = False) -> bool:
    """`inputs` are the columns of the table before it. A row with a number in one may be an element of that table."""
    if _has_number(chunk, row, inputs):
        return False
    filled = chunk.filled(row).values()
    return terms.is_header(filled) and (not in_title or len(terms.input_names(filled)) > 1)


def _has_number(chunk: Chunk, row: int, places: Sequence[int]) -> bool:
    cells = chunk.rows[row]
    return any(is_number(cells[at].strip()) for at in places if at < len(cells))


def _refuse_unusable(header: Header, top: Chunk, terms: Terms, file: str) -> None:
    if terms.is_element([text for text in header.texts if text and not terms.name_in(text)[0]]):
        message = f"Row {header.number} seems to hold an element beside the header. Put tables one below another."
        raise InputError(message, Place(file, header.number))
    for key in ("code", "check"):
        if len(same := [heading for heading in header.headings if heading.key == key]) > 1:
            message = (
                f"There are two `{key}` columns. Put tables one below another. If one of the columns is your own, "
                f"start its heading with {OWN_MARK}."
            )
            raise InputError(message, Place(file, header.number, same[1].column + 1))
    for number in range(header.number, header.last + 1):
        for at, cell in enumerate(top.rows[number - 1]):
            flaw = top.flaws.get(number, {}).get(at)
            if SPREADSHEET_ERROR.fullmatch(cell) or (flaw and cell.startswith("=")):
                column, why = header.table.columns[at], flaw.why if flaw else "Correct it."
                message = f"The heading of column {column_letters(column)} reads {quoted(cell)}. {why}"
                raise InputError(message, Place(file, number, column + 1))
