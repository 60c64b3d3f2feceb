"""Corrections as an ordinary rule file, so that `lint`, `diff` and `test` treat them as any other layer."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

import yaml

from masonrules.edition.compose import Composition
from masonrules.edition.model import Definition, Table
from masonrules.edition.tables import is_number
from masonrules.jobs.code import Code
from masonrules.jobs.confirmations.parts import BLANK, SHARED, corrected
from masonrules.jobs.confirmations.standing import Standing
from masonrules.language.nodes import names_in
from masonrules.language.parser import parse

_ORDER = "The keys keep the order by which their cells are numbered."
_HEADING = (
    "# Written by `masonrules confirm`, which writes it anew at each reading. Put rules of your own in another layer.\n"
)


def _dump(data: Mapping[str, Any]) -> str:
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=1000)


def code_file(code: Code, overlay_id: str) -> str:
    about = {"title": f"{code.title}, corrected from print", "kind": "overlay", "extends": code.id}
    return _dump({"format": 1, **about, "include": [f"{overlay_id}/corrections.yaml"]})


def rule_file(standings: Mapping[str, Standing], below: Composition, version: int) -> str:
    rules = {rule_id: _replacement(standing) for rule_id, standing in standings.items() if standing.printed}
    for rule_id, entry in rules.items():
        # Lint passes over an odd number that the rule vouched for before, or that the engineer has with a note.
        noted = {mark.printed: mark.note for mark in standings[rule_id].found("printed").values() if mark.note}
        axes = standings[rule_id].rule["table"]["axes"] if "table" in entry else []
        numbered = (axis["keys"] for axis in axes if all(map(is_number, axis["keys"])))
        unsorted = {key: _ORDER for keys in numbered if keys != sorted(keys, key=float) for key in keys}
        if vouched := {**unsorted, **below.entries[rule_id].data.get("as_printed", {}), **noted}:
            entry["as_printed"] = vouched
    about = {"format": 1, "document": "Corrections from print", "version": f"1.{version}.0", "scope": "corrections"}
    return _HEADING + _dump(about | ({"rules": rules} if rules else {}))


def _replacement(standing: Standing) -> dict[str, Any]:
    """Only what was read from print is `published`. The rest of the rule keeps its basis."""
    held, printed = standing.rule, standing.printed
    rule, has_shared = corrected(held, printed), any(name in held for name in SHARED)
    is_filled = held.get("national") == "not held"
    entry: dict[str, Any] = {"replaces": True, **{key: rule.get(key) for key in ("document", "clause") if key in rule}}
    entry["basis"] = "published" if not has_shared and (is_filled or "formula" in printed) else rule["basis"]
    if rule.get("helper"):
        entry["helper"] = True
    if is_filled:
        entry["replaceable"] = rule["asked"]["name"]
    readers = ("{by}, against {against}".format_map(mark.signature) for mark in standing.found("printed").values())
    kept = [held["note"]] if "note" in held and "formula" not in printed else []
    entry["note"] = " ".join((*kept, f"As read from print by {'; '.join(dict.fromkeys(readers))}."))
    entry |= {name: rule.get(name) for name in (*SHARED, "holds_in") if name in rule}
    if "table" in rule:
        return entry | {"table": _table(rule["table"])}
    if "cases" in rule:
        return entry | {"cases": [*_cases(held, rule, printed, has_shared)]}
    if rule["kind"] == "solve":
        return entry | {"solve": {"equation": rule["formula"], **rule["arguments"]}}
    return entry | {rule["kind"]: rule["formula"]}


def _cases(held: Definition, rule: Definition, printed: Mapping[str, str], shared: bool) -> Iterator[dict[str, Any]]:
    for number, (before, case) in enumerate(zip(held["cases"], rule["cases"], strict=True), 1):
        dropped = {"line", "column"}
        if str(number) in printed:
            case = case if shared else case | {"basis": "published"}
            if "national" in rule and not names_in(parse(before.get("formula", "0"))):
                dropped |= {"label", "warning", "note"}  # they speak of the value that stood in for the national one
        yield {key: value for key, value in case.items() if key not in dropped}


def _table(table: Table) -> dict[str, Any]:
    axes = [
        {"by": axis["by"]}
        | {key: axis.get(key) for key in ("match", "unit") if axis.get(key) not in ("", "exact")}
        | {end: "hold" for end in ("below", "above") if axis.get(f"hold_{end}")}
        for axis in table["axes"]
    ]
    starred, formulas = set(table["unconfirmed"]), set(table.get("formulas", ()))
    cells = [
        BLANK if cell is None else "=" * (index in formulas) + cell + "*" * (index in starred)
        for index, cell in enumerate(table["cells"])
    ]
    keys = [axis["keys"] for axis in table["axes"]]
    columns = keys.pop() if keys[1:] else []
    width = len(columns) or 1
    rows = [[*leading, *cells[row * width : (row + 1) * width]] for row, leading in enumerate(product(*keys))]
    asks = {"missing": "ask"} if table["ask"] else {}
    return {"axes": axes, **asks, **({"columns": list(columns)} if columns else {}), "rows": rows}
