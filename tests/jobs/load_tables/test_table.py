import csv
import io
import json

import pytest

from masonrules import InputError
from masonrules.jobs.load_tables import tabulate_design
from masonrules.jobs.load_tables.csv_format import to_csv
from masonrules.jobs.load_tables.report import report
from masonrules.sheet.report import render
from tests.jobs.sizing.benches import RULES, work

GRID = "table: {greatest: load, step: 0.5 kN, rows: {thickness: [1.4 mm, 2.9 mm]}, columns: {grade: [1, 2]}%s}"


@pytest.fixture
def tabulate(workshop):
    return lambda *arguments, **options: work(workshop, tabulate_design, *arguments, **options)[0]


def texts(table):
    return [table.text(cell) for cell in table.cells]


def words(table):
    return " ".join(render(report([table]), "text").split())


def test_cells_are_rounded_down_and_say_what_governs(tabulate):
    table = tabulate(GRID % ", show: [R]", 'cap: {title: Cap, clause: "3", basis: published, verify: w <= 5 kN}')
    assert "1.4 mm 1.0 a 2.5 a 2.9 mm 2.5 a 5.0 b" in words(table)
    assert "a: Strength (Doc base, 2) - b: Cap (Doc base, 3)" in words(table)
    assert [cell.shown["R"].value for cell in table.cells] == [1.4, 2.8, 2.9, 5.8]


def test_a_cell_never_lies_beyond_a_gap(tabulate):
    table = tabulate(GRID % "", "gap: {~cite, verify: w < 2 kN or w > 3 kN}")
    assert texts(table) == ["1.0", "1.5", "1.5", "1.5"]
    assert [note.cells for note in table.notes if "separate ranges" in note.text] == [(3,)]


def test_cells_outside_scope_unchecked_and_open_ended_are_told_apart(tabulate):
    rules = """
    thick: {~cite, valid_if: t > 2 mm or f > 1, message: Too thin.}
    more: {~cite, when: t < 2 mm and f > 1, verify: extra <= 1}
    """
    table = tabulate(GRID % ", to: 4 kN", rules)
    assert [cell.status for cell in table.cells] == ["none", "error", "found", "open-ended"]
    assert texts(table) == ["", "", "2.5", "4.0"]
    assert all(part in words(table) for part in ("≥ 4.0", "Too thin.", "Missing input 'extra'"))


def test_each_remark_stands_once_with_its_cells(tabulate):
    rules = """
    high: {~cite, warn_if: R > 2.85 kN, message: "It resists {R}."}
    rest: {~cite, not_checked: Fire.}
    guess: {title: Guess, clause: "9", basis: unconfirmed, when: f == 2, verify: w <= 99 kN}
    """
    assert tabulate(GRID % "", rules).notes == [
        ("warnings", "It resists 2.9 to 5.8 kN. (Doc base, 1)", (2, 3)),
        ("assumptions", "Kind: a is the default (`kind`).", ()),
        ("unconfirmed", "guess: Guess (Doc base, 9)", (1, 3)),
        ("not_checked", "Fire. (Doc base, 1)", ()),
    ]


def test_a_table_of_least_options(tabulate):
    table = tabulate("inputs: {grade: 1}\ntable: {choose: {thickness: options}, rows: {load: [1.5 kN, 4 kN, 5 kN]}}")
    assert texts(table) == ["2 mm", "4 mm", ""]
    assert [entry.name for entry in table.fixed_inputs] == ["grade"]
    assert "<svg" in render(report([table]), "html")


def test_names_stay_text_in_csv_and_html(tabulate):
    table = tabulate('name: =1+1\ntable: {greatest: load, rows: {wall: [{name: "<i>a", thickness: 2 mm}]}}')
    [row] = csv.DictReader(io.StringIO(to_csv([table])))
    assert (row["table"], row["wall"], row["greatest load [kN]"]) == ("'=1+1", "<i>a", "2")
    assert row["assumptions"].count("is the default") == 2
    html = render(report([table]), "html")
    assert "<svg" in html and "<i>" not in html


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("inputs: {load: 1 kN}", "Say what to tabulate"),
        ("table: {greatest: load}", "must have `rows` or `columns`"),
        ("table: {greatest: load, rows: {load: [1 kN]}}", "varied twice"),
        ("table: {greatest: load, rows: {grade: [1]}}", "Missing input 'thickness'"),
        ("table: {greatest: load, rows: [grade]}", "must name inputs"),
        (GRID % ", show: [Rr]", "Did you mean 'R'"),
        (GRID % ", show: R", "must be a list"),
        ("table: {greatest: load, rows: {thickness: {from: 1 mm, to: 999 mm, step: 1 mm}, grade: [1, 2, 3, 4, 5, 6]}}",
         "5,994 cells"),
    ],
)  # fmt: skip
def test_mistakes_are_placed(tabulate, text, message):
    with pytest.raises(InputError) as caught:
        tabulate(text)
    assert message in str(caught.value) and str(caught.value).startswith("design.yaml:")


@pytest.mark.parametrize(
    ("rules", "status", "first"),
    [
        ("", 0, "found"),
        ("  never: {~cite, verify: t > 9 mm}", 1, "none"),
        ("  more: {~cite, when: f == 1, verify: extra <= 1}", 2, "error"),
    ],
)
def test_exit_status(workshop, run, rules, status, first):
    workshop.add(RULES + rules)
    path = workshop.write("design.yaml", f"format: 1\ncode: base\ncheck: c\n{GRID % ''}")
    done = run("table", path, "--format", "json", "--library", workshop.folder)
    assert (done.exit_code, json.loads(done.stdout)["elements"][0]["cells"][0]["status"]) == (status, first)
