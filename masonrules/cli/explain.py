from pathlib import Path

import click

from masonrules.cli.common import chosen_format, emit, format_option, library_option, load, output_option
from masonrules.edition.schemas import FORMAT
from masonrules.sheet.json_format import to_json
from masonrules.sheet.report import render
from masonrules.workbench.explain import explain_report
from masonrules.workbench.explanation import explain

_FORMATS = ("text", "md", "json", "html")


@click.command("explain")
@click.argument("reference", metavar="CODE")
@click.argument("rule")
@format_option(_FORMATS)
@output_option
@library_option
def command(reference: str, rule: str, form: str | None, output: Path | None, folders: tuple[str, ...]) -> None:
    """Show a rule's clause, formula, basis and layers, what it needs and what needs it.

    RULE is the name of a rule, an input or a list. Put its scope and a dot in front where several scopes have it.
    """
    form, code = chosen_format(form, output, _FORMATS), load(reference, folders)
    found = explain(code, rule)
    if form == "json":
        emit(to_json({"format": FORMAT, "code": code.id, "entries": [each.to_dict() for each in found]}), output)
    else:
        emit(render(explain_report(found, form), form), output)
