"""A diff, and its impact where there is one, as text, Markdown or HTML."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from masonrules.sheet.report import Block, Bullets, Figure, Heading, Paragraph, Report, Table, Verbatim
from masonrules.sheet.text import wrapped
from masonrules.workbench.definition_parts import CITATION, MEANING, WORDING
from masonrules.workbench.diff import Change, Diff, Edit

if TYPE_CHECKING:
    from masonrules.workbench.impact.study import Impact

_MOST_LIMITS = 6
_IN_THE_HEADING = ("title", "document", "clause")


def diff_report(diff: Diff, form: str, impact: "Impact | None" = None) -> Report:
    """For `render.report.render` in that form."""
    by_effect = {
        effect: [each for each in diff.changes if each.effect == effect] for effect in (MEANING, CITATION, WORDING)
    }
    blocks = [*_summary(diff, by_effect), *_stopped(diff)]
    if impact:
        from masonrules.workbench.impact.report import impact_blocks

        blocks += impact_blocks(impact, form)
    for heading, changes in groupby(by_effect[MEANING], _heading):
        blocks += [Heading(heading), *(block for change in changes for block in _change(change, diff, form))]
    if by_effect[CITATION]:
        blocks += [Heading("Changes of source only"), *_recited(by_effect[CITATION])]
    shapes = [each.id for each in diff.changes if each.section == "shape"]
    reworded = [
        each
        for each in diff.changes
        if each.effect != MEANING and each.section != "shape" and _of_effect(each, WORDING)
    ]
    if reworded or shapes:
        blocks.append(Heading("Changes of wording and sketches"))
        blocks += [Paragraph(f"The sketches change: {_some(shapes, 'shapes')}.")] if shapes else []
        for change in reworded:
            blocks += [Heading(_title(change), 3), *_edits(change, _of_effect(change, WORDING), diff, form)]
    return Report(f"From {diff.labels[0]} to {diff.labels[1]}", blocks)


def _of_effect(change: Change, effect: str) -> list[Edit]:
    return [edit for edit in change.edits if edit.effect == effect]


def _summary(diff: Diff, by_effect: dict[str, list[Change]]) -> Iterator[Block]:
    if not diff.changes:
        yield Paragraph("No changes.")
        return
    counts = Counter((change.section, change.status) for change in by_effect[MEANING])
    statuses = ("added", "removed", "changed")
    rows = [
        [f"{section.capitalize()}s", *(str(counts[section, status]) for status in statuses)]
        for section in ("rule", "input", "list", "check")
    ]
    if counts:
        yield Table(["Changes of meaning", *map(str.capitalize, statuses)], rows, [1, 2, 3])
    lines = [f"Checks affected: {', '.join(diff.checks_affected) or 'none'}." if counts else "No change of meaning."]
    for effect, words in ((CITATION, "their source"), (WORDING, "wording or sketches")):
        lines += [f"Entries changed only in {words}: {len(by_effect[effect])}."] if by_effect[effect] else []
    yield Paragraph(" ".join(lines))


def _stopped(diff: Diff) -> Iterator[Block]:
    lines = [
        f"The check '{name}' is removed, with all that it verifies."
        for name in diff.before.checks
        if name not in diff.after.checks
    ]
    for each in diff.stopped:
        lines.append(f"{each} Checks: {', '.join(each.checks)}." + f" Reason given: {each.reason}" * bool(each.reason))
    if lines:
        yield from (Heading("Verifications that are removed or stop running"), Bullets(lines))


def _heading(change: Change) -> str:
    return change.citation or ("Checks" if change.section == "check" else "Inputs and lists")


def _title(change: Change) -> str:
    return f"{change.status.capitalize()} {change.section} {change.id}: {change.title}"


def _change(change: Change, diff: Diff, form: str) -> Iterator[Block]:
    yield Heading(_title(change), 3)
    places = (f"{each['file']}:{each['line']}" for each in (change.before, change.after) if each)
    yield Paragraph(" → ".join(dict.fromkeys(places)), "quiet")
    edits = change.edits
    if change.status != "changed":
        edits = [edit for edit in edits if edit.effect != WORDING and edit.what not in _IN_THE_HEADING]
    yield from _edits(change, edits, diff, form)
    if change.section != "check":
        yield Paragraph(f"Downstream: {'; '.join(map(_downstream, change.downstream.items())) or 'no check'}.")


def _downstream(reached: tuple[str, list[str]]) -> str:
    check, limits = reached
    more = f" and {len(limits) - _MOST_LIMITS} more" if limits[_MOST_LIMITS:] else ""
    return f"{check} ({', '.join(limits[:_MOST_LIMITS])}{more})" if limits else check


def _edits(change: Change, edits: list[Edit], diff: Diff, form: str) -> Iterator[Block]:
    written = [edit for edit in edits if not edit.is_cell]
    if written and form == "html":
        from masonrules.sheet.page import render_template
        from masonrules.workbench.typeset import symbols_for

        sides = zip(("before", "after"), (diff.before, diff.after), (change.before, change.after), strict=True)
        symbols = {side: symbols_for(code, change.id) for side, code, defined in sides if defined}
        yield Figure(render_template("edits.html", edits=written, symbols=symbols))
    elif written:
        yield Verbatim("\n".join(line for edit in written for line in _signed(edit)), "diff")
    if cells := [edit for edit in edits if edit.is_cell]:
        sides_shown = [side for side in ("before", "after") if getattr(change, side)]
        rows = [[edit.what, *(getattr(edit, side) or "none" for side in sides_shown)] for edit in cells]
        yield Table(["Cell", *map(str.capitalize, sides_shown)], rows, [1, 2])


def _signed(edit: Edit) -> Iterator[str]:
    for sign, text in (("-", edit.before), ("+", edit.after)):
        if text is not None:
            yield from wrapped(f"{edit.what}: {text}", f"{sign} ", f"{sign}     ")


def _recited(changes: list[Change]) -> Iterator[Block]:
    """A renumbering moves every rule of a document, so rules that moved alike stand together."""
    alike: dict[str, list[str]] = {}
    for change in changes:
        for edit in _of_effect(change, CITATION):
            what = edit.what if edit.is_cell else edit.what.rpartition(", ")[2]
            said = f"{what}: {edit.before or 'none'} → {edit.after or 'none'}"
            if change.id not in alike.setdefault(said, [])[-1:]:
                alike[said].append(change.id)
    yield Bullets([f"{said} ({_some(names, 'rules')})" for said, names in alike.items()])


def _some(names: list[str], kind: str) -> str:
    return ", ".join(names) if len(names) <= 12 else f"{len(names)} {kind}"
