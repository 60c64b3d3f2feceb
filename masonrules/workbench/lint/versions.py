"""Noticing a rule file whose meaning changed while its `version` did not, or whose version went down."""

import hashlib
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from masonrules.edition.compose import validated_rule_file
from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.errors import Place, Problem, RuleError
from masonrules.files import write_whole
from masonrules.language.parser import FormulaError, parse, parted_from_units
from masonrules.language.printer import show

LEDGER = "rules/versions.json"

_WORDING = {"title", "note", "help", "group", "label", "message", "description", "starter", "options", "probe"}
_WORDING |= {"section", "helper", "as_printed", "options_by"}
_FORMULAS = {"formula", "value", "if", "when", "verify", "valid_if", "warn_if", "at_most", "at_least", "by", "count"}
_FORMULAS |= {"equation", "from", "to"}


def _meaning(value: Any, key: str = "") -> Any:
    if key == "choices":
        return sorted(value)
    if key in ("outside_scope", "ask", "warning"):
        return True
    if isinstance(value, dict):
        if key in ("arguments", "aliases"):  # their keys are the author's own
            return {name: _meaning(inner, "formula") for name, inner in value.items()}
        return {name: _meaning(inner, name) for name, inner in value.items() if name not in _WORDING}
    if isinstance(value, list):
        return [_meaning(inner) for inner in value]
    if isinstance(value, str):
        try:
            return show(parse(parted_from_units(value, bool))) if key in _FORMULAS else " ".join(value.split())
        except FormulaError:
            return value
    return value


def _numbers(version: object) -> list[float]:
    return [float(part) for part in re.findall(r"[0-9]+", str(version))]


def stamp(data: Map) -> dict[str, str]:
    """A file's version, and a hash of all but its wording, layout, sketches and examples."""
    kept = {key: data.get(key) for key in ("document", "scope", "remove")}
    for section in ("inputs", "lists", "rules", "checks"):
        kept[section] = {name: _meaning(entry) for name, entry in data.get(section, {}).items()}
    if "products" in data:
        kept["products"] = {name: _meaning(entry) for name, entry in data["products"].items()}
    digest = hashlib.sha256(json.dumps(kept, sort_keys=True).encode()).hexdigest()[:16]
    return {"version": data["version"], "meaning": digest}


class Versions:
    """Compares rule files with their library's ledger, and a draft file with the file that it stands in for."""

    def __init__(self) -> None:
        self._ledgers: dict[Path, dict[str, Any]] = {}
        self._stamps: dict[Path, dict[str, dict[str, str]]] = {}
        self.unrecorded = 0

    def check(self, name: str, path: Path, library: Library) -> Iterator[Problem]:
        root = path.parents[name.count("/")]
        if name in self._stamps.setdefault(root, {}):
            return
        data = validated_rule_file(library.read(path), str(path))[0]
        now = self._stamps[root][name] = stamp(data)
        recorded = self._ledger(root).get(name)
        original = next((other / name for other in library.roots if (other / name).is_file()), None)
        if root == library.draft and original:
            recorded = stamp(parse_yaml(library.read(original), str(original), []))
        else:
            self.unrecorded += recorded != now
        if recorded and recorded["version"] == now["version"] and recorded != now:
            message = f"The meaning of this file has changed, but its version is still {now['version']}. Raise it."
            yield Problem(message, data.places["version"])
        elif recorded and _numbers(now["version"]) < _numbers(recorded["version"]):
            message = f"The version has gone down, from {recorded['version']} to {now['version']}. Raise it."
            yield Problem(message, data.places["version"])

    def _ledger(self, root: Path) -> dict[str, Any]:
        if root not in self._ledgers:
            path = root / LEDGER
            try:
                entries = json.loads(path.read_bytes())["files"] if path.exists() else {}
                self._ledgers[root] = {
                    name: {key: entry[key] for key in ("version", "meaning")} for name, entry in entries.items()
                }
            except (OSError, ValueError, LookupError, TypeError, AttributeError):
                message = "The record of versions cannot be read. Restore it, or delete it and run `lint --record`."
                raise RuleError(message, Place(str(path), 1, 1)) from None
        return self._ledgers[root]

    def record(self) -> list[Path]:
        """Write the ledgers that are out of date."""
        written = []
        for root, stamps in self._stamps.items():
            kept = {name: entry for name, entry in self._ledger(root).items() if (root / name).is_file()}
            if kept | stamps != self._ledger(root):
                lines = [
                    f"  {json.dumps(name)}: {json.dumps(entry)}" for name, entry in sorted((kept | stamps).items())
                ]
                write_whole(root / LEDGER, '{"format": 1, "files": {\n' + ",\n".join(lines) + "\n}}\n")
                written.append(root / LEDGER)
        self.unrecorded = 0
        return written
