"""What the engineer entered, on a worksheet or on the page, read into findings."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from masonrules.edition.fields import read_range, read_value
from masonrules.edition.model import Definition, Field
from masonrules.edition.tables import is_number
from masonrules.errors import NOWHERE, Place, Problem, quoted
from masonrules.jobs.confirmations.parts import BLANK, SHARED, Part, parts_of
from masonrules.jobs.confirmations.standing import Standing
from masonrules.language.nodes import Constant, names_in
from masonrules.language.parser import FormulaError, parse
from masonrules.language.printer import show
from masonrules.language.quantities import in_unit, read_quantity, split_quantity

YES, NO = ("yes", "y", "agrees", "ok", "✓", "✔"), ("no", "n", "differs")
WHOLE = "all"
SURPRISING = 5  # times the value held
_BLANKS = (BLANK, "-", "–", "—")
_SIGNS = str.maketrans({"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "“": '"', "”": '"'})


class Entry(NamedTuple):
    """The cells of one part, or of the WHOLE rule. `where` names them in a message."""

    mark: str = ""
    printed: str = ""
    note: str = ""
    where: str = ""
    place: Place = NOWHERE

    @classmethod
    def of_cell(cls, text: str, note: str, where: str = "", place: Place = NOWHERE) -> "Entry":
        """A cell of a grid takes either a mark or a value."""
        is_mark = text.casefold() in (*YES, *NO)
        return cls(text * is_mark, text * (not is_mark), note * bool(text), where, place)

    @property
    def is_filled(self) -> bool:
        return bool(self.mark or self.printed or self.note)


@dataclass
class Answers:
    """`rules` is by a rule's id and the hash of its meaning, and has an entry for each part that was listed."""

    code: str
    by: str = ""
    against: dict[str, str] = field(default_factory=dict)  # by document
    rules: dict[tuple[str, str], dict[str, Entry]] = field(default_factory=dict)
    place: Place = NOWHERE


class Finding(NamedTuple):
    part: Part
    finding: str  # agreed, printed or differs
    printed: str
    entry: Entry


def mistake(rule: Definition, name: str, entry: Entry, message: str) -> Problem:
    where = f"{entry.where}, " * bool(entry.where)
    return Problem(f"{where}{rule['title']}: {message}", entry.place, f"{rule['id']} {name}")


def findings_of(standing: Standing, entries: dict[str, Entry], problems: list[Problem]) -> Iterator[Finding]:
    """A mark on the whole rule serves for each listed part that has none, and never undoes an earlier correction."""
    rule, whole = standing.rule, entries.get(WHOLE, Entry())
    parts = [part for part in parts_of(rule) if part.name in entries]
    try:
        overall = _verdict(whole) if whole.is_filled else ""
    except ValueError as error:
        overall = ""
        problems.append(mistake(rule, WHOLE, whole, str(error)))
    for part in parts:
        entry, earlier = entries[part.name], standing.marks.get(part.name)
        if entry.is_filled:
            try:
                yield _finding(rule, part, entry)
            except ValueError as error:
                problems.append(mistake(rule, part.name, entry, str(error)))
        elif overall and part.held and (overall == "differs" or not earlier or earlier.finding == "agreed"):
            yield Finding(part, overall, "", whole)


def _verdict(entry: Entry) -> str:
    """Of an entry with no value."""
    mark = entry.mark.casefold()
    if entry.printed:
        raise ValueError("A printed value belongs on the line or under the cell that it corrects.")
    if mark not in (*YES, *NO):
        raise ValueError(f"{quoted(entry.mark)} is no mark. Enter yes or no." if mark else "The note has no mark.")
    if mark in NO and not entry.note:
        raise ValueError("It is marked as differing. Enter what is printed, or say in the note how it differs.")
    return "agreed" if mark in YES else "differs"


def _finding(rule: Definition, part: Part, entry: Entry) -> Finding:
    if not entry.printed:
        verdict = _verdict(entry)
        if not part.held and rule.get("national") == "not held":
            raise ValueError("No value is held, so nothing can agree or differ. Enter what is printed, or no mark.")
        return Finding(part, verdict, "", entry)
    if entry.mark:
        _verdict(entry._replace(printed="", note=entry.printed))
    printed, is_same = _printed(rule, part, entry)
    if entry.mark and is_same != (entry.mark.casefold() in YES):
        said = "is the value held, but it is marked no" if is_same else "is entered, but it is marked as agreeing too"
        raise ValueError(f"{quoted(entry.printed)} {said}. Clear one of the two.")
    return Finding(part, "agreed", "", entry) if is_same else Finding(part, "printed", printed, entry)


def _printed(rule: Definition, part: Part, entry: Entry) -> tuple[str, bool]:
    """As a rule file writes it, and whether it is what is held."""
    text, table = entry.printed.translate(_SIGNS), rule.get("table") if part.name not in SHARED else None
    case = rule["cases"][int(part.name) - 1] if "cases" in rule and part.name not in SHARED else {}
    is_cap_alone = rule.get("national") == "not held" and part.name in SHARED
    if rule["kind"] == "call" or "outside_scope" in case or is_cap_alone:
        raise ValueError("This cannot be corrected here. Mark it no, and say in the note how it differs.")
    if table and text.casefold() in _BLANKS:
        return BLANK, not part.held
    if table and table["text"]:
        return text, text == part.held
    if not table and part.held and isinstance(held := parse(part.held), Constant) and isinstance(held.value, str):
        return show(Constant(text.strip('"'))), text.strip('"') == held.value
    if _is_formula(text):
        try:
            formula = show(parse(text.removeprefix(f"{rule['name']} =").removeprefix("=")))
        except FormulaError as error:
            raise ValueError(f"{quoted(text)} is no number, and no formula. {error}") from None
        if not _is_formula(formula):
            return _printed(rule, part, entry._replace(printed=formula))
        return "=" * bool(table) + formula, formula == part.held
    return _number(rule, part, entry._replace(printed=text), bool(table))


def _is_formula(text: str) -> bool:
    try:
        unit = split_quantity(text)[1]
    except ValueError as error:
        if "ambiguous" in str(error):
            raise
        return True
    return any(character in unit for character in "*+()<>= ") or unit.startswith(("/", "-", "^"))


def _number(rule: Definition, part: Part, entry: Entry, is_cell: bool) -> tuple[str, bool]:
    unit, (number, typed) = rule["unit"], split_quantity(entry.printed)
    held_is_number = is_number(part.held) if is_cell else bool(part.held) and not _is_formula(part.held)
    if part.held and not held_is_number and (names_in(parse(part.held)) or part.name == "when") and not entry.note:
        raise ValueError(
            f"A number is entered, and the rule is the formula {part.held}. Type the whole formula as it should be. "
            "If print does have that number alone, say so in the note."
        )
    in_grid = is_cell and bool(rule["table"]["axes"][1:])  # which states its unit
    value = read_quantity(f"{number!r} {unit}" if in_grid and not typed else entry.printed, unit)
    written = f"{in_unit(value, unit):.12g}"
    held = read_quantity(f"{part.held} {unit}" if is_cell else part.held, unit) if held_is_number else None
    if held is not None and f"{held:.12g}" == f"{value:.12g}":
        return part.held, True
    if part.name not in SHARED:
        _within_range(rule, value, f"{written} {unit}".rstrip(), entry)
    if held and not entry.note and (value * held <= 0 or not 1 / SURPRISING < value / held < SURPRISING):
        raise ValueError(
            f"{quoted(entry.printed)} is far from the {part.held} that is held. Check its unit and its decimal mark. "
            "If it is as printed, say so in the note."
        )
    return written if is_cell else show(parse(f"{written} {unit}")), False


def _within_range(rule: Definition, value: float, text: str, entry: Entry) -> None:
    """What a design could not supply in its place, print is unlikely to hold."""
    asked: Any = rule.get("asked")
    if not asked or entry.note:
        return
    try:
        read_value(Field(**{**asked, "sort": "number"}), text)  # type: ignore[typeddict-item]
        low, high = read_range(asked["plausible"], rule["unit"]) if "plausible" in asked else (0, abs(value))
        if value and not low <= abs(value) <= high:
            raise ValueError(f"{quoted(text)} is outside {' to '.join(asked['plausible'])}. Check its unit.")
    except ValueError as error:
        raise ValueError(f"{error} If it is as printed, say so in the note.") from None
