"""Cavity panels to ec6-uk-2013: clay bricks outside, concrete blocks inside, held at the base and both sides.

The NumPy and zen-engine versions work out the same numbers as the rules, but for just these walls: they leave out the
steps that choose a method, and whatever is the same in every case. They take the large table from the rule files.
"""

from functools import reduce

import numpy as np

from masonrules import load_code
from tests.benchmarks.workloads.workload import Choices, Steps, Workload

HEADINGS = {
    "L": "length [mm]",
    "h": "height [mm]",
    "wind": "wind_pressure [kN/m2]",
    "top": "top_edge",
    "left": "left_edge",
    "right": "right_edge",
    "mortar": "mortar",
    "absorption": "leaves.1.water_absorption [%]",
    "t": "leaves.2.thickness [mm]",
    "f_block": "leaves.2.unit_strength [N/mm2]",
}
FIXED = {
    "bottom_edge": "simple",
    "mortar_type": "general-purpose",
    "consequence_class": "CC2",
    "leaves.1.name": "outer",
    "leaves.1.unit_type": "clay-brick",
    "leaves.1.thickness [mm]": "102.5",
    "leaves.1.unit_strength [N/mm2]": "20",
    "leaves.1.unit_height [mm]": "65",
    "leaves.2.name": "inner",
    "leaves.2.unit_type": "concrete-block",
    "leaves.2.unit_height [mm]": "215",
}
T_BRICK, GAMMA_FLEXURE, GAMMA_SHEAR, GAMMA_WIND = 102.5, 2.7, 2.5, 1.5
# By mortar (M12, then M4 or M6), and for bricks by absorption within each.
BRICK_F1, BRICK_F2 = [0.7, 0.5, 0.4, 0.5, 0.4, 0.3], [2.0, 1.5, 1.1, 1.5, 1.1, 0.9]
BRICK_FV, BLOCK_FV = [0.3, 0.2], [0.2, 0.15]
BRICK_FB = 0.845 * 20
# Steps that are compared with the rules' own, for each leaf, and the factor to the unit that the rules show.
SAME = {
    **{"fd1": ("f_xd1", 1), "fd2": ("f_xd2", 1), "mu": ("mu", 1), "alpha": ("alpha_2", 1), "fv": ("f_vk", 1)},
    **{"M_R1": ("M_Rd1", 1e-3), "M_R2": ("M_Rd2", 1e-3), "M1": ("M_Ed1", 1e-3), "M2": ("M_Ed2", 1e-3)},
    **{"R": ("W_Rd", 1e3), "load": ("W_leaf", 1e3), "V_side": ("V_Ed_side", 1), "V_bed": ("V_Ed_bed", 1)},
    **{"parallel": ("bending_parallel", 1), "perpendicular": ("bending_perpendicular", 1)},
    **{"V_R": ("V_Rd_bed", 1), "sides": ("edge_shear_sides", 1), "beds": ("edge_shear_beds", 1)},
}


def cases(count, seed):
    rng = np.random.default_rng(seed)

    def choices(*texts):
        return Choices(rng.integers(len(texts), size=count, dtype=np.int8), list(texts))

    return {
        "L": rng.integers(2000, 7000, count).astype(float),
        "h": rng.integers(2200, 3800, count).astype(float),
        "wind": rng.uniform(0.3, 1.3, count).round(2),
        "top": choices("free", "simple"),
        "left": choices("simple", "fixed"),
        "right": choices("simple", "fixed"),
        "mortar": choices("M12", "M6", "M4"),
        "absorption": rng.uniform(4, 18, count).round(1),
        "t": rng.choice([100.0, 140, 190, 215, 275], count, p=[0.4, 0.3, 0.18, 0.1, 0.02]),  # 275 is outside scope
        "f_block": rng.choice([3.6, 5.2, 7.3, 10.4], count),
    }


def coefficients(code):
    """The support cases A, B, C, E, F and G, with their two axes."""
    table = code.program("panel").rules["alpha_table"].definition["table"]
    letters, mu, shape = (axis["keys"] for axis in table["axes"])
    grid = np.array(table["cells"], float).reshape(len(letters), -1)[[letters.index(letter) for letter in "ABCEFG"]]
    return grid, np.array(mu, float), np.array(shape, float)


def interval_of(points, value):
    """Counting is faster than searchsorted on so few points."""
    index = np.zeros(len(value), np.int8)
    for point in points[1:-1]:
        index += value >= point
    return index.astype(np.intp)


def share_of(points, value, index):
    return (value - points.take(index)) / np.diff(points).take(index)


def steps(code):
    grid, mus, shapes = coefficients(code)
    width, flat = len(shapes), grid.ravel()

    def alpha(mu, column, across):
        row = interval_of(mus, mu)
        cell, down = column + row * width, share_of(mus, mu, row)
        first, second = flat.take(cell), flat.take(cell + width)
        first += across * (flat.take(cell + 1) - first)
        second += across * (flat.take(cell + (width + 1)) - second)
        return first + down * (second - first)

    def block_f2(f_block, thin):
        at_100 = np.interp(f_block, [2.9, 3.6, 7.3], [0.4, 0.45, 0.6])
        at_250 = np.interp(f_block, [2.9, 3.6, 7.3], [0.25, 0.25, 0.35])
        return np.where(f_block < 10.4, at_100 + thin * (at_250 - at_100), 0.75)

    def utilisation(ratio_1, ratio_2, t):
        return np.where(t > 250, np.nan, np.maximum(ratio_1, ratio_2))

    found = Steps()
    found.add(
        weak=lambda mortar: (mortar > 0).view(np.int8),
        brick=lambda weak, absorption: 3 * weak + (absorption >= 7) + (absorption > 12),
        thin=lambda t: (t - 100) / 150,
        f1_1=lambda brick: np.take(BRICK_F1, brick),
        f2_1=lambda brick: np.take(BRICK_F2, brick),
        f1_2=lambda f_block, thin: np.where(f_block < 10.4, 0.25 - 0.1 * thin, 0.25),
        f2_2=block_f2,
        fv_1=lambda weak: np.minimum(BRICK_FV, 0.065 * BRICK_FB).take(weak),
        f_b=lambda t, f_block: np.interp(t, [100, 200, 250], [1.38, 1.18, 1.115]) * f_block,
        fv_2=lambda weak, f_b: np.minimum(np.take(BLOCK_FV, weak), 0.065 * f_b),
        shape=lambda h, L: h / L,
        place=lambda shape: interval_of(shapes, shape),
        across=lambda shape, place: share_of(shapes, shape, place),
        column=lambda top, left, right, place: (3 * top + left + right).astype(np.intp) * grid.shape[1] + place,
        L2=lambda L: L**2,
        W=lambda wind: GAMMA_WIND / 1000 * wind,
        h_end=lambda h, top: h / (1 + top),
        a=lambda L, h_end: np.minimum(L / 2, h_end),
        side=lambda a, h_end: a * (1 - a / (2 * h_end)),
        bed=lambda a, L: a * (1 - a / L),
        Z_2=lambda t: t**2 / 6,
    )
    for n in (1, 2):
        found.add(
            f"_{n}",
            fd1=lambda f1: f1 / GAMMA_FLEXURE,
            fd2=lambda f2: f2 / GAMMA_FLEXURE,
            mu=lambda fd1, fd2: np.minimum(fd1 / fd2, 1),
            alpha=alpha,
            M_R1=(lambda fd1: fd1 * (T_BRICK**2 / 6)) if n == 1 else (lambda fd1, Z: fd1 * Z),
            M_R2=(lambda fd2: fd2 * (T_BRICK**2 / 6)) if n == 1 else (lambda fd2, Z: fd2 * Z),
            V_R=(lambda fv: fv * (T_BRICK / GAMMA_SHEAR)) if n == 1 else (lambda fv, t: fv * t / GAMMA_SHEAR),
            R=lambda M_R2, alpha, L2: M_R2 / (alpha * L2),
        )
    found.add(both=lambda R_1, R_2: R_1 + R_2, wind_resisted=lambda both: both / GAMMA_WIND)
    for n in (1, 2):
        found.add(
            f"_{n}",
            load=lambda R, both, W: R / both * W,
            M2=lambda alpha, load, L2: alpha * load * L2,
            M1=lambda mu, M2: mu * M2,
            V_side=lambda load, side: load * side,
            V_bed=lambda load, bed: load * bed,
            parallel=lambda M1, M_R1: M1 / M_R1,
            perpendicular=lambda M2, M_R2: M2 / M_R2,
            sides=lambda V_side, V_R: V_side / V_R,
            beds=lambda V_bed, V_R: V_bed / V_R,
            ratio=lambda parallel, perpendicular, sides, beds: reduce(
                np.maximum, (parallel, perpendicular, sides, beds)
            ),
        )
    found.add(utilisation=utilisation)
    return found


def expressions(code):
    """A trace is to be read, so these state each step of each leaf, as the rules do."""
    grid, mus, shapes = coefficients(code)
    width = len(shapes)
    table = "".join(f"$.support == {case} ? {cells.tolist()} : " for case, cells in enumerate(grid[:-1]))

    def interval(name, points, value):
        listed = points.tolist()
        return {
            name: f"count({listed[1:-1]}, # <= {value})",
            f"{name}_share": f"({value} - {listed}[$.{name}]) / {np.diff(points).round(6).tolist()}[$.{name}]",
        }

    found = {
        "weak": 'mortar == "M12" ? 0 : 1',
        "brick": "3 * $.weak + (absorption < 7 ? 0 : absorption <= 12 ? 1 : 2)",
        "support": '(top == "free" ? 0 : 3) + (left == "fixed" ? 1 : 0) + (right == "fixed" ? 1 : 0)',
        "shape": "h / L",
        **interval("column", shapes, "$.shape"),
        "W": f"{GAMMA_WIND} * wind / 1000",
        "n_ends": 'top == "free" ? 1 : 2',
        "a": "min([L / 2, h / $.n_ends])",
        "f_b": "f_block * (t < 200 ? 1.58 - 0.002 * t : 1.44 - 0.0013 * t)",
        "thin": "(t - 100) / 150",
        "f1_1": f"{BRICK_F1}[$.brick]",
        "f2_1": f"{BRICK_F2}[$.brick]",
        "f1_2": "f_block < 10.4 ? 0.25 - 0.1 * $.thin : 0.25",
        "at_100": "f_block < 3.6 ? 0.4 + (f_block - 2.9) / 14 : 0.45 + 0.15 * (min([f_block, 7.3]) - 3.6) / 3.7",
        "at_250": "f_block < 3.6 ? 0.25 : 0.25 + 0.1 * (min([f_block, 7.3]) - 3.6) / 3.7",
        "f2_2": "f_block < 10.4 ? $.at_100 + $.thin * ($.at_250 - $.at_100) : 0.75",
    }
    for n, thickness, shear in ((1, T_BRICK, BRICK_FV), (2, "t", BLOCK_FV)):
        low, high = (
            f"$.near_{n}[{at}] + $.column_share * ($.near_{n}[{at + 1}] - $.near_{n}[{at}])" for at in (0, width)
        )
        found |= {
            f"fd1_{n}": f"$.f1_{n} / {GAMMA_FLEXURE}",
            f"fd2_{n}": f"$.f2_{n} / {GAMMA_FLEXURE}",
            f"mu_{n}": f"min([$.fd1_{n} / $.fd2_{n}, 1])",
            **interval(f"row_{n}", mus, f"$.mu_{n}"),
            f"cell_{n}": f"$.row_{n} * {width} + $.column",
            f"near_{n}": f"({table}{grid[-1].tolist()})[$.cell_{n}:$.cell_{n} + {width + 1}]",
            f"alpha_{n}": f"(1 - $.row_{n}_share) * ({low}) + $.row_{n}_share * ({high})",
            f"Z_{n}": f"{thickness} * {thickness} / 6",
            f"M_R1_{n}": f"$.fd1_{n} * $.Z_{n}",
            f"M_R2_{n}": f"$.fd2_{n} * $.Z_{n}",
            f"R_{n}": f"$.M_R2_{n} / ($.alpha_{n} * L * L)",
            f"fv_{n}": f"min([{shear}[$.weak], 0.065 * {BRICK_FB if n == 1 else '$.f_b'}])",
            f"V_R_{n}": f"$.fv_{n} * {thickness} / {GAMMA_SHEAR}",
        }
    for n in (1, 2):
        found |= {
            f"W_{n}": f"$.W * $.R_{n} / ($.R_1 + $.R_2)",
            f"M_2_{n}": f"$.alpha_{n} * $.W_{n} * L * L",
            f"M_1_{n}": f"$.mu_{n} * $.M_2_{n}",
            f"V_side_{n}": f"$.W_{n} * $.a * (1 - $.n_ends * $.a / (2 * h))",
            f"V_bed_{n}": f"$.W_{n} * $.a * (1 - $.a / L)",
            f"parallel_{n}": f"$.M_1_{n} / $.M_R1_{n}",
            f"perpendicular_{n}": f"$.M_2_{n} / $.M_R2_{n}",
            f"sides_{n}": f"$.V_side_{n} / $.V_R_{n}",
            f"beds_{n}": f"$.V_bed_{n} / $.V_R_{n}",
        }
    ratios = ", ".join(f"$.{name}_{n}" for name in ("parallel", "perpendicular", "sides", "beds") for n in (1, 2))
    return found | {"utilisation": f"t > 250 ? null : max([{ratios}])"}


def workload():
    code = load_code("ec6-uk-2013")
    leaves = ((1, "outer"), (2, "inner"))
    same = {f"{name}_{n}": (f"{step}[{leaf}]", by) for name, (step, by) in SAME.items() for n, leaf in leaves}
    same |= {"f_b": ("f_b[inner]", 1), "wind_resisted": ("W_k_max", 1e3)}
    return Workload(
        "panel", code, "panel", HEADINGS, FIXED, cases, steps(code), expressions(code), same, {"one": 0.9, "many": 0.75}
    )
