"""A sheet as one HTML file, and one result as a fragment for another page."""

from typing import Any

from markupsafe import Markup

from masonrules.engine.calculation import Calculation
from masonrules.engine.step import Step
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.model import FULL_BAR, VERIFICATION_HEADER
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.formats import Sheet
from masonrules.sheet.job import PROGRAM
from masonrules.sheet.notation import symbols_of
from masonrules.sheet.outline import contents
from masonrules.sheet.page import environment, page, stylesheet
from masonrules.sheet.printable import printable
from masonrules.sheet.working import Writer

_GLOBALS = {"unity": 1 / FULL_BAR, "verification_header": VERIFICATION_HEADER, "dagger": UNCONFIRMED}


def _macros() -> Any:
    return environment().get_template("sheet.html", globals=_GLOBALS).module


def write(sheet: Sheet) -> str:
    return page(printable(sheet.title), Markup(printable(_macros().whole(sheet))), f"@page {{ size: {sheet.paper}; }}")


def result_fragment(result: Calculation, short: bool = False, full: bool = False) -> Markup:
    """It needs `page.stylesheet()`. Lines of working and the rows of the summary carry `data-step`."""
    return Markup(printable(_macros().element(contents(result) if full else lay_out(result, short))))


def step_fragment(step: Step) -> Markup:
    """One step as the full record gives it, with all its notes."""
    entry = Writer(symbols_of(step.trace.program)).entry(0, step)
    return Markup(printable(f'<div class="masonrules">{_macros().step(entry)}</div>'))


def notebook_html(result: Calculation) -> str:
    return f"<style>{stylesheet()}</style>{result_fragment(result)}{_macros().colophon(PROGRAM)}"
