"""The columns given to `check_many`: which input each one is, and what one row of them says."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from masonrules.edition.model import Field
from masonrules.engine.arrays.cells import Categories, CellReader, Cells, distinct, is_blank, with_unit
from masonrules.engine.arrays.masks import Array, Mask, alike, settled, split, union
from masonrules.engine.arrays.vocabulary import vocabulary_of
from masonrules.engine.given import Given, Slot
from masonrules.engine.program import Program
from masonrules.engine.sourced import Named
from masonrules.errors import InputError, Problem, quoted

_NAME = re.compile(r"(?:(\w+)\.([1-9][0-9]{0,2})\.)?(.*?)(?:\s*\[([^][]*)\])?", re.DOTALL)


class Name(NamedTuple):
    """`leaves.2.thickness [mm]` has the key thickness, the item ("leaves", 1) and the unit mm."""

    key: str
    item: tuple[str, int] | None = None
    unit: str = ""

    @property
    def path(self) -> str:
        return f"{self.item[0]}.{self.item[1] + 1}.{self.key}" if self.item else self.key

    def __str__(self) -> str:
        return f"{self.path} [{self.unit}]" if self.unit else self.path

    def field(self, program: Program) -> Field | None:
        return (program.item_fields.get(self.item[0], {}) if self.item else program.top_fields).get(self.key)

    def is_label(self, program: Program) -> bool:
        return self.key == "name" and self.item is not None and self.item[0] in program.item_fields

    def is_known(self, program: Program) -> bool:
        if self.item and self.item[0] not in program.item_fields:
            return False
        return bool(self.field(program) or self.is_label(program) or self.key in program.check["idle"])


def parse_name(text: object) -> Name:
    match = _NAME.fullmatch(str(text))
    assert match is not None
    return Name(match[3], (match[1], int(match[2]) - 1) if match[1] else None, (match[4] or "").strip())


def flattened(program: Program, columns: Mapping[str, Any]) -> Iterator[tuple[Name, Any]]:
    """A list written as in a design file becomes a column for each input of each item."""
    if not hasattr(columns, "items"):
        raise InputError("The columns must be a mapping of name to values, such as {'length [m]': [3, 4]}.")
    for text, data in columns.items():
        if isinstance(data, Named):
            continue
        if text not in program.item_fields:
            yield parse_name(text), data
            continue
        if not isinstance(data, list | tuple) or not all(isinstance(item, Mapping) for item in data):
            raise InputError(f"{text} must be a list of mappings, or columns with names like '{text}.1.name'.")
        for index, item in enumerate(data):
            # An item with no inputs of its own is still an item.
            own = {key: cells for key, cells in item.items() if not isinstance(cells, Named)}
            for key, cells in (own or {"name": str(index + 1)}).items():
                yield parse_name(f"{text}.{index + 1}.{key}"), cells


class Column:
    def __init__(self, name: Name, data: Any, program: Program) -> None:
        self.name = name
        data = getattr(data, "cat", data)
        if hasattr(data, "codes") and hasattr(data, "categories"):
            data = Categories(np.asarray(data.codes), [*data.categories, None])
        elif not isinstance(data, np.ndarray | np.generic) and hasattr(data, "__array__"):
            data = np.asarray(data)
        if isinstance(data, np.ndarray) and data.ndim != 1:
            if data.ndim:
                raise ValueError("It must have one dimension.")
            data = data[()]
        self.data = data
        self.varies = isinstance(data, np.ndarray | list | tuple | range | Categories)
        self.is_label = name.is_label(program)
        self.slot: Slot | None = None
        self._reader: CellReader | None = None
        if field := name.field(program):
            self.slot = (field["node"], *name.item) if name.item else field["node"]
            self._reader = CellReader(field, name.unit, vocabulary_of(program))
            if self._reader.factor is None and isinstance(data, np.ndarray) and data.dtype.kind in "fiu":
                raise ValueError(f"It has no unit. Name it '{name.path} [{field['unit']}]', or use another such unit.")
            self._same = None if self.varies else self._reader.one(data)

    def cell(self, row: int) -> Any:
        cell = self.data[row] if self.varies else self.data
        return None if is_blank(cell) else with_unit(cell, self.name.unit)

    def read(self, rows: slice) -> Cells:
        """Where the column is no field, the values only tell its different cells apart."""
        if self._reader is not None:
            return self._same or self._reader.many(self.data[rows])
        cells = self.data[rows] if self.varies else [self.data]
        if set(map(type, cells)) != {str}:
            cells = ["" if is_blank(cell) else str(cell) for cell in cells]
        texts, codes = distinct(cells)
        given = settled(codes != texts.index("")) if "" in texts else True
        return Cells(codes if len(texts) > 1 else None, given, False)


class Layout(NamedTuple):
    """Rows of a chunk whose lists have the same items, with the same names. `rows` is None for them all."""

    rows: Array | None
    size: int
    given: Given  # the lists alone
    cells: dict[Column, Cells]


class Columns:
    def __init__(self, program: Program, named: list[tuple[Name, Any]]) -> None:
        self.program = program
        self.columns: list[Column] = []
        problems, seen = [], set()
        for name, data in named:
            try:
                if name.path in seen:
                    raise ValueError("It is given twice. Keep one of the two.")
                seen.add(name.path)
                self.columns.append(Column(name, data, program))
            except ValueError as error:
                problems.append(Problem(f"Column {quoted(name)}: {error}", input=name.path))
        if unknown := [(name, "") for name, _ in named if not name.is_known(program)]:
            found = Given(program, _nested(unknown)).problems
            problems += [problem for problem in found if problem.message.startswith("Unknown")] or found
        sizes = {len(column.data): column.name for column in self.columns if column.varies}
        if len(sizes) > 1:
            listed = ", ".join(f"{quoted(name)} has {size}" for size, name in sizes.items())
            problems.append(Problem(f"The columns must have the same number of rows: {listed}."))
        if problems:
            raise InputError(problems)
        self.size = next(iter(sizes), 1)

    def inputs(self, row: int) -> dict[str, Any]:
        cells = ((column.name, column.cell(row)) for column in self.columns)
        return _nested([(name, cell) for name, cell in cells if cell is not None])

    def layouts(self, start: int, stop: int) -> Iterator[Layout]:
        size = stop - start
        with np.errstate(all="ignore"):
            cells = {column: column.read(slice(start, stop)) for column in self.columns}
        filled: dict[tuple[str, int], list[Mask]] = {}
        for column, read in cells.items():
            if column.name.item:
                filled.setdefault(column.name.item, []).append(read.given)
        marks = [*map(union, filled.values()), *(read.values for column, read in cells.items() if column.is_label)]
        marks = [mark for mark in marks if isinstance(mark, np.ndarray)]
        if not marks:
            yield Layout(None, size, self._lists(start), cells)
            return
        for rows in split(alike(marks, size)[1]):
            some = {column: read.part(rows) for column, read in cells.items()}
            yield Layout(rows, len(rows), self._lists(start + int(rows[0])), some)

    def _lists(self, row: int) -> Given:
        cells = ((column, column.cell(row)) for column in self.columns if column.name.item)
        # Only a name is a value here. Any other cell just shows that its item exists.
        names = {each.name.item: None for each, cell in cells if cell is not None}
        names |= {each.name.item: each.cell(row) for each in self.columns if each.is_label and each.name.item in names}
        return Given(self.program, _nested([(Name("name", item), name) for item, name in names.items()]))


def _nested(cells: list[tuple[Name, Any]]) -> dict[str, Any]:
    inputs: dict[str, Any] = {}
    for name, cell in cells:
        if name.item is None:
            inputs[name.key] = cell
        elif isinstance(items := inputs.setdefault(name.item[0], []), list):
            items += [{} for _ in range(name.item[1] + 1 - len(items))]
            items[name.item[1]][name.key] = cell
    return inputs
