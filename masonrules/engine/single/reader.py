"""Reading names and lists at a position: the part of evaluation that running and retracing share."""

import ast
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from masonrules.engine.given import Given, Slot
from masonrules.engine.program import Program, Rule
from masonrules.language.evaluator import Contextual, Evaluator

# A step: a name, or a name and its index in each list that it varies over.
Key = str | tuple[Any, ...]


class NoAnswer(Exception):
    """A rule has no value for this design. The reason is a clause of a sentence."""


def name_of(key: Key) -> str:
    return key if isinstance(key, str) else str(key[0])


def indices_of(key: Key) -> tuple[int, ...]:
    return () if isinstance(key, str) else key[1:]


class Reader:
    def __init__(self, program: Program, given: Given, values: dict[Key, Any]) -> None:
        self.program = program
        self.rules = program.rules
        self.given = given
        self.values = values
        self.at: dict[str, int] = {}  # the current item of each list
        self.probed: set[str] = set()  # the names that given() asked about
        evaluator = Evaluator(self._read_name, self._read_contextual, values)
        self.evaluate, self.handlers = evaluator.evaluate, evaluator.nodes

    def compute(self, rule: Rule, key: Key) -> Any:
        raise LookupError(key)

    def key(self, rule: Rule) -> Key:
        over = rule.over
        if len(over) == 1:
            return rule.name, self.at[over[0]]
        return (rule.name, *[self.at[name] for name in over]) if over else rule.name

    def value(self, name: str) -> Any:
        rule = self.rules[name]
        over = rule.over
        key = name if not over else (name, self.at[over[0]]) if len(over) == 1 else self.key(rule)
        value = self.values.get(key)
        return self.compute(rule, key) if value is None else value

    def _read_name(self, node: ast.Name) -> Any:
        name = node.id
        value = self.values.get(name)
        if value is not None:
            return value
        rule = self.rules[name]
        return self.value(name) if rule.over or rule.name != name else self.compute(rule, name)

    def slot(self, rule: Rule) -> Slot | None:
        """Where the engineer gave a value for this rule at the current position, if anywhere."""
        for name in rule.over:
            if name in self.at and (slot := (rule.name, name, self.at[name])) in self.given.values:
                return slot
        return rule.name if rule.name in self.given.values else None

    @contextmanager
    def keeping_position(self) -> Iterator[None]:
        before = dict(self.at)
        try:
            yield
        finally:
            self.at = before

    def members(self, list_name: str, condition: ast.expr | None = None) -> Iterator[int]:
        """Move to each item in turn. The caller keeps the position."""
        for index in self.value(list_name):
            self.at[list_name] = index
            if condition is None or self.evaluate(condition):
                yield index

    def _read_contextual(self, node: Contextual) -> Any:
        tree = node.tree
        if tree.kind == "given":
            self.probed.add(tree.value)
            return self.slot(self.rules[tree.value]) is not None
        if tree.kind == "output":
            return self.value(tree.value[0]).values[tree.value[1]]
        before = self.at.copy()  # as keeping_position does, at a fraction of its cost
        try:
            return self._over(tree.value[0], tree.value[1], node.operands)
        finally:
            self.at = before

    def _over(self, function: str, list_name: str, operands: Sequence[ast.expr]) -> Any:
        if function == "position":
            return self.value(list_name).index(self.at[list_name]) + 1.0
        if function == "item":
            self.move_to(list_name, self.evaluate(operands[1]))
            return self.evaluate(operands[0])
        if function == "count":
            return float(len(list(self.members(list_name, *operands))))
        results = (self.evaluate(operands[0]) for _ in self.members(list_name, *operands[1:]))
        if function in ("any", "all"):
            return any(results) if function == "any" else all(results)
        values = list(results)
        if function == "each":
            return values
        if not math.isfinite(total := sum(values, 0.0)):
            raise OverflowError
        if function == "sum":
            return total
        if not values:
            raise NoAnswer(f"none of the {list_name} applies")
        return min(values) if function == "least" else max(values)

    def move_to(self, list_name: str, position: float) -> None:
        indices = self.value(list_name)
        if not (float(position).is_integer() and 1 <= position <= len(indices)):
            raise NoAnswer(f"{list_name} has no item {position:g}")
        self.at[list_name] = indices[int(position) - 1]

    def label(self, list_name: str, index: int) -> str:
        if labels := self.given.labels.get(list_name):
            return labels[index]
        items = self.rules[list_name].definition.get("items")
        return items[index]["label"] if items else str(index + 1)

    def item_of(self, key: Key) -> str:
        """The items that a step belongs to, such as "outer, dead and wind"."""
        if isinstance(key, str):
            return ""
        if len(key) == 2:
            return self.label(self.rules[key[0]].over[0], key[1])
        pairs = zip(self.rules[key[0]].over, key[1:], strict=False)
        return ", ".join(filter(None, (self.label(name, index) for name, index in pairs)))

    def id_of(self, key: Key) -> str:
        if isinstance(key, str):
            return key
        item = self.item_of(key)
        return f"{key[0]}[{item}]" if item else key[0]
