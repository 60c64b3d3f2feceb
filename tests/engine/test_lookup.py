import pytest

TABLE = """
inputs:
  mortar: {title: Mortar, choices: [M2, M4, M6], aliases: {iii: M4}}
  w: {title: Absorption, unit: "%"}
  t: {title: Thickness, unit: mm}
rules:
  f:
    title: Strength
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: w, match: band, unit: "%"}
        - {by: t, match: interpolate, unit: mm, below: hold}
      columns: [100, 250]
      rows:
        - [[M6, M4], under 7, 0.50, 0.20]
        - [[M6, M4], 7 to 12, 0.40, 0.30*]
        - [M2,       under 7, 0.35, none]
  v: {~cite, verify: 0.1 MPa <= f}
"""


@pytest.fixture
def look_up(workshop):
    code = workshop.load(TABLE)
    return lambda mortar, w, t: code.check("c", {"mortar": mortar, "w": w, "t": t})


def test_interpolation_shows_its_cells(look_up):
    step = look_up("III", "5 %", "0.15 m")["f"]
    assert step.value == pytest.approx(0.4)
    assert [(cell["keys"][2], cell["value"]) for cell in step.cells] == [("100 mm", 0.5), ("250 mm", 0.2)]


def test_the_edge_of_a_band_is_exact_despite_conversion(look_up):
    assert look_up("M6", "7 %", "100 mm")["f"].value == 0.4


def test_a_held_end_value_is_stated(look_up):
    step = look_up("M2", "5 %", "90 mm")["f"]
    assert step.value == 0.35
    assert "the value at 100 mm is used" in step.held[0]


def test_only_a_starred_cell_is_unconfirmed(look_up):
    assert [look_up("M6", "9 %", t)["f"].basis for t in ("100 mm", "101 mm")] == ["secondary", "unconfirmed"]


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (("M6", "5 %", "251 mm"), "beyond the table"),
        (("M6", "13 %", "100 mm"), "does not cover"),
        (("M2", "5 %", "101 mm"), "no value"),
    ],
)
def test_a_table_is_never_extrapolated(look_up, inputs, reason):
    result = look_up(*inputs)
    assert (result.verdict, result.utilisation) == ("outside-scope", None)
    assert reason in result.outside_scope[0]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.35, none", "0.35", "needs 4"),
        ("0.35", "0.3S", "not a number"),
        ("[M2, ", "[M4, ", "repeats"),
        ("7 to 12", "7-12", "not a band"),
    ],
)
def test_mistakes_in_a_table(workshop, old, new, cause):
    assert cause in workshop.mistakes(TABLE.replace(old, new))
