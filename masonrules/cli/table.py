from pathlib import Path

import click

from masonrules.cli.common import (
    chosen_format,
    emit,
    format_option,
    library_option,
    named_file,
    output_option,
    progress_line,
    resolve,
    strict_option,
)
from masonrules.cli.design import code_option, solves_option
from masonrules.jobs.design_file import read_design
from masonrules.jobs.load_tables import tabulate_design
from masonrules.jobs.load_tables.csv_format import to_csv
from masonrules.jobs.load_tables.report import report
from masonrules.sheet.json_format import results_to_dict, to_json
from masonrules.sheet.report import render

_FORMATS = ("text", "md", "csv", "json", "html")


@click.command("table")
@click.argument("file", type=click.Path(path_type=Path))
@code_option
@format_option(_FORMATS)
@output_option
@solves_option
@strict_option
@library_option
def command(
    file: Path,
    code: str | None,
    form: str | None,
    output: Path | None,
    max_solves: int,
    strict: bool,
    folders: tuple[str, ...],
) -> None:
    """Make a safe-load table from the `table` block of a design file.

    The exit status is 1 where a table has no value at all, and 2 where any cell could not be checked.
    """
    form = chosen_format(form, output, _FORMATS)
    code_id, library = resolve(code or "", folders)
    design = read_design(file)
    with progress_line() as say:
        tables = tabulate_design(
            design,
            library,
            code_id or None,
            strict,
            max_solves=max_solves,
            progress=lambda done, total, checks: say(f"{done:,} of {total:,} cells: {checks:,} checks"),
        )
    if form == "json":
        content = to_json(results_to_dict(tables, design.project))
    elif form == "csv":
        # Without the mark, a spreadsheet reads a file as a legacy code page.
        content = ("\ufeff" if named_file(output) else "") + to_csv(tables)
    else:
        content = render(report(tables, design.project), form)
    emit(content, output, [file])
    if unchecked := sum(bool(cell.answer.problems) for table in tables for cell in table.cells):
        click.echo(f"{unchecked} cell(s) could not be checked: the table says why.", err=True)
        raise SystemExit(2)
    raise SystemExit(0 if all(any(cell.answer.result for cell in table.cells) for table in tables) else 1)
