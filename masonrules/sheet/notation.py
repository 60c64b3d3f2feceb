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
from typing import NamedTuple

from masonrules.edition.model import Definition
from masonrules.engine.program import Program
from masonrules.language.printer import needs_brackets
from masonrules.language.quantities import format_value
from masonrules.language.tree import Expr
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
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_OVER_LIST = {"sum": "Σ", "least": "min", "greatest": "max"}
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


def _is_logic(tree: Expr) -> bool:
    return tree.kind in ("and", "or")


class _Setter:
    def __init__(self, symbols: Symbols, widest: float) -> None:
        self.symbols = symbols
        self.widest = widest
        self.flat = False  # in an exponent, where a built-up fraction would be too small to read

    def set(self, tree: Expr) -> Line:
        match tree.kind:
            case "number" if tree.value.digits == "pi":
                return [Box("letter", "π")]
            case "number":
                return _number(tree.value.digits, tree.value.unit)
            case "text" | "truth":
                return [words(f"“{tree.value}”" if tree.kind == "text" else format_value(tree.value))]
            case "name":
                return [self.named(tree.value)]
            case "output":
                return [self.symbols.get(".".join(tree.value)) or symbol(tree.value[1])]
            case "given":
                return [self.named(tree.value), words(" is given")]
            case "neg":
                return [_MINUS, *self.operand(tree, 0)]
            case "not" if tree.args[0].kind == "given":
                return [self.named(tree.args[0].value), words(" is not given")]
            case "not" if tree.args[0].kind == "name":
                return [*self.set(tree.args[0]), sign("="), words("no")]
            case "not":
                return [words("not "), *self.fenced(self.set(tree.args[0]))]
            case "and" | "or":
                # Brackets even where precedence would do: not every reader knows that `and` binds tighter.
                parts = [self.fenced(self.set(part)) if _is_logic(part) else self.set(part) for part in tree.args]
                return _joined(parts, words(f" {tree.kind} "))
            case "compare":
                return self.comparison(tree)
            case "in":
                options = _joined(map(self.set, tree.args[1:]), words(", "))
                return [*self.operand(tree, 0), words(" is none of " if tree.value else " is one of "), *options]
            case "binary":
                return self.arithmetic(tree)
            case "over":
                return self.over_list(tree)
        return self.call(tree)

    def named(self, name: str) -> Box:
        return self.symbols.get(name) or symbol(name)

    def fenced(self, contents: Line, brackets: str = "()") -> Line:
        if any(box.kind == "words" and " " in box.text for box in contents) or width(contents) > self.widest:
            return [Box("mark", brackets[0]), *contents, Box("mark", brackets[1])]
        return [Box("fence", brackets, tuple(contents))]

    def operand(self, parent: Expr, index: int) -> Line:
        boxes = self.set(parent.args[index])
        # A fraction's bar holds it together, except under an exponent.
        held = len(boxes) == 1 and boxes[0].kind == "fraction" and parent.value != "^"
        return self.fenced(boxes) if needs_brackets(parent, index) and not held else boxes

    def comparison(self, tree: Expr) -> Line:
        line = self.operand(tree, 0)
        for index, relation in enumerate(tree.value, 1):
            line += [sign(relation), *self.operand(tree, index)]
        return line

    def arithmetic(self, tree: Expr) -> Line:
        if tree.value == "^":
            return self.power(self.operand(tree, 0), tree.args[1])
        if tree.value == "/":
            return self.quotient(tree)
        left, right = self.operand(tree, 0), self.operand(tree, 1)
        if right[0] == _MINUS:
            right = self.fenced(right)
        side_by_side = tree.value == "*" and _reads_as_product(left, right)
        return [*left, Box("times") if side_by_side else sign(tree.value), *right]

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

    def call(self, tree: Expr) -> Line:
        arguments = _joined(map(self.set, tree.args), Box("mark", ", "))
        if tree.value == "sqrt":
            if width(arguments) <= self.widest:
                return [Box("root", "", tuple(arguments))]
            return [Box("mark", "√"), *self.fenced(arguments)]
        if tree.value in _FENCES:
            return self.fenced(arguments, _FENCES[tree.value])
        return [Box("function", tree.value), *self.fenced(arguments)] if tree.value else self.fenced(arguments)

    def over_list(self, tree: Expr) -> Line:
        function, items = tree.value[0], tree.value[1].replace("_", " ")
        parts = [self.set(part) for part in tree.args]
        if function in _OVER_LIST:
            operator = Box("script", "", (Box("function", _OVER_LIST[function]), words(items), NOTHING))
            return [operator, *self.fenced(_joined(parts, words(" where ")))]
        if function == "item":
            return self.fenced([*parts[0], words(f" of {items}, no. "), *parts[1]])
        if function in ("any", "all", "each"):
            return self.fenced([words(f"for {function} of the {items}, "), *parts[0]])
        if function == "position":
            return self.fenced([words(f"position among the {items}")])
        return self.fenced([words(f"number of {items}"), *([words(" where "), *parts[0]] if parts else [])])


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
