"""What the calculation keeps, what it leaves off, and the order in which it reads."""

import re
from itertools import chain

import pytest

from masonrules.errors import EngineError
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.text import spell
from masonrules.sheet.notation import Box
from masonrules.sheet.outline import contents
from tests.sheet.checker import Checker, checked

WALL = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1}
  cases: {title: Combinations, item: case, items: [{name: light}, {name: heavy}, {name: middling}]}
inputs:
  height: {title: Height, symbol: h, unit: mm}
  thickness: {title: Thickness, symbol: t, unit: mm, per: leaves}
  load: {title: Load, symbol: G, unit: kN/m, per: leaves}
  pier_width: {title: Width of a pier, symbol: w_p, unit: mm, per: leaves}
  strength: {title: Strength, symbol: f_k, unit: N/mm2, default: 6 N/mm2}
rules:
  crushing: {title: Crushing, clause: "6", basis: published, section: Crushing, verify: N <= N_R}
  N_R: {~cite, title: Resistance, section: Crushing, unit: kN/m, formula: k_s * f_d * t_leaf * n_faces / 2}
  N: {~cite, title: Design load, section: Actions, unit: kN/m, formula: gamma * G}
  gamma:
    ~cite
    cases: [{if: case == "light", value: 1}, {if: case == "heavy", value: 1.5}, {value: 1.2}]
  f_d: {~cite, title: Design strength, section: Materials, unit: N/mm2, formula: f_k / 3, at_most: 2.5 N/mm2}
  k_s: {~cite, title: Reduction, section: Analysis, formula: "min(1, 20 / SR)"}
  SR: {~cite, title: Slenderness, section: Geometry, formula: h / t_leaf}
  t_leaf: {~cite, title: Copy, unit: mm, cases: [{if: has_piers, formula: 2 * t}, {formula: t}]}
  has_piers: {~cite, title: The leaf has piers, formula: given(w_p)}
  n_faces: {title: Faces, helper: true, formula: 1 + 1}
  thick: {~cite, title: Thick enough, valid_if: t >= 50 mm, message: It is too thin.}
"""
WALL = WALL.replace("~cite, title", 'clause: "1", basis: published, title').replace(
    "    ~cite\n", '    title: Factor\n    clause: "2"\n    basis: unconfirmed\n'
)
LEAVES = [{"name": "outer", "load": "10 kN/m"}, {"name": "inner", "thickness": "100 mm", "load": "40 kN/m"}]


@pytest.fixture
def wall(workshop):
    def check(rules=WALL, **changes):
        inputs = {"height": "2500 mm", "thickness": "110 mm", "leaves": LEAVES} | changes
        return workshop.load(rules).check("c", inputs)

    return check


def working(result):
    """Each section's lines, without their titles and clauses."""

    def lines(block):
        if block.kind == "working":
            return [f"{row.item} {spell(chain(*row.parts))} {row.conclusion}".strip() for row in block.rows]
        if block.kind in ("paragraph", "statement"):
            return [spell(block.line)] * (block.kind == "statement")
        return [block.text] if block.kind == "subheading" else [" | ".join(map(spell, row)) for row in block.rows]

    sections = lay_out(result).working
    return {section.title: [line for block in section.blocks for line in lines(block)] for section in sections}


def test_a_sheet_is_what_an_engineer_would_write(wall):
    found = working(wall())
    assert list(found.items()) == [
        ("Geometry", ["outer SR = h / t = 2500 / 110 = 22.73", "inner SR = 2500 / 100 = 25"]),
        ("Materials", ["f_d = f_k / 3 = 6 / 3 = 2 N/mm²"]),
        ("Analysis", ["outer k_s = 20 / SR = 20 / 22.73 = 0.88", "inner k_s = 20 / 25 = 0.8"]),
        (
            "Crushing",
            [
                "outer N_R = k_s f_d t × 2 / 2 = 0.88 × 2 × 110 × 2 / 2 = 193.6 kN/m",
                "inner N_R = 0.8 × 2 × 100 × 2 / 2 = 160 kN/m",
                "Worst case: inner, heavy",
                "γ = 1.5",
                "N = γ G = 1.5 × 40 = 60 kN/m",
                "N = 60 kN/m ≤ N_R = 160 kN/m 0.38 PASS",
            ],
        ),
        ("All combinations", found["All combinations"]),
    ]
    assert len(found["All combinations"]) == 3 + 6
    assert "outer | middling | 1.2 | 12 | 0.06" in found["All combinations"]
    assert checked(wall()).faults == []


def test_the_factors_of_each_combination_are_tabulated(wall):
    rules = WALL.replace("formula: gamma * G", "formula: N_1 + G") + "  N_1: {~cite, unit: kN/m, formula: gamma * G}\n"
    assert working(wall(rules))["All combinations"][:3] == ["light | 1", "heavy | 1.5", "middling | 1.2"]


def test_what_only_a_tabulated_case_uses_is_on_the_sheet(wall):
    rules = WALL.replace("{value: 1.2}", "{formula: psi * 1.5}").replace(
        "formula: gamma * G}", 'cases: [{if: case == "light", label: relieved, formula: N_1 - G / 2}, {formula: N_1}]}'
    )
    rules += "  N_1: {~cite, unit: kN/m, formula: gamma * G, report: true}\n  psi: {~cite, value: 0.8}\n"
    result = wall(rules.replace("~cite", 'title: Rule, clause: "1", basis: published'))
    found = working(result)
    assert "ψ = 0.8" in found["Crushing"]
    assert found["All combinations"][2:6] == [
        "middling | ψ × 1.5 = 1.2",
        "Formulas that differ from those worked above",
        "N = N_1 − G / 2",
        "Results",
    ]
    assert "(relieved; for outer and inner: light)" in str(result)
    assert checked(result).faults == []


def test_a_decision_gives_its_grounds(wall):
    rules = WALL.replace("verify: N <= N_R", "when: tall, verify: N <= N_R")
    rules += "  tall: {~cite, formula: h > 20 * 100 mm and f_k > 0 N/mm2}\n"
    assert "Rule (h = 2500 mm > 20 × 100 mm = 2000 mm)." in working(wall(rules))["Crushing"]


def test_a_value_is_supplied_in_place_of_a_clause_only_if_the_clause_has_one(workshop):
    code = workshop.load(
        """
        inputs: {long: {title: Long, boolean: true}}
        rules:
          a: {~cite, title: Asked, replaceable: asked, cases: [{ask: Give it.}]}
          b: {~cite, title: Depends, replaceable: depends, cases: [{if: long, ask: Give it.}, {value: 3}]}
          v: {~cite, when: long or not long, verify: a <= b}
        """.replace("~cite, title", 'clause: "1", basis: published, title')
    )
    for long, titles in ((True, []), (False, ["Depends"])):
        said = str(code.check("c", {"long": long, "asked": 1, "depends": 2}))
        assert re.findall(r"(\w+) \(supplied in place of", said) == titles


def test_a_choice_that_passes_for_what_it_is_not_says_so(workshop):
    code = workshop.load("""
        inputs: {wire: {title: Wire, choices: {round: Round, flat: Flat}}}
        rules: {v: {~cite, verify: wire != "flat"}}
        """)
    assert "wire: round, not flat → PASS" in str(code.check("c", {"wire": "round"}))


def test_a_named_factor_keeps_its_line_and_a_choice_between_equals_gives_no_reason(workshop):
    code = workshop.load("""
        inputs: {a: {title: A}}
        rules:
          phi: {~cite, value: 0.8}
          b: {~cite, report: true, cases: [{if: a < 1.4, value: 2}, {formula: a}]}
          v: {~cite, verify: 1 <= phi * b}
        """)
    said = [str(code.check("c", {"a": a})) for a in (1.4, 1.5)]
    assert ["(as " in each for each in said] == [False, True]
    assert "φ = 0.8" in said[0]


def test_the_first_place_that_suits_is_given_as_a_number(wall):
    rules = WALL + '  n: {~cite, report: true, formula: "least(cases, position(cases), gamma > 1)"}\n'
    assert working(wall(rules))["Other results"] == ["n = 2"]


def test_a_library_without_sections_is_set_out_by_verification(wall):
    rules = re.sub(r" section: \w+,", "", WALL) + "  slim: {~cite, verify: SR <= 27}\n"
    found = working(wall(rules))
    assert list(found) == ["Common values", "Crushing", "Rule", "All combinations"]
    assert [line.split()[1] for line in found["Common values"]] == ["SR", "SR"]


def test_a_line_never_stands_above_one_that_it_needs(wall):
    found = working(wall(WALL.replace("section: Geometry", "section: Resistance")))
    assert [line.split()[1] for line in found["Resistance"]] == ["SR", "SR", "k_s", "k_s"]


def test_a_cap_is_shown_only_where_it_governs(wall):
    assert working(wall(strength="9 N/mm2"))["Materials"] == ["f_d = f_k / 3 = 9 / 3 = 3 N/mm², but at most 2.5 N/mm²"]
    assert working(wall(height="1000 mm"))["Analysis"][0] == "outer k_s = min(1, 20 / SR) = min(1, 20 / 9.091) = 1"


def test_each_leaf_that_fails_is_worked_and_every_failure_is_in_the_table(wall):
    result = wall(leaves=[{"name": "outer", "load": "150 kN/m"}, {"name": "inner", "load": "170 kN/m"}])
    found = working(result)
    assert [line for line in found["Crushing"] if "FAIL" in line or "Worst" in line] == [
        "Worst case: outer, heavy",
        "N = 225 kN/m > N_R = 193.6 kN/m 1.16 FAIL",
        "Worst case: inner, heavy",
        "N = 255 kN/m > N_R = 193.6 kN/m 1.32 FAIL",
    ]
    assert sum("FAIL" in row for row in found["All combinations"]) == 3
    assert [row.cells[1] for row in lay_out(result).verifications] == ["inner, heavy; 2 more fail"]


def test_a_failure_never_shows_two_equal_numbers(wall):
    result = wall(leaves=[{"load": "129.0668 kN/m"}])
    assert "N = 193.6002 kN/m > N_R = 193.6 kN/m 1.01 FAIL" in working(result)["Crushing"]
    assert lay_out(result).verifications[0].cells[2:] == ["193.6002 kN/m", "> 193.6 kN/m"]


def test_a_breach_of_scope_is_worked(wall):
    assert working(wall(thickness="40 mm"))["Outside scope"] == ["outer t = 40 mm < 50 mm OUTSIDE SCOPE"]


def test_every_leaf_shows_the_value_that_it_has_and_defaults_are_assumptions(wall):
    assert re.search(r"Thickness +t +110 mm +100 mm\n(?s:.*)Assumptions.*\n +Strength, f_k = 6 N/mm²", str(wall()))
    thickness = [row for row in contents(wall()).inputs[-1].rows if spell(row[0]) == "Thickness"]
    assert [*map(spell, thickness[0][2:])] == ["110 mm", "100 mm"]


def test_only_what_is_unconfirmed_is_marked(wall):
    marked = [line.split()[0] for line in str(wall()).splitlines() if line.endswith("†")]
    assert marked == ["Factor"]


def test_a_warning_names_inputs_in_words(wall):
    rules = WALL + "  note: {~cite, warn_if: t < 105 mm, message: Give pier_width or check f_k.}\n"
    assert "Inner: Give pier width or check f_k. (Doc base, 1)" in str(wall(rules))


def test_numbers_have_units_where_the_arithmetic_needs_them(workshop):
    code = workshop.load("""
        inputs: {w: {title: W, unit: kN/m}, L: {title: L, unit: mm}, Z: {title: Z, unit: mm3}, P: {title: P, unit: kN}}
        rules:
          M: {~cite, unit: kNm, formula: w * L^2 / 8}
          f: {~cite, unit: N/mm2, formula: M / Z + P / L^2}
          v: {~cite, verify: f <= 3 N/mm2}
        """)
    result = code.check("c", {"w": "2 kN/m", "L": "4 m", "Z": "2e6 mm3", "P": "160 kN"})
    assert working(result)["Rule"][:2] == [
        "M = w L² / 8 = 2 × 4² / 8 = 4 kNm",
        "f = M / Z + P / L² = 4 kNm / (2 × 10⁶ mm³) + 160 kN / (4000 mm)² = 2.01 N/mm²",
    ]


def test_a_difference_of_close_numbers_has_the_digits_that_give_it(workshop):
    rules = "rules:\n  a: {~cite, formula: 10 / 3}\n  d: {~cite, formula: a - 3.333}\n  v: {~cite, verify: d <= a}"
    assert "d = a − 3.333 = 3.3333333 − 3.333 = 0.0003333" in working(workshop.load(rules).check("c", {}))["Rule"]


def test_a_line_whose_numbers_do_not_give_its_result_is_never_printed(wall):
    result = wall()
    result.trace.values = {**result.trace.values, "f_d": 2.1}
    with pytest.raises(EngineError):
        lay_out(result)


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda sections: sections.pop(0), "SR comes from nowhere"),
        (
            lambda sections: sections[1].blocks[0].rows[0].parts[-1].__setitem__(1, Box("strong", "2.01 N/mm²")),
            "not 2.01",
        ),
    ],
)
def test_the_checker_finds_faults(wall, spoil, fault):
    element = lay_out(wall())
    spoil(element.working)
    assert fault in Checker(element).faults[0]
