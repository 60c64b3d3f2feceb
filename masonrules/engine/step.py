"""One line of a calculation."""

import math
from typing import Any, NamedTuple

from masonrules.edition.model import Branch, Definition, formulas_of, placeholders_of
from masonrules.engine.lazy import cached_property
from masonrules.engine.messages import AS_TYPED, citation
from masonrules.engine.program import holding_unit
from masonrules.engine.single.reader import Key, name_of
from masonrules.engine.single.retrace import Retrace, literal
from masonrules.engine.single.run import Run
from masonrules.language.parser import parse
from masonrules.language.printer import show
from masonrules.language.quantities import in_unit
from masonrules.language.tree import Expr
from masonrules.solvers import SOLVERS

_KINDS = {"verify": "verification", "valid_if": "scope"}


class Shown(NamedTuple):
    """A formula, and the same with its numbers."""

    formula: Expr
    numbers: Expr

    def to_dict(self) -> dict[str, Any]:
        return {"formula": show(self.formula), "substituted": show(self.numbers)}


class Step:
    """`id`, `title`, `document`, `clause`, `basis`, `value`, `unit`, `formula`, `substituted`, `file`, `line`.

    `to_dict()` gives these and the rest of the trace. A verification's value is its utilisation, or true or false where
    it has none. The text of a formula is made when it is asked for.
    """

    def __init__(self, run: Run, key: Key) -> None:
        self.run = run
        self.key = key
        if isinstance(key, str):
            rule, self.id = run.rules[key], key
        else:
            rule, self.id = run.rules[key[0]], run.id_of(key)
        self.rule = rule
        self.unit = rule.unit
        value = run.values.get(key)
        if rule.kind == "verify":
            utilisation = run.outcomes[key].utilisation if key in run.outcomes else None
            value, self.unit = value if utilisation is None or math.isinf(utilisation) else utilisation, ""
        elif type(value) is float:
            value = in_unit(value, rule.unit) if rule.is_converted else value
        elif rule.kind in ("call", "list"):
            value = None
        self.value: Any = value

    def __repr__(self) -> str:
        return f"<Step {self.id} = {self.value} {self.unit}".rstrip() + ">"

    @property
    def definition(self) -> Definition:
        return self.rule.definition

    @property
    def branch(self) -> Branch:
        """The case taken; empty for other rules."""
        index = self.run.branches.get(self.key)
        return {} if index is None else self.definition["cases"][index]

    @property
    def is_supplied(self) -> bool:
        """A supplied value is a step only where a cap governs it."""
        return self.key in self.run.supplied

    @property
    def title(self) -> str:
        return self.definition["title"]

    @property
    def item(self) -> str:
        return self.run.item_of(self.key)

    @property
    def document(self) -> str:
        return self.branch.get("document") or self.definition.get("document", "")

    @property
    def clause(self) -> str:
        return self.branch.get("clause") or self.definition.get("clause", "")

    @property
    def citation(self) -> str:
        return citation(self.definition, self.run.branches.get(self.key))

    @property
    def basis(self) -> str:
        found = self.run.cells.get(self.key)
        if found and any(cell in self.definition["table"]["unconfirmed"] for cell, _ in found.cells):
            return "unconfirmed"
        return self.branch.get("basis") or self.definition.get("basis", "")

    @property
    def file(self) -> str:
        return self.definition["file"]

    @property
    def line(self) -> int:
        return self.definition["line"]

    @property
    def kind(self) -> str:
        return _KINDS.get(self.rule.kind, "value")

    @property
    def notes(self) -> list[str]:
        return [note for note in (self.definition.get("note"), self.branch.get("note")) if note]

    @property
    def holds_in(self) -> list[str]:
        return [] if self.is_supplied else (self.branch or self.definition).get("holds_in", [])

    @property
    def formula(self) -> str | None:
        if self.is_supplied:
            return show(literal(self.run.given.values[self.run.supplied[self.key]], self.unit, AS_TYPED))
        return self.branch.get("formula") or self.definition.get("formula")

    @property
    def substituted(self) -> str | None:
        return show(self.working.numbers) if self.working else None

    def _shown(self, text: str, holds_in: list[str] | None = None) -> Shown:
        return Shown(parse(text), Retrace(self.run, self.key).with_numbers(parse(text), holds_in))

    @cached_property
    def working(self) -> Shown | None:
        return self._shown(self.formula, self.holds_in) if self.formula else None

    @property
    def condition(self) -> Shown | None:
        """The `if` of the case taken."""
        return self._shown(self.branch["if"]) if "if" in self.branch else None

    @property
    def passed_over(self) -> list[Shown]:
        """The `if` of each case before the one taken."""
        earlier = self.definition.get("cases", [])[: self.run.branches.get(self.key, 0)]
        return [self._shown(branch["if"]) for branch in earlier]

    @property
    def caps(self) -> dict[str, Shown]:
        limits = {cap: self.definition.get(cap) for cap in ("at_least", "at_most")}
        return {cap: self._shown(str(text)) for cap, text in limits.items() if text}

    @property
    def capped(self) -> tuple[str, float] | None:
        """The cap that governs, and the value before it."""
        found = self.run.caps.get(self.key)
        return found and (found[0], in_unit(found[1], self.unit))

    @property
    def arguments(self) -> dict[str, Shown]:
        """What a table was entered with, or what a solver was given."""
        if "table" in self.definition and not self.is_supplied:
            return {axis["by"]: self._shown(axis["by"]) for axis in self.definition["table"]["axes"]}
        return {name: self._shown(text) for name, text in self.definition.get("arguments", {}).items()}

    @property
    def cells(self) -> list[dict[str, Any]]:
        found = self.run.cells.get(self.key)
        if found is None:
            return []
        table = self.definition["table"]
        return [
            {
                "keys": self.rule.lookup.keys(cell),
                "value": table["cells"][cell] if table["text"] else float(table["cells"][cell] or 0),
                "weight": weight,
            }
            for cell, weight in found.cells
        ]

    @property
    def held(self) -> list[str]:
        """Where a table's end value stood in for one beyond it."""
        return self.run.cells[self.key].held if self.key in self.run.cells else []

    @property
    def outputs(self) -> dict[str, tuple[float, str]]:
        """A solver's results, each with its unit."""
        if self.rule.kind != "call":
            return {}
        values, units = self.run.values[self.key].values, SOLVERS[self.definition["function"]].outputs
        return {name: (in_unit(values[name], unit), unit) for name, unit in units.items()}

    @property
    def passed(self) -> bool:
        return bool(self.run.values.get(self.key))

    @property
    def utilisation(self) -> float | None:
        return self.run.outcomes[self.key].utilisation if self.key in self.run.outcomes else None

    @property
    def compared(self) -> tuple[float, float, str] | None:
        """A verification's demand and resistance, and their unit."""
        outcome, unit = self.run.outcomes.get(self.key), self.rule.unit
        if outcome is None or outcome.demand is None or outcome.resistance is None:
            return None
        return in_unit(outcome.demand, unit), in_unit(outcome.resistance, unit), unit

    @property
    def governing_item(self) -> str:
        """The item that gives the least or the greatest."""
        if not self.formula or ("least(" not in self.formula and "greatest(" not in self.formula):
            return ""
        retrace = Retrace(self.run, self.key)
        retrace.substituted(parse(self.formula))
        return retrace.governing[-1] if retrace.governing else ""

    @cached_property
    def needs(self) -> list[Key]:
        """The inputs and steps that it read."""
        if self.is_supplied and self.key not in self.run.caps:
            return []
        retrace, taken = Retrace(self.run, self.key), self.run.branches.get(self.key, -1)
        for path, text in formulas_of(self.definition):
            if self.is_supplied and path[0] not in ("at_most", "at_least"):
                continue
            if path[0] != "cases" or path[1] == taken or (path[2] == "if" and int(path[1]) < taken):
                retrace.substituted(parse(text))
        for name in placeholders_of(self.definition):
            retrace.substituted(Expr("name", name))
        return [key for key in retrace.read if self.run.rules[name_of(key)].kind != "item"]

    def to_dict(self) -> dict[str, Any]:
        names = ("id", "kind", "title", "document", "clause", "basis", "value", "unit", "file", "line")
        found: dict[str, Any] = {name: getattr(self, name) for name in names}
        found["layer"] = self.definition["layer"]
        compared, capped, condition = self.compared, self.capped, self.condition
        details = {
            "item": self.item,
            **(self.working.to_dict() if self.working else {}),
            "holds_in": self.holds_in and {"units": self.holds_in, "result": holding_unit(self.unit, self.holds_in)},
            "case": self.branch
            and {"number": self.run.branches[self.key] + 1, "label": self.branch.get("label", "")}
            | (condition.to_dict() if condition else {}),
            **{cap: shown.to_dict() for cap, shown in self.caps.items()},
            "capped": capped and {"by": capped[0], "from": capped[1]},
            "arguments": {name: show(shown.numbers) for name, shown in self.arguments.items()},
            "cells": self.cells,
            "outputs": {name: {"value": value, "unit": unit} for name, (value, unit) in self.outputs.items()},
            "verdict": self.kind == "verification" and ("pass" if self.passed else "fail"),
            "compared": compared and dict(zip(("demand", "resistance", "unit"), compared, strict=True)),
            "governing_item": self.governing_item,
            "national": self.definition.get("national"),
            "replaces": self.definition["history"],
            "notes": [*self.notes, *(f"{held}." for held in self.held)],
            "needs": [self.run.id_of(key) for key in self.needs],
        }
        return found | {name: detail for name, detail in details.items() if detail}
