"""Slips of transcription in a rule's constants, found without an example."""

from collections.abc import Iterator
from contextlib import suppress

from masonrules.edition.constants import Written, constants_of, out_of_range, read_as_text
from masonrules.edition.fields import read_range
from masonrules.edition.model import Definition, formulas_of
from masonrules.edition.reading.located import Map, place_of
from masonrules.engine.given import Given
from masonrules.engine.program import name_of
from masonrules.engine.trace import Trace
from masonrules.errors import Place, quoted
from masonrules.jobs.code import Code
from masonrules.language.nodes import Comparison, Expr, Number, Operation
from masonrules.language.parser import parse
from masonrules.language.printer import show
from masonrules.language.quantities import format_number, format_value, in_unit, read_quantity
from masonrules.workbench.baseline import Baseline
from masonrules.workbench.lint.finding import Finding, unless_as_printed

_MOVED_POINT = 7  # times: a decimal point in the wrong place, even where the value was meant to change a little
_WRONG_UNIT = 100  # times, between values that were not written alike


def constant_findings(definition: Definition, data: Map) -> Iterator[Finding]:
    yield from (Finding(each.place, "error", "range", each.message) for each in out_of_range(definition, data))
    least, most = read_range(data["plausible"], definition["unit"]) if "plausible" in data else (0, float("inf"))
    for written in constants_of(definition, data):
        if problem := read_as_text(written):
            yield from unless_as_printed(data, written.text, written.place, "number", problem.message, "error")
        elif isinstance(written.value, float) and written.value:
            said = f"{quoted(written.text)} is"
            if not least * (1 - 1e-9) <= abs(written.value) <= most * (1 + 1e-9):
                said += f" outside what is `plausible` for '{definition['name']}', {' to '.join(data['plausible'])}."
                yield from unless_as_printed(data, written.text, written.place, "range", said)
            elif written.value < 0 and "asked" in definition and "min" not in data and not data.get("signed"):
                said += f" negative, and '{definition['name']}' is not `signed`."
                yield from unless_as_printed(data, written.text, written.place, "range", said)


def size_findings(
    definition: Definition, data: Map, old: tuple[Definition, Map], codes: tuple[Baseline, Code]
) -> list[Finding]:
    """Against the entry that it replaces."""
    pairs = [*_paired_constants(definition, data, *old), *_paired_in_formulas(definition, data, old[0])]
    if not any(_far(was, now, _MOVED_POINT) for was, now, _, _ in pairs):
        pairs = [*_against_all(definition, data, *old)] or [*_at_a_starter(definition, data, *codes)]
    found: dict[Place, Finding] = {}
    for was, now, (before, text), place in pairs:
        if _far(was, now, _MOVED_POINT):
            ratio = abs(now / was)
            times = f"{format_number(ratio, 2)} times" if ratio > 1 else f"1/{format_number(1 / ratio, 2)} of"
            said = f"In '{definition['name']}', {text} is {times} the {before} that it replaces."
            said += " Check the decimal point and the unit."
            for finding in unless_as_printed(data, text, place, "size", said):
                found.setdefault(place, finding)
    return list(found.values())


# The old value and the new, both as written, and the place of the new.
_Pair = tuple[float, float, tuple[str, str], Place]


def _far(was: float, now: float, times: float) -> bool:
    return bool(was and now) and not 1 / times < abs(now / was) < times


def _numbers(definition: Definition, data: Map) -> list[tuple[float, Written]]:
    return [(each.value, each) for each in constants_of(definition, data) if isinstance(each.value, float)]


def _paired_constants(definition: Definition, data: Map, old: Definition, old_data: Map) -> Iterator[_Pair]:
    earlier = {each.key: (value, each.text) for value, each in _numbers(old, old_data)}
    for value, each in _numbers(definition, data):
        if each.key in earlier:
            was, text = earlier[each.key]
            units = (f" {side['unit']}".rstrip() * (old["unit"] != definition["unit"]) for side in (old, definition))
            yield (
                was,
                value,
                (text + next(units), each.text + next(units)) if "table" in old else (text, each.text),
                each.place,
            )
    for key in ("default", "min", "max"):
        if key in data and key in old_data and "choices" not in data:
            with suppress(ValueError):
                was, now = (read_quantity(side[key], definition["unit"]) for side in (old_data, data))
                yield was, now, (old_data[key], data[key]), place_of(data, key)


def _paired_in_formulas(definition: Definition, data: Map, old: Definition) -> Iterator[_Pair]:
    """The numbers that stand at the same place in formulas of the same form."""
    earlier = dict(formulas_of(old))
    for path, text in formulas_of(definition):
        is_case = path[0] == "cases"
        if is_case and len(old.get("cases", ())) != len(definition["cases"]):
            continue
        if path in earlier and path[0] in ("formula", "when", "at_most", "at_least", "cases"):
            where = data["cases"][path[1]] if is_case else data
            keys = (path[-1], "value", definition["kind"])
            place = place_of(where, next((key for key in keys if key in where), None))
            for was, now in _aligned(parse(earlier[path]), parse(text)) if not _is_bare(text, is_case, path) else ():
                yield was.value, now.value, (show(was), show(now)), place


def _is_bare(text: str, is_case: bool, path: tuple[str | int, ...]) -> bool:
    """A case's own constant is paired by its condition, as the cases may have changed places."""
    return is_case and path[-1] == "formula" and isinstance(parse(text), Number)


def _aligned(old: Expr, new: Expr) -> Iterator[tuple[Number, Number]]:
    if isinstance(old, Number) and isinstance(new, Number):
        yield old, new
    elif isinstance(old, Operation) and isinstance(new, Operation) and len(old.args) == len(new.args):
        pairs = list(zip(old.args, new.args, strict=True))
        same_form = old.op == new.op or (isinstance(old, Comparison) and old.op[0] == new.op[0])
        if same_form and all(_form(first) == _form(second) for first, second in pairs):
            yield from (pair for first, second in pairs for pair in _aligned(first, second))


def _form(tree: Expr) -> object:
    return (tree.op[0], *map(_form, tree.args)) if isinstance(tree, Operation) else isinstance(tree, Number) or tree


def _against_all(definition: Definition, data: Map, old: Definition, old_data: Map) -> Iterator[_Pair]:
    """Where the old rule held only constants, a new one is set against the nearest of them."""
    earlier = [(abs(value), each.text) for value, each in _numbers(old, old_data) if value]
    calculated = any("formula" in case for case in old.get("cases", [])) and len(earlier) < len(old["cases"])
    for value, each in _numbers(definition, data) if earlier and not calculated else ():
        was, text = min(earlier, key=lambda pair: abs(pair[0] - abs(value)) / (pair[0] + abs(value)))
        yield was, value, (text, each.text), each.place


def _at_a_starter(definition: Definition, data: Map, baseline: Baseline, code: Code) -> Iterator[_Pair]:
    """Formulas of different forms are compared by what they give for a check's starting design."""
    name = definition["name"]
    for check, linked in baseline.code.edition["checks"].items() if definition["kind"] != "input" else ():
        if check in code.checks and all(
            side.program(check).check["nodes"].get(name, {"id": ""})["id"] == definition["id"]
            for side in (baseline.code, code)
        ):
            was, now = (_first_value(side, check, name, linked["starter"]) for side in (baseline.code, code))
            if was and now:
                if _far(was, now, _MOVED_POINT if _numbers(definition, data) else _WRONG_UNIT):
                    unit = code.program(check).rules[name].unit
                    before, after = (format_value(in_unit(each, unit), unit) for each in (was, now))
                    body = next((key for key in ("value", definition["kind"]) if key in data), None)
                    yield was, now, (f"{before} (for the starter of '{check}')", after), place_of(data, body)
                return


def _first_value(code: Code, check: str, name: str, starter: dict[str, object]) -> float | None:
    program = code.program(check)
    inputs = {key: value for key, value in (starter | program.check["starter"]).items() if key in program.accepted}
    trace = Trace.of(Given(program, inputs), goals=[program.rules[name]])
    if program.rules[name].kind == "verify":
        return next((outcome.utilisation for key, outcome in trace.outcomes.items() if name_of(key) == name), None)
    found = (value for key, value in trace.values.items() if name_of(key) == name and key not in trace.supplied)
    return next((value for value in found if isinstance(value, float)), None)
