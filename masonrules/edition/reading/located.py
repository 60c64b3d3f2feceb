"""Mappings and lists that remember where each entry was written."""

from collections.abc import Iterable, Mapping
from typing import Any

from masonrules.errors import NOWHERE, Place


class Map(dict[str, Any]):
    def __init__(self, place: Place = NOWHERE) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place


class Seq(list[Any]):
    def __init__(self, place: Place = NOWHERE, entries: Iterable[Any] = ()) -> None:
        super().__init__(entries)
        self.place = place
        self.places: dict[int, Place] = {}

    def put(self, value: Any, place: Place) -> None:
        self.places[len(self)] = place
        self.append(value)


def place_of(container: object, key: Any = None) -> Place:
    """Where an entry, or else its container, was written. Plain Python data has no place."""
    if isinstance(container, Map | Seq):
        return container.places.get(key, container.place)
    return NOWHERE


def changed(data: Map, /, **changes: Any) -> Map:
    copy = Map(data.place)
    copy.update(data, **changes)
    copy.places.update(data.places)
    return copy


def merge_inputs(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Map:
    """`base` with `changes` on top. The items of lists merge by position."""
    merged = Map(place_of(changes) if place_of(changes).file else place_of(base))
    for source in (base, changes):
        for key, value in source.items():
            earlier = merged.get(key)
            if isinstance(earlier, list) and isinstance(value, list) and value and not is_sum([*earlier, *value]):
                value = _merge_items(earlier, value)
            merged.put(key, value, place_of(source, key))
    return merged


def is_sum(entries: list[Any]) -> bool:
    """Whether a list holds links to other elements, and so is one value, where others hold items."""
    return any(isinstance(entry, dict) and "take" in entry for entry in entries)


def _merge_items(base: list[Any], changes: list[Any]) -> Seq:
    merged = Seq(place_of(changes))
    for index in range(max(len(base), len(changes))):
        source = changes if index < len(changes) else base
        item = source[index]
        if source is changes and index < len(base) and isinstance(item, dict) and isinstance(base[index], dict):
            item = merge_inputs(base[index], item)
        merged.put(item, place_of(source, index))
    return merged
