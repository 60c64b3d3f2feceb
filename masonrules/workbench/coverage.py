"""Which rules, branches and tables the examples reach."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from masonrules.edition.model import LIMIT_KINDS, VALUE_KINDS, Definition, formulas_of
from masonrules.engine.program import Program, name_of
from masonrules.engine.trace import Trace
from masonrules.errors import Place, Problem
from masonrules.jobs.code import Code
from masonrules.workbench.rule_examples import Example


class Visit(NamedTuple):
    """A passing example that came to a rule."""

    example: Example
    program: Program
    evaluated: bool  # not merely skipped by its `when`
    branches: frozenset[int]


@dataclass
class Subject:
    """One rule's arithmetic. Editions that inherit or only re-cite it share one subject."""

    definition: Definition
    path: str
    visits: list[Visit] = field(default_factory=list)

    def place(self, branch: int | None = None) -> Place:
        where = self.definition if branch is None else self.definition["cases"][branch]
        return Place(self.path, where["line"], where["column"])


def _identity(definition: Definition) -> str:
    body = [definition["id"], definition["kind"], list(formulas_of(definition)), definition.get("table")]
    return json.dumps([*body, len(definition.get("cases", []))])


class Coverage:
    """Of the rules that `codes` themselves add or replace."""

    def __init__(self, codes: list[Code]) -> None:
        self.subjects: dict[str, Subject] = {}
        self._identities: dict[tuple[str, str], str] = {}
        for code in codes:
            used = {node["id"] for check in code.edition["checks"].values() for node in check["nodes"].values()}
            for definition in code.edition["definitions"].values():
                is_rule = definition["kind"] in (*VALUE_KINDS, *LIMIT_KINDS) or (
                    definition["kind"] == "list" and any(formulas_of(definition))
                )
                own = definition["layer"] == code.id and definition.get("national") != "not held"
                if is_rule and own and definition["id"] in used:
                    path = code.edition["files"][definition["file"]]["path"]
                    self.subjects.setdefault(_identity(definition), Subject(definition, path))

    def record(self, example: Example, trace: Trace) -> None:
        evaluated = {name_of(key) for key in (*trace.values, *trace.blocked) if key not in trace.supplied}
        branches: dict[str, set[int]] = {}
        for key, index in trace.branches.items():
            branches.setdefault(name_of(key), set()).add(index)
        for name in (evaluated | trace.skipped) - trace.program.check["adapted"].keys():
            rule = trace.rules[name]
            known = (trace.program.code_id, rule.definition["id"])
            if known not in self._identities:
                self._identities[known] = _identity(rule.definition)
            if not rule.not_held and (subject := self.subjects.get(self._identities[known])):
                subject.visits.append(
                    Visit(example, trace.program, name in evaluated, frozenset(branches.get(name, ())))
                )

    def _parts(self) -> Iterator[tuple[str, bool, Problem]]:
        for subject in self.subjects.values():
            definition = subject.definition
            kind = "table" if definition["kind"] == "table" else "rule"
            message = f"No example reaches the {kind} '{definition['id']}'."
            yield f"{kind}s", any(visit.evaluated for visit in subject.visits), Problem(message, subject.place())
            taken = set().union(*(visit.branches for visit in subject.visits))
            for index in range(len(definition.get("cases", []))):
                message = f"No example takes branch {index + 1} of '{definition['id']}'."
                yield "branches", index in taken, Problem(message, subject.place(index))

    def unreached(self) -> list[Problem]:
        return [problem for _, reached, problem in self._parts() if not reached]

    def counts(self) -> dict[str, tuple[int, int]]:
        """How many are reached, and of how many."""
        counts = dict.fromkeys(("rules", "branches", "tables"), (0, 0))
        for kind, reached, _ in self._parts():
            counts[kind] = (counts[kind][0] + reached, counts[kind][1] + 1)
        return counts
