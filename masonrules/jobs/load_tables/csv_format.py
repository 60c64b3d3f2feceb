"""Load tables as CSV: a row for each cell, which carries its own notes so that sorting cannot part them."""

from collections.abc import Iterator, Sequence
from typing import Any

from masonrules.jobs.load_tables.notes import remarks_of
from masonrules.jobs.load_tables.table import LoadTable
from masonrules.jobs.schedule.writers import csv_cell
from masonrules.jobs.sizing.goal import Limit
from masonrules.language.quantities import format_value


def to_csv(tables: Sequence[LoadTable]) -> str:
    rows = [row for table in tables for row in _rows(table)]
    # Tables may differ in their inputs, so each part of a row has its own run of columns.
    header = list(dict.fromkeys(name for part in zip(*rows, strict=True) for cells in part for name in cells))
    merged = ({name: value for part in row for name, value in part.items()} for row in rows)
    lines = [header, *([cells.get(name) for name in header] for cells in merged)]
    return "".join(",".join(csv_cell(format_value(cell, digits=12), ",") for cell in line) + "\n" for line in lines)


def _rows(table: LoadTable) -> Iterator[tuple[dict[str, Any], ...]]:
    goal, trials = table.goal, table.subject.trials
    for cell in table.cells:
        if isinstance(goal, Limit):
            found: dict[str, Any] = {_headed(f"{goal.sense} {goal.path}", table.unit): table.number(cell)}
        else:
            found = {"least option": cell.answer.label}
        remarks = remarks_of(cell.answer, table.cautions)
        yield (
            {"table": table.subject.name, "code": trials.code.id, "check": trials.check},
            {axis.name: setting.label for axis, setting in zip(table.axes, cell.point, strict=True)},
            found,
            {"cell status": cell.status, "governed by": cell.answer.cause},
            {_headed(f"step {name}", step.unit): step.value for name, step in cell.shown.items()},
            {kind.replace("_", " "): " | ".join(texts) for kind, texts in remarks.items()},
        )


def _headed(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name
