"""Links and named masonry that would carry the wrong value into a pass."""

import pytest

from masonrules import InputError, check_file
from masonrules.edition.library import Library
from masonrules.jobs.design_file import parse_design
from masonrules.jobs.link_meaning import objection
from masonrules.jobs.sizing.sized import size_design

RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2, item_order: [outer, inner]}
  storeys: {title: Storeys, item: storey, min_items: 1}
inputs:
  strength: {title: Strength, unit: kN, per: leaves}
  load: {title: Load, unit: kN, default: 1 kN}
  dead_load: {title: Permanent load, unit: kN, min: 0 kN, default: 0 kN}
  share: {title: Share, per: storeys, default: 1, options: [1, 2]}
rules:
  f: {~cite, unit: kN, formula: strength / 2, replaceable: resistance, per: leaves}
  N: {title: Design load, clause: "1", basis: published, unit: kN, formula: 1.5 * load + dead_load,
    replaceable: design_load}
  v: {~cite, verify: N * share <= f}
"""
HEAD = """
format: 1
code: base
check: c
masonry:
  weak: {strength: 4 kN}
  strong: {strength: 40 kN}
  tested: {strength: 40 kN, resistance: 30 kN}
  bare: {resistance: 30 kN}
"""


@pytest.fixture
def check(workshop):
    workshop.add(RULES)
    return lambda text: check_file(workshop.write("d.yaml", HEAD + text), library=[workshop.folder])[-1]


def linked(source, taker):
    return f"inputs: {{masonry: strong}}\nelements: [{{name: A, inputs: {{{source}}}}}, {{inputs: {{{taker}}}}}]"


@pytest.mark.parametrize("shared", ["masonry: strong", "strength: 40 kN"])
def test_an_elements_masonry_wins_over_shared_items(check, shared):
    result = check(f"inputs: {{leaves: [{{{shared}}}]}}\nelements: [{{inputs: {{masonry: weak}}}}]")
    assert result.utilisation == pytest.approx(0.75)


def test_masonry_on_a_list_that_cannot_hold_it_is_refused(check):
    with pytest.raises(InputError, match="cannot differ between storeys"):
        check("inputs: {leaves: [{masonry: strong}], storeys: [{}, {masonry: weak}]}")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("inputs: {resistance: 9 kN, masonry: weak}", "not used: strength of weak"),
        ("inputs: {masonry: weak, leaves: [{masonry: strong}]}", "Nothing is taken from the masonry weak"),
        ("inputs: {masonry: weak, leaves: [{name: Inner leaf}, {}]}", "outer and then inner"),
        (linked("", "design_load: {from: A, take: N}"), "those that govern here"),
        (linked("", "dead_load: {from: A, take: load}"), "not named as permanent load alone"),
    ],
)
def test_it_is_warned_of(check, text, said):
    [warning] = check(text).warnings
    assert said in warning


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (linked("", "design_load: {from: A, take: load}"), "No factor is added"),
        (linked("", "design_load: [{from: A, take: N}, {from: A, take: load}]"), "No factor is added"),
        (linked("", "load: {from: A, take: N}"), "is a design value"),
        ("inputs: {resistance: 9 kN}\nelements: [{inputs: {masonry: weak}}]", "would displace"),
        ("inputs: {resistance: 9 kN}\nelements: [{inputs: {leaves: [{masonry: weak}]}}]", "would displace"),
        ("inputs: {leaves: [{resistance: 9 kN}]}\nelements: [{inputs: {masonry: weak}}]", "would displace"),
        ("inputs: {masonry: tested, strength: 2 kN}", "the different `strength`"),
        ("inputs: {masonry: tested}\nelements: [{inputs: {leaves: [{strength: 2 kN}]}}]", "the different `strength`"),
        ("inputs: {strength: 2 kN, leaves: [{masonry: tested}]}", "the different `strength`"),
        ("inputs: {masonry: bare, strength: 2 kN}", "give `strength` in the masonry"),
    ],
)
def test_it_is_outside_scope(check, text, said):
    [reason] = check(text).outside_scope
    assert said in reason


@pytest.mark.parametrize("shared", ["resistance: ~", "resistance: [~, 1 kN]", "leaves: [{resistance: ~}]"])
def test_a_shared_link_does_not_displace_masonry(check, shared):
    source = "{name: A, inputs: {strength: 40 kN, resistance: 9 kN, leaves: [{resistance: 9 kN}]}}"
    shared = shared.replace("~", "{from: A, take: f}")
    text = f"inputs: {{{shared}}}\nelements: [{source}, {{inputs: {{masonry: weak}}}}]"
    [reason] = check(text).outside_scope
    assert "would displace" in reason
    with pytest.raises(InputError, match="No element is named 'Z'"):
        check(text.replace("from: A", "from: Z"))


def test_an_element_may_supply_its_own_value_over_a_shared_one(check):
    result = check("inputs: {resistance: 9 kN}\nelements: [{inputs: {leaves: [{masonry: weak, resistance: 3 kN}]}}]")
    assert result.utilisation == pytest.approx(0.5)


@pytest.mark.parametrize(("own", "used"), [("strength: 40 kN", 0.05), ("strength: 2 kN, resistance: 3 kN", 0.5)])
def test_a_value_supplied_by_masonry_holds_until_the_element_changes_it(check, own, used):
    assert check(f"inputs: {{masonry: tested, {own}}}").utilisation == pytest.approx(used)


@pytest.mark.parametrize(
    "inputs", ["masonry: tested, leaves: [{}, {}]", "leaves: [{strength: 9 kN}, {masonry: tested}]"]
)
@pytest.mark.parametrize("path", ["strength", "leaves.2.strength"])
@pytest.mark.parametrize("values", ["[2 kN, 40 kN]", "[40 kN, 2 kN]"])
def test_sizing_keeps_no_value_supplied_by_masonry_that_it_changes(workshop, inputs, path, values):
    workshop.add(RULES)
    text = f"{HEAD}inputs: {{{inputs}}}\ndesign: {{choose: {{{path}: {values}}}}}"
    [sizing] = size_design(parse_design(text, "d.yaml"), Library([workshop.folder]))
    assert [option.labels for option in sizing.answer.options if option.trial.verdict == "pass"] == [("40 kN",)]


@pytest.mark.parametrize(
    ("masonry", "own", "verdict"),
    [
        ("resistance: 8 kN, t: 100 mm", "t: 215 mm", "outside-scope"),
        ("resistance: 8 kN, t: 100 mm", "leaves: [{}, {t: 215 mm}]", "outside-scope"),
        ("resistance: 8 kN, t: 100 mm", "t: 215 mm, leaves: [{resistance: 3 kN}]", "pass"),
        ("resistance: 8 kN, t: 100 mm", "t: 0.1 m", "pass"),
        ("resistance: 8 kN", "t: 215 mm", "pass"),
        ("unit_width: 100 mm, t: 100 mm", "t: 215 mm", "pass"),
    ],
)
def test_a_strength_supplied_by_masonry_holds_for_its_thickness(workshop, masonry, own, verdict):
    workshop.add("""
        lists:
          leaves: {title: Leaves, item: leaf, min_items: 1}
        inputs:
          t: {title: Thickness, unit: mm, group: Geometry, per: leaves}
        rules:
          b: {~cite, unit: mm, group: Masonry, per: leaves, replaceable: unit_width, formula: t}
          f: {~cite, unit: kN, group: Masonry, per: leaves, replaceable: resistance, formula: 9 kN * b / t}
          v: {~cite, verify: 2 kN <= f}
    """)
    text = f"format: 1\ncode: base\ncheck: c\nmasonry: {{m: {{{masonry}}}}}\ninputs: {{masonry: m, {own}}}"
    assert check_file(workshop.write("d.yaml", text), library=[workshop.folder])[0].verdict == verdict


def test_a_value_supplied_on_one_list_displaces_the_masonry_on_another(workshop):
    workshop.add(RULES.replace("strength / 2", "strength / 2 / share"))
    storeys, leaves = "storeys: [{resistance: 9 kN}]", "leaves: [{masonry: weak}]"
    text = f"{HEAD}inputs: {{{storeys}}}\nelements: [{{inputs: {{{leaves}}}}}, {{inputs: {{{leaves}, {storeys}}}}}]"
    shared, own = check_file(workshop.write("d.yaml", text), library=[workshop.folder])
    assert "would displace" in shared.outside_scope[0]
    assert "not used: strength of weak" in own.warnings[0]


def test_an_input_that_the_rules_only_ask_about_changes_the_masonry_too(workshop):
    workshop.add("""
        inputs:
          strips: {title: Width of the strips, unit: mm}
        rules:
          f: {~cite, unit: kN, replaceable: resistance, cases: [{if: given(strips), value: 1 kN}, {value: 9 kN}]}
          v: {~cite, verify: 2 kN <= f}
    """)
    text = "format: 1\ncode: base\ncheck: c\nmasonry: {m: {resistance: 8 kN}}\ninputs: {masonry: m, strips: 50 mm}"
    [reason] = check_file(workshop.write("d.yaml", text), library=[workshop.folder])[0].outside_scope
    assert "`strips`" in reason


def test_a_design_value_from_another_edition_is_not_used():
    assert "the factors of old" in objection("Design reaction", "design_load", "old")


@pytest.mark.parametrize("taker", ["dead_load: {from: A, take: dead_load}", "load: {from: A, take: load}"])
def test_like_to_like_is_no_warning(check, taker):
    result = check(linked("leaves: [{name: outer}, {name: inner}]", taker))
    assert (result.verdict, result.warnings) == ("pass", [])


def test_a_source_with_its_items_out_of_order_gives_nothing(check):
    result = check(linked("leaves: [{name: inner}, {name: outer}]", "load: {from: A, take: load}"))
    assert result.verdict == "outside-scope"


def test_a_value_from_another_edition_is_warned_of(tmp_path):
    wind = "structure: free-standing, height: 2 m, length: 6 m, peak_pressure: 0.5 kPa"
    taker = "structure: free-standing, height: 2 m, length: 6 m, peak_pressure: {from: A, take: q_p}"
    (path := tmp_path / "d.yaml").write_text(
        "format: 1\ncheck: wind\nelements:\n"
        f"- {{name: A, code: ec6-2012, inputs: {{{wind}}}}}\n- {{code: ec6-uk-2013, inputs: {{{taker}}}}}"
    )
    assert any("worked out to ec6-2012" in warning for warning in check_file(path)[1].warnings)


def test_a_saved_design_keeps_masonry_that_won_over_a_shared_input(workshop, run):
    workshop.add(RULES)
    text = "inputs: {strength: 40 kN}\nelements: [{inputs: {leaves: [{masonry: weak}]}}]"
    saved, library = workshop.folder.parent / "saved.yaml", workshop.folder
    run("design", workshop.write("d.yaml", HEAD + text), "--choose", "share=1", "--save", saved, "--library", library)
    assert check_file(saved, library=[library])[0].utilisation == pytest.approx(0.75)


def test_many_cases_are_warned_of_items_in_the_wrong_order(workshop):
    code = workshop.load("""
        lists:
          leaves: {title: Leaves, item: leaf, min_items: 1, item_order: [outer, inner]}
        inputs:
          t: {title: Thickness, unit: mm, per: leaves}
        rules:
          thin: {~cite, verify: t <= 200 mm}
    """)
    columns = {"leaves.1.name": "inner", "leaves.2.name": "outer", "t [mm]": [100, 110, 120, 130, 140]}
    assert all("outer and then inner" in said[0] for said in code.check_many("c", columns, notes=True).warnings)
