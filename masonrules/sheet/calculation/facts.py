"""A result as a graph of facts. This is all that the calculation sheet knows of the engine.

A fact's formulas are *opened*: each name in them is the `uid` of the fact that was read, and a fold is a call of its
own name on its terms.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, assert_never

from masonrules.engine.calculation import Calculation
from masonrules.engine.given import INVALID
from masonrules.engine.messages import TRACED
from masonrules.engine.program import Key, indices_of, name_of
from masonrules.engine.step import Root, Step
from masonrules.language import nodes
from masonrules.language.functions import FOLDS
from masonrules.language.nodes import Expr
from masonrules.language.parser import parse
from masonrules.language.quantities import format_number
from masonrules.language.second_opinion import constant
from masonrules.language.units import parse_unit
from masonrules.sheet.notation import Box, symbol, symbol_of
from masonrules.solvers import SOLVERS

Position = Mapping[str, int]  # an index in each list
_ROUNDING = 1e-11  # of a term, in a sum
_AXIS = re.compile(r"^\w+ = ")  # its name may be that of a copy, which has no line


class Cap(NamedTuple):
    words: str
    limit: Expr
    before: float


@dataclass(eq=False)
class Fact:
    """`kind` is input, value, verification, scope, solver, output or equation. Numbers are in engine units."""

    uid: str
    name: str
    at: Position
    kind: str
    title: str
    symbol: Box
    value: Any
    unit: str
    id: str = ""
    document: str = ""
    clause: str = ""
    basis: str = ""
    label: str = ""
    section: str = ""
    helper: bool = False
    reported: bool = False
    formula: Expr | None = None
    holds_in: list[str] = field(default_factory=list)
    conditions: list[Expr] = field(default_factory=list)  # of the cases passed over, and last of the one taken
    applies_if: Expr | None = None
    cap: Cap | None = None  # only one that governs
    arguments: list[Expr] = field(default_factory=list)  # of a table or a solver
    parameters: list[tuple[str, str]] = field(default_factory=list)  # the name and the unit of each, for a solver
    cells: list[tuple[list[str], Any]] = field(default_factory=list)
    held: list[str] = field(default_factory=list)
    bounds: tuple[float, float] | None = None  # between which it is the root of an equation, in its unit
    utilisation: float | None = None
    drawing: list[dict[str, Any]] = field(default_factory=list)
    table: Mapping[str, Any] | None = None

    @property
    def is_number(self) -> bool:
        return isinstance(self.value, float)


class Entered(NamedTuple):
    """What the engineer gave, or left to its default, for the element or for one item. `value` is in engine units."""

    name: str
    title: str
    at: Position
    value: Any
    unit: str
    origin: str
    meaning: str
    group: str
    replaces: tuple[str, str]  # the document and the clause


class ItemList(NamedTuple):
    title: str
    noun: str
    given: bool
    labels: dict[int, str]


class Facts:
    def __init__(self, result: Calculation) -> None:
        self._trace = trace = result.trace
        self.by_uid: dict[str, Fact] = {}
        self.by_name: dict[str, list[Fact]] = {}
        self.equations: dict[Fact, Fact] = {}  # of each root
        self.lists: dict[str, ItemList] = {}
        self.in_columns = trace.program.check["sheet"] == "columns"
        self.compact = trace.program.check["sheet"] == "compact"
        self.symbols = {name: symbol_of(rule.definition) for name, rule in trace.rules.items()}
        self.input_names = {
            each[key] for each in trace.program.check["fields"].values() for key in ("name", "field") if key in each
        }
        for key, value in trace.values.items():
            rule = trace.rules[name_of(key)]
            if rule.kind == "list":
                self._add_items(rule.name, value)
            elif rule.kind == "input" or rule.kind in TRACED:
                self._add(self._fact(key))
        for fact in self.by_uid.values() if self.equations else ():
            if fact.is_number and fact.formula and not (fact.cap or fact.holds_in) and self.cancels(fact.formula):
                fact.value = 0.0
        for equation in self.equations.values():
            self._add(equation)
        self.entered = list(self._entered())

    def __getitem__(self, name: nodes.Name) -> Fact:
        return self.by_uid[name.name]

    def named_in(self, *trees: Expr | None) -> list[Fact]:
        uids = (uid for tree in trees if tree for uid in nodes.names_in(tree))
        return [self.by_uid[uid] for uid in dict.fromkeys(uids) if uid in self.by_uid]

    def at(self, name: str, position: Position) -> Fact | None:
        lists = self.by_name[name][0].at
        return self.by_uid.get(_uid(name, *(position.get(each, -1) for each in lists)))

    def evaluate(self, tree: Expr) -> Any:
        """None where it needs something that was never evaluated."""
        return constant(self._valued(tree))

    def cancels(self, tree: Expr) -> bool:
        """Whether its terms leave nothing but rounding, as they do at a root."""
        if not isinstance(tree, nodes.Arithmetic):
            return False
        if tree.op not in ("+", "-"):
            return any(map(self.cancels, tree.args if tree.op == "*" else tree.args[:1] if tree.op == "/" else ()))
        total, term = self.evaluate(tree), self.evaluate(tree.args[1])
        return bool(total and term) and abs(total) < _ROUNDING * abs(term)

    def _valued(self, tree: Expr) -> Expr:
        if isinstance(tree, nodes.Name) and tree.name in self.by_uid:
            value = self[tree].value
            return nodes.Number("", "", value) if isinstance(value, float) else nodes.Constant(value)
        return spelt(tree.on(*map(self._valued, tree.args))) if isinstance(tree, nodes.Operation) else tree

    def _add(self, fact: Fact) -> None:
        self.by_uid[fact.uid] = fact
        self.by_name.setdefault(fact.name, []).append(fact)

    def _add_items(self, name: str, indices: list[int]) -> None:
        trace = self._trace
        definition = trace.rules[name].definition
        noun = definition.get("item", "").replace("_", " ")
        found = ItemList(definition["title"], noun, name in trace.program.check["lists"], {})
        self.lists.setdefault(name, found).labels.update((index, trace.label(name, index)) for index in indices)

    def _fact(self, key: Key) -> Fact:
        trace = self._trace
        rule = trace.rules[name_of(key)]
        definition, at = rule.definition, dict(zip(rule.over, indices_of(key), strict=False))
        uid, shown = _uid(rule.name, *at.values()), self.symbols[rule.name]
        fact = Fact(uid, rule.name, at, "input", definition["title"], shown, trace.values[key], rule.unit)
        if rule.kind == "input" or (key in trace.supplied and key not in trace.caps):
            return fact
        step = Step(trace, key)
        # Reading these raises EngineError unless simpleeval agrees on each of the step's formulas.
        _ = step.working, step.condition, step.passed_over, step.caps, step.arguments, step.cells
        fact.kind, fact.id = "solver" if rule.kind == "call" else step.kind, step.id
        fact.document, fact.clause, fact.basis = step.document, step.clause, step.basis
        fact.section, fact.helper = step.section, step.helper
        fact.reported, fact.utilisation = definition.get("report", False), step.utilisation
        fact.label = "supplied" if step.is_supplied else step.branch.get("label", "")
        fact.holds_in, fact.held = step.holds_in, [_AXIS.sub("", text) for text in step.held]
        fact.cells = [(cell["keys"], cell["value"]) for cell in step.cells if cell["weight"]]

        def opened(text: object) -> Expr:
            return self._opened(parse(str(text)), at)

        fact.formula = opened(step.formula) if step.formula else None
        fact.applies_if = opened(definition["when"]) if "when" in definition else None
        if key in trace.caps:
            cap, before = trace.caps[key][:2]
            fact.cap = Cap(cap.replace("_", " "), opened(definition.get(cap)), before)
        if not step.is_supplied:
            cases = definition.get("cases", [])[: trace.branches.get(key, -1) + 1]
            fact.conditions = [opened(case.get("if", "true")) for case in cases]
            axes = [axis["by"] for axis in definition["table"]["axes"]] if "table" in definition else []
            fact.arguments = [*map(opened, (*axes, *definition.get("arguments", {}).values()))]
        if rule.kind == "call":
            self._add_outputs(fact, step)
        if step.root:
            self._add_equation(fact, step.root)
        if fact.formula is None and any("formula" in cell for cell in step.cells):
            fact.formula = self._weighted(step, at)
        return fact

    def _add_equation(self, fact: Fact, root: Root) -> None:
        """The rules within an equation need its root, so the equation is a fact of its own, which follows them."""
        name, title = f"{fact.name} =", f"{fact.title}: its equation"
        uid = _uid(name, *fact.at.values())
        self.equations[fact] = replace(fact, uid=uid, name=name, kind="equation", title=title, unit=root.unit)
        self.equations[fact].cap, self.equations[fact].reported = None, False
        fact.formula, fact.bounds = None, (root.low, root.high)

    def _weighted(self, step: Step, at: Position) -> Expr:
        """Interpolation between cells of which some are formulas."""
        terms = []
        for cell in step.cells:
            text = cell.get("formula") or f"{format_number(cell['value'], 15)} {step.unit}"
            weight = nodes.Number(format_number(cell["weight"], 6), "", float(cell["weight"]))
            terms += [nodes.Arithmetic("*", (weight, self._opened(parse(text), at)))] if cell["weight"] else []
        return spelt(nodes.Call("sum", tuple(terms)))

    def _add_outputs(self, solver: Fact, step: Step) -> None:
        solution, solver.value = step.solution, None
        taken = SOLVERS[step.definition["function"]].parameters
        solver.parameters = [(name, taken[name].unit) for name in step.definition["arguments"]]
        solver.drawing, solver.table = solution.drawing, solution.working
        for output, (value, unit) in step.outputs.items():
            name, title = f"{solver.name}.{output}", output.replace("_", " ").capitalize()
            shown = symbol(dict(SOLVERS[step.definition["function"]].symbols).get(output, output))
            size = float(value) * parse_unit(unit).factor
            fact = Fact(_uid(name, *solver.at.values()), name, solver.at, "output", title, shown, size, unit)
            fact.id, fact.document, fact.clause, fact.basis = solver.id, solver.document, solver.clause, solver.basis
            fact.section, fact.arguments = solver.section, [nodes.Name(solver.uid)]
            self._add(fact)

    def _key(self, name: str, at: Position) -> Key:
        over = self._trace.rules[name].over
        return (name, *(at.get(each, -1) for each in over)) if over else name

    def _given_for(self, name: str, at: Position) -> Any:
        values = self._trace.given.values
        own = (values.get((name, each, at[each])) for each in self._trace.rules[name].over if each in at)
        found = next((value for value in own if value is not None), values.get(name))
        return None if found is INVALID else found

    def _opened(self, tree: Expr, at: Position) -> Expr:
        trace = self._trace
        match tree:
            case nodes.Number() | nodes.Constant():
                return tree
            case nodes.IsGiven():
                return nodes.Constant(self._given_for(tree.name, at) is not None)
            case nodes.Name():
                rule, key = trace.rules[tree.name], self._key(tree.name, at)
                if rule.kind == "item" and key in trace.values:
                    return nodes.Constant(trace.values[key])
                return nodes.Name(_uid(f"{rule.name}.{tree.output}" if tree.output else rule.name, *indices_of(key)))
            case nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
                members = trace.values.get(self._key(tree.list_name, at))
                return nodes.Name("") if members is None else self._over_list(tree, at, list(members))
            case nodes.Negative() | nodes.Not() | nodes.Arithmetic() | nodes.Logic():
                return tree.on(*(self._opened(part, at) for part in tree.args))
            case nodes.Comparison() | nodes.Membership() | nodes.Call():
                return tree.on(*(self._opened(part, at) for part in tree.args))
        assert_never(tree)

    def _over_list(self, tree: nodes.ListFunction, at: Position, members: list[int]) -> Expr:
        name = tree.list_name
        if isinstance(tree, nodes.Position):
            return _whole(members.index(at[name]) + 1)
        if isinstance(tree, nodes.Previous):
            place = members.index(at[name])
            return (
                self._opened(tree.args[1], {**at, name: members[place - 1]})
                if place
                else self._opened(tree.args[2], at)
            )
        if isinstance(tree, nodes.Pick):
            number = self.evaluate(self._opened(tree.args[2], at))
            if number not in range(1, len(members) + 1):
                return nodes.Name("")
            return self._opened(tree.args[1], {**at, name: members[int(number) - 1]})
        places = [{**at, name: index} for index in members]
        if tree.condition:
            places = [place for place in places if self.evaluate(self._opened(tree.condition, place))]
        if tree.op == "count":
            return _whole(len(places))
        return nodes.Call(tree.op, tuple(self._opened(tree.term, place) for place in places))

    def _only_asks(self, definition: Mapping[str, Any], at: Position) -> bool:
        """Whether the rule has no value of its own here, so that one which is supplied displaces nothing."""
        for case in definition.get("cases", []):
            taken = self.evaluate(self._opened(parse(str(case.get("if", "true"))), at))
            if taken is not False and ("ask" not in case or taken):
                return "ask" in case
        return False

    def _entered(self) -> Iterator[Entered]:
        """Each item has the value that holds for it, though it was given once for all, or only another item read it."""
        trace = self._trace
        origins = {name_of(key): "supplied" for key in trace.supplied if key in trace.values}
        for each in trace.program.check["fields"].values():
            name = each["node"]
            if name not in self.by_name:
                continue
            rule = trace.rules[name]
            replaces = (rule.definition.get("document", ""), rule.definition.get("clause", ""))
            lists = [one for one in rule.over if one in self.lists and self.lists[one].given][:1]
            for at in [{one: index} for one in lists for index in self.lists[one].labels] or [{}]:
                value, origin = self._given_for(name, at), "given" if rule.kind == "input" else origins.get(name)
                if value is None and rule.kind == "input":
                    read = (fact.value for fact in self.by_name[name] if at.items() <= fact.at.items())
                    value, origin = next(read, None), "default"
                if origin == "supplied" and self._only_asks(rule.definition, at):
                    origin = "given"
                if value is not None and origin:
                    meaning = each.get("choices", {}).get(value, "")
                    title, group = rule.definition["title"], each.get("group", "")
                    if "field" in each and [len(self.lists[one].labels) for one in lists] == [1]:
                        title = _of_one(title, self.lists[lists[0]])
                    yield Entered(name, title, at, value, rule.unit, origin, meaning, group, replaces)


def _of_one(title: str, items: ItemList) -> str:
    """A lone item has no table to say what it is."""
    noun = items.noun or items.title.lower()
    return title if noun in title.lower() else f"{title} ({noun})"


def _uid(name: str, *indices: int) -> str:
    return f"{name}{list(indices)}" if indices else name


def _whole(number: int) -> Expr:
    return nodes.Number(str(number), "", float(number))


def spelt(tree: Expr) -> Expr:
    """An opened fold as the sum, the least or the greatest of its terms. Any other tree is as it was."""
    if not isinstance(tree, nodes.Call) or tree.op not in FOLDS:
        return tree
    joined_by, terms = FOLDS[tree.op].joined_by, tree.args
    if joined_by in ("and", "or"):
        return nodes.Logic(joined_by, (*terms, nodes.Constant(joined_by == "and")))
    if joined_by == "+" or len(terms) < 2:
        total, *others = terms or (_whole(0),)
        for term in others:
            total = nodes.Arithmetic("+", (total, term))
        return total
    return nodes.Call(joined_by, terms)
