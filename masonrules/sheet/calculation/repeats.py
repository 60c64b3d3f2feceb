"""On a compact sheet, the lines of a case whose formulas an earlier case has worked. They give their values only."""

from collections.abc import Hashable, Iterator

from masonrules.sheet.calculation.facts import Fact
from masonrules.sheet.calculation.order import Plan, Run


def repeats(plan: Plan) -> dict[int, set[Fact]]:
    """By the `id` of each run, since a line that one run works may stand again in a later run of the same case."""
    worked: set[Hashable] = set()
    found: dict[int, set[Fact]] = {}
    for run in (run for runs in plan.sections.values() for run in runs):
        forms = {fact: _form(plan, fact) for fact in run.lines if fact.is_number and plan.same.by_case(fact)}
        if again := {fact for fact, form in forms.items() if form in worked and run.case is not None}:
            found[id(run)] = again
        worked.update(forms.values())
    return found


def _form(plan: Plan, fact: Fact) -> Hashable:
    content = plan.selection.content(fact)
    trees = (content.formula, content.limit, *content.arguments)
    is_factor = not plan.facts.named_in(*trees)
    return fact.name if is_factor else (fact.name, *(tree and plan.selection.form(tree) for tree in trees))


def stretches(plan: Plan, run: Run, repeated: set[Fact]) -> Iterator[tuple[bool, list[Fact]]]:
    """The lines in as few stretches of repeats as their needs allow, each with whether it is of repeats."""
    waiting, again = list(run.lines), True
    while waiting:
        taken: list[Fact] = []
        for fact in list(waiting):
            blocked = any(each in waiting for each in plan.selection.content(fact).needs)
            if (fact in repeated) == again and (not blocked or fact is waiting[0]):
                taken.append(fact)
                waiting.remove(fact)
        if taken:
            yield again, taken
        again = not again
