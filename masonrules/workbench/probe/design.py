"""A design that can be edited: its values in the engine's units, by the place where each is given."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from masonrules.engine.given import Slot

Value = float | str | bool


def node_of(slot: Slot) -> str:
    return slot if isinstance(slot, str) else slot[0]


@dataclass(frozen=True)
class Design:
    check: str
    values: Mapping[Slot, Value]
    items: Mapping[str, int]  # the length of each list that the engineer gives

    def identity(self) -> int:
        return hash((self.check, frozenset(self.values.items()), frozenset(self.items.items())))

    def slots(self, node: str) -> list[Slot]:
        return [slot for slot in self.values if node_of(slot) == node]

    def with_values(self, values: Mapping[Slot, Value]) -> "Design":
        return replace(self, values={**self.values, **values})

    def without(self, slots: Iterable[Slot]) -> "Design":
        gone = set(slots)
        return replace(self, values={slot: value for slot, value in self.values.items() if slot not in gone})

    def scaled(self, slots: Iterable[Slot], factor: float) -> "Design":
        return self.with_values({slot: rounded(float(self.values[slot]) * factor, 5) for slot in slots})

    def with_item(self, list_name: str) -> "Design":
        return replace(self, items={**self.items, list_name: self.items[list_name] + 1})

    def without_item(self, list_name: str, index: int) -> "Design":
        values: dict[Slot, Value] = {}
        for slot, value in self.values.items():
            if isinstance(slot, str) or slot[1] != list_name or slot[2] < index:
                values[slot] = value
            elif slot[2] > index:
                values[slot[0], list_name, slot[2] - 1] = value
        return Design(self.check, values, {**self.items, list_name: self.items[list_name] - 1})

    def holds(self, slot: Slot) -> bool:
        """Whether the item that the slot is on exists."""
        return isinstance(slot, str) or slot[2] < self.items.get(slot[1], 0)


def rounded(value: Any, digits: int) -> float:
    return float(f"{value:.{digits}g}")
