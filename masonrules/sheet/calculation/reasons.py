"""Why a line is as it is: the conditions that held, the cells that were read, and the item that governs."""

from collections.abc import Iterator
from itertools import compress, pairwise

from masonrules.engine.program import holding_unit
from masonrules.language import nodes
from masonrules.language.functions import RELATIONS
from masonrules.language.nodes import Expr
from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.conditions import Test, compares_numbers, mirrored
from masonrules.sheet.calculation.facts import Fact
from masonrules.sheet.calculation.figures import DIGITS, as_printed, quantity, unit_text
from masonrules.sheet.calculation.formulas import Formulas, flat, joined
from masonrules.sheet.calculation.prose import Prose, choice_words, in_sentence
from masonrules.sheet.calculation.selection import Content
from masonrules.sheet.notation import Line, sign, words


class Reasons:
    def __init__(self, formulas: Formulas, prose: Prose) -> None:
        self.formulas, self.facts, self.same, self.prose = formulas, formulas.facts, formulas.same, prose
        self._shown: set[Test] = set()  # a reason is given where it first counts

    def of(self, fact: Fact, content: Content, in_brief: bool = False) -> Iterator[Line]:
        source = content.source
        said = self.prose(", ".join(content.labels))
        tests = joined((flat(self.test(test, fact)) for test in content.tests if test not in self._shown), " and ")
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
        for each in dict.fromkeys(self.formulas.item(one, self.same.where(fact)) for one in content.governing):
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
            return self.formulas.in_symbols(tree, reader)
        if isinstance(value, float):
            return flat(self.formulas.side(tree, reader, self.formulas.unit_of([tree]), DIGITS[0]))
        return joined(([words(self._choice(each))] for each in self.facts.named_in(tree) if not each.is_number), ", ")

    def test(self, test: Test, reader: Fact) -> list[Line]:
        """What is so, whether or not it is what was asked for."""
        tree = test.tree
        if not compares_numbers(self.facts, test):
            read = (each for each in self.facts.named_in(tree))
            said = (f"{in_sentence(each.title)}: {choice_words(quantity(each.value, each.unit))}" for each in read)
            return [[words(", ".join(said) + self._ruled_out(test))]]
        assert isinstance(tree, nodes.Comparison)
        tree = limit_last(tree)
        relations = tree.op.split() if test.holds else [RELATIONS[tree.op].negation]
        is_whole = reader.kind == "verification" and reader.formula and nodes.sides(reader.formula)
        unit = reader.unit if is_whole else self.formulas.unit_of(tree.args)
        digits = digits_to_tell([*map(self.facts.evaluate, tree.args)], relations, unit or "")
        parts = self.formulas.side(tree.args[0], reader, unit, digits)
        for relation, side in zip(relations, tree.args[1:], strict=True):
            first, *others = self.formulas.side(side, reader, unit, digits)
            parts += [[sign(relation), *first], *others]
        return parts

    def _ruled_out(self, test: Test) -> str:
        """A choice that was tested for what it is not says what that is."""
        tree = test.tree
        if not isinstance(tree, nodes.Comparison | nodes.Membership) or test.holds == (tree.op in ("==", "in")):
            return ""
        others = [each.value for each in tree.args if isinstance(each, nodes.Constant) and isinstance(each.value, str)]
        return f", not {' or '.join(map(choice_words, others))}" if others and self.facts.named_in(tree) else ""


def limit_last(tree: nodes.Comparison) -> nodes.Comparison:
    return mirrored(tree) if len(tree.args) == 2 and isinstance(tree.args[0], nodes.Number) else tree


def digits_to_tell(values: list[float], relations: list[str], unit: str) -> int:
    """Enough that the printed values stand in the printed relation."""
    for digits in DIGITS:
        pairs = pairwise(as_printed(value, unit, digits) for value in values)
        if all(RELATIONS[relation].holds(*pair) for relation, pair in zip(relations, pairs, strict=True)):
            break
    return digits


def _interpolation(cells: list[tuple[list[str], float]]) -> str:
    """The keys that are the same for every cell go without saying."""
    differ = [len(set(keys)) > 1 for keys in zip(*(keys for keys, _ in cells), strict=True)]
    place = "{}" if sum(differ) == 1 else "({})"
    said = [
        f"{quantity(value, digits=7)} at {place.format(', '.join(compress(keys, differ)))}" for keys, value in cells
    ]
    return f"interpolated between {', '.join(said[:-1])} and {said[-1]}"
