"""Surveying an ODS workbook."""

import math
import re
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from masonrules.errors import InputError
from masonrules.jobs.schedule.header import SPREADSHEET_ERROR
from masonrules.jobs.schedule.workbook.number_formats import is_plain
from masonrules.jobs.schedule.workbook.package import Package
from masonrules.jobs.schedule.workbook.survey import Area, Calculation, Survey

_OFFICE, _STYLE, _TABLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table")
)
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_LIBRE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPREADSHEETS = re.compile("Office|Gnumeric|Calligra", re.IGNORECASE)
_MAX_COLUMNS = 16_384


class OdsSurveyor:
    def __init__(self, package: Package, max_cells: int) -> None:
        if "META-INF/manifest.xml" in package and package.xml("META-INF/manifest.xml").findall(".//{*}encryption-data"):
            raise InputError("This workbook has a password. Save it without one.")
        self.max_cells = max_cells
        writer = package.xml("meta.xml").findtext(".//{*}generator", "") if "meta.xml" in package else ""
        self.calculation: Calculation = "done" if _SPREADSHEETS.search(writer) else "unknown"
        self.styles = _Styles()
        if "styles.xml" in package:
            self.styles.add(package.xml("styles.xml"))
        self.surveys: list[Survey] = []
        self._read(package)

    def survey(self, index: int) -> Survey:
        return self.surveys[index]

    def _read(self, package: Package) -> None:
        survey, row, cells = Survey(self.max_cells, self.calculation), 0, 0
        column_styles: list[str] = []
        with package.open("content.xml") as part:
            for _, element in ElementTree.iterparse(part):
                if element.tag == _OFFICE + "automatic-styles":
                    self.styles.add(element)
                elif element.tag == _TABLE + "table-column" and len(column_styles) < _MAX_COLUMNS:
                    count = min(_count(element, "columns-repeated"), _MAX_COLUMNS)
                    column_styles += [element.get(_TABLE + "default-cell-style-name", "")] * count
                elif element.tag == _TABLE + "table-row":
                    rows = range(row, row := row + _count(element, "rows-repeated"))
                    self._add_rows(survey, element, rows, column_styles)
                    element.clear()
                elif element.tag == _TABLE + "table":
                    self.surveys.append(survey)
                    cells += survey.height * (max(survey.columns, default=0) + 1)  # all sheets are held at once
                    survey, row, column_styles = Survey(self.max_cells - cells, self.calculation), 0, []

    def _add_rows(self, survey: Survey, cells: Element, rows: range, column_styles: list[str]) -> None:
        column = 0
        for cell in cells:
            columns = range(column, column := column + _count(cell, "columns-repeated"))
            if (spanned := _spanned(cell, "", rows.start, columns.start)) is not None:
                survey.merges.append(spanned)
            kind, formula = cell.get(_OFFICE + "value-type"), cell.get(_TABLE + "formula")
            text = "".join(piece for line in cell.iterfind("{*}p") for piece in line.itertext())
            if not (kind or formula or text):
                continue
            values = (cell.get(f"{_OFFICE}{name}value") for name in ("", "boolean-", "date-", "time-"))
            saved = next((value.replace("false", "0") for value in values if value), None)
            if saved is None and (kind == "string" or cell.find("{*}p") is not None):
                saved = cell.get(_OFFICE + "string-value") or text
            is_number = kind in ("float", "percentage", "currency") and _OFFICE + "value" in cell.attrib
            is_error = cell.get(_LIBRE + "value-type") == "error" or bool(formula and SPREADSHEET_ERROR.fullmatch(text))
            style = cell.get(_TABLE + "style-name") or cells.get(_TABLE + "default-cell-style-name")
            survey.reach(rows[-1], columns[-1])
            for row, at in product(rows, columns):
                name = style or (column_styles[at] if at < len(column_styles) else "") or "Default"
                code = self.styles.format_of(name) or ("0%" if kind == "percentage" else "")
                survey.add(row, at, saved, code, is_number)
                if is_error:
                    survey.errors[row][at] = text or "#N/A"
                elif text and not kind:
                    survey.untyped[row][at] = text
                if formula:
                    survey.add_formula(row, at, formula.partition("=")[2], saved if kind or not text else None)
                if self.styles.changes(name):
                    survey.changing_formats[row].append(Area(row, at, row, at))
            if (matrix := _spanned(cell, "matrix-", rows.start, columns.start)) is not None:
                survey.add_range(matrix)


def _count(element: Element, name: str) -> int:
    count = int(element.get(f"{_TABLE}number-{name}", 1))
    if count < 1:
        raise ValueError(name)
    return count


def _spanned(cell: Element, kind: str, row: int, column: int) -> Area | None:
    height, width = _count(cell, f"{kind}rows-spanned"), _count(cell, f"{kind}columns-spanned")
    return Area(row, column, row + height - 1, column + width - 1) if height * width > 1 else None


class _Styles:
    """Gives a cell style's number format in Excel's notation, as far as units and scales go."""

    def __init__(self) -> None:
        self._of_cells: dict[str, Element] = {}
        self._of_numbers: dict[str, Element] = {}
        self._codes: dict[str, str] = {}

    def add(self, root: Element) -> None:
        for style in root.iter():
            if style.tag.startswith(_NUMBER) and style.tag.endswith("-style"):
                self._of_numbers[style.get(_STYLE + "name", "")] = style
            elif style.tag == _STYLE + "style" and style.get(_STYLE + "family") == "table-cell":
                self._of_cells[style.get(_STYLE + "name", "")] = style

    def format_of(self, name: str) -> str:
        if name not in self._codes:
            self._codes[name] = ""  # a style may be its own ancestor
            if (style := self._of_cells.get(name)) is not None:
                number = self._of_numbers.get(style.get(_STYLE + "data-style-name", ""))
                parent = style.get(_STYLE + "parent-style-name", "")
                self._codes[name] = self.format_of(parent) if number is None else self._code(number)
        return self._codes[name]

    def changes(self, name: str) -> bool:
        """Whether a condition can give the cell a format that changes what its value says."""
        others = (each.get(_STYLE + "apply-style-name", "") for each in self._of_cells.get(name, ()))
        return any(not is_plain(code) and code != self.format_of(name) for code in map(self.format_of, others))

    def _code(self, style: Element) -> str:
        conditional = [
            f"[{each.attrib[_STYLE + 'condition'].removeprefix('value()').replace('!=', '<>')}]"
            + _section(self._of_numbers[each.attrib[_STYLE + "apply-style-name"]])
            for each in style.iterfind(_STYLE + "map")
        ]
        return ";".join([*conditional, _section(style)])


def _section(style: Element) -> str:
    if style.tag in (_NUMBER + "date-style", _NUMBER + "time-style"):
        return "yyyy-mm-dd"
    code = ""
    for piece in style:
        tag = piece.tag.rpartition("}")[2]
        if tag in ("number", "scientific-number", "fraction", "boolean"):
            thousands = round(math.log10(float(piece.get(_NUMBER + "display-factor", 1))) / 3)
            code += "0" + "".join(_escaped(inner.text) + "0" for inner in piece) + "," * thousands
        elif tag in ("text", "currency-symbol"):
            text = _escaped("".join(piece.itertext()))
            code += text.replace("\\%", "%") if style.tag == _NUMBER + "percentage-style" else text
        else:
            code += {"text-content": "@", "text-properties": "[Red]"}.get(tag, "")
    return code


def _escaped(text: str | None) -> str:
    return "".join("\\" + character for character in text or "")
