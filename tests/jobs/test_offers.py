"""The name in a link means the value that the source used, and never another of the same name."""

import pytest

from masonrules import check_file
from masonrules.edition.library import Library
from masonrules.jobs.design_file import parse_design
from masonrules.jobs.offers import offered
from masonrules.jobs.sizing.sized import size_design
from masonrules.sheet.calculation.facts import Facts
from masonrules.sheet.calculation.prose import Prose
from masonrules.sheet.notation import Box

RULES = """
lists:
  storeys: {title: Storeys, item: storey, min_items: 1}
  openings: {title: Openings, item: opening, min_items: 0}
inputs:
  height: {symbol: h, title: Height, unit: m, per: storeys}
  opening_height: {symbol: h_o, field: height, title: Height of the opening, unit: m, per: openings}
  opening_width: {symbol: b_o, field: width, title: Width of the opening, unit: m, per: openings, default: 1 m}
  reach: {symbol: r, title: Reach, unit: m, per: storeys, default: 1 m}
rules:
  twice: {~cite, unit: m, formula: 2 * r}
  near: {~cite, when: h > 5 m, verify: twice <= 100 m}
  narrow: {~cite, verify: b_o <= 100 m}
  low: {~cite, verify: h <= 10 m}
  small: {~cite, verify: h_o <= 10 m}
"""
TWO = "storeys: [{height: 4 m}, {height: 3 m}]"


@pytest.fixture
def check(workshop):
    workshop.add(RULES)

    def both(source, take):
        taker = f'{{inputs: {{height: {{from: A, take: "{take}"}}}}}}'
        text = f"format: 1\ncode: base\ncheck: c\nelements: [{{name: A, inputs: {{{source}}}}}, {taker}]"
        return check_file(workshop.write("d.yaml", text), library=[workshop.folder])

    return both


@pytest.mark.parametrize(
    ("source", "take", "metres"),
    [
        ("height: 4 m, openings: [{height: 1 m}]", "height", 4),
        ("height: 4 m, openings: [{height: 1 m}]", "openings.1.height", 1),
        ("height: 4 m, openings: [{name: door, height: 2 m}]", "height[door]", 2),
        ("storeys: [{name: ground, height: 4 m}], openings: [{name: door, height: 2 m}]", "height", 4),
        ("height: 2 m, storeys: [{name: ground, height: 4 m}]", "height", 4),
        ("height: 2 m, storeys: [{}, {}]", "height", 2),
        ("height: 2 m, storeys: [{height: 4 m}, {}]", "storeys.2.height", 2),
    ],
)
def test_an_input_is_taken_as_the_source_used_it(check, source, take, metres):
    assert check(source, take)[1].utilisation == pytest.approx(metres / 10)


@pytest.mark.parametrize(
    ("source", "take"),
    [
        ("height: 2 m, storeys: [{height: 4 m}, {}]", "height"),
        (f"{TWO}, openings: [{{height: 1 m}}]", "height"),
        (f"{TWO}, openings: [{{name: door, height: 1 m}}]", "height"),
        (f"{TWO}, openings: [{{height: 1 m}}, {{height: 1 m}}]", "height[1]"),
    ],
)
def test_a_name_with_several_values_gives_none(check, source, take):
    [reason] = check(source, take)[1].outside_scope
    assert "more than one" in reason and "storeys.1.height" in reason


@pytest.mark.parametrize(
    "source",
    [
        "storeys: [{height: 6 m, reach: 1 m}, {height: 3 m, reach: 9 m}]",
        "reach: 9 m, storeys: [{height: 6 m, reach: 1 m}, {height: 3 m}]",
        "storeys: [{height: 3 m, reach: 1 m}, {height: 3 m}], reach: 9 m",
    ],
)
def test_a_value_that_the_source_had_no_use_for_is_still_meant(check, source):
    [reason] = check(source, "reach")[1].outside_scope
    assert "more than one" in reason and "`storeys.1.reach`" in reason


@pytest.mark.parametrize(
    ("source", "take", "path"),
    [
        ("height: 4 m, openings: [{height: 1 m, width: 2 m}]", "width", "openings.1.width"),
        ("storeys: [{name: top floor, height: 6 m, reach: 1 m}, {height: 3 m}]", "reach", "storeys.top floor.reach"),
        ("reach: 1 m, storeys: [{name: top floor, height: 6 m}, {height: 3 m}]", "twice", "twice[top floor]"),
    ],
)
def test_a_bare_name_for_one_items_value_is_warned_of_with_a_path_to_type(check, source, take, path):
    vague, exact = check(source, take)[1], check(source, path)[1]
    [warning] = vague.warnings
    assert f"take `{path}`" in warning
    assert Box("code", path) in Prose(Facts(vague)).message(warning)
    assert (exact.utilisation, exact.warnings) == (vague.utilisation, [])


def test_the_page_can_name_both_heights(check):
    offers = offered(check("height: 4 m, openings: [{height: 1 m}]", "height")[0])
    assert (offers["h"].id, offers["h_o"].id) == ("height", "openings.1.height")


@pytest.mark.parametrize("goal", ["choose: {height: [11 m, 10 m]}", "greatest: height, step: 1 m, to: 20 m"])
def test_sizing_the_height_leaves_that_of_the_openings(workshop, goal):
    workshop.add(RULES)
    inputs = f"{TWO}, openings: [{{height: 1 m}}, {{height: 2 m}}]"
    text = f"format: 1\ncode: base\ncheck: c\ninputs: {{{inputs}}}\ndesign: {{{goal}}}"
    [sizing] = size_design(parse_design(text, "d.yaml"), Library([workshop.folder]))
    assert sizing.values == {"height": "10 m"}
    assert [opening["height"] for opening in sizing.inputs["openings"]] == ["1 m", "2 m"]
    assert not any("openings" in warning for warning in sizing.warnings)
