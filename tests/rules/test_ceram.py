"""The bond beam method against the walls that Corbett and Edgell tested."""

from itertools import product

import pytest
import yaml

from masonrules import load_code

# Table 2, in kN/m²: first crack and failure.
CONTROL_WALL = (1.6, 1.78)
BOND_BEAM_WALLS = [(5.0, 5.0), (5.8, 6.0), (6.0, 6.5), (4.2, 4.88), (3.02, 3.48), (4.5, 5.5), (4.75, 6.5)]


@pytest.fixture(scope="module")
def check_tested_wall(examples):
    inputs = yaml.safe_load((examples / "ceram-bond-beam-wall.yaml").read_text(encoding="utf-8"))["inputs"]
    code = load_code("ceram-2009")
    return lambda **changes: code.check("bond-beam-wall", inputs | changes)


@pytest.mark.parametrize(("sides", "ends"), list(product(["simple", "fixed"], repeat=2)))
@pytest.mark.parametrize("length", ["8.1 m", "11.7 m"])
def test_code_strengths_predict_less_than_every_tested_wall_carried(check_tested_wall, length, sides, ends):
    result = check_tested_wall(length=length, left_edge=sides, right_edge=sides, top_edge=ends, bottom_edge=ends)
    # The cracking pressure is the predicted failure of the wall with no bond beams.
    assert 0 < result["q_crack"].value < min(CONTROL_WALL)
    for first_crack, failure in BOND_BEAM_WALLS:
        assert result["q_crack"].value < first_crack
        assert result["q_ult"].value < failure


def test_the_top_sub_panel_of_the_tested_wall_is_the_weakest_and_spans_vertically(check_tested_wall):
    result = check_tested_wall()
    assert result.verdict == "pass"
    assert (result["weakest"].value, result["weakest_place"].value) == (3, "at the top")
    assert result["spanning[3]"].value == "vertical"
    resistance = (0.22 / 2.5 + 0.9 * 14e-6 * 1425 / 2) * 140**2 / 6
    assert result["W_k_sub"].value == pytest.approx(8 * resistance / (1.2 * 1425**2) * 1000)


def test_the_wall_passes_up_to_the_wind_that_it_is_said_to_take(check_tested_wall):
    for measured in ({}, {"flexural_strength_perpendicular": "1.5 N/mm2"}):
        greatest = check_tested_wall(**measured)["W_k_max"].value
        assert check_tested_wall(**measured, wind_pressure=f"{greatest * 0.999:.5f} kN/m2").verdict == "pass"
        beyond = check_tested_wall(**measured, wind_pressure=f"{greatest * 1.001:.5f} kN/m2")
        assert beyond.verdict == "fail"
        assert beyond.governing == ("sub_panel_bending[3]" if measured else "whole_wall")


@pytest.mark.parametrize("beams", [1, 2, 3, 6])
def test_any_number_of_bond_beams_divides_the_wall(check_tested_wall, beams):
    levels = [{"level": f"{5100 * n // (beams + 1)} mm"} for n in range(1, beams + 1)]
    result = check_tested_wall(bond_beams=levels, height="5.2 m")
    assert sum(result[f"h_s[{n}]"].value for n in range(1, beams + 2)) == pytest.approx(5200 - beams * 3 * 225)


def test_a_window_weakens_the_whole_wall_and_the_calculation_shows_it(run, examples):
    done = run("check", examples / "ceram-wall-with-window.yaml", "--full")
    assert done.exit_code == 0, done.output
    assert "opening_width = (1800 mm)" in " ".join(done.output.split())
    inputs = yaml.safe_load((examples / "ceram-wall-with-window.yaml").read_text(encoding="utf-8"))["inputs"]
    result = load_code("ceram-2009").check("bond-beam-wall", inputs)
    assert result["q_crack"].value < result["q_solid"].value
