"""Formula text to a tree. The grammar is the allow-list: nothing else can be written, so nothing else can run."""

import math
import re
from collections.abc import Callable
from functools import lru_cache, partial

from masonrules.errors import quoted, suggest
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS, RELATIONS
from masonrules.language.nodes import KEYWORDS, Expr, Name, Number, depth
from masonrules.language.printer import show
from masonrules.language.units import NAMED_UNITS, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 40

_TOO_DEEP = f"The formula nests deeper than the limit of {MAX_DEPTH} levels. Split it into rules."
_UNIT_WORD = rf"(?:(?:{'|'.join(sorted(NAMED_UNITS, key=len, reverse=True))}|°C)(?:\^?[1-9]|[²³⁴])?(?![\w.(]))"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
            (?:\s*(?P<unit>(?:1/)?{_UNIT_WORD}(?:[-/]{_UNIT_WORD})*))?
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | "(?P<text>[^"]*)" | '(?P<single>[^']*)'
      | (?P<symbol><=|>=|==|!=|\*\*|\S)
    )""",
    re.VERBOSE,
)
# Between a function's brackets, `0,9` would otherwise be read as two arguments.
_DECIMAL_COMMA = re.compile(r"[0-9]+,[0-9]+")
# Units that are also likely names: `1 m/s` is a speed, unless s is a spacing.
ALSO_NAMES = "(?:[hks]|km|sec|min|(?:hour|minute|second)s?)[1-9]?"
_AFTER_A_UNIT = re.compile(rf""""[^"]*"|'[^']*'|([-/])({ALSO_NAMES})(?![\w(])""")
_FIXES = {
    "**": "Write a power with ^.",
    "=": "Leave out the rule's own name, and compare with ==, <= or >=.",
    "if": "Write branches as `cases`.",
    "×": "Multiply with *.",
    "·": "Multiply with *.",
    "≤": "Write it as <=.",
    "≥": "Write it as >=.",
    "²": "Write a power with ^.",
    ",": "Write decimals with a point.",
}
# The node that each function makes, and the least and the greatest number of its arguments.
_CALLS: dict[str, tuple[Callable[[str, tuple[Expr, ...]], Expr], tuple[int, int]]] = {
    **{name: (nodes.Call, function.arity) for name, function in FUNCTIONS.items()},
    **{name: (nodes.Fold, fold.arity) for name, fold in FOLDS.items()},
    "position": (nodes.Position, (1, 1)),
    "item": (nodes.Pick, (3, 3)),
    "previous": (nodes.Previous, (3, 3)),
    "given": (lambda _, arguments: nodes.IsGiven(show(arguments[0])), (1, 1)),
}
_WORDS: dict[str, Expr] = {
    "true": nodes.Constant(True),
    "false": nodes.Constant(False),
    "pi": Number("pi", "", math.pi),
}
_Token = Number | nodes.Constant | Name | str  # a sign or a keyword is its text, and the end is ""


class FormulaError(ValueError):
    """A sentence for the maintainer; the caller knows the place."""


@lru_cache(maxsize=65536)
def parse(text: str) -> Expr:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"The formula is over the limit of {MAX_LENGTH:,} characters. Split it into rules.")
    parser = _Parser(_tokens(text))
    tree = parser.logic("or")
    parser.expect("")
    if depth(tree) > MAX_DEPTH:
        raise FormulaError(_TOO_DEEP)
    return tree


def parted_from_units(text: str, is_name: Callable[[str], bool]) -> str:
    """The formula with spaces round a - or a / before a name that could be read as part of a unit."""
    return _AFTER_A_UNIT.sub(lambda match: f" {match[1]} {match[2]}" if is_name(match[2] or "") else match[0], text)


def number(digits: str, unit: str = "") -> Number:
    value = float(digits) * parse_unit(unit).factor
    if not math.isfinite(value):
        raise FormulaError(f"{quoted(digits)} is not a finite number.")
    return Number(digits, unit, value)


def _tokens(text: str) -> list[_Token]:
    tokens: list[_Token] = []
    for match in _TOKEN.finditer(text.strip()):
        if match["number"]:
            if comma := _DECIMAL_COMMA.match(match.string, match.start("number")):
                fix = "Write decimals with a point, and put a space after a comma that separates two values."
                raise FormulaError(f"{quoted(comma[0])} could be one number or two. {fix}")
            try:
                tokens.append(number(match["number"], match["unit"] or ""))
            except ValueError as error:
                raise FormulaError(str(error)) from None
        elif match["name"]:
            tokens.append(match["name"] if match["name"] in KEYWORDS else Name(match["name"]))
        elif match["symbol"]:
            tokens.append(match["symbol"])
        else:
            tokens.append(nodes.Constant(match["text"] or match["single"] or ""))
    return tokens


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = ["", *reversed(tokens)]
        self.last: _Token = ""
        self.nesting = 0

    def accept(self, *symbols: str) -> str | None:
        token = self.tokens[-1]
        if not isinstance(token, str) or token not in symbols:
            return None
        self.last = self.tokens.pop()
        return token

    def expect(self, symbol: str) -> None:
        if self.accept(symbol) is None:
            raise self.unexpected(f"'{symbol}'" if symbol else "an operator")

    def unexpected(self, wanted: str) -> FormulaError:
        token = self.tokens[-1]
        if token == "":
            return FormulaError(f"The formula ends where {wanted} is expected.")
        found = token if isinstance(token, str) else getattr(token, "digits", None) or show(token).strip('"')
        fix = _FIXES.get(found, "")
        if not fix and isinstance(token, Name) and isinstance(self.last, Number):
            fix = f"Multiply with *, or write a known unit.{suggest(found, NAMED_UNITS)}"
        elif not fix and isinstance(token, Name) and isinstance(self.last, Name):
            fix = "Multiply with *."
        return FormulaError(f"The formula has {quoted(found)} where {wanted} is expected. {fix}".rstrip())

    def nested(self, read: Callable[[], Expr]) -> Expr:
        self.nesting += 1
        if self.nesting > MAX_DEPTH:
            raise FormulaError(_TOO_DEEP)
        tree = read()
        self.nesting -= 1
        return tree

    def logic(self, word: str = "or") -> Expr:
        operands = self.parted_by(word, partial(self.logic, "and") if word == "or" else self.negation)
        return nodes.Logic(word, operands) if operands[1:] else operands[0]

    def parted_by(self, symbol: str, read: Callable[[], Expr]) -> tuple[Expr, ...]:
        parts = [read()]
        while self.accept(symbol):
            parts.append(read())
        return tuple(parts)

    def negation(self) -> Expr:
        return nodes.Not("not", (self.nested(self.negation),)) if self.accept("not") else self.comparison()

    def comparison(self) -> Expr:
        operands, operators = [self.arithmetic("+", "-")], []
        if word := self.accept("in", "not"):
            if word == "not":
                self.expect("in")
            self.expect("(")
            return nodes.Membership("in" if word == "in" else "not in", (operands[0], *self.arguments()))
        while operator := self.accept(*RELATIONS):
            operators.append(operator)
            operands.append(self.arithmetic("+", "-"))
        return nodes.Comparison(" ".join(operators), tuple(operands)) if operators else operands[0]

    def arithmetic(self, *operators: str) -> Expr:
        operand = partial(self.arithmetic, "*", "/") if "+" in operators else partial(self.nested, self.signed)
        tree = operand()
        while operator := self.accept(*operators):
            tree = nodes.Arithmetic(operator, (tree, operand()))
        return tree

    def signed(self) -> Expr:
        if self.accept("-"):
            return nodes.Negative("-", (self.nested(self.signed),))
        tree = self.atom()
        return nodes.Arithmetic("^", (tree, self.nested(self.signed))) if self.accept("^") else tree

    def atom(self) -> Expr:
        if self.accept("("):
            tree = self.logic("or")
            self.expect(")")
            return tree
        if word := self.accept(*_WORDS):
            return _WORDS[word]
        token = self.tokens[-1]
        if isinstance(token, str):
            raise self.unexpected("a value")
        self.last = self.tokens.pop()
        if isinstance(token, Name) and self.accept("("):
            return _call(token.name, self.arguments())
        if isinstance(token, Name) and self.accept("."):
            if not isinstance(output := self.tokens[-1], Name):
                raise self.unexpected("the name of a solver's output")
            self.last = self.tokens.pop()
            return Name(token.name, output.name)
        return token

    def arguments(self) -> tuple[Expr, ...]:
        arguments = self.parted_by(",", self.logic)
        self.expect(")")
        return arguments


def _call(function: str, arguments: tuple[Expr, ...]) -> Expr:
    if function not in _CALLS:
        raise FormulaError(f"Unknown function {quoted(function)}.{suggest(function, _CALLS)}")
    node, (least, most) = _CALLS[function]
    if function not in FUNCTIONS and (not isinstance(arguments[0], Name) or arguments[0].output):
        wanted = "an input" if function == "given" else "a list"
        raise FormulaError(f"The first argument of {function}() must be the name of {wanted}.")
    if not least <= len(arguments) <= most:
        count = f"{least}" if least == most else f"{least} to {most}"
        raise FormulaError(f"{function}() takes {count} argument(s), not {len(arguments)}.")
    return node(function, arguments)
