"""Which facts are the same for every item of a list, so that a sheet need give them once."""

import math
from collections.abc import Hashable

from masonrules.language import nodes
from masonrules.language.nodes import Expr
from masonrules.sheet.calculation.facts import Fact, Facts, Position

_MOST_SIDE_BY_SIDE = 3


class Sameness:
    """A few items that the engineer lists stand side by side. The items of any other list are *cases*."""

    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self._numbers: dict[Hashable, int] = {}
        self._signatures: dict[Fact, int] = {}
        self._groups: dict[tuple[str, tuple[str, ...]], dict[tuple[int, ...], bool]] = {}
        self._where: dict[Fact, Position] = {}
        self._alike: dict[Fact, list[Fact]] = {}
        self._by_case: set[str] = set()
        for fact in facts.by_uid.values():  # each comes after those that it needs, so nothing recurses deeply
            self._signature(fact)
        for name, instances in facts.by_name.items():
            merged: dict[Hashable, list[Fact]] = {}
            for fact in instances:
                self._where[fact] = self._kept(fact)
                self._alike[fact] = merged.setdefault(tuple(self._where[fact].items()), [])
                self._alike[fact].append(fact)
                if self.case(fact):
                    self._by_case.add(name)

    def is_case_list(self, name: str) -> bool:
        found = self.facts.lists[name]
        return not found.given or (len(found.labels) > _MOST_SIDE_BY_SIDE and not self.facts.in_columns)

    def is_named_list(self, name: str) -> bool:
        """Whether the rules name its items, as they do load combinations."""
        found = self.facts.lists[name]
        return not found.given and not all(map(str.isdigit, found.labels.values()))

    def where(self, fact: Fact) -> Position:
        """Its position in the lists on whose item it depends."""
        return self._where[fact]

    def case(self, fact: Fact) -> Position:
        return {name: index for name, index in self.where(fact).items() if self.is_case_list(name)}

    def by_case(self, fact: Fact) -> bool:
        """Whether its rule differs from case to case, if only for another item."""
        return fact.name in self._by_case

    def alike(self, fact: Fact) -> list[Fact]:
        return self._alike[fact]

    def one(self, fact: Fact) -> Fact:
        """The fact that stands for all that are like it."""
        return self.alike(fact)[0]

    def distinct(self, name: str) -> list[Fact]:
        return sorted(dict.fromkeys(map(self.one, self.facts.by_name[name])), key=lambda fact: [*fact.at.values()])

    def label(self, position: Position) -> str:
        """What the engineer named comes first, as in "inner, wind leading"."""
        lists, found = self.facts.lists, []
        for name in sorted(position, key=lambda name: not lists[name].given):
            text = lists[name].labels[position[name]]
            found.append(f"{lists[name].noun or 'no.'} {text}" if text.isdigit() else text)
        return ", ".join(filter(None, found))

    def _kept(self, fact: Fact) -> Position:
        kept = fact.at
        for name in sorted(fact.at, key=self.is_case_list, reverse=True):
            fewer = {each: index for each, index in kept.items() if each != name}
            if self._is_uniform(fact, fewer) or self._is_incidental(fact, name):
                kept = fewer
        return kept

    def _is_incidental(self, fact: Fact, name: str) -> bool:
        """Whether one numbered item was picked only to reach a named case, whose working owes nothing to it."""
        if name not in fact.at:
            return True
        others = {each: index for each, index in fact.at.items() if each != name}
        if self.facts.lists[name].given or self.is_named_list(name) or not any(map(self.is_named_list, others)):
            return False
        if sum(others.items() <= each.at.items() for each in self.facts.by_name[fact.name]) > 1:
            return False
        read = self.facts.named_in(fact.formula, fact.cap and fact.cap.limit, *fact.arguments, *fact.conditions)
        return bool(read) and all(self._is_incidental(each, name) for each in read)

    def _is_uniform(self, fact: Fact, position: Position) -> bool:
        """Whether its rule has the same working for every item of the lists that the position leaves open."""
        key = (fact.name, tuple(position))
        if key not in self._groups:
            needed = [name for name in fact.at if name not in position and not self._may_be_short(name)]
            groups: dict[tuple[int, ...], dict[tuple[int, ...], set[int]]] = {}
            for each in self.facts.by_name[fact.name]:
                group = groups.setdefault(tuple(each.at[name] for name in position), {})
                group.setdefault(tuple(each.at[name] for name in needed), set()).add(self._signature(each))
            whole = math.prod(len(self.facts.lists[name].labels) for name in needed)
            self._groups[key] = {
                at: len(found) == whole and len(set().union(*found.values())) == 1 for at, found in groups.items()
            }
        return self._groups[key][tuple(position.values())]

    def _may_be_short(self, name: str) -> bool:
        """Whether some columns may lack the last items of a list that is counted, as one storey has fewer piers."""
        return self.facts.in_columns and self.is_case_list(name) and not self.is_named_list(name)

    def _signature(self, fact: Fact) -> int:
        """Equal for two facts whose value, formula and numbers are the same."""
        if fact not in self._signatures:
            said: Hashable = (fact.name, fact.value)
            if fact.is_number or fact.kind != "value":
                trees = (fact.formula, fact.cap and fact.cap.limit, *fact.arguments)
                said = (said, fact.label, fact.clause, *(self._shape(tree) for tree in trees if tree))
            self._signatures[fact] = self._numbers.setdefault(said, len(self._numbers))
        return self._signatures[fact]

    def _shape(self, tree: Expr) -> Hashable:
        if isinstance(tree, nodes.Name):
            return self._signature(self.facts[tree]) if tree.name in self.facts.by_uid else None
        return (tree.op, *map(self._shape, tree.args)) if isinstance(tree, nodes.Operation) else tree
