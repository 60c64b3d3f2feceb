"""Results as plain text: their calculations, or their full records."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence

from masonrules.engine.calculation import Calculation
from masonrules.engine.step import Step
from masonrules.engine.substitution import Shown
from masonrules.language.printer import show
from masonrules.language.quantities import format_utilisation, format_value, in_unit
from masonrules.language.second_opinion import constant
from masonrules.sheet import sentences
from masonrules.sheet.job import PROGRAM, header_fields
from masonrules.sheet.printable import printable

WIDTH = 110
_INDENT = " " * 6
_ONE_LINE = 50


def render_text(
    results: Sequence[Calculation],
    project: Mapping[str, str] | None = None,
    summary: bool = True,
    short: bool = False,
    full: bool = False,
) -> str:
    """Without `summary`, the full record of only the inputs and the steps."""
    lines = []
    if len(results) > 1 and summary:
        lines += [verdict_table(results), ""]
    if full or not summary:
        for result in results:
            lines += _element(result, project or {}, summary)
    else:
        lines = [*_job(project or {}), *lines, *_laid_out(results, short)]
    ending = f"\n\nCalculated by {PROGRAM}.\n" if summary else "\n"
    return printable("\n".join(lines).rstrip()) + ending


def verdict_table(results: Sequence[Calculation]) -> str:
    rows = [(r.name, r.code, r.check, format_utilisation(r.utilisation), sentences.verdict_word(r)) for r in results]
    return printable("\n".join(columns([("Element", "Code", "Check", "Utilisation", "Verdict"), *rows], right={3})))


def _job(project: Mapping[str, str]) -> list[str]:
    said = "; ".join(f"{label}: {text}" for label, text in header_fields(project).items() if text)
    return [*wrapped(said, ""), ""] if said else []


def _laid_out(results: Sequence[Calculation], short: bool) -> Iterator[str]:
    # Commands that only want columns of text are spared these.
    from masonrules.sheet.calculation import text as calculation
    from masonrules.sheet.calculation.layout import lay_out
    from masonrules.sheet.calculation.notes import share_notes

    elements = [lay_out(result, short, drawn=False) for result in results]
    notes = share_notes(elements)
    for each in elements:
        yield from (*calculation.element(each), "", "")
    yield from list(calculation.sections(notes))[1:]


def columns(rows: Sequence[Sequence[str]], right: set[int] | None = None) -> Iterator[str]:
    """Rows of text in aligned columns."""
    rows = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.rjust(widths[n]) if n in (right or ()) else cell.ljust(widths[n]) for n, cell in enumerate(row))
        yield ("  " + "  ".join(cells)).rstrip()


def wrapped(text: str, first: str = _INDENT, rest: str | None = None) -> list[str]:
    # No line ends between a number and its unit.
    glued = re.sub(r"(?<=\d) (?=[A-Za-z%°])", "\0", " ".join(text.split()))
    lines = textwrap.wrap(
        glued,
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first) if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace("\0", " ") for line in lines]


def _heading(title: str) -> list[str]:
    return ["", title, "-" * len(title)]


def _element(result: Calculation, project: Mapping[str, str], summary: bool) -> Iterator[str]:
    title = " ".join((result.name or result.check_title).split())
    yield from (title, "=" * min(len(title), WIDTH))
    yield from wrapped(sentences.verdict_line(result), "")
    for reason in result.outside_scope:
        yield from wrapped(reason, "  - ")
    if summary:
        yield from _summary(result)
    header = [(f"{key.capitalize()}:", value) for key, value in project.items() if key != "logo"]
    header += [("Check:", f"{result.check_title} ({result.check})"), ("Code:", f"{result.code_title} ({result.code})")]
    yield from ("", *columns([*header, ("Rules:", f"fingerprint {result.fingerprint}")]))
    yield from _heading("Inputs")
    yield from columns(
        [
            (
                entry.id,
                entry.shown() + (entry.aside and f"  ({entry.aside})"),
                entry.title,
            )
            for entry in result.inputs
        ]
    )
    yield from _heading("Calculation")
    said: set[tuple[str, str]] = set()
    for number, step in enumerate(result.steps, 1):
        yield from _step(number, step, said)
    for heading, entries in sentences.closing_sections(result).items() if summary else ():
        yield from _heading(heading)
        for entry in entries or ["None."]:
            yield from wrapped(entry, "  - " if entries else "  ")
    yield from ("", "")


def _summary(result: Calculation) -> Iterator[str]:
    rows = [
        (
            sentences.titled(step),
            *sentences.demand_and_resistance(step),
            format_utilisation(step.utilisation),
            "pass" if step.passed else "FAIL",
        )
        for step in result.verifications
    ]
    if rows:
        yield from ("", *columns([("Verification", "Demand", "Limit", "Utilisation", ""), *rows], right={1, 2, 3}))
    if result.reported:
        rows_of_values = [(sentences.titled(step), format_value(step.value, step.unit)) for step in result.reported]
        yield from ("", *columns([("Result", "Value"), *rows_of_values]))


def _both(shown: Shown) -> str:
    formula, numbers = show(shown.formula), show(shown.numbers)
    return formula if formula == numbers else f"{formula} = {numbers}"


def _step(number: int, step: Step, said: set[tuple[str, str]]) -> Iterator[str]:
    yield from wrapped(f"{sentences.titled(step)}  ({sentences.source(step)})", f"{number:>4}. ")
    if step.branch:
        condition = step.condition
        words = (sentences.case_taken(step), f"if {show(condition.formula)}" if condition else "")
        yield from wrapped(f"Case: {', '.join(filter(None, words))}", rest=_INDENT + "  ")
    yield from _value(step) if step.kind == "value" else _limit(step)
    once = [text for text in sentences.provenance(step) if (step.rule.name, text) not in said]
    said.update((step.rule.name, text) for text in once)
    for remark in (*sentences.remarks(step), *once):
        yield from wrapped(remark)
    yield ""


def _limit(step: Step) -> Iterator[str]:
    assert step.working is not None
    yield from wrapped(show(step.working.formula))
    yield from wrapped(show(step.working.numbers))
    if step.kind == "scope":
        yield _INDENT + ("Within scope" if step.passed else "OUTSIDE SCOPE")
    else:
        ratio = format_utilisation(step.utilisation)
        yield _INDENT + ("" if ratio == "-" else f"Utilisation {ratio}: ") + ("pass" if step.passed else "FAIL")


def _value(step: Step) -> Iterator[str]:
    name, capped = step.rule.name, step.capped
    if step.rule.kind == "call":
        arguments = ", ".join(f"{key} = {show(shown.numbers)}" for key, shown in step.arguments.items())
        yield from wrapped(f"{step.definition['function']}: {arguments}", rest=_INDENT + "  ")
        yield from (f"{_INDENT}{name}.{key} = {format_value(*output)}" for key, output in step.outputs.items())
        yield from _solver_working(step)
        return
    if step.root and step.working:
        yield from wrapped(show(step.working.formula), f"{_INDENT}Solve ")
        yield from wrapped(show(step.working.numbers), f"{_INDENT}      ")
    if step.cells:
        yield from wrapped(f"For {', '.join(map(_both, step.arguments.values()))}")
        yield from wrapped(sentences.cells_used(step))
    before_caps = format_value(capped[1] if capped else step.value, step.unit)
    forms = list(dict.fromkeys([*map(show, sentences.forms(step)), before_caps]))
    if isinstance(step.value, bool) and len(forms) > 1:
        forms = [f"{before_caps}, from: {'; here '.join(forms[:-1])}"]
    elif len(forms) == 2 and len(" = ".join([name, *forms])) <= _ONE_LINE:
        forms = [" = ".join(forms)]
    for index, form in enumerate(forms):
        yield from wrapped(form, f"{_INDENT}{' ' * len(name) if index else name} = ")
    for cap, shown in step.caps.items():
        limit = constant(shown.numbers)
        worked = f" = {format_value(in_unit(limit, step.unit), step.unit)}" if shown.numbers.args and limit else ""
        governs = "which governs" if capped and capped[0] == cap else "which does not govern"
        yield from wrapped(f"{cap.replace('_', ' ').capitalize()} {_both(shown)}{worked}, {governs}")
    if capped:
        yield f"{_INDENT}{name} = {format_value(step.value, step.unit)}"


def _solver_working(step: Step) -> Iterator[str]:
    table = step.solution.working
    if table:
        rows = [[format_value(cell) for cell in row] for row in (table["columns"], *table["rows"])]
        yield from (f"    {line}" for line in columns(rows))
