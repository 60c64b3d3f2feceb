"""The values of one input that a search may answer with. They are decimals, so that what is printed was checked."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal
from functools import lru_cache
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import place_of
from masonrules.errors import InputError, quoted
from masonrules.language.quantities import conversion, read_quantity, split_quantity

FIGURES = 3  # of an answer, where no step is given
_DECADES = 6  # below the top of the range, at which an answer has fewer figures
_GUESSES = (1, 100)  # in the unit of the rules, where no value of the input is at hand
_MAX_STEPS = 10**11  # finer steps would be lost in the engine's own tolerance


@dataclass(frozen=True)
class Scale:
    """The two ends, and between them the multiples of `step`, or else the numbers of three significant figures."""

    low: Decimal
    high: Decimal
    step: Decimal | None
    finest: Decimal
    unit: str
    evenly: bool  # whether samples are spaced by difference, and not by ratio

    def text(self, value: Decimal) -> str:
        return f"{value if value or self.step else Decimal(0):f} {self.unit}".rstrip()

    def _quantum(self, value: Decimal) -> Decimal:
        by_figures = Decimal(1).scaleb(value.adjusted() - FIGURES + 1) if value else self.finest
        return self.step or max(by_figures, self.finest)

    def down(self, value: Decimal) -> Decimal:
        quantum = self._quantum(value)
        return int((value / quantum).to_integral_value(ROUND_FLOOR)) * quantum

    def after(self, value: Decimal) -> Decimal:
        return self.down(self.down(value) + self._quantum(value))

    def between(self, low: Decimal, high: Decimal, count: int) -> list[Decimal]:
        """Up to `count` values strictly between two, and at least one if there is any."""
        first = self.after(low)
        if first >= high:
            return []
        spread = (self.down(low + (high - low) * n / (count + 1)) for n in range(1, count + 1))
        return sorted({max(value, first) for value in spread})

    def sample(self, count: int) -> tuple[Decimal, ...]:
        """Every value, or about `count` of them where there are more."""
        return _sample(self, count)


@lru_cache(maxsize=8)
def _sample(scale: Scale, count: int) -> tuple[Decimal, ...]:
    values = [scale.low]
    while len(values) < count and (following := scale.after(values[-1])) < scale.high:
        values.append(following)
    if len(values) == count:
        if scale.evenly:
            values = scale.between(scale.low, scale.high, count - 2)
        else:
            start = scale.low or values[1]
            ratio = float(scale.high / start) ** (1 / (count - 1))
            spread = (scale.down(Decimal(f"{float(start) * ratio**n:.12g}")) for n in range(count - 1))
            values = [value for value in spread if value > scale.low]
    return tuple(sorted({scale.low, *values, scale.high}))


def read_scale(request: Mapping[str, Any], field: Field, at_hand: list[Any], reach: int) -> Scale:
    """From `from`, `to` and `step`. `at_hand` has typical values of the input, the engineer's own first."""
    stated = {key: _stated(request, key, field) for key in ("step", "from", "to") if key in request}
    own_unit, typical = field.get("unit", ""), []
    for value in at_hand:
        with suppress(ValueError):
            typical.append((read_quantity(value, own_unit), split_quantity(str(value))[1]))
    unit = next((typed for _, typed in (*stated.values(), *typical)), own_unit)
    factor = conversion(unit, own_unit)

    def decimal(value: float) -> Decimal:
        return Decimal(f"{value / factor:.12g}")

    given = {key: decimal(value) for key, (value, _) in stated.items()}
    own = {key: decimal(read_quantity(field.get(key), own_unit)) for key in ("min", "max") if key in field}
    negative = "min" not in own and field.get("signed")
    if negative and "from" not in given:
        raise InputError(f"{field['name']} may be negative, so say where to search: give `from`.", place_of(request))
    ends = [abs(given[key]) for key in ("from", "to") if key in given]
    sizes = [size for size in (*(decimal(value) for value, _ in typical), *ends) if size > 0]
    sizes = sizes or [decimal(read_quantity(f"{size} {own_unit}", own_unit)) for size in _GUESSES]
    high = given.get("to", min(max(sizes) * reach, own.get("max", Decimal("inf"))))
    usual = Decimal(0) if "step" in given else min(sizes) / reach
    # A minimum above zero may lie far below any real design, and the samples would be spent down there.
    low = given.get("from", max(own["min"], usual) if own.get("min", 0) > 0 else own.get("min", usual))
    finest = Decimal(1).scaleb(max(abs(low), abs(high)).adjusted() - _DECADES)
    rough = Scale(
        low, high, given.get("step"), max(finest, Decimal(1)) if field.get("integer") else finest, unit, False
    )
    low, high = (_tidy(rough, end, end in (*given.values(), *own.values())) for end in (low, high))
    if low <= 0 and "min" not in own and not negative:
        low = rough.after(Decimal(0))
    if high <= low:
        message = (
            f"There is nothing to search from {rough.text(low)} to {rough.text(high)}. Check `from`, `to` and `step`."
        )
        raise InputError(message, place_of(request, "to"))
    if rough.step and max(abs(low), abs(high)) / rough.step > _MAX_STEPS:
        raise InputError("`step` is too fine for this range. Give a larger one.", place_of(request, "step"))
    return Scale(low, high, rough.step, rough.finest, unit, low < 0 or {"from", "to"} <= given.keys())


def _tidy(scale: Scale, end: Decimal, exact: bool) -> Decimal:
    """With the decimals of its neighbours. An end that was stated does not move."""
    return end if exact and scale.down(end) != end else scale.down(end)


def _stated(request: Mapping[str, Any], key: str, field: Field) -> tuple[float, str]:
    """In the engine's units, with the unit as typed."""
    value = request[key]
    try:
        if value is None or isinstance(value, dict | list):
            raise ValueError("Give one number with its unit, or remove it.")
        number = read_quantity(value, field.get("unit", ""))
        if key == "step" and (number <= 0 or (field.get("integer") and not number.is_integer())):
            raise ValueError(f"{quoted(value)} must be {'a whole number ' if field.get('integer') else ''}above zero.")
        if key == "to" or (key == "from" and (number or "min" in field)):
            read_value(field, value)
        if number and not 1e-30 < abs(number) < 1e30:
            raise ValueError(f"{quoted(value)} is out of range.")
        return number, split_quantity(str(value))[1]
    except ValueError as error:
        raise InputError(f"`{key}`: {error}", place_of(request, key)) from None
