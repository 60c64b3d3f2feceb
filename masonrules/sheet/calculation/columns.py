"""Working in columns: each formula once, and beside it the value for each item."""

from collections.abc import Iterator
from itertools import groupby, product

from masonrules.sheet.calculation.facts import Fact, Position
from masonrules.sheet.calculation.figures import unit_text
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Table
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.notation import Line, words

_MOST_ACROSS = 8
_EACH_PART = 6  # columns, where there are too many for one table


class Columns:
    def __init__(self, lines: Lines) -> None:
        self.lines, self.facts, self.same = lines, lines.facts, lines.same

    def stretches(self, lines: list[Fact]) -> Iterator[tuple[list[Fact], list[str]]]:
        """The lines in stretches, each with the lists whose items head its columns. A stretch with none is worked."""
        waiting = [list(group) for _, group in groupby(lines, lambda fact: fact.name)]
        while waiting:
            # What varies over fewer lists goes first, so that the columns change seldom.
            across = min(map(self._lists, self._ready(waiting)), key=len)
            stretch: list[Fact] = []
            while found := self._next(self._ready(waiting), across):
                stretch += found
                across = max(across, self._lists(found), key=len)
                waiting.remove(found)
            yield stretch, self._in_order(across) if len(self._places(stretch, list(across))) > 1 else []

    def _ready(self, waiting: list[list[Fact]]) -> list[list[Fact]]:
        later = {fact: id(group) for group in waiting for fact in group}
        needs = self.lines.selection.content
        free = (g for g in waiting[1:] if all(later.get(x, id(g)) == id(g) for fact in g for x in needs(fact).needs))
        return [*waiting[:1], *free]

    def _next(self, ready: list[list[Fact]], across: set[str]) -> list[Fact] | None:
        """The first that can share these columns, or else the first whose columns take these in."""
        sharing = (each for each in ready if self._lists(each) <= across and bool(self._lists(each)) == bool(across))
        wider = (each for each in ready if across and self._lists(each) > across)
        return next(sharing, None) or next(wider, None)

    def _lists(self, facts: list[Fact]) -> set[str]:
        """Those over which the facts of one rule vary. None, where they cannot stand in columns."""
        kinds = ("verification", "solver")
        if any(self.same.by_case(x) or x.bounds or not (x.kind in kinds or x.is_number) for x in facts):
            return set()
        return {name for fact in facts for name in self.same.where(fact)}

    def _in_order(self, lists: set[str]) -> list[str]:
        """The longest list runs slowest."""
        return sorted(lists, key=lambda name: (len(self.facts.lists[name].labels), name), reverse=True)

    def tables(self, stretch: list[Fact], across: list[str]) -> Iterator[Table]:
        places = self._places(stretch, across)
        size = len(places) if len(places) <= _MOST_ACROSS else _EACH_PART
        for start in range(0, len(places), size):
            part = places[start : start + size]
            header = [[], [], *([words(self.same.label(place))] for place in part), [], []]
            rows = [row for _, group in groupby(stretch, lambda x: x.name) for row in self._rows(list(group), part)]
            yield Table(header, rows, list(range(2, len(header) - 2)), is_working=True)

    def _places(self, stretch: list[Fact], across: list[str]) -> list[Position]:
        """Only as many as give every fact a column: an item of one list may belong to one item of another."""
        places = [dict(zip(across, at, strict=True)) for at in product(*(self.facts.lists[n].labels for n in across))]
        kept: list[Position] = []
        for fact in sorted(stretch, key=lambda fact: -len(self.same.where(fact))):
            if not any(self._is_at(fact, place) for place in kept):
                kept += [place for place in places if self._is_at(fact, place)]
        return [place for place in places if place in kept]

    def _is_at(self, fact: Fact, place: Position) -> bool:
        return self.same.where(fact).items() <= place.items()

    def _rows(self, facts: list[Fact], places: list[Position]) -> Iterator[list[Line]]:
        """One for each formula that the items take."""
        by_formula: dict[object, list[Fact]] = {}
        for fact in facts:
            if any(self._is_at(fact, place) for place in places):
                by_formula.setdefault(tuple(self.lines.in_symbols(fact, marked=False)), []).append(fact)
        for number, alike in enumerate(by_formula.values()):
            row = self.lines.in_common(alike)
            found = (next((fact for fact in alike if self._is_at(fact, place)), None) for place in places)
            yield [
                [words(alike[0].title)] * (not number),
                [*row.parts[0], *([words(" ("), *row.reason, words(")")] if row.reason else [])],
                *(self.lines.cell(fact) if fact else [words("–")] for fact in found),
                [words(unit_text(alike[0].unit))] * alike[0].is_number,
                [words(f"{row.clause} {UNCONFIRMED * row.unconfirmed}".strip())],
            ]
