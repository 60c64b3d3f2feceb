"""Rules are evaluated on demand, each once for each item."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any

from masonrules.engine import messages
from masonrules.engine.given import INVALID, Slot
from masonrules.engine.program import Key, Rule
from masonrules.engine.single.compiler import finite
from masonrules.engine.single.missing import read_what_is_certain
from masonrules.engine.single.routes import MAX_FRAMES, capped_as_supplied, compiled, route_of
from masonrules.engine.single.state import FAULTS, Blocked, NoAnswer, PutOff, State
from masonrules.language.functions import RELATIONS

_REASONS = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "a number is too large",
    ValueError: "it takes a root or a logarithm that does not exist",
}
_Place = tuple[Any, ...]  # a rule's name, and an index in each of some lists


class Run(State):
    def __missing__(self, key: Any) -> Any:
        rule = self.rules[key if key.__class__ is str else key[0]]
        if self.blocked and key in self.blocked:
            raise Blocked(self.blocked[key])
        try:
            if rule.name in self.given.names and (slot := self.given.slot(rule, key)) is not None:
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
        vars(other).update({name: copy(held) for name, held in vars(self).items() if name not in ("given", "rules")})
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
            if "if_missing" in rule.definition:
                self._reach_if_known(rule)
            elif rule.node["height"] > MAX_FRAMES:
                self.patiently(self._reach, rule)
            else:
                self._reach(rule)
        return self

    def _reach(self, rule: Rule) -> None:
        for place in self._spread((rule.name,), rule.when_over):
            if rule.when is None or self._applies(rule, place):
                for whole in self._spread(place, rule.after_when):
                    self.attempt(rule.key_of_place(whole))

    def _spread(self, place: _Place, lists: Sequence[str]) -> list[_Place]:
        """The place, continued with every combination of the items of these lists."""
        places = [place]
        for name in lists:
            indices = self.attempt(name) if places else ()
            if indices is None:
                self.undecided[place[0]] = self.blocked[name]
            places = [(*each, index) for each in places for index in indices or ()]
        return places

    def _applies(self, rule: Rule, place: _Place) -> bool:
        if rule.applies is None:
            assert rule.when is not None
            rule.applies = compiled(rule, rule.when, rule.when_over)
        try:
            if rule.applies(self, place):
                return True
            self.skipped.add(rule.name)
        except FAULTS as error:
            self.undecided[rule.name] = self._is_by_input(rule, rule.name, error)
        return False

    def _reach_if_known(self, rule: Rule) -> None:
        with self._forgiving() as lacking:
            self.patiently(self._reach, rule)
        if lacking:
            said = self.notices if rule.definition["if_missing"] == "warn" else self.outside
            said[rule.name] = messages.not_tested(rule.definition, lacking)
            self.undecided[rule.name] = False

    @contextmanager
    def _forgiving(self) -> Iterator[list[str]]:
        """Gives the inputs that were missed within, and forgets them. Whatever else needs one still asks for it."""
        lacking: list[str] = []
        known, blocked = len(self.problems), len(self.blocked)
        try:
            yield lacking
        finally:
            lacking += dict.fromkeys(problem.input for problem in self.problems[known:] if problem.input)
            if lacking:
                self.problems[known:] = [problem for problem in self.problems[known:] if not problem.input]
                for key in [key for key in list(self.blocked)[blocked:] if self.blocked[key]]:
                    del self.blocked[key]

    def _supplied(self, rule: Rule, key: Key, slot: Slot) -> Any:
        """A supplied value replaces arithmetic only: it must be plausible, and the rule's caps hold for it."""
        given, self.supplied[key] = self.given.values[slot], slot
        if given is INVALID:
            raise Blocked(True)
        if not (rule.plausible or rule.caps) or rule.name in self.given.fixed:
            return given
        assert rule.field is not None
        if rule.plausible and given:
            least, greatest = rule.plausible
            if not (RELATIONS[">="].holds(abs(given), least) and RELATIONS["<="].holds(abs(given), greatest)):
                self.outside[key] = messages.implausible(rule.field, given)
        if not rule.caps:
            return given
        try:
            with self._forgiving() as lacking:
                value = capped_as_supplied(self, rule, key)
        except FAULTS as error:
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
