"""What each body means for one case. A rule's route is the function that gives its value, made on first use."""

import math
import re
from collections.abc import Sequence
from typing import Any, assert_never

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine import messages, roots, verdicts
from masonrules.engine.lookup import NotInTable
from masonrules.engine.program import MAX_FRAMES, Key, Rule
from masonrules.engine.single.compiler import Compiled, compile_choice, compile_tree, finite
from masonrules.engine.single.state import FAULTS, Blocked, NoAnswer, Outcome, PutOff, State
from masonrules.errors import Problem
from masonrules.language import bodies
from masonrules.language.bodies import Formula
from masonrules.language.functions import CAPS
from masonrules.language.nodes import Constant, Expr, sides
from masonrules.solvers import SOLVERS, BadArguments, Unsolvable

_EQUATED = re.compile(r"\b([A-Za-z]\w*)(?= = \{\1\})")


def compiled(rule: Rule, formula: Formula | Expr, lists: Sequence[str] | None = None) -> Compiled:
    """A formula of the rule, or a part of one. Its key runs over `lists`, by default the rule's own."""
    if (formula, lists) not in rule.compiled:
        tree = rule.tree(formula) if isinstance(formula, Formula) else formula
        rule.compiled[formula, lists] = compile_tree(tree, rule.program, rule.over if lists is None else lists)
    return rule.compiled[formula, lists]


def route_of(rule: Rule) -> Compiled:
    route = _not_held(rule) if rule.not_held else _of_body(rule)
    if rule.caps:
        route = _with_caps(rule, route)
    counts = rule.node["frames"] and rule.node["height"] > MAX_FRAMES
    rule.route = _counting_frames(rule, route) if counts else route
    return rule.route


def when_of(rule: Rule) -> Compiled:
    assert rule.when is not None
    rule.applies = compiled(rule, rule.when, rule.when_over)
    return rule.applies


def _of_body(rule: Rule) -> Compiled:
    match body := rule.body:
        case bodies.Formula():
            return compiled(rule, body)
        case bodies.Input():
            return _input(rule)
        case bodies.Cases():
            return _cases(rule, body)
        case bodies.Table():
            return _table(rule, body)
        case bodies.Solve():
            return _solve(rule, body)
        case bodies.SolverCall():
            return _solver_call(rule, body)
        case bodies.Verification():
            return _verification(rule, body)
        case bodies.Notice():
            return _notice(rule, body)
        case bodies.Items():
            return _items(rule, body)
        case bodies.ItemName():
            list_name = body.list_name
            return lambda run, key: run.given.label(list_name, int(key[1]))
        case bodies.Shape():
            return _shape(rule, body)
    assert_never(body)


def _counting_frames(rule: Rule, inner: Compiled) -> Compiled:
    def route(run: State, key: Key) -> Any:
        frames = run.frames
        if frames > MAX_FRAMES:
            raise PutOff(key)
        run.frames += rule.node["frames"]
        try:
            return inner(run, key)
        finally:
            run.frames = frames

    return route


def _with_caps(rule: Rule, inner: Compiled | None) -> Compiled:
    limits = [(cap, CAPS[cap][0].holds, compiled(rule, formula)) for cap, formula in rule.caps.items()]

    def route(run: State, key: Key) -> Any:
        capped = value = inner(run, key) if inner else run.given.values[run.supplied[key]]
        for cap, within, limit_of in limits:
            if not within(capped, limit := limit_of(run, key)):
                run.caps[key], capped = (cap, value), limit
        return capped

    return route


def capped_as_supplied(run: State, rule: Rule, key: Key) -> Any:
    return _with_caps(rule, None)(run, key)


def _not_held(rule: Rule) -> Compiled:
    def route(run: State, key: Key) -> Any:
        if rule.definition.get("unsettled") and rule.field:
            raise NoAnswer(f"the annex does not settle this national value. Give it as `{rule.field['name']}`")
        raise run.ask(rule, key)

    return route


def _input(rule: Rule) -> Compiled:
    def missing(run: State, key: Key) -> Any:
        raise run.ask(rule, key)

    default = rule.default
    return missing if default is None else lambda run, key: default


def _items(rule: Rule, body: bodies.Items) -> Compiled:
    count_of = body.count and compiled(rule, body.count)
    conditions = [compiled(rule, condition) for condition in body.named.values()]

    def members(run: State, key: Key) -> list[int]:
        if conditions:
            return [index for index, applies in enumerate(conditions) if applies(run, key)]
        if count_of:
            if (count := count_of(run, key)) not in range(MAX_ITEMS + 1):
                raise NoAnswer(f"the count is {count:g}, and must be a whole number up to {MAX_ITEMS}")
            return list(range(int(count)))
        if (labels := run.given.labels[rule.name]) is None:
            raise Blocked(True)
        return list(range(len(labels)))

    def route(run: State, key: Key) -> list[int]:
        found = members(run, key)
        if reason := rule.program.too_many(lambda name: len(found if name == key else run.get(name, [0]))):
            raise NoAnswer(reason)
        return found

    return route if rule.program.check["nests"] else members


def _cases(rule: Rule, body: bodies.Cases) -> Compiled:
    conditions = [case.condition.tree if case.condition else Constant(True) for case in body.cases]
    choose = compile_choice(conditions, rule.program, rule.over)
    plain: list[Compiled | None] = [None] * len(conditions)  # the cases, once taken, that have only a formula

    def route(run: State, key: Key) -> Any:
        index = choose(run, key) - 1
        if index < 0:
            raise NoAnswer(messages.NO_CASE)
        run.branches[key] = index
        if formula := plain[index]:
            return formula(run, key)
        case = body.cases[index]
        if case.warning:
            run.notices[key] = run.fill(case.warning, rule, key)
        if case.formula:
            formula = compiled(rule, case.formula)
            plain[index] = None if case.warning else formula
            return formula(run, key)
        if case.asks:
            raise run.ask(rule, key, run.fill(case.message, rule, key))
        run.outside[key] = run.fill(case.message, rule, key)
        raise Blocked(False)

    return route


def _table(rule: Rule, body: bodies.Table) -> Compiled:
    axes, find = [compiled(rule, axis) for axis in body.axes], rule.lookup.find

    def route(run: State, key: Key) -> Any:
        try:
            found = run.cells[key] = find([axis(run, key) for axis in axes])
        except NotInTable as gap:
            if body.asks:
                raise run.ask(rule, key, f"It is needed because {gap}.") from None
            raise NoAnswer(messages.beyond_table(gap, rule.field)) from None
        if not body.formulas:
            return found.value
        shares = (
            weight * compiled(rule, body.formulas[n])(run, key) for n, weight in found.cells if n in body.formulas
        )
        return sum(shares, float(found.value))

    return route


def _solve(rule: Rule, body: bodies.Solve) -> Compiled:
    left, right, low, high = (compiled(rule, each) for each in (*body.equation.tree.args, body.low, body.high))

    def route(run: State, key: Key) -> Any:
        def sides_at(value: float) -> tuple[float, float]:
            try:
                with run.trying(rule, key, value):
                    return left(run, key), right(run, key)
            except FAULTS as error:
                if isinstance(error, Blocked) and error.by_input:
                    raise
                return math.nan, math.nan

        bounds = low(run, key), high(run, key)
        root, failure = roots.find_root(sides_at, *bounds)
        if failure:
            raise NoAnswer(roots.FAILURES[failure].format(*(messages.typed(each, rule.unit) for each in bounds)))
        run[key] = root
        left(run, key), right(run, key)  # the inner rules become steps, at the root
        return root

    return route


def _solver_call(rule: Rule, body: bodies.SolverCall) -> Compiled:
    def route(run: State, key: Key) -> Any:
        if not run.may_solve:
            raise Blocked(True)
        arguments = {name: compiled(rule, formula)(run, key) for name, formula in body.arguments.items()}
        try:
            solution = SOLVERS[body.function].solve(arguments)
        except Unsolvable as error:
            raise NoAnswer(str(error).rstrip(".")) from None
        except BadArguments as error:
            run.problems.append(Problem(str(error), run.given.place("")))
            raise Blocked(True) from None
        finite(sum(solution.values.values()))
        return solution

    return route


def _verification(rule: Rule, body: bodies.Verification) -> Compiled:
    demand_tree, sign, resistance_tree = sides(body.condition.tree) or (body.condition.tree, "", Constant(True))
    first, second = compiled(rule, demand_tree), compiled(rule, resistance_tree)

    def route(run: State, key: Key) -> Any:
        if sign:
            demand, resistance = first(run, key), second(run, key)
            finite((abs(demand) + abs(resistance)) / rule.factor)
            if verdicts.is_meaningless(demand, resistance):
                raise NoAnswer(messages.NEGATIVE_DEMAND)
            passed, utilisation = verdicts.rated(demand, sign, resistance)
            if utilisation == math.inf and resistance > 0:
                raise OverflowError
            outcome = Outcome(utilisation if body.counted or not passed else None, demand, resistance)
        else:
            passed = first(run, key)
            outcome = Outcome(None if passed else math.inf)
        if not passed and body.message:
            run.notices[key] = run.fill(body.message, rule, key)
        run.outcomes[key] = outcome
        return passed

    return route


def _notice(rule: Rule, body: bodies.Notice) -> Compiled:
    condition = compiled(rule, body.condition)

    def route(run: State, key: Key) -> Any:
        holds = condition(run, key)
        if holds != body.scope:
            (run.outside if body.scope else run.notices)[key] = run.fill(body.message, rule, key)
        return holds

    return route


def _shape(rule: Rule, body: bodies.Shape) -> Compiled:
    def fill(text: str, run: State, key: Key, in_words: bool) -> str:
        """A list's name stands for the name of the item, and in `name = {name}` the first stands for the symbol."""

        def shown(match: re.Match[str]) -> str:
            if rule.program.named(match[1]).kind == "list":
                return run.given.label(match[1], rule.at(key)[match[1]])
            value = run.fill(match[0], rule, key)
            return value.replace("-", " ") if in_words and re.fullmatch("[a-z]+(-[a-z]+)+", value) else value

        text = _EQUATED.sub(lambda match: rule.program.named(match[1]).definition["symbol"], text)
        return PLACEHOLDER.sub(shown, text).strip(" ,:")

    def route(run: State, key: Key) -> dict[str, Any]:
        lengths = {name: compiled(rule, formula)(run, key) for name, formula in body.lengths.items()}
        texts = {name: fill(text, run, key, name == "label") for name, text in body.texts.items()}
        return {"shape": body.shape, **texts, **lengths} | ({"axes": body.axes} if body.axes else {})

    return route
