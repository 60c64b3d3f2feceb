"""Reading XLSX, XLS and ODS. The values come from calamine, and what it passes over from a survey of the file."""

import zipfile
from typing import IO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from masonrules.jobs.schedule.table import Table
from masonrules.jobs.schedule.workbook.ods import OdsSurveyor
from masonrules.jobs.schedule.workbook.package import Package
from masonrules.jobs.schedule.workbook.sheet import Sheet, readable
from masonrules.jobs.schedule.workbook.survey import Surveyor
from masonrules.jobs.schedule.workbook.xls import XlsSurveyor
from masonrules.jobs.schedule.workbook.xlsx import XlsxSurveyor

MAX_CELLS = 20_000_000  # a sheet is held whole, blanks included


def workbook_tables(stream: IO[bytes], file: str, max_cells: int) -> list[Table]:
    with readable(file):
        # The survey comes first, as calamine sets memory aside for every sheet of an XLS or ODS file on opening it.
        surveyor = _surveyor(stream, max_cells)
        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
        return [
            Sheet(book, surveyor, file, sheet.name, index, sheet.visible != SheetVisibleEnum.Visible)
            for index, sheet in enumerate(book.sheets_metadata)
            if sheet.typ in (SheetTypeEnum.WorkSheet, SheetTypeEnum.MacroSheet)
        ]


def _surveyor(stream: IO[bytes], max_cells: int) -> Surveyor:
    if stream.read(2) != b"PK":
        stream.seek(0)
        return XlsSurveyor(stream.read(), max_cells)
    package = Package(zipfile.ZipFile(stream), max_cells)
    return OdsSurveyor(package, max_cells) if "content.xml" in package else XlsxSurveyor(package, max_cells)
