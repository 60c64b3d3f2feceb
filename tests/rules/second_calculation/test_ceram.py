"""Corbett and Edgell's bond beam paper, calculated a second time in plain Python. Lengths in m, pressures in kN/m2.

Two-way moments come from yield lines, where the rules read the code's table of coefficients.
"""

from math import sqrt
from random import Random

from pytest import approx

from masonrules import load_code

DESIGNS = 60

THICKNESS = 0.14
LONGEST_TESTED = 11.7
MODULUS = THICKNESS**2 / 6
FIXITY = {"simple": 0, "fixed": 1}
STEPS = [step / 100 for step in range(1, 101)]


def two_way(length, height, mu, top, bottom, left, right):
    """The moment in the strong direction under unit pressure."""
    sides = (sqrt(1 + FIXITY[left]) + sqrt(1 + FIXITY[right])) ** 2
    base = FIXITY[bottom]
    if top == "free":
        forked = (
            length * height * (1 / 2 - y / 6) / (sides * height / length + mu * (1 + base) * length / height / y)
            for y in STEPS
        )
        split = (
            length * height * (1 / 2 - x / 6) / (sides * height / length / x + mu * (x + base) * length / height)
            for x in STEPS
        )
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
    """Whether the panel may count its sides."""
    fixed = edges.count("fixed")
    factor = (1500 if fixed >= 2 else 1350) if "free" in edges else (2250 if fixed >= 3 else 2025)
    return height / length >= 0.3 and max(length, height) <= 50 * THICKNESS and length * height <= factor * THICKNESS**2


def wall(
    length,
    height,
    levels,
    edges,
    density,
    course=0.225,
    at_beams="simple",
    gamma_m=3.0,
    gamma_f=1.4,
    weak=0.22,
    strong=0.52,
):
    top, bottom, *sides = edges
    feet = [0] + [level + 2 * course for level in levels]
    heads = [level - course for level in levels] + [height]
    panels, fits = [], True
    for foot, head in zip(feet, heads, strict=True):
        held = (top if head == height else at_beams, bottom if foot == 0 else at_beams, *sides)
        g_d = 0.9 * density * (height - (foot + head) / 2) / 1000
        span, g_top = head - foot, 0.9 * density * (height - head) / 1000
        upright = max(
            1000 * (weak / gamma_m + g_d) * MODULUS / one_way(span),
            1000 * (weak / gamma_m + g_top) * MODULUS / one_way(span, *held[:2]),
        )
        by_shape = resistance(length, span, held, weak / gamma_m + g_d, strong / gamma_m)
        valid = [upright] * (span <= 40 * THICKNESS) + [by_shape] * within_limits(length, span, held)
        panels.append(max(valid, default=by_shape) / gamma_f)
        fits = fits and bool(valid)
    cracking = resistance(length, height, edges, weak + density * height / 2 / 1000, strong)
    whole = 1.5 * cracking / (1.5 * gamma_f)
    return {"panels": panels, "cracking": cracking, "whole": whole, "wind": min(*panels, whole), "fits": fits}


def test_the_second_calculation_stays_below_the_tested_walls():
    assert two_way(1, 1, 1, "simple", "simple", "simple", "simple") == approx(1 / 24)
    tested = wall(8.1, 5.1, [1.35, 3.15], ("simple",) * 4, 14, gamma_m=2.5, gamma_f=1.2)
    assert tested["cracking"] < 1.78
    assert min(tested["panels"]) == tested["panels"][-1] == approx(1.0, abs=0.1)


SIDES = ("top_edge", "bottom_edge", "left_edge", "right_edge")
BLOCKWORK = {
    "thickness": "140 mm",
    "course_height": "225 mm",
    "unit_type": "concrete-block",
    "unit_strength": "7.3 N/mm2",
    "mortar": "iii",
    "bar_count": 2,
    "bar_diameter": "16 mm",
    "infill_strength": "40 N/mm2",
}


def test_the_rules_agree():
    code, random = load_code("ceram-2009"), Random(4)
    pick, between = random.choice, random.uniform
    for _ in range(DESIGNS):
        length, height, density, wind = between(1.2, 13), between(2.5, 7), between(8, 20), between(0.1, 1.5)
        count = pick([1, 2] if height > 3.5 else [1])
        levels = [height * (n + between(0.8, 1.1)) / (count + 1) for n in range(count)]
        # The table has a case for each of these. It takes any other fixed edge as simple, which only lowers the load.
        tabulated = random.random() < 0.7
        at_beams = "simple" if tabulated else pick(list(FIXITY))
        edges = tuple("simple" if tabulated and n < 2 else pick(list(FIXITY)) for n in range(4))
        special, infill = pick([True, False]), pick([True, False])
        mine = wall(
            length, height, levels, edges, density, 0.225, at_beams, 2.5 if special else 3, 1.2 if infill else 1.4
        )
        inputs = (
            BLOCKWORK
            | dict(zip(SIDES, edges, strict=True))
            | {
                "length": f"{length} m",
                "height": f"{height} m",
                "masonry_density": f"{density} kN/m3",
                "wind_pressure": f"{wind} kN/m2",
                "bond_beams": [{"level": f"{level} m"} for level in levels],
                "bond_beam_support": at_beams,
                "construction_control": "special" if special else "normal",
                "affects_stability": not infill,
            }
        )
        result = code.check("bond-beam-wall", inputs)
        found = [result[f"W_k_s[{n + 1}]"].value for n in range(count + 1)] + [result["W_k_wall"].value]
        for theirs, ours in zip(found, [*mine["panels"], mine["whole"]], strict=True):
            # The table is rounded to three places and read linearly between its columns.
            assert (0.9 * ours if tabulated else 0) < theirs < 1.1 * ours, inputs
        assert result["W_k_max"].value == approx(min(found))
        verdict = "pass" if mine["fits"] and wind <= min(found) else "fail"
        assert result.verdict == (verdict if length <= LONGEST_TESTED else "outside-scope"), inputs


def test_a_sub_panel_beside_a_window_is_no_stronger_than_its_yield_lines():
    code, random = load_code("ceram-2009"), Random(5)
    for _ in range(DESIGNS // 3):
        left, width, right, height = (random.randrange(600, 3000) for _ in range(4))
        side, spans = random.choice(list(FIXITY)), random.choice(["vertically", "horizontally", "both"])
        result = code.check(
            "bond-beam-wall",
            BLOCKWORK
            | dict.fromkeys(SIDES, "simple")
            | {
                "left_edge": side,
                "right_edge": side,
                "length": f"{left + width + right} mm",
                "height": "5.4 m",
                "wind_pressure": "0.5 kN/m2",
                "cracking_pressure": "2 kN/m2",
                "bond_beams": [{"level": "900 mm"}, {"level": f"{1575 + height} mm"}],
                "openings": [
                    {
                        "left": f"{left} mm",
                        "width": f"{width} mm",
                        "sill": "1350 mm",
                        "height": f"{height} mm",
                        "spans": spans,
                    }
                ],
            },
        )
        for number, length in ((2, left), (4, right)):
            assert (result[f"L_s[{number}]"].value, result[f"h_s[{number}]"].value) == approx((length, height))
            # Turned on its side, the sub-panel has a free top.
            moment = two_way(height / 1000, length / 1000, 0.52 / 0.22, "free", side, "simple", "simple")
            assert result[f"W_k_s[{number}]"].value < 1.1 * 1000 * 0.22 / 3 * MODULUS / moment / 1.4
