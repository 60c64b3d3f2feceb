"""Results as JSON. The same input and rules give the same bytes."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from masonrules.edition.schemas import FORMAT


class _Outcome(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


def results_to_dict(results: Sequence[_Outcome], project: Mapping[str, str] | None = None) -> dict[str, Any]:
    header = {"project": dict(project)} if project else {}
    return {"format": FORMAT, **header, "elements": [result.to_dict() for result in results]}


def to_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
