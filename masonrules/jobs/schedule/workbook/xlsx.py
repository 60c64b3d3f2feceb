"""Surveying an XLSX workbook."""

from functools import lru_cache
from xml.etree import ElementTree

from masonrules.errors import InputError
from masonrules.jobs.schedule.workbook.number_formats import BUILT_IN, is_date, is_plain
from masonrules.jobs.schedule.workbook.package import Package
from masonrules.jobs.schedule.workbook.survey import Area, Calculation, Survey

_YES, _NO = ("1", "true"), ("0", "false")
_LIBRARIES_CALC_IDS = ("124519", "0")  # programs that write workbooks claim these versions of Excel's calculation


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
        survey, row = Survey(self.max_cells, self.calculation), -1
        with self.package.open(self.parts[index]) as part:
            for _, element in ElementTree.iterparse(part):
                if element.tag.endswith(("}c", "}v")):
                    continue
                tag = element.tag.rpartition("}")[2]
                if tag == "row":
                    row = int(element.get("r", row + 2)) - 1
                    self._add_row(survey, element, row)
                    element.clear()
                elif tag == "mergeCell":
                    survey.merges.append(_area(element.attrib["ref"]))
                elif tag == "conditionalFormatting" and any(rule.get("dxfId") in self.changing for rule in element):
                    for area in map(_area, element.get("sqref", "").split()):
                        survey.changing_formats[area.top].append(area)
        return survey

    def _add_row(self, survey: Survey, cells: ElementTree.Element, usual_row: int) -> None:
        column, space = -1, cells.tag.removesuffix("row")
        for cell in cells:
            row, column = _position(cell.attrib["r"]) if "r" in cell.attrib else (usual_row, column + 1)
            if not len(cell):
                continue
            kind, saved, formula = cell.get("t", "n"), cell.findtext(space + "v"), cell.find(space + "f")
            if kind == "inlineStr":
                saved = "".join(text.text or "" for text in cell.iter(space + "t")) or saved or ""
            elif kind == "s" and saved:
                saved = "text"
            elif saved == "" and kind != "str":
                saved = None
            if saved is None and formula is None and kind != "e":
                continue
            survey.add(row, column, saved, self.formats.get(int(cell.get("s") or 0), ""), kind == "n" and bool(saved))
            if kind == "e":
                survey.errors[row][column] = saved or "#N/A"
            if formula is not None:
                survey.add_formula(row, column, formula.text or "", saved)
                if ":" in formula.get("ref", ""):
                    survey.add_range(_area(formula.attrib["ref"]), formula.get("t") == "shared")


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
