"""Reading a `table` block, and filling its cells."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from masonrules.edition.library import Library
from masonrules.edition.model import VALUE_KINDS
from masonrules.edition.reading.located import Map, place_of
from masonrules.engine.calculation import Input
from masonrules.engine.program import Program
from masonrules.engine.step import Step
from masonrules.errors import InputError, Problem, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, open_job
from masonrules.jobs.load_tables.notes import Note, gather, remarks_of
from masonrules.jobs.sizing.answer import Answer
from masonrules.jobs.sizing.goal import Goal, Limit, axes_under, feeds_a_solver, paths_of, read_goal, requested
from masonrules.jobs.sizing.search import Planner, Subject, least_checks, search
from masonrules.jobs.sizing.sized import displaced
from masonrules.jobs.sizing.trials import MAX_CHECKS, MAX_SOLVES, Budget, Progress
from masonrules.jobs.sweep import Axis, Point, inputs_at, mistakes, points, size
from masonrules.language.quantities import split_quantity

MAX_CELLS = 5_000


@dataclass
class Cell:
    point: Point
    answer: Answer
    shown: dict[str, Step]

    @property
    def status(self) -> str:
        """found, open-ended (the limit lies beyond the search), none (nothing passes) or error."""
        if self.answer.result is None:
            return "error" if self.answer.problems else "none"
        return "open-ended" if self.answer.open_ended else "found"


@dataclass
class LoadTable:
    """`cells` runs along each row in turn."""

    subject: Subject
    goal: Goal
    rows: list[Axis]
    columns: list[Axis]
    show: list[str]
    cells: list[Cell] = field(default_factory=list)

    @property
    def axes(self) -> list[Axis]:
        return [*self.rows, *self.columns]

    @property
    def unit(self) -> str:
        return self.goal.scale.unit if isinstance(self.goal, Limit) else ""

    def text(self, cell: Cell) -> str:
        """The answer without the table's unit, and empty where there is none."""
        return cell.answer.label.removesuffix(self.unit).strip()

    def number(self, cell: Cell) -> float | None:
        return split_quantity(cell.answer.label)[0] if isinstance(self.goal, Limit) and cell.answer.result else None

    @cached_property
    def cautions(self) -> list[str]:
        """About what the table varies, and so about every cell."""
        return list(displaced(paths_of([*self.axes, *self.goal.axes]), self.subject))

    @cached_property
    def notes(self) -> list[Note]:
        return gather([cell.answer for cell in self.cells], self.cautions)

    @cached_property
    def fixed_inputs(self) -> list[Input]:
        """What the engineer gave, and no cell varies."""
        varied = {path.rpartition(".")[2] for path in paths_of([*self.axes, *self.goal.axes])}
        seen: dict[str, list[Input]] = {}
        for cell in self.cells:
            for entry in cell.answer.result.inputs if cell.answer.result else ():
                seen.setdefault(entry.id, []).append(entry)
        steady = [entries[0] for entries in seen.values() if len(set(entries)) == 1 and entries[0].origin != "default"]
        everywhere = sum(cell.answer.result is not None for cell in self.cells)
        # A varied name may still be fixed on another item. It is then the same in every cell, of more than one.
        return [
            entry
            for entry in steady
            if entry.name.rpartition(".")[2] not in varied or (entry.item and len(seen[entry.id]) == everywhere > 1)
        ]

    def to_dict(self) -> dict[str, Any]:
        """An element of `table --format json`."""
        goal, trials = self.goal, self.subject.trials
        return {
            "name": self.subject.name,
            "code": trials.code.id,
            "check": trials.check,
            "fingerprint": trials.program.check["fingerprint"],
            "goal": goal.sense if isinstance(goal, Limit) else "choose",
            "varied": [axis.name for axis in goal.axes],
            "unit": self.unit,
            "rows": {axis.name: [setting.label for setting in axis.settings] for axis in self.rows},
            "columns": {axis.name: [setting.label for setting in axis.settings] for axis in self.columns},
            "inputs": [entry.to_dict() for entry in self.fixed_inputs],
            "cells": [self._cell_to_dict(cell) for cell in self.cells],
        }

    def _cell_to_dict(self, cell: Cell) -> dict[str, Any]:
        answer = cell.answer
        return {
            "at": {axis.name: setting.label for axis, setting in zip(self.axes, cell.point, strict=True)},
            "status": cell.status,
            "value": self.number(cell),
            "values": answer.values,
            "governed_by": answer.cause,
            "explanation": answer.explanation,
            "exhaustive": answer.exhaustive,
            "shown": {name: {"value": step.value, "unit": step.unit} for name, step in cell.shown.items()},
            **remarks_of(answer, self.cautions),
        }


def tabulate_design(
    design: Design,
    library: Library,
    code_id: str | None = None,
    strict: bool = False,
    load: Callable[[str], Code] | None = None,
    request: Mapping[str, Any] | None = None,
    max_checks: int = MAX_CHECKS,
    max_solves: int = MAX_SOLVES,
    progress: Progress | None = None,
) -> list[LoadTable]:
    """A table for each element, but for sources that ask for none. Raises InputError with every mistake.

    `request` is laid over each `table` block. Linked values are those of the sources as they stand.
    """
    budget = Budget(max_checks, max_solves, progress)
    job = open_job(design, library, code_id, strict, load)
    planner = Planner(design, job, budget, strict, "table", lambda subject: _plan(subject, request))
    tables = [table for table in planner.plan_each(library, job.inputs).values() if table]
    sources = dict.fromkeys(source for index in design.chosen for source in job.sources[index])
    if problems := [problem for source in sources for problem in job.attempt(source).problems]:
        raise InputError(problems)
    cells = sum(size(table.axes) for table in tables)
    if cells > MAX_CELLS:
        message = f"The file asks for {cells:,} cells, and the limit is {MAX_CELLS:,}. Take fewer values."
        raise InputError(message, design.elements[0].place("table"))
    budget.plan(cells, sum(size(table.axes) * least_checks(table.goal) for table in tables))
    for table in tables:
        _fill(table)
    return tables


def _plan(subject: Subject, request: Mapping[str, Any] | None) -> LoadTable:
    program = subject.trials.program
    block = requested(subject.element.get("table", {}), request)
    if not block:
        example = "table: {greatest: INPUT, rows: {INPUT: [A, B]}, columns: {INPUT: [C, D]}}"
        raise InputError(f"Say what to tabulate, in a block such as `{example}`.", place_of(subject.element.own))
    goal = read_goal(block, "table", program, subject.inputs)
    rows, columns = (
        axes_under(block, key, program, subject.inputs) if key in block else [] for key in ("rows", "columns")
    )
    if not rows and not columns:
        raise InputError("`table` must have `rows` or `columns`, or both.", block.place)
    axes = [*rows, *columns, *goal.axes]
    problems = [*_overlaps(axes), *_unknown_steps(block, program)]
    if problems := problems or mistakes(axes, program, subject.inputs):
        raise InputError(problems)
    return LoadTable(subject, goal, rows, columns, list(dict.fromkeys(block.get("show", []))))


def _overlaps(axes: list[Axis]) -> Iterator[Problem]:
    seen: set[str] = set()
    for axis in axes:
        names = {axis.name, *paths_of([axis])}
        for name in sorted(names & seen):
            yield Problem(f"{quoted(name)} is varied twice in this table. Keep one of them.", axis.place)
        seen |= names


def _unknown_steps(block: Map, program: Program) -> Iterator[Problem]:
    show = block.get("show", [])
    if not isinstance(show, list) or not all(isinstance(name, str) for name in show):
        yield Problem('`show` must be a list of steps, such as [a, "b[1]"].', place_of(block, "show"))
        return
    known = [
        name for name, rule in program.rules.items() if rule.kind in (*VALUE_KINDS, "verify") and rule.kind != "call"
    ]
    for index, step_id in enumerate(show):
        if (name := step_id.partition("[")[0]) not in known:
            yield Problem(f"The check has no step {quoted(name)}.{suggest(name, known)}", place_of(show, index))


def _fill(table: LoadTable) -> None:
    trials, count = table.subject.trials, size(table.axes)
    before = trials.budget.solves
    for point in points(table.axes):
        # A table is read as "anything up to this is safe", so a cell never lies beyond a gap.
        answer = search(table.goal, inputs_at(table.subject.inputs, point), trials, unbroken=True)
        steps = answer.result.steps if answer.result else []
        shown = {step.id: step for step in steps if step.id in table.show or step.rule.name in table.show}
        table.cells.append(Cell(point, answer, shown))
        if len(table.cells) == 1:
            solving = [axis for axis in table.axes if feeds_a_solver(paths_of([axis]), trials.program)]
            trials.budget.expect_solves((trials.budget.solves - before) * (size(solving) - 1))
    if sum(cell.status == "error" for cell in table.cells) == count:
        raise InputError(table.cells[0].answer.problems)
