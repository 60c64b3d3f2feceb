import re

import pytest

from masonrules import check_file, load_code
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.formats import render_sheet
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
EVERY_LOAD = {
    "imposed_load": "400 plf",
    "roof_live_load": "300 plf",
    "snow_load": "500 plf",
    "uplift_load": "600 plf",
    "short_period_acceleration": 1.0,
}
HEAVY = {
    "wall": {"parapet_height": "3 ft", "parapet_wind_pressure": "60 psf", "seismic_pressure": "30 psf"},
    "shear-wall": {
        "seismic_type": "special",
        "wind_force": "20 kip",
        "wind_moment": "100 kip*ft",
        "seismic_force": "30 kip",
        "seismic_moment": "150 kip*ft",
        "steel_spacing": "16 in",
        "horizontal_bar_size": 5,
        "horizontal_steel_spacing": "16 in",
    },
}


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


def many_cases(workshop, count, wind, compact=True):
    """The rows of the table, where case n has F = n × wind against 30 kN, and the first is the worst for G."""
    items = ", ".join(f"{{name: {n} W, values: [0, {n}]}}" for n in range(1, count + 1))
    code = workshop.load(re.sub(r"items: .*", f"items: [{items}]", RULES))
    code.program("c").check["sheet"] = "compact" if compact else ""
    table = str(code.check("c", {"D": "5 kN", "W": wind})).partition("All load combinations")[2]
    rows = table.rpartition("Ratio")[2].splitlines()
    return [" ".join(row.split()) for row in rows if re.match(r" *(\d+ W|Greatest)", row)]


def test_a_long_table_keeps_the_cases_that_govern_fail_or_nearly_fail(workshop):
    *rows, others = many_cases(workshop, 14, "2.5 kN")
    assert [(row.split()[0], "FAIL" in row) for row in rows] == [
        ("1", False),
        ("11", False),
        ("12", False),
        ("13", True),
        ("14", True),
    ]
    assert others == "Greatest of the other 9 0.83 0.50"  # 25 / 30 and (20 - 5) / 30


@pytest.mark.parametrize(("count", "compact"), [(12, True), (14, False)])
def test_other_tables_keep_every_case(workshop, count, compact):
    assert [int(row.split()[0]) for row in many_cases(workshop, count, "1 kN", compact)] == [*range(1, count + 1)]


@pytest.mark.parametrize("check", HEAVY)
def test_a_wall_with_every_kind_of_load_takes_four_pages(check):
    code = load_code("tms402-2022")
    result = code.check(check, code.program(check).check["starter"] | EVERY_LOAD | HEAVY[check])
    element = lay_out(result, drawn=False)
    assert [*checked(result, element).faults, *left_off(result, element)] == []
    for paper in ("letter", "a4"):
        assert 1 <= len(re.findall(rb"/Type ?/Page\b", render_sheet([result], "pdf", paper=paper))) <= 4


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


def test_a_sheet_has_no_rounding_noise_nil_term_or_repeated_term():
    code = load_code("tms402-2022")
    wall = {name: value for name, value in code.program("wall").check["starter"].items() if "load" not in name}
    del wall["wind_pressure"]
    bent = code.check("wall", wall | {"design_method": "allowable-stress", "design_moment": "6000 lb-in"})
    assert "10⁻" not in str(bent) and "= 0 lb, which equals" in " ".join(str(bent).split())
    assert checked(bent).faults == []
    said = str(code.check("shear-wall", code.program("shear-wall").check["starter"]))
    assert "+ 0 kip" not in said and "A_bar = 0.31 in² ≥ 0.2 in²" in said
