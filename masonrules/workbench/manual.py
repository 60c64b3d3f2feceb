"""An edition as one page of HTML that loads nothing."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any, NamedTuple

from masonrules.edition.library import Library
from masonrules.edition.model import Definition
from masonrules.jobs.code import Code, open_code
from masonrules.sheet.page import TEMPLATES, page, render_template
from masonrules.workbench.definition_parts import cell_label, cells_of, citation_of, clause_order, plain, section_of
from masonrules.workbench.dependencies import of_every_check
from masonrules.workbench.explain import BASES
from masonrules.workbench.explanation import explanation
from masonrules.workbench.live import live_ids
from masonrules.workbench.rule_examples import Example, examples_of
from masonrules.workbench.typeset import body_html

_EXAMPLE_PARTS = {"inputs": "Given", "expect": "Expected", "misprinted": "Misprinted"}


class Unconfirmed(NamedTuple):
    """One thing to look up in the printed standard. `where` names the cell or the case."""

    definition: Definition
    citation: str
    line: int
    where: str
    value: str


class Clause(NamedTuple):
    document: str
    clause: str
    rules: list[Definition]
    bases: list[str]


def unconfirmed_values(definition: Definition) -> Iterator[Unconfirmed]:
    """Each cell, case and formula that makes a calculation count as unconfirmed."""
    if definition.get("national") == "not held":
        return  # its value is never used
    whole, cited, line = definition.get("basis") == "unconfirmed", citation_of(definition), definition["line"]
    if table := definition.get("table"):
        for cell in cells_of(table):
            if cell.value is not None and (whole or cell.unconfirmed):
                value = f"{cell.value} {definition['unit']}".rstrip()
                yield Unconfirmed(definition, cited, line, cell_label(table, cell), value)
    cases = definition.get("cases", [])
    doubtful = [case for case in cases if case.get("basis", definition.get("basis")) == "unconfirmed"]
    for case in doubtful:
        where = f"if {case['if']}" if "if" in case else "otherwise"
        value = case.get("formula") or ("outside scope" if "outside_scope" in case else "the engineer supplies it")
        yield Unconfirmed(definition, citation_of(definition, case), case["line"], where, value)
    if whole:
        if not table and not cases:
            where = f"when {definition['when']}" if "when" in definition else ""
            value = definition.get("formula") or definition.get("function") or definition["message"]
            yield Unconfirmed(definition, cited, line, where, value)
        for cap in ("at_least", "at_most"):
            if cap in definition:
                yield Unconfirmed(definition, cited, line, cap.replace("_", " "), str(definition.get(cap)))


def manual_html(code: Code, library: Library) -> str:
    """Each rule, input and list has the anchor `rule-` and its id, and each check `check-` and its name."""
    checks = of_every_check(code)
    live = live_ids(code)
    defined = [each for each in code.edition["definitions"].values() if each["kind"] not in ("shape", "item")]
    shown = [each for each in defined if each["id"] in live]
    rules = sorted((each for each in shown if section_of(each) == "rule"), key=clause_order)
    clauses = [
        Clause(*cited, found := list(group), sorted({basis for each in found for basis in _bases(each)}))
        for cited, group in groupby(rules, _cited)
    ]
    examples = list(_examples(code, library))
    tested: dict[str, list[int]] = {}
    for number, example in enumerate(examples, 1):
        for rule in example["rules"]:
            tested.setdefault(rule, []).append(number)
    unconfirmed = [value for each in rules for value in unconfirmed_values(each)]
    by_citation: dict[str, list[Unconfirmed]] = {}
    for value in unconfirmed:
        by_citation.setdefault(value.citation, []).append(value)
    body = render_template(
        "manual.html",
        code=code,
        edition=code.edition,
        clauses=clauses,
        covered=_covered(clauses),
        inputs=[each for each in shown if section_of(each) != "rule"],
        bases=BASES,
        counts=Counter(each.get("basis") for each in rules),
        unconfirmed=unconfirmed,
        by_citation=by_citation,
        not_held=[each for each in rules if each.get("national") == "not held"],
        examples=examples,
        tested=tested,
        checks=checks,
        live=live,
        left_out=len(defined) - len(shown),
        explain=lambda definition: explanation(code, definition, checks),
        body_html=body_html,
        pairs=_pairs,
    )
    return page(f"{code.title}: the rules", body, (TEMPLATES / "manual.css").read_text(encoding="utf-8"))


def _bases(definition: Definition) -> set[str]:
    own = definition.get("basis", "")
    found = ({case.get("basis", own) for case in definition.get("cases", [])} or {own}) - {""}
    return found | {"unconfirmed"} if "table" in definition and definition["table"]["unconfirmed"] else found


def _cited(rule: Definition) -> tuple[str, str]:
    return (rule["document"], rule["clause"]) if "clause" in rule else ("Helpers", "with no clause")


def _covered(clauses: list[Clause]) -> list[Clause]:
    """With the clauses that only a branch cites."""
    found = {
        (each.document, each.clause): Clause(each.document, each.clause, [*each.rules], each.bases) for each in clauses
    }
    for rule in (rule for each in clauses for rule in each.rules):
        for case in (case for case in rule.get("cases", []) if "clause" in case):
            cited = case["document"], case["clause"]
            entry = found.setdefault(cited, Clause(*cited, [], []))
            if rule not in entry.rules:
                bases = sorted({*entry.bases, case.get("basis", rule.get("basis", ""))} - {""})
                found[cited] = Clause(*cited, [*entry.rules, rule], bases)
    return sorted(found.values(), key=lambda each: clause_order(Definition(document=each.document, clause=each.clause)))


def _examples(code: Code, library: Library) -> Iterator[dict[str, Any]]:
    """Those of this edition first, then those of the layers below it."""
    for layer in reversed(code.chain):
        owner = code if layer == code.id else open_code(layer, library)
        for _, group in groupby(examples_of(owner, library), lambda example: id(example.data)):
            cases = list(group)
            first, data = cases[0], cases[0].data
            yield {
                "code": layer,
                "check": first.check,
                "place": f"{first.file}:{data.place.line}",
                "data": data,
                "given": {title: _pairs(data.get(key, {})) for key, title in _EXAMPLE_PARTS.items() if data.get(key)},
                "grid": "grid" in data and [[*map(plain, row)] for row in data["grid"]["rows"]],
                "rules": _expected_rules(first, owner, code),
            }


def _pairs(values: Mapping[str, Any]) -> str:
    return "; ".join(f"{name} = {plain(value)}" for name, value in values.items())


def _expected_rules(example: Example, owner: Code, code: Code) -> list[str]:
    """Those that no later layer has replaced."""
    nodes, now = owner.edition["checks"][example.check]["nodes"], code.edition["definitions"]
    names = dict.fromkeys(step.partition("[")[0].partition(".")[0] for step in example.expect)
    ids = (nodes[name]["id"] for name in names if name in nodes)
    return [each for each in ids if each in now and now[each]["layer"] in owner.chain]
