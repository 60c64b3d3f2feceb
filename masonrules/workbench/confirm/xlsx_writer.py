"""A worksheet as a workbook. Only the yellow cells can be typed in, and they are text, so nothing becomes a date."""

import datetime
import io
import math
import re
from collections.abc import Sequence
from typing import Any

from xlsxwriter import Workbook

from masonrules.edition.schemas import FORMAT
from masonrules.jobs.schedule.xlsx import put_text
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.calculation.text import spell
from masonrules.sheet.notation import NOTHING, Box, Line, row, words
from masonrules.workbench.confirm import xlsx_layout as at
from masonrules.workbench.confirm.answers import WHOLE, Answers, Entry
from masonrules.workbench.confirm.worksheet import ACROSS, GROUPS, Grid, Item, Slot, Worksheet

_STEPS = (
    "Fill in your name, and the printing of each document that you use: its title, year and amendments.",
    "On the sheet Rules, compare each line with print, and enter yes where it agrees. A yes beside a rule's title "
    "serves for all its lines and cells that you leave empty.",
    "Where print differs, enter the printed value with its unit, or the whole formula in the names listed. In a table, "
    "enter it under the cell, or none for a blank. If that cannot say it, enter no and a note.",
    "Stop where you like: what has no mark stays as it is. Save it, and run: masonrules confirm FILE --into FOLDER",
)
_WIDTHS = {at.CLAUSE: 13, at.WHERE: 44, at.MARK: 9, at.PRINTED: 20, at.NOTE: 24}
_CELL_WIDTH, _LINE_HEIGHT = 9, 14.5
_LOWERED = "\ue000"  # stands on both sides of a subscript
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 14},
    "head": {"bold": True, "bottom": 1, "bg_color": "#EEEEEE"},
    "group": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F4E79"},
    "document": {"bold": True, "font_color": "#1F4E79"},
    "rule": {"bold": True, "top": 1, "bg_color": "#EAF1F8"},
    "quiet": {"font_color": "#565E68", "font_size": 9},
    "under": {"font_color": "#565E68", "font_size": 9, "align": "right"},
    "column": {"bold": True, "align": "center", "bottom": 4, "font_size": 9},
    "cell": {"align": "center"},
    "entry": {"locked": False, "num_format": "@", "bg_color": "#FFF9DB", "border": 1, "border_color": "#D9CF9A"},
}


def worksheet_xlsx(worksheet: Worksheet, answers: Answers | None = None) -> bytes:
    """With `answers`, it is filled in."""
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        writer = _Writer(book, answers or Answers(worksheet.code.id))
        writer.start(worksheet)
        writer.rules(worksheet)
    return out.getvalue()


def _lowered(box: Box) -> Box:
    parts = tuple(map(_lowered, box.parts))
    if box.kind == "script" and parts[1] != NOTHING:
        parts = (row([parts[0], words(f"{_LOWERED}{spell([parts[1]])}{_LOWERED}")]), NOTHING, parts[2])
    return box._replace(parts=parts)


def _text(line: Line) -> str:
    return spell(map(_lowered, line))


def _shown(slot: Slot) -> str:
    return _text(slot.shown) + f" {UNCONFIRMED}" * slot.is_unconfirmed


class _Writer:
    def __init__(self, book: Any, answers: Answers) -> None:
        self.book, self.answers = book, answers
        self.styles = {
            name: book.add_format({"text_wrap": True, "valign": "top", **own}) for name, own in _STYLES.items()
        }
        self.subscript = book.add_format({"font_script": 2})

    def _open(self, name: str, widths: Sequence[int]) -> None:
        self.sheet, self.widths, self.row, self.lines = self.book.add_worksheet(name), widths, 0, 1
        self.shown: list[str] = []
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width, None, {"hidden": column == at.KEY})
        self.sheet.hide_gridlines(2)
        self.sheet.protect("", {"format_rows": True, "format_columns": True})
        self.sheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
        self.sheet.set_landscape()
        self.sheet.set_paper(9)
        self.sheet.fit_to_pages(1, 0)

    def _put(self, column: int, text: str, style: str = "plain", last: int = 0) -> None:
        sheet, form, plain = self.sheet, self.styles[style], text.replace(_LOWERED, "")
        if last > column:
            sheet.merge_range(self.row, column, self.row, last, "", form)
        runs = [(index % 2, run) for index, run in enumerate(text.split(_LOWERED)) if run]
        if runs[1:]:
            pieces = [each for low, run in runs for each in ([self.subscript, run] if low else [run])]
            sheet.write_rich_string(self.row, column, *pieces, form)
        elif plain:
            put_text(sheet, self.row, column, plain, form)
        else:
            sheet.write_blank(self.row, column, None, form)
        # A spreadsheet does not fit a row to its merged cells.
        room = sum(self.widths[column : max(column, last) + 1]) * (1.15 if "font_size" in _STYLES[style] else 0.98)
        self.lines = max(self.lines, math.ceil(len(plain) / room))
        if style != "entry" and at.WHERE <= column < at.MARK:
            self.shown.append(plain)

    def _end(self, key: str = at.TEXT, sealed: Sequence[str] | None = None) -> list[str]:
        """Closes the row, and gives its text."""
        put_text(self.sheet, self.row, at.KEY, key if sealed is None else f"{key} {at.seal(key, sealed)}")
        self.sheet.set_row(self.row, self.lines * _LINE_HEIGHT + 3)
        shown, self.shown, self.row, self.lines = self.shown, [], self.row + 1, 1
        return shown

    def _across(self, text: str, style: str = "plain") -> None:
        self._put(at.CLAUSE, text, style, len(self.widths) - 1)
        self.lines += style == "title"
        self._end()

    def start(self, worksheet: Worksheet) -> None:
        self._open("Start", [2, 58, 62])
        self._end(f"{at.START} {FORMAT} {worksheet.code.id}")
        self._across(f"Confirm against print: {worksheet.code.title}", "title")
        counts = ", ".join(f"{len(items)} {name.lower()}" for name, items in worksheet.groups.items())
        for text in (f"{worksheet.subject}, under {worksheet.code.id}. Rules: {counts}.", *worksheet.notes, ""):
            self._across(text)
        for number, step in enumerate(_STEPS, 1):
            self._across(f"{number}. {step}")
        self._across("")
        self._put(at.CLAUSE, "Your name", "document")
        self._put(at.ENTERED, self.answers.by, "entry")
        self._end(at.BY)
        self._across("")
        self._put(at.CLAUSE, "Document", "head")
        self._put(at.ENTERED, "The printing that you used", "head")
        self._end()
        for document in worksheet.documents:
            self._put(at.CLAUSE, document)
            self._put(at.ENTERED, self.answers.against.get(document, ""), "entry")
            self._end(f"{at.DOCUMENT} {document}")

    def rules(self, worksheet: Worksheet) -> None:
        self._open("Rules", [_WIDTHS.get(column, _CELL_WIDTH) for column in range(at.NOTE + 1)])
        headings = {at.CLAUSE: "Clause", at.WHERE: "Rule", at.MARK: "Agrees?", at.PRINTED: "Printed instead"}
        for column, heading in (headings | {at.NOTE: "Note", at.HELD: "As held"}).items():
            self._put(column, heading, "head", at.MARK - 1 if column == at.HELD else 0)
        self._end("heading")
        self.sheet.freeze_panes(1, 0)
        self.sheet.repeat_rows(0)
        for name, items in worksheet.groups.items():
            self._across(f"{name}. {GROUPS[name]}", "group")
            for index, item in enumerate(items):
                if not index or item.rule.get("document") != items[index - 1].rule.get("document"):
                    self._across(item.rule.get("document", ""), "document")
                self._item(item)

    def _entry(self, item: Item, name: str) -> Entry:
        return self.answers.rules.get((item.rule["id"], item.meaning), {}).get(name, Entry())

    def _entries(self, item: Item, name: str, held: str = "") -> None:
        entry, cell = self._entry(item, name), (self.row, at.PRINTED, self.row, at.PRINTED)
        self._put(at.MARK, entry.mark, "entry")
        self.sheet.data_validation(self.row, at.MARK, self.row, at.MARK, _yes_or_no())
        self._put(at.PRINTED, entry.printed, "rule" if name == WHOLE else "entry")
        if re.search("[*/+<>(]", held) and len(held) < 250:
            self.sheet.data_validation(
                *cell, {"validate": "any", "input_title": "Held, as typed", "input_message": held}
            )
        self._put(at.NOTE, entry.note, "entry")
        self._end(f"{at.LINE} {item.rule['id']} {item.meaning} {name}", self.shown)

    def _item(self, item: Item) -> None:
        self._put(at.CLAUSE, item.rule.get("clause", ""), "rule")
        if item.can_agree_at_once:
            self._put(at.WHERE, item.rule["title"], "rule", at.MARK - 3)
            self._put(at.MARK - 2, "All the rest:", "rule", at.MARK - 1)
            self._entries(item, WHOLE)
        else:
            self._put(at.WHERE, item.rule["title"], "rule", at.NOTE)
            self._end()
        for grid in item.grids:
            self._grid(item, grid)
        for slot in item.lines:
            self._put(at.WHERE, _text(slot.where))
            self._put(at.HELD, _shown(slot) + f"   [{slot.earlier}]" * bool(slot.earlier), "plain", at.MARK - 1)
            self._entries(item, slot.part.name, slot.part.held)
        for text in filter(None, (" ".join(item.remarks), item.legend)):
            self._put(at.WHERE, text, "quiet", at.MARK - 1)
            self._end()

    def _grid(self, item: Item, grid: Grid) -> None:
        self._put(at.HELD, _text(grid.across), "quiet", at.HELD + ACROSS - 1)
        self._end()
        self._put(at.WHERE, _text(grid.down), "quiet")
        for column, heading in enumerate(grid.columns, at.HELD):
            self._put(column, heading, "column")
        self._end()
        for label, slots in grid.rows:
            self._put(at.WHERE, label)
            for column, slot in enumerate(slots, at.HELD):
                self._put(column, _shown(slot) if slot else "", "cell")
            above = self._end()
            earlier = "; ".join(dict.fromkeys(slot.earlier for slot in slots if slot and slot.earlier))
            self._put(at.WHERE, earlier or "yes, or the printed value:", "under")
            entries = {n: self._entry(item, slot.part.name) for n, slot in enumerate(slots, at.HELD) if slot}
            for column, entry in entries.items():
                self._put(column, entry.printed or entry.mark, "entry")
            self._put(at.NOTE, next((entry.note for entry in entries.values() if entry.note), ""), "entry")
            names = ",".join(slot.part.name if slot else at.NO_CELL for slot in slots)
            self._end(f"{at.CELLS} {item.rule['id']} {item.meaning} {names}", above)


def _yes_or_no() -> dict[str, Any]:
    return {"validate": "list", "source": ["yes", "no"], "show_error": False}
