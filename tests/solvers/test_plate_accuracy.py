"""Collapse loads against exact solutions, statics, and mechanisms worked here. Units are kN and m."""

import time

import numpy as np
import pytest
from pytest import approx

from masonrules.solvers.plate.arguments import read_plate
from masonrules.solvers.plate.grid import two_grids
from masonrules.solvers.plate.loads import Ramps, work_on_opening
from masonrules.solvers.plate.mechanism import find_mechanism
from tests.solvers.plates import CASES, arguments, load, solve, straight_line_load


def assert_just_above(found, exact, margin):
    assert exact * (1 - 1e-9) <= found <= exact * (1 + margin)


def assert_just_below(found, worked):
    assert 0.85 * worked <= found <= worked * (1 + 1e-6)


def test_simply_supported_square():
    assert_just_above(load(3, 3, "ssss"), 24 / 9, 0.005)


def test_clamped_square():
    values = solve(3, 3, "ffff").values
    assert_just_above(values["collapse_load"] * 1e3, 42.851 / 9, 0.015)
    assert values["coarse_load"] > values["collapse_load"]
    assert values["grid_change"] == approx(values["coarse_load"] / values["collapse_load"] - 1, abs=1e-6)


@pytest.mark.parametrize(
    ("edges", "statics"),
    [
        ("ss--", 8 / 4**2),
        ("--ss", 0.4 * 8 / 2.5**2),
        ("ff--", 16 / 4**2),
        ("fs--", 2 * (1 + 2**0.5) ** 2 / 4**2),
        ("--fs", 0.4 * 2 * (1 + 2**0.5) ** 2 / 2.5**2),
        ("--f-", 0.4 * 2 / 2.5**2),
        ("---f", 0.4 * 2 / 2.5**2),
        ("-f--", 2 / 4**2),
    ],
)
def test_one_way_spans_and_cantilevers(edges, statics):
    assert_just_above(load(4, 2.5, edges, 0.4), statics, 0.005)


def test_partly_fixed_edges():
    statics = 2 * (1.25**0.5 + 1.6**0.5) ** 2 / 4**2
    assert_just_above(load(4, 2, "pp--", left_fixity=0.25, right_fixity=0.6), statics, 0.005)


def test_two_adjacent_edges_twist():
    """w = min(x, y) on a unit square absorbs 2 m and sweeps 1/3. A hogging line across the corner does better."""
    assert_just_below(load(1, 1, "s-s-"), 6)


@pytest.mark.parametrize(("case", "ratio", "mu"), [("A", 0.3, 1), ("G", 0.75, 0.35), ("J", 2, 0.05)])
def test_tabulated_cases(case, ratio, mu):
    """The whole table is in tests/benchmarks/yield_lines.py."""
    assert 0.85 <= load(4, 4 * ratio, CASES[case], mu) / straight_line_load(4, 4 * ratio, CASES[case], mu) <= 1.03


def test_square_with_a_central_window():
    """The diagonals, cut short by a window of side b L, absorb 8 m (1 - b). The frustum sweeps L^2 (1 - b^3) / 3."""
    worked = 8 * (1 - 0.4) / (3**2 * (1 - 0.4**3) / 3)
    assert_just_below(load(3, 3, "ssss", openings=[(0.9, 0.9, 1.2, 1.2, "both")]), worked)


@pytest.mark.parametrize("spans", ["vertically", "horizontally"])
def test_vertical_span_with_a_window(spans):
    """One line at mid-height through both piers, deflecting by 1."""
    length, height, width, tall, mu = 3, 2.6, 1, 1.2, 0.4
    sill = (height - tall) / 2
    at_sill = 2 * sill / height
    internal = mu * (length - width) * 4 / height
    wall = (length - width) * height / 2 + 2 * width * sill * at_sill / 2
    window = width * tall * (at_sill if spans == "vertically" else (at_sill + 1) / 2)
    found = load(length, height, "--ss", mu, [(1, sill, width, tall, spans)])
    assert_just_below(found, internal / (wall + window))


def test_door_in_a_panel_with_a_free_top():
    """A Y whose arms start at the bottom corners and would meet in the doorway at height y. Its stem deflects by 1."""
    length, height, width, tall, mu = 4, 2.5, 1, 2, 0.4
    y, pier, turn = np.linspace(0.5, tall, 200), (length - width) / 2, 2 / length
    at_jamb = y * pier * turn  # the height at which an arm meets the door
    internal = 2 * turn * (height + at_jamb + height - tall) + mu * 2 * pier / y
    piers = 2 * (height * turn * pier**2 / 2 - y * turn**2 * pier**3 / 6)
    over_door = (height - tall) * width * (1 + pier * turn) / 2
    door = width * pier * turn * (tall - at_jamb / 2)
    found = load(length, height, "ffs-", mu, [(pier, 0, width, tall, "horizontally")])
    assert_just_below(found, min(internal / (piers + over_door + door)))


def test_narrow_pier_between_full_height_openings():
    """A pier 65 mm wide spans 2.4 m under its own wind and half of that on each opening."""
    doors = [(1, 0, 0.9, 2.4, "horizontally"), (1.965, 0, 1.3, 2.4, "horizontally")]
    assert_just_above(load(5, 2.4, "ssss", 0.4, doors), 8 * 0.4 * 0.065 / ((0.065 + 1.1) * 2.4**2), 0.005)


def test_narrow_pier_between_windows():
    """A pier 20 mm wide and 1 m high hinges at each end and in the middle, under a triangle of 0.25 m2 on each side."""
    windows = [(1, 1, 1, 1, "both"), (2.02, 1, 1, 1, "both")]
    values = solve(4, 3, "ssss", 0.4, windows).values
    assert_just_below(values["collapse_load"] * 1e3, 8 * 0.4 * 0.02 / (2 * 0.25 * 2 / 3 + 0.02 / 2))
    assert values["grid_change"] < 0.02


@pytest.mark.parametrize(("spans", "work"), [("both", 0.75 + 2 * 0.125 / 3), ("vertically", 1), ("horizontally", 0.5)])
def test_how_an_opening_passes_on_its_load(spans, work):
    """A window 2 m by 1 m on a wall that turns about its mid-height, so that its head deflects by 1 and its sill by 0.

    Divided at 45 degrees, the head takes 0.75 m2. Each jamb takes a triangle of 0.25 m2, whose upper half deflects by
    1/3 on average.
    """
    opening = read_plate(arguments(4, 3, "ssss", openings=[(1, 1, 2, 1, spans)])).openings[0]
    ramp = Ramps(*np.array([[0.0], [4000.0], [-3.0], [0.0], [0.002]]))
    assert work_on_opening(opening, ramp) == approx([work * 1e6])


def test_a_vanishing_opening_tends_to_the_solid_panel():
    solid = load(4, 2.5, "ssss", 0.4)
    gaps = [
        abs(load(4, 2.5, "ssss", 0.4, [(2 - size / 2, 1.25 - size / 2, size, size, "both")]) / solid - 1)
        for size in (0.4, 0.002)
    ]
    assert gaps[1] < 0.003 < 0.02 < gaps[0]


def test_a_mirrored_panel_gives_the_same_load_and_the_mirrored_pattern():
    one = (4, 2.5, "fss-", 0.4, [(0.5, 0.8, 1.1, 1, "both")])
    other = (4, 2.5, "sfs-", 0.4, [(2.4, 0.8, 1.1, 1, "both")])
    assert load(*one) == load(*other)
    middles = [
        sorted((shape["x1"] + shape["x2"]) / 2 for shape in solve(*panel).drawing if "weight" in shape)
        for panel in (one, other)
    ]
    assert middles[0] == approx([4000 - middle for middle in reversed(middles[1])])


def test_the_search_itself_favours_no_direction():
    """Work is summed in vertical strips from the bottom edge, so a panel on its side tests every term."""
    panels = [
        arguments(4, 3, "f-s-", openings=[(0.5, 0.8, 1.5, 1, "both")], posts=[3]),
        arguments(4, 3, "-f-s", openings=[(2, 1.2, 1.5, 1, "both")], posts=[1]),
        arguments(3, 4, "s-f-", openings=[(0.8, 0.5, 1, 1.5, "both")], beams=[3]),
        arguments(3, 4, "-s-f", openings=[(1.2, 2, 1, 1.5, "both")], beams=[1]),
    ]
    plates = [read_plate(panel) for panel in panels]
    loads = [find_mechanism(plate, two_grids(plate)[0], time.monotonic() + 60).load for plate in plates]
    assert loads == approx([loads[0]] * 4, rel=1e-3)


@pytest.mark.parametrize(
    ("panel", "statics"),
    [
        ({"edges": "ss--", "posts": [2.5]}, 8 / 2.5**2),
        ({"edges": "ss--", "posts": [2], "continuity": 1}, 2 * (1 + 2**0.5) ** 2 / 2**2),
        ({"edges": "--s-", "beams": [1.8], "continuity": 1}, 0.4 * 2 / 1.2**2),
    ],
)
def test_lines_of_support(panel, statics):
    assert_just_above(load(4, 3, mu=0.4, **panel), statics, 0.005)


def test_gain_varies_with_height():
    gains = {"gain_top": 100.0, "gain_bottom": 300.0}
    assert load(2, 2, "--f-", 0.4, **gains) == approx((0.4 + 0.3) * 2 / 2**2)
    assert load(2, 2, "---f", 0.4, **gains) == approx((0.4 + 0.1) * 2 / 2**2)


def test_no_gain_under_an_opening():
    """A cantilever hinges at its base, of which 0.2 m is under the window."""
    found = load(2, 2, "--f-", 0.4, [(0.9, 1.5, 0.2, 0.2, "both")], gain_top=100.0, gain_bottom=100.0)
    assert found == approx((0.4 * 2 + 0.1 * 1.8) / (2 * 2**2 / 2), rel=1e-6)
