"""One design through one check. Rules are evaluated on demand, each once for each item."""

import ast
import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine import messages
from masonrules.engine.given import INVALID, Given, Slot
from masonrules.engine.lookup import Found, NotInTable
from masonrules.engine.messages import NEGATIVE_DEMAND, NO_CASE, beyond_table, cannot_be_found, filled
from masonrules.engine.program import Program, Rule
from masonrules.engine.single.missing import certain_formulas, missing_input, unconditional_parts
from masonrules.engine.single.reader import Key, NoAnswer, Reader
from masonrules.errors import Problem
from masonrules.language.evaluator import OPERATORS, lower, lowered
from masonrules.solvers import SOLVERS, BadArguments, Unsolvable

# Past this much of Python's stack, a rule is put off and evaluated from the top, so chains can be of any length.
_MAX_FRAMES = 450
JUST_FAILING = 1 + 1e-9


class Blocked(Exception):
    """A rule has no value, and the run has recorded why."""

    def __init__(self, by_input: bool) -> None:
        self.by_input = by_input


class _PutOff(Exception):
    def __init__(self, name: str, at: dict[str, int]) -> None:
        self.name, self.at = name, at


class Outcome(NamedTuple):
    """Of a verification. `utilisation` is over 1 exactly when it fails, and None where a pass has no ratio."""

    utilisation: float | None
    demand: float | None = None
    resistance: float | None = None


class Run(Reader):
    """`values` is the trace: it holds each step after those that the step needed."""

    def __init__(self, program: Program, given: Given) -> None:
        super().__init__(program, given, {})
        self.problems: list[Problem] = list(given.problems)
        self.blocked: dict[Key, bool] = {}  # True where an input is the cause
        self.undecided: dict[str, bool] = {}  # likewise, for rules whose `when` or list is blocked
        self.outside: dict[Key, str] = {}
        self.notices: dict[Key, str] = {}
        self.outcomes: dict[Key, Outcome] = {}
        self.supplied: dict[Key, Slot] = {}
        self.branches: dict[Key, int] = {}
        self.cells: dict[Key, Found] = {}
        self.caps: dict[Key, tuple[str, float]] = {}  # the cap that governs, and the value before it
        self.skipped: set[str] = set()
        self._frames = 0

    def settle(self, goals: Iterable[Rule]) -> "Run":
        """Evaluate each rule for each of its items where its `when` holds."""
        for rule in goals:
            if "if_missing" in rule.definition:
                self._settle_if_known(rule)
            elif rule.over or "when" in rule.definition:
                first = rule.node["when_over"]
                self._for_each(rule, first, [name for name in rule.over if name not in first])
            else:
                self.attempt(self.value, rule.name)
        return self

    def _settle_if_known(self, rule: Rule) -> None:
        first = rule.node["when_over"]
        with self._forgiving() as lacking:
            self._for_each(rule, first, [name for name in rule.over if name not in first])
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

    def _for_each(self, rule: Rule, lists: list[str], after_when: list[str] | None) -> None:
        if lists:
            indices = self.attempt(self.value, lists[0])
            if indices is None:
                self.undecided[rule.name] = self.blocked[lists[0]]
            for index in indices or ():
                self.at[lists[0]] = index
                self._for_each(rule, lists[1:], after_when)
        elif after_when is None:
            self.attempt(self.value, rule.name)
        elif "when" not in rule.definition or self.attempt(self._applies, rule):
            self._for_each(rule, after_when, None)

    def attempt(self, function: Callable[[Any], Any], argument: Any) -> Any:
        """The function's result at the current position, or None where it is blocked."""
        position = self.at
        waiting: list[_PutOff] = []
        while True:
            try:
                self.at = (waiting[-1].at if waiting else position).copy()
                if not waiting:
                    return function(argument)
                with suppress(Blocked):
                    self.value(waiting[-1].name)
                waiting.pop()
            except _PutOff as deeper:
                waiting.append(deeper)
            except Blocked:
                return None
            finally:
                self.at = position

    def _applies(self, rule: Rule) -> bool:
        try:
            applies = self.evaluate(lowered(rule.definition["when"]))
        except (Blocked, NoAnswer, ArithmeticError, ValueError) as error:
            blocked = self._block(rule, rule.name, error)
            self.undecided[rule.name] = blocked.by_input
            raise blocked from None
        if not applies:
            self.skipped.add(rule.name)
        return bool(applies)

    def compute(self, rule: Rule, key: Key) -> Any:
        if self.blocked and key in self.blocked:
            raise Blocked(self.blocked[key])
        if rule.name in self.given.names and (slot := self.slot(rule) if rule.over else rule.name) is not None:
            value, self.supplied[key] = self.given.values[slot], slot
            if value is INVALID:
                self.blocked[key] = True
                raise Blocked(True)
            if (rule.plausible or rule.is_capped) and rule.name not in self.given.fixed:
                value = self._guarded(rule, key, value)
            self.values[key] = value
            return value
        frames = self._frames
        if frames > _MAX_FRAMES:
            raise _PutOff(rule.name, dict(self.at))
        self._frames = frames + rule.frames
        try:
            if rule.not_held:
                if rule.definition.get("unsettled") and rule.field:
                    raise NoAnswer(f"the annex does not settle this national value. Give it as `{rule.field['name']}`")
                raise self._ask(rule, "The national value is not held here.")
            if rule.kind == "formula":
                formula = rule.formula
                value = self.handlers[type(formula)](formula)
            else:
                value = _BODIES[rule.kind](self, rule, key)
            if type(value) is float and not math.isfinite(value / rule.factor):
                raise OverflowError
            if rule.is_capped:
                value = self._capped(rule, key, value)
        except (Blocked, NoAnswer, ArithmeticError, ValueError) as error:
            blocked = self._block(rule, key, error)
            if blocked.by_input and rule.kind != "input":
                self._find_other_missing_inputs(rule, key)
            self.blocked[key] = blocked.by_input
            raise blocked from None
        finally:
            self._frames = frames
        self.values[key] = value
        return value

    def _guarded(self, rule: Rule, key: Key, given: float) -> float:
        """A supplied value replaces arithmetic only: it must be plausible, and the rule's caps hold for it."""
        assert rule.field is not None
        if rule.plausible and given and not _within(abs(given), *rule.plausible):
            self.outside[key] = messages.implausible(rule.field, given)
        if not rule.is_capped:
            return given
        try:
            with self._forgiving() as lacking:
                value = self._capped(rule, key, given)
        except (Blocked, NoAnswer, ArithmeticError, ValueError) as error:
            cause = NoAnswer(messages.cap_needs(lacking)) if lacking else error
            blocked = self._block(rule, key, cause)
            self.blocked[key] = blocked.by_input
            raise blocked from None
        if key in self.caps:
            self.notices[key] = messages.supplied_beyond_cap(rule.field, given, value)
        return value

    def _block(self, rule: Rule, key: Key, error: Exception) -> Blocked:
        if not isinstance(error, Blocked):
            if isinstance(error, NoAnswer):
                reason = str(error)
            elif isinstance(error, ZeroDivisionError):
                reason = "it divides by zero"
            else:
                reason = "it takes a root or a logarithm that does not exist"
                reason = "a number is too large" if isinstance(error, OverflowError) else reason
            self.outside[key] = cannot_be_found(rule.definition, reason)
            error = Blocked(False)
        return error

    def _find_other_missing_inputs(self, rule: Rule, key: Key) -> None:
        """Go on past a missing input, so that the engineer hears of them all at once."""
        for formula in [] if rule.not_held else certain_formulas(rule.definition, self.branches.get(key)):
            for part in unconditional_parts(formula):
                with suppress(Blocked, NoAnswer, ArithmeticError, ValueError), self.keeping_position():
                    if part.kind == "over" and part.value[0] in ("sum", "least", "greatest", "each"):
                        for _ in self.members(part.value[1], *map(lower, part.args[1:])):
                            with suppress(Blocked):
                                self.evaluate(lower(part.args[0]))
                    else:
                        self.evaluate(lower(part))

    def _ask(self, rule: Rule, reason: str) -> Blocked:
        problem = missing_input(rule, self.given, self.at, reason)
        if problem.input.rpartition(".")[2] not in self.given.misspelt:
            self.problems.append(problem)
        return Blocked(True)

    def fill(self, message: str) -> str:
        """A message with the values that it names."""
        if "{" not in message:
            return message
        names = PLACEHOLDER.findall(message)
        return filled(message, [self.value(name) for name in names], [self.rules[name].unit for name in names])

    def _capped(self, rule: Rule, key: Key, value: float) -> float:
        capped = value
        for cap, within in (("at_least", OPERATORS[ast.GtE]), ("at_most", OPERATORS[ast.LtE])):
            if text := rule.definition.get(cap):
                limit = self.evaluate(lowered(text))
                if not math.isfinite(limit):
                    raise OverflowError
                if not within(capped, limit):
                    self.caps[key], capped = (cap, value), limit
        return capped

    def _input(self, rule: Rule, key: Key) -> Any:
        if rule.default is None:
            raise self._ask(rule, "")
        return rule.default

    def _item(self, rule: Rule, key: Key) -> str:
        return self.label(rule.definition["list"], self.at[rule.definition["list"]])

    def _list(self, rule: Rule, key: Key) -> list[int]:
        if "items" in rule.definition:
            items = enumerate(rule.definition["items"])
            return [index for index, item in items if "if" not in item or self.evaluate(lowered(item["if"]))]
        if "formula" in rule.definition:
            count = self.evaluate(rule.formula)
            if count not in range(MAX_ITEMS + 1):
                raise NoAnswer(f"the count is {count:g}, and must be a whole number up to {MAX_ITEMS}")
            return list(range(int(count)))
        labels = self.given.labels[rule.name]
        if labels is None:
            raise Blocked(True)
        return list(range(len(labels)))

    def _cases(self, rule: Rule, key: Key) -> Any:
        for index, (condition, formula) in enumerate(rule.branches):
            if condition is None or self.evaluate(condition):
                self.branches[key] = index
                branch = rule.definition["cases"][index]
                if "warning" in branch:
                    self.notices[key] = self.fill(branch["warning"])
                if formula is not None:
                    return self.evaluate(formula)
                if "ask" in branch:
                    raise self._ask(rule, self.fill(branch["ask"]))
                self.outside[key] = self.fill(branch["outside_scope"])
                raise Blocked(False)
        raise NoAnswer(NO_CASE)

    def _table(self, rule: Rule, key: Key) -> Any:
        values = [self.evaluate(lowered(axis["by"])) for axis in rule.definition["table"]["axes"]]
        if not math.isfinite(sum(value for value in values if isinstance(value, float))):
            raise OverflowError
        try:
            found = self.cells[key] = rule.lookup.find(values)
        except NotInTable as gap:
            if rule.definition["table"]["ask"]:
                raise self._ask(rule, f"It is needed because {gap}.") from None
            raise NoAnswer(beyond_table(gap, rule.field)) from None
        return found.value

    def _call(self, rule: Rule, key: Key) -> Any:
        arguments = {name: self.evaluate(lowered(text)) for name, text in rule.definition["arguments"].items()}
        try:
            solution = SOLVERS[rule.definition["function"]].solve(arguments)
        except Unsolvable as error:
            raise NoAnswer(str(error).rstrip(".")) from None
        except BadArguments as error:
            self.problems.append(Problem(str(error), self.given.place("")))
            raise Blocked(True) from None
        if not math.isfinite(sum(solution.values.values())):
            raise OverflowError
        return solution

    def _verify(self, rule: Rule, key: Key) -> bool:
        if rule.comparison is None:
            passed = bool(self.evaluate(rule.formula))
            outcome = Outcome(None if passed else math.inf)
        else:
            demand, resistance = self.evaluate(rule.comparison[0]), self.evaluate(rule.comparison[1])
            if not math.isfinite((abs(demand) + abs(resistance)) / rule.factor):
                raise OverflowError
            if demand < 0 < resistance:
                raise NoAnswer(NEGATIVE_DEMAND)
            passed = resistance > 0 and OPERATORS[ast.Lt if rule.comparison[2] else ast.LtE](demand, resistance)
            ratio = demand / resistance if resistance > 0 else math.inf
            if resistance > 0 and not math.isfinite(ratio):
                raise OverflowError
            counted = min(ratio, 1.0) if rule.definition.get("utilisation", True) else None
            outcome = Outcome(counted if passed else max(ratio, JUST_FAILING), demand, resistance)
        if not passed and "message" in rule.definition:
            self.notices[key] = self.fill(rule.definition["message"])
        self.outcomes[key] = outcome
        return passed

    def _valid_if(self, rule: Rule, key: Key) -> bool:
        holds = bool(self.evaluate(rule.formula))
        if not holds:
            self.outside[key] = self.fill(rule.definition["message"])
        return holds

    def _notice(self, rule: Rule, key: Key) -> bool:
        holds = rule.kind != "warn_if" or bool(self.evaluate(rule.formula))
        if holds:
            self.notices[key] = self.fill(rule.definition["message"])
        return holds

    def _shape(self, rule: Rule, key: Key) -> dict[str, Any]:
        lengths = {name: self.evaluate(lowered(text)) for name, text in rule.definition["arguments"].items()}
        texts = {"view": rule.definition["view"], "style": rule.definition.get("style", "")}
        filled = {name: self.fill(text) for name, text in (texts | {"label": rule.definition["message"]}).items()}
        return {"shape": rule.definition["shape"], **filled, **lengths}


def _within(size: float, least: float, greatest: float) -> bool:
    return bool(OPERATORS[ast.GtE](size, least) and OPERATORS[ast.LtE](size, greatest))


_BODIES: dict[str, Callable[[Run, Rule, Key], Any]] = {
    "input": Run._input,
    "item": Run._item,
    "list": Run._list,
    "cases": Run._cases,
    "table": Run._table,
    "call": Run._call,
    "verify": Run._verify,
    "valid_if": Run._valid_if,
    "warn_if": Run._notice,
    "confirm": Run._notice,
    "not_checked": Run._notice,
    "shape": Run._shape,
}
