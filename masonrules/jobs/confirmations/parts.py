"""A rule as the parts that can be compared with print, and the hash that ties a mark to it."""

import copy
import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from masonrules.edition.model import Branch, Definition, Edition, Node, Table

SHARED = ("when", "at_least", "at_most")  # these bear on every cell and case of their rule
BLANK = "none"


class Part(NamedTuple):
    """`name` is `formula`, one of SHARED, or the number of a cell or a case. `held` is empty where no value is held."""

    name: str
    held: str
    basis: str
    document: str
    clause: str


def parts_of(rule: Definition) -> Iterator[Part]:
    whole = Part("formula", "", rule.get("basis", ""), rule.get("document", ""), rule.get("clause", ""))
    if "table" in rule:
        starred = set(rule["table"]["unconfirmed"])
        for index, cell in enumerate(rule["table"]["cells"]):
            basis = "unconfirmed" if index in starred else whole.basis
            yield whole._replace(name=str(index + 1), held=cell or "", basis=basis)
    elif "cases" in rule:
        for number, case in enumerate(rule["cases"], 1):
            cited = case.get("document", whole.document), case.get("clause", whole.clause)
            yield Part(str(number), case.get("formula", ""), case.get("basis", whole.basis), *cited)
    else:
        yield whole._replace(held=rule.get("formula") or rule.get("function", ""))
    yield from (whole._replace(name=name, held=str(rule.get(name))) for name in SHARED if name in rule)


def meaning_hash(rule: Definition) -> str:
    """Stored in users' files, so what goes into it may never change. Wording, basis and clause numbers do not."""
    keys = ("kind", "unit", "document", "formula", "holds_in", "function", "arguments", *SHARED)
    kept: dict[str, Any] = {key: rule.get(key) for key in keys if rule.get(key)}
    kept["cases"] = [
        [case.get("if"), case.get("formula"), case.get("holds_in"), "ask" in case] for case in rule.get("cases", [])
    ]
    if table := rule.get("table"):
        about = ("by", "match", "unit", "keys", "hold_below", "hold_above")
        kept["table"] = [[[axis.get(key) for key in about] for axis in table["axes"]], table["cells"], table["ask"]]
    return hashlib.sha256(json.dumps(kept, sort_keys=True).encode()).hexdigest()[:16]


def as_held(edition: Edition, rule_id: str) -> Definition:
    """A national value that is not held is a blank form, laid out as the recommended one is."""
    rule = edition["definitions"][rule_id]
    if rule.get("national") != "not held":
        return rule
    form = rule.copy()
    for key in ("formula", "cases", "table", "holds_in", "note", "arguments"):
        form.pop(key, None)  # type: ignore[misc]
    form["document"] = _annex_to(edition, rule["document"])
    if table := _table_behind(edition, rule):
        blanks: list[str | None] = [None] * len(table["cells"])
        empty = Table(axes=table["axes"], cells=blanks, unconfirmed=[], text=table["text"], ask=True)
        return form | Definition(kind="table", table=empty)
    if "cases" not in rule:
        return form | Definition(kind="formula")
    asks = Branch(ask="The national value is not held here.")
    cases = [asks | Branch({"if": case["if"]}) if "if" in case else asks.copy() for case in rule["cases"]]
    return form | Definition(cases=cases)


def _annex_to(edition: Edition, document: str) -> str:
    """As the annex's own files name it, where one does."""
    wanted = f"National Annex to {document.partition(':')[0]}"
    named = sorted(file["document"] for file in edition["files"].values())
    return next((each for each in named if f"{wanted} " in f"{each} "), wanted)


def nodes_around(edition: Edition, rule: Definition) -> dict[str, Node]:
    """Those of the first check that uses the rule as it is written."""
    plain = (check["nodes"] for check in edition["checks"].values() if rule["name"] not in check["adapted"])
    return next((each for each in plain if rule["name"] in each and each[rule["name"]]["id"] == rule["id"]), {})


def names_in_original(adapted: Definition, original: Definition) -> dict[str, str]:
    """A check's own copy of a rule may lack some cases, which changes the numbers of the others."""
    numbers = {(case["line"], case["column"]): str(n) for n, case in enumerate(original.get("cases", []), 1)}
    cases = {
        str(n): numbers.get((case["line"], case["column"]), "") for n, case in enumerate(adapted.get("cases", []), 1)
    }
    return {part.name: part.name for part in parts_of(adapted)} | cases


def _table_behind(edition: Edition, rule: Definition) -> Table | None:
    """Its own, or the one whose value it hands on when no special case applies."""
    nodes, seen = nodes_around(edition, rule), set()
    while "table" not in rule:
        name = (rule["cases"][-1] if "cases" in rule else rule).get("formula", "")
        if name not in nodes or name in seen:
            return None
        seen.add(name)
        rule = edition["definitions"][nodes[name]["id"]]
    return rule["table"]


def corrected(rule: Definition, printed: Mapping[str, str]) -> Definition:
    """With what is printed in place of those parts. A cell that is a formula starts with =."""
    changed: Any = copy.deepcopy(rule)
    for name, text in printed.items():
        if not name.isdecimal():
            changed[name] = text
        elif "cases" in changed:
            case = changed["cases"][int(name) - 1]
            case.pop("ask", None)
            case["formula"] = text
        else:
            table, index = changed["table"], int(name) - 1
            table["cells"][index] = None if text == BLANK else text.removeprefix("=")
            table["unconfirmed"] = [each for each in table["unconfirmed"] if each != index]
            others = [each for each in table.get("formulas", []) if each != index]
            table["formulas"] = others + [index] * text.startswith("=")
    result: Definition = changed
    return result
