"""Sections 4.3 to 4.5 of the Murfor manual, calculated a second time in plain Python, in N and mm."""

from pytest import approx

STEEL = 500 / 1.15


def wire(product):
    """The width, the wire's size across the wall and the area of both wires (1.3.5)."""
    width = int(product.split("-")[1])
    return (width, 8, 25) if product.startswith("EFS") else (width, 5, 40) if width == 200 else (width, 4, 25)


def section(area, b, d, f_k, gamma):
    arm = min(d * (1 - 0.5 * area * STEEL * gamma / (b * d * f_k)), 0.95 * d)
    return min(area * STEEL * arm, 0.4 * f_k * b * d**2 / gamma)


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


def beam(clear_span, b, depth, product, layers, course, f_k, density, dead, imposed, deep=False, gamma=3.5,
         wall_height=None, restraint=None):
    d = depth - course * (layers + 1) / 2
    area = layers * wire(product)[2]
    span = 1.2 * clear_span if deep else clear_span + d
    load = 1.4 * (dead + density * 1e-6 * b * (wall_height or depth)) + 1.6 * imposed
    moment, stress = load * span**2 / 8, load * clear_span / 2 / (b * d)
    if deep:
        resistance = min(area * STEEL * min(2 * d / 3, span / 2), 0.4 * f_k * b * d**2 / gamma)
        shape = span / d < 1.5 and area >= (0.0005 if b >= 100 else 0.00075) * b * d
    else:
        resistance = section(area, b, d, f_k, gamma)
        shape = span / d <= 20
    held = (restraint or clear_span) <= min(60 * b, 250 * b * b / d)
    return {
        "d": d, "span": span, "moment": moment, "resistance": resistance, "stress": stress,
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
