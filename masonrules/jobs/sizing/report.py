"""What sizing found, for reading."""

from collections.abc import Iterator, Mapping, Sequence

from masonrules.engine.program import Program
from masonrules.jobs.result import Result
from masonrules.jobs.sizing.answer import Answer
from masonrules.jobs.sizing.goal import Choice, Limit, title_of
from masonrules.jobs.sizing.scale import FIGURES
from masonrules.jobs.sizing.sized import Sizing
from masonrules.language.quantities import format_utilisation
from masonrules.sheet import sentences
from masonrules.sheet.report import Block, Bullets, Cell, Heading, Paragraph, Report, Table, listed

_LISTED = 40
_VERDICTS = sentences.VERDICTS | {"error": "NOT CHECKED"}


def report(sizings: Sequence[Sizing], project: Mapping[str, str] | None = None) -> Report:
    return Report("Sizing", [block for sizing in sizings for block in _element(sizing)], project)


def rounding(goal: Limit) -> str:
    scale = goal.scale
    to = f"a multiple of {scale.text(scale.step)}" if scale.step else f"{FIGURES} significant figures"
    if not scale.step and goal.field.get("integer"):
        to = "a whole number"
    return f"{'down' if goal.sense == 'greatest' else 'up'} to {to}"


def coverage(goal: Limit, answers: Sequence[Answer]) -> str:
    span = f"from {goal.scale.text(goal.scale.low)} to {goal.scale.text(goal.scale.high)}"
    counts = [answer.checks for answer in answers if not answer.exhaustive]
    if not counts:
        return f"Every such value {span} was checked."
    checked = f"{min(counts):,} {'or more ' if answers[1:] else ''}values {span} were checked"
    found = [answer for answer in answers if answer.result]
    if found and all(answer.exhaustive_to_answer for answer in found):
        return f"{checked}, among them every such value on the safe side of the answer."
    return (
        f"{checked}. A range wholly between two of them would be missed; a narrower `from` and `to` bring them closer."
    )


def _element(sizing: Sizing) -> Iterator[Block]:
    goal, answer, trials = sizing.goal, sizing.answer, sizing.subject.trials
    yield Heading(sizing.name or trials.program.check["title"])
    yield Paragraph(f"{trials.program.check['title']}, to {trials.code.title} ({trials.code.id}).", "quiet")
    yield Paragraph(sizing.summary, "fail" if not sizing.found else "outside-scope" if answer.open_ended else "pass")
    if answer.explanation:
        yield Paragraph(answer.explanation)
    yield from listed("Take care", sizing.warnings)
    if isinstance(goal, Limit):
        yield from _ranges(goal, answer, trials.program)
    elif goal.axes:
        yield from _options(goal, answer, trials.program)
    if sizing.result:
        yield from _proof(sizing.result, sizing.values)


def _verdict(verdict: str) -> Cell:
    return Cell(_VERDICTS[verdict], "outside-scope" if verdict == "error" else verdict)


def step_title(step_id: str | None, program: Program) -> str:
    name, bracket, item = (step_id or "").partition("[")
    return f"{program.rules[name].definition['title']} {bracket}{item}".rstrip() if name else ""


def _ranges(goal: Limit, answer: Answer, program: Program) -> Iterator[Block]:
    yield Heading("Values tried", 3)
    yield Paragraph(f"The answer is rounded {rounding(goal)}. {coverage(goal, [answer])}")
    rows: list[list[str | Cell]] = [
        [each.low, each.high, _verdict(each.verdict), step_title(each.governing, program)] for each in answer.stretches
    ]
    yield Table(["From", "To", "Verdict", "Governed by"], rows, [0, 1])


def _options(goal: Choice, answer: Answer, program: Program) -> Iterator[Block]:
    titles = [title_of(axis.name, program) for axis in goal.axes]
    yield Heading("Options tried, least first", 3)
    options = answer.options
    best = next((n for n, option in enumerate(options) if option.trial.verdict == "pass"), len(options))
    start = max(0, min(best - _LISTED * 3 // 4, len(options) - _LISTED))
    shown = options[start : start + _LISTED]
    remarks = [f"{titles[0]} matters most, then {', then '.join(titles[1:])}."] if titles[1:] else []
    if not answer.exhaustive:
        left = answer.offered - len(options)
        remarks.append(f"The options were checked one by one, and those after the answer ({left:,}) were not tried.")
    if len(shown) < len(options):
        remarks.append(f"These are options {start + 1} to {start + len(shown)} of {len(options):,}; JSON has them all.")
    if remarks:
        yield Paragraph(" ".join(remarks))
    rows: list[list[str | Cell]] = [
        [*labels, _verdict(trial.verdict), format_utilisation(trial.utilisation), step_title(trial.governing, program)]
        for labels, trial, _ in shown
    ]
    yield Table([*titles, "Verdict", "Utilisation", "Governed by"], rows, [len(titles) + 1])


def _proof(result: Result, values: Mapping[str, object]) -> Iterator[Block]:
    yield Heading("Full check of the answer", 3)
    if plain := [f"{path}: {value}" for path, value in values.items() if isinstance(value, str)]:
        yield Bullets(plain)
    yield Paragraph(f"{sentences.verdict_line(result)} The rules have the fingerprint {result.fingerprint}.")
    rows = [
        [
            sentences.titled(step),
            *sentences.demand_and_resistance(step),
            format_utilisation(step.utilisation),
            step.citation,
        ]
        for step in result.verifications
    ]
    yield Table(["Verification", "Demand", "Limit", "Utilisation", "Clause"], rows, [1, 2, 3])
    for heading, entries in sentences.closing_sections(result).items():
        yield from listed(heading, entries)
