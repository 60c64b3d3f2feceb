import csv
import io
import json

import pytest

from masonrules import InputError, list_codes, load_code
from masonrules.jobs.schedule import check_schedule, schedule_template
from tests.engine.arrays.agreement import one

HEAD = "name,clear_span [mm],thickness [mm]"


def read(content, delimiter=","):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=delimiter))


@pytest.mark.parametrize("copies", [1, 5], ids=["one by one", "as arrays"])
def test_no_note_is_lost(checked, copies):
    content = f"{HEAD},dead_load [kN/m],mortar\n" + "A,1000,100,2.5,M12\nB,1000,40,,\nC,2000.2,100,,\n" * copies
    first, second, third = read(checked(content).content)[:3]
    assert (first["verdict"], first["utilisation"], first["governing"]) == ("pass", "0.250", "slender")
    assert (first["clause"], first["warnings"]) == ("Doc base, 1", "It carries 2.5 kN/m. (Doc base, 1)")
    assert first["unconfirmed"] == "reach: Rule (Doc base, 1)" and not second["unconfirmed"]
    assert first["confirm"] == "The ends are held. (Doc base, 1)" and first["checked_to"].startswith("base c ")
    assert (second["utilisation"], second["outside_scope"]) == ("", "40 mm is too thin. (Doc base, 1)")
    assert "Weight on top: 0 kN/m is the default (`dead_load`)." in second["assumptions"].split(" | ")
    assert (third["verdict"], third["utilisation"]) == ("fail", "1.001")
    assert checked(content, strict=True).counts["error"] == copies


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+A1", "@SUM(A1)", "\t=1"])
def test_a_formula_stays_text(checked, text):
    (row,) = read(checked(f'=B1,{HEAD}\n"{text}",A,1000,100\n').content)
    assert row["'=B1"] == f"'{text}"


@pytest.mark.parametrize("text", ['a "b", c', "two\nlines", "-1.5", "007", "x;y"])
def test_own_cells_come_back_as_they_were(checked, text):
    quoted = text.replace('"', '""')
    assert read(checked(f'{HEAD}\n"{quoted}",1000,100\n').content)[0]["name"] == text


def test_results_are_saved_as_the_schedule_was(checked):
    content = checked("name;clear_span [m];thickness [mm]\nFaçade;1,5;100\n".encode("cp1252")).content
    assert content.startswith(b"\xef\xbb\xbf") and "Façade;1,5;100;pass;0,750;".encode() in content


def test_results_can_be_checked_again_and_own_headings_never_clash(checked):
    first = checked(f"{HEAD},verdict,Note,Note\nA,1000,100,mine,x,y\n").content
    assert list(read(first)[0].values())[3:7] == ["mine", "x", "y", "pass"]
    assert checked(first).content == first
    assert read(checked(first.replace(b"1000", b"3000")).content)[0]["verdict"] == "fail"


def test_sheets_name_the_rows_that_were_not_checked(checked):
    content = f"Mill Lane\nReference:,J-204\n{HEAD}\n<b>A</b>,1000,100\nB,,100\n"
    page = checked(content, "html").content.decode()
    assert all(text in page for text in ("Mill Lane", "J-204", "&lt;b&gt;A", "Not checked (B). Row 5, column B"))
    assert "Not checked (B)" in checked(f"{HEAD}\nB,,100\n", "html").content.decode()


@pytest.mark.parametrize("code_id", list_codes())
def test_every_template_gives_its_starters_result(code_id):
    code = load_code(code_id)
    for number, check in enumerate(code.checks):
        template = schedule_template(code, check, "csv" if number else "xlsx")
        summary = check_schedule(template, "new", "json", load=lambda _: code)
        (row,) = json.loads(summary.content)["rows"]
        expected = one(code, check, code.program(check).check["starter"], False)
        if isinstance(expected, InputError):  # an annex that holds no value leaves the cell for the engineer
            assert len(row["errors"]) == len(expected.problems) and "Missing" in row["errors"][0]
        else:
            assert (row["verdict"], row["utilisation"]) == (expected.verdict, expected.utilisation), row
        assert not summary.own_columns


def test_the_example_has_passes_and_failures_and_no_mistakes(run, examples):
    done = run("batch", examples / "schedule.csv")
    rows = read(done.stdout_bytes)
    assert done.exit_code == 1 and len(rows) >= 20 and len({row["check"] for row in rows}) >= 4
    assert {row["verdict"] for row in rows} == {"pass", "fail"}


def test_the_command_writes_whole_files_and_never_over_its_input(run, folder, tmp_path):
    source, out = tmp_path / "job.csv", tmp_path / "out.csv"
    assert run("new", "base", "c", "-o", source, "--library", folder).exit_code == 0
    text = source.read_text()
    assert run("batch", source, "-o", out, "--library", folder).exit_code == 0
    before = out.read_bytes()
    assert "never written over" in run("batch", source, "-o", source, "--library", folder).stderr
    assert source.read_text() == text

    source.write_text(text + text.splitlines()[1].replace("100", "thick") + "\n")
    done = run("batch", source, "--library", folder)
    assert done.exit_code == 2 and "job.csv:3:5: Row 3, column E (thickness [mm])" in done.stderr
    assert [row["verdict"] for row in read(done.stdout_bytes)] == ["pass", "error"]

    source.write_text(text + '"never closed\n')
    assert run("batch", source, "--library", folder).stdout == ""
    assert run("batch", source, "-o", out, "--library", folder).exit_code == 2
    assert out.read_bytes() == before and sorted(tmp_path.iterdir()) == [source, out]
