"""Martens (2016), calculated a second time in plain Python. Units in mm, walls in m, strains in mm/m."""

from math import inf, log

WARMING = {"light": (18, 0), "medium": (30, 2), "dark": (42, 4)}  # Table 2: south-west, north-east
BRICKS = {"moulded": (6000, 1.20), "soft-mud": (5000, 0.95), "wire-cut": (15000, 1.67)}  # Table 4: E, tensile strength
MORTARS = {  # Table 5: E, shrinkage, bond strength, reduction of shrinkage, reduction of restraint
    "general-purpose": (12000, 0.8, 0.30, 0.5, 0.9),
    "cement-lime": (6000, 0.7, 0.20, 0.5, 0.9),
    "lime": (3600, 0.7, 0.15, 0.5, 0.7),
    "thin-layer": (15000, 2.0, 0.50, 0.6, 1.0),
}
EXAMPLE = {
    "unit_type": "clay-brick", "brick_type": "moulded", "unit_length": 210, "unit_width": 100, "unit_height": 50,
    "unit_overlap": 100, "joint_thickness": 10, "masonry_density": 18, "mortar_type": "general-purpose",
    "head_joints_filled": True, "thermal_expansion": 7e-6, "height": 3, "joint_spacing": 20, "joint_width": 12,
    "damp_proof_course": True, "restraint_factor": 0.31, "unit_age": 14, "unit_colour": "light",
    "orientation": "north-east", "max_air_temperature": 35, "min_air_temperature": -10, "execution_temperature": 25,
}


def joints(x):
    clay = x["unit_type"].startswith("clay")
    e_b, f_bt = BRICKS[x["brick_type"]] if clay else (x["unit_modulus"], x["unit_tensile_strength"])
    e_j, shrinkage, bond, less_shrinkage, less_restraint = MORTARS[x["mortar_type"]]
    l_b, h_b, h_j, height = x["unit_length"], x["unit_height"], x["joint_thickness"], x["height"]
    l_j = x.get("head_joint_thickness", h_j)
    phi = 0.5 if x["head_joints_filled"] else 0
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
    spacing = min(max(min(by_expansion, by_contraction), 1.5 * height), cap)
    return {
        "expansion": expansion, "contraction": contraction, "strength": strength, "modulus": modulus,
        "by_expansion": by_expansion, "by_contraction": by_contraction, "spacing": spacing,
    }


def test_the_second_calculation_gives_the_printed_example():
    assert 20.5 < joints(EXAMPLE)["spacing"] < 22.5
