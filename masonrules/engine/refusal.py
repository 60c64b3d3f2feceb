"""All that a refused design is told, so that one round of answers is enough."""

from typing import Any

from masonrules.edition.fields import expected
from masonrules.engine.given import Given
from masonrules.engine.program import Key, Program, indices_of, name_of
from masonrules.engine.single.outlook import Question, Way, outlook
from masonrules.engine.single.run import Run
from masonrules.errors import Problem
from masonrules.language import nodes
from masonrules.language.functions import RELATIONS
from masonrules.language.nodes import Expr
from masonrules.language.parser import parse
from masonrules.language.printer import show

_CONDITIONS_SHOWN = 2


def refusal(run: Run) -> list[Problem]:
    """The run's problems, the inputs that are sure to be missed next, and notes, which have no `input`."""
    given, run = run.given, run.fork()
    possible: dict[str, list[str]] = {}
    not_held: dict[str, None] = {}
    told = {*(problem.input for problem in run.problems), *map(given.path, given.linked)}
    wanted = outlook(run)
    usual = Given(given.program, given.program.check["starter"]).names

    def rank(key: Key) -> tuple[Any, ...]:
        return bool(wanted[key]), name_of(key) not in usual, given.program.ranks[name_of(key)], indices_of(key)

    for key in sorted((key for key in wanted if run.rules[name_of(key)].field), key=rank):
        rule = run.rules[name_of(key)]
        assert rule.field is not None
        path = given.path(given.slot(rule, key) or given.slot_to_fill(rule, key))
        if rule.not_held:
            not_held[rule.field["name"]] = None
        if path in told or path.rpartition(".")[2] in given.misspelt:
            continue
        told.add(path)
        if wanted[key]:
            conditions = _conditions(wanted[key], given.program)
            otherwise = "in most designs" if rule.name in usual else "in some designs"
            about = f"({rule.field['title']}), {conditions or otherwise}. Give {expected(rule.field)}."
            possible.setdefault(about, []).append(f"'{path}'")
        else:
            run.ask(rule, key)
    notes = []
    if possible:
        lines = (f"\n  {', '.join(paths)} {about}" for about, paths in possible.items())
        notes.append(f"Depending on those answers, these may be needed too:{''.join(lines)}")
    if not_held:
        code = given.program.code_id
        notes.append(
            f"National values that are not held for {code}: {', '.join(not_held)}. Give them from your copy of the "
            f"annex: in this design, or once for all designs with `masonrules confirm {code}`."
        )
    last = max(problem.place for problem in run.problems)
    return [*run.problems, *(Problem(note, last) for note in notes)]


def _conditions(way: Way, program: Program) -> str:
    """Those nearest to the input, and first those that the engineer can tell without a calculation."""
    assert way is not None
    questions = [question for question in reversed(way) if question.about]
    questions.sort(key=lambda question: not _is_of_inputs(question, program))
    shown = [_condition(question, way[question], program) for question in questions[:_CONDITIONS_SHOWN]]
    return f"only if {' and '.join(dict.fromkeys(reversed(shown)))}" if shown else ""


def _is_of_inputs(question: Question, program: Program) -> bool:
    return not question.is_formula or program.inputs.issuperset(nodes.names_in(parse(question.about)))


def _condition(question: Question, answers: frozenset[Any], program: Program) -> str:
    if not question.is_formula:
        return question.about
    about, holds = parse(question.about), True in answers
    if isinstance(about, nodes.IsGiven):
        return f"{show(_in_words(nodes.Name(about.name), program))} is {'' if holds else 'not '}given"
    if isinstance(about, nodes.Comparison) and about.op in RELATIONS and not holds:
        about, holds = nodes.Comparison(RELATIONS[about.op].negation, about.args), True
    subject, others = show(_in_words(about, program)), question.answers - answers
    if not isinstance(about, nodes.Name):
        return subject if holds else f"not ({subject})"
    if True in question.answers:
        return f"{subject} is {'true' if holds else 'false'}"
    if len(others) < len(answers):
        return f"{subject} is not {' or '.join(sorted(others))}"
    return f"{subject} is {' or '.join(sorted(answers))}"


def _in_words(tree: Expr, program: Program) -> Expr:
    """With each input under its name in design files, and each rule under its title."""
    if isinstance(tree, nodes.Name) and (rule := program.rules[tree.name]).kind != "list":
        is_input = rule.field and rule.kind == "input"
        return nodes.Name(rule.field["name"] if rule.field and is_input else f"'{rule.definition['title']}'")
    return tree.on(*(_in_words(part, program) for part in tree.args)) if isinstance(tree, nodes.Operation) else tree
