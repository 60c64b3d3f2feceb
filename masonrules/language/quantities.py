"""Reading and writing numbers with units."""

import math
import re
from functools import lru_cache
from typing import Any

from masonrules.errors import quoted
from masonrules.language.units import parse_unit, pretty_unit

# Conversions leave rounding noise, which must not decide on which side of a limit a value falls.
TOLERANCE = 1e-12

_ORDINARY = re.compile(r"((?>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)) *([A-Za-z%°].*|)", re.ASCII)
_FRACTION = re.compile(r"(?:(\d{1,9})[ -])?(\d{1,3})/([1-9]\d{0,2}) *([A-Za-z].*|)", re.ASCII)
_INCHES = r"(?P<inches>\d{1,9}(?:\.\d+)?|(?:\d{1,9}[ -])?\d{1,3}/[1-9]\d{0,2})"
_FEET_AND_INCHES = re.compile(
    rf"""(?P<sign>-?)(?:(?P<feet>\d{{1,9}}(?:\.\d+)?) ?')?(?:(?(feet) ?-? ?){_INCHES} ?")?""", re.ASCII
)
_PRIMES = str.maketrans("′’″”", "''\"\"")
_GROUPED = re.compile(r"([-+]?)(\d(?:[\d.,]| (?=\d{3}))*|[.,]\d+)([eE][-+]?\d+)? *(.*)", re.ASCII)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit as typed. Raises ValueError with a sentence for the user."""
    if match := _ORDINARY.fullmatch(text):
        return float(match[1]), match[2]
    text = " ".join(text[:200].replace("−", "-").split())
    if match := _FRACTION.fullmatch(text):
        return int(match[1] or 0) + int(match[2]) / int(match[3]), match[4]
    match = _FEET_AND_INCHES.fullmatch(text.translate(_PRIMES).replace("''", '"'))
    if match and (match["feet"] or match["inches"]):
        return _feet_and_inches(match)
    match = _GROUPED.fullmatch(text)
    if match is None:
        raise ValueError(f"{quoted(text)} is not a finite number.")
    sign, digits, exponent, unit = match.groups(default="")
    return float(sign + _with_decimal_point(digits, text) + exponent), unit


def _feet_and_inches(match: re.Match[str]) -> tuple[float, str]:
    sign, feet = -1 if match["sign"] else 1, float(match["feet"] or 0)
    if not match["inches"]:
        return sign * feet, "ft"
    inches = split_quantity(match["inches"])[0]
    if match["feet"] and (inches >= 12 or not feet.is_integer()):
        raise ValueError(
            f"{quoted(match[0])} is not whole feet and under 12 inches. Write it as 8'-6\", or in one unit."
        )
    return sign * (12 * feet + inches), "in"


def _with_decimal_point(digits: str, text: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise ValueError(
            f"{quoted(text)} is ambiguous: the comma may mark thousands or decimals. Write {whole} or {decimal}."
        )
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, point in ((",", "."), (".", ","), (" ", "."), (" ", ",")):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{group}]\d{{3}})+([{point}]\d+)?", digits):
            return digits.replace(group, "").replace(point, ".")
    raise ValueError(f"{quoted(text)} is not a number.")


def read_quantity(value: object, unit: str) -> float:
    """A user's value in the engine's units. It must have the dimension of `unit`."""
    if isinstance(value, str):
        number, typed = split_quantity(value)
    elif isinstance(value, bool) or not hasattr(value, "__float__"):
        raise ValueError(f"{quoted(value)} is not a number.")
    else:
        try:
            number, typed = float(value), ""
        except (TypeError, OverflowError):
            raise ValueError(f"{quoted(value)} is not a finite number.") from None
    if unit and not typed and math.isfinite(number):
        # The number is not shown with the unit: it may well have been meant in another.
        raise ValueError(f"{quoted(value)} has no unit. Add the one that you mean: {unit}, or another of its kind.")
    number *= conversion(typed, unit) if math.isfinite(number) else 1
    if not math.isfinite(number):
        raise ValueError(f"{quoted(value)} is not a finite number.")
    return number


@lru_cache(maxsize=1024)
def conversion(typed: str, unit: str) -> float:
    """The factor from a typed unit to the engine's units, where a value in `unit` is expected."""
    expected = parse_unit(unit)
    if typed == unit:
        return expected.factor
    wanted = f"a unit like {unit}" if unit else "a plain number"
    try:
        found = parse_unit(typed, True)
    except ValueError as error:
        raise ValueError(f"{error} It needs {wanted}.") from None
    if found.dimension != expected.dimension or _family(typed) != _family(unit):
        raise ValueError(f"{quoted(typed)} is the wrong kind of unit. It needs {wanted}.")
    return found.factor


def is_for_each_length(unit: str) -> bool:
    """mm2/m has the dimension of a length, and kNm/m that of a force, but nobody would take one for the other."""
    return "/" in unit and parse_unit(unit).dimension[1] >= 0


def _family(unit: str) -> str:
    # A temperature in kelvin is not one in degrees Celsius, nor is an angle a ratio, though the dimensions agree.
    return "kelvin" if unit.strip() == "K" else "angle" if unit.strip().casefold() in ("deg", "rad", "°") else ""


def in_unit(value: float, unit: str, exact: bool = False) -> float:
    """An engine value in `unit`. Unless it is to be `exact`, the noise of the conversion is rounded away."""
    factor = parse_unit(unit).factor
    return value / factor if exact or factor == 1 else denoised(value / factor)


def denoised(value: float) -> float:
    return float(f"{value:.15g}")


def as_shown(value: Any, unit: str) -> Any:
    """An engine value of any sort: a number in `unit`, and a text or a truth as it is."""
    return in_unit(value, unit) if isinstance(value, float) else value


def format_number(value: float, digits: int = 4) -> str:
    """Round to significant figures, but never round away whole numbers."""
    size = abs(value)
    if size == 0:
        return "0"
    if not 1e-4 <= size < 1e9:
        return re.sub(r"e\+?(-?)0*", r"e\1", f"{value:.{digits}g}")
    decimals = digits - 1 - math.floor(math.log10(size))
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".") if decimals > 0 else f"{value:.0f}"


def format_value(value: object, unit: str = "", digits: int = 4) -> str:
    """A value that is already in `unit`, for display."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{format_number(value, digits)} {pretty_unit(unit)}".rstrip()
    return "" if value is None else str(value)


def format_utilisation(utilisation: float | None) -> str:
    """Two decimals. A failure never reads 1.00."""
    if utilisation is None or not math.isfinite(utilisation):
        return "-"
    if utilisation >= 1e9:  # of next to no resistance
        return format_number(utilisation, 3)
    return f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"
