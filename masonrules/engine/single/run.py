"""Rules are evaluated on demand, each once for each item."""

from collections.abc import Callable, Iterable
from typing import Any

from masonrules.engine import messages
from masonrules.engine.program import Key, Rule, name_of
from masonrules.engine.single.missing import read_what_is_certain
from masonrules.engine.single.routes import compiled, route_of, supplied
from masonrules.engine.single.state import FAULTS, Blocked, PutOff, State

_REASONS = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "a number is too large",
    ValueError: "it takes a root or a logarithm that does not exist",
}
_ALONE = [("",)]  # the one place of a rule that runs over no list


class Run(State):
    __slots__ = ()

    def __missing__(self, key: Any) -> Any:
        rule = self.rules[key if type(key) is str else key[0]]
        if self.blocked and key in self.blocked:
            raise Blocked(self.blocked[key])
        try:
            if rule.name in self.given_names and (slot := self.given.slot(rule, key) if rule.over else key):
                self[key] = value = supplied(self, key, rule, slot)
            else:
                self[key] = value = (rule.route or route_of(rule))(self, key)
        except FAULTS as error:
            by_input = self._is_by_input(key, error)
            if by_input and key not in self.supplied and not rule.not_held:
                self.blocked[key] = True  # an equation reads its own unknown
                read_what_is_certain(self, rule, key)
                del self.blocked[key]
            self.blocked[key] = by_input
            raise Blocked(by_input) from None
        return value

    def fork(self) -> "Run":
        """A run that can go further without changing this one."""
        other = Run(self.given, self)
        other.pinned = self.pinned
        for name in self.RECORDS:
            setattr(other, name, getattr(self, name).copy())
        return other

    def attempt(self, key: Key) -> Any:
        """The step's value, or None where it is blocked."""
        try:
            return self[key]
        except Blocked:
            return None

    def patiently(self, work: Callable[..., Any], *arguments: Any) -> Any:
        """Do the work, and start it again whenever a step that it put off has been evaluated."""
        waiting: list[Key] = []
        while True:
            try:
                if not waiting:
                    return work(*arguments)
                self.attempt(waiting[-1])
                waiting.pop()
            except PutOff as deeper:
                waiting.append(deeper.args[0])

    def settle(self, goals: Iterable[Rule], warily: bool = True) -> "Run":
        """Evaluate each rule for each of its items where its `when` holds."""
        skip = self.skipped.add
        for rule in goals:
            if rule.is_wary and warily:
                self._settle_warily(rule)
                continue
            if (applies := rule.applies) is None:
                applies = rule.applies = compiled(rule, rule.when, rule.when_over)
            for place in self._places(rule, rule.when_over) if rule.when_over else _ALONE:
                try:
                    holds = applies(self, place)
                except FAULTS as error:
                    self.undecided[rule.name] = self._is_by_input(rule.name, error)
                    continue
                if not holds:
                    skip(rule.name)
                elif not rule.over:
                    self.attempt(rule.name)
                else:
                    for rest in self._places(rule, rule.after_when):
                        self.attempt(rule.key_of_place((rule.name, *place[1:], *rest[1:])))
        return self

    def _places(self, rule: Rule, lists: tuple[str, ...]) -> list[tuple[Any, ...]]:
        """Every combination of the items of these lists, as keys without a name."""
        if (places := self.places.get(lists)) is None:
            places = _ALONE
            for name in lists:
                if (indices := self.attempt(name) if places else ()) is None:
                    self.undecided[rule.name] = self.blocked[name]
                    return []
                places = [(*place, index) for place in places for index in indices]
            self.places[lists] = places
        return places

    def _settle_warily(self, rule: Rule) -> None:
        known, blocked = len(self.problems), len(self.blocked)
        self.patiently(self.settle, [rule], False)
        if "if_missing" in rule.definition and (lacking := self.forgiven(known, blocked)):
            said = self.notices if rule.definition["if_missing"] == "warn" else self.outside
            said[rule.name] = f"{rule.definition['title']}: this could not be checked. Give {lacking}."
            self.undecided[rule.name] = False

    def _is_by_input(self, key: Key, error: Exception) -> bool:
        """Whether an input is why a step has no value. If the cause lies in the step itself, it is recorded."""
        if isinstance(error, Blocked):
            return error.by_input
        reason = _REASONS.get(type(error)) or str(error)
        self.outside[key] = messages.cannot_be_found(self.rules[name_of(key)].definition, reason)
        return False
