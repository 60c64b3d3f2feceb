import sys
from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, output_option, resolve
from masonrules.jobs.code import open_code


@click.command("manual")
@click.argument("reference", metavar="CODE")
@output_option
@library_option
def command(reference: str, output: Path | None, folders: tuple[str, ...]) -> None:
    """Write an edition's rules as one page of HTML, to browse offline."""
    from masonrules.workbench.manual import manual_html

    code_id, library = resolve(reference, folders)
    code = open_code(code_id, library)
    if output is None and sys.stdout.isatty():
        raise click.UsageError(f"Name a file to write, as in: -o {code.id}.html")
    emit(manual_html(code, library), output)
