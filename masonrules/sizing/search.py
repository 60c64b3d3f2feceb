"""From a design file to the searches that its elements ask for."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar

from masonrules.code import Code, open_code
from masonrules.design_file import Design, Element, file_problems, select, stray_inputs
from masonrules.edition.library import Library
from masonrules.errors import InputError
from masonrules.reading.located import Map
from masonrules.sizing.answer import Answer
from masonrules.sizing.choice import find_option
from masonrules.sizing.goal import Choice, Goal
from masonrules.sizing.limit import LEAST_CHECKS, find_limit
from masonrules.sizing.trials import Budget, Trials
from masonrules.sweep import size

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
    load = cache(load or (lambda wanted: open_code(wanted, library)))
    problems, plans, selected = file_problems(design, library), [], []
    for index, element in enumerate(design.elements):
        try:
            code, check = select(element, load, code_id)
            selected.append((element, code, check))
            trials = Trials(code, check, budget, strict, element.name(index), element.get("fingerprint"))
            plans.append(plan(Subject(element, element.name(index), element.inputs(code, check), trials)))
        except InputError as error:
            problems += error.problems
    if problems := problems + stray_inputs(selected):
        raise InputError(problems)
    return plans


def least_checks(goal: Goal) -> int:
    return size(goal.axes) if isinstance(goal, Choice) else LEAST_CHECKS


def search(goal: Goal, inputs: Mapping[str, Any], trials: Trials, unbroken: bool = False) -> Answer:
    answer = (
        find_option(goal, inputs, trials) if isinstance(goal, Choice) else find_limit(goal, inputs, trials, unbroken)
    )
    trials.budget.spend(0, finished=1)
    return answer
