import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from masonrules import check_file, load_code
from masonrules.sheet.chart import histogram, line_chart
from masonrules.sheet.pens import text_width
from masonrules.sheet.sketch import pictures, sketches

RULES = """
lists:
  parts: {title: Parts, item: part, min_items: 1}
inputs:
  width: {title: Width, symbol: b_w, unit: mm, per: parts}
  extra: {title: Extra, unit: mm}
  edge: {title: Edge, choices: [free, fixed, partly-fixed], default: free}
rules:
  v: {~cite, verify: b_w <= 500 mm}
shapes:
"""
BOX = {"view": "v", "shape": "rectangle", "style": "masonry", "x": 0, "y": 0, "width": 4000, "height": 1600}


def shape(rest, at="x1: 0, y1: 0, x2: width, y2: 0", name="line"):
    return f"  {name}: {{view: plan, shape: line, {rest}, at: {{{at}}}}}\n"


def strokes(svg, colour):
    paths = [each.get("d") for each in ElementTree.fromstring(svg).iter() if colour in each.attrib.values()]
    return [[tuple(map(float, point)) for point in re.findall(r"[ML]([-\d.]+) ([-\d.]+)", d)] for d in paths if d]


def test_a_shape_is_fed_by_input_names_items_and_choices(workshop):
    code = workshop.load(RULES + shape('style: "{edge}", label: "{parts}: width = {width}", when: given(width)'))
    parts = [{"name": "left", "width": "0.2 m"}, {"name": "right", "width": "300 mm"}]
    found = code.check("c", {"parts": parts, "edge": "fixed"}).shapes()
    assert [(each["style"], each["label"], each["x2"]) for each in found] == [
        ("fixed", "left: b_w = 200 mm", 200),
        ("fixed", "right: b_w = 300 mm", 300),
    ]


def test_a_label_gives_a_choice_in_words(workshop):
    code = workshop.load(RULES + shape('style: "{edge}", label: "{edge}"'))
    [found] = code.check("c", {"width": "200 mm", "edge": "partly-fixed"}).shapes()
    assert (found["style"], found["label"]) == ("partly-fixed", "partly fixed")


def test_a_sketch_asks_for_nothing_and_changes_nothing(workshop):
    plain = workshop.load(RULES.removesuffix("shapes:\n")).check("c", {"width": "200 mm"}).to_dict()
    shapes = [
        shape("style: steel", "x1: 0, y1: 0, x2: extra, y2: 0", "needs_more"),
        shape("style: steel", "x1: 0, y1: 0, x2: b_w / 0, y2: 0", "has_no_value"),
        shape('style: "{edge}"'),
    ]
    result = workshop.load(RULES + "".join(shapes)).check("c", {"width": "200 mm"})
    assert [each["style"] for each in result.shapes()] == ["free"]
    assert len(sketches(result)) == 1
    assert result.to_dict() == plain


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        (shape("style: steel", "x1: 0, y1: 0, x2: b_w"), "The line needs y2"),
        (shape("style: steel", "x1: 0, y1: 0, x2: b_w, y2: 0, evry_x: b_w"), "Did you mean 'every_x'?"),
        (shape("style: steel", "x1: 0, y1: 0, x2: b_w, y2: 0, every_x: b_w"), "needs `until`"),
        (shape("style: steel", "x1: 0, y1: 0, x2: width^2, y2: 0"), "Unit mismatch"),
        (shape("style: steal"), "steel"),
        (shape('style: "{edje}"'), "Unknown name 'edje'"),
    ],
)
def test_mistakes_in_a_shape_are_found_when_the_code_loads(workshop, written, cause):
    assert cause in workshop.mistakes(RULES + written)


def test_a_view_has_one_scale_with_y_upwards_and_repeats_up_to_the_limit():
    steel = {"view": "v", "shape": "line", "style": "steel", "x1": 0, "y1": 400, "x2": 4000, "y2": 400}
    (picture,) = pictures([BOX, steel | {"every_y": 400, "until": 1200}])
    (left, bottom), _, (right, top), *_ = strokes(picture.svg, "#f1e3d3")[0]
    assert (right - left) / (bottom - top) == pytest.approx(2.5, rel=1e-3)
    levels = [(bottom - line[0][1]) / (bottom - top) for line in strokes(picture.svg, "#b3261e")]
    assert [level for level in levels if level > 0] == pytest.approx([0.25, 0.5, 0.75], rel=1e-3)


def test_what_cannot_be_drawn_is_left_out_and_repeats_are_bounded():
    assert pictures([BOX | {"width": 0}, BOX | {"height": -1}, BOX | {"x": float("inf")}]) == []
    (picture,) = pictures([BOX | {"every_x": 1e-6, "until": 1e9}])
    assert len(picture.svg) < 50_000


def test_a_line_chart_breaks_at_a_gap_and_keeps_its_labels_as_text():
    svg = line_chart({"<b>": [(0, 0), (1, 2), (2, None), (3, 4), (4, 4)]}, "x", "y")
    line = next(each.get("d") for each in ElementTree.fromstring(svg).iter() if each.get("stroke") == "#0b5cad")
    assert line.count("M") == 2
    assert "&lt;b&gt;" in svg
    assert line_chart({"none": [(0, None)]}, "x", "y") == ""


def test_a_histogram_counts_every_finite_value():
    counts = re.findall(r"<title>(\S+ to \S+): (\d+)", histogram([0, 0.31, 0.32, 2, float("nan")], "u", mark=1))
    assert counts == [("0 to 0.1", "1"), ("0.3 to 0.4", "2"), ("1.9 to 2", "1")]


def lettering(svg):
    """The left end, the right end and the level of each level text."""
    found = {}
    for each in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text"):
        if "rotate" not in each.get("transform"):
            said, (x, y) = "".join(each.itertext()), map(float, re.findall(r"[-\d.]+", each.get("transform")))
            found[said] = (x - text_width(said) / 2, x + text_width(said) / 2, y)
    return found


@pytest.mark.parametrize("gap", [0, 75, 150])
def test_the_thicknesses_of_two_leaves_stand_level_and_apart(gap):
    line = {"view": "v", "shape": "line", "style": "dimension", "y1": 0, "y2": 0}
    outer = line | {"x1": 0, "x2": 102.5, "label": "102.5 mm"}
    inner = line | {"x1": 102.5 + gap, "x2": 202.5 + gap, "label": "100 mm"}
    (picture,) = pictures([BOX | {"width": 202.5 + gap, "height": 850}, outer, inner])
    first, second = (lettering(picture.svg)[each["label"]] for each in (outer, inner))
    assert first[1] < second[0] and first[2] == second[2]


def test_a_label_is_never_broken_between_a_number_and_its_unit():
    (picture,) = pictures([BOX | {"width": 500, "height": 1000, "label": "floor, bearing 100 mm"}])
    assert list(lettering(picture.svg)) == ["floor, bearing", "100 mm"]


@pytest.mark.parametrize("example", ["panel-with-openings.yaml", "ceram-wall-with-window.yaml"])
def test_each_opening_is_dimensioned_from_the_left_edge(example):
    shapes = check_file(Path(__file__).parents[2] / "docs" / "examples" / example)[0].shapes()
    offsets = {each["x"] for each in shapes if each["style"] == "opening"}
    assert offsets and offsets <= {each["x2"] for each in shapes if each["style"] == "dimension" and each["x1"] == 0}


@pytest.mark.parametrize(("end_distance", "left"), [("1000 mm", 650), ("50 mm", 0), ("3750 mm", 3100)])
def test_a_spreader_is_drawn_under_its_bearing_and_within_the_wall(end_distance, left):
    code = load_code("ec6-uk-2013")
    plain = code.program("bearing").check["starter"] | {"length": "4 m", "bearing_length": "200 mm"}
    spread = plain | {"end_distance": end_distance, "spreader_length": "900 mm", "spreader_depth": "215 mm"}
    without, drawn = (
        [each for each in code.check("bearing", inputs).shapes() if "spreader" in each.get("label", "")]
        for inputs in (plain, spread)
    )
    assert without == []
    assert [(each["x"], each["width"], each["height"]) for each in drawn if each["view"] == "Elevation"] == [
        (left, 900, 215)
    ]
