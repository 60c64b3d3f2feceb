"""A sheet as one HTML file, and one result as a fragment for another page."""

from typing import Any

from markupsafe import Markup

from masonrules.engine.calculation import Calculation
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.model import FULL_BAR, VERIFICATION_HEADER
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.formats import Sheet
from masonrules.sheet.job import PROGRAM
from masonrules.sheet.outline import contents
from masonrules.sheet.page import environment, page, stylesheet
from masonrules.sheet.printable import printable

_GLOBALS = {"unity": 1 / FULL_BAR, "verification_header": VERIFICATION_HEADER, "dagger": UNCONFIRMED}


def _macros() -> Any:
    return environment().get_template("sheet.html", globals=_GLOBALS).module


def write(sheet: Sheet) -> str:
    return page(printable(sheet.title), Markup(printable(_macros().whole(sheet))), f"@page {{ size: {sheet.paper}; }}")


def result_fragment(result: Calculation, short: bool = False, full: bool = False) -> Markup:
    """It needs `page.stylesheet()`. Lines of working and the rows of the summary carry `data-step`."""
    return Markup(printable(_macros().element(contents(result) if full else lay_out(result, short))))


def notebook_html(result: Calculation) -> str:
    return f"<style>{stylesheet()}</style>{result_fragment(result)}{_macros().colophon(PROGRAM)}"
