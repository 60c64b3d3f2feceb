"""The checks of Eurocode 6 and its annexes in plain Python."""

from math import cos, exp, inf, radians, sin, sqrt

from .common import (
    AtLeast,
    Design,
    beam_forces,
    beam_proportions,
    between,
    need,
    panel_weight,
    past_the_table,
    pier_factor,
    ratio,
    spanning,
    strip_coefficient,
    vertical_strip,
    yield_line_coefficient,
)
from .ec6_materials import (
    design_strength,
    flexural_strengths,
    gravity_factors,
    load_factors,
    material,
    material_factor,
    shear_strength,
    strength,
)

DUTCH_CREEP = {"clay": (0.7, 0.5), "calcium": (1.1, 0.8), "concrete": (1.9, 1.7), "aac": (0.6, 0.5)}


def effective_height(x, rho):
    h, length, t = x.height, x.length, x.thickness
    if x.stiffened_edges == 1 and length < 15 * t:
        rho = rho / (1 + (rho * h / 3 / length) ** 2) if h <= 3.5 * length else max(0.3, 1.5 * length / h)
    if x.stiffened_edges == 2 and length < 30 * t:
        rho = rho / (1 + (rho * h / length) ** 2) if h <= 1.15 * length else 0.5 * length / h
    return rho * h


def middle_factor(x, edition, hef, tef, e, bare=False):
    """The eccentricity e includes the initial one. A bare one has no lower limit."""
    t, slender, dutch = x.thickness, hef / tef, edition == "nl-2018"
    if slender > (x.creep_slenderness_limit or (27 if dutch or edition.startswith("uk") else 15)):
        creep = x.creep_coefficient or DUTCH_CREEP[material(x)][x.mortar_type == "thin-layer"]
        e += 0.002 * creep * slender * sqrt(t * e)
    e = max(e / t, 0 if bare else 0.05)
    if e >= 0.5:
        return 0
    if edition == "de-2019":
        return max(0, min(1.14 * (1 - 2 * e) - 0.024 * slender, 1 - 2 * e))
    u = (slender / sqrt(x.modulus_ratio or (700 if dutch else 1000)) - 0.063) / (0.73 - 1.17 * e)
    return (1 - 2 * e) * exp(-u * u / 2)


def wall(x, edition):
    t, h, fd = x.thickness, x.height, design_strength(x, edition)
    tef, found = t * pier_factor(x), {}
    need(x.length * t >= 4e4 and not 0 < (x.load_eccentricity or 0) < 0.15)
    steadied = x.wind_pressure or x.floor_bearing or x.imposed_load > x.dead_load or edition == "de-2019"
    every = load_factors(x, edition)
    (heavy, leading, _), _, (light, _, _), *_ = every
    resting = x.load_eccentricity or 0
    if x.floor_bearing:  # at its most eccentric, the floor is fully loaded under the lightest wall
        floor = max(g * x.floor_dead_load + q * x.floor_imposed_load for g, q, _ in every)
        resting = floor * (t / 2 - x.floor_bearing / 3) / (floor + light * x.dead_load)
    for dead, imposed, wind in (load_factors if steadied else gravity_factors)(x, edition):
        # With the wall above at its lightest, the floor is at its heaviest.
        alone = x.floor_bearing and dead == light and imposed
        top = dead * x.dead_load + (0 if alone else imposed * x.imposed_load)
        weight, moment = dead * x.masonry_density * t * h / 1e6, top * (x.load_eccentricity or 0)
        if x.floor_bearing:
            floor = (heavy if alone else dead) * x.floor_dead_load + imposed * x.floor_imposed_load
            if alone and imposed == leading:  # by either expression
                floor = max(g * x.floor_dead_load + q * x.floor_imposed_load for g, q, _ in every)
            top, moment = top + floor, floor * (t / 2 - x.floor_bearing / 3)
        free_moment, ends = wind * (x.wind_pressure or 0) / 1000 * h * h, x.wind_end_coefficient or 0
        held = (
            x.restraint == "enhanced"
            and (x.floor_bearing or t) >= 2 * t / 3
            and (moment + ends * free_moment) / top <= t / 4
        )
        if imposed and ends * free_moment:  # any part of the imposed load may be absent
            held = held and resting + ends * free_moment / dead / (x.dead_load + (x.floor_dead_load or 0)) <= t / 4
        hef = effective_height(x, 0.75 if held else 1)
        now = {"slenderness": hef / tef / 27}
        for load, bending in ((top, moment), (top + weight, 0)):
            e = max((bending + ends * free_moment) / load + hef / 450, 0.05 * t)
            now["ends"] = max(now.get("ends", 0), ratio(load, (t - 2 * e) * fd))
        least = top if alone else top - imposed * x.imposed_load
        e = (moment + ends * free_moment) / least + hef / 450
        if x.floor_bearing and imposed and e > t / 4:
            now["least load"] = ratio(least, (t - 2 * e) * fd)
        load = top + weight / 2
        e = (moment / 2 + (1 / 8 - ends) * free_moment) / load + hef / 450
        if now["slenderness"] <= 1:
            now["middle"] = ratio(load, middle_factor(x, edition, hef, tef, e) * t * fd)
        if edition == "nl-2018":
            hef = effective_height(x, 1)
            now["least"] = ratio(
                top + weight, middle_factor(x, edition, hef, tef, max(10, hef / 300), bare=True) * t * fd
            )
        found |= {name: max(value, found.get(name, 0)) for name, value in now.items()}
    return found


def wall_simplified(x, edition):
    t, span, share = x.thickness, x.floor_span / 1000, x.floor_bearing / x.thickness
    need(span <= 6 and t >= 115 and x.floor_bearing >= max(100, t / 2))
    need(x.height <= 2750 if t < 240 else x.wall_position == "inner" or x.height <= 12 * t)
    held = x.restraint == "enhanced" and x.floor_bearing >= (t if t < 240 else 175)
    hef = effective_height(x, 1 if not held else 0.75 if t <= 175 else 0.9 if t <= 250 else 1)
    ends = {"end-support": min(1.6 - span / 6, 0.9), "under-roof": 0.333, "inner": 0.9}[x.wall_position]
    phi = min(ends * share, 0.85 * share - 0.0011 * (hef / t) ** 2) * (0.8 if x.length * t < 1e5 else 1)
    load = 1.35 * (x.dead_load + x.masonry_density * t * x.height / 1e6) + 1.5 * x.imposed_load
    fd = design_strength(Design(x, length=inf), edition)
    return {"load": ratio(load, phi * t * fd), "slenderness": hef / t / 27}


def bearing(x, edition):
    t, h, a1, fd = x.thickness, x.height, x.end_distance, design_strength(x, edition)
    far, reach = x.length - a1 - x.bearing_length, h / 2 / sqrt(3)
    spread, area, a1 = (
        x.bearing_length + min(a1, reach) + min(far, reach),
        x.bearing_length * x.bearing_width,
        min(a1, far),
    )
    beta = (1 + 0.3 * a1 / h) * (1.5 - 1.1 * min(0.45, area / spread / t))
    beta = max(1, min(beta, 1.25 + a1 / 2 / h, 1.5)) if x.unit_group == "1" else 1
    e = t / 2 - x.bearing_width / 3 if x.load_eccentricity is None else x.load_eccentricity
    need(not (0 < e < 0.15 or 0 < x.end_distance < 5))  # taken for slips of the unit
    found = {"eccentricity": e / (t / 4)}
    (heavy, variable, _), _, (light, _, _), *_ = load_factors(x, edition)
    # The factors on the bearing, and then on the wall.
    # A stocky wall is tried at its lightest too, to show that this never governs.
    cases = [(dead, imposed, dead, imposed) for dead, imposed, _ in gravity_factors(x, edition)]
    cases += [(heavy, variable, light, 0)] if e <= t / 4 or h > 20 * t else []
    for on_dead, on_imposed, dead, imposed in cases:
        point = 1000 * (on_dead * x.dead_point_load + on_imposed * x.imposed_point_load)
        load = point / spread + dead * (x.dead_load + x.masonry_density * t * h / 2e6) + imposed * x.imposed_load
        top = point + spread * (dead * x.dead_load + imposed * x.imposed_load)
        hef = h * (0.75 if x.restraint == "enhanced" and point * e / top <= t / 4 else 1)
        now = {"local": point / (beta * area * fd), "slenderness": hef / t / 27}
        if now["slenderness"] <= 1:
            phi = middle_factor(x, edition, hef, t, point / spread * e / 2 / load + hef / 450)
            now["middle"] = ratio(load, phi * t * fd)
        found |= {name: max(value, found.get(name, 0)) for name, value in now.items()}
    return found


def overturning(x, edition):
    _, _, (_, _, wind), *_ = load_factors(x, edition)
    weight = 0.9 * (x.dead_load + x.masonry_density * x.thickness * x.height / 1e6) * x.length
    return wind * x.wind_force * 1000 * x.height / (weight * x.length / 2)


def shear_wall(x, edition):
    worst = 0
    strength(x, edition)  # the compressed end needs it, though it is not compared here
    for dead, imposed, wind in load_factors(x, edition):
        weight = x.masonry_density * x.thickness * x.height / 1e6
        force = wind * x.wind_force * 1000
        for above, arm in ((0, 0), (weight, x.height)):
            load = (dead * (x.dead_load + above) + imposed * x.imposed_load) * x.length
            area = x.thickness * min(x.length, 3 * (x.length / 2 - force * arm / load))
            if area <= 0:
                return {"overturning": overturning(x, edition)}
            resistance = shear_strength(x, edition, load / area) * area / material_factor(x, edition, "shear")
            if edition == "de-2019":
                resistance /= between(x.height / x.length, [1, 2], [1, 1.5])
            worst = max(worst, force / resistance)
    return {"shear": worst, "overturning": overturning(x, edition)}


def reinforced_section(x, edition, area, b, d):
    """The moment that the steel allows, the cap on it, and the design strength along the bed joints."""
    need(x.filled_perpends or x.compressive_strength_parallel)
    fk = x.compressive_strength_parallel or strength(x, edition, parallel=True)
    fd = fk / material_factor(x, edition, "reinforced") * (0.85 if edition == "de-2019" else 1)
    force = area * x.steel_strength / 1.15
    dense = x.unit_group == "1" and (material(x) != "concrete" or x.lightweight_aggregate is False)
    return force * d * min(0.95, max(0.5, 1 - 0.5 * force / (b * d * fd))), (0.4 if dense else 0.3) * fd * b * d * d, fd


def leaf_resistance(x, edition, tef):
    """The design pressure that one leaf resists."""
    t, h, direction = x.thickness, x.height, spanning(x)
    _, _, (light, _, _), *_ = load_factors(x, edition)
    stress = light * ((x.dead_load or 0) / t + panel_weight(x) / 2)
    # Only the amended limit on stress takes the factor for a small area. No load needs no compressive strength.
    fd = design_strength(Design(x, length=inf), edition) if x.dead_load or (stress and direction != "along") else 0
    if x.arch_direction:
        flat = x.arch_direction == "horizontal"
        span, ends = (x.length, (x.left_edge, x.right_edge)) if flat else (h, (x.top_edge, x.bottom_edge))
        need("free" not in ends and x.bottom_edge != "free" and span / t <= 20 and stress >= 0.1)
        need(not flat or x.filled_perpends or x.compressive_strength_parallel)
        fk = (flat and x.compressive_strength_parallel) or strength(x, edition, parallel=flat)
        return fk / material_factor(x, edition) * (0.85 if edition == "de-2019" else 1) * (t / span) ** 2
    weak, strong = (value / material_factor(x, edition, "flexure") for value in flexural_strengths(x, edition))
    blocks = x.unit_type in ("concrete-block", "aac-block", "manufactured-stone")
    by_table = direction == "both" and not past_the_table(x, 2)
    if edition.startswith("uk") and blocks and x.unit_strength >= 17.5 and by_table:
        weak = 0.3 * strong
    if edition == "de-2019" and x.dead_load:  # a loadbearing leaf has no tension across its bed joints
        weak = 0
    shear_strength(x, edition, 0)  # the edges need it, though they are not compared here
    along = strong * t * t / 6
    need(not x.steel_area or x.steel_spacing >= x.unit_height)  # a wire needs a bed joint
    if x.steel_area and direction != "up":
        steel = reinforced_section(x, edition, x.steel_area / x.steel_spacing, 1, x.effective_depth)
        along = max(along, min(steel[:2]))
    if direction == "along":
        return along / strip_coefficient(x.left_edge, x.right_edge) / x.length**2
    limit = 0.2 * fd
    if edition not in ("2005", "uk-2007"):
        hef = panel_effective_height(x)
        least = max(10, hef / 300) if edition == "nl-2018" else hef / 450
        limit = 0.15 * (fd and design_strength(x, edition)) * middle_factor(x, edition, hef, tef, least)

    def upwards(share):
        return (weak + min(limit, light * ((x.dead_load or 0) / t + share * panel_weight(x)))) * t * t / 6

    standing = vertical_strip(x, upwards)
    if direction == "up":
        need(standing)
        return standing
    need(t <= 250 or not by_table)
    return max(standing, along / yield_line_coefficient(x, min(1, upwards(0.5) / along)) / x.length**2)


def panel_effective_height(x):
    held = Design(x, stiffened_edges=(x.left_edge != "free") + (x.right_edge != "free"))
    return 2 * x.height if x.top_edge == "free" else effective_height(held, 1)


def panel(x, edition):
    leaves, (_, _, (_, _, wind), *_) = x.each_leaf(), load_factors(x, edition)
    total = sum(leaf.thickness for leaf in leaves)
    tef = [(leaf.thickness**3 + min(leaf.thickness, total - leaf.thickness) ** 3) ** (1 / 3) for leaf in leaves]
    resistance = sum(leaf_resistance(leaf, edition, each) for leaf, each in zip(leaves, tef, strict=True))
    found = {"bending": wind * x.wind_pressure / 1000 / resistance}
    if past_the_table(x, 2) and not x.arch_direction:
        found["bending"] = AtLeast(found["bending"])
    sides_held = "free" not in (x.left_edge, x.right_edge)
    braced = x.top_edge == "free" and sides_held and x.length <= 27 * min(leaf.thickness for leaf in leaves)
    if x.dead_load and not braced:
        slenderness = max(panel_effective_height(leaf) / each for leaf, each in zip(leaves, tef, strict=True))
        found["loaded slenderness"] = slenderness / 27
    too_high = x.height > 30 * max(leaf.thickness for leaf in leaves)
    if x.left_edge == x.right_edge == "free" and (x.top_edge != "free" or too_high):
        found["height"] = x.height / max(tef) / 30
    return found


def beam_forces_and_shear(x, edition, span, d, fd):
    b, weight = x.width, x.masonry_density * x.width * x.depth / 1e6
    need(x.filled_perpends and float(x.mortar[1:]) >= 4 and x.mortar_group != "NM II")
    forces = []
    for g, q, _ in load_factors(x, edition):
        line, point = g * (x.dead_load + weight) + q * x.imposed_load, q * 1000 * (x.imposed_point_load or 0)
        moment, shear = beam_forces(x, span, line, point)
        if x.shear_span and x.support != "cantilever":  # the point load stands off centre
            shear += point * abs(0.5 - x.shear_span / x.clear_span)
        forces.append((moment, shear))
    moment, shear = (max(each) for each in zip(*forces, strict=True))
    if x.steel_bedding != "concrete":
        fvk = shear_strength(x, edition, 0)
    else:
        fvk = min(0.7, 0.35 + 17.5 * x.steel_area / b / d)
        fvk = min(1.75, fvk * max(1, 2.5 - 0.25 * (x.shear_span or moment / shear) / d))
    fvd = fvk / material_factor(x, edition, "reinforced shear")
    if x.steel_bedding != "concrete" and x.shear_span and x.shear_span < 2 * d:
        fvd = min(0.3, fvd * min(4, 2 * d / x.shear_span))
    resistance, found = fvd * b * d, {"least steel": 0.0005 * b * d / x.steel_area}
    if x.link_area:
        angle = radians(x.link_angle or 90)
        if shear > resistance:
            found["link spacing"] = x.link_spacing / min(0.75 * d, 300)
        resistance += 0.9 * d * x.link_area / x.link_spacing * x.link_strength / 1.15 * (sin(angle) + cos(angle))
    return moment, {"shear": shear / min(resistance, 0.25 * fd * b * d), **found}


def beam(x, edition):
    d = x.effective_depth
    span = x.clear_span + (d if x.support == "cantilever" else min(d, x.bearing_length or d))
    need(x.depth < x.clear_span * (1 if x.support == "cantilever" else 0.5))
    steel, cap, fd = reinforced_section(x, edition, x.steel_area, x.width, d)
    moment, found = beam_forces_and_shear(x, edition, span, d, fd)
    return {"bending": moment / min(steel, cap), **found, **beam_proportions(x, span, d, x.clear_span)}


def deep_beam(x, edition):
    need(x.depth >= 0.5 * x.clear_span)
    span = 1.15 * x.clear_span
    z = min(0.7 * span, 0.4 * x.depth + 0.2 * span)
    _, cap, fd = reinforced_section(x, edition, x.steel_area, x.width, 1.3 * z)
    moment, found = beam_forces_and_shear(x, edition, span, 1.3 * z, fd)
    return {"bending": moment / min(x.steel_area * x.steel_strength / 1.15 * z, cap), **found}


def movement_joints(x, edition):
    need(edition not in ("nl-2018", "pl-2014"))
    uk = edition.startswith("uk")
    greatest = 1000 * {"clay": (12, 15), "calcium": (8, 9), "natural": (12, 20)}.get(material(x), (6, 9))[uk]
    return {"spacing": x.joint_spacing / greatest, "corner": (x.corner_distance or 0) / (greatest / 2)}
