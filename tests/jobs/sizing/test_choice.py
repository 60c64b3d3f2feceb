import pytest

from masonrules import InputError


def test_the_first_input_matters_most(size):
    text = "inputs: {load: 4 kN}\ndesign: {choose: {%s}}"
    assert size(text % "thickness: options, grade: [1, 2]").values == {"thickness": "2 mm", "grade": "2"}
    assert size(text % "grade: [1, 2], thickness: options").values == {"grade": "1", "thickness": "4 mm"}


def test_the_answer_is_proved_and_the_nearest_miss_is_named(size):
    sizing = size("inputs: {load: 2.4 kN}\ndesign: {choose: {thickness: options}}")
    assert (sizing.values, sizing.result.utilisation) == ({"thickness": "3 mm"}, pytest.approx(0.8))
    assert "2 mm, fails in Strength (1.20; Doc base, 2)" in sizing.answer.explanation


def test_inputs_left_out_are_chosen_from_the_rules_options(size):
    assert size("inputs: {load: 1.5 kN}").values == {"thickness": "2 mm"}


def test_one_leaf_is_sized_and_the_other_kept(size):
    sizing = size(
        """
        inputs: {load: 7 kN, leaves: [{name: outer, thickness: 5 mm}, {name: inner}]}
        design: {choose: {leaves.inner.thickness: options}}
        """
    )
    assert [leaf["thickness"] for leaf in sizing.inputs["leaves"]] == ["5 mm", "2 mm"]
    assert sizing.warnings == []


def test_setting_every_leaf_is_said(size):
    text = (
        "inputs: {load: 5 kN, leaves: [{thickness: 9 mm}, {thickness: 1 mm}]}\ndesign: {choose: {thickness: options}}"
    )
    sizing = size(text)
    assert sizing.values == {"thickness": "3 mm"}
    assert "All the leaves take the same `thickness`" in sizing.warnings[0]


def test_options_may_change_several_inputs_and_the_number_of_items(size):
    sizing = size(
        """
        inputs: {load: 3 kN}
        design:
          choose:
            wall:
              - {name: single, leaves: [{thickness: 2 mm}]}
              - {name: cavity, leaves: [{thickness: 2 mm}, {thickness: 2 mm}]}
        """
    )
    assert [option.trial.utilisation for option in sizing.answer.options] == [1.5, 0.75]
    assert sizing.summary == "The least option that passes: Wall cavity."


def test_outside_scope_is_no_pass_and_a_gap_above_is_reported(size):
    rules = 'odd: {~cite, valid_if: "t != 1 mm and t != 3 mm", message: Not odd.}'
    sizing = size("inputs: {load: 0.5 kN}\ndesign: {choose: {thickness: options}}", rules)
    assert sizing.values == {"thickness": "2 mm"}
    assert sizing.warnings == ["More is not always safe. These greater options do not pass: 3 mm."]


def test_an_option_that_cannot_be_checked_is_no_pass_and_is_not_hidden(size):
    rules = "thin: {~cite, when: t < 2 mm, verify: extra <= 1}"
    sizing = size("inputs: {load: 0.5 kN}\ndesign: {choose: {thickness: options}}", rules)
    assert sizing.values == {"thickness": "2 mm"}
    assert "1 lesser option could not be checked" in sizing.warnings[0] and "'extra'" in sizing.warnings[0]


def test_why_nothing_passes(size):
    sizing = size("inputs: {load: 5 kN}\ndesign: {choose: {thickness: options}}")
    assert (sizing.found, sizing.values, sizing.result) == (False, {}, None)
    assert sizing.answer.explanation == "The nearest, 4 mm, fails in Strength (1.25; Doc base, 2)."


def test_a_design_that_no_verification_applies_to_does_not_pass(size):
    assert not size("inputs: {load: 1 kN, kind: b}\ndesign: {choose: {thickness: options}}").found


def test_a_choice_that_the_check_ignores_is_said(size):
    rules = "thick: {~cite, when: t > 9 mm, verify: extra <= 1}"
    sizing = size("inputs: {load: 1 kN, thickness: 2 mm}\ndesign: {choose: {extra: [5, 6]}}", rules)
    assert "does not use extra" in sizing.warnings[0]


def test_too_much_work_is_refused(size):
    with pytest.raises(InputError, match="takes 4 checks or more, and the limit is 3"):
        size("inputs: {load: 1 kN}", max_checks=3)


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ("{choose: {kind: options}}", "do not say which 'kind' is least"),
        ("{choose: [thickness]}", "must name inputs and their values"),
        ("{choose: {thicknes: [1 mm]}}", "Did you mean 'thickness'"),
        ("{choose: {thickness: [1 mm, 2]}}", "has no unit"),
        ("{choose: {thickness: options}, step: 1 mm}", "`step` belongs with"),
        ("{choose: {thickness: options}, greatest: load}", "exactly one of"),
        ("{greatst: load}", "Did you mean 'greatest'"),
        ("{greatest: [load]}", "must name one input"),
        ("{greatest: lode}", "has no input 'lode'"),
        ("{greatest: kind}", "is not a number"),
        ("{greatest: load, step: 0 kN}", "above zero"),
        ("{greatest: load, step: 1 m}", "wrong kind of unit"),
        ("{greatest: load, from: 3 kN, to: 2 kN}", "nothing to search"),
        ("{greatest: load, from: -1 kN}", "at least 0 kN"),
        ("{greatest: load, to: [1]}", "Give one number"),
        ("{greatest: load, step: 1e-15 kN}", "too fine"),
        ("{greatest: grade, step: 0.5}", "whole number"),
        ("{greatest: leaves.2.thickness}", "names no item"),
        ("load", "must be keys and values"),
    ],
)
def test_a_bad_request_names_its_line_and_cause(size, request_, message):
    with pytest.raises(InputError) as caught:
        size(f"inputs: {{load: 1 kN, thickness: 1 mm}}\ndesign: {request_}")
    assert message in str(caught.value) and str(caught.value).startswith("design.yaml:5:")


def test_an_input_that_every_option_lacks_is_a_mistake_and_not_a_failure(size):
    with pytest.raises(InputError, match="Missing input 'load'"):
        size("design: {choose: {thickness: options}}")
