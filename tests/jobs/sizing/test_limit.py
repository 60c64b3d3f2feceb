import random
import sys
from types import SimpleNamespace

import pytest

from masonrules import InputError
from masonrules.jobs.sizing.trials import Trial, Trials
from masonrules.solvers import SOLVERS, Parameter, Solution, Solver

LOAD = "inputs: {thickness: 7.777 mm}\ndesign: {greatest: load%s}"
GAP = 'gap: {title: Gap, clause: "3", basis: published, verify: w < 2 kN or w > 3 kN}'


def ranges(sizing):
    return [(each.low, each.high) for each in sizing.answer.stretches if each.verdict == "pass"]


@pytest.mark.parametrize(
    ("more", "answer"),
    [("", "7.77 kN"), (", step: 0.5 kN", "7.5 kN"), (", step: 1 N", "7777 N"), (", to: 9000 N", "7770 N")],
)
def test_the_greatest_is_rounded_down(size, more, answer):
    assert size(LOAD % more).values == {"load": answer}


def test_the_least_is_rounded_up(size):
    sizing = size("inputs: {load: 7.771 kN}\ndesign: {least: thickness}")
    assert sizing.values == {"thickness": "7.78 mm"}
    assert sizing.answer.explanation.startswith("At 7.77 mm it fails in Strength")


def test_a_limit_that_falls_on_a_step_is_kept(size):
    assert size("inputs: {thickness: 0.3 mm}\ndesign: {greatest: load, step: 0.1 kN}").values == {"load": "0.3 kN"}


def test_a_whole_number_and_the_end_of_its_range(size):
    text = "inputs: {load: 5 kN, thickness: 2 mm}\ndesign: {%s: grade}"
    assert size(text % "least").values == {"grade": "3"}
    greatest = size(text % "greatest")
    assert (greatest.values, greatest.answer.open_ended) == ({"grade": "9"}, False)


def test_the_end_of_the_search_is_not_called_a_limit(size):
    sizing = size(LOAD % ", to: 5 kN")
    assert sizing.answer.open_ended and "no limit was found" in sizing.summary


def test_separate_ranges_are_found_and_reported(size):
    sizing = size(LOAD % ", step: 0.1 kN", GAP)
    assert ranges(sizing) == [("0.0 kN", "1.9 kN"), ("3.1 kN", "7.7 kN")]
    assert sizing.values == {"load": "7.7 kN"}
    assert "2 separate ranges" in sizing.warnings[0] and "At 3.0 kN it fails in Gap" in sizing.warnings[1]


def test_a_narrow_range_between_two_different_failures_is_found_by_a_coarse_scan(size):
    sizing = size(LOAD % ", step: 1 N", "enough: {~cite, verify: 7.775 kN <= w}", max_checks=40)
    assert ranges(sizing) == [("7775 N", "7777 N")]
    assert not sizing.answer.exhaustive


def test_scope_ends_the_range(size):
    sizing = size(LOAD % "", "light: {~cite, valid_if: w <= 5 kN, message: Too heavy.}")
    assert sizing.values == {"load": "5.00 kN"} and "outside scope: Too heavy." in sizing.answer.explanation


def test_a_missing_input_ends_the_range_and_is_said(size):
    sizing = size(LOAD % "", "heavy: {~cite, when: w > 5 kN, verify: extra <= 1}")
    assert sizing.values == {"load": "5.00 kN"} and "true limit may lie further" in sizing.warnings[0]


def test_why_no_value_passes(size):
    sizing = size(LOAD % "", 'slender: {title: Slenderness, clause: "4", basis: published, verify: 10 mm <= t}')
    assert not sizing.found and sizing.answer.cause == "Slenderness (Doc base, 4)"


def test_an_input_that_is_not_used_has_no_limit(size):
    with pytest.raises(InputError, match="does not use 'extra'"):
        size(
            "inputs: {load: 1 kN, thickness: 2 mm}\ndesign: {greatest: extra}",
            "thick: {~cite, when: t > 9 mm, verify: extra <= 1}",
        )


def test_the_full_check_overrules_the_scan(size, monkeypatch):
    true = Trials.many
    monkeypatch.setattr(Trials, "many", lambda *arguments: [Trial("pass", 0.5) for _ in true(*arguments)])
    assert size(LOAD % "").values == {"load": "7.77 kN"}
    assert size("inputs: {load: 2.5 kN}").values == {"thickness": "3 mm"}


def test_limits_agree_with_arithmetic(size):
    chance = random.Random(6)
    for _ in range(20):
        newtons, step = chance.randrange(1_000, 90_000), chance.choice([1, 7, 25, 300])
        text = f"inputs: {{thickness: {newtons / 1000} mm}}\ndesign: {{greatest: load, step: {step} N}}"
        assert size(text, max_checks=chance.choice([40, 400])).values == {"load": f"{newtons // step * step} N"}


SOLVED = """
found: {~cite, call: {function: doubled, arguments: {size: t}}}
by_solver: {~cite, verify: w <= found.size * 0.25 kN/mm}
"""


@pytest.fixture
def solves(monkeypatch):
    """The different arguments that a stand-in for a slow solver was given."""
    seen = set()
    module = SimpleNamespace(solve=lambda given: seen.add(given["size"]) or Solution({"size": 2 * given["size"]}))
    monkeypatch.setitem(sys.modules, "doubled", module)
    monkeypatch.setitem(SOLVERS, "doubled", Solver("doubled", {"size": Parameter("mm")}, {"size": "mm"}))
    return seen


def test_a_solver_runs_few_times(size, solves):
    assert size("inputs: {load: 2 kN, thickness: 1 mm}\ndesign: {least: thickness}", SOLVED).values == {
        "thickness": "4.00 mm"
    }
    assert len(solves) < 30


def test_an_input_that_the_solver_does_not_take_needs_one_solve(size, solves):
    assert size(LOAD % "", SOLVED, max_solves=1).values == {"load": "3.88 kN"}


def test_options_stop_at_the_first_pass_where_they_need_a_solver(size, solves):
    sizing = size("inputs: {load: 1 kN}\ndesign: {choose: {thickness: options}}", SOLVED)
    assert (sizing.values, sizing.answer.checks, sizing.answer.exhaustive) == ({"thickness": "2 mm"}, 2, False)


def test_too_many_solves_are_refused_before_the_first(size, solves):
    with pytest.raises(InputError, match="must run a solver"):
        size("inputs: {load: 2 kN}\ndesign: {least: thickness}", SOLVED, max_solves=10)
    assert not solves
