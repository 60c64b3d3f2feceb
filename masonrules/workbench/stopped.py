"""The verifications and limits of scope that one edition applies, and another does not."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from masonrules.edition.model import Definition
from masonrules.engine.program import Program, Rule, name_of
from masonrules.engine.trace import Trace
from masonrules.jobs.code import Code
from masonrules.language.nodes import Comparison, Constant, Expr, Fold, Logic, Operation, names_in, walk
from masonrules.language.parser import parse
from masonrules.workbench.conditions import Rules, Space, settled, written_out
from masonrules.workbench.decisions import NEVER, Decisions

_CALLED = {"verify": "verification", "valid_if": "limit of scope"}


@dataclass
class Stopped:
    """`how` ends a sentence. `reason` is the one that a layer gives under `withdrawn`."""

    definition: Definition  # in the earlier edition
    what: str
    how: str
    reason: str
    checks: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        return f"{self.what} {self.how}."

    def to_dict(self) -> dict[str, Any]:
        return {"id": self.definition["id"], "message": str(self), "checks": self.checks, "reason": self.reason or None}


def stopped(before: Code, after: Code) -> list[Stopped]:
    """In the checks that both have. It reads conditions, and does not follow a change to a quantity that they test."""
    reasons: dict[str, str] = {}
    for name, file in after.edition["files"].items():
        known = before.edition["files"].get(name, {"withdrawn": {}})["withdrawn"]
        reasons |= {key: why for key, why in file["withdrawn"].items() if known.get(key) != why}
    found: dict[tuple[str, str, str], Stopped] = {}
    for check in (check for check in before.checks if check in after.checks):
        old, new = before.program(check), after.program(check)
        for rule, what, how in (*_limits(old, new), *_items(old, new)):
            name = rule.definition["id"]
            behind = (name, *(each["id"] for each in read_by_condition(rule.name, new)))
            fresh = Stopped(rule.definition, what, how, next((reasons[each] for each in behind if each in reasons), ""))
            found.setdefault((name, what, how), fresh).checks.append(check)
    return list(found.values())


def successors(rule: Rule, program: Program) -> list[Rule]:
    """The limits of another edition that do its work: under its name, or with its formula or that one's."""
    alike = [each for each in program.goals if each.kind == rule.kind]
    formulas = {each.definition["formula"] for each in (rule, *alike) if each.name == rule.name}
    return [each for each in alike if each.definition["formula"] in formulas]


def no_longer_verified(before: Trace, after: Trace) -> list[Rule]:
    """The verifications that one design had under the first edition, and lacks under the second."""
    had, has = ({name_of(key) for key in trace.outcomes} for trace in (before, after))
    has |= {*after.undecided, *map(name_of, after.blocked)}  # these are tried, and the verdict says what came of it
    rules = (before.rules[name] for name in sorted(had - has))
    return [rule for rule in rules if has.isdisjoint(each.name for each in successors(rule, after.program))]


def _limits(old: Program, new: Program) -> Iterator[tuple[Rule, str, str]]:
    for rule in (rule for rule in old.goals if rule.kind in _CALLED):
        what = f"The {_CALLED[rule.kind]} '{rule.definition['id']}' ({rule.definition['title']})"
        same = new.rules.get(rule.name)
        if same and same.kind == rule.kind and _always_holds(same) and not _always_holds(rule):
            yield rule, what, "can no longer fail"
        elif same and same.kind == rule.kind and _applies(same) == _applies(rule):
            continue
        elif not (others := successors(rule, new)):
            yield rule, what, f"becomes a `{same.kind}`, which cannot fail" if same else "is removed"
        elif how := _narrowed(_applies(rule), Logic("or", tuple(map(_applies, others))), old.rules | new.rules):
            yield rule, what, how if same else "is removed"


def _items(old: Program, new: Program) -> Iterator[tuple[Rule, str, str]]:
    """A load combination that is dropped takes every verification with it, unless others come in its place."""
    for name, rule in old.rules.items():
        if "items" in rule.definition and name in new.rules and "items" in new.rules[name].definition:
            was, now = (
                {item["label"]: _condition(item.get("if"), side) for item in side.rules[name].definition["items"]}
                for side in (old, new)
            )
            lost, gained = (_lost(*sides, old.rules | new.rules) for sides in ((was, now), (now, was)))
            for label, how in () if any(gained) else lost:
                yield rule, f"The {rule.definition['item']} '{label}' of '{rule.definition['id']}'", how


def _lost(was: dict[str, Expr], now: dict[str, Expr], rules: Rules) -> Iterator[tuple[str, str]]:
    for label, condition in was.items():
        if how := _narrowed(condition, Logic("or", (now[label],)), rules) if label in now else "is removed":
            yield label, how


def read_by_condition(name: str, program: Program) -> list[Definition]:
    """A rule or a list, and what its conditions read, the nearest first."""
    if name not in program.rules:
        return []
    definition = program.rules[name].definition
    conditions = [definition.get("when"), *(item.get("if") for item in definition.get("items", []))]
    read = [each for text in conditions if text for each in names_in(parse(text))]
    seen = set(read)
    for each in read:
        read += [needed for needed in program.rules[each].node["needs"] if needed not in seen]
        seen.update(program.rules[each].node["needs"])
    return [definition, *(program.rules[each].definition for each in read)]


def _always_holds(rule: Rule) -> bool:
    return settled(written_out(parse(rule.definition["formula"]), rule.program.rules, supplied=True)) is True


def _applies(rule: Rule) -> Expr:
    return _condition(rule.definition.get("when"), rule.program)


def _condition(text: str | None, program: Program) -> Expr:
    return _of_one_item(written_out(parse(text), program.rules)) if text else Constant(True)


def _of_one_item(tree: Expr) -> Expr:
    if isinstance(tree, Fold) and tree.op in ("any", "all"):
        return _of_one_item(tree.args[1])
    return tree.on(*map(_of_one_item, tree.args)) if isinstance(tree, Operation) else tree


def _narrowed(was: Expr, now: Logic, rules: Rules) -> str:
    """Words for a design that met the first condition and does not meet the second, if there can be one."""
    if was in now.args:
        return ""
    if settled(now) is False:
        return "" if settled(was) is False else "never runs"
    space = Space(rules)
    first, second = space.simplify(was), space.simplify(now)
    diagrams = Decisions(space)
    try:
        before, after = diagrams.of(first), diagrams.of(second)
        if (difference := diagrams.without(before, after)) == NEVER:
            return ""
    except (OverflowError, RecursionError):
        return "has a new condition, and may stop running for some designs"
    lost = diagrams.example(difference)
    # Only the quantities that matter: those of which another value lets it run.
    telling = {
        subject: value
        for subject, value in lost.items()
        if any(diagrams.may_hold(after, lost | {subject: other}) for other in diagrams.values[subject])
    }
    changed = {subject: value for subject, value in telling.items() if not _tests_alike(subject, first, second)}
    return (
        f"stops running for some designs, as when {space.describe(changed or telling or lost)}"
        if lost
        else "never runs"
    )


def _tests_alike(subject: Expr, *conditions: Expr) -> bool:
    first, second = (
        {each for each in walk(tree) if subject == each or (isinstance(each, Comparison) and subject in each.args)}
        for tree in conditions
    )
    return first == second
