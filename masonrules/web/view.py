"""All that the page shows for one element of a design."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from masonrules.edition.reading.located import place_of
from masonrules.engine.trace import Trace
from masonrules.errors import MasonRulesError, Place, Problem, RuleError
from masonrules.jobs.code import Code
from masonrules.jobs.design_file import Design, Element, check_design, select
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation
from masonrules.sheet import sentences
from masonrules.sheet.html import result_fragment
from masonrules.web.designs import Trail, own_trail, trails
from masonrules.web.form import Form
from masonrules.web.guards import problem_to_dict
from masonrules.web.workspace import Rules


@dataclass
class Attempt:
    """An element, taken as far as it goes."""

    code: Code | None = None
    trace: Trace | None = None
    result: Result | None = None
    problems: list[Problem] = field(default_factory=list)
    bad_rules: bool = False


def attempt(element: Element, name: str, rules: Rules) -> Attempt:
    found = Attempt()
    try:
        code, check = select(element, rules.load)
        found.code, found.trace = code, code.run(check, element.inputs(code, check))
        found.result = code.conclude(found.trace, name=name, pinned=element.get("fingerprint"))
    except MasonRulesError as error:
        found.problems, found.bad_rules = error.problems, isinstance(error, RuleError)
    return found


def _attempt_all(design: Design, rules: Rules) -> tuple[list[Attempt], list[Problem]]:
    """Each element, and the mistakes that belong to none of them."""
    try:
        results = check_design(design, rules.library, load=rules.load)
        return [Attempt(rules.load(result.code), result.trace, result) for result in results], []
    except MasonRulesError as error:
        attempts = [attempt(element, element.name(index), rules) for index, element in enumerate(design.elements)]
        claimed = {problem for each in attempts for problem in each.problems}
        return attempts, [problem for problem in error.problems if problem not in claimed]


def view(design: Design, index: int, rules: Rules, short: bool = False, full: bool = False) -> dict[str, Any]:
    attempts, general = _attempt_all(design, rules)
    current, leads = attempts[index], trails(design.data)
    found: dict[str, Any] = {
        "elements": [_verdict(None if general else each.result) for each in attempts],
        "problems": [_located(problem, leads) for problem in (*general, *current.problems)],
        "bad_rules": current.bad_rules,
    }
    if current.code and current.trace:
        check = current.trace.program.check
        found |= {
            "code": {"id": current.code.id, "chain": current.code.chain, "checks": current.code.checks},
            "check": {key: check.get(key) for key in ("name", "title", "description", "fingerprint")},
            "form": Form(current.trace, leads, own_trail(design, index)).to_dict(),
            "idle": list(_idle(current.trace, leads)),
        }
    if current.result and not general:
        found["result"] = _result(current.result) | {"sheet": result_fragment(current.result, short, full)}
    return found


def _verdict(result: Result | None) -> dict[str, str]:
    if result is None:
        return {"verdict": "error", "utilisation": "-"}
    return {"verdict": result.verdict, "utilisation": format_utilisation(result.utilisation)}


def _result(result: Result) -> dict[str, Any]:
    step = result.governing_step
    return _verdict(result) | {
        "governing": step and sentences.titled(step),
        "warnings": len(result.warnings),
        "unconfirmed": len(result.unconfirmed),
    }


def _located(problem: Problem, leads: dict[Place, Trail]) -> dict[str, Any]:
    """`at` is set where the mistake is an entry of the design, which the page can then offer to remove."""
    if problem.place.file:
        return problem_to_dict(problem)
    trail = leads.get(problem.place, [])
    is_entry = trail[-2:-1] == ["by_code"] or (trail and problem.input.endswith(str(trail[-1])))
    return {"message": problem.message, "input": problem.input, "at": trail if is_entry else None}


def _idle(trace: Trace, leads: dict[Place, Trail]) -> Iterator[Trail]:
    """Given values that the check accepts and no rule of it can reach, so that they have no field."""
    for path in trace.given.idle:
        *item, key = path.split(".")
        source = trace.given.inputs[item[0]][int(item[1]) - 1] if item else trace.given.inputs
        yield leads[place_of(source, key)]
