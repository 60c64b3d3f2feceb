"""TMS 402 bearings, anchors, shear walls and beams against a second calculation, on random designs.

Set SECOND_CALCULATION_DESIGNS for a longer run.
"""

from operator import ge
from random import Random

import pytest

from masonrules import load_code
from tests.rules.second_calculation.standards import tms402_member_designs, tms402_members
from tests.rules.second_calculation.test_standards import DESIGNS

YEARS, METHODS = [2008, 2011, 2016, 2022], ["allowable-stress", "strength"]
CLOSE = 1e-3


def ratios(result):
    """The greatest of each verification, and the names of those that only pass or fail, which count as 0 or 2."""
    found, unrated = {}, set()
    for step in result.to_dict()["steps"]:
        if step["kind"] == "verification":
            name, value = step["id"].split("[")[0], step["value"]
            if isinstance(value, bool):
                unrated.add(name)
                value = 0 if value else 2
            found[name] = max(float("inf") if value is None else value, found.get(name, 0))
    return found, unrated


def is_only_bounded(name, design):
    """Whether the rules take a safe bound, where the second calculation is exact."""
    in_a_row = "anchor_spacing" in design and name in ("tension", "shear", "interaction")
    along = design.get("shear_direction") in ("any", "along") and name != "tension"
    deep_uplift = name == "uplift_bending" and design.get("clear_span", 1000) < 2 * design["depth"]
    return deep_uplift or (in_a_row and (along or "far_end_distance" in design))


def differences(code, year, check, design):
    result = code.check(check, tms402_member_designs.with_units(design))
    assert not result.outside_scope, design
    expected = getattr(tms402_members, check.replace("-", "_"))(year, design)
    found, unrated = ratios(result)
    if max(expected.values()) > 1 + CLOSE and result.verdict != "fail":
        yield "verdict", result.verdict, expected
    if found.get("axial_load", 0) > 1:  # the rules go no further with such a combination
        expected = {"axial_load": expected["axial_load"]}
    at_top = expected.pop("flexure at the top", 0)
    flexure = max(found.get(name, 0) for name in ("bending", "bending_stress", "bending_at_top"))
    if min(at_top, 1) > flexure + CLOSE:
        yield "flexure at the top", flexure, at_top
    for name, ratio in expected.items():
        by_rules = found.get(name, 0)
        if name in unrated:
            agrees = (by_rules > 1) == (ratio > 1 + 1e-9)
        else:
            agrees = by_rules == pytest.approx(ratio, CLOSE, 1e-6) or (
                by_rules > ratio and is_only_bounded(name, design)
            )
        if not agrees:
            yield name, by_rules, ratio


@pytest.mark.parametrize("year", YEARS)
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("check", ["bearing", "anchor", "shear-wall", "beam"])
def test_the_rules_agree_with_a_second_calculation(year, method, check):
    code = load_code(f"tms402-{year}")
    for seed in range(max(DESIGNS // 4, 1)):
        design = getattr(tms402_member_designs, check.replace("-", "_"))(Random(f"{year} {method} {seed}"), method)
        assert not list(differences(code, year, check, design)), design


@pytest.mark.parametrize("year", YEARS)
@pytest.mark.parametrize("method", METHODS)
def test_the_table_holds_every_combination_that_can_govern(year, method):
    code, kinds = load_code(f"tms402-{year}"), ("D", "L", "Lr", "S", "W", "E")
    loads = ("dead", "imposed", "roof_live", "snow", "wind", "uplift", "seismic")
    design = {"design_method": method, "short_period_acceleration": 0.5}
    design |= {f"{kind}_point_load": "1 kip" for kind in loads}
    result = code.check("bearing", code.program("bearing").check["starter"] | design)
    names = [step.id[len("factor_D") :] for step in result.steps if step.id.startswith("factor_D[")]
    held = {tuple(round(result[f"factor_{kind}{name}"].value, 6) for kind in kinds) for name in names}
    printed = {tuple(round(factor, 6) for factor in row) for row in tms402_members.combinations(year, design)}
    assert held <= printed
    # A row may be left out if it is dead load alone, or if another has the same loads, each with at least its factor.
    # Earthquake raises the factor on dead load too.
    for row in printed - held:
        alike = (other for other in held if (other[0] == row[0] or row[5]) and [*map(bool, other)] == [*map(bool, row)])
        assert not any(row[1:]) or any(all(map(ge, other, row)) for other in alike), row
