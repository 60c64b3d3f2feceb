"""Each kind of fault, planted in a small library that is otherwise sound."""

import json
import re

import pytest

from masonrules import check_file

SOUND = """
lists:
  holes: {title: Holes, item: hole, probe: {weaker: added}}
inputs:
  span: {title: Span, symbol: L, unit: mm, probe: {weaker: higher}}
  depth: {title: Depth, symbol: h, unit: mm, probe: {weaker: lower}}
  load: {title: Load, symbol: w, unit: kN/m, probe: {load: true, weaker: higher}}
  snow: {title: Snow, symbol: s, unit: kN/m, min: 0 kN/m, default: 0 kN/m, probe: {load: true, weaker: higher}}
  ends: {title: Ends, choices: [fixed, simple, free], default: simple, probe: {order: [fixed, simple, free]}}
rules:
  held: {~cite, valid_if: ends != "free", message: Nothing holds it.}
  alpha:
    {~cite, replaceable: coefficient,
     cases: [{if: ends == "fixed", formula: 1 / 12}, {formula: 1 / 8}]}
  w_d:
    {~cite, unit: kN/m, replaceable: design_load, formula: 1.5 * (w + s),
     probe: {routes: [{title: snow as load, set: {load: w + s}, drop: [snow]}]}}
  covered: {~cite, when: given(w_d) and (given(w) or given(s)), valid_if: w_d >= 1.5 * (w + s), message: Too small.}
  k: {~cite, formula: 1 / (1 + count(holes))}
  M_R: {~cite, unit: kNm, formula: k * 100 N/mm * h^2}
  bending: {~cite, verify: alpha * w_d * L^2 <= M_R}
  slender: {~cite, verify: L / h <= 20, utilisation: false}
  w_max:
    {~cite, unit: kN/m, report: true, formula: M_R / (1.5 * alpha * L^2) - s,
     probe: {capacity_for: load, when: w_max > 0 and not given(w_d)}}
checks:
  c: {title: Check, uses: [s], starter: {span: 2 m, depth: 150 mm, load: 3 kN/m}}
"""
DEEP_GAINS = ("formula: 1 / (1 + count(holes))", "cases: [{if: h < 140 mm, value: 1.3}, {value: 1}]")
PLANTED = {
    "a hole helps": ("1 / (1 + count(holes))", "1 + count(holes) / 10", "weakening", "k"),
    "a step in the depth": (*DEEP_GAINS, "weakening", "k"),
    "a choice out of order": ("formula: 1 / 12", "formula: 1 / 6", "weakening", "alpha"),
    "a bonus for supplying": (
        "formula: 1 / (1 + count(holes))",
        "cases: [{if: given(alpha), value: 1.1}, {value: 1}]",
        "supplied",
        "k",
    ),
    "a guard that stops": (
        'valid_if: ends != "free"',
        'when: not given(alpha), valid_if: ends != "free"',
        "stopped",
        "held",
    ),
    "a limit that stops": ("verify: L / h <= 20", "when: not given(alpha), verify: L / h <= 20", "stopped", "slender"),
    "routes that differ": ("formula: 1.5 * (w + s),", "formula: 1.5 * w + s,", "route", "w_d"),
    "a capacity too great": ("M_R / (1.5 * alpha", "M_R / (1.4 * alpha", "capacity", "bending"),
    "a dropped load": ("when: given(w_d) and (given(w) or given(s))", "when: L < 1 mm", "dropped", "bending"),
}


def probed(workshop, run, text, *more):
    workshop.add(text)
    done = run("probe", "base", "--library", workshop.folder, "--format", "json", "--pairs", 300, *more)
    report = json.loads(done.stdout)
    findings = report["checks"][0]["findings"]
    assert done.exit_code == bool(findings)
    return report, {(each["kind"], next(d["step"]["id"] for d in each["designs"] if d["step"])) for each in findings}


def test_a_check_that_only_works_out_values_drops_no_load(workshop, run):
    rules = """
inputs: {load: {title: Load, symbol: w, unit: kN/m, probe: {load: true}}}
rules: {w_d: {~cite, unit: kN/m, report: true, formula: 1.5 * w}}
checks: {c: {title: Check, uses: [s], verifies: false, starter: {load: 3 kN/m}}}
"""
    report, found = probed(workshop, run, rules, "--pairs", 10)
    assert not found and report["checks"][0]["pairs"] > 0


def test_sound_rules_give_no_finding_and_the_same_report_twice(workshop, run):
    report, found = probed(workshop, run, SOUND)
    assert not found and report["checks"][0]["pairs"] == 300 and report["checks"][0]["untried"] == []
    assert probed(workshop, run, SOUND)[0] == report
    assert run("lint", "base", "--library", workshop.folder).exit_code == 0


@pytest.mark.parametrize("fault", PLANTED)
def test_a_planted_fault_is_found_at_its_step(workshop, run, fault):
    old, new, kind, step = PLANTED[fault]
    assert old in SOUND
    assert (kind, step) in probed(workshop, run, SOUND.replace(old, new))[1]


def test_what_an_added_item_makes_a_check_ask_is_true_of_both_designs(workshop, run):
    gain = "(2 + min(grade, 1)) / (1 + count(holes) / 10)"
    asks = f'cases: [{{if: given(grade) or count(holes) > 0, formula: "{gain}"}}, {{value: 1}}]'
    rules = SOUND.replace("formula: 1 / (1 + count(holes))", asks).replace(
        "inputs:", "inputs:\n  grade: {title: Grade}"
    )
    assert not probed(workshop, run, rules)[1]


def test_a_guard_inside_a_replaceable_rule_is_found_without_any_declaration(workshop, run):
    rules = """
inputs: {span: {title: Span, unit: mm}, ends: {title: Ends, choices: [simple, free]}}
rules:
  alpha: {~cite, replaceable: coefficient, cases: [{if: ends == "free", outside_scope: %s}, {value: 0.125}]}
  bending: {~cite, verify: alpha * span <= 1 m}
checks:
  c: {title: Check, uses: [s], starter: {span: 2 m, ends: simple}}
"""
    assert probed(workshop, run, rules % "Nothing holds it.")[1] == {("guard", "alpha")}
    assert not probed(workshop, run, rules % "Give the coefficient from tests.")[1]


def test_a_finding_is_a_small_design_file_that_shows_the_fault(workshop, run, tmp_path):
    probed(workshop, run, SOUND.replace("1 / (1 + count(holes))", "1 + count(holes) / 10"), "--cases", tmp_path / "out")
    [file] = (tmp_path / "out").iterdir()
    first, second = check_file(file, library=[workshop.folder])
    assert (first.verdict, second.verdict) == ("fail", "pass")
    assert len([each for each in first.inputs if each.origin != "default"]) == 3
    assert "They part at k" in file.read_text()


@pytest.mark.parametrize(
    ("rule", "step", "accounts"),
    [
        ("k", "steps: [{inputs: [depth], up_to: 30 %", True),
        ("k", "when: L < 0 m, steps: [{inputs: [depth], up_to: 30 %", False),
        ("k", "steps: [{inputs: [depth], up_to: 5 %", False),
        ("k", "steps: [{inputs: [span]", False),
        ("alpha", "steps: [{inputs: [depth]", False),
    ],
)
def test_a_declared_step_accounts_only_for_itself(workshop, run, rule, step, accounts):
    declared = f"probe: {{{step}, reason: As printed.}}]}},"
    text = re.sub(rf"(\n  {rule}:\s+{{~cite,)", rf"\1 {declared}", SOUND.replace(*DEEP_GAINS))
    report, found = probed(workshop, run, text)
    assert (not found) == accounts
    assert report["steps"][0]["reason"] == "As printed."
    if accounts:
        assert report["steps"][0]["pairs"] > 0
        assert "As printed." in run("probe", "base", "c", "--library", workshop.folder).output


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("capacity_for: load", "capacity_for: laod", "Did you mean 'load'?"),
        ("capacity_for: load", "capacity_for: span", "Write a value in mm"),
        ("when: w_max > 0", "when: load > 0", "In formulas it is 'w'"),
        ("{order: [fixed, simple, free]}", "{weaker: lower}", "Only a number can be lower"),
        ("{order: [fixed, simple, free]}", "{order: [fixed, simpel]}", "Did you mean 'simple'?"),
        ("{weaker: added}", "{weaker: added, checks: [d]}", "There is no check 'd'"),
    ],
)
def test_lint_finds_a_mistake_in_a_declaration_and_the_edition_still_loads(workshop, run, old, new, said):
    assert workshop.load(SOUND.replace(old, new)).check("c", {"span": "2 m", "depth": "0.2 m", "load": "1 kN/m"})
    done = run("lint", "base", "--library", workshop.folder)
    assert done.exit_code == 1 and said in done.output and "rules.yaml:" in done.output


def test_declarations_are_no_part_of_the_meaning(workshop):
    before = workshop.load(SOUND).edition["checks"]["c"]["fingerprint"]
    assert workshop.load(SOUND.replace(", probe: {weaker: added}", "")).edition["checks"]["c"]["fingerprint"] == before


def test_an_unknown_check_is_a_clear_error(run):
    done = run("probe", "bre-214151", "beam")
    assert done.exit_code == 2 and "deep-beam" in done.output
