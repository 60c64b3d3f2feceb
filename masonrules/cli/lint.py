import click

from masonrules.cli.common import library_option, load
from masonrules.edition.library import Library
from masonrules.errors import MasonRulesError, RuleError


@click.command("lint")
@click.argument("references", metavar="[CODE]...", nargs=-1)
@library_option
def command(references: tuple[str, ...], folders: tuple[str, ...]) -> None:
    """Check the rule files of some editions, or of all."""
    problems = []
    references = references or tuple(Library(folders).code_ids())
    for reference in references:
        try:
            load(reference, folders)
        except MasonRulesError as error:
            problems += error.problems
    if problems:
        raise RuleError(problems)
    click.echo(f"{len(references)} code(s), no problems.")
