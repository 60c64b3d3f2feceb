"""A user's layer keeps its names and its meaning when the shipped rules grow beneath it."""

import pytest

from masonrules import RuleError, load_code

OWN = """
inputs:
  height: {title: Height, symbol: h, unit: m}
rules:
  low: {title: Low, clause: "1", basis: derived, verify: h <= 4 m}
checks:
  NAME: {title: Ours, uses: [NAME]}
"""


def overlay(workshop, base, scope, rules, code=""):
    rules = rules.replace("~cite", 'title: Ours, clause: "1", basis: derived')
    workshop.write("rules/own.yaml", f"format: 1\ndocument: Ours\nversion: 1.0.0\nscope: {scope}{rules}")
    head = f"format: 1\ntitle: Ours\nkind: overlay\nextends: {base}\ninclude: [own.yaml]\n"
    workshop.write("codes/own.yaml", head + code)
    return load_code("own", [workshop.folder])


@pytest.mark.parametrize(("base", "name"), [("tms402-2008", "wall"), ("ec6-2005", "wind")])
def test_a_layer_keeps_its_check_and_its_scope(workshop, base, name):
    code = overlay(workshop, base, name, OWN.replace("NAME", name))
    assert code.check(name, {"height": "3 m"}).utilisation == 0.75
    assert "beam" in code.checks


def test_a_name_that_a_newer_rule_shares_keeps_both_meanings(workshop):
    rules = """
inputs:
  spread_angle: {title: Slope of the beam, symbol: slope, unit: deg, default: 2 deg}
rules:
  theta: {~cite, unit: deg, formula: 2 * slope}
  level: {~cite, verify: theta <= 10 deg}
  mid_height.storeys: {~cite, value: 3}
  mid_height.low: {~cite, verify: storeys <= 4}
"""
    code, shipped = overlay(workshop, "ec6-2005", "bearing", rules), load_code("ec6-2005")
    padstone = {"padstone_length": "440 mm", "padstone_depth": "215 mm", "padstone_strength": "30 N/mm2"}
    inputs = shipped.edition["checks"]["bearing"]["starter"] | padstone
    plain, ours = shipped.check("bearing", inputs), code.check("bearing", inputs | {"spread_angle": "3 deg"})
    assert ours["theta"].value == pytest.approx(6) and ours["level"].utilisation == pytest.approx(0.6)
    assert ours["theta_2"].value == plain["theta"].value
    assert all(ours[each.id].utilisation == each.utilisation for each in plain.verifications)
    assert any("'theta' in rules/own.yaml does not replace" in warning for warning in ours.warnings)
    wall = code.check("external-wall", shipped.edition["checks"]["external-wall"]["starter"])
    assert wall.verdict == "pass" and any(each.utilisation == 0.75 for each in wall.verifications)


def test_a_name_of_the_first_release_still_needs_replaces(workshop):
    with pytest.raises(RuleError, match="already defined"):
        overlay(workshop, "bs5628-1992", "masonry", "\nrules: {f_k: {~cite, unit: MPa, value: 1 MPa}}")


def test_an_older_check_gains_scopes_and_is_spared_what_it_cannot_run(workshop):
    rules = """
checks:
  shear-wall: {replaces: true, uses: [masonry, plausible, bed_shear, shear_wall]}
  slender: {title: Ours, uses: [masonry, leaves, slenderness]}
"""
    move = 'renumber: [{from: "BS 5628-1:1992", to: Ours, clauses: {"22": "18"}}]'
    code = overlay(workshop, "bs5628-1992", "own", rules, move)
    starter = code.edition["checks"]["shear-wall"]["starter"]
    assert code.check("shear-wall", starter | {"dead_load": "5000 kN/m"}).verdict == "fail"  # crushed
    assert code.edition["checks"]["slender"]["adapted"]["collar_jointed_limits"]["kind"] == "not_checked"
    assert code.edition["definitions"]["masonry.k_collar"]["document"] == "BS 5628-1:1992"
