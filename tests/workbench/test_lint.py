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
