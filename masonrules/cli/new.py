from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, load, output_option
from masonrules.errors import InputError, Place
from masonrules.template import design_template


@click.command("new")
@click.argument("code_id", metavar="CODE")
@click.argument("check")
@output_option
@library_option
def command(code_id: str, check: str, output: Path | None, folders: tuple[str, ...]) -> None:
    """Print a commented design to start from."""
    if output is not None and output.exists():
        raise InputError("This file exists, and may hold a design. Choose another name.", Place(str(output)))
    emit(design_template(load(code_id, folders), check.lower()), output)
