"""The slides "Masonry Beams and Lintels", calculated a second time in plain Python, in pounds and inches."""

from math import sqrt

from pytest import approx

BAR_AREA = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00, 10: 1.27, 11: 1.56}
MORTARS = {  # Table 2-3: the recommended type first
    ("exterior", "load-bearing-wall"): "NSM",
    ("exterior", "non-load-bearing-wall"): "ONS",
    ("exterior", "parapet"): "NS",
    ("below-grade", "foundation"): "SMN",
    ("below-grade", "paving"): "SMN",
    ("interior", "load-bearing-wall"): "NSM",
    ("interior", "non-load-bearing-wall"): "ON",
}
LIME_AND_SAND = {"M": (0.25, 3.5), "S": (0.5, 4.5), "N": (1, 6), "O": (2, 9)}


def mortar_types(location, segment, severe):
    types = MORTARS.get((location, segment), "")
    return types.replace("O", "") if severe and location == "exterior" else types


def beam(b, d, area, f_m, f_y, moment, n=None, allowed_masonry=None, allowed_steel=20000, phi=0.9):
    n = n or 29e6 / (750 * f_m)
    f_b = allowed_masonry or 0.33 * f_m
    rho = area / (b * d)
    k = sqrt(2 * n * rho + (n * rho) ** 2) - n * rho
    j = 1 - k / 3
    by_masonry, by_steel = f_b * k * j * b * d**2 / 2, area * allowed_steel * j * d
    omega = rho * f_y / f_m
    nominal = b * d**2 * f_m * omega * (1 - 0.59 * omega)
    rho_max = 0.5 * 0.85 * 0.85 * f_m / f_y * 0.003 / (0.003 + f_y / 29e6)
    steel_ok = 80 / f_y <= rho <= rho_max
    return {
        "n": n, "k": k, "j": j, "by_masonry": by_masonry, "by_steel": by_steel, "nominal": nominal, "rho_max": rho_max,
        "masonry_stress": 2 * moment / (k * j * b * d**2),
        "steel_stress": moment / (area * j * d),
        "balanced_area": b * d * n * f_b / (2 * allowed_steel * (n + allowed_steel / f_b)),
        "trial_area": moment / (allowed_steel * 0.9 * d),
        "allowable-stress": steel_ok and moment <= min(by_masonry, by_steel),
        "strength": steel_ok and moment <= phi * nominal,
    }


def uncracked(b, h, d, area, n):
    """The depth of the neutral axis and the second moment of the transformed section."""
    extra = (n - 1) * area
    axis = (b * h * h / 2 + extra * d) / (b * h + extra)
    return axis, b * h**3 / 12 + b * h * (axis - h / 2) ** 2 + extra * (d - axis) ** 2


def test_the_second_calculation_gives_the_printed_examples():
    block = beam(7.625, 20, 0.79, 2500, 40000, 0, n=15, allowed_masonry=850)
    assert (block["k"], block["j"], block["balanced_area"]) == approx((0.324, 0.892, 1.26), rel=0.004)
    assert (block["by_masonry"], block["by_steel"]) == approx((31.2 * 12000, 23.5 * 12000), rel=0.003)
    brick = beam(10, 28, 0.88, 3000, 40000, 34.9 * 12000)
    assert (brick["k"], brick["masonry_stress"], brick["trial_area"]) == approx((0.247, 471, 0.83), rel=0.003)
