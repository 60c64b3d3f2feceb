"""Arguments for the plate solver in kN and m, and the straight-line solutions of panels without openings."""

import numpy as np

from masonrules.solvers import SOLVERS

KINDS = {"-": "free", "s": "simple", "f": "fixed", "p": "partly-fixed"}
# Left, right, bottom and top of the cases in the codes' tables.
_EDGES = ["sss-", "sfs-", "ffs-", "fff-", "ssss", "sfss", "ffss", "fffs", "ffff", "s-ss", "f-ss", "f-fs"]
CASES = dict(zip("ABCDEFGHIJKL", _EDGES, strict=True))


def arguments(length, height, edges, mu=1.0, openings=(), posts=(), beams=(), continuity=0.0, **others):
    """The horizontal capacity is 1 kNm/m. An opening is (left, sill, width, height, spans)."""
    found = {"length": length * 1e3, "height": height * 1e3, "moment_horizontal": 1e3, "moment_vertical": mu * 1e3}
    found |= {f"{edge}_edge": KINDS[kind] for edge, kind in zip(("left", "right", "bottom", "top"), edges, strict=True)}
    for index, name in enumerate(("left", "sill", "width", "height")):
        found[f"opening_{name}"] = [opening[index] * 1e3 for opening in openings]
    found["opening_spans"] = [opening[4] for opening in openings]
    for direction, positions in (("vertical", posts), ("horizontal", beams)):
        found[f"{direction}_supports"] = [position * 1e3 for position in positions]
        found[f"{direction}_support_fixity"] = [continuity] * len(positions)
    return found | others


def solve(*panel, **options):
    return SOLVERS["plate_yield_lines"].solve(arguments(*panel, **options))


def load(*panel, **options):
    """The collapse load in kN/m2."""
    return solve(*panel, **options).values["collapse_load"] * 1e3


def straight_line_load(length, height, edges, mu):
    """By Johansen's reduced spans, on the equivalent isotropic panel, with no corner levers."""
    height /= mu**0.5
    left, right, bottom, top = (2**0.5 if kind == "f" else 1.0 for kind in edges)
    if "-" not in edges:
        a, c = sorted((2 * length / (left + right), 2 * height / (bottom + top)))
        return 24 / (a * ((3 + (a / c) ** 2) ** 0.5 - a / c)) ** 2
    # The free edge is a long, and b from the edge opposite.
    a, b, s, i = (
        (length, height, left + right, edges[2] == "f")
        if edges[3] == "-"
        else (height, length, bottom + top, edges[0] == "f")
    )
    y = np.linspace(1e-3, 1, 2000)
    x = a * y
    to_the_free_edge = (b * s**2 / x + (x + i * a) / b) / (b * (3 * a - x) / 6)
    meeting_before_it = (b * s**2 / a + (1 + i) * a / (y * b)) / (a * b * (3 - y) / 6)
    return min(to_the_free_edge.min(), meeting_before_it.min())
