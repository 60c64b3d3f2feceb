"""What each body means for many rows at once."""

import math
from functools import partial
from typing import Any, assert_never

import numpy as np

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine import roots, verdicts
from masonrules.engine.arrays.columns import Layout
from masonrules.engine.arrays.formulas import ArrayFormulas
from masonrules.engine.arrays.lookup import ArrayLookup
from masonrules.engine.arrays.masks import Mask, both, either, settled, union, without
from masonrules.engine.arrays.reader import Trial, Words
from masonrules.engine.arrays.vocabulary import Vocabulary
from masonrules.engine.lookup import NotInTable
from masonrules.engine.messages import NEGATIVE_DEMAND, NO_CASE, beyond_table, cannot_be_found, filled, implausible
from masonrules.engine.program import Key, Program, Rule
from masonrules.engine.verdicts import JUST_FAILING, UNRATED
from masonrules.language import bodies
from masonrules.language.functions import CAPS
from masonrules.language.nodes import sides
from masonrules.language.quantities import TOLERANCE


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


class ArrayRun(ArrayFormulas):
    """The kinds of event are single, missing, outside, outcome, notice, default, supplied, probed and unconfirmed."""

    def __init__(self, arrays: ArrayProgram, layout: Layout, with_basis: bool, reads: dict[Key, int]) -> None:
        super().__init__(arrays.vocabulary, layout, reads)
        self.arrays = arrays
        self.with_basis = with_basis
        self.sizes: dict[str, int] = {}  # of each list, in the rows where it is longest

    def settle(self) -> None:
        with self.watching():
            for rule in self.arrays.program.goals:
                self.forgiving = "if_missing" in rule.definition
                self._for_each(rule, rule.when_over, rule.after_when, True)

    def _for_each(self, rule: Rule, lists: tuple[str, ...], after_when: tuple[str, ...] | None, rows: Mask) -> None:
        self.where, self.stopped = rows, False
        if lists:
            items, rows = self.value(lists[0]), self.active
            for index, members in items:
                self.at[lists[0]] = index
                self._for_each(rule, lists[1:], after_when, both(rows, members))
        elif after_when is None:
            self.value(rule.name)
        else:
            self._for_each(rule, after_when, None, both(self.evaluate(rule.when.tree), self.active))

    def compute(self, rule: Rule) -> Any:
        value = None
        for slot in self.slots(rule) if rule.field else ():
            cells = self.cells[slot]
            rows = both(self.where, cells.given)
            self.record("supplied", rows, slot)
            value, self.where = self.vocabulary.choose(rows, cells.values, value), without(self.where, rows)
        rest = self.where
        if value is not None and (rule.plausible or rule.caps):
            self.where, self.forgiving = without(True, rest), True
            self._guard(rule, value)
        self.where, self.forgiving = rest, False
        if rest is False:
            return value
        if rule.not_held:
            self.halt("single" if rule.definition.get("unsettled") else "missing", True)
            return self.no_value(rule) if value is None else value
        found = self._of_body(rule)
        self.where = rest
        for cap, formula in rule.caps.items():
            found = CAPS[cap][1].array(np, found, self.evaluate(formula.tree))
        if self.with_basis and rule.kind != "cases" and rule.definition.get("basis") == "unconfirmed":
            self.record("unconfirmed", rest)
        return found if value is None else self.vocabulary.choose(rest, found, value)

    def _guard(self, rule: Rule, given: Any) -> None:
        """A supplied value that is not plausible is outside scope. Rows where one is beyond a cap are handed over."""
        if (
            rule.plausible
            and rule.field
            and not rule.plausible[0] <= np.min(given) <= np.max(given) <= rule.plausible[1]
        ):
            size = np.abs(given)
            slips = settled((size > rule.plausible[1]) | ((size < rule.plausible[0]) & (size > 0)))
            self.record("outside", both(self.where, slips), Words(partial(implausible, rule.field), [given]))
        for cap, formula in rule.caps.items():
            self.hand_over(without(True, settled(CAPS[cap][0].holds(given, self.evaluate(formula.tree)))))

    def _of_body(self, rule: Rule) -> Any:
        match body := rule.body:
            case bodies.Formula():
                return self.evaluate(rule.tree(body))
            case bodies.Input():
                if rule.default is None:
                    self.halt("missing", True)
                    return self.no_value(rule)
                self.record("default", self.where)
                return rule.default
            case bodies.Cases():
                return self._cases(rule, body)
            case bodies.Table():
                return self._table(rule, body)
            case bodies.Solve():
                return self._solve(rule, body)
            case bodies.Verification():
                return self._verify(rule, body)
            case bodies.Notice():
                holds = self.evaluate(body.condition.tree)
                self._tell(*(("outside", without(True, holds)) if body.scope else ("notice", holds)), body.message)
                return holds
            case bodies.Items():
                return self._list(rule, body)
            case bodies.ItemName():
                return self.given.label(body.list_name, self.at[body.list_name])
            case bodies.SolverCall() | bodies.Shape():
                self.hand_over(True)
                return self.no_value(rule)
        assert_never(body)

    def _fill(self, message: str) -> Words:
        names = PLACEHOLDER.findall(message) if "{" in message else []
        units = [self.rules[name].unit for name in names]
        return Words(lambda *values: filled(message, values, units), [self.value(name) for name in names])

    def _tell(self, kind: str, rows: Mask, message: str, branch: int | None = None) -> None:
        if rows is not False and message:
            outer, self.where = self.where, both(self.where, rows)
            words = self._fill(message)
            self.record(kind, self.active, words, branch)
            self.where = outer

    def _no_answer(self, rule: Rule, rows: Mask, reason: str) -> None:
        self.halt("outside", rows, Words(partial(cannot_be_found, rule.definition, reason)))

    def _list(self, rule: Rule, body: bodies.Items) -> list[tuple[int, Mask]]:
        found = [(index, rows) for index, rows in enumerate(self._members(rule, body)) if rows is not False]
        self.sizes[rule.name] = len(found)
        if rule.program.too_many(lambda name: self.sizes.get(name, 1)):
            self.hand_over(True)
            return []
        return found

    def _members(self, rule: Rule, body: bodies.Items) -> list[Mask]:
        if body.named:
            return [self.evaluate(condition.tree) for condition in body.named.values()]
        if body.count is None:
            return [True] * len(self.given.labels[rule.name] or ())
        count = self.evaluate(body.count.tree)
        self.hand_over(settled((count != np.floor(count)) | (count < 0) | (count > MAX_ITEMS)))
        count = np.where(self.active, count, 0)
        return [settled(count > index) for index in range(int(count.max()))]

    def _cases(self, rule: Rule, body: bodies.Cases) -> Any:
        value, left = None, self.where
        for index, case in enumerate(body.cases):
            self.where = left
            taken = self.where = both(left, case.condition is None or self.evaluate(case.condition.tree))
            left = without(left, taken)
            if taken is not False:
                self._tell("notice", True, case.warning, index)
                if case.formula is None:
                    self.halt("missing" if case.asks else "outside", True, self._fill(case.message), index)
                else:
                    value = self.vocabulary.choose(taken, self.evaluate(rule.tree(case.formula)), value)
                    basis = rule.definition["cases"][index].get("basis") or rule.definition.get("basis")
                    self.record("unconfirmed", self.with_basis and basis == "unconfirmed" and taken, None, index)
            if left is False:
                break
        self.where = left
        self._no_answer(rule, True, NO_CASE)
        return self.no_value(rule) if value is None else value

    def _table(self, rule: Rule, body: bodies.Table) -> Any:
        values = [self.evaluate(axis.tree) for axis in body.axes]
        if self.active is False:
            return self.no_value(rule)
        lookup = self.arrays.lookup(rule)
        found, gaps, marked = lookup.find(values, self.with_basis)
        self.record("unconfirmed", both(self.where, marked))
        self.halt("missing" if body.asks else "outside", gaps, Words(partial(_gap, rule), values))
        outer, weights = self.where, lookup.weights(values, body.formulas) if body.formulas else ()
        for formula, weight in zip(body.formulas.values(), weights, strict=True):
            self.where = rows = both(outer, settled(weight > 0))
            if rows is not False:
                found = self.finite(found + weight * self.vocabulary.choose(rows, self.evaluate(formula.tree), 0.0))
        return found

    def _solve(self, rule: Rule, body: bodies.Solve) -> Any:
        if rule.node["inner"]:  # each trial would have to forget what those rules found
            self.hand_over(True)
            return math.nan

        def sides_at(value: Any) -> tuple[Any, Any]:
            trial = self.trial = Trial(value, [])
            left, right = map(self.evaluate, body.equation.tree.args)
            self.trial = None
            return self.vocabulary.choose(union(trial.faults), math.nan, left), right

        def where(*arguments: Any) -> Any:
            self._faulted = False  # by the search's own arithmetic, in rows that have no value
            return np.where(*arguments)[()]

        root, failure = roots.find_root(sides_at, self.evaluate(body.low.tree), self.evaluate(body.high.tree), where)
        self.hand_over(settled(failure != roots.FOUND))
        return root

    def _verify(self, rule: Rule, body: bodies.Verification) -> Mask:
        if compared := sides(body.condition.tree):
            passed, utilisation = self._rated(rule, self.evaluate(compared[0]), compared[1], self.evaluate(compared[2]))
        else:
            passed, utilisation = self.evaluate(body.condition.tree), math.inf
        if not (compared and body.counted):
            utilisation = self.vocabulary.choose(passed, UNRATED, utilisation)
        self._tell("notice", without(True, passed), body.message)
        self.record("outcome", self.active, utilisation)
        return passed

    def _rated(self, rule: Rule, demand: Any, sign: str, resistance: Any) -> tuple[Mask, Any]:
        ratio, resists = np.divide(demand, resistance), settled(resistance > 0)
        if self._faulted:
            self._faulted = False
            self.hand_over(both(settled(np.isinf(ratio)), resists))
        if settled(demand < 0) is not False:
            self._no_answer(rule, settled(verdicts.is_meaningless(demand, resistance)), NEGATIVE_DEMAND)
        # Only a ratio within rounding of 1, or a resistance of nothing, needs a closer look.
        passed = settled(ratio < 1 - 2 * TOLERANCE)
        clear = both(resists, either(passed, passed is not True and settled(ratio >= JUST_FAILING)))
        if without(self.active, clear) is False:
            return passed, ratio
        passed, ratio = verdicts.rated(demand, sign, resistance, np.where)
        return settled(passed), ratio[()]


def _gap(rule: Rule, *values: Any) -> str:
    reason = "a value is at the very edge of the table"  # the two lookups may round differently there
    try:
        rule.lookup.find(*values)
    except NotInTable as gap:
        reason = beyond_table(gap, rule.field)
    return cannot_be_found(rule.definition, reason)
