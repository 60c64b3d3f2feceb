"""From a design file to the searches that its elements ask for."""

from collections.abc import Callable, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map
from masonrules.errors import InputError
from masonrules.jobs.design_file import Design, Element, refuse_mistakes
from masonrules.jobs.job import Job
from masonrules.jobs.sizing.answer import Answer
from masonrules.jobs.sizing.choice import find_option
from masonrules.jobs.sizing.goal import Choice, Goal
from masonrules.jobs.sizing.limit import LEAST_CHECKS, find_limit
from masonrules.jobs.sizing.trials import Budget, Trials
from masonrules.jobs.sweep import size

Plan = TypeVar("Plan")


class Subject(NamedTuple):
    """An element, ready to be checked with other values."""

    element: Element
    name: str
    inputs: Map
    trials: Trials


class Planner(Generic[Plan]):
    """Makes each element's plan. `key` is that of the block which asks for one."""

    def __init__(
        self, design: Design, job: Job, budget: Budget, strict: bool, key: str, plan: Callable[[Subject], Plan]
    ) -> None:
        self.design, self.job, self._budget, self._strict, self._key, self._plan = (
            design,
            job,
            budget,
            strict,
            key,
            plan,
        )

    def subject(self, index: int, inputs: Map) -> Subject:
        member = self.job.members[index]
        if member.code is None:
            raise member.error or InputError([])
        trials = Trials(member.code, member.check, self._budget, self._strict, member.label, member.pinned)
        return Subject(self.design.elements[index], member.label, inputs, trials)

    def plan(self, index: int, inputs: Map) -> Plan | None:
        """None for an element that others take values from, where a request made of them all does not suit it."""
        subject = self.subject(index, inputs)
        try:
            return self._plan(subject)
        except InputError:
            if self._key in subject.element.own or not self.job.is_source(index) or self.design.only is not None:
                raise
            return None

    def plan_each(self, library: Library, inputs_of: Callable[[int], Map]) -> dict[int, Plan | None]:
        """Raises InputError with every mistake in the file, before any search starts."""
        plans, problems = {}, []
        for index in self.design.chosen:
            try:
                plans[index] = self.plan(index, inputs_of(index))
            except InputError as error:
                problems += error.problems
        refuse_mistakes(self.design, library, self.job, problems)
        return plans


def least_checks(goal: Goal) -> int:
    return size(goal.axes) if isinstance(goal, Choice) else LEAST_CHECKS


def search(goal: Goal, inputs: Mapping[str, Any], trials: Trials, unbroken: bool = False) -> Answer:
    answer = (
        find_option(goal, inputs, trials) if isinstance(goal, Choice) else find_limit(goal, inputs, trials, unbroken)
    )
    trials.budget.spend(0, finished=1)
    return answer
