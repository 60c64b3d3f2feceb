"""Running the checks of a search: on arrays where that is quick, and within bounds where a solver makes it slow."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from masonrules.engine.arrays.columns import flattened
from masonrules.engine.sourced import Displacing, Linked
from masonrules.errors import InputError, Problem
from masonrules.jobs.code import Code
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation
from masonrules.sheet import sentences
from masonrules.solvers import before_solving
from masonrules.solvers.ahead import solving_ahead

MAX_CHECKS = 2_000_000
MAX_SOLVES = 300

# The searches finished, how many there are, and the checks made so far.
Progress = Callable[[int, int, int], None]


class Trial(NamedTuple):
    """`verdict` is that of a check, or error."""

    verdict: str
    utilisation: float | None = None
    governing: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"utilisation": None if self.utilisation == math.inf else self.utilisation}


@dataclass
class Checked:
    """A full check, or the mistakes that prevent one."""

    result: Result | None
    problems: list[Problem] = field(default_factory=list)

    @property
    def trial(self) -> Trial:
        result = self.result
        return Trial(result.verdict, result.utilisation, result.governing) if result else Trial("error")

    @property
    def passed(self) -> bool:
        return self.trial.verdict == "pass"

    @property
    def cause(self) -> str:
        """What governs, in words that hold no value of this design."""
        if self.result is None:
            return "It cannot be checked"
        step = self.result.governing_step
        if step is None:
            return "No verification has a utilisation" if self.passed else "No verification applies"
        scope = "Scope: " if self.result.verdict == "outside-scope" else ""
        return f"{scope}{sentences.titled(step)} ({step.citation})"

    @property
    def reason(self) -> str:
        """Why it does not pass, as the end of a sentence."""
        if self.result is None:
            return "cannot be checked: " + " ".join(" ".join(each.message.split()) for each in self.problems)
        if self.result.verdict == "outside-scope":
            return f"is outside scope: {' '.join(self.result.outside_scope)}"
        failed = sorted((step for step in self.result.verifications if not step.passed), key=lambda step: step.id)
        worst = {step.rule.name: step for step in sorted(failed, key=lambda step: step.utilisation or 0)}
        parts = []
        for step in sorted(worst.values(), key=lambda step: -(step.utilisation or 0)):
            ratio = format_utilisation(step.utilisation)
            parts.append(f"{sentences.titled(step)} ({'' if ratio == '-' else f'{ratio}; '}{step.citation})")
        return f"fails in {' and in '.join(parts)}."


class _NeedsSolver(Exception):
    pass


def _refuse_to_solve() -> None:
    raise _NeedsSolver


class Budget:
    """The bounds on all the searches of one file."""

    def __init__(self, max_checks: int, max_solves: int, progress: Progress | None) -> None:
        self.max_checks, self.max_solves, self._progress = max_checks, max_solves, progress
        self.searches = self.finished = self.checks = self.solves = 0

    @property
    def share(self) -> int:
        """The checks that one search may make."""
        return self.max_checks // max(self.searches, 1)

    def plan(self, searches: int, checks: int) -> None:
        """Refuse before the work starts, where even the least number of checks is too many."""
        self.searches = searches
        if checks > self.max_checks:
            raise InputError(
                f"This takes {checks:,} checks or more, and the limit is {self.max_checks:,}. Ask for less."
            )

    def expect_solves(self, count: int) -> None:
        if self.solves + count > self.max_solves:
            raise InputError(
                f"About {self.solves + count:,} of these checks must run a solver, which is slow, and the "
                f"limit is {self.max_solves:,}. Take fewer values, or raise the limit with --max-solves."
            )

    def spend(self, checks: int, finished: int = 0) -> None:
        self.checks += checks
        self.finished += finished
        if self._progress:
            self._progress(self.finished, self.searches, self.checks)


class Trials:
    def __init__(self, code: Code, check: str, budget: Budget, strict: bool, name: str, pinned: str) -> None:
        self.code, self.check, self.budget = code, check, budget
        self.program = code.program(check)
        self._strict, self._name, self._pinned = strict, name, pinned
        self._solved: set[tuple[str, ...]] = set()

    def one(self, inputs: Mapping[str, Any]) -> Checked:
        """The same check as `masonrules check` makes."""
        run = self.code.run(self.check, inputs)
        self.budget.spend(1)
        try:
            result = self.code.conclude(run, strict=self._strict, name=self._name, pinned=self._pinned)
        except InputError as error:
            return Checked(None, error.problems)
        # A solver keeps its recent answers, so only new arguments cost time.
        if solved := tuple(str(step.arguments) for step in result.steps if step.rule.kind == "call"):
            if solved not in self._solved:
                self.budget.expect_solves(1)
                self.budget.solves += 1
            self._solved.add(solved)
        return Checked(result)

    def expecting(self, designs: Iterable[Mapping[str, Any]]) -> AbstractContextManager[None]:
        """For a block that checks these one by one. What they ask of a solver is solved side by side."""
        return solving_ahead(lambda inputs: self.code.run(self.check, inputs), designs)

    def many(self, columns: Mapping[str, Any]) -> list[Trial] | None:
        """None where any row needs a solver, or has a value that is withheld."""
        cells = (cell for column in columns.values() for cell in (column if isinstance(column, list) else [column]))
        if any(isinstance(cell, Linked | Displacing) and cell.withheld for cell in cells):
            return None
        token = before_solving.set(_refuse_to_solve)
        try:
            many = self.code.check_many(self.check, columns, strict=self._strict)
        except _NeedsSolver:
            return None
        finally:
            before_solving.reset(token)
        self.budget.spend(len(many))
        rows = zip(many.verdict.tolist(), many.utilisation.tolist(), many.governing.tolist(), strict=True)
        return [Trial(verdict, None if math.isnan(ratio) else ratio, step) for verdict, ratio, step in rows]

    def columns(self, designs: Sequence[Mapping[str, Any]]) -> dict[str, list[Any]]:
        rows = [{name.path: value for name, value in flattened(self.program, design)} for design in designs]
        return {path: [row.get(path) for row in rows] for path in dict.fromkeys(path for row in rows for path in row)}
