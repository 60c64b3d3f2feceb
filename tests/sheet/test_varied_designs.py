"""Sheets of designs that fail, are outside scope or take an unusual route, varied from the rules' own examples."""

import os
import random
from collections import Counter

from masonrules import Result
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.text import element
from tests.engine.arrays.agreement import one
from tests.engine.arrays.test_shipped_agreement import no_solving, seeds, varied  # noqa: F401
from tests.sheet.checker import checked
from tests.sheet.omissions import left_off
from tests.sheet.test_shipped_sheets import distinct_checks
from tests.sweep import WHOLE, sampled

ROWS = int(os.environ.get("MASONRULES_SHEET_ROWS", 2))


def results():
    for code, check in sampled(distinct_checks(), 4):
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
        whole, short = (lay_out(result, short, drawn=False) for short in (False, True))
        assert checked(result, whole).faults == [], result
        for laid_out in (whole, short):
            assert [*left_off(result, laid_out)] == [], result
            assert [*element(laid_out)][2].startswith(laid_out.rating.word)
    assert min(verdicts[verdict] for verdict in ("pass", "fail", "outside-scope")) > (5 if WHOLE else 1)
