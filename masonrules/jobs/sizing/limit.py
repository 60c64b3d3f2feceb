"""The greatest or the least value of one input that passes.

A check need not be monotonic, so the whole range is scanned, and each change that the scan shows is then narrowed
down to two neighbouring values.
"""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from masonrules.edition.fields import read_value
from masonrules.engine.arrays.columns import flattened
from masonrules.errors import Problem, quoted
from masonrules.jobs.sizing.answer import Answer, Stretch
from masonrules.jobs.sizing.goal import Limit, feeds_a_solver, is_used
from masonrules.jobs.sizing.trials import Checked, Trial, Trials
from masonrules.jobs.sweep import inputs_at

SAMPLES = 5_000
SAMPLES_WITH_ONE_SOLVE = 65
SAMPLES_WITH_SOLVER = 17
LEAST_CHECKS = 40  # a coarse scan, and the narrowing of its changes
_NARROWING = 8
_SPLITS = 64


def find_limit(goal: Limit, base: Mapping[str, Any], trials: Trials, unbroken: bool = False) -> Answer:
    """With `unbroken`, the answer is the end of the first passing range, and not of the last."""
    answer = _Search(goal, base, trials, singly=False).answer(unbroken)
    answer = answer or _Search(goal, base, trials, singly=True).answer(unbroken)
    assert answer is not None
    return answer


class _Search:
    def __init__(self, goal: Limit, base: Mapping[str, Any], trials: Trials, singly: bool) -> None:
        self.goal, self.base, self.trials, self.singly = goal, base, trials, singly
        self.text = goal.scale.text
        self.tried: dict[Decimal, Trial] = {}
        self._checked: dict[Decimal, Checked] = {}

    def check(self, value: Decimal) -> Checked:
        if value not in self._checked:
            self._checked[value] = self.trials.one(self._inputs(value))
        return self._checked[value]

    def _inputs(self, value: Decimal) -> Mapping[str, Any]:
        return inputs_at(self.base, [self.goal.setting(value)])

    def _at_once(self, values: Sequence[Decimal]) -> bool:
        setting = self.goal.setting(values[0])
        marker = setting.changes[self.goal.path] = object()
        columns = {}
        for name, cell in flattened(self.trials.program, inputs_at(self.base, [setting])):
            is_varied = cell is marker
            name = name._replace(unit=self.goal.scale.unit) if is_varied else name
            columns[str(name)] = np.array(values, dtype=float) if is_varied else cell
        found = self.trials.many(columns)
        self.tried.update(zip(values, found or (), strict=False))
        return found is not None

    def _scan(self) -> list[Decimal]:
        """The values tried, in order."""
        scale, budget = self.goal.scale, self.trials.budget
        count = max(min(SAMPLES, budget.share // 2), SAMPLES_WITH_SOLVER)
        splits = min(_SPLITS, count // SAMPLES_WITH_SOLVER)
        self.singly = self.singly or not self._at_once(scale.sample(count))
        waiting: list[Decimal] = []
        if self.singly and feeds_a_solver([self.goal.path], self.trials.program):
            waiting += scale.sample(SAMPLES_WITH_SOLVER)
            budget.expect_solves(len(waiting) + (0 if self._is_whole(waiting) else _NARROWING))
        elif self.singly:
            waiting += scale.sample(min(count, SAMPLES_WITH_ONE_SOLVE))
        while True:
            self.singly = self.singly or (bool(waiting) and not self._at_once(waiting))
            if self.singly:
                with self.trials.expecting(map(self._inputs, waiting)):
                    self.tried.update((value, self.check(value).trial) for value in waiting)
            order = sorted(self.tried)
            changes = self._changes(order)
            waiting = [each for pair in changes for each in scale.between(*pair, 1 if self.singly else splits)]
            if not waiting:
                return order

    def _changes(self, order: list[Decimal]) -> list[tuple[Decimal, Decimal]]:
        """A narrow passing range may lie between two values that are refused for different reasons."""
        trials = [self.tried[value] for value in order]
        thorough = not self.singly or all(trial.verdict != "pass" for trial in trials)
        states = [True if trial.verdict == "pass" else thorough and trial[::2] for trial in trials]
        return [(order[n], order[n + 1]) for n, (first, second) in enumerate(pairwise(states)) if first != second]

    def answer(self, unbroken: bool) -> Answer | None:
        """None where the full check does not bear out the scan."""
        order = self._scan()
        upwards = self.goal.sense == "greatest"
        answer = Answer(checks=len(order), exhaustive=self._is_whole(order))
        runs = [list(run) for _, run in groupby(order, lambda value: self.tried[value].verdict)]
        passing = [run for run in runs if self.tried[run[0]].verdict == "pass"]
        if not passing:
            nearest = self._nearest(order)
            answer.stretches = [self._stretch(run, nearest) for run in runs]
            return self._nothing(answer, nearest, runs)
        own = passing[-1 if upwards != unbroken else 0]
        best = own[-1 if upwards else 0]
        index = order.index(best) + (1 if upwards else -1)
        beyond = order[index] if 0 <= index < len(order) else None
        result = self.check(best).result
        if result is None or result.verdict != "pass" or (beyond is not None and self.check(beyond).passed):
            return None
        if not is_used(self.goal.path, result.trace):
            answer.cause = "The input is not used"
            answer.explanation = f"This calculation does not use {quoted(self.goal.path)}, so it has no limit."
            answer.warnings.append(answer.explanation)
            answer.problems.append(Problem(f"{answer.explanation} Is another given in its place?", self.goal.place))
            return answer
        setting = self.goal.setting(best)
        answer.result, answer.inputs = result, inputs_at(self.base, [setting])
        answer.label, answer.values = setting.label, dict(setting.changes)
        answer.stretches = [self._stretch(run, best) for run in runs]
        answer.exhaustive_to_answer = self._is_whole(
            [each for each in order if (each <= best if upwards else each >= best)]
        )
        self._explain(answer, best, beyond)
        self._warn(answer, own, passing, order)
        return answer

    def _is_whole(self, order: list[Decimal]) -> bool:
        return all(self.goal.scale.after(low) >= high for low, high in pairwise(order))

    def _stretch(self, run: list[Decimal], near: Decimal) -> Stretch:
        trial = self.tried[min(run, key=lambda value: abs(value - near))]
        return Stretch(self.text(run[0]), self.text(run[-1]), trial.verdict, trial.governing)

    def _nearest(self, order: list[Decimal]) -> Decimal:
        """The least utilisation, and of equals the value on the safe side. Failing that, the middle of the range."""
        failing = [value for value in order if self.tried[value].verdict == "fail"]
        if failing:
            failing.sort(reverse=self.goal.sense == "least")
            return min(failing, key=lambda value: self.tried[value].utilisation or math.inf)
        others = [value for value in order if self.tried[value].verdict != "error"] or order
        return others[len(others) // 2]

    def _nothing(self, answer: Answer, nearest: Decimal, runs: list[list[Decimal]]) -> Answer:
        checked = self.check(nearest)
        answer.governed_by(checked)
        answer.explanation = f"At {self.text(nearest)} it {checked.reason}"
        for run in [run for run in runs if self.tried[run[0]].verdict == "error"][:1]:
            middle = self.check(run[len(run) // 2])
            answer.warnings.append(f"From {self._stretch(run, nearest)} it {middle.reason}")
            answer.problems = [] if checked.trial.verdict == "fail" else middle.problems
        return answer

    def _explain(self, answer: Answer, best: Decimal, beyond: Decimal | None) -> None:
        if beyond is not None:
            answer.governed_by(self.check(beyond))
            answer.explanation = f"At {self.text(beyond)} it {self.check(beyond).reason}"
            if self.check(beyond).result is None:
                answer.warnings.append(f"The true limit may lie further. {answer.explanation}")
            return
        upwards = self.goal.sense == "greatest"
        nudge = Decimal(1) if self.goal.field.get("integer") else (abs(best) or 1) * Decimal("1e-9")
        try:
            read_value(self.goal.field, self.text(best + nudge if upwards else best - nudge))
        except ValueError:
            answer.cause = "The range of the input"
            answer.explanation = f"The input accepts no {'more' if upwards else 'less'}."
        else:
            answer.open_ended, answer.cause = True, "The end of the search"
            key = "a greater `to`" if upwards else "a lesser `from` or `step`"
            answer.explanation = f"The search ends there, so the limit lies beyond. Give {key} to find it."

    def _warn(self, answer: Answer, own: list[Decimal], passing: list[list[Decimal]], order: list[Decimal]) -> None:
        """An engineer takes a limit to mean that everything short of it passes."""
        upwards = self.goal.sense == "greatest"
        if passing[1:]:
            ranges = "; ".join(str(self._stretch(run, run[0])) for run in passing)
            answer.warnings.append(f"It passes in {len(passing)} separate ranges, and not between them: {ranges}.")
        start = own[0 if upwards else -1]
        index = order.index(start) + (-1 if upwards else 1)
        if 0 <= index < len(order):
            answer.warnings.append(
                f"Not every {'lesser' if upwards else 'greater'} value passes, only {'down' if upwards else 'up'} to "
                f"{self.text(start)}. At {self.text(order[index])} it {self.check(order[index]).reason}"
            )
