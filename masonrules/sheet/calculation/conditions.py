"""Conditions taken apart into the plain tests that settled them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from masonrules.language import nodes
from masonrules.language.nodes import Expr
from masonrules.sheet.calculation.facts import Facts, spelt


class Test(NamedTuple):
    """A comparison, a membership or the name of a yes or no, and whether it holds."""

    tree: Expr
    holds: bool


def deciding(facts: Facts, condition: Expr) -> Iterator[Test]:
    """A flag that the rules work out is followed to the tests behind it, where those compare sizes."""
    tree = spelt(condition)
    value = facts.evaluate(tree)
    if value is None or isinstance(tree, nodes.Constant):
        return
    if isinstance(tree, nodes.Not):
        yield from deciding(facts, tree.args[0])
    elif isinstance(tree, nodes.Logic):
        parts = [part for part in tree.args if facts.evaluate(part) is value]
        for part in parts[:1] if value is (tree.op == "or") else parts:
            yield from deciding(facts, part)
    elif isinstance(tree, nodes.Comparison) and len(tree.args) > 2 and not value:
        first, *others = (nodes.Comparison(*pair) for pair in zip(tree.op.split(), pairwise(tree.args), strict=True))
        yield from deciding(facts, nodes.Logic("and", (mirrored(first), *others)))
    elif isinstance(tree, nodes.Name):
        flag = facts[tree]
        behind = [test for part in (*flag.conditions, flag.formula) if part for test in deciding(facts, part)]
        yield from behind if any(compares_sizes(facts, test) for test in behind) else [Test(tree, value)]
    else:
        yield Test(tree, value)


def mirrored(tree: nodes.Comparison) -> nodes.Comparison:
    return nodes.Comparison(tree.op.translate(str.maketrans("<>", "><")), tree.args[::-1])


def compares_numbers(facts: Facts, test: Test) -> bool:
    return isinstance(test.tree, nodes.Comparison) and isinstance(facts.evaluate(test.tree.args[0]), float)


def compares_sizes(facts: Facts, test: Test) -> bool:
    """Tests of equality, of counts and of whether something is there at all only route the calculation."""
    tree = test.tree
    if not isinstance(tree, nodes.Comparison) or tree.op in ("==", "!="):
        return False
    read = facts.named_in(tree)
    counts = all(not fact.unit and fact.is_number and fact.value.is_integer() and fact.value < 5 for fact in read)
    return not counts and all(map(facts.evaluate, tree.args)) and not any(fact.helper for fact in read)
