"""Telling the engineer of every missing input at once."""

from collections.abc import Iterator

from masonrules.edition.fields import expected
from masonrules.edition.model import Definition, formulas_of
from masonrules.engine.given import Given, Slot
from masonrules.engine.program import Rule
from masonrules.errors import Problem
from masonrules.language.parser import parse
from masonrules.language.tree import Expr


def missing_input(rule: Rule, given: Given, at: dict[str, int], reason: str) -> Problem:
    assert rule.field is not None
    slot: Slot = rule.name
    for name in rule.field["lists"]:
        if name in given.inputs:
            slot = (rule.name, name, at[name])
    path = given.path(slot)
    parts = (f"Missing input '{path}' ({rule.field['title']}).", reason, f"Give {expected(rule.field)}.")
    return Problem(" ".join(filter(None, parts)), given.place(slot), path)


def unconditional_parts(tree: Expr) -> Iterator[Expr]:
    """The names and the functions over lists that a formula needs whatever their values."""
    if tree.kind in ("name", "output", "over"):
        yield tree
    else:
        needed = {"and": 1, "or": 1, "in": 2, "compare": 2}.get(tree.kind)
        for argument in tree.args[:needed]:
            yield from unconditional_parts(argument)


def certain_formulas(definition: Definition, branch_taken: int | None) -> list[Expr]:
    """What a rule needs in any case, or in the branch that it is known to take."""
    formulas = [parse(text) for path, text in formulas_of(definition) if path[0] not in ("when", "cases")]
    branches = definition.get("cases", [])
    if branch_taken is not None:
        formula = branches[branch_taken].get("formula")
        return [parse(formula), *formulas] if formula else []
    if branches and "if" in branches[0]:
        formulas.append(parse(branches[0]["if"]))
    outcomes = [list(unconditional_parts(parse(branch["formula"]))) for branch in branches if "formula" in branch]
    if outcomes and not any("ask" in branch for branch in branches):
        formulas += [part for part in outcomes[0] if all(part in other for other in outcomes)]
    return formulas
