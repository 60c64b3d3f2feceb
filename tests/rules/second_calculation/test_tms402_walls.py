"""TMS 402 walls and columns against the plain calculation in standards/.

Set SECOND_CALCULATION_DESIGNS for a longer run.
"""

import os
import re
from functools import cache
from itertools import pairwise
from random import Random

import pytest

from masonrules import check_file, load_code
from masonrules.sheet.formats import render_sheet
from tests.rules.second_calculation.standards import tms402_wall_designs as designs
from tests.rules.second_calculation.standards import tms402_walls as plain

DESIGNS = int(os.environ.get("SECOND_CALCULATION_DESIGNS", 20))
YEARS = (2008, 2011, 2016, 2022)
UNITS = {
    "in": "height width depth spacing eccentricity",
    "lb": "point_load axial_load",
    "plf": "load",
    "psf": "pressure",
    "psi": "strength",
    "pcf": "density",
    "lb-in": "moment",
}


@cache
def edition(year):
    return load_code(f"tms402-{year}")


def with_units(given):
    def unit(name):
        if name == "cracking_with_axial_load":
            return ""
        return next((f" {unit}" for unit, ends in UNITS.items() if name.endswith(tuple(ends.split()))), "")

    return {name: f"{value}{unit(name)}" if unit(name) else value for name, value in given.items()}


def run(year, check, given):
    masonry = {"unit_type": "concrete-block"} | (
        {"mortar": "S", "mortar_cement": "cement-lime"} if check == "wall" else {}
    )
    return edition(year).check(check, with_units(given) | masonry)


def ratios(result):
    found = {}
    for step in result.verifications:
        found[step.rule.name] = max(step.utilisation or 0, found.get(step.rule.name, 0))
    return found


@pytest.mark.parametrize("check", ["wall", "column"])
def test_the_ratios_agree(check):
    for seed in range(DESIGNS):
        design = getattr(designs, f"a_{check}")(Random(seed))
        given = getattr(designs, f"{check}_inputs")(design)
        result, expected = edition(design["year"]).check(check, given), getattr(plain, check)(design)
        assert expected.pop("in scope", True) == (result.verdict != "outside-scope"), (seed, given)
        limits = {name: expected.pop(name) for name in list(expected) if isinstance(expected[name], bool)}
        failed = {step.rule.name for step in result.verifications if not step.passed}
        assert {name: name not in failed for name in limits} == limits, (seed, given)
        if max(expected.values()) > 3 or expected.get("axial_strength", 0) > 1:
            assert result.verdict != "pass", (seed, given)
        else:
            found = {name: ratios(result).get(name, 0) for name in expected}
            assert found == pytest.approx(expected, rel=2e-3, abs=1e-4), (seed, given)


@pytest.mark.parametrize("year", (2008, 2011, 2022))
def test_a_wall_meets_every_set_of_loads_with_each_absent(year):
    design = designs.a_wall(Random(0)) | {"year": year, "strength": True, "bar": 5, "grouting": "full", "s_ds": 1.0}
    design |= {"D": 110, "L": 370, "Lr": 230, "S": 290, "U": 610, "L_above": 1700, "e": 2, "wind": 0.1, "parapet": 0}
    result = edition(year).check("wall", designs.wall_inputs(design | {"parapet_wind": 0}))
    values = {step.id: step.value for step in result.steps}
    names = [name.removeprefix("P_f") for name in values if name.startswith("P_f[")]
    tried = {tuple(round(values[rule + name]) for rule in ("P_f", "P_top")) for name in names}
    required = {
        (round(top), round(top + above))
        for strength in (True, False)
        for _, top, above, _, _ in plain.actions(design, strength, 0, 12)
    }
    assert tried <= required
    for part in ("floor", "above"):
        absent = design | {"parapet_wind": 0, "L_above" if part == "floor" else "L": 0}
        for step in edition(year).check("wall", designs.wall_inputs(absent)).steps:
            if step.rule.name in ("P_top", "w") and not (part == "floor" and "L with uplift" in step.id):
                assert values[re.sub(r"\bL\b", f"L({part})", step.id)] == pytest.approx(step.value), step.id


SLENDER = {
    "design_method": "strength",
    "block_size": 8,
    "grouting": "full",
    "compressive_strength": 2000,
    "bar_size": 4,
    "steel_spacing": 48,
    "steel_strength": 60000,
    "height": 228,
}


def closed_form(p, m0):
    inertia, cracked_at, steel = 7.625**3, 163 * 2 * 7.625**2, 0.05 + p / 60000
    c = steel * 60000 / (0.64 * 2000 * 12)
    return plain.p_delta(m0, p, 228, 1.8e6, inertia, 29 / 1.8 * steel * (3.8125 - c) ** 2 + 4 * c**3, cracked_at)


@pytest.mark.parametrize("year", YEARS)
@pytest.mark.parametrize(
    ("p", "m0", "state"),
    [
        (0, 20000, "cracked"),
        (3000, 9000, "uncracked"),
        (3000, 21000, "cracked"),
        (9000, 19500, "cracked"),
        (9000, 0, "uncracked"),
    ],
)
def test_p_delta_by_solve_is_the_closed_form(year, p, m0, state):
    result = run(year, "wall", SLENDER | {"design_axial_load": p, "design_moment": m0})
    moment, deflection = (result[f"{name}[factored forces given]"] for name in ("M_u", "delta"))
    assert (moment.value, deflection.value) == pytest.approx(closed_form(p, m0), rel=1e-8, abs=1e-8)
    assert (moment.value > result["M_cr[factored forces given]"].value) == (state == "cracked")


@pytest.mark.parametrize("year", (2008, 2022))
def test_an_unstable_wall_never_passes(year):
    unstable = 0
    for p in (12000, 18000, 26000, 36000):
        for m0 in (17000, 18500, 30000):
            result = run(
                year, "wall", SLENDER | {"design_axial_load": p, "design_moment": m0, "service_moment": 0.6 * m0}
            )
            if closed_form(p, m0) is None:
                unstable += 1
                assert result.verdict == "fail" and not result["stability[factored forces given]"].passed
    assert unstable >= 6


@pytest.mark.parametrize("year", (2008, 2022))
@pytest.mark.parametrize("method", ["strength", "allowable-stress"])
@pytest.mark.parametrize("check", ["wall", "column"])
def test_the_diagram_is_the_limit_of_the_verifications_and_has_every_combination(year, method, check):
    code = edition(year)
    starter = code.program(check).check["starter"] | {"design_method": method}
    result = code.check(check, starter)
    series = [each for each in result.shapes() if "axes" in each]
    tested = {
        step.id.partition("[")[2].split(",")[0].rstrip("]")
        for step in result.verifications
        if step.id.startswith("shear")
    }
    assert sorted(each["label"] for each in series if each["shape"] == "markers") == sorted(tested)

    label = next(each["label"] for each in series if each["shape"] == "curve")
    curve = [(each["x"], each["y"]) for each in series if each["label"] == label]
    rising = [first for first, second in pairwise(curve) if first[1] < second[1] and first[0] > 0]
    unloaded = {name: value for name, value in starter.items() if not name.endswith(("_load", "_pressure"))}
    for moment, load in rising[3:9:2]:
        found = ratios(code.check(check, unloaded | {"height": "1 ft" if check == "wall" else starter["height"]} | {
            "design_axial_load": f"{load} N", "design_moment": f"{moment} Nmm"}))  # fmt: skip
        assert max(found.get(name, 0) for name in ("bending", "masonry_stress", "steel_stress")) == pytest.approx(
            1, abs=2e-3
        )


@pytest.mark.parametrize("method", ["strength", "allowable-stress"])
def test_capacities_without_a_load_are_no_pass_and_are_met_exactly(method):
    wall = SLENDER | {"design_method": method, "grouting": "partial", "bar_size": 7, "steel_spacing": 24}
    result = run(2022, "wall", wall)
    assert result.verdict == "outside-scope" and "No load is given" in result.outside_scope[0]
    found = ratios(run(2022, "wall", wall | {"design_moment": result["moment_capacity"].value}))
    assert max(found.get(name, 0) for name in ("bending", "masonry_stress", "steel_stress")) == pytest.approx(1)


def test_a_sheet_takes_four_pages_at_most(examples):
    code = edition(2022)
    starters = [code.check(check, code.program(check).check["starter"]) for check in ("wall", "column")]
    loads = {
        "parapet_height": "3 ft",
        "parapet_wind_pressure": "60 psf",
        "snow_load": "500 plf",
        "uplift_load": "600 plf",
    }
    starters[0] = edition(2016).check("wall", code.program("wall").check["starter"] | loads)
    for result in (*check_file(examples / "tms402-wall.yaml"), *starters):
        assert len(re.findall(rb"/Type ?/Page\b", render_sheet([result], "pdf", paper="letter"))) <= 4
