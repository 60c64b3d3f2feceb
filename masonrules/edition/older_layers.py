"""A check as it must be seen for a user's layer to keep its meaning, where the shipped rules have grown beneath it."""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import replace

import networkx as nx

from masonrules.edition.adapt import rewrite_formulas, rewrite_messages
from masonrules.edition.compose import Composition, Entry
from masonrules.edition.first_release import FirstRelease, is_shipped
from masonrules.edition.link import Defined, Linker
from masonrules.edition.model import LIMIT_KINDS, Definition
from masonrules.errors import Problem
from masonrules.language import nodes
from masonrules.language.rewriting import Rewriting


class Accommodation:
    """The check is linked with `uses` and `defined`. `changed` holds the ids that differ from the edition's."""

    def __init__(self, check: Entry, defined: Defined, composition: Composition) -> None:
        self.uses: list[str] = check.data["uses"]
        self.defined = defined
        self.changed: set[str] = set()
        self.cautions: list[Problem] = []
        self._is_own_check = False
        self._own_layers = {layer["id"] for layer in composition.layers if not is_shipped(layer["id"])}
        if not self._own_layers or len(self._own_layers) == len(composition.layers):
            return
        self._own_files = {file["path"] for file in composition.files.values() if file["layer"] in self._own_layers}
        self._then = FirstRelease(layer["id"] for layer in composition.layers)
        self.defined = replace(defined, definitions=dict(defined.definitions))
        self._is_own_check = is_own = check.data.places["uses"].file in self._own_files
        self._scopes_then = self.uses if is_own else self._then.uses.get(check.key, [[]])[-1]
        if is_own:
            self._gain_scopes(composition.shipped_uses)
        for scopes in (self.uses, *(each["scopes"] for each in check.data.get("adapts", []))):
            # A program may read a user's name from an older check, but not from a new one.
            self._part_names(scopes, own_yields=not self._scopes_then)
        if is_own and not self._names_a_newer_scope():
            self._spare_newer_limits(check)

    def must_be_sound(self, unused_id: str) -> bool:
        """An unused shipped rule may need a name that a user's check never had to define."""
        return not self._is_own_check or self.defined.definitions[unused_id]["layer"] in self._own_layers

    def _is_own(self, definition: Definition) -> bool:
        """A user's from the start, and no replacement of a shipped one."""
        layers = [each["layer"] for each in definition.get("history", [])] + [definition.get("layer", "")]
        return layers[0] in self._own_layers

    def _is_newer(self, definition: Definition, asked: str = "") -> bool:
        scope = definition["id"].partition(".")[0]
        known = f"{scope}.{asked}" in self._then.asked if asked else definition["id"] in self._then.ids
        return not self._is_own(definition) and not (known and scope in self._scopes_then)

    def _gain_scopes(self, today: Mapping[str, list[str]]) -> None:
        """A check that has all the scopes that a shipped one had takes those that it has gained, guards among them."""
        for name, versions in self._then.uses.items():
            if any({*scopes} <= {*self._scopes_then} for scopes in versions):
                gained = [each for each in today.get(name, ()) if each not in (*versions[-1], *self.uses)]
                self.uses = [*self.uses, *(each for each in gained if each in self.defined.by_scope)]

    def _sound(self, scopes: list[str]) -> list[Definition]:
        return [each for each in self.defined.of_scopes(scopes) if each["id"] not in self.defined.broken]

    def _clashes(self, visible: list[Definition]) -> Iterator[tuple[Definition, Definition, bool]]:
        """A user's definition, the newer one, and whether they share the input name or else the name in formulas."""
        own = [each for each in visible if self._is_own(each)]
        named, asked = {each["name"]: each for each in own}, {_asked(each): each for each in own if _asked(each)}
        for each in visible:
            if each["name"] in named and self._is_newer(each):
                yield named[each["name"]], each, False
            if _asked(each) in asked and self._is_newer(each, _asked(each)):
                yield asked[_asked(each)], each, True

    def _part_names(self, scopes: list[str], own_yields: bool) -> None:
        visible = self._sound(scopes)
        taken = {name for each in self.defined.of_scopes(scopes) for name in (each["name"], _asked(each))}
        renamed: dict[str, str] = {}
        for own, newer, by_input in list(self._clashes(visible)):
            name = _asked(own) if by_input else own["name"]
            other = next(f"{name}_{n}" for n in range(2, len(taken) + 3) if f"{name}_{n}" not in taken)
            yielding = self._copy(own if own_yields else newer)
            if not by_input:
                yielding["name"] = renamed[name] = other
            elif "asked" in yielding:
                yielding["asked"]["name"] = other
            place, whose = self.defined.places[own["id"]][""], "the first" if own_yields else "the second"
            message = (
                f"'{name}' in {own['file']} does not replace the newer '{name}' in {newer['file']}, and {whose} goes "
                f"by '{other}' here. Choose another name, or replace '{newer['id'].partition(' ')[0]}' with "
                "`replaces: true`."
            )
            self.cautions.append(Problem(message, place))
        for each in visible if renamed else ():
            self._rename_within(self.defined.definitions[each["id"]], renamed, own_yields)

    def _rename_within(self, original: Definition, renamed: Mapping[str, str], in_own_text: bool) -> None:
        """A name means what it meant to whoever wrote the formula, and a replacement can hold formulas of both."""
        found, places = copy.deepcopy(original), self.defined.places[original["id"]]
        rewrite = Rewriting(
            {name: nodes.Name(new) for name, new in renamed.items()},
            {name: nodes.IsGiven(new) for name, new in renamed.items()},
        )
        rewrite_formulas(
            found, rewrite, lambda text: (places.get(text, places[""]).file in self._own_files) == in_own_text
        )
        if self._is_own(found) == in_own_text:
            rewrite_messages(found, lambda shown: rewrite(nodes.Name(shown)))
            if "list" in found:
                found["list"] = renamed.get(found["list"], found["list"])
            if per := found.get("asked", {}).get("per"):
                found["asked"]["per"] = renamed.get(per, per)
        if found != original:
            self._put(found)

    def _names_a_newer_scope(self) -> bool:
        """Then the check is new itself, and what it lacks is a mistake."""
        then = {name.partition(".")[0] for name in self._then.ids}
        return not all(map(self._is_own, self._sound([each for each in self._scopes_then if each not in then])))

    def _spare_newer_limits(self, check: Entry) -> None:
        """A limit that needs a name which an older check never had to define is stated as not checked."""
        linker = Linker(self.defined, self.uses)
        linker.reach(linker.goals)
        for name in linker.goals if linker.unusable else ():
            goal = linker.names[name]
            if self._is_newer(goal) and linker.unusable & {name, *nx.descendants(linker.graph, name)}:
                spared = self._copy(goal)
                if goal["kind"] in LIMIT_KINDS:
                    spared["kind"] = "not_checked"
                    spared["message"] = f"{goal['title']}: this check lacks a name that '{goal['id']}' needs."
                    message = f"The check '{check.key}' cannot run '{goal['id']}'. Define the names that it reads."
                    self.cautions.append(Problem(message, check.place))
                    spared["when"] = spared["formula"] = "true"
                spared["report"] = False

    def _copy(self, original: Definition) -> Definition:
        return self._put(copy.deepcopy(self.defined.definitions[original["id"]]))

    def _put(self, definition: Definition) -> Definition:
        self.changed.add(definition["id"])
        self.defined.definitions[definition["id"]] = definition
        return definition


def _asked(definition: Definition) -> str:
    return definition.get("asked", {}).get("name", definition["name"] if definition.get("kind") == "list" else "")
