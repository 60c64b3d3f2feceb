from pathlib import Path

import click

from masonrules.cli.common import chosen_format, emit, format_option, library_option, load, output_option, strict_option
from masonrules.edition.library import Library
from masonrules.jobs.code import open_code
from masonrules.jobs.compare import compare_design
from masonrules.jobs.compare.report import report
from masonrules.jobs.design_file import placed, read_design
from masonrules.sheet.json_format import results_to_dict, to_json
from masonrules.sheet.report import render

_FORMATS = ("text", "md", "json", "html")


@click.command("compare")
@click.argument("file", type=click.Path(path_type=Path))
@click.argument("references", metavar="CODE...", nargs=-1, required=True)
@format_option(_FORMATS)
@output_option
@strict_option
@library_option
def command(
    file: Path,
    references: tuple[str, ...],
    form: str | None,
    output: Path | None,
    strict: bool,
    folders: tuple[str, ...],
) -> None:
    """Put one design under several editions, and show the steps that make the difference.

    The others are set against the first CODE. A single CODE is set against the file's own. An edition that lacks an
    input is reported beside the others, and the exit status is then 2.
    """
    form = chosen_format(form, output, _FORMATS)
    design = read_design(file)
    codes = {}
    for element in design.elements if len(references) == 1 else ():
        if own := element.get("code").lower():
            with placed(element.place("code")):
                codes[own] = open_code(own, Library(folders))
    for reference in references:
        code = load(reference, folders)
        codes[reference if "@" in reference else code.id] = code
    if len(codes) < 2:
        raise click.UsageError("Name two different editions, or one that is not the file's own.")
    comparisons = compare_design(design, Library(folders), codes, strict)
    if form == "json":
        emit(to_json(results_to_dict(comparisons, design.project)), output, [file])
    else:
        emit(render(report(comparisons, design.project), form), output, [file])
    if unchecked := dict.fromkeys(code for each in comparisons for code in each.problems):
        click.echo(f"Not checked under {', '.join(unchecked)}: the comparison says why.", err=True)
        raise SystemExit(2)
    raise SystemExit(0 if all(r.verdict == "pass" for each in comparisons for r in each.results.values()) else 1)
