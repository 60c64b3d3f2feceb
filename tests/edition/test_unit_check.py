import pytest

INPUTS = """
inputs:
  length: {title: Length, symbol: L, unit: mm}
  f: {title: Strength, unit: N/mm2}
  mortar: {title: Mortar, choices: [M4, M6]}
rules:
"""


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("unit: mm, formula: L + f", "Unit mismatch: 'f' gives N/mm2, but the rest of 'L + f' needs mm"),
        ("unit: kN, formula: L * f", "gives kN/m, but 'x', with unit kN, needs kN"),
        ("formula: L", "with no `unit`"),
        ("unit: mm, formula: L + 5", "'5' gives a plain number"),
        ("unit: mm, formula: L, at_most: f", "a cap on 'x' needs mm"),
        ("unit: N/mm2, formula: f^0.7", "Unit mismatch"),
        ("unit: N/mm2, formula: f^(L / L)", "holds_in"),
        ("unit: N/mm2, formula: f^0.7 * L, holds_in: [MPa]", "'L' is in mm. Add it to `holds_in`"),
        ("unit: N/mm2, formula: f + 1 MPa, holds_in: [MPa]", "plain numbers"),
        ("formula: exp(L)", "exp() needs a plain number"),
        ("formula: mortar == 'M5'", "'mortar' is never 'M5'"),
        ("formula: mortar + 1", "Wrong kind of value"),
        ("unit: mm, formula: length", "In formulas it is called 'L'"),
        ("formula: motar == 'M4'", "Unknown name 'motar'. Did you mean 'mortar'?"),
        ("unit: mmm, formula: L", "Did you mean 'mm'"),
        ("formula: 'sum(L, 1)'", "needs a list"),
        ("formula: given(x)", "needs an input or a replaceable rule"),
        ("table: {axes: [{by: L, match: interpolate}], rows: [[1, 2]]}", "this axis, with no `unit`"),
        ("table: {axes: [{by: mortar}], rows: [[M44, 2]]}", "Did you mean 'M4'"),
        ("call: {function: nothing, arguments: {}}", "Unknown solver"),
    ],
)
def test_mistakes_are_found_at_load_with_their_line(workshop, rule, cause):
    message = workshop.mistakes(INPUTS + f"  x: {{~cite, {rule}}}\n")
    assert "rules.yaml:10:" in message
    assert cause in message


def test_a_cycle_is_given_with_its_path(workshop):
    rules = "rules:\n" + "".join(f"  {a}: {{~cite, formula: {b} + 1}}\n" for a, b in ("ab", "bc", "ca"))
    assert "a -> b -> c -> a" in workshop.mistakes(rules + "  v: {~cite, verify: a <= 1}\n")


def test_all_of_a_files_mistakes_come_at_once_and_none_twice(workshop):
    message = workshop.mistakes("""
        rules:
          a: {~cite, formla: 1}
          b: {title: No basis, clause: "2", formula: 1}
          c: {~cite, formula: 1 +}
          d: {~cite, unit: mm, formula: 2 kN}
          e: {~cite, formula: unknown}
          e: {~cite, formula: 1}
          v: {~cite, verify: a + b + c + e <= d / 1 mm}
    """)
    assert [line.split(":")[1] for line in message.splitlines()] == ["6", "7", "8", "9", "10", "11"]
    assert "Did you mean 'formula'" in message
    assert "has no 'basis'" in message


def test_one_name_in_two_scopes_clashes_only_in_a_check_that_uses_both(workshop):
    other = "format: 1\ndocument: D\nversion: 1.0.0\nscope: wall\ninputs: {b: {title: B, unit: kN}}\n"
    workshop.write("rules/base/wall.yaml", other)
    rules = "inputs: {b: {title: B, unit: mm}}\nrules: {v: {~cite, verify: b <= 2 mm}}\n"
    assert workshop.load(rules).check("c", {"b": "1 mm"}).utilisation == 0.5
    message = workshop.mistakes(rules + "checks: {c: {title: C, uses: [s, wall]}}")
    assert "wall.yaml:5" in message
    assert "rules.yaml:5" in message


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("1.5 N <= 9 kN", "Write '1.5 * N' to multiply"),
        ("N - 9 kN <= 0", "A limit of zero always fails"),
        ("zone == 1", 'Put a choice in quotes: "1"'),
        ("zone == coast", 'Put a choice in quotes: "coast"'),
    ],
)
def test_habits_of_print_are_refused_with_the_fix(workshop, condition, words):
    inputs = "inputs:\n  N: {title: Load, unit: kN}\n  zone: {title: Zone, choices: [1, coast]}\n"
    assert words in workshop.mistakes(f"{inputs}rules:\n  v: {{~cite, verify: {condition}}}")
