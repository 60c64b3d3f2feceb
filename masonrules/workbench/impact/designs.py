"""The designs of an impact study: the elements of a design file, each over the grid that its `vary` states."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map
from masonrules.errors import InputError, Problem, quoted
from masonrules.jobs import sweep
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, Element, file_problems, job_under, placed, stray_inputs, stray_masonry

Codes = tuple[Code, Code]
BEFORE, AFTER = 0, 1


@dataclass
class Family:
    """One element, and its variations. `bases` has None for an edition that cannot take it, and `refusals` says why."""

    name: str
    check: str
    bases: list[Mapping[str, Any] | None]
    axes: list[sweep.Axis] = field(default_factory=list)
    new_inputs: list[str] = field(default_factory=list)  # varied, but unknown to the earlier edition
    refusals: list[list[Problem]] = field(default_factory=lambda: [[], []])

    @property
    def size(self) -> int:
        return sweep.size(self.axes)

    def point(self, number: int) -> list[sweep.Setting]:
        settings = []
        for axis in reversed(self.axes):
            number, index = divmod(number, len(axis.settings))
            settings.append(axis.settings[index])
        return settings[::-1]

    def title(self, number: int) -> str:
        varied = (f"{axis.name} {each.label}" for axis, each in zip(self.axes, self.point(number), strict=True))
        return ": ".join(filter(None, (self.name, ", ".join(varied)))) or self.check

    def inputs(self, side: int, number: int) -> Mapping[str, Any]:
        point = self.point(number)
        if side == BEFORE and self.new_inputs:
            point = [_without(setting, self.new_inputs) for setting in point]
        return sweep.inputs_at(self.bases[side] or {}, point)


def _without(setting: sweep.Setting, paths: list[str]) -> sweep.Setting:
    changes = sweep.inputs_at(setting.changes, ())
    for path in paths:
        changes.pop(path, None)
    return setting._replace(changes=changes)


def families_of(design: Design, codes: Codes, library: Library, limit: int = sweep.MAX_CASES) -> list[Family]:
    """Raises InputError for what is a mistake under both editions. What only one refuses is a finding."""
    problems, families = file_problems(design, library), []
    selected, jobs = [], [job_under(design, code, library) for code in codes]
    for index, element in enumerate(design.elements):
        try:
            families.append(_family(element, element.name(index), codes, [job.inputs(index) for job in jobs], limit))
            selected += [(element, code, families[-1].check) for code in codes if families[-1].check in code.checks]
            problems += _mistakes(families[-1], codes)
        except InputError as error:
            problems += error.problems
    if (total := sum(family.size for family in families)) > limit:
        message = f"The elements make {total:,} designs, and the limit is {limit:,}. Take fewer values."
        problems.append(Problem(message, design.data.place))
    if problems := problems + stray_inputs(selected) + stray_masonry(design, library, codes):
        raise InputError(problems)
    return families


def _family(element: Element, name: str, codes: Codes, bases: list[Map], limit: int) -> Family:
    check = element.get("check").lower()
    if not check:
        raise InputError("The element has no `check`. `masonrules codes` lists the checks.", element.own.place)
    with placed(element.place("check")):
        latest = (
            codes[BEFORE] if check in codes[BEFORE].checks.keys() - codes[AFTER].checks else codes[AFTER]
        ).program(check)
    family = Family(
        name, check, [base if check in code.checks else None for code, base in zip(codes, bases, strict=True)]
    )
    family.refusals = [
        [Problem(f"{code.id} has no check {quoted(check)}.")] * (check not in code.checks) for code in codes
    ]
    family.axes = sweep.read_axes(element.get("vary", {}), latest, limit, bases[AFTER])
    if check in codes[BEFORE].checks:
        earlier = codes[BEFORE].program(check)
        paths = dict.fromkeys(path for axis in family.axes for setting in axis.settings for path in setting.changes)
        family.new_inputs = [
            path for path in paths if sweep.field_at(path, latest) and not sweep.field_at(path, earlier)
        ]
    return family


def _mistakes(family: Family, codes: Codes) -> Iterator[Problem]:
    found = [
        sweep.mistakes(family.axes, code.program(family.check), base)
        for code, base in zip(codes, family.bases, strict=True)
        if base is not None
    ]
    places = {(problem.place, problem.input) for problem in found[0]}
    yield from (problem for problem in found[-1] if (problem.place, problem.input) in places)


def notes_on(families: list[Family], labels: tuple[str, str]) -> list[str]:
    new = dict.fromkeys(path for family in families for path in family.new_inputs)
    return [f"{labels[BEFORE]} has no input {quoted(path)}, so it is given only to {labels[AFTER]}." for path in new]
