import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from masonrules import Code


class Choices(NamedTuple):
    """A column of choices as pandas holds one: a small number for each row."""

    codes: np.ndarray
    categories: list[str]

    def texts(self):
        return np.array(self.categories)[self.codes]


class Steps(dict):
    """NumPy functions in order, by the name of their result. The parameters of each name what it needs."""

    def add(self, suffix="", **functions):
        """With a suffix, as for one leaf, a parameter names the step with that suffix where there is one."""
        for name, function in functions.items():
            needs = [need + suffix * (need + suffix in self) for need in inspect.signature(function).parameters]
            self[name + suffix] = (function, needs)

    def run(self, values):
        values = dict(values)
        for name, (function, needs) in self.items():
            values[name] = function(*[values[need] for need in needs])
        return values


@dataclass
class Workload:
    """`steps` and `expressions` end in `utilisation`, which has no value outside scope."""

    title: str
    code: Code
    check: str
    headings: dict[str, str]  # a short name for the peers, and the heading of its column
    fixed: dict[str, str]  # inputs that are the same in every case
    cases: Callable[[int, int], dict]  # from a count and a seed
    steps: Steps
    expressions: dict[str, str]  # for zen-engine
    same: dict[str, tuple[str, float]]  # for a step in NumPy, the rules' step and the factor to its unit
    targets: dict[str, float]  # the greatest ratios: "one" to zen-engine, and "many" to OpenFisca

    def columns(self, cases):
        return self.fixed | {self.headings[name]: column for name, column in cases.items()}
