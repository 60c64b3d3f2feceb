"""TMS 402 bearings, anchors, shear walls and lifted beams against plain calculations, on random designs.

Set SECOND_CALCULATION_DESIGNS for a longer run.
"""

from random import Random

import pytest

from masonrules import load_code
from masonrules.language.units import parse_unit
from tests.rules.second_calculation.standards import tms402_member_designs, tms402_members
from tests.rules.second_calculation.test_standards import DESIGNS, utilisations

PLAIN_UNITS = {parse_unit(unit).dimension: unit for unit in ("in", "in2", "lb", "lb/in", "psi", "lb-in")}


def with_units(code, check, design):
    fields = code.program(check).top_fields
    units = {name: PLAIN_UNITS.get(parse_unit(field.get("unit", "")).dimension, "") for name, field in fields.items()}
    return {name: f"{value} {units[name]}".strip() for name, value in design.items() if name in units}


def in_plain_units(step):
    unit = parse_unit(step.unit or "")
    return step.value * unit.factor / parse_unit(PLAIN_UNITS.get(unit.dimension, "")).factor


@pytest.mark.parametrize("year", [2008, 2011, 2016, 2022])
@pytest.mark.parametrize("check", ["bearing", "anchor", "shear-wall", "beam"])
def test_the_rules_agree_with_a_plain_calculation(year, check):
    code, random, name = load_code(f"tms402-{year}"), Random(year), check.replace("-", "_")
    for _ in range(max(DESIGNS // 3, 1)):
        design = getattr(tms402_member_designs, name)(random)
        values, ratios = getattr(tms402_members, name)(year, design)
        result = code.check(check, with_units(code, check, design))
        assert not result.outside_scope, design
        steps, found = {step.id.split("[")[0]: step for step in result.steps}, utilisations(result)
        assert {key: in_plain_units(steps[key]) for key in values} == pytest.approx(values, 2e-4, 1e-3), design
        assert {key: found.get(key) for key in ratios} == pytest.approx(ratios, 2e-4), design
        if max(ratios.values(), default=0) > 1.001 or ("M_up" in values and "M_r_up" not in values):
            assert result.verdict == "fail", design


@pytest.mark.parametrize("year", [2008, 2011, 2016, 2022])
@pytest.mark.parametrize("method", ["allowable-stress", "strength"])
def test_the_table_holds_every_combination_that_can_govern(year, method):
    code, kinds = load_code(f"tms402-{year}"), ("D", "L", "Lr", "S", "W", "U", "E")
    loads = {f"{kind}_point_load": "1 kip" for kind in tms402_member_designs.KINDS}
    design = {"design_method": method, "short_period_acceleration": 0.5, **loads}
    result = code.check("bearing", code.program("bearing").check["starter"] | design)
    names = [step.id[len("factor_D") :] for step in result.steps if step.id.startswith("factor_D[")]
    held = {tuple(round(result[f"factor_{kind}{name}"].value, 6) for kind in kinds) for name in names}
    rows = tms402_members.combinations(year, method != "strength", kinds, 0.5)
    printed = {tuple(round(row.get(kind, 0), 6) for kind in kinds) for row in rows}
    assert held <= printed
    # One load at three quarters is less than the same load in full.
    assert all(sum(map(bool, row)) == 2 for row in printed - held)
    assert len(printed - held) <= (4 + 1 if method != "strength" else 0)
