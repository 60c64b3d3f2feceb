"""Walls and columns to TMS 402, with the ASCE 7 combinations, in lb, in and psi.

`wall` and `column` give the worst ratio of each verification, and True or False for each plain limit. A comment that
starts "Reading" marks a choice that the sources leave open, where this follows the rules.
"""

from collections import defaultdict, namedtuple
from itertools import product
from math import atan, inf, pi, sqrt, tan

E_S = 29e6
BARS = {
    3: (0.11, 0.375),
    4: (0.20, 0.5),
    5: (0.31, 0.625),
    6: (0.44, 0.75),
    7: (0.60, 0.875),
    8: (0.79, 1.0),
    9: (1.0, 1.128),
}


def combinations(year, strength, s_ds=0.0):
    """Factors on D, L, Lr, S, W and E. Each row comes with every choice of its variable loads left off."""
    wind = 1.6 if year == 2008 else 1.0
    ev, new = 0.2 * s_ds, year == 2022
    if strength:
        lesser = [(0.5, 0), (0, 0.3 if new else 0.5)]
        greater = [(1.6, 0), (0, 1.0 if new else 1.6)]
        rows = [(1.4, 0, 0, 0, 0, 0), (0.9, 0, 0, 0, wind, 0)]
        rows += [(1.2, live, *roof, w, 0) for roof in lesser for live, w in ((1.6, 0), (1, wind))]
        rows += [(1.2, live, *roof, w, 0) for roof in greater for live, w in ((1, 0), (0, wind / 2))]
        quake = [(1.2 + ev, 1, 0, 0.15 if new else 0.2, 0, 1), (0.9 - ev, 0, 0, 0, 0, 1)]
    else:
        wind, snow = (1.0 if year == 2008 else 0.6), (0.7 if new else 1.0)
        rows = [
            (1, 1, 0, 0, 0, 0),
            (1, 0, 1, 0, 0, 0),
            (1, 0, 0, snow, 0, 0),
            (1, 0, 0, 0, wind, 0),
            (0.6, 0, 0, 0, wind, 0),
        ]
        rows += [(1, 0.75, *roof, 0.75 * wind, 0) for roof in ((0.75, 0), (0, 0.75 * snow))]
        quake = [(1 + 0.7 * ev, 0, 0, 0, 0, 0.7), (0.6 - 0.7 * ev, 0, 0, 0, 0, 0.7)]
        quake += [(1 + 0.525 * ev, 0.75, 0, 0.1 if new else 0.75, 0, 0.525)]
        quake += [(1 + 0.525 * ev, 0.75, 0.75, 0, 0, 0.525)] * (year == 2008)  # Reading: ASCE 7-05 has Lr here too
    rows += quake if s_ds else []
    return {(d, *rest, e) for d, *loads, e in rows for rest in product(*({f, 0} for f in loads))}


def actions(d, strength, weight, lateral):
    """Each combination's factor on dead load, eccentric load, central load, and pressures on the span and parapet."""
    cases = set()
    quake = max(0.4 * d["s_ds"], 0.1) * weight
    for f_d, f_l, f_r, f_s, f_w, f_e in combinations(d["year"], strength, d["s_ds"]):
        for uplift, live, live_above in product({0, d["U"]}, {0, d["L"]}, {0, d.get("L_above", 0)}):
            top = f_d * d["D"] + f_l * live + f_r * d["Lr"] + f_s * d["S"] - f_w * uplift
            span = f_w * d["wind"] * lateral + f_e * quake
            relief = f_w * d.get("parapet_wind", 0) * lateral
            cases.add((f_d, top, f_d * d.get("D_above", 0) + f_l * live_above, span, relief))
    return cases


def modulus(d):
    return (700 if d["clay"] else 900) * d["fm"]


def root(f, low, high):
    """Where a rising function passes nil."""
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (low, middle) if f(middle) > 0 else (middle, high)
    return high


class Section:
    """Strips of masonry (from, to, width) and bars (depth, area), measured from the compression face."""

    def __init__(self, d, depth, strips, bars, tied):
        self.t, self.strips, self.bars, self.tied = depth, strips, bars, tied
        self.year, self.fm, self.fy = d["year"], d["fm"], d["fy"]
        self.e_m = modulus(d)
        self.n, self.e_mu, self.e_y = E_S / self.e_m, 0.0035 if d["clay"] else 0.0025, self.fy / E_S

    def moments(self, c):
        """Area of the masonry down to c, and its first and second moments about the face."""
        parts = [(min(a, c), min(b, c), w) for a, b, w in self.strips]
        return [sum(w * (b**k - a**k) / k for a, b, w in parts) for k in (1, 2, 3)]

    def elastic(self, c):
        """P and M for a stress that rises by one for each inch from the neutral axis."""
        area, first, second = self.moments(c)
        force = c * area - first
        moment = force * self.t / 2 - (c * first - second)
        for depth, steel in self.bars:
            ratio = self.n if depth > c else self.n - 1 if self.tied else 0
            force += ratio * steel * (c - depth)
            moment += ratio * steel * (c - depth) * (self.t / 2 - depth)
        return force, moment

    def stresses(self, p, m):
        """Greatest stress in the masonry and in the steel."""
        m = max(m, 1e-6 * abs(p))
        far = max(depth for depth, _ in self.bars)

        def turn(angle):
            force, moment = self.elastic(self.t * tan(angle))
            return force * m - moment * p

        neutral = atan(root(lambda c: self.elastic(c)[0], 0, self.t) / self.t)
        c = self.t * tan(root(turn, neutral, pi / 2 - 1e-7) if p > 0 else root(turn, 1e-7 - pi / 2, neutral))
        force, moment = self.elastic(c)
        slope = m / moment if m > abs(p) else p / force
        return max(0, slope * c), max(0, self.n * slope * (far - c))

    def plastic(self, c):
        area, first, _ = self.moments(0.8 * c)
        force, moment = 0.8 * self.fm * area, 0.8 * self.fm * (area * self.t / 2 - first)
        for depth, steel in self.bars:
            stress = max(-self.fy, min(self.fy if self.tied else 0, E_S * self.e_mu * (c - depth) / c))
            stress *= 1 - 0.8 * self.fm / self.fy if stress > 0 else 1  # Reading: displaced masonry, without a jump
            force += stress * steel
            moment += stress * steel * (self.t / 2 - depth)
        return force, moment

    def phi(self, c):
        strain = self.e_mu * (max(depth for depth, _ in self.bars) - c) / c
        return 0.9 if self.year < 2022 else min(0.9, max(0.65, 0.65 + 0.25 * (strain - self.e_y) / 0.003))

    def strength(self, p, reduced=True):
        """The design moment at a factored axial load, which is `reduced` if phi applies to the axial strength too."""
        balanced = self.at_strain(1)
        # Reading: where the 2022 diagram folds back, the least strength.
        low, high = (
            (balanced, 5 * self.t)
            if self.year == 2022 and p >= 0.65 * self.plastic(balanced)[0]
            else (1e-9, 5 * self.t)
        )
        c = root(lambda c: (self.phi(c) if reduced else 1) * self.plastic(c)[0] - p, low, high)
        return self.phi(c) * self.plastic(c)[1]

    def at_strain(self, times_yield):
        return max(depth for depth, _ in self.bars) * self.e_mu / (self.e_mu + times_yield * self.e_y)


class Worst(defaultdict):
    def __init__(self):
        super().__init__(float)

    def note(self, name, demand, capacity):
        self[name] = max(self[name], demand / capacity if capacity > 0 else inf)

    def limit(self, name, holds):
        self[name] = self.get(name, True) and holds


def slenderness_factor(h_r):
    return 1 - (h_r / 140) ** 2 if h_r <= 99 else (70 / h_r) ** 2


def allowable(d):
    """Fb and Fs."""
    old = d["year"] == 2008
    return d["fm"] * (1 / 3 if old else 0.45), 20000 if d["fy"] < 60000 else 24000 if old else 32000


def axial(out, d, p, area, steel, h_r):
    r, new = slenderness_factor(h_r), d["year"] == 2022
    if d["strength"]:
        out.note(
            "axial_strength", p, (0.65 if new else 0.9) * 0.8 * (0.8 * d["fm"] * (area - steel) + d["fy"] * steel) * r
        )
    else:
        out.note("axial_allowable", p, ((0.3 if new else 0.25) * d["fm"] * area + 0.65 * steel * allowable(d)[1]) * r)


def reinforced_shear(out, d, v, p, area, shear_area, partial):
    """Reading: M/(V dv) is 1, compression is not counted on, and `p` is the least of all combinations."""
    root_fm, p = sqrt(d["fm"]), min(p, 0)
    grout = {2016: 0.75, 2022: 0.70}.get(d["year"], 1) if partial else 1
    if d["strength"]:
        out.note("shear", v, 0.8 * grout * (2.25 * shear_area * root_fm + 0.25 * p))
    elif d["year"] == 2008:
        out.note("shear_stress", v / shear_area, min(root_fm, 50))
    else:
        friction = (0.2 if d["year"] == 2022 else 0.25) * p / area
        out.note("shear_stress", v / shear_area, grout * (1.125 * root_fm + friction))


def stresses(out, d, section, p, m):
    for name, stress, limit in zip(
        ("masonry_stress", "steel_stress"), section.stresses(p, m), allowable(d), strict=True
    ):
        out.note(name, stress, limit)


class Block:
    """One foot of a block wall."""

    def __init__(self, d):
        self.t = t = d["block"] - 0.375
        self.shell = 1.0 if d["block"] == 6 else 1.25
        core = t - 2 * self.shell
        self.share = {"full": 1, "none": 0, "partial": min(1, 8 / d["s"])}[d["grouting"]]
        self.web = min(12, 12 * 8.3 / d["s"]) if d["grouting"] == "partial" else 12 * self.share
        self.area = 24 * self.shell + self.web * core
        self.inertia = t**3 - core**3 + self.web * core**3 / 12
        self.modulus = 2 * self.inertia / t
        # Reading: r is that of the average section, with three webs in each block.
        self.void = (1 - self.share) * (1 - 3 * (1 if d["block"] < 10 else 1.125) / 16)
        self.r = sqrt((t**3 - self.void * core**3) / (t - self.void * core) / 12)
        self.first_moment = 12 * self.shell * (t - self.shell) / 2 + self.web * core**2 / 8
        kind = 2 * (d["cement"] == "masonry-cement") + (d["mortar"] == "N")
        if d["strength"]:
            hollow, full = ((84, 64, 51, 31) if d["year"] > 2011 else (63, 48, 38, 23)), (163, 158, 153, 145)
        else:
            hollow = (33, 25, 20, 12) if d["year"] > 2008 else (25, 19, 15, 9)
            full = (86, 84, 81, 77) if d["year"] == 2011 else (65, 63, 61, 58)
        self.tension = hollow[kind] + self.share * (full[kind] - hollow[kind])


Forces = namedtuple("Forces", "top above ends middle peaks foot shear least")


def wall_forces(d, strength):
    """For each combination. `ends` and `middle` are (P, M), and `peaks` hold P and what M gains over mid-height."""
    h, p = d["h"], d["parapet"]
    for f_d, top, above, w, on_parapet in actions(d, strength, d["weight"] * 12, 12):
        weight, end = f_d * d["weight"] * 12, abs(top * d["e"])
        head, cantilever = top + above + weight * p, max(w, on_parapet) * p**2 / 2
        held = end - min(w, on_parapet) * p**2 / 2  # Reading: no more relief than the wall's pressure gives
        middle = (head + weight * h / 2, w * h**2 / 8 + held / 2)
        peaks = [(middle[0], 0)]
        if abs(held) < w * h**2 / 2 and (gain := held**2 / (2 * w * h**2)) > 0.005 * middle[1]:
            peaks.append((middle[0] - weight * held / (w * h), gain))
        elif held >= w * h**2 / 2 > 0:  # Reading: the peak keeps the moment with which it reached the top
            peaks.append((head, w * h**2 / 2 - middle[1]))
        ends = [(head, end + cantilever), *[(weight * p, cantilever)] * (p > 0)]
        shear = max(w * h / 2 + (end + cantilever) / h, max(w, on_parapet) * p)
        yield Forces(top, above, ends, middle, peaks, head + weight * h, shear, min(load for load, _ in ends))


def sections(forces, moment):
    return [*forces.ends, *((p, moment + gain) for p, gain in forces.peaks)]


def plain_wall(d, k):
    out, fm, h_r = Worst(), d["fm"], d["h"] / k.r
    r, full = slenderness_factor(h_r), d["grouting"] == "full"
    for f in wall_forces(d, d["strength"]):
        (load, moment), friction = f.middle, 0.45 * max(f.least, 0) / k.area
        out.limit("no_axial_tension", f.least >= 0)
        if d["strength"]:
            left = 1 - max(load, 0) / (k.area * fm * (70 / h_r) ** 2)
            out.limit("plain_stability", left > 0)
            for p, m in sections(f, moment if h_r <= 45 else moment / left):
                out.note("compression_strength", max(p, 0) / k.area + m / k.modulus, 0.6 * 0.8 * fm)
                out.note("tension_strength", m / k.modulus - p / k.area, 0.6 * k.tension)
            out.note("plain_axial", f.foot, 0.6 * 0.64 * fm * k.area * r)
            out.note("plain_shear", f.shear / k.area, 0.8 * min(3.8 * sqrt(fm), 300, (90 if full else 56) + friction))
            continue
        for p, m in sections(f, moment):
            out.note("combined_stress", max(p, 0) / k.area / (0.25 * fm * r) + m / k.modulus / (fm / 3), 1)
            out.note("tension_stress", m / k.modulus - p / k.area, k.tension)
        out.note("plain_axial", f.foot / k.area, 0.25 * fm * r)
        # Reading: the wall's weight does not centre the load, unless it is what holds uplift down.
        centred = f.top + f.above if f.top > 0 else load
        e = abs(f.top) * d["e"] / centred if centred > 0 else 0
        euler = pi**2 * modulus(d) * k.inertia * (1 - 0.577 * e / k.r) ** 3 / d["h"] ** 2
        out.note("buckling", load, euler / 4)
        stress = f.shear * k.first_moment / (k.inertia * 12 * (1 - k.void))
        out.note("plain_shear_stress", stress, min(1.5 * sqrt(fm), 120, (60 if full else 37) + friction))
    return out


def slender(d, k, section, p, first_order):
    """Moment and deflection with P-delta, or None for an unstable wall."""
    (depth, steel), fy = section.bars[0], d["fy"]
    c = min(depth, (steel * fy + p) / (0.64 * d["fm"] * section.strips[0][2]))
    area, first, second = section.moments(c)
    cracked = section.n * (steel + p * k.t / (2 * depth * fy)) * (depth - c) ** 2 + c**2 * area - 2 * c * first + second
    cracked = min(cracked, (0.75 if d["magnifier"] else 1) * k.inertia)
    m_cr = k.modulus * max(k.tension + min(p, 0) / k.area, 0)  # Reading: axial tension cracks the wall sooner
    if not d["magnifier"]:
        return p_delta(first_order, p, d["h"], section.e_m, k.inertia, cracked, m_cr)
    for inertia in (0.75 * k.inertia, cracked):
        left = 1 - max(p, 0) * d["h"] ** 2 / (pi**2 * section.e_m * inertia)
        if left > 0 and (inertia == cracked or first_order / left < m_cr):
            return first_order / left, None
    return None


def p_delta(first_order, p, h, e_m, whole, cracked, m_cr):
    """The closed form of the iteration."""
    flexibility = 5 * h**2 / (48 * e_m)
    soft = flexibility * max(p, 0)
    if soft < whole and (m := first_order / (1 - soft / whole)) <= m_cr:
        return m, flexibility * m / whole
    if soft >= cracked:
        return None
    m = (first_order + soft * m_cr * (1 / whole - 1 / cracked)) / (1 - soft / cracked)
    return m, flexibility * (m_cr / whole + (m - m_cr) / cracked)


def wall(d):
    k = Block(d)
    if not d["bar"]:
        return plain_wall(d, k)
    out, t = Worst(), k.t
    steel, depth = BARS[d["bar"]][0] * 12 / d["s"], d["depth"] or t / 2
    working = min(d["s"], 6 * d["block"], 72) / d["s"]
    # Reading: the web narrows with the flange.
    strips = [(0, k.shell, 12 * working), (k.shell, t - k.shell, k.web * working), (t - k.shell, t, 12 * working)]
    section = Section(d, t, strips, [(depth, steel)], tied=False)
    crushing = 0.8 * d["fm"] * k.area * working
    forces = list(wall_forces(d, d["strength"]))
    for f in forces:
        axial(out, d, f.foot, k.area, 0, d["h"] / k.r)
        least = min(each.least for each in forces)
        reinforced_shear(out, d, f.shear, least, k.area, 12 * depth * k.share, d["grouting"] == "partial")
        if not d["strength"]:
            for p, m in sections(f, f.middle[1]):
                if m * k.area <= p * k.modulus:  # Reading: an uncracked wall works over its whole width
                    out.note("masonry_stress", p / k.area + m / k.modulus, allowable(d)[0])
                else:
                    stresses(out, d, section, p, m)
            continue
        out.limit("in scope", f.middle[0] / (12 * t) <= (0.05 if d["h"] / t > 30 else 0.2) * d["fm"])
        second_order = slender(d, k, section, *f.middle)
        out.limit("stability", second_order is not None)
        for p, m in sections(f, second_order[0] if second_order else inf):
            # Reading: Pu stands for Pu / phi up to 2016, but only where it adds strength.
            out.note("bending", m, section.strength(p, d["year"] == 2022 or not 0 <= p <= crushing * 0.9 / 1.9))
    if d["strength"]:
        for f in wall_forces(d, strength=False):
            bent = slender({**d, "magnifier": False}, k, section, *f.middle)
            out.note("deflection", bent[1] if bent else inf, 0.007 * d["h"])
        if d["year"] < 2022:
            live = d["L"] + d["L_above"]
            p = d["D"] + d["D_above"] + 0.75 * live + d["weight"] * 12 * (d["parapet"] + d["h"] / 2)
            both = Section(d, t, strips, [(depth, steel), *[(t - depth, steel)] * bool(d["depth"])], tied=False)
            out.limit("maximum_steel", p <= both.plastic(both.at_strain(1.5))[0])
    return out


def column(d):
    out, b, t, h = Worst(), d["b"], d["t"], d["h"]
    (bar, diameter), count, cover = BARS[d["bar"]], d["count"], d["cover"]
    face = {4: 2, 6: 2, 8: 3}[count]

    def section(width, depth, per_face):
        bars = [(cover, per_face * bar), (depth / 2, (count - 2 * per_face) * bar), (depth - cover, per_face * bar)]
        return Section(d, depth, [(0, depth, width)], bars, tied=True)

    main, other = section(b, t, face), section(t, b, (count + 4) // 2 - face)
    area, steel, h_r, weight = b * t, count * bar, h * sqrt(12) / min(b, t), d["density"] * b * t
    nominal = min(b, t) + 0.375
    # Reading: 25 by allowable stress in 2008, and ties may be a nominal side apart.
    out.limit("slenderness", h / nominal <= (30 if d["strength"] else 25) if d["year"] == 2008 else h_r <= 99)
    out.limit("minimum_steel", steel >= 0.0025 * area)
    out.limit("maximum_steel", steel <= 0.04 * area)
    out.limit("tie_spacing", d["tie_spacing"] <= min(16 * diameter, 48 * d["tie"], nominal))
    cases = actions(d, d["strength"], weight, d["loaded_width"])
    for f_d, top, _, w, _ in cases:
        end, foot = abs(top * d["e"]), top + f_d * weight * h
        axial(out, d, foot, area, steel, h_r)
        reinforced_shear(out, d, w * h / 2 + end / h, min(case[1] for case in cases), area, b * (t - cover), False)
        down = max(0, h / 2 - end / (w * h)) if w else 0
        m = end * (1 - down / h) + w * down * (h - down) / 2
        p = top if top < 0 else top + f_d * weight * down  # Reading: the greatest tension goes with the greatest moment
        if not d["strength"]:
            stresses(out, d, main, *((foot, 0.1 * t * foot) if top >= 0 and m < 0.1 * t * foot else (p, m)))
            for each in (main, other) if foot > 0 else ():
                out.note("other_axis", each.stresses(foot, 0.1 * each.t * foot)[0], allowable(d)[0])
        elif m:
            # Reading: the lesser moment, with and without the slenderness factor on the axial load.
            out.note("bending", m, min(main.strength(p), main.strength(max(p, p / slenderness_factor(h_r)))))
            if d["year"] < 2022 and m > p * t / 6:
                out.limit("ductility", d["D"] + 0.75 * d["L"] + weight * h / 2 <= main.plastic(main.at_strain(1.5))[0])
    return out
