"""What a rule means, apart from its wording, its layout and its place."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

from masonrules.edition.model import Definition
from masonrules.solvers.digest import solver_digest

WORDING = {
    "title",
    "symbol",
    "note",
    "help",
    "group",
    "message",
    "options",
    "options_by",
    "item",
    "item_order",
    "probe",
    "section",
    "helper",
}
_PLACE = {"file", "line", "column", "layer", "history"}
_BRANCH_WORDING = {"label", "note", "line", "column"}


def meaning(definition: Definition) -> dict[str, Any]:
    kept: dict[str, Any] = {key: value for key, value in definition.items() if key not in WORDING | _PLACE}
    if definition["kind"] in ("confirm", "not_checked"):
        kept["message"] = definition["message"]
    if definition["kind"] == "call":
        kept["solver"] = solver_digest(definition["function"])
    if "asked" in kept:
        kept["asked"] = {
            key: sorted(value) if key == "choices" else value
            for key, value in kept["asked"].items()
            if key not in WORDING
        }
    if "cases" in kept:
        kept["cases"] = [
            {key: key in ("outside_scope", "ask", "warning") or case[key] for key in case.keys() - _BRANCH_WORDING}
            for case in kept["cases"]
        ]
    return kept


def fingerprint(definitions: Iterable[Definition]) -> str:
    meanings = sorted(json.dumps(meaning(definition), sort_keys=True) for definition in definitions)
    return hashlib.sha256("\n".join(meanings).encode()).hexdigest()[:16]
