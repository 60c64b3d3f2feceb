"""The designs in docs/examples against the figures of their sources, and against slips of the unit."""

import pytest
import yaml

from masonrules import InputError, check_file, load_code

# Each figure is in its step's own unit, and holds to one in its last digit, as sources round their working.
FIGURES = {
    "murfor-panel": (
        "pass",
        {"t_ef": "161.7", "z[outer]": "68.4", "z[inner]": "110.7", "M_d[outer]": "0.83", "M_d[inner]": "1.34"}
        | {"M_R": "1.385", "M": "1.18"},
    ),
    "murfor-beam": ("pass", {"M": "0.76", "z": "346", "M_d": "3.76", "M_max": "10.54"}),
    "murfor-deep-beam": ("pass", {"M": "4.23", "z": "625", "A_s_req": "15.6", "A_s_min": "48.0", "v": "0.11"}),
    "bre-deep-beam": ("pass", {"w_b": "14.5", "w_h": "28.4", "w_v": "10.9"}),
    "us-block-beam": ("pass", {"k": "0.324", "j": "0.892", "M_m": "31.2", "M_s": "23.5", "A_s_bal": "1.26"}),
    "us-brick-beam": ("pass", {"M": "34.9", "k": "0.247", "f_m": "471"}),
    "ec6-panel": (
        None,  # the utilisation is too near 1 for the source to settle the verdict
        {"f_xk1": "0.19", "f_xk2": "0.45", "mu": "0.42", "alpha_2": "0.0862", "M_Ed2": "1.00", "M_Ed1": "0.42"},
    ),
    "ec6-wall": (
        "fail",
        {"f_k": "5.94", "Phi_i[design loads, top]": "0.900", "Phi_m[design loads]": "0.605"}
        | {"vertical_middle[design loads]": "0.79", "Phi_m_min[design loads]": "0.360"}
        | {"N_Rd_min[design loads]": "151.07", "minimum_eccentricity[design loads]": "1.32"},
    ),
    "tms402-lintel": ("pass", {"a": "2.96", "M_n": "73.14", "M_r": "65.83", "M_cr": "12.8"}),
}


@pytest.mark.parametrize("name", FIGURES)
def test_each_design_gives_the_figures_of_its_source(examples, name):
    verdict, figures = FIGURES[name]
    (result,) = check_file(examples / f"{name}.yaml")
    assert verdict in (None, result.verdict)
    assert {step: result[step].value for step in figures} == {
        step: pytest.approx(float(text), abs=10 ** -len(text.partition(".")[2])) for step, text in figures.items()
    }


def test_the_joint_spacing_of_martens_example(examples):
    (result,) = check_file(examples / "martens-joints.yaml")
    assert result.verdict == "pass" and 20.5 < result["L_allow"].value < 22.5


def test_the_tested_bond_beam_wall_is_weakest_in_its_tallest_sub_panel(examples):
    (result,) = check_file(examples / "ceram-bond-beam-wall.yaml")
    assert (result["L[1, whole wall]"].value, result["h[1, whole wall]"].value) == (8100, 5100)
    assert result["weakest"].value == 3 and result["h_s[3]"].value == 5100 - 3675
    assert result["W_k_max"].value == min(result["W_k_sub"].value, result["W_k_wall"].value)


@pytest.mark.parametrize(
    ("name", "key", "slip"),
    [
        ("ec6-panel", "height", "4.15 mm"),
        ("ec6-panel", "length", "4150 m"),
        ("ec6-panel", "unit_height", "215 m"),
        ("ec6-wall", "effective_height", "2.1 mm"),
        ("murfor-panel", "steel_spacing", "0.45 mm"),
        ("murfor-panel", "water_absorption", "0.13 %"),
        ("murfor-deep-beam", "clear_span", "1.1 mm"),
        ("martens-joints", "joint_spacing", "21 mm"),
    ],
)
def test_a_slip_of_the_unit_is_refused(examples, name, key, slip):
    design = yaml.safe_load((examples / f"{name}.yaml").read_text(encoding="utf-8"))
    with pytest.raises(InputError, match=f"{key}: '{slip}' is too"):
        load_code(design["code"]).check(design["check"], design["inputs"] | {key: slip})


def test_an_input_of_another_code_is_not_only_taken_for_a_misspelling(examples):
    with pytest.raises(InputError, match=r"'normalised_strength'\. Did you mean .* under `by_code`"):
        check_file(examples / "ec6-wall.yaml", code="bs5628-2005")
