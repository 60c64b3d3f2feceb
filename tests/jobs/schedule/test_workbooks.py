import datetime
import io
import zipfile

import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter import Workbook

from masonrules import InputError

HEAD = ["name", "clear_span [mm]", "thickness [mm]", "dead_load [kN/m]", "voids [%]", "mortar"]


def workbook(change=None, at=(0, 0), calculated=False):
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.calc_on_load = not calculated
        book.add_worksheet("Cover").write(0, 0, "Job 12")
        sheet = book.add_worksheet("Walls")
        for index, row in enumerate([HEAD, ["A", 1000, 100], ["B", 1500, 100]]):
            sheet.write_row(at[0] + index, at[1], row)
        if change:
            change(book, sheet)
    return out.getvalue()


@pytest.mark.parametrize("at", [(0, 0), (3, 2)])
def test_the_schedule_is_found_wherever_it_stands(rows, at):
    found = rows(workbook(at=at))
    assert [(row["row"], row["utilisation"]) for row in found] == [(at[0] + 2, 0.5), (at[0] + 3, 0.75)]


@pytest.mark.parametrize("at", [(0, 0), (3, 2)])
@pytest.mark.parametrize(
    ("column", "write", "cause"),
    [
        (3, lambda book, sheet, *at: sheet.write_formula(*at, "=2+3"), "no saved value"),
        (3, lambda book, sheet, *at: sheet.write_formula(*at, "=2+3", None, ""), "no saved value"),
        (3, lambda book, sheet, *at: sheet.write_formula(*at, "=1/0", None, "#DIV/0!"), "the error #DIV/0!"),
        (
            5,
            lambda book, sheet, *at: sheet.write(*at, datetime.time(1, 1, 6), book.add_format({"num_format": "h:m:s"})),
            "a date or a time",
        ),
    ],
)
def test_cells_that_would_read_as_blank_or_wrong_are_reported(rows, at, column, write, cause):
    first, second = rows(workbook(lambda book, sheet: write(book, sheet, at[0] + 1, at[1] + column), at))
    assert cause in first["errors"][0] and HEAD[column] in first["errors"][0]
    assert second["verdict"] == "pass"


@pytest.mark.parametrize(
    ("stored", "style"), [(1.8, '0.0" m"'), (1.8, r"0.0\ \m"), (1800, '0.0,"m"'), (1800, '0"TBC"')]
)
def test_a_unit_in_the_number_format_overrides_the_heading(rows, stored, style):
    found = rows(workbook(lambda book, sheet: sheet.write(1, 1, stored, book.add_format({"num_format": style}))))
    assert found[0]["utilisation"] == pytest.approx(0.9)


def test_saved_formulas_percentages_and_merged_cells_read_as_they_show(rows):
    def change(book, sheet):
        sheet.write_formula(1, 1, "=400*2", None, 800)
        sheet.write_formula(2, 4, "=1-1", None, 0)
        sheet.write(1, 4, 0.2, book.add_format({"num_format": "0.0%"}))
        sheet.merge_range(1, 3, 2, 3, 5)

    found = rows(workbook(change, calculated=True))
    assert [row["utilisation"] for row in found] == pytest.approx([800 / 1600, 0.75])
    assert all("It carries 5 kN/m." in row["warnings"][0] for row in found)


def test_a_second_schedule_is_never_passed_over(rows):
    def change(book, _):
        other = book.add_worksheet("More")
        other.write_row(0, 0, HEAD)
        other.write_row(1, 0, ["C", 4000, 100])

    with pytest.raises(InputError, match=r"'Walls', 'More'\. Choose one with --sheet"):
        rows(workbook(change))
    assert [row["utilisation"] for row in rows(workbook(change), sheet="more")] == [2]
    with pytest.raises(InputError, match="Did you mean 'More'"):
        rows(workbook(change), sheet="Mroe")


def test_a_stray_cell_far_away_is_refused_before_it_takes_memory(rows):
    with pytest.raises(InputError, match="Delete stray cells"):
        rows(workbook(lambda _, sheet: sheet.write(1_000_000, 16_000, "x")))


def test_results_keep_numbers_and_dates_and_hold_no_formula(checked):
    def change(book, sheet):
        sheet.write_row(0, 6, ["Issued", "Note"])
        sheet.write(1, 6, datetime.date(2024, 2, 1), book.add_format({"num_format": "dd/mm/yyyy"}))
        sheet.write_string(1, 7, "=1+1")
        sheet.write_string(2, 7, "007")

    content = checked(workbook(change), "xlsx").content
    header, first, second = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    assert header[:10] == ["name", "verdict", "utilisation", *HEAD[1:], "Issued", "Note"]
    assert first[:10] == ["A", "pass", 0.5, 1000, 100, "", "", "", datetime.date(2024, 2, 1), "=1+1"]
    assert second[9] == "007"
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")
    assert checked(workbook(change), "xlsx").content == content
