import json

import pytest

from masonrules import check_file

RULES = """
inputs:
  length: {title: Length, unit: mm}
  height: {title: Height, unit: mm}
  width: {title: Width, unit: mm}
  depth: {title: Depth, unit: mm}
  edge: {title: Edge, choices: [free, fixed]}
rules:
  v: {~cite, verify: length + height + width + depth <= 10 m, when: edge == "fixed"}
checks:
  c: {title: C, uses: [s], starter: {length: 1 m, height: 1 m, width: 1 m, depth: 1 m, edge: fixed}}
"""
HEAD = "format: 1\ncode: base\ncheck: c\n"
INPUTS = "inputs: {length: 1 m, height: 1 m, width: 1 m, depth: 1 m, edge: FIXED}\n"


@pytest.fixture
def check(workshop, run):
    workshop.add(RULES)
    return lambda text, *more: run("check", workshop.write("d.yaml", text), "--library", workshop.folder, *more)


def test_every_mistake_is_listed_at_once_with_its_line(check):
    done = check(HEAD + "nmae: A\ninputs:\n  lenght: 1 m\n  height: 3\n  height: 2 m\n  width: -1 mm\n  edge: fixed\n")
    found = [line.partition("d.yaml:")[2] for line in done.stderr.splitlines()]
    assert done.exit_code == 2
    assert not done.stdout
    assert found == [
        "4:1: Unknown key 'nmae'. Did you mean 'name'?",
        "5:1: Missing input 'depth' (Depth). Give a value in mm.",
        "6:3: Unknown input 'lenght'. Did you mean 'length'?",
        "7:3: height: '3' has no unit. Add the one that you mean: mm, or another of its kind.",
        "8:3: Duplicate key 'height': it is also on line 7. Keep one of them.",
        "9:3: width: '-1 mm' must be greater than zero.",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEAD.replace("1", "2") + "novelty: 1", "d.yaml:1:1: The file has format 2"),
        (HEAD[10:] + INPUTS, "format: 1"),
        ("format: 1\n" + INPUTS, "no `code`"),
        (HEAD.replace("base", "basse") + INPUTS, "d.yaml:2:1: Unknown code 'basse'. Did you mean 'base'"),
        (HEAD.replace(": c", ": d") + INPUTS, "d.yaml:3:1: base has no check 'd'"),
        (HEAD + "inputs: [1]", "`inputs` must be keys and values"),
        (HEAD + INPUTS + "elements: []", "at least one element"),
        (HEAD + INPUTS + "elements:", "at least one element"),
        (HEAD + INPUTS + "by_code: {basse: {length: 9 m}}", "Did you mean 'base'"),
        (HEAD + INPUTS.replace("FIXED", "fixd"), "Did you mean 'fixed'"),
        (HEAD + INPUTS.replace("FIXED", ""), "no value"),
        (HEAD + INPUTS.replace("}", ", colour: red}") + "elements: [{name: A}]", "No element takes the input 'colour'"),
    ],
)
def test_bad_files(check, text, cause):
    done = check(text)
    assert done.exit_code == 2
    assert cause in done.stderr


def test_elements_share_inputs_and_one_failure_sets_the_status(check):
    text = HEAD + INPUTS + "project: {name: Depot}\nelements:\n- name: A\n- {name: B, inputs: {length: 9 m}}\n"
    done = check(text, "--format", "json")
    found = json.loads(done.stdout)
    assert done.exit_code == 1
    assert [(each["name"], each["verdict"], each["utilisation"]) for each in found["elements"]] == [
        ("A", "pass", 0.4),
        ("B", "fail", 1.2),
    ]
    assert (found["format"], found["project"]) == (1, {"name": "Depot"})


def test_a_block_applies_to_its_code_and_to_those_that_extend_it(workshop):
    workshop.add(RULES)
    workshop.add("", "office", extends="base")
    path = workshop.write(
        "d.yaml", HEAD + INPUTS + "by_code: {office: {height: 3 m}, base: {length: 2 m, height: 2 m}}"
    )
    found = [check_file(path, code=code, library=[workshop.folder])[0].utilisation for code in (None, "office")]
    assert found == [0.6, 0.7]


def test_a_pin_tells_when_the_rules_have_changed(check, workshop):
    pin = json.loads(check(HEAD + INPUTS, "--format", "json").stdout)["elements"][0]["fingerprint"]
    pinned = f"{HEAD}{INPUTS}fingerprint: {pin}"
    assert "rules have changed" not in check(pinned).stdout
    workshop.add(RULES.replace("10 m", "9 m"))
    assert "rules have changed" in check(pinned).stdout


def test_output_never_goes_over_the_design(check, workshop):
    assert check(HEAD + INPUTS, "-o", workshop.folder / "d.yaml").exit_code == 2
    assert (workshop.folder / "d.yaml").read_text() == HEAD + INPUTS


def test_a_name_cannot_control_the_terminal(check):
    assert "\x1b" not in check(HEAD + INPUTS + 'name: "A\\e[2J"', "-o", "-").stdout


def test_a_missing_file(run, tmp_path):
    done = run("check", tmp_path / "absent.yaml")
    assert (done.exit_code, "Cannot read the file" in done.stderr) == (2, True)
