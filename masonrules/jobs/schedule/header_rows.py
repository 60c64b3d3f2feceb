"""A header of several rows as one heading for each column: groups above the names, and units below them."""

import re
from collections.abc import Iterator

from masonrules.errors import InputError, Place, quoted
from masonrules.jobs.schedule.header import NAMING, OWN_MARK, Header, Heading, fold, is_unit, tidy
from masonrules.jobs.schedule.table import Chunk, Table, column_letters
from masonrules.jobs.schedule.terms import ITEM, Terms, bare_unit, is_number
from masonrules.language.units import parse_unit

_FURTHER_ROWS = 2  # each way


class HeaderRows:
    """Reads the headers among a table's first rows."""

    def __init__(self, table: Table, top: Chunk, terms: Terms, file: str) -> None:
        self.table, self.top, self.terms, self.file = table, top, terms, file

    def read(self, row: int, free: range) -> Header:
        """The header that includes `row`, and those of the `free` rows next to it that add to it."""
        first = last = row
        texts = self._cells(row)
        while last + 1 in free and last < row + _FURTHER_ROWS and (longer := self._with_row_below(texts, last + 1)):
            texts, last = longer, last + 1
        while first - 1 in free and first > row - _FURTHER_ROWS and (longer := self._with_row_above(texts, first - 1)):
            texts, first = longer, first - 1
        doubts = [doubt for upper in range(first, last) for doubt in self._open_groups(upper, texts)]
        columns, merged = self.table.columns, set().union(*(self.top.merged.get(n + 1, ()) for n in (first, last)))
        repeats = {at for at in merged if texts[at] and texts[at] == texts[at - 1]}
        headings = [Heading(at, "" if at in repeats else text, columns[at]) for at, text in enumerate(texts)]
        return Header(self.table, first + 1, last + 1, headings, repeats=repeats, doubts=doubts)

    def _cells(self, row: int, width: int = 0) -> list[str]:
        cells = [cell and " ".join(tidy(cell).split()) for cell in self.top.rows[row]]
        return cells + [""] * (width - len(cells))

    def _with_row_below(self, texts: list[str], row: int) -> list[str] | None:
        cells = self._cells(row, len(texts))
        uppers, above = texts + [""] * (len(cells) - len(texts)), self._cells(row - 1, len(cells))
        cells = ["" if cell == before else cell for cell, before in zip(cells, above, strict=True)]
        filled = [cell for cell in cells if cell]
        terms = self.terms
        is_element = any(is_number(cell) or fold(cell) in terms.code_ids for cell in filled if not is_unit(cell))
        if not is_element and not self._is_comment(row):
            joined = self._joined(uppers, cells, row - 1)
            names = terms.names(joined)
            # An element's row could add a name by chance, but would spoil the others.
            if names - terms.names(texts) - set(NAMING) and len(names) >= len(terms.names(texts)):
                return joined
        return self._with_units(uppers, cells, row) if terms.is_units(filled) else None

    def _with_row_above(self, texts: list[str], row: int) -> list[str] | None:
        filled = self.top.filled(row)
        start = next((at for at, text in enumerate(texts) if text), 0)
        is_title = len(filled) == 1 and min(filled) <= start and not self.terms.is_input(texts[start])
        if not filled or is_title or self._is_comment(row) or self.terms.is_element(filled.values()):
            return None
        if any(is_number(cell) and at < len(texts) and self.terms.is_input(texts[at]) for at, cell in filled.items()):
            return None
        cells = self._cells(row, len(texts))
        lowers = texts + [""] * (len(cells) - len(texts))
        if self.terms.is_units(filled.values()):
            return self._with_units(lowers, cells, row)
        joined = self._joined(cells, lowers, row)
        before, after = (
            {found for text in each if (found := self.terms.name_in(text))[0] not in ("", *NAMING[1:])}
            for each in (texts, joined)
        )
        return joined if before != after else None

    def _is_comment(self, row: int) -> bool:
        filled = self.top.filled(row)
        return len(filled) == 1 and filled.get(0, "").startswith(OWN_MARK)

    def _joined(self, uppers: list[str], lowers: list[str], upper_row: int) -> list[str]:
        """Where nothing is merged, as in CSV, a group runs on over the empty cells beside it for as long as it fits."""
        joined, group = [], ""
        for at, (upper, lower) in enumerate(zip(uppers, lowers, strict=True)):
            if upper or upper_row + 1 in self.top.merged or not (lower and self._as_one_name(group, lower)):
                group = upper
            joined.append(self._join(group, lower, upper_row + 1, at))
        return joined

    def _open_groups(self, row: int, texts: list[str]) -> Iterator[str]:
        """An item's group that is not merged, and that no other follows, may have been taken too far."""
        filled = self.top.filled(row)
        if row + 1 in self.top.merged or not filled:
            return
        start = max(filled)
        item = fold(filled[start])
        taken = [at for at in range(start, len(texts)) if fold(texts[at]).startswith(f"{item}_")]
        if taken[1:] and ITEM.fullmatch(f"{item}_name"):
            first, last = (column_letters(self.table.columns[at]) for at in (start, taken[-1]))
            yield f"The heading {quoted(filled[start])} in row {row + 1} was taken to cover columns {first} to {last}."

    def _join(self, upper: str, lower: str, row: int, at: int) -> str:
        terms = self.terms
        if not upper or not lower or upper == lower or lower.startswith(OWN_MARK):
            return lower or upper
        if upper.startswith(OWN_MARK):
            return f"{upper} {lower}"
        if name := self._as_one_name(upper, lower):
            return name
        if not terms.name_in(lower)[0]:
            return self._with_unit(upper, lower, row, at) if is_unit(bare_unit(lower)) else f"{upper} {lower}"
        key, unit = next(Heading(0, upper).readings())
        name = terms.name_in(lower)[0]
        for word, inputs in terms.item_inputs.items():
            found = re.search(rf"(?:^|_){word}(?:_|$)", key)
            if found and name in inputs - {"name"} and (key != word or name in terms.only_in_items):
                # It is for one item, which has no number. In this order the heading is reported as such.
                return " ".join(f"{word} {key[: found.start()]} {key[found.end() :]} {lower}".split())
        return self._inheriting(lower, unit)

    def _as_one_name(self, upper: str, lower: str) -> str:
        """`Leaf 2` over `thickness`, `Wind` over `pressure`, or `Edges` over `top`."""
        if not upper or upper.startswith(OWN_MARK) or lower.startswith(OWN_MARK):
            return ""
        (group, group_unit), (key, unit) = (next(Heading(0, text).readings()) for text in (upper, lower))
        for words in (f"{group}_{key}", f"{key}_{group}", f"{key}_{group.removesuffix('s')}"):
            # Two names side by side may read as a name with a unit.
            if (found := self.terms.name_in(words))[0] and (not found[1] or words.startswith(f"{group}_")):
                if found[0] in (group, key):
                    continue
                return f"{words} [{unit}]" if unit else self._inheriting(words, group_unit)
        return ""

    def _inheriting(self, text: str, unit: str) -> str:
        needs_one = self.terms.is_measured(text) and not self.terms.name_in(text)[1]
        return f"{text} [{unit}]" if needs_one and is_unit(unit) else text

    def _with_units(self, texts: list[str], units: list[str], row: int) -> list[str]:
        return [self._with_unit(*pair, row, at) for at, pair in enumerate(zip(texts, units, strict=True))]

    def _with_unit(self, text: str, cell: str, row: int, at: int) -> str:
        unit, (key, own) = bare_unit(cell), self.terms.name_in(text)
        if not unit or (not is_unit(unit) and not self.terms.is_measured(text)):
            return text
        if text.endswith((f"[{unit}]", f"({unit})")) or (own and _same_unit(own, unit)):
            return text
        if key and own:
            column = self.table.columns[at]
            message = (
                f"Column {column_letters(column)} is headed {quoted(text)}, and row {row + 1} gives it the unit "
                f"{quoted(unit)}. Keep one of the two units."
            )
            raise InputError(message, Place(self.file, row + 1, column + 1))
        return f"{text} [{unit}]".lstrip()


def _same_unit(first: str, second: str) -> bool:
    return is_unit(first) and is_unit(second) and parse_unit(first, True) == parse_unit(second, True)
