"""Shear walls, bearings, anchors and beams to TMS 402, written from the code's provisions and not from the rule files.

Each function takes the edition's year and a design in lb, in and psi, and gives the worst ratio of each verification.
Sections are summed bar by bar, and cones and spans strip by strip, so that no closed form is shared with the rules.
Where the code leaves a choice, as in the compression zone of a partly grouted wall, docs/sources/tms402.md makes it.
"""

from itertools import product
from math import ceil, inf, pi, sqrt

import numpy as np

E_STEEL = 29e6
BAR_AREA = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00}
BAR_DIAMETER = {3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0, 9: 1.128}
# Tension normal to the bed joints, by mortar: solid units, hollow ungrouted, hollow fully grouted.
RUPTURE_TO_2011 = ((100, 75, 60, 38), (63, 48, 38, 23), (163, 158, 153, 145))
RUPTURE = ((133, 100, 80, 51), (84, 64, 51, 31), (163, 158, 153, 145))
TENSION_2008 = ((40, 30, 24, 15), (25, 19, 15, 9), (65, 63, 61, 58))
TENSION = ((53, 40, 32, 20), (33, 25, 20, 12), (65, 63, 61, 58))
TENSION_2011 = (*TENSION[:2], (86, 84, 81, 77))


def combinations(year, design):
    """The factors of ASCE 7, with each variable load on and off."""
    vertical = 0.2 * design.get("short_period_acceleration", 0)
    new_snow = year >= 2022
    if design["design_method"] == "strength":
        wind = 1.6 if year == 2008 else 1.0
        minor = [{"Lr": 0.5}, {"S": 0.3 if new_snow else 0.5}]
        major = [{"Lr": 1.6}, {"S": 1.0 if new_snow else 1.6}]
        rows = [{"D": 1.4}, {"D": 0.9, "W": wind}]
        rows += [{"D": 1.2, "L": 1.6, **roof} for roof in minor]
        rows += [{"D": 1.2, **roof, **other} for roof in major for other in ({"L": 1}, {"W": wind / 2})]
        rows += [{"D": 1.2, "W": wind, "L": 1, **roof} for roof in minor]
        quake = [{"D": 1.2 + vertical, "E": 1, "L": 1, "S": 0.15 if new_snow else 0.2}, {"D": 0.9 - vertical, "E": 1}]
    else:
        wind = 1.0 if year == 2008 else 0.6
        roofs = [("Lr", 1.0), ("S", 0.7 if new_snow else 1.0)]
        rows = [{"D": 1, "L": 1}, {"D": 1, "W": wind}, {"D": 0.6, "W": wind}]
        rows += [{"D": 1, kind: factor} for kind, factor in roofs]
        rows += [{"D": 1, "L": 0.75, "W": 0.75 * wind, kind: 0.75 * factor} for kind, factor in roofs]
        quake = [
            {"D": 1 + 0.7 * vertical, "E": 0.7},
            {"D": 1 + 0.525 * vertical, "E": 0.525, "L": 0.75, "S": 0.1 if new_snow else 0.75},
            {"D": 0.6 - 0.7 * vertical, "E": 0.7},
        ]
        if year == 2008:
            quake.append({"D": 1 + 0.525 * vertical, "E": 0.525, "L": 0.75, "Lr": 0.75})
    if "short_period_acceleration" in design:
        rows += quake
    found = set()
    for row in rows:
        variable = [kind for kind in row if kind not in "DE"]
        for kept in product((0, 1), repeat=len(variable)):
            factors = {**row, **{kind: row[kind] * on for kind, on in zip(variable, kept, strict=True)}}
            found.add(tuple(factors.get(kind, 0) for kind in ("D", "L", "Lr", "S", "W", "E")))
    return sorted(found)


def gravity(factors, design, name):
    kinds = ("dead", "imposed", "roof_live", "snow")
    return sum(factor * design.get(f"{kind}_{name}", 0) for factor, kind in zip(factors, kinds, strict=False))


def ratio(demand, resistance):
    if demand <= 0:
        return 0.0
    return demand / resistance if resistance > 0 else inf


def root(rising, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


def between(x, x0, y0, x1, y1):
    return y0 + (y1 - y0) * min(max((x - x0) / (x1 - x0), 0), 1)


class Worst(dict):
    def note(self, name, demand, resistance):
        self[name] = max(self.get(name, 0), ratio(demand, resistance))


def bearing(year, design):
    along, across = design["bearing_length"], design["bearing_width"]
    thickness = design["block_size"] - 0.375
    room = [(thickness - across) / 2 - abs(design["load_eccentricity"]), design["end_distance"]]
    if "length" in design:
        room.append(design["length"] - design["end_distance"] - along)
    if design.get("bond") == "stack":
        room.append(design.get("head_joint_distance", 0))
    if "bearing_spacing" in design:
        room.append((design["bearing_spacing"] - along) / 2)
    spread = max(min(room), 0)
    loaded = along * across
    area = loaded * min(sqrt((along + 2 * spread) * (across + 2 * spread) / loaded), 2)
    load = design.get("design_point_load") or max(
        gravity(f, design, "point_load")
        + f[4] * design.get("wind_point_load", 0)
        + f[5] * design.get("seismic_point_load", 0)
        for f in combinations(year, design)
    )
    strength = design["compressive_strength"]
    if design["design_method"] == "strength":
        return {"bearing": load / (0.6 * (0.6 if year == 2008 else 0.8) * strength * area)}
    return {"bearing_stress": load / ((0.25 if year == 2008 else 0.33) * strength * area)}


def cone_area(radius, left, right, below, above):
    """The part of a circle that lies within these distances of its centre."""
    edges = np.linspace(-min(left, radius), min(right, radius), 4001)
    half_chord = np.sqrt(radius**2 - ((edges[1:] + edges[:-1]) / 2) ** 2)
    return float((np.minimum(half_chord, below) + np.minimum(half_chord, above)).sum() * (edges[1] - edges[0]))


def anchor(year, design):
    strength, diameter, depth = design["compressive_strength"], design["bolt_diameter"], design["embedment"]
    edge, end = design["edge_distance"], design["end_distance"]
    far_end, half_gap = design.get("far_end_distance", inf), design.get("anchor_spacing", inf) / 2
    on_top = design["anchor_position"] == "top"
    far_edge = design["block_size"] - 0.375 - edge if on_top else design.get("far_edge_distance", inf)
    # The first bolt of a row, the last, and one between two others.
    places = [(end, far_end)]
    if half_gap < inf:
        places = [(end, half_gap), (half_gap, far_end)] + [(half_gap, half_gap)] * (design.get("anchor_count", 3) > 2)
    pulled = min(cone_area(depth, *place, edge, far_edge) for place in places)
    direction, pushed = design.get("shear_direction", "any"), [inf]
    behind = inf if on_top else design["block_size"] - 0.375
    if direction in ("any", "across") or (direction == "away" and far_edge < inf):
        pushed += [cone_area(min(edge, far_edge), *place, 0, behind) for place in places]
    if direction in ("any", "along"):
        pushed.append(cone_area(min(end, far_end), edge, far_edge, 0, behind))
    area = pi / 4 * (diameter - 0.9743 / design["threads_per_inch"]) ** 2
    f_y = design["steel_strength"]
    f_u = min(design["steel_tensile_strength"], 1.9 * f_y, 125_000)
    hook = design.get("hook_length", inf)
    hook_bearing, bond = strength * hook * diameter, pi * (depth + hook + diameter) * diameter
    crushing = (strength * area) ** 0.25
    if design["design_method"] == "strength":
        cone, pullout = 0.5 * 4 * sqrt(strength), 0.65 * (1.5 * hook_bearing + 300 * bond)
        crushing *= 0.5 * (1750 if year >= 2016 else 1050)
        steel = (0.75 * f_u, 0.65 * 0.6 * f_u) if year >= 2022 else (0.9 * f_y, 0.9 * 0.6 * f_y)
    else:
        cone, pullout = 1.25 * sqrt(strength), 0.6 * hook_bearing + 120 * bond
        crushing *= 580 if year >= 2016 else 350
        steel = (0.5 * f_u, 0.25 * f_u) if year >= 2022 else (0.6 * f_y, 0.36 * f_y)
    in_tension = min(cone * pulled, pullout, steel[0] * area)
    in_shear = min(cone * min(pushed), crushing, 2 * cone * pulled, steel[1] * area)
    power = 5 / 3 if year >= 2016 else 1
    worst = Worst(least_embedment=max(4 * diameter, 2) / depth)
    for f in combinations(year, design):
        tension, shear = (
            gravity(f, design, name) + f[4] * design.get(f"wind_{name}", 0) + f[5] * design.get(f"seismic_{name}", 0)
            for name in ("tension", "shear")
        )
        worst.note("tension", tension, in_tension)
        worst.note("shear", shear, in_shear)
        if tension > 0 and shear > 0:
            worst.note("interaction", (tension / in_tension) ** power + (shear / in_shear) ** power, 1)
    return worst


class ShearWall:
    def __init__(self, year, design):
        self.year, self.design, self.worst = year, design, Worst()
        self.by_strength = design["design_method"] == "strength"
        self.f_m, self.length, self.height = design["compressive_strength"], design["length"], design["height"]
        clay = design["unit_type"].startswith("clay")
        self.modulus, self.crushing_strain = (700 if clay else 900) * self.f_m, 0.0035 if clay else 0.0025
        self.t = design["block_size"] - 0.375
        self.shells = 2 * (1.0 if design["block_size"] == 6 else 1.25)
        core = self.t - self.shells
        self.full, self.kind = design["grouting"] == "full", design["seismic_type"]
        self.spacing = design.get("steel_spacing") or design.get("grout_spacing", inf)
        share = 1 if self.full else min(8.3 / self.spacing, 1)
        self.core, self.cells = core, 1 if self.full else min(8 / self.spacing, 1)
        self.area = (self.shells + share * core) * self.length
        self.inertia = (self.t**3 - (1 - share) * core**3) / 12 * self.length
        self.slenderness = self.height / design.get("radius_of_gyration", sqrt(self.inertia / self.area))
        self.reduction = 1 - (self.slenderness / 140) ** 2 if self.slenderness <= 99 else (70 / self.slenderness) ** 2
        self.shear_area = self.area
        if design["grouting"] == "partial":
            cells = ceil((self.length - 8) / self.spacing) + 1
            self.shear_area = min(self.area, self.shells * self.length + cells * 8 * core)
        if "bar_size" in design:
            self.place_steel(core)

    def place_steel(self, core):
        design = self.design
        end = design.get("end_bar_distance", 4)
        gaps = ceil((self.length - 2 * end) / self.spacing - 1e-9)
        self.bar, self.f_y = BAR_AREA[design["bar_size"]], design["steel_strength"]
        self.bars = [
            (
                end + (self.length - 2 * end) * i / gaps,
                self.bar if 0 < i < gaps else design.get("end_steel_area", self.bar),
            )
            for i in range(gaps + 1)
        ]
        self.steel = sum(area for _, area in self.bars)
        self.f_s = 20_000 if self.f_y < 60_000 else 24_000 if self.year == 2008 else 32_000
        self.shear_area = self.length * self.t
        if not self.full:
            self.shear_area = min(self.shear_area, self.shells * self.length + (gaps + 1) * 8 * core)
        self.grouting_factor = 1 if self.full else {2016: 0.75, 2022: 0.70}.get(self.year, 1)
        self.horizontal = 0
        if "horizontal_bar_size" in design:
            level = BAR_AREA[design["horizontal_bar_size"]] * design.get("horizontal_bar_count", 1)
            self.horizontal = level / design["horizontal_steel_spacing"]

    def actions(self):
        design, found = self.design, set()
        for f, lifted in product(combinations(self.year, design), (0, 1)):
            line = gravity(f, design, "load") - lifted * f[4] * design.get("uplift_load", 0)
            axial = (line + f[0] * design["wall_weight"] * self.height) * self.length
            shear = f[4] * design.get("wind_force", 0) + f[5] * design.get("seismic_force", 0)
            above = f[4] * design.get("wind_moment", 0) + f[5] * design.get("seismic_moment", 0)
            found.add((axial, shear, shear * self.height + above, f[5] > 0, line * self.length))
        return found

    def zone(self, depth):
        """The compressed masonry as (start, end, width): face shells, the end cell, and a share of the later cells."""
        if self.full:
            return [(0, depth, self.t)]
        later = (min(self.spacing, depth), depth, self.cells * self.core)
        return [(0, depth, self.shells), (0, min(8, depth), self.core), later]

    def zone_area(self, depth):
        return sum((end - start) * width for start, end, width in self.zone(depth))

    def axial_for_shear(self, axial, shear, moment, top):
        """That at the highest section where M / (V dv) is 1, since the masonry takes least there."""
        return between(moment / shear - self.length, 0, axial, self.height, top)

    def at_failure(self, c):
        """Axial force and moment with the masonry at its crushing strain. Untied bars take no compression."""
        axial = moment = 0
        for start, end, width in self.zone(min(0.8 * c, self.length)):
            push = 0.8 * self.f_m * width * (end - start)
            axial, moment = axial + push, moment + push * (self.length - start - end) / 2
        for depth, area in self.bars:
            pull = area * min(max(E_STEEL * self.crushing_strain * (depth - c) / c, 0), self.f_y)
            axial, moment = axial - pull, moment + pull * (depth - self.length / 2)
        return axial, moment

    def phi(self, c):
        if self.year < 2022:
            return 0.9
        strain = self.crushing_strain * (self.bars[-1][0] - c) / c
        return between(strain - self.f_y / E_STEEL, 0, 0.65, 0.003, 0.9)

    def at_allowable(self, c):
        """Axial force and moment with the masonry or the end bar at its allowable stress."""
        n, last = E_STEEL / self.modulus, self.bars[-1][0]
        stress = self.f_m / 3 if self.year == 2008 else 0.45 * self.f_m
        if c < last:
            stress = min(stress, self.f_s / n * c / (last - c))
        axial = moment = 0
        for start, end, width in self.zone(min(c, self.length)):
            for x, weight in ((start, 1 / 6), ((start + end) / 2, 4 / 6), (end, 1 / 6)):
                push = stress * (c - x) / c * width * (end - start) * weight
                axial, moment = axial + push, moment + push * (self.length / 2 - x)
        for place, area in self.bars:
            pull = area * n * stress * max(place - c, 0) / c
            axial, moment = axial - pull, moment + pull * (place - self.length / 2)
        return axial, moment

    def moment_capacity(self, axial):
        if not self.by_strength:
            return self.at_allowable(root(lambda c: self.at_allowable(c)[0] - axial, 0, 50 * self.length))[1]
        c = self.neutral_axis(axial)
        return self.phi(c) * self.at_failure(c)[1]

    def neutral_axis(self, axial):
        return root(lambda c: self.phi(c) * self.at_failure(c)[0] - axial, 0, 2 * self.length)

    def reinforced_by_strength(self, axial, shear, moment, seismic, top):
        note, root_f = self.worst.note, sqrt(self.f_m)
        note("axial_load", axial, (0.65 if self.year >= 2022 else 0.9) * 0.64 * self.f_m * self.area * self.reduction)
        note("bending", moment, self.moment_capacity(axial))
        if not shear:
            return
        m = min(moment / (shear * self.length), 1)
        c, above = self.neutral_axis(axial), self.axial_for_shear(axial, shear, moment, top)
        masonry = max((4 - 1.75 * m) * self.shear_area * root_f + 0.25 * above, 0)
        cap = between(m, 0.25, 6, 1, 4) * self.shear_area * root_f
        nominal = self.grouting_factor * min(masonry + 0.5 * self.horizontal * self.f_y * self.length, cap)
        demand = shear
        if self.kind == "special" and seismic:
            at_hinge = 1.25 * self.at_failure(c)[1] / moment * shear
            demand = max(shear, min(at_hinge, 0.8 * 2.5 * shear))
        note("shear", demand, 0.8 * nominal)
        if self.year >= 2016:
            sliding = self.friction() * (self.steel * self.f_y + axial)
            crushing = 0.42 * self.f_m * self.zone_area(min(c, self.length))
            if self.year >= 2022:
                crushing = min(crushing, 0.65 * (0.6 * self.steel * self.f_y + axial))
            note("shear_friction", shear, 0.8 * between(m, 0.5, sliding, 1, crushing))

    def friction(self):
        return 1.0 if self.design.get("base_surface") == "rough" else 0.7

    def reinforced_by_stress(self, axial, shear, moment, seismic, top):
        note, root_f = self.worst.note, sqrt(self.f_m)
        note("axial_load", axial, (0.30 if self.year >= 2022 else 0.25) * self.f_m * self.area * self.reduction)
        note("bending_stress", moment, self.moment_capacity(axial))
        if not shear:
            return
        m, special = min(moment / (shear * self.length), 1), self.kind == "special"
        if self.year > 2008:
            masonry = (0.25 if special else 0.5) * (4 - 1.75 * m) * root_f
            above = self.axial_for_shear(axial, shear, moment, top)
            masonry = max(masonry + (0.20 if self.year >= 2022 else 0.25) * above / self.shear_area, 0)
            steel = 0.5 * self.horizontal * self.f_s * self.length / self.shear_area
            allowed = self.grouting_factor * min(masonry + steel, between(m, 0.25, 3, 1, 2) * root_f)
            note("shear_stress", shear * (1.5 if special and seismic else 1) / self.shear_area, allowed)
        if self.year >= 2016:
            squat = self.friction() * (self.steel * self.f_s + axial)
            tall = 0.65 * (0.6 * self.steel * self.f_s + axial)
            note("shear_friction_stress", shear, between(m, 0.5, squat, 1, tall))

    def unreinforced(self, axial, shear, moment, _seismic, top):
        design, note = self.design, self.worst.note
        f_a, f_b, root_f = max(axial, 0) / self.area, 6 * moment / (self.area * self.length), sqrt(self.f_m)
        net = max(f_b - f_a, (6 * (moment - shear * self.height) / self.length - top) / self.area * (top >= 0))
        friction = 0.45 * max(top, 0) / self.area
        if self.by_strength:
            table = RUPTURE if self.year >= 2016 else RUPTURE_TO_2011
        else:
            table = {2008: TENSION_2008, 2011: TENSION_2011}.get(self.year, TENSION)
        column = (design["mortar"] == "N") + 2 * (design["mortar_cement"] in ("masonry-cement", "air-entrained"))
        tension = between(1 if self.full else 8 / self.spacing, 0, table[1][column], 1, table[2][column])
        stack = design.get("bond") == "stack"
        if self.by_strength:
            note("plain_axial", axial, 0.6 * 0.64 * self.f_m * self.area * self.reduction)
            note("compression_strength", f_a + f_b, 0.6 * 0.8 * self.f_m)
            note("tension_strength", net, 0.6 * tension)
            sliding = 23 if stack else (90 if self.full else 56) + friction
            note("plain_shear", shear, 0.8 * self.shear_area * min(3.8 * root_f, 300, sliding))
        else:
            note("combined_stress", f_a / (0.25 * self.f_m * self.reduction) + f_b / (self.f_m / 3), 1)
            note("tension_stress", net, tension)
            note("buckling", axial, pi**2 * self.modulus * self.inertia / self.height**2 / 4)
            sliding = 15 if stack else (60 if self.full else 37) + friction
            note("plain_shear_stress", 1.5 * shear / self.shear_area, min(1.5 * root_f, 120, sliding))

    def least_steel(self):
        design, note = self.design, self.worst.note
        widest = {"ordinary": 120, "intermediate": 48}.get(self.kind)
        level = 120
        if self.kind == "special":
            widest = level = min(self.length / 3, self.height / 3, 24 if design.get("bond") == "stack" else 48)
            upright = self.steel / self.length / self.t
            note("least_each_way", 0.0007, min(upright, self.horizontal / self.t))
            note("least_both_ways", 0.002, upright + self.horizontal / self.t)
        note("least_vertical_bar", 0.2, self.bar)
        note("vertical_spacing", min(self.spacing, self.bars[-1][0] - self.bars[0][0]), widest)
        note("horizontal_spacing", design["horizontal_steel_spacing"], level)

    def greatest_steel(self):
        design = self.design
        if self.year >= 2022 and self.kind in ("none", "ordinary"):
            return
        if not any(shear and moment >= shear * self.length for _, shear, moment, _, _ in self.actions()):
            return
        strain = {"intermediate": 3, "special": 4}.get(self.kind, 1.5) * self.f_y / E_STEEL
        c = self.bars[-1][0] * self.crushing_strain / (self.crushing_strain + strain)
        line = design["dead_load"] + 0.75 * design.get("imposed_load", 0) + design["wall_weight"] * self.height
        elastic = ((area, E_STEEL * self.crushing_strain * (depth - c) / c) for depth, area in self.bars)
        pulled = sum(area * min(max(stress, -self.f_y), self.f_y) for area, stress in elastic)
        self.worst.note("maximum_steel", line * self.length + pulled, 0.8 * self.f_m * self.zone_area(0.8 * c))


def shear_wall(year, design):
    wall = ShearWall(year, design)
    verify = wall.unreinforced
    if "bar_size" in design:
        verify = wall.reinforced_by_strength if wall.by_strength else wall.reinforced_by_stress
        if wall.kind != "none":
            wall.least_steel()
        if wall.by_strength:
            wall.greatest_steel()
            wall.worst.note("largest_bar", BAR_DIAMETER[design["bar_size"]], min(1.128, design["block_size"] / 8))
    for action in wall.actions():
        verify(*action)
        _, shear, moment, _, top = action
        if "bar_size" in design and moment > shear * wall.height:
            wall.worst.note("flexure at the top", moment - shear * wall.height, wall.moment_capacity(top))
    return wall.worst


def beam_forces(year, design, span):
    """The greatest moments, down and up, and the greatest shear, over every section and combination."""
    x, found = np.linspace(0, span, 2001), np.zeros(3)
    for f, way in product(combinations(year, design), (1, -1)):
        line, point = (
            gravity(f, design, name)
            + f[4] * way * design.get(f"{'wind' if way > 0 else 'uplift'}_{name}", 0)
            + f[5] * way * design.get(f"seismic_{name}", 0)
            for name in ("load", "point_load")
        )
        line += f[0] * design["self_weight"]
        if design["support"] == "cantilever":
            moment, shear = line * x**2 / 2 + point * x, line * x + point
        else:
            half = x / 2
            moment, shear = line * half * (span - half) / 2 + point * half / 2, line * (span / 2 - half) + point / 2
        found = np.maximum(found, (moment.max(), -moment.min(), abs(shear).max()))
    return found


def beam(year, design):
    b, h, d, f_m = design["width"], design["depth"], design["effective_depth"], design["compressive_strength"]
    by_strength, worst, arm = design["design_method"] == "strength", Worst(), inf
    span = design.get("effective_span")
    if design["support"] == "simple":
        clear, seat = design["clear_span"], design["bearing_length"]
        span, deep_span = clear + (seat if year >= 2022 else min(seat, h)), min(clear + seat, 1.15 * clear)
        if year >= 2011 and deep_span < 2 * h:
            span, arm = deep_span, 0.6 * deep_span if deep_span < h else 0.2 * (deep_span + 2 * h)
    down, up, shear = beam_forces(year, design, span)
    n, f_s = E_STEEL / (900 * f_m), 24_000 if year == 2008 else 32_000

    def cracked(steel, depth):
        return root(lambda c: b * c**2 / 2 - n * steel * (depth - c), 0, depth)

    def resistances(steel, depth):
        if by_strength:
            return [0.9 * steel * 60_000 * min(depth - steel * 60_000 / (1.6 * f_m * b), arm)]
        c = cracked(steel, depth)
        f_b = f_m / 3 if year == 2008 else 0.45 * f_m
        return [steel * f_s * min(depth - c / 3, arm), f_b * b * c / 2 * (depth - c / 3)]

    names = ["bending"] if by_strength else ["steel_stress", "masonry_stress"]
    for name, resistance in zip(names, resistances(design["steel_area"], d), strict=True):
        worst.note(name, down, resistance)
    if up > 0:
        worst.note("uplift_bending", up, min(resistances(design["uplift_steel_area"], d)))
    m = 1 if up > 0 else min(down / (shear * d), 1)
    masonry = (4 - 1.75 * m) * sqrt(f_m)
    if by_strength:
        worst.note("shear", shear, 0.8 * b * d * min(masonry, between(m, 0.25, 6, 1, 4) * sqrt(f_m)))
    else:
        worst.note("shear_stress", shear, b * d * (min(sqrt(f_m), 50) if year == 2008 else masonry / 2))
    if design["support"] == "cantilever" or span > 8 * d:
        snow = 0.7 if year >= 2022 else 1
        line, point = (
            gravity((1, 1), design, name) + max(gravity(roof, design, name) for roof in ((0, 0, 1), (0, 0, 0, snow)))
            for name in ("load", "point_load")
        )
        line += design["self_weight"]
        shares = (1 / 2, 1, 1 / 8, 1 / 3) if design["support"] == "cantilever" else (1 / 8, 1 / 4, 5 / 384, 1 / 48)
        service = shares[0] * line * span**2 + shares[1] * point * span
        rupture = 200 if year == 2008 else 2.5 * 106 if not by_strength else 200 if year == 2011 else 267
        whole, c = min(rupture * b * h**2 / 6 / service, 1) ** 3, cracked(design["steel_area"], d)
        inertia = whole * b * h**3 / 12 + (1 - whole) * (b * c**3 / 3 + n * design["steel_area"] * (d - c) ** 2)
        worst.note(
            "deflection", (shares[2] * line * span + shares[3] * point) * span**3 / (900 * f_m * inertia), span / 600
        )
    return worst
