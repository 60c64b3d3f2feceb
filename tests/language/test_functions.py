"""Every entry of the table of functions, in every evaluator and tool."""

import math

import pytest

from masonrules.language.functions import FUNCTIONS
from tests.engine.arrays.agreement import assert_agree
from tests.engine.constructs import through_every_tool

# An argument and the value there, from the function's definition.
KNOWN = {
    "abs": (-2, 2),
    "sqrt": (9, 3),
    "exp": (1, math.e),
    "ln": (math.e, 1),
    "sin": (math.pi / 6, 0.5),
    "cos": (math.pi / 3, 0.5),
    "tan": (math.pi / 4, 1),
    "atan": (1, math.pi / 4),
    "acos": (0.5, math.pi / 3),
    "log10": (1000, 3),
    "round": (-2.5, -3),
    "floor": (0.3 / 0.1, 3),
    "ceil": (0.1 * 3 / 0.1, 3),
}


def rules_for(*formulas):
    values = "".join(f'  y{n}: {{~cite, report: true, formula: "{each}"}}\n' for n, each in enumerate(formulas))
    return f"inputs: {{x: {{title: X, signed: true}}}}\nrules:\n{values}  v: {{~cite, verify: x <= 1e9}}"


def call_of(name):
    return f"{name}({', '.join(['x', '0.5'][: FUNCTIONS[name].arity[0]])})"


@pytest.mark.parametrize("name", FUNCTIONS)
def test_single_cases_arrays_and_the_second_opinion_agree(workshop, name):
    code = workshop.load(rules_for(call_of(name)).replace("x <= 1e9", "x * x <= 1e9"))
    _, singles = assert_agree(code, "c", [{"x": x} for x in (-2.5, -1, -0.2, 0, 0.5, 1, 2.5, 1000)])
    assert all(each.to_dict() for each in singles) and singles[4].verdict == "pass"


@pytest.mark.parametrize("name", KNOWN)
def test_known_values(workshop, name):
    x, expected = KNOWN[name]
    assert workshop.load(rules_for(call_of(name))).check("c", {"x": x})["y0"].value == pytest.approx(expected)


def test_every_tool_knows_every_function(workshop, run):
    example = (
        "\nexamples: [{source: It is under the limit, origin: calculated, inputs: {x: 0.5}, expect: {verdict: pass}}]"
    )
    rules = rules_for("2 * x", *map(call_of, FUNCTIONS)) + example
    designs = [{"x": x} for x in (0.5, 0.6, 0.7, 0.8)]
    sheet, _, mutated = through_every_tool(workshop, run, rules, designs, "y0", ("2 * x", "3 * x"))
    assert all(f"{name}(0.5" in sheet and f"'{call_of(name)}' becomes" in mutated for name in FUNCTIONS)
