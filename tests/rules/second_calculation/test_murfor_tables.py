"""The tables and the detailing of the Murfor manual, typed a second time. Lengths in mm unless stated."""

from itertools import product as combinations
from math import ceil
from random import Random

from pytest import approx

from masonrules import load_code

DESIGNS = 60

UNIT_WEIGHT = {  # 1.3.5, kg
    "RND/Z": {50: 0.875, 100: 0.897, 150: 0.931, 200: 1.310},
    "RND/E": {50: 0.885, 100: 0.907, 150: 0.942, 200: 1.323},
    "RND/S": {50: 0.887, 100: 0.908, 150: 0.942, 200: 1.334},
    "EFS/Z": {40: 0.620, 90: 0.632, 140: 0.650, 190: 0.664},
}
PRODUCTS = [f"{kind}-{width}" for kind, widths in UNIT_WEIGHT.items() for width in widths]
WALL_WIDTH = {50: (90, 140), 100: (140, 190), 150: (190, 240), 200: (240.001, 9999)}  # 1.3.1
JOINT_SPACING = {  # 3.1, m: plain, at 450 and at 225, for walls up to 140 and then thicker
    "clay": ((15, 20, 20), (15, 20, 20)),
    "dense": ((8, 12, 14), (8, 14, 16)),
    "light": ((6, 10, 12), (6, 12, 14)),
}
PANEL_SPANS = (3000, 3500, 4000, 4500, 5000, 5500, 6000)
PANEL_LOADS = {  # Tables 1 and 2, kN/m2
    ("brick", 102.5, 225): (0.42, 0.31, 0.24, 0.19, 0.15, 0.13, 0.11),
    ("brick", 102.5, 450): (0.42, 0.31, 0.24, 0.19, 0.15, 0.13, 0.11),
    ("brick", 215, 225): (1.89, 1.38, 1.06, 0.84, 0.68, 0.56, 0.47),
    ("brick", 215, 450): (1.68, 1.20, 0.94, 0.73, 0.60, 0.49, 0.42),
    ("block", 100, 225): (0.40, 0.29, 0.22, 0.18, 0.14, 0.12, 0.10),
    ("block", 100, 450): (0.40, 0.29, 0.22, 0.18, 0.14, 0.12, 0.10),
    ("block", 140, 225): (0.61, 0.45, 0.34, 0.27, 0.22, 0.18, 0.15),
    ("block", 140, 450): (0.61, 0.45, 0.34, 0.27, 0.22, 0.18, 0.15),
    ("block", 190, 225): (1.17, 0.86, 0.66, 0.52, 0.42, 0.35, 0.29),
    ("block", 190, 450): (1.03, 0.76, 0.58, 0.46, 0.37, 0.31, 0.26),
    ("block", 215, 225): (1.49, 1.09, 0.83, 0.66, 0.54, 0.44, 0.37),
    ("block", 215, 450): (1.31, 0.96, 0.74, 0.58, 0.47, 0.39, 0.33),
}
BRICK_LINTELS = {  # Table 3, all eleven cells as printed: 102.5 and 215 wide
    (600, 300): ("111111111--", "11111111111"),
    (1200, 300): ("1111-------", "11111------"),
    (1200, 450): ("1111111----", "1111111112-"),
    (1800, 450): ("1111-------", "1111222----"),
    (1800, 525): ("11111------", "11111222222"),
    (2400, 525): ("1112-------", "111223-----"),
    (2400, 675): ("11112------", "11112222233"),
    (2400, 750): ("111122-----", "11111222223"),
}
BLOCK_LINTELS = {  # Table 4, hundreds of kg/m: 100, 140 and 190 to 215 wide
    (600, 300): (3, 5, 7),
    (600, 450): (7, 7, 7),
    (1200, 450): (3, 4, 6),
    (1200, 525): (5, 7, 7),
    (1800, 525): (2, 3, 4),
    (1800, 675): (5, 5, 6),
    (1800, 750): (5, 6, 7),
    (2400, 675): (2, 3, 4),
    (2400, 750): (3, 4, 5),
}
GREATEST_SPACING = {  # chapter 3 and 4.2
    "bonded-junction": 450,
    "unbonded-junction": 225,
    "settlement": 450,
    "lintel": 450,
    "gable": 450,
    "large-gable": 225,
    "collar-joint-cavity": 450,
    "collar-joint-solid": 225,
    "panel": 450,
    "retaining-wall": 450,
    "partition": 450,  # the widest spacing in Tables 1 and 2
}


def product_suits(product, thickness, exposure, mortar_type):
    kind, width = product.split("-")
    flat = kind == "EFS/Z"
    least, most = WALL_WIDTH[int(width) + 10 * flat]
    return (
        least <= thickness <= most and flat == (mortar_type == "thin-layer") and (exposure == "dry" or kind == "RND/S")
    )


def joint_spacing(material, thickness, spacing):
    return JOINT_SPACING[material][thickness > 140][0 if spacing is None or spacing > 450 else 1 + (spacing <= 225)]


def lintel_load(brick, span, depth, width, layers):
    """The safe load in kg/m with self-weight, from the deepest row that fits, or None outside the tables."""
    table = BRICK_LINTELS if brick else BLOCK_LINTELS
    columns = {102.5: 0, 215: 1} if brick else {100: 0, 140: 1, 190: 2, 200: 2, 215: 2}
    rows = [row for row in table if row[0] == 600 * ceil(span / 600) and row[1] <= depth]
    if not rows or width not in columns:
        return None
    cells = table[max(rows)][columns[width]]
    return 100 * (sum(cell != "-" and int(cell) <= layers for cell in cells[1:]) if brick else cells)


def detailing_passes(x):
    application, width = x["application"], int(x["product"].split("-")[1])
    greatest = x["course_height"] if application == "stack-bond" else GREATEST_SPACING.get(application, 9999)
    passes = (
        product_suits(x["product"], x["thickness"], x["exposure"], x["mortar_type"])
        and x["steel_spacing"] <= greatest
        and x["lap_length"] >= 250
        and x.get("cover", (x["thickness"] - width) / 2) >= 20
    )
    if application.startswith("collar"):
        return passes and x["collar_joint_width"] <= 25 and x["product"].startswith("RND")
    if application == "lintel":
        hangers = x["perpend_spacing"] * (3 if x["bottom_course"] == "soldier" else 1)
        unlapped = x["clear_span"] + 2 * 500 <= 3050
        wire = x["bottom_course"] != "soldier" or x["product"].startswith("RND/S")  # 5.6
        return passes and x["anchorage_length"] >= 500 and x["hanger_spacing"] <= hangers and unlapped and wire
    return passes


def quantities(product, length, height, spacing, lap=250):
    kind, width = product.split("-")
    layers = ceil(height / spacing)  # an order rounds up
    units = layers * max(1, ceil((length - lap) / (3050 - lap)))
    return {
        "layers": layers,
        "units": units,
        "bundles": ceil(units / 25),
        "weight": units * UNIT_WEIGHT[kind][int(width)],
        "pallets": ceil(units / (750 if product in ("RND/E-200", "EFS/Z-190") else 1000)),
    }


def round_wire(thickness):
    return f"RND/S-{next(width for width, (_, most) in WALL_WIDTH.items() if thickness < most)}"


def test_tables_1_and_2_agree():
    code = load_code("murfor-2005")
    for (kind, thickness, spacing), loads in PANEL_LOADS.items():
        for span, load in zip(PANEL_SPANS, loads, strict=True):
            result = code.check(
                "panel",
                {
                    "length": f"{span} mm",
                    "height": "2.5 m",
                    "wind_pressure": "0.1 kN/m2",
                    "mortar": "iii",
                    "top_edge": "free",
                    "bottom_edge": "simple",
                    "left_edge": "simple",
                    "right_edge": "simple",
                    "unit_type": "calcium-silicate-brick" if kind == "brick" else "concrete-block",
                    "unit_height": "215 mm",
                    "unit_strength": "7 N/mm2",
                    "thickness": f"{thickness} mm",
                    "product": round_wire(thickness),
                    "steel_spacing": f"{spacing} mm",
                },
            )
            assert result["W_tab"].value == approx(load)


def test_tables_3_and_4_agree():
    code, random, verdicts = load_code("murfor-2005"), Random(9), set()
    for _ in range(2 * DESIGNS):
        brick, layers, dead = random.random() < 0.6, random.randint(1, 4), random.uniform(0, 5)
        span = random.choice([600, 1200, 1800, 2400, random.uniform(300, 2600)])
        depth = random.choice([300, 450, 525, 675, 750, random.uniform(250, 900)])
        width = random.choice([102.5, 215] if brick else [100, 140, 190, 200, 215])
        imposed = random.uniform(0, 1.3) * dead
        inputs = {
            "unit_type": "clay-brick" if brick else "aac-block",
            "unit_strength": f"{7 if brick else 3.5} N/mm2",
            "mortar": "iii",
            "masonry_density": "15 kN/m3",
            "product": round_wire(width),
            "layers": layers,
            "clear_span": f"{span} mm",
            "depth": f"{depth} mm",
            "width": f"{width} mm",
            "dead_load": f"{dead} kN/m",
            "imposed_load": f"{imposed} kN/m",
        }
        result, safe = code.check("lintel-table", inputs), lintel_load(brick, span, depth, width, layers)
        dead += 15e-6 * width * depth
        verdicts.add(result.verdict)
        if safe is None or imposed > dead:
            assert result.verdict == "outside-scope", inputs
        else:
            assert result["m_R"].value == approx(safe), inputs
            assert result.verdict == ("pass" if (dead + imposed) * 1000 / 9.81 <= safe else "fail"), inputs
    assert len(verdicts) == 3


def test_joint_spacings_agree():
    code = load_code("murfor-2005")
    units = [
        ("clay", "clay-brick"),
        ("dense", "calcium-silicate-brick"),
        ("dense", "concrete-block"),
        ("light", "concrete-block"),
        ("light", "aac-block"),
    ]
    for (material, unit), thickness, spacing in combinations(units, (100, 140, 141), (None, 225, 226, 450, 451)):
        greatest = joint_spacing(material, thickness, spacing)
        result = code.check(
            "movement-joints",
            {
                "unit_type": unit,
                "lightweight_aggregate": material == "light",
                "thickness": f"{thickness} mm",
                "height": "4 m",
                "joint_spacing": "12 m",
                "joint_width": "20 mm",
            }
            | ({"steel_spacing": f"{spacing} mm"} if spacing else {}),
        )
        assert (result["L_j_max"].value, result.verdict) == (approx(greatest), "pass" if greatest >= 12 else "fail")


def test_detailing_agrees():
    code, random, verdicts = load_code("murfor-2005"), Random(10), set()
    pick = random.choice
    applications = [*GREATEST_SPACING, "stack-bond", "opening", "change-of-height", "banding", "beam-bearing"]
    for _ in range(2 * DESIGNS):
        thickness = pick([90, 102.5, 140, 190, 215, 240, 290])
        product = pick([round_wire(thickness)] * 3 + [pick(PRODUCTS)])
        x = {
            "application": pick(applications + ["lintel"] * 6),
            "product": product,
            "thickness": thickness,
            "exposure": pick(["dry", "dry", "external", "damp"]),
            "steel_spacing": pick([75, 225, 226, 450, 451]),
            "mortar_type": "thin-layer" if ("EFS" in product) != (random.random() < 0.05) else "general-purpose",
            "lap_length": pick([249] + [250] * 9),
            "course_height": pick([75, 225]),
            "collar_joint_width": pick([25, 26]),
            "clear_span": pick([900, 2050, 2050, 2051]),
            "anchorage_length": pick([499, 500, 500, 600]),
            "bottom_course": pick(["soldier", "stretcher"]),
            "perpend_spacing": pick([75, 225]),
            "hanger_spacing": pick([75, 225, 226]),
            **pick([{}] * 8 + [{"cover": 19}, {"cover": 20}]),
        }
        result = code.check("detailing", {k: v if isinstance(v, str) else f"{v} mm" for k, v in x.items()})
        assert (result.verdict == "pass") == detailing_passes(x), x
        verdicts.add(result.verdict)
    assert verdicts >= {"pass", "fail"}


def test_quantities_and_the_choice_of_product_agree():
    code, random = load_code("murfor-2005"), Random(11)
    pick = random.choice
    for number in range(DESIGNS):
        product, thickness = PRODUCTS[number % len(PRODUCTS)], pick([89, 90, 140, 141, 190, 215, 240, 241])
        length, height = pick([3050, 5850, random.uniform(100, 200000)]), random.uniform(500, 9000)
        spacing, lap = pick([150, 225, 450]), pick([250, 400])
        exposure, mortar_type = pick(["dry", "dry", "external", "damp"]), pick(["general-purpose", "thin-layer"])
        result = code.check(
            "quantities",
            {
                "product": product,
                "length": f"{length} mm",
                "height": f"{height} mm",
                "thickness": f"{thickness} mm",
                "steel_spacing": f"{spacing} mm",
                "lap_length": f"{lap} mm",
                "exposure": exposure,
                "mortar_type": mortar_type,
            },
        )
        steps = {"layers": "n", "units": "n_units", "bundles": "n_bundles", "weight": "m_total", "pallets": "n_pallets"}
        found = {name: result[step].value for name, step in steps.items()}
        assert found == approx(quantities(product, length, height, spacing, lap))
        assert (result.verdict == "pass") == product_suits(product, thickness, exposure, mortar_type)
