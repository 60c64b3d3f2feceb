"""Sheets of designs that fail, are outside scope or take an unusual route, varied from the rules' own examples."""

import os
import random
from collections import Counter

from masonrules import Result, list_codes, load_code
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.text import element
from tests.engine.arrays.agreement import one
from tests.engine.arrays.test_shipped_agreement import no_solving, seeds, varied  # noqa: F401
from tests.sheet.checker import checked

ROWS = int(os.environ.get("MASONRULES_SHEET_ROWS", 2))


def results():
    codes = [*map(load_code, list_codes())]
    checks = {code.program(check).check["fingerprint"]: (code, check) for code in codes for check in code.checks}
    for code, check in checks.values():
        program, rng = code.program(check), random.Random(f"{code.id} {check}")
        known = seeds(code, check, rng)
        for _ in range(ROWS):
            design = varied(rng.choice(known), program.top_fields, program, rng, rng.choice([0.1, 0.2]))
            if isinstance(result := one(code, check, design, False), Result):
                yield result


def test_each_can_be_followed_and_shows_every_failure(no_solving):  # noqa: F811
    verdicts = Counter()
    for result in results():
        verdicts[result.verdict] += 1
        assert checked(result).faults == [], result
        for laid_out in (lay_out(result, short, drawn=False) for short in (False, True)):
            failing = {step.title for step in result.verifications if not step.passed}
            assert {row.cells[0] for row in laid_out.verifications if row.verdict == "fail"} == failing
            steps = [block for section in laid_out.working for block in section.blocks if block.kind == "working"]
            assert {step.title for step in steps for row in step.rows if row.verdict == "fail"} == failing
            assert len(laid_out.reasons) == len(result.outside_scope)
            assert [*element(laid_out)][2].startswith(laid_out.rating.word)
    assert min(verdicts[verdict] for verdict in ("pass", "fail", "outside-scope")) > 5
