"""Helper rules, and the sections of a sheet."""

import pytest

from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.sheet.text import render_text
from masonrules.workbench.lint.versions import stamp
from tests.engine.constructs import through_every_tool

RULES = """
section: Loads
inputs: {a: {title: A}}
rules:
  gathered: {title: Gathered, helper: true, cases: [{if: a < 10, formula: 2 * a}, {outside_scope: Too great.}]}
  v: {~cite, section: Bending, verify: gathered <= 4}
examples:
  - {source: 2 x 1, origin: calculated, inputs: {a: 1}, expect: {gathered: 2.00, v: 0.500}}
"""


def test_a_helper_is_in_the_record_and_off_the_short_sheet(workshop, run):
    designs = [{"a": a} for a in (1, 2, 3, 11)]
    sheet, explained, mutated = through_every_tool(workshop, run, RULES, designs, "gathered", ("2 * a", "3 * a"))
    assert "Gathered (helper)" in sheet and "Helper:" in explained
    assert "'a < 10' becomes 'a < 10.5'" in mutated
    result = workshop.load(RULES).check("c", {"a": 1})
    assert "Gathered" not in render_text([result], short=True)
    steps = [(step["section"], step.get("helper"), step["clause"]) for step in result.to_dict()["steps"]]
    assert steps == [("Loads", True, ""), ("Bending", None, "1")]


@pytest.mark.parametrize("keys", ["verify: a <= 1", "formula: a, report: true", "formula: a, replaceable: b"])
def test_what_an_engineer_must_see_is_no_helper(workshop, keys):
    said = workshop.mistakes(f"inputs: {{a: {{title: A}}}}\nrules:\n  x: {{title: X, helper: true, {keys}}}")
    assert "rules.yaml:7" in said and "A helper stays off the sheet" in said


def test_a_replacement_with_a_clause_is_no_helper_and_keeps_its_section(workshop):
    workshop.add(RULES)
    for keys, is_helper in (("~cite,", False), ("", True)):
        overlay = f"section: Other\nrules:\n  gathered: {{{keys} replaces: true, formula: 3 * a}}"
        step = workshop.load(overlay, "later", extends="base").check("c", {"a": 1})["gathered"]
        assert (step.value, step.helper, step.section) == (3, is_helper, "Loads")
    overlay = "rules:\n  gathered: {replaces: true, helper: false}"
    assert "state its `clause` and `basis`" in workshop.mistakes(overlay, "later", extends="base")


def test_a_section_is_wording(workshop):
    found = []
    for rules in (RULES, RULES.replace("section: Loads", "").replace("section: Bending, ", "")):
        fingerprint = workshop.load(rules).check("c", {"a": 1}).fingerprint
        data = parse_yaml((workshop.folder / "rules/base/rules.yaml").read_bytes(), "", [])
        found.append((fingerprint, stamp(data)))
    assert found[0] == found[1]
