from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, named_file, output_option, warn
from masonrules.edition.library import SHIPPED, Library
from masonrules.errors import InputError, Place
from masonrules.files import unreadable
from masonrules.jobs.design_file import read_design

_WORKBOOKS = (".xlsx", ".ods", ".xls")
_DESIGNS = (".yaml", ".yml", ".json")


@click.command("confirm")
@click.argument("subject", metavar="CODE | DESIGN | WORKSHEET")
@click.argument("check", required=False)
@output_option
@click.option("--code", "code_id", metavar="ID", help="The edition, where a design has elements under several.")
@click.option(
    "--into", type=click.Path(path_type=Path), metavar="DIR", help="The library that a worksheet is read into."
)
@click.option("--id", "overlay_id", metavar="ID", help="The id of the corrections. By default CODE-corrected.")
@library_option
def command(
    subject: str,
    check: str | None,
    output: Path | None,
    code_id: str | None,
    into: Path | None,
    overlay_id: str | None,
    folders: tuple[str, ...],
) -> None:
    """Confirm rules against your copy of the printed standard.

    For a CODE, one CHECK of it, or a DESIGN file, write an XLSX worksheet of what to look up. For a WORKSHEET that is
    filled in, record it in your library, which is the one given by --into, --library or MASONRULES_PATH.

    Exit status: 0 done; 1 recorded, with warnings; 2 nothing was written.
    """
    ending = Path(subject).suffix.lower()
    reads, is_design = ending in _WORKBOOKS, ending in _DESIGNS
    misplaced = {
        "CHECK goes with a CODE": check and (reads or is_design),
        "--code goes with a design file": code_id and not is_design,
        "-o names a new worksheet, and --into the library for a filled one": output and reads,
        "--into and --id go with a filled worksheet": (into or overlay_id) and not reads,
    }
    for rule in (rule for rule, is_broken in misplaced.items() if is_broken):
        raise click.UsageError(f"{rule}.")
    if reads:
        raise SystemExit(_read_back(Path(subject), folders, into or _only_library(folders), overlay_id))

    from masonrules.workbench.confirm.worksheet import confirmed_code, of_design, of_edition
    from masonrules.workbench.confirm.xlsx_writer import worksheet_xlsx

    library = Library(folders)
    if is_design:
        worksheet = of_design(read_design(Path(subject)), Path(subject).name, library, code_id and code_id.lower())
    else:
        worksheet = of_edition(confirmed_code(subject.lower(), library), check and check.lower(), library)
    stem = Path(subject).stem if is_design else "-".join(filter(None, (worksheet.code.id, check)))
    path = named_file(output or Path(f"{stem}-worksheet.xlsx"))
    if path and path.suffix.lower() != ".xlsx":
        raise click.UsageError("A worksheet is an .xlsx file. For one on the web page, run `masonrules serve`.")
    if path and path.exists():
        raise InputError("This file may hold marks, so it is not written over. Name another with -o.", Place(str(path)))
    emit(worksheet_xlsx(worksheet), path)
    for note in worksheet.notes:
        warn(note)
    counts = ", ".join(f"{len(items)} {name.lower()}" for name, items in worksheet.groups.items())
    if path:
        click.echo(f"Wrote {path}. Rules: {counts}.\nFill it in, then run: masonrules confirm {path} --into FOLDER")


def _only_library(folders: tuple[str, ...]) -> Path:
    own = [root for root in Library(folders).roots if root != SHIPPED]
    if len(own) != 1:
        raise click.UsageError("Name the library to write to with --into DIR. A folder that is missing is made.")
    return own[0]


def _read_back(path: Path, folders: tuple[str, ...], into: Path, overlay_id: str | None) -> int:
    from masonrules.workbench.confirm.recording import record_answers
    from masonrules.workbench.confirm.xlsx_reader import read_worksheet

    try:
        answers = read_worksheet(path.read_bytes(), str(path))
    except OSError as error:
        raise unreadable(path, error) from None
    outcome = record_answers(answers, folders, into, overlay_id)
    click.echo("\n".join(outcome.said))
    if into.resolve() not in Library().roots:
        click.echo(f"To use this, give --library {into} to each command, or put that folder in MASONRULES_PATH.")
    for warning in outcome.warnings:
        warn(warning)
    return int(bool(outcome.warnings))
