"""A check made ready to run. It holds no design's values, so threads can share it."""

import ast
from functools import cached_property

from masonrules.edition.fields import read_range, read_value
from masonrules.edition.model import Check, Definition, formulas_of
from masonrules.engine.lookup import Lookup
from masonrules.language.evaluator import lower, lowered
from masonrules.language.parser import parse
from masonrules.language.tree import depth, names_in, sides
from masonrules.language.units import Unit, parse_unit


class Rule:
    """One node of a check: an input, a list, a value, a limit or a shape."""

    def __init__(self, name: str, program: "Program") -> None:
        self.program = program
        self.name = name
        self.node = program.check["nodes"][name]
        self.definition = definition = program.definitions[self.node["id"]]
        self.kind = definition["kind"]
        self.unit = self.node["unit"]
        self.factor = parse_unit(self.unit).factor
        self.is_converted = self.kind != "verify" and self.factor != 1  # when its value is shown
        self.over = tuple(self.node["over"])
        self.field = program.check["fields"].get(definition.get("asked", {}).get("name", ""))
        self.not_held = definition.get("national") == "not held"
        self.is_capped = "at_most" in definition or "at_least" in definition
        ends = self.field.get("plausible") if self.field else None
        self.plausible = read_range(ends, self.unit) if ends else None

    @cached_property
    def frames(self) -> int:
        """About how much of Python's stack it takes to evaluate."""
        return 8 + 4 * max((depth(parse(text)) for _, text in formulas_of(self.definition)), default=0)

    @cached_property
    def default(self) -> float | str | bool | None:
        return read_value(self.field, self.field["default"]) if self.field and "default" in self.field else None

    @cached_property
    def formula(self) -> ast.expr:
        return self._lowered(self.definition["formula"], self.definition.get("holds_in"))

    @cached_property
    def branches(self) -> list[tuple[ast.expr | None, ast.expr | None]]:
        """The condition and the formula of each case."""
        return [
            (
                lowered(branch["if"]) if "if" in branch else None,
                self._lowered(branch["formula"], branch.get("holds_in")) if "formula" in branch else None,
            )
            for branch in self.definition["cases"]
        ]

    @cached_property
    def comparison(self) -> tuple[ast.expr, ast.expr, bool] | None:
        """A verification's demand and resistance, and whether equality fails."""
        tree = parse(self.definition["formula"])
        compared = sides(tree)
        return compared and (lower(compared[0]), lower(compared[1]), "=" not in tree.value[0])

    @cached_property
    def lookup(self) -> Lookup:
        table, rules = self.definition["table"], self.program.rules
        titles = {axis["by"]: rules[axis["by"]].definition["title"] for axis in table["axes"] if axis["by"] in rules}
        return Lookup(table, self.unit, titles)

    def _lowered(self, text: str, holds_in: list[str] | None) -> ast.expr:
        if not holds_in:
            return lowered(text)
        nodes = self.program.check["nodes"]
        scales = {name: _holding(nodes[name]["unit"], holds_in).factor for name in names_in(parse(text))}
        plain, factor = lower(parse(text), scales), _holding(self.unit, holds_in).factor
        return plain if factor == 1 else ast.BinOp(plain, ast.Mult(), ast.Constant(factor))


def holding_unit(unit: str, holds_in: list[str]) -> str:
    """The unit in which a value enters an empirical formula."""
    dimension = parse_unit(unit).dimension
    return next((listed for listed in holds_in if parse_unit(listed).dimension == dimension), "")


def _holding(unit: str, holds_in: list[str]) -> Unit:
    return parse_unit(holding_unit(unit, holds_in))


class Program:
    def __init__(self, code_id: str, check: Check, definitions: dict[str, Definition]) -> None:
        self.code_id = code_id
        self.check = check
        self.definitions = definitions
        self.rules = {name: Rule(name, self) for name in check["nodes"]}
        self.goals = [self.rules[name] for name in check["goals"]]
        fields = check["fields"].values()
        self.top_fields = {field["name"]: field for field in fields if "field" not in field}
        self.item_fields = {
            name: {field.get("field", field["name"]): field for field in fields if name in field["lists"]}
            for name in check["lists"]
        }
        # Where this holds, a missing input is not always an error.
        self.forgives = any(rule.definition.keys() & {"unsettled", "if_missing"} for rule in self.rules.values())
        self.accepted = {*self.top_fields, *check["lists"], *check["idle"]}
