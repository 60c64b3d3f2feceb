"""One step of a calculation, with its rule and its neighbours."""

import textwrap
from itertools import takewhile
from pathlib import Path
from typing import Any

from masonrules.edition.reading.text import decode
from masonrules.engine.program import Key
from masonrules.engine.step import Step
from masonrules.errors import InputError, quoted
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_utilisation, format_value
from masonrules.sheet import sentences
from masonrules.sheet.html import step_fragment
from masonrules.web.workspace import Rules

_MOST_LINES = 60


def describe(result: Result, step_id: str, rules: Rules) -> dict[str, Any]:
    step = next((each for each in result.steps if each.id == step_id), None)
    if step is None:
        raise InputError(f"The calculation has no step {quoted(step_id)}.")
    traced = {each.key for each in result.steps}
    needs = [key for key in step.needs if Step(result.trace, key).rule.kind != "list"]
    return {
        **{name: getattr(step, name) for name in ("id", "citation", "basis", "file", "line")},
        "title": sentences.titled(step),
        "working": step_fragment(step),
        "rule": step.definition["id"],
        "layer": step.definition["layer"],
        "source": _as_written(step, Path(rules.load(result.code).edition["files"][step.file]["path"]), rules),
        "needs": [_neighbour(result, key, key in traced) for key in needs],
        "needed_by": [_neighbour(result, each.key, True) for each in result.steps if step.key in each.needs],
    }


def _neighbour(result: Result, key: Key, is_step: bool) -> dict[str, Any]:
    trace = result.trace
    step = Step(trace, key)
    value = format_value(step.value, step.unit)
    if step.kind == "verification":
        value = f"{format_utilisation(step.utilisation).strip('-')} {'pass' if step.passed else 'FAIL'}".strip()
    found = {"id": step.id, "title": sentences.titled(step), "value": value, "is_step": is_step}
    if is_step or not step.rule.field:
        return found
    if key in trace.supplied:
        return found | {"input": trace.given.path(trace.supplied[key]), "origin": "given"}
    return found | {"input": trace.given.path(trace.given.slot_to_fill(step.rule, key)), "origin": "default"}


def _as_written(step: Step, path: Path, rules: Rules) -> str:
    first, *later = decode(rules.library.read(path), step.file).splitlines()[step.line - 1 :]
    indent = len(first) - len(first.lstrip())
    lines = [first, *takewhile(lambda line: not line[: indent + 1].strip(), later)]
    return textwrap.dedent("\n".join(lines[:_MOST_LINES])).rstrip() + ("\n  ..." if lines[_MOST_LINES:] else "")
