import pytest
from pytest import approx

from masonrules.jobs.compare.differences import causes, differences

BASE = """
inputs:
  load: {title: Load, symbol: w}
  size: {title: Size, symbol: t, default: 2}
rules:
  f: {~cite, value: 10, replaceable: strength}
  gamma: {~cite, cases: [{if: t < 5, formula: 2}, {formula: 3}]}
  f_d: {~cite, formula: f / gamma}
  R: {~cite, formula: f_d * t}
  V_R: {~cite, value: 100}
  bending: {~cite, verify: w <= R}
  shear: {~cite, verify: w <= V_R}
"""


@pytest.fixture
def pair(workshop):
    """The base gives R = 10 / 2 x 2 = 10, so a utilisation of 0.8."""

    def make(changes, inputs=None, base=BASE):
        first, second = workshop.load(base), workshop.load(changes, "next", extends="base")
        return first.check("c", {"load": 8}), second.check("c", {"load": 8} | (inputs or {}))

    return make


def reasons(results):
    return {each.rule: each.reason for each in differences(*results)}


def test_a_changed_value_starts_and_the_rest_inherit(pair):
    results = pair("rules:\n  f: {replaces: true, ~cite, value: 5}")
    assert reasons(results) == {"f": "rule", "f_d": "inherited", "R": "inherited", "bending": "inherited"}
    [cause] = causes(*results)
    assert (cause.values, cause.reaches) == ([("", 10, 5, "")], ["bending"])
    assert cause.utilisation_if_unchanged == approx(0.8)


def test_a_change_in_a_case_that_is_not_taken_starts_nothing(pair):
    changes = """
    rules:
      f: {replaces: true, ~cite, value: 5}
      f_d: {replaces: true, ~cite, cases: [{if: t > 100, formula: 1}, {formula: f / gamma}]}
    """
    assert reasons(pair(changes))["f_d"] == "inherited"


def test_a_changed_rule_starts_a_difference_on_top_of_one_that_it_inherits(pair):
    changes = """
    rules:
      f: {replaces: true, ~cite, value: 9}
      R: {replaces: true, ~cite, formula: 0.5 * f_d * t}
    """
    assert [(each.rule, each.starts) for each in causes(*pair(changes))] == [("R", True), ("f", True)]


def test_a_difference_that_does_not_reach_what_governs_is_no_cause(pair):
    results = pair("rules:\n  V_R: {replaces: true, ~cite, value: 50}")
    assert reasons(results) == {"V_R": "rule", "shear": "inherited"}
    assert causes(*results) == []


def test_changes_that_cancel_go_no_further(pair):
    results = pair("rules:\n  f: {replaces: true, ~cite, value: 20}\n  gamma: {replaces: true, ~cite, value: 4}")
    assert reasons(results) == {"f": "rule", "gamma": "rule"}
    assert causes(*results) == []


def test_a_new_helper_step_counts_as_part_of_the_rule_that_uses_it(pair):
    changes = "rules:\n  k: {~cite, value: 0.5}\n  R: {replaces: true, ~cite, formula: k * f_d * t}"
    assert reasons(pair(changes)) == {"R": "rule", "bending": "inherited"}


def test_defaults_and_supplied_values_start_differences(pair):
    results = pair("inputs:\n  size: {replaces: true, default: 4}", {"strength": 6})
    assert {each.rule: each.reason for each in causes(*results)} == {"size": "input", "f": "supplied"}


def test_a_verification_that_only_one_edition_has(pair):
    before, after = pair("rules:\n  crushing: {~cite, verify: w <= 4}")
    [cause] = causes(before, after)
    assert (cause.reason, cause.values, cause.before) == ("only-after", [("", None, 2, "")], None)
    assert cause.utilisation_if_unchanged == approx(0.8)
    assert reasons((after, before)) == {"crushing": "only-before"}


def test_a_verification_that_comes_to_apply_inherits_from_its_condition(pair):
    base = BASE + "  t_min: {~cite, value: 1}\n  thin: {~cite, when: t < t_min, verify: w <= 4}\n"
    results = pair("rules:\n  t_min: {replaces: true, ~cite, value: 3}", base=base)
    assert reasons(results) == {"t_min": "rule", "thin": "inherited"}
    assert [each.rule for each in causes(*results)] == ["t_min"]


def test_the_cause_of_going_outside_scope(pair):
    results = pair("rules:\n  gamma: {replaces: true, ~cite, cases: [{if: t > 5, formula: 2}]}")
    assert reasons(results) == {"gamma": "rule"}
    assert causes(*results)[0].values == [("", 2, "outside scope", "")]


def test_a_change_in_the_items_of_a_list(pair):
    base = """
    inputs:
      load: {title: Load, symbol: w}
    lists:
      cases: {title: Cases, item: case, items: [one]}
    rules:
      bending: {~cite, verify: "w * position(cases) <= 10"}
    """
    results = pair("lists:\n  cases: {replaces: true, items: [one, two]}", base=base)
    assert [(each.rule, each.values) for each in causes(*results)] == [("cases", [("", "one", "one; two", "")])]


def test_unrelated_editions_line_up_by_input_name_and_title_whatever_the_unit(workshop):
    text = """
    inputs:
      span: {{title: Span, symbol: {0}, unit: {1}}}
      grade: {{title: Grade, {2}}}
    rules:
      {3}: {{title: Limit, clause: "1", basis: published, unit: {1}, cases: [{{if: grade == "{4}", value: {5}}}]}}
      short: {{~cite, verify: {0} <= {3}}}
    """
    first = workshop.load(text.format("L", "m", "choices: [a], aliases: {x: a}", "L_max", "a", "4 m"), "one")
    second = workshop.load(text.format("l", "mm", "choices: [x]", "l_lim", "x", "5000 mm"), "two")
    found = differences(*(code.check("c", {"span": "2 m", "grade": "x"}) for code in (first, second)))
    assert [(each.rule, each.reason) for each in found] == [("l_lim", "rule"), ("short", "inherited")]
    assert found[0].values == [("", 4000, 5000, "mm")]
