"""Schedules within the server's limits."""

import json
from typing import Any

from masonrules.jobs.schedule import Summary, check_schedule
from masonrules.jobs.schedule.job import SHEETS
from masonrules.jobs.sizing.report import step_title
from masonrules.language.quantities import format_utilisation
from masonrules.web import limits
from masonrules.web.workspace import Rules

_LISTED = 500
_NOTES = ("errors", "outside_scope", "warnings", "assumptions", "unconfirmed")


def run(content: bytes, form: str, rules: Rules, **options: Any) -> Summary:
    options["max_rows"] = limits.MAX_SHEETS if form in SHEETS else limits.MAX_ROWS
    options["progress"] = limits.refuse_when_late
    return check_schedule(content, "schedule", form, library=rules.library, load=rules.load, **options)


def overview(summary: Summary, rules: Rules) -> dict[str, Any]:
    """For the page. Where there are too many rows to list, those that need attention come first."""
    rows = json.loads(summary.content)["rows"]
    listed = sorted(rows, key=lambda row: row["verdict"] == "pass")[:_LISTED] if rows[_LISTED:] else rows
    shown = [_row(row, rules) for row in listed]
    about = {"counts": summary.counts, "unread": summary.own_columns, "notes": summary.notes}
    return {"total": len(rows), **about, "rows": shown}


def _row(row: dict[str, Any], rules: Rules) -> dict[str, Any]:
    if row["governing"]:
        row["governing"] = step_title(row["governing"], rules.load(row["code"]).program(row["check"]))
    shown = ("row", "name", "code", "check", "verdict", "governing", "clause", *_NOTES)
    return {key: row[key] for key in shown} | {"utilisation": format_utilisation(row["utilisation"])}
