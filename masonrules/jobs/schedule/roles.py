"""What each column is to one check: an input, a mistake, or the user's own."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches

from masonrules.engine.arrays.columns import Name
from masonrules.engine.program import Program
from masonrules.errors import InputError, Place, quoted, suggest
from masonrules.jobs.schedule.header import OWN_MARK, RESULT_COLUMNS, Header, Heading, fold, is_unit
from masonrules.jobs.schedule.terms import ITEM

_ALIKE, _SOMEWHAT_ALIKE = 0.8, 0.65
_IF_OWN = f"If the column is your own, start its heading with {OWN_MARK}."


@dataclass
class Roles:
    """By column. A mistake stops the rows that fill the column, and a doubt is a warning in them."""

    inputs: dict[int, Name] = field(default_factory=dict)
    mistakes: dict[int, str] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)
    unless_filled: dict[int, int] = field(default_factory=dict)  # it is no mistake where this other column is
    own: list[Heading] = field(default_factory=list)


def name_in(heading: Heading, program: Program) -> Name | None:
    for key, unit in heading.readings():
        match = ITEM.fullmatch(key)
        listed = _list_named(match[1], program) if match and int(match[2]) else None
        name = Name(match[3], (listed, int(match[2]) - 1), unit) if match and listed else Name(key, None, unit)
        spellings = program.item_fields[name.item[0]] if name.item else program.top_fields
        name = name._replace(key=next((known for known in spellings if fold(known) == name.key), name.key))
        if name.is_known(program):
            return name
    return None


def _list_named(word: str, program: Program) -> str | None:
    lists = program.item_fields
    return next((name for name in lists if word in (fold(name), fold(program.rules[name].definition["item"]))), None)


def assign_roles(
    header: Header, program: Program, file: str, is_input_elsewhere: Callable[[Heading], bool], sample: list[str]
) -> Roles:
    """`sample` has a filled cell of each column, where there is one."""
    roles, others = Roles(), []
    paths: dict[str, Heading] = {}
    is_rerun, naming = header.is_rerun, header.column("name")
    for heading in header.headings:
        if heading.key in ("code", "check") or heading.is_marked_own or heading.index == naming:
            continue
        if not heading.text:
            roles.doubts[heading.index] = _not_read(heading)
        elif heading.key == "name" or fold(heading.text) in RESULT_COLUMNS:
            roles.own += [] if is_rerun else [heading]
        elif (name := name_in(heading, program)) is None:
            others.append(heading)
        elif (first := paths.setdefault(name.path, heading)) != heading:
            message = f"Both {first.where} and {heading.where} give {name.path}. Keep one. {_IF_OWN}"
            raise InputError(message, Place(file, header.number, heading.column + 1))
        else:
            roles.inputs[heading.index] = name
    for heading in others:
        meant, check = _meant(heading, program), f"{program.code_id} {program.check['name']}"
        if is_input_elsewhere(heading):
            fix = f"Did you mean '{meant}'? Otherwise leave" if meant and meant not in paths else "Leave"
            roles.mistakes[heading.index] = f"{check} does not take this input. {fix} the cell empty. {_IF_OWN}"
        elif (item_fix := _item_fix(heading, program)) is not None:
            roles.mistakes[heading.index] = f"{check} has no such input.{item_fix} {_IF_OWN}"
        else:
            if meant:
                roles.mistakes[heading.index] = f"{check} has no such input. Did you mean '{meant}'? {_IF_OWN}"
            if meant in paths:
                roles.unless_filled[heading.index] = paths[meant].index
            elif meant:
                continue
            roles.own.append(heading)
            if _looks_like_input(heading, sample[heading.index], program, paths):
                roles.doubts[heading.index] = _not_read(heading)
    return roles


def _not_read(heading: Heading) -> str:
    return f"Not read, as it is no input of this check: {heading.where}. {_IF_OWN}"


def _meant(heading: Heading, program: Program) -> str | None:
    """The input that the heading misspells, or calls by its title or its symbol."""
    fields = program.top_fields
    spellings = {fold(text): name for name, found in fields.items() for text in (found["title"], name)}
    symbols = {fold(found["node"]).replace("_", ""): name for name, found in fields.items() if found["node"][1:]}
    for key, _ in heading.readings():
        reordered = [each for each in spellings if sorted(key.split("_")) == sorted(each.split("_"))]
        if close := reordered or get_close_matches(key, spellings, 1, _ALIKE):
            return spellings[close[0]]
        if name := symbols.get(key.replace("_", "")):
            return name
    return None


def _item_fix(heading: Heading, program: Program) -> str | None:
    """None unless the heading is written as an input of a list's item."""
    for name, fields in program.item_fields.items():
        words = [fold(name), fold(program.rules[name].definition["item"])]
        if heading.key == words[0]:
            return f" Give each of the {name} its own columns, as in '{name}.1.{next(iter(fields), 'name')}'."
        match = ITEM.fullmatch(heading.key)
        if match and get_close_matches(match[1], words, 1, 0.7):
            if match[3] in program.top_fields and match[3] not in fields:
                return f" It is the same for all {name}, so head the column '{match[3]}'."
            return suggest(f"{name}.{match[2]}.{match[3]}", [f"{name}.{int(match[2]) or 1}.{key}" for key in fields])
        for key in sorted(fields, key=len, reverse=True):
            if heading.key.startswith(tuple(f"{word}_" for word in words)) and heading.key.endswith(f"_{key}"):
                return f" Number the {name} from 1, as in {quoted(f'{name}.1.{key}')}."
    return None


def _looks_like_input(heading: Heading, cell: str, program: Program, paths: Iterable[str]) -> bool:
    """It holds quantities, names a list, or holds what an input does and has a name something like that input's."""
    quantity = re.fullmatch(r"\s*-?[0-9.,]+ ?(\D.*)", cell)
    if any(is_unit(unit) for _, unit in heading.readings()) or (quantity and is_unit(quantity[1].strip())):
        return True
    words, present = set(heading.key.split("_")), {path.rpartition(".")[2] for path in paths}
    near = next(iter(get_close_matches(heading.key, program.top_fields, 1, _SOMEWHAT_ALIKE)), None)
    is_number = bool(re.fullmatch(r"\s*-?[0-9.,]+\s*", cell))
    measured = [name.split("_") for name, found in program.top_fields.items() if found.get("unit")]
    if is_number and any(words & {parts[0], parts[-1]} for parts in measured):
        return True
    if any(_list_named(word, program) for word in (heading.key, *words)):
        return True
    return any(
        (is_number or fold(cell) in map(fold, found.get("choices", ("yes", "no", "true", "false"))))
        and (words >= (parts := set(name.split("_"))) or (name not in present and (words <= parts or name == near)))
        for name, found in program.top_fields.items()
    )
