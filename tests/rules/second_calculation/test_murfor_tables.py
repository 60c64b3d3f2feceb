"""The tables and the detailing of the Murfor manual, typed a second time. Lengths in mm unless stated."""

from math import ceil

UNIT_WEIGHT = {  # 1.3.5, kg
    "RND/Z": {50: 0.875, 100: 0.897, 150: 0.931, 200: 1.310},
    "RND/E": {50: 0.885, 100: 0.907, 150: 0.942, 200: 1.323},
    "RND/S": {50: 0.887, 100: 0.908, 150: 0.942, 200: 1.334},
    "EFS/Z": {40: 0.620, 90: 0.632, 140: 0.650, 190: 0.664},
}
PRODUCTS = [f"{kind}-{width}" for kind, widths in UNIT_WEIGHT.items() for width in widths]
WALL_WIDTH = {50: (90, 140), 100: (140, 190), 150: (190, 240), 200: (240, 9999)}  # 1.3.1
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
    (600, 300): (3, 5, 7), (600, 450): (7, 7, 7), (1200, 450): (3, 4, 6), (1200, 525): (5, 7, 7),
    (1800, 525): (2, 3, 4), (1800, 675): (5, 5, 6), (1800, 750): (5, 6, 7), (2400, 675): (2, 3, 4),
    (2400, 750): (3, 4, 5),
}
GREATEST_SPACING = {  # chapter 3 and 4.2
    "bonded-junction": 450, "unbonded-junction": 225, "settlement": 450, "lintel": 450, "gable": 450,
    "large-gable": 225, "collar-joint-cavity": 450, "collar-joint-solid": 225,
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
        return passes and x["anchorage_length"] >= 500 and x["hanger_spacing"] <= hangers and unlapped
    return passes


def quantities(product, length, height, spacing, lap=250):
    kind, width = product.split("-")
    layers = int(height // spacing)
    units = layers * max(1, ceil((length - lap) / (3050 - lap)))
    return {
        "layers": layers, "units": units, "bundles": ceil(units / 25), "weight": units * UNIT_WEIGHT[kind][int(width)],
        "pallets": ceil(units / (750 if product in ("RND/E-200", "EFS/Z-190") else 1000)),
    }


def test_the_tables_are_typed_whole():
    assert {len(row) for rows in BRICK_LINTELS.values() for row in rows} == {11}
    assert {len(row) for row in PANEL_LOADS.values()} == {len(PANEL_SPANS)}
