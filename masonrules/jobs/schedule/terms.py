"""Telling a header from an element's row, and both from a title, by the words that the rules use."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from masonrules.engine.program import Program
from masonrules.jobs.schedule.header import NAMING, Heading, fold, is_unit

ITEM = re.compile(r"([a-z_]+?)_?([0-9]{1,3})_(\w+)")
_NUMBER = re.compile(r"'?[-+−]?[.,]?[0-9]")
_NO_UNIT = " []()-–—"


def is_number(cell: str) -> bool:
    """It starts as one, so it may have a unit."""
    return bool(_NUMBER.match(cell))


def bare_unit(cell: str) -> str:
    """A cell of a row of units, without its brackets."""
    return re.sub(r"^in (?=\S)", "", cell.strip(_NO_UNIT))


class Terms:
    """The names in some checks, folded."""

    def __init__(self, programs: Iterable[Program], code_ids: Collection[str]) -> None:
        self.code_ids = {fold(code_id) for code_id in code_ids}
        self.inputs: set[str] = set()
        self.measured: set[str] = set()  # the inputs that have a unit
        self.choices: set[str] = set()
        self.item_inputs: dict[str, set[str]] = {}  # by the name of a list, and of one of its items
        self.always_listed: set[str] = set()  # those names, for the lists that every design has
        for program in programs:
            self._learn(program)
        self.name_in = lru_cache(maxsize=4096)(self._name_in)

    def _learn(self, program: Program) -> None:
        self.inputs.update(map(fold, (*program.top_fields, *program.check["idle"])))
        for field in program.check["fields"].values():
            self.measured.update([fold(field.get("field", field["name"]))] if field.get("unit") else [])
            self.choices.update(fold(choice) for choice in field.get("choices", ()) if not is_number(choice))
        for name, fields in program.item_fields.items():
            definition = program.rules[name].definition
            for word in map(fold, (name, definition["item"])):
                self.item_inputs.setdefault(word, {"name"}).update(map(fold, fields))
                self.always_listed.update([word] if definition["min_items"] else [])

    def _name_in(self, text: str) -> tuple[str, str]:
        """What a heading names, if anything, and its unit."""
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

    def is_measured(self, text: str) -> bool:
        key = self.name_in(text)[0]
        return key in self.measured or bool((item := ITEM.fullmatch(key)) and item[3] in self.measured)

    def is_header(self, cells: Collection[str]) -> bool:
        """These three take a row's filled cells."""
        names = self.names(cell for cell in cells if not is_number(cell))
        enough = len(names) > max(1, 2 * sum(map(is_number, cells))) and bool(names - set(NAMING))
        return enough and not any(fold(cell) in self.code_ids for cell in cells)

    def is_element(self, cells: Collection[str]) -> bool:
        numbers = sum(map(is_number, cells))
        words = [fold(cell) for cell in cells if numbers > 1 and not is_number(cell)]
        if "code" in words:  # a line of a title block
            return False
        return sum(word in self.choices for word in words) > 1 or any(word in self.code_ids for word in words)

    def is_units(self, cells: Collection[str]) -> bool:
        said = [unit for cell in cells if (unit := bare_unit(cell)) and fold(unit) not in ("unit", "units")]
        if any(is_number(cell) and not is_unit(cell) for cell in said):
            return False
        units = sum(is_unit(cell) and fold(cell) not in self.choices for cell in said)
        return units > 0 and 2 * units >= len(said) and not any(fold(cell) in self.code_ids for cell in said)
