"""The findings that need the lines as they were written, or the edition that a layer or a draft changes."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from masonrules.edition.compose import Composition, compose, read_code_file, validated_rule_file
from masonrules.edition.fingerprint import meaning
from masonrules.edition.library import Library
from masonrules.edition.model import VALUE_KINDS, Definition
from masonrules.edition.reading.located import Map, place_of
from masonrules.errors import Place, suggest
from masonrules.jobs.code import Code
from masonrules.workbench.baseline import Baseline, baselines
from masonrules.workbench.lint.documents import documents_in, near_misses
from masonrules.workbench.lint.finding import Finding
from masonrules.workbench.lint.limits import Limit, cut_loose, written_twice
from masonrules.workbench.lint.slips import constant_findings, size_findings
from masonrules.workbench.lint.tables import table_findings
from masonrules.workbench.stopped import Stopped, read_by_condition, stopped


class Proofreader:
    """Of one edition. `searched` holds what other editions have shown already."""

    def __init__(self, code: Code, library: Library, searched: set[tuple[Any, ...]]) -> None:
        self.code, self.library, self.searched = code, library, searched
        self.composition = compose(code.id, library)
        self.definitions = {
            name: each for name, each in code.edition["definitions"].items() if name in self.composition.entries
        }

    def findings(self) -> Iterator[Finding]:
        found = baselines(self.code, self.library)
        yield from (*self._slips(), *self._limits(), *self._documents(found), *self._unknown_withdrawals(found))
        for baseline in found:
            yield from self._sizes(baseline, compose(baseline.code.id, baseline.library))
            yield from (*self._kinds(baseline), *self._cut_loose(baseline), *self._stopped(baseline))

    def _data(self, definition: Definition) -> Map:
        return self.composition.entries[definition["id"]].data

    def _file(self, name: str) -> Map:
        path = self.code.edition["files"][name]["path"]
        return validated_rule_file(self.library.read(Path(path)), path)[0]

    def _slips(self) -> Iterator[Finding]:
        for name, definition in self.definitions.items():
            entry = self.composition.entries[name]
            if definition["kind"] in VALUE_KINDS and (entry.place, name) not in self.searched:
                self.searched.add((entry.place, name))
                yield from constant_findings(definition, entry.data)
                yield from table_findings(definition, entry.data) if "table" in definition else ()

    def _place(self, limit: Limit) -> Place:
        data, definition = self._data(limit.rule.definition), limit.rule.definition
        if limit.path[0] in ("cases", "items"):
            return place_of(data[limit.path[0]], limit.path[1])
        return place_of(data, limit.path[0] if limit.path[0] in data else definition["kind"])

    def _limits(self) -> Iterator[Finding]:
        """At the later of the two rules, so that a layer's number is not blamed on the file below it."""
        for check in self.code.checks:
            for limit, other in written_twice(self.code.program(check)):
                ranks = (self._rank(each)[:2] for each in (limit, other))
                is_own_check = self.composition.checks[check].layer == self.code.id
                if not is_own_check and max(ranks) < (False, len(self.code.chain) - 1):
                    continue  # a matter for the layer below
                first, second = sorted((limit, other), key=self._rank)
                if other.name and self._rank(limit)[:2] == self._rank(other)[:2]:
                    first, second = other, limit
                fix = f"Write {other.name} in both." if other.name else "Give it a name, and use that in both."
                text = (first if second.name else second).text
                said = f"The limit {text} is written both here and in '{first.rule.name}' ({self._place(first)})."
                yield Finding(self._place(second), "warning", "limit", f"{said} An amendment could miss one. {fix}")

    def _rank(self, limit: Limit) -> tuple[bool, int, bool, Place, str]:
        place, layer = self._place(limit), limit.rule.definition["layer"]
        return (
            self.library.in_draft(place.file),
            self.code.chain.index(layer),
            not limit.in_a_case,
            place,
            limit.rule.name,
        )

    def _documents(self, found: list[Baseline]) -> Iterator[Finding]:
        files, path = self.code.edition["files"], Path(self.code.edition["layers"][-1]["path"])
        own = found[0].files if found else files.keys()
        cited = [each for name in files if name in own for each in documents_in(self._file(name))]
        cited += documents_in(read_code_file(path, self.library))
        earlier = found[0].code.edition if found else None
        known = [*earlier["files"].values(), *earlier["definitions"].values()] if earlier else []
        return near_misses(cited, (each["document"] for each in known if "document" in each))

    def _changed(self, baseline: Baseline) -> Iterator[tuple[Definition, Definition]]:
        for name, definition in self.definitions.items():
            old = baseline.code.edition["definitions"].get(name)
            if old and definition["file"] in baseline.files and meaning(old) != meaning(definition):
                yield old, definition

    def _sizes(self, baseline: Baseline, earlier: Composition) -> Iterator[Finding]:
        for old, definition in self._changed(baseline):
            if definition["kind"] not in ("shape", "list") and old["id"] in earlier.entries:
                was = old, earlier.entries[old["id"]].data
                yield from size_findings(definition, self._data(definition), was, (baseline, self.code))

    def _kinds(self, baseline: Baseline) -> Iterator[Finding]:
        """A number that became a text, where no formula reads it and so the edition loads."""
        old, new = (
            {node["id"]: node["sort"] for check in code.edition["checks"].values() for node in check["nodes"].values()}
            for code in (baseline.code, self.code)
        )
        for _, definition in self._changed(baseline):
            name, data = definition["id"], self._data(definition)
            became_text = (old.get(name), new.get(name)) == ("number", "text") and "value" in data
            if became_text and not any(constant_findings(definition, data)):
                message = f"'{definition['name']}' was a number, and this is read as text. A name needs `formula`."
                yield Finding(place_of(data, "value"), "warning", "number", message)

    def _cut_loose(self, baseline: Baseline) -> Iterator[Finding]:
        found: dict[tuple[Place, str, str], set[str]] = {}
        for check in self.code.checks.keys() & baseline.code.checks:
            for limit, named, readers in cut_loose(baseline.code.program(check), self.code.program(check)):
                said = f"{limit.text} takes the place of '{named['name']}' ({named['formula']}) here alone"
                found.setdefault((self._place(limit), said, named["id"]), set()).update(readers)
        for (place, said, name), others in found.items():
            message = f"{said}. These still go by it: {', '.join(sorted(others))}. To move the limit, replace '{name}'."
            yield Finding(place, "warning", "limit", message)

    def _stopped(self, baseline: Baseline) -> Iterator[Finding]:
        by_cause: dict[tuple[Place, str], list[Stopped]] = {}
        changed = {definition["id"] for _, definition in self._changed(baseline)}
        for each in (each for each in stopped(baseline.code, self.code) if not each.reason):
            read = read_by_condition(each.definition["name"], self.code.program(each.checks[0]))
            name = next((other["id"] for other in read if other["id"] in changed), "")
            place = self.composition.entries[name].place if name else self._taken_away(each, baseline)
            by_cause.setdefault((place, name or each.definition["id"]), []).append(each)
        for (place, name), (first, *others) in by_cause.items():
            names = dict.fromkeys(each.definition["name"] for each in others if each.definition != first.definition)
            more = f" Others stop too: {', '.join(names)}." if names else f" So do {len(others)} more." * bool(others)
            fix = f"If that is meant, add `withdrawn: {{{name}: REASON}}` at the top of a file of this layer."
            yield Finding(place, "warning", "stopped", f"{first}{more} {fix}")

    def _taken_away(self, lost: Stopped, baseline: Baseline) -> Place:
        name, entries, files = lost.definition["id"], self.composition.entries, self.code.edition["files"]
        if name in self.composition.removed:
            return self.composition.removed[name]
        check = self.composition.checks[lost.checks[0]]
        if name in entries and check.file in baseline.files:
            return place_of(check.data, "uses")
        in_own_file = lost.definition["file"] in baseline.files
        return Place(
            files[lost.definition["file"]]["path"] if in_own_file else self.code.edition["layers"][-1]["path"], 1, 1
        )

    def _unknown_withdrawals(self, found: list[Baseline]) -> Iterator[Finding]:
        known = {name for each in (self.code, *(each.code for each in found)) for name in each.edition["definitions"]}
        for name, file in self.code.edition["files"].items():
            if file["layer"] == self.code.id and len(self.code.chain) > 1:
                written = self._file(name).get("withdrawn", {})
                for key, name in zip(written, file["withdrawn"], strict=False):
                    if name not in known:
                        message = f"There is no '{name}' to withdraw.{suggest(name, known)}"
                        yield Finding(place_of(written, key), "warning", "stopped", message)
