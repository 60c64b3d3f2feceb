"""Sentences that every form of the calculation shares."""

from collections.abc import Iterator
from typing import Any

from masonrules.engine.calculation import Calculation
from masonrules.engine.program import holding_unit
from masonrules.engine.step import Step
from masonrules.language.nodes import Expr, IsGiven, Number, names_in, walk
from masonrules.language.quantities import format_number, format_utilisation, format_value
from masonrules.language.units import pretty_unit

VERDICTS = {"pass": "PASS", "fail": "FAIL", "outside-scope": "OUTSIDE SCOPE"}
_NATIONAL = {
    "recommended": "Nationally determined: this is the recommended value.",
    "adopted": "Nationally determined: the annex adopts the recommended value.",
    "set": "Nationally determined: set by the annex.",
}


def titled(step: Step) -> str:
    return f"{step.title} [{step.item}]" if step.item else step.title


def source(step: Step) -> str:
    return "; ".join(filter(None, (step.citation, basis(step))))


def basis(step: Step) -> str:
    return step.basis or "helper"


def only_works_out(result: Calculation) -> bool:
    return result.verdict == "pass" and not result.trace.outcomes


def verdict_word(result: Calculation) -> str:
    return "WORKED OUT" if only_works_out(result) else VERDICTS[result.verdict]


def verdict_line(result: Calculation) -> str:
    step = result.governing_step
    if result.verdict == "outside-scope":
        return f"{VERDICTS[result.verdict]}: the method does not cover this design, so it is not shown to be adequate."
    if step is None:
        return f"{verdict_word(result)}."
    ratio = format_utilisation(result.utilisation)
    return f"{VERDICTS[result.verdict]}: {'' if ratio == '-' else f'utilisation {ratio}, '}governed by {titled(step)}."


def demand_and_resistance(step: Step) -> tuple[str, str]:
    """With enough digits that a failure never shows two equal numbers."""
    if step.compared is None:
        return "", ""
    demand, resistance, unit = step.compared
    differ = (n for n in range(4, 13) if step.passed or format_number(demand, n) != format_number(resistance, n))
    digits = next(differ, 4)
    return format_value(demand, unit, digits), format_value(resistance, unit, digits)


def case_taken(step: Step) -> str:
    """The words for a branch, to stand before its condition."""
    return step.branch.get("label") or ("" if "if" in step.branch else "otherwise")


def forms(step: Step) -> list[Expr]:
    """A value's formula and the same with numbers, where they say more than its result does."""
    if step.working is None or step.root:
        return []
    formula, numbers = step.working
    if not (formula.args or step.needs or isinstance(formula, IsGiven)):
        return []
    if isinstance(step.value, bool) and not _all_sizes(numbers):
        return [formula]
    if not numbers.args:
        return [formula] if formula != numbers else []
    return list(dict.fromkeys((formula, numbers)))


def _all_sizes(condition: Expr) -> bool:
    """Whether a condition with its numbers compares quantities, and has no part that was left unevaluated."""
    parts = list(walk(condition))
    return any(isinstance(part, Number) and part.unit for part in parts) and not names_in(condition)


def cells_used(step: Step) -> str:
    def shown(cell: dict[str, Any]) -> str:
        worked = [cell["formula"], cell["substituted"]] if "formula" in cell and step.working is None else []
        return f"{' = '.join([*worked, format_value(cell['value'], digits=7)])} at ({', '.join(cell['keys'])})"

    cells = [*map(shown, step.cells)]
    return f"Interpolated between {'; '.join(cells)}" if len(cells) > 1 else f"Table: {cells[0]}" if cells else ""


def remarks(step: Step) -> Iterator[str]:
    """What a checker should know about this step, apart from the rule's notes."""
    if root := step.root:
        low, high = (format_value(bound, step.unit) for bound in (root.low, root.high))
        yield f"It is the one root from {low} to {high}. The residual is {format_value(root.residual, root.unit, 2)}."
    if step.holds_in:
        result = holding_unit(step.unit, step.holds_in)
        gives = f", and gives {pretty_unit(result)}" if result else ""
        yield f"The formula holds with values in {', '.join(map(pretty_unit, step.holds_in))}{gives}."
    yield from (f"{held}." for held in step.held)
    if step.governing_item:
        yield f"Governed by: {step.governing_item}."


def provenance(step: Step) -> Iterator[str]:
    """The same for every item of a rule, so a sheet need say it only once."""
    if national := _NATIONAL.get(step.definition.get("national", "")):
        yield national
    if step.definition["history"]:
        old = step.definition["history"][-1]
        yield f"From {step.definition['layer']}, in place of {old['document']}, {old['clause']} ({old['layer']})."
    yield from (f"Note: {note}" for note in step.notes)


def closing_sections(result: Calculation) -> dict[str, list[str]]:
    return {
        "Assumptions": result.assumptions,
        "To confirm on site": result.confirm,
        "Warnings": result.warnings,
        "Unconfirmed rules": result.unconfirmed,
        "Confirmed against print": result.confirmed,
        "Not checked": result.not_checked,
    }
