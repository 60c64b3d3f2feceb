"""Folding a symmetric plate loses no mechanism, and no other plate is folded."""

import math

import numpy as np
import pytest
from pytest import approx

from masonrules.solvers.plate import mechanism, programme, symmetry
from masonrules.solvers.plate.arguments import read_plate
from masonrules.solvers.plate.grid import two_grids
from tests.solvers.plates import arguments

CENTRED = (1.5, 1, 1, 1, "both")


@pytest.mark.parametrize(
    ("panel", "parts"),
    [
        ({"edges": "ffff"}, 4),
        ({"edges": "--ff"}, 4),
        ({"edges": "ff-s"}, 2),
        ({"edges": "f-ss"}, 2),
        ({"edges": "ffff", "gain_top": 100, "gain_bottom": 100}, 4),
        ({"edges": "ffff", "gain_bottom": 100}, 2),
        ({"edges": "ssss", "openings": [CENTRED]}, 4),
        ({"edges": "ssss", "openings": [(1.5, 0, 1, 2, "horizontally")]}, 2),
        ({"edges": "sss-", "openings": [(0.5, 1, 1, 1, "both"), (2.5, 1, 1, 1, "both")]}, 2),
        ({"edges": "sss-", "openings": [(0.5, 1, 1, 1, "both"), (2.5, 1, 1, 1, "vertically")]}, 1),
        ({"edges": "ssss", "posts": [2], "beams": [1.5], "continuity": 0.5}, 4),
        ({"edges": "----", "posts": [1, 3], "continuity": 1}, 4),
        ({"edges": "ss--", "beams": [1, 2]}, 4),
        ({"edges": "sss-", "posts": [2.01]}, 1),
        ({"edges": "sss-", "posts": [1, 3], "vertical_support_fixity": [0, 1]}, 1),
        ({"edges": "pps-", "left_fixity": 0.4, "right_fixity": 0.41}, 1),
    ],
)
def test_the_folded_programme_has_the_optimum_of_the_whole(panel, parts, monkeypatch):
    plate = read_plate(arguments(4, 3, mu=0.4, **panel))
    grid, widths = two_grids(plate)[0], []

    def on_every_line(matrix, costs, first, *limits):
        widths.append(matrix.width)
        return programme.optimise(matrix, costs, np.arange(matrix.width), *limits)

    monkeypatch.setattr(mechanism, "optimise", on_every_line)
    folded = mechanism.find_mechanism(plate, grid, math.inf)
    monkeypatch.setattr(symmetry, "_mirrors", lambda *_: [])
    whole = mechanism.find_mechanism(plate, grid, math.inf)
    assert folded.load == approx(whole.load, rel=1e-6)
    assert round(widths[1] / widths[0]) == parts
