"""BS 5628 and BS 5977-1 in plain Python. `year` is 1992 or 2005."""

from contextlib import suppress
from math import sqrt

import numpy as np

from .common import (
    AtLeast,
    Design,
    Outside,
    beam_forces,
    beam_proportions,
    between,
    edges,
    need,
    panel_weight,
    past_the_table,
    pier_factor,
    ratio,
    spanning,
    strip_coefficient,
    uk_flexural_strengths,
    vertical_strip,
    yield_line_coefficient,
)

MORTARS = ["i", "ii", "iii", "iv"]
OLD_BLOCKS = "2.8 3.5 5 7 10 15 20 35"
NEW_BLOCKS = "2.9 3.6 5.2 7.3 10.4 17.5 22.5 30 40"
# The strengths of the units, then a row for each mortar.
STRENGTHS = {
    (1992, "brick"): """5 10 15 20 27.5 35 50 70 100
        2.5 4.4 6.0 7.4 9.2 11.4 15.0 19.2 24.0; 2.5 4.2 5.3 6.4 7.9 9.4 12.2 15.1 18.2
        2.5 4.1 5.0 5.8 7.1 8.5 10.6 13.1 15.5; 2.2 3.5 4.4 5.2 6.2 7.3 9.0 10.8 12.7""",
    (1992, "squat"): f"""{OLD_BLOCKS}
        1.4 1.7 2.5 3.4 4.4 6.0 7.4 11.4; 1.4 1.7 2.5 3.2 4.2 5.3 6.4 9.4
        1.4 1.7 2.5 3.2 4.1 5.0 5.8 8.5; 1.4 1.7 2.2 2.8 3.5 4.4 5.2 7.3""",
    (1992, "hollow"): f"""{OLD_BLOCKS}
        2.8 3.5 5.0 5.7 6.1 6.8 7.5 11.4; 2.8 3.5 5.0 5.5 5.7 6.1 6.5 9.4
        2.8 3.5 5.0 5.4 5.5 5.7 5.9 8.5; 2.8 3.5 4.4 4.8 4.9 5.1 5.3 7.3""",
    (1992, "solid"): f"""{OLD_BLOCKS}
        2.8 3.5 5.0 6.8 8.8 12.0 14.8 22.8; 2.8 3.5 5.0 6.4 8.4 10.6 12.8 18.8
        2.8 3.5 5.0 6.4 8.2 10.0 11.6 17.0; 2.8 3.5 4.4 5.6 7.0 8.8 10.4 14.6""",
    (2005, "brick"): """5 10 15 20 30 40 50 75 100 125 150
        2.5 4.0 5.3 6.4 8.3 10.0 11.6 15.2 18.3 21.2 23.9; 2.5 3.8 4.8 5.6 7.1 8.4 9.5 12.0 14.2 16.1 17.9
        2.5 3.4 4.3 5.0 6.3 7.4 8.4 10.5 12.3 14.0 15.4; 2.2 2.8 3.6 4.1 5.1 6.1 7.1 9.0 10.5 11.6 12.7""",
    (2005, "squat"): f"""{NEW_BLOCKS}
        1.4 1.7 2.5 3.4 4.4 6.3 7.5 9.5 11.2; 1.4 1.7 2.5 3.2 4.2 5.5 6.5 7.9 9.3
        1.4 1.7 2.5 3.2 4.1 5.1 6.0 7.2 8.2; 1.4 1.7 2.2 2.8 3.5 4.6 5.3 6.2 7.1""",
    (2005, "hollow"): """2.9 3.6 5.2 7.3 10.4
        2.8 3.5 5.0 5.7 6.1; 2.8 3.5 5.0 5.5 5.7; 2.8 3.5 5.0 5.4 5.5; 2.8 3.5 4.4 4.8 4.9""",
    (2005, "solid"): f"""{NEW_BLOCKS}
        2.8 3.5 5.0 6.8 8.8 12.5 15.0 18.7 22.1; 2.8 3.5 5.0 6.4 8.4 11.1 13.0 15.9 18.7
        2.8 3.5 5.0 6.4 8.2 10.1 12.0 14.5 16.8; 2.8 3.5 4.4 5.6 7.0 9.1 10.5 12.5 14.5""",
}
SLENDERNESS = [8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 27]
REDUCTION = [
    [1.00, 0.97, 0.93, 0.89, 0.83, 0.77, 0.70, 0.62, 0.53, 0.45, 0.40],
    [0.88, 0.88, 0.87, 0.83, 0.77, 0.70, 0.64, 0.56, 0.47, 0.38, 0.33],
    [0.66, 0.66, 0.66, 0.66, 0.64, 0.57, 0.51, 0.43, 0.34, np.nan, np.nan],
    [0.44, 0.44, 0.44, 0.44, 0.44, 0.44, 0.37, 0.30, np.nan, np.nan, np.nan],
]


def strength(x, year):
    def look_up(table):
        grades, *rows = np.array(STRENGTHS[year, table].replace(";", " ").split(), float).reshape(5, -1)
        need(x.unit_strength >= grades[0])
        return between(x.unit_strength, grades, rows[MORTARS.index(x.mortar)])

    if x.unit_type.endswith("brick"):
        return look_up("brick")
    shape = x.unit_height / (x.thickness or x.width)
    need(0.6 <= shape <= (4.5 if year == 2005 and x.unit_type == "concrete-block" else 4))
    tall = look_up("hollow" if x.unit_type.startswith("hollow") else "solid")
    return between(shape, [0.6, 2], [min(look_up("squat"), tall), tall])


def material_factor(x):
    special = x.construction_control == "special"
    return (2.5 if special else 3.1) if x.unit_category == "I" else (2.8 if special else 3.5)


def wall_strength(x, year):
    small = min(1, 0.7 + 1.5 * x.length * x.thickness / 1e6)
    return strength(x, year) * small / material_factor(x)


def shear_strength(x, stress):
    return min(0.35 + 0.6 * stress, 1.75) if x.mortar in ("i", "ii") else min(0.15 + 0.6 * stress, 1.4)


def effective_thickness(leaves):
    each = [leaf.thickness * pier_factor(leaf) for leaf in leaves]
    return max(*each, 2 / 3 * sum(each))


def slenderness(x, thickness):
    height = x.height * (0.75 if x.restraint == "enhanced" and x.length > 4 * x.thickness else 1)
    return min(height, x.effective_length or height) / thickness


def slenderness_limit(x):
    return 20 if x.thickness < 90 and x.over_two_storeys is not False else 27


def reduction(x, slender, e):
    """The eccentricity e is a share of the thickness."""
    e = max(e, 0.05)
    if x.reduction_method == "formula":
        return min(1, 1.1 * (1 - 2 * max(e, 0.6 * e + slender**2 / 2400 - 0.015)))
    beta = between(e, [0.05, 0.1, 0.2, 0.3], [between(slender, SLENDERNESS, column) for column in REDUCTION])
    need(e <= 0.3 and slender <= 27 and not np.isnan(beta))
    return beta


def need_plausible_sizes(x):
    need(not x.load_eccentricity or x.load_eccentricity >= 0.25)
    need(not x.end_distance or x.end_distance >= 5)


def wall(x, year):
    need_plausible_sizes(x)
    leaves = x.each_leaf()
    found = {"slenderness": 0}
    for leaf in leaves:
        t, slender = leaf.thickness, slenderness(leaf, effective_thickness(leaves))
        found["slenderness"] = max(found["slenderness"], slender / slenderness_limit(leaf))
        need(not leaf.floor_bearing or leaf.floor_bearing >= 90 or x.restraint != "enhanced")
        if slender > slenderness_limit(leaf):
            continue
        top, e = 1.4 * leaf.dead_load + 1.6 * leaf.imposed_load, leaf.load_eccentricity
        weight = leaf.masonry_density * t * x.height / 1e6
        # Both leaves of a cavity wall are loaded here, so neither is the narrow wall that gains 15 %.
        narrow = 1.15 if x.unit_type.endswith("brick") and 100 <= t <= 105 and len(leaves) == 1 else 1
        squash = t * narrow * wall_strength(leaf, year)
        if leaf.floor_bearing:
            floor = 1.4 * leaf.floor_dead_load + 1.6 * leaf.floor_imposed_load
            top += floor
            moment, least = floor * (t / 2 - leaf.floor_bearing / 3), floor + 0.9 * leaf.dead_load
            e = moment / top
            if moment / least > t / 6:
                beta = reduction(Design(reduction_method="formula"), slender, moment / least / t)
                found["least load"] = max(found.get("least load", 0), ratio(least + 0.9 * weight, beta * squash))
        found["load"] = max(found.get("load", 0), ratio(top + 1.4 * weight, reduction(x, slender, e / t) * squash))
    return found


def bearing(x, year):
    need_plausible_sizes(x)
    t, drop = x.thickness, 0.4 * x.height
    point = (1.4 * x.dead_point_load + 1.6 * x.imposed_point_load) * 1000
    line = 1.4 * x.dead_load + 1.6 * x.imposed_load
    mean = point / x.bearing_length / x.bearing_width
    need(mean <= (x.bearing_stress or mean))
    raised = {"type-1": 1.25, "type-2": 1.5, "type-3": 2}[x.bearing_type]
    if x.bearing_type == "type-2" and x.bearing_length > (4 if x.bearing_width > t / 2 else 8) * t:
        raised = 1.25
    if x.bearing_type == "type-3" and 10 < x.end_distance < x.length - x.bearing_length - 10:
        raised = 1.25
    spread = x.bearing_length + min(drop, x.end_distance) + min(drop, x.length - x.end_distance - x.bearing_length)
    top = point / spread + line
    e = t / 2 - x.bearing_width / 3 if x.load_eccentricity is None else x.load_eccentricity
    found = {
        "local": ((x.bearing_stress or mean) + line / t) / (raised * wall_strength(x, year)),
        "slenderness": slenderness(x, t) / slenderness_limit(x),
    }
    if found["slenderness"] <= 1:
        beta = reduction(x, slenderness(x, t), point / spread * e / top / t)
        found["below"] = ratio(top + 1.4 * x.masonry_density * t * drop / 1e6, beta * t * wall_strength(x, year))
        least = point / spread + 0.9 * x.dead_load
        if point / spread * e / least > t / 6:
            beta = reduction(Design(reduction_method="formula"), slenderness(x, t), point / spread * e / least / t)
            least += 0.9 * x.masonry_density * t * drop / 1e6
            found["least load along"] = ratio(least, beta * t * wall_strength(x, year))
    return found


def shear_wall(x, year):
    dead = (x.dead_load + x.masonry_density * x.thickness * x.height / 1e6) * x.length
    force = max(1.4 * x.wind_force * 1000, 0.015 * dead)
    toe = 0.9 * dead * material_factor(x) / strength(x, year) / x.thickness
    slender, squash = slenderness(x, x.thickness), x.thickness * wall_strength(x, year)
    imposed, together = x.imposed_load * x.length, max(1.2 * x.wind_force * 1000, 0.015 * dead)
    combinations = [(0.9 * dead, force), (1.4 * dead, force), (1.2 * (dead + imposed), together)]

    def worst(lever, resistance, cases):
        return max(ratio(v * lever, n * (x.length - n / resistance) / 2) for n, v in cases)

    found = {
        "shear": force / (x.length * x.thickness) / (shear_strength(x, 0.9 * x.dead_load / x.thickness) / 2.5),
        "overturning": ratio(force * x.height, 0.9 * dead * (x.length - toe) / 2),
        "toe": worst(x.height, squash, combinations),
        "slenderness": slender / slenderness_limit(x),
    }
    if found["slenderness"] <= 1:
        buckling = reduction(x, slender, 0) * squash
        found["vertical load"] = (1.4 * dead + 1.6 * imposed) / x.length / buckling
        above = (dead + x.dead_load * x.length) / 2  # only the upper half of the wall's weight steadies its middle
        found["end buckling"] = worst(x.height / 2, buckling, [(0.9 * above, force), *combinations[1:]])
    return found


def reinforced_section(x, year, area, b, d):
    """Moment of resistance in Nmm."""
    gamma = material_factor(x) if x.construction_control == "normal" else 2.0 if x.unit_category == "I" else 2.3
    fd = strength(x, year) / (3 if x.perforated_units or x.unit_type.startswith("hollow") else 1) / gamma
    force = area * x.steel_strength / 1.15
    return min(force * d * min(0.95, max(0.5, 1 - 0.5 * force / (b * d * fd))), 0.4 * fd * b * d * d), fd


def panel_size(x, leaves):
    tef, held = effective_thickness(leaves), [edge for edge in edges(x) if edge != "free"]
    steel = any(leaf.steel_area for leaf in leaves)
    if len(held) >= 3:
        areas = {3: (1600, 1800), 4: (2400, 2700)} if steel else {3: (1350, 1500), 4: (2025, 2250)}
        area = areas[len(held)][held.count("fixed") >= len(held) - 1]
        return {
            "area": x.height * x.length / (area * tef**2),
            "side": max(x.height, x.length) / ((60 if steel else 50) * tef),
        }
    if x.left_edge == x.right_edge == "free":
        return {"height": x.height / ((12 if x.top_edge == "free" else 40) * tef)}
    return {}


def leaf_resistance(x, year, direction):
    """The design pressure that one leaf resists."""
    t = x.thickness
    grades = (2.8, 3.5, 7, 10.5, 14) if year == 1992 else (2.9, 3.6, 7.3, 10.4, 17.5)
    block = x.unit_type.endswith("block")
    need(not block or t <= 250 or x.unit_strength >= grades[3])
    weak, strong = uk_flexural_strengths(x, [0, 1, 1, 2][MORTARS.index(x.mortar)], grades)
    gamma = material_factor(x) if year == 1992 else 2.5 if x.construction_control == "special" else 3
    stress = 0
    if x.dead_load and x.bottom_edge != "free":
        spare = strength(x, year) / material_factor(x) - 1.4 * (x.dead_load / t + panel_weight(x))
        stress = max(0, min(0.9 * x.dead_load / t, spare))

    def upwards(share):
        return (weak / gamma + stress + 0.9 * share * panel_weight(x)) * t * t / 6

    def strip(moment):
        need("free" not in (x.left_edge, x.right_edge))
        return moment / strip_coefficient(x.left_edge, x.right_edge) / x.length**2

    def plate(moment, least=0):
        return moment / yield_line_coefficient(x, min(1, max(least, up / moment))) / x.length**2

    up, along, standing = upwards(0.5), strong / gamma * t * t / 6, vertical_strip(x, upwards)
    if x.top_edge == "free" != x.bottom_edge:
        with suppress(Outside):
            load = (stress + 0.9 * panel_weight(x)) * t
            standing = max(standing, load * (t - load * material_factor(x) / strength(x, year)) / x.height**2)
    if x.steel_area:
        need(x.mortar != "iv")
        steel, _ = reinforced_section(x, year, x.steel_area / x.steel_spacing, 1, x.effective_depth)
        if x.reinforcement_method == "horizontal-span":
            return strip(min(steel, 1.5 * along))
        need(direction == "both" or (direction == "along" and x.reinforcement_method != "two-way"))
    if direction == "up":
        return standing
    least_ratio = 0.3 * (block and x.unit_strength >= grades[4])
    plain = strip(along) if direction == "along" else max(standing, plate(along, least_ratio))
    if not x.steel_area:
        return plain
    if x.reinforcement_method == "extra-load":
        return min(plain + strip(steel), 1.3 * plain)
    reinforced = max(plain, strip(steel) if direction == "along" else plate(min(steel, up / 0.05001)))
    return reinforced if x.reinforcement_method == "cracking-load" else min(reinforced, 1.5 * plain)


def panel_slenderness(x, leaves):
    if not x.dead_load:
        return {}
    ends = (x.top_edge, x.bottom_edge)
    column = x.left_edge == x.right_edge == "free" and any(x.length <= 4 * leaf.thickness for leaf in leaves)
    length = x.height * (2 if "free" in ends else 0.75 if ends == ("fixed", "fixed") and not column else 1)
    if "free" not in (x.left_edge, x.right_edge):
        length = min(length, x.length)
    return {"loaded slenderness": length / effective_thickness(leaves) / 27}


def panel(x, year):
    wind, leaves = x.wind_pressure / 1000 * (1.2 if x.affects_stability is False else 1.4), x.each_leaf()

    def bending(direction):
        return ratio(wind, sum(leaf_resistance(leaf, year, direction) for leaf in leaves))

    found, size = bending(spanning(x)), panel_size(x, leaves)
    if max(size.values(), default=0) > 1 and "area" in size and not x.steel_area:
        without_sides = panel_size(Design(x, left_edge="free", right_edge="free"), leaves)
        if max(bending("up"), without_sides["height"]) <= 1:
            return {"bending": bending("up"), **without_sides, **panel_slenderness(x, leaves)}
    along_steel = x.steel_area and x.reinforcement_method == "horizontal-span"
    found = AtLeast(found) if past_the_table(x, 1.75) and not along_steel else found
    return {"bending": found, **size, **panel_slenderness(x, leaves)}


def beam_loads(x):
    line = 1.4 * (x.dead_load + x.masonry_density * x.width * x.depth / 1e6) + 1.6 * x.imposed_load
    return line, 1600 * (x.imposed_point_load or 0)


def beam_bearing(x, year, shear):
    if not x.bearing_length or x.support == "cantilever":
        return {}
    uniform = shear - beam_loads(x)[1] / 2
    reaction = shear + uniform * min(x.effective_depth, x.bearing_length) / x.clear_span
    allowed = 1.25 * strength(x, year) / material_factor(x)
    return {"stress on bearing": reaction / x.bearing_length / x.width / allowed}


def beam_shear(x, moment, shear):
    b, d, fv = x.width, x.effective_depth, 0.35
    if x.steel_bedding == "concrete":
        fv = min(0.7, 0.35 + 17.5 * x.steel_area / b / d)
        if x.support != "cantilever" and moment / shear / d < 6:
            fv = min(1.75, fv * (2.5 - 0.25 * moment / shear / d))
    links = x.link_area * x.link_strength / 1.15 / x.link_spacing / b if x.link_area else 0
    spacing = {"link spacing": x.link_spacing / (0.75 * d)} if x.link_area and shear / b / d > fv / 2 else {}
    return {"shear": shear / b / d / min(fv / 2 + links, 1), **spacing}


def beam(x, year):
    d = x.effective_depth
    span = x.clear_span + (d if x.support == "cantilever" else min(d, x.bearing_length or d))
    need(span / d >= 1.5 and x.mortar in ("i", "ii"))
    moment, shear = beam_forces(x, span, *beam_loads(x))
    resistance, _ = reinforced_section(x, year, x.steel_area, x.width, d)
    found = {"bending": moment / resistance, **beam_shear(x, moment, shear), **beam_bearing(x, year, shear)}
    return found | beam_proportions(x, span, d, span)


def deep_beam(x, year):
    d = x.effective_depth
    span = x.clear_span + min(d, x.bearing_length or d)
    need(x.bearing_length and span / d < 1.5 and x.mortar in ("i", "ii"))
    moment, shear = beam_forces(x, span, *beam_loads(x))
    _, fd = reinforced_section(x, year, x.steel_area, x.width, d)
    return {
        "steel": moment / (x.steel_area * x.steel_strength / 1.15 * min(2 * d / 3, 0.7 * span)),
        "compression": moment / (0.4 * fd * x.width * d * d),
        "restraint": beam_proportions(x, span, d, span)["restraint"],
        **beam_shear(x, moment, shear),
        **beam_bearing(x, year, shear),
    }


def movement_joints(x, year):
    clay = x.unit_type.startswith("clay")
    greatest = 15 if clay else 6 if x.unit_type in ("aac-block", "concrete-brick") else 9
    return {
        "spacing": x.joint_spacing / 1000 / greatest,
        "width": (1.3 * x.joint_spacing / 1000 if clay else 10) / x.joint_width,
        **({"corner": x.corner_distance / 6000} if clay and x.corner_distance else {}),
        **({"corner length": x.corner_distance / 500 / greatest} if not clay and x.corner_distance else {}),
    }


def lintel_load(x, year):
    """Sums the loads strip by strip, and gives the uniform load with the same moment or the same shear."""
    clear, base = x.clear_span, 1.1 * x.clear_span
    need(clear <= (4500 if x.storeys == 1 else 3600) and x.storeys <= 3)
    if x.end_distance < max(600, 0.2 * clear) or x.wall_height < max(600, 0.6 * clear):
        whole = x.masonry_density * x.thickness * x.wall_height / 1e6 + x.lintel_weight
        whole += sum(floor["dead_load"] + floor["imposed_load"] for floor in x.floors or [])
        return {"load": whole * base / 1000 / x.lintel_capacity}
    at = (np.arange(2000) + 0.5) / 2000 * base - base / 2
    load = x.masonry_density * x.thickness / 1e6 * (base / 2 - abs(at)) + x.lintel_weight
    for floor in x.floors or []:
        inner, outer = max(0, base / 2 - floor["level"]), max(0, base / 2 - floor["level"] / sqrt(3))
        total = (floor["dead_load"] + floor["imposed_load"]) * (inner + outer)
        reach = min(base / 2, outer + floor["level"])
        load += (abs(at) < reach) * total / (2 * reach)
    load *= base / 2000
    moment = (load * (base / 2 - abs(at)) / 2).sum()
    return {"load": max(load.sum(), 8 * moment / base) / 1000 / x.lintel_capacity}
