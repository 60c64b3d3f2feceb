"""`solve`: a root between stated bounds, as one step."""

import math

import pytest

from masonrules import InputError
from tests.engine.arrays.agreement import assert_agree
from tests.engine.constructs import through_every_tool

# With yielded steel, x = 500 x 400 / (8 x 200) = 125 mm.
AXIS = """
inputs:
  A_s: {title: Steel area, unit: mm2}
  d: {title: Depth, unit: mm}
rules:
  force: {~cite, unit: kN, formula: A_s * sigma_s, report: true}
  x: {~cite, unit: mm, solve: {equation: 8 N/mm2 * 200 mm * x == force, from: 0 mm, to: d}}
  sigma_s: {~cite, unit: N/mm2, formula: 700 N/mm2 * (d - x) / x, at_most: 400 N/mm2}
  ductile: {~cite, verify: x <= 0.5 * d}
examples:
  - {source: 500 x 400 / 1600, origin: calculated, inputs: {A_s: 500 mm2, d: 400 mm}, expect: {x: 125.0 mm}}
"""
# Each storey's sway is y = y_0 + y N / N_cr, so y = y_0 / (1 - N / N_cr).
SWAY = """
lists: {storeys: {title: Storeys, item: storey, min_items: 1}}
inputs: {share: {title: N over N_cr, per: storeys}}
rules:
  y: {~cite, unit: mm, replaceable: sway, solve: {equation: y == 10 mm + y * share, from: 0, to: 200 mm}}
  v: {~cite, verify: y <= 50 mm}
"""


def root_of(equation, bounds):
    rules = f'  x: {{~cite, solve: {{equation: "{equation}", {bounds}}}}}\n  v: {{~cite, verify: x <= 20}}'
    return f"inputs: {{a: {{title: A, signed: true}}}}\nrules:\n{rules}"


def test_a_neutral_axis_is_one_step(workshop, run):
    designs = [{"A_s": f"{area} mm2", "d": "400 mm"} for area in (500, 700, 2000, 4000)]
    sheet, explained, mutated = through_every_tool(workshop, run, AXIS, designs, "x", ("8 N/mm2", "9 N/mm2"))
    assert "Solve 8 N/mm2 * 200 mm * x == force" in sheet and "8 N/mm2 * 200 mm * 125 mm == 200 kN" in sheet
    assert "x = 125 mm" in sheet and "the one root from 0 mm to 400 mm. The residual is" in sheet
    assert "solve: 8 N/mm2 * 200 mm * x == force" in explained and "to: d" in explained
    assert "'s.x' (from)" in mutated and "'s.x' (formula)" not in mutated


def test_the_rules_within_it_are_steps_at_the_root(workshop):
    result = workshop.load(AXIS).check("c", {"A_s": "2000 mm2", "d": "400 mm"})
    # The steel is elastic: 1600 x^2 + 1.4e6 x - 1.4e6 x 400 = 0.
    x = (-1.4e6 + math.sqrt(1.4e6**2 + 4 * 1600 * 1.4e6 * 400)) / 3200
    assert [step.id for step in result.steps] == ["x", "sigma_s", "force", "ductile"]
    assert result["x"].value == pytest.approx(x, rel=1e-13)
    assert result["sigma_s"].value == pytest.approx(700 * (400 - x) / x) and result["sigma_s"].capped is None
    root = result["x"].to_dict()["root"]
    assert (root["from"], root["to"], root["residual_unit"]) == (0, 400, "kN") and abs(root["residual"]) < 1e-9


def test_each_item_has_its_root_and_arrays_find_them(workshop):
    code = workshop.load(SWAY)
    designs = [{"storeys": [{"share": 0.5}, {"share": share}]} for share in (0.2, 0.6, 0.75, 0.9, 0.99)]
    many, singles = assert_agree(code, "c", [*designs, {**designs[0], "sway": "60 mm"}])
    assert [each["y[2]"].value for each in singles[:4]] == pytest.approx([12.5, 25, 40, 100])
    assert list(many.verdict) == ["pass", "pass", "pass", "fail", "outside-scope", "fail"]
    assert many.one_by_one == 5
    assert "no root from 0 mm to 200 mm" in singles[4].outside_scope[0]
    assert "no root" in str(singles[4]) and singles[5].to_dict()


@pytest.mark.parametrize(
    ("equation", "bounds", "a", "expected"),
    [
        ("x == a", "from: 0, to: 10", 0, 0),
        ("x == a", "from: 0, to: 10", 10, 10),
        ("x == a", "from: 0, to: 10", 5, 5),
        ("x == a", "from: a, to: a", 3, 3),
        ("a / x == 1", "from: 0, to: 10", 0.01, 0.01),
        ("x^3 - a == 0", "from: -10, to: 10", -2, -(2 ** (1 / 3))),
        ("x == a", "from: 0, to: 10", 11, "has no root from 0 to 10"),
        ("floor(x) == a", "from: 0, to: 10", 3.5, "has no root"),
        ("1 / (x - a) == 0", "from: 0, to: 10", 3.3, "has no root|has no value"),
        ("(x - a) * (x - 7) == 0", "from: 0, to: 10", 3, "more than one root"),
        ("sqrt(x - a) == 1", "from: 0, to: 10", 3, "has no value somewhere"),
        ("x == a", "from: 10, to: 0", 3, "first bound is above the second"),
    ],
)
def test_what_is_a_root_and_what_is_outside_scope(workshop, equation, bounds, a, expected):
    code = workshop.load(root_of(equation, bounds))
    _, (result, *_) = assert_agree(code, "c", [{"a": each} for each in (a, 1.5, 2.5, 4.5)])
    assert result.to_dict()
    if isinstance(expected, str):
        assert result.verdict == "outside-scope" and any(
            each in result.outside_scope[0] for each in expected.split("|")
        )
    else:
        assert result["x"].value == pytest.approx(expected, rel=1e-12)


def test_every_missing_input_is_named(workshop):
    with pytest.raises(InputError) as caught:
        workshop.load(AXIS).check("c", {})
    assert sorted(problem.input for problem in caught.value.problems) == ["A_s", "d"]


@pytest.mark.parametrize(
    ("equation", "bounds", "cause"),
    [
        ("x <= a", "from: 0, to: 1", "two numbers with == between them"),
        ("a == 2", "from: 0, to: 1", "does not depend on 'x'"),
        ("x == a", "from: 0, to: 1 mm", "Unit mismatch"),
        ("x == a", "from: 0, to: 2 * x", "in a cycle: x -> x"),
    ],
)
def test_mistakes(workshop, equation, bounds, cause):
    said = workshop.mistakes(root_of(equation, bounds))
    assert "rules.yaml:7" in said and cause in said


def test_roots_that_would_need_each_other_are_refused(workshop):
    gathered = SWAY.replace("y == 10 mm + y * share", '"y == 10 mm + share * sum(storeys, y)"')
    assert "for one item at a time" in workshop.mistakes(gathered)
    second = "  z: {~cite, unit: mm, solve: {equation: z == y, from: 0, to: 1 m}}"
    assert "in a cycle: y -> " in workshop.mistakes(SWAY.replace("y * share", "z * share") + second)
