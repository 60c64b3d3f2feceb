"""Changing each constant and operator in turn, to find the changes that no example notices."""

import copy
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, assert_never

from masonrules.edition.model import Definition, formulas_of
from masonrules.engine.program import Program, Rule
from masonrules.errors import Problem
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS, OPERATORS, RELATIONS
from masonrules.language.nodes import Expr
from masonrules.language.parser import number, parse
from masonrules.language.printer import show
from masonrules.workbench.conditions import is_whole_number
from masonrules.workbench.coverage import Subject, Visit
from masonrules.workbench.rule_examples import try_example

_RAISED = 1.05

Path = tuple[str | int, ...]


class Mutant(NamedTuple):
    caught: bool
    problem: Problem


def mutations(tree: Expr, is_whole: Callable[[Expr], bool], beside_whole: bool = False) -> Iterator[tuple[Expr, str]]:
    """Each tree that differs in one constant or operator, and what changed."""
    for changed in _changes(tree, beside_whole):
        yield changed, f"'{show(tree)}' becomes '{show(changed)}'"
    if not isinstance(tree, nodes.Operation):
        return
    compares_whole = isinstance(tree, nodes.Comparison) and any(map(is_whole, tree.args))
    for index, argument in enumerate(tree.args):
        for changed, change in mutations(argument, is_whole, compares_whole):
            whole = tree.on(*tree.args[:index], changed, *tree.args[index + 1 :])
            yield whole, f"'{show(tree)}' becomes '{show(whole)}'" if isinstance(argument, nodes.Number) else change


def _changes(tree: Expr, beside_whole: bool) -> Iterator[Expr]:
    match tree:
        case nodes.Number():
            size = tree.value if tree.digits == "pi" else float(tree.digits)
            # 5 % on a limit for a count would change nothing.
            yield number(f"{size + 1 if beside_whole or size == 0 else size * _RAISED:.6g}", tree.unit)
        case nodes.Constant():
            if isinstance(tree.value, bool):
                yield nodes.Constant(not tree.value)
        case nodes.Membership():
            yield nodes.Membership("not in" if tree.op == "in" else "in", tree.args)
        case nodes.Logic():
            yield nodes.Logic("or" if tree.op == "and" else "and", tree.args)
        case nodes.Arithmetic():
            yield nodes.Arithmetic(OPERATORS[tree.op].opposite, tree.args)
        case nodes.Call():
            yield nodes.Call(opposite, tree.args) if (opposite := FUNCTIONS[tree.op].opposite) else tree.args[0]
        case nodes.Negative() | nodes.Not():
            yield tree.args[0]
        case nodes.Fold():
            if opposite := FOLDS[tree.op].opposite:
                yield nodes.Fold(opposite, tree.args)
        case nodes.Comparison():
            signs = tree.op.split()
            for index, sign in enumerate(signs):
                changed = [*signs[:index], RELATIONS[sign].opposite, *signs[index + 1 :]]
                yield nodes.Comparison(" ".join(changed), tree.args)
        case nodes.Name() | nodes.IsGiven() | nodes.Position() | nodes.Pick() | nodes.Previous():
            pass
        case _:
            assert_never(tree)


def mutate(subject: Subject) -> Iterator[Mutant]:
    definition = subject.definition
    # Examples that expect the rule itself are the likeliest to notice.
    visits = sorted(subject.visits, key=lambda visit: definition["name"] not in visit.example.expect)

    def is_whole(tree: Expr) -> bool:
        return bool(visits) and is_whole_number(tree, visits[0].program.rules)

    for path, text in formulas_of(definition):
        branch = int(path[1]) if path[0] == "cases" else None
        part = "a cell" if "cells" in path else path[-1]
        reaching = [visit for visit in visits if path[2:] != ("formula",) or branch in visit.branches]
        for tree, change in mutations(parse(text), is_whole):
            if definition["kind"] == "solve" and isinstance(tree, nodes.Comparison) and tree.op != "==":
                continue  # it would be no equation
            caught = _is_caught(reaching, definition["name"], path, show(tree))
            message = f"No example notices when, in '{definition['id']}' ({part}), {change}."
            yield Mutant(caught, Problem(message, subject.place(branch)))


def _is_caught(visits: list[Visit], name: str, path: Path, text: str) -> bool:
    programs: dict[int, Program] = {}
    for visit in visits:
        if id(visit.program) not in programs:
            changed = _with(visit.program.rules[name].definition, path, text)
            programs[id(visit.program)] = _with_definition(visit.program, changed)
        if try_example(visit.example, programs[id(visit.program)]).failures:
            return True
    return False


def _with_definition(program: Program, definition: Definition) -> Program:
    """The same check with one rule changed. The rule must keep its names, its lists and its unit."""
    changed, name = copy.copy(program), definition["name"]
    changed.rules = program.rules | {name: Rule(name, changed, definition)}
    changed.goals = [changed.rules[goal.name] for goal in program.goals]
    return changed


def _with(data: Any, path: Path, text: str) -> Any:
    changed = copy.copy(data)
    changed[path[0]] = _with(data[path[0]], path[1:], text) if path[1:] else text
    return changed
