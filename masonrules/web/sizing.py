"""Sizing within the server's limits, and putting what it found into the design that is open."""

from collections.abc import Iterator, Mapping
from typing import Any

from masonrules.edition.reading.located import place_of
from masonrules.engine.sourced import Described
from masonrules.errors import Place
from masonrules.jobs.design_file import Design
from masonrules.jobs.sizing import Sizing, size_design
from masonrules.web import limits
from masonrules.web.designs import Trail
from masonrules.web.workspace import Rules


def size(design: Design, rules: Rules, code: str | None = None, strict: bool = False) -> list[Sizing]:
    return size_design(
        design, rules.library, code, strict, rules.load, max_checks=limits.MAX_CHECKS, progress=limits.refuse_when_late
    )


def changes(
    old: Mapping[str, Any], new: Mapping[str, Any], leads: dict[Place, Trail], own: Trail
) -> Iterator[tuple[Trail, Any]]:
    """Each value that differs, and where to write it so that no other element changes."""

    def where(source: Mapping[str, Any], *path: str | int) -> Trail:
        stands = leads.get(place_of(source, path[-1]), []) if path[-1] in source else []
        if isinstance(source.get(str(path[-1])), Described):  # other elements may name the same masonry
            stands = []
        return stands if stands and stands[: len(own)] == own else [*own, "inputs", *path]

    on_every_item = set()
    for name, items in new.items():
        before = old.get(name)
        if isinstance(items, list) and isinstance(before, list) and len(items) == len(before):
            on_every_item |= {name} | {key for key in new if before and all(key in item for item in before)}
            for position, (was, now) in enumerate(zip(before, items, strict=True)):
                # A value for all the items has displaced an item's own, which takes it instead.
                wanted = {key: new[key] for key in was if key not in now and key in new} | now
                differing = {key: value for key, value in wanted.items() if was.get(key) != value}
                yield from ((where(was, name, position, key), value) for key, value in differing.items())
    for name, value in new.items():
        if old.get(name) != value and name not in on_every_item:
            yield where(old, name), value
