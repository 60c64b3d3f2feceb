"""The examples of the layers below, run again under an edition to show what it changes."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from masonrules.edition.library import Library
from masonrules.engine.trace import Trace
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation
from masonrules.workbench.baseline import Baseline, baselines
from masonrules.workbench.fixing import Fixing
from masonrules.workbench.rule_examples import Example, compare, examples_of, reaching
from masonrules.workbench.stopped import no_longer_verified

_LISTED = 3  # examples of each change
_IN_WORDS = {"missing": "a missing input", "outside-scope": "outside scope"}


class Change(NamedTuple):
    """`what` is shared by the examples that change alike, and `how` is this one's own."""

    what: str
    how: str = ""
    of_verdict: bool = False


@dataclass
class Replay:
    """Each example is run under the baseline too, since a layer in between may have changed it already."""

    code: Code
    baseline: Baseline
    unchanged: int = 0
    changed: int = 0
    verdicts: int = 0
    idle: int = 0  # they run under neither edition
    changes: dict[tuple[bool, str], list[str]] = field(default_factory=dict)

    def add(self, example: Example) -> None:
        before, after = (_Outcome(example, code) for code in (self.baseline.code, self.code))
        if before.refusal and after.refusal:
            self.idle += 1
            return
        found = list(_changes(before, after))
        self.unchanged += not found
        self.changed += bool(found)
        self.verdicts += any(change.of_verdict for change in found)
        for change in found:
            line = ": ".join(filter(None, (str(example.place), change.how)))
            self.changes.setdefault((not change.of_verdict, change.what), []).append(line)

    def lines(self, in_full: bool = False) -> Iterator[str]:
        total, shortened = self.unchanged + self.changed + self.idle, False
        if self.changes:
            yield f"What {self.code.id} changes in the inherited examples, against {self.baseline.label}:"
        for (_, what), places in sorted(self.changes.items()):
            listed = places if in_full else places[:_LISTED]
            shortened |= listed != places
            yield f"  {what}, in {len(places)} example(s)"
            yield from (f"    {line}" for line in listed)
        if shortened:
            yield "  --all-changes lists every example."
        idle = f", {self.idle} run under neither edition" if self.idle else ""
        yield (
            f"Replayed under {self.code.id}: {total} inherited example(s), {self.unchanged} unchanged, "
            f"{self.changed} changed ({self.verdicts} in verdict){idle}."
        )


def replay(code: Code, library: Library) -> Replay | None:
    """None for an edition that changes no other. A draft inherits all the examples of the edition as published."""
    baseline = next(iter(baselines(code, library)), None)
    if baseline is None:
        return None
    layers = (open_code(layer, baseline.library) for layer in baseline.code.chain)
    examples = {(each.place, each.check): each for layer in layers for each in examples_of(layer, baseline.library)}
    replayed = Replay(code, baseline)
    for example in examples.values():
        replayed.add(example)
    return replayed


class _Outcome:
    def __init__(self, example: Example, code: Code) -> None:
        self.refusal = f"there is no check '{example.check}'"
        self.values: dict[str, str] = {}
        if example.check in code.checks:
            self.trace = Trace.of(Fixing(code.program(example.check), example.inputs), goals=())
            self.refusal = " ".join(problem.message for problem in self.trace.problems[:1])
        for step, expected in () if self.refusal else example.expect.items():
            if step not in ("verdict", "utilisation", "governing"):
                self.values[step] = "gone"
                with suppress(ValueError):
                    self.trace = reaching(self.trace, step)
                    found = compare(self.trace, step, expected, None).found
                    self.values[step] = _IN_WORDS.get(found, found)

    def whole(self) -> Trace:
        return self.trace.extended(self.trace.program.goals)


def _changes(before: _Outcome, after: _Outcome) -> Iterator[Change]:
    if before.refusal or after.refusal:
        yield Change("No longer runs" if after.refusal else "Runs again", after.refusal)
        return
    for step, was in before.values.items():
        if was != after.values[step]:
            yield Change(f"{step.partition('[')[0]} changes", f"{step} was {was}, is {after.values[step]}")
    if before.trace.program.check["fingerprint"] == after.trace.program.check["fingerprint"]:
        return
    old, new = before.whole(), after.whole()
    # An example that gives only the inputs of one clause has no verdict.
    if not old.problems and new.problems:
        yield Change("The design needs a further input", new.problems[0].message, True)
    elif not old.problems:
        first, second = Result(old), Result(new)
        ratios = ", is ".join(
            "none" if each.utilisation is None else format_utilisation(each.utilisation) for each in (first, second)
        )
        if first.verdict != second.verdict:
            verdicts = " to ".join(_IN_WORDS.get(each.verdict, each.verdict) for each in (first, second))
            yield Change(
                f"The verdict goes from {verdicts}",
                " ".join(second.outside_scope[:1]) or f"utilisation was {ratios}",
                True,
            )
        elif not math.isclose(first.utilisation or 0, second.utilisation or 0, rel_tol=1e-9):
            yield Change("The utilisation changes", f"utilisation was {ratios}")
    for rule in no_longer_verified(old, new):
        yield Change(f"The verification '{rule.name}' no longer runs")
