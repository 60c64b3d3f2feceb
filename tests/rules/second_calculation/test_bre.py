"""BRE client report 214151, calculated a second time in plain Python. Spans and depths in m, loads in kN/m."""

from random import Random

from pytest import approx

from masonrules import load_code

DESIGNS = 60

SHEAR_FLOW = {102: 75.81, 102.5: 75.81, 215: 160}
PROOF_LOAD = {102: 3070, 102.5: 3070, 215: 4050}


def deep_beam(
    clear_span,
    effective_depth,
    width,
    design_load=0,
    damp_proof_membrane=False,
    anchorage_length=400,
    proof_load=None,
    unit_strength=None,
):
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


def test_the_rules_agree():
    code, random, verdicts = load_code("bre-214151"), Random(1), set()
    units = {
        "clear_span": "m",
        "effective_depth": "m",
        "width": "mm",
        "design_load": "kN/m",
        "anchorage_length": "mm",
        "proof_load": "N",
        "unit_strength": "N/mm2",
    }
    for _ in range(DESIGNS):
        x = {
            "clear_span": random.uniform(0.7, 3.8),
            "effective_depth": random.uniform(0.12, 0.95),
            "width": random.choice([102, 102.5, 215] * 3 + [140]),
            "design_load": random.uniform(0, 18),
            "anchorage_length": random.choice([399, 400, 400, 500, 600]),
            "damp_proof_membrane": random.random() < 0.05,
            **random.choice([{}, {}, {"proof_load": random.uniform(2800, 5500)}]),
            **random.choice([{}, {}, {"unit_strength": random.choice([8.5, 8.6, 20])}]),
        }
        mine = deep_beam(**x)
        result = code.check("deep-beam", {k: f"{v} {units[k]}" if k in units else v for k, v in x.items()})
        verdicts.add(result.verdict)
        assert (result.verdict == "pass") == bool(mine and mine["passes"]), x
        if mine is None:
            assert result.verdict == "outside-scope", x
            continue
        steps = {"w_b": "bending", "w_h": "horizontal", "w_v": "vertical", "w_h_text": "at_stated_stress"}
        assert {name: result[step].value for step, name in steps.items()} == approx(
            {n: mine[n] for n in steps.values()}
        )
    assert len(verdicts) == 3
