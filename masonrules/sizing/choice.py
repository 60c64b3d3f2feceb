"""The least option that passes. A greater option may well fail, so none is passed over."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from masonrules.sizing.answer import Answer, Option
from masonrules.sizing.goal import Choice, paths_of
from masonrules.sizing.trials import Checked, Trial, Trials
from masonrules.sweep import Point, inputs_at, points

_CHUNK = 5_000
_NAMED = 5  # options in one sentence


def find_option(goal: Choice, base: Mapping[str, Any], trials: Trials) -> Answer:
    candidates = list(points(goal.axes))
    tried = _at_once(candidates, base, trials) if goal.axes else None
    if tried is None and trials.feeds_a_solver(paths_of(goal.axes)):
        trials.budget.expect_solves(len(candidates))
    checked: dict[int, Checked] = {}

    def check(index: int) -> Checked:
        if index not in checked:
            checked[index] = trials.one(inputs_at(base, candidates[index]))
        return checked[index]

    hopeful = (index for index in range(len(candidates)) if tried is None or tried[index].verdict == "pass")
    best = next((index for index in hopeful if check(index).passed), None)
    known = dict(enumerate(tried or [])) | {index: each.trial for index, each in checked.items()}
    options = [Option(tuple(setting.label for setting in candidates[index]), trial) for index, trial in known.items()]
    answer = Answer(options=options, checks=len(options), exhaustive=len(options) == len(candidates))
    lesser = options[:best]
    unchecked = [index for index, option in enumerate(lesser) if option.trial.verdict == "error"]
    if unchecked:
        answer.warnings.append(
            f"{_counted(len(unchecked), 'option' if best is None else 'lesser option')} could not be checked, and may "
            f"pass. The first, {_named(options[unchecked[0]])}, {check(unchecked[0]).reason}"
        )
    if best is None:
        nearest = _nearest(options)
        answer.governed_by(check(nearest))
        answer.explanation = f"The nearest, {_named(options[nearest])}," if goal.axes else "It"
        answer.explanation += f" {check(nearest).reason}"
        if unchecked and options[nearest].trial.verdict != "fail":
            answer.problems = check(unchecked[0]).problems
        return answer
    answer.result, answer.cause = check(best).result, check(best).cause
    answer.inputs, answer.label = inputs_at(base, candidates[best]), _named(options[best])
    answer.values = {path: value for setting in candidates[best] for path, value in setting.changes.items()}
    if lesser:
        nearest = _nearest(lesser)
        answer.explanation = f"Of the lesser options the nearest, {_named(options[nearest])}, {check(nearest).reason}"
    if gaps := [_named(option) for option in _gaps(goal, candidates, options, best)]:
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


def _named(option: Option) -> str:
    return ", ".join(option.labels)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' if count != 1 else ''}"
