"""One design under several editions, with the verifications lined up."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from masonrules.edition.library import Library
from masonrules.engine.program import indices_of
from masonrules.engine.step import Step
from masonrules.errors import InputError, Problem
from masonrules.jobs.code import Code
from masonrules.jobs.compare.differences import Difference, by_effect, differences
from masonrules.jobs.compare.pairing import counterparts
from masonrules.jobs.design_file import Design, file_problems, job_under, select, stray_inputs, stray_masonry
from masonrules.jobs.job import Attempt
from masonrules.jobs.result import Result


@dataclass
class Row:
    """A verification or a reported value, with its step under each edition that has one."""

    title: str
    item: str
    steps: dict[str, Step] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        return {"title": self.title, "item": self.item, "steps": {code: step.id for code, step in self.steps.items()}}


@dataclass
class Comparison:
    """One element. Each edition is in `results`, or else in `problems`. The first result is the baseline."""

    name: str
    check: str
    titles: dict[str, str]
    results: dict[str, Result] = field(default_factory=dict)
    problems: dict[str, list[Problem]] = field(default_factory=dict)

    @property
    def baseline(self) -> str | None:
        return next(iter(self.results), None)

    @cached_property
    def verifications(self) -> list[Row]:
        groups = _by_rule(self.results, lambda result: result.verifications)
        return [row for group in groups for row in _verification_rows(group)]

    @cached_property
    def reported(self) -> list[Row]:
        groups = _by_rule(self.results, lambda result: result.reported)
        return [row for group in groups for row in _rows(group, lambda step: step.item)]

    @cached_property
    def differences(self) -> dict[str, list[Difference]]:
        """From the baseline to each other edition: those that start, the greatest effect first, then the others."""
        found = {}
        for code, result in list(self.results.items())[1:]:
            every = differences(self.results[str(self.baseline)], result)
            starting = by_effect([each for each in every if each.starts], result)
            found[code] = starting + [each for each in every if not each.starts]
        return found

    def to_dict(self) -> dict[str, Any]:
        editions = [
            {
                "code": code,
                "title": title,
                "result": self.results[code].to_dict() if code in self.results else None,
                "errors": [{"message": str(each), "input": each.input} for each in self.problems.get(code, [])],
                "differences": [each.to_dict() for each in self.differences.get(code, [])],
            }
            for code, title in self.titles.items()
        ]
        return {
            "name": self.name,
            "check": self.check,
            "baseline": self.baseline,
            "verifications": [row.to_dict() for row in self.verifications],
            "reported": [row.to_dict() for row in self.reported],
            "editions": editions,
        }


def compare_design(
    design: Design, library: Library, codes: Mapping[str, Code], strict: bool = False
) -> list[Comparison]:
    """A comparison for each element. Raises InputError only for mistakes that no edition could go past."""
    problems = [*file_problems(design, library), *stray_masonry(design, library, codes.values())]
    problems += [
        Problem("The element has no `check`. `masonrules codes` lists the checks.", element.own.place)
        for element in design.elements
        if not element.get("check")
    ]
    if problems:
        raise InputError(problems)
    comparisons = []
    strays = {label: _strays(design, code, codes) for label, code in codes.items()}
    jobs = {label: job_under(design, code, library, strict) for label, code in codes.items()}
    for index in design.chosen:
        element, titles = design.elements[index], {label: code.title for label, code in codes.items()}
        comparison = Comparison(element.name(index), element.get("check").lower(), titles)
        for label, code in codes.items():
            try:
                select(element, {code.id: code}.__getitem__, code.id)  # its check may be of another edition only
                comparison.results[label] = _result(jobs[label].attempt(index), strays[label])
            except InputError as error:
                comparison.problems[label] = error.problems
        comparisons.append(comparison)
    return comparisons


def _result(attempt: Attempt, strays: list[Problem]) -> Result:
    if strays or attempt.result is None:
        raise InputError([*attempt.problems, *strays])
    return attempt.result


def _strays(design: Design, code: Code, codes: Mapping[str, Code]) -> list[Problem]:
    """An element whose check this edition lacks still accounts for the shared inputs that it takes under another."""
    selected = []
    for element in design.elements:
        check = element.get("check").lower()
        having = [each for each in (code, *codes.values()) if check in each.checks]
        selected += [(element, each, check) for each in having[:1]]
    return stray_inputs(selected) if design.only is None else []


def _own_items(step: Step) -> str:
    """Its items, apart from those that the rules name."""
    pairs = zip(step.rule.over, indices_of(step.key), strict=False)
    labels = (
        step.trace.label(name, index) for name, index in pairs if "items" not in step.trace.rules[name].definition
    )
    return ", ".join(filter(None, labels))


def _by_rule(results: Mapping[str, Result], steps_of: Callable[[Result], list[Step]]) -> list[dict[str, list[Step]]]:
    """For each rule, its steps under each edition that has it or a counterpart."""
    groups: list[dict[str, list[Step]]] = []
    for code, result in results.items():
        names = {other: counterparts(result.trace.program, each.trace.program) for other, each in results.items()}
        for step in steps_of(result):
            for group in groups:
                if any(names[other].get(step.rule.name) == steps[0].rule.name for other, steps in group.items()) and (
                    code not in group or group[code][0].rule is step.rule
                ):
                    group.setdefault(code, []).append(step)
                    break
            else:
                groups.append({code: [step]})
    return groups


def _verification_rows(group: dict[str, list[Step]]) -> Iterator[Row]:
    """Editions name their load combinations differently, and one may verify each leaf where another verifies the wall.

    So a row takes the worst of the items, apart from those that every edition has alike.
    """
    alike = len({bool(_own_items(steps[0])) for steps in group.values()}) == 1
    return _rows(group, _own_items if alike else lambda _: "")


def _rows(group: dict[str, list[Step]], item_of: Callable[[Step], str]) -> Iterator[Row]:
    rows: dict[str, Row] = {}
    for code, steps in group.items():
        for step in steps:
            row = rows.setdefault(item_of(step), Row(step.title, item_of(step)))
            if code not in row.steps or (step.utilisation or 0) > (row.steps[code].utilisation or 0):
                row.steps[code] = step
    return iter(rows.values())
