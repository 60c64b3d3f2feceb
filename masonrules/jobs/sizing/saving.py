"""A sized design as a design file."""

import json
from collections.abc import Mapping, Sequence, Set
from typing import Any

import yaml

from masonrules.edition.schemas import FORMAT
from masonrules.engine.sourced import MASONRY, Described, Linked
from masonrules.jobs.sizing.sized import Sizing


def sized_file(sizings: Sequence[Sizing], project: Mapping[str, str]) -> str:
    """Each element keeps its links and its masonry, and is pinned to its rules. Every one must have been found."""
    elements = [_element(sizing) for sizing in sizings]
    body = {"elements": elements} if sizings[0].subject.element.shared else elements[0]
    head = {"project": project, MASONRY: sizings[0].subject.element.get(MASONRY)}
    data = {"format": FORMAT, **{key: value for key, value in head.items() if value}, **body}
    plain = json.loads(json.dumps(data))  # without the positions that the reader keeps
    return "# Sized by `masonrules design`.\n" + yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=110)


def _as_written(value: Any, typed: Set[str] = frozenset()) -> Any:
    """Once saved, a shared input is the element's own and wins over masonry. So an item keeps its value for one."""
    if isinstance(value, dict):
        kept = {key: each for key, each in value.items() if key in typed or not isinstance(each, Described)}
        return {key: _as_written(each, kept.keys()) for key, each in kept.items()}
    if isinstance(value, list):
        return [_as_written(each, typed) for each in value]
    return value.written if isinstance(value, Linked) else value


def _element(sizing: Sizing) -> dict[str, Any]:
    assert sizing.result is not None and sizing.inputs is not None
    element, code = sizing.subject.element, sizing.subject.trials.code
    common = {*element.shared.get("inputs", {}), *element.own.get("inputs", {})}
    inputs = _as_written(sizing.inputs)
    own = {name: value for name, value in inputs.items() if name not in common and name not in sizing.values}
    # The blocks of other codes are kept, so that the design can still move between editions.
    by_code = {layer: block for layer, block in element.own.get("by_code", {}).items() if layer not in code.chain}
    by_code |= {code.id: own} if own else {}
    return {
        **({"name": sizing.name} if sizing.name else {}),
        "code": code.id,
        "check": sizing.result.check,
        "fingerprint": sizing.result.fingerprint,
        "inputs": {name: value for name, value in inputs.items() if name not in own},
        **({"by_code": by_code} if by_code else {}),
    }
