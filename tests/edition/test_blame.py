"""An error stands at the line that the maintainer wrote."""

import re

import pytest

BASE = """
inputs:
  load: {title: Load, unit: kN, symbol: N_Ed}
  mortar: {title: Mortar, choices: [M4, M6], default: M4}
rules:
  gamma: {~cite, value: 2, national: true, replaceable: factor, min: 1, max: 5}
  passed_on: {~cite, formula: gamma}
  k: {~cite, table: {axes: [{by: mortar}], rows: [[M4, 1], [M6, 1.2]]}}
  R: {~cite, unit: kN, formula: 10 kN * k / passed_on}
  v: {~cite, verify: N_Ed <= R}
"""
LAYER = "rules:\n  harmless: {~cite, value: 1}\n"  # so that the slip is on line 7


@pytest.fixture(autouse=True)
def base(workshop):
    workshop.add(BASE)


def places(message):
    return re.findall(r"^\S*/(\w+)/rules\.yaml:(\d+):", message, re.MULTILINE)


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ('  gamma: {~cite, replaces: true, value: "2,4"}', "in place of the comma"),
        ("  gamma: {~cite, replaces: true, value: 2.4O}", "'2.4O' is read as text"),
        ("  gamma: {~cite, replaces: true, value: two}", "The change to 'gamma'"),
        ("  gamma: {~cite, replaces: true, formula: N_Ed > 1 kN}", "The change to 'gamma'"),
        ('  k: {~cite, replaces: true, table: {axes: [{by: mortar}], rows: [[M4, "0,9"]]}}', "the comma"),
        ("  gamma: {~cite, replaces: true, formula: R / 1 kN}", "cycle"),
        ("  gamma: {~cite, replaces: true, value: 0.27}", "below the `min`"),
        ("  gamma: {~cite, replaces: true, cases: [{if: N_Ed > 1 kN, value: 27}, {value: 2}]}", "above the `max`"),
        ("remove: [k]", "Taking away 'k'"),
        ("inputs: {load: {replaces: true, symbol: N}}", "Taking away 'N_Ed'"),
        ("inputs: {mortar: {replaces: true, choices: [M4, M12]}}", "The change to 'mortar'"),
        ("inputs: {mortar: {replaces: true, choices: [M6]}}", "The change to 'mortar'"),
    ],
)
def test_a_layer_is_blamed_for_what_it_breaks(workshop, slip, words):
    message = workshop.mistakes(LAYER + slip, "layer", extends="base")
    assert places(message) == [("layer", "7")]
    assert words in message


def test_a_check_that_leaves_out_a_scope_is_blamed(workshop):
    workshop.add(BASE + "  t.w: {~cite, verify: R <= 9 kN}\nchecks:\n  c: {title: C, uses: [s, t]}")
    message = workshop.mistakes(LAYER + "checks: {d: {title: D, uses: [t]}}", "layer", extends="base")
    assert places(message) == [("layer", "7")] and "The `uses` of 'd'" in message


def test_a_layer_is_not_blamed_for_a_mistake_below_it(workshop):
    workshop.add(BASE.replace("10 kN * k", "10 m * k"))
    message = workshop.mistakes("rules: {k: {~cite, replaces: true, value: 1}}", "layer", extends="base")
    assert places(message) == [("base", "12")]


def test_a_draft_is_blamed_for_what_it_breaks_in_a_later_layer(workshop, run, tmp_path):
    workshop.add("rules: {w: {~cite, verify: k <= 2}}", "layer", extends="base")
    draft = type(workshop)(tmp_path / "draft")
    draft.add(BASE.replace("  k:", "  k_m:").replace("* k", "* k_m"))
    done = run("lint", f"layer@{draft.folder}", "--library", workshop.folder)
    assert "draft/rules/base/rules.yaml:1:1: error: Taking away 'k'" in done.stdout


def test_a_value_just_outside_its_range_still_loads(workshop):
    code = workshop.load("rules: {gamma: {~cite, replaces: true, value: 0.9}}", "layer", extends="base")
    assert code.check("c", {"load": "1 kN"})["gamma"].value == 0.9


@pytest.mark.parametrize("kind", ["amendment", "annex", "overlay"])
@pytest.mark.parametrize("settled", ["adopt", "not_held"])
def test_any_kind_of_layer_changes_a_national_value_of_the_annex_below(workshop, kind, settled):
    workshop.add("", "annex", extends="base", kind="annex", code=f"national: {{{settled}: [s.gamma]}}")
    code = workshop.load("rules: {gamma: {~cite, replaces: true, value: 2.5}}", "later", extends="annex", kind=kind)
    assert code.check("c", {"load": "1 kN"})["R"].value == 4


def test_a_cap_gives_no_value_to_one_that_is_not_held(workshop):
    workshop.add("", "annex", extends="base", kind="annex", code="national: {not_held: [s.gamma]}")
    code = workshop.load("rules: {gamma: {~cite, replaces: true, at_most: 3}}", "later", extends="annex")
    assert code.check("c", {"load": "1 kN"}).verdict == "outside-scope"
