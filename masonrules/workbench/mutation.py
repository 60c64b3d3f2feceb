"""Changing each constant and operator in turn, to find the changes that no example notices."""

import copy
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from masonrules.edition.model import Definition, formulas_of
from masonrules.engine.program import Program, Rule
from masonrules.errors import Problem
from masonrules.language.parser import number, parse
from masonrules.language.printer import show
from masonrules.language.tree import Expr
from masonrules.workbench.coverage import Subject, Visit
from masonrules.workbench.lint_cases import is_whole_number
from masonrules.workbench.rule_examples import try_example

_RAISED = 1.05
_PAIRS = (("+", "-"), ("*", "/"), ("<", ">"), ("<=", ">="), ("==", "!="), ("and", "or"), ("min", "max"))
_FUNCTION_PAIRS = (("least", "greatest"), ("any", "all"), ("floor", "ceil"), ("sin", "cos"))
_OPPOSITES = {a: b for pair in (*_PAIRS, *_FUNCTION_PAIRS) for a, b in (pair, pair[::-1])}
_OPPOSITES |= {"^": "*", "sum": "greatest", "tan": "sin"}

Path = tuple[str | int, ...]


class Mutant(NamedTuple):
    caught: bool
    problem: Problem


def mutations(tree: Expr, is_whole: Callable[[Expr], bool], beside_whole: bool = False) -> Iterator[tuple[Expr, str]]:
    """Each tree that differs in one constant or operator, and what changed."""
    for changed in _changes(tree, beside_whole):
        yield changed, f"'{show(tree)}' becomes '{show(changed)}'"
    compares_whole = tree.kind == "compare" and any(map(is_whole, tree.args))
    for index, argument in enumerate(tree.args):
        for changed, change in mutations(argument, is_whole, compares_whole):
            whole = tree._replace(args=(*tree.args[:index], changed, *tree.args[index + 1 :]))
            yield whole, f"'{show(tree)}' becomes '{show(whole)}'" if argument.kind == "number" else change


def _changes(tree: Expr, beside_whole: bool) -> Iterator[Expr]:
    match tree.kind:
        case "number":
            size = tree.value.value if tree.value.digits == "pi" else float(tree.value.digits)
            # 5 % on a limit for a count would change nothing.
            yield number(f"{size + 1 if beside_whole or size == 0 else size * _RAISED:.6g}", tree.value.unit)
        case "truth" | "in":
            yield tree._replace(value=not tree.value)
        case "and" | "or":
            yield tree._replace(kind=_OPPOSITES[tree.kind])
        case "binary" | "call" if tree.value in _OPPOSITES:
            yield tree._replace(value=_OPPOSITES[tree.value])
        case "neg" | "not" | "call":
            yield tree.args[0]
        case "over" if tree.value[0] in _OPPOSITES:
            yield tree._replace(value=(_OPPOSITES[tree.value[0]], tree.value[1]))
        case "compare":
            for index, sign in enumerate(tree.value):
                yield tree._replace(value=(*tree.value[:index], _OPPOSITES[sign], *tree.value[index + 1 :]))


def mutate(subject: Subject) -> Iterator[Mutant]:
    definition = subject.definition
    # Examples that expect the rule itself are the likeliest to notice.
    visits = sorted(subject.visits, key=lambda visit: definition["name"] not in visit.example.expect)

    def is_whole(tree: Expr) -> bool:
        return bool(visits) and is_whole_number(tree, visits[0].program)

    for path, text in formulas_of(definition):
        branch = int(path[1]) if path[0] == "cases" else None
        reaching = [visit for visit in visits if path[2:] != ("formula",) or branch in visit.branches]
        for tree, change in mutations(parse(text), is_whole):
            caught = _is_caught(reaching, definition["name"], path, show(tree))
            message = f"No example notices when, in '{definition['id']}' ({path[-1]}), {change}."
            yield Mutant(caught, Problem(message, subject.place(branch)))


def _is_caught(visits: list[Visit], name: str, path: Path, text: str) -> bool:
    programs: dict[int, Program] = {}
    for visit in visits:
        if id(visit.program) not in programs:
            programs[id(visit.program)] = _mutated(visit.program, name, path, text)
        if try_example(visit.example, programs[id(visit.program)]).failures:
            return True
    return False


def _mutated(program: Program, name: str, path: Path, text: str) -> Program:
    definition: Definition = _with(program.rules[name].definition, path, text)
    changed = copy.copy(program)
    changed.definitions = {definition["id"]: definition}
    changed.rules = program.rules | {name: Rule(name, changed)}
    changed.goals = [changed.rules[goal.name] for goal in program.goals]
    return changed


def _with(data: Any, path: Path, text: str) -> Any:
    changed = copy.copy(data)
    changed[path[0]] = _with(data[path[0]], path[1:], text) if path[1:] else text
    return changed
