import json

import pytest
import yaml

from masonrules import check_file
from masonrules.edition.schemas import validate
from masonrules.jobs.design_file import read_design
from tests.jobs.sizing.benches import RULES


@pytest.fixture
def design(workshop, run):
    workshop.add(RULES)

    def command(text, *arguments):
        path = workshop.write("design.yaml", f"format: 1\ncode: base\ncheck: c\n{text}")
        return run("design", path, *arguments, "--library", workshop.folder)

    return command


def values(done):
    return [element["values"] for element in json.loads(done.stdout)["elements"]]


def test_flags_replace_the_goal_or_refine_it(design):
    text = "inputs: {load: 3 kN, thickness: 2.55 mm}\ndesign: {greatest: load, step: 1 kN}"
    assert values(design(text, "--format", "json")) == [{"load": "2 kN"}]
    assert values(design(text, "--format", "json", "--step", "0.1 kN")) == [{"load": "2.5 kN"}]
    assert values(design(text, "--format", "json", "--least", "thickness")) == [{"thickness": "3.00 mm"}]
    done = design(text, "--format", "json", "--choose", "thickness", "--choose", "grade=1, 2")
    assert values(done) == [{"thickness": "2 mm", "grade": "2"}]


def test_no_request_lists_what_can_be_chosen(design):
    done = design("inputs: {load: 1 kN, thickness: 2 mm}")
    assert done.exit_code == 2 and "options for: thickness" in done.stderr


def test_the_saved_file_runs_though_a_block_overrode_the_sized_input(design, workshop, tmp_path):
    text = """
project: {name: "No: 1"}
inputs: {load: 5 kN}
elements:
  - {name: sized, by_code: {base: {thickness: 1 mm, grade: 2}}, design: {choose: {thickness: options}}}
  - {name: as it stands, inputs: {thickness: 10 mm}}
"""
    saved, sheet = tmp_path / "sized.yaml", tmp_path / "sized.html"
    assert design(text, "--save", saved, "--sheet", sheet).exit_code == 0
    results = check_file(saved, library=[workshop.folder])
    assert [(each.name, each.utilisation, each.warnings) for each in results] == [
        ("sized", pytest.approx(5 / 6), []),
        ("as it stands", 0.5, []),
    ]
    assert read_design(saved).project == {"name": "No: 1"}
    assert "The least option that passes: Thickness 3 mm." in sheet.read_text(encoding="utf-8")


def test_nothing_is_saved_where_nothing_passes(design, tmp_path):
    done = design("inputs: {load: 9 kN}", "--save", tmp_path / "sized.yaml")
    assert done.exit_code == 1 and "No option passes" in done.stdout
    assert not (tmp_path / "sized.yaml").exists()


@pytest.mark.parametrize(("flag", "name"), [("--sheet", "absent/sheet.md"), ("-o", "sized.yaml"), ("-o", "sized.pdf")])
def test_nothing_is_saved_where_another_output_cannot_be(design, tmp_path, flag, name):
    text = "inputs: {load: 1 kN}"
    assert design(text, "--save", tmp_path / "sized.yaml", flag, tmp_path / name).exit_code == 2
    assert not list(tmp_path.glob("*sized*"))


def test_the_input_is_never_written_over(design, workshop):
    assert design("inputs: {load: 1 kN}", "--save", workshop.folder / "design.yaml").exit_code == 2
    assert "thickness" not in (workshop.folder / "design.yaml").read_text()


def test_a_remote_minimum_does_not_widen_the_search(run, examples, tmp_path):
    """With free sides the wall spans one way, so that no length needs a solver."""
    design = yaml.safe_load((examples / "panel-any-code.yaml").read_text(encoding="utf-8"))
    design["inputs"] |= {"left_edge": "free", "right_edge": "free"}
    path = tmp_path / "one-way.yaml"
    path.write_text(yaml.safe_dump(design), encoding="utf-8")
    assert "from 0.400 m to 40.0 m" in run("design", path, "--greatest", "length").stdout


def test_the_greatest_span_of_a_bre_repair(run, examples):
    """Vertical shear allows 2 x 13.1 kN / 9 kN/m = 2.911 m."""
    done = run("design", examples / "size-span.yaml", "--format", "json")
    assert values(done) == [{"clear_span": "2.90 m"}]
    assert json.loads(done.stdout)["elements"][0]["governed_by"].startswith("Vertical shear")


@pytest.mark.parametrize("name", ["size-panel.yaml", "size-lintel.yaml", "size-span.yaml"])
def test_each_example_fits_the_schema_and_saves_a_design_that_passes(run, examples, tmp_path, name):
    assert list(validate(read_design(examples / name).data, "design")) == []
    assert run("design", examples / name, "--save", tmp_path / name, "--format", "html").exit_code == 0
    assert [result.verdict for result in check_file(tmp_path / name)] == ["pass"]
