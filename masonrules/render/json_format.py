"""Results as JSON. The same input and rules give the same bytes."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from masonrules.result import Result
from masonrules.schemas import FORMAT


def results_to_dict(results: Sequence[Result], project: Mapping[str, str] | None = None) -> dict[str, Any]:
    header = {"project": dict(project)} if project else {}
    return {"format": FORMAT, **header, "elements": [result.to_dict() for result in results]}


def to_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
