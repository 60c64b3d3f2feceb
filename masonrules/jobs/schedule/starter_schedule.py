"""A schedule to start from: a column for each input, and the check's starter as its one row."""

import io
from collections.abc import Iterator
from typing import Any, NamedTuple

from masonrules.edition.fields import expected
from masonrules.edition.model import Field
from masonrules.engine.arrays.columns import Name
from masonrules.engine.given import sound_starter
from masonrules.engine.program import Program
from masonrules.errors import InputError, quoted
from masonrules.jobs.code import Code
from masonrules.jobs.schedule.writers import csv_line
from masonrules.language.quantities import split_quantity

_ROWS_WITH_CHOICES = 2000
_LONGEST_CHOICES = 255  # that a workbook's drop-down list can hold


class _Column(NamedTuple):
    heading: str
    cell: str
    field: Field | None = None
    about: str = ""


def schedule_template(code: Code, check: str, form: str = "csv") -> bytes:
    program = code.program(check)
    needed = {problem.input.rpartition(".")[2] for problem in code.run(check, sound_starter(program)).problems}
    columns = [
        _Column("name", "Example", about="Your name for the element. Add any columns of your own."),
        _Column("code", code.id, about=code.title),
        _Column("check", check, about=program.check["title"]),
        # What the example needs comes first, and what only some designs need after it.
        *sorted(
            _input_columns(program), key=lambda each: not each.cell and (each.field or {}).get("name") not in needed
        ),
    ]
    if form == "csv":
        return csv_line(column.heading for column in columns) + csv_line(column.cell for column in columns)
    if form == "xlsx":
        return _as_workbook(columns)
    raise InputError(f"A schedule's template is csv or xlsx, not {quoted(form)}.")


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


def _as_workbook(columns: list[_Column]) -> bytes:
    from masonrules.jobs.schedule.xlsx import headed_sheet, put_cell, put_text, workbook

    out = io.BytesIO()
    with workbook(out) as book:
        # Formatted as text, a mix such as 1:1:6 is not turned into a time.
        as_text, wrapped = book.add_format({"num_format": "@"}), book.add_format({"text_wrap": True, "valign": "top"})
        styles = [None if column.field and column.field["sort"] == "number" else as_text for column in columns]
        widths = [max(len(column.heading), len(column.cell)) + 3 for column in columns]
        sheet = headed_sheet(book, "Schedule", [column.heading for column in columns], widths, styles)
        guide = headed_sheet(book, "Guide", ["Column", "What it holds"], [40, 120])
        for index, column in enumerate(columns):
            (put_text if styles[index] else put_cell)(sheet, 1, index, column.cell, styles[index])
            put_text(guide, index + 1, 0, column.heading, wrapped)
            put_text(guide, index + 1, 1, column.about, wrapped)
            field = column.field or Field(sort="")
            choices = ["yes", "no"] if field["sort"] == "truth" else list(field.get("choices", ()))
            if 0 < len(",".join(choices)) <= _LONGEST_CHOICES and "," not in "".join(choices):
                rule = {"validate": "list", "source": choices, "show_error": False}
                sheet.data_validation(1, index, _ROWS_WITH_CHOICES, index, rule)
    return out.getvalue()
