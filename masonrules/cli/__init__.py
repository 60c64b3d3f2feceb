"""The command line: one module for each command, imported only when it runs."""

import io
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from masonrules.errors import MasonRulesError

BAD_INPUT = 2
_NOT_COMMANDS = {"__init__", "common"}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({path.stem for path in Path(__file__).parent.glob("*.py")} - _NOT_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except MasonRulesError as error:
            click.echo(str(error), err=True)
            ctx.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="masonrules")
@click.option("--library", multiple=True, metavar="DIR", hidden=True)
def cli(library: tuple[str, ...]) -> None:
    """Check masonry designs against design codes.

    Exit status: 0 all pass; 1 a failure or outside scope; 2 bad input or bad rules.
    """


def main() -> None:
    # The same bytes everywhere, and no crash on a console whose code page lacks Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    cli(prog_name="masonrules")
