"""One rule or input: what it says, where it comes from, what it needs and what needs it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from masonrules.edition.model import Definition, Replaced
from masonrules.jobs.code import Code
from masonrules.workbench.definition_parts import (
    Aspect,
    aspects_of,
    branch_aspects,
    branches_of,
    cell_text,
    cells_of,
    section_of,
)
from masonrules.workbench.dependencies import Dependencies, find_definitions, of_every_check

_IN_THE_HEADING = ("title", "document", "clause", "basis")


@dataclass
class Explanation:
    """`checks` holds those whose calculation can reach it."""

    code: Code
    definition: Definition
    checks: dict[str, Dependencies]

    @property
    def needs(self) -> list[Definition]:
        return self._linked("needs")

    @property
    def needed_by(self) -> list[Definition]:
        return self._linked("needed_by")

    def _linked(self, direction: str) -> list[Definition]:
        name = self.definition["name"]
        linked = (each.definitions[other] for each in self.checks.values() for other in getattr(each, direction)[name])
        return list({definition["id"]: definition for definition in linked}.values())

    @property
    def limits(self) -> dict[str, list[str]]:
        return {check: each.limits_after(self.definition["name"]) for check, each in self.checks.items()}

    @property
    def aspects(self) -> list[Aspect]:
        """What the heading does not already say, its formulas first."""
        found = [each for each in aspects_of(self.definition) if each.key not in _IN_THE_HEADING]
        kept = [each for each in found if (each.key, each.text) != ("symbol", self.definition["id"].partition(".")[2])]
        return sorted(kept, key=lambda each: (each.key != "when", not each.is_formula, each.key == "note"))

    @property
    def branches(self) -> list[list[Aspect]]:
        found = (branch_aspects(branch, self.definition["kind"] == "list") for branch in branches_of(self.definition))
        return [[each for each in branch if not each.key.endswith(" text")] for branch in found]

    @property
    def history(self) -> list[Replaced]:
        """Oldest first, and ending with the layer that holds now."""
        now = self.definition
        latest = Replaced(
            layer=now["layer"],
            document=now.get("document", ""),
            clause=now.get("clause", ""),
            file=now["file"],
            line=now["line"],
            body=now.get("formula") or (now["kind"] if section_of(now) == "rule" else ""),
        )
        return [*now["history"], latest]

    def to_dict(self) -> dict[str, Any]:
        definition = self.definition
        cells = cells_of(definition["table"]) if "table" in definition else []
        return {
            **{
                key: definition.get(key)
                for key in ("id", "name", "title", "document", "clause", "basis", "file", "line")
            },
            "section": section_of(definition),
            "keys": {each.key: each.text for each in self.aspects},
            "cases": [{each.key: each.text for each in branch} for branch in self.branches],
            "cells": [{"keys": cell.keys, "value": cell_text(cell)} for cell in cells if cell.value is not None],
            "history": self.history,
            "needs": [each["id"] for each in self.needs],
            "needed_by": [each["id"] for each in self.needed_by],
            "checks": self.limits,
        }


def explanation(code: Code, definition: Definition, checks: Mapping[str, Dependencies]) -> Explanation:
    return Explanation(
        code, definition, {name: each for name, each in checks.items() if definition["id"] in each.names}
    )


def explain(code: Code, rule: str) -> list[Explanation]:
    """One for each scope that has the name."""
    checks = of_every_check(code)
    return [
        explanation(code, each, checks)
        for each in find_definitions(code.edition["definitions"].values(), rule, code.id)
    ]
