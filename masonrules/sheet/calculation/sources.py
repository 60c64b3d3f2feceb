"""Where the inputs that were not typed came from."""

from collections.abc import Iterator

from masonrules.engine.calculation import Calculation
from masonrules.engine.sourced import Term
from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.figures import quantity
from masonrules.sheet.calculation.model import Paragraph, Section, Table
from masonrules.sheet.calculation.prose import in_sentence
from masonrules.sheet.notation import Box, Line, words


def named_masonry(result: Calculation) -> list[Paragraph]:
    """To stand under the inputs, which have its values."""
    given, parts = result.trace.given, []
    for item, named in given.named.items():
        label = given.label(*item) if item else ""
        like = f", like “{named.product}”" if named.product else ""
        parts.append(f"{named}{label and f' ({label})'}{like}")
    return [Paragraph([words(f"Named masonry: {'; '.join(parts)}.")])] if parts else []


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
    return [Box("strong", term.element), words(f"{fails}: {in_sentence(term.title)}")]
