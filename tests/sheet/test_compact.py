import pytest

from masonrules import check_file, load_code
from masonrules.sheet.calculation.layout import lay_out
from tests.sheet.checker import checked
from tests.sheet.omissions import left_off

RULES = """
lists:
  cases:
    title: Load combinations
    item: case
    clause: "1"
    basis: derived
    values: {g_D: {title: Dead factor}, g_W: {title: Wind factor}}
    items: [{name: 1.4 D, values: [1.4, 0]}, {name: NAME, values: [0.9, 1.6]}]
inputs:
  D: {title: Dead, unit: kN}
  W: {title: Wind, unit: kN}
rules:
  F: {~cite, unit: kN, formula: g_D * D + g_W * W}
  G: {~cite, unit: kN, formula: 20 kN - F}
  most: {~cite, verify: F <= 30 kN}
  least: {~cite, verify: G <= 30 kN}
"""


def sheet(workshop, name, compact):
    code = workshop.load(RULES.replace("NAME", name))
    code.program("c").check["sheet"] = "compact" if compact else ""
    return str(code.check("c", {"D": "5 kN", "W": "5 kN"}))


@pytest.mark.parametrize(("compact", "workings"), [(True, 1), (False, 2)])
def test_a_formula_is_worked_once(workshop, compact, workings):
    said = sheet(workshop, "0.9 D + 1.6 W", compact)
    assert said.count("F = g_D D + g_W W") == workings
    assert ("As above: g_D = 1.4; g_W = 0; F = 7 kN" in said) == compact
    assert ("factors of its own row" in said) != compact


def test_factors_stay_where_a_name_does_not_spell_them(workshop):
    assert "factors of its own row" in sheet(workshop, "wind leading", True)


def test_a_checker_can_follow_a_compact_sheet(examples):
    code = load_code("tms402-2022")
    wall = code.program("wall").check["starter"] | {"uplift_load": "900 plf", "parapet_height": "3 ft"}
    for result in (*check_file(examples / "tms402-wall.yaml"), code.check("wall", wall)):
        assert checked(result).faults == []
        assert list(left_off(result, lay_out(result, drawn=False))) == []


@pytest.mark.parametrize(
    ("loads", "key"),
    [
        ({"seismic_pressure": "15 psf", "short_period_acceleration": 0.8}, "Factor on earthquake: γ_E."),
        ({"seismic_pressure": "60 psf", "short_period_acceleration": 0.8}, "Factor on wind: γ_W."),
        ({"parapet_height": "3 ft", "snow_load": "500 plf"}, "its name gives."),
    ],
)
def test_formulas_that_differ_read_only_symbols_that_stand_above_them(loads, key):
    code = load_code("tms402-2016")
    result = code.check("wall", code.program("wall").check["starter"] | loads | {"design_method": "allowable-stress"})
    assert checked(result).faults == []
    assert key in " ".join(str(result).split())
