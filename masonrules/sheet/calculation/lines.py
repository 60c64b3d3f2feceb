"""One line of the working: its formula, its numbers, its result, and why."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import compress, pairwise

from masonrules.engine.program import holding_unit
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, RELATIONS
from masonrules.language.nodes import Expr
from masonrules.language.quantities import format_utilisation
from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.conditions import Test, compares_numbers, mirrored
from masonrules.sheet.calculation.facts import Fact, Position, spelt
from masonrules.sheet.calculation.figures import DIGITS, Substitution, as_printed, input_digits, quantity, unit_text
from masonrules.sheet.calculation.model import Row, Statement
from masonrules.sheet.calculation.prose import Prose, References, choice_words, in_sentence
from masonrules.sheet.calculation.selection import Content, Selection
from masonrules.sheet.notation import NOTHING, Box, Line, Symbols, row, sign, symbol, typeset, words
from masonrules.sheet.sentences import VERDICTS

_WIDEST = 24.0  # in em: the most that is kept in one piece
_MOST_TERMS = 4  # of a fold over cases, beyond which only the one that governs is written
_OVER_LIST = {"sum": "Σ", "least": "min", "greatest": "max"}


def joined(lines: Iterable[Line], between: str) -> Line:
    return [box for n, line in enumerate(filter(None, lines)) for box in ([words(between), *line] if n else line)]


def _flat(parts: Iterable[Line]) -> Line:
    return [box for part in parts for box in part]


class Lines:
    def __init__(self, selection: Selection, lines: list[Fact], prose: Prose, references: References) -> None:
        self.selection, self.facts, self.same = selection, selection.facts, selection.same
        self.prose, self.references = prose, references
        self._symbols: dict[str, Box] = {}
        self._shown: set[Test] = set()  # a reason is given where it first counts
        self._printed = Counter(fact.name for fact in set(lines))
        taken: set[Box] = set()
        inputs = (self.facts.by_name[each.name][0] for each in self.facts.entered)
        for fact in (*inputs, *lines):
            if fact.is_number and fact.kind != "equation" and fact.name not in self._symbols:
                # Where two rules share a symbol, the second goes by its name.
                self._symbols[fact.name] = symbol(fact.name) if fact.symbol in taken else fact.symbol
                taken.add(self._symbols[fact.name])

    def symbol(self, fact: Fact) -> Box:
        return self._symbols.get(fact.name, fact.symbol)

    def statement(self, fact: Fact, heading: Position) -> Statement:
        item = self._item(fact, heading)
        line = [words(fact.title + (f" ({item})" if item else ""))]
        if fact.value is not True:
            line += [words(": "), Box("strong", choice_words(fact.value))]
        tests = (_flat(self._test(test, fact)) for test in self.selection.content(fact).tests)
        grounds = joined([self.prose(fact.label), *tests], "; ")
        line += [words(" ("), *grounds, words(").")] if grounds else [words(".")]
        return Statement(fact.id, line, self._cited(fact), fact.basis == "unconfirmed")

    def stated(self, fact: Fact, heading: Position) -> Line:
        """Its symbol and its value, with no working."""
        named = _marked(self.symbol(fact), self._item(fact, heading))
        return [named, sign("="), Box("strong", quantity(fact.value, fact.unit))]

    def brief(self, fact: Fact, content: Content) -> Line:
        """Its value, after its formula where that has symbols."""
        tree = None if content.source.cap else content.formula
        forms = [self._set(tree, fact)] if tree and nodes.names_in(tree) else []
        return _flat(_equal([*forms, [Box("value", quantity(fact.value))]]))

    def general(self, fact: Fact, content: Content, cases: str) -> Row:
        """A formula without numbers, as several cases share it."""
        source, tree = content.source, content.formula
        if tree is None:
            read = joined(([self.symbol(x)] for x in self.facts.named_in(*content.arguments) if x.is_number), ", ")
            parts = [[self.symbol(fact), words(" follows from the clause" + ", with " * bool(read)), *read]]
        elif isinstance(tree, nodes.Number) and not source.cap:
            parts = _equal([[self.symbol(fact)], [Box("value", quantity(fact.value, fact.unit))]])
        else:
            parts = _equal([[self.symbol(fact)], self._set(tree, fact, marked=not self.facts.in_columns)])
        if source.cap and content.limit:
            parts[-1].append(words(", "))
            parts.append([words(f"but {source.cap.words} "), *self._set(content.limit, fact)])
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
            return joined((self._set(test.tree, fact) for test in tests), "; ")
        tree = content.formula
        worked = [self._set(tree, fact, marked)] if tree and not isinstance(tree, nodes.Number) else []
        return _flat(_equal([[self.symbol(fact)], *worked]))

    def in_common(self, facts: list[Fact]) -> Row:
        """What stands beside the values of several items that share a formula."""
        first = facts[0]
        line = self.in_symbols(first, marked=len({tuple(self.in_symbols(each)) for each in facts}) == 1)
        contents = [*map(self.selection.content, facts)]
        for fact, content in zip(facts, contents, strict=True):
            if content.source.cap and content.limit:
                line += [words(f", but {content.source.cap.words} "), *self._set(content.limit, fact)]
                break
        reasons: dict[tuple[Box, ...], list[str]] = {}
        for fact, content in zip(facts, contents, strict=True):
            if fact.is_number and fact.kind == "value":
                said = joined(self._reasons(fact, replace(content, tests=[]), in_brief=True), "; ")
                reasons.setdefault(tuple(said), []).append(self._item(fact, {}))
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
        tree = _limit_last(tree)
        values = [*map(self.facts.evaluate, tree.args)]
        unit = fact.unit if fact.formula and nodes.sides(fact.formula) else self._unit_of(tree.args)
        if unit is None or None in values or len(values) > 3:
            return ["", ""]
        pairs = zip(tree.op.split(), pairwise(values), strict=True)
        true = [op if RELATIONS[op].holds(*pair) else RELATIONS[op].negation for op, pair in pairs]
        first, second, *third = (quantity(each, unit, _digits_to_tell(values, true, unit)) for each in values)
        return [second, f"{first} to {third[0]}"] if third else [first, f"{sign(true[0]).text} {second}"]

    def _row(self, fact: Fact, heading: Position, above: Fact | None) -> Row:
        content = self.selection.content(fact)
        source = content.source
        found = Row(fact.id, self._item(fact, heading), [], [], self._cited(source))
        found.unconfirmed = "unconfirmed" in (fact.basis, source.basis)
        if fact.kind in ("verification", "scope"):
            self._limit(fact, content, found)
        elif fact.kind == "equation" and content.formula:
            left, right = (self._side(side, fact, fact.unit, DIGITS[0]) for side in content.formula.args)
            found.parts = [*left[:-1], [*left[-1], words(", ")], [words("which equals "), *right[0]], *right[1:]]
        elif fact.kind == "solver":
            found.parts = self._solved_with(fact, content)
        else:
            formula = above and self.selection.content(above).formula
            again = bool(formula and content.formula and self._set(formula, above) == self._set(content.formula, fact))
            found.parts = self._value(fact, content, again)
            found.reason = joined(self._reasons(fact, content), "; ")
        return found

    def _solved_with(self, solver: Fact, content: Content) -> list[Line]:
        """An argument that is worked out on the way in is shown with its working. Others go by their symbols."""
        worked: list[Line] = []
        plain: list[Fact] = []
        for (name, unit), tree in zip(solver.parameters, content.arguments, strict=True):
            listed = isinstance(tree, nodes.Call) and tree.op == "each"
            if tree.args and not listed and self.facts.named_in(tree) and isinstance(self.facts.evaluate(tree), float):
                first, *others = self._side(tree, solver, unit, DIGITS[0])
                worked += [[words(f"{name.replace('_', ' ')}: "), *first], *others]
                worked[-1].append(words("; "))
            else:
                plain += [each for each in self.facts.named_in(tree) if each.is_number]
        symbols = joined(([each] for each in dict.fromkeys(map(self.symbol, plain))), ", ")
        return [*worked, [words("solved with " if symbols else "solved"), *symbols]]

    def _cited(self, fact: Fact) -> str:
        return "" if fact.helper else self.references.cite(fact.document, fact.clause)

    def _item(self, fact: Fact, heading: Position) -> str:
        return self.same.label({name: n for name, n in self.same.where(fact).items() if heading.get(name) != n})

    def _value(self, fact: Fact, content: Content, again: bool) -> list[Line]:
        source, tree = content.source, content.formula
        value = source.cap.before if source.cap else fact.value
        forms = self._forms(tree, fact, value, fact.unit, source.holds_in) if tree else []
        if again and len(forms) > 1:
            del forms[0]
        forms.append([Box("value" if source.cap else "strong", quantity(value, fact.unit))])
        parts = _equal([[self.symbol(fact)], *forms])
        if source.cap and content.limit:
            limit = [
                *self._forms(content.limit, fact, fact.value, fact.unit),
                [Box("strong", quantity(fact.value, fact.unit))],
            ]
            first, *others = _equal(limit)
            parts[-1].append(words(", "))
            parts += [[words(f"but {source.cap.words} "), *first], *others]
        return parts

    def _forms(self, tree: Expr, reader: Fact, value: float, unit: str, holds_in: Iterable[str] = ()) -> list[Line]:
        """The formula and the same with its numbers, where they say more than the result does."""
        if isinstance(tree, nodes.Number) or (isinstance(tree, nodes.Negative) and not nodes.names_in(tree)):
            return []
        forms, holds_in = [self._set(tree, reader)], list(holds_in)
        held = holding_unit(unit, holds_in) if holds_in else unit
        if isinstance(tree, nodes.Name) or not (nodes.names_in(tree) or held != unit):
            return forms
        numbers = Substitution(self.facts, self._shortened(tree, reader), holds_in).giving(value, held)
        if numbers.args:
            forms.append(self._typeset(numbers, {}))
        if parse_unit(held).factor != parse_unit(unit).factor:
            forms.append([Box("value", quantity(value, held))])
        return forms

    def _shortened(self, tree: Expr, reader: Fact) -> Expr:
        if isinstance(tree, nodes.Call) and tree.op != "sum" and len(tree.args) > _MOST_TERMS:
            tree = self.selection.governing_term(tree, reader) or tree
        return (
            tree.on(*(self._shortened(part, reader) for part in tree.args))
            if isinstance(tree, nodes.Operation)
            else tree
        )

    def _typeset(self, tree: Expr, symbols: Symbols) -> Line:
        return _with_slashes(typeset(tree, symbols, _WIDEST), self.facts.compact)

    def _set(self, tree: Expr, reader: Fact | None, marked: bool = True) -> Line:
        """A symbol bears the name of its item where that is not the line's own. Unless `marked`, only in its lists."""
        symbols: dict[str, Box] = {}
        own = self.same.where(reader).items() if reader else {}.items()

        def named(box: Box) -> Expr:
            symbols[name := f"#{len(symbols)}"] = box
            return nodes.Name(name)

        def written(part: Expr, folded: frozenset[str]) -> Expr:
            if isinstance(part, nodes.Name):
                fact = self.facts[part]
                foreign = {name: n for name, n in self.same.where(fact).items() - own if name not in folded}
                if reader and not marked:
                    foreign = {name: n for name, n in foreign.items() if name in reader.at}
                alone = fact.kind != "input" and self._printed[fact.name] == 1
                return named(_marked(self.symbol(fact), "" if alone else self.same.label(foreign)))
            if isinstance(part, nodes.Call) and part.op in _OVER_LIST and self.selection.is_uniform(part):
                places = [self.same.where(each).items() for each in self.facts.named_in(part)]
                items = {pair for place in places for pair in place} - own
                term = written(part.args[0], folded | {name for name, _ in items})
                line = typeset(term, symbols, math.inf)
                bare = part.op == "sum" and isinstance(term, nodes.Name)
                return named(
                    row([Box("function", _OVER_LIST[part.op]), *(line if bare else [Box("fence", "()", tuple(line))])])
                )
            if isinstance(part, nodes.Operation):
                return spelt(part.on(*(written(each, folded) for each in part.args)))
            return part

        return self._typeset(written(tree, frozenset()), symbols)

    def _reasons(self, fact: Fact, content: Content, in_brief: bool = False) -> Iterator[Line]:
        source = content.source
        said = self.prose(", ".join(content.labels))
        tests = joined((_flat(self._test(test, fact)) for test in content.tests if test not in self._shown), " and ")
        self._shown.update(content.tests)
        yield [*said, words(", as "), *tests] if said and tests else [words("as "), *tests] if tests else said
        if source.bounds:
            low, high = (quantity(each * parse_unit(source.unit).factor, source.unit) for each in source.bounds)
            yield [words(f"the root, between {low} and {high}, of the equation below")]
        elif source.kind == "output":
            yield [] if in_brief else [words("from its solution")]
        elif content.arguments:
            read = compress(content.arguments, map(nodes.names_in, source.arguments))  # an item's place is in its label
            yield joined((self._argument(each, fact, in_brief) for each in read), ", ")
        elif not (said or tests) and content.formula and not nodes.names_in(content.formula):
            texts = [each for each in content.choices if isinstance(each.value, str) and not each.helper]
            yield joined(([words(self._choice(each))] for each in texts if len(texts) <= 2), ", ")
        if len(source.cells) > 1:
            yield [words("interpolated" if in_brief else _interpolation(source.cells))]
        yield from (self.prose(in_sentence(text)) for text in source.held)
        units = {each.unit for each in self.facts.named_in(content.formula)} - {""}
        if source.holds_in and any(holding_unit(unit, source.holds_in) != unit for unit in units):
            yield [words(f"with values in {', '.join(map(unit_text, source.holds_in))}")]
        for each in dict.fromkeys(self._item(one, self.same.where(fact)) for one in content.governing):
            yield [words(f"{each} governs")]

    def _choice(self, fact: Fact) -> str:
        """A value that does not speak for itself has its title."""
        text = choice_words(fact.value)
        speaks = isinstance(fact.value, str) and (len(text) > 7 or (text[:1].isupper() and text[-1:].isdigit()))
        return (
            text
            if speaks
            else f"{in_sentence(fact.title.partition(',')[0])}{' ' if len(text) < 3 and text != 'no' else ': '}{text}"
        )

    def _argument(self, tree: Expr, reader: Fact, in_brief: bool) -> Line:
        value = self.facts.evaluate(tree)
        if isinstance(value, float) and in_brief:
            return self._set(tree, reader)
        if isinstance(value, float):
            return _flat(self._side(tree, reader, self._unit_of([tree]), DIGITS[0]))
        return joined(([words(self._choice(each))] for each in self.facts.named_in(tree) if not each.is_number), ", ")

    def _limit(self, fact: Fact, content: Content, found: Row) -> None:
        for test in content.tests:
            if found.parts:
                found.parts[-1].append(words("; "))
            found.parts += self._test(test, fact)
        found.verdict = "outside-scope" if fact.kind == "scope" else "pass" if fact.value else "fail"
        ratio = format_utilisation(fact.utilisation)
        found.conclusion = ("" if ratio == "-" else f"{ratio} ") + VERDICTS[found.verdict]
        found.reason = joined(
            ([words(f"{self._item(each, self.same.where(fact))} governs")] for each in content.governing[:1]), ""
        )
        if not fact.value and fact.formula and self.facts.evaluate(fact.formula):
            found.reason = [words("there is no resistance")]

    def _test(self, test: Test, reader: Fact) -> list[Line]:
        """What is so, whether or not it is what was asked for."""
        tree = test.tree
        if not compares_numbers(self.facts, test):
            read = (each for each in self.facts.named_in(tree))
            said = (f"{in_sentence(each.title)}: {choice_words(quantity(each.value, each.unit))}" for each in read)
            return [[words(", ".join(said) + self._ruled_out(test))]]
        assert isinstance(tree, nodes.Comparison)
        tree = _limit_last(tree)
        relations = tree.op.split() if test.holds else [RELATIONS[tree.op].negation]
        is_whole = reader.kind == "verification" and reader.formula and nodes.sides(reader.formula)
        unit = reader.unit if is_whole else self._unit_of(tree.args)
        digits = _digits_to_tell([*map(self.facts.evaluate, tree.args)], relations, unit or "")
        parts = self._side(tree.args[0], reader, unit, digits)
        for relation, side in zip(relations, tree.args[1:], strict=True):
            first, *others = self._side(side, reader, unit, digits)
            parts += [[sign(relation), *first], *others]
        return parts

    def _ruled_out(self, test: Test) -> str:
        """A choice that was tested for what it is not says what that is."""
        tree = test.tree
        if not isinstance(tree, nodes.Comparison | nodes.Membership) or test.holds == (tree.op in ("==", "in")):
            return ""
        others = [each.value for each in tree.args if isinstance(each, nodes.Constant) and isinstance(each.value, str)]
        return f", not {' or '.join(map(choice_words, others))}" if others and self.facts.named_in(tree) else ""

    def _unit_of(self, sides: Iterable[Expr]) -> str | None:
        """That of a value which stands alone or is only scaled. None where the sides do not show it."""
        found = [self._unit(side) for side in sorted(sides, key=lambda side: not isinstance(side, nodes.Name))]
        return next((unit for unit in found if unit), "" if "" in found else None)

    def _unit(self, tree: Expr) -> str | None:
        if isinstance(tree, nodes.Name | nodes.Number):
            return self.facts[tree].unit if isinstance(tree, nodes.Name) else tree.unit
        units = [self._unit(part) for part in tree.args]
        if not isinstance(tree, nodes.Operation) or None in units:
            return None
        if tree.op in ("+", "-", "min", "max", "abs", *FOLDS) or not any(units):
            return next(filter(None, units), "")
        if tree.op == "/" and parse_unit(units[0] or "").dimension == parse_unit(units[1] or "").dimension:
            return ""
        scaled = (tree.op == "*" and not all(units)) or (tree.op == "/" and not units[1])
        return units[0] or units[1] if scaled else None

    def _side(self, tree: Expr, reader: Fact, unit: str | None, digits: int) -> list[Line]:
        if unit is None:
            numbers = Substitution(self.facts, tree).with_units(digits)
            return _equal([self._set(tree, reader), self._typeset(numbers, {})])
        value = 0.0 if reader.kind == "equation" and self.facts.cancels(tree) else self.facts.evaluate(tree)
        if isinstance(tree, nodes.Number) or (isinstance(tree, nodes.Name) and self.facts[tree].kind == "input"):
            digits = max(digits, input_digits(value, unit))
        return _equal([*self._forms(tree, reader, value, unit), [Box("value", quantity(value, unit, digits))]])


def _limit_last(tree: nodes.Comparison) -> nodes.Comparison:
    return mirrored(tree) if len(tree.args) == 2 and isinstance(tree.args[0], nodes.Number) else tree


def _with_slashes(boxes: Iterable[Box], compact: bool) -> Line:
    """A product over one symbol or number, or if `compact` over a product, is written on the line as by hand."""
    line: Line = []
    slashed = False
    for box in boxes:
        if box.kind != "script" and box.parts:
            box = box._replace(parts=tuple(_with_slashes(box.parts, compact)))
        if slashed and box.kind == "times":
            box = sign("*")
        slashed = box.kind == "fraction" and not (line and line[-1].text == "/")
        if slashed:
            above, below = (side.parts if side.kind == "row" else (side,) for side in box.parts)
            single = box.parts[1].kind in ("letter", "number", "script")
            if compact:  # 8 in over s, on the line, would read as inches a second
                slashed = (
                    _is_product(above)
                    and _is_product(below)
                    and not (_has_unit(above) and below[0].kind != "number" and single)
                )
            else:
                slashed = single and _is_product(above) and not _has_unit(above)
            divisor = box.parts[1] if single else Box("fence", "()", below)
        line.append(row([*above, Box("mark", "/"), divisor]) if slashed else box)
    return line


def _has_unit(parts: Iterable[Box]) -> bool:
    return any(part.kind in ("unit", "row") for part in parts)


def _is_product(parts: Iterable[Box]) -> bool:
    return not any(
        part.kind == "fraction"
        or part.text in ("+", "/")
        or part.text.startswith(sign("-").text)
        or (part.kind == "row" and not _is_product(part.parts))
        for part in parts
    )


def _digits_to_tell(values: list[float], relations: list[str], unit: str) -> int:
    """Enough that the printed values stand in the printed relation."""
    for digits in DIGITS:
        pairs = pairwise(as_printed(value, unit, digits) for value in values)
        if all(RELATIONS[relation].holds(*pair) for relation, pair in zip(relations, pairs, strict=True)):
            break
    return digits


def _equal(forms: list[Line]) -> list[Line]:
    """The first two stay together."""
    first, *others = [forms[0], *([sign("="), *form] for form in forms[1:])]
    return [[*first, *others[0]], *others[1:]] if others else [first]


def _marked(box: Box, item: str) -> Box:
    if not item:
        return box
    base, below, above = box.parts if box.kind == "script" else (box, NOTHING, NOTHING)
    return Box("script", "", (base, words(",".join(filter(None, (below.text, item)))), above))


def _interpolation(cells: list[tuple[list[str], float]]) -> str:
    """The keys that are the same for every cell go without saying."""
    differ = [len(set(keys)) > 1 for keys in zip(*(keys for keys, _ in cells), strict=True)]
    place = "{}" if sum(differ) == 1 else "({})"
    said = [
        f"{quantity(value, digits=7)} at {place.format(', '.join(compress(keys, differ)))}" for keys, value in cells
    ]
    return f"interpolated between {', '.join(said[:-1])} and {said[-1]}"
