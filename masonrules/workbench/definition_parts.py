"""A definition taken apart into what a maintainer reads and compares, under the keys of the rule language."""

import re
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

from masonrules.edition import fingerprint
from masonrules.edition.model import Axis, Branch, Definition, Table
from masonrules.language.nodes import Expr, Number, Operation
from masonrules.language.parser import parse
from masonrules.language.quantities import read_quantity
from masonrules.language.units import parse_unit, pretty_unit

# What a change to an aspect can alter: a result, the source given for it, or only the words around it.
MEANING, CITATION, WORDING = "meaning", "citation", "wording"

_FORMULAS = {"formula", "when", "at_most", "at_least", "if"}
_CITATION = {"document", "clause", "basis"}
_WORDING = fingerprint.WORDING | {"label", "description", "starter"}
_NOT_ASPECTS = {"id", "name", "kind", "file", "line", "column", "layer", "history", "cases", "table", "items", "asked"}
_NOT_ASPECTS |= {"probe"}
_AS_WHEN_ABSENT = {"utilisation": True, "report": False, "signed": False, "integer": False}
_SECTIONS = {"input": "input", "list": "list", "item": "list", "shape": "shape"}


class Aspect(NamedTuple):
    """Two aspects are the same where `essence` is, however each was typed."""

    key: str
    text: str
    effect: str
    essence: object
    is_formula: bool = False


class Cell(NamedTuple):
    keys: tuple[str, ...]
    value: str | None
    unconfirmed: bool


def section_of(definition: Definition) -> str:
    return _SECTIONS.get(definition["kind"], "rule")


def citation_of(definition: Definition, branch: Branch | None = None) -> str:
    cited = branch if branch and "clause" in branch else definition
    return ", ".join(filter(None, (cited.get("document"), cited.get("clause"))))


def clause_order(definition: Definition | Branch) -> tuple[Any, ...]:
    """By document, then 2.9 before 2.10 and numbered clauses before tables."""
    parts = re.findall(r"\d{1,9}|[^\d\s.]+", definition.get("clause", ""))
    numbered = [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]
    return "clause" not in definition, definition.get("document", ""), numbered


def aspects_of(definition: Definition) -> list[Aspect]:
    """All but its branches and cells."""
    kind = definition["kind"]
    written: dict[str, Any] = {key: value for key, value in definition.items() if key not in _NOT_ASPECTS}
    found = [aspect(key, value) for key, value in written.items() if _says_something(key, value) and key != "arguments"]
    prefix = "" if kind == "solve" else "argument "
    found += [_formula(prefix + name, text) for name, text in definition.get("arguments", {}).items()]
    renamed = {"formula": {"list": "count", "formula": "formula"}.get(kind, kind)}
    if kind in ("confirm", "not_checked"):
        found = [each._replace(key=kind, effect=MEANING) if each.key == "message" else each for each in found]
    found = [each._replace(key=renamed.get(each.key, each.key)) for each in found]
    if "table" in definition:
        found += _of_table(definition["table"])
    if "asked" in definition:
        found += _of_field(definition)
    return [each._replace(effect=WORDING) for each in found] if kind == "shape" else found


def aspect(key: str, value: Any) -> Aspect:
    if key in _FORMULAS:
        return _formula(key, value)
    text = plain(value)
    if key == "unit":
        return Aspect(key, text, MEANING, parse_unit(text))
    cites = key in _CITATION or (key == "national" and value != "not held")
    return Aspect(key, text, CITATION if cites else WORDING if key in _WORDING else MEANING, text)


def _says_something(key: str, value: Any) -> bool:
    return value not in ("", [], {}) and _AS_WHEN_ABSENT.get(key) is not value


def plain(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {plain(value[key])}" for key in sorted(value)) + "}"
    if isinstance(value, list):
        return ", ".join(map(plain, value))
    return str(value).lower() if isinstance(value, bool) else " ".join(str(value).split())


def _formula(key: str, text: str) -> Aspect:
    return Aspect(key, text, MEANING, _essence(parse(text)), True)


def _essence(tree: Expr) -> object:
    if isinstance(tree, Number):
        return f"{tree.value:.12g}", parse_unit(tree.unit).dimension
    return (tree.op, *map(_essence, tree.args)) if isinstance(tree, Operation) else tree


def _of_field(definition: Definition) -> Iterator[Aspect]:
    field: dict[str, Any] = dict(definition["asked"])
    if definition["kind"] != "input":
        yield aspect("replaceable", field["name"])
    elif field["sort"] == "truth":
        yield aspect("boolean", True)
    for key, value in field.items():
        if key == "choices":
            yield Aspect(key, ", ".join(value), MEANING, frozenset(value))
            yield from (Aspect(f"choice {name}", text, WORDING, plain(text)) for name, text in value.items() if text)
        elif key in ("min", "max", "default") and field.get("sort", "number") == "number":
            yield Aspect(key, value, MEANING, f"{read_quantity(value, field['unit']):.12g}")
        elif key not in ("name", "title", "unit", "sort") and _says_something(key, value):
            yield aspect(key, value)


def _of_table(table: Table) -> Iterator[Aspect]:
    for axis in table["axes"]:
        held = [f"{end}: hold" for end, on in (("below", axis["hold_below"]), ("above", axis["hold_above"])) if on]
        held += ["scale: log"] if axis.get("logarithmic") else []
        how = [axis["match"], *([f"in {axis['unit']}"] if axis["unit"] else []), *held]
        yield Aspect(f"axis {axis['by']}", ", ".join(how), MEANING, (axis["match"], parse_unit(axis["unit"]), held))
    if table["ask"]:
        yield aspect("missing", "ask")


def branches_of(definition: Definition) -> list[Branch]:
    return definition.get("cases") or definition.get("items") or []


def branch_aspects(branch: Branch, is_item: bool = False) -> list[Aspect]:
    found = []
    for key, value in sorted(branch.items(), key=lambda entry: (entry[0] != "if", entry[0] != "formula")):
        if key in ("outside_scope", "ask", "warning"):
            # That the branch ends this way is meaning. The words that it uses are not.
            found += [Aspect(key, plain(value), MEANING, True), Aspect(f"{key} text", plain(value), WORDING, value)]
        elif key == "label" and is_item:
            found.append(aspect("name", value))
        elif key not in ("line", "column"):
            found.append(aspect(key, value))
    return found


def key_label(axis: Axis, key: str) -> str:
    return f"{key} {pretty_unit(axis['unit'])}".rstrip()


def cells_of(table: Table) -> list[Cell]:
    """Blanks too, the last axis running fastest."""
    unconfirmed = set(table["unconfirmed"])
    keys = product(*(axis["keys"] for axis in table["axes"]))
    formulas = set(table.get("formulas", ()))
    cells = [f"= {cell}" if index in formulas else cell for index, cell in enumerate(table["cells"])]
    return [Cell(*pair, index in unconfirmed) for index, pair in enumerate(zip(keys, cells, strict=True))]


def cell_label(table: Table, cell: Cell) -> str:
    return "; ".join(
        f"{axis['by']}: {key_label(axis, key)}" for axis, key in zip(table["axes"], cell.keys, strict=True)
    )


def cell_text(cell: Cell) -> str:
    return "none" if cell.value is None else cell.value + "*" * cell.unconfirmed


class Layout(NamedTuple):
    """A table as it would be printed. The first `leading` columns hold keys."""

    header: list[str]
    rows: list[list[str]]
    leading: int
    across: str  # what the other columns go by


def lay_out(definition: Definition, most_columns: int = 12) -> Layout:
    table = definition["table"]
    axes, cells, last = table["axes"], cells_of(table), table["axes"][-1]
    runs_across = len(axes) > 1 and len(last["keys"]) <= most_columns
    leading, width = len(axes) - runs_across, len(last["keys"]) if runs_across else 1
    rows = [
        [key_label(axis, key) for axis, key in zip(axes[:leading], row[0].keys, strict=False)]
        + [cell_text(cell) for cell in row]
        for row in (cells[start : start + width] for start in range(0, len(cells), width))
        if any(cell.value is not None for cell in row)
    ]
    values = [key_label(last, key) for key in last["keys"]] if runs_across else [definition["name"]]
    return Layout([*(axis["by"] for axis in axes[:leading]), *values], rows, leading, last["by"] * runs_across)
