"""Options and steps that commands share."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click
from click.decorators import FC

from masonrules.edition.library import Library
from masonrules.edition.reading.located import place_of
from masonrules.edition.reading.text import read_bytes
from masonrules.errors import InputError, quoted
from masonrules.files import write_whole
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.design_file import Design, placed
from masonrules.sheet.job import PAPERS

# Another program would be asked to open such a file, and would find it damaged.
_OPENED_BY_ENDING = {"csv", "doc", "docx", "htm", "html", "json", "ods", "odt", "pdf", "png", "svg", "xls", "xlsx"}


def _with_outer(context: click.Context, _option: click.Parameter, folders: tuple[str, ...]) -> tuple[str, ...]:
    """--library may also stand before the command's name."""
    return (*(context.parent.params.get("library", ()) if context.parent else ()), *folders)


library_option = click.option(
    "--library",
    "folders",
    multiple=True,
    metavar="DIR",
    callback=_with_outer,
    help="Add a folder with its own rules/ and codes/. Repeatable; see also MASONRULES_PATH.",
)
output_option = click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="OUT", help="Write to this file."
)
strict_option = click.option("--strict", is_flag=True, help="Refuse a calculation that rests on unconfirmed rules.")


def format_option(forms: Sequence[str]) -> Callable[[FC], FC]:
    about = f"By default from OUT's ending, else {forms[0]}."
    return click.option("--format", "form", type=click.Choice(forms, False), help=about)


def sheet_options(command: FC) -> FC:
    """How much of the calculation a sheet gives, and on what paper."""
    options = (
        click.option("--paper", type=click.Choice(PAPERS, False), default=PAPERS[0], help="Of PDF, Word and print."),
        click.option("--full", is_flag=True, help="The complete record: every step, of every case."),
        click.option("--short", is_flag=True, help="Of the working, only the verifications and what they compare."),
    )
    for option in options:
        command = option(command)
    return command


def one_length(short: bool, full: bool) -> None:
    if short and full:
        raise click.UsageError("--short cannot be used with --full. Leave one of them out.")


def warn(text: str) -> None:
    click.echo(f"Warning: {text}", err=True)


def schedule_options(command: FC) -> FC:
    """How to read a schedule."""
    options = (
        click.option("--encoding", metavar="NAME", help="The code page of a CSV schedule, such as cp1250."),
        click.option("--decimal", type=click.Choice(("point", "comma")), help="The decimal mark in 1,800 or 1.800."),
        click.option("--sheet", metavar="NAME", help="The sheet to read, where a workbook holds several schedules."),
    )
    for option in options:
        command = option(command)
    return command


def chosen_format(form: str | None, output: Path | None, forms: Sequence[str]) -> str:
    ending = output.suffix.lower().lstrip(".") if output else ""
    if not form and ending in _OPENED_BY_ENDING and ending not in forms:
        raise click.UsageError(f"This command cannot write a .{ending} file. Its formats are: {', '.join(forms)}.")
    return form or (ending if ending in forms else forms[0])


def resolve(reference: str, folders: Iterable[str], warn: bool = True) -> tuple[str, Library]:
    """A code id, or ID@FOLDER for that code with the folder's draft files in place of those of the same name."""
    code_id, at, draft = reference.partition("@")
    library = Library(folders, draft or "." if at else None)
    if library.draft and warn:
        from masonrules.edition.strays import stray_files

        for stray in stray_files(library):
            click.echo(f"{stray.place}: warning: {stray.message}", err=True)
    return code_id.lower(), library


def resolve_all(references: Sequence[str], folders: Iterable[str], warn: bool = True) -> list[tuple[str, Library]]:
    """Those named, or else every code."""
    if references:
        return [resolve(reference, folders, warn) for reference in references]
    library = Library(folders)
    return [(code_id, library) for code_id in library.code_ids()]


def libraries_in_use(editions: Iterable[tuple[str, Library]]) -> str:
    libraries = [library for _, library in editions]
    roots = [str(root) for library in libraries for root in library.roots]
    drafts = [f"the draft {library.draft}" for library in libraries if library.draft]
    return f"Rules from: {', '.join(dict.fromkeys([*roots, *drafts]))}"


def load(reference: str, folders: Iterable[str]) -> Code:
    return open_code(*resolve(reference, folders))


def logo_of(design: Design, file: Path) -> bytes | None:
    """Only the command line follows a path in a design file."""
    from masonrules.sheet.job import read_logo

    if "logo" not in design.project:
        return None
    name = design.project["logo"]
    with placed(place_of(design.data["project"], "logo")):
        if not os.path.isfile(file.parent / name):
            raise InputError(f"There is no file {quoted(name)}. Give the logo's path from the design file's folder.")
        return read_logo(read_bytes(file.parent / name)).content


def sources_of(design: Design, file: Path) -> list[Path]:
    """The files that no output may replace."""
    return [file, *([file.parent / design.project["logo"]] if "logo" in design.project else [])]


def named_file(output: Path | None) -> Path | None:
    """None for standard output, which `-` also names."""
    return None if output is None or str(output) == "-" else output


def emit(content: str | bytes, output: Path | None, never_over: Iterable[Path] = ()) -> None:
    if path := named_file(output):
        write_whole(path, content, never_over)
    elif isinstance(content, bytes) and sys.stdout.isatty():
        raise click.UsageError("This format is not text. Name a file with -o.")
    else:
        click.echo(content, nl=False)


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """Says on standard error how a long run is going. A short one stays silent, and a log gets few lines."""
    live, due, width = sys.stderr.isatty(), time.monotonic() + 2, 0

    def say(text: str) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            due, width = time.monotonic() + (0.2 if live else 10), max(width, len(text))
            click.echo(f"\r{text:<{width}}" if live else text, err=True, nl=not live)

    try:
        yield say
    finally:
        if live and width:
            click.echo(f"\r{'':<{width}}\r", err=True, nl=False)
