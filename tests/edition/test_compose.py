import pytest

from masonrules import InputError, RuleError, load_code

BASE = """
inputs:
  load: {title: Load, unit: kN}
rules:
  gamma: {title: Factor, clause: "2.4", basis: secondary, value: 2, national: true, replaceable: factor, note: Old}
  R: {title: Resistance, clause: "6.10", basis: secondary, unit: kN, formula: 10 kN / gamma, at_most: 8 kN}
  strength: {~cite, verify: load <= R}
"""
LOAD = {"load": "2 kN"}


@pytest.fixture(autouse=True)
def base(workshop):
    workshop.add(BASE)


def test_a_replacement_keeps_the_cap_and_shows_what_it_replaced(workshop):
    rule = "rules: {gamma: {replaces: true, clause: NA.1, basis: published, value: 1}}"
    result = workshop.load(rule, "annex", extends="base", kind="annex").check("c", LOAD)
    step = result["gamma"].to_dict()
    assert result["R"].value == 8
    assert (step["document"], step["clause"], step["layer"], step["national"]) == ("Doc annex", "NA.1", "annex", "set")
    assert [(old["layer"], old["clause"], old["body"]) for old in step["replaces"]] == [("base", "2.4", "2")]
    assert "notes" not in step
    assert load_code("base", [workshop.folder]).check("c", LOAD)["R"].value == 5


def test_a_cap_can_be_dropped_and_a_verification_removed_and_added(workshop):
    code = workshop.load(
        """
        remove: [strength]
        rules:
          R: {replaces: true, ~cite, formula: 20 kN, at_most: none}
          double: {~cite, verify: 2 * load <= R}
        """,
        "office",
        extends="base",
    )
    assert [(step.id, step.value) for step in code.check("c", LOAD).verifications] == [("double", 0.2)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("rules: {R: {~cite, unit: kN, value: 1 kN}}", "already defined at .*base/rules.yaml:9"),
        ("rules: {gama: {replaces: true, ~cite, value: 1}}", "no 's.gama'.*Did you mean 's.gamma'"),
        ("rules: {R: {replaces: true, ~cite, unit: mm, value: 1 mm, at_most: none}}", "keeps its dimension"),
        ("rules: {R: {replaces: true, value: 1 kN}}", "state its `clause` and `basis`"),
        ("remove: [nothing]", "to remove"),
        ("remove: [gamma]", "Unknown name 'gamma'"),
    ],
)
def test_mistakes_in_an_overlay(workshop, text, cause):
    with pytest.raises(RuleError, match=cause):
        workshop.load(text, "office", extends="base")


def test_an_annex_never_falls_back_in_silence(workshop, run):
    silent = workshop.load("", "annex", extends="base", kind="annex")
    result = silent.check("c", LOAD)
    assert result.verdict == "outside-scope" and "Give it as `factor`" in result.outside_scope[0]
    assert silent.check("c", LOAD | {"factor": 2.5})["R"].value == 4
    linted = run("lint", "annex", "--library", workshop.folder)
    assert linted.exit_code == 1 and "'s.gamma'" in linted.output and "counts as not held" in linted.output
    adopted = workshop.load("", "annex", extends="base", kind="annex", code="national: {adopt: [s.gamma]}")
    assert adopted.check("c", LOAD)["gamma"].to_dict()["national"] == "adopted"


def test_a_value_that_is_not_held_is_asked_for(workshop):
    code = workshop.load("", "annex", extends="base", kind="annex", code="national: {not_held: [s.gamma]}")
    with pytest.raises(InputError, match=r"'factor'.*not held"):
        code.check("c", LOAD)
    assert code.check("c", LOAD | {"factor": 2.5})["R"].value == 4


def test_renumbering_leaves_no_old_number_under_a_new_title(workshop):
    move = 'renumber: [{from: Doc base, to: Doc new, clauses: {"6.10": "8.20"}%s}]'
    assert "Clause '2.4'" in workshop.mistakes("", "new", extends="base", code=move % "")
    result = workshop.load("", "new", extends="base", code=move % ", others: unchanged").check("c", LOAD)
    assert [result[name].citation for name in ("R", "gamma")] == ["Doc new, 8.20", "Doc new, 2.4"]


def test_codes_that_extend_each_other(workshop):
    workshop.add("", "one", extends="two")
    assert "two -> one -> two" in workshop.mistakes("", "two", extends="one")


def test_an_id_names_one_edition(workshop, tmp_path):
    workshop.add("", "mine-2001", extends="base")
    workshop.add("", "mine-2002", extends="base")
    with pytest.raises(InputError, match="mine-2001, mine-2002"):
        load_code("mine", [workshop.folder])
    other = type(workshop)(tmp_path / "other")
    other.add(BASE)
    with pytest.raises(RuleError, match="also defined in"):
        load_code("base", [workshop.folder, other.folder])


def test_another_library_cannot_add_rules_to_a_code_unless_it_is_a_draft(workshop, tmp_path, run):
    other = type(workshop)(tmp_path / "other")
    head = "format: 1\ndocument: D\nversion: 1.0.0\nscope: s\n"
    other.write("rules/base/more.yaml", head + "rules: {x: {title: X, clause: a, basis: derived, verify: 2 <= 1}}")
    design = other.write("d.yaml", "format: 1\ncode: base\ncheck: c\ninputs: {load: 2 kN}")
    assert run("check", design, "--library", workshop.folder, "--library", other.folder).exit_code == 0
    assert run("check", design, "--library", workshop.folder, "--code", f"base@{other.folder}").exit_code == 1


def test_an_include_stays_inside_the_library(workshop):
    workshop.write("codes/out.yaml", "format: 1\ntitle: T\nkind: base\ninclude: [../codes/base.yaml]")
    with pytest.raises(RuleError, match="No rule file matches"):
        load_code("out", [workshop.folder])


def test_the_fingerprint_follows_meaning_alone(workshop):
    def fingerprint(text):
        return workshop.load(text).check("c", LOAD).fingerprint

    assert fingerprint(
        "# remark\n" + BASE.replace("10 kN / gamma", "(10 kN)/gamma").replace("Old", "New")
    ) == fingerprint(BASE)
    assert fingerprint(BASE.replace("8 kN", "9 kN")) != fingerprint(BASE)
