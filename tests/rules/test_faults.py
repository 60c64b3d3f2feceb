"""Designs whose faults lie between rules. The first lines of each say what is right, and why."""

import re
from pathlib import Path

import pytest

from masonrules import check_file

FAULTS = Path(__file__).parent / "faults"
# What the warning must speak of.
WARNED = {
    "effective-length-without-returns": "return|buttress",
    "blocks-taken-as-upright": "flat|upright",
    "floor-load-on-both-leaves": "both leaves|each leaf",
    "new-block-under-old-edition": "EN 771",
    "bs-long-low-calcium-silicate": "3 ?: ?1|three times|3 times",
    "ec6-bearing-on-hollow-units": "Group 1|solid",
}


@pytest.mark.parametrize("design", sorted(FAULTS.glob("*/*.yaml")), ids=lambda path: path.stem)
def test_the_right_result(design):
    right = re.search(r"^# Right: (.*)\.$", design.read_text(encoding="utf-8"), re.MULTILINE)[1]
    [result] = check_file(design)
    if right.startswith("fails at"):
        assert result.verdict == "fail"
        assert result.utilisation == pytest.approx(float(right.split()[-1]), abs=0.0051)
    elif right == "warns":
        assert re.search(WARNED[design.stem], " ".join(result.warnings))
    else:
        assert (result.verdict == "pass") == {"passes": True, "no pass": False}[right]


def test_the_pressure_resisted_counts_the_span_between_piers():
    [result] = check_file(FAULTS / "3-change-of-method" / "pressure-resisted-overstated.yaml")
    assert result["W_k_max"].value == pytest.approx(0.216, abs=0.001)
