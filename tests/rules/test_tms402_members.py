"""TMS 402 shear walls, bearings, anchors and beams as an engineer meets them."""

import json
import re

import pytest

from masonrules import check_file, load_code

MORE_LOADS = {
    "shear-wall": {"seismic_force": "15 kip", "steel_spacing": "16 in"},
    "bearing": {f"{kind}_point_load": "2 kip" for kind in ("imposed", "wind", "uplift", "seismic")},
    "anchor": {
        f"{kind}_{way}": "90 lb" for kind in ("imposed", "roof_live", "snow", "seismic") for way in ("tension", "shear")
    },
}


def started(check, year=2022, **changes):
    code = load_code(f"tms402-{year}")
    inputs = code.program(check).check["starter"] | changes
    return code, {name: value for name, value in inputs.items() if value is not None}


@pytest.mark.parametrize("check", MORE_LOADS)
def test_a_sheet_with_wind_and_earthquake_takes_at_most_four_pages(run, tmp_path, check):
    code, inputs = started(check, short_period_acceleration=0.5, **MORE_LOADS[check])
    design, sheet = tmp_path / "design.json", tmp_path / "sheet.pdf"
    design.write_text(json.dumps({"format": 1, "code": code.id, "check": check, "inputs": inputs}), encoding="utf-8")
    assert run("check", design, "-o", sheet).exit_code == 0
    assert 1 <= len(re.findall(rb"/Type\s*/Page\b", sheet.read_bytes())) <= 4


def test_a_sheet_works_the_neutral_axis_before_it_says_as_above(examples):
    text = str(check_file(examples / "tms402-shear-wall.yaml")[0])
    assert "Depth of the neutral axis" in text
    assert "Tension in the bars" in text


def test_design_picks_the_bars_of_a_shear_wall(run, examples):
    path = examples / "tms402-shear-wall.yaml"
    assert check_file(path)[0].verdict == "pass"
    done = run(
        "design", path, "--choose", "steel_spacing=48 in,40 in", "--choose", "bar_size=4,5,6", "--format", "json"
    )
    assert done.exit_code == 0, done.output
    # Six No. 5 bars give 76 kip of shear friction, against 90 kip.
    assert json.loads(done.stdout)["elements"][0]["values"] == {"steel_spacing": "48 in", "bar_size": "6"}


@pytest.mark.parametrize("method", ["allowable-stress", "strength"])
@pytest.mark.parametrize("year", [2008, 2022])
def test_a_beam_takes_the_capacity_that_it_reports_and_no_more(year, method):
    unloaded = {"design_method": method, "dead_load": None, "imposed_load": None, "masonry_density": None}
    code, inputs = started("beam", year, supports_unreinforced_masonry=False, **unloaded)
    result = code.check("beam", inputs)
    assert (result.verdict, result.utilisation) == ("outside-scope", None)
    loads = [f"{share * result['w_cap'].value} plf" for share in (0.995, 1.005)]
    assert [code.check("beam", inputs | {"design_load": load}).verdict for load in loads] == ["pass", "fail"]


@pytest.mark.parametrize("method", ["allowable-stress", "strength"])
@pytest.mark.parametrize("year", [2008, 2022])
def test_a_beam_passes_with_the_stirrup_spacing_that_it_reports_and_no_wider(year, method):
    shear = "20 kip" if method == "strength" else "13 kip"
    forces = {"design_method": method, "design_moment": "15 ft-kip", "design_shear": shear, "clear_span": None}
    code, inputs = started("beam", year, dead_load=None, imposed_load=None, moment_shear_ratio=1, **forces)
    result = code.check("beam", inputs)
    assert result.verdict == "fail"
    inputs |= {"link_area": f"{result['A_v_try'].value} in2", "link_strength": "60 ksi"}
    spacings = [f"{share * result['s_req'].value} in" for share in (0.995, 1.005)]
    assert [code.check("beam", inputs | {"link_spacing": each}).verdict for each in spacings] == ["pass", "fail"]
