"""BS 5628, Eurocode 6 and TMS 402 against the plain calculations in standards/, on random designs.

Set SECOND_CALCULATION_DESIGNS for a longer run.
"""

import os
from random import Random

import pytest

from masonrules import InputError, load_code
from masonrules.workbench.schema import check_schema
from tests.rules.second_calculation.standards import bs5628, designs, ec6, tms402
from tests.rules.second_calculation.standards.common import AtLeast, Outside

DESIGNS = int(os.environ.get("SECOND_CALCULATION_DESIGNS", 8))
MEMBERS = ["panel", "wall", "bearing", "shear-wall", "beam", "deep-beam", "movement-joints"]
CHECKS = [
    *((f"bs5628-{year}", check) for year in (1992, 2005) for check in [*MEMBERS, "lintel-load"]),
    *(
        (f"ec6-{edition}", check)
        for edition in ("2005", "2012", "uk-2007", "uk-2013", "nl-2018", "de-2019", "pl-2014")
        for check in MEMBERS
        if (edition[:2], check) not in (("nl", "movement-joints"), ("pl", "movement-joints"))  # no spacing is held
    ),
    ("ec6-de-2019", "wall-simplified"),
    *((f"tms402-{year}", "beam") for year in (2008, 2011, 2016, 2022)),
]
# The verifications that each utilisation stands for, where the names differ. The greatest of them is compared.
VERIFICATIONS = {
    "area": "panel_area",
    "bar size": "largest_bar",
    "bearing": "bearing bearing_stress",
    "bearing length": "least_bearing",
    "below": "wall_below",
    "bending": "bending bending_parallel bending_perpendicular lateral_load arch yield_lines",
    "bracing": "lateral_bracing",
    "corner": "first_joint",
    "ends": "vertical_ends",
    "height": "panel_height free_standing_height",
    "least": "minimum_eccentricity",
    "least load": "least_load_above",
    "link spacing": "spacing_of_links",
    "load": "vertical_load bending shear",
    "local": "local_stress concentrated_load",
    "masonry": "masonry_stress",
    "middle": "vertical_middle",
    "most steel": "maximum_steel",
    "restraint": "lateral_restraint",
    "shear": "shear shear_stress",
    "side": "panel_dimensions",
    "steel": "tension_steel steel_stress",
    "toe": "overturning toe_crushing",
    "width": "width_of_joints",
}


def utilisations(result):
    """The greatest of each verification, also of those that only pass or fail."""
    found = {}
    for key, outcome in result.trace.outcomes.items():
        name, value = result.trace.id_of(key).split("[")[0], outcome.utilisation
        if value is None:
            value = outcome.demand / outcome.resistance if outcome.resistance else 0
        found[name] = max(value, found.get(name, 0))
    return found


def by_the_rules(code, check, inputs):
    """The result, or None where the rules ask for a value or give no answer."""
    try:
        result = code.check(check, inputs)
    except InputError as error:
        assert all(problem.message.startswith("Missing input") for problem in error.problems if problem.input), error
        return None
    return None if result.verdict == "outside-scope" else result


@pytest.mark.parametrize(("code_id", "check"), CHECKS)
def test_the_rules_agree_with_a_second_calculation(code_id, check):
    family, edition = code_id.split("-", 1)
    edition = edition if family == "ec6" else int(edition)
    calculate = getattr({"bs5628": bs5628, "ec6": ec6, "tms402": tms402}[family], check.replace("-", "_"))
    code, random, compared, differences = load_code(code_id), Random(f"{code_id} {check}"), 0, []
    known = check_schema(code, check)["$defs"]["shared_inputs"]["properties"]
    for _ in range(DESIGNS):
        design = getattr(designs, family)(random, check, edition)
        inputs = designs.with_units(design, designs.US if family == "tms402" else designs.METRIC)
        result = by_the_rules(code, check, {name: value for name, value in inputs.items() if name in known})
        try:
            expected = calculate(design, edition)
        except Outside:
            if result and result.verdict == "pass":
                differences.append(("passes outside scope", design))
            continue
        if result is None:
            if max(expected.values()) <= 1:
                differences.append(("no answer", design))
            continue
        compared += 1
        found = utilisations(result)
        for name, value in expected.items():
            # A panel's coefficient comes from yield lines here, and from a table of three decimals in the rules.
            tolerance = 0.08 if (check, name) == ("panel", "bending") else 0.002
            theirs = max(found.get(each, 0) for each in VERIFICATIONS.get(name, name.replace(" ", "_")).split())
            if isinstance(value, AtLeast) and value < theirs:
                theirs = max(value, theirs / value.SPREAD)
            if min(theirs, value) < 50 and theirs != pytest.approx(value, rel=tolerance):
                differences.append((f"{name}: {theirs} by the rules, {value} here", design))
            elif value > 1 + tolerance and result.verdict == "pass":
                differences.append((f"{name} fails here", design))
    assert not differences
    assert compared >= DESIGNS / 12
