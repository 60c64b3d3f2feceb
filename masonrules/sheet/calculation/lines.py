"""One line of the working: its formula, its numbers, its result, and why."""

from dataclasses import replace
from itertools import pairwise

from masonrules.language import nodes
from masonrules.language.functions import RELATIONS
from masonrules.language.quantities import format_utilisation
from masonrules.sheet.calculation.conditions import compares_numbers
from masonrules.sheet.calculation.facts import Fact, Position
from masonrules.sheet.calculation.figures import DIGITS, quantity, unit_text
from masonrules.sheet.calculation.formulas import Formulas, equal, flat, joined, with_item
from masonrules.sheet.calculation.model import Row, Statement
from masonrules.sheet.calculation.prose import Prose, References, choice_words
from masonrules.sheet.calculation.reasons import Reasons, digits_to_tell, limit_last
from masonrules.sheet.calculation.selection import Content, Selection
from masonrules.sheet.notation import Box, Line, sign, words
from masonrules.sheet.sentences import VERDICTS


class Lines:
    def __init__(self, selection: Selection, lines: list[Fact], prose: Prose, references: References) -> None:
        self.selection, self.facts, self.same = selection, selection.facts, selection.same
        self.prose, self.references = prose, references
        self.formulas = Formulas(selection, lines)
        self.reasons = Reasons(self.formulas, prose)
        self.symbol = self.formulas.symbol

    def statement(self, fact: Fact, heading: Position) -> Statement:
        item = self.formulas.item(fact, heading)
        line = [words(fact.title + (f" ({item})" if item else ""))]
        if fact.value is not True:
            line += [words(": "), Box("strong", choice_words(fact.value))]
        tests = (flat(self.reasons.test(test, fact)) for test in self.selection.content(fact).tests)
        grounds = joined([self.prose(fact.label), *tests], "; ")
        line += [words(" ("), *grounds, words(").")] if grounds else [words(".")]
        return Statement(fact.id, line, self._cited(fact), fact.basis == "unconfirmed")

    def stated(self, fact: Fact, heading: Position) -> Line:
        """Its symbol and its value, with no working."""
        named = with_item(self.symbol(fact), self.formulas.item(fact, heading))
        return [named, sign("="), Box("strong", quantity(fact.value, fact.unit))]

    def brief(self, fact: Fact, content: Content) -> Line:
        """Its value, after its formula where that has symbols."""
        tree = None if content.source.cap else content.formula
        forms = [self.formulas.in_symbols(tree, fact)] if tree and nodes.names_in(tree) else []
        return flat(equal([*forms, [Box("value", quantity(fact.value))]]))

    def general(self, fact: Fact, content: Content, cases: str) -> Row:
        """A formula without numbers, as several cases share it."""
        source, tree = content.source, content.formula
        if tree is None:
            read = joined(([self.symbol(x)] for x in self.facts.named_in(*content.arguments) if x.is_number), ", ")
            parts = [[self.symbol(fact), words(" follows from the clause" + ", with " * bool(read)), *read]]
        elif isinstance(tree, nodes.Number) and not source.cap:
            parts = equal([[self.symbol(fact)], [Box("value", quantity(fact.value, fact.unit))]])
        else:
            parts = equal([[self.symbol(fact)], self.formulas.in_symbols(tree, fact, marked=not self.facts.in_columns)])
        if source.cap and content.limit:
            parts[-1].append(words(", "))
            parts.append([words(f"but {source.cap.words} "), *self.formulas.in_symbols(content.limit, fact)])
        units = f"with values in {', '.join(map(unit_text, source.holds_in))}" if source.holds_in else ""
        reason = joined(map(self.prose, (", ".join(content.labels), units, cases and f"for {cases}")), "; ")
        return Row(fact.id, "", parts, reason, self._cited(source), "unconfirmed" in (fact.basis, source.basis))

    def in_symbols(self, fact: Fact, marked: bool = True) -> Line:
        """Its symbol and formula, or what it verifies, without numbers."""
        content = self.selection.content(fact)
        if fact.kind == "solver":
            read = (self.symbol(each) for each in self.facts.named_in(*content.arguments) if each.is_number)
            return [words("solved with "), *joined(([each] for each in dict.fromkeys(read)), ", ")]
        if fact.kind == "verification":
            tests = (test for test in content.tests if compares_numbers(self.facts, test))
            return joined((self.formulas.in_symbols(test.tree, fact) for test in tests), "; ")
        tree = content.formula
        worked = [self.formulas.in_symbols(tree, fact, marked)] if tree and not isinstance(tree, nodes.Number) else []
        return flat(equal([[self.symbol(fact)], *worked]))

    def in_common(self, facts: list[Fact]) -> Row:
        """What stands beside the values of several items that share a formula."""
        first = facts[0]
        line = self.in_symbols(first, marked=len({tuple(self.in_symbols(each)) for each in facts}) == 1)
        contents = [*map(self.selection.content, facts)]
        for fact, content in zip(facts, contents, strict=True):
            if content.source.cap and content.limit:
                line += [words(f", but {content.source.cap.words} "), *self.formulas.in_symbols(content.limit, fact)]
                break
        reasons: dict[tuple[Box, ...], list[str]] = {}
        for fact, content in zip(facts, contents, strict=True):
            if fact.is_number and fact.kind == "value":
                said = joined(self.reasons.of(fact, replace(content, tests=[]), in_brief=True), "; ")
                reasons.setdefault(tuple(said), []).append(self.formulas.item(fact, {}))
        named = ([words(f"{' and '.join(items)}: "), *said] for said, items in reasons.items() if said)
        reason = joined(named if len(reasons) > 1 else map(list, reasons), ". ")
        clauses = "; ".join(dict.fromkeys(self._cited(each.source) for each in contents))
        bases = [*(fact.basis for fact in facts), *(each.source.basis for each in contents)]
        return Row(first.id, "", [line], reason, clauses, "unconfirmed" in bases)

    def cell(self, fact: Fact) -> Line:
        if fact.kind == "verification":
            ratio = format_utilisation(fact.utilisation).strip("-")
            return [Box("strong", f"{ratio} {VERDICTS['pass' if fact.value else 'fail']}".strip())]
        return [Box("value", quantity(fact.value, fact.unit, bare=True))] if fact.is_number else []

    def rows(self, facts: list[Fact], heading: Position) -> list[Row]:
        """Of one rule. A row does not repeat the formula above it, and a reason that all share is given once."""
        rows = [self._row(fact, heading, above) for fact, above in zip(facts, [None, *facts], strict=False)]
        if rows[1:] and rows[0].reason and all(each.reason == rows[0].reason for each in rows):
            for each in rows[:-1]:
                each.reason = []
            rows[-1].reason.insert(0, words("each: " if rows[2:] else "both: "))
        return rows

    def compared(self, fact: Fact, tree: nodes.Comparison) -> list[str]:
        """A verification's value, and its range, or else its limit after the sign that is true of the two."""
        tree = limit_last(tree)
        values = [*map(self.facts.evaluate, tree.args)]
        unit = fact.unit if fact.formula and nodes.sides(fact.formula) else self.formulas.unit_of(tree.args)
        if unit is None or None in values or len(values) > 3:
            return ["", ""]
        pairs = zip(tree.op.split(), pairwise(values), strict=True)
        true = [op if RELATIONS[op].holds(*pair) else RELATIONS[op].negation for op, pair in pairs]
        first, second, *third = (quantity(each, unit, digits_to_tell(values, true, unit)) for each in values)
        return [second, f"{first} to {third[0]}"] if third else [first, f"{sign(true[0]).text} {second}"]

    def _row(self, fact: Fact, heading: Position, above: Fact | None) -> Row:
        content = self.selection.content(fact)
        source = content.source
        found = Row(fact.id, self.formulas.item(fact, heading), [], [], self._cited(source))
        found.unconfirmed = "unconfirmed" in (fact.basis, source.basis)
        if fact.kind in ("verification", "scope"):
            self._limit(fact, content, found)
        elif fact.kind == "equation" and content.formula:
            left, right = (self.formulas.side(side, fact, fact.unit, DIGITS[0]) for side in content.formula.args)
            found.parts = [*left[:-1], [*left[-1], words(", ")], [words("which equals "), *right[0]], *right[1:]]
        elif fact.kind == "solver":
            found.parts = self._solved_with(fact, content)
        else:
            formula = above and self.selection.content(above).formula
            again = bool(
                formula
                and content.formula
                and self.formulas.in_symbols(formula, above) == self.formulas.in_symbols(content.formula, fact)
            )
            found.parts = self._value(fact, content, again)
            found.reason = joined(self.reasons.of(fact, content), "; ")
        return found

    def _solved_with(self, solver: Fact, content: Content) -> list[Line]:
        """An argument that is worked out on the way in is shown with its working. Others go by their symbols."""
        worked: list[Line] = []
        plain: list[Fact] = []
        for (name, unit), tree in zip(solver.parameters, content.arguments, strict=True):
            listed = isinstance(tree, nodes.Call) and tree.op == "each"
            if tree.args and not listed and self.facts.named_in(tree) and isinstance(self.facts.evaluate(tree), float):
                first, *others = self.formulas.side(tree, solver, unit, DIGITS[0])
                worked += [[words(f"{name.replace('_', ' ')}: "), *first], *others]
                worked[-1].append(words("; "))
            else:
                plain += [each for each in self.facts.named_in(tree) if each.is_number]
        symbols = joined(([each] for each in dict.fromkeys(map(self.symbol, plain))), ", ")
        return [*worked, [words("solved with " if symbols else "solved"), *symbols]]

    def _cited(self, fact: Fact) -> str:
        return "" if fact.helper else self.references.cite(fact.document, fact.clause)

    def _value(self, fact: Fact, content: Content, again: bool) -> list[Line]:
        source, tree = content.source, content.formula
        value = source.cap.before if source.cap else fact.value
        forms = self.formulas.forms(tree, fact, value, fact.unit, source.holds_in) if tree else []
        if again and len(forms) > 1:
            del forms[0]
        forms.append([Box("value" if source.cap else "strong", quantity(value, fact.unit))])
        parts = equal([[self.symbol(fact)], *forms])
        if source.cap and content.limit:
            limit = [
                *self.formulas.forms(content.limit, fact, fact.value, fact.unit),
                [Box("strong", quantity(fact.value, fact.unit))],
            ]
            first, *others = equal(limit)
            parts[-1].append(words(", "))
            parts += [[words(f"but {source.cap.words} "), *first], *others]
        return parts

    def _limit(self, fact: Fact, content: Content, found: Row) -> None:
        for test in content.tests:
            if found.parts:
                found.parts[-1].append(words("; "))
            found.parts += self.reasons.test(test, fact)
        found.verdict = "outside-scope" if fact.kind == "scope" else "pass" if fact.value else "fail"
        ratio = format_utilisation(fact.utilisation)
        found.conclusion = ("" if ratio == "-" else f"{ratio} ") + VERDICTS[found.verdict]
        found.reason = joined(
            ([words(f"{self.formulas.item(each, self.same.where(fact))} governs")] for each in content.governing[:1]),
            "",
        )
        if not fact.value and fact.formula and self.facts.evaluate(fact.formula):
            found.reason = [words("there is no resistance")]
