"""Random designs for tms402_members.py, as plain numbers in lb and in."""

KINDS = ("imposed", "roof_live", "snow", "wind", "uplift", "seismic")


def some(random, chance, **inputs):
    return inputs if random.random() < chance else {}


def loads(random, pattern, size, kinds=KINDS):
    chosen = ["dead", *(kind for kind in kinds if random.random() < 0.4)]
    return {pattern.format(kind): round(size * random.uniform(0.1, 1)) for kind in chosen}


def finished(random, design):
    if any(name.startswith("seismic_") and name != "seismic_type" for name in design):
        design["short_period_acceleration"] = random.choice([0.3, 0.8, 1.2])
    method, strength = random.choice(["strength", "allowable-stress"]), random.choice([1500, 2000, 3000])
    return {"design_method": method, "unit_type": "concrete-block", "compressive_strength": strength} | design


def bearing(random):
    pick = random.choice
    design = {"block_size": pick([8, 12]), "grouting": "full", "bearing_length": pick([4, 10])}
    design |= {"bearing_width": pick([2, 5]), "load_eccentricity": pick([0, 0.5]), "end_distance": pick([0, 1, 30])}
    design |= some(random, 0.4, bond="stack", head_joint_distance=0.75) | some(random, 0.4, length=pick([40.5, 200]))
    design |= some(random, 0.4, bearing_spacing=pick([11, 48])) | some(random, 0.6, height=144)
    forces = some(random, 0.2, design_point_load=20000)
    return finished(random, design | (forces or loads(random, "{}_point_load", 12000)))


def anchor(random):
    pick, top = random.choice, random.random() < 0.5
    design = {"block_size": 12, "grouting": "full", "bolt_diameter": pick([0.5, 0.75]), "embedment": pick([2.5, 4, 8])}
    design |= {"steel_strength": pick([30000, 36000]), "steel_tensile_strength": 60000, "anchor_type": "headed"}
    design |= some(random, 0.4, anchor_type="bent", hook_length=2)
    design |= {"anchor_position": "top" if top else "face", "edge_distance": pick([3, 5, 6.5] if top else [3, 7, 20])}
    design |= {"end_distance": pick([3.5, 12, 40])} | some(random, 0.3, far_end_distance=pick([4, 30]))
    design |= some(random, 0.5, anchor_spacing=pick([6, 24])) | some(random, 0.3, row_spacing=3)
    design |= some(random, 0.3 * (not top), far_edge_distance=pick([4, 12]))
    if "anchor_spacing" in design:
        design |= some(random, 0.5 if top else 1, anchor_count=pick([2, 4]))
    design |= some(random, 0.6, shear_direction=pick(["across", "along", "away"]))
    kinds = [kind for kind in KINDS if kind != "uplift"]
    by_kind = loads(random, "{}_tension", 1500, kinds) | loads(random, "{}_shear", 700, kinds)
    by_kind["dead_tension"] *= pick([1, -1])
    return finished(random, design | (some(random, 0.3, design_tension=1800, design_shear=700) or by_kind))


def shear_wall(random):
    pick = random.choice
    length, height = pick([56, 104, 192, 400]), pick([96, 168, 280])
    design = {"block_size": pick([8, 12]), "length": length, "height": height, "radius_of_gyration": 2.1}
    design |= some(random, 0.2, bond="stack")
    if random.random() < 0.2:
        design |= {"grouting": pick(["full", "none"]), "seismic_type": "none", "mortar": "S"}
        design["mortar_cement"] = "cement-lime"
    else:
        design |= {"grouting": pick(["full", "partial"]), "steel_strength": pick([40000, 60000, 60000])}
        design |= {"bar_size": pick([4, 5, 7]), "steel_spacing": pick([16, 32, 48])}
        design |= some(random, 0.4, end_steel_area=1.2, end_bar_distance=8)
        design["seismic_type"] = pick(["none", "ordinary", "intermediate", "special"])
        if design["seismic_type"] != "none" or random.random() < 0.5:
            design |= some(random, 0.3, horizontal_steel_area=0.034) or {"horizontal_bar_size": pick([4, 5])}
            design["horizontal_steel_spacing"] = pick([16, 48])
        design |= some(random, 0.3, base_surface="rough")
    shear = length * pick([40, 120, 400])
    if random.random() < 0.5:
        axial, moment = length * pick([-100, 100, 500, 1500, 3000]), shear * height * pick([1, 2])
        return finished(
            random, design | {"design_vertical_force": axial, "design_shear": shear, "design_moment": moment}
        )
    design |= {"wall_weight": 0.5} | loads(random, "{}_load", 200, ("imposed", "roof_live", "snow", "uplift"))
    for kind in pick([["wind"], ["seismic"], ["wind", "seismic"]]):
        design |= {f"{kind}_force": shear} | some(random, 0.4, **{f"{kind}_moment": shear * 200})
    return finished(random, design)


def beam(random):
    pick = random.choice
    design = {"support": pick(["simple", "cantilever"]), "effective_span": 120, "bearing_length": 8, "width": 7.625}
    design |= {"depth": 24, "effective_depth": 20, "mortar": "S", "mortar_cement": "cement-lime", "self_weight": 12}
    design |= {"bar_size": 6, "bar_count": 1, "steel_strength": 60000, "imposed_load": 0}
    design |= loads(random, "{}_load", 30) | {"uplift_load": pick([10, 40, 90])}
    design |= some(random, 0.6, **loads(random, "{}_point_load", 3000))
    design |= some(random, 0.6, uplift_steel_area=pick([0.2, 0.6]), uplift_effective_depth=pick([18, 21]))
    return finished(random, design)
