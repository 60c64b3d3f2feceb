"""`external-wall` and `column` against `wall` and `panel`, which have their own examples, in every Eurocode edition."""

import re

import pytest

from masonrules import check_file, list_codes, load_code
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.formats import render_sheet
from tests.sheet.checker import checked
from tests.sheet.omissions import left_off

EDITIONS = [code for code in list_codes() if code.startswith("ec6")]
SUPPLIED = {
    "unit_type": "calcium-silicate-block",
    "unit_strength": "12 N/mm2",
    "compressive_strength": "5 N/mm2",
    "material_factor": 2.2,
    "modulus_ratio": 800,
    "creep_coefficient": 1.5,
    "creep_slenderness_limit": 15,
    "leaf_stiffness_factor": 1,
    "consequence_class": "CC2",
    "imposed_category": "domestic",
    "masonry_density": "18 kN/m3",
    "height": "2.6 m",
}
FLEXURE = {
    "flexural_strength_parallel": "0.25 N/mm2",
    "flexural_strength_perpendicular": "0.6 N/mm2",
    "initial_shear_strength": "0.15 N/mm2",
    "shear_strength_limit": "0.8 N/mm2",
    "wind_pressure": "0.6 kN/m2",
    "left_edge": "simple",
    "right_edge": "fixed",
}
FLOOR = {"construction": "precast", "span": "4 m", "dead_area_load": "4 kN/m2", "imposed_area_load": "2 kN/m2"}
SAME_FLOOR = {"floor_dead_load": "8 kN/m", "floor_imposed_load": "4 kN/m"}


def worst(result):
    """Of each verification, whether it passes and its greatest utilisation."""
    assert result.verdict != "outside-scope", result.outside_scope
    found = {}
    for step in result.verifications:
        passed, ratio = found.get(step.title, (True, 0))
        found[step.title] = passed and step.passed, max(ratio, round(step.utilisation or 0, 9))
    return found


def pages(result):
    return len(re.findall(rb"/Type ?/Page\b", render_sheet([result], "pdf")))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(("length", "thickness"), [("4 m", "140 mm"), ("600 mm", "100 mm")])
def test_with_no_wind_it_is_a_wall(edition, length, thickness):
    code = load_code(edition)
    shared = SUPPLIED | {"length": length, "thickness": thickness, "dead_load": "20 kN/m", "imposed_load": "5 kN/m"}
    wall = code.check("wall", shared | SAME_FLOOR | {"floor_bearing": "90 mm"})
    found = worst(code.check("external-wall", shared | {"floors": [FLOOR | {"bearing": "90 mm"}]}))
    assert found == {title: each for title, each in worst(wall).items() if "floor alone" not in title}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("length", ["4 m", "1.5 m"])
def test_with_no_load_it_is_a_panel(edition, length):
    code = load_code(edition)
    shared = SUPPLIED | FLEXURE | {"length": length, "leaves": [{"thickness": "100 mm"}, {"thickness": "140 mm"}]}
    panel = code.check("panel", shared | {"top_edge": "simple", "bottom_edge": "simple"})
    assert worst(code.check("external-wall", shared)) == worst(panel)


def test_with_an_opening_and_no_load_it_is_a_panel():
    code = load_code("ec6-uk-2013")
    window = {"left": "1.4 m", "sill": "0.7 m", "width": "1.2 m", "height": "1.2 m", "spans": "both"}
    shared = SUPPLIED | FLEXURE | {"length": "4 m", "thickness": "140 mm", "openings": [window]}
    panel = code.check("panel", shared | {"top_edge": "simple", "bottom_edge": "simple"})
    assert worst(code.check("external-wall", shared)) == worst(panel)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_column_loaded_off_one_axis_is_a_wall(edition):
    code = load_code(edition)
    shared = SUPPLIED | {"length": "500 mm", "thickness": "140 mm", "load_eccentricity": "15 mm"}
    loads = {"dead_point_load": "20 kN", "imposed_point_load": "10 kN", "load_eccentricity_along": "0 mm"}
    wall = code.check("wall", shared | {"dead_load": "40 kN/m", "imposed_load": "20 kN/m"})
    assert worst(code.check("column", shared | loads)) == worst(wall)


def test_a_heavy_wall_takes_wind_as_a_wall_does_and_a_light_one_passes_in_flexure():
    code = load_code("ec6-uk-2013")

    def both(dead_load, **more):
        leaves = [
            {"thickness": "102.5 mm", "dead_load": "0 kN/m"},
            {"thickness": "100 mm", "dead_load": dead_load, "load_eccentricity": "5 mm"},
        ]
        shared = SUPPLIED | {"length": "4 m", "leaves": leaves, "imposed_load": "0 kN/m", "wind_pressure": "0.6 kN/m2"}
        return code.check("wall", shared), code.check("external-wall", FLEXURE | shared | more)

    wall, external = both("45 kN/m", wind_method="eccentricity")
    assert worst(wall) == worst(external)
    wall, external = both("3 kN/m")
    assert (wall.verdict, external.verdict) == ("fail", "pass")
    assert any("external-wall" in warning for warning in wall.warnings)


def test_the_dutch_factor_on_ties_holds_with_the_wind_as_an_eccentricity():
    leaves = [{"thickness": "100 mm"}, {"thickness": "200 mm", "dead_load": "60 kN/m", "load_eccentricity": "0 mm"}]
    ties = {"ties_per_square_metre": 4, "tie_strength": "1 kN", "material_factor_ties": 2}
    inputs = (
        SUPPLIED | ties | {"length": "4 m", "leaves": leaves, "wind_pressure": "1 kN/m2", "wind_method": "eccentricity"}
    )
    code = load_code("ec6-nl-2018")
    result = code.check("external-wall", inputs | {"inner_leaf_support": "other"})
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(2 * 1.5 / (4 * 0.5)))
    assert any("inner_leaf_support" in warning for warning in code.check("external-wall", inputs).warnings)


def test_a_two_storey_cavity_wall_passes_on_seven_pages(examples):
    (result,) = check_file(examples / "ec6-external-wall.yaml")
    assert result.verdict == "pass"
    assert pages(result) <= 7


def test_the_sheet_of_a_failing_wall_under_slabs_is_whole():
    slab = FLOOR | {"construction": "slab", "slab_thickness": "150 mm", "slab_modulus": "30 GPa", "bearing": "140 mm"}
    floors = [slab | {"storey": storey, "imposed_area_load": "0 kPa"} for storey in (1, 2)]
    storeys = [{}, {"floor_depth": "150 mm", "height": "2.3 m"}]
    inputs = {"length": "6 m", "thickness": "140 mm", "storeys": storeys, "floors": floors, "wind_pressure": "2.5 kPa"}
    result = load_code("ec6-uk-2013").check("external-wall", SUPPLIED | FLEXURE | inputs)
    element = lay_out(result, drawn=False)
    assert result.verdict == "fail"
    assert (checked(result, element).faults, list(left_off(result, element))) == ([], [])


def test_an_inner_wall_takes_four_pages_and_a_column_three():
    code = load_code("ec6-uk-2013")
    floors = [FLOOR | {"storey": 1, "bearing": "70 mm", "face": face} for face in ("inner", "outer")]
    inputs = {"length": "5 m", "thickness": "140 mm", "storeys": [{}, {"floor_depth": "200 mm"}], "floors": floors}
    assert pages(code.check("external-wall", SUPPLIED | inputs)) <= 4
    assert pages(code.check("column", code.program("column").check["starter"])) <= 3
