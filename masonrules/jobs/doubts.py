"""Warnings of a link, a named masonry or a list that may not mean what the engineer intends."""

from collections.abc import Iterator

from masonrules.engine.given import Given, Slot
from masonrules.engine.program import Program, name_of
from masonrules.engine.trace import Trace


def doubts(trace: Trace) -> Iterator[str]:
    for name in failures_behind(trace.given):
        yield f"This rests on values from {name}, which fails. They may change when it is put right."
    for name, order in trace.given.out_of_order().items():
        yield (
            f"The {name} are taken as {' and then '.join(order)}, whatever their names, and the names say otherwise. "
            "List them in that order."
        )
    for slot, linked in trace.given.linked.items():
        yield from (f"{trace.given.path(slot)} {doubt}" for doubt in dict.fromkeys(linked.doubts))
    if trace.given.described and not trace.outside:
        yield from _about_masonry(trace)


def failures_behind(given: Given) -> list[str]:
    """The names of the failing elements that it takes values from, however far back."""
    return list(dict.fromkeys(name for each in given.linked.values() for name in each.failing))


def _about_masonry(trace: Trace) -> Iterator[str]:
    """Named masonry has values for many checks, so only one that something else displaces is worth a warning."""
    given, used = trace.given, set(trace.supplied.values())
    idle = {slot: value for slot, value in given.described.items() if slot not in used}
    for slot in sorted(used - given.described.keys(), key=str):
        rule = trace.rules[name_of(slot)]
        behind = set() if rule.kind == "input" else rules_behind(trace.program, rule.name)
        if hidden := [each for each in idle if name_of(each) in behind and _overlap(slot, each)]:
            values = dict.fromkeys(f"{given.path(each).rpartition('.')[2]} of {idle[each].masonry}" for each in hidden)
            yield f"{given.path(slot)} is supplied, so these values of the masonry are not used: {', '.join(values)}."
    for item, named in given.named.items():
        if item is None and not any(value.masonry == named for value in given.described.values()):
            yield f"Nothing is taken from the masonry {named}, as other inputs stand in its place."


def _overlap(first: Slot, second: Slot) -> bool:
    return isinstance(first, str) or isinstance(second, str) or first[1] != second[1] or first[2] == second[2]


def rules_behind(program: Program, name: str) -> set[str]:
    """The rules that would have given this one its value."""
    found, waiting = set[str](), [name]
    while waiting:
        fresh = set(program.rules[waiting.pop()].node["needs"]) - found
        found |= fresh
        waiting += fresh
    return found
