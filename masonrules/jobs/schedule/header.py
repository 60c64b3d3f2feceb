"""Finding the header among a file's first rows, and reading its headings."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from masonrules.edition.schemas import load_schema
from masonrules.errors import InputError, Place, quoted, suggest
from masonrules.jobs.schedule.table import TOP_ROWS, Table, column_letters
from masonrules.language.units import parse_unit

RESULT_COLUMNS = (
    *("verdict", "utilisation", "governing", "clause", "errors", "outside_scope", "warnings", "assumptions"),
    *("unconfirmed", "confirm", "not_checked", "checked_to"),
)
OWN_MARK = "#"
_NAMING = ("name", "element", "mark", "ref", "reference", "id")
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
    try:
        return bool(text and parse_unit(text, True))
    except ValueError:
        return False


class Heading(NamedTuple):
    index: int  # type: ignore[assignment]
    text: str

    @property
    def is_marked_own(self) -> bool:
        return self.text.startswith(OWN_MARK)

    @property
    def where(self) -> str:
        return f"column {column_letters(self.index)}" + (f" ({quoted(self.text)[1:-1]})" if self.text else "")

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
    number: int  # of its row
    last: int  # the same, or that of a row of units below it
    headings: list[Heading]
    above: list[list[str]]

    def column(self, *keys: str) -> int | None:
        return next((heading.index for key in keys for heading in self.headings if heading.key == key), None)

    @property
    def name_column(self) -> int | None:
        return self.column(*_NAMING)

    def kept(self) -> list[Heading]:
        """The columns that the results repeat. Those of an earlier run give way, and no two share a heading."""
        is_rerun = {"verdict", "checked_to"} <= {heading.key for heading in self.headings}
        kept, taken = [], set(RESULT_COLUMNS)
        for index, text in self.headings:
            if not (is_rerun and fold(text) in RESULT_COLUMNS):
                text = f"{text} ({column_letters(index)})".lstrip() if not text or text.casefold() in taken else text
                kept.append(Heading(index, text))
                taken.add(text.casefold())
        return kept

    @property
    def project(self) -> dict[str, str]:
        """From lines above the header such as `Reference, 1234`. A title alone is the project's name."""
        keys = [key for key in load_schema("design")["properties"]["project"]["properties"] if key != "logo"]
        found: dict[str, str] = {}
        for row in self.above:
            cells = [cell for cell in map(tidy, row) if cell]
            label, *rest = [*cells[0].split(":", 1), *cells[1:]] if cells else [""]
            key, value = fold(label).replace("project", "name"), " ".join(rest).strip()
            if key in keys and value:
                found[key] = value
            elif len(cells) == 1:
                found.setdefault("name", cells[0])
        return found


def find_header(
    tables: Sequence[Table], file: str, required: Collection[str], inputs: Collection[str], sheet: str | None
) -> Header:
    """The row that names the most of `required` and `inputs`, and all of the first."""
    if sheet is not None:
        names = [table.name for table in tables if table.name]
        tables = [table for table in tables if table.name.casefold() == sheet.casefold()]
        if not tables:
            raise InputError(f"The file has no sheet {quoted(sheet)}.{suggest(sheet, names)}", Place(file))
    best = [found for table in tables if (found := _best_row(table, required, inputs))]
    if not best:
        raise InputError(_no_header(tables, required), Place(file))
    rivals = [header.table.name for score, header in best if header.table.name and score[0] > 1]
    if len(rivals) > 1:
        listed = ", ".join(map(quoted, rivals))
        raise InputError(f"Several sheets hold a schedule: {listed}. Choose one with --sheet.", Place(file))
    header = max(best, key=lambda found: found[0])[1]
    for key in ("code", "check"):
        if len(same := [heading for heading in header.headings if heading.key == key]) > 1:
            message = f"There are two `{key}` columns. If one is your own, start its heading with {OWN_MARK}."
            raise InputError(message, Place(file, header.number, same[1].index + 1))
    return header


def _best_row(
    table: Table, required: Collection[str], inputs: Collection[str]
) -> tuple[tuple[int, int], Header] | None:
    rows, scores = table.top(), {}
    for index, row in enumerate(rows):
        headings = [Heading(column, tidy(cell)) for column, cell in enumerate(row[:1000]) if cell]
        keys = {heading.key for heading in headings}
        named = sum(any(_last_name(key) in inputs for key, _ in each.readings()) for each in headings) if inputs else 0
        if all(key in keys for key in required) and (required or named):
            scores[index] = (named + len(keys & {"code", "check"}), len(headings))
    if not scores:
        return None
    index = max(scores, key=scores.__getitem__)
    texts = [" ".join(tidy(cell).split()) for cell in rows[index]]
    units = [tidy(cell).strip("[]() -") for cell in rows[index + 1]] if rows[index + 1 :] else []
    has_units = any(units) and len(units) <= len(texts) and all(is_unit(unit) for unit in units if unit)
    for column, unit in enumerate(units if has_units else ()):
        texts[column] += f" [{unit}]" if unit and not texts[column].endswith((f"[{unit}]", f"({unit})")) else ""
    headings = [Heading(*each) for each in enumerate(texts)]
    return scores[index], Header(table, index + 1, index + 1 + has_units, headings, rows[:index])


def _last_name(key: str) -> str:
    return re.sub(r"^\w+?\d+_", "", key)


def _no_header(tables: Sequence[Table], required: Collection[str]) -> str:
    rows = [row for table in tables for row in table.top()]
    if not any(cell.strip() for row in rows for cell in row):
        return "The file is empty. `masonrules new CODE CHECK --format csv` gives a schedule to start from."
    absent = [key for key in required if not any(fold(cell) == key for row in rows for cell in row)] or list(required)
    if not absent:
        return (
            f"None of the first {TOP_ROWS} rows is a header that names an input of the check. "
            "`masonrules new CODE CHECK --format csv` shows the headings."
        )
    columns, options = " and ".join(f"`{key}`" for key in absent), " and ".join(f"--{key}" for key in absent)
    return f"No header in the first {TOP_ROWS} rows has a column for {columns}. Add that, or give {options}."
