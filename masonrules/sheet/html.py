"""A sheet as one HTML file, and one result as a fragment for another page."""

from typing import Any

from markupsafe import Markup

from masonrules.engine.calculation import Calculation
from masonrules.sheet.formats import Sheet
from masonrules.sheet.outline import FULL_BAR, contents
from masonrules.sheet.page import environment, page, stylesheet
from masonrules.sheet.text import printable


def _macros() -> Any:
    return environment().get_template("sheet.html", globals={"unity": 1 / FULL_BAR}).module


def write(sheet: Sheet) -> str:
    return page(printable(sheet.title), Markup(printable(_macros().whole(sheet))))


def result_fragment(result: Calculation, short: bool = False) -> Markup:
    """It needs `page.stylesheet()`. Steps and the rows of the summary carry `data-step`."""
    return Markup(printable(_macros().element(contents(result, short))))


def notebook_html(result: Calculation) -> str:
    return f"<style>{stylesheet()}</style>{result_fragment(result)}"
