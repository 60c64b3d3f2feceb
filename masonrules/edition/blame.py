"""A mistake belongs at the line that made it, which may not be the line where it shows."""

import re
from collections.abc import Iterator

from masonrules.edition.compose import Composition
from masonrules.edition.constants import constants_of, read_as_text
from masonrules.edition.fingerprint import meaning
from masonrules.edition.link import Defined
from masonrules.edition.model import Definition, Edition, formulas_of
from masonrules.edition.reading.located import place_of
from masonrules.errors import Place, Problem
from masonrules.language.nodes import Name, names_in
from masonrules.language.parser import parse

_WORD = re.compile(r"[A-Za-z]\w*")
_NAMING = re.compile(r"'[^']*'|cycle: .*")


class Blame:
    def __init__(self, composition: Composition, defined: Defined) -> None:
        self.composition, self.defined = composition, defined
        self.at = {place: name for name, entry in composition.entries.items() for place in entry.data.places.values()}
        self.at |= {place: name for name, places in defined.places.items() for place in places.values()}
        self._visible: dict[str, dict[str, list[Definition]]] = {}

    def numbers_read_as_text(self, problems: list[Problem]) -> list[Problem]:
        """In place of the complaints of the rules that read them."""
        return [each for problem in problems for each in [*self._texts_behind(problem)] or [problem]]

    def _texts_behind(self, problem: Problem) -> Iterator[Problem]:
        if problem.message.startswith("Wrong kind of value") and problem.place in self.at:
            reader = self.defined.definitions[self.at[problem.place]]
            for each in (reader, *self._upstream(reader, passed_on=True)):
                if each["id"] in self.composition.entries and each["id"] not in self.defined.broken:
                    written = constants_of(each, self.composition.entries[each["id"]].data)
                    yield from filter(None, map(read_as_text, written))

    def on_changes(self, problems: list[Problem], sound: Edition, own: dict[str, str], last: Place) -> list[Problem]:
        """`sound` is the edition without the changes. `own` has the paths of the files that make them, by name."""
        kept, moved = [], dict[tuple[Place, str], list[Problem]]()
        for problem in dict.fromkeys(problems):
            if problem.place.file in (*own.values(), last.file):
                kept.append(problem)
            else:
                moved.setdefault(next(self._causes(problem, sound, own), (last, "This change")), []).append(problem)
        for (place, what), (first, *others) in moved.items():
            more = f", and {len(others)} more" if others else ""
            kept.append(Problem(f"{what} does not fit another line ({first.place}{more}): {first.message}", place))
        return kept

    def _causes(self, problem: Problem, sound: Edition, own: dict[str, str]) -> Iterator[tuple[Place, str]]:
        """The likeliest first."""
        now, entries = self.defined.definitions, self.composition.entries
        named = _WORD.findall(" ".join(_NAMING.findall(problem.message)))
        for name, old in sound["definitions"].items():
            if old["name"] in named and now.get(name, {}).get("name") != old["name"]:
                in_draft = Place(own[old["file"]], 1, 1) if old["file"] in own else None
                place = entries[name].place if name in entries else self.composition.removed.get(name, in_draft)
                if place and place.file in own.values():
                    yield place, f"Taking away '{old['name']}'"
        suspects = [each for each in now.values() if each["name"] in named]
        if reader := now.get(self.at.get(problem.place, "")):
            near = self._upstream(reader, passed_on=True)
            suspects = [*(each for each in near if each in suspects), reader, *suspects, *near]
            if not problem.message.startswith("Unknown name"):
                suspects += self._upstream(reader, passed_on=False)
        for name, check in self.composition.checks.items() if problem.message.startswith("Unknown name") else ():
            uses, before = check.data.get("uses", []), sound["checks"].get(name)
            if not (before and before["uses"] == uses) and reader and reader["id"].partition(".")[0] in uses:
                yield place_of(check.data, "uses"), f"The `uses` of '{name}'"
        for each in suspects:
            place, was = self.defined.places[each["id"]][""], sound["definitions"].get(each["id"])
            if place.file in own.values() and (not was or "kind" not in each or meaning(was) != meaning(each)):
                yield place, f"{'The change to' if was else 'The new'} '{each['name']}'"

    def _upstream(self, reader: Definition, passed_on: bool) -> list[Definition]:
        """What it reads, the nearest first. With `passed_on`, further only through rules that give a name unchanged."""
        visible = self._visible_from(reader["id"].partition(".")[0])
        found, seen = [reader], set()
        for definition in found:
            for _, text in () if definition["id"] in self.defined.broken else formulas_of(definition):
                if definition is reader or not passed_on or isinstance(parse(text), Name):
                    fresh = [name for name in names_in(parse(text)) if name not in seen]
                    seen.update(fresh)
                    found += [each for name in fresh for each in visible.get(name, ())]
        return found[1:]

    def _visible_from(self, scope: str) -> dict[str, list[Definition]]:
        if scope not in self._visible:
            visible = self._visible[scope] = {}
            checks = (check.data.get("uses", []) for check in self.composition.checks.values())
            for each in self.defined.of_scopes(used for uses in checks if scope in uses for used in uses):
                visible.setdefault(each["name"], []).append(each)
        return self._visible[scope]
