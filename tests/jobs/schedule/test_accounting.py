"""Every filled cell of a generated workbook is read, listed as the user's own, or reported."""

import io
import json
import os
import random
import re
from collections import Counter
from typing import NamedTuple

import pytest
from xlsxwriter import Workbook

from masonrules import InputError
from masonrules.jobs.schedule import table
from masonrules.jobs.schedule.table import column_letters

WORKBOOKS = int(os.environ.get("MASONRULES_WORKBOOKS", 150))
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}
FORMATS = ('0.00" {0}"', '0.0" {0}";-0.0" {0}"', '[Blue]_(0.00E+00" {0}"_)', '[>0]General" {0}";"-"')


class Cell(NamedTuple):
    row: int
    column: int
    heading: str = ""  # of an own column
    utilisation: float | None = None  # of the element whose value it is
    is_unsaved: bool = False


class Page:
    """Writes a sheet at random, and records what each cell is."""

    def __init__(self, book, name, chance):
        self.book, self.sheet, self.chance = book, book.add_worksheet(name), chance
        self.cells, self.row, self.left = [], chance.choice([0, 0, 2]), chance.choice([0, 0, 1, 30])

    def line(self, *values):
        for column, value in enumerate(values, self.left):
            self.sheet.write(self.row, column, value)
            self.cells.append(Cell(self.row, column))
        self.row += 1

    def table(self, with_code, with_header=True):
        chance = self.chance
        keys = ["clear_span", "thickness", *chance.sample(["voids", "floor", "note"], chance.randrange(3))]
        keys += ["code", "check"] * with_code
        chance.shuffle(keys)
        keys.insert(0, "name")
        units = {key: chance.choice(list(MILLIMETRES)) for key in ("clear_span", "thickness")} | {"voids": "%"}
        if with_header:
            self.header(keys, units, chance.choice(["one row", "units below", "groups above"]))
        spans = [self.element(keys, units) for _ in range(chance.randint(1, 4))]
        if chance.random() < 0.3:
            self.line("Total", *[""] * (keys.index("clear_span") - 1), sum(spans))
        self.row += chance.randrange(3)

    def header(self, keys, units, style):
        if style == "groups above":
            self.sheet.merge_range(self.row, self.left + 1, self.row, self.left + 2, "Data")
            self.sheet.merge_range(self.row, self.left, self.row + 1, self.left, "name")
            self.row += 1
        below = style == "units below"
        texts = [key if below or key not in units else f"{key} [{units[key]}]" for key in keys]
        self.sheet.write_row(self.row, self.left, texts)
        if below:
            self.sheet.write_row(self.row + 1, self.left, [units.get(key, "") for key in keys])
        self.row += 1 + below

    def element(self, keys, units):
        chance = self.chance
        given = {"clear_span": chance.randrange(500, 4000, 50), "thickness": chance.choice([100, 150, 200])}
        voids = chance.choice([0, 20]) if "voids" in keys else 0
        utilisation = given["clear_span"] / (20 * given["thickness"] * (1 - voids / 100))
        name = chance.choice(["W", "W", "W", "#", "Total "]) + str(self.row)
        others = {"name": name, "code": "base", "check": "c", "voids": voids, "floor": 2, "note": "see 4"}
        for column, key in enumerate(keys, self.left):
            value, style, is_unsaved = others.get(key), None, key == "voids" and chance.random() < 0.1
            if key in given:
                unit = chance.choice([units[key], *MILLIMETRES])
                value = given[key] / MILLIMETRES[unit]
                if unit != units[key]:
                    style = self.book.add_format({"num_format": chance.choice(FORMATS).format(unit)})
            self.sheet.write(self.row, column, "=10+10" if is_unsaved else value, style)
            own = key in ("floor", "note")
            self.cells.append(Cell(self.row, column, key * own, None if own else utilisation, is_unsaved))
        if chance.random() < 0.1:
            self.sheet.write(self.row, stray := chance.choice([self.left + 12, 700]), "check this")
            self.cells.append(Cell(self.row, stray))
        self.row += 1
        return given["clear_span"] / MILLIMETRES[units["clear_span"]]


def generated(chance, by_columns):
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        pages = {name: Page(book, name, chance) for name in ("Walls", "More")[: chance.choice([1, 1, 2])]}
        for name, page in pages.items():
            page.sheet.hidden = name == "More" and chance.random() < 0.3
            if chance.random() < 0.4:
                page.line("Revision", "B")
            for _ in range(chance.randint(name == "Walls", 3)):
                if chance.random() < 0.3:
                    page.line(chance.choice(["# Upstairs", "Upstairs"]))
                page.table(by_columns and chance.random() < 0.9, with_header=page.cells != [] or chance.random() < 0.9)
    return out.getvalue(), {name: page.cells for name, page in pages.items()}


def noted_rows(notes):
    runs = (run for note in notes if "Sheet" not in note for run in re.findall(r"(\d+)(?: to (\d+))?", note))
    return {number for first, last in runs for number in range(int(first), int(last or first) + 1)}


def fate(cell, summary, rows):
    row = rows.get(cell.row + 1)
    if row is None:
        assert cell.utilisation is None, "an element is lost"
        is_title = cell.row + 1 < min(rows)  # it heads the calculations
        assert cell.row + 1 in noted_rows(summary.notes) or is_title
        return "noted"
    if row["errors"]:
        return "reported"
    assert not cell.is_unsaved
    if cell.utilisation is not None:
        assert row["utilisation"] == pytest.approx(cell.utilisation)
        return "read"
    if cell.heading:
        assert any(heading.endswith(cell.heading) for heading in summary.own_columns)
        return "own"
    assert any(f"column {column_letters(cell.column)}." in warning for warning in row["warnings"])
    return "warned"


def test_every_filled_cell_is_accounted_for(checked, monkeypatch):
    fates = Counter()
    for seed in range(WORKBOOKS):
        print("seed", seed)
        chance = random.Random(seed)
        monkeypatch.setattr(table, "CHUNK_ROWS", chance.choice([3, 1000, 1000]))
        by_columns = chance.random() < 0.5
        content, sheets = generated(chance, by_columns)
        try:
            summary = checked(content, "json", **({"code": None, "check": None} if by_columns else {}))
        except InputError as error:
            assert re.search(r"'Walls', 'More'|Row \d+ looks like an element|No header|is a header", str(error))
            fates["refused"] += 1
            continue
        read = max(sheets, key=lambda name: not any(f"'{name}'" in note for note in summary.notes))
        for name, cells in sheets.items():
            if name != read and cells:
                assert f"Sheet not read: '{name}'" in summary.notes[0]
                assert not any(cell.utilisation for cell in cells), "a sheet of elements is lost"
        rows = {row["row"]: row for row in json.loads(summary.content)["rows"]}
        fates.update(fate(cell, summary, rows) for cell in sheets[read])
    # Refusing everything would satisfy the rest.
    assert len(fates) == 6 and fates["refused"] < WORKBOOKS / 2 and fates["read"] > 3 * fates["reported"], fates
