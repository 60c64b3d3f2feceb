"""Decimal points and decimal commas. A number that could be read two ways is reported, unless the user says which."""

import re
from collections.abc import Iterable, Iterator, Sequence

from masonrules.errors import quoted

# Each runs over a column's cells, one to a line.
_TWO_WAYS = r"(?m)^([-+−]?[1-9][0-9]{0,2})%s([0-9]{3})(?![0-9.,])"
_ONE_WAY = r"(?m)^[-+−]?(?:[0-9]+%s(?:[0-9]{1,2}|[0-9]{4,})(?![0-9.,])|0%s[0-9])"
_EITHER = {"point": re.compile(_TWO_WAYS % r"\."), "comma": re.compile(_TWO_WAYS % ",")}
_CERTAIN = {"point": re.compile(_ONE_WAY % (r"\.", r"\.")), "comma": re.compile(_ONE_WAY % (",", ","))}
_OTHER_MARKS = re.compile(r",[0-9]*[.,]|\.[0-9]*,")


class Decimals:
    """`delimiter` is None for a workbook, whose numbers are not text and so have no marks."""

    def __init__(self, stated: str | None, delimiter: str | None) -> None:
        self.stated, self.delimiter = stated, delimiter
        self._seen: set[str] = set()

    def learn(self, columns: Iterable[str]) -> None:
        for text in columns:
            for mark, sign in (("comma", ","), ("point", ".")):
                if mark not in self._seen and sign in text and _CERTAIN[mark].search(text):
                    self._seen.add(mark)

    @property
    def uses_commas(self) -> bool:
        """Whether the file's own spreadsheet does."""
        if self.delimiter is None or self.stated:
            return self.stated == "comma" and self.delimiter is not None
        return "comma" in self._seen or (self.delimiter == ";" and "point" not in self._seen)

    def plain(self, cells: Sequence[str], text: str) -> tuple[Sequence[str], dict[int, str]]:
        """The cells with decimal points, and what is wrong with those that are ambiguous. `text` is them joined."""
        if "," not in text and not (self.uses_commas and "." in text):
            return cells, {}
        marks = ("comma", "point") if self.uses_commas else ("comma",)
        doubtful = {} if self.stated else dict(each for mark in marks for each in self._ambiguous(cells, text, mark))
        for mark in reversed(marks) if self.stated else ():
            text = _EITHER[mark].sub(r"\1.\2" if mark == self.stated else r"\1\2", text)
        # Anything with more marks than one is left for the reader of single values.
        return (text if _OTHER_MARKS.search(text) else text.replace(",", ".")).split("\n"), doubtful

    def _ambiguous(self, cells: Sequence[str], text: str, mark: str) -> Iterator[tuple[int, str]]:
        for row, cell in enumerate(cells if _EITHER[mark].search(text) else ()):
            if match := _EITHER[mark].match(cell):
                fraction = f"{match[1]}{',' if self.uses_commas else '.'}{match[2]}0"
                message = (
                    f"{quoted(cell)} is ambiguous: the {mark} may mark thousands or decimals. Write "
                    f"{match[1]}{match[2]} or {fraction}, or say which with --decimal point or --decimal comma."
                )
                yield row, message
