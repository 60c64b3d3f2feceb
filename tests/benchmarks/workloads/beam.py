"""The 30-formula beam of beam.yaml."""

import math
import shutil
from functools import reduce
from pathlib import Path

import numpy as np

from masonrules import load_code
from tests.benchmarks.workloads.workload import Steps, Workload

INPUTS = {
    "b": ("width [mm]", 200, 450),
    "h": ("depth [mm]", 450, 1000),
    "c": ("cover [mm]", 35, 75),
    "L": ("clear_span [mm]", 1500, 5500),
    "G": ("dead_load [kN/m]", 4, 22),
    "Q": ("imposed_load [kN/m]", 1, 12),
    "f_b": ("unit_strength [N/mm2]", 8, 55),
    "f_m": ("mortar_strength [N/mm2]", 2, 20),
    "f_y": ("steel_strength [N/mm2]", 250, 500),
    "phi": ("bar_size [mm]", 10, 25),
    "n": ("bar_count", 1, 4),
    "gamma": ("material_factor", 1.7, 2.7),
}

STEPS = Steps()
STEPS.add(
    d=lambda h, c, phi: h - c - phi / 2,
    A_s=lambda n, phi: math.pi / 4 * n * phi**2,
    L_ef=lambda L, d: L + np.minimum(d, 250),
    G_self=lambda b, h: 19e-6 * b * h,
    w=lambda G, G_self, Q: 1.4 * (G + G_self) + 1.6 * Q,
    M=lambda w, L_ef: w * L_ef**2 / 8,
    V=lambda w, L_ef: w * L_ef / 2,
    f_m_ef=lambda f_m, f_b: np.minimum(np.minimum(f_m, 1.5 * f_b), 16),
    f_k=lambda f_b, f_m_ef: 0.55 * f_b**0.65 * f_m_ef**0.25,
    f_d=lambda f_k, gamma: f_k / gamma,
    f_yd=lambda f_y: f_y / 1.1,
    A=lambda b, d: b * d,
    rho=lambda A_s, A: A_s / A,
    z_0=lambda d, rho, f_yd, f_d: d * (1 - 0.55 * rho * f_yd / f_d),
    z=lambda z_0, d: np.maximum(np.minimum(z_0, 0.9 * d), 0.6 * d),
    M_s=lambda A_s, f_yd, z: A_s * f_yd * z,
    k=lambda f_b: np.where(f_b > 25, 0.42, 0.32),
    M_m=lambda k, f_d, A, d: k * f_d * A * d,
    M_R=lambda M_s, M_m: np.minimum(M_s, M_m),
    f_v0=lambda rho: np.minimum(0.3 + 18 * rho, 0.75),
    a=lambda M, V, d: M / (V * d),
    chi=lambda a: np.where(a < 2, 2.2 - 0.6 * a, 1),
    f_v=lambda chi, f_v0: np.minimum(chi * f_v0, 1.2),
    f_vd=lambda f_v, gamma: f_v / gamma,
    V_R=lambda f_vd, A: f_vd * A,
    L_max=lambda b, d: np.minimum(50 * b, 220 * b**2 / d),
    bending=lambda M, M_R: M / M_R,
    deflection=lambda L_ef, d: L_ef / (18 * d),
    shear=lambda V, V_R: V / V_R,
    stability=lambda L, L_max: L / L_max,
    utilisation=lambda bending, deflection, shear, stability: reduce(
        np.maximum, (bending, deflection, shear, stability)
    ),
)

EXPRESSIONS = {
    "d": "h - c - phi / 2",
    "A_s": f"n * {math.pi} * phi ^ 2 / 4",
    "L_ef": "L + min([$.d, 250])",
    "G_self": "0.000019 * b * h",
    "w": "1.4 * (G + $.G_self) + 1.6 * Q",
    "M": "$.w * $.L_ef ^ 2 / 8",
    "V": "$.w * $.L_ef / 2",
    "f_m_ef": "min([f_m, 1.5 * f_b, 16])",
    "f_k": "0.55 * f_b ^ 0.65 * $.f_m_ef ^ 0.25",
    "f_d": "$.f_k / gamma",
    "f_yd": "f_y / 1.1",
    "A": "b * $.d",
    "rho": "$.A_s / $.A",
    "z_0": "$.d * (1 - 0.55 * $.rho * $.f_yd / $.f_d)",
    "z": "max([min([$.z_0, 0.9 * $.d]), 0.6 * $.d])",
    "M_s": "$.A_s * $.f_yd * $.z",
    "k": "f_b > 25 ? 0.42 : 0.32",
    "M_m": "$.k * $.f_d * $.A * $.d",
    "M_R": "min([$.M_s, $.M_m])",
    "f_v0": "min([0.3 + 18 * $.rho, 0.75])",
    "a": "$.M / ($.V * $.d)",
    "chi": "$.a < 2 ? 2.2 - 0.6 * $.a : 1",
    "f_v": "min([$.chi * $.f_v0, 1.2])",
    "f_vd": "$.f_v / gamma",
    "V_R": "$.f_vd * $.A",
    "L_max": "min([50 * b, 220 * b ^ 2 / $.d])",
    "bending": "$.M / $.M_R",
    "deflection": "$.L_ef / (18 * $.d)",
    "shear": "$.V / $.V_R",
    "stability": "L / $.L_max",
    "utilisation": "max([$.bending, $.deflection, $.shear, $.stability])",
}


def cases(count, seed):
    rng = np.random.default_rng(seed)
    return {
        name: rng.uniform(low, high, count).round(0 if name == "n" else 2) for name, (_, low, high) in INPUTS.items()
    }


def workload(library: Path):
    for folder in ("codes", "rules"):
        (library / folder).mkdir(exist_ok=True)
    shutil.copy(Path(__file__).with_suffix(".yaml"), library / "rules" / "speed-beam.yaml")
    (library / "codes" / "speed.yaml").write_text("format: 1\ntitle: Speed\nkind: base\ninclude: [speed-beam.yaml]\n")
    headings = {name: heading for name, (heading, _, _) in INPUTS.items()}
    factors = {"M": 1e-6, "M_s": 1e-6, "M_m": 1e-6, "M_R": 1e-6, "V": 1e-3, "V_R": 1e-3}
    same = {name: (name, factors.get(name, 1)) for name in STEPS if name != "utilisation"}
    code = load_code("speed", [library])
    return Workload("beam", code, "beam", headings, {}, cases, STEPS, EXPRESSIONS, same, {"one": 0.3, "many": 0.5})
