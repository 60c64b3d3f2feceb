"""What the plate solver reports, refuses and remembers."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import highspy
import pytest
from pytest import approx

from masonrules.solvers import SOLVERS, BadArguments, Unsolvable
from masonrules.solvers.plate import analysis, mechanism, programme
from tests.solvers.plates import load, solve

WINDOW = (1, 1, 1, 1, "both")


@pytest.fixture
def searches(monkeypatch):
    """The grids searched, starting with nothing remembered."""
    analysis._remembered.cache_clear()
    analysis._solved.cache_clear()
    grids = []

    def counted(plate, grid, *others):
        grids.append(grid)
        return mechanism.find_mechanism(plate, grid, *others)

    monkeypatch.setattr(analysis, "find_mechanism", counted)
    return grids


def test_the_work_equation_of_a_fixed_span():
    """Hinges 2 m long turn by 1/2, 1 and 1/2, and the wall sweeps 4 x 2 / 2."""
    found = solve(4, 2, "ff--")
    assert found.values.keys() == SOLVERS["plate_yield_lines"].outputs.keys()
    assert [found.values[name] for name in ("internal_work", "external_work", "swept_volume")] == approx(
        [4e6, 4e6, 4e9]
    )
    rows = found.working["rows"]
    assert [row[:3] for row in rows[:3]] == [
        ["1 sagging", "2000, 0", "2000, 2000"],
        ["2 hogging", "0, 0", "0, 2000"],
        ["3 hogging", "4000, 0", "4000, 2000"],
    ]
    assert [cell for row in rows[:3] for cell in row[3:]] == approx([2, 1, 1, 2, 2, 1, 0.5, 1, 2, 1, 0.5, 1])
    assert rows[-1][:3] == ["External", "1 kN/m2", "× 4 m3"]
    styles = [shape["style"] for shape in found.drawing]
    assert styles == ["masonry", "fixed", "fixed", "free", "free", "sagging", "hogging", "hogging"]


def test_the_lines_drawn_avoid_the_opening_and_do_all_the_work():
    found = solve(4, 2.5, "fss-", 0.4, [(0.5, 0.8, 1.1, 1, "both")])
    for line in (shape for shape in found.drawing if "weight" in shape):
        x, y = (line["x1"] + line["x2"]) / 2, (line["y1"] + line["y2"]) / 2
        assert not (500 <= x <= 1600 and 800 <= y <= 1800)
    assert found.values["internal_work"] == approx(found.values["external_work"], rel=1e-6)
    listed = [row[-1] for row in found.working["rows"] if row[0][0].isdigit()]
    assert sum(listed) * 1e6 == approx(found.values["internal_work"])


def test_bays_and_the_load_on_their_sides():
    """The bay 3 m by 2 m gives 1 m2 to each side, and 2 m2 to its base, of which a door takes 1 m."""
    values = solve(4, 2, "ssss", 0.4, [(2, 0, 1, 1.5, "horizontally")], posts=[1]).values
    names = ("bay_length", "bay_height", "side_tributary", "bed_tributary")
    assert [values[name] for name in names] == approx([3000, 2000, 1e3 / 2, 2e3 / 2])


@pytest.mark.parametrize(
    ("panel", "message"),
    [
        ({"openings": [WINDOW, (1.5, 1.8, 1, 1, "both")]}, "Openings 1 and 2 overlap, by 500 mm along and 200 mm up"),
        ({"openings": [WINDOW, (2, 2, 1, 0.5, "both")]}, "Openings 1 and 2 meet at a corner"),
        ({"openings": [WINDOW, (3.5, 1, 1, 1, "both")]}, "Opening 2 is not within the panel.* 3500 to 4500 mm"),
        ({"openings": [(1, -0.1, 1, 1, "both")]}, "Opening 1 is not within the panel"),
        ({"openings": [(1, 1, 1e-9, 1, "both")]}, "Opening 1 has no width"),
        ({"openings": [(0, 0, 4, 3, "both")]}, "fill the whole panel"),
        ({"openings": [WINDOW, (2, 0, 1, 2, "vertically")]}, "right of opening 1, which lies against opening 2"),
        ({"openings": [(1, 2, 1, 1, "vertically")]}, "top of opening 1, which lies against a free edge"),
        ({"posts": [4]}, "no room for the vertical line of support 4000 mm from the left"),
        ({"beams": [1, 1]}, "Two supports lie on the horizontal line"),
        ({"posts": [1], "continuity": 2}, "Give a value from 0 to 1"),
        ({"left_edge": "partly-fixed"}, "Give its fixity"),
        ({"opening_left": [1.0]}, "need one value each"),
    ],
)
def test_contradictions(panel, message):
    with pytest.raises(BadArguments, match=message):
        solve(4, 3, "sss-", **panel)


def test_openings_may_touch_where_no_load_passes_or_a_post_stands():
    """Only a strip 0.5 m deep is left over the doors: in bays of 1 m, and then as a cantilever from the top."""
    doors = [(0, 0, 1, 1.5, "horizontally"), (1, 0, 1, 1.5, "horizontally")]
    assert load(2, 2, "ss--", openings=doors, posts=[1]) == approx(8)
    doors = [(0, 0, 1, 1.5, "vertically"), (1, 0, 1, 1.5, "vertically")]
    assert load(2, 2, "--sf", openings=doors) == approx(1 / (0.5**2 / 2 + 0.75 * 0.5))


@pytest.mark.parametrize(
    "panel",
    [
        {"edges": "----"},
        {"edges": "--s-"},
        {"edges": "----", "posts": [2], "continuity": 1},
        {"edges": "----", "beams": [1.5], "continuity": 1},
        {"edges": "--ss", "mu": 0},
        {"edges": "ssss", "mu": -1},
        {"edges": "--ss", "beams": [1], "top_edge": "free"},
        {"edges": "ss--", "openings": [(1, 0, 1, 3, "horizontally")]},
    ],
)
def test_a_panel_that_cannot_stand(panel):
    with pytest.raises(Unsolvable, match="the panel cannot stand"):
        solve(4, 3, **panel)


def test_the_size_of_the_problem_is_bounded(searches):
    with pytest.raises(Unsolvable, match="nodes, and the limit is"):
        solve(9, 9, "ssss", openings=[(0.1 + n / 4, 0.1 + n / 4, 0.2, 0.2, "both") for n in range(30)])
    with pytest.raises(Unsolvable, match="at most 100 times the other"):
        solve(400, 3, "ssss")
    assert not searches


def test_running_out_of_time_gives_no_answer_and_is_not_remembered(searches, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(Unsolvable, match="ran out of time"):
        patch.setattr(analysis, "TIME_LIMIT", 0)
        solve(4, 2, "ss--")
    assert load(4, 2, "ss--") == approx(0.5)


def test_no_optimum_gives_no_answer(searches, monkeypatch):
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kUnknown)
    with pytest.raises(Unsolvable, match="found no optimum"):
        solve(4, 2, "ss--")


def test_a_faulty_optimum_gives_no_answer(searches, monkeypatch):
    values = programme._Model.values
    monkeypatch.setattr(programme._Model, "values", lambda model: values(model) + 4)
    with pytest.raises(Unsolvable, match="do not fit together"):
        solve(4, 2, "ss--")


def test_the_interior_point_method_takes_over_where_the_simplex_method_stalls(searches, monkeypatch):
    """The clamped square carries 42.851 m/L2, and the first round alone gives over 44."""
    monkeypatch.setattr(programme, "_PIVOTS_FOR_EACH_ROW", 0)
    assert load(1, 1, "ffff") == approx(42.851, rel=0.015)


def test_threads_and_proportional_strengths_share_one_solution(searches):
    def with_strength(factor):
        return load(4, 2, "ss--", 0.4 * factor, moment_horizontal=1e3 * factor) / factor

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(with_strength, [1, 1, 1.7, 3])) == approx([0.5] * 4)
    assert len(searches) == 2


def test_a_second_search_gives_the_same_answer_exactly(searches):
    first = solve(3, 2, "sss-", 0.4)
    analysis._remembered.cache_clear()
    analysis._solved.cache_clear()
    assert solve(3, 2, "sss-", 0.4) == first
    assert len(searches) == 4


def test_highspy_is_imported_only_to_solve():
    script = "import sys, masonrules.jobs.design_file, masonrules.solvers; sys.exit('highspy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
