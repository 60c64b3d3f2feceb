"""The wind, lintel and wind post checks of Eurocode 6, where they meet other checks and tools."""

import json
import random

import pytest

from masonrules import check_file, load_code


def test_design_picks_a_post_from_the_engineers_list(run, examples):
    done = run("design", examples / "size-wind-post.yaml", "--format", "json")
    post = json.loads(done.stdout)["elements"][1]
    assert [option["verdict"] for option in post["options"]] == ["fail", "pass", "pass"]
    assert post["inputs"]["section_modulus"] == "31.9 cm3"


def test_the_load_on_a_post_goes_with_the_square_of_the_wind_speed(examples, tmp_path):
    design = examples / "size-wind-post.yaml"
    faster = tmp_path / "faster.yaml"
    faster.write_text(design.read_text(encoding="utf-8").replace("22 m/s", "33 m/s"), encoding="utf-8")
    before, after = (check_file(path)[1] for path in (design, faster))
    assert (before.verdict, after.verdict) == ("pass", "fail")
    assert after["M_Ed"].value == pytest.approx(1.5**2 * before["M_Ed"].value)


def test_a_lintel_written_for_bs_5628_has_the_same_loads_in_eurocode_6():
    codes, draw = [load_code("bs5628-2005"), load_code("ec6-uk-2013")], random.Random(1)
    for _ in range(20):
        floor = {"level": f"{draw.randint(10, 2400)} mm", "dead_load": "2 kN/m", "imposed_load": "3 kN/m"}
        point = {"level": f"{draw.randint(10, 1200)} mm", "offset": f"{draw.randint(10, 1500)} mm"}
        point |= {"dead_point_load": "4 kN", "imposed_point_load": "2 kN"}
        inputs = codes[0].program("lintel-load").check["starter"] | {"floors": [floor], "point_loads": [point]}
        inputs |= {"clear_span": f"{draw.randint(900, 3600)} mm", "end_distance": f"{draw.randint(400, 1200)} mm"}
        british, european = (code.check("lintel-load", inputs) for code in codes)
        for step in ("W", "W_M", "W_V"):
            assert european[step].value == pytest.approx(british[step].value)
