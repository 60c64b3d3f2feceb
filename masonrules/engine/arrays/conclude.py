"""From a finished run on arrays to each row's verdict, governing step and kept values."""

import math
from typing import Any

import numpy as np

from masonrules.engine.arrays.masks import Array, Mask, both, either, union, without
from masonrules.engine.arrays.reader import Event
from masonrules.engine.arrays.results import ERROR, OUTSIDE, Results
from masonrules.engine.arrays.run import ArrayRun
from masonrules.engine.calculation import Calculation
from masonrules.engine.messages import TRACED, citation
from masonrules.engine.program import Program, name_of
from masonrules.engine.trace import Trace
from masonrules.engine.verdicts import UNRATED, fails
from masonrules.errors import InputError, quoted, suggest
from masonrules.language.units import parse_unit


def put_verdicts(results: Results, rows: Any, run: ArrayRun, in_error: Mask) -> None:
    size = run.layout.size
    outcomes, reasons = _by_id(run, "outcome"), _by_id(run, "outside")
    whole = np.min_scalar_type(len(outcomes) + len(reasons)).type
    greatest = results.utilisation[rows] if isinstance(rows, slice) else np.empty(size)
    greatest.fill(UNRATED)
    governing = np.zeros(size, whole)
    unverified = run.given.program.check["verifies"] and without(True, union(event.rows for _, event in outcomes))
    outside = either(union(event.rows for _, event in reasons), unverified)
    rated = without(without(True, outside), in_error)
    # Ties go to the first by name. Places only rise, so `maximum` does the work of a slower `where`.
    for place, (_, event) in enumerate(outcomes, 1):
        if event.detail is not UNRATED:
            applies = without(rated, event.rows) is False or event.rows
            utilisation = run.vocabulary.choose(applies, event.detail, UNRATED)
            np.maximum(governing, (utilisation > greatest).view(np.uint8) * whole(place), out=governing)
            np.maximum(greatest, utilisation, out=greatest)
    states = fails(greatest).view(np.int8)
    if rated is not True:
        governing *= rated
    for place, (_, event) in enumerate(reversed(reasons), len(outcomes) + 1):
        np.maximum(governing, event.rows * whole(place), out=governing)
    for state, having in ((OUTSIDE, outside), (ERROR, in_error)):
        if having is not False:
            np.maximum(states, having * np.int8(state), out=states)
    if in_error is not False:
        governing *= np.logical_not(in_error)
    if not governing.all() or rated is not True:
        greatest[np.flatnonzero((governing == 0) | (states >= OUTSIDE))] = math.nan
    results.utilisation[rows], results.states[rows] = greatest, states
    results.deciding.put(rows, governing, [(None, None), *(named for named, _ in (*outcomes, *reversed(reasons)))])


def _by_id(run: ArrayRun, kind: str) -> list[tuple[tuple[str, str], Event]]:
    def named(event: Event) -> tuple[str, str]:
        return run.given.id_of(event.key), citation(run.given.rule_of(event.key).definition, event.branch)

    return [(named(event), event) for event in sorted(run.events(kind), key=named)]


class Kept:
    """One value to keep: a step or an input by its id, or a solver's output as `step.output`."""

    def __init__(self, step_id: str, program: Program) -> None:
        named, bracket, item = step_id.partition("[")
        name, _, self.output = named.partition(".")
        self.id, self.step_id = step_id, name + bracket + item
        known = [name for name, rule in program.rules.items() if rule.kind in (*TRACED, "input")]
        if name not in known:
            raise InputError(f"The check has no step {quoted(name)}.{suggest(name, known)}")
        self.rule = rule = program.rules[name]
        outputs = rule.outputs or {"": rule.unit}
        if self.output not in outputs:
            names = [f"{name}.{output}".rstrip(".") for output in outputs]
            raise InputError(f"The check has no value {quoted(step_id)}.{suggest(step_id, names)}")
        self.factor = 1.0 if rule.kind == "verify" else parse_unit(outputs[self.output]).factor
        self.is_number = rule.kind in ("verify", "call") or rule.node["sort"] == "number"

    def blank(self, size: int) -> Array:
        return np.full(size, math.nan) if self.is_number else np.full(size, None, object)

    def _keys(self, run: ArrayRun | Trace) -> list[Any]:
        return [key for key in run.values if name_of(key) == self.rule.name and run.given.id_of(key) == self.step_id]

    def of_arrays(self, run: ArrayRun, sound: Mask) -> Array:
        size = run.layout.size
        for key in self._keys(run):
            rows = both(without(run.needed(key), run.blocked.get(key, False)), sound)
            if rows is False:
                break
            value = run.values[key]
            if self.rule.kind == "verify":
                value = next(event.detail for event in run.events("outcome") if event.key == key)
                value = np.where(value == UNRATED, math.nan, value)
            if self.is_number:
                return np.broadcast_to(run.vocabulary.choose(rows, value / self.factor, math.nan), size)
            plain = run.vocabulary.plain(np.broadcast_to(run.vocabulary.code(value), size))
            return np.where(rows, np.array(plain, object), self.blank(size))
        return self.blank(size)

    def of_one(self, result: Calculation) -> Any:
        trace = result.trace
        for key in self._keys(trace):
            value: Any = trace.outcomes[key].utilisation if self.rule.kind == "verify" else trace.values[key]
            if value is not None:
                value = value.values[self.output] if self.output else value
                return value / self.factor if self.is_number else value
        return math.nan if self.is_number else None
