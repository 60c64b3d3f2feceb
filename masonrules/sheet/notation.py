"""A formula's tree as mathematical notation, which MathML, TeX and Typst then only spell out.

A line is a list of boxes, and may break between any two. What would be too wide for a line is written flat, with
brackets, so that it can break too.

| kind | text | parts |
|---|---|---|
| letter, number, unit, function, words | itself | |
| value, strong | a number with its unit, as text; the same as a result | |
| aside, code | words that stand back, or are typed | |
| sign | an operator or a relation | |
| mark | a comma, a prime, or a bracket that does not stretch | |
| times | | |
| row, root | | the contents |
| fence | the two brackets | the contents |
| fraction | | above, below |
| script | | the base, the subscript, the exponent |
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, assert_never

from masonrules.edition.model import Definition
from masonrules.engine.program import Program
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS
from masonrules.language.nodes import Expr
from masonrules.language.printer import needs_brackets
from masonrules.language.quantities import format_value
from masonrules.language.units import pretty_unit


class Box(NamedTuple):
    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()


Line = list[Box]
Symbols = Mapping[str, Box]

NOTHING = Box("row")
TEXT_KINDS = ("words", "value", "strong", "aside", "code")
WIDEST = 31.0  # in em: the most that is kept in one piece
_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_MINUS = Box("mark", "−")
_BRACKETS = (Box("mark", "("), Box("mark", ")"))
_LOWER_GREEK = {unicodedata.name(letter).split()[-1].lower(): letter for letter in "αβγδεζηθικλμνξπρστυφχψω"}
_LOWER_GREEK["lambda"] = _LOWER_GREEK.pop("lamda")
GREEK = _LOWER_GREEK | {name.capitalize(): letter.upper() for name, letter in _LOWER_GREEK.items()}


def words(text: str) -> Box:
    return Box("words", text)


def sign(text: str) -> Box:
    return Box("sign", _SIGNS.get(text, text))


def row(parts: Iterable[Box]) -> Box:
    boxes = tuple(parts)
    return boxes[0] if len(boxes) == 1 else Box("row", "", boxes)


def symbol(name: str) -> Box:
    """`sigma_x` as σ with the subscript x. A name that is a word stays in words."""
    head, *rest = name.split("_")
    match = re.fullmatch(r"([^\W\d]+)(\d*)", head)
    letters = GREEK.get(match[1], match[1]) if match else ""
    if not match or not (len(letters) == 1 or (len(letters) <= 3 and letters.isupper())):
        return words(name.replace("_", " "))
    base = [Box("letter", letter) for letter in letters]
    if letters == "Δ" and rest and len(GREEK.get(rest[0], rest[0])) == 1:
        base.append(Box("letter", GREEK.get(rest[0], rest[0])))
        del rest[0]
    # In a subscript, mu and nu are far more often two initials than a Greek letter.
    parts = (GREEK.get(part, part) if len(part) > 2 else part for part in (match[2], *rest) if part != "prime")
    below = ",".join(filter(None, parts))
    above = Box("mark", "′") if "prime" in rest else NOTHING
    if not below and above is NOTHING:
        return row(base)
    return Box("script", "", (row(base), words(below) if below else NOTHING, above))


def symbol_of(definition: Definition, sort: str = "number") -> Box:
    """A number goes by its symbol. A choice, or a yes or no, goes by its title."""
    found = symbol(definition["symbol"])
    if sort == "truth" or (sort == "text" and (found.kind == "words" or definition["symbol"] == definition["name"])):
        title = definition["title"]
        return words(title[0].lower() + title[1:] if title[1:2].islower() or title[:2] == "A " else title)
    return found


def symbols_of(program: Program) -> dict[str, Box]:
    return {name: symbol_of(rule.definition, rule.node["sort"]) for name, rule in program.rules.items()}


def _number(digits: str, unit: str) -> Line:
    mantissa, _, exponent = digits.lower().partition("e")
    boxes = [Box("number", mantissa)]
    if exponent:
        power = Box("script", "", (Box("number", "10"), NOTHING, Box("number", str(int(exponent)).replace("-", "−"))))
        boxes = [row([*boxes, sign("*"), power])]
    return [*boxes, Box("unit", "°" if unit == "deg" else pretty_unit(unit).removeprefix("1"))] if unit else boxes


def width(boxes: Iterable[Box]) -> float:
    """In em, and on the generous side."""
    total = 0.0
    for kind, text, parts in boxes:
        if kind == "fraction":
            total += max(width([part]) for part in parts) + 0.4
        elif kind == "script":
            total += width(parts[:1]) + 0.75 * max(width([part]) for part in parts[1:])
        else:
            extra = {"sign": 0.8, "root": 1.1, "letter": 0.2, "unit": 0.4, "times": 0.2}.get(kind, 0)
            total += extra + (0.48 if kind in TEXT_KINDS else 0.53) * len(text) + width(parts)
    return total


def typeset(tree: Expr, symbols: Symbols | None = None, widest: float = WIDEST) -> Line:
    pieces: list[Line] = [[]]
    boxes = _Setter(symbols or {}, widest).set(tree)
    for index, box in enumerate(boxes):
        last = pieces[-1][-1] if pieces[-1] else NOTHING
        crowded = box.kind == "times" and width([*pieces[-1], boxes[index + 1]]) > widest
        if box.kind == "sign" or crowded or last.text == ", " or "words" in (box.kind, last.kind):
            pieces.append([])
        pieces[-1].append(sign("*") if crowded else box)
    # A bracket among words is set as text, so that a line never breaks just inside it.
    return [
        words("".join(box.text for box in piece)) if all(box in _BRACKETS for box in piece) else row(piece)
        for piece in pieces
        if piece
    ]


class _Setter:
    def __init__(self, symbols: Symbols, widest: float) -> None:
        self.symbols = symbols
        self.widest = widest
        self.flat = False  # in an exponent, where a built-up fraction would be too small to read

    def set(self, tree: Expr) -> Line:
        match tree:
            case nodes.Number():
                return [Box("letter", "π")] if tree.digits == "pi" else _number(tree.digits, tree.unit)
            case nodes.Constant():
                return [words(f"“{tree.value}”" if isinstance(tree.value, str) else format_value(tree.value))]
            case nodes.Name():
                return [symbol(tree.output) if tree.output else self.named(tree.name)]
            case nodes.IsGiven():
                return [self.named(tree.name), words(" is given")]
            case nodes.Negative():
                return [_MINUS, *self.operand(tree, 0)]
            case nodes.Not():
                return self.denial(tree.args[0])
            case nodes.Logic():
                # Brackets even where precedence would do: not every reader knows that `and` binds tighter.
                parts = [self.fenced(self.set(x)) if isinstance(x, nodes.Logic) else self.set(x) for x in tree.args]
                return _joined(parts, words(f" {tree.op} "))
            case nodes.Comparison():
                return self.comparison(tree)
            case nodes.Membership():
                options = _joined(map(self.set, tree.args[1:]), words(", "))
                return [*self.operand(tree, 0), words(" is one of " if tree.op == "in" else " is none of "), *options]
            case nodes.Arithmetic():
                return self.arithmetic(tree)
            case nodes.Call():
                return self.call(tree)
            case nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
                return self.over_list(tree)
        assert_never(tree)

    def denial(self, operand: Expr) -> Line:
        if isinstance(operand, nodes.IsGiven):
            return [self.named(operand.name), words(" is not given")]
        if isinstance(operand, nodes.Name):
            return [*self.set(operand), sign("="), words("no")]
        return [words("not "), *self.fenced(self.set(operand))]

    def named(self, name: str) -> Box:
        return self.symbols.get(name) or symbol(name)

    def fenced(self, contents: Line, brackets: str = "()") -> Line:
        if any(box.kind == "words" and " " in box.text for box in contents) or width(contents) > self.widest:
            return [Box("mark", brackets[0]), *contents, Box("mark", brackets[1])]
        return [Box("fence", brackets, tuple(contents))]

    def operand(self, parent: nodes.Operation, index: int) -> Line:
        boxes = self.set(parent.args[index])
        # A fraction's bar holds it together, except under an exponent.
        held = len(boxes) == 1 and boxes[0].kind == "fraction" and parent.op != "^"
        return self.fenced(boxes) if needs_brackets(parent, index) and not held else boxes

    def comparison(self, tree: nodes.Comparison) -> Line:
        line = self.operand(tree, 0)
        for index, relation in enumerate(tree.op.split(), 1):
            line += [sign(relation), *self.operand(tree, index)]
        return line

    def arithmetic(self, tree: nodes.Arithmetic) -> Line:
        if tree.op == "^":
            return self.power(self.operand(tree, 0), tree.args[1])
        if tree.op == "/":
            return self.quotient(tree)
        left, right = self.operand(tree, 0), self.operand(tree, 1)
        if right[0] == _MINUS:
            right = self.fenced(right)
        side_by_side = tree.op == "*" and _reads_as_product(left, right)
        return [*left, Box("times") if side_by_side else sign(tree.op), *right]

    def quotient(self, tree: Expr) -> Line:
        above, below = map(self.set, tree.args)
        if not self.flat and max(width(above), width(below)) <= self.widest:
            return [Box("fraction", "", (row(above), row(below)))]
        above, below = (self.fenced(side) if side[1:] or side[0].kind == "row" else side for side in (above, below))
        return [*above, Box("mark" if self.flat else "sign", "/"), *below]

    def power(self, base: Line, exponent: Expr) -> Line:
        was_flat, self.flat = self.flat, True
        above = self.set(exponent)
        self.flat = was_flat
        if width(above) > self.widest / 2:
            return [*self.fenced(base), Box("mark", "^"), *self.fenced(above)]
        raised, last = row(above), base[-1]
        if last.kind == "script" and last.parts[2] is NOTHING:
            return [*base[:-1], last._replace(parts=(*last.parts[:2], raised))]
        if last.kind in ("script", "row", "root") or (len(base) > 1 and base[0].kind != "mark"):
            base = self.fenced(base)
        return [*base[:-1], Box("script", "", (base[-1], NOTHING, raised))]

    def call(self, tree: nodes.Call) -> Line:
        arguments = _joined(map(self.set, tree.args), Box("mark", ", "))
        if not tree.op:  # the values that `each` gathered
            return self.fenced(arguments)
        notation = FUNCTIONS[tree.op].notation
        if notation != "√":
            return self.fenced(arguments, notation) if notation else [Box("function", tree.op), *self.fenced(arguments)]
        if width(arguments) <= self.widest:
            return [Box("root", "", tuple(arguments))]
        return [Box("mark", "√"), *self.fenced(arguments)]

    def over_list(self, tree: nodes.ListFunction) -> Line:
        items, parts = tree.list_name.replace("_", " "), [self.set(part) for part in tree.args[1:]]
        match tree:
            case nodes.Position():
                return self.fenced([words(f"position among the {items}")])
            case nodes.Pick():
                return self.fenced([*parts[0], words(f" of {items}, no. "), *parts[1]])
            case nodes.Previous():
                return self.fenced([*parts[0], words(f" of the previous of the {items}, or at first "), *parts[1]])
            case nodes.Fold():
                if tree.op == "count":
                    return self.fenced(_joined([[words(f"number of {items}")], *parts], words(" where ")))
                if FOLDS[tree.op].term != "number":
                    return self.fenced([words(f"for {tree.op} of the {items}, "), *parts[0]])
                operator = Box("function", FOLDS[tree.op].joined_by.replace("+", "Σ"))
                terms = self.fenced(_joined(parts, words(" where ")))
                return [Box("script", "", (operator, words(items), NOTHING)), *terms]
        assert_never(tree)


def _joined(lines: Iterable[Line], between: Box) -> Line:
    return [box for index, line in enumerate(lines) for box in ([between, *line] if index else line)]


def _reads_as_product(left: Sequence[Box], right: Sequence[Box]) -> bool:
    """Symbols stand side by side. Numbers, units, words and whatever follows a slash need the sign."""
    before, after = (box.parts[0] if box.kind == "script" else box for box in (left[-1], right[0]))
    if any(box.text in ("/", "^") for box in left):
        return False
    if after.kind in ("fence", "root"):
        return before.kind == "letter"
    return after.kind == "letter" and before.kind in ("letter", "number", "fraction", "fence")
