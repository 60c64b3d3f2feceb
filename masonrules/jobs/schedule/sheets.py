"""Calculation sheets for a whole schedule."""

from collections.abc import Iterable
from typing import IO, Any

from masonrules.engine.calculation import Calculation
from masonrules.jobs.schedule.checking import Checked
from masonrules.jobs.schedule.header import Header
from masonrules.sheet.formats import render_sheet

MAX_ROWS = 1000


def write_sheets(
    out: IO[bytes], header: Header, chunks: Iterable[Checked], notes: list[str], form: str, **style: Any
) -> None:
    """Rows that could not be checked are listed first, so that the job never looks complete without them."""
    results: list[Calculation] = []
    notices: list[str] = []
    doubted: dict[str, list[str]] = {}
    for checked in chunks:
        grid, column = checked.grid, header.name_column
        names = [""] * grid.size if column is None else grid.cleaned(column)[0]
        places = {row: (many, place) for rows, many in checked.parts for place, row in enumerate(rows.tolist())}
        for row, doubts in enumerate(checked.coded["doubts"].spread()):
            for doubt in doubts:
                doubted.setdefault(doubt, []).append(str(grid.numbers[row]))
            if row in checked.problems:
                causes = " ".join(problem.message for problem in checked.problems[row])
                notices.append(f"Not checked{f' ({names[row]})' if names[row] else ''}. {causes}")
            else:
                many, place = places[row]
                results.append(many.result(place))
                results[-1].name = names[row] or f"Row {grid.numbers[row]}"
    notices += [f"Row{'s' * (len(rows) > 1)} {', '.join(rows)}: {doubt}" for doubt, rows in doubted.items()]
    content = render_sheet(results, form, header.project, notices=[*notices, *notes], warn=notes.append, **style)
    out.write(content.encode() if isinstance(content, str) else content)
