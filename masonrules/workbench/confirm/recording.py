"""Adding a filled worksheet to an office's library: all of it, or nothing."""

import datetime
import hashlib
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from masonrules.edition.build import build_edition
from masonrules.edition.compose import compose
from masonrules.edition.library import SHIPPED, Library
from masonrules.edition.reading.text import decode
from masonrules.errors import InputError, Place, Problem, RuleError, quoted
from masonrules.files import make_folder, write_together
from masonrules.jobs.code import open_code
from masonrules.jobs.confirmations.parts import as_held, corrected, meaning_hash, parts_of
from masonrules.jobs.confirmations.record import FOLDER, Record, as_ranges, record_path, records_of
from masonrules.jobs.confirmations.standing import Standing, standings
from masonrules.workbench.confirm import overlay
from masonrules.workbench.confirm.answers import Answers, Finding, findings_of, mistake
from masonrules.workbench.confirm.worksheet import document_of
from masonrules.workbench.lint.run import lint
from masonrules.workbench.lint.versions import Versions

_LONGEST_TEXT = 500


@dataclass
class Outcome:
    """`overlay` is the id of the code that holds the corrections, if there is one."""

    overlay: str = ""
    said: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def record_answers(answers: Answers, folders: tuple[str, ...], into: Path, overlay_id: str | None = None) -> Outcome:
    """`into` is the library to write to. Raises InputError with every mistake in the answers."""
    root = into.resolve()
    if root == SHIPPED:
        raise InputError("Nothing in the shipped library is marked as confirmed. Name a folder of your own.")
    exists = any((root / part).is_dir() for part in ("codes", "rules", FOLDER))
    return _Recording(answers, Library((*folders, root) if exists else folders), root).run(overlay_id)


def _one_line(text: str) -> str:
    return " ".join("".join(each if each.isprintable() else " " for each in text).split())[:_LONGEST_TEXT]


def _text_hash(text: str) -> str:
    return hashlib.sha256(" ".join(text.split()).encode()).hexdigest()[:16]


class _Recording:
    def __init__(self, answers: Answers, library: Library, root: Path) -> None:
        self.answers, self.library, self.root = answers, library, root
        self.code = code = open_code(answers.code, library)
        path, empty = record_path(root, code.id), {"format": 1, "code": code.id, "readings": []}
        self.old = next((each for each in records_of(code.id, library) if each.path == path), Record(path, empty))
        self.as_read = library.read(path) if self.old.data is not empty else None
        self.before = standings(self.old, code.edition)
        self.found: dict[str, list[Finding]] = {}
        self.outcome = Outcome(self.old.overlay)

    def run(self, overlay_id: str | None) -> Outcome:
        data = {**self.old.data, "readings": [*self.old.data["readings"], *self._readings()]}
        after = standings(Record(self.old.path, data), self.code.edition)
        if _summary(after) == _summary(self.before) and not self._overlay_is_gone():
            self.outcome.said.append(f"Nothing is new: {self.old.path} has these marks already.")
            return self.outcome
        files: dict[Path, str | bytes] = {}
        if self.old.overlay or any(each.printed for each in after.values()):
            overlay_id = self.outcome.overlay = self._overlay_id(overlay_id)
            rules = overlay.rule_file(after, compose(self.code.id, self.library), len(data["readings"]))
            data["overlay"] = {"id": overlay_id, "written": _text_hash(rules)}
            data["readings"] = data.pop("readings")
            code_name, rule_name = f"codes/{overlay_id}.yaml", f"rules/{overlay_id}/corrections.yaml"
            texts = {rule_name: rules, code_name: overlay.code_file(self.code, overlay_id)}
            self._refuse_if_edited(self.root / rule_name)
            self._try(texts, rules, after)
            files[self.root / rule_name] = rules
            if not (self.root / code_name).exists():
                files[self.root / code_name] = texts[code_name]
        self._write(files | {self.old.path: Record(self.old.path, data).text()})
        self.outcome.said += self._report(after)
        if files:
            self._proofread(self.outcome.overlay)
        return self.outcome

    def _overlay_is_gone(self) -> bool:
        return bool(self.old.overlay) and self.old.overlay not in self.library.code_ids()

    def _readings(self) -> list[dict[str, Any]]:
        """One for each printing."""
        problems = self._find()
        by, place = _one_line(self.answers.by), self.answers.place
        documents = {document_of(each.part) for found in self.found.values() for each in found}
        against = {each: _one_line(self.answers.against.get(each, "")) for each in sorted(documents)}
        if documents and not by:
            problems.append(Problem("Give your name: sheets say who confirmed the rules.", place, "by"))
        for document in (each for each in against if not against[each]):
            problems.append(Problem(f"Say which printing of {quoted(document)} you used.", place, document))
        if not (problems or self.found):
            problems.append(Problem(" ".join(self.outcome.warnings) or "Nothing is marked yet.", place))
        if problems:
            raise InputError(problems)
        today = datetime.date.today().isoformat()
        return [
            {"by": by, "against": printing, "date": today, "rules": dict(self._entries(against, printing))}
            for printing in dict.fromkeys(against.values())
        ]

    def _find(self) -> list[Problem]:
        problems: list[Problem] = []
        edition = self.code.edition
        for (rule_id, meaning), entries in self.answers.rules.items():
            if not any(entry.is_filled for entry in entries.values()):
                continue
            rule = as_held(edition, rule_id) if rule_id in edition["definitions"] else None
            if rule is None or meaning_hash(rule) != meaning:
                title = rule["title"] if rule else rule_id
                self.outcome.warnings.append(
                    f"{title}: the rule has changed since the worksheet was made, so its marks are not recorded. "
                    "Look it up on a new worksheet."
                )
            elif found := list(findings_of(self.before.get(rule_id, Standing(rule)), entries, problems)):
                self.found[rule_id] = found
        return problems

    def _entries(self, against: dict[str, str], printing: str) -> Iterator[tuple[str, dict[str, Any]]]:
        for rule_id, every in self.found.items():
            if found := [each for each in every if against[document_of(each.part)] == printing]:
                entry = {
                    "meaning": meaning_hash(as_held(self.code.edition, rule_id)),
                    "agreed": as_ranges(each.part.name for each in found if each.finding == "agreed"),
                    "printed": {each.part.name: each.printed for each in found if each.finding == "printed"},
                    "differs": as_ranges(each.part.name for each in found if each.finding == "differs"),
                    "note": _one_line("; ".join(dict.fromkeys(each.entry.note for each in found if each.entry.note))),
                }
                yield rule_id, {key: value for key, value in entry.items() if value}

    def _overlay_id(self, wanted: str | None) -> str:
        if self.old.overlay:
            if wanted not in (None, self.old.overlay):
                raise InputError(f"The corrections already have the id {self.old.overlay}. Leave out --id.")
            return self.old.overlay
        wanted = wanted or f"{self.code.id}-corrected"
        if not re.fullmatch(r"[a-z0-9][a-z0-9.-]{0,60}", wanted):
            raise InputError(f"{quoted(wanted)} cannot be an id. Use small letters, digits and -.")
        if wanted in self.library.code_ids() or (self.root / "rules" / wanted).exists():
            raise InputError(f"The id {quoted(wanted)} is taken. Give the corrections another with --id.")
        return wanted

    def _refuse_if_edited(self, path: Path) -> None:
        written = self.old.data.get("overlay", {}).get("written")
        if path.exists() and _text_hash(decode(self.library.read(path), str(path))) != written:
            raise InputError(
                "This file was edited, and writing it anew would lose that. Move your changes to a layer that extends "
                f"{self.outcome.overlay}, delete this file, and read the worksheet again.",
                Place(str(path)),
            )

    def _try(self, texts: dict[str, str], rules: str, after: dict[str, Standing]) -> None:
        """The corrections must load, and say what was entered. A mistake is shown where it was typed."""
        with tempfile.TemporaryDirectory() as folder:
            for name, text in texts.items():
                make_folder(Path(folder, name).parent)
                Path(folder, name).write_text(text, encoding="utf-8")
            try:
                built = build_edition(self.outcome.overlay, Library(self.library.roots, folder))["definitions"]
            except RuleError as error:
                raise InputError([self._blamed(each, rules, folder) for each in error.problems]) from None
        for rule_id, standing in after.items():
            expected = meaning_hash(corrected(standing.rule, standing.printed))
            if standing.printed and meaning_hash(built[rule_id]) != expected:
                raise InputError([self._at(rule_id, "The entry can be read in two ways. Add brackets, or a unit.")])

    def _blamed(self, problem: Problem, rules: str, folder: str) -> Problem:
        in_overlay = Path(problem.place.file).is_relative_to(Path(folder).resolve())
        above = re.findall(r"^  (\S+):", "\n".join(rules.splitlines()[: problem.place.line]), re.MULTILINE)
        return self._at(above[-1] if in_overlay and above else "", problem.message)

    def _at(self, rule_id: str, message: str) -> Problem:
        entered = [each for each in self.found.get(rule_id, []) if each.finding == "printed"]
        if not entered:
            return Problem(f"The corrections cannot be used together: {message}", self.answers.place)
        first = next((each for each in entered if re.search("[a-z]", each.printed, re.IGNORECASE)), entered[0])
        return mistake(self.code.edition["definitions"][rule_id], first.part.name, first.entry, message)

    def _write(self, files: dict[Path, str | bytes]) -> None:
        path = self.old.path
        if self.as_read != (path.read_bytes() if path.exists() else None):
            raise InputError("Someone else has just changed this file. Read the worksheet again.", Place(str(path)))
        for each in files:
            make_folder(each.parent)
        write_together(files)

    def _proofread(self, overlay_id: str) -> None:
        findings = lint([(overlay_id, Library([*self.library.roots, self.root]))], Versions())
        own = (each for each in findings if Path(each.place.file).parent == self.root / "rules" / overlay_id)
        self.outcome.warnings += [f"{each.place}: {each.message.partition(' If it is right')[0]}" for each in own]
        self.outcome.said.append(
            f"The corrections are the code {overlay_id}: name it in your designs. "
            f"`masonrules diff {self.code.id} {overlay_id}` shows what they change."
        )

    def _report(self, after: dict[str, Standing]) -> Iterator[str]:
        counts: Counter[str] = Counter()
        for rule_id, found in self.found.items():
            standing, earlier = after[rule_id], self.before.get(rule_id, Standing(after[rule_id].rule)).marks
            name = f"{standing.rule['title']} ({standing.rule.get('clause', 'helper')})"
            for part, finding, printed, _ in found:
                counts["filled" if finding == "printed" and not part.held else finding] += 1
                if finding == "printed":
                    yield f"{name}: {printed.removeprefix('=')} in place of {part.held or 'no value'}."
                if (old := earlier.get(part.name)) and old.finding != "agreed" and old[:2] != (finding, printed):
                    what = f"the correction to {old.printed}" if old.printed else "the difference found"
                    yield f"{name}: this withdraws {what} by {old.signature['by']}."
            if standing.found("differs"):
                self.outcome.warnings.append(
                    f"{name} differs from print and is not corrected. It counts as unconfirmed, and results say so."
                )
            left = [each for each in parts_of(standing.rule) if each.held and each.name not in standing.marks]
            if doubtful := sum(each.basis == "unconfirmed" for each in left):
                yield f"{name}: {doubtful} unconfirmed value(s) have no mark, and stay unconfirmed."
        words = {"agreed": "agree", "printed": "corrected", "filled": "filled in", "differs": "differ"}
        tally = ", ".join(f"{counts[key]} {word}" for key, word in words.items() if counts[key])
        yield f"Recorded {len(self.found)} rule(s) in {self.old.path}. Of their cells and lines: {tally}."


def _summary(found: dict[str, Standing]) -> dict[str, Any]:
    """Apart from dates and places, so that reading one worksheet twice records it once."""
    return {
        rule_id: {
            name: (*mark[:3], mark.signature["by"], mark.signature["against"]) for name, mark in each.marks.items()
        }
        for rule_id, each in found.items()
    }
