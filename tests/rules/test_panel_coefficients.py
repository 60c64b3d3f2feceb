"""The table of bending moment coefficients, against yield lines worked out here and not by the solver."""

import math
from functools import cache

import numpy as np
import pytest
import yaml

from masonrules import load_code
from masonrules.edition.library import SHIPPED

# Top, bottom, one side and the other.
EDGES = {
    "A": "free simple simple simple",
    "B": "free simple simple fixed",
    "C": "free simple fixed fixed",
    "D": "free fixed fixed fixed",
    "E": "simple simple simple simple",
    "F": "simple simple simple fixed",
    "G": "simple simple fixed fixed",
    "H": "simple fixed fixed fixed",
    "I": "fixed fixed fixed fixed",
    "J": "simple simple simple free",
    "K": "simple simple fixed free",
    "L": "simple fixed fixed free",
}
ROUNDING = 0.0005  # the table has three decimals
UNSAFE = {("J", 0.05, 2.0), ("J", 0.10, 2.0), ("K", 0.05, 2.0), ("L", 0.05, 2.0)}
MASONRY = {
    "thickness": "200 mm",
    "mortar": "M6",
    "compressive_strength": "5 N/mm2",
    "flexural_strength_perpendicular": "1 N/mm2",
    "initial_shear_strength": "0.2 N/mm2",
    "shear_strength": "0.2 N/mm2",
    "wind_pressure": "0.3 kN/m2",
}


def yield_line_coefficient(case, mu, aspect):
    """Straight yield lines on the equivalent isotropic panel of length 1, with equal hogging and sagging moments."""
    top, bottom, side, other = EDGES[case].split()
    height = aspect / math.sqrt(mu)

    def restraint(*edges):
        return sum(math.sqrt(2) if edge == "fixed" else 1 for edge in edges)

    if "free" not in (top, other):
        short, long = sorted((2 / restraint(side, other), 2 * height / restraint(top, bottom)))
        return short**2 / 24 * (math.sqrt(3 + (short / long) ** 2) - short / long) ** 2
    if top == "free":
        edge, depth, ends, hogging = 1, height, restraint(side, other), bottom == "fixed"
    else:
        edge, depth, ends, hogging = height, 1, restraint(top, bottom), side == "fixed"
    part = np.linspace(0.002, 1, 500)
    # The lines from the two corners either reach the free edge apart, or meet and run on to it.
    apart = depth * edge * (3 - part) / 6 / (depth * ends**2 / (part * edge) + (part + hogging) * edge / depth)
    meeting = depth * edge * (3 - part) / 6 / (depth * ends**2 / edge + (1 + hogging) * edge / (part * depth))
    return float(max(apart.max(), meeting.max()))


@cache
def cells():
    """(case, mu, h / L) to the tabulated and the calculated coefficient."""
    text = (SHIPPED / "rules" / "Common" / "panel-coefficients.yaml").read_text(encoding="utf-8")
    table = yaml.safe_load(text)["rules"]["masonry.alpha_table"]["table"]
    return {
        (case, mu, aspect): (value, yield_line_coefficient(case, mu, aspect))
        for case, mu, *values in table["rows"]
        for aspect, value in zip(table["columns"], values, strict=True)
    }


def check_panel(code_id, case, mu, aspect):
    edges = dict(zip(("top_edge", "bottom_edge", "left_edge", "right_edge"), EDGES[case].split(), strict=True))
    size = {"length": "2 m", "height": f"{2 * aspect} m", "flexural_strength_parallel": f"{mu} N/mm2"}
    result = load_code(code_id).check("panel", MASONRY | edges | size)
    return result, {step.id: step.value for step in result.steps}


def warns(result):
    return any("yield-line" in str(warning) for warning in result.warnings)


def test_the_calculation_gives_the_known_results_for_a_square_and_a_strip():
    assert yield_line_coefficient("E", 1, 1) == pytest.approx(1 / 24)
    assert yield_line_coefficient("I", 1, 1) == pytest.approx(1 / 48)
    assert yield_line_coefficient("A", 1, 1e4) == pytest.approx(1 / 8, rel=1e-3)


def test_the_table_agrees_with_yield_lines():
    gaps = {key: abs(printed - calculated) for key, (printed, calculated) in cells().items()}
    assert len(gaps) == 12 * 14 * 8
    assert max(gap for (_, _, aspect), gap in gaps.items() if aspect < 2) < 0.002
    assert sum(gap <= 0.001 for gap in gaps.values()) > 0.92 * len(gaps)
    assert max(gaps[key] for key in gaps.keys() - UNSAFE) < 0.007


def test_four_cells_are_unsafe_by_more_than_one_per_cent():
    assert {key for key, (printed, exact) in cells().items() if printed + ROUNDING < 0.99 * exact} == UNSAFE


@pytest.mark.parametrize("case", EDGES)
def test_eurocode_6_warns_at_the_unsafe_cells_and_at_no_neighbour(case):
    for mu in (0.05, 0.10, 0.15):
        for aspect in (1.75, 2.0):
            result, steps = check_panel("ec6-uk-2013", case, mu, aspect)
            assert steps["alpha_2"] == pytest.approx(cells()[case, mu, aspect][0])
            assert warns(result) == ((case, mu, aspect) in UNSAFE), (mu, aspect)


@pytest.mark.parametrize(("case", "mu"), [("J", 0.145), ("K", 0.098), ("L", 0.098)])
def test_it_warns_where_an_unsafe_cell_enters_an_interpolation(case, mu):
    assert warns(check_panel("ec6-2005", case, mu, 1.76)[0])


@pytest.mark.parametrize(("case", "mu", "aspect"), sorted(UNSAFE))
def test_bs_5628_stops_short_of_the_unsafe_cells(case, mu, aspect):
    def reads_table(ratio):
        return any(name.startswith("alpha_table") for name in check_panel("bs5628-2005", case, mu, ratio)[1])

    assert reads_table(1.75)
    assert not reads_table(1.76)
    assert not reads_table(aspect)
