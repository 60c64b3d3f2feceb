"""The steps in which two calculations of one design differ, and which of them merely inherit a difference."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from masonrules.edition.model import Definition, formulas_of
from masonrules.engine.program import Key, Rule, name_of
from masonrules.engine.sourced import origin_of
from masonrules.engine.step import Step
from masonrules.engine.trace import Trace
from masonrules.jobs.compare.pairing import OUTSIDE, agree, counterparts, keys_by_rule, observed, same, same_item
from masonrules.jobs.result import Result
from masonrules.language.quantities import as_shown

_counterparts = lru_cache(maxsize=32)(counterparts)
_BEFORE, _AFTER = 0, 1
_UNKNOWN_EFFECT = 1e-6  # ranks after any effect that can be seen, and before none at all

# A step in each calculation, or None where one has no such step.
Pair = tuple[Key | None, Key | None]


class Values(NamedTuple):
    """Of one item. A verification's value is its utilisation. None stands for a step that an edition lacks."""

    item: str
    before: Any
    after: Any
    unit: str


class Source(NamedTuple):
    """Where an edition's value comes from. `origin` is rule, given, supplied or default."""

    citation: str
    file: str
    line: int
    origin: str
    formula: str


@dataclass
class Difference:
    """One rule or input whose value differs.

    `reason` is inherited, or else says why the difference starts here: rule, input, supplied (by the engineer under
    one edition only), only-before or only-after. `reaches` has the verifications and scope limits that it feeds.
    """

    rule: str
    title: str
    kind: str  # value, verification or scope
    reason: str
    values: list[Values]
    before: Source | None
    after: Source | None
    _calculations: "_Calculations" = field(repr=False, compare=False)
    _pairs: list[Pair] = field(repr=False, compare=False)
    reaches: list[str] = field(default_factory=list)
    governs: bool = False

    @property
    def starts(self) -> bool:
        return self.reason != "inherited"

    @cached_property
    def utilisation_if_unchanged(self) -> float | None:
        """The second edition's utilisation, had this one rule kept the first edition's value."""
        return self._calculations.undoing(self._pairs) if self.starts else None

    @property
    def opposes(self) -> bool:
        """Whether it moves the utilisation against the way in which all the differences together move it."""
        (before, after), undone = self._calculations.utilisations, self.utilisation_if_unchanged
        if before is None or after is None or undone is None or same(after, undone):
            return False
        return (after - undone) * (after - before) < 0

    def to_dict(self) -> dict[str, Any]:
        names = ("rule", "title", "kind", "starts", "reason", "governs", "reaches")
        return {
            **{name: getattr(self, name) for name in names},
            "values": [values._asdict() for values in self.values],
            "before": self.before and self.before._asdict(),
            "after": self.after and self.after._asdict(),
            "utilisation_if_unchanged": self.utilisation_if_unchanged,
        }


def differences(before: Result, after: Result) -> list[Difference]:
    """In reading order. A step that only one edition has counts as part of the rule that uses it."""
    return _Calculations(before, after).differences()


def causes(before: Result, after: Result) -> list[Difference]:
    """The differences that start and that reach what governs either result, the greatest effect first.

    Those that work against the outcome come last, however great: they are not why it came about.
    """
    found = by_effect([each for each in differences(before, after) if each.starts and each.governs], after)
    return sorted(found, key=lambda each: each.opposes) if found[1:] else found


def by_effect(found: list[Difference], after: Result) -> list[Difference]:
    def rank(difference: Difference) -> tuple[bool, float]:
        undone = difference.utilisation_if_unchanged
        if after.utilisation is None or math.isinf(after.utilisation):
            return not difference.governs, undone is None
        return not difference.governs, -_UNKNOWN_EFFECT if undone is None else -abs(after.utilisation - undone)

    return sorted(found, key=rank) if found[1:] else found


class _Calculations:
    def __init__(self, before: Result, after: Result) -> None:
        self.traces = first, second = before.trace, after.trace
        self.utilisations = before.utilisation, after.utilisation
        outside = [(side, key) for side, trace in enumerate(self.traces) for key in trace.outside]
        steps = ((side, result.governing_step) for side, result in enumerate((before, after)))
        self.governing = set(outside or [(side, step.key) for side, step in steps if step])
        self.names = _counterparts(first.program, second.program)
        self.names_back = {theirs: mine for mine, theirs in self.names.items()}
        self.keys = keys_by_rule(first), keys_by_rule(second)
        self.pairs: list[tuple[Key, Key]] = [
            (key, other)
            for name, others in self.keys[_AFTER].items()
            for other in others
            for key in self.keys[_BEFORE].get(self.names_back.get(name, ""), ())
            if same_item(first, key, second, other)
        ]
        self.unequal = [(key, other) for key, other in self.pairs if not agree(first, key, second, other)]
        self.paired = {(side, pair[side]) for pair in self.pairs for side in (_BEFORE, _AFTER)}
        self.differing = {(side, pair[side]) for pair in self.unequal for side in (_BEFORE, _AFTER)}
        self._needs: dict[tuple[int, Key], list[Key]] = {}

    def rule(self, side: int, key: Key) -> Rule:
        return self.traces[side].rules[name_of(key)]

    def differences(self) -> list[Difference]:
        judged: list[tuple[Pair, str]] = [(pair, self._reason(*pair)) for pair in self.unequal]
        found: dict[tuple[str, str], Difference] = {}
        holding: dict[tuple[int, Key], list[Difference]] = {}
        for pair, reason in (*judged, *self._lone_limits()):
            steps = [(side, key) for side, key in enumerate(pair) if key is not None]
            rule = self.rule(*steps[-1])
            name = rule.field["name"] if rule.kind == "input" and rule.field else rule.name
            if (name, reason) not in found:
                title, kind = rule.definition["title"], Step(self.traces[steps[-1][0]], steps[-1][1]).kind
                sources = [None if key is None else self._source(side, key) for side, key in enumerate(pair)]
                found[name, reason] = Difference(name, title, kind, reason, [], sources[0], sources[1], self, [])
            difference = found[name, reason]
            difference.values += self._values(pair, rule)
            difference._pairs.append(pair)
            for step in steps:
                holding.setdefault(step, []).append(difference)
        for side, key in list(holding):
            if self.rule(side, key).kind == "verify" or key in self.traces[side].outside:
                # Either edition's working may be the one that holds the step at which the difference starts.
                pairs = (pair for each in holding[side, key] for pair in each._pairs if pair[side] == key)
                for step in self._behind({step for pair in pairs for step in _steps(pair)}):
                    for difference in holding.get(step, ()):
                        difference.reaches = list(dict.fromkeys([*difference.reaches, self.traces[side].id_of(key)]))
                        difference.governs |= (side, key) in self.governing
        return list(found.values())

    def _reason(self, key: Key, other: Key) -> str:
        rules = self.rule(_BEFORE, key), self.rule(_AFTER, other)
        given = [self._origin(*step) != "rule" for step in _steps((key, other))]
        if any(given):
            return "input" if all(given) else "supplied"
        if not any(self._is_fed(*step) for step in _steps((key, other))):
            return "rule"
        if _arithmetic(rules[0].definition) == _arithmetic(rules[1].definition):
            return "inherited"
        # The rule has changed, but the change may lie in a case or a cell that this design does not reach.
        earlier = self._earlier_values(pair for pair in self.pairs if pair[_AFTER] != other)
        trial = Trace.of(self.traces[_AFTER].given, earlier, goals=()).with_step(other)
        return "inherited" if same(observed(trial, other), observed(self.traces[_BEFORE], key)) else "rule"

    def _lone_limits(self) -> Iterator[tuple[Pair, str]]:
        """Verifications, and breaches of scope, that only one calculation has."""
        for side, names, reason in ((_BEFORE, self.names, "only-before"), (_AFTER, self.names_back, "only-after")):
            trace, other = self.traces[side], self.traces[1 - side]
            unreached = {*map(name_of, other.blocked), *other.undecided}
            for key in (*trace.outcomes, *trace.outside):
                twin = other.rules.get(names.get(name_of(key), ""))
                if (side, key) in self.paired or (twin and twin.name in unreached and key not in trace.outside):
                    continue
                same_rule = twin and twin.definition.get("when") == self.rule(side, key).definition.get("when")
                inherited = same_rule and self._is_fed(side, key)
                yield ((None, key) if side == _AFTER else (key, None)), "inherited" if inherited else reason

    def _steps_needed(self, side: int, key: Key) -> set[tuple[int, Key]]:
        if (side, key) not in self._needs:
            trace, rule = self.traces[side], self.rule(side, key)
            # A step that both editions have for an item does not depend on which other items there are.
            own = rule.over if (side, key) in self.paired else ()
            lists = [name for name in (*rule.node["needs"], *rule.over) if trace.rules[name].kind == "list"]
            self._needs[side, key] = [*Step(trace, key).needs, *(name for name in lists if name not in own)]
        return {(side, need) for need in self._needs[side, key]}

    def _is_fed(self, side: int, key: Key) -> bool:
        """By a step that differs. The nearest will do: going on down a long chain, for each link, would be slow."""
        return not self.differing.isdisjoint(self._behind(self._steps_needed(side, key), nearest=True))

    def _behind(self, steps: set[tuple[int, Key]], nearest: bool = False) -> set[tuple[int, Key]]:
        """These steps and those that feed them, as far back as the two calculations part."""
        found, waiting = set(steps), list(steps)
        while waiting:
            step = waiting.pop()
            if (step in self.differing and not nearest) or step not in self.paired:
                fresh = self._steps_needed(*step) - found
                found |= fresh
                waiting += fresh
        return found

    def _earlier_values(self, pairs: Iterable[Pair]) -> dict[Key, Any]:
        """The first calculation's values, for steps of the second."""
        first, values = self.traces[_BEFORE], {}
        for key, other in pairs:
            if key is not None and key in first.values and other is not None:
                value, rule = first.values[key], self.rule(_AFTER, other)
                if rule.kind not in ("list", "verify", "valid_if") and _fits(value, rule):
                    values[other] = value
        return values

    def undoing(self, pairs: list[Pair]) -> float | None:
        first, second = self.traces
        side, key = _steps(pairs[0])[-1]
        if self.rule(side, key).kind == "verify":
            trial, undone = second, {other for _, other in pairs}
            kept = [outcome for other, outcome in second.outcomes.items() if other not in undone]
            outcomes = kept + [first.outcomes[key] for key, _ in pairs if key and key in first.outcomes]
        else:
            if not (earlier := self._earlier_values(pairs)):
                return None
            trial = Trace.of(second.given, earlier)
            outcomes = list(trial.outcomes.values())
        greatest = max((outcome.utilisation for outcome in outcomes if outcome.utilisation is not None), default=None)
        return None if trial.outside or trial.problems or greatest == math.inf else greatest

    def _origin(self, side: int, key: Key) -> str:
        is_input = self.rule(side, key).kind == "input"
        if key in self.traces[side].supplied:
            return "given" if is_input else "supplied"
        return "default" if is_input else "rule"

    def _source(self, side: int, key: Key) -> Source:
        step, origin = Step(self.traces[side], key), self._origin(side, key)
        if origin != "rule":
            linked = self.traces[side].given.linked.get(self.traces[side].supplied.get(key, ""))
            return Source(f"taken from {origin_of(linked.terms)}" if linked else "", step.file, step.line, origin, "")
        return Source(step.citation, step.file, step.line, origin, step.formula or "")

    def _values(self, pair: Pair, rule: Rule) -> Iterator[Values]:
        item = max((self.traces[side].item_of(key) for side, key in _steps(pair)), key=len)
        both = [None if key is None else observed(self.traces[side], key) for side, key in enumerate(pair)]
        if rule.kind != "call":
            unit = "" if rule.kind == "verify" else rule.unit
            yield Values(item, as_shown(both[0], unit), as_shown(both[1], unit), unit)
            return
        for name, unit in rule.outputs.items():
            first, second = (each.get(name) if isinstance(each, dict) else each for each in both)
            if not same(first, second):
                yield Values(", ".join(filter(None, (item, name))), as_shown(first, unit), as_shown(second, unit), unit)


def _steps(pair: Pair) -> list[tuple[int, Key]]:
    return [(side, key) for side, key in enumerate(pair) if key is not None]


def _fits(value: Any, rule: Rule) -> bool:
    """One edition's text may be no choice of the other."""
    return not isinstance(value, str) or (value != OUTSIDE and value in rule.node["choices"])


def _arithmetic(definition: Definition) -> object:
    holds_in = [each.get("holds_in") for each in (definition, *definition.get("cases", []))]
    table = definition.get("table")
    cells = table and (table["axes"], table["cells"], definition.get("unit"))
    return list(formulas_of(definition)), holds_in, cells, definition.get("function")
