"""What one design's evaluation found. It is all that the rest of the package sees of a run."""

from collections.abc import Iterable, Mapping, Set
from itertools import product
from types import MappingProxyType as ReadOnly
from typing import Any

from masonrules.engine.given import Given, Slot
from masonrules.engine.lazy import cached_property
from masonrules.engine.lookup import Found
from masonrules.engine.program import Key, Rule, name_of
from masonrules.engine.refusal import refusal
from masonrules.engine.single.routes import compiled
from masonrules.engine.single.run import Run
from masonrules.engine.single.state import FAULTS, Outcome
from masonrules.errors import Problem
from masonrules.language.bodies import Formula
from masonrules.language.nodes import Expr


class Trace:
    """Read-only. A method that evaluates more gives a new trace. Numbers are in the engine's units."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.given = given = run.given
        self.program, self.rules = given.program, run.rules
        self.label, self.item_of, self.id_of, self.rule_of = given.label, given.item_of, given.id_of, given.rule_of
        self.problems: tuple[Problem, ...] = tuple(run.problems)  # mistakes in the inputs, and those that are missing
        self.values: Mapping[Key, Any] = ReadOnly(dict(run))  # each step after those that it needed
        self.blocked: Mapping[Key, bool] = ReadOnly(run.blocked)  # steps without a value; True where an input is why
        self.undecided: Mapping[str, bool] = ReadOnly(run.undecided)  # likewise, rules whose `when` or list has none
        self.outside: Mapping[Key, str] = ReadOnly(run.outside)  # the reasons to be outside scope
        self.notices: Mapping[Key, str] = ReadOnly(run.notices)
        self.outcomes: Mapping[Key, Outcome] = ReadOnly(run.outcomes)
        self.supplied: Mapping[Key, Slot] = ReadOnly(run.supplied)  # where the engineer gave the value
        self.branches: Mapping[Key, int] = ReadOnly(run.branches)
        self.cells: Mapping[Key, Found] = ReadOnly(run.cells)
        self.caps: Mapping[Key, tuple[str, float]] = ReadOnly(run.caps)  # the cap that governs, and the value before it
        self.skipped: Set[str] = frozenset(run.skipped)  # rules whose `when` did not hold, for some item
        self.probed: Set[str] = frozenset(run.probed)  # the names that given() asked about
        self.pinned: Set[Key] = run.pinned

    @classmethod
    def of(cls, given: Given, pinned: Mapping[Key, Any] | None = None, goals: Iterable[Rule] | None = None) -> "Trace":
        """Evaluate the check, or only `goals`, as far as the inputs allow. `pinned` holds steps at given values."""
        return cls(Run(given, pinned).settle(given.program.goals if goals is None else goals))

    @property
    def unused(self) -> list[Slot]:
        """The given values that no rule read or asked about. Named masonry is expected to have some."""
        used = {*self.supplied.values(), *self.given.described}
        return [slot for slot in self.given.values if slot not in used and name_of(slot) not in self.probed]

    def refusal(self) -> list[Problem]:
        """Its `problems`, with whatever else the design will or may be asked for once they are mended."""
        return refusal(self._run)

    def extended(self, rules: Iterable[Rule]) -> "Trace":
        """With these rules evaluated too, for each item where their `when` holds."""
        return Trace(self._run.fork().settle(rules))

    def with_step(self, key: Key) -> "Trace":
        """With this step evaluated too, whether or not its `when` holds."""
        run = self._run.fork()
        run.patiently(run.attempt, key)
        return Trace(run)

    def evaluate(self, text: str, *lists: str) -> list[tuple[dict[str, int], Any]] | None:
        """An extra formula's value at each position in `lists`, which it varies over. None where one has no value."""
        keeper = next(iter(self.rules.values()))  # any rule can keep the compiled formula
        run, formula = self._run.fork(), compiled(keeper, Formula(text), lists)
        try:
            places = product(*(run.patiently(run.__getitem__, name) for name in lists))
            return [(dict(zip(lists, at, strict=True)), run.patiently(formula, run, ("", *at))) for at in places]
        except FAULTS:
            return None

    def computed(self, key: Key, formula: Formula | Expr) -> Any:
        """What the compiled path gives for a formula that the step evaluated on its way, such as a cap."""
        return compiled(self.rule_of(key), formula)(self._run, key)

    @cached_property
    def shapes(self) -> list[dict[str, Any]]:
        """The sketch and the plots, in N and mm. A shape that needs a value which this design lacks is left out."""
        run = Run(self.given, self.values)
        run.may_solve = False  # a picture is not worth a solve that the calculation did not need
        run.settle(self.rules[name] for name in self.program.check["shapes"])
        return [value for key, value in run.items() if self.rule_of(key).kind == "shape"]
