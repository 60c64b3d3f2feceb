"""Choosing which changes to try on a design."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from masonrules.engine.given import Slot
from masonrules.workbench.probe.case import Case, Subject, name_of
from masonrules.workbench.probe.changes import (
    Change,
    FeedBack,
    OtherRoute,
    Overload,
    Run,
    SupplyAny,
    SupplyFound,
    Weakening,
)
from masonrules.workbench.probe.declarations import Weakness
from masonrules.workbench.probe.design import Design, Value, node_of
from masonrules.workbench.probe.drawing import Drawer

_WEAKENINGS = 5
_MANY_TIMES = 10_000  # enough to lift a slight load over any least value
_LEAST_STEP, _GREATEST_STEP = 0.01, 0.7  # in the logarithm of a number

Edit = Callable[[Design], Design | None]


class Proposer:
    def __init__(self, drawer: Drawer, subjects: Callable[[str], Subject]) -> None:
        self.drawer, self.subject, self.declared, self.random = drawer, drawer.subject, drawer.declared, drawer.random
        self._routes = [
            OtherRoute(
                f"takes the route '{route.title}'",
                frozenset({*route.drops, *(name for name, _ in route.sets)}),
                route,
                subjects(route.check),
            )
            for route in self.declared.routes
        ]
        self._capacities = [
            FeedBack(f"has {each.load} at {each.node}", frozenset({each.load}), each)
            for each in self.declared.capacities
        ]
        self.always: list[Change] = [*self._routes, *self._capacities]

    def changes(self, case: Case, run: Run) -> Iterator[Change]:
        """A few of each kind. `run` answers what an added item asks for."""
        if not case.is_rated:
            yield from self._any_values(case, len(self.subject.replaceable) if case.solved else 3)
            return
        weaknesses = self.random.sample(self.declared.weaknesses, len(self.declared.weaknesses))
        weakenings = filter(None, (self._weakening(each, case, run) for each in weaknesses))
        yield from (change for _, change in zip(range(_WEAKENINGS), weakenings, strict=False))
        yield from self._found_values(case)
        yield from self._any_values(case, 1)
        yield from self._overloads(case)
        yield from (change for change in self.always if self.random.random() < 0.6)

    def _named(self, node: str) -> tuple[str, frozenset[str]]:
        return self.subject.name(node), frozenset({self.subject.name(node)})

    def _found_values(self, case: Case) -> Iterator[Change]:
        found = {name_of(key) for key in case.values if not case.is_supplied(key)}
        if nodes := [node for node in self.subject.replaceable if node in found]:
            node = self.random.choice(nodes)
            name, inputs = self._named(node)
            yield SupplyFound(f"supplies the {name} that the rules found", inputs, node)

    def _any_values(self, case: Case, count: int) -> Iterator[Change]:
        nodes = [node for node in self.subject.replaceable if not case.design.slots(node)]
        # Outside scope, only a value that was not found can stand on the way to the guard.
        found = {name_of(key) for key in case.values} if not case.is_rated else set()
        nodes = [node for node in nodes if node not in found] or nodes
        for node in self.random.sample(nodes, min(count, len(nodes))):
            name, inputs = self._named(node)
            value = self.drawer.value(node, case)
            if slots := self.drawer.places(node, case.design):
                yield SupplyAny(f"supplies {name}", inputs, tuple((slot, value) for slot in slots))

    def _overloads(self, case: Case) -> Iterator[Change]:
        slots = [slot for slot, value in case.design.values.items() if value and node_of(slot) in self.declared.loads]
        if slots:
            slot = self.random.choice([slot for slot in slots if not case.was_read(slot)] or slots)
            name, inputs = self._named(node_of(slot))
            raised = partial(self.drawer.nudged, node_of(slot), factor=_MANY_TIMES)
            yield Overload(f"has many times the {name}", inputs, slot, raised)

    def _weakening(self, weakness: Weakness, case: Case, run: Run) -> Change | None:
        node, way, design = weakness.node, weakness.way, case.design
        name, inputs = self._named(node)
        slots = design.slots(node)
        edit: Edit | None = None
        if node in self.subject.lists:
            title = f"has one {'more' if way == 'added' else 'fewer'} of {name}"
            edit = self._item_edit(node, way, design, run)
        elif way == "removed":
            title, edit = f"has no {name}", partial(_removed, node) if slots else None
        elif way == "added" or (way == "higher" and self._is_absent_load(node, design)):
            title, edit = (
                f"also has {name}",
                None if any(map(design.values.get, slots)) else self._added(node, case, run),
            )
        else:
            title = f"has a {'weaker' if way == 'order' else way} {name}"
            if slots or any(name_of(key) == node for key in case.values if node not in self.subject.replaceable):
                edit = self._moved(weakness, slots)
        adds_item = node in self.subject.lists and way == "added"
        return Weakening(title, inputs, edit, weakness.when, adds_item) if edit else None

    def _is_absent_load(self, node: str, design: Design) -> bool:
        is_load = node in self.declared.loads and node not in self.subject.replaceable
        return is_load and not self.subject.default(node) and not any(map(design.values.get, design.slots(node)))

    def _item_edit(self, name: str, way: str, design: Design, run: Run) -> Edit | None:
        (least, most), count = self.subject.lists[name], design.items[name]
        if way == "removed":
            index = self.random.randrange(count) if count > least else None
            return None if index is None else partial(_without_item, name, index, least)
        if count >= most:
            return None
        answered = self.drawer.completed(design.with_item(name), run, only_inputs=True).design
        return partial(_with_item, name, count, _gained(design, answered))

    def _added(self, node: str, case: Case, run: Run) -> Edit | None:
        design, value = case.design, self.drawer.value(node, case)
        values = dict.fromkeys(design.slots(node) or self.drawer.places(node, design), value)
        answered = self.drawer.completed(design.with_values(values), run, only_inputs=True).design
        return partial(_with_values, _gained(design, answered)) if values else None

    def _moved(self, weakness: Weakness, slots: list[Slot]) -> Edit:
        node, random = weakness.node, self.random
        chosen = [random.choice(slots)] if slots and random.random() < 0.5 else None
        share = random.random()
        size = _LEAST_STEP * (_GREATEST_STEP / _LEAST_STEP) ** random.random()
        listed = self.drawer.value(node) if weakness.way != "order" and random.random() < 0.25 else None

        def weaker(value: Value) -> Value:
            if weakness.way == "order":
                later = weakness.order[weakness.order.index(value) + 1 :] if value in weakness.order else ()
                return later[int(share**2 * len(later))] if later else value
            assert isinstance(value, float)
            sign = 1 if weakness.way == "higher" else -1
            moved = self.drawer.nudged(node, value, math.exp(sign * math.copysign(size, value)))
            if isinstance(listed, float) and (listed - value) * sign > 0:
                moved = listed
            elif moved == value and self.subject.fields[node].get("integer"):
                moved = self.drawer.allowed(node, value + sign)
            return moved if (moved - value) * sign > 0 else value

        def edit(design: Design) -> Design | None:
            default = self.subject.default(node)
            values = {slot: design.values[slot] for slot in design.slots(node) if not chosen or slot in chosen}
            if not design.slots(node) and default is not None and self.subject.takes(node):
                values = {node: default}
            changed = {slot: weaker(value) for slot, value in values.items()}
            return design.with_values(changed) if changed != values else None

        return edit


def _gained(before: Design, after: Design) -> dict[Slot, Value]:
    return {slot: value for slot, value in after.values.items() if before.values.get(slot) != value}


def _removed(node: str, design: Design) -> Design | None:
    return design.without(design.slots(node)) if design.slots(node) else None


def _with_values(values: dict[Slot, Value], design: Design) -> Design | None:
    return design.with_values(values) if all(map(design.holds, values)) else None


def _with_item(name: str, count: int, values: dict[Slot, Value], design: Design) -> Design | None:
    return _with_values(values, design.with_item(name)) if design.items[name] == count else None


def _without_item(name: str, index: int, least: int, design: Design) -> Design | None:
    return design.without_item(name, index) if design.items[name] > max(index, least) else None
