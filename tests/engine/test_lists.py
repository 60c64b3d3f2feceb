import pytest

from masonrules import InputError
from tests.engine.arrays.agreement import assert_agree

WALL = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
  combinations: {title: Combinations, item: combination, items: [dead, {name: wind, when: given(W)}]}
  gaps: {title: Gaps, item: gap, count: count(leaves) - 1}
inputs:
  t: {title: Thickness, unit: mm, per: leaves}
  f: {title: Strength, unit: N/mm2, per: leaves}
  W: {title: Wind, unit: kN/m}
rules:
  R: {~cite, unit: kN/m, formula: t * f, replaceable: resistance}
  E: {~cite, unit: kN/m, cases: [{if: combination == "wind", formula: W}, {value: 10 kN/m}]}
  each_leaf: {~cite, verify: E <= R}
  total: {~cite, unit: kN/m, formula: "sum(leaves, R)", report: true}
  weakest: {~cite, unit: kN/m, formula: "least(leaves, R, t > 0)", report: true}
  change: {~cite, unit: mm, report: true,
    formula: "item(leaves, t, position(gaps) + 1) - item(leaves, t, position(gaps))"}
"""
LEAVES = [{"name": "outer", "t": "100 mm"}, {"name": "inner", "t": "140 mm", "f": "0.5 MPa"}]


@pytest.fixture
def code(workshop):
    return workshop.load(WALL)


def test_rules_repeat_over_each_pair_of_items(code):
    result = code.check("c", {"leaves": LEAVES, "f": "1 MPa", "W": "35 kN/m"})
    assert {step.id: step.value for step in result.verifications} == pytest.approx(
        {
            "each_leaf[outer, dead]": 0.1,
            "each_leaf[outer, wind]": 0.35,
            "each_leaf[inner, dead]": 1 / 7,
            "each_leaf[inner, wind]": 0.5,
        }
    )
    assert result.governing == "each_leaf[inner, wind]"
    assert (result["total"].value, result["total"].substituted) == (170, "100 kN/m + 70 kN/m")
    assert (result["weakest"].value, result["weakest"].governing_item) == (70, "inner")
    assert result["change[1]"].value == 40


def test_a_single_leaf_needs_no_list(code):
    result = code.check("c", {"t": "100 mm", "f": "1 MPa"})
    assert [step.id for step in result.steps] == ["E[dead]", "R", "each_leaf[dead]", "total", "weakest"]


def test_a_value_supplied_for_one_item_is_stated(code):
    result = code.check("c", {"leaves": [{"t": "100 mm", "resistance": "20 kN/m"}, LEAVES[1]]})
    assert result["total"].value == 90
    assert "20 kN/m was supplied by the engineer" in result.assumptions[0]


@pytest.mark.parametrize(
    ("inputs", "paths"),
    [
        ({"leaves": [{}, {"t": "1 mm"}]}, {"leaves.1.t", "leaves.1.f", "leaves.2.f"}),
        ({"leaves": [{}, {}, {}]}, {"leaves"}),
        ({"leaves": "two"}, {"leaves"}),
        ({"leaves": [LEAVES[1], LEAVES[1]]}, {"leaves.2.name"}),
        ({"leaves": [LEAVES[1] | {"W": "1 kN/m"}]}, {"leaves.1.W"}),
    ],
)
def test_mistakes_name_the_item(code, inputs, paths):
    with pytest.raises(InputError) as caught:
        code.check("c", inputs)
    assert {problem.input for problem in caught.value.problems} == paths


def test_why_keeps_only_what_is_behind_a_step(code):
    part = code.check("c", {"leaves": LEAVES, "f": "1 MPa", "W": "35 kN/m"}).why("each_leaf[inner, wind]")
    assert [step.id for step in part.steps] == ["E[wind]", "R[inner]", "each_leaf[inner, wind]"]
    assert [entry.name for entry in part.inputs] == ["leaves.2.t", "leaves.2.f", "W"]


@pytest.mark.parametrize(
    "demand", ["position(a) + position(b) + position(c) + position(d)", "sum(a, sum(b, sum(c, count(d))))"]
)
def test_too_many_combinations_are_refused_at_once(workshop, demand):
    lists = "".join(f"  {name}: {{title: List, item: thing, count: n}}\n" for name in "abcd")
    code = workshop.load(
        f'lists:\n{lists}inputs: {{n: {{title: N}}}}\nrules: {{v: {{~cite, verify: "{demand} <= 99"}}}}'
    )
    many, singles = assert_agree(code, "c", [{"n": n} for n in (200, 1, 2, 3)])
    assert list(many.verdict) == ["outside-scope", "pass", "pass", "pass"]
    assert "the limit is 100,000" in singles[0].outside_scope[0]
