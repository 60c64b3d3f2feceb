"""What a run has found so far."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple

from masonrules.edition.fields import expected
from masonrules.edition.model import PLACEHOLDER
from masonrules.engine.given import Given, Slot
from masonrules.engine.lookup import Found
from masonrules.engine.messages import filled
from masonrules.engine.program import Key, Rule, name_of
from masonrules.errors import Problem


class NoAnswer(Exception):
    """A rule has no value for this design. The reason is a clause of a sentence."""


class Blocked(Exception):
    """A rule has no value, and the run has recorded why."""

    def __init__(self, by_input: bool) -> None:
        self.by_input = by_input


class PutOff(Exception):
    """A step lies too deep in Python's stack, and is to be evaluated from the top. So chains can be of any length."""


FAULTS = (Blocked, NoAnswer, ArithmeticError, ValueError)


class Outcome(NamedTuple):
    """Of a verification. `utilisation` is over 1 exactly when it fails, and None where a pass has no ratio."""

    utilisation: float | None
    demand: float | None = None
    resistance: float | None = None


class State(dict[Key, Any]):
    """The value of each step, after those that the step needed. `Trace` says what the other records hold."""

    RECORDS = (
        *("problems", "blocked", "undecided", "outside", "notices", "outcomes"),
        *("supplied", "branches", "cells", "caps", "skipped", "probed"),
    )
    __slots__ = (*RECORDS, "given", "rules", "given_names", "pinned", "frames", "may_solve", "places")

    def __init__(self, given: Given, pinned: Mapping[Key, Any] | None = None) -> None:
        super().__init__(pinned or ())
        self.given = given
        self.rules, self.given_names = given.program.rules, given.names
        self.problems: list[Problem] = list(given.problems)
        self.blocked: dict[Key, bool] = {}
        self.undecided: dict[str, bool] = {}
        self.outside: dict[Key, str] = dict(given.withheld)
        self.notices: dict[Key, str] = {}
        self.outcomes: dict[Key, Outcome] = {}
        self.supplied: dict[Key, Slot] = {}
        self.branches: dict[Key, int] = {}
        self.cells: dict[Key, Found] = {}
        self.caps: dict[Key, tuple[str, float]] = {}
        self.skipped: set[str] = set()
        self.probed: set[str] = set()
        self.pinned = frozenset(self)
        self.frames = 0
        self.may_solve = True
        self.places: dict[tuple[str, ...], list[tuple[Any, ...]]] = {}

    def is_given(self, name: str, *on_items: Slot) -> bool:
        self.probed.add(name)
        return name in self.given_names and not self.given.values.keys().isdisjoint((name, *on_items))

    @contextmanager
    def trying(self, rule: Rule, key: Key, value: float) -> Iterator[None]:
        """The unknown of a `solve` has this value within the block. Whatever follows from that is then forgotten."""
        records: list[dict[Key, Any]] = [self, self.blocked, self.outside, self.notices]
        records += [self.supplied, self.branches, self.cells, self.caps]
        sizes, inner, at = [*map(len, records)], {rule.name, *rule.node["inner"]}, rule.at(key).items()
        self[key] = value
        try:
            yield
        finally:
            for record, size in zip(records, sizes, strict=True):
                for new in list(islice(reversed(record), len(record) - size)):
                    if name_of(new) in inner and at <= self.rules[name_of(new)].at(new).items():
                        del record[new]

    def forgiven(self, known: int, blocked: int) -> str:
        """The inputs that were missed since the records had these lengths. Whatever else needs one will ask again."""
        lacking = [f"`{problem.input}`" for problem in self.problems[known:] if problem.input]
        if lacking:
            self.problems[known:] = [problem for problem in self.problems[known:] if not problem.input]
            for key in [key for key in list(self.blocked)[blocked:] if self.blocked[key]]:
                del self.blocked[key]
        return ", ".join(dict.fromkeys(lacking))

    def fill(self, message: str, rule: Rule, key: Key) -> str:
        """One of the rule's messages, with the values that it names."""
        if "{" not in message:
            return message
        named, at = [self.given.program.named(name) for name in PLACEHOLDER.findall(message)], rule.at(key)
        return filled(message, [self[each.key(at)] for each in named], [each.unit for each in named])

    def ask(self, rule: Rule, key: Key, reason: str = "") -> Blocked:
        """Record that the engineer must give this value."""
        assert rule.field is not None
        reason = "The national value is not held here." if rule.not_held else reason
        slot = self.given.slot_to_fill(rule, key)
        path = self.given.path(slot)
        if path.rpartition(".")[2] not in self.given.misspelt:
            parts = (f"Missing input '{path}' ({rule.field['title']}).", reason, f"Give {expected(rule.field)}.")
            self.problems.append(Problem(" ".join(filter(None, parts)), self.given.place(slot), path))
        return Blocked(True)
