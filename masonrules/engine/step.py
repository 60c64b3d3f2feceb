"""One line of a calculation."""

import math
from typing import Any, NamedTuple, assert_never

from masonrules.edition.model import Branch, Definition, formulas_of, placeholders_of
from masonrules.engine.lazy import cached_property
from masonrules.engine.messages import AS_TYPED, citation
from masonrules.engine.program import Key, holding_unit
from masonrules.engine.substitution import Substitution, literal
from masonrules.engine.trace import Trace
from masonrules.language import bodies
from masonrules.language.bodies import Formula
from masonrules.language.nodes import Expr, Name, sides
from masonrules.language.parser import parse
from masonrules.language.printer import show
from masonrules.language.quantities import in_unit
from masonrules.solvers import Solution

_KINDS = {"verify": "verification", "valid_if": "scope"}


class Shown(NamedTuple):
    """A formula, and the same with its numbers."""

    formula: Expr
    numbers: Expr

    def to_dict(self) -> dict[str, Any]:
        return {"formula": show(self.formula), "substituted": show(self.numbers)}


class Root(NamedTuple):
    """Of a `solve`: its bounds in the step's unit, and its left side less its right, in `unit`."""

    low: float
    high: float
    residual: float
    unit: str


class Step:
    """`id`, `title`, `document`, `clause`, `basis`, `value`, `unit`, `formula`, `substituted`, `file`, `line`.

    `to_dict()` gives these and the rest of the trace. A verification's value is its utilisation, or true or false where
    it has none. The text of a formula is made when it is asked for.
    """

    def __init__(self, trace: Trace, key: Key) -> None:
        self.trace = trace
        self.key = key
        if isinstance(key, str):
            rule, self.id = trace.rules[key], key
        else:
            rule, self.id = trace.rules[key[0]], trace.id_of(key)
        self.rule = rule
        self.unit = rule.unit
        value = trace.values.get(key)
        if rule.kind == "verify":
            utilisation = trace.outcomes[key].utilisation if key in trace.outcomes else None
            value, self.unit = value if utilisation is None or math.isinf(utilisation) else utilisation, ""
        elif type(value) is float:
            value = in_unit(value, rule.unit) if rule.factor != 1 else value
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
        index = self.trace.branches.get(self.key)
        return {} if index is None else self.definition["cases"][index]

    @property
    def is_supplied(self) -> bool:
        """A supplied value is a step only where a cap governs it."""
        return self.key in self.trace.supplied

    @property
    def title(self) -> str:
        return self.definition["title"]

    @property
    def helper(self) -> bool:
        return self.definition.get("helper", False)

    @property
    def section(self) -> str:
        return self.definition.get("section", "")

    @property
    def item(self) -> str:
        return self.trace.item_of(self.key)

    @property
    def document(self) -> str:
        return self.branch.get("document") or self.definition.get("document", "")

    @property
    def clause(self) -> str:
        return self.branch.get("clause") or self.definition.get("clause", "")

    @property
    def citation(self) -> str:
        return citation(self.definition, self.trace.branches.get(self.key))

    @property
    def basis(self) -> str:
        if any(cell in self.definition["table"]["unconfirmed"] for cell, _ in self._cells):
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
        return show(self.working.numbers) if self.working else None

    @cached_property
    def _substitution(self) -> Substitution:
        return Substitution(self.trace, self.key)

    @property
    def _is_computed(self) -> bool:
        """Whether the rule's own formulas gave its value."""
        trace, key = self.trace, self.key
        return key in trace.values and key not in trace.pinned and self.rule.name not in trace.given.fixed

    def _shown(self, formula: Formula, computed: Any = None) -> Shown:
        """Raises EngineError where simpleeval does not give what the compiled path did."""
        if computed is None and self._is_computed:
            computed = self.trace.computed(self.key, formula)
        return Shown(formula.tree, self._substitution.written(formula, computed))

    @cached_property
    def working(self) -> Shown | None:
        formula, trace, key = self._formula, self.trace, self.key
        if formula is None:
            return None
        if self.root:
            return Shown(formula.tree, self._substitution.balanced(formula.tree))
        if not self._is_computed or self.is_supplied or self.rule.kind == "list":
            return self._shown(formula)
        value = trace.caps[key][1] if key in trace.caps else trace.values[key]
        if key in trace.outcomes and (compared := sides(formula.tree)):
            _, demand, resistance = trace.outcomes[key]
            self._substitution.confirm(compared[0], demand)
            self._substitution.confirm(compared[2], resistance)
            value = value or None  # with no resistance, it fails even where the formula holds
        if formula.holds_in:
            value = in_unit(value, holding_unit(self.rule.unit, formula.holds_in), exact=True)
        return self._shown(formula, value)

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
        return self._shown(Formula(self.branch["if"]), True) if "if" in self.branch else None

    @property
    def passed_over(self) -> list[Shown]:
        """The `if` of each case before the one taken."""
        earlier = self.definition.get("cases", [])[: self.trace.branches.get(self.key, 0)]
        return [self._shown(Formula(branch["if"]), False) for branch in earlier]

    @property
    def caps(self) -> dict[str, Shown]:
        return {cap: self._shown(formula) for cap, formula in self.rule.caps.items()}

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
            return {axis.text: self._shown(axis) for axis in body.axes}
        arguments = body.arguments if isinstance(body, bodies.SolverCall) else {}
        return {name: self._shown(formula) for name, formula in arguments.items()}

    @property
    def _cells(self) -> list[tuple[int, float]]:
        return self.trace.cells[self.key].cells if self.key in self.trace.cells else []

    @property
    def cells(self) -> list[dict[str, Any]]:
        """Those that it was read from. One that is a formula has that too, and has a value where the step does."""
        body, found = self.rule.body, []
        for cell, weight in self._cells:
            assert isinstance(body, bodies.Table)
            value, worked = self.definition["table"]["cells"][cell], {}
            number = None if self.definition["table"]["text"] or cell in body.formulas else float(value or 0)
            if cell in body.formulas:
                worked = self._shown(body.formulas[cell]).to_dict()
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
        if not self.formula or ("least(" not in self.formula and "greatest(" not in self.formula):
            return ""
        substitution = Substitution(self.trace, self.key)
        substitution.put(parse(self.formula), AS_TYPED)
        return substitution.governing[-1] if substitution.governing else ""

    @cached_property
    def needs(self) -> list[Key]:
        """The inputs and steps that it read."""
        if self.is_supplied and self.key not in self.trace.caps:
            return []
        substitution, taken = Substitution(self.trace, self.key), self.trace.branches.get(self.key, -1)
        for path, text in formulas_of(self.definition):
            if self.is_supplied and path[0] not in ("at_most", "at_least"):
                continue
            if path[:2] == ("table", "cells") and path[2] not in dict(self._cells):
                continue
            if path[0] != "cases" or path[1] == taken or (path[2] == "if" and int(path[1]) < taken):
                substitution.put(parse(text))
        for name in placeholders_of(self.definition):
            substitution.put(Name(name))
        return [key for key in substitution.read if self.trace.rule_of(key).kind != "item" and key != self.key]

    def to_dict(self) -> dict[str, Any]:
        names = ("id", "kind", "title", "document", "clause", "basis", "value", "unit", "file", "line")
        found: dict[str, Any] = {name: getattr(self, name) for name in names}
        found["layer"] = self.definition["layer"]
        compared, capped, condition = self.compared, self.capped, self.condition
        details = {
            "item": self.item,
            "section": self.section,
            "helper": self.helper,
            **(self.working.to_dict() if self.working else {}),
            "holds_in": self.holds_in and {"units": self.holds_in, "result": holding_unit(self.unit, self.holds_in)},
            "case": self.branch
            and {"number": self.trace.branches[self.key] + 1, "label": self.branch.get("label", "")}
            | (condition.to_dict() if condition else {}),
            **{cap: shown.to_dict() for cap, shown in self.caps.items()},
            "capped": capped and {"by": capped[0], "from": capped[1]},
            "arguments": {name: show(shown.numbers) for name, shown in self.arguments.items()},
            "cells": self.cells,
            "root": self.root and dict(zip(("from", "to", "residual", "residual_unit"), self.root, strict=True)),
            "outputs": {name: {"value": value, "unit": unit} for name, (value, unit) in self.outputs.items()},
            "verdict": self.kind == "verification" and ("pass" if self.passed else "fail"),
            "compared": compared and dict(zip(("demand", "resistance", "unit"), compared, strict=True)),
            "governing_item": self.governing_item,
            "national": self.definition.get("national"),
            "replaces": self.definition["history"],
            "notes": [*self.notes, *(f"{held}." for held in self.held)],
            "needs": [self.trace.id_of(key) for key in self.needs],
        }
        return found | {name: detail for name, detail in details.items() if detail}
