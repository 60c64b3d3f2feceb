"""Random designs for each check, some of them past the limits of scope, and their inputs with units."""

from .common import Design

METRIC = {
    "mm": """length height thickness width depth effective_depth clear_span bearing_length bearing_width end_distance
        unit_height unit_width load_eccentricity floor_bearing floor_span effective_length pier_spacing pier_width
        pier_thickness steel_spacing link_spacing shear_span joint_spacing joint_width
        corner_distance wall_height level""",
    "N/mm2": """unit_strength steel_strength link_strength normalised_strength_parallel initial_shear_strength
        bearing_stress compressive_strength_parallel
        shear_strength_limit flexural_strength_parallel flexural_strength_perpendicular""",
    "kN/m": "dead_load imposed_load floor_dead_load floor_imposed_load lintel_weight",
    "kN": "dead_point_load imposed_point_load wind_force lintel_capacity",
    "kN/m2": "wind_pressure",
    "kN/m3": "masonry_density",
    "kg/m3": "mortar_density unit_density",
    "mm2": "steel_area link_area",
    "%": "water_absorption formed_voids",
    "deg": "link_angle",
}
US = {
    "in": "width depth effective_depth clear_span bearing_length link_spacing wall_height load_height",
    "psi": "compressive_strength steel_strength link_strength",
    "plf": "dead_load imposed_load",
    "kip": "imposed_point_load",
    "pcf": "masonry_density",
    "psf": "wall_weight",
    "in2": "link_area",
}
# Top, bottom and sides: the twelve tabulated cases, then spans one way.
EDGES = "osss ossx osxx oxxx ssss sssx ssxx sxxx xxxx ssso ssxo sxxo ssoo sxoo xxoo oxoo ooss ooxx"


def with_units(design, system):
    units = {name: unit for unit, names in system.items() for name in names.split()}
    return {
        name: [with_units(item, system) for item in value]
        if isinstance(value, list)
        else f"{value} {units[name]}"
        if name in units
        else value
        for name, value in design.items()
    }


def draw(random, **ranges):
    """A pair is a range, a list a choice, and a string a choice of its words."""
    return {
        name: round(random.uniform(*each), 3)
        if isinstance(each, tuple)
        else random.choice(each.split() if isinstance(each, str) else each)
        for name, each in ranges.items()
    }


def sometimes(random, chance=0.3, **ranges):
    return draw(random, **ranges) if random.random() < chance else {}


def member(r, check):
    """The sizes and loads that BS 5628 and Eurocode 6 both ask for."""
    if check == "movement-joints":
        return draw(r, joint_spacing=(3000, 18000)) | sometimes(r, 0.6, corner_distance=(1000, 8000))
    x = draw(r, masonry_density=(8, 22))
    if check.endswith("beam"):
        x |= draw(r, width=[100, 140, 215], steel_area=(20, 400), steel_strength=[250, 500], dead_load=(0, 8))
        x |= draw(r, imposed_load=(0, 6), steel_bedding="mortar concrete") | sometimes(r, imposed_point_load=(0, 9))
        x |= sometimes(r, link_area=(20, 100), link_spacing=(100, 400), link_strength=[250, 500])
        if check == "beam":
            x |= draw(r, clear_span=(600, 4500), depth=(250, 800), support="simple simple cantilever")
        else:
            x |= draw(r, clear_span=(600, 2500), depth=(800, 2400))
        return x | {"effective_depth": x["depth"] - 60} | sometimes(r, 0.7, bearing_length=(100, 400))
    x |= draw(r, thickness=[75, 100, 102.5, 140, 190, 215, 300], height=(1800, 4000), length=(1500, 6000))
    if check == "panel":
        sides = [{"o": "free", "s": "simple", "x": "fixed"}[edge] for edge in r.choice(EDGES.split())]
        x |= zip(("top_edge", "bottom_edge", "left_edge", "right_edge"), sides, strict=True)
        x |= draw(r, wind_pressure=(0.1, 1.2), height=(1000, 4500)) | sometimes(r, dead_load=(0, 40))
        steel = {"steel_area": (10, 30), "steel_spacing": [225, 450], "steel_strength": [500]}
        return x | sometimes(r, 0.25, **steel, effective_depth=[x["thickness"] - 25])
    x |= draw(r, dead_load=(5, 120), imposed_load=(0, 40))
    if check == "shear-wall":
        return x | draw(r, wind_force=(1, 70))
    x |= draw(r, restraint="simple enhanced")
    if check == "bearing":
        x |= draw(r, dead_point_load=(5, 50), imposed_point_load=(0, 30), dead_load=(0, 30), imposed_load=(0, 10))
        x |= draw(r, bearing_length=(100, 400), bearing_width=(70, x["thickness"]), end_distance=(0, 550))
        return x | sometimes(r, 0.5, load_eccentricity=(0, 30))
    x |= sometimes(r, 0.2, length=(400, 1200))
    if check == "wall-simplified":
        x |= draw(r, wall_position="end-support under-roof inner", floor_span=(2000, 6500))
        x |= sometimes(r, 0.8, thickness=[115, 150, 175, 240, 300, 365], height=(2200, 2800))  # mostly in scope
        return x | draw(r, floor_bearing=[x["thickness"], x["thickness"] * 0.7])
    x |= sometimes(r, 0.2, pier_spacing=(2000, 5000), pier_width=(215, 330), pier_thickness=(300, 450))
    return x | draw(r, load_eccentricity=(0, 0.35 * x["thickness"]))


def bs5628(r, check, year):
    if check == "lintel-load":
        x = draw(r, masonry_density=(8, 22), clear_span=(600, 4700), thickness=[100, 215], wall_height=(1500, 4000))
        x |= draw(r, end_distance=(550, 2000), storeys=[1, 1, 2, 3, 4], lintel_weight=(0, 0.5), lintel_capacity=(5, 40))
        floor = draw(r, level=(5, 1500), dead_load=(0, 6), imposed_load=(0, 6))
        return Design(x | sometimes(r, 0.6, floors=[[floor]]))
    x = member(r, check)
    x |= draw(r, unit_type="clay-brick calcium-silicate-brick concrete-block concrete-block hollow-concrete-block")
    if check == "movement-joints":
        return Design(x | draw(r, joint_width=(8, 22), height=(2000, 6000), lightweight_aggregate=[True, False]))
    x |= draw(r, mortar="i ii iii iv", unit_category="I II", construction_control="special normal")
    if x["unit_type"].endswith("brick"):
        x |= draw(r, unit_strength=(4, 100))
    else:
        x |= draw(r, unit_strength=(2.5, r.choice([10, 40])), unit_height=[140, 215])
    if check == "panel":
        x |= draw(r, water_absorption=(4, 16), affects_stability=[True, False])
        x |= draw(r, reinforcement_method="horizontal-span extra-load two-way cracking-load")
    if check in ("panel", "wall") and "steel_area" not in x and "pier_width" not in x:
        x |= sometimes(r, leaves=[[{"thickness": 102.5}, {"thickness": x["thickness"]}]])
    if check in ("wall", "bearing"):
        x |= draw(r, reduction_method="table formula", over_two_storeys=[True, False])
        x |= sometimes(r, 0.15, effective_length=(1500, 4000))
    if check == "wall" and r.random() < 0.3:
        del x["load_eccentricity"]
        x |= draw(r, floor_dead_load=(2, 20), floor_imposed_load=(2, 20), floor_bearing=(50, 75))
        x |= sometimes(r, 0.7, restraint="simple")
    if check == "bearing":
        x |= draw(r, bearing_type="type-1 type-2 type-3")
        if x["bearing_type"] == "type-3":
            x |= draw(r, bearing_stress=(1, 5))
    if check.endswith("beam"):
        x |= draw(r, perforated_units=[False, False, True], mortar="i i ii ii ii iii")
    return Design(x)


def ec6(r, check, edition):
    x = member(r, check)
    units = "clay-brick clay-block calcium-silicate-brick concrete-block aac-block manufactured-stone natural-stone"
    x |= draw(r, unit_type="calcium-silicate-block" if edition in ("de-2019", "pl-2014") else units)
    if check == "movement-joints":
        return Design(x | draw(r, height=(6000, 9000)))
    grouped = x["unit_type"] in ("clay-block", "concrete-block")
    x |= draw(r, unit_group="1 1 2 2 3 4" if grouped else "1", unit_strength=(3, r.choice([12, 90])))
    x |= draw(r, unit_height=(65, 260), unit_width=[x.get("thickness") or x["width"]], unit_density=(300, 700))
    x |= draw(r, mortar="M2 M4 M6 M12 M20", mortar_density=(600, 1300), longitudinal_joint=[False] * 5 + [True])
    x |= draw(r, mortar_type="general-purpose " * 4 + "thin-layer lightweight", lightweight_aggregate=[True, False])
    x |= draw(r, unit_category="I II", mortar_specification="designed prescribed", execution_class="1 2 3 4 5")
    x |= draw(r, consequence_class="CC1 CC2 CC3", load_combination="6.10 6.10ab", imposed_combination_factor=[0.7, 1])
    x |= draw(r, creep_coefficient=(0.5, 2), filled_perpends=[True, True, False], normalised_strength_parallel=(3, 30))
    if edition[:2] in ("uk", "de", "pl"):
        x |= {"consequence_class": "CC2"}
    if edition.startswith("uk"):
        x |= draw(r, execution_class="1 1 2", water_absorption=(4, 16), formed_voids=(0, 25), laid_flat=[False])
        x |= sometimes(r, 0.15, laid_flat=[True], formed_voids=[0])
    elif edition[0].isalpha():
        x |= draw(r, flexural_strength_parallel=(0.1, 0.3), flexural_strength_perpendicular=(0.3, 0.9))
        x |= draw(r, wind_combination_factor=[0.6], material_factor_steel=[1.15], compressive_strength_parallel=(2, 8))
        x |= draw(r, material_factor_reinforced=(1.5, 2.5), material_factor_reinforced_shear=(1.5, 2.5))
        if edition != "de-2019":
            x |= draw(r, initial_shear_strength=(0.1, 0.3))
        if edition != "nl-2018":
            x |= draw(r, creep_slenderness_limit=[12, 15], modulus_ratio=[700, 1000])
    if edition == "pl-2014":
        x |= draw(r, execution_class="A B", shear_strength_limit=(0.3, 1), unit_exponent=[0.7], mortar_exponent=[0.3])
        if x["mortar_type"] == "thin-layer":
            x |= {"unit_exponent": 0.85, "mortar_exponent": 0}
    if edition == "de-2019":
        x |= draw(r, unit_form="solid perforated", strength_class=[10, 12, 12, 16, 16, 20, 28])
        x |= draw(r, mortar_group=["NM II", "NM IIa", "NM III", "NM IIIa"], load_combination="6.10")
        x |= {"mortar_type": "general-purpose", "longitudinal_joint": False}
        if check not in ("panel", "beam", "deep-beam"):
            x |= {"mortar": "M20"}  # a mortar weaker than its group is outside scope
    if check == "bearing":
        x |= draw(r, beam_direction="across along")
    if check == "panel" and "steel_area" not in x and r.random() < 0.15:
        x |= draw(r, arch_direction="horizontal vertical", dead_load=(10, 60), length=(1500, 4000))
    elif check == "panel" and "steel_area" not in x and r.random() < 0.3:
        x |= {"leaves": [{"thickness": 100}, {"thickness": x["thickness"]}], "leaf_stiffness_factor": 1}
        x |= {"modulus_ratio": 1000}
    if check == "wall" and r.random() < 0.3:
        del x["load_eccentricity"]
        x |= draw(r, floor_dead_load=(2, 40), floor_imposed_load=(2, 30), floor_bearing=(50, 75), dead_load=(2, 40))
    if check.startswith("wall"):
        x |= draw(r, stiffened_edges=[0, 0, 1, 2])
    if check == "wall":
        x |= sometimes(r, wind_pressure=(0.1, 1), wind_end_coefficient=[0, 0.0625])
    if check.endswith("beam"):
        x |= {"filled_perpends": r.random() < 0.95}
        x |= sometimes(r, 0.2, shear_span=(100, 600)) | sometimes(r, link_angle=(45, 90))
    return Design(x)


def tms402(r, check, year):
    x = draw(r, design_method="allowable-stress strength", width=[5.625, 7.625, 11.625], depth=[8, 16, 24, 32, 40])
    x |= draw(r, clear_span=(36, 240), bearing_length=(3.5, 16), compressive_strength=(1400, 4300), mortar="M S N")
    x |= draw(r, masonry_density=(100, 140), unit_type="clay-brick concrete-block", bar_count=[1, 1, 2])
    x |= draw(r, mortar_cement="cement-lime mortar-cement masonry-cement air-entrained", bar_size="3 4 5 6 7 8 9 10 11")
    x |= draw(r, steel_strength=[40000, 60000], dead_load=(0, 700), imposed_load=(0, 700))
    x |= sometimes(r, imposed_point_load=(0, 5)) | sometimes(r, moment_shear_ratio=(0.1, 1))
    x |= sometimes(r, link_area=[0.11, 0.2], link_spacing=[4, 8, 16], link_strength=[40000, 60000])
    if r.random() < 0.3:
        x |= draw(r, wall_height=(60, 140), wall_weight=(40, 90), arching=[True, True, False], load_height=(30, 60))
        x |= {"joint_beside_lintel": False, "thrust_resisted": True}
    return Design(x | {"effective_depth": x["depth"] - 3})
