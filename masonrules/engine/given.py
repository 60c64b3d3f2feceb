"""A design's inputs, read and checked against the fields of a check."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import place_of
from masonrules.engine.messages import TRACED
from masonrules.engine.program import Key, Program, Rule, indices_of, name_of
from masonrules.engine.sourced import MASONRY, Described, Displacing, Linked, Named, origin_of
from masonrules.errors import Place, Problem, nearest, quoted, suggest

INVALID = object()  # stands for a value whose mistake is already reported
_MISSPELT = 0.8  # a name less alike than this may be another code's input, which must not be renamed

# Where a value was given: a formula name, or (name, list, index) for one item.
Slot = str | tuple[str, str, int]


@lru_cache(maxsize=16)
class StepNames(dict[Key, tuple[str, Rule, bool | None]]):
    """Of each key: its id, its rule, and whether its value is shown as it is held, which is None if it is no step.

    Designs whose items have the same names share them.
    """

    def __init__(self, program: Program, *labels: tuple[str, ...]) -> None:
        self.rules, self.labels = program.rules, dict(zip(program.item_fields, labels, strict=True))

    def __missing__(self, key: Key) -> tuple[str, Rule, bool | None]:
        rule = self.rules[name_of(key)]
        item = ", ".join(filter(None, map(self.label, rule.over, indices_of(key))))
        is_plain = rule.factor == 1 and rule.kind not in ("verify", "call") if rule.kind in TRACED else None
        return self.setdefault(key, (f"{rule.name}[{item}]" if item else rule.name, rule, is_plain))

    def label(self, list_name: str, index: int) -> str:
        if labels := self.labels.get(list_name):
            return labels[index]
        items = self.rules[list_name].definition.get("items")
        return items[index]["label"] if items else str(index + 1)


class Given:
    def __init__(self, program: Program, inputs: Mapping[str, Any]) -> None:
        self.program = program
        self.inputs = inputs
        self.values: dict[Slot, Any] = {}
        self.names: set[str] = set()  # of the rules that have a value anywhere
        self.fixed: set[str] = set()  # those that an example fixes, free of their caps and their plausible range
        self.labels: dict[str, list[str] | None] = {}  # None for a list that could not be read
        self.idle: list[str] = []
        self.misspelt: set[str] = set()
        self.linked: dict[Slot, Linked] = {}
        self.described: dict[Slot, Described] = {}
        self.named: dict[tuple[str, int] | None, Named] = {}  # the masonry of each item, or of the whole element
        self.withheld: dict[Key, str] = {}  # why a value cannot be used, which puts the design outside scope
        self.problems: list[Problem] = []
        for key in inputs:
            if key not in program.item_fields:
                self._read(inputs, key, program.top_fields, None)
        for name in program.item_fields:
            self.labels[name] = self._read_list(name)
        self.steps = StepNames(program, *[tuple(labels or ()) for labels in self.labels.values()])
        self.label = self.steps.label

    def out_of_order(self) -> dict[str, list[str]]:
        """The lists in which an item has the name of another position, each with the names in their order."""
        found = {}
        for name, labels in self.labels.items():
            order = self.program.rules[name].definition.get("item_order", [])
            said = [set(label.lower().split()) & set(order) for label in labels or ()]
            if len(said) == len(order) and any(it and due not in it for it, due in zip(said, order, strict=True)):
                found[name] = order
        return found

    def path(self, slot: Slot) -> str:
        """The name of a given value for users, such as `leaves.2.thickness`."""
        rule = self.program.rules[slot if isinstance(slot, str) else slot[0]]
        name = rule.field.get("field", rule.field["name"]) if rule.field else rule.name
        return name if isinstance(slot, str) else f"{slot[1]}.{slot[2] + 1}.{name}"

    def place(self, slot: Slot) -> Place:
        """Where a value would be written."""
        return place_of(self.inputs) if isinstance(slot, str) else place_of(self.inputs[slot[1]], slot[2])

    def slot(self, rule: Rule, key: Key) -> Slot | None:
        """Where the engineer gave a value for this step, if anywhere."""
        for place, name in enumerate(rule.over, 1):
            if (slot := (rule.name, name, key[place])) in self.values:
                return slot
        return rule.name if rule.name in self.values else None

    def slot_to_fill(self, rule: Rule, key: Key) -> Slot:
        """Where the engineer would give a value for this step."""
        lists = [name for name in rule.field["lists"] if name in self.inputs] if rule.field else []
        return (rule.name, lists[-1], rule.at(key)[lists[-1]]) if lists else rule.name

    def is_given(self, rule: Rule, at: Mapping[str, int]) -> bool:
        return rule.name in self.values or any((rule.name, *item) in self.values for item in at.items())

    def item_of(self, key: Key) -> str:
        """The items that a step belongs to, such as "outer, dead and wind"."""
        return "" if isinstance(key, str) else self.id_of(key)[len(key[0]) + 1 : -1]

    def item_at(self, slot: Slot) -> str:
        return "" if isinstance(slot, str) else self.label(*slot[1:])

    def rule_of(self, key: Key) -> Rule:
        return self.steps[key][1]

    def id_of(self, key: Key) -> str:
        return self.steps[key][0]

    def _read(
        self, source: Mapping[str, Any], key: str, fields: dict[str, Field], item: tuple[str, int] | None
    ) -> None:
        if (field := fields.get(key)) is None:
            self._unknown(source, key, fields, item)
            return
        slot: Slot = (field["node"], *item) if item else field["node"]
        self.names.add(field["node"])
        try:
            kind = type(value := source[key])
            if kind is Described:
                self.described[slot] = value
            elif kind is Displacing:
                self.withheld[field["node"]] = value.withheld
            self.values[slot] = self._read_linked(field, slot, value) if kind is Linked else read_value(field, value)
        except ValueError as error:
            self.values[slot] = INVALID
            self.problems.append(Problem(f"{self.path(slot)}: {error}", place_of(source, key), self.path(slot)))

    def _read_linked(self, field: Field, slot: Slot, value: Linked) -> Any:
        self.linked[slot] = value
        if value.mistake:
            raise ValueError(value.mistake)
        if value.withheld:
            self.withheld[field["node"]] = value.withheld
            return INVALID
        try:
            return read_value(field, value)
        except ValueError as error:
            raise ValueError(f"{error} It is taken from {origin_of(value.terms)}.") from None

    def _unknown(
        self, source: Mapping[str, Any], key: str, fields: dict[str, Field], item: tuple[str, int] | None
    ) -> None:
        program = self.program
        path = f"{item[0]}.{item[1] + 1}.{key}" if item else str(key)
        if isinstance(named := source[key], Named):
            self.named[item] = named
            if named.mistake:
                self.problems.append(
                    Problem(named.mistake, named.place if named.place.line else place_of(source, key), path)
                )
                self.misspelt.update(fields)  # the masonry may well have what is missing
            return
        if key in program.check["idle"]:
            self.idle.append(path)
            return
        known = [*fields, *(["name"] if item else program.item_fields)]
        rule = program.rules.get(key)
        match = rule.field["name"] if rule and rule.field and rule.field["name"] in known else nearest(key, known)
        if key == MASONRY:
            fix = " Masonry can be named only under a design's `inputs`. Here, give its values."
        elif item and key in program.top_fields:
            fix = f" It is the same for all {item[0]}, so give it outside the list."
        elif source[key] is None and str(key)[:1].isdigit():
            fix = " Inside {...}, put quotes round a value that holds a comma."
        elif match:
            fix = f" Did you mean '{match}'?"
            if not rule and not nearest(key, known, _MISSPELT):
                fix += " If only another code needs it, put it under `by_code`."
            self.misspelt.add(match)
        else:
            fix = suggest(key, known) if item else f" `masonrules new {program.code_id} {program.check['name']}` lists"
            fix += "" if item else " the inputs. One that only another code needs goes under `by_code`."
        self.problems.append(Problem(f"Unknown input {quoted(path)}.{fix}", place_of(source, key), path))

    def _read_list(self, name: str) -> list[str] | None:
        definition = self.program.rules[name].definition
        least, most = definition["min_items"], definition["max_items"]
        if name not in self.inputs and least <= 1:
            return [""] * least
        items = self.inputs.get(name, [])
        if not isinstance(items, list | tuple) or not all(isinstance(item, Mapping) for item in items):
            message = f"{name} must be a list, with the inputs of each {definition['item']} after a dash."
        elif not least <= len(items) <= most:
            message = f"{name} has {len(items)} item(s), and must have from {least} to {most}."
        else:
            return self._read_items(name, items)
        self.problems.append(Problem(message, place_of(self.inputs, name), name))
        return None

    def _read_items(self, name: str, items: list[Any] | tuple[Any, ...]) -> list[str]:
        labels: list[str] = []
        for index, item in enumerate(items):
            label = item.get("name")
            label = " ".join(str(label).split()) if label not in (None, "") else str(index + 1) if items[1:] else ""
            if label in labels:
                message = f"Two {name} are named {quoted(label)}. Give each its own name."
                self.problems.append(Problem(message, place_of(item, "name"), f"{name}.{index + 1}.name"))
            labels.append(label)
            for key in item:
                if key != "name":
                    self._read(item, key, self.program.item_fields[name], (name, index))
        return labels


def sound_starter(program: Program) -> dict[str, Any]:
    """The check's starter, less the entries that cannot be read. `lint` names those."""
    starter = program.check["starter"]
    mistaken = {problem.input.partition(".")[0] for problem in Given(program, starter).problems}
    return {name: value for name, value in starter.items() if name not in mistaken}
