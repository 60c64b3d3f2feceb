"""Sections 4.3 to 4.5 of the Murfor manual, calculated a second time in plain Python, in N and mm."""

from random import Random

from pytest import approx, mark

from masonrules import load_code

DESIGNS = 60

STEEL = 500 / 1.15
BENDING = {"beam": ["bending"]} | {check: ["tension_steel", "compression"] for check in ("deep-beam", "partition")}
WALLS = {90: 50, 102.5: 50, 140: 100, 190: 150, 215: 150, 290: 200}  # and the Murfor that suits each


def wire(product):
    """The width, the wire's size across the wall and the area of both wires (1.3.5)."""
    width = int(product.split("-")[1])
    return (width, 8, 25) if product.startswith("EFS") else (width, 5, 40) if width == 200 else (width, 4, 25)


def section(area, b, d, f_k, gamma):
    force = min(area * STEEL, b * d * f_k / gamma)  # no more than the whole depth can balance
    arm = min(d * (1 - 0.5 * force * gamma / (b * d * f_k)), 0.95 * d)
    return min(force * arm, 0.4 * f_k * b * d**2 / gamma)


def leaf(thickness, product, spacing, f_k, f_kx, gamma=3.5, d=None):
    """The moment of resistance for each mm of height, spanning horizontally."""
    plain = f_kx * thickness**2 / 6 / gamma
    if product is None:
        return plain
    width, size, area = wire(product)
    d = d or thickness / 2 + width / 2 - size
    return min(section(area / 2, spacing, d, f_k, gamma) / spacing, 1.5 * plain)


def panel_fits(length, height, thicknesses, edges):
    t_ef = max(2 / 3 * sum(thicknesses), *thicknesses)
    fixed = edges.count("fixed")
    factor = (1800 if fixed >= 2 else 1600) if "free" in edges else (2700 if fixed >= 3 else 2400)
    return length * height <= factor * t_ef**2 and max(length, height) <= 60 * t_ef


def beam(
    clear_span,
    b,
    depth,
    product,
    layers,
    course,
    f_k,
    density,
    dead,
    imposed,
    deep=False,
    gamma=3.5,
    wall_height=None,
    restraint=None,
    partition=False,
):
    d = depth - course * (layers + 1) / 2
    area = layers * wire(product)[2]
    span = 1.2 * clear_span if deep else clear_span + d
    if deep and span / d >= 1.5:  # the shorter span of 4.5(b) is for a deep beam only
        span = max(span, clear_span + d)
    load = 1.4 * (dead + density * 1e-6 * b * (wall_height or depth)) + 1.6 * imposed
    moment, stress = load * span**2 / 8, load * clear_span / 2 / (b * d)
    if deep:
        resistance = min(area * STEEL * min(2 * d / 3, span / 2), 0.4 * f_k * b * d**2 / gamma)
        shape = span / d < (20 if partition else 1.5) and area >= (0.0005 if b >= 100 else 0.00075) * b * d
    else:
        resistance = section(area, b, d, f_k, gamma)
        shape = 1.5 <= span / d <= 20
    held = (restraint or span) <= min(60 * b, 250 * b * b / d)
    return {
        "d": d,
        "span": span,
        "moment": moment,
        "resistance": resistance,
        "stress": stress,
        "passes": shape and held and moment <= resistance and stress <= 0.35 / 2,
    }


def retaining_moment(length, height, soil, k, surcharge, water, factor, continuous):
    """At the base, for each mm of height. Soil in kN/m3 and surcharge in kN/m2."""
    earth = k * (soil * height - 9.81 * water) / 1000 + 9.81 * water / 1000
    return (factor * earth + 1.6 * k * surcharge) / 1000 * length**2 / (12 if continuous else 8)


def test_the_second_calculation_gives_the_printed_examples():
    both = leaf(102.5, "RND/S-50", 450, 5.8, 1.1, d=72) + leaf(140, "RND/S-100", 450, 2.9, 0.4, d=118)
    assert both == approx(1385, abs=1)
    lintel = beam(1800, 102.5, 450, "RND/S-50", 1, 75, 6.4, 20, 0, 0)
    assert (lintel["moment"], lintel["resistance"]) == approx((0.76e6, 3.76e6), rel=0.006)
    deep = beam(1100, 102.5, 1050, "RND/S-50", 2, 75, 6.4, 20, 0, 10, deep=True, wall_height=1200)
    assert (deep["d"], deep["moment"], deep["stress"]) == approx((937.5, 4.23e6, 0.111), rel=0.004)
    assert deep["passes"]


def test_the_panel_rules_agree():
    code, random, verdicts = load_code("murfor-2005"), Random(6), set()
    pick, between = random.choice, random.uniform
    for _ in range(DESIGNS):
        length, height, wind = between(2000, 8000), between(2000, 6000), between(0.1, 1.2)
        edges = (pick(["free", "simple", "fixed"]), *(pick(["simple", "fixed"]) for _ in range(3)))
        leaves, sizes, resistance = [], [], 0
        for number in range(pick([1, 2])):
            t, spacing, f_k, f_kx = pick(list(WALLS)), pick([150, 225, 450]), between(1, 9), between(0.3, 2)
            product = pick([f"RND/Z-{WALLS[t]}", f"EFS/Z-{WALLS[t] - 10}", *[None] * number])
            sizes.append(t)
            resistance += leaf(t, product, spacing, f_k, f_kx)
            leaves.append(
                {
                    "thickness": f"{t} mm",
                    "compressive_strength": f"{f_k} N/mm2",
                    "flexural_strength_perpendicular": f"{f_kx} N/mm2",
                }
            )
            if product:
                leaves[-1] |= {
                    "product": product,
                    "steel_spacing": f"{spacing} mm",
                    "mortar_type": "thin-layer" if "EFS" in product else "general-purpose",
                }
        inputs = dict(zip(("top_edge", "bottom_edge", "left_edge", "right_edge"), edges, strict=True)) | {
            "length": f"{length} mm",
            "height": f"{height} mm",
            "wind_pressure": f"{wind} kN/m2",
            "leaves": leaves,
            "mortar": "ii",
            "exposure": "dry",
            "perforated_units": False,
        }
        result = code.check("panel", inputs)
        moment = 1.4 * wind / 1000 * length**2 / (12 if edges[2:] == ("fixed", "fixed") else 8)
        assert (result["M"].value, result["M_R"].value) == approx((moment / 1000, resistance / 1000)), inputs
        passes = moment <= resistance and panel_fits(length, height, sizes, edges)
        assert result.verdict == ("pass" if passes else "fail"), inputs
        verdicts.add(result.verdict)
    assert len(verdicts) == 2


@mark.parametrize("check", ["beam", "deep-beam", "partition"])
def test_the_beam_rules_agree(check):
    code, random, verdicts = load_code("murfor-2005"), Random(7), set()
    pick, between = random.choice, random.uniform
    for _ in range(DESIGNS):
        b, course, layers = pick(list(WALLS)), pick([75, 75, 225]), random.randint(1, 6)
        depth = course * (2 * layers + between(-0.5, 8))
        span = depth * between(0.3, 1.3 if check == "deep-beam" else 5)
        f_k, density, dead, imposed = between(1, 10), between(6, 22), between(0, 4), between(0, 4)
        product, mortar, wall_height = (
            f"RND/S-{WALLS[b]}",
            pick(["i", "ii", "iii"] * 3 + ["iv"]),
            depth * pick([1, 1.3]),
        )
        restraint = between(500, 4000) if check == "partition" else None
        mine = beam(
            span,
            b,
            depth,
            product,
            layers,
            course,
            f_k,
            density,
            dead,
            imposed,
            check != "beam",
            3.5,
            wall_height,
            restraint,
            check == "partition",
        )
        inputs = {
            "clear_span": f"{span} mm",
            "width": f"{b} mm",
            "depth": f"{depth} mm",
            "course_height": f"{course} mm",
            "wall_height": f"{wall_height} mm",
            "product": product,
            "layers": layers,
            "bottom_course": "stretcher",
            "compressive_strength": f"{f_k} N/mm2",
            "masonry_density": f"{density} kN/m3",
            "perforated_units": False,
            "dead_load": f"{dead} kN/m",
            "imposed_load": f"{imposed} kN/m",
            "mortar": mortar,
        } | ({"restraint_spacing": f"{restraint} mm"} if restraint else {})
        result = code.check(check, inputs)
        in_scope = layers * course <= depth / 2 and mortar != "iv"  # 4.2 for the mortar
        assert (result.verdict == "pass") == (in_scope and mine["passes"]), inputs
        verdicts.add(result.verdict)
        if result.verdict != "outside-scope":
            used = max(result[limit].utilisation for limit in BENDING[check])
            found = (result["d"].value, result["L"].value, 1e6 * result["M"].value, result["v"].value, used)
            ratio = mine["moment"] / mine["resistance"]
            assert found == approx((mine["d"], mine["span"], mine["moment"], mine["stress"], ratio)), inputs
    assert len(verdicts) == 3


def test_the_retaining_wall_rules_agree():
    code, random, verdicts = load_code("murfor-2005"), Random(8), set()
    pick, between = random.choice, random.uniform
    for _ in range(DESIGNS):
        t, spacing, f_k, f_kx = pick(list(WALLS)), pick([75, 225, 450]), between(2, 10), between(0.4, 2)
        length, height, soil, k = between(600, 2500), between(500, 2500), between(16, 21), between(0.25, 0.6)
        surcharge, water, continuous = pick([0, between(0, 10)]), pick([0, between(0, height)]), pick([True, False])
        inputs = {
            "length": f"{length} mm",
            "height": f"{height} mm",
            "thickness": f"{t} mm",
            "continuous": continuous,
            "soil_density": f"{soil} kN/m3",
            "earth_pressure_coefficient": k,
            "surcharge": f"{surcharge} kN/m2",
            "water_height": f"{water} mm",
            "earth_load_factor": 1.4,
            "product": f"RND/S-{WALLS[t]}",
            "mortar": "ii",
            "steel_spacing": f"{spacing} mm",
            "compressive_strength": f"{f_k} N/mm2",
            "perforated_units": False,
            "flexural_strength_perpendicular": f"{f_kx} N/mm2",
        }
        result = code.check("retaining-wall", inputs)
        moment = retaining_moment(length, height, soil, k, surcharge, water, 1.4, continuous)
        resistance = leaf(t, inputs["product"], spacing, f_k, f_kx)
        assert (result["M"].value, result["M_R"].value) == approx((moment / 1000, resistance / 1000)), inputs
        # The rules also check shear, which the manual leaves to the code.
        passes = moment <= resistance and result["shear"].utilisation <= 1
        assert result.verdict == ("pass" if passes else "fail"), inputs
        verdicts.add(result.verdict)
    assert len(verdicts) == 2
