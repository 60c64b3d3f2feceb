"""Reading names and lists for many rows, and keeping track of which rows read what."""

import ast
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from masonrules.engine.arrays.columns import Layout
from masonrules.engine.arrays.evaluator import ArrayEvaluator
from masonrules.engine.arrays.masks import Mask, both, either, settled, union, without
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.engine.program import Program, Rule
from masonrules.engine.single.reader import Key, Reader
from masonrules.language.evaluator import Contextual

_NO_VALUE = {"number": math.nan, "text": "", "list": ()}


class ReadAgain(Exception):
    """These rows read a step more often than earlier ones did, and its value is gone."""


class Words(NamedTuple):
    """A message that is put into words only when it is read. `say` takes one row of each of `values`."""

    say: Callable[..., str]
    values: Sequence[Any] = ()


class Event(NamedTuple):
    """What a rule found in some rows. It counts only in those of them that need the rule."""

    reader: Key | None
    rows: Mask
    detail: Any = None
    branch: int | None = None


class ArrayReader(Reader):
    """Each step is worked out once, for every row. The value of a list is its (index, rows) pairs.

    `reads` says how often earlier chunks read each step. A value is dropped at its last read, so that the next step is
    written to memory that the processor still has at hand.
    """

    def __init__(self, program: Program, vocabulary: Vocabulary, layout: Layout, reads: dict[Key, int]) -> None:
        super().__init__(program, layout.given, {})
        self.vocabulary = vocabulary
        self.layout = layout
        self._expected_reads = reads
        self.cells = {column.slot: cells for column, cells in layout.cells.items() if cells.given is not False}
        self.state = ArrayEvaluator(self._read_name, self._read_contextual, self.hand_over, vocabulary)
        self.evaluate = self.state.evaluate
        self.reading: Key | None = None  # the step being worked out; None at the top
        self.blocked: dict[Key, Mask] = {}
        self._events: dict[str, list[Event]] = {}
        self._readers: dict[Key, list[tuple[Key | None, Mask]]] = {}
        self._needed: dict[Key | None, Mask] = {None: True}

    def release(self) -> None:
        """Free the arrays now. The evaluator refers back to this object, which would leave them to the collector."""
        self.values.clear()
        for holder in (self.state, self):
            holder.__dict__.clear()

    def record(self, kind: str, rows: Mask, detail: Any = None, branch: int | None = None) -> None:
        if rows is not False:
            self._events.setdefault(kind, []).append(Event(self.reading, rows, detail, branch))

    def halt(self, kind: str, rows: Mask, detail: Any = None, branch: int | None = None) -> None:
        """The rule has no value in these rows."""
        rows = both(self.state.active, rows)
        self.record(kind, rows, detail, branch)
        self.state.stop(rows)

    def hand_over(self, rows: Mask) -> None:
        """Leave these rows to be checked one by one."""
        self.halt("single", rows)

    def needed(self, key: Key | None) -> Mask:
        """The rows in which one case at a time would evaluate this step."""
        if key not in self._needed:
            assert key is not None
            self._needed[key] = union(both(self.needed(reader), rows) for reader, rows in self._readers[key])
        return self._needed[key]

    def events(self, kind: str) -> Iterator[Event]:
        for event in self._events.get(kind, ()):
            if (rows := both(self.needed(event.reader), event.rows)) is not False:
                yield event._replace(rows=rows)

    def rows_with(self, kind: str) -> Mask:
        return union(event.rows for event in self.events(kind))

    def value(self, name: str) -> Any:
        rule, state = self.rules[name], self.state
        rows = state.where if state.stopped is False else state.active
        if rows is False:
            return self.no_value(rule)
        key = self.key(rule) if rule.over else name
        readers = self._readers.get(key)
        if readers is None:
            outer = self.reading, state.where, state.stopped
            self.reading, state.where, state.stopped = key, True, False
            self.values[key] = self.compute(rule, key)
            if state.stopped is not False:
                self.blocked[key] = state.stopped
            self.reading, state.where, state.stopped = outer
            readers = self._readers[key] = []
        readers.append((self.reading, rows))
        if key in self.blocked:
            state.stop(both(rows, self.blocked[key]))
        if key not in self.values:
            raise ReadAgain
        return self.values.pop(key) if len(readers) == self._expected_reads.get(key) else self.values[key]

    def reads(self) -> dict[Key, int]:
        return {key: len(readers) for key, readers in self._readers.items()}

    def no_value(self, rule: Rule) -> Any:
        return _NO_VALUE.get(rule.node["sort"], False)

    def _read_name(self, node: ast.Name) -> Any:
        return self.value(node.id)

    def slots(self, rule: Rule) -> list[Any]:
        """Where the engineer gave values for this rule at the current position. The first that a row fills counts."""
        slots = [*((rule.name, name, self.at[name]) for name in rule.over if name in self.at), rule.name]
        return [slot for slot in slots if slot in self.cells]

    def _read_contextual(self, node: Contextual) -> Any:
        tree = node.tree
        if tree.kind == "given":
            self.record("probed", self.state.active, tree.value)
            return union(self.cells[slot].given for slot in self.slots(self.rules[tree.value]))
        if tree.kind == "output":
            self.value(tree.value[0])
            return math.nan
        at, where = dict(self.at), self.state.where
        value = self._over(tree.value[0], tree.value[1], node.operands)
        self.at, self.state.where = at, where
        return value

    def _items(self, list_name: str, condition: ast.expr | None = None) -> Iterator[Mask]:
        """Move to each item in turn, in the rows that have it. The caller keeps the position."""
        state, outer = self.state, self.state.where
        for index, rows in self.value(list_name):
            self.at[list_name], state.where = index, both(outer, rows)
            if condition is not None and state.where is not False:
                rows = both(rows, self.evaluate(condition))
                state.where = both(outer, rows)
            if state.where is not False:
                yield rows
        state.where = outer

    def _over(self, function: str, list_name: str, operands: Sequence[ast.expr]) -> Any:
        if function == "position":
            return sum((rows for index, rows in self.value(list_name) if index <= self.at[list_name]), 0.0)
        if function == "count":
            return sum(self._items(list_name, *operands), 0.0)
        if function == "item":
            return self._item(list_name, operands[0], self.evaluate(operands[1]))
        if function in ("any", "all"):
            return self._any(list_name, operands[0], function == "any")
        combine, neutral = _FOLDS[function]
        total, some = None, False
        for rows in self._items(list_name, *operands[1:]):
            term = self.vocabulary.choose(rows, self.evaluate(operands[0]), neutral)
            total = term if total is None else combine(total, term)
            some = either(some, rows)
        if function != "sum":
            self.hand_over(without(True, some))
        return self.state.finite(neutral if total is None else total)

    def _any(self, list_name: str, condition: ast.expr, wanted: bool) -> Mask:
        """Rows stop at the first item whose condition is `wanted`."""
        state, found = self.state, False
        for _ in self._items(list_name):
            state.where = without(state.where, found)
            holds = self.evaluate(condition)
            found = either(found, both(state.where, holds) if wanted else without(state.where, holds))
        return found if wanted else without(True, found)

    def _item(self, list_name: str, formula: ast.expr, position: Any) -> Any:
        state, count, found, value = self.state, 0.0, False, None
        for rows in self._items(list_name):
            count = count + rows
            state.where = both(state.where, settled(count == position))
            if state.where is not False:
                found, value = (
                    either(found, state.where),
                    self.vocabulary.choose(state.where, self.evaluate(formula), value),
                )
        self.hand_over(without(True, found))
        if value is None:
            state.where = False  # so that nothing is read, and only the sort of the value is found
            value = self.evaluate(formula)
        return value


_FOLDS: dict[str, tuple[Any, float]] = {
    "sum": (np.add, 0.0),
    "least": (np.minimum, math.inf),
    "greatest": (np.maximum, -math.inf),
}
