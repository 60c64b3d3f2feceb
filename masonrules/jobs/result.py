"""The result that the Python API gives."""

from masonrules.engine.calculation import Calculation


class Result(Calculation):
    """A calculation that can show itself: as text when it is printed, and as its sheet in a notebook."""

    def __str__(self) -> str:
        from masonrules.sheet.text import render_text

        return render_text([self])

    def _repr_html_(self) -> str:
        from masonrules.sheet.html import notebook_html

        return notebook_html(self)
