"""Which inputs and steps a step read. They are worked out from its formulas, so that a run need not record them."""

from collections.abc import Iterator

from masonrules.edition.model import formulas_of, placeholders_of
from masonrules.engine.program import Key, Rule
from masonrules.engine.substitution import Substitution
from masonrules.language.nodes import Expr, Name, OverList
from masonrules.language.parser import parse


def needs_of(substitution: Substitution) -> list[Key]:
    values, at = substitution.trace.values, substitution.at
    substitution.read = {}
    for part in _reads(substitution):
        if isinstance(part, str):
            if part in values:
                substitution.read[part] = None
        elif not isinstance(part, Rule):
            substitution.put(part)
        elif (key := part.key(at)) in values:
            substitution.read[key] = None
    substitution.read.pop(substitution.key, None)
    return list(substitution.read)


def _reads(substitution: Substitution) -> list[str | Rule | Expr]:
    """In the order written: the names of single values, the rules that vary by item, and the functions over lists."""
    trace, rule, key = substitution.trace, substitution.rule, substitution.key
    if key in trace.supplied:
        return [formula.tree for formula in reversed(rule.caps.values()) if key in trace.caps]
    taken = trace.branches.get(key, -1)
    cells: tuple[int, ...] = ()
    if key in trace.cells and "formulas" in rule.definition["table"]:
        cells = tuple(cell for cell, _ in trace.cells[key].cells)
    if (taken, cells) not in rule.reads:
        trees = [parse(text) for path, text in formulas_of(rule.definition) if _is_read(path, taken, cells)]
        trees += map(Name, placeholders_of(rule.definition))
        rule.reads[taken, cells] = list(dict.fromkeys(part for tree in trees for part in _parts(tree, rule)))
    return rule.reads[taken, cells]


def _is_read(path: tuple[str | int, ...], taken: int, cells: tuple[int, ...]) -> bool:
    if path[0] == "cases":
        return path[1] == taken or (path[2] == "if" and int(path[1]) < taken)
    return path[:2] != ("table", "cells") or path[2] in cells


def _parts(tree: Expr, reader: Rule) -> Iterator[str | Rule | Expr]:
    if isinstance(tree, Name):
        named = reader.program.named(tree.name)
        if named.kind != "item" and {*named.over} <= {*reader.over}:  # a `when` may vary over other lists
            yield named if named.over else named.name
    elif isinstance(tree, OverList):
        yield tree
    else:
        for part in tree.args:
            yield from _parts(part, reader)
