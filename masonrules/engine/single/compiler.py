"""Checked trees as a Python function of a run and a key. It is compiled from `ast` nodes, never from text.

A user's names and texts enter only as constants. A name is read as `run[key]`, which evaluates it if need be.
"""

import ast
import math
from collections.abc import Callable, Sequence
from typing import Any, NoReturn, assert_never

from masonrules.engine.program import Key, Program
from masonrules.engine.single.state import NoAnswer, State
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS, OPERATORS, RELATIONS
from masonrules.language.nodes import Expr

Compiled = Callable[[State, Key], Any]

_SAFE = 1e250
_AT: Any = {"lineno": 1, "col_offset": 0}
_LOAD = ast.Load()
RUN, KEY = ast.Name("run", _LOAD, **_AT), ast.Name("key", _LOAD, **_AT)


def finite(value: float, factor: float = 1.0) -> float:
    if not math.isfinite(value / factor):
        raise OverflowError
    return value


def no_answer(reason: str) -> NoReturn:
    raise NoAnswer(reason)


def _index_at(position: float, indices: list[int], list_name: str) -> int:
    if not (position % 1 == 0 and 1 <= position <= len(indices)):
        raise NoAnswer(f"{list_name} has no item {position:g}")
    return indices[int(position) - 1]


class Compiler:
    """Of one function, whose key holds an index for each of `lists`, after a name."""

    def __init__(self, program: Program, lists: Sequence[str]) -> None:
        self.program = program
        self.globals: dict[str, Any] = {"__builtins__": {}}
        self.indices = {name: self.part(KEY, place) for place, name in enumerate(lists, 1)}  # of the current items

    def function(self, body: ast.expr) -> Compiled:
        if isinstance(body, ast.Constant):
            return lambda run, key: body.value
        code = compile(ast.Expression(_lambda(body, "run", "key")), "<rule>", "eval")
        function: Compiled = eval(code, self.globals)
        return function

    def held(self, value: Any) -> ast.expr:
        """Any Python object, as a part of the function."""
        if isinstance(value, ast.expr):
            return value
        if isinstance(value, str | float | int | None):
            return ast.Constant(value, **_AT)
        self.globals[name := f"held {len(self.globals)}"] = value
        return ast.Name(name, _LOAD, **_AT)

    def call(self, function: Any, *arguments: Any) -> ast.expr:
        return ast.Call(self.held(function), [*map(self.held, arguments)], [], **_AT)

    def part(self, whole: ast.expr, key: Any) -> ast.expr:
        return ast.Subscript(whole, self.held(key), _LOAD, **_AT)

    def tuple(self, *parts: Any) -> ast.expr:
        return ast.Tuple([*map(self.held, parts)], _LOAD, **_AT)

    def member(self, whole: ast.expr, name: str) -> ast.expr:
        return ast.Attribute(whole, name, _LOAD, **_AT)

    def choice(self, test: ast.expr, value: Any, otherwise: Any) -> ast.expr:
        return ast.IfExp(test, self.held(value), self.held(otherwise), **_AT)

    def logic(self, word: str, *parts: ast.expr) -> ast.expr:
        return ast.BoolOp(ast.And() if word == "and" else ast.Or(), list(parts), **_AT) if parts[1:] else parts[0]

    def finite_in(self, number: ast.expr, factor: float) -> ast.expr:
        """A step must have a value in its own unit too. Only one of an absurd size takes a call to tell."""
        if isinstance(number, ast.Constant) and isinstance(number.value, float) and abs(number.value) < _SAFE:
            return number
        kept, again = ast.NamedExpr(ast.Name("x", ast.Store(), **_AT), number, **_AT), ast.Name("x", _LOAD, **_AT)
        is_safe = ast.Compare(self.held(-_SAFE), [ast.Lt(), ast.Lt()], [kept, self.held(_SAFE)], **_AT)
        return self.choice(is_safe, again, self.call(finite, again, factor))

    def checked(self, tree: Expr) -> ast.expr:
        """Infinity and NaN pass up through + - * and a numerator. Anything else might hide them, so it checks."""
        may_overflow = isinstance(tree, nodes.Arithmetic | nodes.Negative) or getattr(tree, "op", "") == "sum"
        return self.call(finite, self.lower(tree)) if may_overflow else self.lower(tree)

    def lower(self, tree: Expr) -> ast.expr:
        match tree:
            case nodes.Name():
                rule = self.program.named(tree.name)
                indices = [self.indices[each] for each in rule.over]
                value = self.part(RUN, self.tuple(rule.name, *indices) if indices else rule.name)
                return self.part(self.member(value, "values"), tree.output) if tree.output else value
            case nodes.Number() | nodes.Constant():
                return self.held(tree.value)
            case nodes.Arithmetic():
                return self._arithmetic(tree)
            case nodes.Comparison() if tree.op in RELATIONS:
                return self._comparison(tree)
            case nodes.Comparison() | nodes.Membership():
                return self.lower(nodes.spelt_out(tree))
            case nodes.Logic():
                return self.logic(tree.op, *map(self.lower, tree.args))
            case nodes.Negative() | nodes.Not():
                return ast.UnaryOp(ast.USub() if tree.op == "-" else ast.Not(), self.lower(tree.args[0]), **_AT)
            case nodes.Call():
                return self.call(FUNCTIONS[tree.op].scalar, *map(self.checked, tree.args))
            case nodes.IsGiven():
                rule = self.program.named(tree.name)
                slots = [self.tuple(rule.name, *item) for item in self.indices.items() if item[0] in rule.over]
                return self.call(self.member(RUN, "is_given"), rule.name, *slots)
            case nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
                return self._over_list(tree)
        assert_never(tree)

    def _arithmetic(self, tree: nodes.Arithmetic) -> ast.expr:
        left, right = tree.args
        if tree.op == "^":
            return self.call(math.pow, self.checked(left), self.checked(right))
        second = self.checked(right) if tree.op == "/" else self.lower(right)
        return ast.BinOp(self.lower(left), OPERATORS[tree.op].node, second, **_AT)

    def _comparison(self, tree: nodes.Comparison) -> ast.expr:
        relation, left, right = RELATIONS[tree.op], self.checked(tree.args[0]), tree.args[1]
        if isinstance(right, nodes.Constant):
            return ast.Compare(left, [relation.node], [self.held(right.value)], **_AT)
        if isinstance(right, nodes.Number) and relation.bound:
            return ast.Compare(left, [relation.node], [self.held(relation.bound(right.value))], **_AT)
        return self.call(relation.holds, left, self.checked(right))

    def _over_list(self, tree: nodes.ListFunction) -> ast.expr:
        name, items, outer = tree.list_name, self.lower(tree.args[0]), self.indices
        index = f"index {[*self.program.rules].index(name)}"

        def for_item(part: Expr) -> ast.expr:
            self.indices = outer | {name: ast.Name(index, _LOAD, **_AT)}
            lowered, self.indices = self.checked(part), outer
            return lowered

        def of_item(position: ast.expr) -> ast.expr:
            return self.call(_lambda(for_item(tree.args[1]), index), self.call(_index_at, position, items, name))

        match tree:
            case nodes.Position():
                return ast.BinOp(self.call(list.index, items, outer[name]), ast.Add(), self.held(1.0), **_AT)
            case nodes.Pick():
                return of_item(self.checked(tree.args[2]))
            case nodes.Previous():
                before = self.call(list.index, items, outer[name])  # from 0, so it is the position of the one before
                return self.choice(before, of_item(before), self.checked(tree.args[2]))
            case nodes.Fold():
                fold, conditions = FOLDS[tree.op], [for_item(tree.condition)] if tree.condition else []
                loop = ast.comprehension(ast.Name(index, ast.Store(), **_AT), items, conditions, 0)
                gather = ast.GeneratorExp if fold.term == "truth" else ast.ListComp  # `any` and `all` stop early
                terms: ast.expr = gather(for_item(tree.term), [loop], **_AT)
                if fold.empty is None:
                    terms = self.logic("or", terms, self.call(no_answer, f"none of the {name} applies"))
                return self.call(fold.scalar, terms)
        assert_never(tree)


def _lambda(body: ast.expr, *names: str) -> ast.expr:
    return ast.Lambda(ast.arguments([], [ast.arg(name, **_AT) for name in names], None, [], [], None, []), body, **_AT)
