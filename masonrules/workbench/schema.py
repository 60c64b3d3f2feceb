"""JSON Schemas for editors: one for each kind of file, and a design file's for each code and check."""

import copy
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

from masonrules.edition import schemas
from masonrules.edition.cache import cache_folder
from masonrules.edition.model import Field
from masonrules.engine.program import Program
from masonrules.engine.sourced import MASONRY
from masonrules.errors import InputError
from masonrules.files import write_folder
from masonrules.jobs.code import Code
from masonrules.language.quantities import read_quantity
from masonrules.language.units import NAMED_UNITS, parse_unit
from masonrules.sheet.json_format import to_json

Schema = dict[str, Any]

FOLDER = ".masonrules"
_ENDING = ".schema.json"
_NUMBER = r"[0-9.,][0-9.,/ -]*([eE][-+]?[0-9]+)?"
_NAMED: dict[str, Schema] = {
    MASONRY: {"description": "The name of masonry in this file, or of a product", "type": ["string", "number"]}
}
_POWERS = {1: "", 2: r"(\^?2|²)", 3: r"(\^?3|³)", 4: r"(\^?4|⁴)"}


def kinds() -> list[str]:
    return sorted(path.name.removesuffix(_ENDING) for path in Path(schemas.__file__).parent.glob(f"*{_ENDING}"))


def file_name(*names: str) -> str:
    """Of a kind's schema, or of a code and a check's."""
    return ".".join(names) + _ENDING


def link_line(code: Code, check: str, design: Path | None) -> str:
    """Write the check's schema, and give the comment that points an editor at it.

    It goes beside a design that has a path, so that the two can move together, and otherwise into the cache.
    """
    name, cache = file_name(code.id, check), cache_folder()
    if design is not None:
        folder, link = design.parent / FOLDER, quote(f"./{FOLDER}/{name}")
    elif cache is not None:
        folder = cache.resolve() / "schemas"
        link = (folder / name).as_uri()
    else:
        raise InputError("There is no folder to keep the schema in. Name the design with -o.")
    write_folder(folder, {name: to_json(check_schema(code, check))})
    return f"# yaml-language-server: $schema={link}\n"


def check_schema(code: Code, check: str) -> Schema:
    """It knows names, choices and kinds of unit. Which inputs a design needs is for `check` to say."""
    program = code.program(check)
    schema = copy.deepcopy(schemas.load_schema("design"))
    schema["title"] = f"{program.check['title']} ({code.id})"
    inputs = {name: _field(field, program) for name, field in program.top_fields.items()}
    inputs |= {name: _list(name, program) for name in program.item_fields} | _idle(program)
    inputs = _NAMED | inputs
    schema["$defs"]["shared_inputs"] = {"type": "object", "properties": inputs}
    known = {"properties": dict.fromkeys(inputs, True), "additionalProperties": False}
    schema["$defs"]["inputs"] = {"allOf": [{"$ref": "#/$defs/shared_inputs"}, known]}

    def taking(definition: str) -> Schema:
        # The blocks of other codes, those below it too, may hold values that this one's block replaces.
        reference = {"$ref": f"#/$defs/{definition}"}
        return {"properties": {"inputs": reference, "by_code": {"properties": {code.id: reference}}}}

    ours = {"code": {"enum": [code.id]}, "check": {"enum": [check]}}
    for key, only in ours.items():
        schema["properties"][key] |= only
    schema["properties"]["inputs"] |= {"$ref": "#/$defs/shared_inputs"}
    # Above `elements`, an input may be meant for an element with another check.
    schema |= {"if": {"required": ["elements"]}, "else": taking("inputs")}
    schema["properties"]["elements"]["items"] |= {"if": {"properties": ours}, "then": taking("inputs")}
    return schema


def _idle(program: Program) -> dict[str, Schema]:
    about = {"description": "This check accepts it, but does not use it.", "doNotSuggest": True}
    return dict.fromkeys(program.check["idle"], about)


def _list(name: str, program: Program) -> Schema:
    definition = program.rules[name].definition
    fields = {key: _field(field, program) for key, field in program.item_fields[name].items()}
    label = {"description": f"What this {definition['item']} is called", "type": ["string", "number"]}
    return {
        "title": definition["title"],
        "description": definition.get("help", definition["title"]),
        "type": "array",
        "minItems": definition["min_items"],
        "maxItems": definition["max_items"],
        "items": {
            "type": "object",
            "properties": {"name": label} | _NAMED | _idle(program) | fields,
            "additionalProperties": False,
        },
    }


def _field(field: Field, program: Program) -> Schema:
    about = [f"{field['title']}{f', in a unit like {unit}' if (unit := field.get('unit')) else ''}.", field.get("help")]
    if "default" in field:
        about.append(f"Default: {str(field['default']).lower() if field['sort'] == 'truth' else field['default']}.")
    elif program.rules[field["node"]].kind != "input":
        about.append("If given, it takes the place of the rule's value.")
    values = {"number": _number, "text": _choice, "truth": _truth}[field["sort"]](field)
    if field["sort"] == "number":
        # The keywords of a number pass over a link, and those of a link over a number.
        kinds = values["type"] if isinstance(values["type"], list) else [values["type"]]
        values |= {"type": [*kinds, "object", "array"], "allOf": [{"$ref": "#/$defs/linked"}]}
    return {"title": field["title"], "description": " ".join(filter(None, about))} | values


def _truth(field: Field) -> Schema:
    return {"enum": [True, False, "yes", "no"]}


def _choice(field: Field) -> Schema:
    choices = field["choices"] | {alias: f"The same as {choice}" for alias, choice in field.get("aliases", {}).items()}
    # An editor reads 1 as a number, and masonrules as text.
    pairs = [(value, about) for choice, about in choices.items() for value in (*_as_number(choice), choice)]
    return {"enum": [value for value, _ in pairs], "enumDescriptions": [about for _, about in pairs]}


def _as_number(text: str) -> list[float]:
    return [float(text) if "." in text else int(text)] if re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]+)?", text) else []


def _number(field: Field) -> Schema:
    unit = field.get("unit", "")
    least = read_quantity(field["min"], unit) if "min" in field else None
    sign = "[-+−]?" if (field.get("signed") if least is None else least < 0) else r"\+?"
    examples = {"examples": field["options"]} if "options" in field else {}
    if unit:
        message = f"Give a number{'' if '-' in sign else ' that is not negative,'} and a unit like {unit}."
        pattern = f"^{sign}{_NUMBER} *({_units_like(unit)})$"
        return {
            "type": "string",
            "pattern": pattern,
            "patternErrorMessage": message,
            "errorMessage": message,
        } | examples
    found: Schema = {"type": ["integer" if field.get("integer") else "number", "string"]}
    found |= {"pattern": f"^{sign}{_NUMBER} *%?$", "patternErrorMessage": "Give a number, without a unit."}
    if least is not None:
        found["minimum"] = least
    elif not field.get("signed"):
        found["exclusiveMinimum"] = 0
    return found | ({"maximum": read_quantity(field["max"], unit)} if "max" in field else {}) | examples


def _units_like(unit: str) -> str:
    """The usual spellings of the units of this dimension. Beyond forces and lengths, any unit will do."""

    def named(*powers: float) -> str:
        names = [name for name, each in NAMED_UNITS.items() if each.dimension == (*powers, 0, 0, 0)]
        return f"({'|'.join(names)})" if names else ""

    force, length, *others = parse_unit(unit).dimension
    if any(others) or force not in (0, 1):
        return "[A-Za-z°/1].*"
    spellings = [re.sub(r"[\^*.]", r"\\\g<0>", unit), named(force, length), "°" * (unit in ("deg", "rad"))]
    for above in range(5):
        lengths = named(0, 1) + _POWERS[above] if above else ""
        tops = [lengths] if not force else [named(1, 0)]
        if force and above:
            tops = [f"{named(1, 0)}[-·.* ]{lengths}", f"{lengths}[-·.* ]{named(1, 0)}", named(1, above)]
        below = int(above - length)
        if any(tops) and (below == 0 or below in _POWERS):
            per = f"(/{named(0, 1)}{_POWERS[below]}|(/{named(0, 1)}){{{below}}})" if below else ""
            spellings.append(f"({'|'.join(filter(None, tops))}){per}")
    return "|".join(filter(None, spellings))
