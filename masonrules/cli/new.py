from pathlib import Path

import click

from masonrules.cli.common import chosen_format, emit, format_option, library_option, load, named_file, output_option
from masonrules.errors import InputError, Place
from masonrules.jobs.code import Code
from masonrules.jobs.starter_design import design_template
from masonrules.workbench.schema import link_line

_FORMATS = ("yaml", "csv", "xlsx")


@click.command("new")
@click.argument("code_id", metavar="CODE")
@click.argument("check")
@format_option(_FORMATS)
@output_option
@library_option
def command(code_id: str, check: str, form: str | None, output: Path | None, folders: tuple[str, ...]) -> None:
    """Print a commented design to start from, or a schedule for `batch`."""
    if output is not None and output.exists():
        raise InputError("This file exists, and may hold a design. Choose another name.", Place(str(output)))
    code, form = load(code_id, folders), chosen_format(form, output, _FORMATS)
    if form != "yaml":
        from masonrules.jobs.schedule import schedule_template

        content = schedule_template(code, check.lower(), form)
        emit(content.decode().replace("\r\n", "\n") if form == "csv" else content, output)
        return
    design = design_template(code, check.lower())
    emit(_schema_link(code, check.lower(), output) + design, output)


def _schema_link(code: Code, check: str, output: Path | None) -> str:
    """The design is of use without it, so a schema that cannot be written stops nothing."""
    path = named_file(output)
    try:
        return link_line(code, check, path) if path is None or path.parent.is_dir() else ""
    except InputError as error:
        click.echo(f"The design is not linked to a schema. {error}", err=True)
        return ""
