"""Rules are evaluated on demand, each once for each item."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from masonrules.engine import messages
from masonrules.engine.given import INVALID, Slot
from masonrules.engine.program import Key, Rule
from masonrules.engine.single.compiler import finite
from masonrules.engine.single.missing import read_what_is_certain
from masonrules.engine.single.routes import capped_as_supplied, route_of, when_of
from masonrules.engine.single.state import FAULTS, Blocked, NoAnswer, PutOff, State

_REASONS = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "a number is too large",
    ValueError: "it takes a root or a logarithm that does not exist",
}
_Place = tuple[Any, ...]  # a rule's name, and an index in each of some lists


class Run(State):
    __slots__ = ()

    def __missing__(self, key: Any) -> Any:
        rule = self.rules[key if key.__class__ is str else key[0]]
        if self.blocked and key in self.blocked:
            raise Blocked(self.blocked[key])
        try:
            if rule.name in self.given_names and (slot := self.given.slot(rule, key) if rule.over else key):
                value = self._supplied(rule, key, slot)
            else:
                value = (rule.route or route_of(rule))(self, key)
                if value.__class__ is float and not -1e250 < value < 1e250:
                    finite(value / rule.factor)  # it must have a value in its own unit too
        except FAULTS as error:
            by_input = self._is_by_input(rule, key, error)
            if by_input and key not in self.supplied and not rule.not_held:
                self.blocked[key] = True  # an equation reads its own unknown
                read_what_is_certain(self, rule, key)
                del self.blocked[key]
            self.blocked[key] = by_input
            raise Blocked(by_input) from None
        self[key] = value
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

    def settle(self, goals: Iterable[Rule]) -> "Run":
        """Evaluate each rule for each of its items where its `when` holds."""
        for rule in goals:
            if rule.is_wary:
                self._reach_warily(rule)
            else:
                self._reach(rule)
        return self

    def _reach(self, rule: Rule) -> None:
        for place in self._spread(rule.alone, rule.when_over) if rule.when_over else rule.alone:
            try:
                if rule.when and not (rule.applies or when_of(rule))(self, place):
                    self.skipped.add(rule.name)
                    continue
            except FAULTS as error:
                self.undecided[rule.name] = self._is_by_input(rule, rule.name, error)
                continue
            for whole in self._spread([place], rule.after_when) if rule.after_when else (place,):
                self.attempt(rule.key_of_place(whole))

    def _spread(self, places: list[_Place], lists: Sequence[str]) -> list[_Place]:
        """The places, continued with every combination of the items of these lists."""
        for name in lists:
            indices = self.attempt(name) if places else ()
            if indices is None:
                self.undecided[places[0][0]] = self.blocked[name]
            places = [(*place, index) for place in places for index in indices or ()]
        return places

    def _reach_warily(self, rule: Rule) -> None:
        known, blocked = len(self.problems), len(self.blocked)
        self.patiently(self._reach, rule)
        lacking = "if_missing" in rule.definition and self._forgiven(known, blocked)
        if lacking:
            said = self.notices if rule.definition["if_missing"] == "warn" else self.outside
            said[rule.name] = messages.not_tested(rule.definition, lacking)
            self.undecided[rule.name] = False

    def _forgiven(self, known: int, blocked: int) -> list[str]:
        """The inputs that were missed since the records had these lengths. Whatever else needs one will ask again."""
        lacking = [problem.input for problem in self.problems[known:] if problem.input]
        if lacking:
            self.problems[known:] = [problem for problem in self.problems[known:] if not problem.input]
            for key in [key for key in list(self.blocked)[blocked:] if self.blocked[key]]:
                del self.blocked[key]
        return list(dict.fromkeys(lacking))

    def _supplied(self, rule: Rule, key: Key, slot: Slot) -> Any:
        """A supplied value replaces arithmetic only: it must be plausible, and the rule's caps hold for it."""
        given, self.supplied[key] = self.given.values[slot], slot
        if given is INVALID:
            raise Blocked(True)
        if not (rule.plausible or rule.caps) or rule.name in self.given.fixed:
            return given
        assert rule.field is not None
        if rule.plausible and given and not rule.plausible[0] <= abs(given) <= rule.plausible[1]:
            self.outside[key] = messages.implausible(rule.field, given)
        if not rule.caps:
            return given
        known, blocked = len(self.problems), len(self.blocked)
        try:
            value = capped_as_supplied(self, rule, key)
        except FAULTS as error:
            lacking = self._forgiven(known, blocked)
            raise NoAnswer(messages.cap_needs(lacking)) if lacking else error from None
        if key in self.caps:
            self.notices[key] = messages.supplied_beyond_cap(rule.field, given, value)
        return value

    def _is_by_input(self, rule: Rule, key: Key, error: Exception) -> bool:
        """Whether an input is why a step has no value. If the cause lies in the step itself, it is recorded."""
        if isinstance(error, Blocked):
            return error.by_input
        self.outside[key] = messages.cannot_be_found(rule.definition, _REASONS.get(type(error)) or str(error))
        return False
