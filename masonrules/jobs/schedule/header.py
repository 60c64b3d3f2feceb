"""A table's header, and the ways to read each of its headings."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from masonrules.edition.schemas import load_schema
from masonrules.errors import quoted
from masonrules.jobs.schedule.table import Table, column_letters
from masonrules.language.units import NAMED_UNITS, parse_unit

RESULT_COLUMNS = (
    *("verdict", "utilisation", "governing", "clause", "errors", "outside_scope", "warnings", "assumptions"),
    *("unconfirmed", "confirm", "not_checked", "checked_to"),
)
OWN_MARK = "#"
NAMING = ("name", "element", "mark", "ref", "reference", "id")
SPREADSHEET_ERROR = re.compile(r"#[A-Z/0_]+[!?]|#N/A|Err:\d+")
_UNIT_WORDS = {"c", *map(str.lower, NAMED_UNITS)}  # c as in °C
_BRACKETED = re.compile(r"(.*?)\s*[\[(]\s*([^][()]*?)\s*[\])]\s*", re.DOTALL)


def tidy(text: str) -> str:
    """Without the characters that cannot be seen: marks of direction, zero-width spaces, and space at the ends."""
    if text.isascii():
        return text.strip()
    return "".join(character for character in text if unicodedata.category(character) != "Cf").strip()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", tidy(text)).casefold()))


def is_unit(text: str) -> bool:
    if not _UNIT_WORDS.issuperset(re.findall("[a-z]+", text.lower())):
        return False  # at once: parse_unit would look for a spelling to suggest
    try:
        return bool(text and parse_unit(text, True))
    except ValueError:
        return False


class Heading(NamedTuple):
    index: int  # type: ignore[assignment]
    text: str
    column: int = 0  # in the spreadsheet, where `index` counts no empty columns

    @property
    def is_marked_own(self) -> bool:
        return self.text.startswith(OWN_MARK)

    @property
    def where(self) -> str:
        return f"column {column_letters(self.column)}" + (f" ({quoted(self.text)[1:-1]})" if self.text else "")

    def readings(self) -> Iterator[tuple[str, str]]:
        """Each way to take it as a folded name and a unit, the likeliest first: `Span (m)`, `span_m`, `Span, m`."""
        text = self.text[:200]
        if self.is_marked_own:
            return
        if match := _BRACKETED.fullmatch(text):
            yield fold(match[1]), "" if match[2] == "-" else match[2]
            return
        yield fold(text), "%" if text.endswith("%") else ""
        for gap in reversed(list(re.finditer(r"[\s_,/]+", text))):
            if is_unit(unit := text[gap.end() :]):
                yield fold(text[: gap.start()]), unit

    @property
    def key(self) -> str:
        return next(self.readings(), ("", ""))[0]


@dataclass
class Header:
    table: Table
    number: int  # of its first row
    last: int
    headings: list[Heading]
    above: list[list[str]] = field(default_factory=list)  # the filled cells of each row
    repeats: set[int] = field(default_factory=set)  # the further columns under a merged heading
    doubts: list[str] = field(default_factory=list)

    @cached_property
    def texts(self) -> list[str]:
        return [heading.text for heading in self.headings]

    @property
    def is_rerun(self) -> bool:
        """Whether it heads the results of an earlier run."""
        return self.column("verdict") is not None and self.column("checked_to") is not None

    def column(self, *keys: str) -> int | None:
        return next((heading.index for key in keys for heading in self.headings if heading.key == key), None)

    @property
    def name_column(self) -> int | None:
        return self.column(*NAMING)

    def kept(self) -> list[Heading]:
        """The columns that the results repeat. Those of an earlier run give way, and no two share a heading."""
        kept, taken, is_rerun = [], set(RESULT_COLUMNS), self.is_rerun
        for index, text, column in self.headings:
            if not (is_rerun and fold(text) in RESULT_COLUMNS) and index not in self.repeats:
                text = f"{text} ({column_letters(column)})".lstrip() if not text or text.casefold() in taken else text
                kept.append(Heading(index, text, column))
                taken.add(text.casefold())
        return kept

    @property
    def project(self) -> dict[str, str]:
        return {key: value for key, (_, value) in self.job_lines().items()}

    def job_lines(self) -> dict[str, tuple[int, str]]:
        """From lines above the header such as `Reference, 1234`, with their rows. A title is the project's name."""
        keys = [key for key in load_schema("design")["properties"]["project"]["properties"] if key != "logo"]
        found: dict[str, tuple[int, str]] = {}
        for number, row in enumerate(self.above, 1):
            cells = [cell for cell in map(tidy, row) if cell]
            label, *rest = [*cells[0].split(":", 1), *cells[1:]] if cells else [""]
            key, value = fold(label).replace("project", "name"), " ".join(rest).strip()
            if key in keys and value:
                found[key] = (number, value)
            elif len(cells) == 1:
                found.setdefault("name", (number, cells[0]))
        return found


class SharedHeader:
    """One header for the results of tables that stand one below another: each heading once, as it first appears."""

    def __init__(self, headers: Sequence[Header]) -> None:
        self.header = first = headers[0]
        self.places: dict[int, list[int | None]] = {}  # by a header's row, where it has each shared column
        if all(header.texts == first.texts for header in headers):
            return
        shared: dict[object, str] = {}
        own: list[dict[object, int]] = [{} for _ in headers]
        for header, places in zip(headers, own, strict=True):
            name_column = header.name_column
            for heading in header.kept():
                key: object = "name" if heading.index == name_column else next(heading.readings(), heading.text)
                key = (key, heading.index) if key in places else key
                shared.setdefault(key, heading.text)
                places[key] = heading.index
        self.places = {header.number: [*map(places.get, shared)] for header, places in zip(headers, own, strict=True)}
        headings = [Heading(index, text, index) for index, text in enumerate(shared.values())]
        self.header = Header(first.table, first.number, first.last, headings, first.above)
