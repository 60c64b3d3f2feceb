"""The linear programme, solved by HiGHS on a growing choice of its columns."""

import time
from itertools import pairwise

import highspy
import numpy as np

from masonrules.solvers import Unsolvable, between_rounds
from masonrules.solvers.plate.grid import Floats, Indices
from masonrules.solvers.plate.matrix import Matrix, sums

FAILED = "the search for a mechanism failed"
_SETTLED = 5e-4  # a round that gains less than this fraction is the last
_PATIENCE = 4  # unless no round has gained yet: it can take several to leave a mechanism that was known

_OPTIONS: dict[str, bool | int | str] = {
    "output_flag": False,
    "presolve": "off",
    "simplex_strategy": 4,  # primal, as the last optimum stays feasible when columns are added
    "simplex_scale_strategy": 0,  # the numbers are near 1 already
}
_PIVOTS_FOR_EACH_ROW = 10  # a round takes up to about 3; beyond this the simplex method has stalled


def optimise(matrix: Matrix, costs: Floats, first: Indices, deadline: float, rounds: int) -> Floats:
    """The least of costs · |x| for which the last row gives 1 and the others 0.

    It starts from the `first` columns. Each round adds the lines on which the moments found exceed the capacity most.
    """
    model = _Model(matrix, costs, deadline)
    chosen, fresh, loads = np.zeros(matrix.width, dtype=bool), first, []
    for _ in range(rounds):
        between_rounds.get()()
        model.add(fresh)
        chosen[fresh] = True
        loads.append(model.solve())
        excess = np.where(chosen, 0.0, abs(matrix.transpose_times(model.duals())) / np.maximum(costs, 1e-12))
        fresh = np.flatnonzero(excess > 1 + _SETTLED)
        fresh = np.sort(fresh[np.argsort(-excess[fresh], kind="stable")[: matrix.height]])
        gains = [later < earlier * (1 - _SETTLED) for earlier, later in pairwise(loads)]
        if not len(fresh) or (not gains[-1] if any(gains) else len(loads) >= _PATIENCE):
            break
    return model.values()


class _Model:
    """It lasts for the rounds on one grid and no longer, so no result depends on what was solved before."""

    def __init__(self, matrix: Matrix, costs: Floats, deadline: float) -> None:
        self._matrix, self._costs, self._deadline = matrix, costs, deadline
        self._columns, self._signs = np.zeros(0, dtype=np.intp), np.zeros(0)
        self._has_basis = False
        target = np.r_[np.zeros(matrix.height - 1), 1.0]
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for name, value in (_OPTIONS | {"simplex_iteration_limit": _PIVOTS_FOR_EACH_ROW * matrix.height}).items():
            self._highs.setOptionValue(name, value)
        starts = np.zeros(matrix.height, dtype=np.intp)
        self._highs.addRows(matrix.height, target, target, 0, starts, starts[:0], np.zeros(0))

    def add(self, columns: Indices) -> None:
        """An unknown with a cost is the difference of two that are not negative. One with none is free."""
        for sign, part in ((1.0, columns), (-1.0, columns[self._costs[columns] > 0])):
            costs = self._costs[part]
            starts, rows, values = self._matrix.packed(part)
            lower, upper = np.where(costs > 0, 0.0, -np.inf), np.full(len(part), np.inf)
            self._highs.addCols(len(part), costs, lower, upper, len(values), starts, rows, sign * values)
            self._columns, self._signs = np.r_[self._columns, part], np.r_[self._signs, np.full(len(part), sign)]

    def solve(self) -> float:
        """The interior point method is the quicker from nothing, and the simplex method from the last optimum."""
        for method in ("simplex", "ipm") if self._has_basis else ("ipm",):
            if self._run(method):
                self._has_basis = True
                return float(self._highs.getInfo().objective_function_value)
        raise Unsolvable(f"{FAILED}, as it found no optimum")

    def _run(self, method: str) -> bool:
        status = highspy.HighsModelStatus.kTimeLimit
        if (left := self._deadline - time.monotonic()) > 0:
            self._highs.setOptionValue("solver", method)
            self._highs.setOptionValue("time_limit", self._highs.getRunTime() + left)  # its clock runs on
            self._highs.run()
            status = self._highs.getModelStatus()
        if status == highspy.HighsModelStatus.kTimeLimit:
            raise Unsolvable(f"{FAILED}, as it ran out of time")
        return bool(status == highspy.HighsModelStatus.kOptimal)

    def duals(self) -> Floats:
        return np.array(self._highs.getSolution().row_dual)

    def values(self) -> Floats:
        amounts = self._signs * np.array(self._highs.getSolution().col_value)
        return sums(self._columns, amounts, self._matrix.width)
