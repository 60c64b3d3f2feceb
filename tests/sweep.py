"""The suite samples or skips the slowest sweeps. With MASONRULES_SWEEP=1, as in .ci/run, it takes them whole."""

import os

import pytest

from masonrules import list_codes, load_code

WHOLE = bool(os.environ.get("MASONRULES_SWEEP"))


def sampled(items, one_in):
    return [*items][:: 1 if WHOLE else one_in]


# The sample has the latest edition of each source, which reaches most of the rules of the earlier ones.
_SAMPLE = [
    "bre-214151",
    "bs5628-2005",
    "ceram-2009",
    "ec6-uk-2013",
    "martens-2016",
    "murfor-2005",
    "tms402-2022",
    "us-lecture",
]
CODES = list_codes() if WHOLE else _SAMPLE


def distinct_checks():
    """A check that several editions share unchanged has one fingerprint."""
    codes = [*map(load_code, CODES)]
    found = {code.program(check).check["fingerprint"]: (code, check) for code in codes for check in code.checks}
    return list(found.values())


only_when_whole = pytest.mark.skipif(not WHOLE, reason="MASONRULES_SWEEP=1 runs it")
