"""Martens (2016), calculated a second time in plain Python. Units in mm, walls in m, strains in mm/m."""

from math import inf, log
from random import Random

from pytest import approx

from masonrules import load_code

DESIGNS = 60

WARMING = {"light": (18, 0), "medium": (30, 2), "dark": (42, 4)}  # Table 2: south-west, north-east
BRICKS = {"moulded": (6000, 1.20), "soft-mud": (5000, 0.95), "wire-cut": (15000, 1.67)}  # Table 4: E, tensile strength
MORTARS = {  # Table 5: E, shrinkage, bond strength, reduction of shrinkage, reduction of restraint
    "general-purpose": (12000, 0.8, 0.30, 0.5, 0.9),
    "cement-lime": (6000, 0.7, 0.20, 0.5, 0.9),
    "lime": (3600, 0.7, 0.15, 0.5, 0.7),
    "thin-layer": (15000, 2.0, 0.50, 0.6, 1.0),
}
EXAMPLE = {
    "unit_type": "clay-brick",
    "brick_type": "moulded",
    "unit_length": 210,
    "unit_width": 100,
    "unit_height": 50,
    "unit_overlap": 100,
    "joint_thickness": 10,
    "masonry_density": 18,
    "mortar_type": "general-purpose",
    "head_joints_filled": True,
    "thermal_expansion": 7e-6,
    "height": 3,
    "joint_spacing": 20,
    "joint_width": 12,
    "damp_proof_course": True,
    "restraint_factor": 0.31,
    "unit_age": 14,
    "unit_colour": "light",
    "orientation": "north-east",
    "max_air_temperature": 35,
    "min_air_temperature": -10,
    "execution_temperature": 25,
}


def joints(x):
    clay = x["unit_type"].startswith("clay")
    e_b, f_bt = BRICKS[x["brick_type"]] if clay else (x["unit_modulus"], x["unit_tensile_strength"])
    e_j, shrinkage, bond, less_shrinkage, less_restraint = MORTARS[x["mortar_type"]]
    l_b, h_b, h_j, height = x["unit_length"], x["unit_height"], x["joint_thickness"], x["height"]
    l_j = x.get("head_joint_thickness", h_j)
    phi = 0.5 if x["head_joints_filled"] and x["mortar_type"] != "thin-layer" else 0
    per_degree = 1000 * x["thermal_expansion"] * max(0.9, min(1 - (x["unit_width"] - 65) / 45 * 0.1, 1))

    hottest = x["max_air_temperature"] + WARMING[x["unit_colour"]][x["orientation"] == "north-east"]
    ageing = (0.9 if x["unit_age"] < 28 else 0.7) * (0.7 if x.get("pointing_delay", 0) > 6 else 1)
    expansion = (0.3 * ageing if clay else 0) + per_degree * (hottest - x["execution_temperature"])
    by_expansion = 0.6 * x["joint_width"] / expansion if expansion > 0 else inf

    stress = x["masonry_density"] * height / 2 / 1000
    cogged = ((bond + 0.5 * stress) * x["unit_overlap"] + h_b * bond * phi) / (h_b + h_j)
    straight = f_bt / 2 * h_b / (h_b + h_j)
    strength = 1.3 * min(cogged, straight)

    eps_j = shrinkage * less_shrinkage
    eps_1 = ((0 if clay else x["unit_shrinkage"]) * l_b + eps_j * l_j) / (l_b + l_j)
    course = (l_b + l_j) / (l_b / e_b + l_j / e_j)
    shrunk = (eps_1 * course * h_b + eps_j * e_j * h_j) / (course * h_b + e_j * h_j)  # equation 12 as a force balance
    contraction = shrunk + per_degree * (x["execution_temperature"] - x["min_air_temperature"])

    at_joint = (e_j * (phi * h_b + 2 * h_j) + e_b * h_b) / (2 * (h_b + h_j))
    at_unit = (e_j * h_j + e_b * h_b) / (h_b + h_j)
    modulus = (l_b + l_j) / (l_b / at_unit + l_j / at_joint)
    restraint = x["restraint_factor"] * (less_restraint if x.get("reduce_restraint") else 1)
    share = strength / (modulus * contraction / 1000 * restraint)
    by_contraction = -log(1 - share) * height / 0.23 if share < 1 else inf
    if by_contraction > 5 * height:
        by_contraction = inf

    cap = 30 if clay else 20
    spacing = min(by_expansion, max(by_contraction, 1.5 * height), cap)  # 3.5: a joint never closes by over 60 %
    return {
        "expansion": expansion,
        "contraction": contraction,
        "strength": strength,
        "modulus": modulus,
        "by_expansion": by_expansion,
        "by_contraction": by_contraction,
        "spacing": spacing,
    }


def test_the_second_calculation_gives_the_printed_example():
    assert 20.5 < joints(EXAMPLE)["spacing"] < 22.5


UNITS = {
    "mm": "unit_length unit_width unit_height unit_overlap joint_thickness head_joint_thickness joint_width",
    "m": "height joint_spacing",
    "kN/m3": "masonry_density",
    "1/K": "thermal_expansion",
    "day": "unit_age",
    "month": "pointing_delay",
    "degC": "max_air_temperature min_air_temperature execution_temperature",
    "N/mm2": "unit_modulus unit_tensile_strength",
    "mm/m": "unit_shrinkage",
}


def test_the_rules_agree():
    code, random, criteria = load_code("martens-2016"), Random(2), set()
    pick, between = random.choice, random.uniform
    units = {name: unit for unit, names in UNITS.items() for name in names.split()}
    for _ in range(DESIGNS):
        x = EXAMPLE | {
            "brick_type": pick(list(BRICKS)),
            "mortar_type": pick(list(MORTARS)),
            "unit_colour": pick(list(WARMING)),
            "orientation": pick(["south-west", "north-east"]),
            "unit_length": between(200, 440),
            "unit_width": between(50, 140),
            "unit_height": between(40, 215),
            "unit_overlap": between(30, 100),
            "joint_thickness": between(2, 15),
            "head_joint_thickness": between(2, 15),
            "height": between(1, 12),
            "head_joints_filled": pick([True, False]),
            "thermal_expansion": between(4e-6, 12e-6),
            "joint_spacing": between(3, 32),
            "joint_width": between(6, 30),
            "restraint_factor": between(0.1, 1),
            "reduce_restraint": pick([True, False]),
            "unit_age": between(0, 60),
            "pointing_delay": between(0, 12),
            "execution_temperature": between(0, 30),
            "masonry_density": between(12, 22),
        }
        if random.random() < 0.3:
            del x["brick_type"]
            x |= {
                "unit_type": "concrete-block",
                "unit_modulus": between(4000, 20000),
                "unit_tensile_strength": between(0.5, 2),
                "unit_shrinkage": between(0.1, 0.6),
            }
        mine = joints(x)
        result = code.check("movement-joints", {k: f"{v} {units[k]}" if k in units else v for k, v in x.items()})
        steps = {
            "epsilon_exp": "expansion",
            "epsilon_con": "contraction",
            "f_t": "strength",
            "E_m": "modulus",
            "L_allow": "spacing",
        }
        assert {name: result[step].value for step, name in steps.items()} == approx(
            {n: mine[n] for n in steps.values()}
        )
        assert result.verdict == ("pass" if x["joint_spacing"] <= mine["spacing"] else "fail"), x
        criteria.add(result["criterion"].value)
    assert len(criteria) == 4
