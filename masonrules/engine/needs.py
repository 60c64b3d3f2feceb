"""Which inputs and steps a step read. They are worked out from its formulas, so that a run need not record them."""

from collections.abc import Iterator
from functools import lru_cache

from masonrules.edition.model import formulas_of, placeholders_of
from masonrules.engine.program import Key, Rule
from masonrules.engine.substitution import Substitution
from masonrules.language.nodes import Expr, Name, OverList
from masonrules.language.parser import parse


def needs_of(substitution: Substitution) -> list[Key]:
    trace, rule, key = substitution.trace, substitution.rule, substitution.key
    if key in trace.supplied:
        parts: list[Key | Expr] = [cap.tree for cap in reversed(rule.caps.values()) if key in trace.caps]
    else:
        has_formulas = key in trace.cells and "formulas" in rule.definition["table"]
        cells = tuple(cell for cell, _ in trace.cells[key].cells) if has_formulas else ()
        parts = _reads(rule, key, trace.branches.get(key, -1), cells)
    substitution.read = {}
    for part in parts:
        if not isinstance(part, (str, tuple)):
            substitution.put(part)
        elif part in trace.values:
            substitution.read[part] = None
    substitution.read.pop(key, None)
    return list(substitution.read)


@lru_cache(maxsize=4096)
def _reads(rule: Rule, key: Key, taken: int, cells: tuple[int, ...]) -> list[Key | Expr]:
    """In the order written: the steps, and the functions over lists."""
    at = rule.at(key)
    return [part.key(at) if isinstance(part, Rule) else part for part in _read_by(rule, taken, cells)]


@lru_cache(maxsize=4096)
def _read_by(rule: Rule, taken: int, cells: tuple[int, ...]) -> list[Rule | Expr]:
    trees = [parse(text) for path, text in formulas_of(rule.definition) if _is_read(path, taken, cells)]
    trees += map(Name, placeholders_of(rule.definition))
    return list(dict.fromkeys(part for tree in trees for part in _parts(tree, rule)))


def _is_read(path: tuple[str | int, ...], taken: int, cells: tuple[int, ...]) -> bool:
    if path[0] == "cases":
        return path[1] == taken or (path[2] == "if" and int(path[1]) < taken)
    return path[:2] != ("table", "cells") or path[2] in cells


def _parts(tree: Expr, reader: Rule) -> Iterator[Rule | Expr]:
    if isinstance(tree, Name):
        named = reader.program.named(tree.name)
        if named.kind != "item" and {*named.over} <= {*reader.over}:  # a `when` may vary over other lists
            yield named
    elif isinstance(tree, OverList):
        yield tree
    else:
        for part in tree.args:
            yield from _parts(part, reader)
