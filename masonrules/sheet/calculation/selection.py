"""What each line of the sheet holds, once copies and helpers are taken out of it, and so what it needs above it."""

import re
from collections.abc import Hashable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass

from masonrules.language import nodes
from masonrules.language.functions import FOLDS
from masonrules.language.nodes import Expr
from masonrules.sheet.calculation.conditions import Test, compares_numbers, compares_sizes, deciding
from masonrules.sheet.calculation.facts import Fact, Facts, spelt
from masonrules.sheet.calculation.sameness import Sameness

_GREEK = re.compile("[Α-ω]")
_MOST_INLINED = 9  # nodes in a helper's formula
_MOST_COUNTED = 1000
_MOST_REASONS = 2
_MOST_SUMMED = 6  # cases that are each worked for a sum


@dataclass
class Content:
    """A line bears the name of its own fact. Where that is a copy, it has the working of `source`."""

    source: Fact
    labels: list[str]
    formula: Expr | None
    limit: Expr | None
    arguments: list[Expr]
    tests: list[Test]  # those of a verification, or the reasons for the case taken
    choices: list[Fact]  # the texts and flags that chose the case
    needs: list[Fact]
    tabulated: list[Fact]  # it reads these of every case, and only the one that governs is worked
    governing: list[Fact]


class Selection:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.same = Sameness(facts)
        self._contents: dict[Fact, Content] = {}
        self._reasons: dict[Fact, list[Test]] = {}
        self._references: dict[Fact, Expr] = {}
        self._kept: set[str] = set()
        self._readers: dict[str, set[str]] = {}
        for fact in facts.by_uid.values():
            if fact.is_number or fact.kind in ("verification", "scope", "solver"):
                for read in facts.named_in(fact.formula, fact.cap and fact.cap.limit, *fact.arguments):
                    self._readers.setdefault(read.name, set()).add(fact.name)
        self._within = {equation: self._inside(root, equation) for root, equation in facts.equations.items()}

    def keeping(self, names: set[str]) -> "Selection":
        """One in whose formulas these rules stand by their own symbols, even where they are copies."""
        other = copy(self)
        other._kept, other._contents, other._references = names, {}, {}
        return other

    def _inside(self, root: Fact, equation: Fact) -> set[Fact]:
        """The root, and the facts that lie between it and its equation."""

        def read_by(fact: Fact) -> list[Fact]:
            return self.facts.named_in(fact.formula, fact.cap and fact.cap.limit, *fact.arguments, *fact.conditions)

        behind = [equation]
        for fact in behind:
            behind += [each for each in read_by(fact) if each not in behind]
        inside = {root}
        for fact in self.facts.by_uid.values():
            if fact in behind and inside.intersection(read_by(fact)):
                inside.add(fact)
        return set(map(self.same.one, inside))

    def content(self, fact: Fact) -> Content:
        if fact not in self._contents:
            self._contents[fact] = self._content(fact)
        return self._contents[fact]

    def _content(self, fact: Fact) -> Content:
        facts, chain = self.facts, [fact]
        while source := self._absorbed(chain[-1]):
            chain.append(source)
        source, is_limit = chain[-1], fact.kind in ("verification", "scope")
        conditions = [each for link in chain for each in link.conditions]
        consulted = facts.named_in(*conditions, *source.arguments, fact.applies_if)
        choices = [self.same.one(each) for each in consulted if isinstance(each.value, str | bool)]
        # The words of a fold say nothing where it has only one term.
        said = (link for link in chain if link is source or isinstance(link.formula, nodes.Name))
        labels = list(dict.fromkeys(link.label for link in said if link.label))
        content = Content(source, labels, None, None, [], [], choices, [], [], [])
        if isinstance(fact.value, str | bool) and not is_limit:
            content.tests = self._grounds(fact)
            for test in content.tests:
                self._gather(test.tree, fact, content)
            return content
        if is_limit and source.formula:
            tests = list(dict.fromkeys(deciding(facts, source.formula)))
        else:
            tests = [test for link in chain for test in self.reasons(link)][:_MOST_REASONS]
            content.formula = source.formula and self.plain(source.formula, inline=not source.holds_in)
            content.limit = source.cap and self.plain(source.cap.limit)
            content.arguments = [self.plain(each) for each in source.arguments]
        own: dict[nodes.Name, Expr] = {nodes.Name(link.uid): nodes.Name(fact.uid) for link in chain}
        for each in () if is_limit else facts.named_in(*(test.tree for test in tests)):
            if each.formula and _is_constant(each) and each.name not in self._readers and _goes_unsaid(each, source):
                own[nodes.Name(each.uid)] = each.formula
        content.tests = [*dict.fromkeys(Test(_replaced(self.plain(tree), own), holds) for tree, holds in tests)]
        numeric = (test.tree for test in content.tests if compares_numbers(facts, test))
        for tree in (content.formula, content.limit, *content.arguments, *numeric):
            if tree:
                self._gather(tree, fact, content)
        methods = [each for each in choices if self._is_method(each, fact)]
        equations = [
            self.same.one(equation)
            for equation, inside in self._within.items()
            if fact not in inside and inside.intersection(content.needs)
        ]
        content.needs = [each for each in dict.fromkeys((*methods, *content.needs, *equations)) if each is not fact]
        return content

    def _grounds(self, flag: Fact) -> list[Test]:
        """The sizes and the inputs that settled a yes or no, where they are the same for all that it stands for."""
        if not isinstance(flag.value, bool) or flag.formula is None:
            return []
        own, found = self.same.where(flag).items(), []
        for test in dict.fromkeys(deciding(self.facts, flag.formula)):
            read = self.facts.named_in(test.tree)
            chosen = read and all(each.kind == "input" and not each.is_number for each in read)
            if (chosen or compares_sizes(self.facts, test)) and all(self.same.where(x).items() <= own for x in read):
                found.append(Test(self.plain(test.tree), test.holds))
        return found

    def _gather(self, tree: Expr, reader: Fact, content: Content) -> None:
        if isinstance(tree, nodes.Name) and tree.name in self.facts.by_uid:
            fact = self.facts[tree]
            if fact.kind != "input" and not isinstance(fact.value, str | bool):
                content.needs.append(fact)
        parts = tree.args
        if isinstance(tree, nodes.Call) and (term := self.governing_term(tree, reader)):
            parts, own = (term,), self.same.case(reader).items()
            content.tabulated += [each for each in self.facts.named_in(tree) if self.same.case(each).items() - own]
            if tree.op != "sum":
                content.governing += [each for each in self.facts.named_in(term) if each in content.tabulated][:1]
        for part in parts:
            self._gather(part, reader, content)

    def governing_term(self, fold: nodes.Call, reader: Fact) -> Expr | None:
        """The one term to work in full, where a fold runs over cases."""
        if fold.op not in ("least", "greatest") and not (fold.op == "sum" and len(fold.args) > _MOST_SUMMED):
            return None
        own = self.same.case(reader).items()
        if not self.is_uniform(fold) or not any(
            self.same.case(each).items() - own for each in self.facts.named_in(fold)
        ):
            return None
        return (min if fold.op == "least" else max)(fold.args, key=self.facts.evaluate)

    def _is_method(self, choice: Fact, reader: Fact) -> bool:
        """A choice that the rules make and put in words, or a flag that brings a verification with a ratio in."""
        if choice.kind != "value" or choice.helper or self.same.case(choice).items() - self.same.case(reader).items():
            return False
        if isinstance(choice.value, str):
            return bool(choice.label) and all(each.kind != "input" for each in self.facts.named_in(choice.formula))
        return choice.value and reader.utilisation is not None and choice in self.facts.named_in(reader.applies_if)

    def reasons(self, fact: Fact) -> list[Test]:
        """The sizes that chose its case. A value that is the same in every case gives none that differ among them."""
        if fact not in self._reasons:
            own = self.same.case(fact).items()
            found: dict[Test, None] = {}
            for each in self.same.alike(fact):
                *passed_over, taken = each.conditions or [nodes.Constant(True)]
                for condition in passed_over[-_MOST_REASONS:] if taken == nodes.Constant(True) else [taken]:
                    for test in deciding(self.facts, condition):
                        read = self.facts.named_in(test.tree)
                        if self._explains(test, fact) and all(self.same.case(one).items() <= own for one in read):
                            found[Test(self._merged(test.tree), test.holds)] = None
            self._reasons[fact] = list(found) if len(found) <= _MOST_REASONS else []
        return self._reasons[fact]

    def _explains(self, test: Test, fact: Fact) -> bool:
        """Beside a case's own words, a test of the inputs alone tells a reader nothing."""
        if not compares_sizes(self.facts, test):
            return False
        if all(self.facts.evaluate(side) == fact.value for side in test.tree.args):
            return False  # it chose between equals
        return not fact.label or any(map(self._is_worked_out, self.facts.named_in(test.tree)))

    def _is_worked_out(self, fact: Fact) -> bool:
        source = self._copied(fact)
        return self._is_worked_out(source) if source else fact.kind != "input" and not _is_constant(fact)

    def plain(self, tree: Expr, inline: bool = True) -> Expr:
        """The tree in terms of facts that have a line of their own, or are inputs."""
        if isinstance(tree, nodes.Name) and tree.name in self.facts.by_uid:
            fact = self.same.one(self.facts[tree])
            found = self._reference(fact)
            return (
                found
                if inline or isinstance(found, nodes.Name) or (_is_constant(fact) and not fact.unit)
                else nodes.Name(fact.uid)
            )
        if not isinstance(tree, nodes.Operation):
            return tree
        parts = self._without_idle_caps(tree)
        if len(parts) < len(tree.args) and len(parts) == 1:
            return self.plain(parts[0], inline)
        found = _tidied(tree.on(*(self.plain(part, inline) for part in parts)))
        if not isinstance(found, nodes.Call) or found.op not in FOLDS or found.op == "each":
            return found
        if found.op != "sum" and len(set(found.args)) == 1:
            return found.args[0]
        if found.op in ("least", "greatest") and found.args and all(isinstance(x, nodes.Number) for x in tree.args):
            return (min if found.op == "least" else max)(found.args, key=self.facts.evaluate)  # places in a list
        if len(found.args) < 2:
            return spelt(found)
        return found if self.is_uniform(found) else self._merged(tree)

    def _without_idle_caps(self, tree: nodes.Operation) -> list[Expr]:
        """A constant in a `min` or a `max` is a cap, and is left out unless it governs."""
        if not isinstance(tree, nodes.Call) or tree.op not in ("min", "max"):
            return list(tree.args)
        caps = [part for part in tree.args if not part.args and all(map(_is_constant, self.facts.named_in(part)))]
        idle = [cap for cap in caps if self.facts.evaluate(cap) != self.facts.evaluate(tree)]
        return [part for part in tree.args if part not in idle or len(caps) == len(tree.args)]

    def is_uniform(self, fold: nodes.Call) -> bool:
        """Whether its terms all read alike, so that one of them can be written for all."""
        return len(set(map(self.form, fold.args))) == 1

    def form(self, tree: Expr) -> Hashable:
        if isinstance(tree, nodes.Name) and tree.name in self.facts.by_uid:
            return self.facts[tree].name
        return (tree.op, *map(self.form, tree.args)) if isinstance(tree, nodes.Operation) else tree

    def _merged(self, tree: Expr) -> Expr:
        read = self.facts.named_in(tree)
        return _replaced(tree, {nodes.Name(each.uid): nodes.Name(self.same.one(each).uid) for each in read})

    def _reference(self, fact: Fact) -> Expr:
        if fact not in self._references:
            found: Expr = nodes.Name(fact.uid)
            if self._gives_way(fact) and all(map(self._gives_way, self._beside(fact))):
                assert fact.formula is not None
                found = self.plain(fact.formula)
                if found.args and not nodes.names_in(found) and not fact.unit and fact.value in range(_MOST_COUNTED):
                    found = nodes.Number(f"{fact.value:.0f}", "", fact.value)
            self._references[fact] = found
        return self._references[fact]

    def _beside(self, fact: Fact) -> Iterator[Fact]:
        case = self.same.case(fact)
        if len(case) < len(self.same.where(fact)):
            yield from (each for each in self.same.distinct(fact.name) if self.same.case(each) == case)

    def _gives_way(self, fact: Fact) -> bool:
        """Whether what reads it can have its formula in its place: it is a copy, or a small helper."""
        if not fact.is_number or fact.kind != "value" or not fact.formula or fact.cap or fact.holds_in:
            return False
        if fact.name in self._kept:
            return False
        if self.same.by_case(fact) and any(self._is_verification(name) for name in self._readers.get(fact.name, ())):
            return False  # it heads a column in the table of cases
        if fact.helper:
            return sum(1 for _ in nodes.walk(self.plain(fact.formula))) <= _MOST_INLINED
        if _is_constant(fact) and not (fact.label or fact.reported or self.reasons(fact)):
            return self._belongs_to_its_reader(fact)
        return bool(self._copied(fact)) and not (fact.reported or self._absorbed(fact) or self.reasons(fact))

    def _is_verification(self, name: str) -> bool:
        return self.facts.by_name[name][0].kind == "verification"

    def _belongs_to_its_reader(self, constant: Fact) -> bool:
        """A constant of the same clause as the one formula that reads it is written in, unless it is a named factor."""
        if _GREEK.match((constant.symbol.parts or [constant.symbol])[0].text):
            return False
        name, *others = self._readers.get(constant.name) or [""]
        if not name or others or len(self.same.distinct(constant.name)) > 1:
            return False
        cited = (constant.document, constant.clause, constant.basis)
        return all((each.document, each.clause, each.basis) == cited for each in self.facts.by_name[name])

    def _copied(self, fact: Fact) -> Fact | None:
        tree = fact.formula
        if not fact.is_number or fact.kind != "value" or fact.cap or fact.holds_in or tree is None:
            return None
        while isinstance(tree, nodes.Call) and tree.op in FOLDS:
            terms = set(map(self._merged, tree.args))
            if len(terms) != 1 or (tree.op == "sum" and tree.args[1:]):
                return None
            tree = tree.args[0]
        return self.same.one(self.facts[tree]) if isinstance(tree, nodes.Name) else None

    def _absorbed(self, fact: Fact) -> Fact | None:
        """What it is a copy of, where nothing else reads that. The two then make one line."""
        source = self._copied(fact)
        if source is None or source.kind == "input" or source.reported or self._readers[source.name] != {fact.name}:
            return None
        return source if self.same.where(source) == self.same.where(fact) else None


def _tidied(tree: Expr) -> Expr:
    """Without the noughts, ones and repeats that an empty list, a helper or a copy leaves in it."""
    op = tree.op if isinstance(tree, nodes.Arithmetic | nodes.Call) else ""
    if op in ("min", "max") and len(set(tree.args)) == 1:
        return tree.args[0]
    adds = op in ("+", "-")  # in a product, a number's unit counts
    digits = [part.digits if isinstance(part, nodes.Number) and (adds or not part.unit) else "" for part in tree.args]
    match op, digits:
        case ("+" | "-", [_, "0"]) | ("*" | "/", [_, "1"] | ["0", _]) | ("abs", ["0"]):
            return tree.args[0]
        case ("+", ["0", _]) | ("*", ["1", _] | [_, "0"]):
            return tree.args[1]
    return tree


def _goes_unsaid(constant: Fact, reader: Fact) -> bool:
    """Whether a constant that only chooses a case has nothing to add to its value."""
    return constant.document == reader.document and constant.basis != "unconfirmed" and not constant.label


def _is_constant(fact: Fact) -> bool:
    return isinstance(fact.formula, nodes.Number) and not fact.cap


def _replaced(tree: Expr, names: Mapping[nodes.Name, Expr]) -> Expr:
    if isinstance(tree, nodes.Name):
        return names.get(tree, tree)
    return tree.on(*(_replaced(part, names) for part in tree.args)) if isinstance(tree, nodes.Operation) else tree
