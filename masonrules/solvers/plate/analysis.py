"""A plate on two grids. Plates that differ only by a mirror or by a factor on their strength share one solution."""

import time
from dataclasses import replace
from functools import lru_cache
from threading import Lock, Semaphore
from typing import NamedTuple

from masonrules.solvers import CORES, Unsolvable
from masonrules.solvers.plate.grid import two_grids
from masonrules.solvers.plate.mechanism import MAX_ROUNDS, Mechanism, find_mechanism
from masonrules.solvers.plate.model import Capacities, Plate

TIME_LIMIT = 120.0  # seconds
_REMEMBERED = 256
# Later rounds on a large grid take half of the time, for a few parts in a thousand.
_LARGE_GRID, _ROUNDS_ON_A_LARGE_GRID = 750, 3
_NO_STRENGTH = 1e-7  # of the load that the plate would carry as a cantilever on its longer side

_locks = [Lock() for _ in range(251)]  # so many that two different plates seldom share one
_cores = Semaphore(CORES)


class Analysis(NamedTuple):
    fine: Mechanism
    coarse_load: float
    nodes: int
    coarse_nodes: int


def analyse(plate: Plate) -> Analysis:
    strength = max(plate.capacities)
    unit = replace(plate, capacities=Capacities(*(round(moment / strength, 12) for moment in plate.capacities)))
    mirrors = {(across, up): unit.mirrored(across, up) for across in (False, True) for up in (False, True)}
    across, up = min(mirrors, key=lambda key: repr(mirrors[key]))
    found = _remembered(mirrors[across, up])
    lines = found.fine.lines
    if across:
        lines = lines._replace(x1=plate.box.width - lines.x1, x2=plate.box.width - lines.x2)
    if up:
        lines = lines._replace(y1=plate.box.height - lines.y1, y2=plate.box.height - lines.y2)
    fine = found.fine._replace(lines=lines, work=found.fine.work * strength)
    return found._replace(fine=fine, coarse_load=found.coarse_load * strength)


@lru_cache(_REMEMBERED)
def _remembered(plate: Plate) -> Analysis:
    """A known plate does not wait for its lock. Behind it, threads that ask for the same new plate solve it once."""
    with _locks[hash(plate) % len(_locks)], _cores:
        return _solved(plate)


@lru_cache(_REMEMBERED)
def _solved(plate: Plate) -> Analysis:
    deadline = time.monotonic() + TIME_LIMIT
    coarse_grid, fine_grid = two_grids(plate)
    coarse = _standing(plate, find_mechanism(plate, coarse_grid, deadline))
    rounds = _ROUNDS_ON_A_LARGE_GRID if fine_grid.size > _LARGE_GRID else MAX_ROUNDS
    fine = _standing(plate, find_mechanism(plate, fine_grid, deadline, coarse.lines, rounds))
    return Analysis(fine, coarse.load, fine_grid.size, coarse_grid.size)


def _standing(plate: Plate, mechanism: Mechanism) -> Mechanism:
    if not mechanism.load * max(plate.box) ** 2 > _NO_STRENGTH:
        raise Unsolvable(
            "the panel cannot stand, as all or part of it can move without bending. Support another edge, or fix one"
        )
    return mechanism
