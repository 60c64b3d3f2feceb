"""Surveying an XLSX workbook."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import IO, NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

from masonrules.errors import InputError
from masonrules.jobs.schedule.table import column_letters
from masonrules.jobs.schedule.workbook.number_formats import BUILT_IN, is_date, is_plain
from masonrules.jobs.schedule.workbook.package import Package
from masonrules.jobs.schedule.workbook.survey import Area, Calculation, Survey

_YES, _NO = ("1", "true"), ("0", "false")
_LIBRARIES_CALC_IDS = ("124519", "0")  # programs that write workbooks claim these versions of Excel's calculation


class _Cell(NamedTuple):
    row: int
    column: int
    style: int
    kind: str
    saved: str | None
    formula: ElementTree.Element | None


class XlsxSurveyor:
    def __init__(self, package: Package, max_cells: int) -> None:
        self.package, self.max_cells = package, max_cells
        main = next((part for _, kind, part in package.links("") if kind == "officeDocument"), "xl/workbook.xml")
        if main.lower().endswith(".bin"):
            raise InputError("This is a binary workbook (XLSB), whose units cannot be read. Save it as XLSX or CSV.")
        main = main if main in package else "xl/workbook.xml"
        workbook, links = package.xml(main), package.links(main)
        by_id, by_kind = {key: part for key, _, part in links}, {kind: part for _, kind, part in links}
        self.parts = [
            by_id.get(next((link for key, link in sheet.items() if key.endswith("}id")), ""), "")
            for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        ]
        self.calculation = _calculation(workbook.find("{*}calcPr"), "calcChain" in by_kind)
        styles = next((part for part in (by_kind.get("styles"), "xl/styles.xml") if part and part in package), None)
        self.formats, self.changing = _formats(package.xml(styles)) if styles else ({}, set())

    def survey(self, index: int) -> Survey:
        survey = Survey(self.max_cells, self.calculation, narrows=True)
        for found in self._contents(index):
            if isinstance(found, _Cell):
                self._add(survey, found)
            elif found.tag.endswith("mergeCell"):
                survey.merges.append(_area(found.attrib["ref"]))
            elif any(rule.get("dxfId") in self.changing for rule in found):
                for area in map(_area, found.get("sqref", "").split()):
                    survey.changing_formats[area.top].append(area)
        return survey

    def narrowed(self, index: int, columns: Sequence[int]) -> IO[bytes]:
        """The workbook with that sheet's filled columns side by side, as calamine takes memory for all between them."""
        letters = {column: column_letters(place) for place, column in enumerate(columns)}
        cells = "".join(
            f'<c r="{letters[cell.column]}{cell.row + 1}" s="{cell.style}" t={quoteattr(cell.kind)}>'
            f"<v>{escape(cell.saved)}</v></c>"
            for cell in self._contents(index)
            if isinstance(cell, _Cell) and cell.saved and cell.kind != "e"
        )
        sheet = f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"
        return self.package.with_part(self.parts[index], sheet.encode())

    def _contents(self, index: int) -> Iterator[_Cell | ElementTree.Element]:
        """The cells that are not empty, the merges and the conditional formats."""
        row = -1
        with self.package.open(self.parts[index]) as part:
            for _, element in ElementTree.iterparse(part):
                if element.tag.endswith(("}c", "}v")):
                    continue
                tag = element.tag.rpartition("}")[2]
                if tag == "row":
                    row = int(element.get("r", row + 2)) - 1
                    yield from _cells(element, row)
                    element.clear()
                elif tag in ("mergeCell", "conditionalFormatting"):
                    yield element

    def _add(self, survey: Survey, cell: _Cell) -> None:
        row, column, style, kind, saved, formula = cell
        saved = "text" if kind == "s" and saved else saved  # not its place among the shared strings
        survey.add(row, column, saved, self.formats.get(style, ""), kind == "n" and bool(saved))
        if kind == "e":
            survey.errors[row][column] = saved or "#N/A"
        if formula is not None:
            survey.add_formula(row, column, formula.text or "", saved)
            if ":" in formula.get("ref", ""):
                survey.add_range(_area(formula.attrib["ref"]), formula.get("t") == "shared")


def _cells(cells: ElementTree.Element, usual_row: int) -> Iterator[_Cell]:
    column, space = -1, cells.tag.removesuffix("row")
    for cell in cells:
        row, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (usual_row, column + 1)
        if not len(cell):
            continue
        kind, saved, formula = cell.get("t", "n"), cell.findtext(space + "v"), cell.find(space + "f")
        if kind == "inlineStr":
            kind, saved = "str", "".join(text.text or "" for text in cell.iter(space + "t")) or saved or ""
        elif saved == "" and kind != "str":
            saved = None
        if saved is not None or formula is not None or kind == "e":
            yield _Cell(row, column, int(cell.get("s") or 0), kind, saved, formula)


def _calculation(settings: ElementTree.Element | None, has_chain: bool) -> Calculation:
    """Excel saves the chain of a workbook's formulas, and programs that only write formulas do not."""
    said = settings.attrib if settings is not None else {"calcId": "0"}
    if said.get("fullCalcOnLoad") in _YES or said.get("calcCompleted") in _NO:
        return "pending"
    if said.get("calcMode") == "manual" and (said.get("calcOnSave") in _NO or not has_chain):
        return "pending"
    is_doubtful = said.get("calcId") in _LIBRARIES_CALC_IDS or "calcMode" in said or said.get("forceFullCalc") in _YES
    return "unknown" if is_doubtful and not has_chain else "done"


def _formats(styles: ElementTree.Element) -> tuple[dict[int, str], set[str]]:
    """Each style's number format, and the conditional styles whose number format changes what a value says."""
    codes = BUILT_IN | {
        int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    by_style = [codes.get(int(style.get("numFmtId") or 0), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]
    changing = {
        str(index)
        for index, style in enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
        for each in style.iterfind("{*}numFmt")
        if not is_plain(code := each.get("formatCode", "")) and not is_date(code)
    }
    return dict(enumerate(by_style)), changing


def _area(reference: str) -> Area:
    corners = [_position(corner) for corner in reference.replace("$", "").split(":")]
    rows, columns = zip(*corners, strict=True)
    return Area(min(rows), min(columns), max(rows), max(columns))


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha()):
        raise ValueError(letters)
    return sum(26**power * (ord(letter) - ord("A") + 1) for power, letter in enumerate(letters.upper()[::-1])) - 1
