"""Seeded designs: short random walks from a check's starter and from its examples."""

import math
from collections.abc import Callable, Iterator
from random import Random

from masonrules.edition.fields import read_range, read_value
from masonrules.engine.given import Slot
from masonrules.language.quantities import in_unit, read_quantity
from masonrules.language.units import parse_unit
from masonrules.workbench.probe.case import Case, Subject, name_of
from masonrules.workbench.probe.declarations import Declarations
from masonrules.workbench.probe.design import Design, Value, node_of, rounded

_ROUNDS_OF_ASKING = 12
_STEPS_IN_A_WALK = 10
_MOST_ITEMS = 3


class Drawer:
    """`seeds` are designs of this check, the starter first. `others` only lend values."""

    def __init__(
        self, subject: Subject, declared: Declarations, seeds: list[Design], others: list[Design], random: Random
    ) -> None:
        self.subject, self.declared, self.seeds, self.random = subject, declared, seeds, random
        self._known = self._values_in(others) | self._values_in(seeds)
        self._starter = {node_of(slot): value for slot, value in seeds[0].values.items()}
        self._inputs = [node for node in subject.fields if node not in subject.replaceable]

    def _values_in(self, designs: list[Design]) -> dict[str, list[Value]]:
        found: dict[str, dict[Value, None]] = {}
        for design in designs:
            for slot, value in design.values.items():
                if not isinstance(value, float) or self.allowed(node_of(slot), value) == value:
                    found.setdefault(node_of(slot), {})[value] = None
        return {node: list(values) for node, values in found.items()}

    def allowed(self, node: str, value: float) -> float:
        """The nearest number that the input takes without complaint."""
        field = self.subject.fields[node]
        if value and "plausible" in field:
            least, greatest = read_range(field["plausible"], field["unit"])
            value = math.copysign(min(max(abs(value), least), greatest), value)
        if "min" in field:
            value = max(value, read_quantity(field["min"], field["unit"]))
        if "max" in field:
            value = min(value, read_quantity(field["max"], field["unit"]))
        return float(round(value)) if field.get("integer") else value

    def nudged(self, node: str, value: float, factor: float) -> float:
        unit = self.subject.fields[node]["unit"]
        return self.allowed(node, rounded(in_unit(value * factor, unit), 3) * parse_unit(unit).factor)

    def value(self, node: str, near: Case | None = None) -> Value:
        field, random = self.subject.fields[node], self.random
        if field["sort"] != "number":
            return random.choice(list(field["choices"])) if field["sort"] == "text" else random.random() < 0.5
        if node in self.declared.typical:
            least, greatest = self.declared.typical[node]
            share = random.random()
            value = least * (greatest / least) ** share if least > 0 else least + (greatest - least) * share**2
            return self.nudged(node, value, 1)
        found = [value for key, value in near.values.items() if name_of(key) == node] if near else []
        listed = [read_value(field, option) for option in field.get("options", []) if node in self._inputs]
        known = (found if node in self.subject.replaceable else []) or [*self._known.get(node, []), *listed]
        value = float(random.choice(known)) if known else self._guess(node)
        return value if known and random.random() < 0.5 else self.nudged(node, value, random.lognormvariate(0, 0.4))

    def _guess(self, node: str) -> float:
        field = self.subject.fields[node]
        if default := self.subject.default(node):
            return float(default)
        if "plausible" in field:
            least, greatest = read_range(field["plausible"], field["unit"])
            return math.sqrt(max(least, greatest / 1000) * greatest)
        if "max" in field:
            return read_quantity(field["max"], field["unit"]) * self.random.random()
        return parse_unit(field["unit"]).factor * 10 ** self.random.uniform(0, 2)

    def places(self, node: str, design: Design) -> list[Slot]:
        """Where to give an input: once for all, on each item, or on one item."""
        field = self.subject.fields[node]
        items: list[Slot] = [(node, name, n) for name in field["lists"][:1] for n in range(design.items[name])]
        if "field" not in field and (len(items) < 2 or self.random.random() < 0.4):
            return [node] if items or not field["lists"] else []
        return items if not items or self.random.random() < 0.5 else [self.random.choice(items)]

    def completed(self, design: Design, run: Callable[[Design], Case], only_inputs: bool = False) -> Case:
        """Answer what the check asks for, as an engineer would."""
        case = run(design)
        for _ in range(_ROUNDS_OF_ASKING):
            missing = [slot for slot in case.missing if not only_inputs or node_of(slot) in self._inputs]
            if not missing:
                break
            case = run(case.design.with_values({slot: self._answer(slot) for slot in missing}))
        return case

    def _answer(self, slot: Slot) -> Value:
        node = node_of(slot)
        if node in self._starter and self.random.random() < 0.5:
            return self._starter[node]
        if node in self._known and node not in self.declared.typical:
            return self.random.choice(self._known[node])
        return self.value(node)

    def walk(self, run: Callable[[Design], Case]) -> Iterator[Case]:
        """Every design that runs, also those outside scope, from which the walk seldom goes on."""
        random = self.random
        case = self.completed(self.seeds[0] if random.random() < 0.25 else random.choice(self.seeds), run)
        for _ in range(_STEPS_IN_A_WALK):
            design = case.design
            for _ in range(random.randint(1, 3)):
                design = self._changed(design, case)
            changed = self.completed(design, run)
            if changed.verdict != "error":
                yield changed
                if changed.is_rated or not case.is_rated or random.random() < 0.1:
                    case = changed

    def _alike(self, slot: Slot, design: Design) -> list[Slot]:
        """Those with the same choices, such as the edges of a panel, whose odd mixes single changes seldom reach."""
        fields = self.subject.fields
        choices = fields[node_of(slot)]["choices"]
        return [each for each in design.values if fields[node_of(each)].get("choices") == choices]

    def _changed(self, design: Design, near: Case) -> Design:
        random, subject = self.random, self.subject
        chance = random.random()
        if chance < 0.08 and subject.lists:
            name = random.choice(list(subject.lists))
            least, most = subject.lists[name]
            if design.items[name] > least and random.random() < 0.6:
                return design.without_item(name, random.randrange(design.items[name]))
            return design.with_item(name) if design.items[name] < min(most, _MOST_ITEMS) else design
        if chance < 0.62 and design.values:
            slot = random.choice(list(design.values))
            value = design.values[slot]
            if chance < 0.16:
                return design.without(design.slots(node_of(slot)))
            if isinstance(value, float) and value and random.random() < 0.5:
                return design.with_values({slot: self.nudged(node_of(slot), value, random.lognormvariate(0, 0.4))})
            slots = self._alike(slot, design) if isinstance(value, str) and random.random() < 0.4 else [slot]
            return design.with_values({each: self.value(node_of(each), near) for each in slots})
        if chance < 0.72:  # inputs that belong together, from another example
            other = random.choice(self.seeds)
            given = {node_of(slot) for slot in design.values}
            values = {slot: value for slot, value in other.values.items() if node_of(slot) not in given}
            return design.with_values({slot: value for slot, value in values.items() if design.holds(slot)})
        nodes = subject.replaceable if chance < 0.8 and subject.replaceable else self._inputs
        if not nodes:
            return design
        node = random.choice(nodes)
        return design.with_values({slot: self.value(node, near) for slot in self.places(node, design)})
