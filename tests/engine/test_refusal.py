"""One refusal names every input that the design goes on to need."""

import os
import random
import re

import pytest

from masonrules import InputError, list_codes, load_code
from masonrules.engine.given import Given
from masonrules.engine.trace import Trace

ROUNDS = int(os.environ.get("MASONRULES_REFUSAL_ROUNDS", "0"))
CODES = list_codes() if ROUNDS else ["ec6-de-2019", "tms402-2022"]
INPUTS = """
    inputs:
      kind: {title: Kind, choices: [a, b, c]}
      x: {title: X}
      y: {title: Y}
      z: {title: Z, unit: mm}
    rules:
"""


def refused(code, inputs, check="c"):
    with pytest.raises(InputError) as caught:
        code.check(check, inputs)
    return caught.value


def asked(workshop, *rules, **inputs):
    """The inputs that are required, and the lines about those that may be."""
    error = refused(workshop.load(INPUTS + "".join(f"      {rule}\n" for rule in rules)), inputs)
    notes = [line.strip() for each in error.problems if not each.input for line in each.message.splitlines()[1:]]
    return {each.input for each in error.problems if each.input}, notes


def test_an_input_behind_a_choice_is_listed_with_its_condition(workshop):
    rules = ["k: {~cite, cases: [{if: kind == 'a', formula: x}, {formula: z / 1 mm}]}", "v: {~cite, verify: k <= 4}"]
    assert asked(workshop, *rules) == (
        {"kind"},
        ["'x' (X), only if kind is a. Give a number.", "'z' (Z), only if kind is not a. Give a value in mm."],
    )
    assert asked(workshop, *rules, kind="a") == ({"x"}, [])


def test_an_input_that_every_branch_needs_is_required(workshop):
    rules = ["u: {~cite, when: y > 1, verify: x <= 4}", "v: {~cite, when: not y > 1, verify: x <= 5}"]
    assert asked(workshop, *rules) == ({"x", "y"}, [])


def test_a_branch_that_contradicts_its_way_is_left_out(workshop):
    rules = [
        "k: {~cite, cases: [{if: kind == 'a', formula: x}, {formula: y}]}",
        "v: {~cite, when: kind == 'b', verify: k <= 4}",
    ]
    assert asked(workshop, *rules) == ({"kind"}, ["'y' (Y), only if kind is b. Give a number."])


def test_it_looks_past_a_mistake_and_past_a_helper(workshop):
    rules = ["thin: {title: Thin, helper: true, formula: z < 90 mm}", "v: {~cite, when: not thin, verify: x <= 4}"]
    assert asked(workshop, *rules, z="-1 mm") == ({"z"}, ["'x' (X), only if z >= 90 mm. Give a number."])


def test_it_looks_behind_what_an_answer_makes_given(workshop):
    rules = ["u: {~cite, verify: x <= 4}", "v: {~cite, when: given(x), verify: y <= 4}"]
    assert asked(workshop, *rules) == ({"x"}, ["'y' (Y), only if x is given. Give a number."])


def test_a_table_may_ask_for_its_value(workshop):
    table = "k: {~cite, replaceable: tested, table: {axes: [{by: kind}], rows: [[a, 1], [b, = y]], missing: ask}}"
    required, possible = asked(workshop, table, "v: {~cite, verify: k <= 4}")
    assert (required, [line.split()[0] for line in possible]) == ({"kind"}, ["'y'", "'tested'"])


def test_national_values_are_named_together_with_the_way_to_hold_them(workshop):
    workshop.add("""
        rules:
          p: {~cite, national: true, value: 1}
          q: {~cite, national: true, value: 2}
          v: {~cite, when: p > 1, verify: q <= 4}
    """)
    code = workshop.load("", "annex", extends="base", kind="annex", code="national: {not_held: [s.p, s.q]}")
    last = refused(code, {}).problems[-1].message
    assert "not held for annex: p, q." in last
    assert "`masonrules confirm annex`" in last


def stripped(inputs, share, chance):
    return {
        name: [stripped(item, share, chance) for item in value] if isinstance(value, list) else value
        for name, value in inputs.items()
        if isinstance(value, list) or name == "name" or chance.random() > share
    }


def answered(inputs, full, named):
    """With the starter's value of each input that was named, for one item or for all."""
    found = inputs | {name: value for name, value in full.items() if name in {n.rpartition(".")[2] for n in named}}
    for name, items in inputs.items():
        if isinstance(items, list):
            found[name] = [
                item | {key: value for key, value in whole.items() if {key, f"{name}.{number}.{key}"} & named}
                for number, (item, whole) in enumerate(zip(items, full[name], strict=True), 1)
            ]
    return found


@pytest.mark.parametrize("code_id", CODES)
def test_one_round_of_answers_is_enough_for_any_part_of_a_starter(code_id):
    code, chance, refusals = load_code(code_id), random.Random(code_id), 0
    for check in code.checks:
        program = code.program(check)
        starter = program.check["starter"]
        for share in (1, 0.3, *(chance.random() for _ in range(ROUNDS))):
            inputs = stripped(starter, share, chance)
            if (trace := Trace.of(Given(program, inputs))).problems:
                named = set(re.findall(r"'([\w.]+)'", " ".join(each.message for each in trace.refusal())))
                again = {each.input for each in Trace.of(Given(program, answered(inputs, starter, named))).problems}
                assert again <= named, (check, inputs)
                refusals += 1
    assert refusals
