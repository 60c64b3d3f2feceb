"""A check's own copies of scopes that were written for another."""

import pytest

from masonrules import InputError

RULES = """
    lists:
      holes: {title: Holes, item: hole}
    inputs:
      length: {title: Length, symbol: L, unit: mm}
      load: {title: Load, symbol: P, unit: kN}
      steel: {title: Steel, symbol: A, unit: mm2}
      size: {title: Size, symbol: d, unit: mm, per: holes}
    rules:
      k: {~cite, replaceable: factor, value: 1}
      b: {~cite, unit: mm, formula: "L - sum(holes, d)"}
      R:
        {~cite, unit: kN, cases: [{if: given(A), formula: A * 1 kN/mm2}, {formula: k * b * 1 kN/mm}]}
      strength: {~cite, verify: P <= R}
      short: {~cite, valid_if: L < 1 m, message: "It is {L} long."}
      t.half: {~cite, unit: mm, formula: whole / 2}
      t.whole: {~cite, unit: mm, replaceable: whole, cases: [{ask: Give it.}]}
    checks:
      c: {title: Check, uses: [s]}
      halved: {title: Halved, uses: [t], adapts: [ADAPTS]}
"""
HALVED = "{scopes: [s], reads: {L: half, A: 0}"


def load(workshop, adapts):
    return workshop.load(RULES.replace("ADAPTS", adapts))


def test_a_copy_reads_other_names_and_leaves_the_original_as_it_is(workshop):
    code = load(workshop, HALVED + "}")
    assert code.check("halved", {"whole": "200 mm", "load": "50 kN"}).utilisation == 0.5
    assert code.check("c", {"length": "200 mm", "load": "50 kN"}).utilisation == 0.25
    assert "It is 1500 mm long." in code.check("halved", {"whole": "3 m", "load": "50 kN"}).outside_scope[0]


@pytest.mark.parametrize("name", ["steel", "length", "factor"])
def test_what_is_replaced_or_withheld_is_no_input(workshop, name):
    with pytest.raises(InputError, match=f"Unknown input '{name}'"):
        load(workshop, HALVED + ", withholds: [k]}").check("halved", {"whole": "1 m", "load": "5 kN", name: "1"})


def test_folds_run_over_only_some_items_and_limits_can_be_left_out(workshop):
    code = load(workshop, HALVED + ", only: {holes: d > 100 mm}, limits: {short: false}}")
    holes = [{"size": "50 mm"}, {"size": "500 mm"}]
    result = code.check("halved", {"whole": "3 m", "load": "500 kN", "holes": holes})
    assert (result.verdict, result.utilisation) == ("pass", 0.5)


def test_a_second_copy_shares_what_is_the_same_and_renames_the_rest(workshop):
    code = load(workshop, HALVED + "}, {scopes: [s], suffix: w, reads: {L: whole, A: 0}, when: P > 10 kN}")
    ratios = {
        step.id: step.utilisation for step in code.check("halved", {"whole": "0.2 m", "load": "50 kN"}).verifications
    }
    assert ratios == {"strength": 0.5, "strength_w": 0.25}
    assert [step.id for step in code.check("halved", {"whole": "0.2 m", "load": "5 kN"}).verifications] == ["strength"]
    assert "k_w" not in code.program("halved").rules


def test_what_a_later_layer_replaces_or_adds_holds_in_the_copy(workshop):
    load(workshop, HALVED + "}")
    annex = """
        rules:
          k: {~cite, replaces: true, value: 0.5}
          least: {~cite, verify: 150 mm <= L}
    """
    result = workshop.load(annex, "later", extends="base").check("halved", {"whole": "200 mm", "load": "40 kN"})
    assert {step.id: step.utilisation for step in result.verifications} == {"strength": 0.8, "least": 1.5}


@pytest.mark.parametrize(
    ("adapts", "said"),
    [
        ("{scopes: [ss]}", "No rule file defines anything in scope 'ss'"),
        ("{scopes: [s], reads: {L: half +}}", "rules.yaml:2"),
        ("{scopes: [s], reads: {L: hlaf}}", "Unknown name 'hlaf'"),
    ],
)
def test_mistakes_are_named(workshop, adapts, said):
    assert said in workshop.mistakes(RULES.replace("ADAPTS", adapts))
