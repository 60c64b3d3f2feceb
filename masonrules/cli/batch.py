import gc
import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO, TYPE_CHECKING

import click

from masonrules.cli import BAD_INPUT
from masonrules.cli.common import (
    chosen_format,
    format_option,
    library_option,
    named_file,
    one_length,
    output_option,
    progress_line,
    resolve,
    schedule_options,
    sheet_options,
    strict_option,
)
from masonrules.errors import InputError, quoted
from masonrules.files import replacing, unreadable

if TYPE_CHECKING:
    from masonrules.jobs.schedule import Summary

_SHEETS = ("html", "pdf", "docx")
_FORMATS = ("csv", "xlsx", "json", *_SHEETS)
_PROBLEMS_SHOWN = 20
_BUFFER_BYTES = 1 << 20
_OBJECTS_PER_COLLECTION = 100_000
_NOTED = {"warnings": "with warnings", "assumptions": "with assumptions", "unconfirmed": "on unconfirmed rules"}


@click.command("batch")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--code", metavar="ID", help="Check every row to this edition, in place of a `code` column.")
@click.option("--check", metavar="NAME", help="Give every row this check, in place of a `check` column.")
@format_option(_FORMATS)
@output_option
@schedule_options
@sheet_options
@strict_option
@library_option
def command(
    file: Path,
    code: str | None,
    check: str | None,
    form: str | None,
    output: Path | None,
    sheet: str | None,
    decimal: str | None,
    encoding: str | None,
    short: bool,
    full: bool,
    paper: str,
    strict: bool,
    folders: tuple[str, ...],
) -> None:
    """Check a schedule: a CSV, XLSX, XLS or ODS file with a row for each element."""
    from masonrules.jobs.schedule import run_schedule

    form = chosen_format(form, output, _FORMATS)
    one_length(short, full)
    if (short or full) and form not in _SHEETS:
        raise click.UsageError(
            f"--{'full' if full else 'short'} is for HTML, PDF and Word. Leave it out, or add --format pdf."
        )
    # A chunk's rows are all alive at once, and hunting for garbage among them would take a fifth of the time.
    click.get_current_context().call_on_close(partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    code_id, library = resolve(code or "", folders)
    with _reading(file) as source, _writing(output, form, file) as out, progress_line() as say:
        summary = run_schedule(
            source,
            str(file),
            out,
            form,
            code=code_id or None,
            check=check,
            library=library,
            strict=strict,
            decimal=decimal,
            sheet=sheet,
            short=short,
            full=full,
            paper=paper,
            encoding=encoding,
            for_excel=bool(named_file(output)) or _prints_to_new_file(),
            progress=lambda done, total: say(f"{done:,} of about {total:,} rows"),
        )
    for line in _report(summary):
        click.echo(line, err=True)
    counts = summary.counts
    raise SystemExit(BAD_INPUT if counts["error"] else 0 if counts["pass"] == sum(counts.values()) else 1)


def _prints_to_new_file() -> bool:
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


@contextmanager
def _reading(file: Path) -> Iterator[IO[bytes]]:
    try:
        source = file.open("rb")
    except OSError as error:
        raise unreadable(file, error) from None
    with source:
        if source.seekable():
            yield source
            return
        with tempfile.TemporaryFile() as copy:  # a pipe can be read only once
            shutil.copyfileobj(source, copy)
            copy.seek(0)
            yield copy


@contextmanager
def _writing(output: Path | None, form: str, file: Path) -> Iterator[IO[bytes]]:
    """Nothing is written until all of it is."""
    if path := named_file(output):
        with replacing(path, [file]) as temporary, temporary.open("wb", _BUFFER_BYTES) as out:
            yield out
        return
    if form in ("xlsx", "pdf", "docx") and sys.stdout.isatty():
        raise click.UsageError("This format is not text. Name a file with -o.")
    with tempfile.TemporaryFile(buffering=_BUFFER_BYTES) as out:
        try:
            yield out
            out.seek(0)
        except OSError as error:
            raise InputError(f"Cannot hold the results: {error.strerror or error}. Name a file with -o.") from None
        shutil.copyfileobj(out, sys.stdout.buffer)
        sys.stdout.buffer.flush()


def _report(summary: "Summary") -> Iterator[str]:
    yield from map(str, summary.problems[:_PROBLEMS_SHOWN])
    if summary.problems[_PROBLEMS_SHOWN:]:
        yield "There are more mistakes. The results list them all."
    yield from summary.notes
    if summary.own_columns:
        yield f"Kept as your own, and not read: {', '.join(map(quoted, summary.own_columns))}."
    rows = sum(summary.counts.values())
    verdicts = ", ".join(f"{count:,} {verdict}" for verdict, count in summary.counts.items() if count)
    noted = ", ".join(f"{count:,} {_NOTED[kind]}" for kind, count in summary.noted.items() if count)
    yield f"{rows:,} row{'s' * (rows > 1)}: {verdicts}." + (f" Read the notes: {noted}." if noted else "")
