from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, load, output_option
from masonrules.edition.library import Library
from masonrules.edition.schemas import load_schema
from masonrules.errors import InputError, nearest, quoted
from masonrules.files import write_folder
from masonrules.sheet.json_format import to_json
from masonrules.workbench.schema import FOLDER, check_schema, file_name, kinds


@click.command("schema")
@click.argument("name", metavar="[KIND | CODE", required=False)
@click.argument("check", metavar="[CHECK]]", required=False)
@output_option
@library_option
def command(name: str | None, check: str | None, output: Path | None, folders: tuple[str, ...]) -> None:
    """Write JSON Schemas, with which an editor completes and checks YAML files.

    A KIND of file (rules, code, design, confirmations, versions), or a CODE and a CHECK, gives that one schema. A CODE
    alone writes one for each of its checks, and no argument writes them all: OUT is then a folder, by default
    .masonrules.
    """
    if name and (check or name in kinds()):
        emit(to_json(check_schema(load(name, folders), check.lower()) if check else load_schema(name)), output)
        return
    if name and "@" not in name and name not in Library(folders).code_ids() and (kind := nearest(name, kinds())):
        raise InputError(f"There is no kind of file {quoted(name)}. Did you mean '{kind}'?")
    found = {} if name else {file_name(kind): load_schema(kind) for kind in kinds()}
    for code in (load(each, folders) for each in ([name] if name else Library(folders).code_ids())):
        found |= {file_name(code.id, each): check_schema(code, each) for each in code.checks}
    folder = output or Path(FOLDER)
    write_folder(folder, {file: to_json(schema) for file, schema in found.items()})
    click.echo(f"Wrote {len(found)} schema(s) to {folder}.")
