"""Units of time and speed, and the short spellings that are also likely names."""

import pytest

from tests.engine.constructs import through_every_tool

WIND = """
inputs:
  v: &speed {title: Wind speed, unit: m/s}
  gust: {<<: *speed, title: Gust, default: 36 km/h}
  fire: {title: Fire resistance, unit: min}
  span: {title: Span, unit: ft}
rules:
  q: {~cite, unit: kN/m2, holds_in: [m/s, Pa], formula: 0.613 * (v + gust)^2}
  load: {~cite, verify: q * span^2 <= 2 k}
  rating: {~cite, verify: 1 h <= fire}
  calm: {~cite, valid_if: v <= 40 m/s, message: Too windy.}
examples:
  - {source: 0.613 x 30^2, origin: calculated, inputs: {v: 20 m/s}, expect: {q: 0.5517 kN/m2}}
"""


def test_speeds_times_kips_and_feet(workshop, run):
    designs = [{"v": v, "fire": "90 min", "span": "8'-0\""} for v in ("20 m/s", "72 km/h", "5 m/s", "41 m/s")]
    sheet, _, _ = through_every_tool(workshop, run, WIND, designs, "q", ("0.613 * (", "0.625 * ("))
    assert "1 h <= 90 min" in sheet and "(8 ft)^2 <= 2 k" in sheet
    result = workshop.load(WIND).check("c", designs[1])
    assert result["load"].value == pytest.approx(551.7 * 2.4384**2 / 8896.443)
    assert result["rating"].value == pytest.approx(2 / 3)


def test_a_name_comes_before_a_unit(workshop):
    rules = """
    inputs: {s: {title: Spacing, unit: mm}, h: {title: Height, unit: mm}, k2: {title: Factor}}
    rules:
      v: {~cite, verify: 1 m/s + (3 m-h) / 1 m/k2 <= 10}
    """
    assert workshop.load(rules).check("c", {"s": "250 mm", "h": "2 m", "k2": 2})["v"].value == pytest.approx(0.45)
    assert "Write '2 * h' to multiply" in workshop.mistakes(rules.replace("3 m-h", "2 h"))


def test_a_value_without_a_unit_may_be_a_class(workshop):
    rules = "rules:\n  rating: {~cite, value: 60 min}\n  v: {~cite, verify: 'rating == \"60 min\"'}"
    assert workshop.load(rules).check("c", {})["rating"].value == "60 min"
