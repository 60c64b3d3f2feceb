"""Where each rule stands after all the readings, and the rules as a calculation then sees them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from masonrules.edition.cache import load_edition
from masonrules.edition.library import Library
from masonrules.edition.model import Check, Definition, Edition, Signature
from masonrules.errors import Place, Problem
from masonrules.jobs.confirmations.parts import SHARED, as_held, corrected, meaning_hash, names_in_original, parts_of
from masonrules.jobs.confirmations.record import Record, names_in_ranges, records_of


class Mark(NamedTuple):
    finding: str  # agreed, printed or differs
    printed: str
    note: str
    signature: Signature
    place: Place


@dataclass
class Standing:
    """`marks` has the latest on each part. `lapsed` was made when the rule meant something else."""

    rule: Definition
    marks: dict[str, Mark] = field(default_factory=dict)
    lapsed: Mark | None = None

    def found(self, finding: str) -> dict[str, Mark]:
        return {name: mark for name, mark in self.marks.items() if mark.finding == finding}

    @property
    def printed(self) -> dict[str, str]:
        return {name: mark.printed for name, mark in self.found("printed").items()}


def standings(record: Record, edition: Edition) -> dict[str, Standing]:
    """`edition` is the one that the record names."""
    found: dict[str, Standing] = {}
    for number, reading in enumerate(record.data["readings"]):
        signature = Signature(by=reading["by"], against=reading["against"], date=reading["date"])
        for rule_id, entry in reading["rules"].items():
            if rule_id in edition["definitions"]:
                standing = found.setdefault(rule_id, Standing(as_held(edition, rule_id)))
                mark = Mark("agreed", "", entry.get("note", ""), signature, record.place(number, rule_id))
                marks = dict.fromkeys(names_in_ranges(entry.get("agreed", "")), mark)
                marks |= dict.fromkeys(names_in_ranges(entry.get("differs", "")), mark._replace(finding="differs"))
                for name, text in entry.get("printed", {}).items():
                    marks[name] = mark._replace(finding="printed", printed=text)
                _take(standing, marks, entry["meaning"])
    return found


def _take(standing: Standing, marks: dict[str, Mark], meaning: str) -> None:
    parts = {part.name: part.held for part in parts_of(standing.rule)}
    lapsed = standing.lapsed
    if meaning == meaning_hash(standing.rule):
        standing.marks |= {name: mark for name, mark in marks.items() if name in parts}
        # A difference that was found once may be anywhere in the rule as it is now.
        if lapsed and (lapsed.finding == "agreed" or all(name in standing.marks for name in parts if parts[name])):
            standing.lapsed = None
    elif not standing.marks:
        candidates = [*filter(None, [lapsed]), *marks.values()]
        standing.lapsed = max(reversed(candidates), key=lambda mark: mark.finding != "agreed", default=None)


class Applied(NamedTuple):
    definitions: dict[str, Definition]
    checks: dict[str, Check]
    lapses: list[Problem]


def apply_confirmations(edition: Edition, library: Library) -> Applied:
    """The edition itself is left as its files state it, so that `diff`, `lint` and fingerprints do not change."""
    chain = [layer["id"] for layer in edition["layers"]]
    views: dict[str, _View] = {}
    for depth, code_id in enumerate(chain, 1):
        for record in records_of(code_id, library):
            own = edition if code_id == edition["id"] else load_edition(code_id, library)[0]
            for rule_id, standing in standings(record, own).items():
                if rule := edition["definitions"].get(rule_id):
                    views.setdefault(rule_id, _View(rule)).take(standing, record, chain[:depth])
    changed = {rule_id: view.definition() for rule_id, view in views.items()}
    lapses = [lapse for view in views.values() for lapse in view.lapses]
    checks = {name: check.copy() for name, check in edition["checks"].items()}
    for check in checks.values():
        copies = check["adapted"].items()
        check["adapted"] = {name: _marked_like(each, changed.get(each["id"])) for name, each in copies}
    return Applied(edition["definitions"] | changed, checks, lapses)


def _marked_like(adapted: Definition, original: Definition | None) -> Definition:
    """A check's own copy of a rule stands as its original does."""
    if original is None:
        return adapted
    names, bases = names_in_original(adapted, original), {part.name: part.basis for part in parts_of(original)}
    confirmed = {own: original["confirmed"][name] for own, name in names.items() if name in original["confirmed"]}
    rule = adapted | Definition(confirmed=confirmed, cautions=original["cautions"], basis=original.get("basis", ""))
    if "cases" in rule:
        rule["cases"] = [case | {"basis": bases[names[str(n)]]} for n, case in enumerate(rule["cases"], 1)]
    if "table" in rule:
        rule["table"] = rule["table"] | {"unconfirmed": original["table"]["unconfirmed"]}
    return rule


def _distinct(signatures: Sequence[Signature]) -> list[Signature]:
    return list({tuple(each.values()): each for each in signatures}.values())


class _View:
    """One rule of the edition in use, under the records of all its layers. A doubt outweighs any agreement."""

    def __init__(self, rule: Definition) -> None:
        self.rule = rule
        self.names = [part.name for part in parts_of(rule)]
        self.agreed: dict[str, Signature] = {}
        self.doubted: set[str] = set()
        self.cautions: list[str] = []
        self.lapses: list[Problem] = []

    def take(self, standing: Standing, record: Record, layers: list[str]) -> None:
        rule, held = self.rule, standing.rule
        if rule["layer"] == record.overlay:
            self._take_corrected(standing, record)
        elif rule["layer"] in layers and rule.get("national") != "not held":
            # A later layer may have adopted the value or moved it to another document, which nobody has looked up.
            if (rule.get("national"), meaning_hash(rule)) == (held.get("national"), meaning_hash(held)):
                self.agreed |= {name: mark.signature for name, mark in standing.found("agreed").items()}
            self._take_uncorrected(standing, record)
        else:
            return
        for name, mark in standing.found("differs").items():
            self.doubted.update([name] if "table" in rule else self.names)
            self._caution(f"{_who(mark)} found that it differs from print: {mark.note.rstrip('.')}.")
        if lapsed := standing.lapsed:
            what = "agreement" if lapsed.finding == "agreed" else "correction"
            self.doubted.update(self.names if what == "correction" else ())
            self._lapse(f"the rule has changed, so the {what} of {_who(lapsed)} has lapsed.", lapsed.place, record)

    def _take_corrected(self, standing: Standing, record: Record) -> None:
        if meaning_hash(self.rule) == meaning_hash(corrected(standing.rule, standing.printed)):
            self.agreed |= {name: mark.signature for name, mark in standing.marks.items()}
        else:
            self.doubted.update(self.names)
            if not standing.lapsed:
                said = f"the rule in {record.overlay} is not the one that was read from print."
                self._lapse(said, Place(str(record.path), 1, 1), record)

    def _take_uncorrected(self, standing: Standing, record: Record) -> None:
        held = {part.name: part.held for part in parts_of(standing.rule)}
        for name, mark in standing.found("printed").items():
            if held[name]:
                self.doubted.add(name)
                self._caution(f"{_who(mark)} corrected it. The correction is only in the code {record.overlay}.")

    def _caution(self, text: str) -> str:
        cited = ", ".join(filter(None, (self.rule.get("document"), self.rule.get("clause"))))
        self.cautions.append(f"{self.rule['title']} ({cited or 'helper'}): {text}")
        return self.cautions[-1]

    def _lapse(self, text: str, place: Place, record: Record) -> None:
        said = self._caution(f"{text} Look it up again, with `masonrules confirm {record.data['code']}`.")
        self.lapses.append(Problem(said, place))

    def _bases(self, confirmed: dict[str, list[Signature]]) -> Iterator[str]:
        everywhere = bool(self.doubted & {*SHARED})
        for part in parts_of(self.rule):
            if part.name not in SHARED:
                in_doubt = everywhere or part.name in self.doubted
                yield "unconfirmed" if in_doubt else "confirmed" if part.name in confirmed else part.basis

    def definition(self) -> Definition:
        sound = {name: signature for name, signature in self.agreed.items() if name not in self.doubted}
        shared = [name for name in self.names if name in SHARED]
        confirmed = {
            name: _distinct([sound[each] for each in (name, *shared)])
            for name in (sound if all(each in sound for each in shared) else ())
        }
        rule = self.rule | Definition(confirmed=confirmed, cautions=list(dict.fromkeys(self.cautions)))
        bases = list(self._bases(confirmed))
        if "cases" in rule:
            cases = zip(rule["cases"], bases, strict=True)
            rule["cases"] = [case | {"basis": basis} if basis else case for case, basis in cases]
        elif "table" in rule:
            rule["table"] = rule["table"] | {
                "unconfirmed": [n for n, each in enumerate(bases) if each == "unconfirmed"]
            }
            if confirmed and rule.get("basis") == "unconfirmed":
                rule["basis"] = "confirmed"  # each of its other cells is now marked
        elif bases[0]:
            rule["basis"] = bases[0]
        return rule


def _who(mark: Mark) -> str:
    return "{by} ({against}, {date})".format_map(mark.signature)
