"""A checked tree as a Python function of a run and a key. It is compiled from `ast` nodes, never from text.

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
_Scope = dict[str, ast.expr]  # the current index of each list


def finite(value: float) -> float:
    if value - value:
        raise OverflowError
    return value


def _none_applies(list_name: str) -> NoReturn:
    raise NoAnswer(f"none of the {list_name} applies")


def _index_at(position: float, indices: list[int], list_name: str) -> int:
    if not (position % 1 == 0 and 1 <= position <= len(indices)):
        raise NoAnswer(f"{list_name} has no item {position:g}")
    return indices[int(position) - 1]


_GLOBALS: dict[str, Any] = {
    "__builtins__": {},
    **{each.__name__: each for each in (finite, _none_applies, _index_at, math.pow, list.index)},
    **{f"holds {sign}": relation.holds for sign, relation in RELATIONS.items()},
    **{f"call {name}": entry.scalar for table in (FUNCTIONS, FOLDS) for name, entry in table.items()},
}
_AT: Any = {"lineno": 1, "col_offset": 0}
_LOAD = ast.Load()
_RUN, _KEY = ast.Name("run", _LOAD, **_AT), ast.Name("key", _LOAD, **_AT)


def compile_tree(tree: Expr, program: Program, lists: Sequence[str]) -> Compiled:
    """The function's key holds an index for each of `lists`, after a name."""
    if isinstance(tree, nodes.Number | nodes.Constant):
        value = tree.value
        return lambda run, key: value
    return _compiled(_Lowering(program).checked(tree, _scope(lists)))


def compile_choice(conditions: Sequence[Expr], program: Program, lists: Sequence[str]) -> Compiled:
    """A function that gives the number, from 1, of the first condition that holds, or else 0."""
    lowering, scope = _Lowering(program), _scope(lists)
    tests = [_logic("and", lowering.lower(tree, scope), _constant(n)) for n, tree in enumerate(conditions, 1)]
    return _compiled(_logic("or", *tests, _constant(0)))


def _scope(lists: Sequence[str]) -> _Scope:
    return {name: _subscript(_KEY, _constant(place)) for place, name in enumerate(lists, 1)}


def _compiled(body: ast.expr) -> Compiled:
    code = compile(ast.Expression(_lambda(body, "run", "key")), "<rule>", "eval")
    function: Compiled = eval(code, _GLOBALS)
    return function


class _Lowering:
    def __init__(self, program: Program) -> None:
        self.program = program

    def checked(self, tree: Expr, scope: _Scope) -> ast.expr:
        """Infinity and NaN pass up through + - * and a numerator. Anything else might hide them, so it checks."""
        lowered = self.lower(tree, scope)
        may_overflow = isinstance(tree, nodes.Arithmetic | nodes.Negative) or getattr(tree, "op", "") == "sum"
        return _call("finite", lowered) if may_overflow else lowered

    def lower(self, tree: Expr, scope: _Scope) -> ast.expr:
        match tree:
            case nodes.Name():
                value = self._read(tree.name, scope)
                if tree.output:
                    return _subscript(ast.Attribute(value, "values", _LOAD, **_AT), _constant(tree.output))
                return value
            case nodes.Number() | nodes.Constant():
                return _constant(tree.value)
            case nodes.Arithmetic():
                return self._arithmetic(tree, scope)
            case nodes.Comparison():
                pairs = zip(tree.args, tree.op.split(), tree.args[1:], strict=False)
                return _logic("and", *(self._compared(*pair, scope) for pair in pairs))
            case nodes.Logic():
                return _logic(tree.op, *(self.lower(part, scope) for part in tree.args))
            case nodes.Negative() | nodes.Not():
                return ast.UnaryOp(ast.USub() if tree.op == "-" else ast.Not(), self.lower(tree.args[0], scope), **_AT)
            case nodes.Membership():
                return self.lower(nodes.spelt_out(tree), scope)
            case nodes.Call():
                return _call(f"call {tree.op}", *(self.checked(part, scope) for part in tree.args))
            case nodes.IsGiven():
                rule = self.program.named(tree.name)
                slots = (_tuple(rule.name, _constant(each), scope[each]) for each in rule.over if each in scope)
                method = ast.Attribute(_RUN, "is_given", _LOAD, **_AT)
                return ast.Call(method, [_constant(rule.name), *slots], [], **_AT)
            case nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
                return self._over_list(tree, scope)
        assert_never(tree)

    def _read(self, name: str, scope: _Scope) -> ast.expr:
        rule = self.program.named(name)
        key = _tuple(rule.name, *(scope[each] for each in rule.over)) if rule.over else _constant(rule.name)
        return _subscript(_RUN, key)

    def _arithmetic(self, tree: nodes.Arithmetic, scope: _Scope) -> ast.expr:
        left, right = tree.args
        if tree.op == "^":
            return _call("pow", self.checked(left, scope), self.checked(right, scope))
        second = self.checked(right, scope) if tree.op == "/" else self.lower(right, scope)
        return ast.BinOp(self.lower(left, scope), OPERATORS[tree.op].node, second, **_AT)

    def _compared(self, left: Expr, sign: str, right: Expr, scope: _Scope) -> ast.expr:
        relation, first = RELATIONS[sign], self.checked(left, scope)
        if isinstance(right, nodes.Constant):
            return ast.Compare(first, [relation.node], [_constant(right.value)], **_AT)
        if isinstance(right, nodes.Number) and relation.bound:
            return ast.Compare(first, [relation.node], [_constant(relation.bound(right.value))], **_AT)
        return _call(f"holds {sign}", first, self.checked(right, scope))

    def _over_list(self, tree: nodes.ListFunction, scope: _Scope) -> ast.expr:
        items, name = self._read(tree.list_name, scope), _constant(tree.list_name)
        index = f"index {[*self.program.rules].index(tree.list_name)}"
        inner = scope | {tree.list_name: ast.Name(index, _LOAD, **_AT)}
        match tree:
            case nodes.Position():
                return ast.BinOp(_call("index", items, scope[tree.list_name]), ast.Add(), _constant(1.0), **_AT)
            case nodes.Pick():
                chosen = _call("_index_at", self.checked(tree.args[2], scope), items, name)
                return ast.Call(_lambda(self.checked(tree.args[1], inner), index), [chosen], [], **_AT)
            case nodes.Previous():
                place = _call("index", items, scope[tree.list_name])  # from 0, so it is the position of the one before
                chosen = _call("_index_at", place, items, name)
                earlier = ast.Call(_lambda(self.checked(tree.args[1], inner), index), [chosen], [], **_AT)
                return ast.IfExp(place, earlier, self.checked(tree.args[2], scope), **_AT)
            case nodes.Fold():
                fold, conditions = FOLDS[tree.op], [self.lower(tree.condition, inner)] if tree.condition else []
                loop = ast.comprehension(ast.Name(index, ast.Store(), **_AT), items, conditions, 0)
                gather = ast.GeneratorExp if fold.term == "truth" else ast.ListComp  # `any` and `all` stop early
                terms: ast.expr = gather(self.checked(tree.term, inner), [loop], **_AT)
                if fold.empty is None:
                    terms = _logic("or", terms, _call("_none_applies", name))
                return _call(f"call {tree.op}", terms)
        assert_never(tree)


def _constant(value: str | float) -> ast.expr:
    return ast.Constant(value, **_AT)


def _tuple(name: str, *rest: ast.expr) -> ast.expr:
    return ast.Tuple([_constant(name), *rest], _LOAD, **_AT)


def _subscript(value: ast.expr, key: ast.expr) -> ast.expr:
    return ast.Subscript(value, key, _LOAD, **_AT)


def _call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(function, _LOAD, **_AT), list(arguments), [], **_AT)


def _logic(word: str, *parts: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.And() if word == "and" else ast.Or(), list(parts), **_AT) if parts[1:] else parts[0]


def _lambda(body: ast.expr, *names: str) -> ast.expr:
    return ast.Lambda(ast.arguments([], [ast.arg(name, **_AT) for name in names], None, [], [], None, []), body, **_AT)
