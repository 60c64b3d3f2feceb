"""The slides "Masonry Beams and Lintels", calculated a second time in plain Python, in pounds and inches."""

from itertools import product
from math import sqrt
from random import Random

from pytest import approx

from masonrules import load_code

DESIGNS = 60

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
        "n": n,
        "k": k,
        "j": j,
        "by_masonry": by_masonry,
        "by_steel": by_steel,
        "nominal": nominal,
        "rho_max": rho_max,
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


def test_the_beam_rules_agree():
    code, random, verdicts = load_code("us-lecture"), Random(3), set()
    pick, between = random.choice, random.uniform
    for _ in range(DESIGNS):
        b, d, span, load, point = between(5, 12), between(8, 40), between(4, 20), between(20, 1200), between(0, 6)
        size, bars, f_m, f_y = pick(list(BAR_AREA)), pick([1, 2, 3]), between(1500, 4000), pick([40000, 60000])
        method, phi = pick(["allowable-stress", "strength"]), between(0.7, 0.9)
        area, moment = bars * BAR_AREA[size], 12 * (1000 * point * span / 4 + load * span**2 / 8)
        inputs = {
            "design_method": method,
            "effective_span": f"{span} ft",
            "width": f"{b} in",
            "effective_depth": f"{d} in",
            "depth": f"{d + 4} in",
            "compressive_strength": f"{f_m} psi",
            "steel_strength": f"{f_y} psi",
            "bar_size": str(size),
            "bar_count": bars,
        }
        mine = beam(b, d, area, f_m, f_y, moment, phi=phi)
        if method == "strength":
            inputs |= {
                "design_load": f"{load} plf",
                "design_point_load": f"{point} kip",
                "strength_reduction_factor": phi,
            }
            expected = {"M_n": mine["nominal"] / 12000}
        else:
            inputs |= {
                "self_weight": f"{load / 4} plf",
                "dead_load": f"{load / 4} plf",
                "imposed_load": f"{load / 2} plf",
                "imposed_point_load": f"{point} kip",
            }
            axis, inertia = uncracked(b, d + 4, d, area, mine["n"])
            expected = {
                "k": mine["k"],
                "f_m": mine["masonry_stress"],
                "f_s": mine["steel_stress"],
                "M_allow": min(mine["by_masonry"], mine["by_steel"]) / 12000,
                "A_s_bal": mine["balanced_area"],
                "A_s_req": mine["trial_area"],
                "f_m_uncr": moment * axis / inertia,
                "f_s_uncr": mine["n"] * moment * (d - axis) / inertia,
            }
        result = code.check("beam", inputs)
        expected |= {"M": moment / 12000, "rho_max": mine["rho_max"]}
        assert {step: result[step].value for step in expected} == approx(expected), inputs
        assert result.verdict == ("pass" if mine[method] else "fail"), inputs
        verdicts.add((method, result.verdict))
    assert len(verdicts) == 4


def test_the_mortar_rules_agree():
    code = load_code("us-lecture")
    places = product({place for place, _ in MORTARS}, {segment for _, segment in MORTARS}, (True, False), LIME_AND_SAND)
    for location, segment, severe, mortar in places:
        inputs = {"location": location, "building_segment": segment, "severe_exposure": severe, "mortar": mortar}
        result, types = code.check("mortar", inputs), mortar_types(location, segment, severe)
        assert result.verdict == ("outside-scope" if not types else "pass" if mortar in types else "fail"), inputs
        if types:
            assert result["recommended"].value == types[0]
            assert (result["lime_parts"].value, result["sand_parts"].value) == LIME_AND_SAND[mortar]
