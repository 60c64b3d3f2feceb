"""Using the other cores: while a calculation waits for a solver, the calls that are likely to follow are solved too.

They are found by rehearsal: the coming calculations run with a stand-in that notes its arguments and answers at once,
and their results are thrown away. The real calculations are unchanged, and find the answers in the solver's memory.
So a wrong guess costs time, and nothing else.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import Context
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from masonrules.solvers import CORES, Solution, Solver, before_solving, between_rounds, route

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

_Item = TypeVar("_Item")
_MOST_UNCLAIMED = 64  # answers that wait for their calculation; a solver must remember more than this


@contextmanager
def solving_ahead(rehearse: Callable[[_Item], object], items: Iterable[_Item]) -> Iterator[None]:
    """The block calculates the items in order, and may stop early. `rehearse` does the same for one, with no effects.

    Nothing is rehearsed until a solver is called, and no thread outlasts the block.
    """
    ahead = _Ahead(partial(rehearse, item) for item in items)
    token = route.set(ahead.solve if CORES > 1 else Solver.run)
    try:
        yield
    finally:
        route.reset(token)
        ahead.close()


class _Call(NamedTuple):
    solver: Solver
    arguments: dict[str, Any]

    @property
    def key(self) -> str:
        return f"{self.solver.module} {self.arguments!r}"


class _Abandoned(Exception):
    pass


class _Ahead:
    def __init__(self, rehearsals: Iterator[Callable[[], object]]) -> None:
        self._rehearsals = rehearsals
        self._foreseen: deque[_Call] = deque()
        self._started: dict[str, Future[None]] = {}
        self._running: set[Future[None]] = set()
        self._unclaimed: set[str] = set()
        self._pool: ThreadPoolExecutor | None = None
        self._closed = False

    def solve(self, solver: Solver, arguments: dict[str, Any]) -> Solution:
        from concurrent.futures import FIRST_COMPLETED, wait  # slow to import, and most checks call no solver

        call = _Call(solver, arguments)
        self._start(call)
        self._unclaimed.discard(call.key)
        own = self._started[call.key]
        while not own.done():
            self._running = {future for future in self._running if not future.done()}
            if len(self._running) >= CORES or len(self._unclaimed) >= _MOST_UNCLAIMED or not self._look_further():
                wait({own, *self._running}, return_when=FIRST_COMPLETED)
        own.result()  # a solver does not remember a failure, and it may have been slow to find
        return solver.run(arguments)

    def close(self) -> None:
        self._closed = True
        if self._pool:
            self._pool.shutdown()

    def _look_further(self) -> bool:
        """Start the next call, or else rehearse the next calculation. False where neither can be done."""
        if self._foreseen:
            try:
                before_solving.get()()
            except Exception:  # the host allows no more, and will say so if the call is really made
                return False
            self._start(self._foreseen.popleft())
        elif rehearsal := next(self._rehearsals, None):
            # On another thread, as this one is in the middle of a calculation.
            self._submit(self._rehearse, rehearsal).result()
        else:
            return False
        return True

    def _start(self, call: _Call) -> None:
        if (key := call.key) not in self._started:
            self._started[key] = self._submit(self._solve_now, call)
            self._running.add(self._started[key])
            self._unclaimed.add(key)

    def _submit(self, work: Callable[[_Item], None], item: _Item) -> "Future[None]":
        from concurrent.futures import ThreadPoolExecutor

        self._pool = self._pool or ThreadPoolExecutor(CORES + 1)
        return self._pool.submit(Context().run, work, item)

    def _rehearse(self, rehearsal: Callable[[], object]) -> None:
        def stand_in(solver: Solver, arguments: dict[str, Any]) -> Solution:
            self._foreseen.append(_Call(solver, arguments))
            return Solution(dict.fromkeys(solver.outputs, 1.0))

        route.set(stand_in)
        with suppress(Exception):  # a true fault is raised by the real calculation, in its turn
            rehearsal()

    def _solve_now(self, call: _Call) -> None:
        between_rounds.set(self._stop_if_closed)
        call.solver.run(call.arguments)

    def _stop_if_closed(self) -> None:
        if self._closed:
            raise _Abandoned
