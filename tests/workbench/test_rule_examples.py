import pytest

RULES = """
inputs:
  L: {title: Span, unit: m}
rules:
  M: {~cite, unit: kNm, formula: 3 kN/m * L^2 / 8}
  v: {~cite, verify: M <= 2 kNm, when: L > 1 m}
checks:
  c: {title: C, uses: [s], starter: {L: 2 m}}
examples:
  - {source: Statics, origin: calculated, %s}
"""


@pytest.mark.parametrize(
    ("example", "status"),
    [
        ("inputs: {L: 2.1 m}, expect: {M: 1.65 kNm, v: 0.827, verdict: pass}", 0),
        ("inputs: {L: 2.1 m}, expect: {M: 1.650 kNm}", 1),
        ("inputs: {L: 2.1 m}, expect: {M: 1.650 kNm}, tolerance: 0.5 %", 0),
        ("inputs: {L: 2.1 m}, expect: {M: 1654 Nm}", 0),
        ("inputs: {L: 2.1 m}, expect: {M: 1.65}", 1),
        ("inputs: {L: 2 m, M: 3 kNm}, expect: {v: fail}", 0),
        ("inputs: {L: 1 m}, expect: {v: skipped}", 0),
        ("inputs: {L: 1 m}, expect: {v: pass}", 1),
        ("from_starter: true, expect: {M: 1.50 kNm}", 0),
        ("from_starter: true, inputs: {L: none}, expect: {M: missing}", 0),
        ("expect: {M: 1.50 kNm}", 1),
        ("from_starter: true, expect: {N: 1}", 1),
        ("grid: {inputs: [L], expect: [M], rows: [[2 m, 1.50 kNm], [4 m, 6.00 kNm]]}", 0),
        ("grid: {inputs: [L], expect: [M], rows: [[2 m, 1.50 kNm], [4 m, 6.01 kNm]]}", 1),
        ("from_starter: true", 2),
        ("code: nothing, expect: {M: 1 kNm}", 2),
    ],
)
def test_an_example_passes_only_when_it_agrees(workshop, run, example, status):
    workshop.add(RULES % example)
    done = run("test", "base", "--library", workshop.folder)
    assert done.exit_code == status, done.output
    assert ("rules.yaml:13:" in done.output) == bool(status)


def test_an_example_that_could_never_run_is_refused(workshop, run):
    workshop.add("rules:\n  z: {~cite, value: 1, report: true}")
    workshop.add("examples:\n  - {source: S, origin: calculated, code: base, expect: {z: 2}}", "later", "base")
    done = run("test", "later", "--library", workshop.folder)
    assert done.exit_code == 2
    assert "base does not include this file" in done.stderr


def test_a_decimal_comma_in_braces_is_explained(workshop):
    example = "examples:\n  - {source: S, origin: calculated, expect: {z: 0,5 mm}}"
    assert "Write decimals with a point" in workshop.mistakes(f"rules:\n  z: {{~cite, value: 1}}\n{example}")
