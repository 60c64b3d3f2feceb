"""A check's own copy of scopes that were written for another, made once every layer has had its say."""

import copy
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from masonrules.edition.link import Defined
from masonrules.edition.model import LIMIT_KINDS, PLACEHOLDER, Branch, Definition, formulas_of, is_goal
from masonrules.edition.reading.located import Map, place_of
from masonrules.errors import Problem
from masonrules.language import nodes
from masonrules.language.nodes import Expr
from masonrules.language.parser import FormulaError, parse
from masonrules.language.printer import show
from masonrules.language.rewriting import FALSE, TRUE, Rewriting, joined


def adapted(defined: Defined, check: Map, problems: list[Problem]) -> list[Definition]:
    """The copies, which keep the ids of their originals."""
    seen = {each["name"]: each for each in defined.of_scopes(check["uses"])}
    copies: list[Definition] = []
    for written in check.get("adapts", []):
        found = _Adaptation(defined, written, seen, problems).copies()
        seen |= {each["name"]: each for each in found}
        copies += found
    return copies


class _Adaptation:
    def __init__(self, defined: Defined, written: Map, seen: dict[str, Definition], problems: list[Problem]) -> None:
        self.seen, self.problems, self.broken = seen, problems, defined.broken
        self.suffix = written.get("suffix", written["scopes"][-1])
        self.section, self.instead = written.get("section", ""), written.get("instead")
        self.per, self.withheld = written.get("per", {}), set(written.get("withholds", []))
        self.reads, self.only, self.limits = (self._formulas(written, key) for key in ("reads", "only", "limits"))
        self.when = self._formula(written, "when") if "when" in written else TRUE
        self.originals = {
            each["name"]: each
            for each in defined.of_scopes(written["scopes"])
            if each.get("kind") != "shape" and each["name"] not in self.reads
        }

    def _formula(self, data: Map, key: str) -> Expr:
        try:
            return parse(str(data[key]).lower() if isinstance(data[key], bool) else str(data[key]))
        except FormulaError as error:
            self.problems.append(Problem(str(error), place_of(data, key)))
            return FALSE

    def _formulas(self, written: Map, key: str) -> dict[str, Expr]:
        return {name: self._formula(written[key], name) for name in written.get(key, {})}

    def copies(self) -> list[Definition]:
        """A name that is taken means the same thing if its copy would be the same, and otherwise gains the suffix."""
        renamed: dict[str, str] = {}
        while True:
            rewriting = self._rewriting(renamed)
            found = {name: self._copy(each, rewriting, renamed) for name, each in self.originals.items()}
            taken = (name for name in found if name in self.seen and name not in renamed)
            if not (different := [name for name in taken if not _same(found[name], self.seen[name])]):
                kept = (each for each in found.values() if each["name"] not in self.seen)
                return [each for each in kept if each.get("when") != "false"]
            renamed |= {name: f"{name}_{self.suffix}" for name in different}

    def _rewriting(self, renamed: Mapping[str, str]) -> Rewriting:
        values: dict[str, Expr] = {name: nodes.Name(new) for name, new in renamed.items()}
        given: dict[str, Expr] = {name: nodes.IsGiven(new) for name, new in renamed.items()}
        given |= dict.fromkeys(self.withheld, FALSE)
        for name, tree in self.reads.items():
            is_asked = isinstance(tree, nodes.Name) and "asked" in self.seen.get(tree.name, {})
            given[name] = nodes.IsGiven(show(tree)) if is_asked else FALSE
        given |= {name[6:-1]: tree for name, tree in self.reads.items() if name.startswith("given(")}
        return Rewriting(values | self.reads, given, self.only)

    def _copy(self, original: Definition, rewrite: Rewriting, renamed: Mapping[str, str]) -> Definition:
        found, name = copy.deepcopy(original), original["name"]
        if found["id"] in self.broken:
            return found
        rewrite_formulas(found, rewrite)
        rewrite_messages(found, lambda shown: rewrite(nodes.Name(shown)))
        if name in renamed:
            found["name"], found["symbol"] = renamed[name], f"{found['symbol']}_{self.suffix}"
        if self.section and found["kind"] not in ("input", "list", "item"):
            found["section"] = self.section
        if "list" in found:
            found["list"] = renamed.get(found["list"], found["list"])
        if name in self.withheld and found["kind"] != "input":
            found.pop("asked", None)
        if asked := found.get("asked"):
            if per := self.per.get(name, asked.get("per")):
                asked["per"] = renamed.get(per, per)
            if name in renamed and self.seen[name].get("asked", {}).get("name") == asked["name"]:
                asked["name"] += f"_{self.suffix}"
        if is_goal(found):
            self._restrict(found, self.limits.get(name, self.when))
        # What `probe` is told under a condition, or as a route, is said of the scope as it was written.
        # A step is the method's own, and goes with the copy.
        unsaid = {"when", "routes", "capacity_for"} | (set() if asked else {"weaker", "order", "load", "typical"})
        written = found.pop("probe", [])
        declared = [each for each in written if not each.keys() & unsaid]
        for each in (each for each in written if each.keys() == {"when", "steps", "place"}):
            with suppress(FormulaError):  # lint reports it in the original
                declared.append(each | {"when": show(rewrite(parse(each["when"])))})
        if self.instead and found["kind"] in LIMIT_KINDS and name not in self.limits:
            declared.append({"instead": list(self.instead), "place": place_of(self.instead)})
        if declared:
            found["probe"] = declared
        return found

    def _restrict(self, goal: Definition, condition: Expr) -> None:
        when = joined("and", condition, parse(goal.pop("when", "true")))
        if when == FALSE and goal["kind"] not in LIMIT_KINDS:
            goal["report"] = False
        elif (goal["kind"], goal.get("formula")) in (("valid_if", "true"), ("warn_if", "false")):
            goal["when"] = "false"
        elif when != TRUE:
            goal["when"] = show(when)


def _same(first: Definition, second: Definition) -> bool:
    if first.get("kind") == second.get("kind") == "input":
        return (first["asked"]["name"], first["unit"]) == (second["asked"]["name"], second["unit"])
    return first["id"] == second["id"] and list(formulas_of(first)) == list(formulas_of(second))


def rewrite_formulas(definition: Definition, rewrite: Rewriting, only: Callable[[str], bool] = bool) -> None:
    for (*path, last), text in [each for each in formulas_of(definition) if only(each[1])]:
        holder: Any = definition
        for key in path:
            holder = holder[key]
        tree = rewrite(parse(text))
        holder[last] = show(tree)
        if isinstance(tree, nodes.Fold) and tree.op == "each" and tree.condition == FALSE:
            del holder[last]
    # Other rules may compare a text with any of its values, so each of those stays.
    if "cases" in definition and not any(case.get("formula", "").startswith('"') for case in definition["cases"]):
        definition["cases"] = _possible(definition["cases"]) or definition["cases"]


def _possible(cases: Iterable[Branch]) -> list[Branch]:
    kept = []
    for case in cases:
        if case.get("if") == "true":
            del case["if"]
        if case.get("if") != "false":
            kept.append(case)
        if "if" not in case:
            break
    return kept


def rewrite_messages(definition: Definition, read: Callable[[str], Expr]) -> None:
    def shown(name: str) -> str:
        return f"{{{tree.name}}}" if isinstance(tree := read(name), nodes.Name) else show(tree)

    holders: list[Any] = [definition, *definition.get("cases", [])]
    for holder in holders:
        for key in holder.keys() & {"message", "warning", "outside_scope", "ask"}:
            holder[key] = PLACEHOLDER.sub(lambda match: shown(match[1]), holder[key])
