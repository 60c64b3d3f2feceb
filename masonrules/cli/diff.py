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
    schedule_options,
)
from masonrules.errors import InputError, Place
from masonrules.files import make_folder, write_together
from masonrules.jobs.code import open_code
from masonrules.sheet.json_format import to_json
from masonrules.sheet.report import render
from masonrules.workbench.diff import diff
from masonrules.workbench.diff_report import diff_report

_FORMATS = ("text", "md", "json", "html")


@click.command("diff")
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@click.option(
    "--impact",
    "file",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Run a design file's elements, or its grid, or a schedule, under both.",
)
@click.option("--cases", type=click.Path(path_type=Path), metavar="DIR", help="Write the worst cases as design files.")
@click.option("--worst", type=click.IntRange(0, 100), metavar="N", help="Worst cases of each kind of change (3).")
@schedule_options
@format_option(_FORMATS)
@output_option
@library_option
def command(
    before: str,
    after: str,
    file: Path | None,
    cases: Path | None,
    worst: int | None,
    form: str | None,
    output: Path | None,
    folders: tuple[str, ...],
    **reading: str | None,
) -> None:
    """Show what changes from edition A to edition B, and what that does to designs.

    Each is a code id, or ID@FOLDER for that code with the files of another library folder. The exit status is 0
    whatever has changed.
    """
    if file is None and (cases or worst is not None or any(reading.values())):
        raise click.UsageError("--cases and --worst need --impact FILE, as do --sheet, --decimal and --encoding.")
    form = chosen_format(form, output, _FORMATS)
    sides = resolve(before, folders), resolve(after, folders)
    changes = diff(open_code(*sides[0]), open_code(*sides[1]), (before, after))
    impact = None
    if file is not None:
        from masonrules.workbench.impact.reading import read_families
        from masonrules.workbench.impact.study import WORST, study

        # A draft may add a code, which the file may then name under `by_code`.
        library = max((library for _, library in sides), key=lambda library: len(library.code_ids()))
        families, notes = read_families(file, (changes.before, changes.after), library, **reading)
        for note in notes:
            click.echo(note, err=True)
        with progress_line() as say:
            impact = study(changes, families, WORST if worst is None else worst, say)
    if form == "json":
        content = to_json(changes.to_dict() | ({"impact": impact.to_dict()} if impact else {}))
    else:
        content = render(diff_report(changes, form, impact), form)
    files: dict[Path, str | bytes] = {}
    if impact and cases:
        files = {cases / name: text for name, text in impact.files().items()}
        # An earlier run's cases are replaced. Any other file of such a name may be someone's design.
        for path in files:
            if path.is_file() and not path.read_bytes().startswith(b"# From "):
                raise InputError("This file exists, and may hold a design. Choose another folder.", Place(str(path)))
        make_folder(cases)
    report = named_file(output)
    write_together(files | ({report: content} if report else {}), [file] if file else [])
    if not report:
        emit(content, None)
    if impact and (count := len(impact.files())):
        done = f"Wrote {count} design file(s) to {cases}." if cases else "--cases DIR writes the worst cases as files."
        click.echo(done, err=True)
