"""The command line: one module for each command, imported only when it runs."""

import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

import click

from masonrules.errors import MasonRulesError
from masonrules.files import cause_of

BAD_INPUT = 2
INTERRUPTED = 130
_NOT_COMMANDS = {"__init__", "checkouts", "common"}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({path.stem for path in Path(__file__).parent.glob("*.py")} - _NOT_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _never_a_verdict():  # --help runs here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _never_a_verdict():
            _warn_of_an_ignored_checkout(ctx.args)
            return super().invoke(ctx)


def _warn_of_an_ignored_checkout(arguments: list[str]) -> None:
    from masonrules.cli.checkouts import ignored_checkout
    from masonrules.edition.library import SHIPPED

    with suppress(OSError):
        drafts = [Path(each.partition("@")[2]).resolve() for each in arguments if "@" in each]
        if (found := ignored_checkout(Path.cwd())) and found[0].resolve() not in drafts:
            folder, name = found
            click.echo(
                f"Warning: the rules in use are those in {SHIPPED}, and not those in {folder}, where {name} differs. "
                f"To use those, name the code as ID@{folder}, or install that copy with `pip install -e`.",
                err=True,
            )


@contextmanager
def _never_a_verdict() -> Iterator[None]:
    """Python and click end a crash with status 1, which here means that the design fails."""
    try:
        try:
            yield
        finally:
            if sys.stdout:
                sys.stdout.flush()  # a full disk may show only here
    except (SystemExit, click.ClickException, click.exceptions.Exit):
        raise
    except (KeyboardInterrupt, click.Abort):
        _stop("Interrupted.", INTERRUPTED)
    except MasonRulesError as error:
        _stop(str(error))
    except BaseException as error:  # a panic in a compiled library is no Exception
        if os.environ.get("MASONRULES_TRACEBACK"):
            raise
        _stop(_one_line(error))


def _one_line(error: BaseException) -> str:
    if isinstance(error, BrokenPipeError):
        return "The output was closed before it was complete."
    if isinstance(error, OSError):
        where = f"{error.filename}: " if error.filename else ""
        return f"{where}Cannot finish: {cause_of(error, bool(error.filename))}"
    if isinstance(error, MemoryError):
        return "Cannot finish: the computer is out of memory."
    detail = " ".join(f"{type(error).__name__}: {error}".split())[:200]
    return f"masonrules stopped on a fault of its own ({detail}). Set MASONRULES_TRACEBACK=1 to see where."


def _stop(message: str, status: int = BAD_INPUT) -> NoReturn:
    with suppress(OSError):
        click.echo(message, err=True)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            # Python would try again as it ends, print a second message and change the status.
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    raise SystemExit(status)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="masonrules")
@click.option("--library", multiple=True, metavar="DIR", hidden=True)
def cli(library: tuple[str, ...]) -> None:
    """Check masonry designs against design codes.

    Exit status: 0 all pass; 1 a failure or outside scope; 2 bad input, bad rules or a run that could not finish.
    """


def main() -> None:
    # The same bytes everywhere, and no crash on a console whose code page lacks Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Most objects stay until the command ends, so searching them for cycles, then and as Python exits, is wasted.
    gc.set_threshold(50_000)
    try:
        cli(prog_name="masonrules")
    finally:
        gc.freeze()
