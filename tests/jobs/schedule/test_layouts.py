"""Headers of several rows, tables one below another, totals and other sheets."""

import json

import pytest

from masonrules import InputError
from masonrules.jobs.schedule import layout
from tests.jobs.schedule.books import HEAD, as_csv, merged, workbook

SHORT = HEAD[:3]
A, B = ["A", 1000, 100], ["B", 3000, 100]
BY_COLUMNS = {"code": None, "check": None}
BOTH_KINDS = pytest.mark.parametrize("save", [as_csv, lambda rows: workbook(rows=rows)], ids=["csv", "xlsx"])


def ratios(found):
    return {row["name"]: row["errors"] or pytest.approx(row["utilisation"]) for row in found}


@pytest.mark.parametrize(
    ("header", "ranges"),
    [
        ([["name", "Geometry", ""], ["", "clear_span [m]", "thickness [m]"]], [(0, 0, 1, 0), (0, 1, 0, 2)]),
        ([["name", "Geometry (m)", ""], ["", "clear_span", "thickness"]], [(0, 0, 1, 0), (0, 1, 0, 2)]),
        ([["", "Geometry (m)", ""], ["name", "clear_span", "thickness"]], [(0, 1, 0, 2)]),
        ([["name", "clear_span", "thickness"], ["", "m", ""]], [(0, 0, 1, 0), (1, 1, 1, 2)]),
        ([["name", "Sizes", ""], ["", "clear_span", "thickness"], ["", "[m]", ""]], [(0, 1, 0, 2), (2, 1, 2, 2)]),
        ([["name", "clear_span [m]", "Leaf 1"], ["", "", "thickness (m)"]], [(0, 1, 1, 1)]),
        ([["name", "Clear", "thickness"], ["", "span (m)", "m"]], []),
        ([["name", "clear_span", "thickness"], ["Units", "m", "in m"]], []),
        ([["", "m", "m"], ["name", "clear_span", "thickness"]], []),
        ([["Leaf schedule", "", ""], ["name", "clear_span [m]", "thickness [m]"]], [(0, 0, 0, 2)]),
        ([["name", "clear_span_m", "thickness (m)"], ["-", "m", "M"]], []),
    ],
)
def test_a_header_of_several_rows_reads_as_it_shows(rows, header, ranges):
    assert ratios(rows(merged([*header, ["A", 1, 0.1], ["B", 3, 0.1]], *ranges))) == {"A": 0.5, "B": 1.5}


def test_a_group_names_the_item_of_the_columns_under_it(rows):
    table = [
        ["name", "clear_span [mm]", "Leaf 1", "", "Leaf 2", ""],
        ["", "", "name", "thickness [mm]", "name", "thickness [mm]"],
        ["A", 1000, "outer", 200, "inner", 100],
    ]
    (row,) = rows(merged(table, (0, 2, 0, 3), (0, 4, 0, 5)))
    assert (row["utilisation"], row["warnings"]) == (0.5, [])
    (row,) = rows(as_csv(table))
    assert row["utilisation"] == 0.5 and "'Leaf 2' in row 1 was taken to cover columns E to F" in row["warnings"][0]


def test_a_group_for_an_item_without_a_number_is_an_error(rows):
    (row,) = rows(as_csv([["", "", "Inner leaf"], SHORT, A]))
    assert "Number the leaves from 1" in row["errors"][0]


@pytest.mark.parametrize("line", [[1, 2, 3], ["Issued", "2024-05-01", "24-117"], ["# Typical", 3000, 100]])
def test_lines_above_the_header_that_are_no_elements_are_noted(checked, line):
    assert checked(as_csv([line, SHORT, A])).notes == ["Above the header, and not read: row 1."]


def test_the_columns_under_one_merged_heading_hold_one_value(rows):
    table = [[*SHORT, ""], [*A, ""], ["B", 3000, "", 100], ["C", 1000, 100, 50]]
    found = ratios(rows(merged(table, (0, 2, 0, 3), (1, 2, 1, 3))))
    assert (found["A"], found["B"]) == (0.5, 1.5) and "C and D share a heading" in found["C"][0]


@BOTH_KINDS
def test_tables_one_below_another_each_keep_their_columns_and_units(checked, rows, save):
    second = [["Mark", "thickness [mm]", "clear_span", "floor"], ["", "", "m", ""], ["B", 100, 3, "first"]]
    content = save([[*SHORT, ""], [*A, ""], [], ["First floor"], *second, SHORT, ["C", 500, 100]])
    found = rows(content)
    assert ratios(found) == {"A": 0.5, "B": 1.5, "C": 0.25} and [row["row"] for row in found] == [2, 7, 9]
    assert [found[1]["cells"][key] for key in ("clear_span [mm]", "clear_span [m]", "floor")] == ["", "3", "first"]
    assert checked(content).notes[-2:] == [
        "Skipped as a subheading: row 4.",
        "Read as a further header: rows 5 to 6, 8.",
    ]


@BOTH_KINDS
def test_an_upper_table_without_a_code_is_reported(rows, save):
    upper, lower = rows(save([SHORT, B, ["code", "check", *SHORT], ["base", "c", *A]]), **BY_COLUMNS)
    assert "has no code" in upper["errors"][0] and lower["verdict"] == "pass"


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ([B, SHORT, A], "Row 1 looks like an element"),
        ([["name;clear_span"], ["B;3000;100"], SHORT, A], "Row 2 looks like an element"),
        ([SHORT, A, ["", "m", "m"], ["B", 3, 0.1]], "Row 3 is a second header or row of units"),
        ([SHORT, A, ["", "m", ""], ["B", 3, 100]], "Row 3 is a second header or row of units"),
        ([["Nr", "A", "B", "C"], ["S1", "", 5, 3, 100], [], SHORT, A], "Row 2 looks like an element"),
        ([*zip(SHORT, B, strict=True), [], SHORT, A], "Row 3 looks like an element"),
        ([SHORT, ["", "m", "mm"], A], "Keep one of the two units"),
        ([[*SHORT, "", *SHORT], [*A, "", *B]], "Both column B .* and column F"),
    ],
)
def test_a_layout_that_cannot_be_read_is_refused(rows, table, cause):
    with pytest.raises(InputError, match=cause):
        rows(as_csv(table))


def test_far_down_a_header_may_only_repeat(rows):
    many = [A] * layout.OPENING_ROWS
    assert rows(as_csv([SHORT, *many, SHORT, B]))[-1]["verdict"] == "fail"
    with pytest.raises(InputError, match="Row 5002 is a second header"):
        rows(as_csv([SHORT, *many, SHORT[::-1], B[::-1]]))


@BOTH_KINDS
def test_a_table_beside_another_is_reported(rows, save):
    found = rows(save([[*SHORT, "", "Upstairs", "", ""], [*A, "", *SHORT], [*A, "", *B]]))
    assert "Columns E to G seem to hold another table" in found[0]["errors"][0]


@BOTH_KINDS
@pytest.mark.parametrize(
    "totals", [["Total", 4000, 200], ["TOTALS:", 4000, ""], ["Ground floor total", 4000, ""], ["Razem", "", ""]]
)
def test_totals_are_skipped_with_a_note(checked, save, totals):
    summary = checked(save([SHORT, A, B, totals]), "json")
    assert (summary.counts["pass"], summary.counts["fail"], summary.counts["error"]) == (1, 1, 0)
    assert "Skipped as totals: row 4." in json.loads(summary.content)["notes"]


@pytest.mark.parametrize("name", ["Total", "Total garage", "Sum", "#1", "thickness", "m"])
def test_an_element_may_have_any_name(rows, name):
    assert ratios(rows(as_csv([SHORT, A, [name, 3000, 100]]))) == {"A": 0.5, name: 1.5}


def test_ditto_marks_do_not_swallow_a_row(rows):
    found = rows(as_csv([[*SHORT, "floor"], [*A, '"'], [*B, '"']]))
    assert "looks like another row: 'B,3000,100,'" in found[0]["errors"][0]


def test_an_input_above_the_header_is_not_passed_over(rows):
    (row,) = rows(as_csv([["Dead load", "5 kN/m"], SHORT, A]))
    assert "'Dead load' in row 1" in row["warnings"][0]


def with_sheet(table, hidden=False, top=0):
    def change(book, _):
        sheet = book.add_worksheet("Other")
        sheet.hidden = hidden
        for index, row in enumerate(table, top):
            sheet.write_row(index, 0, row)

    return workbook(change)


@pytest.mark.parametrize(
    "content",
    [
        with_sheet([SHORT, B], hidden=True),
        with_sheet([SHORT, B], top=200),
        with_sheet([B]),
        with_sheet([["Ref", "Długość [m]", "Wysokość [m]", "Grubość [mm]"], ["B", "3 m", "", 100]]),
        with_sheet([["Wall", "L", "t", "Gk"], ["B", "", 3000, 100]]),
        with_sheet(list(zip(SHORT, B, strict=True))),
    ],
    ids=["hidden", "far down", "no header", "other headings", "symbols", "on its side"],
)
def test_a_sheet_that_looks_like_a_schedule_is_named(checked, content):
    with pytest.raises(InputError, match=r"'Walls', 'Other'.* Choose one with --sheet"):
        checked(content)
    assert "'Other'" in checked(content, sheet="Walls").notes[0]


def test_a_hidden_sheet_can_be_chosen(rows):
    assert ratios(rows(with_sheet([SHORT, B], hidden=True), sheet="Other")) == {"B": 1.5}


@pytest.mark.parametrize(
    "table",
    [[SHORT], [["Rev", "Date", "By"], [1, "May", "JB"]], [["mortar"], ["M4"], ["M12"]], [["Job", 1234, "Rev", 2]]],
)
def test_other_sheets_are_listed_and_stop_nothing(checked, table):
    assert checked(with_sheet(table)).notes == ["Sheets not read: 'Cover', 'Other'."]


def test_the_notes_reach_every_kind_of_result(checked):
    content = as_csv([SHORT, A, ["Total", 1000, ""]])
    assert b"Skipped as totals: row 3." in checked(content, "html").content
    assert "Sheet not read: 'Notes'." in checked(checked(content, "xlsx").content).notes
