"""The routes of the worksheet page. They are not part of the API."""

import ipaddress
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel

from masonrules.edition.library import SHIPPED
from masonrules.sheet.mathml import line_mathml
from masonrules.web import designs
from masonrules.web.api import file_response
from masonrules.web.limits import Refusal
from masonrules.web.workspace import CurrentRules, Rules
from masonrules.workbench.confirm.answers import Answers, Entry
from masonrules.workbench.confirm.recording import record_answers
from masonrules.workbench.confirm.worksheet import GROUPS, Item, Slot, Worksheet, confirmed_code, of_design, of_edition
from masonrules.workbench.confirm.xlsx_reader import read_worksheet
from masonrules.workbench.confirm.xlsx_writer import worksheet_xlsx

router = APIRouter(prefix="/page/confirm")
_recording = threading.Lock()


class Subject(BaseModel):
    """An edition, one check of it, or the text of a design file."""

    code: str
    check: str = ""
    design: str = ""
    name: str = "design"

    def worksheet(self, rules: Rules) -> Worksheet:
        if self.design:
            return of_design(designs.read(self.design, self.name), self.name, rules.library, self.code or None)
        return of_edition(confirmed_code(self.code, rules.library, rules.load), self.check or None, rules.library)


class Typed(BaseModel):
    mark: str = ""
    printed: str = ""
    note: str = ""
    cell: str = ""  # of a grid, which takes a mark or a value

    def entry(self) -> Entry:
        mark, printed, note, cell = (" ".join(each.split()) for each in (self.mark, self.printed, self.note, self.cell))
        return Entry.of_cell(cell, note) if cell else Entry(mark, printed, note)


class MarkedRule(BaseModel):
    id: str
    meaning: str
    parts: dict[str, Typed]


class Filled(Subject):
    by: str = ""
    against: dict[str, str] = {}
    rules: list[MarkedRule] = []

    def answers(self) -> Answers:
        rules = {
            (each.id, each.meaning): {key: part.entry() for key, part in each.parts.items()} for each in self.rules
        }
        return Answers(self.code, self.by, self.against, rules)


def _own_library(request: Request, rules: Rules) -> Path | None:
    """The server has no login, so it writes only for someone at its own computer, and only where there is no choice."""
    own = [root for root in rules.library.roots if root != SHIPPED]
    with suppress(ValueError):
        is_direct = not any(name in request.headers for name in ("forwarded", "x-forwarded-for"))
        if len(own) == 1 and is_direct and request.client and ipaddress.ip_address(request.client.host).is_loopback:
            return own[0]
    return None


def _slot(slot: Slot | None) -> dict[str, Any] | None:
    return slot and {
        "name": slot.part.name,
        "held": slot.part.held,
        "where": line_mathml(slot.where),
        "shown": line_mathml(slot.shown),
        "earlier": slot.earlier,
        "unconfirmed": slot.is_unconfirmed,
    }


def _item(item: Item) -> dict[str, Any]:
    grids = [
        {
            "down": line_mathml(grid.down),
            "across": line_mathml(grid.across),
            "columns": grid.columns,
            "rows": [{"label": label, "slots": [*map(_slot, slots)]} for label, slots in grid.rows],
        }
        for grid in item.grids
    ]
    return {
        **{key: item.rule.get(key, "") for key in ("id", "title", "document", "clause")},
        **{key: getattr(item, key) for key in ("meaning", "remarks", "legend", "can_agree_at_once")},
        "grids": grids,
        "lines": [*map(_slot, item.lines)],
    }


@router.post("/worksheet")
def worksheet(subject: Subject, request: Request, rules: CurrentRules) -> dict[str, Any]:
    found = subject.worksheet(rules)
    groups = [
        {"name": name, "about": GROUPS[name], "items": [*map(_item, items)]} for name, items in found.groups.items()
    ]
    about = {"code": found.code.id, "subject": found.subject, "notes": found.notes, "documents": found.documents}
    return about | {"groups": groups, "library": str(_own_library(request, rules) or "")}


@router.post("/xlsx")
def download(filled: Filled, rules: CurrentRules) -> Response:
    return file_response(worksheet_xlsx(filled.worksheet(rules), filled.answers()), "xlsx")


@router.post("/record")
def record(filled: Filled, request: Request, rules: CurrentRules) -> dict[str, Any]:
    return _recorded(filled.answers(), request, rules)


@router.post("/read")
def read_back(body: designs.Body, request: Request, rules: CurrentRules) -> dict[str, Any]:
    return _recorded(read_worksheet(body, "worksheet"), request, rules)


def _recorded(answers: Answers, request: Request, rules: Rules) -> dict[str, Any]:
    if not (library := _own_library(request, rules)):
        fix = "Download the worksheet, and read it in with `masonrules confirm FILE --into FOLDER`."
        raise Refusal(403, f"The page records only on the server's own computer, with one --library. {fix}")
    with _recording:
        outcome = record_answers(answers, rules.workspace.folders, library)
    return {"code": answers.code, "overlay": outcome.overlay, "said": outcome.said, "warnings": outcome.warnings}
