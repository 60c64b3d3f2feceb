"""Comparing `check_many` with `check`, row by row."""

import math
import re

import pytest

from masonrules import InputError
from masonrules.engine.messages import NOTES


def flat(inputs):
    cells = {}
    for name, value in inputs.items():
        if isinstance(value, list):
            for number, item in enumerate(value, 1):
                cells |= {f"{name}.{number}.{key}": cell for key, cell in (item or {"name": str(number)}).items()}
        else:
            cells[name] = value
    return cells


def columns_of(designs):
    rows = [flat(design) for design in designs]
    return {name: [row.get(name) for row in rows] for name in dict.fromkeys(name for row in rows for name in row)}


def words(texts):
    """One case lists things in the order in which it met them, and arrays in one order for all rows."""
    return sorted(sorted(re.findall(r"[^\s\[\];,]+", text.rstrip("."))) for text in texts)


def one(code, check, design, strict):
    try:
        return code.check(check, design, strict=strict)
    except InputError as error:
        return error


def assert_agree(code, check, designs, strict=False):
    """Returns the results of both paths."""
    singles = [one(code, check, design, strict) for design in designs]
    values = [{} if isinstance(single, InputError) else _values(single) for single in singles]
    steps = list(dict.fromkeys(step for found in values for step in found))
    many = code.check_many(check, columns_of(designs), steps=steps, notes=True, strict=strict)
    kept = {step: many[step].tolist() for step in steps}
    for row, (design, single) in enumerate(zip(designs, singles, strict=True)):
        where = (code.id, check, design)
        found = {step: cell for step in steps if (cell := kept[step][row]) is not None and cell == cell}
        if isinstance(single, InputError):
            assert many.verdict[row] == "error", where
            assert sorted(p.message for p in many.errors[row]) == sorted(p.message for p in single.problems), where
            assert math.isnan(many.utilisation[row]) and many.governing[row] is None and not found, where
            continue
        assert many.verdict[row] == single.verdict, where
        expected = math.nan if single.utilisation is None else single.utilisation
        assert many.utilisation[row] == pytest.approx(expected, rel=1e-11, nan_ok=True), where
        if many.governing[row] == single.governing:
            assert many.clause[row] == (single.governing_step and single.governing_step.citation), where
        else:  # only where two verifications tie to the last digits
            assert single[many.governing[row]].utilisation == pytest.approx(expected, rel=1e-14), where
        supplied = {single.trace.id_of(key) for key in single.trace.supplied if key not in single.trace.caps}
        assert found.keys() - supplied == values[row].keys(), where
        for step, value in values[row].items():
            assert found[step] == value or math.isclose(found[step], value, rel_tol=1e-9, abs_tol=1e-9), (step, where)
        for kind in NOTES:
            said = getattr(single, kind)
            assert list(getattr(many, kind)[row]) == said or words(getattr(many, kind)[row]) == words(said), where
    return many, singles


def _values(result):
    values = {step.id: step.utilisation if step.kind == "verification" else step.value for step in result.steps}
    return {step: value for step, value in values.items() if value is not None}
