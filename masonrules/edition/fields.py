"""Reading one value for one field: its unit, its range or its choices."""

import math
from collections.abc import Sequence
from functools import lru_cache
from sys import float_info

from masonrules.edition.model import Field
from masonrules.errors import quoted, suggest
from masonrules.language.functions import widened
from masonrules.language.quantities import read_quantity

_TRUTHS = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}


def read_value(field: Field, value: object) -> float | str | bool:
    """Raises ValueError with a sentence for the user."""
    if value is None or (isinstance(value, str) and not value):
        raise ValueError(f"It has no value. Give {expected(field)}, or remove the line.")
    if field["sort"] == "number":
        return _in_range(field, read_quantity(value, field.get("unit", "")), value)
    if field["sort"] == "text":
        return _choice(field, value)
    truth = _TRUTHS.get(str(value).strip().casefold())
    if truth is None:
        raise ValueError(f"{quoted(value)} is neither true nor false.")
    return truth


def read_range(ends: Sequence[object], unit: str) -> tuple[float, float]:
    """Raises ValueError with a sentence for the maintainer."""
    numbers = [read_quantity(end, unit) for end in ends]
    if len(numbers) != 2 or numbers[0] > numbers[1]:
        raise ValueError("Give two values, the least and then the greatest.")
    return numbers[0], numbers[1]


def expected(field: Field) -> str:
    if field["sort"] == "number":
        return f"a value in {field['unit']}" if field.get("unit") else "a number"
    return f"one of: {', '.join(field['choices'])}" if field["sort"] == "text" else "true or false"


def limits_of(field: Field) -> tuple[float, float]:
    """The least and the greatest number that it takes, in the engine's units."""
    return _limits(field.get("min"), field.get("max"), field.get("signed"), field.get("unit", ""))


@lru_cache(maxsize=1024)
def _limits(least: str | None, greatest: str | None, signed: bool | None, unit: str) -> tuple[float, float]:
    low, high = widened(read_quantity(least, unit) if least else 0, read_quantity(greatest, unit) if greatest else 0)
    return low if least else -float_info.max if signed else math.ulp(0), high if greatest else float_info.max


def _in_range(field: Field, number: float, value: object) -> float:
    least, greatest = limits_of(field)
    if number < least:
        fault = f"is too small. It must be at least {field['min']}" if "min" in field else "must be greater than zero"
        raise ValueError(f"{quoted(value)} {fault}.")
    if number > greatest:
        raise ValueError(f"{quoted(value)} is too large. It must be at most {field['max']}.")
    if field.get("integer") and not number.is_integer():
        raise ValueError(f"{quoted(value)} must be a whole number.")
    return number


def _fold(text: str) -> str:
    return "-".join(text.casefold().replace("_", " ").replace(",", ".").split())


def _choice(field: Field, value: object) -> str:
    text = f"{value:g}" if isinstance(value, float) else str(value)
    if text in field["choices"]:
        return text
    folded = _fold(text)
    for spelling, choice in (*((choice, choice) for choice in field["choices"]), *field.get("aliases", {}).items()):
        if _fold(spelling) == folded:
            return choice
    hint = suggest(text, field["choices"])
    listed = f" The choices are: {', '.join(field['choices'])}." if hint.startswith(" Did") else ""
    raise ValueError(f"{quoted(value)} is not a choice.{hint}{listed}")
