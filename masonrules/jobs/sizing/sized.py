"""Sizing each element of a design file."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map, place_of
from masonrules.engine.sourced import Linked
from masonrules.errors import InputError
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, open_job
from masonrules.jobs.result import Result
from masonrules.jobs.sizing.answer import Answer
from masonrules.jobs.sizing.goal import Choice, Goal, Limit, paths_of, read_goal, requested, title_of
from masonrules.jobs.sizing.search import Planner, Subject, least_checks, search
from masonrules.jobs.sizing.trials import MAX_CHECKS, MAX_SOLVES, Budget, Progress
from masonrules.jobs.supplied import items_of
from masonrules.jobs.sweep import Namesakes, field_at, mistakes, namesakes, read_axes


@dataclass
class Sizing:
    """One element. `values` has the inputs found, `inputs` the whole sized design, and `result` its full check."""

    subject: Subject
    goal: Goal
    answer: Answer

    @property
    def name(self) -> str:
        return self.subject.name

    @property
    def found(self) -> bool:
        return self.answer.result is not None

    @property
    def values(self) -> dict[str, Any]:
        return self.answer.values

    @property
    def inputs(self) -> Map | None:
        return self.answer.inputs

    @property
    def result(self) -> Result | None:
        return self.answer.result

    @property
    def warnings(self) -> list[str]:
        """About the search. Those about the design are in `result`."""
        return [*self.answer.warnings, *displaced(paths_of(self.goal.axes), self.subject)]

    @property
    def summary(self) -> str:
        goal, answer, program = self.goal, self.answer, self.subject.trials.program
        if isinstance(goal, Limit):
            title, scale = title_of(goal.path, program), goal.scale
            if not self.found:
                return f"{title}: nothing passes from {scale.text(scale.low)} to {scale.text(scale.high)}."
            if answer.open_ended:
                return f"{title}: no limit was found. It still passes at {answer.label}."
            return f"{title}: the {goal.sense} value that passes is {answer.label}."
        if not goal.axes:
            return f"Nothing is to be sized here. As it stands, it {'passes' if self.found else 'does not pass'}."
        if not self.found:
            return f"No option passes, of {answer.offered:,}."
        labels = next(option.labels for option in answer.options if option.trial.verdict == "pass")
        chosen = (f"{title_of(axis.name, program)} {label}" for axis, label in zip(goal.axes, labels, strict=True))
        return f"The least option that passes: {'; '.join(chosen)}."

    def to_dict(self) -> dict[str, Any]:
        """An element of `design --format json`."""
        goal, answer, trials = self.goal, self.answer, self.subject.trials
        return {
            "name": self.name,
            "code": trials.code.id,
            "check": trials.check,
            "goal": goal.sense if isinstance(goal, Limit) else "choose",
            "varied": [axis.name for axis in goal.axes],
            **{name: getattr(self, name) for name in ("found", "values", "summary", "warnings")},
            "governed_by": answer.cause,
            **{name: getattr(answer, name) for name in ("explanation", "open_ended", "exhaustive", "checks")},
            "options": [option.to_dict() for option in answer.options],
            "ranges": [stretch.to_dict() for stretch in answer.stretches],
            "inputs": self.inputs,
            "result": self.result and self.result.to_dict(),
        }


def displaced(paths: list[str], subject: Subject) -> Iterator[str]:
    spared, inputs = namesakes(subject.trials.program), subject.inputs
    held = (value for name in inputs for item in items_of(inputs, name) for value in item.values())
    unmentioned = _sources([*inputs.values(), *held])
    for path in paths:
        if links := [each for each in _replaced(path, inputs, spared) if isinstance(each, Linked)]:
            sources = _sources(links)
            unmentioned = [name for name in unmentioned if name not in sources]
            yield (
                f"`{path}` is varied in place of its link to {' and '.join(sources) or 'another element'}, which does "
                "not follow it. Nor does any other value taken from there. Make the two agree, and check again."
            )
        for name, items in inputs.items():
            if (name, path) in spared:
                continue
            if isinstance(items, list) and items[1:] and any(isinstance(each, dict) and path in each for each in items):
                yield f"All the {name} take the same `{path}`, not their own. To vary one, write {name}.1.{path}."
    # Names cannot tell what a source has in common with its taker: a pier's `length` is its lintel's `pier_length`.
    if paths and unmentioned:
        yield (
            f"The values from {' and '.join(unmentioned)} do not follow {' or '.join(f'`{path}`' for path in paths)}. "
            "If they depend on what is varied, make the elements agree, and check again."
        )


def _sources(values: Iterable[Any]) -> list[str]:
    terms = (term for value in values if isinstance(value, Linked) for term in value.terms)
    return list(dict.fromkeys(term.element for term in terms if term.element))


def _replaced(path: str, inputs: Mapping[str, Any], spared: Namesakes) -> list[Any]:
    """The values that stop being used, by one item at least, when this input is set."""
    name, _, rest = path.partition(".")
    items = items_of(inputs, name)
    if rest:
        label, _, key = rest.rpartition(".")
        outer = None if (name, key) in spared else inputs.get(key)
        return [item.get(key, outer) for n, item in enumerate(items, 1) if label in (str(n), str(item.get("name")))]
    hidden = (item.get(path) for each in inputs if (each, path) not in spared for item in items_of(inputs, each))
    return [inputs.get(path), *hidden, *(value for item in items for value in item.values())]


def size_design(
    design: Design,
    library: Library,
    code_id: str | None = None,
    strict: bool = False,
    load: Callable[[str], Code] | None = None,
    request: Mapping[str, Any] | None = None,
    max_checks: int = MAX_CHECKS,
    max_solves: int = MAX_SOLVES,
    progress: Progress | None = None,
) -> list[Sizing]:
    """`request` is laid over each `design` block. Raises InputError with every mistake in the file.

    An element takes its linked values from its sources as they are sized.
    """
    budget, job = Budget(max_checks, max_solves, progress), open_job(design, library, code_id, strict, load)
    planner = Planner(design, job, budget, strict, "design", lambda subject: _plan(subject, request))
    plans = planner.plan_each(library, job.inputs_so_far)
    goals = [plan[1] if plan else Choice([]) for plan in plans.values()]
    if not any(goal.axes for goal in goals) and not any(map(job.has_links, plans)):
        raise _nothing_asked(planner.subject(design.chosen[0], Map()))
    budget.plan(len(plans), sum(map(least_checks, goals)))
    sizings: dict[int, Sizing] = {}
    for index in (each for each in job.order if each in plans):
        inputs = job.inputs(index)
        plan = planner.plan(index, inputs) if job.has_links(index) else plans[index]
        subject, goal = plan or (planner.subject(index, inputs), Choice([]))
        sizing = sizings[index] = Sizing(subject, goal, search(goal, inputs, subject.trials))
        if sizing.result or goal.axes:  # otherwise it is taken as it stands, though it does not pass
            job.settle(index, sizing.result or "has no size that passes")
    if problems := [problem for sizing in sizings.values() for problem in sizing.answer.problems]:
        raise InputError(problems)
    if not any(sizing.goal.axes for sizing in sizings.values()):
        raise _nothing_asked(sizings[design.chosen[-1]].subject)
    return [sizings[index] for index in design.chosen]


def _plan(subject: Subject, request: Mapping[str, Any] | None) -> tuple[Subject, Goal]:
    program = subject.trials.program
    block = requested(subject.element.get("design", {}), request)
    goal = read_goal(block, "design", program, subject.inputs) if block else _left_out(subject)
    if problems := mistakes(goal.axes, program, subject.inputs):
        raise InputError(problems)
    return subject, goal


def _left_out(subject: Subject) -> Choice:
    """With no request, the inputs to choose are those that the design lacks and the rules list options for."""
    trials = subject.trials
    lacking = {problem.input for problem in trials.code.run(trials.check, subject.inputs).problems}
    lacking -= {problem.input for problem in mistakes([], trials.program, subject.inputs)}
    rank = {field["node"]: index for index, field in enumerate(trials.program.check["fields"].values())}
    fields = {path: field for path in sorted(lacking) if (field := field_at(path, trials.program))}
    paths = sorted((path for path in fields if fields[path].get("options")), key=lambda p: rank[fields[p]["node"]])
    return Choice(read_axes(dict.fromkeys(paths, "options"), trials.program))


def _nothing_asked(subject: Subject) -> InputError:
    listed = [name for name, field in subject.trials.program.top_fields.items() if field.get("options")]
    options = f" The rules list options for: {', '.join(listed)}." if listed else ""
    return InputError(
        "Say what to size: add a `design` block with `choose`, `greatest` or `least`, or give one of these as a flag, "
        f"such as --greatest INPUT.{options}",
        place_of(subject.element.own),
    )
