"""The least option that passes. A greater option may well fail, so none is passed over."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from masonrules.jobs.sizing.answer import Answer, Option
from masonrules.jobs.sizing.goal import Choice, feeds_a_solver, is_used, paths_of
from masonrules.jobs.sizing.trials import Checked, Trial, Trials
from masonrules.jobs.sweep import Point, inputs_at, suitable_points

_CHUNK = 5_000
_NAMED = 5  # options in one sentence


def find_option(goal: Choice, base: Mapping[str, Any], trials: Trials) -> Answer:
    candidates = suitable_points(goal.axes, base, trials.program)
    tried = _at_once(candidates, base, trials) if goal.axes else None
    if tried is None and feeds_a_solver(paths_of(goal.axes), trials.program):
        trials.budget.expect_solves(len(candidates))
    checked: dict[int, Checked] = {}

    def check(index: int) -> Checked:
        if index not in checked:
            checked[index] = trials.one(inputs_at(base, candidates[index]))
        return checked[index]

    hopeful = (index for index in range(len(candidates)) if tried is None or tried[index].verdict == "pass")
    with trials.expecting(inputs_at(base, point) for point in candidates):
        best = next((index for index in hopeful if check(index).passed), None)
    known = dict(enumerate(tried or [])) | {index: each.trial for index, each in checked.items()}
    options = [_option(goal, candidates[index], trial) for index, trial in known.items()]
    answer = Answer(options=options, checks=len(options), exhaustive=len(options) == len(candidates))
    answer.offered = len(candidates)
    lesser = options[:best]
    unchecked = [index for index, option in enumerate(lesser) if option.trial.verdict == "error"]
    if unchecked:
        answer.warnings.append(
            f"{_counted(len(unchecked), 'option' if best is None else 'lesser option')} could not be checked, and may "
            f"pass. The first, {options[unchecked[0]].words}, {check(unchecked[0]).reason}"
        )
    if best is None:
        nearest = _nearest(options)
        answer.governed_by(check(nearest))
        answer.explanation = f"The nearest, {options[nearest].words}," if goal.axes else "It"
        answer.explanation += f" {check(nearest).reason}"
        if unchecked and options[nearest].trial.verdict != "fail":
            answer.problems = check(unchecked[0]).problems
        return answer
    answer.result, answer.cause = check(best).result, check(best).cause
    answer.inputs, answer.label = inputs_at(base, candidates[best]), options[best].words
    answer.values = {path: value for setting in candidates[best] for path, value in setting.changes.items()}
    assert answer.result is not None
    if unused := [path for path in answer.values if not is_used(path, answer.result.trace)]:
        answer.warnings.append(f"The check of the answer does not use {', '.join(unused)}: that choice is arbitrary.")
    if lesser:
        nearest = _nearest(lesser)
        answer.explanation = f"Of the lesser options the nearest, {options[nearest].words}, {check(nearest).reason}"
    if gaps := [option.words for option in _gaps(goal, candidates, options, best)]:
        more = f" and {len(gaps) - _NAMED} more" if gaps[_NAMED:] else ""
        answer.warnings.append(
            f"More is not always safe. These greater options do not pass: {'; '.join(gaps[:_NAMED])}{more}."
        )
    return answer


def _at_once(candidates: list[Point], base: Mapping[str, Any], trials: Trials) -> list[Trial] | None:
    tried: list[Trial] = []
    for start in range(0, len(candidates), _CHUNK):
        part = trials.many(trials.columns([inputs_at(base, point) for point in candidates[start : start + _CHUNK]]))
        if part is None:
            return None
        tried += part
    return tried


def _nearest(options: list[Option]) -> int:
    """The least utilisation among failures; else the last that is outside scope for the commonest cause."""
    causes = Counter(option.trial.governing for option in options)

    def distance(index: int) -> tuple[bool, bool, float, int]:
        verdict, utilisation, governing = options[index].trial
        return verdict != "fail", verdict == "error", utilisation or -causes[governing], -index

    return min(range(len(options)), key=distance)


def _gaps(goal: Choice, candidates: list[Point], options: list[Option], best: int) -> Iterator[Option]:
    """Options that are at least the answer in every respect, and yet fail or are outside scope."""
    ranks = [{setting.label: rank for rank, setting in enumerate(axis.settings)} for axis in goal.axes]
    for option in options[best + 1 :]:
        pairs = zip(ranks, option.labels, candidates[best], strict=True)
        if option.trial.verdict in ("fail", "outside-scope") and all(
            r[own] >= r[least.label] for r, own, least in pairs
        ):
            yield option


def _option(goal: Choice, point: Point, trial: Trial) -> Option:
    labels = tuple(setting.label for setting in point)
    # Among other labels, a bare number or a truth says nothing without its name.
    words = (
        f"{axis.name} {label}" if labels[1:] and re.fullmatch(r"[\d.]+|true|false", label) else label
        for axis, label in zip(goal.axes, labels, strict=True)
    )
    return Option(labels, trial, " with ".join(words))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' if count != 1 else ''}"
