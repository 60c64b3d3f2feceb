"""A supplied value holds only for the masonry that it was given with.

Either the value or the description behind it may be the weaker, so neither can simply win, and the value is withheld.
"""

import math
from collections.abc import Mapping
from itertools import product
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import Map, merge_inputs
from masonrules.engine.program import Program
from masonrules.engine.sourced import MASONRY, Described, Displacing, Linked
from masonrules.errors import quoted
from masonrules.jobs.doubts import rules_behind
from masonrules.jobs.links import is_link

_Place = tuple[str, int]  # a list and a position in it
_ELEMENT = ("", 0)  # outside the lists


def items_of(inputs: Mapping[str, Any], name: str) -> list[Any]:
    items = inputs.get(name)
    return items if isinstance(items, list) and all(isinstance(item, dict) for item in items) else []


def bind(values: Map, fields: Mapping[str, Field], program: Program) -> None:
    """Tell each of a masonry's values what it holds for."""
    for key in values.keys() & fields.keys():
        # A strength rests on the masonry's thickness. The width of a unit only defaults to it.
        stated = {each for each in values.keys() & fields.keys() if fields[each].get("unit") != fields[key].get("unit")}
        behind = (each for each in _behind(key, fields, program) if each in stated or _alike(key, each, fields))
        values[key].holds_for = {each: (fields[each], values.get(each)) for each in behind}


def withhold_shared(inputs: Map, own: Mapping[str, Any], program: Program) -> None:
    """A shared value was not given with the masonry that an element names."""
    places = [place for place in _places(inputs) if place == _ELEMENT or place[0] in program.item_fields]
    for place, under in product(places, places):
        (name, _), holder, item = place, _at(inputs, place), _at(inputs, under)
        masonry = _at(own, under).get(MASONRY, own.get(MASONRY))
        if masonry is None or (name == under[0] and place != under):
            continue
        seen, fields = {**inputs, **item}, {**program.top_fields, **program.item_fields.get(name, {})}
        for key in (holder.keys() & program.item_fields.get(name, fields).keys()) - _at(own, place).keys():
            is_hidden = not name and (_is_hidden(inputs, key) or (item is not holder and key in item))
            if is_hidden or (isinstance(holder[key], Described | list | None) and not is_link(holder[key])):
                continue
            behind = (each for each in _behind(key, fields, program) if _alike(key, each, fields))
            if any(isinstance(seen.get(each), Described) for each in behind):
                reason = (
                    f"`{key}` is shared by the elements, and would displace the masonry {quoted(masonry)} that this "
                    "one names. Give it in the masonry, or in the elements, that it holds for."
                )
                _withhold(inputs, place, key, reason)


def withhold_changed(inputs: Map) -> None:
    """A masonry's value, where an input behind it is not the one that it holds for."""
    for place in _places(inputs):
        seen = {**inputs, **_at(inputs, place)}
        for key, value in seen.items():
            where = place if key in _at(inputs, place) else _ELEMENT
            if not isinstance(value, Described) or (where == _ELEMENT and _is_hidden(inputs, key)):
                continue
            for other, (field, stated) in value.holds_for.items():
                # An item of another list, such as an opening, may have an input of the same name.
                given = (seen if place[0] in field["lists"] else inputs).get(other)
                if given is None or _same(field, given, stated):
                    continue
                which, fix = ("different ", "name other masonry") if stated else ("", f"give `{other}` in the masonry")
                reason = (
                    f"The masonry {quoted(value.masonry)} supplies `{key}`, which would displace the {which}`{other}` "
                    f"given here. Give `{key}` here too, or {fix}."
                )
                _withhold(inputs, where, key, reason)


def _places(inputs: Map) -> list[_Place]:
    return [*((name, index) for name in inputs for index in range(len(items_of(inputs, name)))), _ELEMENT]


def _at(inputs: Mapping[str, Any], place: _Place) -> Mapping[str, Any]:
    name, index = place
    return dict(enumerate(items_of(inputs, name))).get(index, {}) if name else inputs


def _is_hidden(inputs: Map, key: str) -> bool:
    """Whether every item of some list has its own."""
    return any(items and all(key in item for item in items) for items in (items_of(inputs, name) for name in inputs))


def _withhold(inputs: Map, place: _Place, key: str, reason: str) -> None:
    (name, index), value = place, _at(inputs, place)[key]
    marked = Linked("(no value)") if is_link(value) or isinstance(value, Linked) else Displacing(value)
    if isinstance(marked, Linked):
        marked.written = getattr(value, "written", value)
    marked.withheld = reason
    if name:
        # The list may be that of another design too.
        inputs[name] = merge_inputs({name: inputs[name]}, {name: [*[{}] * index, {key: marked}]})[name]
    else:
        inputs[key] = marked


def _same(field: Field, given: Any, stated: Any) -> bool:
    try:
        first, second = read_value(field, given), read_value(field, stated)
    except ValueError:
        return bool(given == stated)
    return math.isclose(first, second) if isinstance(first, float) and isinstance(second, float) else first == second


def _behind(key: str, fields: Mapping[str, Field], program: Program) -> list[str]:
    """The inputs that a supplied value stands for."""
    node = fields[key]["node"]
    behind = rules_behind(program, node)
    behind |= {probed for name in (node, *behind) for probed in program.rules[name].node["probes"]} - {node}
    return [name for name, field in fields.items() if field["node"] in behind]


def _alike(key: str, other: str, fields: Mapping[str, Field]) -> bool:
    """A strength may also rest on loads and spans, which are no part of the masonry."""
    return fields[key].get("group") == fields[other].get("group")
