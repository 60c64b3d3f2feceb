"""What each body means for many rows at once."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, assert_never

import numpy as np

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine import messages, verdicts
from masonrules.engine.arrays.formulas import ArrayFormulas
from masonrules.engine.arrays.lookup import ArrayLookup
from masonrules.engine.arrays.masks import Mask, both, either, settled, without
from masonrules.engine.arrays.reader import Event
from masonrules.engine.lookup import NotInTable
from masonrules.engine.program import Rule
from masonrules.engine.verdicts import JUST_FAILING, UNRATED
from masonrules.language import bodies
from masonrules.language.functions import CAPS
from masonrules.language.nodes import sides
from masonrules.language.quantities import TOLERANCE


class Words(NamedTuple):
    """A message that is put into words only when it is read. `say` takes one row of each of `values`."""

    say: Callable[..., str]
    values: Sequence[Any] = ()


class ArrayRun(ArrayFormulas):
    """The kinds of event are single, missing, outside, outcome, notice, default, supplied, probed and unconfirmed."""

    def settle(self) -> None:
        # The processor's own flags say when to look for an infinity, so sound arithmetic is never scanned.
        with np.errstate(all="call", under="ignore", call=lambda *_: setattr(self, "_faulted", True)):
            for rule in self.given.program.goals:
                self.forgiving = "if_missing" in rule.definition
                self._for_each(rule, rule.when_over, rule.after_when, True)

    def unconfirmed(self) -> Iterator[Event]:
        for event in self.events("unconfirmed"):
            if self.given.rule_of(event.key).kind in messages.TRACED:
                yield event._replace(rows=without(event.rows, self.blocked.get(event.key, False)))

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
        least, greatest = rule.plausible or (0, 0)
        if rule.plausible and rule.field and not least <= np.min(given) <= np.max(given) <= greatest:
            size = np.abs(given)
            slips = settled((size > greatest) | ((size < least) & (size > 0)))
            self.record("outside", both(self.where, slips), Words(partial(messages.implausible, rule.field), [given]))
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
                self.record("default", self.where, self.reading)
                return rule.default
            case bodies.Cases():
                return self._cases(rule, body)
            case bodies.Table():
                return self._table(rule, body)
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
            case bodies.Solve() | bodies.SolverCall() | bodies.Shape():
                self.hand_over(True)
                return self.no_value(rule)
        assert_never(body)

    def _fill(self, message: str) -> Words:
        names = PLACEHOLDER.findall(message) if "{" in message else []
        units = [self.rules[name].unit for name in names]
        return Words(lambda *values: messages.filled(message, values, units), [self.value(name) for name in names])

    def _tell(self, kind: str, rows: Mask, message: str, branch: int | None = None) -> None:
        if rows is not False and message:
            outer, self.where = self.where, both(self.where, rows)
            words = self._fill(message)
            self.record(kind, self.active, words, branch)
            self.where = outer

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
        self.halt("outside", True, Words(partial(messages.cannot_be_found, rule.definition, messages.NO_CASE)))
        return self.no_value(rule) if value is None else value

    def _table(self, rule: Rule, body: bodies.Table) -> Any:
        values = [self.evaluate(axis.tree) for axis in body.axes]
        if self.active is False:
            return self.no_value(rule)
        lookup = ArrayLookup(rule)
        found, gaps, marked = lookup.find(values, self.with_basis)
        self.record("unconfirmed", both(self.where, marked))
        self.halt("missing" if body.asks else "outside", gaps, Words(partial(_gap, rule), values))
        outer, place = self.where, lookup.place(values) if body.formulas else (0, [])
        for cell, formula in body.formulas.items():
            weight = lookup.share([cell], place)
            self.where = rows = both(outer, settled(weight > 0))
            if rows is not False:
                found = self.finite(found + weight * self.vocabulary.choose(rows, self.evaluate(formula.tree), 0.0))
        return found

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
            words = Words(partial(messages.cannot_be_found, rule.definition, messages.NEGATIVE_DEMAND))
            self.halt("outside", settled(verdicts.is_meaningless(demand, resistance)), words)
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
        reason = messages.beyond_table(gap, rule.field)
    return messages.cannot_be_found(rule.definition, reason)
