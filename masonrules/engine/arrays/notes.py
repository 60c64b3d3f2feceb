"""What a result says in words, for many rows. Rows that say the same share one tuple of texts."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from masonrules.engine import messages
from masonrules.engine.arrays.cells import distinct
from masonrules.engine.arrays.masks import Array, Mask, alike, both, either, rows_in, union, without
from masonrules.engine.arrays.reader import Event, Words
from masonrules.engine.arrays.run import ArrayRun
from masonrules.engine.program import Key, indices_of, name_of
from masonrules.language.quantities import as_shown

KINDS = ("outside_scope", "warnings", "assumptions", "unconfirmed", "confirm", "not_checked")


class _Fact(NamedTuple):
    """`codes` is 0 in a row without the fact, and otherwise counts from 1 along `entries`."""

    codes: Any
    entries: list[Any]


Said = tuple[Array, list[tuple[str, ...]]]  # each row's place in the list


class Notes:
    def __init__(self, run: ArrayRun, sound: Mask) -> None:
        self.run, self.sound, self.size = run, sound, run.layout.size

    def all(self) -> dict[str, Said]:
        run = self.run
        outside = run.rows_with("outside")
        verifies = run.given.program.check["verifies"]
        idle = verifies and without(without(self.sound, outside), run.rows_with("outcome"))
        reasons = [_Fact(idle, [(messages.NOTHING_VERIFIED, "", "")]), *self._messages("outside")]
        warnings = [*self._unused(outside), *self._messages("notice", *messages.WARNING)]
        unconfirmed = [_Fact(both(e.rows, self.sound), [self._unconfirmed(e)]) for e in unconfirmed_steps(run)]
        return {
            "outside_scope": self._said(reasons, messages.cited),
            "warnings": self._said(warnings, partial(_warnings, run.given.program.cautions)),
            "assumptions": self._said(self._assumptions(), messages.assumed),
            "unconfirmed": self._said(unconfirmed, dict.fromkeys),
            "confirm": self._said(self._messages("notice", "confirm"), messages.cited),
            "not_checked": self._said(self._messages("notice", "not_checked"), messages.cited),
        }

    def _said(self, facts: Iterable[_Fact], wording: Callable[[list[Any]], Iterable[str]]) -> Said:
        facts = [fact for fact in facts if fact.codes is not False]
        varied = {id(fact.codes): fact.codes for fact in facts if fact.codes is not True}
        examples, groups = alike(list(varied.values()), self.size)
        entries: list[list[Any]] = [[] for _ in examples]
        for codes, known in facts:
            codes = np.ones(len(examples), int) if codes is True else codes[examples]
            having = np.flatnonzero(codes)
            for group, code in zip(having.tolist(), codes[having].tolist(), strict=True):
                entries[group].append(known[code - 1])
        return groups, [tuple(wording(each)) for each in entries]

    def _worded(self, rows: Mask, words: Words, entry: Callable[[str], Any]) -> _Fact:
        """Each different set of values is put into words once."""
        rows = both(rows, self.sound)
        if rows is False or not any(isinstance(value, np.ndarray) for value in words.values):
            values = [float(value) if isinstance(value, float) else value for value in words.values]
            return _Fact(rows, [] if rows is False else [entry(words.say(*values))])
        indices = rows_in(rows, self.size)
        columns = [np.broadcast_to(self.run.vocabulary.code(value), self.size)[indices] for value in words.values]
        examples, groups = alike([np.unique(column, return_inverse=True)[1] for column in columns], len(indices))
        texts, places = distinct(list(map(words.say, *(self.run.vocabulary.plain(each[examples]) for each in columns))))
        codes = np.zeros(self.size, np.intp)
        codes[indices] = places[groups] + 1
        return _Fact(codes, [*map(entry, texts)])

    def _messages(self, kind: str, *of_rules: str) -> Iterator[_Fact]:
        run = self.run
        for event in run.events(kind):
            assert event.reader is not None
            rule = run.rules[name_of(event.reader)]
            if not of_rules or rule.kind in of_rules:
                cited = run.given.item_of(event.reader), messages.citation(rule.definition, event.branch)
                yield self._worded(event.rows, event.detail, lambda text, cited=cited: (text, *cited))  # type: ignore[misc]

    def _unconfirmed(self, event: Event) -> str:
        assert event.reader is not None
        rule = self.run.rules[name_of(event.reader)]
        return messages.unconfirmed(rule.name, rule.definition, event.branch)

    def _unused(self, outside: Mask) -> Iterator[_Fact]:
        run = self.run
        used: dict[Any, Mask] = {}
        for event in (*run.events("supplied"), *run.events("probed")):
            used[event.detail] = either(used.get(event.detail, False), event.rows)
        probed = {event.detail for event in run.events("probed")}
        columns = sorted(run.layout.cells, key=lambda column: (column.slot is None, column.name.item is not None))
        for column in columns:
            rows = without(run.layout.cells[column].given, outside)
            if column.slot is not None:
                rows = without(rows, used.get(column.slot, False))
                if name_of(column.slot) in probed:
                    rows = without(
                        rows, union(e.rows for e in run.events("probed") if e.detail == name_of(column.slot))
                    )
            if not column.is_label:
                yield _Fact(both(rows, self.sound), [column.name.path])

    def _assumptions(self) -> list[_Fact]:
        run = self.run
        found: dict[tuple[Any, ...], Mask] = {}
        for event in (*run.events("default"), *run.events("supplied")):
            assert event.reader is not None
            if event.detail is None or run.rules[name_of(event.reader)].kind != "input":
                source = (event.detail is None, event.detail or event.reader)
                found[source] = either(found.get(source, False), event.rows)
        facts = []
        for is_default, where in sorted(found, key=lambda source: self._rank(*source)):
            rule = run.rules[name_of(where)]
            item = (
                run.given.item_of(where)
                if is_default
                else ""
                if isinstance(where, str)
                else run.given.label(*where[1:])
            )
            say = partial(_assumption, rule, "default" if is_default else "supplied", run.given.path(rule.name))
            words = Words(say, [rule.default if is_default else run.cells[where].values])
            entry = partial(lambda title, item, text: (title, item, text), rule.definition["title"], item)
            facts.append(self._worded(found[is_default, where], words, entry))
        return facts

    def _rank(self, is_default: bool, where: Key) -> tuple[Any, ...]:
        return self.run.given.program.ranks[name_of(where)], indices_of(where)[0 if is_default else 1 :]


def _assumption(rule: Any, origin: str, name: str, value: Any) -> str:
    value = as_shown(value, rule.unit)
    return messages.assumption(rule.definition, origin, name, value, rule.unit)


def _warnings(cautions: list[str], entries: list[Any]) -> list[str]:
    """An unused input is its name, and any other warning is what `messages.cited` takes."""
    unused = [entry for entry in entries if isinstance(entry, str)]
    return cautions + ([messages.unused(unused)] if unused else []) + messages.cited(entries[len(unused) :])


def unconfirmed_steps(run: ArrayRun) -> Iterator[Event]:
    for event in run.events("unconfirmed"):
        assert event.reader is not None
        if run.rules[name_of(event.reader)].kind in messages.TRACED:
            yield event._replace(rows=without(event.rows, run.blocked.get(event.reader, False)))
