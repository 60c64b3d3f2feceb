"""The JSON Schemas of the three kinds of file, and their complaints put into plain words."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from masonrules.edition.reading.located import Map, place_of
from masonrules.errors import InputError, Problem, quoted, suggest

FORMAT = 1

_SHAPES = {"object": "keys and values", "array": "a list", "string": "a single value", "boolean": "true or false"}


@cache
def load_schema(kind: str) -> dict[str, Any]:
    """`kind` is rules, code or design."""
    schema: dict[str, Any] = json.loads(Path(__file__).with_name(f"{kind}.schema.json").read_bytes())
    return schema


def refuse_newer_format(data: Map) -> None:
    """Other complaints about a file of a later format would mislead."""
    version = str(data.get("format"))
    if version.isascii() and version.isdigit() and len(version) < 9 and int(version) > FORMAT:
        message = f"The file has format {version}, and this masonrules reads format {FORMAT}. Upgrade masonrules."
        raise InputError(message, place_of(data, "format"))


def unknown_keys(data: dict[str, Any], known: dict[str, Any]) -> Iterator[Problem]:
    for key in data:
        if key not in known:
            fix = " Put quotes round text that holds a comma." if data[key] is None and " " in key else ""
            yield Problem(f"Unknown key {quoted(key)}.{fix or suggest(key, known)}", place_of(data, key))


@cache
def _validator(kind: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(load_schema(kind))


def validate(data: Map, kind: str) -> Iterator[tuple[tuple[Any, ...], Problem]]:
    """Each mistake, with the path of the value that it spoils."""
    refuse_newer_format(data)
    for error in _validator(kind).iter_errors(data):
        path = tuple(error.absolute_path)
        place, value = data.place, data
        for key in path:
            place, value = place_of(value, key), value[key]
        subject = next((quoted(key) for key in reversed(path) if isinstance(key, str)), "The file")
        if error.validator == "additionalProperties":
            for problem in unknown_keys(value, error.schema["properties"]):
                yield path or ("",), problem
        elif error.validator == "required":
            for key in error.validator_value:
                if key not in value:
                    yield path, Problem(f"{subject} has no '{key}'. Add it.", place)
        elif "propertyNames" in error.schema_path:
            name = error.instance
            message = f"{quoted(name)} cannot be a name here. {error.schema['description']}."
            yield (*path, name), Problem(message, place_of(value, name))
        else:
            yield path, Problem(_complaint(error, subject), place)


def _complaint(error: Any, subject: str) -> str:
    wanted = error.validator_value
    if error.instance is None and subject[1].isdigit():
        return f"{subject} is read as a key. Write decimals with a point, or put quotes round text that holds a comma."
    if error.instance is None or error.validator in ("minLength", "minItems", "minProperties"):
        return f"{subject} is empty. Give it a value, or remove it."
    if error.validator == "enum":
        options = [option for option in wanted if isinstance(option, str)]
        return f"{subject} cannot be {quoted(error.instance)}.{suggest(error.instance, options)}"
    if error.validator == "type":
        shapes = [_SHAPES[name] for name in ([wanted] if isinstance(wanted, str) else wanted) if name in _SHAPES]
        return f"{subject} must be {' or '.join(shapes)}, not {quoted(error.instance)}."
    if error.validator == "pattern":
        return f"{subject} cannot be {quoted(error.instance)}. {error.schema['description']}."
    return f"{subject} has more than the limit of {wanted} entries."
