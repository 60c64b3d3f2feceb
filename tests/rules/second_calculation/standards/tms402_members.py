"""TMS 402 bearings, anchors, shear walls and lifted beams in plain arithmetic, in lb and in.

Areas are integrated, bars are summed one by one, and the combinations are multiplied out. Each function gives
the values of a design and the greatest utilisation of each verification, under the names of the rules.
"""

from itertools import product
from math import ceil, inf, pi, sqrt

import numpy as np

BARS = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79}
THREADS = {0.375: 16, 0.5: 13, 0.625: 11, 0.75: 10, 0.875: 9, 1: 8}
STEEL_MODULUS = 29e6


def combinations(year, by_stress, kinds, sds=0):
    """The factors of each combination of the kinds of load that are present, with and without each companion."""
    new = year == 2022
    wind = 1.6 if year == 2008 else 1
    ev = 0.2 * sds
    if by_stress:
        wind, snow = (1 if year == 2008 else 0.6), (0.7 if new else 1)
        live, roof = [{"L": 0.75}], [{"Lr": 0.75}, {"S": 0.75 * snow}]
        with_earthquake = [{"S": 0.1 if new else 0.75}, *([{"Lr": 0.75}] if year == 2008 else [])]
        rows = [
            ({"D": 1}, [{"L": 1}, {"Lr": 1}, {"S": snow}, {"W": wind}]),
            ({"D": 1}, live, roof, [{"W": 0.75 * wind}]),
            ({"D": 0.6, "W": wind},),
            ({"D": 0.6, "W": wind, "U": wind},),
            ({"D": 1 + 0.7 * ev, "E": 0.7},),
            ({"D": 1 + 0.525 * ev, "E": 0.525}, live, with_earthquake),
            ({"D": 0.6 - 0.7 * ev, "E": 0.7},),
        ]
    else:
        roof = [{"Lr": 0.5}, {"S": 0.3 if new else 0.5}]
        rows = [
            ({"D": 1.4},),
            ({"D": 1.2, "L": 1.6}, roof),
            *(({"D": 1.2, **led}, [{"L": 1}, {"W": wind / 2}]) for led in ({"Lr": 1.6}, {"S": 1 if new else 1.6})),
            ({"D": 1.2, "W": wind}, [{"L": 1}], roof),
            ({"D": 0.9, "W": wind},),
            ({"D": 0.9, "W": wind, "U": wind},),
            ({"D": 1.2 + ev, "E": 1}, [{"L": 1}], [{"S": 0.15 if new else 0.2}]),
            ({"D": 0.9 - ev, "E": 1},),
        ]
    for lead, *companions in rows:
        for chosen in product(*([{}, *each] for each in companions)):
            factors = {kind: factor for part in (lead, *chosen) for kind, factor in part.items()}
            if factors.keys() - {"D", *("W" if "U" in factors else "")} <= set(kinds):
                yield factors


def combined(factors, loads):
    return sum(factor * loads.get(kind, 0) for kind, factor in factors.items())


def by_kind(x, pattern, **others):
    names = {"D": "dead", "L": "imposed", "Lr": "roof_live", "S": "snow", "W": "wind", "U": "uplift", "E": "seismic"}
    names = {kind: pattern.format(name) for kind, name in names.items()} | others
    return {kind: x[name] for kind, name in names.items() if x.get(name)}


def rows_of(year, x, *loads):
    kinds = {kind for each in loads for kind in each}
    return list(combinations(year, x["design_method"] != "strength", kinds, x.get("short_period_acceleration", 0)))


def bearing(year, x):
    t, along, across = x["block_size"] - 0.375, x["bearing_length"], x["bearing_width"]
    near = x["end_distance"]
    far = x["length"] - near - along if "length" in x else near
    between = (x.get("bearing_spacing", inf) - along) / 2
    joint = x.get("head_joint_distance", 0) if x.get("bond") == "stack" else inf
    spread = min((t - across) / 2 - x["load_eccentricity"], near, far, between, joint)
    plate, support = along * across, (along + 2 * spread) * (across + 2 * spread)
    area = min(sqrt(plate * support), 2 * plate)
    by_stress = x["design_method"] != "strength"
    share = (0.25 if year == 2008 else 0.33) if by_stress else 0.6 * (0.6 if year == 2008 else 0.8)
    capacity = share * x["compressive_strength"] * area
    loads = by_kind(x, "{}_point_load")
    rows = rows_of(year, x, loads)
    load = x.get("design_point_load") or max(combined(row, loads | {"U": 0}) for row in rows)
    values = {"A_2": support, "A_br": area, "P_cap": capacity}
    if loads.keys() & {"U", "E"}:
        upward = {"D": -loads["D"], "U": loads.get("U", 0), "E": loads.get("E", 0)}
        values["T_net"] = max(0, *(combined(row, upward) for row in rows))
    if "height" in x:
        reach = 0 if x.get("bond") == "stack" else min(x["height"] / 4, between)
        values["l_ef"] = along + min(reach, near) + min(reach, far)
        values |= {f"w_{kind}": loads[kind] / values["l_ef"] for kind in loads.keys() & {"D", "L", "Lr", "S"}}
    return values, {"bearing_stress" if by_stress else "bearing": load / capacity}


def circle_within(radius, left, right, below, above):
    start, stop = -min(left, radius), min(right, radius)
    places = start + (np.arange(20000) + 0.5) * (stop - start) / 20000
    half = np.sqrt(radius**2 - places**2)
    return float((np.minimum(half, below) + np.minimum(half, above)).mean() * (stop - start))


def anchor_areas(x):
    t, top = x["block_size"] - 0.375, x["anchor_position"] == "top"
    spacing, rows, count = x.get("anchor_spacing", inf), x.get("row_spacing"), x.get("anchor_count", inf)
    other = t - x["edge_distance"] - (rows or 0) if top else x.get("far_edge_distance", inf)
    edge, far_edge = sorted([x["edge_distance"], other])
    end, far_end = sorted([x["end_distance"], x.get("far_end_distance", inf)])
    behind, depth = rows / 2 if rows else far_edge, inf if top else t
    left, right = end if count == 2 else min(end, spacing / 2), min(far_end, spacing / 2)
    across = circle_within(edge, left, right, 0, depth) / (2 if rows else 1)
    if spacing < inf and not top and behind < inf:
        along = circle_within(end, edge, behind, 0, depth) / count
    else:
        along = circle_within(min(end, max(spacing, end / count)), edge, behind, 0, depth)
    away = across if other < inf else inf
    shear = {"any": min(across, along), "across": across, "along": along, "away": away}[x.get("shear_direction", "any")]
    return circle_within(x["embedment"], left, right, behind, edge), shear


def anchor(year, x):
    fm, db, lb, fy = x["compressive_strength"], x["bolt_diameter"], x["embedment"], x["steel_strength"]
    apt, apv = anchor_areas(x)
    ab, root = pi / 4 * (db - 0.9743 / THREADS[db]) ** 2, sqrt(fm)
    fu, hook = min(x["steel_tensile_strength"], 1.9 * fy, 125000), x.get("hook_length", inf)
    crushing, shank = (fm * ab) ** 0.25, pi * (lb + hook + db) * db
    new = year == 2022
    if x["design_method"] != "strength":
        pull = {"B_ab": 1.25 * apt * root, "B_ap": 0.6 * fm * hook * db + 120 * shank}
        pull["B_as"] = ab * (0.5 * fu if new else 0.6 * fy)
        push = {"B_vb": 1.25 * apv * root, "B_vc": (580 if year > 2013 else 350) * crushing}
        push |= {"B_vpry": 2.5 * apt * root, "B_vs": ab * (0.25 * fu if new else 0.36 * fy)}
        phi = {}
    else:
        pull = {"B_anb": 4 * apt * root, "B_anp": 1.5 * fm * hook * db + 300 * shank, "B_ans": ab * (fu if new else fy)}
        push = {"B_vnb": 4 * apv * root, "B_vnc": (1750 if year > 2013 else 1050) * crushing}
        push |= {"B_vnpry": 8 * apt * root, "B_vns": 0.6 * pull["B_ans"]}
        phi = dict.fromkeys(pull | push, 0.5) | {"B_anp": 0.65, "B_ans": 0.75 if new else 0.9}
        phi["B_vns"] = 0.65 if new else 0.9
    tension, shear = (min(phi.get(mode, 1) * each[mode] for mode in each) for each in (pull, push))
    pulls, pushes = by_kind(x, "{}_tension"), by_kind(x, "{}_shear")
    forces = [(max(combined(row, pulls), 0), combined(row, pushes)) for row in rows_of(year, x, pulls, pushes)]
    if "design_tension" in x:
        forces = [(x["design_tension"], x["design_shear"])]
    power, ratios = 5 / 3 if year > 2013 else 1, [(each / tension, other / shear) for each, other in forces]
    found = {
        "tension": max(each for each, _ in ratios),
        "shear": max(each for _, each in ratios),
        "interaction": max(each**power + other**power if each and other else 0 for each, other in ratios),
        "least_embedment": max(4 * db, 2) / lb,
    }
    values = {"A_b": ab, "A_pt": apt, "A_pv": apv, **pull, **push, "T_cap": tension, "V_cap": shear}
    return {name: value for name, value in values.items() if value < inf}, {k: v for k, v in found.items() if v}


def root_of(function, low, high):
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


class ShearWall:
    """An 8 in or thicker wall of concrete block, with Grade 40 or 60 steel."""

    def __init__(self, year, x):
        self.year, self.x = year, x
        self.length, self.fm, self.fy = x["length"], x["compressive_strength"], x["steel_strength"]
        self.t, self.full = x["block_size"] - 0.375, x["grouting"] == "full"
        cover, spacing, core = x.get("end_bar_distance", 4), x["steel_spacing"], self.t - 2.5
        count = ceil((self.length - 2 * cover) / spacing) + 1
        self.depths, self.areas = np.linspace(cover, self.length - cover, count), np.full(count, BARS[x["bar_size"]])
        self.areas[[0, -1]] = x.get("end_steel_area", self.areas[0])
        self.d, self.steel, share = self.depths[-1], self.areas.sum(), 1 if self.full else 8 / spacing
        self.strips = [(0, inf, self.t)] if self.full else [(0, inf, 2.5), (0, 8, core), (spacing, inf, share * core)]
        self.mean = 2.5 + share * core
        self.shear_area = 2.5 * self.length + core * (self.length if self.full else min(8 * count, self.length))
        self.area = self.length * (2.5 + core * (1 if self.full else min(8.3 / spacing, 1)))
        self.fs = 20000 if self.fy < 60000 else 24000 if year == 2008 else 32000
        self.fb = self.fm * (1 / 3 if year == 2008 else 0.45)
        self.yields = self.fy / STEEL_MODULUS

    def masonry(self, depth, stress):
        """Force and moment, by two Gauss points in each strip."""
        force = moment = 0
        for start, stop, width in self.strips:
            size = max(min(stop, depth) - start, 0)
            for at in (start + size * (0.5 - sqrt(3) / 6), start + size * (0.5 + sqrt(3) / 6)):
                part = stress(at) * width * size / 2
                force, moment = force + part, moment + part * (self.length / 2 - at)
        return force, moment

    def forces(self, masonry, stresses):
        pulls = self.areas * stresses
        return masonry[0] - pulls.sum(), masonry[1] + (pulls * (self.depths - self.length / 2)).sum()

    def nominal(self, c, least=0):
        stresses = np.clip(STEEL_MODULUS * 0.0025 * (self.depths - c) / c, least, self.fy)
        return self.forces(self.masonry(0.8 * c, lambda _: 0.8 * self.fm), stresses)

    def phi(self, c):
        strain = 0.0025 * (self.d - c) / c
        return float(np.interp(strain, [self.yields, self.yields + 0.003], [0.65, 0.9])) if self.year == 2022 else 0.9

    def allowable(self, c):
        n = STEEL_MODULUS / (900 * self.fm)
        slope = min(self.fb / c, self.fs / (n * (self.d - c)) if c < self.d else inf)
        return self.forces(self.masonry(c, lambda at: slope * (c - at)), n * slope * np.maximum(self.depths - c, 0))

    def by_strength(self, axial, least_axial, shear, moment, ductile):
        x, length = self.x, self.length
        c = root_of(lambda c: self.phi(c) * self.nominal(c)[0] - axial, 0, 1.25 * length)
        nominal, m, unit = self.nominal(c)[1], min(moment / (shear * length), 1), self.shear_area * sqrt(self.fm)
        masonry = max((4 - 1.75 * m) * unit + 0.25 * least_axial, 0)
        steel = 0.5 * self.horizontal * self.fy * length
        strength = 0.8 * self.grouting * min(masonry + steel, np.interp(m, [0.25, 1], [6, 4]) * unit)
        demand = min(max(1.25 * nominal / moment, 1), 0.8 * 2.5) * shear if ductile else shear
        values = {"c": c, "M_n": nominal, "M_r": self.phi(c) * nominal, "V_nm": masonry, "V_r": strength, "V_u": demand}
        found = {"bending": moment / values["M_r"], "shear": demand / strength}
        if self.year > 2013:
            low = (1 if x.get("base_surface") == "rough" else 0.7) * (self.steel * self.fy + axial)
            tall = self.masonry(min(c, length), lambda _: 0.42 * self.fm)[0]
            values["V_nf"] = np.interp(m, [0.5, 1], [low, tall])
            found["shear_friction"] = shear / (0.8 * values["V_nf"])
        values["a_h"] = max(demand / 0.8 / self.grouting - masonry, 0) / (0.5 * self.fy * length)
        return values, found

    def by_stress(self, axial, least_axial, shear, moment, ductile):
        x, length, root = self.x, self.length, sqrt(self.fm)
        if axial < self.fb * self.mean * length / 2:
            allowed = self.allowable(root_of(lambda c: self.allowable(c)[0] - axial, 0, length))[1]
        else:
            allowed = (self.fb - axial / (self.mean * length)) * self.mean * length**2 / 6
        m, demand = min(moment / (shear * length), 1), shear * (1.5 if ductile else 1)
        fs = min(self.fs, 30000) if "horizontal_steel_area" in x else self.fs
        steel = self.horizontal * fs * length / self.shear_area
        if self.year == 2008:
            stress, md = demand / (self.shear_area * self.d / length), min(moment / (shear * self.d), 1)
            masonry = min((4 - md) * root / 3, 80 - 45 * md)
            limit = max(masonry, min(steel, (4 - md) * root / 2, 120 - 45 * md))
            needed = demand / (fs * self.d) if stress > masonry else 0
        else:
            stress, share = demand / self.shear_area, 0.25 if x["seismic_type"] == "special" else 0.5
            masonry = (
                share * (4 - 1.75 * m) * root + (0.2 if self.year == 2022 else 0.25) * least_axial / self.shear_area
            )
            limit = self.grouting * min(masonry + steel / 2, np.interp(m, [0.25, 1], [3, 2]) * root)
            needed = max(stress / self.grouting - masonry, 0) * self.shear_area / (0.5 * fs * length)
        values = {"M_allow": allowed, "f_v": stress, "F_vm": masonry, "F_v": limit, "a_h": needed}
        found = {"bending_stress": moment / allowed, "shear_stress": stress / limit}
        if self.year > 2013:
            low = (1 if x.get("base_surface") == "rough" else 0.7) * (self.steel * self.fs + axial)
            tall = 0.65 * (0.6 * self.steel * self.fs + axial)
            found["shear_friction_stress"] = shear / np.interp(m, [0.5, 1], [low, tall])
        return values, found

    @property
    def horizontal(self):
        area = self.x.get("horizontal_steel_area") or BARS.get(self.x.get("horizontal_bar_size"), 0)
        return area / self.x.get("horizontal_steel_spacing", 1)

    @property
    def grouting(self):
        return 1 if self.full else {2016: 0.75, 2022: 0.7}.get(self.year, 1)


def slenderness_factor(ratio):
    return 1 - (ratio / 140) ** 2 if ratio <= 99 else (70 / ratio) ** 2


def wall_forces(year, x):
    """For each combination: the axial force at base and top, the shear, the moment, and if it has earthquake."""
    if "design_shear" in x:
        return [(x["design_vertical_force"],) * 2 + (x["design_shear"], x["design_moment"], True)]
    line, force, moment = by_kind(x, "{}_load"), by_kind(x, "{}_force"), by_kind(x, "{}_moment")
    line["U"], forces = -line.get("U", 0), []
    for row in rows_of(year, x, {kind: 1 for kind in line if line[kind]}, force):
        top, shear = combined(row, line) * x["length"], combined(row, force)
        base = top + row["D"] * x["wall_weight"] * x["height"] * x["length"]
        forces.append((base, top, shear, shear * x["height"] + combined(row, moment), "E" in row))
    return forces


def shear_wall(year, x):
    if "bar_size" not in x:
        return plain_shear_wall(year, x)
    wall, length, height, kind = ShearWall(year, x), x["length"], x["height"], x["seismic_type"]
    by_stress, forces = x["design_method"] != "strength", wall_forces(year, x)
    share = (0.3 if year == 2022 else 0.25) if by_stress else 0.64 * (0.65 if year == 2022 else 0.9)
    capacity = share * wall.fm * wall.area * slenderness_factor(height / x["radius_of_gyration"])
    pull = wall.steel * (wall.fs * length / (2 * wall.d) if by_stress else 0.9 * wall.fy)
    found = {"axial_load": max(each[0] for each in forces) / capacity}
    found["axial_tension"] = -min(each[0] for each in forces) / pull
    values = {"n_bar": len(wall.areas), "A_nv": wall.shear_area, "P_cap": capacity}
    if max(found.values()) >= 1:
        return values, {name: ratio for name, ratio in found.items() if ratio > 0}
    needed = 0
    for base, top, shear, moment, earthquake in forces:
        if shear:
            least = np.interp(moment / shear - length, [0, height], [base, top])
            method = wall.by_stress if by_stress else wall.by_strength
            each, ratios = method(base, least, shear, moment, earthquake and kind == "special")
            found |= {name: max(ratio, found.get(name, 0)) for name, ratio in ratios.items()}
            needed = max(needed, each.pop("a_h"))
            values |= each if len(forces) == 1 else {}
    if needed:
        values["a_h_req"] = needed
        if wall.horizontal:
            found["steel_across_shear_steel"] = needed / 3 / (wall.steel / length)
    tall = any(moment and moment >= shear * length for _, _, shear, moment, _ in forces)
    limited = tall or (kind != "none" and any(each[4] for each in forces))
    if not by_stress and limited and (year < 2022 or kind in ("intermediate", "special")):
        alpha = {"intermediate": 3, "special": 4}.get(kind, 1.5) if tall else 1.5
        c = wall.d * 0.0025 / (0.0025 + alpha * wall.yields)
        line = x.get("dead_load", 0) + 0.75 * x.get("imposed_load", 0) + x.get("wall_weight", 0) * height
        axial = max(x.get("design_vertical_force", line * length), 0)
        values["C_max"] = wall.masonry(0.8 * c, lambda _: 0.8 * wall.fm)[0]
        values["T_max"] = values["C_max"] - wall.nominal(c, -wall.fy)[0]
        found["maximum_steel"] = (axial + values["T_max"]) / values["C_max"]
    if kind != "none":
        close = min(length / 3, height / 3, 24 if x.get("bond") == "stack" else 48)
        widest = {"ordinary": 120, "intermediate": 48, "special": close}[kind]
        found["vertical_spacing"] = min(x["steel_spacing"], wall.depths[-1] - wall.depths[0]) / widest
        spacing = x["horizontal_steel_spacing"]
        light = wall.horizontal * spacing < 0.1999
        found["horizontal_spacing"] = spacing / min(close if kind == "special" else 120, 16 if light else inf)
        found["least_vertical_bar"] = 0.2 / min(BARS[x["bar_size"]], wall.areas[0])
    if kind == "special":
        ratios = wall.steel / (wall.t * length), wall.horizontal / wall.t
        found |= {"least_each_way": 0.0007 / min(ratios), "least_both_ways": 0.002 / sum(ratios)}
    return values, {name: ratio for name, ratio in found.items() if ratio > 0}


def plain_shear_wall(year, x):
    """Hollow or fully grouted, in Type S cement-lime mortar."""
    length, fm, t, full = x["length"], x["compressive_strength"], x["block_size"] - 0.375, x["grouting"] == "full"
    area, inertia = length * (t if full else 2.5), length * (t**3 - (0 if full else t - 2.5) ** 3) / 12
    factor, found = slenderness_factor(x["height"] / x["radius_of_gyration"]), {}
    for base, top, shear, moment, _ in wall_forces(year, x):
        bending, held = moment / (area * length / 6), 0.45 * max(top, 0) / area
        at_top = 0 if "design_shear" in x else (moment - shear * x["height"]) / (area * length / 6) - top / area
        tension, axial = max(bending - max(base, 0) / area, at_top if moment > shear * x["height"] else 0), max(base, 0)
        if x["design_method"] != "strength":
            allowed = (86 if year == 2011 else 65) if full else 25 if year == 2008 else 33
            limit = 15 if x.get("bond") == "stack" else min(1.5 * sqrt(fm), 120, (60 if full else 37) + held)
            ratios = {
                "combined_stress": axial / (area * 0.25 * fm * factor) + 3 * bending / fm,
                "tension_stress": tension / allowed,
                "buckling": 4 * axial / (pi**2 * 900 * fm * inertia / x["height"] ** 2),
                "plain_shear_stress": 1.5 * shear / (area * limit),
            }
        else:
            limit = 23 if x.get("bond") == "stack" else min(3.8 * sqrt(fm), 300, (90 if full else 56) + held)
            ratios = {
                "plain_axial": axial / (0.6 * 0.64 * fm * area * factor),
                "compression_strength": (axial / area + bending) / (0.6 * 0.8 * fm),
                "tension_strength": tension / (0.6 * (163 if full else 84 if year > 2013 else 63)),
                "plain_shear": shear / (0.8 * limit * area),
            }
        found |= {name: max(ratio, found.get(name, 0)) for name, ratio in ratios.items()}
    return {}, {name: ratio for name, ratio in found.items() if ratio > 0}


def beam(year, x):
    """An ordinary beam of concrete block with Grade 60 steel. Its moments are found at many places along it."""
    span, b, fm = x["effective_span"], x["width"], x["compressive_strength"]
    line, point = by_kind(x, "{}_load"), by_kind(x, "{}_point_load")
    line["D"] = line.get("D", 0) + x["self_weight"]
    places = np.linspace(0, span, 2001)
    if x["support"] == "cantilever":
        of_line, of_point, share = places**2 / 2, places, 1
    else:
        of_line, of_point, share = places * (span - places) / 2, np.minimum(places, span - places) / 2, 0.5
    down, up = [], []
    for row in rows_of(year, x, line, point):
        for found, signs in ((down, {"U": 0}), (up, {"D": -1, "L": 0, "Lr": 0, "S": 0, "W": 0})):
            w, p = (
                sum(f * signs.get(kind, 1) * each.get(kind, 0) for kind, f in row.items()) for each in (line, point)
            )
            found.append(((w * of_line + p * of_point).max(), share * (w * span + p)))
    values, found = {"M": max(each for each, _ in down), "R": max(each for _, each in down)}, {}
    roof = max(line.get("Lr", 0), line.get("S", 0) * (0.7 if year == 2022 else 1))
    values["w_a"] = line["D"] + line.get("L", 0) + roof
    if (lifted := max(each for each, _ in up)) > 0:
        values |= {"M_up": lifted, "R_up": max(0, *(each for _, each in up))}
    if lifted > 0 and "uplift_steel_area" in x:
        steel, d = x["uplift_steel_area"], x["uplift_effective_depth"]
        if x["design_method"] == "strength":
            values["M_r_up"] = 0.9 * steel * 60000 * (d - steel * 60000 / (0.8 * fm * b) / 2)
        else:
            c = root_of(lambda c: b * c**2 / 2 - STEEL_MODULUS / (900 * fm) * steel * (d - c), 0, d)
            fs, fb = (24000, fm / 3) if year == 2008 else (32000, 0.45 * fm)
            values["M_r_up"] = min(steel * fs, fb * b * c / 2) * (d - c / 3)
        found["uplift_bending"] = lifted / values["M_r_up"]
    return values, found
