"""The rows under each header. Every one that is filled is passed on as an element, or is noted."""

import math
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from masonrules.errors import InputError, Place, quoted
from masonrules.jobs.schedule.grid import Grid
from masonrules.jobs.schedule.header import OWN_MARK, RESULT_COLUMNS, SPREADSHEET_ERROR, Header
from masonrules.jobs.schedule.layout import OPENING_ROWS, starts_table
from masonrules.jobs.schedule.table import Chunk, column_letters
from masonrules.jobs.schedule.terms import Terms, is_number, is_quantity
from masonrules.jobs.schedule.unread import delimited_anew

_TOTAL = r"(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|(?:sub)?totaal|razem|suma|ogółem|σ|∑"
_ONLY_TOTAL = re.compile(rf"(?:{_TOTAL})\W*", re.IGNORECASE)
_SAYS_TOTAL = re.compile(rf"(?<!\w)(?:{_TOTAL})(?!\w)", re.IGNORECASE)
_TOTAL_STEMS = ("tota", "sum", "gesamt", "razem", "ogółem", "σ", "ς", "∑")
_RUNS_LISTED = 20


class Body:
    def __init__(self, headers: Sequence[Header], file: str, terms: Terms, notes: list[str]) -> None:
        self.headers, self.file, self.terms, self.notes = headers, file, terms, notes
        self._skipped: defaultdict[str, list[int]] = defaultdict(list)

    def grids(self) -> Iterator[tuple[Header, Grid]]:
        """The notes are complete once the last has been taken."""
        ends = [*(header.number for header in self.headers[1:]), math.inf]
        doubts = self._account_for_title()
        tables = [_Rows(header, self.file, self.terms, self._skipped) for header in self.headers]
        for before, rows in pairwise(tables):
            rows.left_behind = [at for at in before.inputs if at in rows.unheaded]
        for chunk in self.headers[0].table.chunks():
            for rows, end in zip(tables, ends, strict=True):
                start, stop = bisect_left(chunk.numbers, rows.header.last + 1), bisect_left(chunk.numbers, end)
                is_followed = stop < len(chunk.rows)
                if start < stop and (grid := rows.grid(chunk.part(start, stop), is_followed)).size:
                    grid.doubts = [*doubts, *rows.header.doubts]
                    yield rows.header, grid
        self._skipped["Read as a further header"] += [
            number for header in self.headers[1:] for number in range(header.number, header.last + 1)
        ]
        self.notes += [f"{what}: {_row_list(numbers)}." for what, numbers in self._skipped.items() if numbers]

    def _account_for_title(self) -> list[str]:
        """Returns a warning for each line that seems to give an input for the whole table."""
        first, doubts = self.headers[0], []
        in_job_header = {number for number, _ in first.job_lines().values()}
        for number, cells in enumerate(first.above, 1):
            if cells and number not in in_job_header:
                self._skipped["Above the header, and not read"].append(number)
            pieces = [piece.strip() for cell in cells for piece in re.split("[:=]", cell) if piece.strip()]
            doubts += [
                f"Not read, as it stands above the header: {quoted(label)} in row {number}. Give it a column."
                for label, value in pairwise(pieces)
                if self.terms.is_input(label) and (is_number(value) or self.terms.is_choice(value))
            ]
        return doubts


class _Rows:
    """One table's."""

    def __init__(self, header: Header, file: str, terms: Terms, skipped: defaultdict[str, list[int]]) -> None:
        self.header, self.file, self.terms, self.skipped = header, file, terms, skipped
        headings = [heading for heading in header.headings if heading.index not in header.repeats]
        self.inputs = terms.input_places(header)
        self.deciding = [at for key in ("code", "check") if (at := header.column(key)) is not None]
        self.unheaded = {heading.index for heading in headings if not heading.text}
        self.own = [
            heading.index
            for heading in headings
            if not (terms.name_in(heading.text)[0] or heading.is_marked_own or heading.key in RESULT_COLUMNS)
        ]
        self.left_behind: list[int] = []  # inputs of the table above, which have no heading in this one
        self._first = next(heading.index for heading in headings if heading.text)

    def grid(self, chunk: Chunk, is_followed: bool) -> Grid:
        """`is_followed` says that a header comes next."""
        unwanted: set[int] = set()
        for row in self._unusual(chunk):
            if not (filled := chunk.filled(row)):
                unwanted.add(row)
            elif why := self._why_skipped(chunk, row, filled, unwanted, is_followed):
                unwanted.add(row)
                self.skipped[why].append(chunk.numbers[row])
        grid = Grid(chunk.without(unwanted), self.header)
        if grid.size:
            grid.misfits = dict(self._other_tables(grid)) | grid.misfits
        return grid

    def _unusual(self, chunk: Chunk) -> list[int]:
        """A quick sieve: most rows start with a name, and have a number where the middle one has."""
        rows, first = chunk.rows, self._first
        middle = rows[len(rows) // 2]
        probe = next((at for at in self.inputs if at < len(middle) and is_number(middle[at])), first)
        labels = [row[first] if len(row) > probe and "0" <= row[probe] < ":" else "" for row in rows]
        has_totals = any(stem in text for text in ["\n".join(labels).lower()] for stem in _TOTAL_STEMS)
        return [
            row
            for row, label in enumerate(labels)
            if not "0" <= label < "{" or (has_totals and _SAYS_TOTAL.search(label))
        ]

    def _why_skipped(
        self, chunk: Chunk, row: int, filled: dict[int, str], unwanted: set[int], is_followed: bool
    ) -> str:
        number, (at, label) = chunk.numbers[row], next(iter(filled.items()))
        if _SAYS_TOTAL.search(label) and self._is_totals(chunk, row, filled, unwanted):
            return "Skipped as totals"
        if len(filled) == 1 and at <= self._first and self._is_words(label):
            if label.startswith(OWN_MARK):
                return "Skipped as a comment"
            is_across = bool(chunk.merged.get(number, set()) & {*self.inputs, *self.deciding})
            is_last = is_followed and not any(map(chunk.filled, range(row + 1, len(chunk.rows))))
            if is_across or (is_last and at not in self.inputs):
                return "Skipped as a subheading"
        if not _changes_headings(chunk, row, filled, self.inputs, self.terms):
            return ""
        if [" ".join(cell.split()) for cell in chunk.rows[row]] == self.header.texts:
            return "Read as a further header"
        message = (
            f"Row {number} is a second header or row of units, which cannot be applied. Give the table under it a "
            f"whole header, within the first {OPENING_ROWS:,} rows, or a file of its own."
        )
        raise InputError(message, Place(self.file, number))

    def _is_words(self, cell: str) -> bool:
        """Not a value, nor a whole row with another delimiter."""
        if is_quantity(cell) or SPREADSHEET_ERROR.fullmatch(cell) or cell.startswith("="):
            return False
        return cell.startswith(f"{OWN_MARK} ") or sum(map(is_quantity, delimited_anew({0: cell}).values())) < 2

    def _is_totals(self, chunk: Chunk, row: int, filled: dict[int, str], unwanted: set[int]) -> bool:
        """Its label is not enough, as an element can have any name."""
        (label_at, label), *_ = filled.items()
        values = {at: filled[at] for at in (*self.deciding, *self.inputs) if at in filled and at != label_at}
        if not all(is_number(cell) or cell.startswith(("=", "#", "-", "–")) for cell in values.values()):
            return False
        if not values or (self.deciding and _ONLY_TOTAL.fullmatch(label) and not values.keys() & set(self.deciding)):
            return True
        above = [chunk.rows[each] for each in range(max(row - OPENING_ROWS, 0), row) if each not in unwanted]
        usual = [at for at in self.inputs if above and at < len(above[-1]) and above[-1][at].strip()]
        if values.keys() & set(self.deciding) or not values.keys() <= set(usual):
            return False
        is_sparse = 2 * len(values) <= len(usual)
        if is_sparse and _ONLY_TOTAL.fullmatch(label):
            return True
        least = 1 if is_sparse else min(2, len(above))
        return all(_is_sum(cell, above, at, least) for at, cell in values.items())

    def _other_tables(self, grid: Grid) -> Iterator[tuple[int, str]]:
        """Cells beside the table that belong to another."""
        watched = self.own if grid.numbers[0] < OPENING_ROWS else self.unheaded
        columns = sorted(at for at in watched if len(grid.texts[at]) >= grid.size)
        has_unheaded = bool(self.unheaded.intersection(columns))
        for row, cells in enumerate(grid.rows[: None if has_unheaded else OPENING_ROWS] if columns else ()):
            beside = {at: text for at in columns if (text := cells[at].strip())}
            loose = [text for at, text in beside.items() if at in self.unheaded]
            words = [text for text in beside.values() if not is_number(text)]
            is_table = len(words) > 1 and (self.terms.is_header(words) or self.terms.is_element(beside.values(), 3))
            if is_table or (loose and (self.terms.is_element(loose) or beside.keys() & set(self.left_behind))):
                first, last = (column_letters(self.header.headings[at].column) for at in (min(beside), max(beside)))
                yield (
                    row,
                    f"Columns {first} to {last} seem to hold another table, which was not checked. Put tables one "
                    f"below another. If the columns are your own, start their headings with {OWN_MARK}.",
                )


def _changes_headings(chunk: Chunk, row: int, filled: dict[int, str], inputs: Sequence[int], terms: Terms) -> bool:
    if len(filled) == 1:
        ((at, cell),) = filled.items()
        return at in inputs and (terms.is_units([cell]) or terms.is_input(cell))
    return terms.is_units(filled.values()) or starts_table(chunk, row, inputs, terms)


def _is_sum(cell: str, above: Sequence[Sequence[str]], at: int, least: int) -> bool:
    """Of at least so many of the rows just above."""
    wanted, total = _amount(cell), 0.0
    for count, row in enumerate(reversed(above), 1):
        total += _amount(row[at]) if at < len(row) else 0
        if count >= least and math.isclose(total, wanted, rel_tol=1e-9):
            return True
    return cell.startswith("=SUM(")


def _amount(cell: str) -> float:
    number = re.match(r"\s*-?[0-9]+([.,][0-9]+)?", cell)
    return float(number[0].replace(",", ".")) if number else 0


def _row_list(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] + 1 == number:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    listed = ", ".join(f"{first} to {last}" if first < last else str(first) for first, last in runs[:_RUNS_LISTED])
    more = sum(last + 1 - first for first, last in runs[_RUNS_LISTED:])
    return f"row{'s' * (len(numbers) > 1)} {listed}" + (f" and {more:,} more" if more else "")
