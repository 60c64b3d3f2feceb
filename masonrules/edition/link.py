"""One check's view of the definitions: its names, its dependency graph, and its units."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import networkx as nx

from masonrules.edition.cycles import Cycles
from masonrules.edition.model import (
    MAX_COMBINATIONS,
    MAX_ITEMS,
    Definition,
    Field,
    Node,
    formulas_of,
    is_given_list,
    is_goal,
    placeholders_of,
)
from masonrules.edition.unit_check import UnitCheck
from masonrules.errors import Place, Problem, suggest
from masonrules.language.checker import Type, number_in, type_of
from masonrules.language.nodes import Expr, Fold, IsGiven, Name, Number, OverList, names_in, sides, walk
from masonrules.language.parser import parse
from masonrules.language.units import PLAIN, Dimension, describe, parse_unit

_MAX_SUGGESTIONS = 50  # each one searches every name
_UNBOUNDED = 10**6  # the height of what depends on the number of items, or of trials
_READS = ("{}", "given({})")


@dataclass
class Defined:
    """An edition's definitions, with where they and their formulas ("" for the whole) were written."""

    definitions: dict[str, Definition] = field(default_factory=dict)
    places: dict[str, dict[str, Place]] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)  # their mistakes are already reported
    by_scope: dict[str, list[str]] = field(default_factory=dict)

    def of_scopes(self, scopes: Iterable[str]) -> list[Definition]:
        return [self.definitions[name] for scope in dict.fromkeys(scopes) for name in self.by_scope.get(scope, [])]


class Linker:
    def __init__(self, defined: Defined, scopes: Iterable[str], adapted: Iterable[Definition] = ()) -> None:
        self.defined = defined
        self.problems: list[Problem] = []
        self.names: dict[str, Definition] = {}
        self.asked: dict[str, str] = {}  # input name to formula name
        for definition in (*defined.of_scopes(scopes), *adapted):
            self._declare(definition)
        self.goals = [name for name, found in self.names.items() if "kind" in found and is_goal(found)]
        self.shapes = [name for name, found in self.names.items() if found.get("kind") == "shape"]
        # A shape may call a value by its input name, which codes share, so that they can share a sketch.
        self._aliases = {asked: name for asked, name in self.asked.items() if asked not in self.names}
        self.graph: nx.DiGraph[str] = nx.DiGraph()  # from a name to those that it needs
        self.probes: dict[str, set[str]] = {}  # from a name to those that its given() asks about
        self.unusable = {name for name, found in self.names.items() if found["id"] in defined.broken}

    def _report(self, definition: Definition, message: str, formula: str = "") -> None:
        places = self.defined.places[definition["id"]]
        self.problems.append(Problem(message, places.get(formula, places[""])))

    def _declare(self, definition: Definition) -> None:
        name = definition["name"]
        asked = definition.get("asked", {}).get("name") or (name if definition.get("kind") == "list" else "")
        for clash, other in ((name, self.names.get(name)), (asked, self.names.get(self.asked.get(asked, "")))):
            if other is not None:
                place = self.defined.places[other["id"]][""]
                self._report(definition, f"The name '{clash}' is also defined at {place}, and one check uses both.")
                return
        self.names[name] = definition
        if asked:
            self.asked[asked] = name

    def reach(self, roots: Iterable[str]) -> None:
        """Add `roots` to the graph, with everything that they use."""
        waiting, seen = list(roots), set(self.graph)
        while waiting:
            name = waiting.pop()
            if name in seen:
                continue
            seen.add(name)
            self.graph.add_node(name)
            if name not in self.unusable:
                for used, needs_value in self._uses(self.names[name]):
                    waiting.append(used)
                    if needs_value:
                        self.graph.add_edge(name, used)
                    else:
                        self.probes.setdefault(name, set()).add(used)

    def _uses(self, definition: Definition) -> list[tuple[str, bool]]:
        uses = [(name, True, "") for name in placeholders_of(definition)]
        for _, text in formulas_of(definition):
            uses += [(name, True, text) for name in names_in(parse(text))]
            for node in walk(parse(text)):
                if isinstance(node, IsGiven):
                    uses.append((node.name, False, text))
                elif isinstance(node, Number) and node.unit in self.names:
                    self._refuse_name_as_unit(definition, node, text)
        for list_name in (definition.get("list", ""), definition.get("asked", {}).get("per", "")):
            if self.names.get(list_name, {}).get("kind") == "list":
                uses.append((list_name, True, ""))
        if definition["kind"] == "shape":
            uses = [(self._aliases.get(name, name), needs_value, text) for name, needs_value, text in uses]
        for name, _, text in uses:
            if name not in self.names:
                self.unusable.add(definition["name"])
                fix = self._fix_for(name) if len(self.problems) < _MAX_SUGGESTIONS else ""
                fix = f" In formulas it is called '{self.asked[name]}'." if name in self.asked else fix
                self._report(definition, f"Unknown name '{name}'.{fix}", text)
        return [(name, needs_value) for name, needs_value, _ in uses if name in self.names]

    def _fix_for(self, unknown: str) -> str:
        if any(unknown in each.get("asked", {}).get("choices", ()) for each in self.names.values()):
            return f' Put a choice in quotes: "{unknown}".'
        return suggest(unknown, self.names)

    def _refuse_name_as_unit(self, definition: Definition, literal: Number, formula: str) -> None:
        """Where N is a force, the unit check cannot tell `1.5 N` from `1.5 * N`. And `2 h` is seldom two hours."""
        digits, name = literal.digits, literal.unit
        named = self.names[name]
        if named["id"] in self.defined.broken:
            return
        if name in ("h", "k", "s") or parse_unit(named["unit"]).dimension == parse_unit(name).dimension:
            fix = f"Write '{digits} * {name}' to multiply, or give the quantity in another unit."
            self._report(definition, f"In '{digits} {name}', {name} could be the unit or the name. {fix}", formula)

    def nodes(self) -> dict[str, Node]:
        """Order the graph and check its units."""
        cycles = Cycles(self.graph, self.names)
        for name, message, group in cycles.mistakes:
            self._report(self.names[name], message)
            self.unusable |= group
        forward = self.graph.copy() if cycles.back_edges else self.graph
        forward.remove_edges_from(cycles.back_edges)
        order = list(nx.topological_sort(forward))[::-1]
        # A name that is read before it is defined starts as a number in its own unit.
        early = {
            name: number_in(self.names[name]["unit"]) for _, name in cycles.back_edges if name not in self.unusable
        }
        given_lists = {name for name in order if name not in self.unusable and is_given_list(self.names[name])}
        asked = [name for name in order if "asked" in self.names[name]]
        # given(x) varies over the lists on whose items x can be given, and x itself may come later in the order.
        given = {name: frozenset({self.names[name]["asked"].get("per", "")} & given_lists) for name in asked}
        probed = set[str]().union(*self.probes.values())
        while True:
            checks, types = self._check_units(order, given, early)
            found = given | {name: types[name].over & given_lists for name in probed & given.keys() & types.keys()}
            settled = {name: types.get(name, seed) for name, seed in early.items()}
            if (found, settled) == (given, early):
                break
            given, early = found, settled
        for name, check in checks.items():
            for formula, message in check.mistakes:
                self._report(self.names[name], message, formula)
            if self.names[name]["kind"] == "solve" and not check.mistakes:
                self._check_unknown(name, check.type, cycles)
        rank = {name: index for index, name in enumerate(self.names)}
        stack = self._stack(checks, cycles)
        return {
            name: Node(
                id=self.names[name]["id"],
                sort=check.type.sort,
                unit=self._unit(self.names[name], types) if not check.mistakes else "",
                choices=sorted(check.type.choices),
                over=sorted(check.type.over, key=rank.__getitem__),
                when_over=sorted(check.when_over, key=rank.__getitem__),
                needs=[needed for needed in self.graph[name] if needed != name],
                probes=sorted(self.probes.get(name, ())),
                inner=sorted(cycles.inner.get(name, ())),
                residual_unit=self._residual_unit(self.names[name], types) if not check.mistakes else "",
                frames=stack[name][0],
                height=stack[name][1],
            )
            for name, check in checks.items()
        }

    def _check_unknown(self, name: str, found: Type, cycles: Cycles) -> None:
        definition = self.names[name]
        if name not in cycles.inner:
            self._report(definition, f"The equation does not depend on '{name}'. Use it there, or in a rule there.")
        elif gathers := cycles.gathering({name, *cycles.inner[name]}, found.over):
            message = f"'{name}' is solved for one item at a time, and '{gathers}' needs it for the others too."
            self._report(definition, f"{message} Solve for one value that all the items share.")

    def _stack(self, order: Iterable[str], cycles: Cycles) -> dict[str, tuple[int, int]]:
        """The `frames` and the `height` of each node. A `solve` counts for its inner rules."""
        frames = {name: 5 + 2 * max(map(len, _nests(self.names[name], OverList))) for name in order}
        for name, inner in cycles.inner.items():
            if frames.keys() >= {name, *inner}:
                frames |= dict.fromkeys(inner, 0) | {name: 5 + sum(frames[each] for each in (name, *inner))}
        heights = dict.fromkeys([*cycles.carried, *cycles.inner], _UNBOUNDED)
        for name in frames:
            below = max((heights.get(needed, 0) for needed in self.graph[name]), default=0)
            heights.setdefault(name, frames[name] + below)
        return {name: (frames[name], heights[name]) for name in frames}

    def nests(self, nodes: dict[str, Node]) -> list[list[str]]:
        def most(name: str) -> int:
            return len(self.names[name].get("items", ())) or self.names[name].get("max_items", MAX_ITEMS)

        found = {
            tuple(sorted([*{*node["over"], *node["when_over"]}, *nest]))
            for name, node in nodes.items()
            for nest in _nests(self.names[name], Fold)
        }
        return [list(nest) for nest in sorted(found) if math.prod(map(most, nest)) > MAX_COMBINATIONS]

    def _check_units(
        self, order: list[str], given: dict[str, frozenset[str]], early: dict[str, Type]
    ) -> tuple[dict[str, UnitCheck], dict[str, Type]]:
        types = early | {f"given({name})": Type("truth", over=over) for name, over in given.items()}
        types |= {f"given({name})": Type("truth") for name in self.unusable}
        checks = {}
        for name in order:
            if name not in self.unusable and all(needed in types for needed in self.graph.successors(name)):
                visible = types | self._aliased(types) if self.names[name]["kind"] == "shape" else types
                check = checks[name] = UnitCheck(self.names[name], visible)
                if not check.mistakes or self.names[name]["unit"]:
                    types[name] = check.type
        return checks, types

    def _aliased(self, types: dict[str, Type]) -> dict[str, Type]:
        pairs = [(form.format(asked), form.format(name)) for asked, name in self._aliases.items() for form in _READS]
        return {alias: types[name] for alias, name in pairs if name in types}

    def _unit(self, definition: Definition, types: dict[str, Type]) -> str:
        compared = sides(parse(definition["formula"])) if definition["kind"] == "verify" else None
        if compared is None:
            return definition["unit"]
        demand, _, resistance = compared
        if isinstance(resistance, Number) and resistance.value == 0:
            message = "A limit of zero always fails. Put the demand on one side and the resistance on the other."
            self._report(definition, message, definition["formula"])
        dimension = type_of(demand, types).dimension or type_of(resistance, types).dimension or PLAIN
        if definition["unit"] and parse_unit(definition["unit"]).dimension != dimension:
            self._report(definition, f"Unit mismatch: this compares {describe(dimension)}, not {definition['unit']}.")
        return definition["unit"] or self._unit_among([demand, resistance], parse(definition["formula"]), dimension)

    def _residual_unit(self, definition: Definition, types: dict[str, Type]) -> str:
        if definition["kind"] != "solve":
            return ""
        equation = parse(definition["formula"])
        left, right = (type_of(side, types).dimension for side in equation.args)
        return self._unit_among(list(equation.args), equation, left or right or PLAIN)

    def _unit_among(self, compared: list[Expr], tree: Expr, dimension: Dimension) -> str:
        """The first unit of this dimension that the formula itself uses."""
        leaves = [*compared, *(walk(tree) if dimension != PLAIN else ())]
        units = [self.names[node.name]["unit"] for node in leaves if isinstance(node, Name) and not node.output]
        units += [node.unit for node in leaves if isinstance(node, Number)]
        fallback = "" if dimension == PLAIN else describe(dimension)
        return next((unit for unit in units if parse_unit(unit).dimension == dimension), fallback)

    def fields(self, nodes: dict[str, Node]) -> dict[str, Field]:
        fields = {}
        for name, definition in self.names.items():
            if name in nodes and "asked" in definition:
                node = nodes[name]
                found = definition["asked"].copy()
                found["sort"], found["node"] = node["sort"], name
                found["lists"] = [over for over in node["over"] if is_given_list(self.names[over])]
                if node["sort"] == "text":
                    found.setdefault("choices", dict.fromkeys(node["choices"], ""))
                fields[found["name"]] = found
        return fields


def _nests(definition: Definition, kind: type[OverList]) -> list[tuple[str, ...]]:
    """The lists of each chain of such functions, one within another."""

    def chains(tree: Expr, outer: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        if isinstance(tree, kind):
            yield (outer := (*outer, tree.list_name))
        for part in tree.args:
            yield from chains(part, outer)

    return [(), *(chain for _, text in formulas_of(definition) if "(" in text for chain in chains(parse(text), ()))]
