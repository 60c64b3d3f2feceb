"""Moving an element to another edition. What that does not take is set aside under `by_code`, and never dropped."""

from collections.abc import Iterator
from typing import Any

from masonrules.edition.reading.located import is_sum
from masonrules.engine.program import Program
from masonrules.engine.sourced import MASONRY
from masonrules.errors import MasonRulesError
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, Element, select
from masonrules.web.designs import Trail
from masonrules.web.workspace import Rules

# The blocks and the input names that switching has set aside, as against those that the engineer put there.
Marks = set[tuple[str, str]]


def switch(design: Design, index: int, code_id: str, marks: Marks, rules: Rules) -> dict[str, list[str]]:
    """Changes the design and the marks. Gives the inputs in each block that the new edition does not read."""
    element = design.elements[index]
    new, check = select(element, rules.load, code_id)
    program = new.program(check)
    try:
        old = select(element, rules.load)[0]
    except MasonRulesError:  # switching is the way out of an edition that is unknown or broken
        old = new
    element.own["code"] = new.id
    if element.shared.get("code") == new.id:
        del element.own["code"]
    if old.id not in new.chain:
        moves = [(element.own, trail) for trail in _not_taken(element.own.get("inputs", {}), program)]
        moves += [(element.shared, trail) for trail in _shared_to_move(design, program, old, rules)]
        for source, trail in moves:
            # A value that a block already overrides stays where it is, and the page shows it as an error.
            if not any(_holds(source.get("by_code", {}).get(layer, {}), trail) for layer in old.chain):
                _move(source["inputs"], source.setdefault("by_code", {}).setdefault(old.id, {}), trail)
                marks.add((old.id, str(trail[-1])))
    for source in (element.shared, element.own):
        _bring_back(source, program, marks)
    return _unread(element, new)


def _not_taken(inputs: dict[str, Any], program: Program) -> Iterator[Trail]:
    for key in inputs:
        if key not in program.accepted and key != MASONRY:
            yield [key]
    yield from (trail for trail in _values_in(inputs) if trail[0] in program.accepted and not _takes(program, trail))


def _takes(program: Program, trail: Trail) -> bool:
    if trail[1:] and trail[0] in program.item_fields:
        return trail[2] in {"name", MASONRY, *program.item_fields[str(trail[0])], *program.check["idle"]}
    return trail[0] in program.accepted


def _shared_to_move(design: Design, program: Program, old: Code, rules: Rules) -> Iterator[Trail]:
    """Shared inputs that would now be an error, where every element that takes them would still find them."""
    try:
        chosen = [select(element, rules.load) for element in design.elements]
    except MasonRulesError:
        return
    for trail in _not_taken(design.elements[0].shared.get("inputs", {}), program):
        takers = [code for code, check in chosen if trail[0] in code.program(check).accepted]
        if not takers or (trail[1:] and all(old.id in code.chain for code in takers if code.id != program.code_id)):
            yield trail


def _bring_back(source: dict[str, Any], program: Program, marks: Marks) -> None:
    """Otherwise an edition passed on the way would cost the next one an input that it takes."""
    blocks = source.get("by_code", {})
    for layer, block in list(blocks.items()):
        for trail in list(_values_in(block)):
            marked = {(layer, trail[0]), (layer, trail[-1])} & marks
            if marked and _takes(program, trail) and not _holds(source.get("inputs", {}), trail):
                _move(block, source.setdefault("inputs", {}), trail)
                if trail[1:] and not any(block[trail[0]]):
                    del block[trail[0]]
                if not block:
                    del blocks[layer]
    if not blocks:
        source.pop("by_code", None)


def _unread(element: Element, code: Code) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for source in (element.shared, element.own):
        for layer, block in source.get("by_code", {}).items():
            for trail in _values_in(block) if layer not in code.chain else ():
                path = ".".join(str(part + 1) if isinstance(part, int) else part for part in trail)
                found.setdefault(layer, []).append(path)
    return found


def _values_in(inputs: dict[str, Any]) -> Iterator[Trail]:
    for key, value in inputs.items():
        if isinstance(value, list) and not is_sum(value):
            for position, item in enumerate(value):
                for name in item if isinstance(item, dict) else ():
                    yield [key, position, name]
        else:
            yield [key]


def _move(origin: Any, target: Any, trail: Trail) -> None:
    if trail[1:]:
        name, position = trail[0], int(trail[1])
        items = target.setdefault(name, [])
        items += [{} for _ in range(position + 1 - len(items))]
        origin, target = origin[name][position], items[position]
    target[trail[-1]] = origin.pop(trail[-1])


def _holds(block: Any, trail: Trail) -> bool:
    for part in trail:
        try:
            block = block[part]
        except LookupError:
            return not isinstance(block, list if isinstance(part, int) else dict)
        except TypeError:  # something else stands in the way
            return True
    return True
