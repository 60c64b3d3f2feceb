"""What a comparison of demand with resistance means, for one case and for arrays alike."""

import math
from collections.abc import Callable
from typing import Any

from masonrules.language.functions import RELATIONS

UNRATED = -1.0  # the utilisation of a pass that has no ratio
JUST_FAILING = 1 + 1e-9


def _either(condition: bool, value: Any, otherwise: Any) -> Any:
    return value if condition else otherwise


def is_meaningless(demand: Any, resistance: Any) -> Any:
    """A negative demand would pass whatever the resistance."""
    return (demand < 0) & (resistance > 0)


def rated(demand: Any, sign: str, resistance: Any, where: Callable[[Any, Any, Any], Any] = _either) -> tuple[Any, Any]:
    """Whether it passes, and its utilisation, which is over 1 exactly when it fails. Arrays give NumPy's `where`."""
    resists = resistance > 0
    passed = resists & RELATIONS[sign].holds(demand, resistance)
    ratio = where(resists, demand / where(resists, resistance, 1.0), math.inf)
    return passed, where(passed, where(ratio < 1, ratio, 1.0), where(ratio > JUST_FAILING, ratio, JUST_FAILING))


def fails(utilisation: Any) -> Any:
    return utilisation > 1
