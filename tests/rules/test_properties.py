"""Seeded properties of the shipped rules, on designs made by varying the examples in the rule files."""

import math
import random
import re
import shutil
from functools import cache

import pytest

from masonrules import InputError, load_code
from masonrules.edition.library import SHIPPED, Library
from masonrules.jobs.code import open_code
from masonrules.language.parser import parse
from masonrules.language.quantities import split_quantity
from masonrules.language.second_opinion import constant
from masonrules.language.units import parse_unit
from masonrules.workbench.rule_examples import examples_of
from tests.sweep import CODES, only_when_whole

pytestmark = only_when_whole

DESIGNS_PER_CHECK = 4
NUMBER = re.compile(r"-?[\d.]+ \S+")
# Each unit in terms of another, from the definitions of the inch and the pound-force.
LBF = 4.4482216152605
OTHER_UNITS = {
    "mm": ("in", 1 / 25.4),
    "m": ("ft", 1 / 0.3048),
    "in": ("mm", 25.4),
    "ft": ("cm", 30.48),
    "mm2": ("in2", 1 / 645.16),
    "kN": ("kip", 1 / LBF),
    "kip": ("N", 1000 * LBF),
    "kN/m": ("plf", 304.8 / LBF),
    "plf": ("kN/m", LBF / 304.8),
    "kNm": ("ft-kip", 1 / (LBF * 0.3048)),
    "ft-kip": ("kNm", LBF * 0.3048),
    "kN/m2": ("psf", 92.90304 / LBF),
    "N/mm2": ("psi", 645.16 / LBF),
    "psi": ("MPa", LBF / 645.16),
    "kN/m3": ("pcf", 28.316846592 / LBF),
}
WIND = ("wind_pressure", "design_wind_pressure")
LOADS = ("dead_load", "imposed_load", "design_load")


def changed(inputs, change):
    """The inputs with `change(name, number, unit)` applied to each quantity."""

    def one(name, value):
        if isinstance(value, list):
            return [changed(item, change) for item in value]
        if isinstance(value, str) and NUMBER.fullmatch(value):
            return "{!r} {}".format(*change(name, *split_quantity(value)))
        return value

    return {name: one(name, value) for name, value in inputs.items()}


def attempt(code, check, inputs):
    try:
        return code.check(check, inputs)
    except InputError:
        return None


@cache
def designs(code_id):
    """(check, inputs, result) of whole designs. Those with openings take too long to solve."""
    code, rng, found = load_code(code_id), random.Random(code_id), []
    examples = [each for layer in code.chain for each in examples_of(load_code(layer), Library())]
    for check in code.checks:
        seeds = [each.inputs for each in examples if each.check == check]
        rng.shuffle(seeds)
        wanted = len(found) + DESIGNS_PER_CHECK
        for seed in [code.program(check).check["starter"], *seeds[:150]]:
            if len(found) == wanted or {"openings", "supports", "analysis"} & set(seed):
                continue
            inputs = changed(seed, lambda _, x, unit: (x * rng.uniform(0.9, 1.1) if rng.random() < 0.4 else x, unit))
            result = attempt(code, check, inputs)
            if result and result.verdict != "outside-scope":
                found.append((check, inputs, result))
    assert found
    return found


def close_to(value):
    return pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value


def assert_same(result, other):
    assert other.verdict == result.verdict
    if any(step.id.startswith("q_lines") for step in result.steps):
        # The yield-line search stops at a gain of 0.05 %, and the last bit of an input can move where it stops.
        assert other.utilisation == pytest.approx(result.utilisation, rel=2e-3)
        assert {step.id for step in other.steps} == {step.id for step in result.steps}
        return
    assert other.utilisation == close_to(result.utilisation)
    assert {step.id: step.value for step in other.steps} == {step.id: close_to(step.value) for step in result.steps}


@pytest.mark.parametrize("code_id", CODES)
def test_the_printed_numbers_give_the_reported_value(code_id):
    compared = 0
    for _, _, result in designs(code_id):
        for step in result.to_dict()["steps"]:
            if step["kind"] != "value" or "substituted" not in step or not isinstance(step["value"], float):
                continue
            if "root" in step:  # its numbers are an equation, which the engine confirms by the residual
                continue
            printed = constant(parse(step["substituted"]))
            if "holds_in" in step:
                printed *= parse_unit(step["holds_in"]["result"]).factor
            reported = step["capped"]["from"] if "capped" in step else step["value"]
            assert printed / parse_unit(step["unit"]).factor == pytest.approx(reported, rel=1e-3, abs=1e-9), step
            compared += 1
    assert compared


@pytest.mark.parametrize("code_id", CODES)
def test_the_result_is_the_same_in_other_units(code_id):
    def convert(_, number, unit):
        other, factor = OTHER_UNITS.get(unit, (unit, 1))
        return number * factor, other

    code = load_code(code_id)
    for check, inputs, result in designs(code_id):
        assert_same(result, code.check(check, changed(inputs, convert)))


@pytest.mark.parametrize("code_id", ["murfor-2005", "ec6-uk-2013", "tms402-2022"])
def test_the_result_is_the_same_with_the_rules_in_another_order(code_id, tmp_path):
    rng = random.Random(1)

    def shuffled(section):
        entries = re.split(r"(?m)^(?=  \w)", section[1])
        return "rules:\n" + "".join(entries if "&" in section[1] else rng.sample(entries, len(entries)))

    for name in load_code(code_id).edition["files"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        text = (SHIPPED / name).read_text(encoding="utf-8")
        (tmp_path / name).write_text(re.sub(r"(?m)^rules:\n((?:(?: .*)?\n)+)", shuffled, text), encoding="utf-8")
    shutil.copytree(SHIPPED / "codes", tmp_path / "codes")
    draft, reordered = open_code(code_id, Library(draft=tmp_path)), 0
    for check, inputs, result in designs(code_id):
        other = draft.check(check, inputs)
        assert_same(result, other)
        assert other.governing == result.governing
        reordered += [step.id for step in other.steps] != [step.id for step in result.steps]
    assert reordered


def without_steel(result):
    return any(step.id == "unreinforced_bending" for step in result.steps)


@pytest.mark.parametrize(
    ("checks", "loads"), [(("panel", "bond-beam-wall"), WIND), (("beam", "deep-beam"), LOADS)], ids=["wind", "load"]
)
def test_more_load_never_lowers_the_utilisation(checks, loads):
    rises = 0
    for code in map(load_code, CODES):
        for check, inputs, result in designs(code.id):
            before, last = result.utilisation, result
            if any(name.startswith(("uplift", "wind_load", "wind_point", "seismic")) for name in inputs):
                continue  # dead load holds such a beam down
            for factor in (1.05, 1.3, 2, 5) if check in checks else ():
                more = changed(inputs, lambda name, x, unit, by=factor: (x * by if name in loads else x, unit))
                after = attempt(code, check, more)
                if after is None or after.verdict == "outside-scope":
                    continue  # it asks for more, such as stirrups, or leaves the method: neither is a pass
                # Where method 1 stops passing, a panel may go on to pass without its steel, at that method's ratio.
                changes_method = before <= 1 and without_steel(after) and not without_steel(last)
                assert changes_method or after.utilisation >= before * (1 - 1e-9), (code.id, check, more)
                rises += before < after.utilisation < math.inf
                before, last = after.utilisation, after
    assert rises > 50
