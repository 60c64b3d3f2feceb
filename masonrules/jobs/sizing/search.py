"""From a design file to the searches that its elements ask for."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, Element, for_each_element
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


def plan_each(
    design: Design,
    library: Library,
    code_id: str | None,
    strict: bool,
    load: Callable[[str], Code] | None,
    budget: Budget,
    plan: Callable[[Subject], Plan],
) -> list[Plan]:
    """Raises InputError with every mistake in the file, before any search starts."""

    def planned(element: Element, name: str, code: Code, check: str) -> Plan:
        trials = Trials(code, check, budget, strict, name, element.get("fingerprint"))
        return plan(Subject(element, name, element.inputs(code, check), trials))

    return for_each_element(design, library, code_id, load, planned)


def least_checks(goal: Goal) -> int:
    return size(goal.axes) if isinstance(goal, Choice) else LEAST_CHECKS


def search(goal: Goal, inputs: Mapping[str, Any], trials: Trials, unbroken: bool = False) -> Answer:
    answer = (
        find_option(goal, inputs, trials) if isinstance(goal, Choice) else find_limit(goal, inputs, trials, unbroken)
    )
    trials.budget.spend(0, finished=1)
    return answer
