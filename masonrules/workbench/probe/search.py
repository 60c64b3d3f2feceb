"""The search of one check: many pairs that need no solver, and then a few that do."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache, partial
from random import Random
from typing import Any

from masonrules.edition.library import Library
from masonrules.errors import RuleError
from masonrules.jobs.code import Code, open_code
from masonrules.solvers import before_solving
from masonrules.workbench.probe.case import Case, Subject, name_of
from masonrules.workbench.probe.changes import Change
from masonrules.workbench.probe.declarations import PublishedStep, read_declarations
from masonrules.workbench.probe.design import Design
from masonrules.workbench.probe.drawing import Drawer
from masonrules.workbench.probe.judging import Judge, Pair, SolverWanted
from masonrules.workbench.probe.proposals import Proposer
from masonrules.workbench.probe.tuning import NEAR_ONE, levers, tuned
from masonrules.workbench.rule_examples import examples_of

_BARREN_WALKS = 150  # in a row, after which a small check is taken to have no new pair left
_LOOKS_AT_ONE_FAULT = 4  # a fault of one kind under one change may still have several causes
_PAIRS_OF_A_SOLVED_DESIGN = 6


@dataclass
class Finding:
    kind: str
    change: str
    message: str
    designs: list[dict[str, Any]]  # check, inputs, verdict, utilisation, and the step where the two part
    count: int = 1


@dataclass
class Searched:
    code: str
    check: str
    pairs: int = 0
    solver_pairs: int = 0
    near_one: int = 0
    exhausted: bool = False
    findings: list[Finding] = field(default_factory=list)
    steps: dict[PublishedStep, list[float]] = field(default_factory=dict)  # the jump of each pair that it excused
    untried: list[str] = field(default_factory=list)  # routes and capacities that made no pair


@contextmanager
def solver_allowed(allowed: bool) -> Iterator[None]:
    def refuse() -> None:
        if not allowed:
            raise SolverWanted

    token = before_solving.set(refuse)
    try:
        yield
    finally:
        before_solving.reset(token)


def _seeds(subject: Subject, library: Library) -> tuple[list[Design], list[Design]]:
    """The starter and the examples of this check, in every layer, and then those of other checks."""
    own, others = [subject.design_of(subject.program.check["starter"])], list[Design]()
    for layer in subject.code.chain:
        with suppress(RuleError):
            seen = set()
            for example in examples_of(open_code(layer, library), library):
                design = subject.design_of(example.inputs)
                is_new = id(example.data) not in seen  # the rows of a grid are much alike
                (own if example.check == subject.check and is_new else others).append(design)
                seen.add(id(example.data))
    return own, others


class Search:
    def __init__(self, code: Code, check: str, library: Library, seed: int) -> None:
        subjects: Callable[[str], Subject] = cache(partial(Subject, code))
        subject, self.random = subjects(check), Random(f"{seed} {code.id} {check}")
        self.declared = read_declarations(subject)
        if self.declared.mistakes:
            raise RuleError(self.declared.mistakes)
        self.drawer = Drawer(subject, self.declared, *_seeds(subject, library), self.random)
        self.proposer = Proposer(self.drawer, subjects)
        self.judge = Judge(subjects, self.declared, self.random)
        self.result = Searched(code.id, check, steps={step: [] for step in self.declared.steps})
        self._seen: set[tuple[int, int]] = set()
        self._tried: set[str] = set()
        self._findings: dict[tuple[str, str], dict[str, Finding]] = {}
        self._looks: Counter[tuple[str, str]] = Counter()
        self._unsolved_designs: list[Design] = []
        self._unsolved_pairs: list[tuple[Design, Change]] = []

    def run(self, pairs: int, solver_pairs: int) -> Searched:
        result, barren = self.result, 0
        with solver_allowed(False):
            while result.pairs < pairs and barren < _BARREN_WALKS:
                before = result.pairs
                with suppress(SolverWanted):
                    for case in self.drawer.walk(self._run_or_put_off):
                        self._try_changes(case, pairs - result.pairs)
                barren = 0 if result.pairs > before else barren + 1
        result.exhausted = result.pairs < pairs
        self._with_solver(solver_pairs)
        result.findings = [finding for found in self._findings.values() for finding in found.values()]
        result.untried = [change.title for change in self.proposer.always if change.title not in self._tried]
        return result

    def _run_or_put_off(self, design: Design) -> Case:
        try:
            return self.judge.run(design)
        except SolverWanted:
            self._unsolved_designs.append(design)
            raise

    def _run_without_solver(self, design: Design) -> Case:
        """To learn what a design asks for. One that reaches the solver asks for nothing more before it."""
        with solver_allowed(False):
            try:
                return self.judge.run(design)
            except SolverWanted:
                return Case(self.drawer.subject, design, ignored=self.drawer.subject.kinds)

    def _with_solver(self, wanted: int) -> None:
        """Half of these pairs cross from another method to the solver, and half start from it."""
        crossing, solved, result = self._unsolved_pairs, self._unsolved_designs, self.result
        self.random.shuffle(crossing)
        self.random.shuffle(solved)
        crossed = 0
        with solver_allowed(True):
            while result.solver_pairs < wanted and (crossing or solved):
                before = result.solver_pairs
                if crossing and (2 * crossed <= before or not solved):
                    design, change = crossing.pop()
                    self._try(change, self.judge.run(design))
                    crossed += result.solver_pairs - before
                else:
                    case = self.drawer.completed(solved.pop(), self.judge.run)
                    if case.verdict != "error":
                        self._try_changes(case, min(_PAIRS_OF_A_SOLVED_DESIGN, wanted - before))

    def _try_changes(self, case: Case, most: int) -> None:
        if most <= 0:
            return
        with suppress(SolverWanted):
            handles = levers(case, self.declared, self.random)
            case = tuned(case, case.design, self.judge.run, handles, NEAR_ONE)[1] or case
        changes = list(self.proposer.changes(case, self._run_without_solver))
        self.random.shuffle(changes)
        for change in changes:
            try:
                most -= most > 0 and self._try(change, case)
            except SolverWanted:
                self._unsolved_pairs.append((case.design, change))

    def _try(self, change: Change, first: Case) -> bool:
        pair = self.judge.pair(change, first)
        if pair is None or (identity := (first.design.identity(), pair.second.design.identity())) in self._seen:
            return False
        solved = first.solved or pair.second.solved
        pair = self.judge.examined(pair)
        if pair.fault:
            self._record(pair)
        self._seen.add(identity)
        self._tried.add(change.title)
        result = self.result
        result.solver_pairs, result.pairs = result.solver_pairs + solved, result.pairs + (not solved)
        result.near_one += first.is_rated and NEAR_ONE[0] <= first.utilisation <= NEAR_ONE[1]
        return True

    def _record(self, pair: Pair) -> None:
        assert pair.fault is not None
        if steps := self.judge.excuse(pair):
            for step in steps:
                self.result.steps[step].append(pair.jump)
            return
        group = pair.fault.kind, pair.change.title
        found = self._findings.setdefault(group, {})
        self._looks[group] += 1
        if found and (self._looks[group] > _LOOKS_AT_ONE_FAULT or pair.first.solved or pair.second.solved):
            next(iter(found.values())).count += 1
            return
        pair = self.judge.shrunk(pair)
        key = self.judge.parting(pair)
        assert pair.fault is not None and key is not None
        if name_of(key) in found:
            found[name_of(key)].count += 1
            return
        designs = [
            {
                "check": case.design.check,
                "inputs": case.subject.inputs_of(case.design),
                "verdict": case.verdict,
                "utilisation": case.utilisation if case.is_rated else None,
                "step": case.describe(key) if key in case.values or key in case.outside else None,
            }
            for case in (pair.first, pair.second)
        ]
        found[name_of(key)] = Finding(pair.fault.kind, pair.change.title, pair.fault.message, designs)
