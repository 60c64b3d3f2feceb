"""A schedule to start from: a column for each input, and the check's starter as its one row."""

import io
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from textwrap import shorten
from typing import Any, NamedTuple

from masonrules.edition.fields import expected
from masonrules.edition.model import Field
from masonrules.engine.arrays.columns import Name, parse_name
from masonrules.engine.given import sound_starter
from masonrules.engine.program import Program
from masonrules.errors import InputError, quoted
from masonrules.jobs.code import Code
from masonrules.jobs.schedule.writers import csv_line
from masonrules.language.quantities import split_quantity

_RELEASED = Path(__file__).with_name("released_columns.txt")
_ROWS_WITH_CHOICES = 2000
_LONGEST_CHOICES = 255  # that a workbook's drop-down list can hold
_LONGEST_TIP = 255
_UNFOLD = "The inputs that few designs need are folded away to the left of this column. They are read, open or not."


class _Column(NamedTuple):
    heading: str
    cell: str
    field: Field | None = None
    about: str = ""


def schedule_template(code: Code, check: str, form: str = "csv") -> bytes:
    if form not in ("csv", "xlsx"):
        raise InputError(f"A schedule's template is csv or xlsx, not {quoted(form)}.")
    program = code.program(check)
    needed = _asked_for(code, check, sound_starter(program))
    fixed = [
        _Column("name", "Example", about="Your name for the element. Add any columns of your own."),
        _Column("code", code.id, about=code.title),
        _Column("check", check, about=program.check["title"]),
    ]
    inputs = list(_input_columns(program))
    if form == "xlsx":
        usual = needed | _asked_for_by_other_choices(code, check)
        columns, folded = _as_a_person_fills_them(inputs, list(sound_starter(program)), usual)
        return _as_workbook([*fixed, *columns], folded)
    # What the example needs comes first, and what only some designs need after it.
    inputs.sort(key=lambda each: not each.cell and (each.field or {}).get("name") not in needed)
    columns = [*fixed, *_in_released_order(inputs, code, program)]
    return csv_line(column.heading for column in columns) + csv_line(column.cell for column in columns)


def _asked_for(code: Code, check: str, inputs: dict[str, Any]) -> set[str]:
    return {problem.input.rpartition(".")[2] for problem in code.run(check, inputs).problems}


def _asked_for_by_other_choices(code: Code, check: str) -> set[str]:
    """What the example would need with another kind of unit, say."""
    program, found = code.program(check), set()
    starter = sound_starter(program)
    lists = [name for name in program.item_fields if name in starter]
    for key in {*starter, *(key for name in lists for item in starter[name] for key in item)}:
        for choice in program.top_fields.get(key, {}).get("choices", ()):
            items = {name: [item | {key: choice} if key in item else item for item in starter[name]] for name in lists}
            with suppress(InputError):
                found |= _asked_for(code, check, starter | items | ({key: choice} if key in starter else {}))
    # A value that the rules work out is asked for only where they run out, which is rare.
    return {name for name, field in program.top_fields.items() if name in found and _is_plain_input(field, program)}


def _is_plain_input(field: Field, program: Program) -> bool:
    return bool(program.rules[field["node"]].kind == "input")


def _in_released_order(columns: list[_Column], code: Code, program: Program) -> list[_Column]:
    """Programs may fill a template by position, so its released columns keep their places whatever the rules gain."""
    wanted = f"{code.id}/{program.check['name']}"
    lines = (line.partition(": ") for line in _RELEASED.read_text(encoding="utf-8").splitlines())
    released = next((paths.split() for checks, _, paths in lines if wanted in checks.split()), [])
    by_path = {parse_name(column.heading).path: column for column in columns}
    kept = []
    for name in map(parse_name, released):
        if name.path in by_path:
            kept.append(by_path.pop(name.path))
        elif field := name.field(program):
            kept.append(_column(name, field, None, program))
        elif name.is_known(program):
            kept.append(_Column(name.path, ""))
    return [*kept, *by_path.values()]


def _as_a_person_fills_them(
    columns: list[_Column], in_example: list[str], needed: set[str]
) -> tuple[list[_Column], list[_Column]]:
    """The example's columns in its order, each item's together, then the other usual ones. The rest come apart."""

    def is_usual(column: _Column) -> bool:
        field = column.field or Field()
        # A load that defaults to nothing is easily forgotten.
        is_nil = bool(field.get("unit")) and str(field.get("default", "")).startswith("0 ")
        return bool(column.cell) or field.get("name") in needed or is_nil

    by_item: dict[tuple[str, int] | None, list[_Column]] = {}
    for column in columns:
        by_item.setdefault(parse_name(column.heading).item, []).append(column)
    whole = by_item.pop(None, [])
    groups = [(column.field or {}).get("group") for column in whole]
    whole.sort(key=lambda column: groups.index((column.field or {}).get("group")))
    by_name = {parse_name(column.heading).key: column for column in whole if column.cell}
    shown = [by_name[name] for name in in_example if name in by_name]
    rare: list[_Column] = []
    for item in by_item.values():
        (shown if any(column.cell for column in item) else rare).extend(item)
    shown += [column for column in whole if is_usual(column) and not column.cell]
    return shown, rare + [column for column in whole if not is_usual(column)]


def _input_columns(program: Program) -> Iterator[_Column]:
    starter = sound_starter(program)
    in_items = {key for name in program.item_fields for item in starter.get(name, []) for key in item}
    for key, field in program.top_fields.items():
        if key not in in_items or key in starter:
            yield _column(Name(key), field, starter.get(key), program)
    for name, fields in program.item_fields.items():
        definition, items = program.rules[name].definition, starter.get(name, [])
        own = [key for key, field in fields.items() if "field" in field or any(key in item for item in items)]
        for index in range(max(len(items), min(definition["max_items"], 2 if definition["min_items"] else 1))):
            item = items[index] if index < len(items) else {}
            about = f"{definition['title']}: a name for {definition['item']} {index + 1}. {definition.get('help', '')}"
            yield _Column(Name("name", (name, index)).path, item.get("name", ""), about=about.strip())
            yield from (_column(Name(key, (name, index)), fields[key], item.get(key), program) for key in own)


def _column(name: Name, field: Field, value: Any, program: Program) -> _Column:
    cell, unit = "" if value is None else str(value), field.get("unit", "")
    if isinstance(value, bool):
        cell = "yes" if value else "no"
    elif cell and unit:
        number, unit = split_quantity(cell)
        cell = f"{number:.15g}"
    about = [f"{field['title']}: {expected(field | {'unit': unit})}.", field.get("help", "")]
    if "default" in field:
        about.append(f"Default: {str(field['default']).lower() if field['sort'] == 'truth' else field['default']}.")
    elif (rule := program.rules[field["node"]]).kind != "input" and not rule.not_held:
        about.append("The rules work it out unless you give it.")
    return _Column(str(name._replace(unit=unit)), cell, field, " ".join(filter(None, about)))


def _as_workbook(shown: list[_Column], folded: list[_Column]) -> bytes:
    from masonrules.jobs.schedule.xlsx import UNDER_HEADING, headed_sheet, put_cell, put_text, set_columns, workbook

    hint = _Column(f"# {len(folded)} more inputs: click the + above", "", about=_UNFOLD)
    columns = [*shown, *folded, *([hint] if folded else [])]
    out = io.BytesIO()
    with workbook(out) as book:
        # Formatted as text, a mix such as 1:1:6 is not turned into a time.
        as_text, wrapped = book.add_format({"num_format": "@"}), book.add_format({"text_wrap": True, "valign": "top"})
        as_number = book.add_format(UNDER_HEADING)
        styles = [as_number if column.field and column.field["sort"] == "number" else as_text for column in columns]
        widths = [max(len(column.heading), len(column.cell)) + 3 for column in columns]
        sheet = headed_sheet(book, "Schedule", [column.heading for column in columns])
        set_columns(sheet, widths, range(len(shown), len(shown) + len(folded)), styles)
        guide = headed_sheet(book, "Guide", ["Column", "What it holds"])
        set_columns(guide, [40, 120])
        for index, column in enumerate(columns):
            (put_text if styles[index] is as_text else put_cell)(sheet, 1, index, column.cell, styles[index])
            put_text(guide, index + 1, 0, column.heading, wrapped)
            put_text(guide, index + 1, 1, column.about, wrapped)
            field = column.field or Field(sort="")
            choices = ["yes", "no"] if field["sort"] == "truth" else list(field.get("choices", ()))
            rule: dict[str, Any] = {"validate": "any", "input_message": shorten(column.about, _LONGEST_TIP)}
            if 0 < len(",".join(choices)) <= _LONGEST_CHOICES and "," not in "".join(choices):
                rule |= {"validate": "list", "source": choices, "show_error": False}
            sheet.data_validation(1, index, _ROWS_WITH_CHOICES, index, rule)
    return out.getvalue()
