"""What a search found: as text, as JSON, and as a design file for each finding."""

import math
import re
import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

import yaml

from masonrules.edition.schemas import FORMAT
from masonrules.language.quantities import format_value
from masonrules.workbench.probe.declarations import PublishedStep
from masonrules.workbench.probe.search import Finding, Searched

_NAMES = ("first", "second")


def _outcome(design: dict[str, Any]) -> str:
    if design["utilisation"] is None:
        return "is outside scope"
    verb = "passes" if design["verdict"] == "pass" else "fails"
    return f"{verb} at {design['utilisation']:.3f}" if math.isfinite(design["utilisation"]) else verb


def _value(step: dict[str, Any] | None) -> str:
    if step is None:
        return "does not run"
    value = "no value" if step["value"] is None else format_value(step["value"], step["unit"])
    return value + (f" ({step['case']})" if step["case"] else "")


def sentences(finding: Finding) -> list[str]:
    first, second = finding.designs
    step = first["step"] or second["step"]
    return [
        finding.message,
        f"The first design {_outcome(first)}. The second {finding.change}, and {_outcome(second)}.",
        f"They part at {step['id']}, {step['title']} ({step['file']}:{step['line']}): "
        f"{_value(first['step'])}, then {_value(second['step'])}.",
    ]


def design_file(code: str, finding: Finding) -> str:
    """Both designs, with what they share stated once."""
    first, second = (design["inputs"] for design in finding.designs)
    checks = [design["check"] for design in finding.designs]
    shared = {name: value for name, value in first.items() if second.get(name) == value and checks[0] == checks[1]}
    elements = []
    for name, check, inputs in zip(_NAMES, checks, (first, second), strict=True):
        own = {key: value for key, value in inputs.items() if key not in shared}
        elements.append({"name": name, "check": check} | ({"inputs": own} if own else {}))
    data = {"format": FORMAT, "code": code} | ({"inputs": shared} if shared else {}) | {"elements": elements}
    comment = [f"# {line}\n" for sentence in sentences(finding) for line in textwrap.wrap(sentence, 116)]
    return "".join(comment) + yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=120)


def design_files(searches: list[Searched]) -> dict[str, str]:
    return {
        re.sub(r"[^\w.-]", "_", f"{each.code}.{each.check}.{number}.{finding.kind}.yaml"): design_file(
            each.code, finding
        )
        for each in searches
        for number, finding in enumerate(each.findings, 1)
    }


def _steps(searches: list[Searched]) -> dict[PublishedStep, list[float]]:
    steps: dict[PublishedStep, list[float]] = {}
    for each in searches:
        for step, jumps in each.steps.items():
            steps.setdefault(step, []).extend(jumps)
    return steps


def _greatest(jumps: list[float]) -> float | None:
    return max(filter(math.isfinite, jumps), default=None)


def as_text(searches: list[Searched], copies: dict[str, str], seed: int) -> str:
    return "\n".join(_lines(searches, copies, seed)) + "\n"


def _lines(searches: list[Searched], copies: dict[str, str], seed: int) -> Iterator[str]:
    for each in searches:
        for finding in each.findings:
            yield f"FINDING in {each.code} {each.check} ({finding.kind}, {finding.count} pair(s))"
            yield textwrap.indent(design_file(each.code, finding), "  ")
    steps = _steps(searches)
    yield from ["Steps that the rules declare as part of a published method:"] if steps else []
    for step, jumps in steps.items():
        greatest = _greatest(jumps)
        size = "" if greatest is None else f", by up to {greatest * 100:.1f} %"
        yield f"  {step.rule} ({', '.join(sorted(step.inputs))}): {len(jumps)} pair(s){size}. {step.reason}"
    yield from [""] if steps else []
    for each in searches:
        counts = f"{each.pairs} pairs" + (f" and {each.solver_pairs} with a solver" if each.solver_pairs else "")
        if each.exhausted:
            counts += " (no more could be drawn)" if each.pairs else " (declare how its inputs weaken it)"
        yield f"{each.code} {each.check}: {counts}, {len(each.findings)} finding(s)"
        yield from (f"  Not tested, as no pair was drawn in which the second {title}." for title in each.untried)
    yield from (f"{name}: the same rules as {original}" for name, original in copies.items())
    pairs = sum(each.pairs + each.solver_pairs for each in searches)
    near = (
        f", {sum(each.near_one for each in searches) * 100 // pairs} % of them near a utilisation of 1" if pairs else ""
    )
    findings = sum(len(each.findings) for each in searches)
    yield f"Seed {seed}: {pairs} pairs in {len(searches)} check(s){near}. {findings} finding(s)."


def as_data(searches: list[Searched], copies: dict[str, str], seed: int) -> dict[str, Any]:
    checks = [
        {
            **{
                name: getattr(each, name) for name in ("code", "check", "pairs", "solver_pairs", "exhausted", "untried")
            },
            "findings": [_finding(each.code, finding) for finding in each.findings],
        }
        for each in searches
    ]
    steps = [
        {"rule": step.rule, "inputs": sorted(step.inputs), "reason": step.reason, **step.place._asdict()}
        | {"pairs": len(jumps), "greatest_jump": _greatest(jumps)}
        for step, jumps in _steps(searches).items()
    ]
    return {"format": FORMAT, "seed": seed, "checks": checks, "same_as": copies, "steps": steps}


def _finding(code: str, finding: Finding) -> dict[str, Any]:
    found: dict[str, Any] = asdict(finding) | {"file": design_file(code, finding)}
    for design in found["designs"]:
        if design["utilisation"] == math.inf:
            design["utilisation"] = None
    return found
