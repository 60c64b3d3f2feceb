from itertools import combinations
from xml.etree import ElementTree

import pytest

from masonrules.sheet.formats import render_sheet
from masonrules.sheet.sketch import pictures
from tests.sheet.test_sketch import strokes

RULES = """
lists:
  stations: {title: Points, item: station, count: 5}
  loads: {title: Loads, item: load, min_items: 1}
inputs:
  moment: {title: Moment, symbol: M, unit: kNm, per: loads}
  force: {title: Force, symbol: N_Ed, unit: kN, per: loads}
rules:
  N_i: {title: Force at a station, helper: true, unit: kN, formula: (position(stations) - 1) * 25 kN}
  M_i: {title: Moment at a station, helper: true, unit: kNm, formula: N_i * (1 - N_i / 100 kN) * 0.4 m}
  v: {~cite, verify: M <= N_Ed * (1 - N_Ed / 100 kN) * 0.4 m}
plots:
  interaction:
    title: Interaction diagram
    x: {title: Moment, unit: kNm}
    y: {title: Axial load, unit: kN}
    series:
      strength: {draw: curve, label: Strength, x: M_i, y: N_i}
      actions: {draw: markers, label: "{loads}", x: M, y: N_Ed}
"""
LOADS = {"loads": [{"name": "<b>a</b>", "moment": "5 kNm", "force": "50 kN"}, {"moment": "2 kNm", "force": "75 kN"}]}


def drawn(result):
    (picture,) = pictures(result.shapes())
    return picture.svg, ElementTree.fromstring(picture.svg)


def test_a_curve_and_its_markers_share_the_axes(workshop):
    svg, tree = drawn(workshop.load(RULES).check("c", LOADS))
    curve = strokes(svg, "#0b5cad")[0]
    first = next(each for each in tree.iter() if each.tag.endswith("circle"))
    assert len(curve) == 5
    # The curve peaks at 50 x 0.5 x 0.4 = 10 kNm, so 5 kNm at the same force lies half-way to it.
    assert float(first.get("cx")) == pytest.approx((curve[0][0] + curve[2][0]) / 2)
    assert float(first.get("cy")) == pytest.approx(curve[2][1])
    assert {"Moment (kNm)", "Axial load (kN)", "Strength", "<b>a</b>"} <= set(tree.itertext())


def test_it_is_on_the_sheet_and_its_own_rules_are_not(workshop):
    result = workshop.load(RULES).check("c", LOADS)
    page = render_sheet([result], "html")
    page = page.decode() if isinstance(page, bytes) else page
    assert "Interaction diagram" in page and "<b>a</b>" not in page
    assert all(render_sheet([result], form) for form in ("pdf", "docx", "md"))
    assert not [step for step in result.steps if step.id.startswith("M_i")]


def test_a_layer_replaces_one_series(workshop):
    workshop.add(RULES)
    layer = RULES[RULES.index("plots:") : RULES.index("      strength")]
    layer += "      strength: {replaces: true, draw: curve, label: Halved, x: M_i / 2, y: N_i}\n"
    texts = set(drawn(workshop.load(layer, "layer", extends="base").check("c", LOADS))[1].itertext())
    assert {"Halved", "<b>a</b>"} <= texts and "Strength" not in texts


def test_a_formula_must_have_the_dimension_of_its_axis(workshop):
    assert "`x`" in str(workshop.mistakes(RULES.replace("x: M_i", "x: N_i")))


def test_the_labels_of_crowded_points_stand_clear_of_each_other(workshop):
    loads = [{"moment": f"{2 + n / 14} kNm", "force": "50 kN"} for n in range(24)]
    tree = drawn(workshop.load(RULES).check("c", {"loads": loads}))[1]
    labels = [each for each in tree.iter() if "–" in (each.text or "")]
    ends = [int(number) for each in labels for number in each.text.split("–")]
    assert ends[0] == 1 and ends[-1] == 24 and len(labels) > 2
    for first, second in combinations(labels, 2):
        across, up = (abs(float(first.get(axis)) - float(second.get(axis))) for axis in "xy")
        size = float(first.get("font-size"))
        assert up >= size or across >= 0.5 * size * min(len(first.text), len(second.text))
