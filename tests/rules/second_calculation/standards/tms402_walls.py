"""Walls and columns to TMS 402 in plain Python, in lb and in. Sections are summed in strips; P-delta is in closed form.

Each function gives the greatest ratio of each verification, under its name in the rules.
"""

from itertools import product
from math import inf, pi, sqrt

ES = 29e6
BARS = {4: (0.20, 0.5), 5: (0.31, 0.625), 6: (0.44, 0.75), 7: (0.60, 0.875), 8: (0.79, 1.0)}
# Type S cement-lime mortar: solid units, hollow, and fully grouted.
RUPTURE = {2008: (100, 63, 163), 2011: (100, 63, 163), 2016: (133, 84, 163), 2022: (133, 84, 163)}
TENSION = {2008: (40, 25, 65), 2011: (53, 33, 86), 2016: (53, 33, 65), 2022: (53, 33, 65)}


def combinations(year, service, given):
    """Factors on D, L, Lr, S, W, uplift and Eh, with each companion load on and off."""
    w, s, ev = 1.6 if year == 2008 else 1, year == 2022, 0.2 * given.get("short_period_acceleration", 0)
    low, high, quake = (0.3, 1, 0.15) if s else (0.5, 1.6, 0.2)
    rows = [(1.4, 0, 0, 0, 0, 0, 0), (0.9, 0, 0, 0, w, 0, 0), (0.9, 0, 0, 0, w, w, 0), (0.9 - ev, 0, 0, 0, 0, 0, 1)]
    for live, (lr, sn) in product((0, 1), [(0, 0), (1, 0), (0, 1)]):
        rows += [(1.2, 1.6, 0.5 * lr, low * sn, 0, 0, 0), (1.2, live, 0.5 * lr, low * sn, w, 0, 0)]
        rows += [(1.2, live, 1.6 * lr, high * sn, (1 - live) * w / 2, 0, 0), (1.2, live, 1.6 * lr, high * sn, 0, 0, 0)]
        rows += [(1.2 + ev, live, 0, quake * sn, 0, 0, 1)]
    if service:
        w, snow = 1 if year == 2008 else 0.6, 0.7 if s else 1
        rows = [(1, 0, 0, 0, 0, 0, 0), (1, 1, 0, 0, 0, 0, 0), (1, 0, 1, 0, 0, 0, 0), (1, 0, 0, snow, 0, 0, 0)]
        rows += [(1, 0, 0, 0, w, 0, 0), (0.6, 0, 0, 0, w, 0, 0), (0.6, 0, 0, 0, w, w, 0)]
        rows += [(1 + 0.7 * ev, 0, 0, 0, 0, 0, 0.7), (0.6 - 0.7 * ev, 0, 0, 0, 0, 0, 0.7)]
        for live, (lr, sn), wind in product((0, 0.75), [(0, 0), (0.75, 0), (0, 0.75)], (0, 0.75 * w)):
            rows += [(1, live, lr, snow * sn, wind, 0, 0)]
            rows += [(1 + 0.525 * ev, live, lr * (year == 2008), 0.1 * bool(sn) if s else sn, 0, 0, 0.525)]
    return [row for row in set(rows) if "short_period_acceleration" in given or not row[-1]]


def bisect(rises, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if rises(middle) > 0 else (middle, high)
    return high


class Section:
    """`strips` are (from, to, width) and `bars` are (depth, area), both from the compression face."""

    def __init__(self, year, fm, fy, t, strips, bars, tied):
        self.year, self.fm, self.fy, self.t, self.strips, self.bars, self.tied = year, fm, fy, t, strips, bars, tied
        self.n, self.d = ES / (900 * fm), max(y for y, _ in bars)

    def elastic(self, c):
        """The force and the moment for a stress that rises by 1 psi in each inch."""
        forces = [(y, a * (c - y) * (self.n if y > c else (self.n - 1) * self.tied)) for y, a in self.bars]
        for top, bottom, width in self.strips:
            if (depth := min(bottom, c) - top) > 0:
                for y in (top + depth * (0.5 + k * 0.5 / sqrt(3)) for k in (-1, 1)):  # Gauss points
                    forces.append((y, width * depth / 2 * (c - y)))
        return sum(f for _, f in forces), sum(f * (self.t / 2 - y) for y, f in forces)

    def stresses(self, p, m):
        pulled = self.tied and m * self.elastic(0)[0] > p * self.elastic(0)[1]
        bounds = (-1e6 * self.t, 0) if pulled else (1e-9, 1e6 * self.t if p > 0 else self.d)
        c = bisect(lambda c: m * self.elastic(c)[0] - p * self.elastic(c)[1], *bounds)
        force, moment = self.elastic(c)
        slope = (p * force + m * moment) / (force**2 + moment**2)
        return slope * c, max(self.n * slope * (self.d - c), 0)

    def nominal(self, c):
        """The force, the moment and the strength reduction factor."""
        forces = []
        for y, area in self.bars:
            stress = max(-self.fy, min(self.fy, ES * 0.0025 * (c - y) / c))
            forces.append((y, area * stress * (1 if stress < 0 else self.tied * (1 - 0.8 * self.fm / self.fy))))
        for top, bottom, width in self.strips:
            depth = max(min(bottom, 0.8 * c) - top, 0)
            forces.append((top + depth / 2, 0.8 * self.fm * width * depth))
        past_yield = 0.0025 * (self.d - c) / c - self.fy / ES
        phi = min(max(0.65 + 0.25 * past_yield / 0.003, 0.65), 0.9) if self.year == 2022 else 0.9
        return sum(f for _, f in forces), sum(f * (self.t / 2 - y) for y, f in forces), phi

    def strength(self, p, reduced=True):
        """At the deepest neutral axis that carries the load."""

        def excess(c):
            force, _, phi = self.nominal(c)
            return force * (phi if reduced else 1) - p

        balanced = self.d * 0.0025 / (0.0025 + self.fy / ES)
        c = bisect(excess, *((balanced, 5 * self.t) if excess(balanced) <= 0 else (1e-9, balanced)))
        return self.nominal(c)[1] * self.nominal(c)[2]


class Worst(dict):
    def note(self, name, demand, limit):
        self[name] = max(self.get(name, 0), demand / limit if limit > 0 else inf)


def slenderness_factor(h, r):
    return 1 - (h / (140 * r)) ** 2 if h / r <= 99 else (70 * r / h) ** 2


def p_delta(m0, p, h, em, i_n, i_cr, m_cr):
    """The moment and the deflection, or None where the wall is unstable."""
    unit = 5 * h**2 / (48 * em)
    k = max(p, 0) * unit
    if k < i_n and (m := m0 / (1 - k / i_n)) <= m_cr:
        return m, unit * m / i_n
    if k >= i_cr:
        return None
    m = (m0 + k * m_cr * (1 / i_n - 1 / i_cr)) / (1 - k / i_cr)
    return m, unit * (m_cr / i_n + (m - m_cr) / i_cr)


def reinforced_shear(found, year, asd, fm, shear, area, tension, a_n, partial):
    gamma = {2016: 0.75, 2022: 0.70}.get(year, 1) if partial else 1
    if not asd:
        found.note("shear", shear, 0.8 * gamma * (2.25 * area * sqrt(fm) - 0.25 * tension))
    elif year == 2008:
        found.note("shear_stress", shear / area, min(sqrt(fm), 50))
    else:
        limit = 1.125 * sqrt(fm) - (0.20 if year == 2022 else 0.25) * tension / a_n
        found.note("shear_stress", shear / area, gamma * limit)


def allowable(found, section, p, m):
    f_b, f_s = section.stresses(p, m)
    found.note("masonry_stress", f_b, flexural_stress(section.year, section.fm))
    found.note("steel_stress", f_s, steel_stress(section.year, section.fy))


def flexural_stress(year, fm):
    return fm / 3 if year == 2008 else 0.45 * fm


def steel_stress(year, fy):
    return 20000 if fy < 60000 else 24000 if year == 2008 else 32000


class Wall:
    """One foot of concrete block. Line loads are in lb/ft, and pressures in psf."""

    def __init__(self, year, given):
        self.year, self.given, self.asd = year, given, given["design_method"] != "strength"
        size, grouting, s = given["block_size"], given["grouting"], given.get("steel_spacing")
        self.h, self.fm, self.t = given["height"], given["compressive_strength"], size - 0.375
        t, shell, web = self.t, 1.0 if size == 6 else 1.25, (1 if size < 10 else 1.125) * 3 / 16
        core, spacing = t - 2 * shell, given.get("grout_spacing", s)
        self.share, solid = {"full": (1, 12), "none": (0, 0)}.get(grouting) or (8 / spacing, min(99.6 / spacing, 12))
        self.a_n, self.i_n = 24 * shell + solid * core, t**3 - core**3 + solid * core**3 / 12
        self.s_n, filled = 2 * self.i_n / t, 12 * (web + (1 - web) * self.share)
        self.r = sqrt((t**3 - core**3 + filled * core**3 / 12) / (24 * shell + filled * core))
        self.shear_stress = (6 * shell * (t - shell) + solid * core**2 / 8) / (self.i_n * filled)
        self.weight = (given["block_density"] * (2 * shell + web * core) + 140 * self.share * (1 - web) * core) / 12
        self.f_r, self.f_t = (x[1] + self.share * (x[2] - x[1]) for x in (RUPTURE[year], TENSION[year]))
        self.section = None
        if s:
            k, self.a_s, self.fy = min(1, 6 * size / s), BARS[given["bar_size"]][0] * 12 / s, given["steel_strength"]
            strips = [(0, shell, 12 * k), (shell, t - shell, solid * k), (t - shell, t, 12 * k)]
            bars = [(given.get("effective_depth", t / 2), self.a_s)]
            self.section = Section(year, self.fm, self.fy, t, strips, bars, False)

    def forces(self, row):
        """The axial load at a depth below the top, the sections as (P, M) with mid-height first, and the shear."""
        get, h, hp = self.given.get, self.h, self.given.get("parapet_height", 0)
        names = ("dead_load", "imposed_load", "roof_live_load", "snow_load")
        roof = sum(k * get(name, 0) for k, name in zip(row, names, strict=False)) - row[5] * get("uplift_load", 0)
        above = row[0] * get("concentric_dead_load", 0) + row[1] * get("concentric_imposed_load", 0)
        quake = max(0.4 * get("short_period_acceleration", 0) * get("importance_factor", 1), 0.1) * self.weight
        w = (row[4] * get("wind_pressure", 0) + row[6] * quake) / 12
        on_parapet = (row[4] * get("parapet_wind_pressure", 0) + row[6] * get("parapet_seismic_pressure", 0)) / 12
        g, m_e, m_p = row[0] * self.weight / 12, abs(roof) * get("load_eccentricity", 0), max(w, on_parapet) * hp**2 / 2
        top = m_e - min(w, on_parapet) * hp**2 / 2

        def axial(depth):
            return roof + above + g * (hp + depth)

        span = [(axial(h / 2), w * h**2 / 8 + top / 2)]
        if w and 0 < (x := h / 2 + top / (w * h)) < h:
            peak = w * x * (h - x) / 2 + top * x / h
            span += [(axial(h - x), peak)] * (peak > 1.005 * span[0][1])
        ends = [(axial(0), m_e + m_p), *[(g * hp, m_p)] * bool(hp)]
        self.e = get("load_eccentricity", 0) * roof / (roof + above) if roof > 0 else 0
        return axial(h), span, ends, max(w * h / 2 + (m_e + m_p) / h, max(w, on_parapet) * hp)

    def stiffness(self, p):
        """The cracked inertia and the cracking moment."""
        section = self.section
        (_, shell, width), (_, _, web), _ = section.strips
        c = min((self.a_s * self.fy + p) / (0.64 * self.fm * width), section.d)
        steel = section.n * (self.a_s + p * self.t / (2 * section.d * self.fy)) * (section.d - c) ** 2
        i_cr = steel + (width * c**3 - (width - web) * max(c - shell, 0) ** 3) / 3
        helps = p < 0 or self.given.get("cracking_with_axial_load", False)
        return min(i_cr, self.i_n), self.s_n * (self.f_r + helps * p / self.a_n)

    def second_order(self, p, m0, service=False):
        em, (i_cr, m_cr) = 900 * self.fm, self.stiffness(p)
        if self.given.get("second_order") != "magnifier" or service or p <= 0:
            return p_delta(m0, p, self.h, em, self.i_n, i_cr, m_cr)
        uncracked, cracked = (
            1 - p * self.h**2 / (pi**2 * em * i) for i in (0.75 * self.i_n, min(i_cr, 0.75 * self.i_n))
        )
        left = uncracked if m0 < m_cr * uncracked else cracked
        return (m0 / left, None) if left > 0 else None

    def ratios(self):
        found, fm, big_r = Worst(), self.fm, slenderness_factor(self.h, self.r)
        cases = []
        for row in combinations(self.year, self.asd, self.given):
            cases.append(self.forces(row))
            if not self.section:
                self.unreinforced(found, big_r, *cases[-1])
        if not self.section:
            return found
        tension = max(0, *(-p for case in cases for p, _ in case[2]))
        partial, late = self.given["grouting"] == "partial", self.year == 2022
        for base, span, ends, shear in cases:
            area = 12 * self.share * self.section.d
            reinforced_shear(found, self.year, self.asd, fm, shear, area, tension, self.a_n, partial)
            if self.asd:
                found.note("axial_allowable", base, (0.30 if late else 0.25) * fm * self.a_n * big_r)
                for p, m in span + ends:
                    if m * self.a_n > p * self.s_n:
                        allowable(found, self.section, p, m)
                    else:  # all the wall works while it is uncracked, however far apart the bars are
                        found.note("masonry_stress", p / self.a_n + m / self.s_n, flexural_stress(self.year, fm))
                continue
            found.note("axial_strength", base, (0.65 if late else 0.9) * 0.64 * fm * self.a_n * big_r)
            if not (second := self.second_order(*span[0])):
                return {"unstable": inf}
            for p, m in [(p, m + second[0] - span[0][1]) for p, m in span] + ends:
                strengths = [self.section.strength(p, reduced) for reduced in ([True] if late else [True, False])]
                found.note("bending", m, min(strengths))
        for row in [] if self.asd else combinations(self.year, True, self.given):
            if not (second := self.second_order(*self.forces(row)[1][0], service=True)):
                return {"unstable": inf}
            found.note("deflection", second[1], 0.007 * self.h)
        return found

    def unreinforced(self, found, big_r, base, span, ends, shear):
        fm, a_n, (p_mid, m_mid), full = self.fm, self.a_n, span[0], self.share == 1
        pressed = 0.45 * max(min(p for p, _ in ends), 0) / a_n
        if self.asd:
            found.note("plain_axial", base, 0.25 * fm * big_r * a_n)
            euler = pi**2 * 900 * fm * self.i_n * max(1 - 0.577 * self.e / self.r, 0) ** 3 / self.h**2
            found.note("buckling", p_mid, euler / 4)
            limit = min(1.5 * sqrt(fm), 120, (60 if full else 37) + pressed)
            found.note("plain_shear_stress", shear * self.shear_stress, limit)
            for p, m in span + ends:
                found.note("combined_stress", max(p, 0) / (0.25 * fm * big_r * a_n) + m / (self.s_n * fm / 3), 1)
                found.note("tension_stress", m / self.s_n - p / a_n, self.f_t)
            return
        found.note("plain_axial", base, 0.6 * 0.64 * fm * big_r * a_n)
        found.note("plain_shear", shear, 0.8 * a_n * min(3.8 * sqrt(fm), 300, (90 if full else 56) + pressed))
        psi = 1 if self.h / self.r <= 45 else 1 / (1 - max(p_mid, 0) / (a_n * fm * (70 * self.r / self.h) ** 2))
        for p, m in [(p, m + (psi - 1) * m_mid) for p, m in span] + ends:
            found.note("compression_strength", max(p, 0) / a_n + m / self.s_n, 0.6 * 0.8 * fm)
            found.note("tension_strength", m / self.s_n - p / a_n, 0.6 * self.f_r)


def wall(year, given):
    return Wall(year, given).ratios()


def column(year, given):
    """Point loads are in lb."""
    get, found, asd, late = given.get, Worst(), given["design_method"] != "strength", year == 2022
    b, t, d, h = map(get, ("width", "depth", "effective_depth", "height"))
    fm, fy = given["compressive_strength"], given["steel_strength"]
    count, bar = given["bar_count"], BARS[given["bar_size"]][0]
    face, steel, weight = count // 4 + 1, count * bar, given["masonry_density"] / 1728 * b * t

    def section(wide, deep, bars):
        rows = [(t - d, bars * bar), (deep / 2, (count - 2 * bars) * bar), (deep - t + d, bars * bar)]
        return Section(year, fm, fy, deep, [(0, deep, wide)], rows, True)

    bent, across = section(b, t, face), section(t, b, count // 2 - face + 2)
    big_r, cases = slenderness_factor(h, min(b, t) / sqrt(12)), []
    for row in combinations(year, asd, given):
        names = ("dead_point_load", "imposed_point_load", "roof_live_point_load", "snow_point_load")
        top = sum(k * get(name, 0) for k, name in zip(row, names, strict=False)) - row[5] * get("uplift_point_load", 0)
        w = (row[4] * get("wind_pressure", 0) + row[6] * get("seismic_pressure", 0)) / 144 * get("loaded_width", 0)
        w += row[6] * max(0.4 * get("short_period_acceleration", 0) * get("importance_factor", 1), 0.1) * weight
        cases.append((top, w, abs(top) * get("load_eccentricity"), row[0] * weight))
    for top, w, m_e, g in cases:
        x = min(h / 2 + m_e / (w * h), h) if w else h
        p, m, base = top + g * (h - x), w * x * (h - x) / 2 + m_e * x / h, top + g * h
        tension = max(0, *(-case[0] for case in cases))
        reinforced_shear(found, year, asd, fm, w * h / 2 + m_e / h, b * d, tension, b * t, False)
        if asd:
            limit = (0.30 if late else 0.25) * fm * b * t + 0.65 * steel * steel_stress(year, fy)
            found.note("axial_allowable", base, limit * big_r)
            allowable(found, bent, *((base, 0.1 * t * base) if m < 0.1 * t * base else (p, m)))
            if base > 0:
                found.note("other_axis", across.stresses(base, 0.1 * b * base)[0], flexural_stress(year, fm))
        else:
            nominal = 0.8 * (0.8 * fm * (b * t - steel) + fy * steel) * big_r
            found.note("axial_strength", base, (0.65 if late else 0.9) * nominal)
            found.note("bending", m, min(bent.strength(p), bent.strength(max(p, p / big_r))))
    return found
