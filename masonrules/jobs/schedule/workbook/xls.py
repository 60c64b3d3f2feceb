"""Surveying an XLS workbook, whose records [MS-XLS] describes."""

import struct
from collections.abc import Iterator
from enum import IntEnum

from masonrules.errors import InputError
from masonrules.jobs.schedule.workbook.compound_file import CompoundFile
from masonrules.jobs.schedule.workbook.number_formats import BUILT_IN
from masonrules.jobs.schedule.workbook.survey import Area, Survey


class _Record(IntEnum):
    FORMULA = 0x06
    EOF = 0x0A
    FILE_PASS = 0x2F
    UNCALCED = 0x5E
    BOUND_SHEET = 0x85
    MUL_RK = 0xBD
    RICH_STRING = 0xD6
    XF = 0xE0
    MERGE_CELLS = 0xE5
    LABEL_SST = 0xFD
    DIMENSIONS = 0x200
    NUMBER = 0x203
    LABEL = 0x204
    BOOL_ERR = 0x205
    ARRAY = 0x221
    RK = 0x27E
    FORMAT = 0x41E
    BOF = 0x809


_TEXTS = (_Record.LABEL_SST, _Record.LABEL, _Record.RICH_STRING)
_CELLS = {*_TEXTS, _Record.NUMBER, _Record.RK, _Record.BOOL_ERR, _Record.FORMULA}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_EXCEL_97 = b"\x00\x06"
_MAX_ROWS, _MAX_COLUMNS = 65_536, 256
_PASSWORD = "This workbook has a password. Save it without one."


class XlsSurveyor:
    def __init__(self, content: bytes, max_cells: int) -> None:
        file = CompoundFile(content)
        if "encryptedpackage" in file.streams:
            raise InputError(_PASSWORD)
        self.data = file.read("workbook" if "workbook" in file.streams else "book")
        # A spreadsheet saves a summary of the document, and programs that only write formulas do not.
        self.is_from_spreadsheet = "\x05summaryinformation" in file.streams
        codes, styles, starts = dict(BUILT_IN), [], []
        for kind, body in self._records(0):
            if kind == _Record.FILE_PASS:
                raise InputError(_PASSWORD)
            if kind == _Record.FORMAT:
                codes[int.from_bytes(body[:2], "little")] = self._format_code(body)
            elif kind == _Record.XF:
                styles.append(int.from_bytes(body[2:4], "little"))
            elif kind == _Record.BOUND_SHEET:
                starts.append(int.from_bytes(body[:4], "little"))
        self.formats = {index: codes.get(style, "") for index, style in enumerate(styles)}
        self.surveys = []
        for start in starts:
            self.surveys.append(survey := self._survey(start, max_cells))
            max_cells -= survey.height * (max(survey.columns, default=0) + 1)  # all sheets are held at once

    def survey(self, index: int) -> Survey:
        return self.surveys[index]

    def _format_code(self, body: bytes) -> str:
        if self.data[4:6] != _EXCEL_97:
            return body[3:].decode("cp1252", "replace")
        return body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1", "replace")

    def _records(self, at: int) -> Iterator[tuple[int, bytes]]:
        """Those of one sheet, without those of the charts on it."""
        depth = 0
        while True:
            kind, length = struct.unpack_from("<HH", self.data, at)
            at += 4 + length
            depth += (kind == _Record.BOF) - (kind == _Record.EOF)
            if depth < 1:
                return
            if depth == 1:
                yield kind, self.data[at - length : at]

    def _survey(self, start: int, max_cells: int) -> Survey:
        survey = Survey(max_cells, "done" if self.is_from_spreadsheet else "unknown")
        for kind, body in self._records(start):
            if kind in _CELLS:
                self._add_cell(survey, kind, body)
            elif kind == _Record.MUL_RK:
                row, first = struct.unpack_from("<HH", body)
                for column, (style, packed) in enumerate(struct.iter_unpack("<Hi", body[4:-2]), first):
                    survey.add(row, column, repr(_unpacked(packed)), self.formats.get(style, ""), True)
            elif kind == _Record.MERGE_CELLS:
                for top, bottom, left, right in struct.iter_unpack("<4H", body[2:]):
                    survey.merges.append(Area(top, left, bottom, right))
            elif kind == _Record.ARRAY:
                top, bottom, left, right = struct.unpack_from("<HHBB", body)
                survey.add_range(Area(top, left, bottom, right))
            elif kind == _Record.UNCALCED:
                survey.calculation = "pending"
            elif kind == _Record.DIMENSIONS and len(body) == 14:
                top, bottom, left, right = struct.unpack_from("<IIHH", body)
                if bottom and not (top <= bottom <= _MAX_ROWS and left <= right <= _MAX_COLUMNS + 1):
                    raise ValueError("calamine would set aside memory for all of it")
        return survey

    def _add_cell(self, survey: Survey, kind: int, body: bytes) -> None:
        row, column, style = struct.unpack_from("<3H", body)
        value, number, error, saved = body[6:14], None, None, "text"
        if kind == _Record.RK:
            number = _unpacked(struct.unpack_from("<i", value)[0])
        elif kind == _Record.NUMBER or (kind == _Record.FORMULA and value[6:] != b"\xff\xff"):
            (number,) = struct.unpack("<d", value)
        elif kind == _Record.BOOL_ERR:
            saved, error = str(value[0]), value[0] if value[1] else None
        elif kind == _Record.FORMULA:  # text, a truth, an error or empty text
            saved, error = ("text", str(value[2]), "error", "")[value[0]], value[2] if value[0] == 2 else None
        saved = saved if number is None else repr(number)
        survey.add(row, column, saved, self.formats.get(style, ""), number is not None)
        if error is not None:
            survey.errors[row][column] = _ERRORS.get(error, "#N/A")
        if kind == _Record.FORMULA:
            survey.add_formula(row, column, "formula", saved)


def _unpacked(packed: int) -> float:
    """A number in 30 bits: an integer or the top of a float, and perhaps in hundredths."""
    number: float = packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<ii", 0, packed & ~3))[0]
    return number / 100 if packed & 1 else number
