"""TMS 402 beams in plain Python, in lb, in and psi. Line loads come in plf, and point loads in kip."""

from math import inf, sqrt

import numpy as np

from .common import between, need

BARS = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00, 10: 1.27, 11: 1.56}
DIAMETERS = {size: size / 8 for size in range(3, 9)} | {9: 1.128, 10: 1.27, 11: 1.41}


def loads(x, span, dead, live):
    """The uniform load, the point load and the triangle of wall."""
    line = (dead * (x.dead_load + x.masonry_density * x.width * x.depth / 144) + live * x.imposed_load) / 12
    point, triangle = live * 1000 * (x.imposed_point_load or 0), 0
    if x.wall_height:
        if x.arching and x.bearing_length >= 4 and x.wall_height >= span / 2 + 8 and x.load_height >= span / 2:
            line = dead * x.masonry_density * x.width * x.depth / 1728
            triangle = dead * x.wall_weight / 144 * span**2 / 4
        else:
            line += dead * x.wall_weight / 144 * x.wall_height
    return line, point, triangle


def forces(x, span, dead, live):
    """Moment and shear under the given load factors."""
    line, point, triangle = loads(x, span, dead, live)
    return line * span**2 / 8 + point * span / 4 + triangle * span / 6, (line * span + point + triangle) / 2


def shear_ratio(x, span, factors, moment, shear):
    """M / (V d). One that is given may not flatter the section further in, where the ratio is 1."""
    d = x.effective_depth
    peak = min(1, moment / shear / d)
    if not x.moment_shear_ratio:
        return peak
    further = 0
    for dead, live in factors:
        line, reaction = loads(x, span, dead, live)[0], forces(x, span, dead, live)[1]
        places = np.linspace(0, d, 4001)
        reached = places[np.argmax(reaction * places - line * places**2 / 2 >= (reaction - line * places) * d)]
        further = max(further, reaction - line * reached)
    return max(x.moment_shear_ratio, (4 - (4 - 1.75 * peak) * shear / further) / 1.75)


def cracking_moment(x, year, by_strength):
    column = 2 * (x.mortar_cement in ("masonry-cement", "air-entrained")) + (x.mortar == "N")
    rupture = ((200, 150, 120, 75) if year <= 2011 else (267, 200, 160, 100))[column]
    if not by_strength and year >= 2011:
        rupture = 2.5 * (106, 80, 64, 40)[column]
    return rupture * x.width * x.depth**2 / 6


def by_allowable_stress(x, year, span, area, k, arm):
    b, d, fm = x.width, x.effective_depth, x.compressive_strength
    moment, shear = forces(x, span, 1, 1)

    def steel(grade):
        return 20000 if grade < 60000 else 24000 if year == 2008 else 32000

    links = x.link_area * steel(x.link_strength) / x.link_spacing / b if x.link_area else 0
    if year == 2008:
        allowed = max(min(sqrt(fm), 50), min(links, 3 * sqrt(fm), 150))
    else:
        r = shear_ratio(x, span, [(1, 1)], moment, shear)
        allowed = min(0.5 * (4 - 1.75 * r) * sqrt(fm) + links / 2, between(r, [0.25, 1], [3, 2]) * sqrt(fm))
    return {
        "steel": moment / (area * min(arm, (1 - k / 3) * d)) / steel(x.steel_strength),
        "masonry": 2 * moment / ((1 - k / 3) * k * b * d * d) / (fm / 3 if year == 2008 else 0.45 * fm),
        "shear": shear / b / d / allowed,
        "bearing": shear / b / x.bearing_length / (fm * (0.25 if year == 2008 else 0.33)),
    }


def by_strength(x, year, span, area, arm):
    b, d, fm, fy = x.width, x.effective_depth, x.compressive_strength, x.steel_strength
    clay = x.unit_type.startswith("clay")
    need(1500 <= fm <= (6000 if clay else 4000) and fy <= 60000)
    moment, shear = (max(each) for each in zip(forces(x, span, 1.4, 0), forces(x, span, 1.2, 1.6), strict=True))
    a, crushing, yielding = area * fy / (0.8 * fm * b), 0.0035 if clay else 0.0025, fy / 29e6
    nominal, r = area * fy * min(arm, d - a / 2), shear_ratio(x, span, [(1.4, 0), (1.2, 1.6)], moment, shear)
    links = 0.5 * x.link_area / x.link_spacing * x.link_strength * d if x.link_area else 0
    resistance = min((4 - 1.75 * r) * b * d * sqrt(fm) + links, between(r, [0.25, 1], [6, 4]) * b * d * sqrt(fm))
    strain = 0.003 + yielding if year == 2022 else 1.5 * yielding
    found = {"bearing": shear / b / x.bearing_length / (0.6 * (0.6 if year == 2008 else 0.8) * fm)}
    found["bar size"] = DIAMETERS[int(x.bar_size)] / DIAMETERS[9]
    found |= {"shear": shear / 0.8 / resistance, "most steel": a / 0.8 / d / (crushing / (crushing + strain))}
    if found["most steel"] <= 1:
        found["bending"] = moment / 0.9 / nominal
        if found["bending"] > 0.8:  # too little steel to spare for the waiver
            found["minimum steel"] = 1.3 * cracking_moment(x, year, True) / nominal
    return found


def beam(x, year):
    b, d, area = x.width, x.effective_depth, BARS[int(x.bar_size)] * x.bar_count
    span, strength = x.clear_span + min(x.depth, x.bearing_length), x.design_method == "strength"
    if year == 2022:
        span = x.clear_span + x.bearing_length
    short, arm = min(x.clear_span + x.bearing_length, 1.15 * x.clear_span), inf
    if year > 2008 and short < 2 * x.depth:
        span, arm = short, 0.6 * short if short < x.depth else 0.2 * (short + 2 * x.depth)
    modulus = (700 if x.unit_type.startswith("clay") else 900) * x.compressive_strength
    n_rho = 29e6 / modulus * area / b / d
    k = sqrt(2 * n_rho + n_rho**2) - n_rho
    found = by_strength(x, year, span, area, arm) if strength else by_allowable_stress(x, year, span, area, k, arm)
    if strength or year == 2022:
        found["bar for thickness"] = DIAMETERS[int(x.bar_size)] / ((min(b, x.depth) + 0.5) / 8)
    found["bearing length"] = 4 / x.bearing_length
    found["bracing"] = span / (32 * b if year == 2008 else min(32 * b, 120 * b * b / d))
    if span > 8 * d and not x.imposed_point_load and not x.arching:
        moment, gross = forces(x, span, 1, 1)[0], b * x.depth**3 / 12
        cracked = b * (k * d) ** 3 / 3 + n_rho * b * d * (d - k * d) ** 2
        share = min(1, cracking_moment(x, year, strength) / moment) ** 3
        inertia = min(gross, gross * share + cracked * (1 - share))
        found["deflection"] = 5 * moment * span**2 / (48 * modulus * inertia) / (span / 600)
    return found
