"""BRE client report 214151, calculated a second time in plain Python. Spans and depths in m, loads in kN/m."""

from pytest import approx

SHEAR_FLOW = {102: 75.81, 102.5: 75.81, 215: 160}
PROOF_LOAD = {102: 3070, 102.5: 3070, 215: 4050}


def deep_beam(clear_span, effective_depth, width, design_load=0, damp_proof_membrane=False, anchorage_length=400,
              proof_load=None, unit_strength=None):
    span, depth = clear_span, effective_depth
    if width not in SHEAR_FLOW or not (0.8 <= span <= 3.6 and 0.15 <= depth <= 0.9) or damp_proof_membrane:
        return None
    loads = {
        "bending": 12 * 15.5 * depth / span**2,
        "horizontal": 2 * SHEAR_FLOW[width] * depth / span,
        "vertical": 2 * 13.1 / span,
    }
    site = (
        anchorage_length >= 400
        and (proof_load is None or proof_load >= PROOF_LOAD[width])
        and (unit_strength is None or unit_strength > 8.5)
    )
    return {
        **loads,
        "at_stated_stress": 2 * 0.070 * width * depth / span,
        "passes": site and design_load <= min(loads.values()) and span / depth <= 10,
    }


def test_the_second_calculation_gives_printed_cells():
    for args, printed in [((2.4, 0.45, 102), (14.5, 28.4, 10.9)), ((0.8, 0.9, 215), (261.6, 360, 32.8))]:
        found = deep_beam(*args)
        assert (found["bending"], found["horizontal"], found["vertical"]) == approx(printed, abs=0.06)
