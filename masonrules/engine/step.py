"""One line of a calculation."""

import math
from itertools import compress
from typing import Any, NamedTuple, Self, assert_never

from masonrules.edition.model import Branch, Definition, Signature
from masonrules.engine.lazy import cached_property
from masonrules.engine.messages import AS_TYPED, citation
from masonrules.engine.program import Key, holding_unit
from masonrules.engine.substitution import Shown, Substitution, literal
from masonrules.engine.trace import Trace
from masonrules.language import bodies
from masonrules.language.bodies import Formula
from masonrules.language.nodes import sides
from masonrules.language.printer import show
from masonrules.language.quantities import denoised, in_unit
from masonrules.solvers import Solution

_KINDS = {"verify": "verification", "valid_if": "scope"}


class Root(NamedTuple):
    """Of a `solve`: its bounds in the step's unit, and its left side less its right, in `unit`."""

    low: float
    high: float
    residual: float
    unit: str


def _stated(key: str, otherwise: object = "") -> Any:
    return property(lambda step: step.rule.definition.get(key, otherwise))


def _cited(key: str) -> Any:
    """The case taken may have its own."""
    return property(lambda step: step.branch.get(key) or step.rule.definition.get(key, ""))


class Step:
    """`id`, `title`, `document`, `clause`, `basis`, `value`, `unit`, `formula`, `substituted`, `file`, `line`.

    `to_dict()` gives these and the rest of the trace. A verification's value is its utilisation, or true or false where
    it has none. The text of a formula is made when it is asked for.
    """

    __slots__ = ("__dict__", "id", "key", "rule", "trace", "value")

    title: str = _stated("title")
    helper: bool = _stated("helper", False)
    section: str = _stated("section")
    file: str = _stated("file")
    line: int = _stated("line")
    document: str = _cited("document")
    clause: str = _cited("clause")

    def __init__(self, trace: Trace, key: Key) -> None:
        self.trace, self.key = trace, key
        self.id, self.rule, _ = trace.given.steps[key]
        self.value = self._as_shown(trace.values.get(key))

    @classmethod
    def all_of(cls, trace: Trace) -> list[Self]:
        """In reading order. It fills each step in itself, as calling the class would take twice as long."""
        steps, names, new = [], trace.given.steps, object.__new__
        for key, value in trace.values.items():
            step_id, rule, is_plain = names[key]
            if is_plain is not None:
                steps.append(step := new(cls))
                step.trace, step.key = trace, key
                step.id, step.rule = step_id, rule
                step.value = value if is_plain else step._as_shown(value)
        if trace.given.names <= trace.program.inputs:
            return steps
        return [step for step in steps if not step.is_supplied or step.key in trace.caps]

    def _as_shown(self, value: Any) -> Any:
        if type(value) is float:
            return value if self.rule.factor == 1 else denoised(value / self.rule.factor)
        if self.rule.kind == "verify":
            utilisation = self.utilisation
            return value if utilisation is None or utilisation == math.inf else utilisation
        return None if self.rule.kind in ("call", "list") else value

    @property
    def unit(self) -> str:
        return "" if self.rule.kind == "verify" else self.rule.unit

    def __repr__(self) -> str:
        return f"<Step {self.id} = {self.value} {self.unit}".rstrip() + ">"

    @property
    def definition(self) -> Definition:
        return self.rule.definition

    @cached_property
    def branch(self) -> Branch:
        """The case taken; empty for other rules."""
        index = self.trace.branches.get(self.key)
        return {} if index is None else self.rule.definition["cases"][index]

    @property
    def is_supplied(self) -> bool:
        """A supplied value is a step only where a cap governs it."""
        return self.key in self.trace.supplied

    @property
    def item(self) -> str:
        return self.trace.item_of(self.key)

    @property
    def citation(self) -> str:
        return citation(self.rule.definition, self.trace.branches.get(self.key))

    @property
    def parts(self) -> list[str]:
        """The numbers of the cells or the case that it used, or else `formula`."""
        branch = self.trace.branches.get(self.key)
        used = [cell for cell, _ in self._cells] if branch is None else [branch]
        return [str(index + 1) for index in used] or ["formula"]

    @property
    def confirmed(self) -> list[Signature]:
        """Who compared it with print, if all that it used was."""
        if not (signed := self.rule.definition.get("confirmed")):
            return []
        found = [signed.get(part, []) for part in self.parts]
        return list({tuple(each.values()): each for one in found for each in one}.values()) if all(found) else []

    @cached_property
    def basis(self) -> str:
        if self.confirmed:
            return "confirmed"
        table = self.rule.definition.get("table")
        if table and any(cell in table["unconfirmed"] for cell, _ in self._cells):
            return "unconfirmed"
        return self.branch.get("basis") or self.rule.definition.get("basis", "")

    @property
    def kind(self) -> str:
        return _KINDS.get(self.rule.kind, "value")

    @property
    def notes(self) -> list[str]:
        return list(filter(None, (self.rule.definition.get("note"), self.branch.get("note"))))

    @cached_property
    def _formula(self) -> Formula | None:
        if self.is_supplied:
            return Formula(show(literal(self.trace.given.values[self.trace.supplied[self.key]], self.unit, AS_TYPED)))
        match body := self.rule.body:
            case bodies.Formula():
                return body
            case bodies.Cases():
                return body.cases[self.trace.branches[self.key]].formula if self.branch else None
            case bodies.Verification() | bodies.Notice():
                return body.condition
            case bodies.Solve():
                return body.equation
            case bodies.Items():
                return body.count
            case bodies.Table():
                return body.formulas.get(self._cells[0][0]) if len(self._cells) == 1 else None
            case bodies.SolverCall() | bodies.Input() | bodies.ItemName() | bodies.Shape():
                return None
        assert_never(body)

    @property
    def formula(self) -> str | None:
        return self._formula.text if self._formula else None

    @property
    def holds_in(self) -> list[str]:
        return list(self._formula.holds_in) if self._formula else []

    @property
    def substituted(self) -> str | None:
        return self.working.text if self.working else None

    @cached_property
    def _substitution(self) -> Substitution:
        return Substitution(self.trace, self.key, self.rule)

    @property
    def _is_computed(self) -> bool:
        """Whether the rule's own formulas gave its value."""
        trace, key = self.trace, self.key
        return key in trace.values and key not in trace.pinned and self.rule.name not in trace.given.fixed

    def _written(self, formula: Formula, computed: Any = None) -> Shown:
        """Raises EngineError where simpleeval does not give what the compiled path did."""
        if computed is None and self._is_computed:
            computed = self.trace.computed(self.key, formula)
        return self._substitution.written(formula, computed)

    @cached_property
    def working(self) -> Shown | None:
        formula, trace, key = self._formula, self.trace, self.key
        if formula is None:
            return None
        if self.rule.kind == "solve" and self.root:
            return Shown(formula.tree, self._substitution.balanced(formula.tree))
        if not self._is_computed or self.is_supplied or self.rule.kind == "list":
            return self._written(formula)
        value = trace.caps[key][1] if key in trace.caps else trace.values[key]
        if key in trace.outcomes and (compared := sides(formula.tree)):
            _, demand, resistance = trace.outcomes[key]
            self._substitution.confirm(compared[0], demand)
            self._substitution.confirm(compared[2], resistance)
            value = value or None  # with no resistance, it fails even where the formula holds
        if formula.holds_in:
            value = in_unit(value, holding_unit(self.rule.unit, formula.holds_in), exact=True)
        return self._written(formula, value)

    @cached_property
    def root(self) -> Root | None:
        body = self.rule.body
        if not isinstance(body, bodies.Solve) or self.is_supplied or not self._is_computed:
            return None
        trees = (*body.equation.tree.args, body.low.tree, body.high.tree)
        left, right, low, high = found = [self.trace.computed(self.key, tree) for tree in trees]
        for tree, value in zip(trees, found, strict=True):
            self._substitution.confirm(tree, value)
        unit = self.rule.node["residual_unit"]
        return Root(in_unit(low, self.unit), in_unit(high, self.unit), in_unit(left - right, unit), unit)

    @property
    def condition(self) -> Shown | None:
        """The `if` of the case taken."""
        return self._written(Formula(self.branch["if"]), True) if "if" in self.branch else None

    @property
    def passed_over(self) -> list[Shown]:
        """The `if` of each case before the one taken."""
        earlier = self.rule.definition.get("cases", [])[: self.trace.branches.get(self.key, 0)]
        return [self._written(Formula(branch["if"]), False) for branch in earlier]

    @property
    def caps(self) -> dict[str, Shown]:
        return {cap: self._written(formula) for cap, formula in self.rule.caps.items()}

    @property
    def capped(self) -> tuple[str, float] | None:
        """The cap that governs, and the value before it."""
        found = self.trace.caps.get(self.key)
        return found and (found[0], in_unit(found[1], self.unit))

    @property
    def arguments(self) -> dict[str, Shown]:
        """What a table was entered with, or what a solver was given."""
        body = self.rule.body
        if isinstance(body, bodies.Table) and not self.is_supplied:
            return {axis.text: self._written(axis) for axis in body.axes}
        arguments = body.arguments if isinstance(body, bodies.SolverCall) else {}
        return {name: self._written(formula) for name, formula in arguments.items()}

    @property
    def _cells(self) -> list[tuple[int, float]]:
        return self.trace.cells[self.key].cells if self.key in self.trace.cells else []

    @property
    def cells(self) -> list[dict[str, Any]]:
        """Those that it was read from. One that is a formula has that too, and has a value where the step does."""
        body, found = self.rule.body, []
        for cell, weight in self._cells:
            assert isinstance(body, bodies.Table)
            value, worked = self.rule.definition["table"]["cells"][cell], {}
            number = None if self.rule.definition["table"]["text"] or cell in body.formulas else float(value or 0)
            if cell in body.formulas:
                worked = self._written(body.formulas[cell]).to_dict()
                if self._is_computed:
                    number = in_unit(self.trace.computed(self.key, body.formulas[cell]), self.unit)
            keys = self.rule.lookup.keys(cell)
            found.append({"keys": keys, "value": value if number is None else number, "weight": weight, **worked})
        return found

    @property
    def held(self) -> list[str]:
        """Where a table's end value stood in for one beyond it."""
        return self.trace.cells[self.key].held if self.key in self.trace.cells else []

    @property
    def solution(self) -> Solution:
        solution: Solution = self.trace.values[self.key]
        return solution

    @property
    def outputs(self) -> dict[str, tuple[float, str]]:
        """A solver's results, each with its unit."""
        return {name: (in_unit(self.solution.values[name], unit), unit) for name, unit in self.rule.outputs.items()}

    @property
    def passed(self) -> bool:
        return bool(self.trace.values.get(self.key))

    @property
    def utilisation(self) -> float | None:
        return self.trace.outcomes[self.key].utilisation if self.key in self.trace.outcomes else None

    @property
    def compared(self) -> tuple[float, float, str] | None:
        """A verification's demand and resistance, and their unit."""
        outcome, unit = self.trace.outcomes.get(self.key), self.rule.unit
        if outcome is None or outcome.demand is None or outcome.resistance is None:
            return None
        return in_unit(outcome.demand, unit), in_unit(outcome.resistance, unit), unit

    @property
    def governing_item(self) -> str:
        """The item that gives the least or the greatest."""
        formula = self._formula
        if formula is None or ("least(" not in formula.text and "greatest(" not in formula.text):
            return ""
        substitution = Substitution(self.trace, self.key, self.rule)
        substitution.put(formula.tree, AS_TYPED)
        return substitution.governing[-1] if substitution.governing else ""

    @cached_property
    def needs(self) -> list[Key]:
        """The inputs and steps that it read."""
        return self._substitution.needs()

    def to_dict(self) -> dict[str, Any]:
        definition, branch, rule = self.rule.definition, self.branch, self.rule
        found: dict[str, Any] = {
            "id": self.id,
            "kind": self.kind,
            "title": definition["title"],
            "document": self.document,
            "clause": self.clause,
            "basis": self.basis,
            "value": self.value,
            "unit": self.unit,
            "file": definition["file"],
            "line": definition["line"],
            "layer": definition["layer"],
        }
        details: dict[str, Any] = {"item": self.item, "section": self.section, "helper": self.helper}
        if (formula := self._formula) and (working := self.working):
            details["formula"], details["substituted"] = formula.text, working.text
            if formula.holds_in:
                details["holds_in"] = {"units": self.holds_in, "result": holding_unit(self.unit, formula.holds_in)}
        if branch:
            case = details["case"] = {"number": self.trace.branches[self.key] + 1, "label": branch.get("label", "")}
            if condition := self.condition:
                case["formula"], case["substituted"] = branch["if"], condition.text
        if rule.caps:
            details |= {cap: shown.to_dict() for cap, shown in self.caps.items()}
            details["capped"] = self.capped and dict(zip(("by", "from"), self.capped, strict=True))
        if rule.kind not in ("formula", "cases", "valid_if"):
            details |= self._details_of_body()
        details["governing_item"], details["confirmed"] = self.governing_item, self.confirmed
        details["national"], details["replaces"] = definition.get("national"), definition["history"]
        details["notes"] = [*self.notes, *map("{}.".format, self.held)]
        details["needs"] = [self.trace.given.steps[key][0] for key in self.needs]
        found.update(compress(details.items(), details.values()))
        return found

    def _details_of_body(self) -> dict[str, Any]:
        compared = self.compared
        return {
            "arguments": {name: shown.text for name, shown in self.arguments.items()},
            "cells": self.cells,
            "root": self.root and dict(zip(("from", "to", "residual", "residual_unit"), self.root, strict=True)),
            "outputs": {name: {"value": value, "unit": unit} for name, (value, unit) in self.outputs.items()},
            "verdict": self.kind == "verification" and ("pass" if self.passed else "fail"),
            "compared": compared and dict(zip(("demand", "resistance", "unit"), compared, strict=True)),
        }
