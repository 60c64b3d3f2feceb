"""explain, graph and manual, which show the same rules in three ways."""

import json
import re
from html import unescape

import pytest

from masonrules import load_code
from masonrules.edition.library import Library
from masonrules.workbench.manual import manual_html, unconfirmed_values

BASE = """
inputs:
  span: {title: Span, symbol: L, unit: mm}
  grade: {title: Grade, choices: [low, high], default: low}
  allowance: {title: Allowance, default: 1}
rules:
  end: {title: Limit <b>, clause: 'Table "4"', basis: secondary, unit: mm, formula: k * 2 m, note: Mind <i>this</i>.}
  k:
    title: Factor
    clause: "3"
    basis: published
    table: {axes: [{by: grade}], rows: [[low, 1.0], [high, 1.5*]]}
  c_1:
    title: Correction
    clause: "5"
    basis: published
    cases:
      - {if: given(allowance), value: 1.1, basis: unconfirmed, clause: "5.1"}
      - {value: 1}
  slender: {~cite, verify: c_1 * L <= end}
  site: {title: Site, clause: "6", basis: unconfirmed, confirm: It is dry.}
examples:
  - {source: Twice the factor, origin: calculated, inputs: {grade: high}, expect: {k: 1.5}}
"""
AMENDED = 'rules:\n  end: {replaces: true, clause: "7", basis: derived, formula: k * 3 m / 2}\n'


@pytest.fixture
def ask(workshop, run):
    workshop.add(BASE)
    workshop.add(AMENDED, "next", extends="base")
    return lambda *arguments: run(*arguments, "--library", workshop.folder)


def test_explain_tells_the_whole_story(ask):
    text = ask("explain", "next", "end").stdout
    for line in (
        "Doc next, 7. Basis: derived",
        "formula: k * 3 m / 2",
        'base, rules/base/rules.yaml:10: k * 2 m (cited as Doc base, Table "4")',
        "- k: Factor (Doc base, 3)",
        "- slender: Rule (Doc base, 1)",
        "- c: slender",
    ):
        assert line in text
    (entry,) = json.loads(ask("explain", "next", "s.end", "--format", "json").stdout)["entries"]
    assert [layer["layer"] for layer in entry["history"]] == ["base", "next"]
    assert (entry["needs"], entry["needed_by"], entry["checks"]) == (["s.k"], ["s.slender"], {"c": ["slender"]})


@pytest.mark.parametrize(("name", "shown"), [("span", "s.span: Span"), ("L", "s.span: Span"), ("k", "high   1.5*")])
def test_explain_finds_inputs_and_shows_tables(ask, name, shown):
    assert shown in ask("explain", "base", name).stdout


def test_explain_suggests_a_name(ask):
    result = ask("explain", "base", "slendr")
    assert result.exit_code == 2 and "Did you mean 'slender'" in result.stderr


def test_a_name_in_several_scopes_is_explained_for_each(run):
    entries = json.loads(run("explain", "bs5628-2005", "length", "--format", "json").stdout)["entries"]
    assert len({entry["id"] for entry in entries}) > 1


def test_the_graph_in_both_languages(ask):
    arrows = {
        ("grade", "k"),
        ("k", "end"),
        ("end", "slender"),
        ("L", "slender"),
        ("c_1", "slender"),
        ("allowance", "c_1"),
    }
    mermaid, dot = (ask("graph", "base", "c", "--format", form).stdout for form in ("mermaid", "dot"))
    assert set(re.findall(r"r_(\w+) --> r_(\w+)", mermaid)) == set(re.findall(r'"(\w+)" -> "(\w+)"', dot)) == arrows
    assert 'r_end["end<br>Table #34;4#34;"]' in mermaid
    assert r'label="end\nTable \"4\""' in dot
    part = ask("graph", "base", "c", "--rule", "k").stdout
    assert set(re.findall(r"r_(\w+)", part)) == {"grade", "k", "end", "slender"}


def test_unconfirmed_values_go_cell_by_cell(workshop):
    definitions = workshop.load(BASE).edition["definitions"].values()
    assert [(each.citation, each.where, each.value) for rule in definitions for each in unconfirmed_values(rule)] == [
        ("Doc base, 3", "grade: high", "1.5"),
        ("Doc base, 5.1", "if given(allowance)", "1.1"),
        ("Doc base, 6", "", "It is dry."),
    ]


def test_the_manual(ask):
    page = ask("manual", "next").stdout
    assert page.count('type="checkbox"') == 3
    assert "<mfrac>" in page and "Twice the factor" in page and "<td>5.1</td>" in page
    assert "Limit &lt;b&gt;" in page and "<b>" not in page
    assert "Mind &lt;i&gt;" in ask("manual", "base").stdout


def test_a_shipped_manual_has_the_rules_in_use_and_no_dead_link():
    code = load_code("bs5628-2005")
    page = manual_html(code, Library())
    anchors = [unescape(anchor) for anchor in re.findall(r' id="([^"]+)"', page)]
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'(?:href|src)="#?([^"]+)"', page)) - set(anchors) == {"data:,"}
    for check in code.checks:
        trace = code.run(check, code.program(check).check["starter"])
        used = (
            rule.definition for rule in map(trace.rule_of, trace.values) if rule.node["sort"] in ("number", "limit")
        )
        assert {f"rule-{each['id']}" for each in used} <= set(anchors)


def test_the_manual_leaves_out_what_a_layer_has_made_dead(workshop, run):
    workshop.add("""
        inputs:
          x: {title: X}
        rules:
          old_part: {~cite, value: 2}
          a: {~cite, formula: old_part * x}
          recommended_part: {~cite, value: 3}
          b: {~cite, formula: recommended_part, national: true}
          allowed: {~cite, formula: true}
          branch_part: {~cite, value: 4}
          c: {~cite, cases: [{if: allowed and x > 1, formula: branch_part}, {value: 5}]}
          switched_off: {~cite, when: allowed, verify: x <= 9}
          v: {~cite, verify: a + b + c <= 99}
    """)
    layer = "rules:\n  a: {~cite, replaces: true, value: 1}\n  allowed: {~cite, replaces: true, formula: false}"
    workshop.add(layer, "annex", "base", "annex", "national: {not_held: [s.b]}")
    base, annex = (run("manual", each, "--library", workshop.folder).stdout for each in ("base", "annex"))
    shown = [set(re.findall(r'id="rule-s\.(\w+)"', page)) for page in (base, annex)]
    assert shown[0] - shown[1] == {"old_part", "recommended_part", "branch_part", "switched_off", "x"}
    assert set(re.findall(r'href="#rule-s\.(\w+)"', annex)) <= shown[1]
