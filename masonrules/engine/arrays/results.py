"""The outcome of one check on many elements."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from masonrules.engine.arrays.columns import Columns
from masonrules.engine.arrays.masks import Array
from masonrules.engine.calculation import Calculation
from masonrules.engine.given import Given
from masonrules.engine.trace import Trace
from masonrules.errors import InputError, Problem, suggest

VERDICTS = ("pass", "fail", "outside-scope", "error")
PASS, FAIL, OUTSIDE, ERROR = range(4)
_CHANGED = Problem("The row has changed since it was checked, or sits at the very edge of a limit.")
_TOLD_IN_FULL = 100  # rows in error. Looking past a missing input takes as long as many checks


class Coded:
    """A value for each row, out of few different ones. A row that was never set has the first."""

    def __init__(self, size: int, first: Hashable) -> None:
        self.codes = np.zeros(size, np.int32)
        self._places: dict[Any, int] = {first: 0}

    def place(self, entry: Hashable) -> int:
        return self._places.setdefault(entry, len(self._places))

    def put(self, rows: Any, codes: Any, entries: Iterable[Hashable]) -> None:
        places = [*map(self.place, entries)]
        self.codes[rows] = codes if places == [*range(len(places))] else np.array(places, np.int32).take(codes)

    @property
    def entries(self) -> list[Any]:
        return list(self._places)

    def spread(self, entries: list[Any] | None = None) -> Array:
        """An array of objects: each row's entry, or what stands in its place in `entries`."""
        return np.fromiter(entries or self._places, object, len(self._places)).take(self.codes)


class Results:
    """Arrays with an entry for each row, which agree with `Code.check`.

    `verdict` is pass, fail, outside-scope or error. `utilisation` is NaN where one case has None. `results["z[outer]"]`
    gives a step that was named in `steps`. `errors`, `inputs` and `result` read the columns again, so leave them as
    they are.
    """

    def __init__(self, columns: Columns, conclude: Callable[[Trace], Calculation]) -> None:
        check = columns.program.check
        self.code, self.check, self.fingerprint = columns.program.code_id, check["name"], check["fingerprint"]
        self.utilisation = np.empty(columns.size)
        self.states = np.empty(columns.size, np.int8)  # places in VERDICTS
        self.deciding = Coded(columns.size, (None, None))  # the governing step's id and its clause
        self.values: dict[str, Array] = {}
        self.notes: dict[str, Coded] = {}
        self.one_by_one = 0  # rows that were not checked as arrays
        self.errors = _Errors(self.states, columns, conclude)

    def __len__(self) -> int:
        return len(self.states)

    def __repr__(self) -> str:
        counts = zip(np.bincount(self.states, minlength=len(VERDICTS)), VERDICTS, strict=True)
        return f"<Results {self.code} {self.check}: {', '.join(f'{count} {verdict}' for count, verdict in counts)}>"

    def __getitem__(self, step_id: str) -> Array:
        if step_id not in self.values:
            raise KeyError(f"The step '{step_id}' was not kept: name it in `steps`.{suggest(step_id, self.values)}")
        return self.values[step_id]

    @cached_property
    def verdict(self) -> Array:
        return np.array(VERDICTS, object).take(self.states)

    @cached_property
    def passed(self) -> Array:
        return np.equal(self.states, PASS)

    @cached_property
    def governing(self) -> Array:
        return self.deciding.spread([step_id for step_id, _ in self.deciding.entries])

    @cached_property
    def clause(self) -> Array:
        """The document and the clause of the governing step."""
        return self.deciding.spread([clause for _, clause in self.deciding.entries])

    def inputs(self, row: int) -> dict[str, Any]:
        """One row, as the inputs of a design file."""
        return self.errors.columns.inputs(range(len(self))[row])

    def result(self, row: int) -> Calculation:
        """One row's whole calculation. Raises InputError where the row has an error."""
        return self.errors.result(range(len(self))[row])

    def _noted(self, kind: str) -> Array:
        if kind not in self.notes:
            raise AttributeError(f"`{kind}` is kept only by check_many(..., notes=True).")
        return self.notes[kind].spread()

    outside_scope = cached_property(lambda self: self._noted("outside_scope"))
    warnings = cached_property(lambda self: self._noted("warnings"))
    assumptions = cached_property(lambda self: self._noted("assumptions"))
    unconfirmed = cached_property(lambda self: self._noted("unconfirmed"))
    confirm = cached_property(lambda self: self._noted("confirm"))
    not_checked = cached_property(lambda self: self._noted("not_checked"))


class _Errors(Mapping[int, list[Problem]]):
    """The mistakes in each row whose verdict is error. They are put into words when they are read."""

    def __init__(self, states: Array, columns: Columns, conclude: Callable[[Trace], Calculation]) -> None:
        self._states, self.columns, self._conclude = states, columns, conclude
        self._problems: dict[int, list[Problem]] = {}

    def __iter__(self) -> Iterator[int]:
        return iter(np.flatnonzero(self._states == ERROR).tolist())

    def __len__(self) -> int:
        return int(np.count_nonzero(self._states == ERROR))

    def __getitem__(self, row: int) -> list[Problem]:
        if row not in range(len(self._states)) or self._states[row] != ERROR:
            raise KeyError(row)
        if row not in self._problems:
            with suppress(InputError):
                self.result(row)
        return self._problems.get(row, [_CHANGED])

    def result(self, row: int) -> Calculation:
        trace = Trace.of(Given(self.columns.program, self.columns.inputs(row)))
        try:
            if trace.problems and len(self._problems) >= _TOLD_IN_FULL:
                raise InputError(trace.problems)
            return self._conclude(trace)
        except InputError as error:
            self._problems[row] = error.problems
            raise
