import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from masonrules.cli.common import (
    chosen_format,
    emit,
    format_option,
    library_option,
    logo_of,
    named_file,
    one_length,
    output_option,
    progress_line,
    resolve,
    sheet_options,
    sources_of,
    strict_option,
    warn,
)
from masonrules.files import write_together
from masonrules.jobs.design_file import Design, read_design
from masonrules.jobs.sizing import Sizing, size_design
from masonrules.jobs.sizing.report import report
from masonrules.jobs.sizing.saving import sized_file
from masonrules.jobs.sizing.trials import MAX_SOLVES
from masonrules.sheet.json_format import results_to_dict, to_json
from masonrules.sheet.report import render

_FORMATS = ("text", "md", "json", "html")
_SHEETS = ("html", "pdf", "docx", "md")
_PATH = click.Path(path_type=Path)

code_option = click.option("--code", metavar="ID", help="Use this edition instead of the file's.")
solves_option = click.option(
    "--max-solves",
    type=click.IntRange(1),
    default=MAX_SOLVES,
    show_default=True,
    metavar="N",
    help="The most checks that may run a solver, which is slow.",
)


@click.command("design")
@click.argument("file", type=_PATH)
@click.option(
    "--choose",
    multiple=True,
    metavar="INPUT[=A,B,...]",
    help="Find the least of these values, or of the options that the rules list. Repeatable; the first matters most.",
)
@click.option("--greatest", metavar="INPUT", help="Find the greatest value of this input that passes.")
@click.option("--least", metavar="INPUT", help="Find the least value of this input that passes.")
@click.option("--from", "low", metavar="VALUE", help="Where the search for a limit starts, with its unit.")
@click.option("--to", "high", metavar="VALUE", help="Where it ends.")
@click.option("--step", metavar="VALUE", help="Round the limit to a multiple of this, on the safe side.")
@code_option
@format_option(_FORMATS)
@output_option
@click.option("--save", type=_PATH, metavar="YAML", help="Write the sized design as a design file.")
@click.option("--sheet", type=_PATH, metavar="SHEET", help="Write its calculation sheet: .html, .pdf, .docx or .md.")
@sheet_options
@solves_option
@strict_option
@library_option
def command(
    file: Path,
    code: str | None,
    form: str | None,
    output: Path | None,
    save: Path | None,
    sheet: Path | None,
    short: bool,
    full: bool,
    paper: str,
    max_solves: int,
    strict: bool,
    folders: tuple[str, ...],
    **flags: Any,
) -> None:
    """Find the least option that passes, or the limit of one input.

    The request is the file's `design` block, or the flags. With neither, the inputs that the file leaves out are
    chosen from the options that the rules list.
    """
    form = chosen_format(form, output, _FORMATS)
    written = [path.resolve() for path in (output, save, sheet) if path]
    if len(set(written)) < len(written):
        raise click.UsageError("Give -o, --save and --sheet different files.")
    if sheet and sheet.suffix.lower()[1:] not in _SHEETS:
        raise click.UsageError("The name of the sheet must end in .html, .pdf, .docx or .md.")
    one_length(short, full)
    if (short or full) and not sheet:
        raise click.UsageError(f"--{'full' if full else 'short'} is for the sheet. Leave it out, or add --sheet.")
    code_id, library = resolve(code or "", folders)
    design = read_design(file)
    with progress_line() as say:
        sizings = size_design(
            design,
            library,
            code_id or None,
            strict,
            request=_request(**flags),
            max_solves=max_solves,
            progress=lambda done, total, checks: say(f"Element {min(done + 1, total)} of {total}: {checks:,} checks"),
        )
    found = all(sizing.found for sizing in sizings)
    files = _files(sizings, design, file, save, sheet, short=short, full=full, paper=paper) if found else {}
    project = design.project
    text = to_json(results_to_dict(sizings, project)) if form == "json" else render(report(sizings, project), form)
    outputs = [*files.items(), (output, text)]
    to_files = {named: content for path, content in outputs if (named := named_file(path))}
    write_together(to_files, sources_of(design, file))
    for path, content in outputs:
        if not named_file(path):
            emit(content, None)
    if (save or sheet) and not found:
        click.echo("No design file or sheet was written, as an element has no answer.", err=True)
    raise SystemExit(0 if found else 1)


def _request(choose: tuple[str, ...], low: str | None, high: str | None, **others: str | None) -> dict[str, Any]:
    axes: dict[str, Any] = {}
    for text in choose:
        name, listed, values = (part.strip() for part in text.partition("="))
        if name in axes:
            raise click.UsageError(f"--choose names {name} twice. List its values once, as INPUT=A,B.")
        axes[name] = [value.strip() for value in values.split(",")] if listed else "options"
    request = {"choose": axes or None, "from": low, "to": high, **others}
    return {key: value for key, value in request.items() if value is not None}


def _files(
    sizings: Sequence[Sizing], design: Design, file: Path, save: Path | None, sheet: Path | None, **style: Any
) -> dict[Path, str | bytes]:
    """Made before any is written, so that a sheet that cannot be made leaves nothing behind."""
    files: dict[Path, str | bytes] = {}
    project = design.project
    if save:
        logo = {"logo": path_from(save.parent, file.parent / project["logo"])} if "logo" in project else {}
        files[save] = sized_file(sizings, project | logo)
    if sheet:
        from masonrules.sheet.formats import render_sheet

        notices = [
            f"{sizing.name}: {text}" if sizings[1:] else text
            for sizing in sizings
            for text in (sizing.summary, *sizing.warnings)
        ]
        results = [sizing.result for sizing in sizings if sizing.result]
        files[sheet] = render_sheet(
            results, sheet.suffix.lower()[1:], project, logo=logo_of(design, file), notices=notices, warn=warn, **style
        )
    return files


def path_from(folder: Path, path: Path) -> str:
    """As a file in `folder` names `path`: with forward slashes, which every system reads."""
    try:
        found = os.path.relpath(path, folder)
    except ValueError:  # on Windows, no relative path leads to another drive
        found = os.path.abspath(path)
    return found.replace(os.sep, "/")
