"""Where a file's tables are: which sheet or delimiter, and each header down the rows."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from masonrules.errors import InputError, Place, quoted, suggest
from masonrules.jobs.schedule.header import NAMING, OWN_MARK, SPREADSHEET_ERROR, Header, Heading, fold, is_unit, tidy
from masonrules.jobs.schedule.header_rows import HeaderRows
from masonrules.jobs.schedule.table import TOP_ROWS, Chunk, Table, column_letters
from masonrules.jobs.schedule.terms import Terms, is_number

OPENING_ROWS = 5000  # a table with other columns may start among these


def chosen_tables(tables: Sequence[Table], sheet: str | None, file: str) -> list[Table]:
    if sheet is None:
        return [table for table in tables if not table.hidden]
    if named := [table for table in tables if table.name and table.name.casefold() == sheet.casefold()]:
        return named
    names = [table.name for table in tables if table.name]
    raise InputError(f"The file has no sheet {quoted(sheet)}.{suggest(sheet, names)}", Place(file))


def find_header(tables: Sequence[Table], file: str, required: Collection[str], terms: Terms) -> Header:
    """The one that names the most of `required` and the inputs, and all of the first."""
    best = [found for table in tables if (found := _best_header(table, file, required, terms))]
    if not best:
        raise InputError(_no_header(tables, required), Place(file))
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
        if all(header.column(key) is not None for key in required) and (required or _inputs(header, terms)):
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
    row = 0
    while row < len(top.rows):
        is_above = row + 1 < main.number
        free = range(headers[-1].last if headers else 0, main.number - 1 if is_above else len(top.rows))
        if row + 1 == main.number:
            headers.append(main)
        elif starts_table(top, row, inputs, terms, is_above and not headers):
            headers.append(reader.read(row, free))
        else:
            row += 1
            continue
        _refuse_unusable(headers[-1], top, file)
        row, inputs = headers[-1].last, _inputs(headers[-1], terms)
    above = top.part(0, headers[0].number - 1)
    _refuse_elements_above(above, main, top, terms, file)
    lines = [list(above.filled(row).values()) for row in range(len(above.rows))]
    return [replace(headers[0], above=lines), *headers[1:]]


def starts_table(chunk: Chunk, row: int, inputs: Sequence[int], terms: Terms, in_title: bool = False) -> bool:
    """`inputs` are the columns of the table before it. A row with a number in one may be an element of that table."""
    cells = chunk.rows[row]
    if any(is_number(cells[at].strip()) for at in inputs if at < len(cells)):
        return False
    filled = chunk.filled(row).values()
    return terms.is_header(filled) and (not in_title or len(terms.input_names(filled)) > 1)


def _inputs(header: Header, terms: Terms) -> list[int]:
    return [heading.index for heading in header.headings if terms.is_input(heading.text)]


def _refuse_unusable(header: Header, top: Chunk, file: str) -> None:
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


def _refuse_elements_above(above: Chunk, main: Header, top: Chunk, terms: Terms, file: str) -> None:
    shape = _Shape(main, top, terms)
    for row, number in enumerate(above.numbers):
        filled = above.filled(row)
        if len(filled) == 1 and main.table.dialect and not min(filled.values()).startswith(OWN_MARK):
            pieces = re.split("[,;\t|]", min(filled.values()))  # a table with another delimiter
            filled = {at: piece.strip() for at, piece in enumerate(pieces) if piece.strip()}
        if shape.fits(filled) or terms.is_element(filled.values()):
            message = (
                f"Row {number} looks like an element, and stands above the header in row {main.number}. Move it "
                "below, or give its table a header of its own with the same delimiter."
            )
            raise InputError(message, Place(file, number))


class _Shape:
    """Where a table's elements have their numbers."""

    def __init__(self, header: Header, top: Chunk, terms: Terms) -> None:
        inputs = _inputs(header, terms)
        rows = (top.filled(row) for row in range(header.last, min(header.last + TOP_ROWS, len(top.rows))))
        found = ({at: is_number(row[at]) for at in inputs if at in row} for row in rows)
        self.kinds = next((kinds for kinds in found if sum(kinds.values()) > 1), {})
        self.columns = header.table.columns

    def fits(self, filled: dict[int, str], columns: Sequence[int] | None = None) -> bool:
        by_column = {(columns or self.columns)[at]: cell for at, cell in filled.items()}
        pairs = [(kind, cell) for at, kind in self.kinds.items() if (cell := by_column.get(self.columns[at]))]
        if sum(kind for kind, _ in pairs) < 2 or 2 * len(pairs) <= len(self.kinds):
            return False
        return all(kind == is_number(cell) for kind, cell in pairs)


def other_sheets(tables: Sequence[Table], main: Header, file: str, terms: Terms, chosen: bool) -> list[str]:
    """Notes on the sheets that are not read. Unless the user has `chosen` one, none may look like a schedule."""
    others = [table for table in tables if table.name and table is not main.table and (chosen or table.size)]
    if not chosen and others:
        shape = _Shape(main, main.table.top(main.last + TOP_ROWS), terms)
        if rivals := [table for table in others if _looks_like_schedule(table, terms, shape)]:
            listed = _sheet_names([table for table in tables if table in (main.table, *rivals)])
            raise InputError(f"Several sheets hold a schedule: {listed}. Choose one with --sheet.", Place(file))
    return [f"Sheet{'s' * (len(others) > 1)} not read: {_sheet_names(others)}."] if others else []


def _sheet_names(tables: Sequence[Table]) -> str:
    return ", ".join(quoted(table.name) + " (hidden)" * table.hidden for table in tables)


def _looks_like_schedule(table: Table, terms: Terms, shape: _Shape) -> bool:
    """It has a header with rows below it, or elements without one, or inputs down a column with values beside them."""
    has_header, down_the_side = False, set()
    for chunk in table.chunks():
        for row in range(len(chunk.rows)):
            filled = chunk.filled(row)
            cells = list(filled.values())
            has_values = any(is_number(cell) or cell.startswith("=") or fold(cell) in terms.choices for cell in cells)
            if (has_header and has_values) or terms.is_element(cells):
                return True
            # Two or three numbers in the same places may be chance, unless the row is named as an element is.
            if shape.fits(filled, table.columns) and (len(shape.kinds) > 3 or not is_number(cells[0])):
                return True
            has_header = has_header or terms.is_header(cells) or _is_header_of_another_code(cells)
            if has_values and len(cells) > 1 and any(is_number(cell) and len(cell) < 20 for cell in cells[1:3]):
                down_the_side |= terms.input_names(cells[:1])
    return len(down_the_side) >= max(2, sum(shape.kinds.values()) - 1)


def _is_header_of_another_code(cells: Sequence[str]) -> bool:
    headings = [Heading(0, tidy(cell)) for cell in cells if not is_number(cell)]
    with_units = sum(any(is_unit(unit) for _, unit in heading.readings()) for heading in headings)
    return with_units > 2 and any(heading.key in NAMING for heading in headings)
