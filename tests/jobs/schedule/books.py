"""Small workbooks for the tests' own check, in which a row's utilisation is its span / (20 × its thickness)."""

import io
import re
import zipfile

from xlsxwriter import Workbook

HEAD = ["name", "clear_span [mm]", "thickness [mm]", "dead_load [kN/m]", "voids [%]", "mortar"]


def workbook(change=None, at=(0, 0), calculated=False, rows=(HEAD, ["A", 1000, 100], ["B", 1500, 100])):
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.calc_on_load = not calculated
        book.add_worksheet("Cover").write(0, 0, "Job 12")
        sheet = book.add_worksheet("Walls")
        for index, row in enumerate(rows):
            sheet.write_row(at[0] + index, at[1], row)
        if change:
            change(book, sheet)
    return out.getvalue()


def merged(rows, *ranges):
    """Each range keeps the value of its first cell."""

    def change(_, sheet):
        for top, left, bottom, right in ranges:
            sheet.merge_range(top, left, bottom, right, rows[top][left])

    return workbook(change, rows=rows)


def rewritten(content, pattern="", replacement="", rename=str):
    """With a change to the XML, or to the names of the parts."""
    out, changes = io.BytesIO(), 0
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            if pattern:
                part, count = re.subn(pattern.encode(), replacement.encode(), part)
                changes += count
            target.writestr(rename(name), part)
    assert changes or not pattern
    return out.getvalue()


def as_csv(rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)
