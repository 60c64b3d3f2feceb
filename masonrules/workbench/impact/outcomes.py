"""The verdict and the utilisation of every design, under one edition."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from masonrules.engine.arrays.columns import flattened
from masonrules.engine.sourced import is_withheld
from masonrules.errors import InputError
from masonrules.jobs.code import Code
from masonrules.jobs.result import Result
from masonrules.workbench.impact.designs import Family

# The verdict, and the utilisation or NaN.
Outcome = tuple[str, float]

ERROR = "error"
_FEWEST_FOR_ARRAYS = 20
_CHUNK = 20_000


def outcomes(code: Code, side: int, families: list[Family], say: Callable[[str], None]) -> list[Outcome]:
    """In the order of the families, and of the designs in each."""
    by_check: dict[str, list[tuple[int, Family, int]]] = {}
    designs = [(family, number) for family in families for number in range(family.size)]
    for row, (family, number) in enumerate(designs):
        if family.bases[side] is not None:
            by_check.setdefault(family.check, []).append((row, family, number))
    found = [(ERROR, math.nan)] * len(designs)
    for check, rows in by_check.items():
        for start in range(0, len(rows), _CHUNK):
            chunk = rows[start : start + _CHUNK]
            inputs = [family.inputs(side, number) for _, family, number in chunk]
            progress = partial(_report, say, f"{code.id}, {check}", start, len(rows))
            for (row, _, _), outcome in zip(chunk, _check_all(code, check, inputs, progress), strict=True):
                found[row] = outcome
    return found


def _report(say: Callable[[str], None], what: str, earlier: int, total: int, done: int, _of_chunk: int) -> None:
    say(f"{what}: {earlier + done:,} of {total:,} designs")


def _check_all(
    code: Code, check: str, designs: Sequence[Mapping[str, Any]], progress: Callable[[int, int], None]
) -> Iterator[Outcome]:
    if len(designs) >= _FEWEST_FOR_ARRAYS and not any(map(is_withheld, designs)):
        try:
            results = code.check_many(check, _columns(code, check, designs), progress=progress)
        except InputError:
            pass  # an input that this edition lacks: only the designs that give it are in error
        else:
            yield from zip(results.verdict.tolist(), results.utilisation.tolist(), strict=True)
            return
    for done, inputs in enumerate(designs):
        progress(done, len(designs))
        yield _check_one(code, check, inputs)


def _columns(code: Code, check: str, designs: Sequence[Mapping[str, Any]]) -> dict[str, list[Any]]:
    columns: dict[str, list[Any]] = {}
    program = code.program(check)
    for row, inputs in enumerate(designs):
        for name, value in flattened(program, inputs):
            if name.path not in columns:
                columns[name.path] = [None] * len(designs)
            columns[name.path][row] = value
    return columns or {next(iter(program.top_fields), ""): [None] * len(designs)}


def _check_one(code: Code, check: str, inputs: Mapping[str, Any]) -> Outcome:
    trace = code.run(check, inputs)
    if trace.problems:
        return ERROR, math.nan
    result = Result(trace)
    return result.verdict, math.nan if result.utilisation is None else result.utilisation
