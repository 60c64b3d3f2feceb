import json

import pytest

HEAD = """
inputs:
  x: {title: X, unit: mm}
  m: {title: M, choices: [a, b, c]}
rules:
  v: {~cite, verify: z * x <= 1 m, when: m != "c"}
"""


@pytest.fixture
def lint(workshop, run):
    def findings(*options):
        done = run("lint", "base", "--library", workshop.folder, "--format", "json", *options)
        return done.exit_code, [(each["kind"], each["message"]) for each in json.loads(done.stdout)["findings"]]

    return findings


def cases(*conditions):
    return "cases: [" + ", ".join(f"{{if: '{condition}', value: 1}}" for condition in conditions) + "]"


def bands(*keys):
    return f"table: {{axes: [{{by: x, match: band, unit: mm}}], rows: [{', '.join(f'[{key}, 1]' for key in keys)}]}}"


@pytest.mark.parametrize(
    ("body", "kind", "words"),
    [
        (cases("x < 10 mm", "x > 10 mm"), "gap", "x = 10 mm"),
        (cases("x <= 10 mm", "x >= 12 mm"), "gap", "x = 11 mm"),
        (cases('m == "a"', 'm == "b"'), "gap", "m is c"),
        (cases("x <= 10 mm", "x >= 8 mm"), "overlap", "both hold when x = 8 mm"),
        (cases("x < 20 mm", "x < 10 mm", "x >= 20 mm"), "overlap", "Branch 2 of 'z' is never taken"),
        (bands("under 7", "over 7"), "gap", "'under 7' and 'over 7'"),
        (bands("up to 7", "7 to 12"), "overlap", "'up to 7' and '7 to 12'"),
    ],
)
def test_gaps_and_overlaps(workshop, lint, body, kind, words):
    workshop.add(HEAD + f"  z: {{~cite, {body}}}")
    status, [(found, message)] = lint()
    assert (status, found) == (1, kind)
    assert words in message


@pytest.mark.parametrize(
    "body",
    [
        cases("x < 10 mm", "x < 20 mm", "x >= 20 mm"),
        cases("x > 0"),
        cases("x <= 2 * x", "2 * x < x"),
        cases('m in ("a", "b") and x > 1 mm', 'm == "c" or x <= 1 mm'),
        bands("under 7", "7 to 12", "over 12"),
    ],
)
def test_sound_rules_raise_nothing(workshop, lint, body):
    workshop.add(HEAD + f"  z: {{~cite, {body}}}")
    assert lint() == (0, [])


def test_an_unused_rule_is_named_with_its_place(workshop, run):
    workshop.add(HEAD + "  z: {~cite, value: 1}\n  spare: {~cite, value: 2}")
    assert (
        "rules.yaml:11:3: warning: No check uses 's.spare'" in run("lint", "base", "--library", workshop.folder).stdout
    )


def test_a_missing_clause_is_an_error(workshop, lint):
    workshop.add(HEAD + "  z: {title: Z, basis: derived, value: 1}")
    assert lint() == (2, [("load", "'z' has no 'clause'. Add it.")])


def test_a_change_of_meaning_needs_a_new_version(workshop, lint):
    workshop.add(HEAD + "  z: {~cite, formula: 1 + 1}")
    assert lint("--record") == (0, [])
    workshop.add("# A remark\n" + HEAD + "  z: {~cite, note: Reworded, formula: (1+1)}")
    assert lint() == (0, [])
    workshop.add(HEAD + "  z: {~cite, formula: 1 + 2}")
    assert lint("--record")[1][0][0] == lint()[1][0][0] == "version"
    path = workshop.folder / "rules/base/rules.yaml"
    path.write_text(path.read_text().replace("1.0.0", "1.1.0"))
    assert lint() == (0, [])


def test_a_draft_is_compared_with_the_file_that_it_stands_in_for(workshop, run, tmp_path):
    workshop.add(HEAD + "  z: {~cite, value: 1}")
    draft = type(workshop)(tmp_path / "draft")
    draft.add(HEAD + "  z: {~cite, value: 2}")
    assert "version is still 1.0.0" in run("lint", f"base@{draft.folder}", "--library", workshop.folder).stdout


@pytest.mark.parametrize("name", ["base/more.yml", "base/more.yaml.txt", "base/part/more.yaml"])
def test_a_file_that_no_code_includes_is_named(workshop, lint, name):
    workshop.add(HEAD + "  z: {~cite, value: 1}")
    workshop.write(f"rules/{name}", "format: 1")
    status, [(kind, message)] = lint()
    assert (status, kind) == (1, "unused")
    assert "No code includes this file" in message


def test_a_draft_file_in_the_wrong_place_is_not_passed_over(workshop, run, tmp_path):
    workshop.add(HEAD + "  z: {~cite, value: 1}")
    type(workshop)(tmp_path / "draft").write("rules/rules.yaml", "format: 1")
    done = run("diff", "base", f"base@{tmp_path / 'draft'}", "--library", workshop.folder)
    assert "rules.yaml:1:1: warning: No code includes this file" in done.stderr


def test_a_misspelt_scope_is_named(workshop, lint):
    workshop.add(HEAD + "  z: {~cite, value: 1}\n  ss.w: {~cite, verify: 2 <= 1}")
    assert "No check has the scope 'ss' in its `uses`. Did you mean 's'?" in lint()[1][0][1]


def test_a_mistake_in_a_starter_is_named_and_left_out_of_templates(workshop, lint, run):
    workshop.add(HEAD + "  z: {~cite, value: 1}\nchecks:\n  c: {title: C, uses: [s], starter: {x: wide, m: a}}")
    status, [(kind, message)] = lint()
    assert (status, kind) == (1, "starter")
    assert "'wide'" in message
    assert "\n  x:\n" in run("new", "base", "c", "--library", workshop.folder).stdout
    assert "Example,base,c,,a" in run("new", "base", "c", "--format", "csv", "--library", workshop.folder).stdout
