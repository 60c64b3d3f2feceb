"""The suite takes a sample of the slowest sweeps. With MASONRULES_SHEET_SWEEP=1, as in .ci/run, it takes them whole."""

import os

WHOLE = bool(os.environ.get("MASONRULES_SHEET_SWEEP"))


def sampled(items, one_in):
    return [*items][:: 1 if WHOLE else one_in]
