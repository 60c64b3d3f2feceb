"""Tables as standards print them, and load combinations as a table of factors."""

import math

import pytest

from masonrules import InputError
from masonrules.edition.tables import parse_band
from masonrules.sheet.text import render_text
from tests.engine.arrays.agreement import assert_agree
from tests.engine.constructs import through_every_tool

STRENGTHS = """
inputs:
  t: {title: Thickness, unit: mm}
  voids: {title: Voids, unit: "%"}
  f_b: {title: Unit strength, unit: N/mm2}
rules:
  strengths:
    title: Strengths
    clause: Table 3
    basis: published
    values:
      f: {title: Strength, unit: N/mm2, replaceable: strength}
      K: {title: Factor}
    table:
      axes: [{by: voids, match: band, unit: "%"}, {by: t, match: next-higher, unit: mm}]
      columns: [250, 100]
      rows:
        - [≤ 7,        [0.4, 2],   [0.5, 3]]
        - [7 < v ≤ 12, [0.2, 4*],  [= 0.03 * f_b, 5]]
        - ["> 12",     none,       [0.1, none]]
  v: {~cite, verify: 1 N/mm2 <= K * f}
examples:
  - {source: 0.03 x 10, origin: calculated, inputs: {t: 90 mm, voids: 12 %, f_b: 10 MPa}, expect: {f: 0.300 MPa, K: 5}}
"""
COMBINATIONS = """
lists:
  combinations:
    title: Load combinations
    item: combination
    clause: Table 1
    basis: published
    values: {gamma_G: {title: On dead load}, gamma_W: {title: On wind load}}
    items:
      - {name: dead, values: [1.35, 0]}
      - {name: wind, when: W > 0, values: [1.0, = 1.5 * psi]}
inputs: {G: {title: Dead, unit: kN}, W: {title: Wind, unit: kN, min: 0 kN}, psi: {title: Psi, default: 0.8}}
rules:
  v: {~cite, verify: gamma_G * G + gamma_W * W <= 20 kN}
examples:
  - {source: (10 + 1.2 x 5) / 20, origin: calculated, inputs: {G: 10 kN, W: 5 kN}, expect: {"v[wind]": 0.800}}
"""
INTERPOLATED = """
inputs: {x: {title: X}, a: {title: A}}
rules:
  y: {~cite, table: {axes: [{by: x, match: interpolate}], rows: [[1, 10], [2, 20], [3, = 4 * a], [4, = 1 / (a - 5)]]}}
  v: {~cite, verify: y <= 30}
"""


def test_named_values_formula_cells_the_next_higher_key_and_signs(workshop, run):
    cases = [(90, 12), (100, 7), (100.1, 7), (250, 7.1), (251, 7), (200, 13), (50, 13)]
    designs = [{"t": f"{t} mm", "voids": f"{voids} %", "f_b": "10 MPa"} for t, voids in cases]
    sheet, explained, mutated = through_every_tool(workshop, run, STRENGTHS, designs, "f", ("0.03 * f_b,", "f_b / 9,"))
    assert "= 0.03 * 10 N/mm2" in sheet and "at (7 < v ≤ 12 %, 100 mm)" in sheet
    assert "= 0.03 * f_b" in explained and "f_b: Unit strength" in explained and "'s.f' (a cell)" not in mutated
    many, singles = assert_agree(workshop.load(STRENGTHS), "c", designs)
    assert many["f"][:4].tolist() == pytest.approx([0.3, 0.5, 0.4, 0.2]) and many["K"][:4].tolist() == [5, 3, 2, 4]
    assert list(many.verdict[4:]) == ["outside-scope"] * 3 and many.one_by_one == 0
    assert [bool(each.unconfirmed) for each in singles[:4]] == [False, False, False, True]


def test_a_formula_cell_needs_its_inputs_only_where_it_is_read(workshop):
    code = workshop.load(STRENGTHS)
    assert code.check("c", {"t": "90 mm", "voids": "5 %"})["f"].to_dict()["needs"] == ["voids", "t"]
    with pytest.raises(InputError, match="Missing input 'f_b'"):
        code.check("c", {"t": "90 mm", "voids": "10 %"})


def test_formula_cells_are_interpolated(workshop):
    designs = [{"x": 2.25, "a": 10}, {"x": 1.5}, {"x": 3, "a": 5}, {"x": 3.5, "a": 5}, {"x": 2.5}, {"x": 4, "a": 7}]
    many, singles = assert_agree(workshop.load(INTERPOLATED), "c", designs)
    assert many["y"].tolist() == pytest.approx([25, 15, 20, math.nan, math.nan, 0.5], nan_ok=True)
    assert "Interpolated between 20 at (2); 4 * a = 4 * 10 = 40 at (3)" in render_text(singles[:1], full=True)
    assert "= 0.75 × 20 + 0.25 × (4 × 10)" in str(singles[0])
    assert "divides by zero" in str(singles[3])


def test_a_later_layer_replaces_one_value(workshop):
    workshop.add(STRENGTHS)
    code = workshop.load("rules:\n  K: {~cite, replaces: true, value: 10}", "later", extends="base")
    assert code.check("c", {"t": "90 mm", "voids": "5 %"}).utilisation == pytest.approx(1 / (10 * 0.5))


def test_load_combinations_are_a_table_of_factors(workshop, run):
    designs = [{"G": "10 kN", "W": f"{wind} kN"} for wind in (5, 0, 1, 10)]
    sheet, explained, _ = through_every_tool(workshop, run, COMBINATIONS, designs, "gamma_G", ("1.35", "1.4"))
    assert "On wind load [wind] (Doc base, Table 1; published)" in sheet and "1.35" in explained
    many, _ = assert_agree(workshop.load(COMBINATIONS), "c", designs)
    assert many.utilisation.tolist() == pytest.approx([0.8, 0.675, 0.675, 1.1])
    assert list(many.governing) == ["v[wind]", "v[dead]", "v[dead]", "v[wind]"]


@pytest.mark.parametrize(
    ("signs", "words"),
    [
        ("≤7", "up to 7"),
        ("< 7", "under 7"),
        (">= -2.5", "from -2.5"),
        ("> 7 ≤ 12", "over 7 to 12"),
        ("≥ 7 and < 12", "7 to under 12"),
        ("7 <= h/t < 12", "7 to under 12"),
        ("7 < t", "over 7"),
    ],
)
def test_bands_with_signs(signs, words):
    assert parse_band(signs) == parse_band(words) is not None


@pytest.mark.parametrize("text", ["≤", "12 < t ≤ 7", "< 7 > 3", "t", ","])
def test_what_is_no_band(text):
    assert parse_band(text) is None


@pytest.mark.parametrize(
    ("rules", "old", "new", "line", "cause"),
    [
        (STRENGTHS, "[0.4, 2]", "0.4", 21, "Each cell needs 2 value(s), written as [f, K]"),
        (STRENGTHS, "= 0.03 * f_b", "= 0.03 * t", 22, "Unit mismatch"),
        (STRENGTHS, "= 0.03 * f_b", "0.03 * f_b", 22, "= before a formula"),
        (STRENGTHS, "{title: Factor}", "{titel: Factor}", 16, "Did you mean 'title'"),
        (COMBINATIONS, "[1.35, 0]", "[1.35]", 13, "Each cell needs 2 value(s)"),
        (COMBINATIONS, "{name: dead, values: [1.35, 0]}", "dead", 12, "each with a `name` and its `values`"),
        (COMBINATIONS, "    basis: published\n", "", 10, "needs a `clause`, a `basis`"),
    ],
    ids=range(7),
)
def test_mistakes(workshop, rules, old, new, line, cause):
    said = workshop.mistakes(rules.replace(old, new))
    assert f"rules.yaml:{line}:" in said and cause in said and "Unknown name" not in said


def test_among_texts_an_equals_sign_starts_no_formula(workshop):
    code = workshop.load("""
        inputs: {x: {title: X}}
        rules:
          side: {~cite, table: {axes: [{by: x}], rows: [[1, below], [2, = limit]]}}
          v: {~cite, verify: side == "= limit"}
    """)
    assert [code.check("c", {"x": x}).verdict for x in (1, 2)] == ["fail", "pass"]
