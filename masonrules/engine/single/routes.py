"""What each body means for one case. A rule's route is the one function that gives its value, made on first use."""

import ast
import math
import re
from collections.abc import Sequence
from operator import setitem
from typing import Any, NoReturn, assert_never

from masonrules.edition.model import MAX_ITEMS, PLACEHOLDER
from masonrules.engine import messages, verdicts
from masonrules.engine.given import INVALID, Slot
from masonrules.engine.lookup import NotInTable
from masonrules.engine.program import MAX_FRAMES, Key, Rule
from masonrules.engine.single.compiler import KEY, RUN, Compiled, Compiler, finite, no_answer
from masonrules.engine.single.roots import find_root
from masonrules.engine.single.state import FAULTS, Blocked, NoAnswer, Outcome, PutOff, State
from masonrules.errors import Problem
from masonrules.language import bodies
from masonrules.language.bodies import Formula
from masonrules.language.functions import CAPS
from masonrules.language.nodes import Expr, sides
from masonrules.solvers import SOLVERS, BadArguments, Unsolvable

_EQUATED = re.compile(r"\b([A-Za-z]\w*)(?= = \{\1\})")


def compiled(rule: Rule, formula: Formula | Expr, lists: Sequence[str] | None = None) -> Compiled:
    """A formula of the rule, or a part of one. Its key runs over `lists`, by default the rule's own."""
    if (formula, lists) not in rule.compiled:
        code = Compiler(rule.program, rule.over if lists is None else lists)
        tree = rule.tree(formula) if isinstance(formula, Formula) else formula
        rule.compiled[formula, lists] = code.function(code.checked(tree))
    return rule.compiled[formula, lists]


def route_of(rule: Rule) -> Compiled:
    code = Compiler(rule.program, rule.over)
    value = code.call(_lacking, RUN, KEY, rule) if rule.not_held else _of_body(rule, code)
    if rule.caps:
        limits = [code.checked(formula.tree) for formula in rule.caps.values()]
        value = code.call(_capped, RUN, KEY, rule, value, *limits)
    if rule.node["sort"] == "number" and rule.kind != "input":
        value = code.finite_in(value, rule.factor)
    if rule.node["frames"] and rule.node["height"] > MAX_FRAMES:
        value = code.call(_counting_frames, RUN, KEY, rule, code.function(value))
    rule.route = code.function(value)
    return rule.route


def _of_body(rule: Rule, code: Compiler) -> ast.expr:
    step = RUN, KEY, rule
    match body := rule.body:
        case bodies.Formula():
            return code.lower(rule.tree(body))
        case bodies.Input():
            return code.call(_lacking, *step) if rule.default is None else code.held(rule.default)
        case bodies.Cases():
            return _cases(rule, body, code)
        case bodies.Table():
            return code.call(_looked_up, *step, body, *(code.checked(axis.tree) for axis in body.axes))
        case bodies.Verification():
            if compared := sides(body.condition.tree):
                return code.call(_rated, *step, body, code.checked(compared[0]), compared[1], code.checked(compared[2]))
            return code.call(_verified, *step, body, code.lower(body.condition.tree))
        case bodies.Notice():
            told = code.call(_told, *step, body)
            return code.choice(code.lower(body.condition.tree), *((True, told) if body.scope else (told, False)))
        case bodies.Items():
            return code.call(_items, *step, body, *(code.lower(condition.tree) for condition in body.named.values()))
        case bodies.ItemName():
            return code.call(code.member(code.member(RUN, "given"), "label"), body.list_name, code.part(KEY, 1))
        case bodies.Solve():
            return code.call(_root, *step, body)
        case bodies.SolverCall():
            return code.call(_solution, *step, body)
        case bodies.Shape():
            return code.call(_shape, *step, body)
    assert_never(body)


def _cases(rule: Rule, body: bodies.Cases, code: Compiler) -> ast.expr:
    """One flat `or`, however many the cases. Each gives its value in a tuple, which is true whatever it holds."""
    options = []
    for index, case in enumerate(body.cases):
        acts = [code.call(setitem, code.member(RUN, "branches"), KEY, index)]
        if case.warning or not case.formula:
            acts.append(code.call(_case_said, RUN, KEY, rule, case))
        taken = code.logic("or", *acts, code.tuple(case.formula and code.lower(rule.tree(case.formula))))
        options.append(code.logic("and", code.lower(case.condition.tree), taken) if case.condition else taken)
    return code.part(code.logic("or", *options, code.call(no_answer, messages.NO_CASE)), 0)


def _case_said(run: State, key: Key, rule: Rule, case: bodies.Case) -> None:
    if case.warning:
        run.notices[key] = run.fill(case.warning, rule, key)
    if case.asks:
        raise run.ask(rule, key, run.fill(case.message, rule, key))
    if not case.formula:
        run.outside[key] = run.fill(case.message, rule, key)
        raise Blocked(False)


def _counting_frames(run: State, key: Key, rule: Rule, route: Compiled) -> Any:
    frames = run.frames
    if frames > MAX_FRAMES:
        raise PutOff(key)
    run.frames += rule.node["frames"]
    try:
        return route(run, key)
    finally:
        run.frames = frames


def _capped(run: State, key: Key, rule: Rule, value: float, *limits: float) -> float:
    found = finite(value)
    for cap, limit in zip(rule.caps, limits, strict=True):
        if not CAPS[cap][0].holds(found, limit):
            run.caps[key], found = (cap, value), limit
    return found


def supplied(run: State, key: Key, rule: Rule, slot: Slot) -> Any:
    """A supplied value replaces arithmetic only: it must be plausible, and the rule's caps hold for it."""
    given, run.supplied[key] = run.given.values[slot], slot
    if given is INVALID:
        raise Blocked(True)
    if not (rule.plausible or rule.caps) or rule.name in run.given.fixed:
        return given
    assert rule.field is not None
    if rule.plausible and given and not rule.plausible[0] <= abs(given) <= rule.plausible[1]:
        run.outside[key] = messages.implausible(rule.field, given)
    if not rule.caps:
        return given
    known, blocked = len(run.problems), len(run.blocked)
    try:
        value = _capped(run, key, rule, given, *(compiled(rule, cap)(run, key) for cap in rule.caps.values()))
    except FAULTS:
        if lacking := run.forgiven(known, blocked):
            raise NoAnswer(f"its limit also holds for a supplied value, and needs {lacking}") from None
        raise
    if key in run.caps:
        before, after = messages.typed(given, rule.unit), messages.typed(value, rule.unit)
        run.notices[key] = f"`{rule.field['name']}` is given as {before}, beyond its limit, so {after} is used."
    return value


def _lacking(run: State, key: Key, rule: Rule) -> NoReturn:
    if rule.definition.get("unsettled") and rule.field:
        raise NoAnswer(f"the annex does not settle this national value. Give it as `{rule.field['name']}`")
    raise run.ask(rule, key)


def _items(run: State, key: Key, rule: Rule, body: bodies.Items, *applying: bool) -> list[int]:
    if body.named:
        found = [index for index, applies in enumerate(applying) if applies]
    elif body.count:
        if (count := compiled(rule, body.count)(run, key)) not in range(MAX_ITEMS + 1):
            raise NoAnswer(f"the count is {count:g}, and must be a whole number up to {MAX_ITEMS}")
        found = list(range(int(count)))
    elif (labels := run.given.labels[rule.name]) is None:
        raise Blocked(True)
    else:
        found = list(range(len(labels)))
    if reason := rule.program.too_many(lambda name: len(found if name == key else run.get(name, [0]))):
        raise NoAnswer(reason)
    return found


def _looked_up(run: State, key: Key, rule: Rule, body: bodies.Table, *values: Any) -> Any:
    try:
        value, cells, _ = run.cells[key] = rule.lookup.find(*values)
    except NotInTable as gap:
        if body.asks:
            raise run.ask(rule, key, f"It is needed because {gap}.") from None
        raise NoAnswer(messages.beyond_table(gap, rule.field)) from None
    for cell, weight in cells if body.formulas else ():
        if cell in body.formulas:
            value += weight * compiled(rule, body.formulas[cell])(run, key)
    return value


def _root(run: State, key: Key, rule: Rule, body: bodies.Solve) -> Any:
    left, right, low, high = (compiled(rule, each) for each in (*body.equation.tree.args, body.low, body.high))

    def sides_at(value: float) -> tuple[float, float] | None:
        try:
            with run.trying(rule, key, value):
                return left(run, key), right(run, key)
        except FAULTS as error:
            if isinstance(error, Blocked) and error.by_input:
                raise
            return None

    bounds = low(run, key), high(run, key)
    span = "from {} to {}".format(*(messages.typed(each, rule.unit) for each in bounds))
    root = run[key] = find_root(sides_at, *bounds, span)
    left(run, key), right(run, key)  # the inner rules become steps, at the root
    return root


def _solution(run: State, key: Key, rule: Rule, body: bodies.SolverCall) -> Any:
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


def _rated(run: State, key: Key, rule: Rule, body: bodies.Verification, demand: float, sign: str, limit: float) -> bool:
    finite(abs(demand) + abs(limit), rule.factor)
    if verdicts.is_meaningless(demand, limit):
        raise NoAnswer(messages.NEGATIVE_DEMAND)
    passed, utilisation = verdicts.rated(demand, sign, limit)
    if utilisation == math.inf and limit > 0:
        raise OverflowError
    outcome = Outcome(utilisation if body.counted or not passed else None, demand, limit)
    return _verified(run, key, rule, body, passed, outcome)


def _verified(
    run: State, key: Key, rule: Rule, body: bodies.Verification, passed: bool, outcome: Outcome | None = None
) -> bool:
    if not passed and body.message:
        run.notices[key] = run.fill(body.message, rule, key)
    run.outcomes[key] = outcome or Outcome(None if passed else math.inf)
    return passed


def _told(run: State, key: Key, rule: Rule, body: bodies.Notice) -> bool:
    """Give the message, and the truth of the condition that called for it."""
    (run.outside if body.scope else run.notices)[key] = run.fill(body.message, rule, key)
    return not body.scope


def _shape(run: State, key: Key, rule: Rule, body: bodies.Shape) -> dict[str, Any]:
    def fill(text: str, in_words: bool) -> str:
        """A list's name stands for the name of the item, and in `name = {name}` the first stands for the symbol."""

        def shown(match: re.Match[str]) -> str:
            if rule.program.named(match[1]).kind == "list":
                return run.given.label(match[1], rule.at(key)[match[1]])
            value = run.fill(match[0], rule, key)
            return value.replace("-", " ") if in_words and re.fullmatch("[a-z]+(-[a-z]+)+", value) else value

        text = _EQUATED.sub(lambda match: rule.program.named(match[1]).definition["symbol"], text)
        return PLACEHOLDER.sub(shown, text).strip(" ,:")

    lengths = {name: compiled(rule, formula)(run, key) for name, formula in body.lengths.items()}
    texts = {name: fill(text, name == "label") for name, text in body.texts.items()}
    return {"shape": body.shape, **texts, **lengths} | ({"axes": body.axes} if body.axes else {})
