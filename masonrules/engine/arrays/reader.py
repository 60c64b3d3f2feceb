"""Reading names for many rows, and keeping track of which rows read what."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from masonrules.engine.arrays.columns import Layout
from masonrules.engine.arrays.masks import Mask, both, either, union, without
from masonrules.engine.arrays.vocabulary import vocabulary_of
from masonrules.engine.program import Key, Rule

_TOP = ""  # stands for the check, which reads its goals
_NO_VALUE = {"number": math.nan, "text": "", "list": ()}


class ReadAgain(Exception):
    """These rows read a step more often than earlier ones did, and its value is gone."""


class Event(NamedTuple):
    """What a rule found in some rows. It counts only in those of them that need the rule."""

    key: Key
    rows: Mask
    detail: Any
    branch: int | None


class ArrayReader:
    """Each step is worked out once, for every row. The value of a list is its (index, rows) pairs.

    `reads` says how often earlier chunks read each step. A value is dropped at its last read, so that the next step is
    written to memory that the processor still has at hand.
    """

    def __init__(self, layout: Layout, with_basis: bool, reads: dict[Key, int]) -> None:
        self.vocabulary = vocabulary_of(layout.given.program)
        self.layout = layout
        self.given = layout.given
        self.rules = layout.given.program.rules
        self.with_basis, self._expected_reads = with_basis, reads
        self.cells = {column.slot: cells for column, cells in layout.cells.items() if cells.given is not False}
        self.values: dict[Key, Any] = {}
        self.matches: dict[tuple[int, str], tuple[Any, Mask]] = {}
        self.sizes: dict[str, int] = {}  # of each list, in the rows where it is longest
        self.at: dict[str, int] = {}  # the current item of each list
        self.where: Mask = True  # the rows in which one case at a time would have come this way
        self.stopped: Mask = False  # the rows in which the step has no value, and which read nothing further
        self.reading: Key = _TOP  # the step being worked out
        self.forgiving = False  # an input that is missed by way of this read is no error
        self.blocked: dict[Key, Mask] = {}
        self._events: dict[str, list[Event]] = defaultdict(list)
        self.readers: dict[Key, list[tuple[Key, Mask, bool]]] = {}
        self._needed: dict[tuple[Key, bool], Mask] = {(_TOP, False): True, (_TOP, True): True}

    @property
    def active(self) -> Mask:
        return self.where if self.stopped is False else without(self.where, self.stopped)

    def compute(self, rule: Rule) -> Any:
        raise NotImplementedError

    def record(self, kind: str, rows: Mask, detail: Any = None, branch: int | None = None) -> None:
        if rows is not False:
            self._events[kind].append(Event(self.reading, rows, detail, branch))

    def halt(self, kind: str, rows: Mask, detail: Any = None, branch: int | None = None) -> None:
        """The rule has no value in these rows."""
        rows = both(self.active, rows)
        self.record(kind, rows, detail, branch)
        self.stopped = either(self.stopped, rows)

    def hand_over(self, rows: Mask) -> None:
        """Leave these rows to be checked one by one."""
        self.halt("single", rows)

    def needed(self, key: Key, strictly: bool = False) -> Mask:
        """The rows in which one case at a time would evaluate this step. `strictly` leaves out forgiving reads."""
        if (key, strictly) not in self._needed:
            reads = ((reader, rows) for reader, rows, forgiving in self.readers[key] if not (strictly and forgiving))
            self._needed[key, strictly] = union(both(self.needed(reader, strictly), rows) for reader, rows in reads)
        return self._needed[key, strictly]

    def events(self, kind: str, strictly: bool = False) -> Iterator[Event]:
        for event in self._events[kind]:
            if (rows := both(self.needed(event.key, strictly), event.rows)) is not False:
                yield event._replace(rows=rows)

    def rows_with(self, kind: str, strictly: bool = False) -> Mask:
        return union(event.rows for event in self.events(kind, strictly))

    def value(self, name: str) -> Any:
        rule, rows = self.rules[name], self.active
        if rows is False:
            return self.no_value(rule)
        key = rule.key(self.at) if rule.over else name
        readers = self.readers.get(key)
        if readers is None:
            outer = self.reading, self.where, self.stopped, self.forgiving
            self.reading, self.where, self.stopped, self.forgiving = key, True, False, False
            self.values[key] = self.compute(rule)
            if self.stopped is not False:
                self.blocked[key] = self.stopped
            self.reading, self.where, self.stopped, self.forgiving = outer
            readers = self.readers[key] = []
        readers.append((self.reading, rows, self.forgiving))
        if key in self.blocked:
            self.stopped = either(self.stopped, both(rows, self.blocked[key]))
        if key not in self.values:
            raise ReadAgain
        return self.values.pop(key) if len(readers) == self._expected_reads.get(key) else self.values[key]

    def no_value(self, rule: Rule) -> Any:
        return _NO_VALUE.get(rule.node["sort"], False)

    def slots(self, rule: Rule) -> list[Any]:
        """Where the engineer gave values for this rule at the current position. The first that a row fills counts."""
        slots = [*((rule.name, name, self.at[name]) for name in rule.over if name in self.at), rule.name]
        return [slot for slot in slots if slot in self.cells]
