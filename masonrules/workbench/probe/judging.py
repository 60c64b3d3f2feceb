"""Deciding whether a pair shows a fault, where its two designs part, and how small they can be made."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from random import Random
from typing import NamedTuple

from masonrules.edition.model import VALUE_KINDS
from masonrules.language.quantities import in_unit
from masonrules.language.units import parse_unit
from masonrules.workbench.probe.case import Case, Key, Subject, name_of
from masonrules.workbench.probe.changes import Change, Fault
from masonrules.workbench.probe.declarations import Declarations, PublishedStep
from masonrules.workbench.probe.design import Design, node_of, rounded
from masonrules.workbench.probe.tuning import JUST_PASSING, levers, tuned

_MOST_PINS = 150
_MOST_WITH_A_SOLVER = 8  # of pins, and of ways to shrink
_VALUES = (*VALUE_KINDS, "list")

_Edit = tuple[object, ...]


class SolverWanted(Exception):
    """A design needs a solver, at a time when none may run."""


class Pair(NamedTuple):
    change: Change
    first: Case
    second: Case
    fault: Fault | None = None

    @property
    def jump(self) -> float:
        """The greater utilisation over the lesser, less 1."""
        least, greatest = sorted((self.first.utilisation, self.second.utilisation))
        if not self.first.is_rated:
            return math.inf
        return 0.0 if least == greatest else greatest / least - 1 if least else math.inf


class Judge:
    def __init__(self, subjects: Callable[[str], Subject], declared: Declarations, random: Random) -> None:
        self.subjects, self.declared, self.random = subjects, declared, random

    def run(self, design: Design) -> Case:
        return Case(self.subjects(design.check), design)

    def pair(self, change: Change, first: Case) -> Pair | None:
        design = change.second(first)
        second = self.run(design) if design else None
        if second is None or not change.applies(first, second):
            return None
        return Pair(change, first, second, change.fault(first, second, self.declared, self.run))

    def examined(self, pair: Pair) -> Pair:
        """Where one design gets off lightly, go to the load at which it just passes, and look again."""
        side = None if pair.fault else pair.change.lenient(pair.first, pair.second)
        if side is None:
            return pair

        def measure(design: Design) -> Case | None:
            first = self.run(design)
            second = pair.change.second(first) if side else None
            return self.run(second) if second else None if side else first

        solved = pair.second if pair.second.solved else pair.first
        handles = [
            [slot for slot in slots if slot in pair.first.design.values]
            for slots in levers(solved, self.declared, self.random)
        ]
        start = pair.second if side else pair.first
        design, _ = tuned(start, pair.first.design, measure, [*filter(None, handles)], JUST_PASSING)
        again = self.pair(pair.change, self.run(design)) if design and design != pair.first.design else None
        return again if again and again.fault else pair

    def excuse(self, pair: Pair) -> list[PublishedStep]:
        """The declared steps that account for the whole fault: one alone, or else all that lie between the two."""
        assert pair.fault is not None
        ran = {name_of(key) for key in (*pair.first.values, *pair.first.outside, *pair.second.values)}
        steps = [step for step in self.declared.steps if step.inputs & pair.change.inputs and step.rule in ran]
        steps = [step for step in steps if pair.first.holds(step.when)]
        if pair.fault.kind == "dropped":
            return steps[:1]
        if pair.fault.at is not None:
            return [step for step in steps if step.rule == name_of(pair.fault.at)][:1]
        steps = [step for step in steps if self._differs(pair, step.rule)]
        for group in [*([step] for step in steps), *([steps] if steps[1:] else [])]:
            greatest = math.prod(1 + (math.inf if step.up_to is None else step.up_to) for step in group) - 1
            if pair.jump <= greatest + 1e-6 and self._mended_by(pair, [step.rule for step in group]):
                return group
        return []

    def _differs(self, pair: Pair, name: str) -> bool:
        first, second = (
            {key: case.ratios.get(key, value) for key, value in case.values.items() if name_of(key) == name}
            for case in (pair.first, pair.second)
        )
        return first != second

    def _mended_by(self, pair: Pair, names: Iterable[str]) -> bool:
        """Whether the fault goes when these steps keep their first values, and these limits are left out."""
        kinds, names = pair.first.subject.kinds, set(names)
        limits = {name for name in names if kinds[name] in ("verify", "valid_if")}
        pins = {key: value for key, value in pair.first.values.items() if name_of(key) in names - limits}
        pins = {key: value for key, value in pins.items() if name_of(key) in pair.second.subject.kinds}

        def run(design: Design) -> Case:
            return Case(self.subjects(design.check), design, pins, limits)

        try:
            first = Case(pair.first.subject, pair.first.design, ignored=limits) if limits else pair.first
            second = run(pair.second.design)
            return second.is_rated and pair.change.fault(first, second, self.declared, run) is None
        except (SolverWanted, LookupError):  # a pinned list may name items that the second design lacks
            return False

    def parting(self, pair: Pair) -> Key | None:
        """The first step that differs and alone accounts for the fault, and for choice one that jumps."""
        assert pair.fault is not None
        first, second, kinds = pair.first, pair.second, pair.first.subject.kinds
        if pair.fault.at is not None or pair.fault.kind in ("dropped", "capacity"):
            return pair.fault.at or max(second.ratios, key=second.ratios.__getitem__)
        shared = [key for key in first.values if key in second.values and kinds[name_of(key)] in _VALUES]
        shared = [key for key in shared if not second.is_supplied(key) and first.values[key] != second.values[key]]
        shared = [key for key in shared if key not in first.subject.lists]
        jumps = [key for key in shared if first.turn(key) != second.turn(key)]
        most = _MOST_WITH_A_SOLVER if first.solved or second.solved else _MOST_PINS
        for key in list({name_of(key): key for key in (*jumps, *shared)}.values())[:most]:
            if self._mended_by(pair, [name_of(key)]):
                return next(each for each in (*jumps, *shared) if name_of(each) == name_of(key))
        stricter = max(first, second, key=lambda case: case.utilisation)
        governing = max(stricter.ratios, key=stricter.ratios.__getitem__)
        return governing if governing not in first.values or governing not in second.values else (*jumps, governing)[0]

    def shrunk(self, pair: Pair) -> Pair:
        """The same kind of fault, with as few inputs and as round numbers as will still show it."""
        assert pair.fault is not None
        kind, tried = pair.fault.kind, set[_Edit]()
        most = _MOST_WITH_A_SOLVER if pair.first.solved or pair.second.solved else math.inf
        while len(tried) < most:
            options = (each for each in _simpler(pair.first.subject, pair.first.design) if each[0] not in tried)
            if (option := next(options, None)) is None:
                break
            tried.add(option[0])
            with suppress(SolverWanted):
                first = self.run(option[1])
                smaller = self.pair(pair.change, first) if first.verdict != "error" else None
                if smaller and option[0][0] != "round":  # tuning would undo the rounding
                    smaller = self.examined(smaller)
                if smaller and smaller.fault and smaller.fault.kind == kind and not self.excuse(smaller):
                    pair = smaller
        return pair


def _simpler(subject: Subject, design: Design) -> Iterator[tuple[_Edit, Design]]:
    for name, count in design.items.items():
        for index in range(count if count > subject.lists[name][0] else 0):
            yield ("item", name, count, index), design.without_item(name, index)
    for slot in reversed(list(design.values)):
        yield ("drop", slot), design.without([slot])
    for slot, value in design.values.items():
        unit = subject.fields[node_of(slot)]["unit"]
        if isinstance(value, float) and rounded(shown := in_unit(value, unit), 4) != shown:
            for digits in (2, 3):
                simpler = rounded(shown, digits) * parse_unit(unit).factor
                yield ("round", slot, digits), design.with_values({slot: simpler})
