"""A formula with other things in the place of some names, less whatever that settles."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from masonrules.language import nodes
from masonrules.language.functions import RELATIONS
from masonrules.language.nodes import Constant, Expr

TRUE, FALSE = Constant(True), Constant(False)
_OF_NO_ITEMS: dict[str, Expr] = {
    "count": nodes.Number("0", "", 0.0),
    "sum": nodes.Number("0", "", 0.0),
    "any": FALSE,
    "all": TRUE,
}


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
    if only == FALSE and fold.op in _OF_NO_ITEMS:
        return _OF_NO_ITEMS[fold.op]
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
    known = [part.value for part in tree.args if isinstance(part, Constant | nodes.Number)]
    if len(known) < len(tree.args):
        return tree
    if isinstance(tree, nodes.Not):
        return Constant(not known[0])
    if isinstance(tree, nodes.Membership):
        return Constant((known[0] in known[1:]) == (tree.op == "in"))
    if isinstance(tree, nodes.Comparison) and tree.op in RELATIONS:
        if all(isinstance(part, nodes.Number) for part in tree.args):
            return Constant(bool(RELATIONS[tree.op].holds(*known)))
        if tree.op in ("==", "!="):
            return Constant((known[0] == known[1]) == (tree.op == "=="))
    return tree
