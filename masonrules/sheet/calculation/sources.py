"""Where the inputs that were not typed came from."""

from collections.abc import Iterator

from masonrules.engine.calculation import Calculation
from masonrules.engine.sourced import Term
from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.figures import quantity
from masonrules.sheet.calculation.model import Paragraph, Section, Table
from masonrules.sheet.calculation.prose import in_sentence
from masonrules.sheet.notation import Box, Line, words


def named_masonry(result: Calculation) -> Iterator[Section]:
    """Its values stand among the inputs."""
    given = result.trace.given
    line: Line = []
    for item, named in given.named.items():
        label = given.label(*item) if item else ""
        like = f", like “{named.product}”" if named.product else ""
        line += [words(f"{'; ' if line else ''}{label and f'{label}: '}"), Box("strong", str(named)), words(like)]
    if line:
        yield Section("Named masonry", [Paragraph([*(box for box in line if box.text), words(".")])])


def taken(result: Calculation) -> Iterator[Section]:
    """A row for each value from another element. The rows of one input add up to it."""
    rows = []
    for entry in result.inputs:
        title = f"{entry.title} ({entry.item})" if entry.item else entry.title
        for index, term in enumerate(entry.terms):
            value = f"{'+ ' if index else ''}{quantity(term.value * parse_unit(term.unit).factor, term.unit)}"
            rows.append([[words("" if index else title)], [Box("value", value)], _source(term)])
    if rows:
        yield Section(
            "Taken from other elements", [Table([[words(each)] for each in ("Input", "Value", "From")], rows)]
        )


def _source(term: Term) -> Line:
    if not term.element:
        return [words("Typed")]
    fails = " (which fails)" if term.verdict == "fail" else ""
    return [Box("strong", term.element), words(f"{fails}: {in_sentence(term.title)}, "), Box("code", term.take)]
