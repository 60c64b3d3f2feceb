"""What a result says in words, for many rows. Rows that say the same share one tuple of texts."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

import numpy as np

from masonrules.engine import messages
from masonrules.engine.arrays.cells import distinct
from masonrules.engine.arrays.masks import Array, Mask, alike, both, either, rows_in, union, without
from masonrules.engine.arrays.run import ArrayRun, Words
from masonrules.engine.program import Rule, indices_of, name_of

Said = tuple[Array, list[tuple[str, ...]]]  # each row's place in the list
# A code for each row, which is 0 in a row without the fact, and otherwise counts from 1 along the list.
_Fact = tuple[Any, list[Any]]


class Notes:
    def __init__(self, run: ArrayRun, sound: Mask) -> None:
        self.run, self.sound, self.size = run, sound, run.layout.size

    def all(self) -> dict[str, Said]:
        run, in_scope = self.run, without(self.sound, self.run.rows_with("outside"))
        idle = run.given.program.check["verifies"] and without(in_scope, run.rows_with("outcome"))
        reasons = [(idle, [(messages.NOTHING_VERIFIED, "", "")]), *self._messages("outside")]
        warnings = [*self._unused(in_scope), *self._messages("notice", *messages.WARNING)]
        unconfirmed = [
            (both(rows, self.sound), [messages.unconfirmed(run.given.rule_of(key).definition, branch)])
            for key, rows, _, branch in run.unconfirmed()
        ]
        return {
            "outside_scope": self._said(reasons, messages.cited),
            "warnings": self._said(warnings, partial(_warnings, run.given.program.cautions)),
            "assumptions": self._said(self._assumptions(), messages.assumed),
            "unconfirmed": self._said(unconfirmed, dict.fromkeys),
            "confirm": self._said(self._messages("notice", "confirm"), messages.cited),
            "not_checked": self._said(self._messages("notice", "not_checked"), messages.cited),
        }

    def _said(self, facts: Iterable[_Fact], wording: Callable[[list[Any]], Iterable[str]]) -> Said:
        facts = [(codes, known) for codes, known in facts if codes is not False]
        varied = {id(codes): codes for codes, _ in facts if codes is not True}
        examples, groups = alike(list(varied.values()), self.size)
        entries: list[list[Any]] = [[] for _ in examples]
        for codes, known in facts:
            codes = np.ones(len(examples), int) if codes is True else codes[examples]
            having = np.flatnonzero(codes)
            for group, code in zip(having.tolist(), codes[having].tolist(), strict=True):
                entries[group].append(known[code - 1])
        return groups, [tuple(wording(each)) for each in entries]

    def _worded(self, rows: Mask, words: Words, *about: str) -> _Fact:
        """Each different set of values is put into words once. An entry is those words, and what they are `about`."""
        rows, vocabulary = both(rows, self.sound), self.run.vocabulary
        if rows is False or not any(isinstance(value, np.ndarray) for value in words.values):
            values = [float(value) if isinstance(value, float) else value for value in words.values]
            return rows, [] if rows is False else [(words.say(*values), *about)]
        indices = rows_in(rows, self.size)
        columns = [np.broadcast_to(vocabulary.code(value), self.size)[indices] for value in words.values]
        examples, groups = alike([np.unique(column, return_inverse=True)[1] for column in columns], len(indices))
        texts, places = distinct(list(map(words.say, *(vocabulary.plain(each[examples]) for each in columns))))
        codes = np.zeros(self.size, np.intp)
        codes[indices] = places[groups] + 1
        return codes, [(text, *about) for text in texts]

    def _messages(self, kind: str, *of_rules: str) -> Iterator[_Fact]:
        for event in self.run.events(kind):
            rule = self.run.given.rule_of(event.key)
            if not of_rules or rule.kind in of_rules:
                clause = messages.citation(rule.definition, event.branch)
                yield self._worded(event.rows, event.detail, self.run.given.item_of(event.key), clause)

    def _by_detail(self, kind: str) -> dict[Any, Mask]:
        found: dict[Any, Mask] = {}
        for event in self.run.events(kind):
            found[event.detail] = either(found.get(event.detail, False), event.rows)
        return found

    def _unused(self, in_scope: Mask) -> Iterator[_Fact]:
        cells, read, probed = self.run.layout.cells, self._by_detail("supplied"), self._by_detail("probed")
        for column in sorted(cells, key=lambda column: (column.slot is None, column.name.item is not None)):
            if not column.is_label:
                used = union([read.get(column.slot, False), probed.get(name_of(column.slot or ""), False)])
                yield without(both(cells[column].given, in_scope), used), [column.name.path]

    def _assumptions(self) -> Iterator[_Fact]:
        run, given, program = self.run, self.run.given, self.run.given.program
        found = []
        for key, rows in self._by_detail("default").items():
            found.append((name_of(key), indices_of(key), given.item_of(key), rows, run.rules[name_of(key)].default))
        for slot, rows in self._by_detail("supplied").items():
            if name_of(slot) not in program.inputs:
                found.append((name_of(slot), indices_of(slot)[1:], given.item_at(slot), rows, run.cells[slot].values))
        for name, _, item, rows, value in sorted(found, key=lambda each: (program.ranks[each[0]], each[1])):
            words = Words(partial(_assumption, run.rules[name], given.path(name)), [value])
            yield self._worded(rows, words, item, run.rules[name].definition["title"])


def _assumption(rule: Rule, name: str, value: Any) -> str:
    return messages.assumption(rule.definition, name, messages.typed(value, rule.unit))


def _warnings(cautions: list[str], entries: list[Any]) -> list[str]:
    """An unused input is its name, and any other warning is what `messages.cited` takes."""
    unused = [entry for entry in entries if isinstance(entry, str)]
    return cautions + ([messages.unused(unused)] if unused else []) + messages.cited(entries[len(unused) :])
