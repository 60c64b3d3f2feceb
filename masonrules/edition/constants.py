"""The constants that a rule gives, each with the place where it was typed."""

import re
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from masonrules.edition.model import Definition, Table
from masonrules.edition.reading.located import Map, place_of
from masonrules.edition.tables import is_number
from masonrules.errors import Place, Problem, quoted
from masonrules.language.nodes import Constant
from masonrules.language.parser import ALSO_NAMES, parse
from masonrules.language.quantities import TOLERANCE, read_quantity
from masonrules.language.second_opinion import constant
from masonrules.language.units import parse_unit

CERTAINLY_WRONG = 2  # times beyond the rule's own range

_DIGITS = re.compile(r"[-+−–]? ?(?=[^ ]*\d)[\d.,·'OolI]+(?: \d{3}[\d.,]*)*\*?(?: ?(?P<unit>[^\d ].*))?")


class Written(NamedTuple):
    """`key` names its case or its cell, and `value` is a number in the engine's units, or a text."""

    key: tuple[str, ...]
    text: str
    value: float | str
    place: Place


def constants_of(definition: Definition, data: Map) -> Iterator[Written]:
    """`data` is the entry as written."""
    if table := definition.get("table"):
        yield from _cells(table, data["table"], parse_unit(definition["unit"]).factor)
    outcomes: list[tuple[Any, Map]] = [(definition, data)] if definition["kind"] == "formula" else []
    for outcome, written in (*outcomes, *zip(definition.get("cases", ()), data.get("cases", ()), strict=False)):
        if "formula" in outcome and "holds_in" not in outcome:
            tree, key = parse(outcome["formula"]), "value" if "value" in written else "formula"
            value = tree.value if isinstance(tree, Constant) else constant(tree)
            if isinstance(value, float | str):
                yield Written((outcome.get("if", ""),), str(written[key]), value, place_of(written, key))


def _cells(table: Table, data: Map, factor: float) -> Iterator[Written]:
    leading = len(table["axes"]) - ("columns" in data)
    for row in data["rows"]:
        for index, cell in enumerate(row[leading:]):
            keys = [*row[:leading], *data.get("columns", ())[index : index + 1]]
            text = cell.removesuffix("*")
            if text != "none" and (table["text"] or is_number(text)):
                value = text if table["text"] else float(text) * factor
                for key in product(*(each if isinstance(each, list) else [each] for each in keys)):
                    yield Written(tuple(map(str, key)), text, value, place_of(row, leading + index))


def read_as_text(written: Written) -> Problem | None:
    """The mistake, where a text was meant as a number."""
    match = _DIGITS.fullmatch(written.text) if isinstance(written.value, str) else None
    if match is None or is_number(written.text) or re.fullmatch(rf"\d+ ?(?:{ALSO_NAMES})", written.text):
        return None
    fix = "Look for a letter or a stray sign among the digits, and check the unit."
    if re.search(r"\d,\d", written.text):
        fix = "Write a decimal point in place of the comma, and no mark between thousands."
    elif match["unit"] and not re.search(r"\d\.\d|/", written.text):
        return None  # a class, such as 2a or 4 hours
    return Problem(f"{quoted(written.text)} is read as text, not as a number. {fix}", written.place)


def out_of_range(definition: Definition, data: Map, times: float = 1) -> Iterator[Problem]:
    """The constants that lie beyond the rule's `min` or `max`, by a factor of more than `times`."""
    for key, side in (("min", "below"), ("max", "above")):
        for written in constants_of(definition, data) if key in data and definition["kind"] != "input" else ():
            value, limit = written.value, read_quantity(data[key], definition["unit"])
            if isinstance(value, float) and (value < limit if key == "min" else value > limit):
                small, large = sorted(map(abs, (value, limit)))
                # A zero may well say that the value does not apply.
                if (value and large > small * times * (1 + TOLERANCE)) or value * limit < 0:
                    said = f"{quoted(written.text)} is {side} the `{key}` of '{definition['name']}', {data[key]}."
                    yield Problem(f"{said} Correct it, or give the rule a new `{key}`.", written.place)
