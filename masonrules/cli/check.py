from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, output_option, resolve, strict_option
from masonrules.design_file import check_design, read_design
from masonrules.render.json_format import results_to_dict, to_json
from masonrules.render.text import render_text

_FORMATS = ("text", "json")


@click.command("check")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--code", metavar="ID", help="Check to this edition instead of the file's.")
@click.option("--format", "form", type=click.Choice(_FORMATS, False), help="By default from OUT's ending, else text.")
@output_option
@strict_option
@click.option("--why", metavar="STEP", help="Show only the part of the calculation behind one step.")
@library_option
def command(
    file: Path,
    code: str | None,
    form: str | None,
    output: Path | None,
    strict: bool,
    why: str | None,
    folders: tuple[str, ...],
) -> None:
    """Check a design file, clause by clause."""
    ending = output.suffix.lower().lstrip(".") if output else ""
    form = form or (ending if ending in _FORMATS else "text")
    code_id, library = resolve(code or "", folders)
    design = read_design(file)
    results = shown = check_design(design, library, code_id or None, strict)
    if why:
        having = [result for result in results if any(why in (step.id, step.rule.name) for step in result.steps)]
        shown = [result.why(why) for result in having or results]
    if form == "json":
        content = to_json(results_to_dict(shown, design.project))
    else:
        content = render_text(shown, design.project, summary=not why)
    emit(content, output, [file])
    raise SystemExit(0 if all(result.verdict == "pass" for result in results) else 1)
