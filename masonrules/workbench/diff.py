"""What differs between two editions. Layout, comments, the order of entries and their files make no difference."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from itertools import zip_longest
from typing import Any, NamedTuple

from masonrules.edition.model import Axis, Branch, Check, Definition, Table
from masonrules.edition.schemas import FORMAT
from masonrules.edition.tables import is_number, parse_band
from masonrules.jobs.code import Code
from masonrules.workbench.definition_parts import (
    CITATION,
    MEANING,
    WORDING,
    Aspect,
    Cell,
    aspect,
    aspects_of,
    branch_aspects,
    branches_of,
    cell_label,
    cell_text,
    cells_of,
    citation_of,
    clause_order,
    section_of,
)
from masonrules.workbench.dependencies import Dependencies, of_every_check
from masonrules.workbench.lint.cases import band_findings
from masonrules.workbench.stopped import Stopped, stopped


class Edit(NamedTuple):
    """One aspect, or one cell, before and after. None stands for one that is absent."""

    what: str
    before: str | None
    after: str | None
    effect: str
    is_formula: bool = False
    is_cell: bool = False

    def to_dict(self) -> dict[str, Any]:
        return {"cell" if self.is_cell else "key": self.what, "before": self.before, "after": self.after} | {
            "effect": self.effect
        }


@dataclass
class Change:
    """Of a rule, input, list, shape or check. `downstream` has each check that it reaches, with the limits there."""

    section: str
    id: str
    title: str
    status: str  # added, removed or changed
    edits: list[Edit]
    before: Definition | Check | None
    after: Definition | Check | None
    citation: str = ""
    downstream: dict[str, list[str]] = field(default_factory=dict)

    @property
    def effect(self) -> str:
        """The weightiest of its edits."""
        effects = {edit.effect for edit in self.edits}
        if self.status != "changed" and self.section != "shape":
            return MEANING
        return next((effect for effect in (MEANING, CITATION) if effect in effects), WORDING)

    def to_dict(self) -> dict[str, Any]:
        places = {"before": self.before, "after": self.after}
        return {
            **{name: getattr(self, name) for name in ("section", "id", "title", "citation", "status", "effect")},
            **{side: each and {"file": each["file"], "line": each["line"]} for side, each in places.items()},
            "edits": [edit.to_dict() for edit in self.edits],
            "downstream": self.downstream,
        }


@dataclass
class Diff:
    """`changes` are by clause. `labels` are what the user called the two sides."""

    before: Code
    after: Code
    labels: tuple[str, str]
    changes: list[Change]

    @property
    def checks_affected(self) -> list[str]:
        return sorted({check for change in self.changes for check in change.downstream})

    @cached_property
    def stopped(self) -> list[Stopped]:
        return stopped(self.before, self.after)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "before": self.labels[0],
            "after": self.labels[1],
            "checks_affected": self.checks_affected,
            "stopped": [each.to_dict() for each in self.stopped],
            "changes": [change.to_dict() for change in self.changes],
        }


def diff(before: Code, after: Code, labels: tuple[str, str] | None = None) -> Diff:
    old, new = before.edition["definitions"], after.edition["definitions"]
    changes = []
    for name in sorted(old.keys() | new.keys(), key=lambda name: (clause_order(new.get(name) or old[name]), name)):
        first, second = old.get(name), new.get(name)
        latest = second or old[name]
        if latest["kind"] != "item" and first != second and (edits := _edits(first, second)):
            about = section_of(latest), name, latest["title"], _status(first, second)
            changes.append(Change(*about, edits, first, second, citation_of(latest)))
    for code, side in ((before, "before"), (after, "after")):
        reaching = [change for change in changes if change.effect == MEANING and getattr(change, side)]
        for check, dependencies in (of_every_check(code) if reaching else {}).items():
            _add_downstream(reaching, check, dependencies)
    return Diff(before, after, labels or (before.id, after.id), [*changes, *_check_changes(before, after)])


def _status(before: object, after: object) -> str:
    return "added" if before is None else "removed" if after is None else "changed"


def _add_downstream(changes: list[Change], check: str, found: Dependencies) -> None:
    # One pass for all changes: each rule holds, as bits, the limits that it feeds.
    limits = [name for name, each in found.definitions.items() if each["kind"] in ("verify", "valid_if")]
    feeds = dict.fromkeys(found.needs, 0) | {name: 1 << index for index, name in enumerate(limits)}
    before = None
    while feeds != before:  # more than one pass tells only where rules need each other
        before = dict(feeds)
        for name in reversed(found.needs):
            for needed in found.needs[name]:
                feeds[needed] |= feeds[name]
    for change in changes:
        if change.id in found.names:
            bits = f"{feeds[found.names[change.id]]:b}"[::-1]
            fed = {limit for limit, bit in zip(limits, bits, strict=False) if bit == "1"}
            change.downstream[check] = sorted(fed.union(change.downstream.get(check, ())))


def _check_changes(before: Code, after: Code) -> Iterator[Change]:
    def aspects(check: Check | None) -> Iterator[Aspect]:
        if check:
            yield aspect("uses", check["uses"])._replace(essence=set(check["uses"]))
            yield from [] if check["verifies"] else [aspect("verifies", False)]
            yield from (aspect("title", check["title"]), aspect("description", check["description"]))
            yield from (
                aspect("starter", value)._replace(key=f"starter {key}") for key, value in check["starter"].items()
            )

    old, new = before.edition["checks"], after.edition["checks"]
    for name in sorted(old.keys() | new.keys()):
        first, second = old.get(name), new.get(name)
        if edits := list(_compared(aspects(first), aspects(second))):
            change = Change("check", name, (second or old[name])["title"], _status(first, second), edits, first, second)
            change.downstream = {name: []} if change.effect == MEANING else {}
            yield change


def _edits(before: Definition | None, after: Definition | None) -> list[Edit]:
    edits = list(_compared(aspects_of(before) if before else [], aspects_of(after) if after else []))
    is_list = any(each and each["kind"] == "list" for each in (before, after))
    edits += _branch_edits(branches_of(before) if before else [], branches_of(after) if after else [], is_list)
    return [*edits, *_cell_edits(before.get("table") if before else None, after.get("table") if after else None)]


def _compared(before: Iterable[Aspect], after: Iterable[Aspect], prefix: str = "") -> Iterator[Edit]:
    old, new = ({each.key: each for each in side} for side in (before, after))
    for key, latest in (old | new).items():
        first, second = old.get(key), new.get(key)
        if first is None or second is None:
            if key.endswith(" text"):
                continue  # shown with the key that it belongs to
        elif first.essence == second.essence:
            continue
        effect = MEANING if first and first.effect == MEANING else latest.effect
        yield Edit(prefix + key, first and first.text, second and second.text, effect, latest.is_formula)


def _branch_edits(before: list[Branch], after: list[Branch], is_list: bool) -> Iterator[Edit]:
    """Branches are paired by their conditions, so that one put in between does not seem to change those after it."""
    old, new = ([branch_aspects(branch, is_list) for branch in side] for side in (before, after))
    conditions = (
        [repr([each.essence for each in branch if each.key == ("name" if is_list else "if")]) for branch in side]
        for side in (old, new)
    )
    matcher = SequenceMatcher(None, next(conditions), next(conditions), autojunk=False)
    word = "item" if is_list else "case"
    for _, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        for first, second in zip_longest(range(old_start, old_end), range(new_start, new_end)):
            name = (
                f"old {word} {first + 1}"
                if second is None and new
                else f"{word} {(first if second is None else second) + 1}"
            )
            yield from _compared(
                [] if first is None else old[first], [] if second is None else new[second], f"{name}, "
            )


def _cell_edits(before: Table | None, after: Table | None) -> Iterator[Edit]:
    old, new = _by_keys(before), _by_keys(after)
    for keys, (table, cell) in (old | new).items():
        first, second = (side[keys][1] if keys in side else None for side in (old, new))
        same_value = _value(first) == _value(second)
        if not same_value or (first and second and first.unconfirmed != second.unconfirmed):
            texts = (each and cell_text(each) for each in (first, second))
            yield Edit(
                cell_label(table, cell), next(texts), next(texts), CITATION if same_value else MEANING, False, True
            )
    for first_axis in before["axes"] if before else []:
        for axis in after["axes"] if after else []:
            if axis["by"] == first_axis["by"] and _keys_matter(first_axis, axis):
                yield Edit(f"keys of {axis['by']}", ", ".join(first_axis["keys"]), ", ".join(axis["keys"]), MEANING)


def _keys_matter(before: Axis, after: Axis) -> bool:
    """Apart from their cells: a blank line stops interpolation, and of bands that overlap the first is taken."""
    old, new = ([_key(axis, key) for key in axis["keys"]] for axis in (before, after))
    overlap = any(kind == "overlap" for axis in (before, after) for kind, _, _ in band_findings(axis))
    return old != new and (overlap or after["match"] in ("interpolate", "next-higher"))


def _by_keys(table: Table | None) -> dict[frozenset[Any], tuple[Table, Cell]]:
    """The cells that hold a value, whatever the order of the rows and of the axes."""
    if table is None:
        return {}
    keys = [{key: (axis["by"], axis["match"], _key(axis, key)) for key in axis["keys"]} for axis in table["axes"]]
    return {
        frozenset(known[key] for known, key in zip(keys, cell.keys, strict=True)): (table, cell)
        for cell in cells_of(table)
        if cell.value is not None
    }


def _key(axis: Axis, key: str) -> object:
    return parse_band(key) if axis["match"] == "band" else float(key) if is_number(key) else key


def _value(cell: Cell | None) -> object:
    return cell and cell.value and (float(cell.value) if is_number(cell.value) else cell.value)
