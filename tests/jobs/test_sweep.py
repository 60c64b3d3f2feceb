import pytest

from masonrules import InputError
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.jobs.sweep import inputs_at, mistakes, points, read_axes, size

RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1}
inputs:
  span: {title: Span, unit: mm}
  t: {title: Thickness, unit: mm, per: leaves, options: [100 mm, 140 mm]}
  grade: {title: Grade, choices: [low, high]}
rules:
  slender: {~cite, when: grade == "low", verify: span <= 20 * t}
"""
BASE = {"span": "2 m", "grade": "low", "leaves": [{"name": "outer", "t": "90 mm"}, {"name": "inner", "t": "75 mm"}]}


@pytest.fixture
def program(workshop):
    return workshop.load(RULES).program("c")


@pytest.fixture
def axes(program):
    return lambda text: read_axes(parse_yaml(text, "grid.yaml", []), program)


@pytest.mark.parametrize(
    ("written", "labels"),
    [
        ("span: [2 m, 2500 mm]", ["2 m", "2500 mm"]),
        ("span: {from: 0.1 m, to: 0.3 m, step: 0.1 m}", ["0.1 m", "0.2 m", "0.3 m"]),
        ("span: {from: 1 m, to: 2100 mm, step: 50 cm}", ["1 m", "1.5 m", "2 m"]),
        ("span: {from: 2 ft, to: 3 ft, step: 6 in}", ["2 ft", "2.5 ft", "3 ft"]),
        ("leaves.inner.t: options", ["100 mm", "140 mm"]),
        ("grade: options", ["low", "high"]),
        ("kind: [{name: short, span: 1 m}, {span: 3 m, grade: high}]", ["short", "3 m, high"]),
    ],
)
def test_the_values_of_an_axis(axes, written, labels):
    assert [setting.label for setting in axes(written)[0].settings] == labels


def test_a_point_changes_a_copy_of_the_base(axes):
    grid = axes("span: [1 m, 3 m]\nleaves.inner.t: [100 mm, 140 mm]\nleaves.1.t: [102 mm]")
    cases = [inputs_at(BASE, point) for point in points(grid)]
    assert size(grid) == len(cases) == 4
    assert cases[1] == BASE | {
        "span": "1 m",
        "leaves": [{"name": "outer", "t": "102 mm"}, {"name": "inner", "t": "140 mm"}],
    }
    assert BASE["leaves"][1]["t"] == "75 mm"


def test_a_value_for_all_items_is_not_hidden_by_their_own(axes):
    (point,) = points(axes("leaves.outer.t: [102 mm]\nt: [140 mm]"))
    inputs = inputs_at(BASE, point)
    assert (inputs["t"], inputs["leaves"]) == ("140 mm", [{"name": "outer", "t": "102 mm"}, {"name": "inner"}])


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("span: 2 m", "has no values to go through"),
        ("span: []", "has no values to go through"),
        ("span: [2 m, 2 m]", "twice"),
        ("span: {from: 1 m, to: 2 m}", "has no `step`"),
        ("span: {from: 1 m, to: 2 m, stepp: 1 m}", "Did you mean 'step'"),
        ("span: {from: 1 m, to: 2 m, step: 0.5}", "Give a unit on all"),
        ("span: {from: 1 m, to: 2 kN, step: 1 m}", "wrong kind of unit"),
        ("span: {from: 1 m, to: 2 m, step: 0 m}", "above zero"),
        ("span: {from: 3 m, to: 2 m, step: 1 m}", "upwards"),
        ("span: {from: 1 m, to: 1e999 m, step: 1 m}", "finite"),
        ("span: {from: 1 mm, to: 1e30 mm, step: 1 mm}", "limit of 2,000 values"),
        ("span: {from: 1 mm, to: 1 m, step: 1 mm}\nt: {from: 1 mm, to: 1 m, step: 1 mm}", "1,000,000 cases"),
        ("span: options", "list no options"),
        ("span: [1 m]\nkind: [{span: 2 m}]", "also varied"),
    ],
)
def test_mistakes_in_the_form(axes, written, message):
    with pytest.raises(InputError, match=rf"grid\.yaml:\d.*{message}"):
        axes(written)


def test_mistakes_in_the_values_are_placed(axes, program):
    found = mistakes(axes("span:\n  - 1 m\n  - 2\ngrde: [low]"), program, BASE)
    assert sorted((problem.place.line, problem.input) for problem in found) == [(3, "span"), (4, "grde")]
    (problem,) = mistakes(axes("leaves.iner.t: [90 mm]"), program, BASE)
    assert "Did you mean 'inner'" in problem.message
