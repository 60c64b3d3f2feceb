"""An amendment cannot switch a verification off in silence."""

import json
import os
import shutil
from pathlib import Path

import pytest

from masonrules import RuleError, check_file, load_code
from masonrules.edition.library import SHIPPED
from masonrules.workbench.stopped import stopped

LIBRARIES = Path(__file__).with_name("libraries")
BASE = """
inputs:
  h: {title: Height, unit: mm}
  N: {title: Load, unit: kN}
lists:
  combinations: {title: Combinations, item: combination, items: [dead, wind]}
rules:
  SR: {~cite, formula: h / 100 mm}
  SR_max: {~cite, value: 27}
  SR_min: {~cite, value: 10}
  slender: {title: Slender, helper: true, formula: SR > SR_min}
  R: {~cite, unit: kN, formula: 1000 kN / SR}
  slenderness: {~cite, verify: SR <= SR_max, utilisation: false}
  t.buckling: {~cite, when: slender and SR <= SR_max, verify: N <= R}
  t.dry: {~cite, confirm: It is dry.}
  crushing: {~cite, verify: N * count(combinations) <= 200 kN}
checks:
  c: {title: C, uses: [s, t]}
examples:
  - {source: 60 / 50, origin: calculated, inputs: {h: 2 m, N: 60 kN}, expect: {R: 50 kN, verdict: fail}}
  - {source: 1000 / 5, origin: calculated, inputs: {h: 0.5 m, N: 10 kN}, expect: {R: 200 kN}}
"""


@pytest.fixture
def amend(workshop, run):
    workshop.add(BASE)

    def command(layer, *arguments):
        workshop.add(layer, "am", "base", "amendment")
        return run(*arguments, "--library", workshop.folder)

    return command


def rule(text):
    name, _, body = text.partition(" ")
    return f"rules: {{{name}: {{~cite, replaces: true, {body}}}}}"


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ("remove: [t.buckling]", "'t.buckling' (Rule) is removed"),
        ("checks: {c: {replaces: true, uses: [s]}}", "'t.buckling' (Rule) is removed"),
        (rule("t.buckling when: SR > 22"), "stops running for some designs, as when SR = 16"),
        (rule("SR_min value: 20"), "stops running for some designs, as when SR = 15"),
        (rule("slender formula: false"), "never runs"),
        (rule("t.buckling warn_if: N > R, message: Heavy."), "becomes a `warn_if`"),
        (rule("t.buckling verify: true"), "can no longer fail"),
        ("lists: {combinations: {replaces: true, items: [dead]}}", "combination 'wind' of 's.combinations' is removed"),
    ],
)
def test_lint_and_diff_say_that_a_verification_stops(amend, layer, words):
    assert any("am/rules.yaml:5:" in line and words in line for line in amend(layer, "lint", "am").stdout.splitlines())
    [lost] = json.loads(amend(layer, "diff", "base", "am", "--format", "json").stdout)["stopped"]
    assert words in lost["message"]


@pytest.mark.parametrize(
    "layer",
    [
        rule("SR_max value: 30"),
        rule("t.buckling when: none"),
        "remove: [t.buckling]\nrules: {t.renamed: {~cite, when: slender, verify: N <= R}}",
        "remove: [t.buckling]\nwithdrawn: {t.buckling: Deleted.}",
    ],
)
def test_a_sound_amendment_raises_nothing(amend, layer):
    done = amend(layer, "lint", "am")
    assert done.exit_code == 0, done.output


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        (rule("slenderness verify: SR <= 30"), "These still go by it: buckling"),
        ("rules: {w: {~cite, when: 27 >= SR, verify: N <= 99 kN}}", "Write SR_max in both"),
        ("rules: {w: {~cite, when: h < 3 m, verify: N < R}, x: {~cite, verify: h < 3000 mm}}", "Give it a name"),
    ],
)
def test_a_limit_has_one_name(amend, layer, words):
    [found] = json.loads(amend(layer, "lint", "am", "--format", "json").stdout)["findings"]
    assert (found["kind"], found["line"], words in found["message"]) == ("limit", 5, True)


def test_inherited_examples_are_replayed_and_counted_apart(amend):
    done = amend(rule("SR formula: h / 250 mm"), "test", "am")
    assert done.exit_code == 0
    for line in (
        "The verdict goes from fail to pass, in 1 example(s)",
        "R was 50 kN, is 125 kN",
        "The verification 'buckling' no longer runs, in 1 example(s)",
        "2 inherited example(s), 0 unchanged, 2 changed (1 in verdict)",
        "not counted here: 2 passed, 0 failed",
    ):
        assert line in done.stdout
    assert done.stdout.endswith("examples: 0 passed, 0 failed\n")


def test_impact_counts_the_designs_that_lose_a_verification_with_no_change_of_verdict(amend, workshop):
    grid = "format: 1\ncode: base\ncheck: c\ninputs: {N: 1 kN}\nvary: {h: [0.5 m, 1.5 m, 2 m, 2.6 m]}"
    done = amend(rule("SR formula: h / 250 mm"), "diff", "base", "am", "--impact", workshop.write("grid.yaml", grid))
    assert "'t.buckling' (Rule) no longer runs for 2 design(s). Of those, 2 pass" in " ".join(done.stdout.split())


def test_a_draft_is_linted_under_every_edition_that_includes_it(amend, workshop, tmp_path):
    draft = type(workshop)(tmp_path / "draft")
    draft.add(BASE.replace("SR_min", "SR_low"))
    done = amend("rules: {w: {~cite, verify: SR >= SR_min / 9}}", "lint", f"base@{draft.folder}")
    assert "Taking away 'SR_min'" in done.stdout and "Linted: base, am." in done.stdout


def test_edits_to_a_copy_that_is_not_in_use_are_not_passed_over(amend, tmp_path, monkeypatch):
    copy = tmp_path / "checkout" / "codes"
    copy.mkdir(parents=True)
    path = Path(shutil.copy(min((SHIPPED / "codes").glob("*.yaml")), copy))
    monkeypatch.chdir(copy)
    assert amend("", "codes", "am").stderr == ""
    path.write_text(path.read_text(encoding="utf-8") + "# edited\n", encoding="utf-8")
    done = amend("", "codes", "am")
    assert f"codes/{path.name} differs" in done.stderr and f"Rules from: {SHIPPED}" in done.stdout
    assert "differs" not in amend("", "codes", "am@..").stderr


def test_a_raised_limit_leaves_the_wall_checked_at_mid_height():
    [result] = check_file(LIBRARIES / "limit-raised/wall.yaml", code="am", library=[LIBRARIES / "limit-raised"])
    assert result.verdict == "fail" and result.governing.startswith("vertical_middle")


def test_the_removal_of_the_check_at_mid_height_is_named():
    [lost] = stopped(load_code("ec6-uk-2013"), load_code("am", [LIBRARIES / "verification-removed"]))
    assert lost.definition["id"] == "mid_height.vertical_middle" and "wall" in lost.checks


def test_an_amendment_sets_a_value_of_the_annex():
    [result] = check_file(LIBRARIES / "limit-raised/wall.yaml", code="am", library=[LIBRARIES / "annex-amended"])
    assert result["gamma_M"].value == 2.5


@pytest.mark.parametrize(("name", "words"), [("factor-out-of-range", "`min`"), ("decimal-comma", "comma")])
def test_a_slip_is_one_error_at_its_line(name, words):
    with pytest.raises(RuleError) as caught:
        load_code("am", [LIBRARIES / name])
    [problem] = caught.value.problems
    assert (Path(problem.place.file).name, problem.place.line, words in problem.message) == ("a.yaml", 10, True)


@pytest.mark.skipif(not os.environ.get("MASONRULES_REPLAY"), reason="It replays every example of an edition")
def test_the_shipped_examples_show_what_the_removal_does(run):
    done = run("test", "am", "--library", LIBRARIES / "verification-removed")
    assert "The verdict goes from fail to pass" in done.stdout and "'vertical_middle' no longer runs" in done.stdout
