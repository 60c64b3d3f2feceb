"""A formula with other things in the place of some names, less whatever that settles."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from masonrules.language import nodes
from masonrules.language.functions import FOLDS
from masonrules.language.nodes import Constant, Expr
from masonrules.language.second_opinion import constant

TRUE, FALSE = Constant(True), Constant(False)


@dataclass
class Rewriting:
    values: Mapping[str, Expr] = field(default_factory=dict)
    given: Mapping[str, Expr] = field(default_factory=dict)  # in the place of given(name)
    only: Mapping[str, Expr] = field(default_factory=dict)  # which items of a list a fold runs over

    def __call__(self, tree: Expr) -> Expr:
        if isinstance(tree, nodes.Name):
            found = self.values.get(tree.name, tree)
            return nodes.Name(found.name, tree.output) if isinstance(found, nodes.Name) and tree.output else found
        if isinstance(tree, nodes.IsGiven):
            return self.given.get(tree.name, tree)
        if not isinstance(tree, nodes.Operation):
            return tree
        rewritten = tree.on(*map(self, tree.args))
        if isinstance(tree, nodes.Fold) and tree.list_name in self.only:
            assert isinstance(rewritten, nodes.Fold)
            return _narrowed(rewritten, self.only[tree.list_name])
        return _settled(rewritten)


def joined(word: str, *parts: Expr) -> Expr:
    """`and` or `or` between the parts, without any that is a constant."""
    decisive = Constant(word == "or")
    kept = [part for part in parts if part != Constant(word == "and")]
    if decisive in kept:
        return decisive
    return nodes.Logic(word, tuple(kept)) if kept[1:] else kept[0] if kept else Constant(word == "and")


def _narrowed(fold: nodes.Fold, only: Expr) -> Expr:
    if only == FALSE and fold.op in ("count", "sum", "any", "all"):
        empty = FOLDS[fold.op].empty
        return Constant(empty) if isinstance(empty, bool) else nodes.Number("0", "", 0.0)
    if fold.op == "any":
        return fold.on(fold.args[0], joined("and", only, fold.term))
    if fold.op == "all":
        return fold.on(fold.args[0], joined("or", nodes.Not("not", (only,)), fold.term))
    return fold.on(*fold.args[: 1 if fold.op == "count" else 2], joined("and", only, fold.condition or TRUE))


def _settled(tree: Expr) -> Expr:
    if isinstance(tree, nodes.Logic):
        return joined(tree.op, *tree.args)
    if isinstance(tree, nodes.Fold) and tree.op == "any" and tree.term == FALSE:
        return FALSE
    is_known = all(isinstance(part, Constant | nodes.Number) for part in tree.args)
    return Constant(holds) if is_known and isinstance(holds := constant(tree), bool) else tree
