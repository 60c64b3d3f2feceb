"""Which lines a sheet has, under which headings, and in what order."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from masonrules.language import nodes
from masonrules.sheet.calculation.facts import Fact, Position
from masonrules.sheet.calculation.selection import Selection

USUAL_ORDER = ("Geometry", "Materials", "Actions", "Analysis", "Resistance")
_SHARED, _LIMITS, _BREACHES, _OTHERS = "Common values", "Limits", "Outside scope", "Other results"


@dataclass
class Run:
    """Lines in order. With a `case`, they work the verifications of which that is the worst."""

    lines: list[Fact] = field(default_factory=list)
    case: Position | None = None


class Plan:
    """`sections` holds every line, each after those that it needs. `worst` has each verification at its worst case."""

    def __init__(self, selection: Selection, governing: str | None) -> None:
        self.selection, self.same, self.facts = selection, selection.same, selection.facts
        self._governing = governing
        firsts = [found[0] for found in self.facts.by_name.values()]
        limits = [self.same.distinct(fact.name) for fact in firsts if fact.kind == "verification"]
        self.worst = [max(found, key=self.severity) for found in limits]
        self.verified = [fact for found in limits for fact in self._worked(found)]
        scopes = (each for fact in firsts if fact.kind == "scope" for each in self.same.distinct(fact.name))
        self.breaches = [fact for fact in scopes if not fact.value]
        self._essential = set(self.behind([*self.breaches, *self.verified]))
        reported = [fact.name for fact in firsts if any(each.reported for each in self.facts.by_name[fact.name])]
        self.reported = [fact for name in reported for fact in self._to_report(name)]
        self.extras = [fact for fact in self.reported if fact not in self._essential and not self._is_column(fact)]
        held = [self.same.one(fact) for fact in self.facts.by_uid.values() if fact.held]
        self.sections = self._laid_out()
        self.lines = [fact for runs in self.sections.values() for run in runs for fact in run.lines]
        sources = {self.selection.content(fact).source for fact in self.lines}
        self.held_elsewhere = [fact for fact in dict.fromkeys(held) if fact not in sources]

    def _is_column(self, fact: Fact) -> bool:
        """Whether it is a text that a sheet in columns gives beside every case, and so does not work."""
        return self.facts.in_columns and isinstance(fact.value, str) and any(map(self.same.is_named_list, fact.at))

    def severity(self, fact: Fact) -> tuple[bool, float, bool]:
        governs = any(each.id == self._governing for each in self.same.alike(fact))
        ratio = fact.utilisation
        if ratio is None and fact.formula and (sides := nodes.sides(fact.formula)):
            demand, limit = self.facts.evaluate(sides[0]), self.facts.evaluate(sides[2])
            ratio = demand / limit if demand and limit else None
        return not fact.value, ratio or 0.0, governs

    def _worked(self, instances: list[Fact]) -> list[Fact]:
        """Items side by side are all worked. Of cases, the worst is, and so is the worst of each item that fails."""
        if not self.same.by_case(instances[0]):
            return instances
        worst = max(instances, key=self.severity)
        return [fact for fact in self._worst_by_item(instances) if fact is worst or not fact.value]

    def _worst_by_item(self, instances: Iterable[Fact]) -> list[Fact]:
        found: dict[frozenset[tuple[str, int]], list[Fact]] = {}
        for fact in instances:
            found.setdefault(frozenset(self.same.where(fact).items() - self.same.case(fact).items()), []).append(fact)
        return [max(each, key=self.severity) for each in found.values()]

    def _to_report(self, name: str) -> list[Fact]:
        instances = [fact for fact in self.same.distinct(name) if fact.kind == "value"]
        if not instances or not self.same.by_case(instances[0]):
            return instances
        places = [self.same.where(fact).items() for fact in self.verified]
        fitting = [fact for fact in instances if any(self.same.where(fact).items() <= at for at in places)]
        return [fact for fact in instances if fact in self._essential] or (fitting or instances)[:1]

    def _needs(self, fact: Fact) -> list[Fact]:
        return self.selection.content(fact).needs

    def _with_siblings(self, facts: list[Fact]) -> list[Fact]:
        """A plain value that stands for one item stands for the others, though it only routed their working."""
        named = (fact.name for fact in facts if fact.is_number and fact.at and not self.same.by_case(fact))
        others = (each for name in named for each in self.same.distinct(name) if each.kind == "value")
        return [*dict.fromkeys((*facts, *(each for each in others if isinstance(each.formula, nodes.Number))))]

    def behind(self, roots: Iterable[Fact], needs: Callable[[Fact], list[Fact]] | None = None) -> list[Fact]:
        """The roots and all that they need, each after its needs. A chain may be longer than Python's stack."""
        needs = needs or self._needs
        found: list[Fact] = []
        seen: set[Fact] = set()
        stack: list[tuple[Fact | None, Iterator[Fact]]] = [(None, iter(roots))]
        while stack:
            fact, waiting = stack[-1]
            following = next((each for each in waiting if each not in seen), None)
            if following:
                seen.add(following)
                stack.append((following, iter(needs(following))))
            else:
                stack.pop()
                found += [fact] if fact else []
        return found

    def _case_lines(self, verification: Fact) -> list[Fact]:
        return self.behind([verification], lambda fact: [each for each in self._needs(fact) if self.same.by_case(each)])

    def _common_needs(self, verification: Fact) -> list[Fact]:
        """Those of every item and every named case, so that those which are only tabulated can be followed too."""
        others = self.same.distinct(verification.name)
        if not any(map(self.same.is_named_list, verification.at)):
            others = self._worst_by_item(others)
        lines = (line for each in (verification, *others) for line in self._case_lines(each))
        needed = dict.fromkeys(each for line in lines for each in self._needs(line) if not self.same.by_case(each))
        return self._with_siblings([*needed])

    def _laid_out(self) -> dict[str, list[Run]]:
        cases = {fact: self._common_needs(fact) for fact in self.verified if self.same.by_case(fact)}

        def needs(fact: Fact) -> list[Fact]:
            return cases[fact] if fact in cases else self._needs(fact)

        roots = [*self.breaches, *self.verified, *self.extras]
        flow = _side_by_side(self.behind(roots, needs), needs)
        late = [fact for fact in self.extras if any(map(self.same.by_case, self.behind([fact])))]
        early = self.behind([*self.breaches, *self.verified], needs)
        titles = self._titles(flow, needs, set(self.behind(late)) - set(early))
        order = _section_order(flow, needs, titles)
        self._move_down(flow, needs, titles, order)
        sections: dict[str, list[Run]] = {}
        latest: dict[Hashable, Fact] = {}
        for title in order:
            members = [fact for fact in flow if titles[fact] == title]
            runs = [Run([fact for fact in members if fact not in cases])]
            by_case: dict[frozenset[tuple[str, int]], Run] = {}
            for fact in filter(cases.__contains__, members):
                where = self.same.where(fact)
                run = by_case.setdefault(frozenset(where.items()), Run([], where))
                run.lines = [*dict.fromkeys((*run.lines, *self._case_lines(fact)))]
            runs += by_case.values()
            for run in runs:
                run.lines = [fact for fact in run.lines if latest.get(self._slot(fact)) is not fact]
                latest.update((self._slot(fact), fact) for fact in run.lines)
            if runs := [run for run in runs if run.lines]:
                sections[title] = runs
        return sections

    def _slot(self, fact: Fact) -> Hashable:
        """A line stands until another is worked in its slot."""
        items = self.same.where(fact).items() - self.same.case(fact).items()
        return (fact.name, frozenset(items)) if self.facts.in_columns else fact.name

    def _move_down(
        self, flow: list[Fact], needs: Callable[[Fact], list[Fact]], titles: dict[Fact, str], order: list[str]
    ) -> None:
        """A line follows what it needs into a later section. In columns, the other items of its rule go with it."""
        rows: dict[str, list[Fact]] = {}
        for fact in flow if self.facts.in_columns else ():
            rows.setdefault(fact.name, []).append(fact)
        before: dict[Fact, str] = {}
        while before != titles:
            before = dict(titles)
            for fact in flow:
                with_it = (fact, *needs(fact), *rows.get(fact.name, ()))
                titles[fact] = max((titles[each] for each in with_it), key=order.index)

    def _titles(self, flow: list[Fact], needs: Callable[[Fact], list[Fact]], late: set[Fact]) -> dict[Fact, str]:
        """A line whose rule names no section goes with the first that needs it, or with its one verification."""
        titles: dict[Fact, str] = {}
        readers: dict[Fact, list[Fact]] = {fact: [] for fact in flow}
        named = {fact.section for fact in flow}
        early = {fact.section for fact in flow if fact not in late}
        for fact in reversed(flow):
            wanted = [titles[reader] for reader in reversed(readers[fact])]
            others = set(wanted) - {_OTHERS}
            if fact.kind == "scope":
                titles[fact] = _BREACHES
            elif fact in late and (not fact.section or fact.section in early):
                titles[fact] = _OTHERS
            elif fact.section:
                titles[fact] = fact.section
            elif fact.kind == "verification":
                titles[fact] = _LIMITS if fact.utilisation is None else fact.title
            elif named & others:
                titles[fact] = min((title for title in wanted if title in named), key=_usual_place)
            else:
                titles[fact] = _SHARED if len(others) > 1 else others.pop() if others else _OTHERS
            for each in needs(fact):
                readers[each].append(fact)
        return titles


def _usual_place(title: str) -> int:
    usual = (_SHARED, *USUAL_ORDER)
    return usual.index(title) if title in usual else len(usual) + {_LIMITS: 1, _OTHERS: 2, _BREACHES: 3}.get(title, 0)


def _section_order(flow: list[Fact], needs: Callable[[Fact], list[Fact]], titles: dict[Fact, str]) -> list[str]:
    """The usual sections, then those with a ratio to verify, then others. Any of these moves up if it is needed."""
    limits = sorted((fact for fact in flow if fact.kind == "verification"), key=lambda fact: fact.utilisation is None)
    needed: dict[str, set[str]] = {titles[fact]: set() for fact in limits}
    for fact in flow:
        needed.setdefault(titles[fact], set()).update({titles[each] for each in needs(fact)} - {titles[fact]})
    waiting = sorted(needed, key=_usual_place)
    order: list[str] = []
    while waiting:
        first = waiting[0]
        free = (each for each in waiting if each not in USUAL_ORDER and needed[each] <= set(order))
        order.append(next((each for each in free if each in needed[first]), first))
        waiting.remove(order[-1])
    return order


def _side_by_side(flow: list[Fact], needs: Callable[[Fact], list[Fact]]) -> list[Fact]:
    """The same lines, with the items of each rule together wherever their needs allow."""
    by_name: dict[str, list[Fact]] = {}
    for fact in flow:
        by_name.setdefault(fact.name, []).append(fact)
    placed: dict[Fact, None] = {}
    begun: set[str] = set()
    stack = [(fact.name, False) for fact in reversed(flow)]
    while stack:
        name, ready = stack.pop()
        group = sorted(by_name[name], key=lambda fact: [*fact.at.values()])
        if ready:
            placed.update((fact, None) for fact in group if all(each in placed for each in needs(fact)))
        elif name not in begun:
            begun.add(name)
            stack += [(name, True), *reversed([(each.name, False) for fact in group for each in needs(fact)])]
    # Rules that read each other's earlier items cannot be grouped.
    return list(placed) if len(placed) == len(flow) else flow
