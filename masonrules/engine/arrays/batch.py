"""Taking the rows chunk by chunk. What arrays cannot settle exactly is left to the single-case path."""

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from masonrules.engine.arrays.columns import Columns, Layout, Name
from masonrules.engine.arrays.conclude import Kept, put_verdicts
from masonrules.engine.arrays.masks import Array, Mask, either, rows_in, union, without
from masonrules.engine.arrays.notes import Notes
from masonrules.engine.arrays.reader import ReadAgain
from masonrules.engine.arrays.results import ERROR, VERDICTS, Coded, Results
from masonrules.engine.arrays.run import ArrayRun
from masonrules.engine.calculation import Calculation
from masonrules.engine.given import Given
from masonrules.engine.messages import NOTES
from masonrules.engine.program import Key, Program, name_of
from masonrules.engine.trace import Trace
from masonrules.errors import InputError
from masonrules.solvers.ahead import solving_ahead

Progress = Callable[[int, int], None]

CHUNK_ROWS = 16_384  # of the first chunk
_STEPS_PER_CHUNK, _MOST_STEPS = 20, 2000
FEWEST_ROWS = 4  # below this, one by one is quicker


class Batch:
    def __init__(
        self,
        program: Program,
        named: list[tuple[Name, Any]],
        conclude: Callable[..., Calculation],
        *,
        steps: Iterable[str] = (),
        strict: bool = False,
        notes: bool = False,
        progress: Progress | None = None,
    ) -> None:
        self.columns = columns = Columns(program, named)
        self._rehearse = lambda row: Trace.of(Given(program, columns.inputs(row)))
        self.kept = [Kept(step_id, program) for step_id in ([steps] if isinstance(steps, str) else steps)]
        self.strict, self.progress, self.done = strict, progress, 0
        self._reads: dict[Key, int] = {}
        self.results = results = Results(columns, lambda trace: conclude(trace, strict=strict))
        results.values = {kept.id: kept.blank(len(results)) for kept in self.kept}
        results.notes = {kind: Coded(len(results), ()) for kind in NOTES if notes}

    def run(self) -> Results:
        while (start := self.done) < self.columns.size:
            for layout in self.columns.layouts(start, min(start + self._chunk_rows(), self.columns.size)):
                rows = slice(start, start + layout.size) if layout.rows is None else layout.rows + start
                left = rows_in(self._as_arrays(layout, rows), layout.size)
                self._advance(layout.size - len(left))
                alone = (start + (left if layout.rows is None else layout.rows[left])).tolist()
                with solving_ahead(self._rehearse, alone):
                    for row in alone:
                        self._alone(row)
                        self._advance(1)
        return self.results

    def _chunk_rows(self) -> int:
        """A short check gains most by staying in the processor's cache, and a long one by fewer walks of its rules."""
        steps = len(self._reads)
        return CHUNK_ROWS * max(min(steps // _STEPS_PER_CHUNK, 8, _MOST_STEPS // (steps + 1)), 1)

    def _advance(self, rows: int) -> None:
        self.done += rows
        if self.progress and rows:
            self.progress(self.done, self.columns.size)

    def _as_arrays(self, layout: Layout, rows: slice | Array) -> Mask:
        """The rows that are left to check one by one."""
        results = self.results
        invalid = bool(layout.given.problems) or union(cells.invalid for cells in layout.cells.values())
        if invalid is True:
            results.states[rows], results.utilisation[rows] = ERROR, math.nan
            return False
        if layout.size < FEWEST_ROWS or layout.given.out_of_order():
            return True
        try:
            return self._run(layout, rows, invalid, self._reads)
        except ReadAgain:
            return self._run(layout, rows, invalid, {})

    def _run(self, layout: Layout, rows: slice | Array, invalid: Mask, reads: dict[Key, int]) -> Mask:
        results = self.results
        run = ArrayRun(layout, self.strict or bool(results.notes), reads)
        try:
            with np.errstate(all="ignore"):
                run.settle()
                kept = {each.rule.name for each in self.kept}
                for key, readers in run.readers.items():
                    self._reads[key] = 0 if name_of(key) in kept else max(len(readers), self._reads.get(key, 0))
                missing = run.rows_with("missing")
                in_error = either(invalid, missing is not False and run.rows_with("missing", strictly=True))
                if self.strict:
                    in_error = either(in_error, union(event.rows for event in run.unconfirmed()))
                left = without(either(run.rows_with("single"), missing), in_error)
                unsettled = either(in_error, left)
                put_verdicts(results, rows, run, unsettled)
                sound = without(True, unsettled)
                for each in self.kept:
                    results.values[each.id][rows] = each.of_arrays(run, sound)
                for kind, (codes, entries) in Notes(run, sound).all().items() if results.notes else ():
                    results.notes[kind].put(rows, codes, entries)
        except RecursionError:  # the single-case path takes a chain of rules of any length
            return True
        self._last = run  # freed at once, its memory would go back to the system, and be fetched again page by page
        return left

    def _alone(self, row: int) -> None:
        results = self.results
        results.one_by_one += 1
        try:
            result = results.result(row)
        except InputError:
            results.states[row], results.utilisation[row] = ERROR, math.nan
            return
        step = result.governing_step
        results.states[row] = VERDICTS.index(result.verdict)
        results.utilisation[row] = math.nan if result.utilisation is None else result.utilisation
        results.deciding.codes[row] = results.deciding.place((result.governing, step and step.citation))
        for kept in self.kept:
            results.values[kept.id][row] = kept.of_one(result)
        for kind, coded in results.notes.items():
            coded.codes[row] = coded.place(tuple(getattr(result, kind)))
