"""Gaps and overlaps in cases and in table bands."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

from masonrules.edition.model import Axis
from masonrules.edition.tables import parse_band
from masonrules.engine.program import Rule
from masonrules.language.nodes import Expr
from masonrules.language.parser import parse
from masonrules.workbench.conditions import Space
from masonrules.workbench.decisions import ALWAYS, NEVER, Decisions

# The kind of finding, the branch that it concerns if any, and the message.
Found = tuple[str, int | None, str]


def band_findings(axis: Axis) -> Iterator[Found]:
    bands = sorted(
        ((band, key) for key in axis["keys"] if axis["match"] == "band" and (band := parse_band(key))),
        key=lambda pair: (pair[0].low, not pair[0].includes_low),
    )
    for (lower, first), (upper, second) in pairwise(bands):
        shared = lower.includes_high + upper.includes_low
        where = f"The bands '{first}' and '{second}' of {axis['by']}"
        if lower.high > upper.low or (lower.high == upper.low and shared == 2):
            yield "overlap", None, f"{where} overlap. Use 'over' or 'under' so that each value is in one."
        elif (lower.high < upper.low or shared == 0) and lower.low < lower.high and upper.low < upper.high:
            yield "gap", None, f"{where} leave a gap. Close it, or add a band of `none` cells to show that it is meant."


def _subjects(tree: Expr, known: dict[Expr, list[Any]]) -> set[Expr]:
    return {tree} if tree in known else set().union(*(_subjects(argument, known) for argument in tree.args))


def case_findings(rule: Rule) -> Iterator[Found]:
    branches, space = rule.definition["cases"], Space(rule.program.rules)
    conditions = [space.simplify(parse(branch.get("if", "true"))) for branch in branches]
    diagrams, uncovered = Decisions(space), [ALWAYS]
    last = "End with a branch that has no `if`, if only to say `outside_scope`."
    try:
        holds = [*map(diagrams.of, conditions)]
        for where in holds:
            uncovered.append(diagrams.without(uncovered[-1], where))
    except (OverflowError, RecursionError):
        if "if" in branches[-1]:
            yield "gap", None, f"The cases of '{rule.name}' are too many to search for gaps. {last}"
        return
    for index, (before, after) in enumerate(pairwise(uncovered)):
        if before == after:
            yield "overlap", index, f"Branch {index + 1} of '{rule.name}' is never taken. Reorder or remove it."
    if uncovered[-1] != NEVER:
        yield (
            "gap",
            None,
            f"No case of '{rule.name}' applies when {space.describe(diagrams.example(uncovered[-1]))}. {last}",
        )
    tested = [_subjects(condition, diagrams.values) for condition in conditions]
    for first, second in combinations(range(len(branches)), 2):
        if len(tested[first]) == 1 and tested[first] == tested[second]:
            # A later branch that contains an earlier one is a staircase, such as x < 1 and then x < 2.
            both = diagrams.without(holds[first], diagrams.without(holds[first], holds[second]))
            if both not in (NEVER, holds[first], holds[second]):
                example = space.describe(diagrams.example(both))
                message = f"Branches {first + 1} and {second + 1} of '{rule.name}' both hold when {example}."
                yield "overlap", second, f"{message} The first is taken: narrow one of them."
