"""Seeded shear walls, bearings, anchors and beams, in lb, in and psi."""

UNITS = {
    "psi": "compressive_strength steel_strength steel_tensile_strength wall_weight",
    "in": "length height steel_spacing grout_spacing end_bar_distance horizontal_steel_spacing radius_of_gyration "
    "bearing_length bearing_width load_eccentricity end_distance head_joint_distance bearing_spacing edge_distance "
    "far_edge_distance far_end_distance anchor_spacing bolt_diameter embedment hook_length face_shell_thickness "
    "width depth effective_depth uplift_effective_depth clear_span effective_span",
    "in2": "end_steel_area steel_area uplift_steel_area",
    "lb/in": "self_weight",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}
ENDINGS = {"_point_load": "lb", "_load": "lb/in", "_force": "lb", "_tension": "lb", "_shear": "lb", "_moment": "in-lb"}


def with_units(design):
    def written(name, value):
        unit = UNIT_OF.get(name) or next((unit for end, unit in ENDINGS.items() if name.endswith(end)), None)
        return f"{value} {unit}" if unit else value

    return {name: written(name, value) for name, value in design.items()}


def some(rng, chance, **inputs):
    return {name: value for name, value in inputs.items() if rng.random() < chance}


def masonry(rng, method):
    return {
        "design_method": method,
        "unit_type": rng.choice(["concrete-block", "concrete-block", "clay-block"]),
        "compressive_strength": rng.choice([1500, 2000, 2500, 3000]),
        "block_size": rng.choice([6, 8, 8, 10, 12]),
    }


def with_earthquake(rng, design):
    if any(name.startswith("seismic_") and name != "seismic_type" for name in design):
        design["short_period_acceleration"] = round(rng.uniform(0.2, 1.5), 2)
    return design


def bearing(rng, method):
    design = masonry(rng, method)
    thickness = design["block_size"] - 0.375
    across, along, end = rng.uniform(2, thickness), rng.uniform(4, 16), rng.choice([0, 0.5, 2, 48])
    design |= {
        "grouting": rng.choice(["full", "partial"]),
        "bearing_length": along,
        "bearing_width": across,
        "load_eccentricity": rng.choice([0, int(5 * (thickness - across)) // 2 / 10]),
        "end_distance": end,
        "dead_point_load": rng.uniform(1000, 15_000),
    }
    design |= some(rng, 0.3, bond="stack", length=end + along + rng.choice([12.3, 60]), bearing_spacing=along + 1.5)
    if "bond" in design:
        design |= some(rng, 0.7, head_joint_distance=rng.uniform(0.2, 3))
    kinds = ("imposed", "roof_live", "snow", "wind", "seismic")
    return with_earthquake(
        rng, design | some(rng, 0.4, **{f"{kind}_point_load": rng.uniform(0, 15_000) for kind in kinds})
    )


def anchor(rng, method):
    design = masonry(rng, method)
    thickness, on_top = design["block_size"] - 0.375, rng.random() < 0.5
    diameter, threads = rng.choice([(0.375, 16), (0.5, 13), (0.625, 11), (0.75, 10), (1, 8)])
    f_y, f_u = rng.choice([(36_000, 58_000), (30_000, 60_000), (55_000, 75_000)])
    design |= {
        "grouting": "full",
        "anchor_position": "top" if on_top else "face",
        "anchor_type": "headed",
        "bolt_diameter": diameter,
        "threads_per_inch": threads,
        "steel_strength": f_y,
        "steel_tensile_strength": f_u,
        "embedment": rng.uniform(2.5, 12 if on_top else thickness - 1.5),
        "edge_distance": rng.uniform(2, thickness - 2 if on_top else 16),
        "end_distance": rng.choice([3, 6, 12, 48]),
        "shear_direction": rng.choice(["any", "any", "across", "along"] + ["away"] * (not on_top)),
        "wind_tension": rng.uniform(100, 2500),
        "dead_shear": rng.uniform(10, 500),
    }
    if rng.random() < 0.4:
        design |= {"anchor_type": "bent", "hook_length": rng.uniform(1, 3)}
    if rng.random() < 0.5:
        design |= {"anchor_spacing": rng.choice([4, 8, 16, 32])} | some(
            rng, 0.5 if on_top else 1, anchor_count=rng.choice([2, 3])
        )
    design |= some(rng, 0.3, far_end_distance=rng.uniform(3, 12))
    design |= some(rng, 0.3 * (not on_top), far_edge_distance=rng.uniform(3, 12))
    design |= some(rng, 0.6, dead_tension=rng.uniform(-800, 800), wind_shear=rng.uniform(0, 900))
    kinds = ("imposed", "roof_live", "snow", "seismic")
    loads = {f"{kind}_{name}": rng.uniform(0, 900) for kind in kinds for name in ("tension", "shear")}
    return with_earthquake(rng, design | some(rng, 0.2, **loads))


def shear_wall(rng, method):
    design, reinforced = masonry(rng, method), rng.random() < 0.75
    length = rng.choice([56, 96, 144, 192, 256, 320])
    force = length * rng.uniform(30, 200) / (1 if reinforced else 6)
    design |= {
        "length": length,
        "height": rng.choice([96, 120, 168, 240]),
        "wall_weight": rng.uniform(40, 90) / 144,
        "radius_of_gyration": 0.28 * (design["block_size"] - 0.375),
        "face_shell_thickness": 1.0 if design["block_size"] == 6 else 1.25,
        "dead_load": rng.choice([20, 60, 200, 600]),
        "mortar": rng.choice("MSN"),
        "mortar_cement": rng.choice(["cement-lime", "masonry-cement"]),
        "grouting": rng.choice(["full", "partial"] + ["none"] * (not reinforced)),
        "seismic_type": rng.choice(["none", "ordinary", "intermediate", "special"]) if reinforced else "none",
    }
    for kind in rng.choice([["wind"], ["seismic"], ["wind", "seismic"]]):
        design[f"{kind}_force"] = force * rng.uniform(0.6, 1)
        design |= some(rng, 0.3, **{f"{kind}_moment": force * rng.uniform(20, 400)})
    design |= some(rng, 0.3, **{f"{kind}_load": rng.uniform(10, 150) for kind in ("imposed", "roof_live", "snow")})
    design |= some(rng, 0.3 * ("wind_force" in design), uplift_load=rng.uniform(5, 40))
    design |= some(rng, 0.15, bond="stack")
    if reinforced:
        design |= {
            "bar_size": rng.choice([4, 5, 6, 7]),
            "steel_strength": rng.choice([40_000, 60_000, 60_000]),
            "steel_spacing": rng.choice([16, 24, 32, 48]),
        }
        design |= some(rng, 0.3, end_steel_area=rng.uniform(0.6, 1.6), end_bar_distance=8, base_surface="rough")
        if design["seismic_type"] != "none" or rng.random() < 0.5:
            design |= {"horizontal_bar_size": rng.choice([4, 5]), "horizontal_steel_spacing": rng.choice([16, 24, 48])}
    elif design["grouting"] == "partial":
        design["grout_spacing"] = rng.choice([16, 32, 48])
    return with_earthquake(rng, design)


def beam(rng, method):
    depth, cantilever = rng.choice([16, 24, 32, 48]), rng.random() < 0.35
    design = {
        "design_method": method,
        "unit_type": "concrete-block",
        "compressive_strength": rng.choice([2000, 3000]),
        "mortar": "S",
        "mortar_cement": "cement-lime",
        "support": "cantilever" if cantilever else "simple",
        "width": rng.choice([7.625, 11.625]),
        "depth": depth,
        "effective_depth": depth - 4,
        "uplift_effective_depth": depth - 4,
        "steel_area": rng.choice([0.2, 0.31, 0.44]),
        "uplift_steel_area": rng.choice([0.2, 0.31]),
        "steel_strength": 60_000,
        "self_weight": 0.7 * depth,
        "dead_load": rng.uniform(0, 40),
        "imposed_load": rng.choice([0, 30]),
        "snow_load": rng.uniform(1, 60),
    }
    if cantilever:
        design["effective_span"] = rng.uniform(24, 72)
    else:
        design |= {"clear_span": rng.choice([32, 48, 72, 120, 192]), "bearing_length": rng.choice([4, 8, 24])}
    design |= some(
        rng, 0.5, **{f"{kind}_load": rng.uniform(0, 120) for kind in ("roof_live", "wind", "uplift", "seismic")}
    )
    kinds = ("dead", "imposed", "roof_live", "snow", "wind", "uplift", "seismic")
    return with_earthquake(
        rng, design | some(rng, 0.25, **{f"{kind}_point_load": rng.uniform(0, 5000) for kind in kinds})
    )
