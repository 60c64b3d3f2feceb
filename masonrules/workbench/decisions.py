"""Conditions as decision diagrams, which can be compared without going through every combination of values."""

import operator
from collections.abc import Callable
from functools import reduce

from masonrules.language.nodes import Constant, Expr, Logic, Not
from masonrules.language.second_opinion import constant
from masonrules.workbench.conditions import Point, Space, at

NEVER, ALWAYS = 0, 1

_MAX_STEPS = 100_000
_Join = Callable[[int, int], int]


class Decisions:
    """A diagram is a number. Any but NEVER and ALWAYS tests one quantity, and has a diagram for each of its values."""

    def __init__(self, space: Space) -> None:
        self.values = space.values()
        self._ranks: dict[Expr, int] = {}  # as first met, which keeps related quantities together
        self._subjects: list[Expr] = []
        self._nodes: list[tuple[int, tuple[int, ...]]] = [(len(self.values), ())] * 2
        self._known: dict[tuple[int, tuple[int, ...]], int] = {}
        self._joined: dict[tuple[_Join, int, int], int] = {}

    def of(self, tree: Expr) -> int:
        """For a condition that the space has simplified. Raises OverflowError where it is too intricate."""
        if isinstance(tree, Constant):
            return int(bool(tree.value))
        if isinstance(tree, Not):
            return self.without(ALWAYS, self.of(tree.args[0]))
        if isinstance(tree, Logic):
            how = operator.or_ if tree.op == "or" else operator.and_
            return reduce(lambda first, second: self._join(how, first, second), map(self.of, tree.args))
        subject = next(each for each in (tree, *tree.args) if each in self.values)
        if self._ranks.setdefault(subject, len(self._ranks)) == len(self._subjects):
            self._subjects.append(subject)
        holds = (bool(constant(at(tree, {subject: value}))) for value in self.values[subject])
        return self._node(self._ranks[subject], tuple(map(int, holds)))

    def without(self, first: int, second: int) -> int:
        return self._join(operator.gt, first, second)

    def example(self, diagram: int) -> Point:
        """Values at which it holds. It is not NEVER."""
        point = {}
        while diagram != ALWAYS:
            rank, branches = self._nodes[diagram]
            index, diagram = next(each for each in enumerate(branches) if each[1] != NEVER)
            point[self._subjects[rank]] = self.values[self._subjects[rank]][index]
        return point

    def may_hold(self, diagram: int, point: Point) -> bool:
        reached, waiting = {diagram}, [diagram]
        while waiting:
            rank, branches = self._nodes[waiting.pop()]
            if branches and (subject := self._subjects[rank]) in point:
                branches = (branches[self.values[subject].index(point[subject])],)
            waiting += {*branches} - reached
            reached.update(branches)
        return ALWAYS in reached

    def _node(self, rank: int, branches: tuple[int, ...]) -> int:
        if len({*branches}) < 2:
            return branches[0] if branches else NEVER
        if self._known.setdefault((rank, branches), len(self._nodes)) == len(self._nodes):
            self._nodes.append((rank, branches))
        return self._known[rank, branches]

    def _join(self, how: _Join, first: int, second: int) -> int:
        if max(first, second) <= ALWAYS:
            return int(how(first, second))
        if (how, first, second) not in self._joined:
            if len(self._joined) > _MAX_STEPS:
                self._joined.clear()
                raise OverflowError
            rank, tested = min(self._nodes[first], self._nodes[second])
            sides = (self._nodes[x][1] if self._nodes[x][0] == rank else (x,) * len(tested) for x in (first, second))
            branches = tuple(self._join(how, a, b) for a, b in zip(*sides, strict=True))
            self._joined[how, first, second] = self._node(rank, branches)
        return self._joined[how, first, second]
