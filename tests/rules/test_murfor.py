"""The Murfor overlay: the manual's worked examples as designs, and what it must keep from the code beneath it."""

import pytest
import yaml

from masonrules import check_file, load_code

PRINTED = {
    "panel": {
        "t_ef": "161.7",
        "z[outer]": "68.4",
        "z[inner]": "110.7",
        "M_d[outer]": "0.83",
        "M_d[inner]": "1.34",
        "M_R": "1.385",
        "M": "1.18",
    },
    "beam": {"M": "0.76", "z": "346", "M_d": "3.76", "M_max": "10.54"},
    "deep-beam": {"M": "4.23", "z": "625", "A_s_req": "15.6", "A_s_min": "48.0", "v": "0.11"},
}


@pytest.mark.parametrize("design", PRINTED)
def test_the_worked_examples_pass_with_the_figures_of_the_manual(examples, design):
    (result,) = check_file(examples / f"murfor-{design}.yaml")
    assert result.verdict == "pass"
    for step, printed in PRINTED[design].items():
        assert f"{result[step].value:.{len(printed.partition('.')[2])}f}" == printed, step


@pytest.mark.parametrize("design", ["partition", "retaining-wall", "site-work"])
def test_the_other_designs_pass_and_use_all_their_inputs(examples, design):
    for result in check_file(examples / f"murfor-{design}.yaml"):
        assert (result.verdict, result.warnings) == ("pass", []), result.name


def test_each_check_keeps_the_scopes_of_the_code_beneath():
    base, overlay = load_code("bs5628-1992"), load_code("murfor-2005")
    for check in base.checks:
        assert set(base.program(check).check["uses"]) <= set(overlay.program(check).check["uses"]), check


def test_a_panel_with_an_opening_goes_to_yield_lines_with_its_murfor(examples):
    inputs = yaml.safe_load((examples / "murfor-panel.yaml").read_text(encoding="utf-8"))["inputs"]
    for leaf, strength in zip(inputs["leaves"], ("0.4 N/mm2", "0.22 N/mm2"), strict=True):
        leaf["flexural_strength_parallel"] = strength
    window = {"width": "3.3 m", "height": "2 m", "left": "0.6 m", "sill": "0.5 m", "spans": "horizontally"}
    result = load_code("murfor-2005").check("panel", inputs | {"openings": [window]})
    verified = [step.id for step in result.verifications]
    assert "yield_lines" in verified
    assert "bending" not in verified
    assert result["M_y_h[inner]"].value == pytest.approx(1.5 * 0.4 * 140**2 / 6 / 3.5 / 1000)


@pytest.mark.parametrize(("thickness", "product"), [("100 mm", "RND/Z-50"), ("215 mm", "RND/Z-150")])
def test_a_wind_that_only_the_makers_table_allows_fails(thickness, product):
    inputs = {
        **{"length": "3 m", "height": "2.4 m", "thickness": thickness, "wind_pressure": "0.1 kN/m2"},
        **{"top_edge": "free", "bottom_edge": "simple", "left_edge": "simple", "right_edge": "simple"},
        **{"unit_type": "concrete-block", "unit_strength": "3.5 N/mm2", "unit_height": "215 mm", "mortar": "iii"},
        **{"product": product, "steel_spacing": "225 mm", "exposure": "dry"},
    }
    code = load_code("murfor-2005")
    printed = code.check("panel", inputs)["W_tab"].value
    result = code.check("panel", inputs | {"wind_pressure": f"{printed} kN/m2"})
    assert result.verdict == "fail"
    assert 1.7 < result.utilisation < 2.4
    assert any("The maker's table allows" in warning for warning in result.warnings)
