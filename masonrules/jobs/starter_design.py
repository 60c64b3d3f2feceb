"""A commented design to start from."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from masonrules.edition.fields import expected
from masonrules.edition.model import Field
from masonrules.edition.schemas import FORMAT
from masonrules.engine.given import sound_starter
from masonrules.engine.program import Program
from masonrules.jobs.code import Code


def design_template(code: Code, check: str) -> str:
    program = code.program(check)
    starter = sound_starter(program)
    needed = {problem.input.rpartition(".")[2] for problem in code.run(check, starter).problems}
    lines = [
        *_comment(f"{program.check['title']}, to {code.title}. {program.check['description']}", ""),
        "# The values are an example: replace every one.",
        *_comment(_products(code, program), ""),
        f"format: {FORMAT}",
        f"code: {code.id}",
        f"check: {check}",
        f"name: {yaml_scalar(program.check['title'])}",
        "inputs:",
    ]
    in_items = {name for list_name in program.item_fields for item in starter.get(list_name, []) for name in item}
    first = {*starter, *(needed - in_items)}
    rest = [name for name in (*program.top_fields, *program.item_fields) if name not in first | in_items]
    lines += _inputs(program, first, needed)
    if rest:
        lines += ["", "  # === The rest apply only to some designs. To give one, remove its # and add a value."]
        lines += _inputs(program, set(rest), needed)
    return "\n".join(lines) + "\n"


def _products(code: Code, program: Program) -> str:
    suited = [name for name, each in code.edition["products"].items() if each["inputs"].keys() & program.accepted]
    return f"In place of a unit's values, `masonry: NAME` takes typical ones: {', '.join(suited)}." if suited else ""


def _inputs(program: Program, names: set[str], needed: set[str]) -> Iterator[str]:
    starter = sound_starter(program)
    groups: dict[str, list[Field]] = {}
    for name, field in program.top_fields.items():
        if name in names:
            supplied = program.rules[field["node"]].kind != "input"
            groups.setdefault(field.get("group", "Values that you may supply" if supplied else ""), []).append(field)
    for group, fields in groups.items():
        yield from ("", f"  # --- {group}") if group else ()
        for field in fields:
            yield from _field(program, field, starter, field["name"] in needed)
    for name in program.item_fields:
        if name in names:
            yield from _list(program, name, starter.get(name, []))


def yaml_scalar(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    plain = re.fullmatch(r"-?\w[\w ./%()²³-]*", str(value)) and str(value).lower() not in ("true", "false", "null")
    return str(value) if plain else json.dumps(str(value), ensure_ascii=False)


def _comment(text: str, indent: str) -> list[str]:
    prefix = f"{indent}# "
    return textwrap.wrap(text, 110, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False)


def _field(program: Program, field: Field, values: Mapping[str, Any], needed: bool) -> Iterator[str]:
    name = field["name"]
    about = [f"{field['title']} ({expected(field)}).", field.get("help", "")]
    explained = "unless you give" in about[1].lower() or "Leave it out" in about[1]
    if program.rules[field["node"]].kind != "input" and not (needed or explained) and name not in values:
        about.append("The rules work it out unless you give it.")
    about += [f"Each {program.rules[each].definition['item']} may have its own." for each in field["lists"]]
    if "default" in field:
        about.append(f"Default: {yaml_scalar(field['default'])}.")
    yield from _comment(" ".join(filter(None, about)), "  ")
    yield f"  {name}: {yaml_scalar(values[name])}" if name in values else f"  {'' if needed else '# '}{name}:"


def _list(program: Program, name: str, items: list[dict[str, Any]]) -> Iterator[str]:
    definition, fields = program.rules[name].definition, program.item_fields[name]
    yield ""
    yield f"  # --- {definition['title']}"
    about = f"Each {definition['item']} may have a name."
    yield from _comment(f"{definition.get('help', '')} {about}".strip(), "  ")
    own = [key for key, field in fields.items() if "field" in field or any(key in item for item in items)]
    for key in own:
        about = f"{key}: {fields[key]['title']} ({expected(fields[key])}). {fields[key].get('help', '')}"
        yield from _comment(about, "  ")
    mark = "" if items else "# "
    yield f"  {mark}{name}:"
    for item in items or [dict.fromkeys(["name", *own])]:
        for index, (key, value) in enumerate(item.items()):
            yield f"  {mark}  {' ' if index else '-'} {key}:" + ("" if value is None else f" {yaml_scalar(value)}")
