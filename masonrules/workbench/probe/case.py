"""One check, and one design run through it. All that the search knows of the engine stands here."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from masonrules.edition.fields import expected
from masonrules.edition.model import Field
from masonrules.engine.given import INVALID, Given, Slot
from masonrules.engine.program import Key, name_of
from masonrules.engine.step import Step
from masonrules.engine.trace import Trace
from masonrules.errors import quoted, suggest
from masonrules.jobs.code import Code
from masonrules.language.checker import Type, fits, type_of
from masonrules.language.nodes import IsGiven, names_in, walk
from masonrules.language.parser import parse
from masonrules.language.quantities import in_unit
from masonrules.language.units import parse_unit
from masonrules.workbench.fixing import Fixing
from masonrules.workbench.probe.design import Design, Value, node_of

__all__ = ["Case", "Key", "Subject", "UnknownName", "name_of"]


class UnknownName(Exception):
    """A declaration names something that this check lacks."""


class Subject:
    """A check. Inputs go by their names in formulas (`node`), and `nodes` finds those from their names in files."""

    def __init__(self, code: Code, check: str) -> None:
        self.code, self.check = code, check
        self.program = program = code.program(check)
        self.fingerprint = program.check["fingerprint"]
        self.fields = {field["node"]: field for field in program.check["fields"].values()}
        self.nodes = {field["name"]: node for node, field in self.fields.items()}
        self.kinds = {name: rule.kind for name, rule in program.rules.items()}
        definitions = {name: program.rules[name].definition for name in program.item_fields}
        self.lists = {name: (each["min_items"], each["max_items"]) for name, each in definitions.items()}
        self.replaceable = [node for node in self.fields if self.kinds[node] != "input"]
        self._over: dict[str, list[str]] = {}

    @cached_property
    def types(self) -> dict[str, Type]:
        """For checking a further formula over its names."""
        types = {}
        for name, rule in self.program.rules.items():
            sort, dimension = rule.node["sort"], parse_unit(rule.unit).dimension
            types[name] = Type(sort, dimension, frozenset(rule.over), frozenset(rule.node["choices"]), rule.outputs)
            if rule.field:
                types[f"given({name})"] = Type("truth", over=frozenset(rule.field["lists"]))
        return types

    def declared(self) -> Iterator[tuple[str, dict[str, Any]]]:
        for name, rule in self.program.rules.items():
            if rule.kind != "item":
                yield from ((name, written) for written in rule.definition.get("probe", []))

    def name(self, node: str) -> str:
        return self.fields[node]["name"] if node in self.fields else node

    def field_named(self, name: str) -> Field:
        if name not in self.nodes:
            raise UnknownName(f"There is no input {quoted(name)}.{suggest(name, self.nodes)}")
        return self.fields[self.nodes[name]]

    def default(self, node: str) -> Value | None:
        return self.program.rules[node].default

    def require(self, formula: str, sort: str = "", like: Field | None = None) -> None:
        """Raises UnknownName, or ValueError for a formula that is wrong in itself."""
        tree = parse(formula)
        for name in (*names_in(tree), *(f"given({node.name})" for node in walk(tree) if isinstance(node, IsGiven))):
            if name not in self.types:
                fix = f" In formulas it is '{self.nodes[name]}'." if name in self.nodes else suggest(name, self.kinds)
                raise UnknownName(f"Unknown name '{name}'.{fix}")
        try:
            found = type_of(tree, self.types)
        except ValueError as error:
            if " is never " in str(error):  # a later layer may have other choices
                raise UnknownName(str(error)) from None
            raise
        wanted = Type(like["sort"], parse_unit(like["unit"]).dimension) if like else Type(sort)
        if not fits(found, wanted):
            raise ValueError(f"'{formula}' gives {found}. Write {expected(like) if like else 'a condition'}.")

    def over(self, formula: str) -> list[str]:
        if formula not in self._over:
            self._over[formula] = sorted(type_of(parse(formula), self.types).over)
        return self._over[formula]

    def design_of(self, inputs: Mapping[str, Any]) -> Design:
        """As much of the inputs as this check can read."""
        given = Fixing(self.program, inputs)
        items = {name: len(given.labels[name] or [""] * least) for name, (least, _) in self.lists.items()}
        design = Design(self.check, {}, items)
        readable = {slot: value for slot, value in given.values.items() if value is not INVALID and design.holds(slot)}
        return design.with_values({slot: value for slot, value in readable.items() if self.takes(slot)})

    def takes(self, slot: Slot) -> bool:
        field = self.fields.get(node_of(slot))
        return field is not None and ("field" not in field if isinstance(slot, str) else slot[1] in field["lists"])

    def inputs_of(self, design: Design) -> dict[str, Any]:
        """As in a design file."""
        inputs: dict[str, Any] = {}
        lists: dict[str, list[dict[str, Any]]] = {name: [{} for _ in range(n)] for name, n in design.items.items()}
        for slot, value in design.values.items():
            field = self.fields[node_of(slot)]
            if isinstance(value, float):
                value = f"{in_unit(value, field['unit']):.12g} {field['unit']}".rstrip()
            if isinstance(slot, str):
                inputs[field["name"]] = value
            else:
                lists[slot[1]][slot[2]][field.get("field", field["name"])] = value
        return inputs | {
            name: items for name, items in lists.items() if any(items) or len(items) != min(self.lists[name][0], 1)
        }

    def slot_at(self, path: str) -> Slot | None:
        """From a path such as `leaves.2.thickness`."""
        parts = path.split(".")
        fields = self.program.item_fields.get(parts[0], {}) if parts[1:] else self.program.check["fields"]
        if parts[-1] not in fields:
            return None
        node = fields[parts[-1]]["node"]
        return (node, parts[0], int(parts[1]) - 1) if parts[1:] else node


class Case:
    """`pins` holds some steps at given values, and `ignored` leaves some limits out of the verdict."""

    def __init__(
        self, subject: Subject, design: Design, pins: Mapping[Key, Any] | None = None, ignored: Iterable[str] = ()
    ) -> None:
        self.subject, self.design = subject, design
        program = subject.program
        goals = (goal for goal in program.goals if goal.name not in ignored)
        trace = self._trace = Trace.of(Given(program, subject.inputs_of(design)), pins, goals)
        self.values = trace.values
        self.outside = trace.outside
        self.notices = trace.notices
        self.utilisation = max((each.utilisation or 0.0 for each in trace.outcomes.values()), default=0.0)
        self.verdict = "fail" if self.utilisation > 1 else "pass"
        if trace.problems or trace.outside or (not trace.outcomes and program.check["verifies"]):
            self.verdict = "error" if trace.problems else "outside-scope"
        self.is_rated = self.verdict in ("pass", "fail")

    @property
    def missing(self) -> list[Slot]:
        """The inputs that it asks for."""
        slots = (self.subject.slot_at(problem.input) for problem in self._trace.problems if problem.input)
        return list(dict.fromkeys(slot for slot in slots if slot is not None and slot not in self.design.values))

    @cached_property
    def ratios(self) -> dict[Key, float]:
        """Demand over resistance, also for a pass that has no utilisation; 0 or infinity without a comparison."""
        found = {}
        for key, (utilisation, demand, resistance) in self._trace.outcomes.items():
            compares = demand is not None and resistance is not None and resistance > 0
            found[key] = (demand or 0) / (resistance or 1) if compares else math.inf if utilisation else 0.0
        return found

    @property
    def solved(self) -> bool:
        return any(self.subject.kinds[name_of(key)] == "call" for key in (*self.values, *self.outside))

    def is_supplied(self, key: Key) -> bool:
        return key in self._trace.supplied

    def was_read(self, slot: Slot) -> bool:
        return slot in self._trace.supplied.values()

    def took_guard(self, key: Key) -> bool:
        """Whether a rule that is outside scope took an `outside_scope` branch, or is a solver with no answer."""
        return self.subject.kinds[name_of(key)] == "call" or "outside_scope" in Step(self._trace, key).branch

    def turn(self, key: Key) -> object:
        """What can jump at a step: its branch, its cap, its cell, or a value that is no number."""
        trace, value = self._trace, self.values.get(key)
        cells = [cell for cell, _ in trace.cells[key].cells] if key in trace.cells else None
        cap = trace.caps[key][0] if key in trace.caps else None
        return trace.branches.get(key), cap, cells, isinstance(value, bool | str | list) and value

    def describe(self, key: Key) -> dict[str, Any]:
        step = Step(self._trace, key)
        found = {"id": step.id, "title": step.title, "citation": step.citation, "file": step.file, "line": step.line}
        return found | {"value": step.value, "unit": step.unit, "case": step.branch.get("label", "")}

    def evaluate(self, formula: str) -> list[tuple[dict[str, int], Any]] | None:
        """Its value for each item that it varies over, or None where it has none."""
        return self._trace.evaluate(formula, *self.subject.over(formula))

    def holds(self, condition: str) -> bool:
        found = self.evaluate(condition) if condition else []
        return found is not None and all(value for _, value in found)

    def at(self, key: Key) -> dict[str, int]:
        return self._trace.rule_of(key).at(key)

    def would_refuse(self, key: Key) -> bool:
        """Whether a verification, a guard or a rule with a guard among its cases would, if it were made to run."""
        if any(index >= self.design.items[each] for each, index in self.at(key).items() if each in self.design.items):
            return False
        trace = self._trace.with_step(key)
        is_limit = self.subject.kinds[name_of(key)] in ("verify", "valid_if")
        return trace.values.get(key) is False if is_limit else key in trace.outside
