import math
from concurrent.futures import ThreadPoolExecutor

import pytest

from masonrules import InputError

X = "inputs:\n  x: {title: X, signed: true}\n  y: {title: Y, signed: true, default: 1}\nrules:\n"


def check(workshop, rules, **inputs):
    return workshop.load(X + "".join(f"  {rule}\n" for rule in rules)).check("c", inputs)


@pytest.mark.parametrize(
    ("verify", "x", "verdict", "utilisation"),
    [
        ("x <= 4", 3, "pass", 0.75),
        ("4 >= x", 5, "fail", 1.25),
        ("x <= 4", 4, "pass", 1),
        ("x < 4", 4, "fail", 1 + 1e-9),
        ("1 <= x", -2, "fail", math.inf),
        ("-3 <= x", -2, "fail", math.inf),
        ("0 <= x", 0, "fail", math.inf),
        ("x == 2", 2, "pass", None),
        ("x == 2", 3, "fail", math.inf),
        ("x <= 4", -1, "outside-scope", None),
        ("1 <= 1 / x", 0, "outside-scope", None),
        ("1 <= sqrt(x)", -1, "outside-scope", None),
        ("1 <= x^0.5", -1, "outside-scope", None),
        ("1 <= x * x", 1e200, "outside-scope", None),
        ("1 <= min(2, x * x - x * x)", 1e200, "outside-scope", None),
    ],
)
def test_only_a_sound_comparison_passes(workshop, verify, x, verdict, utilisation):
    result = check(workshop, [f'v: {{~cite, verify: "{verify}"}}'], x=x)
    assert (result.verdict, result.utilisation) == (verdict, utilisation)
    assert result.verdict.upper().replace("-", " ") in str(result)
    assert result.to_dict()["utilisation"] == (None if utilisation == math.inf else utilisation)


def test_the_three_kinds_of_limit_stay_apart(workshop):
    rules = [
        "z: {~cite, formula: x, at_most: 2}",
        "scope: {~cite, valid_if: x <= 5, message: 'x is {x}.'}",
        "v: {~cite, verify: z <= 4}",
    ]
    capped, outside = check(workshop, rules, x=3), check(workshop, rules, x=6)
    assert (capped.verdict, capped.utilisation, capped["z"].capped) == ("pass", 0.5, ("at_most", 3))
    assert (outside.verdict, outside.governing, outside.outside_scope) == (
        "outside-scope",
        "scope",
        ["x is 6. (Doc base, 1)"],
    )


def test_detailing_counts_only_when_it_fails(workshop):
    rules = ["v: {~cite, verify: 1 <= 4}", "lap: {~cite, verify: x >= 250, utilisation: false}"]
    assert [check(workshop, rules, x=x).utilisation for x in (250, 200)] == [0.25, 1.25]


def test_nothing_verified_is_not_a_pass(workshop):
    result = check(workshop, ["v: {~cite, verify: x <= 4, when: x > 2}"], x=1)
    assert result.verdict == "outside-scope"
    assert "nothing was verified" in result.outside_scope[0]


def test_notices_defaults_and_unused_inputs_are_stated(workshop):
    rules = [
        "v: {~cite, verify: y <= 4}",
        "w: {~cite, warn_if: y < 2, message: Small}",
        "site: {~cite, confirm: Sound bricks}",
        "fire: {~cite, not_checked: Fire}",
    ]
    result = check(workshop, rules, x=1)
    assert result.warnings == ["Given but not used by this calculation: x.", "Small (Doc base, 1)"]
    assert result.assumptions == ["Y: 1 is the default (`y`)."]
    assert (result.confirm, result.not_checked) == (["Sound bricks (Doc base, 1)"], ["Fire (Doc base, 1)"])


def test_only_the_branch_taken_needs_its_inputs(workshop):
    rules = ["z: {~cite, cases: [{if: y > 1, formula: x}, {value: 2, label: plain}]}", "v: {~cite, verify: z <= 4}"]
    assert check(workshop, rules)["z"].to_dict()["case"] == {"number": 2, "label": "plain"}
    with pytest.raises(InputError, match="Missing input 'x'"):
        check(workshop, rules, y=2)


def test_no_branch_is_outside_scope(workshop):
    rules = ["z: {~cite, cases: [{if: y > 1, formula: x}]}", "v: {~cite, verify: z <= 4}"]
    assert check(workshop, rules).verdict == "outside-scope"


def test_an_empirical_formula_holds_in_its_own_units(workshop):
    code = workshop.load("""
        inputs: {f: {title: F, unit: MPa}}
        rules:
          v: {~cite, unit: ksi, formula: 2 * sqrt(f), holds_in: [psi], report: true}
    """)
    step = code.check("c", {"f": "2.5 ksi"})["v"]
    assert (step.value, step.substituted) == (pytest.approx(0.1), "2 * sqrt(2500)")


def test_more_digits_are_shown_where_four_would_mislead(workshop):
    rules = ["a: {~cite, formula: x / 3}", "b: {~cite, formula: a - 333.33, report: true}"]
    assert check(workshop, rules, x=1000)["b"].substituted == "333.33333333 - 333.33"


def test_strict_refuses_only_what_the_result_rests_on(workshop):
    code = workshop.load("""
        rules:
          k: {title: K, clause: "3", basis: unconfirmed, value: 2, replaceable: tested}
          v: {~cite, verify: 1 <= k}
    """)
    assert code.check("c", {}).unconfirmed == ["k: K (Doc base, 3)"]
    with pytest.raises(InputError, match="k: K"):
        code.check("c", {}, strict=True)
    assert code.check("c", {"tested": 4}, strict=True).utilisation == 0.25


def test_a_chain_deeper_than_pythons_stack(workshop):
    rules = [f"r{n}: {{~cite, formula: {f'r{n - 1}' if n else 'x'} + 1}}" for n in range(1200)]
    code = workshop.load(X + "".join(f"  {rule}\n" for rule in [*rules, "v: {~cite, verify: r1199 <= 2400}"]))
    result = code.check("c", {"x": 0})
    assert result.utilisation == 0.5
    assert len(result.why("v").steps) == 1201
    with pytest.raises(InputError, match="Missing input 'x'"):
        code.check("c", {})


def test_threads_share_a_code_and_no_values(workshop):
    code = workshop.load(X + "  z: {~cite, formula: 2 * x}\n  v: {~cite, verify: z <= 4096}")
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda x: code.check("c", {"x": x}).utilisation, range(2000)))
    assert found == [x / 2048 for x in range(2000)]
