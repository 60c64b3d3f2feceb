"""Expected values are from the arithmetic: the utilisation is gamma * w / (k * R)."""

import json

import pytest

from masonrules import check_file

BASE = """
inputs:
  load: {title: Load, symbol: w, unit: kN}
  span: {title: Span, symbol: L, unit: mm, default: 1 m}
  grade: {title: Grade, choices: [low, high], default: low}
rules:
  gamma: {~cite, value: 1}
  k: {~cite, value: 1}
  R: {~cite, unit: kN, table: {axes: [{by: grade}], rows: [[low, 10], [high, 20]]}}
  unrelated: {~cite, report: true, value: 1}
  length: {~cite, valid_if: L <= 5 m, message: Too long.}
  strength: {~cite, verify: gamma * w <= k * R}
"""
CITE = 'replaces: true, clause: "2", basis: published'
GRID = "format: 1\ncheck: c\nvary:\n  load: {from: 1 kN, to: 30 kN, step: 1 kN}\n  grade: options\n"
NEW_TABLE = f"R: {{{CITE}, table: {{axes: [{{by: grade}}], rows: [[low, 8], [high, 25]]}}}}"


@pytest.fixture
def command(workshop, run, tmp_path):
    def impact(rules, *more, designs=GRID, name="designs.yaml", head="", code=""):
        workshop.add(BASE)
        text = f"{head}\nrules:\n" + "".join(f"  {rule}\n" for rule in [*rules, f"unrelated: {{{CITE}, value: 2}}"])
        workshop.add(text, "next", extends="base", code=code)
        (tmp_path / name).write_text(designs)
        return run("diff", "base", "next", "--impact", tmp_path / name, "--library", workshop.folder, *more)

    return impact


@pytest.fixture
def impact(command):
    def study(*arguments, **options):
        found = json.loads(command(*arguments, "--format", "json", **options).stdout)["impact"]
        return found | {movement["kind"]: movement for movement in found["movements"]}

    return study


def causes(movement):
    return [cause["id"] for cause in movement["worst"][0]["causes"]]


def test_counts_spread_and_worst_cases(impact):
    found = impact([NEW_TABLE])
    # Low: 9 and 10 kN now fail. High: 21 to 25 kN now pass.
    assert found["verdicts"]["pass"] == {"pass": 28, "fail": 2, "outside-scope": 0, "error": 0}
    assert found["verdicts"]["fail"] == {"pass": 5, "fail": 25, "outside-scope": 0, "error": 0}
    spread = found["utilisation"]
    assert (spread["higher"], spread["lower"], spread["unchanged"]) == (30, 30, 0)
    assert (spread["change"]["least"], spread["change"]["greatest"]) == pytest.approx((1.2 - 1.5, 3.75 - 3))
    assert (spread["change_percent"]["least"], spread["change_percent"]["greatest"]) == pytest.approx((-20, 25))
    assert [case["name"] for case in found["pass-to-fail"]["worst"]] == [
        "load 10 kN, grade low",
        "load 9 kN, grade low",
    ]
    assert found["fail-to-pass"]["worst"][0]["name"] == "load 25 kN, grade high"
    assert found["pass-to-fail"]["causes"] == [{"id": "s.R", "count": 2}]


def test_each_design_gets_its_own_cause(impact):
    gamma = f"gamma: {{{CITE}, cases: [{{if: grade == 'high', value: 1.25}}, {{value: 1}}]}}"
    movement = impact([gamma, NEW_TABLE.replace("25", "20")])["pass-to-fail"]
    by_grade = {case["name"].split()[-1]: [cause["id"] for cause in case["causes"]] for case in movement["worst"]}
    assert by_grade == {"low": ["s.R"], "high": ["s.gamma"]}
    assert movement["causes"] == [{"id": "s.gamma", "count": 4}, {"id": "s.R", "count": 2}]


def test_a_greater_change_that_works_the_other_way_is_not_the_cause(impact):
    # At 10 kN the utilisation goes from 1 to 1.1. With the old k it would be 3.3, and with the old gamma 0.33.
    movement = impact([f"gamma: {{{CITE}, value: 3.3}}", f"k: {{{CITE}, value: 3}}"])["pass-to-fail"]
    first, second = movement["worst"][0]["causes"]
    assert (first["id"], first["opposes"], second["id"], second["opposes"]) == ("s.gamma", False, "s.k", True)
    assert second["utilisation_if_unchanged"] == pytest.approx(3.3)


def test_designs_that_leave_the_scope(impact):
    designs = "format: 1\ncheck: c\ninputs: {load: 5 kN}\nvary: {span: [3 m, 4.5 m, 6 m]}"
    found = impact([f"length: {{{CITE}, valid_if: L <= 4 m}}", f"k: {{{CITE}, value: 2}}"], designs=designs)
    assert (found["pass-to-outside-scope"]["count"], found["verdicts"]["outside-scope"]["outside-scope"]) == (1, 1)
    assert causes(found["pass-to-outside-scope"]) == ["s.length"]


NEW_INPUT = "inputs:\n  care: {title: Care}"
NEEDS_IT = f"k: {{{CITE}, cases: [{{if: grade == 'high', formula: care}}, {{value: 1}}]}}"


@pytest.mark.parametrize(
    ("rules", "options", "stopped", "cause"),
    [
        ([NEEDS_IT], {"head": NEW_INPUT}, 20, "s.care"),
        ([], {"head": "inputs:\n  load: {replaces: true, max: 15 kN}"}, 5, "s.load"),
        ([], {"code": "remove_checks: [c]"}, 30, "c"),
    ],
)
def test_designs_that_no_longer_run(impact, rules, options, stopped, cause):
    movement = impact(rules, **options)["pass-to-error"]
    assert (movement["count"], causes(movement)) == (stopped, [cause])
    assert movement["worst"][0]["after"]["reason"]


def test_a_new_input_can_be_varied(impact):
    found = impact([NEEDS_IT], head=NEW_INPUT, designs=GRID + "  care: [0.5, 1]\n")
    assert (found["designs"], found["pass-to-fail"]["count"], causes(found["pass-to-fail"])) == (120, 10, ["s.k"])
    assert found["notes"] == ["base has no input 'care', so it is given only to next."]


def test_the_worst_cases_run_under_both_editions(command, workshop, tmp_path):
    designs = GRID + "by_code: {next: {care: 0.5}}"
    assert command([NEEDS_IT], "--cases", tmp_path / "cases", head=NEW_INPUT, designs=designs).exit_code == 0
    path = tmp_path / "cases/pass-to-fail-1.yaml"
    (before,), (after,) = (check_file(path, code=code, library=[workshop.folder]) for code in ("base", None))
    assert (before.utilisation, after.code, after.utilisation) == (1, "next", 2)


def test_a_file_of_someone_else_is_not_written_over(command, tmp_path):
    assert [command([NEW_TABLE], "--cases", tmp_path).exit_code for _ in range(2)] == [0, 0]
    (tmp_path / "pass-to-fail-1.yaml").write_text("format: 1")
    assert command([NEW_TABLE], "--cases", tmp_path).exit_code == 2
    assert (tmp_path / "pass-to-fail-1.yaml").read_text() == "format: 1"


@pytest.mark.parametrize(
    ("name", "designs", "worst"),
    [
        ("many.yaml", "format: 1\ncheck: c\nelements:\n- {name: A, inputs: {load: 9 kN}}\n- inputs: {load: 1 kN}", "A"),
        ("many.csv", "name,check,load [kN]\nA,c,9\nB,c,1\n", "A (row 2)"),
    ],
)
def test_elements_and_schedules(impact, name, designs, worst):
    found = impact([NEW_TABLE], designs=designs, name=name)
    assert (found["designs"], found["pass-to-fail"]["count"], found["pass-to-fail"]["worst"][0]["name"]) == (
        2,
        1,
        worst,
    )


def test_a_design_that_never_runs_is_reported(impact):
    found = impact([], designs="name,check,load [kN]\nA,c,9\nB,c,heavy\n", name="many.csv")
    assert found["verdicts"]["error"]["error"] == 1
    assert "B (row 3)" in found["notes"][0] and "heavy" in found["notes"][0]


@pytest.mark.parametrize(
    ("designs", "message"),
    [
        (GRID.replace("grade", "grde"), ":5:3: Unknown input 'grde'"),
        (GRID.replace(" kN", ""), ":4:3: load: '1' has no unit"),
        (GRID.replace("check: c", "check: d"), ":2:1: next has no check 'd'"),
        (GRID.replace("check: c\n", ""), "has no `check`"),
        (GRID.replace("vary", "varry"), "Did you mean 'vary'"),
        (GRID.replace("step: 1 kN", "step: 0.001 kN"), "limit of 2,000"),
        ("format: 1\ncheck: c\nvary: {grade: options}", "Missing input 'load'"),
    ],
)
def test_bad_input(command, designs, message):
    result = command([], designs=designs)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_page_has_the_plot_and_keeps_names_as_text(command):
    page = command([NEW_TABLE], "--format", "html", designs=GRID + "name: <script>").stdout
    assert "<svg" in page and "2 go from pass to fail, 5 from fail to pass" in page
    assert "&lt;script&gt;" in page and "<script>" not in page
