"""Rules that need each other. That is sound only by way of `previous`, or round the unknown of one `solve`."""

from collections.abc import Iterator, Mapping, Set

import networkx as nx

from masonrules.edition.model import Definition, formulas_of, placeholders_of
from masonrules.language.nodes import Expr, Fold, Name, Pick, Previous, names_in, walk
from masonrules.language.parser import parse


class Cycles:
    """Without its `back_edges`, the graph has an order. `mistakes` has a rule, the cause, and all that it spoils."""

    def __init__(self, graph: "nx.DiGraph[str]", definitions: Mapping[str, Definition]) -> None:
        self.graph, self.definitions = graph, definitions
        self.back_edges: list[tuple[str, str]] = []
        self.carried: set[str] = set()  # the rules that depend on their own value for the item before
        self.inner: dict[str, set[str]] = {}  # for a `solve`, the rules that need its unknown and that it needs
        self.mistakes: list[tuple[str, str, set[str]]] = []
        for group in _cyclic(graph):
            if cycle := self._unsound(group):
                path = " -> ".join([*cycle, cycle[0]])
                self.mistakes.append((cycle[0], f"These rules need each other in a cycle: {path}. Break it.", group))
                self.back_edges += graph.out_edges(group)

    def _unsound(self, group: set[str]) -> list[str]:
        """A cycle that would never end, if there is one."""
        rest = nx.DiGraph(self.graph.subgraph(group))
        back = [(name, other) for name in group for other in self._only_earlier(name) & group]
        lists = {node.list_name for name, _ in back for node in self._nodes(name) if isinstance(node, Previous)}
        if name := self.gathering(group, lists):  # a later item would be needed by an earlier one
            return _cycle_in(rest, name)
        rest.remove_edges_from(back)
        self.carried |= group if back else set()
        for part in list(_cyclic(rest)):
            unknowns = [name for name in part if self.definitions[name]["kind"] == "solve"]
            if len(unknowns) == 1:
                bounds = self.definitions[unknowns[0]]["arguments"].values()
                if part.isdisjoint(name for text in bounds for name in names_in(parse(text))):
                    self.inner[unknowns[0]] = part - {unknowns[0]}
                    back += [(name, unknowns[0]) for name in part]
        rest.remove_edges_from(back)
        self.back_edges += back
        return next((_cycle_in(rest.subgraph(part), min(part)) for part in _cyclic(rest)), [])

    def gathering(self, group: Set[str], lists: Set[str]) -> str:
        """A rule of the group that reads the group for other items of these lists, if there is one."""
        for name in sorted(group):
            for node in self._nodes(name):
                if isinstance(node, Fold | Pick) and node.list_name in lists and not group.isdisjoint(names_in(node)):
                    return name
        return ""

    def _trees(self, name: str) -> list[Expr]:
        return [parse(text) for _, text in formulas_of(self.definitions[name])]

    def _nodes(self, name: str) -> Iterator[Expr]:
        return (node for tree in self._trees(name) for node in walk(tree))

    def _only_earlier(self, name: str) -> set[str]:
        """The names that a rule reads for the item before, and in no other way."""

        def current(tree: Expr) -> Iterator[str]:
            if isinstance(tree, Name):
                yield tree.name
            for part in tree.args[::2] if isinstance(tree, Previous) else tree.args:
                yield from current(part)

        earlier = {each for node in self._nodes(name) if isinstance(node, Previous) for each in names_in(node.args[1])}
        return earlier.difference(placeholders_of(self.definitions[name]), *map(current, self._trees(name)))


def _cyclic(graph: "nx.DiGraph[str]") -> Iterator[set[str]]:
    for group in nx.strongly_connected_components(graph):
        if len(group) > 1 or graph.has_edge(min(group), min(group)):
            yield group


def _cycle_in(graph: "nx.DiGraph[str]", start: str) -> list[str]:
    return [edge[0] for edge in nx.find_cycle(graph, start)]
