"""HTML pages that are one file and load nothing. Templates and the stylesheet are in templates/."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from masonrules.sheet.mathml import formula_mathml, line_mathml, symbol_mathml

TEMPLATES = Path(__file__).parent / "templates"


@cache
def environment() -> Environment:
    """Everything is escaped unless it is Markup."""
    found = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    found.filters.update(formula=formula_mathml, symbol=symbol_mathml, line=line_mathml)
    return found


def render_template(template: str, /, **context: object) -> Markup:
    return Markup(environment().get_template(template).render(context))


@cache
def stylesheet() -> Markup:
    """It styles only what is inside an element of the class `masonrules`."""
    return Markup((TEMPLATES / "style.css").read_text(encoding="utf-8"))


def page(title: str, body: Markup, style: str = "") -> str:
    """`style` is further CSS, and must hold no text of a user's."""
    return str(render_template("page.html", title=title, body=body, style=stylesheet() + Markup(style))) + "\n"
