import json

import pytest

from masonrules import InputError, check_file, load_code

RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
inputs:
  kind: {title: Kind, choices: [brick, block, stone], per: leaves}
  strength:
    title: Strength
    unit: N/mm2
    per: leaves
    options: [5 N/mm2, 50 N/mm2]
    options_by: {kind: {brick: [20 N/mm2, 100 N/mm2], block: [3 N/mm2, 7 N/mm2]}}
  voids: {title: Voids, per: leaves, default: 0, min: 0}
  finish: {title: Finish, per: leaves}
  control: {title: Control, default: 1}
  stress: {title: Stress, unit: N/mm2, default: 1 N/mm2}
rules:
  f: {~cite, unit: N/mm2, formula: strength * (1 - voids) / control}
  rough: {~cite, warn_if: kind == "stone" and finish > 1, message: It is rough.}
  v: {~cite, verify: stress <= f}
products:
  common-brick:
    title: Common brick
    confirm: Ask the maker.
    inputs: {kind: brick, strength: 20 N/mm2, voids: 0.5, finish: 1}
"""
HEAD = """\
format: 1
code: base
check: c
masonry:
  face: {like: common-brick, strength: 30 N/mm2}
  back: {kind: block, strength: 7 N/mm2}
  site: {kind: block, strength: 8 N/mm2, control: 2}
  works: {kind: block, strength: 9 N/mm2, by_code: {base: {control: 3}}}
"""


@pytest.fixture
def check(workshop):
    workshop.add(RULES)
    return lambda text: check_file(workshop.write("d.yaml", HEAD + text), library=[workshop.folder])[0]


@pytest.fixture
def command(workshop, run):
    workshop.add(RULES)
    return lambda name, text, *more: run(
        name, workshop.write("d.yaml", HEAD + text), "--library", workshop.folder, *more
    )


@pytest.mark.parametrize(
    ("text", "strengths"),
    [
        ("inputs: {masonry: back}", [7]),
        ("inputs: {masonry: common-brick}", [10]),
        ("inputs: {masonry: face}", [15]),
        ("inputs: {masonry: works}", [3]),
        ("inputs: {masonry: face, voids: 0}", [30]),
        ("inputs: {leaves: [{masonry: face}, {masonry: back, strength: 4 N/mm2}]}", [15, 4]),
        ("inputs: {strength: 2 N/mm2, leaves: [{masonry: face}, {masonry: back}]}", [1, 2]),
        ("inputs: {masonry: face, leaves: [{}, {masonry: back}]}", [15, 7]),  # the block has none of the brick's voids
        ("inputs: {leaves: [{masonry: back}, {masonry: site}]}", [3.5, 4]),
        ("inputs: {control: 1, leaves: [{masonry: works}, {masonry: site}]}", [9, 8]),
        ("inputs: {strength: 99 N/mm2}\nelements: [{inputs: {masonry: back}}]", [7]),
        ("inputs: {leaves: [{strength: 99 N/mm2}]}\nelements: [{inputs: {leaves: [{masonry: back}]}}]", [7]),
        ("inputs: {masonry: face}\nelements: [{inputs: {masonry: back}}]", [7]),
        ("inputs: {masonry: face, voids: 0.9}\nelements: [{inputs: {strength: 10 N/mm2}}]", [1]),
    ],
)
def test_which_value_holds(check, text, strengths):
    assert [step.value for step in check(text).steps if step.rule.name == "f"] == pytest.approx(strengths)


def test_a_product_is_spelt_out_to_be_confirmed_and_its_spare_values_are_no_warning(check):
    result = check("inputs: {masonry: face}")
    [said] = result.confirm
    assert "kind brick, voids 0.5, finish 1. Ask the maker." in said
    assert "Named masonry: face, like “Common brick”." in str(result)
    assert not result.warnings
    assert {each["name"]: each.get("masonry") for each in result.to_dict()["inputs"]}["strength"] == "face"
    assert not check("inputs: {masonry: back}").confirm


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("inputs: {masonry: bakc}", 9, "No masonry is named 'bakc'. Did you mean 'back'?"),
        ("inputs: {leaves: [{masonry: [back]}]}", 9, "must be one name"),
        ("  odd: {like: comon-brick}\ninputs: {masonry: odd}", 9, "Did you mean 'common-brick'?"),
        ("  odd: {viods: 0.2}\ninputs: {masonry: back}", 9, "Did you mean 'voids'?"),
        ("  odd: {kind: block, strength: 7}\ninputs: {masonry: odd}", 9, "has no unit"),
        ("  odd: {voids: [1]}\ninputs: {masonry: back}", 9, "must be a single value"),
        ("  odd: brick\ninputs: {masonry: back}", 9, "must hold inputs"),
        ("  odd: {by_code: {bsae: {}}}\ninputs: {masonry: back}", 9, "Did you mean 'base'?"),
        ("inputs: {leaves: [{masonry: site}, {masonry: works}]}", 9, "takes one `control`"),
    ],
)
def test_a_mistake_is_said_once_with_its_line(check, text, line, said):
    with pytest.raises(InputError) as caught:
        check(text)
    [problem] = caught.value.problems
    assert problem.place.line == line
    assert said in problem.message


def test_in_python_a_product_can_be_named(workshop):
    assert workshop.load(RULES).check("c", {"masonry": "common-brick"})["f"].value == 10


@pytest.mark.parametrize(
    ("inputs", "choose", "tried"),
    [
        ("{masonry: back}", "strength: options", ["3 N/mm2", "7 N/mm2"]),
        ("{kind: stone, finish: 1}", "strength: options", ["5 N/mm2", "50 N/mm2"]),
        (
            "{leaves: [{masonry: back}, {name: b, masonry: face}]}",
            "leaves.b.strength: options",
            ["20 N/mm2", "100 N/mm2"],
        ),
        ("{}", "kind: [block, brick], strength: options", ["3 N/mm2", "7 N/mm2", "20 N/mm2", "100 N/mm2"]),
    ],
)
def test_sizing_tries_the_options_for_the_unit(command, inputs, choose, tried):
    done = command("design", f"inputs: {inputs}\ndesign: {{choose: {{{choose}}}}}", "--format", "json")
    assert [each["option"][-1] for each in json.loads(done.output)["elements"][0]["options"]] == tried


def test_the_rows_of_a_table_are_the_options_for_the_unit(command):
    text = "inputs: {masonry: back}\ntable: {greatest: stress, rows: {strength: options}}"
    [table] = json.loads(command("table", text, "--format", "json").output)["elements"]
    assert [cell["at"]["strength"] for cell in table["cells"]] == ["3 N/mm2", "7 N/mm2"]


def test_a_sized_file_keeps_its_masonry(command, workshop, tmp_path):
    text = "inputs: {stress: 20 N/mm2, leaves: [{masonry: face}]}\ndesign: {choose: {strength: options}}"
    command("design", text, "--save", tmp_path / "sized.yaml")
    [result] = check_file(tmp_path / "sized.yaml", library=[workshop.folder])
    assert (result["f"].value, len(result.confirm), result.warnings) == (50, 1, [])


def test_an_overlays_own_options_stand_for_every_unit(workshop):
    workshop.add(RULES)
    code = workshop.load("inputs:\n  strength: {replaces: true, options: [9 N/mm2]}", "own", extends="base")
    assert "options_by" not in code.program("c").top_fields["strength"]


def test_lint_finds_a_slip_in_a_product_or_in_options(workshop, run):
    workshop.add(RULES.replace("voids: 0.5", "voids: half").replace("{kind: {brick:", "{kind: {brik:"))
    said = run("lint", "base", "--library", workshop.folder).output
    assert "`voids` of 'common-brick'" in said
    assert "'brik' is no choice of an input `kind`. Did you mean 'brick'?" in said


def test_each_shipped_product_makes_a_wall_with_only_its_mortar_and_loads():
    code = load_code("ec6-uk-2013")
    wall = {"length": "3 m", "height": "2.4 m", "mortar": "M4", "consequence_class": "CC2"}
    wall |= {"dead_load": "10 kN/m", "imposed_load": "3 kN/m", "load_eccentricity": "0 mm"}
    assert {code.check("wall", wall | {"masonry": name}).verdict for name in code.edition["products"]} == {"pass"}
