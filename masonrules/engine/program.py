"""A check made ready to run. It holds no design's values, so threads can share it."""

import math
from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any

from masonrules.edition.fields import read_range, read_value
from masonrules.edition.model import MAX_COMBINATIONS, Check, Definition, body_of, definitions_in
from masonrules.engine.lazy import cached_property
from masonrules.engine.lookup import Lookup
from masonrules.language.bodies import Body, Formula
from masonrules.language.functions import CAPS, widened
from masonrules.language.nodes import Arithmetic, Expr, Name, Number, Operation
from masonrules.language.units import parse_unit
from masonrules.solvers import SOLVERS

MAX_FRAMES = 300  # of Python's stack, past which a step is put off and evaluated from the top
# A step: a name, or a name and its index in each list that it varies over.
Key = str | tuple[Any, ...]


def name_of(key: Key) -> str:
    return key if isinstance(key, str) else str(key[0])


def indices_of(key: Key) -> tuple[int, ...]:
    return () if isinstance(key, str) else key[1:]


class Rule:
    """One node of a check: an input, a list, a value, a limit or a shape."""

    # A run reads these for every step.
    __slots__ = ("__dict__", "applies", "factor", "is_wary", "name", "over", "route", "when_over")

    def __init__(self, name: str, program: "Program", definition: Definition) -> None:
        self.program = program
        self.name = name
        self.node = node = program.check["nodes"][name]
        self.definition = definition
        self.kind = definition["kind"]
        self.unit = node["unit"]
        self.factor = parse_unit(self.unit).factor
        self.over = tuple(node["over"])
        self.field = program.check["fields"].get(definition.get("asked", {}).get("name", ""))
        self.not_held = definition.get("national") == "not held"
        self.when = Formula(definition.get("when", "true"))
        self.caps = {cap: Formula(str(definition.get(cap))) for cap in CAPS if cap in definition}
        self.outputs = SOLVERS[definition["function"]].outputs if self.kind == "call" else {}  # names and units
        ends = self.field.get("plausible") if self.field else None
        self.plausible = widened(*read_range(ends, self.unit)) if ends else None
        # A goal runs over the lists of its `when` first. A place holds its name, and its indices in that order.
        self.when_over = tuple(node["when_over"])
        self.after_when = tuple(each for each in self.over if each not in self.when_over)
        self.key_of_place = itemgetter(0, *((*self.when_over, *self.after_when).index(each) + 1 for each in self.over))
        self.is_wary = "if_missing" in definition or node["height"] > MAX_FRAMES
        # The single-case path compiles these when it first needs them.
        self.route: Callable[[Any, Key], Any] | None = None
        self.applies: Callable[[Any, Key], Any] | None = None
        self.compiled: dict[object, Callable[[Any, Key], Any]] = {}

    @cached_property
    def body(self) -> Body:
        return body_of(self.definition)

    @cached_property
    def default(self) -> float | str | bool | None:
        return read_value(self.field, self.field["default"]) if self.field and "default" in self.field else None

    @cached_property
    def lookup(self) -> Lookup:
        table, rules = self.definition["table"], self.program.rules
        titles = {axis["by"]: rules[axis["by"]].definition["title"] for axis in table["axes"] if axis["by"] in rules}
        return Lookup(table, self.unit, titles)

    def key(self, at: Mapping[str, int]) -> Key:
        """Its step, where `at` has the current item of each list."""
        if len(self.over) == 1:
            return self.name, at[self.over[0]]
        return (self.name, *[at[each] for each in self.over]) if self.over else self.name

    def at(self, key: Key) -> dict[str, int]:
        return dict(zip(self.over, indices_of(key), strict=False))

    def tree(self, formula: Formula) -> Expr:
        """One of its formulas in the engine's units: an empirical one is converted on the way in and out."""

        def converted(tree: Expr, operator: str, unit: str) -> Expr:
            factor = parse_unit(holding_unit(unit, formula.holds_in)).factor
            return tree if factor == 1 else Arithmetic(operator, (tree, Number("", "", factor)))

        def entered(tree: Expr) -> Expr:
            if isinstance(tree, Operation):
                return tree.on(*map(entered, tree.args))
            return converted(tree, "/", self.program.rules[tree.name].unit) if isinstance(tree, Name) else tree

        return converted(entered(formula.tree), "*", self.unit) if formula.holds_in else formula.tree


def holding_unit(unit: str, holds_in: Iterable[str]) -> str:
    """The unit in which a value enters an empirical formula."""
    dimension = parse_unit(unit).dimension
    return next((listed for listed in holds_in if parse_unit(listed).dimension == dimension), "")


class Program:
    def __init__(self, code_id: str, check: Check, definitions: dict[str, Definition]) -> None:
        self.code_id = code_id
        self.check = check
        self.rules = {name: Rule(name, self, each) for name, each in definitions_in(check, definitions).items()}
        self.goals = [self.rules[name] for name in check["goals"]]
        self.inputs = {name for name, rule in self.rules.items() if rule.kind == "input"}
        fields = check["fields"].values()
        self.top_fields = {field["name"]: field for field in fields if "field" not in field}
        self.item_fields = {
            name: {field.get("field", field["name"]): field for field in fields if name in field["lists"]}
            for name in check["lists"]
        }
        self.ranks = {field["node"]: index for index, field in enumerate(fields)}  # the order of declaration
        self.accepted = {*self.top_fields, *check["lists"], *check["idle"]}
        # Warnings on every result: a rule differs from print, or its confirmation has lapsed.
        self.cautions = list({text: 0 for rule in self.rules.values() for text in rule.definition.get("cautions", ())})
        self.cautions += check["cautions"]

    def named(self, name: str) -> Rule:
        """By its name in formulas, or else by its input name, which a shape may use."""
        return self.rules.get(name) or self.rules[self.check["fields"][name]["node"]]

    def too_many(self, size_of: Callable[[str], int]) -> str:
        """Why lists of these sizes are refused, if they are, as a clause of a sentence."""
        for nest in self.check["nests"]:
            if (count := math.prod(map(size_of, nest))) > MAX_COMBINATIONS:
                return (
                    f"a rule runs over {count:,} combinations of {' and '.join(nest)}, and the limit is "
                    f"{MAX_COMBINATIONS:,}. Split the design"
                )
        return ""
