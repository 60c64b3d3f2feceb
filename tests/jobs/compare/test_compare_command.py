import json

import pytest
from pytest import approx

BASE = """
inputs:
  load: {title: Load, symbol: w}
rules:
  R: {~cite, value: 10, report: true}
  bending: {title: Bending, clause: "2", basis: published, verify: w <= R}
"""


@pytest.fixture
def compare(workshop, run):
    workshop.add(BASE)
    workshop.add("rules:\n  R: {replaces: true, ~cite, value: 5}", "weak", "base")
    needy = "inputs:\n  grade: {title: Grade}\nrules:\n  R: {replaces: true, ~cite, formula: grade}"
    workshop.add(needy, "needy", "base")

    def command(*arguments, text="inputs: {load: 8}"):
        path = workshop.write("design.yaml", f"format: 1\ncode: base\ncheck: c\n{text}")
        return run("compare", path, *arguments, "--library", workshop.folder)

    return command


def test_one_code_is_set_against_the_files_own(compare):
    done = compare("weak")
    assert done.exit_code == 1
    assert "Bending 0.80 FAIL 1.60" in " ".join(done.stdout.split())
    assert "(R): 10 → 5." in done.stdout
    assert compare("base").exit_code == 2


def test_an_edition_that_lacks_an_input_does_not_stop_the_others(compare):
    done = compare("needy", "base", "weak", "--format", "json")
    [element] = json.loads(done.stdout)["elements"]
    needy, base, weak = element["editions"]
    assert (done.exit_code, element["baseline"]) == (2, "base")
    assert (needy["result"], [error["input"] for error in needy["errors"]]) == (None, ["grade"])
    assert [base["result"]["utilisation"], weak["result"]["utilisation"]] == [0.8, 1.6]
    assert element["verifications"][0]["steps"] == {"base": "bending", "weak": "bending"}
    assert [(each["rule"], each["starts"]) for each in weak["differences"]] == [("R", True), ("bending", False)]


def test_each_edition_takes_its_own_block(compare):
    assert compare("needy", text="inputs: {load: 8}\nby_code: {needy: {grade: 16}}").exit_code == 0


def test_a_shared_input_that_an_edition_cannot_take_is_not_dropped(compare):
    done = compare("needy", text="inputs: {load: 8, grade: 16}\nelements: [{name: A}]")
    assert done.exit_code == 2
    assert "Why base was not checked" in done.stdout and "No element takes the input 'grade'" in " ".join(
        done.stdout.split()
    )


@pytest.mark.parametrize("form", ["html", "md"])
def test_a_name_stays_text(compare, form):
    text = compare("weak", "--format", form, text="name: <b>A</b>\ninputs: {load: 8}").stdout
    assert "&lt;b&gt;A" in text and "<b>" not in text


def test_the_editions_of_bs_5628_differ_by_the_material_factor(run, examples):
    """Table 4 gives 3.5 for normal control in 1992, and 3.0 in flexure in 2005."""
    done = run("compare", examples / "bs5628-panel.yaml", "bs5628-1992", "bs5628-2005", "--format", "json")
    old, new = json.loads(done.stdout)["elements"][0]["editions"]
    [cause] = [each for each in new["differences"] if each["starts"] and each["governs"]]
    assert {(values["before"], values["after"]) for values in cause["values"]} == {(3.5, 3.0)}
    assert cause["utilisation_if_unchanged"] == approx(old["result"]["utilisation"])


def test_a_verification_of_the_wall_lines_up_with_the_worst_leaf(run, examples):
    done = run("compare", examples / "panel-any-code.yaml", "bs5628-2005", "ec6-uk-2013", "--format", "json")
    [element] = json.loads(done.stdout)["elements"]
    [row] = [row for row in element["verifications"] if row["title"] == "Shear at the sides"]
    leaves = [step for step in element["editions"][1]["result"]["steps"] if step["title"] == row["title"]]
    assert len(leaves) == 2 and len(row["steps"]) == 2
    assert row["steps"]["ec6-uk-2013"] == max(leaves, key=lambda step: step["value"])["id"]
