"""One element's trace as a calculation: its verdict, its inputs, its steps, and what it says in words."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from masonrules.engine import messages
from masonrules.engine.lazy import cached_property
from masonrules.engine.program import Key
from masonrules.engine.sourced import Term, origin_of
from masonrules.engine.step import Step
from masonrules.engine.trace import Trace
from masonrules.engine.verdicts import fails
from masonrules.language.quantities import as_shown, format_value


class Input(NamedTuple):
    """A value that the calculation took from the engineer (`given`, or `supplied` for a rule) or from a `default`."""

    id: str
    name: str
    title: str
    symbol: str
    item: str
    value: float | str | bool
    unit: str
    origin: str
    terms: tuple[Term, ...] = ()  # of a value that is taken from other elements
    masonry: str = ""  # the name of the masonry that gave it

    def shown(self) -> str:
        return format_value(self.value, self.unit, messages.AS_TYPED)

    @property
    def aside(self) -> str:
        """Where it came from, unless it was simply typed."""
        said = ["" if self.origin == "given" else self.origin, f"from {origin_of(self.terms)}" if self.terms else ""]
        said.append(self.masonry and f"of {self.masonry}")
        return " ".join(filter(None, said))

    def to_dict(self) -> dict[str, Any]:
        found = self._asdict()
        terms = [term._asdict() for term in found.pop("terms")]
        extras = {"from": terms, "masonry": found.pop("masonry")}
        return found | {key: value for key, value in extras.items() if value}


class Calculation:
    """`verdict` is pass, fail or outside-scope.

    `utilisation` is the greatest of any verification, and is over 1 exactly when the verdict is fail: infinite where a
    failure has no ratio. It is None outside scope. `governing` is the id of the step that decides the verdict.
    """

    def __init__(self, trace: Trace, name: str = "", code_title: str = "") -> None:
        self.trace = trace
        self.name = name
        self.code = trace.program.code_id
        self.code_title = code_title
        self.check = trace.program.check["name"]
        self.check_title = trace.program.check["title"]
        self.fingerprint = trace.program.check["fingerprint"]
        self.verdict = "outside-scope"
        self.utilisation: float | None = None
        self.governing: str | None = None
        if trace.outside:
            self.governing = min(map(trace.id_of, trace.outside))
        elif trace.outcomes or not trace.program.check["verifies"]:
            rated = {key: outcome[0] for key, outcome in trace.outcomes.items() if outcome[0] is not None}
            if rated:
                self.utilisation = greatest = max(rated.values())
                # Ties go by name, so that the order of the rules never matters.
                self.governing = min([trace.id_of(key) for key in rated if rated[key] == greatest])
            self.verdict = "fail" if fails(self.utilisation or 0) else "pass"

    @cached_property
    def steps(self) -> list[Step]:
        """In reading order: each after those that it needs."""
        return Step.all_of(self.trace)

    @property
    def verifications(self) -> list[Step]:
        return [step for step in self.steps if step.rule.kind == "verify"]

    @property
    def reported(self) -> list[Step]:
        return [step for step in self.steps if step.definition.get("report")]

    @property
    def governing_step(self) -> Step | None:
        keys = (*self.trace.outside, *self.trace.outcomes)
        return next((Step(self.trace, key) for key in keys if self.trace.id_of(key) == self.governing), None)

    @cached_property
    def inputs(self) -> list[Input]:
        """In the order declared. A value given once for every item stands once."""
        return self._inputs_among(self.trace.values)

    def _inputs_among(self, keys: Iterable[Key]) -> list[Input]:
        trace, linked, described = self.trace, self.trace.given.linked, self.trace.given.described
        found: dict[object, Input] = {}
        for key in keys:
            rule, slot = trace.given.steps[key][1], trace.supplied.get(key)
            if slot is None and rule.kind != "input":
                continue
            origin = "default" if slot is None else "given" if rule.kind == "input" else "supplied"
            item = trace.item_of(key) if slot is None else trace.given.item_at(slot)
            found[slot or key] = Input(
                id=f"{rule.name}[{item}]" if item else rule.name,
                name=trace.given.path(slot or rule.name),
                title=rule.definition["title"],
                symbol=rule.definition["symbol"],
                item=item,
                value=as_shown(trace.values[key] if slot is None else trace.given.values[slot], rule.unit),
                unit=rule.unit,
                origin=origin,
                terms=linked[slot].terms if slot in linked else (),
                masonry=described[slot].masonry if slot in described else "",
            )
        rank = trace.program.ranks
        return sorted(found.values(), key=lambda entry: rank.get(entry.id.partition("[")[0], len(rank)))

    def _cited(self, said: Mapping[Key, str], kinds: tuple[str, ...] | None = None) -> list[str]:
        keys = [key for key in said if kinds is None or self.trace.rule_of(key).kind in kinds]
        return messages.cited((said[key], self.trace.item_of(key), Step(self.trace, key).citation) for key in keys)

    @property
    def outside_scope(self) -> list[str]:
        if self.verdict == "outside-scope" and not self.trace.outside:
            return [messages.NOTHING_VERIFIED]
        return self._cited(self.trace.outside)

    @property
    def warnings(self) -> list[str]:
        trace = self.trace
        paths = [*map(trace.given.path, trace.unused), *trace.given.idle]
        unused = [messages.unused(paths)] if paths and not trace.outside else []
        return [*trace.program.cautions, *self._doubts(), *unused, *self._cited(trace.notices, messages.WARNING)]

    def _doubts(self) -> Iterable[str]:
        """Warnings from the job that the element belongs to."""
        return ()

    @property
    def assumptions(self) -> list[str]:
        found = []
        for entry in self.inputs:
            if entry.origin != "given":
                definition = self.trace.rules[entry.id.partition("[")[0]].definition
                text = messages.assumption(definition, entry.name.rpartition(".")[2], entry.shown())
                found.append((text, entry.item, entry.title))
        return messages.assumed(found)

    @property
    def confirm(self) -> list[str]:
        """Conditions that the engineer must confirm on site."""
        products = dict.fromkeys(named.confirm for named in self.trace.given.named.values() if named.confirm)
        return [*products, *self._cited(self.trace.notices, ("confirm",))]

    @property
    def not_checked(self) -> list[str]:
        return self._cited(self.trace.notices, ("not_checked",))

    @property
    def unconfirmed(self) -> list[str]:
        """The rules in this calculation whose basis is unconfirmed."""
        steps = (step for step in self.steps if step.basis == "unconfirmed")
        texts = (messages.unconfirmed(step.definition, self.trace.branches.get(step.key)) for step in steps)
        return list(dict.fromkeys(texts))

    @property
    def confirmed(self) -> list[str]:
        """Who compared which of its rules with which printing."""
        return messages.confirmed((signature, step.title) for step in self.steps for signature in step.confirmed)

    def to_dict(self) -> dict[str, Any]:
        """An element of `check --format json`."""
        finite = self.utilisation is not None and math.isfinite(self.utilisation)
        return {
            **{name: getattr(self, name) for name in ("name", "code", "check", "fingerprint", "verdict")},
            "utilisation": self.utilisation if finite else None,
            "governing": self.governing,
            **{name: getattr(self, name) for name in (*messages.NOTES, "confirmed")},
            "inputs": [entry.to_dict() for entry in self.inputs],
            "steps": [step.to_dict() for step in self.steps],
        }
