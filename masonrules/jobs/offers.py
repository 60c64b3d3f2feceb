"""The numbers that a result has for other elements, and the names that they go by."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from masonrules.engine.calculation import Calculation
from masonrules.engine.given import Slot
from masonrules.engine.program import Key, Rule, name_of
from masonrules.engine.trace import Trace


class Offer(NamedTuple):
    """`id` is the chief of its names, `path` one that nothing else has, and `value` is in the engine's units.

    `part_of` is a list, where the name does not say that the value is only that of some of its items.
    """

    id: str
    path: str
    title: str
    value: float
    unit: str
    rule: str
    part_of: str = ""


def offered(result: Calculation) -> dict[str, Offer]:
    """By every name that means one number."""
    return {name: meant[0] for name, meant in meanings(result).items() if agree(meant)}


def agree(offers: list[Offer]) -> bool:
    return all(math.isclose(each.value, offers[0].value) for each in offers)


def meanings(result: Calculation) -> dict[str, list[Offer]]:
    """What each name that `take` may use could mean. Where a step and an input share one, it is the step's.

    An input's name means the values that the check used, which items may have given in place of the one outside.
    """
    trace = result.trace
    slots = (slot for slot, value in trace.given.values.items() if isinstance(value, float))
    typed = {trace.given.path(slot): [_as_typed(trace, slot)] for slot in slots}
    by_step: dict[str, list[Offer]] = {}
    by_input: dict[str, list[Offer]] = defaultdict(list)
    by_rule: dict[str, list[Offer]] = defaultdict(list)
    keys: dict[str, list[Key]] = defaultdict(list)
    for key, value in trace.values.items():
        if isinstance(value, float):
            offer, names = _used(trace, key, value)
            keys[offer.rule].append(key)
            by_step[trace.id_of(key)] = [offer]
            by_rule[offer.rule].append(offer)
            for name in names:
                by_input[name].append(offer)
    lone: dict[str, list[Offer]] = defaultdict(list)
    for rule, offers in by_rule.items():
        if len(offers) == 1:
            lone[_input_name(trace, rule) if trace.rules[rule].kind == "input" else rule] += offers
    found = {**lone, **typed, **by_input}
    # The height of an element is not that of its opening.
    for name, field in trace.program.top_fields.items():
        if name in found and (own := by_rule.get(field["node"]) or typed.get(name)):
            found[name] = own
    found |= by_step
    for name, meant in found.items():
        if name.isidentifier():
            found[name] = _of_element(trace, name, meant, keys)
    return found


def _of_element(trace: Trace, name: str, meant: list[Offer], keys: Mapping[str, list[Key]]) -> list[Offer]:
    """A name without an item reads as the whole element's, though the check may have needed it for only one."""
    rule, given = trace.rules[meant[0].rule], trace.given
    reached = [rule.at(key) for key in keys.get(rule.name, ())]
    lists = [each for each in rule.over if each in trace.program.item_fields]
    missed = [
        (each, index)
        for each in lists
        for index in range(len(given.labels[each] or ()))
        if not any(at[each] == index for at in reached)
    ]
    slots = [slot if (slot := (rule.name, *item)) in given.values else rule.name for item in missed]
    idle = [_as_typed(trace, slot) for slot in dict.fromkeys(slots) if isinstance(given.values.get(slot), float)]
    if not reached and rule.name in given.values and rule.name not in slots and idle:
        meant = []  # every item has its own
    parts = [item[0] for item, slot in zip(missed, slots, strict=True) if slot not in given.values]
    if name == _input_name(trace, rule.name):
        parts += _optional_lists(trace, rule)
    return [each._replace(part_of=parts[0] if parts else "") for each in dict.fromkeys([*meant, *idle])]


def _optional_lists(trace: Trace, rule: Rule) -> list[str]:
    """Those of an input that only things added to the element have, as the width of an opening."""
    if not rule.field or _input_name(trace, rule.name) in trace.program.top_fields:
        return []
    return [name for name in rule.field["lists"] if not trace.rules[name].definition["min_items"]]


def _as_typed(trace: Trace, slot: Slot) -> Offer:
    rule, path = trace.rules[name_of(slot)], trace.given.path(slot)
    return Offer(path, path, rule.definition["title"], trace.given.values[slot], rule.unit, rule.name)


def _input_name(trace: Trace, rule: str) -> str:
    field = trace.rules[rule].field
    return field.get("field", field["name"]) if field else rule


def _used(trace: Trace, key: Key, value: float) -> tuple[Offer, list[str]]:
    """With its names as an input."""
    rule, step_id, item = trace.rule_of(key), trace.id_of(key), trace.item_of(key)
    name = _input_name(trace, rule.name)
    own = f"{name}[{item}]" if item else name
    paths = [
        f"{list_name}.{label}.{name}"
        for list_name, index in (rule.at(key).items() if rule.field else ())
        for label in (index + 1, trace.given.label(list_name, index))
        if label
    ]
    path = paths[-1] if paths and len(rule.over) == 1 else step_id
    is_taken = own in trace.program.top_fields and trace.program.top_fields[own]["node"] != rule.name
    is_vague = not item and _optional_lists(trace, rule)
    chief = step_id if rule.kind != "input" else path if is_taken or is_vague else own
    offer = Offer(chief, path, rule.definition["title"], value, rule.unit, rule.name)
    return offer, list(dict.fromkeys([own, *paths]))
