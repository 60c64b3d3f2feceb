"""Reading a filled worksheet. Whatever was typed is either understood or refused."""

import io
from collections.abc import Iterator
from typing import NamedTuple

from masonrules.edition.schemas import FORMAT
from masonrules.errors import InputError, Place, Problem
from masonrules.jobs.schedule.table import column_letters
from masonrules.jobs.schedule.workbook import workbook_tables
from masonrules.jobs.schedule.workbook.sheet import Sheet
from masonrules.workbench.confirm import xlsx_layout as at
from masonrules.workbench.confirm.answers import Answers, Entry

_MAX_CELLS = 2_000_000
_FORMULA = "The spreadsheet has taken this for a formula of its own. Type it again without the = sign."
_MOST_CHANGED_ROWS = 10


class _Row(NamedTuple):
    sheet: str
    number: int
    cells: dict[int, str]  # by column, without the empty ones
    flaws: dict[int, str]

    def get(self, column: int) -> str:
        return self.cells.get(column, "")

    def name(self, column: int) -> str:
        return f"{self.sheet}!{column_letters(column)}{self.number}"

    def shown(self) -> list[str]:
        return [self.get(column) for column in range(at.WHERE, at.MARK)]


def _rows(sheet: Sheet) -> Iterator[_Row]:
    for chunk in sheet.chunks():
        for index, number in enumerate(chunk.numbers):
            cells = {sheet.columns[place]: text for place, text in chunk.filled(index).items()}
            flaws = {sheet.columns[place]: flaw.why for place, flaw in chunk.flaws.get(number, {}).items()}
            yield _Row(sheet.name, number, cells, flaws | dict.fromkeys(sheet.formulas_in(number), _FORMULA))


def read_worksheet(content: bytes, file: str) -> Answers:
    """Raises InputError with every cell that cannot be relied on."""
    sheets = workbook_tables(io.BytesIO(content), file, _MAX_CELLS)
    rows = [row for sheet in sheets if isinstance(sheet, Sheet) for row in _rows(sheet)]
    starts = [words for row in rows if (words := row.get(at.KEY).split())[:1] == [at.START] and len(words) == 3]
    if len(starts) != 1:
        fix = "Fill in one that `masonrules confirm CODE` wrote, and keep its sheets and its hidden first column."
        raise InputError(f"This is not one worksheet. {fix}", Place(file))
    if starts[0][1] != str(FORMAT):
        raise InputError("A later masonrules wrote this worksheet. Upgrade masonrules.", Place(file))
    reader = _Reader(Answers(starts[0][2], place=Place(file)))
    for above, row in zip([rows[0], *rows], rows, strict=False):
        reader.take(row, above)
    if reader.changed[_MOST_CHANGED_ROWS:]:
        reader.changed = [Problem("Rows or columns were moved or changed. Fill in a new worksheet.", Place(file))]
    if problems := reader.problems + reader.changed:
        raise InputError(problems)
    return reader.answers


class _Reader:
    def __init__(self, answers: Answers) -> None:
        self.answers = answers
        self.problems: list[Problem] = []
        self.changed: list[Problem] = []

    def _place(self, row: _Row) -> Place:
        return self.answers.place._replace(line=row.number)

    def _refuse(self, row: _Row, column: int, why: str) -> None:
        self.problems.append(Problem(f"{row.name(column)}: {why}", self._place(row)))

    def _text(self, row: _Row, column: int) -> str:
        if column in row.flaws:
            self._refuse(row, column, row.flaws[column])
        return " ".join(row.get(column).split())

    def take(self, row: _Row, above: _Row) -> None:
        kind, _, rest = row.get(at.KEY).partition(" ")
        read: list[int] = []
        if kind == at.BY:
            self.answers.by = self._text(row, at.ENTERED)
        elif kind == at.DOCUMENT:
            self.answers.against[rest] = self._text(row, at.ENTERED)
        elif kind in (at.LINE, at.CELLS):
            key, _, seal = row.get(at.KEY).rpartition(" ")
            sealed = row if kind == at.LINE else above
            if len(key.split()) != 4 or seal != at.seal(key, sealed.shown()):
                fix = "Undo the change, and enter what is printed in the yellow cell."
                message = f"{sealed.sheet}, row {sealed.number}: the rule as held was changed or moved. {fix}"
                self.changed.append(Problem(message, self._place(sealed)))
                return
            read = self._entries(row, *key.split())
        first = {at.CELLS: at.HELD, "": at.HELD, "heading": at.NOTE + 1}.get(kind, at.MARK)
        for column in (column for column in row.cells if column >= first and column not in read):
            self._refuse(row, column, "Nothing is read from this cell. Move its text to a yellow cell, or clear it.")

    def _entries(self, row: _Row, kind: str, rule_id: str, meaning: str, names: str) -> list[int]:
        """Gives the columns that it read."""
        note, place = self._text(row, at.NOTE), self._place(row)
        if kind == at.LINE:
            read = [at.MARK, at.PRINTED]
            mark, printed = (self._text(row, column) for column in read)
            found = {names: Entry(mark, printed, note, row.name(at.PRINTED if printed else at.MARK), place)}
        else:
            columns = {name: column for column, name in enumerate(names.split(","), at.HELD) if name != at.NO_CELL}
            read = list(columns.values())
            found = {name: Entry.of_cell(self._text(row, n), note, row.name(n), place) for name, n in columns.items()}
            if note and not any(entry.is_filled for entry in found.values()):
                self._refuse(row, at.NOTE, "The note has no mark in its row. Mark the cell that it is about.")
        entries = self.answers.rules.setdefault((rule_id, meaning), {})
        if found.keys() & entries.keys():
            self._refuse(row, at.NOTE, "This row stands twice in the worksheet. Delete one of the two.")
        entries |= found
        return [*read, at.NOTE]
