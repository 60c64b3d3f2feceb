"""What a checker needs to recompute the cases that are only tabulated: their factors, and formulas of their own."""

from collections.abc import Hashable, Iterator
from functools import cached_property

from masonrules.sheet.calculation.facts import Fact
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Block, Paragraph, Subheading, Table, Working
from masonrules.sheet.calculation.order import Plan
from masonrules.sheet.notation import Line, words


class Variants:
    """Of the cases that the rules name, such as load combinations, behind some verifications."""

    def __init__(self, plan: Plan, lines: Lines, name: str, verifications: list[Fact]) -> None:
        self.plan, self.lines, self.facts, self.same = plan, lines, plan.facts, plan.same
        self.name, self.items = name, plan.facts.lists[name]
        self._cases = [each for fact in verifications for each in self.same.distinct(fact.name)]
        behind = {fact.name for fact in verifications}
        for fact in reversed(self.facts.by_uid.values()):
            if fact.name in behind:
                behind.update(each.name for each in self._varying(fact))
        self.factors = [found[0] for name, found in self.facts.by_name.items() if name in behind and self._own(found)]
        self.selection = plan.selection.keeping({fact.name for fact in self.factors})

    def _varying(self, fact: Fact) -> list[Fact]:
        return [each for each in self.facts.named_in(fact.formula) if each.is_number and self.same.by_case(each)]

    def _own(self, instances: list[Fact]) -> bool:
        """Whether it is a plain number that differs by this list alone."""
        first = instances[0]
        if [*first.at] != [self.name] or first.kind != "value" or first.unit or first.helper:
            return False
        return not any(map(self._varying, instances))

    def blocks(self) -> Iterator[Block]:
        """They stand above the table of results."""
        if self.facts.compact and self.factors and self._named_for_their_factors():
            yield Paragraph([words("Each is worked as above, with the factors that its name gives."), *self._key()])
        else:
            yield from self._table()
        if formulas := list(self.formulas()):
            yield from formulas
            yield Subheading("Results")

    def formulas(self) -> Iterator[Block]:
        if formulas := list(self._formulas()):
            yield Subheading("Formulas that differ from those worked above")
            yield from formulas

    def _key(self) -> Line:
        """What each factor is that a formula below reads and no worked case shows."""
        read = {each.name for forms in self._differing.values() for each in self._read_by(forms)}
        unseen = read - {fact.name for fact in self.plan.lines}
        return [
            box
            for fact in self.factors
            if fact.name in unseen
            for box in (words(f" {fact.title}: "), self.lines.symbol(fact), words("."))
        ]

    def _read_by(self, forms: dict[Hashable, list[Fact]]) -> list[Fact]:
        return [each for facts in forms.values() for each in self._needs(facts[0])]

    def _named_for_their_factors(self) -> bool:
        """Whether each name spells its factors other than 0 and 1, as "1.2 D + 1.6 L" does. Formulas aside."""
        return all(
            fact.value in (0, 1)
            or self.facts.named_in(fact.formula)
            or f"{fact.value:g}" in self.items.labels[fact.at[self.name]].split()
            for column in self.factors
            for fact in self.facts.by_name[column.name]
        )

    def _table(self) -> Iterator[Block]:
        if self.factors:
            yield Paragraph([words("Each is worked as above, with the factors of its own row.")])
            header = [[words(self.items.noun.capitalize() or self.items.title)]]
            header += ([words(f"{fact.title}, "), self.lines.symbol(fact)] for fact in self.factors)
            rows = [
                [[words(label)], *(self._factor(fact, index) for fact in self.factors)]
                for index, label in self.items.labels.items()
            ]
            yield Table(header, rows, list(range(1, len(header))))

    def _factor(self, column: Fact, index: int) -> Line:
        fact = self.facts.at(column.name, {self.name: index})
        return self.lines.brief(fact, self.selection.content(self.same.one(fact))) if fact else [words("–")]

    @cached_property
    def _differing(self) -> dict[str, dict[Hashable, list[Fact]]]:
        """By rule, each formula that some case uses and the working does not show, with the facts that use it."""
        worked = {form for fact in self.plan.lines if self.same.by_case(fact) for form in self._forms(fact)}
        factors = {fact.name for fact in self.factors}
        printed = {fact.name for fact in self.plan.lines if self.facts.in_columns}
        found: dict[str, dict[Hashable, list[Fact]]] = {}
        for fact in self.plan.behind(self._cases, self._needs):
            if fact.is_number and fact.kind == "value" and fact.name not in factors:
                form = self._forms(fact)[0]
                if form not in worked and (self.name in fact.at or fact.name not in printed):
                    found.setdefault(fact.name, {}).setdefault(form, []).append(fact)
        return found

    def _in_order(self) -> list[str]:
        """Each rule after those that any of its formulas reads, since the first may read fewer than the rest."""
        first = {name: next(iter(forms.values()))[0] for name, forms in self._differing.items()}

        def needs(fact: Fact) -> list[Fact]:
            return [first[each.name] for each in self._read_by(self._differing[fact.name]) if each.name in first]

        return [fact.name for fact in self.plan.behind(first.values(), needs)]

    def _formulas(self) -> Iterator[Working]:
        found = self._differing
        names = [name for name in self.facts.symbols if name in found] if self.facts.in_columns else [*found]
        if self.facts.compact and not self.facts.in_columns:
            names = self._in_order()
        for forms in map(found.__getitem__, names):
            rows = [
                self.lines.general(each[0], self.selection.content(each[0]), self._used(each))
                for each in forms.values()
            ]
            yield Working(next(iter(forms.values()))[0].title, rows)

    def _needs(self, fact: Fact) -> list[Fact]:
        return [each for each in self.selection.content(fact).needs if self.same.by_case(each)]

    def _forms(self, fact: Fact) -> list[Hashable]:
        """Its formula with any cap that governs, and then without."""
        content = self.selection.content(fact)
        if self.facts.in_columns:  # the same case of a rule is one formula, whichever items it reads
            return [(fact.name, content.source.name, len(content.source.conditions), len(fact.conditions))]
        trees = (content.formula, *content.arguments)
        bare = (fact.name, *(tree and self.selection.form(tree) for tree in trees))
        return [(bare, self.selection.form(content.limit)), bare] if content.limit else [bare]

    def _reached(self, fact: Fact) -> set[int | None]:
        """The cases in which its rule was evaluated at all."""
        return {each.at.get(self.name) for each in self.facts.by_name[fact.name]}

    def _used(self, facts: list[Fact]) -> str:
        """Items that go together are listed together, and a list goes unsaid where all its items are meant."""
        if self.facts.in_columns:
            return ""  # they are too many to name, and the label of the case says which
        places = [self.same.where(fact) for fact in facts]
        groups: dict[str, list[int]] = {}
        for place in sorted(places, key=lambda place: [*place.values()]):
            others = self.same.label({name: index for name, index in place.items() if name != self.name})
            groups.setdefault(others, []).extend([place[self.name]] if self.name in place else self.items.labels)
        together: dict[str, list[str]] = {}
        for others, indices in groups.items():
            labels = [self.items.labels[index] for index in dict.fromkeys(indices)]
            every = len(labels) == len(self.items.labels) or (bool(others) and set(indices) == self._reached(facts[0]))
            together.setdefault("" if every else "; ".join(labels), []).append(others)
        said = (": ".join(filter(None, (" and ".join(others), labels))) for labels, others in together.items())
        return ". ".join(filter(None, said))
