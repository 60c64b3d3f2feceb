"""One design of a study in full: both calculations, the change that parts them, and a design file to run."""

import math
import textwrap
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import yaml

from masonrules.edition.schemas import FORMAT
from masonrules.engine.program import name_of
from masonrules.engine.sourced import Named
from masonrules.engine.trace import Trace
from masonrules.errors import Problem
from masonrules.jobs.compare.differences import Difference, Values, causes, differences
from masonrules.jobs.result import Result
from masonrules.workbench.definition_parts import MEANING
from masonrules.workbench.dependencies import reach
from masonrules.workbench.diff import Change, Diff
from masonrules.workbench.impact.designs import AFTER, BEFORE, Family
from masonrules.workbench.impact.outcomes import ERROR


class Cause(NamedTuple):
    """`id` is that of a change in the diff, except where the file gives the two editions different inputs."""

    id: str
    title: str
    citation: str
    values: list[Values]
    utilisation_if_unchanged: float | None = None
    opposes: bool = False

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"values": [values._asdict() for values in self.values]}


class Side(NamedTuple):
    """`reason` says why a design is outside scope, or does not run."""

    verdict: str
    utilisation: float | None = None
    governing: str | None = None
    reason: str = ""

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | ({"utilisation": None} if self.utilisation == math.inf else {})


@dataclass
class Case:
    family: Family
    number: int
    sides: list[Side]
    causes: list[Cause]  # the greatest effect first

    @property
    def name(self) -> str:
        return self.family.title(self.number)


def case_of(family: Family, number: int, diff: Diff) -> Case:
    traces = [
        None if family.bases[side] is None else code.run(family.check, family.inputs(side, number))
        for side, code in enumerate((diff.before, diff.after))
    ]
    changes = {change.id: change for change in diff.changes if change.effect == MEANING and change.section != "check"}
    before, after = traces
    if before is None or after is None:
        found = [_cause(each) for each in diff.changes if (each.section, each.id) == ("check", family.check)]
        found = _refused([*family.refusals[BEFORE], *family.refusals[AFTER]], family.check, changes) or found
    else:
        found = _causes(before, after, changes)
    return Case(family, number, [*map(_side, traces, family.refusals)], found)


def _side(trace: Trace | None, refusals: list[Problem]) -> Side:
    if trace is None or trace.problems:
        return Side(ERROR, reason=(trace.problems if trace else refusals)[0].message)
    result = Result(trace)
    return Side(result.verdict, result.utilisation, result.governing, " ".join(result.outside_scope[:1]))


def _cause(change: Change) -> Cause:
    return Cause(change.id, change.title, change.citation, [])


def _causes(before: Trace, after: Trace, changes: Mapping[str, Change]) -> list[Cause]:
    first, second = Result(before), Result(after)
    if stopped := next((trace for trace in (after, before) if trace.problems), None):
        if found := _stopping(stopped, changes):
            return found
        # An unchanged rule asks for the input, because a changed value has sent the design down another branch.
        blocked = {name for key in stopped.blocked for name in stopped.rules[name_of(key)].node["needs"]}
        feeding = reach({name: rule.node["needs"] for name, rule in stopped.rules.items()}, blocked)
        starts = [each for each in differences(first, second) if each.starts and each.rule in feeding]
        return [
            _of_difference(each, before, after)._replace(utilisation_if_unchanged=None, opposes=False)
            for each in starts
        ]
    starts = causes(first, second)
    felt = [each for each in starts if not _same(each.utilisation_if_unchanged, second.utilisation)]
    return [_of_difference(each, before, after) for each in felt or starts]


def _same(first: float | None, second: float | None) -> bool:
    return first is not None and second is not None and math.isclose(first, second, rel_tol=1e-9)


def _refused(problems: Iterable[Problem], check: str, changes: Mapping[str, Change]) -> list[Cause]:
    """The changes to the very inputs that are refused or missing."""
    refused = {problem.input.rpartition(".")[2] for problem in problems}

    def names(change: Change) -> set[str]:
        fields: list[Any] = [each.get("asked", {}) for each in (change.before, change.after) if each]
        own = {change.id.partition(".")[2]} if change.section == "list" else set()
        return own | {field.get("field", field["name"]) for field in fields if field}

    return [_cause(each) for each in changes.values() if check in each.downstream and names(each) & refused]


def _stopping(trace: Trace, changes: Mapping[str, Change]) -> list[Cause]:
    """Where the inputs themselves are unchanged, the changed rule nearest to them that was left waiting."""
    blocked = (name_of(key) for key, by_input in trace.blocked.items() if by_input)
    waiting = (trace.rules[name].definition["id"] for name in (*blocked, *trace.undecided))
    nearest = [_cause(changes[name]) for name in waiting if name in changes][:1]
    return _refused(trace.problems, trace.program.check["name"], changes) or nearest


def _of_difference(difference: Difference, before: Trace, after: Trace) -> Cause:
    source = difference.after or difference.before
    trace = after if difference.after else before
    fields = trace.program.check["fields"]
    name = difference.rule if difference.rule in trace.rules else fields[difference.rule]["node"]
    given = source and source.origin in ("given", "supplied")
    citation = (source.citation if source else "") or ("given differently in the file" if given else "")
    about = trace.rules[name].definition["id"], difference.title, citation
    return Cause(*about, difference.values, difference.utilisation_if_unchanged, difference.opposes)


def design_file(case: Case, diff: Diff, about: str) -> str:
    """It names the later edition, and runs under the earlier with --code."""
    family, codes = case.family, (diff.before, diff.after)
    old, new = (_plain(family.inputs(side, case.number)) for side in (BEFORE, AFTER))
    old, new = (new if family.bases[BEFORE] is None else old), (old if family.bases[AFTER] is None else new)
    shared = {key: value for key, value in new.items() if old.get(key) == value}
    own = [{key: value for key, value in inputs.items() if key not in shared} for inputs in (old, new)]
    notes = [about, *(f"Run it under {label}: masonrules check FILE --code {label}" for label in diff.labels)]
    # A block for one code also reaches those that extend it.
    if any(own[side].keys() - own[1 - side].keys() and codes[side].id in codes[1 - side].chain for side in (0, 1)) or (
        codes[BEFORE].id == codes[AFTER].id and old != new
    ):
        notes.append(
            f"Under {diff.labels[BEFORE]}, in place of {', '.join(own[AFTER]) or 'nothing'}: {own[BEFORE] or 'nothing'}"
        )
        shared, own = new, [{}, {}]
    latest = diff.before if family.bases[AFTER] is None else diff.after
    data = {"format": FORMAT, "code": latest.id, "check": family.check, "name": case.name, "inputs": shared}
    if by_code := {code.id: inputs for code, inputs in zip(codes, own, strict=True) if inputs}:
        data["by_code"] = by_code
    lines = (line for note in notes for line in textwrap.wrap(" ".join(note.split()), 108, break_on_hyphens=False))
    return "".join(f"# {line}\n" for line in lines) + yaml.safe_dump(
        data, sort_keys=False, allow_unicode=True, width=999
    )


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _plain(inner) for key, inner in value.items() if not isinstance(inner, Named)}
    if isinstance(value, list):
        return [_plain(inner) for inner in value]
    return str(value) if isinstance(value, str) else value
