import click

from masonrules.cli.common import library_option, resolve
from masonrules.code import open_code
from masonrules.edition.library import Library
from masonrules.examples import examples_of, try_example


@click.command("test")
@click.argument("references", metavar="[CODE]...", nargs=-1)
@library_option
def command(references: tuple[str, ...], folders: tuple[str, ...]) -> None:
    """Run the examples inside rule files."""
    passed = failed = 0
    for reference in references or Library(folders).code_ids():
        code_id, library = resolve(reference, folders)
        code = open_code(code_id, library)
        for example in examples_of(code, library):
            failures = try_example(example, code.program(example.check)).failures
            for failure in failures:
                click.echo(f"{example.place}: {code.id}: {failure}")
            passed, failed = passed + (not failures), failed + bool(failures)
    click.echo(f"examples: {passed} passed, {failed} failed")
    raise SystemExit(1 if failed else 0)
