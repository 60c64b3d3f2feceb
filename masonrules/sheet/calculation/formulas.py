"""A formula as the sheet sets it: in symbols, and with its numbers."""

import math
from collections import Counter
from collections.abc import Iterable

from masonrules.engine.program import holding_unit
from masonrules.language import nodes
from masonrules.language.functions import FOLDS
from masonrules.language.nodes import Expr
from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.facts import Fact, Position, spelt
from masonrules.sheet.calculation.figures import Substitution, input_digits, quantity
from masonrules.sheet.calculation.selection import Selection
from masonrules.sheet.notation import NOTHING, Box, Line, Symbols, row, sign, symbol, typeset, words

_WIDEST = 24.0  # in em: the most that is kept in one piece
_MOST_TERMS = 4  # of a fold over cases, beyond which only the one that governs is written
_OVER_LIST = {"sum": "Σ", "least": "min", "greatest": "max"}


def joined(lines: Iterable[Line], between: str) -> Line:
    return [box for n, line in enumerate(filter(None, lines)) for box in ([words(between), *line] if n else line)]


def flat(parts: Iterable[Line]) -> Line:
    return [box for part in parts for box in part]


class Formulas:
    def __init__(self, selection: Selection, lines: list[Fact]) -> None:
        self.selection, self.facts, self.same = selection, selection.facts, selection.same
        self._symbols: dict[str, Box] = {}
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

    def item(self, fact: Fact, heading: Position) -> str:
        return self.same.label({name: n for name, n in self.same.where(fact).items() if heading.get(name) != n})

    def forms(self, tree: Expr, reader: Fact, value: float, unit: str, holds_in: Iterable[str] = ()) -> list[Line]:
        """The formula and the same with its numbers, where they say more than the result does."""
        if isinstance(tree, nodes.Number) or (isinstance(tree, nodes.Negative) and not nodes.names_in(tree)):
            return []
        forms, holds_in = [self.in_symbols(tree, reader)], list(holds_in)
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

    def in_symbols(self, tree: Expr, reader: Fact | None, marked: bool = True) -> Line:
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
                return named(with_item(self.symbol(fact), "" if alone else self.same.label(foreign)))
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

    def unit_of(self, sides: Iterable[Expr]) -> str | None:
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

    def side(self, tree: Expr, reader: Fact, unit: str | None, digits: int) -> list[Line]:
        if unit is None:
            numbers = Substitution(self.facts, tree).with_units(digits)
            return equal([self.in_symbols(tree, reader), self._typeset(numbers, {})])
        value = 0.0 if reader.kind == "equation" and self.facts.cancels(tree) else self.facts.evaluate(tree)
        if isinstance(tree, nodes.Number) or (isinstance(tree, nodes.Name) and self.facts[tree].kind == "input"):
            digits = max(digits, input_digits(value, unit))
        return equal([*self.forms(tree, reader, value, unit), [Box("value", quantity(value, unit, digits))]])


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


def equal(forms: list[Line]) -> list[Line]:
    """The first two stay together."""
    first, *others = [forms[0], *([sign("="), *form] for form in forms[1:])]
    return [[*first, *others[0]], *others[1:]] if others else [first]


def with_item(box: Box, item: str) -> Box:
    if not item:
        return box
    base, below, above = box.parts if box.kind == "script" else (box, NOTHING, NOTHING)
    return Box("script", "", (base, words(",".join(filter(None, (below.text, item)))), above))
