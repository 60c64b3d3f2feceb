"""All that the page shows for one element of a design."""

from collections.abc import Iterator
from typing import Any

from masonrules.edition.reading.located import place_of
from masonrules.engine.sourced import MASONRY
from masonrules.engine.trace import Trace
from masonrules.errors import Place, Problem, RuleError
from masonrules.jobs.design_file import Design, attempt_all, general_problems, open_job
from masonrules.jobs.job import Attempt, Job, Member
from masonrules.jobs.masonry import Catalogue
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation
from masonrules.sheet import sentences
from masonrules.sheet.html import result_fragment
from masonrules.web.designs import Trail, own_trail, trails
from masonrules.web.form import Form
from masonrules.web.guards import problem_to_dict
from masonrules.web.workspace import Rules


def job_for(design: Design, rules: Rules) -> Job:
    return open_job(design, rules.library, None, False, rules.load)


def view(design: Design, index: int, rules: Rules, short: bool = False, full: bool = False) -> dict[str, Any]:
    job = job_for(design, rules)
    attempts, general = attempt_all(job), general_problems(design, rules.library, job)
    current, code, leads = attempts[index], job.members[index].code, trails(design.data)
    found: dict[str, Any] = {
        "elements": [_listed(member, each, general) for member, each in zip(job.members, attempts, strict=True)],
        "problems": [_located(problem, leads) for problem in (*general, *current.problems)],
        "mistakes": len(general) + _count(current.problems),
        "bad_rules": isinstance(current.error, RuleError),
    }
    if code and current.trace:
        check, catalogue = current.trace.program.check, Catalogue(design.data.get(MASONRY, {}), code.edition)
        found |= {
            "code": {"id": code.id, "chain": code.chain, "checks": code.checks},
            "check": {key: check.get(key) for key in ("name", "title", "description", "fingerprint")},
            "form": Form(current.trace, leads, own_trail(design, index), catalogue).to_dict(),
            "idle": list(_idle(current.trace, leads)),
        }
    if current.result and not general:
        found["result"] = _result(current.result) | {"sheet": result_fragment(current.result, short, full)}
    return found


def _listed(member: Member, attempt: Attempt, general: list[Problem]) -> dict[str, Any]:
    """An element that still has its example values passes, and proves nothing."""
    check = member.code.program(member.check).check if member.code else None
    return _verdict(None if general else attempt.result) | {
        "title": check["title"] if check else "",
        "mistakes": _count(attempt.problems),
        "example": check is not None and _is_starter(member.inputs, check["starter"]),
    }


def _count(problems: list[Problem]) -> int:
    """Those about no input are mostly notes on the others."""
    return sum(bool(problem.input) for problem in problems) or len(problems)


def _is_starter(inputs: dict[str, Any], starter: dict[str, Any]) -> bool:
    return bool(starter) and all(inputs.get(name) == value for name, value in starter.items())


def _verdict(result: Result | None) -> dict[str, str]:
    if result is None:
        return {"verdict": "error", "utilisation": "-"}
    verdict = "worked-out" if sentences.only_works_out(result) else result.verdict
    return {"verdict": verdict, "utilisation": format_utilisation(result.utilisation)}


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
