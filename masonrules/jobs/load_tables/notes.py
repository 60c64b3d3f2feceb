"""What the checks behind a table say, gathered so that each remark stands once, with the cells that it concerns."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from masonrules.jobs.sizing.answer import Answer

HEADINGS = {
    "search_warnings": "Take care",
    "outside_scope": "Limits of scope",
    "warnings": "Warnings",
    "assumptions": "Assumptions",
    "confirm": "To confirm on site",
    "unconfirmed": "Unconfirmed rules",
    "confirmed": "Confirmed against print",
    "not_checked": "Not checked",
}
_OF_THE_RESULT = ("warnings", "assumptions", "confirm", "unconfirmed", "confirmed", "not_checked")
_NUMBER = re.compile(r"(?<![\w.\[-])(\d+(?:\.\d+)?)(?![\w\]]|\.\d)")


class Note(NamedTuple):
    """`cells` has their positions in the table, and is empty where the note concerns every cell that has a value."""

    kind: str
    text: str
    cells: tuple[int, ...]


def remarks_of(answer: Answer, cautions: Sequence[str] = ()) -> dict[str, list[str]]:
    found: dict[str, list[str]]
    found = {kind: getattr(answer.result, kind) if answer.result else [] for kind in _OF_THE_RESULT}
    return {"search_warnings": [*answer.warnings, *cautions], "outside_scope": answer.outside_scope, **found}


def gather(answers: Sequence[Answer], cautions: Sequence[str] = ()) -> list[Note]:
    groups: dict[tuple[str, ...], tuple[dict[int, None], list[list[str]]]] = {}
    for index, answer in enumerate(answers):
        for kind, texts in remarks_of(answer).items():
            for text in texts:
                parts = [text] if kind in ("search_warnings", "confirmed") else _split(text)
                cells, variants = groups.setdefault((kind, *parts[::2]), ({}, []))
                cells[index] = None
                variants.append(parts)
    valued = [index for index, answer in enumerate(answers) if answer.result]
    notes = [
        Note(kind, _spanning(variants), () if list(cells) == valued else tuple(cells))
        for (kind, *_), (cells, variants) in groups.items()
    ]
    notes += [Note("search_warnings", text, ()) for text in cautions]
    return sorted(notes, key=lambda note: (list(HEADINGS).index(note.kind), bool(note.cells)))


def _split(text: str) -> list[str]:
    """Words and numbers by turns. The citation at the end counts as words."""
    body, bracket, citation = text.rpartition(" (") if text.endswith(")") and " (" in text else (text, "", "")
    parts = _NUMBER.split(body)
    return [*parts[:-1], parts[-1] + bracket + citation]


def _spanning(variants: list[list[str]]) -> str:
    """A number that differs from cell to cell becomes its range."""
    spans = (
        sorted(set(column), key=float) if n % 2 else column[:1] for n, column in enumerate(zip(*variants, strict=True))
    )
    return "".join(f"{span[0]} to {span[-1]}" if span[1:] else span[0] for span in spans)
