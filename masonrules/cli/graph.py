from pathlib import Path

import click

from masonrules.cli.common import chosen_format, emit, format_option, library_option, load, output_option
from masonrules.workbench.graph import graph

_FORMATS = ("mermaid", "dot")
_MERMAID_ARROWS = 500


@click.command("graph")
@click.argument("reference", metavar="CODE")
@click.argument("check")
@click.option("--rule", metavar="RULE", help="Only this rule, what it needs and what needs it.")
@format_option(_FORMATS)
@output_option
@library_option
def command(
    reference: str, check: str, rule: str | None, form: str | None, output: Path | None, folders: tuple[str, ...]
) -> None:
    """Write a check's dependency graph, for Mermaid or Graphviz."""
    form = chosen_format(form, output, _FORMATS)
    text = graph(load(reference, folders), check.lower(), form, rule)
    emit(text, output)
    if form == "mermaid" and (arrows := text.count(" --> ")) > _MERMAID_ARROWS:
        limit = f"Mermaid draws at most {_MERMAID_ARROWS} unless told otherwise"
        click.echo(f"The graph has {arrows:,} arrows, and {limit}. Try --rule, or --format dot.", err=True)
