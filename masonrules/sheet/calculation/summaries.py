"""The cases of a sheet in columns. They are too many to list, so each item of a list has a row at its worst."""

from collections.abc import Iterator

from masonrules.language import nodes
from masonrules.language.quantities import format_utilisation
from masonrules.sheet.calculation.facts import Fact, Position
from masonrules.sheet.calculation.figures import quantity, unit_text
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Block, Section, Table
from masonrules.sheet.calculation.order import Plan
from masonrules.sheet.calculation.variants import Variants
from masonrules.sheet.notation import Box, Line, words

_MOST_SIZES = 4
_NONE = [words("–")]


class Summaries:
    def __init__(self, plan: Plan, lines: Lines) -> None:
        self.plan, self.lines, self.facts, self.same = plan, lines, plan.facts, plan.same
        by_case = (fact for fact in plan.worst if self.same.by_case(fact))
        self.verifications = [fact for fact in by_case if fact.utilisation is not None or not fact.value]
        varying = {name for fact in self.verifications for name in self._varies_over(fact.name)}
        self.lists = [*dict.fromkeys(name for fact in self.verifications for name in fact.at if name in varying)]

    def _varies_over(self, name: str) -> set[str]:
        return {each for fact in self.same.distinct(name) for each in self.same.where(fact)}

    def sections(self, short: bool) -> Iterator[Section]:
        """By the first list that the rules name, such as load combinations, and then by what is built."""
        named = [name for name in self.lists if self.same.is_named_list(name)]
        others = [name for name in self.lists if name not in named] or named[1:2]
        variants = Variants(self.plan, self.lines, named[0], self.verifications) if named else None
        blocks: list[Block] = []
        if variants:
            blocks.append(self._table(named[:1], [*variants.factors, *self._reported(named[0])], with_sides=False))
        blocks += [self._table(others, self._sizes(others), with_sides=True)] if others else []
        blocks += variants.formulas() if variants and not short else ()
        if blocks:
            yield Section("All cases, each row at its worst", blocks)

    def _reported(self, name: str) -> list[Fact]:
        """The reported texts that go by this list, such as a choice of method: a column for each other item."""
        found = (each for fact in self.plan.reported for each in self.facts.by_name[fact.name] if name in each.at)
        texts = [fact for fact in found if isinstance(fact.value, str)]
        return list({(fact.name, *(n for each, n in fact.at.items() if each != name)): fact for fact in texts}.values())

    def _sizes(self, lists: list[str]) -> list[Fact]:
        """The values that tell these items apart, and are worked for the worst of them alone."""
        worked = (fact for fact in self.plan.lines if fact.is_number and self.same.by_case(fact))
        own = {fact.name: fact for fact in worked if self._varies_over(fact.name) <= set(lists)}
        return list(own.values())[:_MOST_SIZES]

    def _table(self, lists: list[str], values: list[Fact], with_sides: bool) -> Table:
        table = Table([[words(self.facts.lists[name].noun.capitalize())] for name in lists], [])
        table.header += (self._heading(fact, lists) for fact in values)
        table.groups = [("", len(table.header))]
        for fact in self.verifications:
            compared = self._compared(fact) * with_sides
            table.header += (self._heading(each, lists) for each in compared)
            table.header.append([words("Ratio" if with_sides else fact.title)])
            table.groups.append((fact.title, len(compared) + 1))
        table.groups *= with_sides
        instances = (each for fact in self.verifications for each in self.facts.by_name[fact.name])
        for place in sorted({tuple(each.at[n] for n in lists) for each in instances if each.at.keys() >= {*lists}}):
            at = dict(zip(lists, place, strict=True))
            row = [[words(self.facts.lists[name].labels[index])] for name, index in at.items()]
            row += (self._cell(fact, {**fact.at, **at}) for fact in values)
            for fact in self.verifications:
                row += self._worst(fact, at, self._compared(fact) * with_sides)
            table.rows.append(row)
        table.right = list(range(len(lists), len(table.header)))
        return table

    def _compared(self, verification: Fact) -> list[Fact]:
        sides = nodes.sides(verification.formula) if verification.formula else None
        read = self.facts.named_in(*sides[::2]) if sides else []
        return [each for each in read if any(line.name == each.name for line in self.plan.lines)]

    def _heading(self, fact: Fact, lists: list[str]) -> Line:
        if fact.is_number:
            return [self.lines.symbol(fact), *([Box("aside", f" {unit_text(fact.unit)}")] if fact.unit else [])]
        item = self.same.label({name: index for name, index in fact.at.items() if name not in lists})
        return [words(", ".join(filter(None, (fact.title, item))))]

    def _cell(self, column: Fact, at: Position) -> Line:
        fact = self.facts.at(column.name, at)
        if fact is None:
            return _NONE
        return [Box("value", quantity(fact.value, fact.unit, bare=True)) if fact.is_number else words(fact.value)]

    def _worst(self, verification: Fact, at: Position, compared: list[Fact]) -> list[Line]:
        found = (each for each in self.facts.by_name[verification.name] if at.items() <= {**at, **each.at}.items())
        worst = max(found, key=self.plan.severity, default=None)
        if worst is None:
            return [_NONE] * (len(compared) + 1)
        ratio = format_utilisation(worst.utilisation).strip("-")
        said = (ratio or "met") if worst.value else f"{ratio} FAIL".strip()
        marked = not worst.value or self.same.one(worst) in self.plan.verified
        return [*(self._cell(each, worst.at) for each in compared), [Box("strong" if marked else "value", said)]]
