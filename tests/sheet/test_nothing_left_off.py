"""No failure, breach of scope, warning or assumption is left off, by whatever route it arose."""

from pathlib import Path

import pytest

from masonrules import check_file
from masonrules.sheet.calculation.layout import lay_out
from tests.sheet.checker import checked
from tests.sheet.omissions import left_off
from tests.sweep import sampled

FAULTS = sorted((Path(__file__).parents[1] / "rules" / "faults").glob("*/*.yaml"))
RULES = """
inputs:
  t: {title: Thickness, unit: mm, plausible: [20 mm, 2 m]}
  N: {title: Load, unit: kN/m, default: 50 kN/m}
  c: {title: Cover, unit: mm}
rules:
  f: {~cite, unit: N/mm2, replaceable: strength, value: 2 N/mm2, at_most: 3 N/mm2, plausible: [0.1 N/mm2, 50 N/mm2]}
  thick: {~cite, valid_if: t >= 50 mm, message: It is too thin.}
  cover: {~cite, verify: c >= 15 mm, if_missing: warn}
  v: {~cite, verify: N <= f * t}
"""


def assert_whole(result):
    whole, short = (lay_out(result, short, drawn=False) for short in (False, True))
    assert [*left_off(result, whole), *left_off(result, short), *checked(result, whole).faults] == []


@pytest.mark.parametrize("design", sampled(FAULTS, 5), ids=lambda path: path.stem)
def test_a_design_that_once_misled(design):
    assert_whole(*check_file(design))


@pytest.mark.parametrize(
    ("inputs", "verdict", "shown"),
    [
        ({"t": "40 mm"}, "outside-scope", ["It is too thin.", "t = 40 mm < 50 mm"]),
        ({"t": "40 mm", "N": "500 kN/m"}, "outside-scope", ["It is too thin.", "6.25 FAIL"]),
        ({"t": "100 m"}, "outside-scope", ["t = 100000 mm"]),
        ({"t": "100 mm", "strength": "2 kN/m2"}, "outside-scope", ["supplied", "0.002 N/mm²"]),
        ({"t": "100 mm", "strength": "9 N/mm2"}, "pass", ["Warnings", "9 N/mm², but at most 3 N/mm²"]),
        ({"t": "100 mm"}, "pass", ["could not be checked. Give “c”", "Assumptions", "N = 50 kN/m"]),
    ],
)
def test_each_kind_of_notice(workshop, inputs, verdict, shown):
    result = workshop.load(RULES).check("c", inputs)
    assert result.verdict == verdict
    assert [each for each in shown if each not in str(result)] == []
    assert_whole(result)


def test_a_limit_that_cannot_do_without_an_input_names_it(workshop):
    result = workshop.load(RULES.replace("if_missing: warn", "if_missing: outside-scope")).check("c", {"t": "100 mm"})
    assert (result.verdict, "could not be checked" in str(result)) == ("outside-scope", True)
    assert_whole(result)


def test_an_omission_is_noticed(workshop):
    result = workshop.load(RULES).check("c", {"t": "100 mm", "strength": "9 N/mm2"})
    element = lay_out(result)
    element.opening = [section for section in element.opening if section.title != "Warnings"]
    assert [*left_off(result, element)] == list(result.warnings) != []
