"""A column's cells as one array, read as `read_value` would read each."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from masonrules.edition.fields import limits_of, read_value
from masonrules.edition.model import Field
from masonrules.engine.arrays.masks import Array, Mask, both, part, settled, without
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.language.quantities import conversion, split_quantity

_NUMBER_THEN_UNIT = re.compile(r"\n*-?[0-9.]+( ?[A-Za-z%][^\n]*|)\n")
_OF_PLAIN_NUMBERS = b"0123456789.-\n"
_FEW_TEXTS = 12


class Cells(NamedTuple):
    values: Any
    given: Mask
    invalid: Mask

    def part(self, rows: Array) -> "Cells":
        values = part(self.values, rows)
        if type(values) is np.ndarray and values.dtype == bool:
            values = settled(values)
        return Cells(values, settled(part(self.given, rows)), settled(part(self.invalid, rows)))


class Categories:
    """A column as pandas can hold it: its different cells, and each row's place among them. -1 is the last."""

    def __init__(self, codes: Array, cells: list[Any]) -> None:
        self.codes, self.cells = codes, cells

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, rows: Any) -> Any:
        return Categories(self.codes[rows], self.cells) if isinstance(rows, slice) else self.cells[self.codes[rows]]


def is_blank(cell: Any) -> bool:
    return cell is None or cell is np.ma.masked or (isinstance(cell, str) and not cell)


def with_unit(cell: Any, unit: str) -> Any:
    """The cell as a design file would hold it. A unit in the cell itself stands."""
    cell = cell.item() if isinstance(cell, np.generic) else cell
    if not unit or isinstance(cell, bool):
        return cell
    with suppress(ValueError):
        if not split_quantity(str(cell))[1]:
            return f"{cell} {unit}"
    return cell


def distinct(cells: Sequence[Any]) -> tuple[list[Any], Array]:
    """The different texts, and each row's place among them."""
    places: dict[Any, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(places.__getitem__, cells), np.intp, len(cells))
    return list(places), codes


class CellReader:
    """`unit` is the one in the column's name. Raises ValueError where the field cannot take it."""

    def __init__(self, field: Field, unit: str, vocabulary: Vocabulary) -> None:
        self.field, self.unit, self.vocabulary = field, unit, vocabulary
        self.sort, self.shown = field["sort"], field.get("unit", "")
        if unit and self.sort != "number":
            raise ValueError("This input takes no unit.")
        self.factor = conversion(unit, self.shown) if unit or not self.shown else None
        self.least, self.greatest = limits_of(field)

    def one(self, cell: Any) -> Cells:
        filler = math.nan if self.sort == "number" else "" if self.sort == "text" else False
        if is_blank(cell):
            return Cells(filler, False, False)
        try:
            return Cells(read_value(self.field, with_unit(cell, self.unit)), True, False)
        except ValueError:
            return Cells(filler, True, True)

    def many(self, cells: Any) -> Cells:
        if isinstance(cells, Categories):
            return self._each(cells.cells if cells.codes.min() < 0 else cells.cells[:-1], cells.codes)
        if isinstance(cells, np.ma.MaskedArray):
            values, given, invalid = self.many(cells.data)
            given = without(given, settled(np.ma.getmaskarray(cells)))
            return Cells(values, given, both(invalid, given))
        if isinstance(cells, np.ndarray):
            if self.sort == "number" and cells.dtype.kind in "fiu" and self.factor is not None:
                return self._numbers(cells.astype(float, copy=False), self.factor, True)
            if self.sort == "truth" and cells.dtype == bool:
                return Cells(settled(cells), True, False)
            if cells.dtype.kind == "U" and (found := _few_texts(cells)):
                return self._each(*found)
            cells = cells.tolist()
        try:
            text = "\n".join(cells)
        except TypeError:
            return self._objects(cells)
        return (self.sort == "number" and self._plain_texts(cells, text + "\n")) or self._each(*distinct(cells))

    def _objects(self, cells: Sequence[Any]) -> Cells:
        kinds = set(map(type, cells))
        if self.sort == "number" and self.factor is not None and kinds <= {float, int, np.float64, type(None)}:
            with suppress(OverflowError):
                given = type(None) not in kinds or settled(np.array([cell is not None for cell in cells]))
                return self._numbers(np.array(cells, float), self.factor, given)
        # 1 and True are one key to a dict, and a list is no key at all.
        keys = [(type(cell), cell if isinstance(cell, str) else repr(cell)) for cell in cells]
        return self._each(list(dict(zip(keys, cells, strict=True)).values()), distinct(keys)[1])

    def _plain_texts(self, cells: Sequence[str], text: str) -> Cells | None:
        """Bare numbers, or numbers that all have one unit, are read without a look at each."""
        match = _NUMBER_THEN_UNIT.match(text)
        if match is None:
            return None
        try:
            factor, suffixed = self.factor, 0
            if suffix := match[1]:
                factor, suffixed = conversion(suffix.lstrip(), self.shown), text.count(suffix + "\n")
                text = text.replace(suffix + "\n", "\n")
                cells = text.split("\n")[:-1] if text.count("\n") == len(cells) else ()
            if factor is None or not cells or text.encode().translate(None, _OF_PLAIN_NUMBERS):
                return None
            blanks = cells.count("") if "\n\n" in text or text[0] == "\n" else 0
            if text.count("\n") != len(cells) or (suffix and suffixed != len(cells) - blanks):
                return None
            numbers = np.fromiter(map(float, [cell or "nan" for cell in cells] if blanks else cells), float, len(cells))
        except ValueError:
            return None
        return self._numbers(numbers, factor, not blanks or settled(numbers == numbers))

    def _numbers(self, numbers: Array, factor: float, given: Mask) -> Cells:
        values = numbers if factor == 1 else numbers * factor
        sound: Mask = given is True and self.least <= values.min() and values.max() <= self.greatest
        sound = True if sound else settled((values >= self.least) & (values <= self.greatest))
        if self.field.get("integer"):
            sound = both(sound, settled(values == np.floor(values)))
        return Cells(values, given, without(given, sound))

    def _each(self, cells: list[Any], codes: Array) -> Cells:
        read = [self.one(cell) for cell in cells]
        if len(read) == 1:
            return read[0]

        def spread(truths: list[bool]) -> Mask:
            return truths[0] if len(set(truths)) == 1 else settled(np.array(truths).take(codes))

        values, given, invalid = (list(column) for column in zip(*read, strict=True))
        found = spread(values) if self.sort == "truth" else np.array([*map(self.vocabulary.code, values)]).take(codes)
        return Cells(found, spread(given), spread(invalid))


def _few_texts(cells: Array) -> tuple[list[str], Array] | None:
    """As `distinct`, without making a Python text of each cell."""
    letters: Array = np.ascontiguousarray(cells).view(np.uint32)
    if not letters.size or letters.max() > 255:
        return None
    # With a row for each letter's position, comparing is many times faster than it is for NumPy's texts.
    letters = letters.astype(np.uint8).reshape(len(cells), -1).T.copy()
    texts: list[str] = []
    codes, left = np.zeros(len(cells), np.uint8), np.ones(len(cells), bool)
    while left[first := left.argmax()]:
        if len(texts) == _FEW_TEXTS:
            return None
        texts.append(str(cells[first]))
        left &= (letters != letters[:, first, None]).any(axis=0)
        codes += left.view(np.uint8)
    return texts, codes
