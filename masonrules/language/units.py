"""Units as engineers type them. Inside the engine every number is in N, mm, K, days and kg."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from masonrules.errors import quoted, suggest

Dimension = tuple[float, ...]
_BASE_UNITS = ("N", "mm", "K", "day", "kg")
PLAIN: Dimension = (0, 0, 0, 0, 0)


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


def _units(dimension: Dimension, **factors: float) -> dict[str, Unit]:
    return {name: Unit(factor, dimension) for name, factor in factors.items()}


_LB, _IN, _FT = 4.4482216152605, 25.4, 304.8
NAMED_UNITS = {
    **_units((0, 1, 0, 0, 0), mm=1, cm=10, m=1000, km=1e6, ft=_FT, inch=_IN, **{"in": _IN}),
    **_units(
        (1, 0, 0, 0, 0), N=1, kN=1e3, MN=1e6, lb=_LB, lbs=_LB, lbf=_LB, kip=1e3 * _LB, kips=1e3 * _LB, k=1e3 * _LB
    ),
    **_units((1, 1, 0, 0, 0), Nmm=1, Nm=1e3, kNmm=1e3, kNm=1e6, MNm=1e9),
    **_units((1, -1, 0, 0, 0), plf=_LB / _FT, klf=1e3 * _LB / _FT),
    **_units((1, -2, 0, 0, 0), Pa=1e-6, kPa=1e-3, MPa=1, GPa=1e3, psi=_LB / _IN**2, ksi=1e3 * _LB / _IN**2),
    **_units((1, -2, 0, 0, 0), psf=_LB / _FT**2, ksf=1e3 * _LB / _FT**2),
    **_units((1, -3, 0, 0, 0), pcf=_LB / _FT**3),
    **_units((0, 0, 1, 0, 0), K=1, degC=1),
    **_units((0, 0, 0, 1, 0), day=1, days=1, month=30.4375, months=30.4375),
    **_units((0, 0, 0, 1, 0), **dict.fromkeys(("h", "hour", "hours"), 1 / 24)),
    **_units((0, 0, 0, 1, 0), **dict.fromkeys(("min", "minute", "minutes"), 1 / 1440)),
    **_units((0, 0, 0, 1, 0), **dict.fromkeys(("s", "sec", "second", "seconds"), 1 / 86400)),
    **_units((0, 0, 0, 0, 1), kg=1),
    **_units(PLAIN, rad=1, deg=math.pi / 180, **{"%": 0.01}),
}
_ANY_CASE = {name.casefold(): unit for name, unit in NAMED_UNITS.items()}
# Real units that would read as something far larger or smaller if their case were ignored.
_CASE_MATTERS = {"mN", "mPa", "Mm", "mNm"}
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": " ", "⋅": " ", "*": " ", ".": " ", "^": ""})
_FACTOR = re.compile(r"([A-Za-z]+|%)(-?[1-9])?", re.ASCII)


@lru_cache(maxsize=1024)
def parse_unit(text: str, any_case: bool = False) -> Unit:
    """Raises ValueError with a sentence for the user."""
    plain = text.replace("°C", "degC").replace("°c", "degC").replace("°", "deg").translate(_SPELLINGS)
    factor, dimension = 1.0, PLAIN
    for index, part in enumerate(plain.split("/") if text else []):
        words = re.sub(r"-(?!\d)", " ", part).split()
        if index == 0 and words in ([], ["1"]) and "/" in plain:
            continue
        if len(text) > 40 or not words:
            raise ValueError(f"{quoted(text)} is not a unit.")
        for word in words:
            match = _FACTOR.fullmatch(word)
            name = match[1] if match else word
            unit = NAMED_UNITS.get(name)
            if unit is None and any_case and name not in _CASE_MATTERS:
                unit = _ANY_CASE.get(name.casefold())
            if match is None or unit is None:
                raise ValueError(f"{quoted(text)} is not a known unit.{suggest(name, NAMED_UNITS)}")
            power = int(match[2] or 1) * (-1 if index else 1)
            factor *= unit.factor**power
            dimension = combine(dimension, unit.dimension, power)
    return Unit(factor, dimension)


def combine(first: Dimension, second: Dimension, power: float) -> Dimension:
    """The dimension of first × second^power."""
    return tuple(round(a + b * power, 9) + 0 for a, b in zip(first, second, strict=True))


_USUAL = ("mm", "mm2", "kN", "kN/m", "N/mm2", "kN/m3", "kNm", "m/s")


def describe(dimension: Dimension) -> str:
    """A unit of this dimension, for messages."""
    if dimension == PLAIN:
        return "a plain number"
    for name in _USUAL:
        if parse_unit(name).dimension == dimension:
            return name
    powers = zip(_BASE_UNITS, dimension, strict=True)
    return " ".join(name if power == 1 else f"{name}^{power:g}" for name, power in powers if power)


@lru_cache(maxsize=256)
def pretty_unit(text: str) -> str:
    raised = re.sub(r"(?<=[A-Za-z])\^?([234])", lambda match: "²³⁴"[int(match[1]) - 2], text)
    return raised.replace("degC", "°C")
