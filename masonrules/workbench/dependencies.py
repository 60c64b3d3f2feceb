"""What needs what, within one check. Nothing here recurses, so a chain can be of any length."""

from collections.abc import Iterable, Mapping

from masonrules.edition.model import Definition, definitions_in, formulas_of
from masonrules.errors import InputError, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.language.nodes import IsGiven, walk
from masonrules.language.parser import parse

Edges = dict[str, list[str]]


class Dependencies:
    """Of the calculation, by formula name. What only the sketch needs is left out."""

    def __init__(self, code: Code, check: str) -> None:
        self.check = code.program(check).check
        nodes = self.check["nodes"]
        defined = definitions_in(self.check, code.edition["definitions"])
        needs = {name: [*dict.fromkeys([*nodes[name]["needs"], *probed_by(defined[name])])] for name in nodes}
        calculated = reach(needs, self.check["goals"])
        self.definitions = {name: definition for name, definition in defined.items() if name in calculated}
        self.names = {definition["id"]: name for name, definition in reversed(self.definitions.items())}
        self.needs: Edges = {name: needs[name] for name in self.definitions}
        self.needed_by: Edges = {name: [] for name in self.definitions}
        for name, needed in self.needs.items():
            for other in needed:
                self.needed_by[other].append(name)

    def limits_after(self, name: str) -> list[str]:
        """The verifications and limits of scope that a rule feeds, itself included."""
        fed = reach(self.needed_by, [name])
        return sorted(other for other in fed if self.definitions[other]["kind"] in ("verify", "valid_if"))


def of_every_check(code: Code) -> dict[str, Dependencies]:
    return {check: Dependencies(code, check) for check in code.checks}


def reach(edges: Mapping[str, Iterable[str]], roots: Iterable[str]) -> set[str]:
    found = set(roots)
    waiting = list(found)
    while waiting:
        fresh = set(edges[waiting.pop()]) - found
        found |= fresh
        waiting += fresh
    return found


def find_definitions(definitions: Iterable[Definition], wanted: str, where: str) -> list[Definition]:
    """By `scope.name`, by the name in formulas or in design files, or else by the symbol on the sheet."""
    named: dict[str, dict[str, Definition]] = {}
    by_symbol = []
    for each in definitions:
        scope, _, key = each["id"].partition(".")
        for name in (key, each["name"], each.get("asked", {}).get("name", key)):
            for spelling in (name, f"{scope}.{name}"):
                named.setdefault(spelling, {})[each["id"]] = each
        by_symbol += [each] * (each.get("symbol") == wanted)
    if found := list(named.get(wanted, {}).values()) or by_symbol:
        return found
    known = [name for name in named if ("." in name) == ("." in wanted)]
    raise InputError(f"{where} has no rule or input {quoted(wanted)}.{suggest(wanted, known)}")


def probed_by(definition: Definition) -> list[str]:
    """The names that it asks about with given(), and whose values it does not need."""
    trees = (parse(text) for _, text in formulas_of(definition) if "given(" in text)
    return [node.name for tree in trees for node in walk(tree) if isinstance(node, IsGiven)]
