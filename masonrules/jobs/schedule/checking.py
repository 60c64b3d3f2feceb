"""Checking a chunk of a schedule: its rows go to `check_many`, by code and check."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import Any

import numpy as np

from masonrules.edition.library import Library
from masonrules.engine.arrays.batch import Batch
from masonrules.engine.arrays.cells import distinct, with_unit
from masonrules.engine.arrays.columns import Name
from masonrules.engine.arrays.masks import Array, alike, split
from masonrules.engine.arrays.results import ERROR, Coded, Results
from masonrules.engine.messages import NOTES
from masonrules.engine.program import Program
from masonrules.errors import InputError, Place, Problem
from masonrules.jobs.code import Code
from masonrules.jobs.schedule.grid import Grid, is_uniform
from masonrules.jobs.schedule.header import Header, Heading
from masonrules.jobs.schedule.numbers import Decimals
from masonrules.jobs.schedule.roles import Roles, assign_roles, name_in
from masonrules.jobs.schedule.table import column_letters
from masonrules.language.quantities import conversion

_DATE_OR_TIME = re.compile(r"\d+:0\d:\d\d( [AP]M)?|\d+([-/.])\d+\2\d{2,}.*|\d+-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d+")
_DECLARED = re.compile(rb"(?:\n  |replaceable: )([a-z]+_[a-z_]+)")
_DATE_HINT = " A spreadsheet may have turned what you typed into a date or a time: format the cell as text."


class Checked:
    """A chunk's results. `coded` holds the kinds of note, `deciding`, `checked_to` and the schedule's own `doubts`."""

    def __init__(self, grid: Grid, file: str) -> None:
        self.grid, self.file = grid, file
        self.states = np.full(grid.size, ERROR, np.int8)
        self.utilisation = np.full(grid.size, math.nan)
        self.coded = {kind: Coded(grid.size, ()) for kind in (*NOTES, "doubts")}
        self.coded |= {"deciding": Coded(grid.size, (None, None)), "checked_to": Coded(grid.size, (None, None, None))}
        self.problems: dict[int, list[Problem]] = {}
        self.parts: list[tuple[Array, Results]] = []
        self.unclear: list[tuple[int, int]] = []  # cells that were refused for their number format

    def report(self, row: int, heading: Heading | None, message: str, path: str = "") -> None:
        number = self.grid.numbers[row]
        where = f"Row {number}, {heading.where}" if heading else f"Row {number}"
        place = Place(self.file, number, heading.column + 1 if heading else 0)
        self.problems.setdefault(row, []).append(Problem(f"{where}: {message}", place, path))

    def doubt(self, rows: Any, text: str) -> None:
        doubts = self.coded["doubts"]
        # Only the entries that these rows have, or their number would double with each doubt.
        entries, (present, codes) = doubts.entries, np.unique(doubts.codes[rows], return_inverse=True)
        doubts.put(rows, codes, [(*entries[code], text) for code in present.tolist()])


class Checker:
    """`code` and `check` take the place of the columns. `progress` is told of each row that is done."""

    def __init__(
        self,
        header: Header,
        file: str,
        load: Callable[[str], Code],
        library: Library,
        chosen: dict[str, str | None],
        strict: bool,
        decimals: Decimals,
        progress: Callable[[int], None],
    ) -> None:
        self.header, self.file, self.load, self.library, self.chosen = header, file, load, library, chosen
        self.strict, self.decimals, self.progress = strict, decimals, progress
        self.codes_used: set[str] = set()
        self.roles: dict[Program, Roles] = {}
        self._codes: dict[str, Code] = {}  # those that the schedule names

    def check(self, grid: Grid) -> Checked:
        checked = Checked(grid, self.file)
        for row, message in grid.misfits.items():
            checked.report(row, None, message)
        for doubt in grid.doubts:
            checked.doubt(np.arange(grid.size), doubt)
        cleaned = cache(grid.cleaned)
        groups = list(self._groups(checked, cleaned))
        for _, program, rows in groups:
            if program not in self.roles:
                sample = [next(filter(None, _some(column, rows)), "") for column in grid.columns]
                self.roles[program] = assign_roles(self.header, program, self.file, self._is_input_elsewhere, sample)
        numeric = {index for _, program, _ in groups for index in self._numeric(program)}
        self.decimals.learn(cleaned(index)[1] for index in numeric)
        for code, program, rows in groups:
            self._check_group(checked, code, program, rows, cleaned)
        if checked.unclear:
            grid.query(checked.unclear)
        return checked

    def _groups(self, checked: Checked, cleaned: Callable[[int], Any]) -> Iterator[tuple[Code, Program, Array]]:
        size = checked.grid.size
        columns = {key: self.header.column(key) for key in ("code", "check")}
        found = {}
        for key, index in columns.items():
            cells, text = ([""], "") if index is None else cleaned(index)
            found[key] = ([cells[0]], np.zeros(size, np.intp)) if is_uniform(cells, text) else distinct(cells)
        # The file's own codes say which columns are inputs, even where another code takes their place.
        for code_id in {text.lower() for text in found["code"][0]} & set(self.library.code_ids()) - self._codes.keys():
            self._codes[code_id] = self.load(code_id)
        for rows in split(alike([codes for _, codes in found.values()], size)[1]):
            named = {key: self.chosen[key] or texts[codes[rows[0]]].lower() for key, (texts, codes) in found.items()}
            key = "code"
            try:
                code = self.load(_filled(named, key))
                self._codes.setdefault(code.id, code)
                key = "check"
                yield code, code.program(_filled(named, key)), rows
            except InputError as error:
                index = None if self.chosen[key] else columns[key]
                heading = None if index is None else self.header.headings[index]
                for row in rows.tolist():
                    flaw = checked.grid.flaws.get(checked.grid.numbers[row], {}).get(heading.index) if heading else None
                    checked.report(row, heading, flaw.why if flaw and flaw.spoils == "input" else str(error))

    def _is_input_elsewhere(self, heading: Heading) -> bool:
        if any(name_in(heading, code.program(check)) for code in self._codes.values() for check in code.checks):
            return True
        # A plain word such as "location" may well be the user's own, though some other code has such an input.
        return "_" in heading.text and heading.key in self._declared

    @cached_property
    def _declared(self) -> set[str]:
        """Names that any rule file declares. Loading every code to find its inputs could take many seconds."""
        paths = (path for root in self.library.roots for path in (root / "rules").rglob("*.yaml") if path.is_file())
        found = (name for path in paths for name in _DECLARED.findall(self.library.read(path)))
        return {name.decode() for name in found}

    def _numeric(self, program: Program) -> list[int]:
        fields = ((index, name.field(program)) for index, name in self.roles[program].inputs.items())
        return [index for index, field in fields if field and field["sort"] == "number"]

    def _check_group(
        self, checked: Checked, code: Code, program: Program, rows: Array, cleaned: Callable[[int], Any]
    ) -> None:
        roles, numeric, headings = self.roles[program], self._numeric(program), self.header.headings
        to = checked.coded["checked_to"]
        to.codes[rows] = to.place((code.id, program.check["name"], program.check["fingerprint"]))
        self._report_strays(checked, roles, rows, cleaned)
        self._report_flaws(checked, roles, numeric, rows)
        columns: dict[int, Sequence[str]] = {}
        uniform = set()
        for index in roles.inputs:
            cells, text = cleaned(index)
            if len(rows) < len(cells):
                cells = _some(cells, rows)
                text = "\n".join(cells)
            if len(text) >= len(cells):  # more than the line breaks
                # One cell then stands for all. The first column is kept whole, as it tells the number of rows.
                if columns and is_uniform(cells, text):
                    uniform.add(index)
                columns[index], ambiguous = self.decimals.plain(cells, text) if index in numeric else (cells, {})
                for row, message in ambiguous.items():
                    checked.report(int(rows[row]), headings[index], message, roles.inputs[index].path)
        sound = np.flatnonzero(~np.isin(rows, list(checked.problems)))
        named: list[tuple[Name, Any]] = []
        for index, cells in columns.items():
            name, cells = _named(roles.inputs[index], cells[:1] if index in uniform else _some(cells, sound), program)
            named.append((name, cells[0] if index in uniform else cells))
        rows = rows[sound]
        if not named:
            for row in rows.tolist():
                checked.report(row, None, "The row has no inputs.")
        elif len(rows):
            self.codes_used.add(code.id)
            batch = Batch(program, named, code.conclude, strict=self.strict, notes=True, progress=self._ticker())
            self._take(checked, rows, batch.run(), roles)

    def _ticker(self) -> Callable[[int, int], None]:
        before = 0

        def tick(done: int, _total: int) -> None:
            nonlocal before
            self.progress(done - before)
            before = done

        return tick

    def _report_strays(self, checked: Checked, roles: Roles, rows: Array, cleaned: Callable[[int], Any]) -> None:
        """Cells that would otherwise be passed over."""
        grid, headings = checked.grid, self.header.headings

        def filled(index: int) -> Array:
            return np.fromiter(map(bool, _some(cleaned(index)[0], rows)), bool, len(rows))

        for index, message in roles.doubts.items():
            if len(grid.texts[index]) >= grid.size:  # more than the line breaks
                checked.doubt(rows[filled(index)], message)
        for index, message in roles.mistakes.items():
            other = roles.unless_filled.get(index)
            for row in rows[filled(index) if other is None else filled(index) & ~filled(other)].tolist():
                checked.report(row, headings[index], message)
        last = max(roles.inputs, default=0)
        for row in rows.tolist() if grid.short else ():
            if (length := grid.short.get(row, last + 1)) <= last:
                ending = f"The row ends at column {column_letters(length - 1)}, so the rest was taken as empty."
                checked.doubt([row], ending)

    def _report_flaws(self, checked: Checked, roles: Roles, numeric: list[int], rows: Array) -> None:
        grid, headings = checked.grid, self.header.headings
        doubted: dict[str, list[int]] = {}
        for row in rows.tolist() if grid.flaws else ():
            for index, (why, spoils) in sorted(grid.flaws.get(grid.numbers[row], {}).items()):
                if index not in roles.inputs or (spoils == "number" and index not in numeric):
                    continue
                if spoils == "nothing":
                    doubted.setdefault(why, []).append(row)
                else:
                    checked.report(row, headings[index], why, roles.inputs[index].path)
                    checked.unclear += [(row, index)] if spoils == "number" else []
        for why, some in doubted.items():
            checked.doubt(np.unique(some), why)

    def _take(self, checked: Checked, rows: Array, results: Results, roles: Roles) -> None:
        checked.parts.append((rows, results))
        checked.states[rows], checked.utilisation[rows] = results.states, results.utilisation
        for kind, coded in (results.notes | {"deciding": results.deciding}).items():
            checked.coded[kind].put(rows, coded.codes, coded.entries)
        columns = {name.path: index for index, name in roles.inputs.items()}
        for place, problems in results.errors.items():
            row = int(rows[place])
            for problem in problems:
                index = columns.get(problem.input, columns.get(problem.input.rpartition(".")[2]))
                message = problem.message.removeprefix(f"{problem.input}: ").replace("\n ", "")
                if index is not None and _DATE_OR_TIME.fullmatch(checked.grid.columns[index][row].strip()):
                    message += _DATE_HINT
                checked.report(row, None if index is None else self.header.headings[index], message, problem.input)
            self.progress(0)


def _some(cells: Sequence[str], rows: Array) -> Sequence[str]:
    return cells if len(rows) == len(cells) else [*map(cells.__getitem__, rows.tolist())]


def _filled(named: dict[str, str], key: str) -> str:
    if not named[key]:
        raise InputError(f"The row has no {key}. `masonrules codes` lists them. Start a line of comment with #.")
    return named[key]


def _named(name: Name, cells: Sequence[str], program: Program) -> tuple[Name, Sequence[str]]:
    """A heading's unit may suit only the other checks of a schedule. Then it is a mistake only where it is needed."""
    field = name.field(program)
    if name.unit and field and field["sort"] == "number":
        with suppress(ValueError):
            conversion(name.unit, field.get("unit", ""))
            return name, cells
    return name._replace(unit=""), [with_unit(cell, name.unit) for cell in cells] if name.unit else cells
