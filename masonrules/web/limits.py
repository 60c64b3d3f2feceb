"""How much one request may ask for."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from masonrules.solvers import before_solving

MAX_DESIGN_BYTES = 500_000
MAX_SCHEDULE_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ELEMENTS = 50
MAX_EDITIONS = 8
MAX_CHECKS = 200_000
MAX_ROWS = 10_000
MAX_SOLVER_SECONDS = 60.0

USE_THE_COMMAND_LINE = "Split the work, or use the command line, which has no such limit."


class Refusal(Exception):
    """A request that is not served. It is no InputError, so that nothing takes it for a mistake in one row."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def at_most(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise Refusal(413, f"This has {count:,} {things}, and the limit is {limit:,}. {USE_THE_COMMAND_LINE}")


@contextmanager
def bounded_solving() -> Iterator[None]:
    """Start no solver once the request has had its time."""
    deadline = time.monotonic() + MAX_SOLVER_SECONDS

    def refuse_when_late() -> None:
        if time.monotonic() >= deadline:
            raise Refusal(413, f"This needs more than {MAX_SOLVER_SECONDS:g} s of solver time. {USE_THE_COMMAND_LINE}")

    token = before_solving.set(refuse_when_late)
    try:
        yield
    finally:
        before_solving.reset(token)
