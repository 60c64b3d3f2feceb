"""A sheet as one HTML file, and one result as a fragment for another page."""

from typing import Any

from markupsafe import Markup

from masonrules.render.contents import FULL_BAR, contents
from masonrules.render.page import environment, page, stylesheet
from masonrules.render.sheet import Sheet
from masonrules.render.text import printable
from masonrules.result import Result


def _macros() -> Any:
    return environment().get_template("sheet.html", globals={"unity": 1 / FULL_BAR}).module


def write(sheet: Sheet) -> str:
    return page(printable(sheet.title), Markup(printable(_macros().whole(sheet))))


def result_fragment(result: Result, short: bool = False) -> Markup:
    """It needs `page.stylesheet()`. Steps and the rows of the summary carry `data-step`."""
    return Markup(printable(_macros().element(contents(result, short))))


def notebook_html(result: Result) -> str:
    return f"<style>{stylesheet()}</style>{result_fragment(result)}"
