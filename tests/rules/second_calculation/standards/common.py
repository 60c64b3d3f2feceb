"""What the plain calculations share. Each gives a design's utilisations by name, or raises Outside.

Sizes are in mm, stresses in N/mm2, line loads in kN/m, forces in kN, pressures in kN/m2 and densities in kN/m3.
"""

from math import inf, sqrt

import numpy as np


class Outside(Exception):
    """The standard gives no answer for this design."""


class Design(dict):
    """Inputs as attributes. One that is not given is None."""

    __getattr__ = dict.get

    def each_leaf(self):
        return [Design({**self, **leaf}) for leaf in self.leaves or [{}]]


def need(condition):
    if not condition:
        raise Outside


def between(x, xs, ys):
    """Linear interpolation, level beyond the ends."""
    return float(np.interp(x, xs, ys))


def ratio(demand, capacity):
    return demand / capacity if capacity > 0 else inf


def pier_factor(x):
    if not x.pier_spacing:
        return 1
    rows = [between(x.pier_thickness / x.thickness, [1, 2, 3], row) for row in ([1, 1.4, 2], [1, 1.2, 1.4], [1, 1, 1])]
    return between(x.pier_spacing / x.pier_width, [6, 10, 20], rows)


def uk_flexural_strengths(x, column, grades=(2.9, 3.6, 7.3, 10.4, 17.5)):
    """Weak and strong direction. The column is 0 for M12, 1 for M6 and M4, and 2 for M2."""
    if x.unit_type.startswith("clay"):
        if x.water_absorption < 7:
            return [(0.7, 2.0), (0.5, 1.5), (0.4, 1.2)][column]
        if x.water_absorption <= 12:
            return [(0.5, 1.5), (0.4, 1.1), (0.35, 1.0)][column]
        return [(0.4, 1.1), (0.3, 0.9), (0.25, 0.8)][column]
    if x.unit_type.endswith("brick"):
        return (0.2, 0.6) if column == 2 else (0.3, 0.9)
    need(x.unit_strength >= grades[0])
    weak = column == 2
    if x.unit_strength >= grades[4]:
        return (0.2, 0.7) if weak else (0.25, 0.9)
    if x.unit_strength >= grades[3]:
        return (0.2, 0.6) if weak else (0.25, 0.75)
    thin = between(x.unit_strength, grades[:3], [0.4, 0.4, 0.5] if weak else [0.4, 0.45, 0.6])
    thick = between(x.unit_strength, grades[:3], [0.2, 0.2, 0.3] if weak else [0.25, 0.25, 0.35])
    return (
        between(x.thickness, [100, 250], [0.2, 0.1] if weak else [0.25, 0.15]),
        between(x.thickness, [100, 250], [thin, thick]),
    )


def edges(x):
    return x.top_edge, x.bottom_edge, x.left_edge, x.right_edge


def yield_line_coefficient(x, mu):
    """The coefficient on the length squared, for three or four edges held."""
    need(mu >= 0.05 or past_the_table(x, 2))
    top, bottom, left, right = ({"free": 0, "simple": 1, "fixed": sqrt(2)}[edge] for edge in edges(x))
    height = x.height / x.length / sqrt(mu)
    if top and bottom and left and right:
        a, c = sorted([2 / (left + right), 2 * height / (top + bottom)])
        return a * a / 24 * (sqrt(3 + (a / c) ** 2) - a / c) ** 2
    if top and bottom:
        a, b, s, i = height, 1, top + bottom, max(left, right) > 1
    else:
        a, b, s, i = 1, height, left + right, max(top, bottom) > 1
    y = np.linspace(0.002, 1, 500)
    reaching_the_edge = b * (3 * a - y * a) / 6 / (b * s * s / (y * a) + (y * a + i * a) / b)
    meeting_inside = a * b * (3 - y) / 6 / (b * s * s / a + (1 + i) * a / (y * b))
    return float(max(reaching_the_edge.max(), meeting_inside.max()))


def spanning(x):
    if x.left_edge == x.right_edge == "free":
        return "up"
    return "along" if x.top_edge == x.bottom_edge == "free" else "both"


def past_the_table(x, tallest):
    return spanning(x) == "both" and not 0.3 <= x.height / x.length <= tallest


class AtLeast(float):
    """A utilisation by straight yield lines, where the rules search for a worse pattern and make an allowance."""

    SPREAD = 1.45


def panel_weight(x):
    """Stress from self-weight at the base."""
    return x.masonry_density * x.height / 1e6


def vertical_strip(x, moment):
    """The pressure that an elastic strip resists. `moment` takes the share of the height that lies above."""
    if x.bottom_edge == "free" or (x.top_edge, x.bottom_edge) == ("free", "simple"):
        return 0
    if x.top_edge == "free":
        return 2 * moment(1) / x.height**2
    return max(8 * moment(0.5), 12 * moment(0) * (x.top_edge == x.bottom_edge == "fixed")) / x.height**2


def strip_coefficient(one, other):
    """The greatest elastic moment of a strip, over the load times the span squared."""
    ends = sorted([one, other])
    if "free" in ends:
        need(ends == ["fixed", "free"])
        return 1 / 2
    return 1 / 12 if ends == ["fixed", "fixed"] else 1 / 8


def beam_forces(x, span, line_load, point_load):
    """Moment in Nmm, and shear in N at the face of the support."""
    if x.support == "cantilever":
        return line_load * span**2 / 2 + point_load * span, line_load * x.clear_span + point_load
    return line_load * span**2 / 8 + point_load * span / 4, line_load * x.clear_span / 2 + point_load / 2


def beam_proportions(x, span, d, unbraced):
    b, cantilever = x.width, x.support == "cantilever"
    greatest = min(25 * b, 100 * b * b / d) if cantilever else min(60 * b, 250 * b * b / d)
    return {
        "span to depth": span / d / (7 if cantilever else 20),
        "restraint": unbraced / greatest,
    }
