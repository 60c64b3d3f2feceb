"""Formula text to a tree. The grammar is the allow-list: nothing else can be written, so nothing else can run."""

import math
import re
from functools import lru_cache

from masonrules.errors import quoted, suggest
from masonrules.language.tree import FUNCTIONS, KEYWORDS, LIST_FUNCTIONS, Expr, Literal, depth
from masonrules.language.units import NAMED_UNITS, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 40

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
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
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
_END = Expr("symbol", "")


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
        raise _too_deep()
    return tree


def number(digits: str, unit: str = "") -> Expr:
    value = float(digits) * parse_unit(unit).factor
    if not math.isfinite(value):
        raise FormulaError(f"{quoted(digits)} is not a finite number.")
    return Expr("number", Literal(digits, unit, value))


def _too_deep() -> FormulaError:
    return FormulaError(f"The formula nests deeper than the limit of {MAX_DEPTH} levels. Split it into rules.")


def _tokens(text: str) -> list[Expr]:
    tokens = []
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
            tokens.append(Expr("symbol" if match["name"] in KEYWORDS else "name", match["name"]))
        elif match["symbol"]:
            tokens.append(Expr("symbol", match["symbol"]))
        else:
            tokens.append(Expr("text", match["text"] or match["single"] or ""))
    return tokens


class _Parser:
    def __init__(self, tokens: list[Expr]) -> None:
        self.tokens = [_END, *reversed(tokens)]
        self.last = _END
        self.nesting = 0

    def take(self) -> Expr:
        self.last = self.tokens.pop() if len(self.tokens) > 1 else _END
        return self.last

    def accept(self, *symbols: str) -> str | None:
        token = self.tokens[-1]
        return str(self.take().value) if token.kind == "symbol" and token.value in symbols else None

    def expect(self, symbol: str) -> None:
        if self.accept(symbol) is None:
            raise self.unexpected(f"'{symbol}'" if symbol else "an operator")

    def unexpected(self, wanted: str) -> FormulaError:
        token = self.tokens[-1]
        if token is _END:
            return FormulaError(f"The formula ends where {wanted} is expected.")
        found = token.value.digits if token.kind == "number" else token.value
        fix = _FIXES.get(found, "")
        if not fix and token.kind == "name" and self.last.kind == "number":
            fix = f"Multiply with *, or write a known unit.{suggest(found, NAMED_UNITS)}"
        elif not fix and token.kind == "name" and self.last.kind == "name":
            fix = "Multiply with *."
        return FormulaError(f"The formula has {quoted(found)} where {wanted} is expected. {fix}".rstrip())

    def descend(self) -> None:
        self.nesting += 1
        if self.nesting > MAX_DEPTH:
            raise _too_deep()

    def logic(self, word: str) -> Expr:
        operands = []
        while True:
            operands.append(self.logic("and") if word == "or" else self.negation())
            if not self.accept(word):
                return Expr(word, None, tuple(operands)) if len(operands) > 1 else operands[0]

    def negation(self) -> Expr:
        if not self.accept("not"):
            return self.comparison()
        self.descend()
        operand = self.negation()
        self.nesting -= 1
        return Expr("not", None, (operand,))

    def comparison(self) -> Expr:
        operands, operators = [self.arithmetic("+", "-")], []
        if word := self.accept("in", "not"):
            if word == "not":
                self.expect("in")
            self.expect("(")
            return Expr("in", word == "not", (operands[0], *self.arguments()))
        while operator := self.accept(*_COMPARISONS):
            operators.append(operator)
            operands.append(self.arithmetic("+", "-"))
        return Expr("compare", tuple(operators), tuple(operands)) if operators else operands[0]

    def arithmetic(self, *operators: str) -> Expr:
        def operand() -> Expr:
            return self.arithmetic("*", "/") if "+" in operators else self.signed()

        tree = operand()
        while operator := self.accept(*operators):
            tree = Expr("binary", operator, (tree, operand()))
        return tree

    def signed(self) -> Expr:
        self.descend()
        if self.accept("-"):
            tree = Expr("neg", None, (self.signed(),))
        else:
            tree = self.atom()
            if self.accept("^"):
                tree = Expr("binary", "^", (tree, self.signed()))
        self.nesting -= 1
        return tree

    def atom(self) -> Expr:
        if self.accept("("):
            tree = self.logic("or")
            self.expect(")")
            return tree
        if word := self.accept("true", "false", "pi"):
            return Expr("number", Literal("pi", "", math.pi)) if word == "pi" else Expr("truth", word == "true")
        if self.tokens[-1].kind == "symbol":
            raise self.unexpected("a value")
        token = self.take()
        if token.kind == "name" and self.accept("("):
            return _call(token.value, self.arguments())
        if token.kind == "name" and self.accept("."):
            if self.tokens[-1].kind != "name":
                raise self.unexpected("the name of a solver's output")
            return Expr("output", (token.value, self.take().value))
        return token

    def arguments(self) -> tuple[Expr, ...]:
        arguments = [self.logic("or")]
        while self.accept(","):
            arguments.append(self.logic("or"))
        self.expect(")")
        return tuple(arguments)


def _call(function: str, arguments: tuple[Expr, ...]) -> Expr:
    if function in FUNCTIONS:
        tree, (least, most), before = Expr("call", function, arguments), FUNCTIONS[function], 0
    elif function in LIST_FUNCTIONS or function == "given":
        if arguments[0].kind != "name":
            wanted = "an input" if function == "given" else "a list"
            raise FormulaError(f"The first argument of {function}() must be the name of {wanted}.")
        name = arguments[0].value
        kind, value = ("given", name) if function == "given" else ("over", (function, name))
        tree, (least, most), before = Expr(kind, value, arguments[1:]), LIST_FUNCTIONS.get(function, (0, 0)), 1
    else:
        known = [*FUNCTIONS, *LIST_FUNCTIONS, "given"]
        raise FormulaError(f"Unknown function {quoted(function)}.{suggest(function, known)}")
    if not least <= len(tree.args) <= most:
        count = f"{least + before}" if least == most else f"{least + before} to {most + before}"
        raise FormulaError(f"{function}() takes {count} argument(s), not {len(arguments)}.")
    return tree
