"""What the rule files declare under `probe`, as one check sees it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from masonrules.edition.fields import read_range, read_value
from masonrules.errors import Place, Problem, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.language.quantities import read_quantity
from masonrules.workbench.probe.case import Subject, UnknownName
from masonrules.workbench.probe.design import Value

USUAL_TOLERANCE = 0.005


@dataclass(frozen=True)
class Weakness:
    """`way` is lower, higher, added, removed, or order."""

    node: str
    way: str
    when: str
    order: tuple[Value, ...] = ()


@dataclass(frozen=True)
class Capacity:
    node: str
    load: str
    when: str


@dataclass(frozen=True)
class Route:
    title: str
    check: str
    when: tuple[str, ...]
    sets: tuple[tuple[str, str], ...]  # an input's name, and a formula
    drops: tuple[str, ...]
    expect: str
    within: float


@dataclass(frozen=True)
class PublishedStep:
    rule: str
    inputs: frozenset[str]
    up_to: float | None
    reason: str
    place: Place
    when: str


@dataclass
class Declarations:
    """`mistakes` holds what is wrong in any check, and `foreign` what names something that this check lacks."""

    weaknesses: list[Weakness] = field(default_factory=list)
    loads: list[str] = field(default_factory=list)
    typical: dict[str, tuple[float, float]] = field(default_factory=dict)
    capacities: list[Capacity] = field(default_factory=list)
    instead: dict[str, list[str]] = field(default_factory=dict)
    routes: list[Route] = field(default_factory=list)
    steps: list[PublishedStep] = field(default_factory=list)
    mistakes: list[Problem] = field(default_factory=list)
    foreign: dict[tuple[Place, str], str] = field(default_factory=dict)
    understood: set[tuple[Place, str]] = field(default_factory=set)


def read_declarations(subject: Subject) -> Declarations:
    found = Declarations()
    for node, written in subject.declared():
        place, checks = Place(*written["place"]), written.get("checks", [subject.check])
        if subject.check not in checks:
            if not subject.code.checks.keys() & {*checks}:
                found.foreign[place, "checks"] = f"There is no check {quoted(checks[0])}."
            continue
        found.understood.add((place, "checks"))
        for key, value in _parts(written):
            part = place, f"{key} {value}"
            try:
                _Reader(subject, found, node, written.get("when", ""), place).read(key, value)
                found.understood.add(part)
            except UnknownName as error:
                found.foreign[part] = str(error)
            except ValueError as error:
                found.mistakes.append(Problem(f"`{key}`: {error}", place))
    return found


def _parts(written: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in written.items():
        if key in ("routes", "steps"):
            yield from ((key, each) for each in value)
        elif key not in ("place", "checks", "when"):
            yield key, value


def mistakes_in(code: Code, others: Iterable[Code]) -> list[Problem]:
    """In the edition's own files. A declaration may name what one check lacks, but must make sense in some check."""
    own = {file["path"] for file in code.edition["files"].values() if file["layer"] == code.id}
    read = [read_declarations(Subject(code, check)) for check in code.checks]
    foreign = {part: said for each in read for part, said in each.foreign.items() if part[0].file in own}
    for other in chain([code], others):
        for each in read if other is code else (read_declarations(Subject(other, name)) for name in other.checks):
            foreign = {part: said for part, said in foreign.items() if part not in each.understood}
        if not foreign:
            break
    problems = [problem for each in read for problem in each.mistakes if problem.place.file in own]
    return problems + [Problem(f"This applies in no check. {said}", place) for (place, _), said in foreign.items()]


@dataclass
class _Reader:
    subject: Subject
    found: Declarations
    node: str
    when: str
    place: Place

    def read(self, key: str, value: Any) -> None:
        if self.when and key not in ("load", "typical"):
            self.subject.require(self.when, "truth")
        readers: dict[str, Callable[[Any], None]] = {
            "weaker": self._weaker,
            "order": self._order,
            "load": self._load,
            "typical": self._typical,
            "capacity_for": self._capacity,
            "instead": self._instead,
            "routes": self._route,
            "steps": self._step,
        }
        readers[key](value)

    def _is_number(self) -> bool:
        return self.node in self.subject.fields and self.subject.fields[self.node]["sort"] == "number"

    def _weaker(self, way: str) -> None:
        if self.node not in self.subject.fields and self.node not in self.subject.lists:
            raise ValueError("It belongs on an input, a replaceable rule, or a list that the engineer gives.")
        if way in ("lower", "higher") and not self._is_number():
            raise ValueError(f"Only a number can be {way}. Use `order`, `added` or `removed`.")
        self.found.weaknesses.append(Weakness(self.node, way, self.when))

    def _order(self, written: list[Any]) -> None:
        if self.node not in self.subject.fields or self._is_number():
            raise ValueError("It belongs on a choice, or on a yes or no answer.")
        try:
            order = tuple(read_value(self.subject.fields[self.node], choice) for choice in written)
        except ValueError as error:  # a later layer may have other choices
            raise UnknownName(str(error)) from None
        self.found.weaknesses.append(Weakness(self.node, "order", self.when, order))

    def _load(self, is_load: bool) -> None:
        if not self._is_number():
            raise ValueError("It belongs on a number that the engineer gives.")
        if is_load and self.node not in self.found.loads:
            self.found.loads.append(self.node)

    def _typical(self, ends: list[str]) -> None:
        if not self._is_number():
            raise ValueError("It belongs on a number that the engineer gives.")
        self.found.typical[self.node] = read_range(ends, self.subject.fields[self.node]["unit"])

    def _capacity(self, load: str) -> None:
        self.subject.require(self.node, like=self.subject.field_named(load))
        self.found.capacities.append(Capacity(self.node, load, self.when))

    def _instead(self, names: list[str]) -> None:
        known = [name for name in names if name in self.subject.kinds]
        if not known:
            raise UnknownName(f"There is no rule {quoted(names[0])}.{suggest(names[0], self.subject.kinds)}")
        self.found.instead.setdefault(self.node, []).extend(known)

    def _route(self, written: dict[str, Any]) -> None:
        subject, code = self.subject, self.subject.code
        check = written.get("check", subject.check)
        if check not in code.checks:
            raise UnknownName(f"There is no check {quoted(check)}.{suggest(check, code.checks)}")
        conditions = tuple(filter(None, (self.when, written.get("when"))))
        for condition in conditions:
            subject.require(condition, "truth")
        sets = {
            name: str(text).lower() if isinstance(text, bool) else text for name, text in written.get("set", {}).items()
        }
        for name, formula in sets.items():
            subject.require(formula, like=Subject(code, check).field_named(name))
        drops = tuple(written.get("drop", ()))
        if drops and not any(name in subject.nodes or name in subject.lists for name in drops):
            subject.field_named(drops[0])
        within = read_quantity(written["within"], "%") if "within" in written else USUAL_TOLERANCE
        expect = written.get("expect", "same")
        self.found.routes.append(Route(written["title"], check, conditions, (*sets.items(),), drops, expect, within))

    def _step(self, written: dict[str, Any]) -> None:
        inputs = frozenset(written["inputs"])
        if not any(name in self.subject.nodes or name in self.subject.lists for name in inputs):
            self.subject.field_named(min(inputs))
        up_to = read_quantity(written["up_to"], "%") if "up_to" in written else None
        reason = " ".join(written["reason"].split())
        self.found.steps.append(PublishedStep(self.node, inputs, up_to, reason, self.place, self.when))
