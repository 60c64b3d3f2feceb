"""What a run that lacks inputs may ask for once it has them, and on what conditions."""

from bisect import insort
from collections.abc import Iterator
from functools import reduce
from typing import Any, NamedTuple

from masonrules.edition.model import formulas_of, placeholders_of
from masonrules.engine.given import Slot
from masonrules.engine.program import MAX_FRAMES, Key, Rule, name_of
from masonrules.engine.single.routes import compiled
from masonrules.engine.single.run import Run
from masonrules.engine.single.state import FAULTS, Blocked
from masonrules.language import bodies, nodes
from masonrules.language.nodes import Expr
from masonrules.language.parser import parse
from masonrules.language.printer import show


class Question(NamedTuple):
    """A truth or a choice that cannot be decided yet: a part of a formula, or else words."""

    about: str
    is_formula: bool = False
    at: tuple[tuple[str, int], ...] = ()
    answers: frozenset[Any] = frozenset({True, False})


# The answers without which the run does not come this way. It is empty where it must come, and None where it cannot.
Way = dict[Question, frozenset[Any]] | None
_At = dict[str, int]


def _provided(words: str) -> Way:
    return {Question(words): frozenset({True})}


_PERHAPS = _provided("")  # stands for whatever more a way depends on


def _both(first: Way, second: Way) -> Way:
    if first is None or second is None:
        return None
    if not second:
        return first
    way = first | {question: answers & first.get(question, answers) for question, answers in second.items()}
    return way if all(way.values()) else None


def _either(first: Way, second: Way) -> Way:
    if first is None or first == second or _both(first, second) == first:
        return second
    if second is None or _both(first, second) == second:
        return first
    shared = {question: first[question] | second[question] for question in first if question in second}
    way = {question: answers for question, answers in shared.items() if answers != question.answers}
    differences = [question for question in first | second if first.get(question) != second.get(question)]
    return way if len(differences) == 1 else _both(way, _PERHAPS)


def outlook(run: Run) -> dict[Key, Way]:
    """Each step whose value the engineer has yet to give, or may have to."""
    solved = {key: value for key, value in run.items() if run.rules[name_of(key)].kind == "call"}
    awaited: set[str] = set()
    while True:
        ahead = _Ahead(run.given, solved)
        ahead.awaited, ahead.may_solve = awaited, False
        wanted = _Walk(ahead).wanted()
        # An answer also turns given() from false to true, and what lies behind that may ask for more.
        turned = ({*map(name_of, wanted)} & ahead.probed) - awaited
        if not turned:
            return wanted
        awaited |= turned


class _Ahead(Run):
    awaited: set[str]

    def is_given(self, name: str, *on_items: Slot) -> bool:
        found = super().is_given(name, *on_items)
        if not found and name in self.awaited:
            raise Blocked(True)
        return found


class _Walk:
    """Through every branch that the inputs so far leave open."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.ways: dict[Key, Way] = {}
        self.waiting: list[Key] = []  # the last reads the others, so most are walked once
        self.order = {name: place for place, name in enumerate(run.rules)}
        self.answers: dict[tuple[Any, ...], tuple[Way, Expr]] = {}
        self.asked: dict[Key, Way] = {}

    def wanted(self) -> dict[Key, Way]:
        for rule in self.run.given.program.goals:
            self.rule = rule
            optional = "if_missing" in rule.definition
            start = _provided(f"'{rule.definition['title']}' is to be checked") if optional else {}
            for at, way in self._places(rule.when_over, {}, start):
                for whole, inner in self._places(rule.after_when, at, self._tested(rule.when.tree, at, way)):
                    self._reach(rule.key(whole), inner)
        while self.waiting:
            key = self.waiting.pop()
            self._step(key, self.ways[key])
        return {key: way for key, way in self.asked.items() if way is not None and not self._is_given_on(way, key)}

    def _is_given_on(self, way: dict[Question, frozenset[Any]], key: Key) -> bool:
        """An input that is read only where it is given is never missed."""
        at = tuple(sorted(self.run.rules[name_of(key)].at(key).items()))
        return way.get(Question(f"given({name_of(key)})", True, at)) == frozenset({True})

    def _reach(self, key: Key, way: Way) -> None:
        if way is None or key in self.run:
            return
        self.run.patiently(self.run.attempt, key)
        if self.run.blocked.get(key) and (wider := _either(self.ways.get(key), way)) != self.ways.get(key):
            self.ways[key] = wider
            if key not in self.waiting:
                insort(self.waiting, key, key=lambda each: self.order[name_of(each)])

    def _step(self, key: Key, way: Way) -> None:
        rule = self.rule = self.run.rules[name_of(key)]
        at, body = rule.at(key), rule.body
        for cap in rule.caps.values():
            self._read(cap.tree, at, way)
        if rule.not_held or key in self.run.supplied or isinstance(body, bodies.Input):
            self.asked[key] = way
            return
        for name in placeholders_of(rule.definition):
            self._read(nodes.Name(name), at, _both(way, _PERHAPS))
        if isinstance(body, bodies.Cases):
            self._cases(key, body, way)
            return
        for path, text in formulas_of(rule.definition):
            if path != ("when",):
                self._read(parse(text), at, _both(way, _PERHAPS) if "cells" in path else way)
        if isinstance(body, bodies.Table) and body.asks:
            self.asked[key] = _both(way, _provided("the rules' table has no value for the design"))

    def _cases(self, key: Key, body: bodies.Cases, way: Way) -> None:
        at = self.rule.at(key)
        for case in body.cases:
            condition = case.condition.tree if case.condition else nodes.Constant(True)
            taken = self._tested(condition, at, way)
            if case.formula:
                self._read(case.formula.tree, at, taken)
            elif case.asks:
                self.asked[key] = _either(self.asked.get(key), taken)
            way = _both(way, self._way_to(False, condition, at))

    def _places(self, lists: tuple[str, ...], at: _At, way: Way) -> Iterator[tuple[_At, Way]]:
        """Each combination of the items that these lists have, or may have."""
        if way is None or not lists:
            yield from () if way is None else [(at, way)]
            return
        name, body = lists[0], self.run.rules[lists[0]].body
        assert isinstance(body, bodies.Items)
        self._reach(name, way)
        items: dict[int, Way] = {index: {} for index in self.run.get(name, ())}
        if self.run.blocked.get(name) and body.count:
            items = {0: _PERHAPS}
        elif self.run.blocked.get(name):
            items = dict(enumerate(self._way_to(True, condition.tree, {}) for condition in body.named.values()))
        for index, exists in items.items():
            yield from self._places(lists[1:], at | {name: index}, _both(way, exists))

    def _read(self, tree: Expr, at: _At, way: Way) -> None:
        if way is None:
            return
        if isinstance(tree, nodes.Name):
            self._reach(self.run.rules[tree.name].key(at), way)
        elif isinstance(tree, nodes.Logic):
            for part in tree.args:
                way = self._tested(part, at, way, tree.op == "and")
        elif isinstance(tree, nodes.Fold):
            for number, (item, inner) in enumerate(self._places((tree.list_name,), at, way)):
                if tree.condition:
                    inner = self._tested(tree.condition, item, inner)
                self._read(tree.term, item, _both(inner, _PERHAPS) if number and tree.op in ("any", "all") else inner)
        elif isinstance(tree, nodes.Pick | nodes.Previous):
            self._read(tree.args[2], at, _both(way, _PERHAPS))
            for item, inner in self._places((tree.list_name,), at, way):
                self._read(tree.args[1], item, _both(inner, _PERHAPS))
        else:
            stops_early = isinstance(tree, nodes.Comparison | nodes.Membership)
            for number, part in enumerate(tree.args):
                self._read(part, at, _both(way, _PERHAPS) if stops_early and number > 1 else way)

    def _tested(self, condition: Expr, at: _At, way: Way, answer: bool = True) -> Way:
        """Read a condition, and go on where it has this answer."""
        self._read(condition, at, way)
        return None if way is None else _both(way, self._way_to(answer, condition, at))

    def _way_to(self, answer: bool, tree: Expr, at: _At) -> Way:
        if (key := (answer, id(tree), *at.items())) not in self.answers:
            self.answers[key] = self._decided(answer, tree, at), tree  # holding the tree keeps its id its own
        return self.answers[key][0]

    def _decided(self, answer: bool, tree: Expr, at: _At) -> Way:
        run = self.run
        if isinstance(tree, nodes.Not):
            return self._way_to(not answer, tree.args[0], at)
        if isinstance(tree, nodes.Membership):
            return self._way_to(answer, nodes.spelt_out(tree), at)
        if isinstance(tree, nodes.Logic):
            parts = (self._way_to(answer, part, at) for part in tree.args)
            return reduce(_both if answer == (tree.op == "and") else _either, parts)
        try:
            holds = run.patiently(compiled(self.rule, tree, tuple(at)), run, ("", *at.values()))
        except FAULTS as error:
            return self._undecided(answer, tree, at) if isinstance(error, Blocked) and error.by_input else None
        return {} if holds == answer else None

    def _undecided(self, answer: bool, tree: Expr, at: _At) -> Way:
        def question(about: Expr) -> Question:
            names = (part.name for part in nodes.walk(about) if isinstance(part, nodes.Name | nodes.IsGiven))
            lists = {each for name in names for each in self.run.rules[name].over}
            return Question(show(about), True, tuple(sorted(item for item in at.items() if item[0] in lists)))

        match tree:
            case nodes.Name() if self._abbreviates(rule := self.run.rules[tree.name], at):
                return self._way_to(answer, parse(rule.definition["formula"]), at)
            case nodes.Comparison("==" | "!=", (nodes.Name() as named, nodes.Constant(str(choice)))):
                choices = frozenset(self.run.rules[named.name].node["choices"])
                answers = choices & {choice} if answer == (tree.op == "==") else choices - {choice}
                return _both({}, {question(named)._replace(answers=choices): answers})
        return {question(tree): frozenset({answer})}

    def _abbreviates(self, rule: Rule, at: _At) -> bool:
        """Whether a truth is no more than its formula, which is nearer to the inputs."""
        is_replaced = rule.not_held or rule.key(at) in self.run.supplied
        return rule.kind == "formula" and not is_replaced and rule.node["height"] < MAX_FRAMES
