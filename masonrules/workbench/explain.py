"""An explanation as a report, for reading."""

from collections.abc import Iterator

from masonrules.edition.model import Definition, Replaced
from masonrules.sheet.report import Block, Bullets, Figure, Heading, Paragraph, Report, Table, Verbatim, listed
from masonrules.sheet.text import wrapped
from masonrules.workbench.definition_parts import (
    citation_of,
    lay_out,
    section_of,
)
from masonrules.workbench.explanation import Explanation

BASES = {
    "published": "read in the publication itself",
    "secondary": "read in another work that quotes it",
    "derived": "calculated, or worked back from a printed table",
    "unconfirmed": "recalled and not confirmed",
}


def explain_report(explanations: list[Explanation], form: str) -> Report:
    """For `render.report.render` in that form."""
    code = explanations[0].code
    return Report(f"{code.title} ({code.id})", [block for each in explanations for block in _blocks(each, form)])


def _blocks(explained: Explanation, form: str) -> Iterator[Block]:
    definition = explained.definition
    yield Heading(f"{definition['id']}: {definition['title']}")
    if basis := definition.get("basis"):
        yield Paragraph(f"{citation_of(definition) or 'Helper'}. Basis: {basis} ({BASES[basis]}).")
    elif definition.get("helper"):
        yield Paragraph("Helper: it routes or gathers, and is no line of a standard.")
    else:
        yield Paragraph(f"{section_of(definition).capitalize()}.")
    if form == "html":
        from masonrules.workbench.typeset import body_html

        yield Figure(body_html(explained))
    else:
        yield from _body(explained)
    yield from listed("Layers, oldest first", [_layer(each) for each in explained.history])
    yield from listed("Needs", [*map(_about, explained.needs)])
    yield from listed("Needed by", [*map(_about, explained.needed_by)])
    yield Heading("Checks, and the limits that it feeds", 3)
    checks = [f"{check}: {', '.join(limits)}" if limits else check for check, limits in explained.limits.items()]
    yield Bullets(checks) if checks else Paragraph("No calculation uses it.")


def _body(explained: Explanation) -> Iterator[Block]:
    lines = []
    for branch in explained.branches:
        for index, each in enumerate(branch):
            lines += wrapped(f"{each.key}: {each.text}", "  " if index else "- ", "      ")
    lines += [line for each in explained.aspects for line in wrapped(f"{each.key}: {each.text}", "", "    ")]
    if lines:
        yield Verbatim("\n".join(lines))
    if table := explained.definition.get("table"):
        header, rows, leading, across = lay_out(explained.definition)
        caption = [f"Columns: {across}." * bool(across), "A * marks an unconfirmed cell." * bool(table["unconfirmed"])]
        yield Table(header, rows, range(leading, len(header)), " ".join(caption).strip())


def _layer(entry: Replaced) -> str:
    said = f": {entry['body']} (cited as {entry['document']}, {entry['clause']})" if entry["clause"] else ""
    return f"{entry['layer']}, {entry['file']}:{entry['line']}{said}"


def _about(definition: Definition) -> str:
    source = citation_of(definition) or f"{section_of(definition)} {definition['id'].partition('.')[2]}"
    return f"{definition['name']}: {definition['title']} ({source})"
