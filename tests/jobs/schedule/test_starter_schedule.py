"""Templates, and results, as a person meets them in a spreadsheet."""

import csv
import io
import re
import zipfile
from itertools import groupby

import pytest
from python_calamine import CalamineWorkbook

from masonrules import load_code
from masonrules.jobs.schedule.starter_schedule import _RELEASED
from masonrules.schedule import check_schedule, schedule_template

RELEASED = [line.partition(": ") for line in _RELEASED.read_text(encoding="utf-8").splitlines()[1:]]


def in_view(content):
    """The headings that are not folded away, and the others."""
    headings = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()[0]
    xml = zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml").decode()
    runs = re.findall(r'<col min="(\d+)" max="(\d+)"[^>]* hidden="1"[^>]* outlineLevel="1"', xml)
    folded = [heading for first, last in runs for heading in headings[int(first) - 1 : int(last)]]
    return [heading for heading in headings if heading not in folded], folded


@pytest.fixture(scope="module")
def template():
    return schedule_template(load_code("ec6-uk-2013"), "panel", "xlsx")


def test_the_usual_inputs_are_in_view_and_the_rest_are_folded(template):
    shown, folded = in_view(template)
    assert {"length [m]", "leaves.2.thickness [mm]", "leaves.1.water_absorption [%]", "dead_load [kN/m]"} <= set(shown)
    assert len(shown) < 40 and "creep_coefficient" in folded and f"# {len(folded)} more inputs" in shown[-1]
    items = [item for item, _ in groupby(heading.rpartition(".")[0] for heading in shown + folded) if item]
    assert len(items) == len(set(items))


def test_the_verdict_stays_in_view_beside_the_name(template):
    results = check_schedule(template, "new.xlsx", "xlsx").content
    shown, folded = in_view(results)
    assert shown[:3] == ["name", "verdict", "utilisation"] and "errors" in shown and "creep_coefficient" in folded
    assert b'xSplit="3"' in zipfile.ZipFile(io.BytesIO(results)).read("xl/worksheets/sheet1.xml")
    assert check_schedule(results, "results.xlsx").counts == check_schedule(template, "new.xlsx").counts


def test_a_name_far_to_the_right_moves_to_the_front(checked):
    content = checked("a,b,clear_span [mm],thickness [mm],Mark\nx,y,1000,100,W1\n", "xlsx").content
    assert in_view(content)[0][:4] == ["Mark", "verdict", "utilisation", "a"]


@pytest.mark.parametrize(("checks", "_", "paths"), RELEASED, ids=[checks.split()[0] for checks, _, _ in RELEASED])
def test_released_csv_columns_keep_their_places(checks, _, paths):
    code_id, check = checks.split()[0].split("/")
    headings = next(csv.reader(io.StringIO(schedule_template(load_code(code_id), check).decode())))
    expected = ["name", "code", "check", *paths.split()]
    assert [heading.partition(" [")[0] for heading in headings[: len(expected)]] == expected
