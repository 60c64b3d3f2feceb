import click

from masonrules.cli.common import libraries_in_use, library_option, resolve
from masonrules.edition.library import Library
from masonrules.errors import MasonRulesError, RuleError
from masonrules.jobs.code import open_code
from masonrules.sheet.text import columns, wrapped


@click.command("codes")
@click.argument("code_id", metavar="[ID]", required=False)
@library_option
def command(code_id: str | None, folders: tuple[str, ...]) -> None:
    """List the editions and their checks, or describe one."""
    if code_id is None:
        _list_all(Library(folders))
        return
    edition = resolve(code_id, folders)
    code = open_code(*edition)
    lines = [f"{code.id}: {code.title}", *wrapped(code.edition["layers"][-1]["description"], ""), "", "Layers"]
    lines += columns([(layer["id"], layer["kind"], layer["title"]) for layer in code.edition["layers"]])
    lines += ["", "Checks"]
    for name, check in code.edition["checks"].items():
        lines += [f"  {name}: {check['title']}", *wrapped(check["description"])]
    click.echo(
        "\n".join([*lines, "", libraries_in_use([edition]), f"To start a design: masonrules new {code.id} CHECK"])
    )


def _list_all(library: Library) -> None:
    problems = []
    indent = " " * (max(map(len, library.code_ids()), default=0) + 2)
    for code_id in library.code_ids():
        try:
            code = open_code(code_id, library)
        except MasonRulesError as error:
            problems += error.problems
            continue
        lines = [
            *wrapped(code.title, code_id.ljust(len(indent))),
            *wrapped(", ".join(code.checks), f"{indent}checks: "),
        ]
        click.echo("\n".join(lines))
    click.echo(f"\n{libraries_in_use([('', library)])}")
    if problems:
        raise RuleError(problems)
