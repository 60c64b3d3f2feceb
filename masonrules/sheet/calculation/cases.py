"""The table of every case of a list, such as the load combinations, of which only the worst is worked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from masonrules.language import nodes
from masonrules.language.nodes import Expr
from masonrules.language.quantities import format_utilisation
from masonrules.sheet.calculation.facts import Fact, Position
from masonrules.sheet.calculation.figures import quantity, unit_text
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Block, Paragraph, Section, Table
from masonrules.sheet.calculation.order import Plan
from masonrules.sheet.calculation.variants import Variants
from masonrules.sheet.notation import Box, Line, words

_MOST_COLUMNS, _MOST_COMPACT_COLUMNS = 10, 12
_MOST_COMPACT_CASES = 12  # of more than these, a compact sheet gives a row only to those that matter
_NEAR_FAILING = 0.9
_NONE = [words("–")]
_ABRIDGED = (
    "Listed are those worked above, failing, or at {near} or more. "
    "The full record works all {count}, each by its own formulas."
)


@dataclass
class _Group:
    """Columns that belong together: those of one verification, or else values that a fold reads."""

    verification: Fact | None
    columns: list[Fact] = field(default_factory=list)
    behind: list[Fact] = field(default_factory=list)  # further columns, should there be room
    added: list[Fact] = field(default_factory=list)  # those of them for which there is
    worst_of: list[str] = field(default_factory=list)  # the lists of which a row shows only the worst item

    @property
    def width(self) -> int:
        return len(self.worst_of) + len(self.columns) + len(self.added) + bool(self.verification)


class CaseTables:
    def __init__(self, plan: Plan, lines: Lines) -> None:
        self.plan, self.lines = plan, lines
        self.facts, self.same = plan.facts, plan.same
        self._printed = {fact.name for fact in plan.lines}
        self._groups: dict[tuple[str, ...], list[_Group]] = {}
        for worst in sorted(plan.worst, key=lambda fact: fact.utilisation is None):
            if self.same.by_case(worst) and not (self.facts.compact and worst.value and worst.utilisation is None):
                lists = self._lists(self.same.distinct(worst.name))
                self._groups.setdefault(lists, []).append(self._verified(worst))
        read = (each for fact in plan.lines for each in plan.selection.content(fact).tabulated)
        for fact in (*read, *plan.reported):
            if self.same.by_case(fact) and fact.kind != "input":
                self._add_value(fact)

    def sections(self, short: bool) -> Iterator[Section]:
        for lists, groups in self._groups.items():
            title = " and ".join(self.facts.lists[name].title.lower() for name in lists)
            blocks: list[Block] = []
            verifications = [group.verification for group in groups if group.verification]
            folded: set[int] = set()
            count, named = len(self.facts.lists[lists[0]].labels), self.same.is_named_list(lists[0])
            if named and self.facts.compact and verifications and count > _MOST_COMPACT_CASES:
                folded = self._minor_cases(lists[0])
                groups[:] = [group for group in groups if not self._adds_nothing(group)]
                blocks.append(Paragraph([words(_ABRIDGED.format(near=_NEAR_FAILING, count=count))]))
            elif named and not short:
                blocks += Variants(self.plan, self.lines, lists[0], verifications).blocks()
            for group in groups:
                varying = self._case_lists(group.verification) if group.verification else ()
                group.worst_of = [name for name in varying if name not in lists]
            most = _MOST_COMPACT_COLUMNS if self.facts.compact else _MOST_COLUMNS
            blocks += (self._table(lists, part, folded) for part in _fitted(groups, most))
            yield Section(f"All {title}", blocks)

    def _adds_nothing(self, group: _Group) -> bool:
        """Whether it arises in one case only, which is worked above and does not fail."""
        facts = [group.verification] if group.verification else group.columns
        found = [self.facts.by_name[fact.name] for fact in facts]
        return all(
            not rest and only in self.plan.lines and (only.is_number or bool(only.value)) for only, *rest in found
        )

    def _minor_cases(self, name: str) -> set[int]:
        """Those that are not worked, and pass everything with room to spare."""
        verified = (each for worst in self.plan.worst for each in self.facts.by_name[worst.name])
        close = (fact for fact in verified if not fact.value or (fact.utilisation or 0) >= _NEAR_FAILING)
        kept = {self.same.where(fact).get(name) for fact in (*self.plan.lines, *self.plan.verified, *close)}
        minor = {index for index in self.facts.lists[name].labels if index not in kept}
        return minor if len(minor) > 1 else set()

    def _case_lists(self, fact: Fact) -> tuple[str, ...]:
        varying = {name for each in self.same.distinct(fact.name) for name in self.same.case(each)}
        return tuple(name for name in fact.at if name in varying)

    def _lists(self, instances: list[Fact]) -> tuple[str, ...]:
        """A row shows the worst item of any list after the first, unless that would hide a failure."""
        lists = self._case_lists(instances[0])
        rows = [
            frozenset(pair for pair in self.same.where(fact).items() if pair[0] not in lists[1:])
            for fact in instances
            if not fact.value
        ]
        return lists[:1] if len(set(rows)) == len(rows) else lists

    def _varying(self, *trees: Expr | None) -> list[Fact]:
        """Those of the values read that differ from case to case."""
        return [fact for fact in self.facts.named_in(*trees) if fact.is_number and self.same.by_case(fact)]

    def _behind(self, columns: Iterable[Fact]) -> list[Fact]:
        """The varying values that lead to them, nearest first, among those that the sheet works out."""
        found = list(columns)
        start = len(found)
        for fact in found:
            names = {each.name for each in found}
            found += [each for each in self._varying(fact.formula) if each.name not in names]
        return [fact for fact in found[start:] if fact.name in self._printed]

    def _verified(self, fact: Fact) -> _Group:
        compared = nodes.sides(fact.formula) if fact.formula else None
        columns = self._varying(*(compared[::2] if compared else [fact.formula]))
        columns = [each for each in columns if each.kind == "input" or each.name in self._printed]
        behind = [] if fact.utilisation is None else self._behind(columns[-1:])
        # What the limit is made of, then the sizes behind that, say most about why one case is worse than another.
        return _Group(fact, columns, [*behind[:1], *(each for each in behind[1:] if each.unit)][:2])

    def _add_value(self, fact: Fact) -> None:
        lists = self._case_lists(fact)
        groups = self._groups.setdefault(lists, [])
        shown = (each for found in self._groups.values() for group in found for each in group.columns)
        if all(each.name != fact.name for each in shown):
            if not groups or groups[-1].verification:
                groups.append(_Group(None))
            groups[-1].columns.append(fact)
            groups[-1].behind += self._behind([fact]) if fact.is_number and not self.facts.compact else []
        elif not groups:
            del self._groups[lists]

    def _table(self, lists: tuple[str, ...], groups: list[_Group], folded: set[int]) -> Table:
        rank = {fact.name: index for index, fact in reversed([*enumerate(self.plan.lines)])}
        for group in groups:
            group.columns[:0] = sorted(group.added, key=lambda fact: rank[fact.name])
            group.added = []
        keys = [fact for group in groups for fact in ([group.verification] if group.verification else group.columns)]
        instances = [each for fact in keys for each in self.facts.by_name[fact.name]]
        used = dict.fromkeys(name for fact in instances for name in self.same.where(fact))
        across = [*(name for name in used if not self.same.is_case_list(name)), *lists]
        places = {tuple(fact.at.get(name, -1) for name in across) for fact in instances}
        table = Table([*map(self._noun, across)], [])
        table.groups = [("", len(across))]
        for group in groups:
            table.header += [*map(self._noun, group.worst_of), *map(self._heading, group.columns)]
            if group.verification:
                table.header.append([words("Limit" if group.verification.utilisation is None else "Ratio")])
            table.groups.append((self._title(group), group.width))
        others = {place[across.index(lists[0])] for place in places} & folded
        for place in sorted(place for place in places if place[across.index(lists[0])] not in others):
            at = {name: index for name, index in zip(across, place, strict=True) if index >= 0}
            labels = [[words(self.facts.lists[name].labels[at[name]])] if name in at else [] for name in across]
            table.rows.append([*labels, *(cell for group in groups for cell in self._cells(group, at))])
        if others:
            said = [words(f"Greatest of the other {len(others)}")]
            labels = [said if name == lists[0] else [] for name in across]
            table.rows.append([*labels, *(cell for each in groups for cell in self._greatest(each, lists[0], others))])
        table.right = list(range(len(across), len(table.header)))
        table.groups = table.groups if any(title for title, _ in table.groups) else []
        return table

    def _greatest(self, group: _Group, name: str, cases: set[int]) -> list[Line]:
        """The cells of the row that stands for these cases: only a ratio, since they share no values."""
        cells: list[Line] = [[] for _ in range(group.width)]
        if group.verification:
            found = (each for each in self.facts.by_name[group.verification.name] if each.at.get(name) in cases)
            worst = max(found, key=self.plan.severity, default=None)
            cells[-1] = [Box("value", format_utilisation(worst.utilisation).strip("-") or "met")] if worst else _NONE
        return cells

    def _noun(self, name: str) -> Line:
        return [words(self.facts.lists[name].noun.capitalize() or self.facts.lists[name].title)]

    def _title(self, group: _Group) -> str:
        if group.verification is None:
            return ""
        hidden = [self.facts.lists[name] for name in group.worst_of]
        return group.verification.title + "".join(f" (worst {each.noun or 'item'})" for each in hidden)

    def _heading(self, fact: Fact) -> Line:
        named = self.lines.symbol(fact) if fact.is_number else words(fact.title)
        return [named, *([Box("aside", f" {unit_text(fact.unit)}")] if fact.unit else [])]

    def _cells(self, group: _Group, at: Position) -> Iterator[Line]:
        worst = None
        if group.verification:
            found = [each for each in self.facts.by_name[group.verification.name] if _agree(each.at, at)]
            worst = max(found, key=self.plan.severity, default=None)
            at = {**at, **worst.at} if worst else at
        for name in group.worst_of:
            yield [words(self.facts.lists[name].labels[at[name]])] if name in at else _NONE
        for column in group.columns:
            fact = self.facts.at(column.name, at) or next(
                (each for each in self.facts.by_name[column.name] if _agree(each.at, at)), None
            )
            yield [Box("value", quantity(fact.value, fact.unit, bare=True))] if fact else _NONE
        if worst:
            ratio = format_utilisation(worst.utilisation).strip("-")
            said = (ratio or "met") if worst.value else f"{ratio} FAIL".strip()
            yield [Box("strong" if not worst.value or worst in self.plan.verified else "value", said)]
        elif group.verification:
            yield _NONE


def _agree(first: Position, second: Position) -> bool:
    return all(second.get(name, index) == index for name, index in first.items())


def _fitted(groups: list[_Group], most: int) -> list[list[_Group]]:
    """As few tables as hold the columns, each filled out with the values behind them."""

    def width(part: list[_Group]) -> int:
        return sum(group.width for group in part)

    parts: list[list[_Group]] = []
    for group in groups:
        if parts and width([*parts[-1], group]) <= most:
            parts[-1].append(group)
        else:
            parts.append([group])
    for part in parts:
        for turn in range(_MOST_COLUMNS):
            for group in part:
                shown = {fact.name for each in part for fact in (*each.columns, *each.added)}
                if width(part) < _MOST_COLUMNS:
                    group.added += [fact for fact in group.behind[turn : turn + 1] if fact.name not in shown]
    return parts
