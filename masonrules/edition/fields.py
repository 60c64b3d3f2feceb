"""Reading one value for one field: its unit, its range or its choices."""

from collections.abc import Sequence
from functools import lru_cache

from masonrules.edition.model import Field
from masonrules.errors import quoted, suggest
from masonrules.language.quantities import TOLERANCE, read_quantity

_limit = lru_cache(maxsize=1024)(read_quantity)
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


def _in_range(field: Field, number: float, value: object) -> float:
    if "min" in field:
        least = _limit(field["min"], field.get("unit", ""))
        if number < least - TOLERANCE * abs(least):
            raise ValueError(f"{quoted(value)} is too small. It must be at least {field['min']}.")
    elif number <= 0 and not field.get("signed"):
        raise ValueError(f"{quoted(value)} must be greater than zero.")
    if "max" in field:
        greatest = _limit(field["max"], field.get("unit", ""))
        if number > greatest + TOLERANCE * abs(greatest):
            raise ValueError(f"{quoted(value)} is too large. It must be at most {field['max']}.")
    if "integer" in field and field["integer"] and not number.is_integer():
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
