from masonrules.sheet.text import render_text
from tests.engine.arrays.agreement import assert_agree

RULES = """
inputs:
  a: {title: Side, unit: m}
rules:
  A: {~cite, unit: m2, formula: a^2, report: true}
  small: {~cite, valid_if: a <= 5 m, message: Too large.}
checks:
  c: {title: Area, uses: [s], verifies: false}
"""


def test_a_check_that_only_works_out_values_has_a_scope_and_no_utilisation(workshop):
    _, results = assert_agree(workshop.load(RULES), "c", [{"a": f"{n} m"} for n in (2, 3, 4, 5, 6)])
    assert [result.verdict for result in results] == ["pass"] * 4 + ["outside-scope"]
    assert (results[0]["A"].value, results[0].utilisation) == (4, None)
    for full in (False, True):
        text = render_text(results[:1], full=full)
        assert "WORKED OUT" in text and "PASS" not in text


def test_any_other_check_that_verifies_nothing_is_outside_scope(workshop):
    assert workshop.load(RULES.replace(", verifies: false", "")).check("c", {"a": "2 m"}).verdict == "outside-scope"
