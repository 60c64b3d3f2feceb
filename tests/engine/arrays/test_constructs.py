"""Each construct of the rule language on arrays, against one case at a time, on every mix of awkward values."""

import sys
from itertools import product
from types import SimpleNamespace

import pytest

from masonrules.engine.arrays import batch
from masonrules.solvers import SOLVERS, Parameter, Solution, Solver, Unsolvable
from tests.engine.arrays.agreement import assert_agree

INPUTS = """
inputs:
  x: {title: X, signed: true}
  y: {title: Y, signed: true}
  kind: {title: Kind, choices: [a, b, c], default: a}
  flag: {title: Flag, boolean: true, default: false}
rules:
"""
NUMBERS = [None, -1, 0, 0.5, 1, 1 + 1e-13, 1 + 1e-10, 2, 3, 800]
GRID = [
    {name: cell for name, cell in zip(("x", "y", "kind", "flag"), cells, strict=True) if cell is not None}
    for cells in product(NUMBERS, [None, 0, 1, 2.5], [None, "b", "c"], [None, True])
    if cells[3] is None or cells[2] == "b"
]
LIMIT = "  limit: {~cite, verify: v <= 2}\n"
SERIES = """
lists:
  parts: {title: Parts, item: part, count: x}
  states: {title: States, item: state, items: [
    {name: dry, when: not flag}, {name: wet, when: y > 0}, {name: hot, when: x > 1}]}
"""


def agree(workshop, rules):
    many, _ = assert_agree(workshop.load(INPUTS + rules), "c", GRID)
    assert many.one_by_one < 0.6 * len(GRID) and len(set(many.verdict)) > 2
    return many


@pytest.mark.parametrize(
    "formula",
    [
        "1 / (1 / x) + y",
        "min(1 / x, y, 3) + max(x, -y)",
        "sqrt(x) + ln(y + 1)",
        "x^0.5 + y^-1 + 2^x",
        "exp(x) - abs(y) + sin(x) * cos(y) + tan(x)",
        "floor(x - 0.0000000000002) + ceil(x) * y",
        "x + 1 / (1 - 1 + x * 0 + y)",
    ],
)
def test_arithmetic_and_its_faults(workshop, formula):
    agree(workshop, f'  v: {{~cite, formula: "{formula}"}}\n{LIMIT}')


@pytest.mark.parametrize(
    "condition",
    [
        "x > 0 and 1 / x < y",
        "x == 0 or y / x >= 1",
        "0 < x <= y < 2",
        'kind in ("b", "c") and not flag or x != 1',
        'kind not in ("b") and given(y) and y == x',
        "flag == (x > 1)",
    ],
)
def test_conditions_read_only_what_they_reach(workshop, condition):
    agree(workshop, f"  v: {{~cite, cases: [{{if: '{condition}', value: 1}}, {{value: 3}}]}}\n{LIMIT}")


def test_cases_with_every_kind_of_branch(workshop):
    many = agree(
        workshop,
        """
  word: {~cite, cases: [{if: flag, formula: kind}, {if: x > 1, value: big}, {value: small}]}
  truth: {~cite, cases: [{if: word == "b", formula: x > 0}, {if: word == "big", value: true}, {value: false}]}
  v: {~cite, replaceable: own, at_least: 0.25, at_most: 3 * y + 1, cases: [
      {if: x < 0, outside_scope: "{x} is {word}", clause: "2"},
      {if: kind == "c" and x > 1, ask: Tell me},
      {if: truth, formula: x, warning: "y is {y} and {truth}", basis: unconfirmed},
      {if: x < 1, formula: x / 4}]}
  scope: {~cite, valid_if: v < 8, message: "{v} is too much"}
  note: {~cite, when: not flag, warn_if: y == 1, message: Look}
  site: {~cite, when: x > 1, confirm: "Look at {kind}"}
"""
        + LIMIT,
    )
    assert many.one_by_one == 0


@pytest.mark.parametrize(
    "verify",
    [
        "verify: x <= y",
        "verify: y > x",
        "verify: x <= y - 1, message: '{x} is over'",
        "verify: x <= y, utilisation: false",
        "verify: x <= y and not flag",
        "verify: x <= 1, when: y > 0",
    ],
)
def test_verifications(workshop, verify):
    assert agree(workshop, f"  b: {{~cite, {verify}}}\n  a: {{~cite, when: flag, verify: x <= y}}\n").one_by_one == 0


@pytest.mark.parametrize(
    "table",
    [
        "axes: [{by: kind}, {by: x, match: interpolate}], columns: [0.5, 1, 3], rows: [[a, 1, 2, 3*], [b, none, 1, 5]]",
        "axes: [{by: y, match: interpolate, above: hold}, {by: x, match: interpolate, below: hold}], columns: [1, 2.5],"
        " rows: [[0.5, 1, 2], [2, 3, 4]]",
        "axes: [{by: flag}, {by: x, match: band}], columns: [under 1, 1 to under 2, over 2], rows: [[false, 1, 3, 2*]]",
        "axes: [{by: x}], rows: [[1, 1], [3, 3]], missing: ask",
    ],
)
def test_tables(workshop, table):
    assert agree(workshop, f"  v: {{~cite, replaceable: own, table: {{{table}}}}}\n{LIMIT}").one_by_one == 0


def test_a_table_of_texts(workshop):
    table = "axes: [{by: x, match: band}], rows: [[0 to 1, low], [over 1 to 3, high*]]"
    agree(workshop, f'  w: {{~cite, table: {{{table}}}}}\n  limit: {{~cite, verify: w == "low"}}\n')


@pytest.mark.parametrize(
    "formula",
    [
        "sum(parts, position(parts) * y, position(parts) != 2) + count(parts)",
        "greatest(states, each_state) - least(states, position(states), each_state > 0)",
        "item(states, each_state, y + 1) + count(states, each_state > 1)",
    ],
)
def test_functions_over_lists(workshop, formula):
    each = """  each_state: {~cite, cases: [{if: state == "wet", formula: y}, {formula: x}]}\n"""
    agree(workshop, f'{each}  v: {{~cite, formula: "{formula}"}}\n{LIMIT}{SERIES}')


def test_limits_for_each_pair_and_conditions_that_stop_early(workshop):
    rules = """
  pair: {~cite, when: 'state != "hot"', verify: position(parts) <= position(states) + 1}
  early: {~cite, message: M,
    warn_if: 'any(states, state == "dry" or 1 / (x - 3) > 0) and all(parts, position(parts) < 3)'}
"""
    agree(workshop, rules + SERIES)


def test_values_on_items_and_for_all_items(workshop):
    code = workshop.load("""
        lists:
          leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
        inputs:
          t: {title: T, unit: mm, per: leaves}
          g: {title: G, per: leaves, default: 1}
        rules:
          f: {~cite, unit: mm, formula: t * g, replaceable: own, at_most: 150 mm}
          limit: {~cite, verify: 100 mm <= f}
    """)
    items = [{}, {"t": "90 mm"}, {"t": "0.2 m", "g": 2}, {"own": "300 mm"}]
    named = [
        [first | {"name": "outer"}, second | {"name": name}]
        for first, second in product(items, items)
        for name in ("inner", "outer")
    ]
    lists = [{}, *({"leaves": each} for each in (*named, *([item] for item in items[1:]), [items[1]] * 3))]
    designs = [top | leaves for top in ({}, {"t": "120 mm"}, {"own": "99 mm"}, {"g": 3}) for leaves in lists]
    many, _ = assert_agree(code, "c", designs)
    assert {"limit", "limit[inner]", "limit[outer]"} < set(many.governing)
    # Only a supplied value beyond its cap, or an input that the cap might lack, needs a closer look.
    rows = [{"t": "120 mm", "leaves": [{"own": f"{own} mm"}, {}]} for own in (90, 110, 140, 150, 300)]
    assert assert_agree(code, "c", rows)[0].one_by_one == 1


def test_only_rows_that_reach_a_solver_run_one_by_one(workshop, monkeypatch):
    def solve(arguments):
        if arguments["x"] > 100:
            raise Unsolvable("Too big.")
        return Solution({"half": arguments["x"] / 2})

    monkeypatch.setitem(sys.modules, "halving", SimpleNamespace(solve=solve))
    monkeypatch.setitem(SOLVERS, "halve", Solver("halving", {"x": Parameter()}, {"half": ""}))
    rules = """
  found: {~cite, call: {function: halve, arguments: {x: x}}}
  v: {~cite, cases: [{if: x > 2, formula: found.half}, {formula: x}]}
"""
    assert agree(workshop, rules + LIMIT).one_by_one == sum(design.get("x", 0) > 2 for design in GRID)
    seen, code = [], workshop.load(INPUTS + rules + LIMIT)
    many = code.check_many("c", {"x": [1, 3, 2, 5]}, steps=["found.half"], progress=lambda *at: seen.append(at))
    assert many["found.half"][1::2].tolist() == [1.5, 2.5]
    assert seen == [(2, 4), (3, 4), (4, 4)]


def test_strict_refuses_only_the_rows_that_rest_on_unconfirmed_rules(workshop):
    rules = "  v: {~cite, cases: [{if: flag, formula: x, basis: unconfirmed}, {formula: x}]}\n" + LIMIT
    many, _ = assert_agree(workshop.load(INPUTS + rules), "c", GRID, strict=True)
    assert any("Strict" in problems[0].message for problems in many.errors.values()) and many.passed.any()


def test_rows_keep_their_places_across_chunks(workshop, monkeypatch):
    monkeypatch.setattr(batch, "CHUNK_ROWS", 39)
    agree(workshop, "  v: {~cite, formula: x / y}\n" + LIMIT)


def test_a_later_chunk_may_read_a_step_more_often_than_the_first(workshop, monkeypatch):
    monkeypatch.setattr(batch, "CHUNK_ROWS", 4)
    rules = "  w: {~cite, formula: x + 1}\n  v: {~cite, cases: [{if: w < 3, value: 1}, {formula: w * w}]}\n"
    many = workshop.load(INPUTS + rules + LIMIT).check_many("c", {"x": [0, 1, 0, 1, 0, 1, 2, 3]})
    assert many.utilisation.tolist() == [0.5] * 6 + [4.5, 8] and many.one_by_one == 0


def test_a_chain_too_long_for_the_stack(workshop):
    chain = "".join(f"  v{n}: {{~cite, formula: v{n + 1}}}\n" for n in range(250))
    code = workshop.load(f"{INPUTS}{chain}  v250: {{~cite, formula: x}}\n  limit: {{~cite, verify: v0 <= 2}}\n")
    assert code.check_many("c", {"x": [1, 2, 3, 4]}).utilisation.tolist() == [0.5, 1, 1.5, 2]
