"""A load table, for reading."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from string import ascii_lowercase

from masonrules.jobs.load_tables.charts import charts
from masonrules.jobs.load_tables.notes import HEADINGS
from masonrules.jobs.load_tables.table import LoadTable
from masonrules.jobs.sizing.goal import Limit, title_of
from masonrules.jobs.sizing.report import coverage, rounding
from masonrules.jobs.sweep import points, size
from masonrules.language.quantities import format_value
from masonrules.language.units import pretty_unit
from masonrules.sheet import sentences
from masonrules.sheet.report import Block, Bullets, Cell, Heading, Paragraph, Report, Table, listed

_BLANKS = {"none": "-", "error": "?"}
_MEANINGS = {
    "none": "A dash means that nothing passes.",
    "error": "A question mark means that the cell could not be checked.",
    "open-ended": "A value after ≥ or ≤ passes at the end of the search, so the limit lies beyond it.",
}


def report(tables: Sequence[LoadTable], project: Mapping[str, str] | None = None) -> Report:
    return Report("Load tables" if tables[1:] else "Load table", [b for each in tables for b in _table(each)], project)


def _table(table: LoadTable) -> Iterator[Block]:
    goal, trials = table.goal, table.subject.trials
    check = trials.program.check
    yield Heading(table.subject.name or check["title"])
    rules = f"{trials.code.title} ({trials.code.id}; fingerprint {check['fingerprint']})"
    yield Paragraph(f"{check['title']}, to {rules}.", "quiet")
    causes = {cause: _letter(n) for n, cause in enumerate(dict.fromkeys(cell.answer.cause for cell in table.cells))}
    numbers = {cells: str(n) for n, cells in enumerate(dict.fromkeys(n.cells for n in table.notes if n.cells), 1)}
    marks = [[causes[cell.answer.cause]] for cell in table.cells]
    for cells, number in numbers.items():
        for index in cells:
            marks[index].append(number)

    def entry(index: int) -> Cell:
        cell = table.cells[index]
        sign = ("≤ " if isinstance(goal, Limit) and goal.sense == "least" else "≥ ") * cell.answer.open_ended
        text = _BLANKS.get(cell.status) or sign + table.text(cell)
        return Cell(text, "quiet" if cell.status in _BLANKS else "", ",".join(marks[index]))

    names = "; ".join(title_of(axis.name, trials.program) for axis in goal.axes)
    if isinstance(goal, Limit):
        caption = f"{_with_unit(names, table.unit)}: the {goal.sense} that passes, rounded {rounding(goal)}."
    else:
        caption = f"{names}: the least option that passes."
    yield _grid(table, caption, entry)
    statuses = {cell.status for cell in table.cells}
    meanings = [meaning for status, meaning in _MEANINGS.items() if status in statuses]
    meanings += ["A number after a letter refers to the notes below."] if numbers else []
    yield Paragraph(" ".join([*meanings, "The letter says what governs:"]))
    yield Bullets([f"{letter}: {cause}" for cause, letter in causes.items()])
    sections = {
        HEADINGS[kind]: [
            f"Cells marked {numbers[note.cells]}: {note.text}" if note.cells else note.text for note in notes
        ]
        for kind, notes in groupby(table.notes, lambda note: note.kind)
    }
    # These change how the cells may be read, so they stand next to them.
    yield from listed(HEADINGS["search_warnings"], sections.pop(HEADINGS["search_warnings"], []))
    yield from charts(table)
    yield from _shown(table)
    fixed = [_input(e.title, e.item, e.shown() + (f", {e.aside}" if e.terms else "")) for e in table.fixed_inputs]
    yield from listed("The same in every cell", fixed)
    for heading, entries in sections.items():
        yield from listed(heading, entries)
    method = "Each value passed a full check. Nothing between the rows or the columns was checked."
    searched = (
        f" For each cell: {coverage(goal, [cell.answer for cell in table.cells])}" if isinstance(goal, Limit) else ""
    )
    yield from (Heading("Method", 3), Paragraph(method + searched))


def _letter(index: int) -> str:
    return ascii_lowercase[index % 26] * (index // 26 + 1)


def _with_unit(title: str, unit: str) -> str:
    return f"{title}, {pretty_unit(unit)}" if unit else title


def _input(title: str, item: str, value: str) -> str:
    return f"{title} [{item}]: {value}" if item else f"{title}: {value}"


def _grid(table: LoadTable, caption: str, entry: Callable[[int], Cell]) -> Table:
    program, width = table.subject.trials.program, size(table.columns)
    across = [", ".join(setting.label for setting in point) or "Value" for point in points(table.columns)]
    rows: list[list[str | Cell]] = [
        [*(setting.label for setting in point), *(entry(row * width + column) for column in range(width))]
        for row, point in enumerate(points(table.rows))
    ]
    if table.columns:
        caption += f" Across: {'; '.join(title_of(axis.name, program) for axis in table.columns)}."
    header = [*(title_of(axis.name, program) for axis in table.rows), *across]
    return Table(header, rows, range(len(table.rows), len(header)), caption)


def _shown(table: LoadTable) -> Iterator[Block]:
    steps = {step.id: step for cell in table.cells for step in cell.shown.values()}
    if table.show:
        yield Heading("Further steps", 3)
        yield Paragraph("These come from the full check of each cell, to four figures. They are not rounded down.")
    for name in table.show:
        wanted = [step for step in steps.values() if name in (step.id, step.rule.name)]
        if not wanted:
            yield Paragraph(f"No cell has a step {name}.")
        for step in wanted:

            def entry(index: int, step_id: str = step.id) -> Cell:
                own = table.cells[index].shown.get(step_id)
                return Cell(format_value(own.value)) if own else Cell("-", "quiet")

            yield _grid(table, f"{_with_unit(sentences.titled(step), step.unit)}.", entry)
