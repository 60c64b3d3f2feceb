"""`previous`: the item before, for what is carried down a list."""

import pytest

from tests.engine.arrays.agreement import assert_agree
from tests.engine.constructs import through_every_tool

DOWN = """
lists: {storeys: {title: Storeys, item: storey, min_items: 1}}
inputs:
  roof: {title: Roof load, unit: kN}
  floor_load: {title: Floor load, unit: kN, per: storeys}
rules:
  N_top: {~cite, unit: kN, formula: "previous(storeys, N_base, roof) + floor_load"}
  N_base: {~cite, unit: kN, formula: N_top + 5 kN}
  bearing: {~cite, verify: "greatest(storeys, N_base) <= 100 kN"}
examples:
  - source: 8 + 10 + 5, and then + 20 + 5
    origin: calculated
    inputs: {roof: 8 kN, storeys: [{floor_load: 10 kN}, {floor_load: 20 kN}]}
    expect: {"N_base[1]": 23.0 kN, "N_base[2]": 48.0 kN}
"""


def house(*loads):
    return {"roof": "8 kN", "storeys": [{"floor_load": f"{load} kN"} for load in loads]}


def test_load_is_carried_down(workshop, run):
    designs = [house(10, 20, load) for load in (30, 40, 50, 60)] + [house(10)]
    sheet, explained, mutated = through_every_tool(workshop, run, DOWN, designs, "N_top", ("roof) +", "2 * roof) +"))
    assert "= 8 kN + 10 kN" in sheet and "= 48 kN + 30 kN" in sheet
    assert "previous(storeys, N_base, roof)" in explained and "c: bearing" in explained
    assert "s.N_top" not in mutated
    code = workshop.load(DOWN)
    assert code.check("c", designs[0])["N_top[3]"].to_dict()["needs"] == ["N_base[2]", "floor_load[3]"]
    assert assert_agree(code, "c", designs[:4])[0].one_by_one == 0


def test_the_last_of_many_items_may_be_needed_first(workshop):
    code = workshop.load(DOWN.replace("greatest(storeys, N_base)", "item(storeys, N_base, count(storeys))"))
    _, singles = assert_agree(code, "c", [house(*[1] * 200)] * 4)
    assert singles[0]["N_base[200]"].value == 8 + 200 * 6


def test_an_item_that_does_not_apply_is_passed_over(workshop):
    rules = """
    lists:
      stages: {title: Stages, item: stage, items: [{name: a, when: x > 1}, {name: b, when: x > 2}, c]}
    inputs: {x: {title: X}}
    rules:
      total: {~cite, formula: "previous(stages, total, 0) + x"}
      before: {~cite, formula: 'previous(stages, stage, "none")', report: true}
      v: {~cite, verify: total <= 5}
    """
    many, singles = assert_agree(workshop.load(rules), "c", [{"x": x} for x in (1, 2, 3, 4)])
    assert [(each["total[c]"].value, each["before[c]"].value) for each in singles[:3]] == [
        (1, "none"),
        (4, "a"),
        (9, "b"),
    ]
    assert many.one_by_one == 0


def test_a_root_can_be_carried_down(workshop):
    solved = "solve: {equation: N_base == N_top + N_base / 2, from: 0, to: 1 MN}"
    result = workshop.load(DOWN.replace("formula: N_top + 5 kN", solved)).check("c", house(10, 20))
    assert [result[f"N_base[{n}]"].value for n in (1, 2)] == pytest.approx([36, 112]) and str(result)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("previous(storeys, N_base, roof) + N_base", "in a cycle"),
        ("previous(storeys, roof, N_base)", "in a cycle"),
        ("previous(storeys, sum(storeys, N_base), roof)", "in a cycle"),
        ("previous(storeys, N_base, 1 mm)", "Unit mismatch"),
    ],
)
def test_mistakes(workshop, formula, cause):
    assert cause in workshop.mistakes(DOWN.replace("previous(storeys, N_base, roof) + floor_load", formula))
