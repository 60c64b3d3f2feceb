"""Moving an element to another edition. What that edition does not take is set aside under `by_code`, never dropped."""

from collections.abc import Iterator
from typing import Any

from masonrules.code import Code
from masonrules.design_file import Design, select
from masonrules.errors import MasonRulesError
from masonrules.evaluate.program import Program
from masonrules.web.designs import Trail
from masonrules.web.workspace import Rules


def switch(design: Design, index: int, code_id: str, rules: Rules) -> list[str]:
    """Changes the design, and gives the inputs that were set aside."""
    element = design.elements[index]
    new, check = select(element, rules.load, code_id)
    try:
        old: Code | None = select(element, rules.load)[0]
    except MasonRulesError:  # switching is the way out of an edition that is unknown or broken
        old = None
    element.own["code"] = new.id
    if element.shared.get("code") == new.id:
        del element.own["code"]
    if old is None or old.id in new.chain:
        return []
    program = new.program(check)
    moved = [(element.own, trail) for trail in _not_taken(element.own.get("inputs", {}), program)]
    moved += [(element.shared, trail) for trail in _shared_to_move(design, program, old, rules)]
    return [_path(trail) for source, trail in moved if _set_aside(source, trail, old)]


def _not_taken(inputs: dict[str, Any], program: Program) -> Iterator[Trail]:
    for key, value in list(inputs.items()):
        if key not in program.accepted:
            yield [key]
        elif key in program.item_fields and isinstance(value, list):
            known = {"name", *program.item_fields[key], *program.check["idle"]}
            for position, item in enumerate(value):
                for name in item if isinstance(item, dict) else ():
                    if name not in known:
                        yield [key, position, name]


def _shared_to_move(design: Design, program: Program, old: Code, rules: Rules) -> Iterator[Trail]:
    """Shared inputs that would now be an error, where every element that takes them would still find them."""
    try:
        chosen = [select(element, rules.load) for element in design.elements]
    except MasonRulesError:
        return
    for trail in _not_taken(design.elements[0].shared.get("inputs", {}), program):
        takers = [code.program(check) for code, check in chosen if trail[0] in code.program(check).accepted]
        others = [rules.load(taker.code_id) for taker in takers if taker is not program]
        if not takers or (trail[1:] and all(old.id in code.chain for code in others)):
            yield trail


def _set_aside(source: dict[str, Any], trail: Trail, old: Code) -> bool:
    """A value that a block already overrides stays where it is, and the page shows it as an error."""
    if any(_holds(source.get("by_code", {}).get(layer, {}), trail) for layer in old.chain):
        return False
    origin, block = source["inputs"], source.setdefault("by_code", {}).setdefault(old.id, {})
    if len(trail) > 1:
        name, position = trail[0], int(trail[1])
        items = block.setdefault(name, [])
        items += [{} for _ in range(position + 1 - len(items))]
        origin, block = origin[name][position], items[position]
    block[trail[-1]] = origin.pop(trail[-1])
    return True


def _holds(block: Any, trail: Trail) -> bool:
    for part in trail:
        try:
            block = block[part]
        except LookupError:
            return False
        except TypeError:  # something else stands in the way
            return True
    return True


def _path(trail: Trail) -> str:
    return ".".join(str(part + 1) if isinstance(part, int) else part for part in trail)
