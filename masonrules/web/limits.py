"""How much one request may ask for."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from masonrules.solvers import before_solving

MAX_DESIGN_BYTES = 500_000
MAX_SCHEDULE_BYTES = 5_000_000
MAX_ELEMENTS = 50
MAX_EDITIONS = 8
MAX_CHECKS = 200_000
MAX_ROWS = 10_000
MAX_SHEETS = 100
MAX_SECONDS = 60.0

USE_THE_COMMAND_LINE = "Split the work, or use the command line, which has no such limit."

stopping = threading.Event()  # so that Ctrl+C need not wait for a long request
_deadline: ContextVar[float] = ContextVar("deadline")


class Refusal(Exception):
    """A request that is not served. It is no InputError, so that nothing takes it for a mistake in one row."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def at_most(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise Refusal(413, f"This has {count:,} {things}, and the limit is {limit:,}. {USE_THE_COMMAND_LINE}")


def refuse_when_late(*_progress: int) -> None:
    if stopping.is_set():
        raise Refusal(503, "The server is stopping.")
    if time.monotonic() >= _deadline.get():
        raise Refusal(413, f"This needs more than the limit of {MAX_SECONDS:g} s. {USE_THE_COMMAND_LINE}")


@contextmanager
def timed() -> Iterator[None]:
    """Start the clock of a request. No solver starts once its time is up."""
    deadline, hook = _deadline.set(time.monotonic() + MAX_SECONDS), before_solving.set(refuse_when_late)
    try:
        yield
    finally:
        before_solving.reset(hook)
        _deadline.reset(deadline)
