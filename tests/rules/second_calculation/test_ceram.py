"""Corbett and Edgell's bond beam paper, calculated a second time in plain Python. Lengths in m, pressures in kN/m2.

Two-way moments come from yield lines, where the rules read the code's table of coefficients.
"""

from math import sqrt

from pytest import approx

THICKNESS = 0.14
MODULUS = THICKNESS**2 / 6
FIXITY = {"simple": 0, "fixed": 1}
STEPS = [step / 100 for step in range(1, 101)]


def two_way(length, height, mu, top, bottom, left, right):
    """The moment in the strong direction under unit pressure."""
    sides = (sqrt(1 + FIXITY[left]) + sqrt(1 + FIXITY[right])) ** 2
    base = FIXITY[bottom]
    if top == "free":
        forked = (length * height * (1 / 2 - y / 6) / (sides * height / length + mu * (1 + base) * length / height / y)
                  for y in STEPS)
        split = (length * height * (1 / 2 - x / 6) / (sides * height / length / x + mu * (x + base) * length / height)
                 for x in STEPS)
        return max(*forked, *split)
    ends = (sqrt(1 + FIXITY[top]) + sqrt(1 + base)) ** 2
    short, long = sorted([2 * length / sqrt(sides), 2 * height / sqrt(ends * mu)])
    return short**2 / 24 * (sqrt(3 + (short / long) ** 2) - short / long) ** 2


def one_way(span, *ends):
    if "free" in ends:
        return span**2 / 2 if "fixed" in ends else float("inf")
    return span**2 / (12 if ends == ("fixed", "fixed") else 8)


def resistance(length, height, edges, weak, strong):
    """The pressure that a panel resists, from design strengths in N/mm2. Edges: top, bottom, left, right."""
    if height / length < 0.3:
        return 1000 * weak * MODULUS / one_way(height, *edges[:2])
    if height / length > 1.75:
        return 1000 * strong * MODULUS / one_way(length, *edges[2:])
    return 1000 * strong * MODULUS / two_way(length, height, min(weak / strong, 1), *edges)


def within_limits(length, height, edges):
    fixed = edges.count("fixed")
    factor = (1500 if fixed >= 2 else 1350) if "free" in edges else (2250 if fixed >= 3 else 2025)
    by_area = length * height <= factor * THICKNESS**2 and max(length, height) <= 50 * THICKNESS
    return by_area or (height / length < 0.3 and "free" not in edges[:2] and height <= 40 * THICKNESS)


def wall(length, height, levels, edges, density, course=0.225, at_beams="simple", gamma_m=3.0, gamma_f=1.4,
         weak=0.22, strong=0.52):
    top, bottom, *sides = edges
    feet = [0] + [level + 2 * course for level in levels]
    heads = [level - course for level in levels] + [height]
    panels, fits = [], True
    for foot, head in zip(feet, heads, strict=True):
        held = (top if head == height else at_beams, bottom if foot == 0 else at_beams, *sides)
        g_d = 0.9 * density * (height - (foot + head) / 2) / 1000
        panels.append(resistance(length, head - foot, held, weak / gamma_m + g_d, strong / gamma_m) / gamma_f)
        fits = fits and within_limits(length, head - foot, held)
    cracking = resistance(length, height, edges, weak + density * height / 2 / 1000, strong)
    whole = 1.5 * cracking / (1.5 * gamma_f)
    return {"panels": panels, "cracking": cracking, "whole": whole, "wind": min(*panels, whole), "fits": fits}


def test_the_second_calculation_stays_below_the_tested_walls():
    assert two_way(1, 1, 1, "simple", "simple", "simple", "simple") == approx(1 / 24)
    tested = wall(8.1, 5.1, [1.35, 3.15], ("simple",) * 4, 14, gamma_m=2.5, gamma_f=1.2)
    assert tested["cracking"] < 1.78
    assert min(tested["panels"]) == tested["panels"][-1] == approx(1.0, abs=0.1)
