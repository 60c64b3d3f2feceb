"""Lining up the calculations of one design under two editions, which need not be related."""

import math
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import VALUE_KINDS
from masonrules.engine.program import Key, Program, Rule, indices_of, name_of
from masonrules.engine.step import Step
from masonrules.engine.trace import Trace
from masonrules.language.units import parse_unit

OUTSIDE = "outside scope"
_COMPARED = {"input", "list", *VALUE_KINDS, "verify", "valid_if"}
_ROLES = {"list", "call", "verify", "valid_if"}
_NOISE = 1e-9


def counterparts(first: Program, second: Program) -> dict[str, str]:
    """For each rule of one check, the rule of the other with the same input name, name or title."""
    found: dict[str, str] = {}
    labels: tuple[Callable[[Rule], str], ...] = (
        lambda rule: rule.field["name"] if rule.field else "",
        lambda rule: rule.name,
        lambda rule: rule.definition.get("title", "").casefold(),
    )
    for label in labels:
        mine = _by_label([rule for name, rule in first.rules.items() if name not in found], label)
        taken = set(found.values())
        theirs = _by_label([rule for name, rule in second.rules.items() if name not in taken], label)
        found |= {rule.name: theirs[key].name for key, rule in mine.items() if _alike(rule, theirs.get(key))}
    return found


def _by_label(rules: list[Rule], label: Callable[[Rule], str]) -> dict[str, Rule]:
    rules = [rule for rule in rules if rule.kind in _COMPARED and label(rule)]
    counts = Counter(map(label, rules))
    return {label(rule): rule for rule in rules if counts[label(rule)] == 1}


def _alike(rule: Rule, other: Rule | None) -> bool:
    if other is None or (rule.field and other.field and rule.field["name"] != other.field["name"]):
        return False
    if rule.kind in _ROLES or other.kind in _ROLES:
        return rule.kind == other.kind
    same_dimension = rule.unit == other.unit or parse_unit(rule.unit).dimension == parse_unit(other.unit).dimension
    return same_dimension and rule.node["sort"] == other.node["sort"]


def observed(trace: Trace, key: Key) -> Any:
    """What a step came to, in a form that can be set against another edition's. None where it has no value."""
    if key not in trace.values:
        return OUTSIDE if key in trace.outside else None
    kind, value = trace.rules[name_of(key)].kind, trace.values[key]
    if kind == "list":
        return "; ".join(trace.label(name_of(key), index) or "1" for index in value) or "none"
    if kind == "call":
        return value.values
    return Step(trace, key).value if kind == "verify" else value


def same(first: Any, second: Any) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        return all(same(first[name], second[name]) for name in first.keys() & second.keys())
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_NOISE)
    return type(first) is type(second) and bool(first == second)


def keys_by_rule(trace: Trace) -> dict[str, list[Key]]:
    """In reading order, with the steps that are outside scope."""
    found: dict[str, list[Key]] = {}
    for key in dict.fromkeys((*trace.values, *trace.outside)):
        if trace.rules[name_of(key)].kind in _COMPARED:
            found.setdefault(name_of(key), []).append(key)
    return found


def same_item(first: Trace, key: Key, second: Trace, other: Key) -> bool:
    """Whether two steps agree on the item of every list that both vary over."""
    mine, theirs = _items(first, key), _items(second, other)
    return all(mine[name] == theirs[name] for name in mine.keys() & theirs.keys())


def _items(trace: Trace, key: Key) -> dict[str, str]:
    pairs = zip(trace.rules[name_of(key)].over, indices_of(key), strict=False)
    return {name: trace.label(name, index) for name, index in pairs}


def agree(first: Trace, key: Key, second: Trace, other: Key) -> bool:
    """The same value, or two editions' names for the same choice."""
    mine, theirs = observed(first, key), observed(second, other)
    if same(mine, theirs):
        return True
    for rule, own, foreign in ((first.rules[name_of(key)], mine, theirs), (second.rules[name_of(other)], theirs, mine)):
        if rule.field and rule.field["sort"] == "text":
            with suppress(ValueError):
                if read_value(rule.field, foreign) == own:
                    return True
    return False
