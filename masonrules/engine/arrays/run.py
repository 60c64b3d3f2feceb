"""Many designs through one check: `evaluate.run`, rule for rule, on arrays."""

import ast
import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine.arrays.columns import Layout
from masonrules.engine.arrays.lookup import ArrayLookup
from masonrules.engine.arrays.masks import Mask, both, either, settled, without
from masonrules.engine.arrays.reader import ArrayReader, Words
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.engine.lookup import NotInTable
from masonrules.engine.messages import NEGATIVE_DEMAND, NO_CASE, beyond_table, cannot_be_found, filled
from masonrules.engine.program import Program, Rule
from masonrules.engine.single.reader import Key
from masonrules.engine.single.run import JUST_FAILING
from masonrules.language.evaluator import OPERATORS, lowered
from masonrules.language.quantities import TOLERANCE

UNRATED = -1.0  # the utilisation of a pass that has no ratio


class ArrayProgram:
    """What arrays need beyond the program. Like it, this holds no design's values."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.vocabulary = Vocabulary(program)
        self._lookups: dict[str, ArrayLookup] = {}

    def lookup(self, rule: Rule) -> ArrayLookup:
        if rule.name not in self._lookups:
            self._lookups[rule.name] = ArrayLookup(rule.lookup, self.vocabulary)
        return self._lookups[rule.name]


class ArrayRun(ArrayReader):
    """The kinds of event are single, missing, outside, outcome, notice, default, supplied, probed and unconfirmed."""

    def __init__(self, arrays: ArrayProgram, layout: Layout, with_basis: bool, reads: dict[Key, int]) -> None:
        super().__init__(arrays.program, arrays.vocabulary, layout, reads)
        self.arrays = arrays
        self.with_basis = with_basis
        self.forgives = arrays.program.forgives

    def settle(self) -> "ArrayRun":
        with self.state.watching():
            for rule in self.program.goals:
                first = rule.node["when_over"]
                self._for_each(rule, first, [name for name in rule.over if name not in first], True)
        return self

    def _for_each(self, rule: Rule, lists: list[str], after_when: list[str] | None, rows: Mask) -> None:
        state = self.state
        state.where, state.stopped = rows, False
        if lists:
            items, rows = self.value(lists[0]), state.active
            for index, members in items:
                self.at[lists[0]] = index
                self._for_each(rule, lists[1:], after_when, both(rows, members))
        elif after_when is None:
            self.value(rule.name)
        else:
            applies = "when" not in rule.definition or self.evaluate(lowered(rule.definition["when"]))
            self._for_each(rule, after_when, None, both(applies, state.active))

    def compute(self, rule: Rule, key: Key) -> Any:
        state, value = self.state, None
        for slot in self.slots(rule) if rule.field else ():
            cells = self.cells[slot]
            rows = both(state.where, cells.given)
            self.record("supplied", rows, slot)
            value, state.where = self.vocabulary.choose(rows, cells.values, value), without(state.where, rows)
        if value is not None and (rule.plausible or rule.is_capped):
            self._guard(rule, value)
        if state.where is False:
            return value
        rest = state.where
        if rule.not_held:
            self.halt("missing", True)
            return self.no_value(rule) if value is None else value
        found = self.evaluate(rule.formula) if rule.kind == "formula" else _BODIES[rule.kind](self, rule)
        state.where = rest
        if rule.is_capped:
            for cap, limit in (("at_least", np.maximum), ("at_most", np.minimum)):
                if text := rule.definition.get(cap):
                    found = limit(found, self.evaluate(lowered(text)))
        if self.with_basis and rule.kind != "cases" and rule.definition.get("basis") == "unconfirmed":
            self.record("unconfirmed", rest)
        return found if value is None else self.vocabulary.choose(rest, found, value)

    def _guard(self, rule: Rule, given: Any) -> None:
        """Hand over the rows whose supplied value is not plausible, or is beyond a cap."""
        state, rest = self.state, self.state.where
        state.where = without(True, rest)
        self.forgives |= rule.is_capped
        if rule.plausible:
            size = np.abs(given)
            self.hand_over(settled((size > rule.plausible[1]) | ((size < rule.plausible[0]) & (size > 0))))
        for cap, beyond in (("at_least", np.less), ("at_most", np.greater)):
            if text := rule.definition.get(cap):
                self.hand_over(settled(beyond(given, self.evaluate(lowered(text)))))
        state.where = rest

    def _fill(self, message: str) -> Words:
        names = PLACEHOLDER.findall(message) if "{" in message else []
        units = [self.rules[name].unit for name in names]
        return Words(lambda *values: filled(message, values, units), [self.value(name) for name in names])

    def _no_answer(self, rule: Rule, rows: Mask, reason: str) -> None:
        self.halt("outside", rows, Words(partial(cannot_be_found, rule.definition, reason)))

    def _input(self, rule: Rule) -> Any:
        if rule.default is None:
            self.halt("missing", True)
            return self.no_value(rule)
        self.record("default", self.state.where)
        return rule.default

    def _label(self, rule: Rule) -> str:
        return self.label(rule.definition["list"], self.at[rule.definition["list"]])

    def _list(self, rule: Rule) -> list[tuple[int, Mask]]:
        if "items" in rule.definition:
            members = ["if" not in item or self.evaluate(lowered(item["if"])) for item in rule.definition["items"]]
        elif "formula" in rule.definition:
            count = self.evaluate(rule.formula)
            self.hand_over(settled((count != np.floor(count)) | (count < 0) | (count > MAX_ITEMS)))
            count = np.where(self.state.active, count, 0)
            members = [settled(count > index) for index in range(int(count.max()))]
        else:
            members = [True] * len(self.given.labels[rule.name] or ())
        return [(index, rows) for index, rows in enumerate(members) if rows is not False]

    def _cases(self, rule: Rule) -> Any:
        state, value = self.state, None
        left = state.where
        for index, (condition, formula) in enumerate(rule.branches):
            state.where = left
            taken = state.where = left if condition is None else both(left, self.evaluate(condition))
            left = without(left, taken)
            if taken is not False:
                branch = rule.definition["cases"][index]
                if "warning" in branch:
                    words = self._fill(branch["warning"])
                    self.record("notice", state.active, words, index)
                if formula is not None:
                    value = self.vocabulary.choose(taken, self.evaluate(formula), value)
                    if self.with_basis and branch.get("basis", rule.definition["basis"]) == "unconfirmed":
                        self.record("unconfirmed", taken, None, index)
                elif "ask" in branch:
                    self._fill(branch["ask"])
                    self.halt("missing", True)
                else:
                    self.halt("outside", True, self._fill(branch["outside_scope"]), index)
            if left is False:
                break
        else:
            state.where = left
            self._no_answer(rule, True, NO_CASE)
        return self.no_value(rule) if value is None else value

    def _table(self, rule: Rule) -> Any:
        table = rule.definition["table"]
        values = [self.evaluate(lowered(axis["by"])) for axis in table["axes"]]
        if self.state.active is False:
            return self.no_value(rule)
        found, gaps, marked = self.arrays.lookup(rule).find(values, self.with_basis)
        self.record("unconfirmed", both(self.state.where, marked))
        if gaps is not False:
            self.halt("missing" if table["ask"] else "outside", gaps, Words(partial(_gap, rule), values))
        return found

    def _call(self, rule: Rule) -> None:
        self.hand_over(True)

    def _verify(self, rule: Rule) -> Mask:
        state = self.state
        if rule.comparison is None:
            passed = self.evaluate(rule.formula)
            utilisation = self.vocabulary.choose(passed, UNRATED, math.inf)
        else:
            passed, utilisation = self._compared(rule, *map(self.evaluate, rule.comparison[:2]))
        if "message" in rule.definition and passed is not True:
            outer, state.where = state.where, without(state.where, passed)
            words = self._fill(rule.definition["message"])
            self.record("notice", state.active, words)
            state.where = outer
        self.record("outcome", state.active, utilisation)
        return passed

    def _compared(self, rule: Rule, demand: Any, resistance: Any) -> tuple[Mask, Any]:
        assert rule.comparison is not None
        ratio = np.divide(demand, resistance)
        self.hand_over(both(settled(np.isinf(ratio)), resistance > 0))
        passed, resists = settled(ratio < 1 - 2 * TOLERANCE), settled(resistance > 0)
        self._no_answer(rule, both(settled(demand < 0), resists), NEGATIVE_DEMAND)
        # Only a ratio within rounding of 1, or a resistance of nothing, needs a closer look.
        clear = both(resists, either(passed, passed is not True and settled(ratio >= JUST_FAILING)))
        if without(self.state.active, clear) is not False:
            holds = OPERATORS[ast.Lt if rule.comparison[2] else ast.LtE](demand, resistance)
            passed = both(resists, settled(holds))
            failing = np.where(resists, np.maximum(ratio, JUST_FAILING), math.inf)
            ratio = np.where(passed, np.minimum(ratio, 1.0), failing)[()]
        return passed, ratio if rule.definition.get("utilisation", True) else self.vocabulary.choose(
            passed, UNRATED, ratio
        )

    def _valid_if(self, rule: Rule) -> Mask:
        holds = self.evaluate(rule.formula)
        self._tell("outside", rule, without(True, holds))
        return holds

    def _notice(self, rule: Rule) -> Mask:
        holds = rule.kind != "warn_if" or self.evaluate(rule.formula)
        self._tell("notice", rule, holds)
        return holds

    def _tell(self, kind: str, rule: Rule, rows: Mask) -> None:
        if rows is not False:
            self.state.where = both(self.state.where, rows)
            words = self._fill(rule.definition["message"])
            self.record(kind, self.state.active, words)


def _gap(rule: Rule, *values: Any) -> str:
    reason = "a value is at the very edge of the table"  # the two lookups may round differently there
    try:
        rule.lookup.find(list(values))
    except NotInTable as gap:
        reason = beyond_table(gap, rule.field)
    return cannot_be_found(rule.definition, reason)


_BODIES: dict[str, Callable[[ArrayRun, Rule], Any]] = {
    "input": ArrayRun._input,
    "item": ArrayRun._label,
    "list": ArrayRun._list,
    "cases": ArrayRun._cases,
    "table": ArrayRun._table,
    "call": ArrayRun._call,
    "verify": ArrayRun._verify,
    "valid_if": ArrayRun._valid_if,
    "warn_if": ArrayRun._notice,
    "confirm": ArrayRun._notice,
    "not_checked": ArrayRun._notice,
}
