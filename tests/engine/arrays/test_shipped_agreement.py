"""Arrays agree with one case at a time on every shipped check, on designs varied from the rules' own examples."""

import os
import random
import re
from collections import Counter
from functools import cache

import pytest

from masonrules import Result, load_code
from masonrules.edition.library import Library
from masonrules.engine.arrays import batch
from masonrules.solvers import Solver, Unsolvable
from masonrules.workbench.rule_examples import examples_of
from tests.engine.arrays.agreement import assert_agree
from tests.sweep import distinct_checks, only_when_whole

ROWS = int(os.environ.get("MASONRULES_AGREEMENT_ROWS", 20))
QUANTITY = re.compile(r"(-?[\d.]+)( \S+)")


@cache
def examples(code_id):
    return examples_of(load_code(code_id), Library())


def seeds(code, check, rng):
    """The starter, and examples that make whole designs. One for a single clause is laid over the starter."""
    program = code.program(check)
    starter = completed(program.check["starter"], code, check)
    found = [each.inputs for layer in code.chain for each in examples(layer) if each.check == check]
    picked = rng.sample(found, min(len(found), ROWS // 2))
    designs = [
        known(each if len(each) >= len(starter) else {**starter, **each}, program) for each in (starter, *picked)
    ]
    return [design for design in designs if not code.run(check, design).problems]


def completed(inputs, code, check):
    """An annex may leave values to the engineer. Any value will do here."""
    for _ in range(4):
        for problem in code.run(check, inputs).problems:
            if field := code.program(check).top_fields.get(problem.input.rpartition(".")[2]):
                number = f"{1 if field.get('unit') else 2} {field.get('unit', '')}".strip()
                value = {"number": field.get("max", number), "truth": False}.get(field["sort"])
                inputs = {**inputs, field["name"]: next(iter(field["choices"])) if value is None else value}
    return inputs


def known(inputs, program):
    def item(name, cells):
        return {key: cell for key, cell in cells.items() if key in program.item_fields[name]}

    # Few ways of naming the items, so that rows share their arrays.
    return {
        name: [
            item(name, cells) | {"name": f"{name[:-1]} {number}".replace("_", " ")}
            for number, cells in enumerate(value)
        ]
        if name in program.item_fields
        else value
        for name, value in inputs.items()
        if name in program.accepted and value != []
    }


def varied(inputs, fields, program, rng, rate):
    design = {}
    for name, value in inputs.items():
        field, chance = fields.get(name, {}), rng.random() / rate
        if isinstance(value, list):
            design[name] = [varied(item, program.item_fields[name], program, rng, rate) for item in value]
        elif not field or chance > 1:
            design[name] = value
        elif chance < 0.03:
            continue
        elif chance < 0.05:
            design[name] = rng.choice(["-1 mm", "1,800 mm", "nan", "7", "soft"])
        elif field["sort"] != "number":
            design[name] = rng.choice(list(field.get("choices", [True, False]))) if chance < 0.5 else value
        elif match := QUANTITY.fullmatch(str(value)):
            design[name] = f"{float(match[1]) * rng.choice([0.3, 0.8, 0.9, 1.1, 1.3, 3]) ** rng.random():.4g}{match[2]}"
        else:
            design[name] = value
    return design


@pytest.fixture
def no_solving(monkeypatch):
    """A solver takes seconds. Its rows go through the single-case path either way, as test_constructs shows."""

    def refuse(solver, arguments):
        raise Unsolvable("It is left out of this test.")

    monkeypatch.setattr(Solver, "solve", refuse)
    monkeypatch.setattr(batch, "FEWEST_ROWS", 1)


@only_when_whole
def test_arrays_agree_with_one_case_at_a_time(no_solving):
    checks = distinct_checks()
    verdicts, as_arrays, branches = Counter(), 0, {}
    for code, check in checks:
        program, rng = code.program(check), random.Random(f"{code.id} {check}")
        known_designs = seeds(code, check, rng)
        picked = [known_designs[0] if row % 5 == 0 else rng.choice(known_designs) for row in range(ROWS)]
        designs = [varied(seed, program.top_fields, program, rng, rng.choice([0.1, 0.2, 0.5])) for seed in picked]
        many, singles = assert_agree(code, check, [known_designs[0], *designs])
        assert set(many.verdict) != {"error"}, (code.id, check)
        verdicts.update(many.verdict)
        as_arrays += len(many) - many.one_by_one
        for run in (single.trace for single in singles if isinstance(single, Result)):
            for key, branch in run.branches.items():
                branches.setdefault((code.id, check, key), set()).add(branch)
    assert min(verdicts[verdict] for verdict in ("pass", "fail", "outside-scope", "error")) > len(checks) / 2
    assert as_arrays > 0.8 * verdicts.total()  # a root is found for one row at a time
    assert sum(len(taken) > 1 for taken in branches.values()) > 2 * len(checks)
    print(len(checks), "checks:", dict(verdicts), as_arrays, "as arrays")
