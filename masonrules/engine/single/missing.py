"""Going on past a missing input, so that the engineer hears of them all at once."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from masonrules.edition.model import formulas_of
from masonrules.engine.program import Key, Rule, indices_of
from masonrules.engine.single.routes import compiled
from masonrules.engine.single.state import FAULTS, Blocked, State
from masonrules.language import nodes
from masonrules.language.bodies import Cases
from masonrules.language.nodes import Expr
from masonrules.language.parser import parse


def read_what_is_certain(run: State, rule: Rule, key: Key) -> None:
    for part in _certain_parts(rule, run.branches.get(key)):
        with suppress(*FAULTS):
            if isinstance(part, nodes.Fold) and part.op not in ("count", "any", "all"):
                lists = (*rule.over, part.list_name)
                for place in [(rule.name, *indices_of(key), index) for index in run[part.list_name]]:
                    if part.condition is None or compiled(rule, part.condition, lists)(run, place):
                        with suppress(Blocked):
                            compiled(rule, part.term, lists)(run, place)
            else:
                compiled(rule, part)(run, key)


def _unconditional(tree: Expr) -> Iterator[Expr]:
    """The names and the functions over lists that a formula needs whatever their values."""
    if isinstance(tree, nodes.Name | nodes.OverList):
        yield tree
    else:
        is_test = isinstance(tree, nodes.Comparison | nodes.Membership)
        for argument in tree.args[: 1 if isinstance(tree, nodes.Logic) else 2 if is_test else None]:
            yield from _unconditional(argument)


@lru_cache(maxsize=4096)
def _certain_parts(rule: Rule, taken: int | None) -> list[Expr]:
    """What a rule needs in any case, or in the case that it is known to take."""
    trees = [parse(text) for path, text in formulas_of(rule.definition) if {"when", "cases", "cells"}.isdisjoint(path)]
    cases = rule.body.cases if isinstance(rule.body, Cases) else ()
    if taken is not None:
        trees = [formula.tree, *trees] if (formula := cases[taken].formula) else []
    elif cases:
        trees += [cases[0].condition.tree] if cases[0].condition else []
        outcomes = [list(_unconditional(case.formula.tree)) for case in cases if case.formula]
        if outcomes and not any(case.asks for case in cases):
            trees += [part for part in outcomes[0] if all(part in other for other in outcomes)]
    return [part for tree in trees for part in _unconditional(tree)]
