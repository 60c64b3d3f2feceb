"""What a supplied value, a slip of the unit, a missing input or an overflow must not get past."""

import json

import pytest

from masonrules import InputError
from masonrules.solvers.digest import source_digest
from tests.engine.arrays.agreement import assert_agree

CAPPED = """
inputs:
  stress: {title: Stress, unit: N/mm2, plausible: [0.01 N/mm2, 5 N/mm2], min: 0 N/mm2}
  unit: {title: Unit strength, unit: N/mm2}
  grade: {title: Grade}
rules:
  f:
    {~cite, unit: N/mm2, replaceable: strength, at_most: unit / 10,
     table: {axes: [{by: grade}], rows: [[1, 0.2], [2, none]]}}
  shear: {~cite, verify: stress <= f}
"""
LATER = """
inputs: {a: {title: A}, b: {title: B}}
rules:
  twice: {~cite, formula: 2 * b}
  new: {~cite, verify: twice <= 1, if_missing: %s}
  old: {~cite, verify: a <= 1}
  large: {~cite, when: a > 5, verify: twice <= a}
"""


def test_a_cap_holds_for_a_supplied_value(workshop):
    result = workshop.load(CAPPED).check("c", {"stress": "1.5 N/mm2", "unit": "10 N/mm2", "strength": "2 N/mm2"})
    assert (result.verdict, result.utilisation) == ("fail", 1.5)
    assert "`strength` is given as 2 N/mm², beyond its limit, so 1 N/mm² is used" in result.warnings[0]
    step = result["f"].to_dict()
    assert (step["value"], step["capped"], step["needs"]) == (1, {"by": "at_most", "from": 2}, ["unit"])
    assert [each.value for each in result.inputs if each.origin == "supplied"] == [2]
    assert "2 N/mm²" in str(result) and "beyond its limit" in result._repr_html_()


def test_a_cap_that_lacks_an_input_names_it_and_is_no_error(workshop):
    result = workshop.load(CAPPED).check("c", {"stress": "1 N/mm2", "strength": "2 N/mm2"})
    assert result.verdict == "outside-scope" and "needs `unit`" in result.outside_scope[0]
    assert "needs `unit`" in str(result)


@pytest.mark.parametrize(("stress", "verdict"), [("0.5 kN/m2", "outside-scope"), ("0 Pa", "pass"), ("10 kPa", "pass")])
def test_a_slip_of_the_unit_is_outside_scope(workshop, stress, verdict):
    result = workshop.load(CAPPED).check("c", {"stress": stress, "unit": "10 N/mm2", "grade": 1})
    assert result.verdict == verdict
    for shown in (str(result), result._repr_html_(), json.dumps(result.to_dict())):
        assert ("Stress is given as" in shown) == (verdict != "pass")


def test_a_plausible_range_is_read_when_the_edition_loads(workshop):
    said = workshop.mistakes(CAPPED.replace("[0.01 N/mm2, 5 N/mm2]", "[5 N/mm2, 1 N/mm2]"))
    assert "rules.yaml:6" in said and "the least and then the greatest" in said


def test_a_blank_says_what_its_keys_are(workshop):
    result = workshop.load(CAPPED).check("c", {"stress": "1 N/mm2", "unit": "10 N/mm2", "grade": 2})
    assert "no value for grade = 2 (Grade)" in result.outside_scope[0]


@pytest.mark.parametrize(("mode", "verdict"), [("warn", "pass"), ("outside-scope", "outside-scope")])
def test_a_rule_that_may_lack_its_inputs(workshop, mode, verdict):
    code = workshop.load(LATER % mode)
    result = code.check("c", {"a": 0.5})
    assert result.verdict == verdict
    assert "could not be checked. Give `b`" in [*result.warnings, *result.outside_scope][0]
    assert ("Give “b”" if mode == "warn" else "Give `b`") in str(result)
    assert code.check("c", {"a": 0.5, "b": 1}).utilisation == 2
    with pytest.raises(InputError, match="Missing input 'b'"):  # another rule needs it too
        code.check("c", {"a": 6})


def test_arrays_agree(workshop):
    stresses = ["0.001 N/mm2", "0 N/mm2", "0.5 N/mm2", "6 N/mm2"]
    extras = [{}, {"unit": "10 N/mm2"}, {"unit": "30 N/mm2"}]
    sources = [{"grade": 1}, {"strength": "2 N/mm2"}]
    designs = [{"stress": stress, **extra, **source} for stress in stresses for extra in extras for source in sources]
    assert_agree(workshop.load(CAPPED), "c", designs)
    designs = [{"a": a, **b} for a in (0.5, 2, 6) for b in ({}, {"b": 0.1}, {"b": 4})]
    assert_agree(workshop.load(LATER % "warn", "later"), "c", designs)


@pytest.mark.parametrize(
    "condition", ["not (a*a - a*a/2 > 1)", "1 / (a*a) <= 1", "exp(-a*a) <= 1", "a*a > 1 or true", "a <= 1 / a"]
)
def test_nan_and_infinity_are_outside_scope(workshop, condition):
    code = workshop.load(f'inputs: {{a: {{title: A}}}}\nrules: {{v: {{~cite, verify: "{condition}"}}}}')
    assert code.check("c", {"a": 1e200}).verdict == "outside-scope"
    assert_agree(code, "c", [{"a": a} for a in (1e200, 0.5, 1, 2, 1e160)])


def test_a_value_too_large_to_show_is_outside_scope(workshop):
    rules = "inputs: {t: {title: T, unit: mm}}\nrules:\n  Z: {~cite, unit: mm3/m, formula: t^2 / 6}\n"
    result = workshop.load(rules + "  v: {~cite, verify: 1 mm2 <= Z}").check("c", {"t": "1e154 mm"})
    assert result.verdict == "outside-scope"
    json.dumps(result.to_dict(), allow_nan=False)


def test_a_solver_is_known_by_what_it_does():
    plain = source_digest([b"def solve(x):\n    return 2 * x\n"])
    assert plain == source_digest([b'import os\n\n\ndef solve(x):\n    """Twice."""\n    return (2*x)  # why\n'])
    assert plain != source_digest([b"def solve(x):\n    return 2.1 * x\n"])


def test_the_fingerprint_follows_the_solver(monkeypatch):
    from masonrules.edition import fingerprint

    call = [{"kind": "call", "function": "plate_yield_lines"}]
    before = fingerprint.fingerprint(call)
    assert fingerprint.solver_digest("plate_yield_lines") != source_digest([])
    monkeypatch.setattr(fingerprint, "solver_digest", lambda function: "another")
    assert fingerprint.fingerprint(call) != before
