"""The examples inside rule files, which are the rules' tests."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from masonrules.edition.compose import validated_rule_file
from masonrules.edition.library import Library
from masonrules.edition.reading.located import Map, merge_inputs, place_of
from masonrules.engine.program import Key, Program, Rule, indices_of, name_of
from masonrules.engine.trace import Trace
from masonrules.errors import Place, RuleError, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.jobs.result import Result
from masonrules.language.quantities import TOLERANCE, format_value, read_quantity, split_quantity
from masonrules.language.units import parse_unit
from masonrules.workbench.fixing import Fixing

_WHOLE = ("verdict", "utilisation", "governing")
_STEP = re.compile(r"(?P<name>\w+)(?:\.(?P<output>\w+))?(?:\[(?P<item>.*)\])?", re.DOTALL)


@dataclass(frozen=True)
class Example:
    """One case. A `grid` gives one for each row."""

    check: str
    inputs: Map
    expect: Map
    data: Map  # as written: source, origin, tolerance, misprinted, note
    file: str
    place: Place


class Comparison(NamedTuple):
    step: str
    expected: str
    found: str
    agrees: bool


@dataclass(frozen=True)
class Trial:
    trace: Trace
    comparisons: list[Comparison]
    failures: list[str]


def examples_of(code: Code, library: Library) -> list[Example]:
    """The examples that run under this code. Raises RuleError for one that is malformed."""
    examples: list[Example] = []
    for name, file in code.edition["files"].items():
        content = library.read(Path(file["path"]))
        for data in validated_rule_file(content, file["path"])[0].get("examples", []):
            named = data.get("code", file["layer"])
            ids = [named] if isinstance(named, str) else named
            for code_id in set(ids) - set(library.code_ids()):
                message = f"Unknown code {quoted(code_id)}.{suggest(code_id, library.code_ids())}"
                raise RuleError(message, place_of(data, "code"))
            if earlier := sorted({*ids} & {*code.chain[: code.chain.index(file["layer"])]}):
                message = f"{earlier[0]} does not include this file, so the example never runs under it. Leave it out."
                raise RuleError(message, place_of(data, "code"))
            if code.id in ids:
                examples += _cases(data, _check_for(data, file["scope"], code), code, name)
    return examples


def _check_for(data: Map, scope: str, code: Code) -> str:
    checks = code.edition["checks"]
    using = next((name for name, check in checks.items() if scope in check["uses"]), scope)
    name = str(data.get("check", scope if scope in checks else using))
    if name not in checks:
        raise RuleError(f"{code.id} has no check {quoted(name)}.{suggest(name, checks)}", place_of(data, "check"))
    return name


def _cases(data: Map, check: str, code: Code, file: str) -> Iterator[Example]:
    starter = code.edition["checks"][check]["starter"] if data.get("from_starter") else {}
    inputs, expect = merge_inputs(starter, data.get("inputs", {})), data.get("expect", Map())
    program = code.program(check)
    if "grid" not in data:
        if not expect:
            raise RuleError("This example expects nothing. Add `expect` or `grid`.", data.place)
        yield Example(check, _without_nones(inputs, program), expect, data, file, data.place)
        return
    names, steps = data["grid"]["inputs"], data["grid"]["expect"]
    for row in data["grid"]["rows"]:
        if len(row) != len(names) + len(steps):
            raise RuleError(f"This row has {len(row)} entries, and needs {len(names) + len(steps)}.", row.place)
        varied = merge_inputs(inputs, dict(zip(names, row, strict=False)))
        expected = merge_inputs(expect, dict(zip(steps, row[len(names) :], strict=True)))
        yield Example(check, _without_nones(varied, program), expected, data, file, row.place)


def _without_nones(inputs: dict[str, Any], program: Program) -> Map:
    kept = Map(place_of(inputs))
    for name, value in inputs.items():
        if isinstance(value, list):
            value = [_without_nones(item, program) if isinstance(item, dict) else item for item in value]
        if value != "none" or "none" in program.check["fields"].get(name, {}).get("choices", ()):
            kept.put(name, value, place_of(inputs, name))
    return kept


def try_example(example: Example, program: Program) -> Trial:
    trace = Trace.of(Fixing(program, example.inputs), goals=())
    failures = [problem.message for problem in trace.problems]
    if any(step in example.expect for step in _WHOLE):
        trace = trace.extended(program.goals)
    comparisons = []
    for step, expected in example.expect.items():
        try:
            trace = reaching(trace, step)
            comparisons.append(compare(trace, step, expected, example.data.get("tolerance")))
        except ValueError as error:
            failures.append(f"{step}: {error}")
    wrong = [comparison for comparison in comparisons if not comparison.agrees]
    failures += [f"{each.step}: expected {each.expected}, found {each.found}" for each in wrong]
    if failures:
        failures += [*(problem.message for problem in trace.problems), *trace.outside.values()]
    return Trial(trace, comparisons, list(dict.fromkeys(failures)))


def compare(trace: Trace, step: str, expected: Any, tolerance: str | None) -> Comparison:
    """Raises ValueError where the expectation itself is wrong."""
    expected = str(expected).lower() if isinstance(expected, bool) else str(expected)
    found, unit = _of_whole(trace, step) if step in _WHOLE else _of_step(trace, step, expected)
    if not isinstance(found, float):
        text = str(found).lower() if isinstance(found, bool) else str(found)
        agrees = text == expected or (step == "governing" and text.partition("[")[0] == expected)
        return Comparison(step, expected, text, agrees)
    if not re.match(r"[-+.0-9]", expected):
        return Comparison(step, expected, format_value(found / parse_unit(unit).factor, unit, 6), False)
    target, typed = read_quantity(expected, unit), split_quantity(expected)[1]
    factor = parse_unit(typed, True).factor
    if tolerance is None:
        digits = re.match(r"[-+]?\d*(?:\.(\d*))?(?:[eE]([-+]?\d+))?", expected)
        assert digits is not None
        allowed = 0.5 * 10.0 ** (int(digits[2] or 0) - len(digits[1] or "")) * factor
    elif tolerance.endswith("%"):
        allowed = abs(target) * read_quantity(tolerance, "%")
    else:
        allowed = read_quantity(tolerance, unit)
    agrees = abs(found - target) <= allowed + 100 * TOLERANCE * abs(target)
    return Comparison(step, expected, format_value(found / factor, typed, 6) if found < 1e300 else "infinite", agrees)


def reaching(trace: Trace, step: str) -> Trace:
    """The trace with this step evaluated. Raises ValueError where there is no such step."""
    return trace if step in _WHOLE else trace.extended([_named(trace, step)[1]])


def _named(trace: Trace, step: str) -> tuple[re.Match[str], Rule]:
    match = _STEP.fullmatch(step)
    if match is None or match["name"] not in trace.rules:
        raise ValueError(f"The check has no such step.{suggest(step, trace.rules)}")
    return match, trace.rules[match["name"]]


def _of_whole(trace: Trace, what: str) -> tuple[Any, str]:
    return "missing" if trace.problems else getattr(Result(trace), what), ""


def _of_step(trace: Trace, step: str, expected: str) -> tuple[Any, str]:
    match, rule = _named(trace, step)
    keys = _keys(trace, rule, match["item"])
    if not keys:
        blocked = trace.undecided.get(rule.name)
        return "skipped" if blocked is None else "missing" if blocked else "outside-scope", ""
    found = [_value(trace, rule, key, match["output"], expected) for key in keys]
    if any(other != found[0] for other in found):
        raise ValueError(f"It has several values. Name one of: {', '.join(map(trace.id_of, keys))}.")
    return found[0]


def _keys(trace: Trace, rule: Rule, item: str | None) -> list[Key]:
    keys = [key for key in (*trace.values, *trace.blocked) if name_of(key) == rule.name]
    if item is None:
        return keys

    def is_named(key: Key) -> bool:
        pairs = list(zip(rule.over, indices_of(key), strict=False))
        labels = {trace.label(name, index) for name, index in pairs}
        labels |= {str(index + 1) for name, index in pairs if name in trace.given.labels}
        return item in labels or set(item.split(", ")) <= labels

    exact = [key for key in keys if trace.item_of(key) == item]
    named = exact or list(filter(is_named, keys))
    if keys and not named and rule.name not in trace.skipped:
        raise ValueError(f"There is no such item. Name one of: {', '.join(map(trace.id_of, keys))}.")
    return named


def _value(trace: Trace, rule: Rule, key: Key, output: str | None, expected: str) -> tuple[Any, str]:
    if key in trace.blocked:
        return "missing" if trace.blocked[key] else "outside-scope", ""
    value = trace.values[key]
    if rule.kind == "call":
        outputs = rule.outputs
        if output not in outputs:
            raise ValueError(f"Name one of the solver's outputs, as '{rule.name}.{next(iter(outputs))}'.")
        return value.values[output], outputs[output]
    if rule.kind == "verify":
        _, demand, resistance = trace.outcomes[key]
        if expected in ("pass", "fail") or demand is None or resistance is None or resistance <= 0:
            return "pass" if value else "fail", ""
        return demand / resistance, ""
    if rule.kind == "valid_if" and expected == "outside-scope" and not value:
        return expected, ""
    return (float(len(value)), "") if rule.kind == "list" else (value, rule.unit)
