"""What the full record says of one result, whichever format it then takes."""

from dataclasses import dataclass

from masonrules.engine.calculation import Calculation, Input
from masonrules.sheet import sentences
from masonrules.sheet.calculation.layout import rating
from masonrules.sheet.calculation.model import Rating
from masonrules.sheet.notation import Box, Line, Symbols, symbols_of, words
from masonrules.sheet.sketch import pictures
from masonrules.sheet.svg import Picture
from masonrules.sheet.working import Entry, Table, Writer, prose, value_text, with_powers

_ITEMS_ACROSS = 4


@dataclass
class Contents:
    title: str
    subtitle: str
    rating: Rating
    verdict_line: str
    reasons: list[Line]
    verifications: list[Rating]
    reported: list[Table]
    pictures: list[Picture]
    inputs: list[Table]
    entries: list[Entry]
    closing: dict[str, list[Line]]


def contents(result: Calculation) -> Contents:
    symbols = symbols_of(result.trace.program)
    writer, title = Writer(symbols), result.name or result.check_title
    about = [] if title == result.check_title else [result.check_title]
    sentence = sentences.verdict_line(result).partition(": ")[2]
    return Contents(
        title=title,
        subtitle=" · ".join([*about, f"{result.code_title} ({result.code})", f"rules {result.fingerprint}"]),
        rating=rating("", [title, result.code, result.check_title], result.utilisation, result.verdict),
        verdict_line=sentence[:1].upper() + sentence[1:],
        reasons=[prose(reason, symbols) for reason in result.outside_scope],
        verifications=[
            rating(
                step.id,
                [sentences.titled(step), step.clause, *map(with_powers, sentences.demand_and_resistance(step))],
                step.utilisation,
                "pass" if step.passed else "fail",
                step.id == result.governing,
            )
            for step in result.verifications
        ],
        reported=_reported(result, symbols),
        pictures=pictures(result.trace.shapes),
        inputs=_inputs(result, symbols),
        entries=[writer.entry(number, step) for number, step in enumerate(result.steps, 1)],
        closing=_closing(result, symbols),
    )


def _symbol_cell(found: Box) -> Line:
    return [] if found.kind == "words" else [found]


def _reported(result: Calculation, symbols: Symbols) -> list[Table]:
    rows = [
        [
            [words(sentences.titled(step))],
            _symbol_cell(symbols[step.rule.name]),
            [words(value_text(step.value, step.unit))],
        ]
        for step in result.reported
        if step.value is not None
    ]
    return [Table(["Result", "Symbol", "Value"], rows)] if rows else []


def _inputs(result: Calculation, symbols: Symbols) -> list[Table]:
    """One table of what holds for the whole element, and one for each list, with a column for each item."""
    rules = result.trace.rules
    groups: dict[tuple[str, ...], dict[str, dict[str, Input]]] = {(): {}}
    for entry in result.inputs:
        name = entry.id.partition("[")[0]
        groups.setdefault(rules[name].over if entry.item else (), {}).setdefault(name, {})[entry.item] = entry
    tables = []
    for lists, by_name in groups.items():
        shared = {name: entries[""] for name, entries in groups[()].items()} if lists else {}
        heading = ", ".join(rules[name].definition["title"] for name in lists) or "Input"
        listed = result.trace.given.labels.get(lists[0]) or [] if lists else []
        found = dict.fromkeys(item for entries in by_name.values() for item in entries)
        items = [*(item for item in listed if item in found), *(item for item in found if item not in listed)]
        for start in range(0, len(items), _ITEMS_ACROSS):
            across = items[start : start + _ITEMS_ACROSS]
            rows = [
                [
                    [words(rules[name].definition["title"])],
                    _symbol_cell(symbols[name]),
                    *(_input_cell(result, entries.get(item) or shared.get(name)) for item in across),
                ]
                for name, entries in by_name.items()
            ]
            tables.append(Table([heading, "Symbol", *(item or "Value" for item in across)], rows))
    return tables


def _input_cell(result: Calculation, entry: Input | None) -> Line:
    if entry is None:
        return [words("–")]
    shown = entry.value if isinstance(entry.value, str) else with_powers(entry.shown())
    field = result.trace.rules[entry.id.partition("[")[0]].field or {}
    meaning = "" if entry.item else field.get("choices", {}).get(shown, "")
    repeats = meaning.lower().rstrip("s") == shown.replace("-", " ")
    aside = "; ".join(filter(None, ("" if repeats else meaning.rstrip("."), entry.aside)))
    return [words(shown), *([Box("aside", f" ({aside})")] if aside else [])]


def _closing(result: Calculation, symbols: Symbols) -> dict[str, list[Line]]:
    sections = {}
    for heading, texts in sentences.closing_sections(result).items():
        if texts == result.unconfirmed:
            texts = [text.partition(": ")[2] for text in texts]  # the title says more to an engineer than the name
        sections[heading] = [prose(text, symbols) for text in texts]
    return sections
