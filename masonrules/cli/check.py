from pathlib import Path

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
    resolve,
    sheet_options,
    sources_of,
    strict_option,
    warn,
)
from masonrules.jobs.design_file import check_design, read_design
from masonrules.sheet.json_format import results_to_dict, to_json
from masonrules.sheet.text import render_text, verdict_table

_FORMATS = ("text", "json", "md", "html", "pdf", "docx")


@click.command("check")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--code", metavar="ID", help="Check to this edition instead of the file's.")
@format_option(_FORMATS)
@output_option
@sheet_options
@strict_option
@click.option("--why", metavar="STEP", help="Show only the part of the calculation behind one step.")
@library_option
def command(
    file: Path,
    code: str | None,
    form: str | None,
    output: Path | None,
    short: bool,
    full: bool,
    paper: str,
    strict: bool,
    why: str | None,
    folders: tuple[str, ...],
) -> None:
    """Check a design file, clause by clause."""
    form = chosen_format(form, output, _FORMATS)
    one_length(short, full)
    if short and (why or form == "json"):
        raise click.UsageError(f"--short cannot be used with {'--why' if why else 'JSON'}. Leave one of them out.")
    code_id, library = resolve(code or "", folders)
    design = read_design(file)
    results = shown = check_design(design, library, code_id or None, strict)
    if why:
        having = [result for result in results if any(why in (step.id, step.rule.name) for step in result.steps)]
        shown = [result.why(why) for result in having or results]
    content: str | bytes
    if form == "json":
        content = to_json(results_to_dict(shown, design.project))
    elif form == "text":
        content = render_text(shown, design.project, summary=not why, short=short, full=full)
    else:
        from masonrules.sheet.formats import render_sheet

        notices = [f"This is not the whole calculation, but only the part behind {why}."] if why else []
        logo, full = logo_of(design, file), full or bool(why)
        content = render_sheet(
            shown, form, design.project, logo=logo, short=short, full=full, paper=paper, notices=notices, warn=warn
        )
    emit(content, output, sources_of(design, file))
    if named_file(output):
        click.echo(f"{verdict_table(results)}\n\nWrote {output}.")
    raise SystemExit(0 if all(result.verdict == "pass" for result in results) else 1)
