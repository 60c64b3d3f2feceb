"""The numbers that a result has for other elements, and the names that they go by."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from masonrules.engine.calculation import Calculation
from masonrules.engine.program import Key, name_of
from masonrules.engine.trace import Trace


class Offer(NamedTuple):
    """`id` is the chief of its names, `path` one that nothing else has, and `value` is in the engine's units."""

    id: str
    path: str
    title: str
    value: float
    unit: str
    rule: str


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
    typed = {offer.id: [offer] for offer in _typed(trace)}
    by_step: dict[str, list[Offer]] = {}
    by_input: dict[str, list[Offer]] = defaultdict(list)
    by_rule: dict[str, list[Offer]] = defaultdict(list)
    for key, value in trace.values.items():
        if isinstance(value, float):
            offer, names = _used(trace, key, value)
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
    return found | by_step


def _typed(trace: Trace) -> Iterator[Offer]:
    for slot, value in trace.given.values.items():
        if isinstance(value, float):
            rule, path = trace.rules[name_of(slot)], trace.given.path(slot)
            yield Offer(path, path, rule.definition["title"], value, rule.unit, rule.name)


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
    chief = step_id if rule.kind != "input" else path if is_taken else own
    offer = Offer(chief, path, rule.definition["title"], value, rule.unit, rule.name)
    return offer, list(dict.fromkeys([own, *paths]))
