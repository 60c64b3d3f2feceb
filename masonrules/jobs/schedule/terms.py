"""Telling a header from an element's row, and both from a title, by the words that the rules use."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from masonrules.engine.program import Program
from masonrules.jobs.schedule.header import NAMING, Header, Heading, fold, is_unit

ITEM = re.compile(r"([a-z_]+?)_?([0-9]{1,3})_(\w+)")
_NUMBER = re.compile(r"'?[-+−]?[.,]?[0-9]")
_QUANTITY = re.compile(r"'?[-+−]?[.,]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?\s*(.*)", re.DOTALL)
_NO_UNIT = " []()-–—"


def is_number(cell: str) -> bool:
    """It starts as one, so it may have a unit."""
    return bool(_NUMBER.match(cell))


def is_quantity(cell: str) -> bool:
    """Not a date, or a job's number such as 24-117."""
    match = _QUANTITY.fullmatch(cell)
    return bool(match and cell.count(".") < 2 and (not match[1] or is_unit(match[1])))


def bare_unit(cell: str) -> str:
    """A cell of a row of units, without its brackets."""
    return re.sub(r"^in (?=\S)", "", cell.strip(_NO_UNIT))


def _first_word(folded: str) -> str:
    return folded.partition("_")[0].rstrip("0123456789")


class Terms:
    """The names in some checks, folded."""

    def __init__(self, programs: Iterable[Program], code_ids: Collection[str]) -> None:
        self.code_ids = {fold(code_id) for code_id in code_ids}
        self.checks: set[str] = set()
        self.inputs: set[str] = set()
        self.measured: set[str] = set()  # the inputs that have a unit
        self.item_inputs: dict[str, set[str]] = {}  # by the name of a list, and of one of its items
        self.only_in_items: set[str] = set()
        self._choices: set[str] = set()
        self._other_names: set[str] = set()  # the titles and symbols of inputs
        for program in programs:
            self._learn(program)
        self._first_words = {_first_word(name) for name in ("code", "check", *NAMING, *self.inputs, *self.item_inputs)}
        self.name_in = lru_cache(maxsize=4096)(self._name_in)

    def _learn(self, program: Program) -> None:
        self.checks.add(fold(program.check["name"]))
        self.inputs.update(map(fold, (*program.top_fields, *program.check["idle"])))
        for field in program.check["fields"].values():
            self.measured.update([fold(field.get("field", field["name"]))] if field.get("unit") else [])
            self.only_in_items.update([fold(field["field"])] if "field" in field else [])
            self._other_names.update((fold(field["title"]), fold(field["node"]), fold(field["node"]).replace("_", "")))
            spellings = (*field.get("choices", ()), *field.get("aliases", ()))
            self._choices.update(fold(choice) for choice in spellings if choice[1:] and not is_number(choice))
        for name, fields in program.item_fields.items():
            for word in map(fold, (name, program.rules[name].definition["item"])):
                self.item_inputs.setdefault(word, {"name"}).update(map(fold, fields))

    def _name_in(self, text: str) -> tuple[str, str]:
        """What a heading names, if anything, and its unit."""
        if _first_word(fold(text[:40])) not in self._first_words:  # a quick no for most cells
            return "", ""
        for key, unit in Heading(0, text).readings():
            item = ITEM.fullmatch(key)
            if key in self.inputs or key in ("code", "check", *NAMING):
                return key, unit
            if item and item[3] in self.item_inputs.get(item[1], ()):
                return key, unit
        return "", ""

    def names(self, cells: Iterable[str]) -> set[str]:
        return {self.name_in(cell)[0] for cell in cells} - {""}

    def input_names(self, cells: Iterable[str]) -> set[str]:
        return self.names(cells) - {"code", "check", *NAMING}

    def is_input(self, text: str) -> bool:
        return bool(self.input_names([text]))

    def input_places(self, header: Header) -> list[int]:
        return [heading.index for heading in header.headings if heading.text and self.is_input(heading.text)]

    def is_choice(self, cell: str) -> bool:
        return fold(cell) in self._choices

    def is_measured(self, text: str) -> bool:
        key = self.name_in(text)[0]
        return key in self.measured or bool((item := ITEM.fullmatch(key)) and item[3] in self.measured)

    def is_header(self, cells: Collection[str]) -> bool:
        """This and the rest take a row's filled cells."""
        names = self.names(cell for cell in cells if not is_number(cell))
        enough = len(names) > max(1, 2 * sum(map(is_number, cells))) and bool(names - set(NAMING))
        return enough and not any(fold(cell) in self.code_ids for cell in cells)

    def is_like_header(self, cells: Collection[str]) -> bool:
        """In the user's own words, or in those of a code that is not loaded."""
        readings = [[*Heading(0, cell).readings()] for cell in cells]
        keys = [{key for key, _ in each} for each in readings]
        alike = [bool(each & self._other_names or self.measured & {*"_".join(each).split("_")}) for each in keys]
        with_units = [any(is_unit(unit) for _, unit in each) for each in readings]
        is_named = any(each & {*NAMING, *self.checks} for each in keys)
        return sum(alike) > 2 or (is_named and sum(map(max, alike, with_units)) > 1)

    def is_element(self, cells: Collection[str], least: int = 2) -> bool:
        """It has at least so many numbers and choices, or a code and a check."""
        numbers = sum(map(is_quantity, cells))
        words = [fold(cell) for cell in cells if numbers >= least and not is_number(cell)]
        if {"code", "check"} & {*words}:  # a line of a title block
            return False
        is_coded = self.code_ids & {*words} and self.checks & {*words}
        return bool(is_coded) or sum(word in self._choices for word in words) >= least

    def is_units(self, cells: Collection[str]) -> bool:
        said = [unit for cell in cells if (unit := bare_unit(cell)) and fold(unit) not in ("unit", "units")]
        if any(is_number(cell) and not is_unit(cell) for cell in said):
            return False
        units = sum(is_unit(cell) and (cell.islower() or not self.is_choice(cell)) for cell in said)
        return units > 0 and 2 * units >= len(said) and not any(fold(cell) in self.code_ids for cell in said)
