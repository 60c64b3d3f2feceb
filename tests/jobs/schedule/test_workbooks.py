import datetime
import io
import json
import random
import re
import zipfile
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from masonrules import InputError
from tests.jobs.schedule.books import HEAD, rewritten, workbook

DATA = Path(__file__).parent / "data"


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


@pytest.mark.parametrize(
    ("name", "status", "expected"),
    [
        ("stacked-tables.csv", 1, {"G1": "fail", "G2": "fail", "F1": "pass"}),
        ("formula-array.xlsx", 2, {"P1": "error", "P2": "error", "P3": "error"}),
        ("format-two-sections.xlsx", 1, {"P1": "fail"}),
        ("two-row-header.xlsx", 0, {"P1": "pass"}),
        ("backslash-parts.xlsx", 0, {"P1": "pass", "P2": "pass"}),
    ],
)
def test_schedules_that_have_misled(run, name, status, expected):
    done = run("batch", DATA / name, "--format", "json")
    assert (done.exit_code, {row["name"]: row["verdict"] for row in json.loads(done.stdout)["rows"]}) == (
        status,
        expected,
    )


def test_a_sheet_of_walls_without_a_code_column_is_named(run):
    done = run("batch", DATA / "second-sheet.xlsx")
    assert done.exit_code == 2 and "'Ground', 'First'" in done.stderr
    done = run("batch", DATA / "second-sheet.xlsx", "--sheet", "First", "--code", "bs5628-2005", "--check", "panel")
    assert done.exit_code == 1 and "Sheet not read: 'Ground'." in done.stderr


@pytest.mark.parametrize("name", ["walls.xls", "walls.ods", "walls.xlsx"])
def test_every_kind_of_workbook_reads_as_it_shows(checked, name):
    """One workbook, as LibreOffice saves it in each kind."""
    summary = checked((DATA / name).read_bytes(), "json")
    found = {row["name"]: row["errors"] or row["utilisation"] for row in json.loads(summary.content)["rows"]}
    causes = {key: found.pop(key)[0] for key in ("error", "date", "unclear")}
    assert found == pytest.approx(
        {"plain": 0.5, "unit": 0.9, "scaled": 0.9, "condition": 1.25, "percent": 0.625, "formula": 0.4}
        | {"merged 1": 0.25, "merged 2": 0.5, "array 1": 0.5, "array 2": 0.75, "zero": 0.5, "Łódź": 0.5}
    )
    assert "#DIV/0!" in causes["error"] and "a date" in causes["date"] and "unclear" in causes["unclear"]
    assert summary.notes == ["Sheet not read: 'Cover'.", "Skipped as totals: row 19."]


@pytest.mark.parametrize("name", ["walls.xls", "walls.ods", "walls.xlsx"])
def test_a_damaged_workbook_is_a_clear_error(checked, name):
    content, chance, refused = (DATA / name).read_bytes(), random.Random(1), 0
    for _ in range(20):
        try:
            checked(content[: chance.randrange(8, len(content) - 512)])
        except InputError:
            refused += 1
    assert refused == 20


def test_an_xls_formula_that_no_spreadsheet_calculated(rows):
    content = (DATA / "placeholders.xls").read_bytes()
    assert rows(content)[0]["verdict"] == "pass"  # LibreOffice found it to be zero
    summary = "\x05SummaryInformation".encode("utf-16-le")
    assert "no saved value" in rows(content.replace(summary, summary.replace(b"S", b"X")))[0]["errors"][0]


@pytest.mark.parametrize("saved", ["", 'office:value-type="float" office:value="0"'])
def test_an_ods_formula_that_no_spreadsheet_calculated(rows, saved):
    content = rewritten((DATA / "placeholders.ods").read_bytes(), "LibreOffice", "a script")
    cell = r'(<table:table-cell table:formula="[^"]*").*?</table:table-cell>'
    assert "no saved value" in rows(rewritten(content, cell, rf"\1 {saved}/>"))[0]["errors"][0]


@pytest.mark.parametrize(
    "settings",
    [
        '<calcPr calcId="124519" fullCalcOnLoad="1"/>',
        '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>',
        '<calcPr calcId="191029" calcMode="manual"/>',
        '<calcPr calcId="191029" calcMode="autoNoTable"/>',
        '<calcPr calcId="191029" calcCompleted="0"/>',
        '<calcPr calcId="124519"/>',
        "",
    ],
)
@pytest.mark.parametrize(
    "cells",
    [
        ("<f>2+3</f><v>0</v>", "<f>2+3</f><v>0.0</v>"),
        ('<f t="array" ref="D2:D3">X2:X3</f><v>0</v>', "<v>0</v>"),
        ('<f t="array" ref="D2:D3">X2:X3</f><v></v>', ""),
        ('<f t="shared" ref="D2:D3" si="0">X2</f><v>0</v>', '<f t="shared" si="0"/><v>0</v>'),
        ('<f t="shared" ref="D2:D3" si="0">X2</f>', '<f t="shared" si="0"/>'),
        ('<f t="shared" ref="D2:D3" si="0">X2</f><v>0</v>', "<v>0</v>"),
        ('<f t="dataTable" ref="D2:D3" r1="X1"/><v>0</v>', "<v>0</v>"),
    ],
)
def test_a_placeholder_is_never_a_value(rows, settings, cells):
    content = rewritten(workbook(lambda _, sheet: sheet.write_column(1, 3, [71, 72])), "<calcPr.*?/>", settings)
    content = rewritten(rewritten(content, "<v>71</v>", cells[0]), "<v>72</v>", cells[1])
    assert ["no saved value" in row["errors"][0] for row in rows(content)] == [True, True]


@pytest.mark.parametrize("calculated", [False, True])
def test_a_value_at_the_head_of_a_range_does_not_vouch_for_the_rest(rows, calculated):
    content = workbook(lambda _, sheet: sheet.write_array_formula("D2:D3", "{=X2:X3}", None, 5), calculated=calculated)
    first, second = rows(content)
    assert first["verdict"] == "pass" and "no saved value" in second["errors"][0]


def test_a_value_that_awaits_recalculation_is_read_with_a_warning(rows):
    first, second = rows(workbook(lambda _, sheet: sheet.write_formula(1, 1, "=400*2", None, 800)))
    assert (first["utilisation"], second["warnings"]) == (0.4, []) and "may be old" in first["warnings"][0]


@pytest.mark.parametrize("value", [0, "#REF!"])
def test_a_heading_that_was_never_calculated_is_refused(rows, value):
    with pytest.raises(InputError, match="heading of column D"):
        rows(workbook(lambda _, sheet: sheet.write_formula(0, 3, "=Cover!B1", None, value)))


@pytest.mark.parametrize(
    "rename", [lambda name: name.replace("/", "\\"), lambda name: name.replace("sheet2", "Sheet2")]
)
def test_unusual_names_of_parts(rows, rename):
    content = workbook(lambda book, sheet: sheet.write(1, 1, 1.8, book.add_format({"num_format": '0.0" m"'})))
    assert rows(rewritten(content, rename=rename))[0]["utilisation"] == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("old", "new"), [("worksheets/sheet2", "my walls"), ("workbook.xml", "book2.xml"), ("xl/", ""), ("styles.", "s2.")]
)
def test_parts_are_found_by_their_relationships(rows, old, new):
    content = workbook(lambda book, sheet: sheet.write(1, 1, 1.8, book.add_format({"num_format": '0.0" m"'})))
    moved = rewritten(content, re.escape(old), new, lambda name: name.replace(old, new))
    assert rows(moved)[0]["utilisation"] == pytest.approx(0.9)


@pytest.mark.parametrize(("value", "style"), [(-1e18, "yyyy-mm-dd"), (1e18, "[h]:mm"), (-1e18, 14)])
def test_an_impossible_date_is_a_clear_error(rows, capfd, value, style):
    with pytest.raises(InputError, match="Sheet 'Walls': Cell H2 is formatted as a date"):
        rows(workbook(lambda book, sheet: sheet.write(1, 7, value, book.add_format({"num_format": style}))))
    assert not capfd.readouterr().err


def test_any_other_panic_is_a_clear_error(rows, monkeypatch):
    monkeypatch.setattr("masonrules.jobs.schedule.workbook.survey._MAX_DAYS", 1e300)
    with pytest.raises(InputError, match="damaged"):
        rows(workbook(lambda book, sheet: sheet.write(1, 7, -1e18, book.add_format({"num_format": 14}))))


def test_empty_columns_are_left_out_and_the_others_keep_their_letters(rows):
    first, _ = rows(workbook(lambda _, sheet: sheet.write("XFD2", "x"), at=(0, 3)))
    assert list(first["cells"]) == [*HEAD, "(XFD)"] and "column XFD." in first["warnings"][0]


def test_a_stray_cell_beside_a_long_schedule_takes_no_memory(checked):
    content = workbook(lambda _, sheet: sheet.write("XFD9", "x"), rows=[HEAD, *[["A & <B>", 1000, 100]] * 1300])
    assert checked(content).counts["pass"] == 1300


def test_two_rows_with_one_number_are_refused(rows):
    with pytest.raises(InputError, match="Row 2 is damaged"):
        rows(rewritten(workbook(), r'r="([A-Z]?)3"', r'r="\g<1>2"'))


def test_an_impact_study_reads_schedules_as_batch_does(run, folder, tmp_path):
    (tmp_path / "job.csv").write_bytes("name,check,clear_span,thickness\nżółć,c,1 m,0.1 m\n".encode("cp1250"))
    study = ("diff", "base", "base", "--library", folder, "--format", "json", "--impact")
    assert "--encoding" in run(*study, tmp_path / "job.csv").stderr
    assert json.loads(run(*study, tmp_path / "job.csv", "--encoding", "cp1250").stdout)["impact"]["designs"] == 1
    assert "a column for `check`" in run(*study, DATA / "walls.ods", "--sheet", "Walls").stderr
