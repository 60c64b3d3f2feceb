"""What there is to look up in the printed standard, in the order in which to do it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from masonrules.edition.library import Library
from masonrules.edition.model import Axis, Definition, formulas_of
from masonrules.edition.tables import is_number
from masonrules.engine.messages import TRACED
from masonrules.errors import InputError, quoted, suggest
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.confirmations.parts import (
    SHARED,
    Part,
    as_held,
    meaning_hash,
    names_in_original,
    nodes_around,
    parts_of,
)
from masonrules.jobs.confirmations.record import records_of
from masonrules.jobs.confirmations.standing import Mark, Standing, standings
from masonrules.jobs.design_file import Design, attempt_all, open_job, refuse_mistakes
from masonrules.language.nodes import names_in
from masonrules.language.parser import parse
from masonrules.language.units import pretty_unit
from masonrules.sheet.notation import Line, sign, symbol, symbol_of, typeset, words
from masonrules.workbench.definition_parts import clause_order, key_label
from masonrules.workbench.dependencies import Dependencies, reach

GROUPS = {
    "Unconfirmed": "These were recalled, in whole or in part (†), and strict checking refuses them.",
    "Not held": "Each design has to give these. Fill in those that your annex prints.",
    "Second-hand": "These were read in works that quote the standard.",
    "Published": "These were read in the publication itself.",
    "Marked before": "A new mark takes the place of the earlier one. No mark leaves it as it is.",
}
ACROSS = 8  # cells in a row of a grid
_MOST_ROWS_WITH_BLANKS = 30
_LEADS = {"when": "Applies when", "at_least": "At least", "at_most": "At most"}
_LEADS |= {"verify": "Passes if", "valid_if": "Within scope if"}
_NATIONAL = {
    "adopted": "The annex is taken to adopt this recommended value: look in the annex too.",
    "not held": "A value that you fill in serves every design that meets its condition. If print has several, enter none of them.",  # noqa: E501
}

# The rules wanted, each with the cells wanted of it, or None for all.
Wanted = dict[str, set[str] | None]


class Slot(NamedTuple):
    """A part as it is shown. `earlier` says how it was marked before."""

    part: Part
    where: Line
    shown: Line
    earlier: str

    @property
    def is_unconfirmed(self) -> bool:
        return self.part.basis == "unconfirmed" and bool(self.part.held) and not self.earlier


class Grid(NamedTuple):
    down: Line
    across: Line
    columns: list[str]
    rows: list[tuple[str, list[Slot | None]]]


@dataclass
class Item:
    rule: Definition
    meaning: str
    remarks: list[str]
    legend: str
    grids: list[Grid]
    lines: list[Slot]
    is_lapsed: bool
    used: set[str] | None  # by a design. Its rule's other cases are listed too, since each follows from those above

    @property
    def slots(self) -> list[Slot]:
        return [slot for grid in self.grids for _, row in grid.rows for slot in row if slot] + self.lines

    @property
    def can_agree_at_once(self) -> bool:
        return len(self.slots) > 1 and any(slot.part.held for slot in self.slots)

    @property
    def group(self) -> str:
        slots = [each for each in self.slots if not self.used or each.part.name in (*self.used, *SHARED)]
        left = [slot.part for slot in slots if not slot.earlier]
        bases = {part.basis for part in left if part.held}
        if self.rule.get("national") == "not held":
            return "Not held" if len(left) == len(slots) else "Marked before"
        if self.is_lapsed or "unconfirmed" in bases:
            return "Unconfirmed"
        if "national" in self.rule and "cases" in self.rule and not all(part.held for part in left):
            return "Not held"
        if bases & {"secondary", "published"}:
            return "Second-hand" if "secondary" in bases else "Published"
        return "Marked before" if len(left) < len(slots) else ""


@dataclass
class Worksheet:
    code: Code
    subject: str
    groups: dict[str, list[Item]]
    notes: list[str]

    @property
    def items(self) -> list[Item]:
        return [item for items in self.groups.values() for item in items]

    @property
    def documents(self) -> list[str]:
        return sorted({document_of(slot.part) for item in self.items for slot in item.slots})


def document_of(part: Part) -> str:
    return part.document or "The standard"


def confirmed_code(code_id: str, library: Library, load: Callable[[str], Code] | None = None) -> Code:
    """The edition that a worksheet is about. For an overlay of corrections, it is the one below."""
    below = (each for each in library.code_ids() for record in records_of(each, library) if record.overlay == code_id)
    code_id = next(below, code_id)
    return load(code_id) if load else open_code(code_id, library)


def _reached(code: Code, check: str) -> list[str]:
    """The ids of what a calculation can use. A value that is not held is never worked out."""
    graph = Dependencies(code, check)
    needs = {
        name: [] if rule.get("national") == "not held" else graph.needs[name]
        for name, rule in graph.definitions.items()
    }
    return sorted(graph.definitions[name]["id"] for name in reach(needs, graph.check["goals"]))


def of_edition(code: Code, check: str | None, library: Library) -> Worksheet:
    wanted: Wanted = {each: None for name in ([check] if check else code.checks) for each in _reached(code, name)}
    return _worksheet(code, code.checks[check] if check else "Every check", wanted, library, [])


def of_design(design: Design, name: str, library: Library, code_id: str | None = None) -> Worksheet:
    """What its calculations used. An element that stops short has the whole of its check."""
    job = open_job(design, library, None, False, None)
    refuse_mistakes(design, library, job, [each for one in job.members if one.error for each in one.error.problems])
    in_use = {member.code.id for member in job.members if member.code}
    codes = {each: confirmed_code(each, library) for each in sorted(in_use)}
    ids = sorted({each.id for each in codes.values()})
    chosen = confirmed_code(code_id, library).id if code_id else ids[0]
    if chosen not in ids:
        raise InputError(f"No element of this design is checked to {quoted(chosen)}.{suggest(chosen, ids)}")
    if ids[1:] and not code_id:
        raise InputError(f"A worksheet is for one edition, and this design has several. Choose one: {', '.join(ids)}.")
    wanted: Wanted = {}
    notes = []
    for member, attempt in zip(job.members, attempt_all(job), strict=True):
        if not member.code or codes[member.code.id].id != chosen:
            continue
        nodes, result = member.code.program(member.check).check["nodes"], attempt.result
        if result is None or result.verdict == "outside-scope":
            why = attempt.problems[0].message if attempt.problems else "It is outside scope."
            notes.append(f"{member.label or 'The element'} has no verdict, so all of its check is listed. {why}")
            wanted |= dict.fromkeys(_reached(member.code, member.check))
            continue
        for step in result.steps:
            cells = wanted.setdefault(step.definition["id"], set())
            if cells is not None:
                names = names_in_original(step.definition, member.code.edition["definitions"][step.definition["id"]])
                cells.update(names.get(name, name) for name in step.parts)
        supplied = (nodes[each.id.partition("[")[0]]["id"] for each in result.inputs if each.origin == "supplied")
        definitions = codes[member.code.id].edition["definitions"]
        wanted |= {each: None for each in supplied if definitions.get(each, {}).get("national") == "not held"}
    code = next(each for each in codes.values() if each.id == chosen)
    return _worksheet(code, f"What {name} uses", wanted, library, notes)


def _worksheet(code: Code, subject: str, wanted: Wanted, library: Library, notes: list[str]) -> Worksheet:
    earlier: dict[str, Standing] = {}
    for record in records_of(code.id, library):
        earlier |= standings(record, code.edition)
    rules = [as_held(code.edition, each) for each in wanted if each in code.edition["definitions"]]
    groups: dict[str, list[Item]] = {name: [] for name in GROUPS}
    for rule in sorted(filter(_is_printed, rules), key=lambda rule: (clause_order(rule), rule["file"], rule["line"])):
        standing = earlier.get(rule["id"], Standing(rule))
        item = _Layout(code, standing).item(None if standing.lapsed else wanted[rule["id"]])
        if item.slots and item.group:
            groups[item.group].append(item)
    if not any(groups.values()):
        raise InputError("There is nothing to look up: every rule here is a helper, or is worked out by statics.")
    return Worksheet(code, subject, {name: items for name, items in groups.items() if items}, notes)


def _is_printed(rule: Definition) -> bool:
    if rule["kind"] not in TRACED:
        return False
    bases = {part.basis for part in parts_of(rule)}
    is_cited = not rule.get("helper") and bool(bases & {"secondary", "published"})
    return is_cited or "unconfirmed" in bases or rule.get("national") == "not held"


class _Layout:
    def __init__(self, code: Code, standing: Standing) -> None:
        self.standing, self.rule = standing, standing.rule
        name, nodes = self.rule["name"], nodes_around(code.edition, self.rule)
        read = [name, *(each for _, text in formulas_of(self.rule) for each in sorted(names_in(parse(text))))]
        self.named = {each: code.edition["definitions"][nodes[each]["id"]] for each in read if each in nodes}
        self.symbols = {each: symbol_of(found, nodes[each]["sort"]) for each, found in self.named.items()}

    def item(self, cells: set[str] | None) -> Item:
        rule, parts = self.rule, list(parts_of(self.rule))
        table = rule.get("table")
        grids = list(self._grids(parts, cells)) if table and table["axes"][1:] else []
        if table:
            listed = {part.name for part in parts if not table["axes"][1:] and (cells is None or part.name in cells)}
            parts = [part for part in parts if part.name in listed or part.name in SHARED]
        numbers = (name for name in self.named if name != rule["name"] and self.symbols[name].kind != "words")
        legend = "; ".join(f"{name}: {self.named[name]['title']}" for name in numbers)
        lines = [*map(self._line, parts)]
        is_lapsed = bool(self.standing.lapsed)
        return Item(rule, meaning_hash(rule), [*self._remarks()], legend, grids, lines, is_lapsed, cells)

    def _remarks(self) -> Iterator[str]:
        rule = self.rule
        if lapsed := self.standing.lapsed:
            again = "" if lapsed.finding == "agreed" else ", and found a difference. Mark all of it again"
            yield f"The rule has changed since {lapsed.signature['by']} marked it{again}."
        asks = any("ask" in case for case in rule.get("cases", []))
        yield from filter(None, (_NATIONAL.get("not held" if asks else rule.get("national", "")), rule.get("note")))
        holding = [
            *rule.get("holds_in", []),
            *(each for case in rule.get("cases", []) for each in case.get("holds_in", [])),
        ]
        if holding:
            yield f"The formula holds with values in {', '.join(dict.fromkeys(map(pretty_unit, holding)))}."
        if table := rule.get("table"):
            yield from [f"Cells are in {pretty_unit(rule['unit'])}."] * bool(rule["unit"] and table["axes"][1:])
            for axis in (axis for axis in table["axes"] if axis["match"] in ("interpolate", "next-higher")):
                how = "Interpolated" if axis["match"] == "interpolate" else "The next higher key is taken"
                ends = " and ".join(end for end in ("below", "above") if axis.get(f"hold_{end}"))
                yield f"{how} on {axis['by']}" + (f", with the end value {ends} the table." if ends else ".")

    def _typeset(self, text: str) -> Line:
        return typeset(parse(text), self.symbols)

    def _earlier(self, part: Part) -> str:
        return _said(self.standing.marks[part.name]) if part.name in self.standing.marks else ""

    def _line(self, part: Part) -> Slot:
        rule = self.rule
        where = [words(_LEADS[rule["kind"]])] if rule["kind"] in _LEADS else []
        shown = self._typeset(part.held) if part.held and "table" not in rule else [words(part.held or "not held")]
        own = self.symbols.get(rule["name"]) or symbol(rule["name"])
        if part.name in SHARED:
            return Slot(part, [words(_LEADS[part.name])], self._typeset(part.held), self._earlier(part))
        if "table" in rule:
            axis, index = rule["table"]["axes"][0], int(part.name) - 1
            where = [*self._typeset(axis["by"]), words(f": {key_label(axis, axis['keys'][index])}")]
            if index in rule["table"].get("formulas", ()):
                shown = self._typeset(part.held)
            elif part.held:
                shown = [words(f"{part.held} {pretty_unit(rule['unit'])}".rstrip())]
        elif "cases" in rule:
            case = rule["cases"][int(part.name) - 1]
            lead = "If " if part.name == "1" else "Else if "
            otherwise = "Always" if part.name == "1" else "Otherwise"
            where = [words(lead), *self._typeset(case["if"])] if "if" in case else [words(otherwise)]
            where += [words(f" ({part.document}, {part.clause})")] * (part.clause != rule.get("clause", ""))
            if "outside_scope" in case:
                shown = [words("outside scope")]
        if part.held and rule["kind"] in ("formula", "cases", "table") and own.kind != "words":
            shown = [own, sign("=="), *shown]
        return Slot(part, where, shown, self._earlier(part))

    def _grids(self, parts: list[Part], cells: set[str] | None) -> Iterator[Grid]:
        table = self.rule["table"]
        *leading, last = table["axes"]
        width, formulas = len(last["keys"]), set(table.get("formulas", ()))
        keyed = sorted(enumerate(product(*(axis["keys"] for axis in leading))), key=lambda row: _rank(leading, row[1]))
        labels = {row: ", ".join(map(key_label, leading, keys)) for row, keys in keyed}

        def slot(index: int) -> Slot | None:
            part = parts[index]
            shown = self._typeset(part.held) if index in formulas else [words(part.held or "–")]
            return Slot(part, [], shown, self._earlier(part)) if cells is None or part.name in cells else None

        rows = [(label, [slot(row * width + column) for column in range(width)]) for row, label in labels.items()]
        keeps_blanks = len(rows) <= _MOST_ROWS_WITH_BLANKS or not any(table["cells"])
        rows = [row for row in rows if any(each and (each.part.held or keeps_blanks) for each in row[1])]
        used = [column for column in range(width) if any(slots[column] for _, slots in rows)]
        down = [box for axis in leading for box in (words(", "), *self._typeset(axis["by"]))][1:]
        for some in (used[start : start + ACROSS] for start in range(0, len(used), ACROSS)):
            columns = [key_label(last, last["keys"][column]) for column in some]
            cut = [(label, [slots[column] for column in some]) for label, slots in rows]
            yield Grid(down, self._typeset(last["by"]), columns, cut)


def _rank(axes: list[Axis], keys: tuple[str, ...]) -> list[float]:
    """Numbers rise, though the rows that first had them may not."""
    pairs = zip(axes, keys, strict=True)
    return [float(key) if all(map(is_number, axis["keys"])) else axis["keys"].index(key) for axis, key in pairs]


def _said(mark: Mark) -> str:
    what: Mapping[str, str] = {"agreed": "agreed", "printed": f"printed as {mark.printed}", "differs": "differs"}
    return f"{what[mark.finding]} ({mark.signature['by']}, {mark.signature['date']})"
