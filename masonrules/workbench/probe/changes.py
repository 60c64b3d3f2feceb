"""The ways to make a second design from a first, and what must hold between the two."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from masonrules.engine.given import Slot
from masonrules.workbench.probe.case import Case, Key, Subject, name_of
from masonrules.workbench.probe.declarations import USUAL_TOLERANCE, Capacity, Declarations, Route
from masonrules.workbench.probe.design import Design, Value, node_of

_ROUNDING = 1e-3  # two utilisations nearer than this in proportion count as the same
_BELOW_CAPACITY = 0.9

Run = Callable[[Design], Case]


class Fault(NamedTuple):
    kind: str  # weakening, supplied, guard, stopped, route, capacity or dropped
    message: str
    at: Key | None = None  # the rule that stopped running


@dataclass(frozen=True)
class Change:
    """`title` reads after "the second design", and `inputs` names those in which the two differ."""

    title: str
    inputs: frozenset[str]

    def second(self, first: Case) -> Design | None:
        raise NotImplementedError

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        raise NotImplementedError

    def lenient(self, first: Case, second: Case) -> int | None:
        """Which of the two, 0 or 1, might pass wrongly at another load."""
        return None

    def applies(self, first: Case, second: Case) -> bool:
        return second.verdict != "error"


@dataclass(frozen=True)
class Weakening(Change):
    edit: Callable[[Design], Design | None]
    when: str
    adds_item: bool = False

    def second(self, first: Case) -> Design | None:
        return self.edit(first.design) if first.is_rated and first.holds(self.when) else None

    def applies(self, first: Case, second: Case) -> bool:
        return second.verdict != "error" and (not second.is_rated or second.holds(self.when))

    def lenient(self, first: Case, second: Case) -> int | None:
        gains = second.utilisation < first.utilisation * (1 - _ROUNDING)
        return 1 if second.is_rated and (gains or _not_run(first, second, ("verify",))) else None

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        if second.verdict != "pass":
            return None
        if first.utilisation > 1 + _ROUNDING:
            if self.adds_item and _passes_when_told(first.design, second.design, run):
                return None
            return Fault("weakening", "A weaker design passes, where the stronger one fails.")
        return _stopped(first, second, declared, ("verify",))


def _passes_when_told(first: Design, second: Design, run: Run) -> bool:
    """An added item can make a check ask more about the rest, and the answers are true of the first design too."""
    answers = {slot: value for slot, value in second.values.items() if slot not in first.values and first.holds(slot)}
    return bool(answers) and run(first.with_values(answers)).verdict == "pass"


@dataclass(frozen=True)
class SupplyFound(Change):
    node: str

    def second(self, first: Case) -> Design | None:
        keys = [key for key in first.values if name_of(key) == self.node]
        if not first.is_rated or first.design.slots(self.node):
            return None
        values = placed(first.subject, first.design, self.node, [(first.at(key), first.values[key]) for key in keys])
        return first.design.with_values(values) if values else None

    def applies(self, first: Case, second: Case) -> bool:
        return second.is_rated  # a refusal says why, and passes nothing

    def lenient(self, first: Case, second: Case) -> int | None:
        return 1 if _not_run(first, second, ("verify", "valid_if")) else None

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        pairs = [(ratio, second.ratios[key]) for key, ratio in first.ratios.items() if key in second.ratios]
        if any(_differ(*pair, _ROUNDING) for pair in (*pairs, (first.utilisation, second.utilisation))):
            return Fault("supplied", "Supplying the value that the rules found changes the result.")
        return _stopped(first, second, declared, ("verify", "valid_if")) if second.verdict == "pass" else None


@dataclass(frozen=True)
class SupplyAny(Change):
    values: tuple[tuple[Slot, Value], ...]

    def second(self, first: Case) -> Design | None:
        design = first.design
        fits = all(design.holds(slot) and not design.slots(node_of(slot)) for slot, _ in self.values)
        return design.with_values(dict(self.values)) if fits else None

    def lenient(self, first: Case, second: Case) -> int | None:
        lost = _guards_in_cases(first) or _not_run(first, second, ("verify", "valid_if"))
        return 1 if second.is_rated and lost else None

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        if second.verdict != "pass":
            return None
        for key in _guards_in_cases(first):
            if second.is_supplied(key) or (key not in second.values and second.would_refuse(key)):
                return Fault("guard", f"A supplied value silences a guard: {first.outside[key]}", key)
        return _stopped(first, second, declared, ("verify", "valid_if"))


@dataclass(frozen=True)
class OtherRoute(Change):
    route: Route
    target: Subject

    def second(self, first: Case) -> Design | None:
        route, subject, target = self.route, first.subject, self.target
        if not first.is_rated or not all(first.holds(condition) for condition in route.when):
            return None
        design = first.design
        for name in (name for name in route.drops if name in design.items):
            while design.items[name] > subject.lists[name][0]:
                design = design.without_item(name, design.items[name] - 1)
        gone = {subject.nodes[name] for name in self.inputs if name in subject.nodes}
        design = design.without(slot for slot in design.values if node_of(slot) in gone)
        if target.check != subject.check:
            inputs = subject.inputs_of(design)
            for name in design.items.keys() - target.lists.keys():
                inputs |= inputs[name][0] if len(inputs.get(name, ())) == 1 else {}  # as a wall of one leaf
            design = target.design_of({name: inputs[name] for name in inputs if name in (*target.nodes, *target.lists)})
        for name, formula in route.sets:
            values = placed(target, design, target.nodes[name], first.evaluate(formula) or [])
            if not values:
                return None
            design = design.with_values(values)
        return design if design != first.design else None

    def applies(self, first: Case, second: Case) -> bool:
        return second.is_rated

    def lenient(self, first: Case, second: Case) -> int | None:
        if not _differ(first.utilisation, second.utilisation, self.route.within):
            return None
        lower = int(second.utilisation < first.utilisation)
        return lower if self.route.expect in ("same", ("no-worse", "no-better")[lower]) else None

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        if self.lenient(first, second) is None or first.verdict == second.verdict:
            return None
        return Fault("route", "One design passes by one route, and fails by another.")


@dataclass(frozen=True)
class FeedBack(Change):
    capacity: Capacity

    def second(self, first: Case) -> Design | None:
        design, load = first.design, first.subject.nodes[self.capacity.load]
        if not first.is_rated or not first.holds(self.capacity.when):
            return None
        found = [(first.at(key), value) for key, value in first.values.items() if name_of(key) == self.capacity.node]
        values = placed(first.subject, design, load, found)
        if values is None and found:  # a capacity for each leaf, say, of one load on them all
            values = {load: min(value for _, value in found)}
        return design.without(design.slots(load)).with_values(values) if values and all(values.values()) else None

    def applies(self, first: Case, second: Case) -> bool:
        return second.is_rated

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        slots = second.design.slots(second.subject.nodes[self.capacity.load])
        less = run(second.design.scaled(slots, _BELOW_CAPACITY))
        loaded = [ratio for key, ratio in second.ratios.items() if _differ(ratio, less.ratios.get(key, 0), 1e-9)]
        if not less.is_rated or not loaded or not _differ(max(loaded), 1, USUAL_TOLERANCE):
            return None
        return Fault("capacity", f"Fed back as the load, the capacity gives {max(loaded):.3f}, and not 1.")


@dataclass(frozen=True)
class Overload(Change):
    """Many times one load, which some verification must feel."""

    slot: Slot
    raised: Callable[[float], float]

    def second(self, first: Case) -> Design | None:
        value = first.design.values.get(self.slot)
        if not first.is_rated or not isinstance(value, float) or abs(self.raised(value)) <= 2 * abs(value):
            return None
        return first.design.with_values({self.slot: self.raised(value)})

    def lenient(self, first: Case, second: Case) -> int | None:
        return 1 if second.is_rated and second.ratios == first.ratios else None

    def fault(self, first: Case, second: Case, declared: Declarations, run: Run) -> Fault | None:
        if second.verdict != "pass" or second.ratios != first.ratios or not second.ratios:
            return None
        overridden = isinstance(self.slot, str) and len(first.design.slots(self.slot)) > 1
        if overridden or _mentions(second.notices.values(), self.inputs):
            return None
        return Fault("dropped", "A load is dropped: no verification feels it, and no warning of the rules names it.")


def placed(
    subject: Subject, design: Design, node: str, found: Iterable[tuple[Mapping[str, int], Value]]
) -> dict[Slot, Value] | None:
    """Values at positions, as an engineer could give them. None where one place would need two."""
    values: dict[Slot, Value] = {}
    field = subject.fields[node]
    for at, value in found:
        slots: list[Slot] = [(node, name, at[name]) for name in field["lists"] if name in at]
        if not slots and "field" in field:
            slots = [(node, field["per"], index) for index in range(design.items[field["per"]])]
        elif not slots or ("field" not in field and design.items[slots[0][1]] == 1):
            slots = [node]
        for slot in slots:
            if values.setdefault(slot, value) != value or not design.holds(slot):
                return None
    return values


def _differ(first: float, second: float, tolerance: float) -> bool:
    return first != second and not math.isclose(first, second, rel_tol=tolerance, abs_tol=1e-12)


def _mentions(messages: Iterable[str], names: Iterable[str]) -> bool:
    return not {word for message in messages for word in re.findall(r"\w+", message)}.isdisjoint(names)


def _guards_in_cases(case: Case) -> list[Key]:
    """A branch that tells the engineer which value to supply marks a gap in the arithmetic, and is no guard."""
    subject = case.subject
    suppliable = [subject.name(node) for node in subject.replaceable]
    return [key for key, said in case.outside.items() if case.took_guard(key) and not _mentions([said], suppliable)]


def _not_run(first: Case, second: Case, kinds: tuple[str, ...]) -> list[Key]:
    """A limit that runs for other items in place of these has not stopped."""
    rules = first.subject.kinds
    moved = {name_of(key) for key in second.values.keys() - first.values.keys()}
    gone = (key for key in first.values if rules[name_of(key)] in kinds and key not in second.values)
    return [key for key in gone if name_of(key) not in moved]


def _stopped(first: Case, second: Case, declared: Declarations, kinds: tuple[str, ...]) -> Fault | None:
    """A limit that no longer runs, though it would refuse the second design, which passes in silence."""
    stopped = _not_run(first, second, kinds)
    if not stopped:
        return None
    rules, said_before = first.subject.kinds, {name_of(key) for key in first.notices}
    if any(name_of(key) not in said_before and rules[name_of(key)] != "confirm" for key in second.notices):
        return None
    running = {name_of(key) for key in (*second.ratios, *second.notices)}
    running |= {name_of(key) for key in second.values if rules[name_of(key)] == "valid_if"}
    suppliable = [first.subject.name(node_of(slot)) for slot in second.design.values if slot not in first.design.values]
    for key in stopped:
        invited = key in first.outside and _mentions([first.outside[key]], suppliable)
        if not invited and running.isdisjoint(declared.instead.get(name_of(key), ())) and second.would_refuse(key):
            return Fault("stopped", "A limit that would refuse the design stops running, and nothing says so.", key)
    return None
