"""Moving a design to a utilisation near 1, where a small fault changes the verdict."""

import math
from collections.abc import Callable
from random import Random

from masonrules.engine.given import Slot
from masonrules.workbench.probe.case import Case
from masonrules.workbench.probe.declarations import Declarations
from masonrules.workbench.probe.design import Design, node_of

JUST_PASSING = (0.997, 1.0)
NEAR_ONE = (0.9, 1.1)
_TRIES = 9
_LONGEST_STRIDE = math.log(8)

Measure = Callable[[Design], Case | None]


def levers(case: Case, declared: Declarations, random: Random) -> list[list[Slot]]:
    """Sets of numbers to scale, the most promising first: one load, every load, then anything."""
    design = case.design
    numbers = [slot for slot, value in design.values.items() if isinstance(value, float) and value]
    numbers = [slot for slot in numbers if not case.subject.fields[node_of(slot)].get("integer")]
    random.shuffle(numbers)
    loads = [slot for slot in numbers if node_of(slot) in declared.loads]
    if case.solved:  # a load that never helps does not enter the strength, so the solver's answer is used again
        harmful = {each.node for each in declared.weaknesses if each.way == "higher" and not each.when}
        loads = [slot for slot in loads if node_of(slot) in harmful] or loads
        return [loads] if loads else []
    one = [slot for slot in loads if node_of(slot) == node_of(loads[0])]
    found = [one, loads] if one != loads and random.random() < 0.5 else [loads]
    others = [[slot] for slot in numbers if slot not in loads]
    return [*filter(None, found), *others[: 1 if loads else 4]]


def tuned(
    start: Case, design: Design, measure: Measure, handles: list[list[Slot]], band: tuple[float, float]
) -> tuple[Design, Case] | tuple[None, None]:
    """The design scaled so that the case which `measure` makes of it lies within the band. `start` is its own case."""
    if not start.is_rated:
        return None, None
    if band[0] <= start.utilisation <= band[1]:
        return design, start
    return next(filter(None, (_search(design, start, measure, slots, band) for slots in handles)), (None, None))


def _search(
    design: Design, start: Case, measure: Measure, slots: list[Slot], band: tuple[float, float]
) -> tuple[Design, Case] | None:
    """By secants, on the logarithms of the scale and of the utilisation."""
    target = math.log(sum(band) / 2)

    def miss(case: Case) -> float:
        return math.log(min(max(case.utilisation, 1e-6), 1e3)) - target

    last, slope = (0.0, miss(start)), 1.0
    sides = {last[1] > 0: last[0]}  # the latest scale on each side of the target
    stride = _LONGEST_STRIDE
    for _ in range(_TRIES):
        scale = last[0] - min(max(last[1] / slope, -stride), stride)
        if len(sides) == 2 and not min(sides.values()) < scale < max(sides.values()):
            scale = sum(sides.values()) / 2
        scaled = design.scaled(slots, math.exp(scale))
        case = measure(scaled)
        if case is None or not case.is_rated:
            stride = abs(scale - last[0]) / 2
            continue
        if band[0] <= case.utilisation <= band[1]:
            return scaled, case
        change = miss(case) - last[1]
        if abs(change) > 1e-9:
            slope = change / (scale - last[0])
        elif len(sides) < 2 and abs(scale) > _LONGEST_STRIDE:
            return None  # something that these numbers do not reach governs
        else:
            slope /= 4
        last = scale, miss(case)
        sides[last[1] > 0] = scale
    return None
