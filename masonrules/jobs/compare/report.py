"""A comparison of editions, for reading."""

from collections.abc import Iterator, Mapping, Sequence

from masonrules.engine.program import name_of
from masonrules.engine.step import Step
from masonrules.jobs.compare.comparison import Comparison, Row
from masonrules.jobs.compare.differences import Difference, Source, Values
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation, format_value
from masonrules.sheet import sentences
from masonrules.sheet.report import Block, Bullets, Cell, Heading, Paragraph, Report, Table, listed

_TRUTHS = {"value": ("no", "yes"), "verification": ("fail", "pass"), "scope": ("outside scope", "within scope")}
_ORIGINS = {"given": "given", "supplied": "supplied by the engineer", "default": "the default"}


def report(comparisons: Sequence[Comparison], project: Mapping[str, str] | None = None) -> Report:
    return Report("Comparison of editions", [block for each in comparisons for block in _element(each)], project)


def _element(comparison: Comparison) -> Iterator[Block]:
    results, codes = comparison.results, list(comparison.titles)
    yield Heading(comparison.name or next((result.check_title for result in results.values()), comparison.check))
    rows = [[code, *_outcome(results.get(code))] for code in codes]
    yield Table(["Edition", "Verdict", "Utilisation", "Governed by"], rows, [2])
    yield Bullets([f"{code}: {title}" for code, title in comparison.titles.items()])
    for code, problems in comparison.problems.items():
        yield from listed(f"Why {code} was not checked", [str(problem) for problem in problems])
    for code, result in results.items():
        yield from listed(f"Outside the scope of {code}", result.outside_scope)
    tables = (
        ("Utilisation", "Verification", comparison.verifications),
        ("Results", "Reported value", comparison.reported),
    )
    for heading, first, lined_up in tables:
        if lined_up:
            cells: list[list[str | Cell]]
            cells = [[_titled(row), *(_cell(row, row.steps.get(code)) for code in results)] for row in lined_up]
            yield from (Heading(heading, 3), Table([first, *results], cells, range(1, len(results) + 1)))
    for code, found in comparison.differences.items():
        yield from _differences(str(comparison.baseline), code, found, results[code])
    yield from _notes(results)


def _outcome(result: Result | None) -> list[str | Cell]:
    if result is None:
        return [Cell("NOT CHECKED", "outside-scope"), "-", "See below"]
    step = result.governing_step
    verdict = Cell(sentences.verdict_word(result), result.verdict)
    return [verdict, format_utilisation(result.utilisation), sentences.titled(step) if step else ""]


def _titled(row: Row) -> str:
    return f"{row.title} [{row.item}]" if row.item else row.title


def _cell(row: Row, step: Step | None) -> Cell:
    if step is None:
        return Cell("-", "quiet")
    if step.kind != "verification":
        return Cell(format_value(step.value, step.unit))
    ratio = format_utilisation(step.utilisation).strip("-")
    worst = ", ".join(part for part in step.item.split(", ") if part not in row.item.split(", "))
    words = (f"({worst})" if worst else "", "" if step.passed else "FAIL", ratio or ("pass" if step.passed else ""))
    return Cell(" ".join(filter(None, words)), "" if step.passed else "fail")


def _differences(baseline: str, code: str, found: list[Difference], result: Result) -> Iterator[Block]:
    yield Heading(f"From {baseline} to {code}", 3)
    if not found:
        yield Paragraph("Every step that the two share has the same value.")
        return
    starting = [each for each in found if each.starts]
    groups = {
        "Differences that start here and reach what governs:": [each for each in starting if each.governs],
        "Differences that start here and do not reach what governs:": [each for each in starting if not each.governs],
    }
    for caption, group in groups.items():
        if group:
            yield from (
                Paragraph(caption),
                Bullets([_explained(each, baseline, code) + _effect(each, code, result) for each in group]),
            )
    inherited = [
        [_named(each, items), *shown] for each in found if not each.starts for shown, items in _distinct(each).items()
    ]
    if inherited:
        yield Table(["Step", baseline, code], inherited, [1, 2], "Steps that only inherit a difference")


def _distinct(difference: Difference) -> dict[tuple[str, str], list[str]]:
    """Each pair of values, with its items. Items go unnamed where they all agree."""
    found: dict[tuple[str, str], list[str]] = {}
    for values in difference.values:
        found.setdefault(_shown(values, difference.kind), []).append(values.item)
    return {shown: [] for shown in found} if len(found) == 1 and difference.values[1:] else found


def _shown(values: Values, kind: str) -> tuple[str, str]:
    """With enough digits that the two differ."""
    both = [_TRUTHS[kind][value] if isinstance(value, bool) else value for value in values[1:3]]
    for digits in range(4, 13):
        first, second = (format_value(value, values.unit, digits) or "none" for value in both)
        if first != second:
            break
    return first, second


def _named(difference: Difference, items: list[str]) -> str:
    rated = any(isinstance(value, float) for values in difference.values for value in values)
    ratio = ", utilisation" if difference.kind == "verification" and rated else ""
    return difference.title + ratio + (f" [{'; '.join(items)}]" if any(items) else "")


def _explained(difference: Difference, baseline: str, code: str) -> str:
    changes = [
        (second if first == "none" else first if second == "none" else f"{first} → {second}")
        + (f" [{'; '.join(items)}]" if any(items) else "")
        for (first, second), items in _distinct(difference).items()
    ]
    before, after = difference.before, difference.after
    if before and after:
        with_formula = before.formula != after.formula
        first, second = _source(before, with_formula), _source(after, with_formula)
        where = f"Both: {first}." if first == second else f"Was: {first}. Now: {second}."
    else:
        where = f"Only under {baseline if before else code}: {_source(before or after, True)}."
    return f"{_named(difference, [])} ({difference.rule}): {', '.join(changes)}. {where}"


def _effect(difference: Difference, code: str, result: Result) -> str:
    undone = format_utilisation(difference.utilisation_if_unchanged if difference.governs else None)
    if undone in ("-", format_utilisation(result.utilisation)):
        return ""
    return f" Without this difference, the utilisation under {code} would be {undone}."


def _source(source: Source | None, with_formula: bool) -> str:
    assert source is not None
    telling = with_formula and source.formula[:1] not in ("", '"') and not source.formula.replace(".", "").isdigit()
    return (source.citation or _ORIGINS.get(source.origin, "")) + (f", {source.formula}" if telling else "")


def _notes(results: Mapping[str, Result]) -> Iterator[Block]:
    """An edition may look the better only because it leaves more to the engineer."""
    sections: dict[str, dict[str, list[str]]] = {}
    for code, result in results.items():
        for heading, entries in (sentences.closing_sections(result) | _briefly(result)).items():
            section = sections.setdefault(heading, {})
            for entry in entries:
                section.setdefault(entry, []).append(code)
    for heading, section in sections.items():
        notes = [entry if codes == [*results] else f"{', '.join(codes)}: {entry}" for entry, codes in section.items()]
        yield from listed(heading, notes)


def _briefly(result: Result) -> dict[str, list[str]]:
    """Without their clauses, so that a renumbered notice stands once."""
    trace = result.trace
    notices = {
        heading: list(
            dict.fromkeys(text for key, text in trace.notices.items() if trace.rules[name_of(key)].kind == kind)
        )
        for heading, kind in (("To confirm on site", "confirm"), ("Not checked", "not_checked"))
    }
    titles = "; ".join(dict.fromkeys(step.title for step in result.steps if step.basis == "unconfirmed"))
    bases = {"Unconfirmed rules": [f"{titles}."] if titles else [], "Confirmed against print": result.confirmed}
    return notices | bases
