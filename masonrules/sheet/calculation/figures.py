"""Numbers as a sheet prints them, and formulas with their numbers put in."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from masonrules.engine.program import holding_unit
from masonrules.errors import EngineError
from masonrules.language import nodes
from masonrules.language.nodes import Expr
from masonrules.language.quantities import format_number, format_value, in_unit
from masonrules.language.second_opinion import constant
from masonrules.language.units import parse_unit, pretty_unit
from masonrules.sheet.calculation.facts import Facts, spelt

DIGITS = (4, 5, 6, 8, 11, 15)
AS_TYPED = 7
AGREEMENT = 1e-3  # between a printed result and what its printed numbers give
_ALWAYS_PRINTED = ("deg", "%")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

# The unit in which a value is written, from its own, and whether that unit is then printed.
Style = tuple[Callable[[str], str], bool]
_AS_STATED: Style = (lambda unit: unit, False)
_IN_METRES: Style = (lambda unit: "m" if unit == "mm" else unit, False)
_WITH_UNITS: Style = (lambda unit: unit, True)


def digits_of(size: float, digits: int = DIGITS[0]) -> str:
    """Millions are written with a power of ten that is a multiple of three."""
    if abs(size) < 1e6:
        return format_number(size, digits)
    power = int(math.log10(abs(size))) // 3 * 3
    return f"{format_number(size / 10**power, digits)}e{power}"


def unit_text(unit: str) -> str:
    return "°" if unit == "deg" else pretty_unit(unit).removeprefix("1")


def quantity(value: Any, unit: str = "", digits: int = DIGITS[0], bare: bool = False) -> str:
    """An engine value in `unit`."""
    if not isinstance(value, float):
        return format_value(value)
    mantissa, _, power = digits_of(in_unit(value, unit), digits).partition("e")
    text = mantissa.replace("-", "−") + (f" × 10{power.translate(_RAISED)}" if power else "")
    return text if bare or not unit else f"{text}{'' if unit == 'deg' else ' '}{unit_text(unit)}"


def as_printed(value: float, unit: str, digits: int = DIGITS[0]) -> float:
    return float(digits_of(in_unit(value, unit), digits)) * parse_unit(unit).factor


def _literal(size: float, unit: str, digits: int) -> Expr:
    text = digits_of(abs(size), digits)
    number = nodes.Number(text, unit, float(text) * parse_unit(unit).factor)
    return nodes.Negative("-", (number,)) if size < 0 else number


class Substitution:
    """A formula whose facts are all numbers, and its value."""

    def __init__(self, facts: Facts, tree: Expr, holds_in: Sequence[str] = ()) -> None:
        self.facts, self.tree, self.holds_in = facts, tree, list(holds_in)

    def giving(self, value: float, unit: str) -> Expr:
        """Without units where the arithmetic needs none, and with as few digits as still give the printed value."""
        style = self._style(unit)
        scale = 1 if style[1] else parse_unit(unit).factor
        noise = 1e-9 * max((abs(fact.value) for fact in self.facts.named_in(self.tree)), default=0)
        exact = constant(self.written(style, 17))
        if exact is None or not math.isclose(exact * scale, value, rel_tol=1e-6, abs_tol=noise):
            raise EngineError(f"A formula's numbers give {exact}, and not its result. No sheet was written.")
        for digits in DIGITS:
            numbers = self.written(style, digits)
            found = constant(numbers)
            if found is not None and math.isclose(found * scale, as_printed(value, unit), rel_tol=AGREEMENT):
                return numbers
        return self.written(style, DIGITS[0])  # the value is the noise of a subtraction

    def with_units(self, digits: int) -> Expr:
        return self.written(_WITH_UNITS, digits)

    def _style(self, unit: str) -> Style:
        if self.holds_in:
            return (lambda own: holding_unit(own, self.holds_in), False)
        if unit in _ALWAYS_PRINTED:
            return _WITH_UNITS
        units = {part.unit for part in nodes.walk(self.with_units(DIGITS[0])) if isinstance(part, nodes.Number)}
        for style in (_AS_STATED, _IN_METRES):
            written = {parse_unit(style[0](each)) for each in units if each and each not in _ALWAYS_PRINTED}
            one_each = len(written) == len({each.dimension for each in written})
            if one_each and all(self._agrees(style, unit, zero) for zero in (0.0, 0.7)):
                return style
        return _WITH_UNITS

    def _agrees(self, style: Style, unit: str, zero: float) -> bool:
        """A zero would hide a term that is in other units, so each is also tried as something else."""
        bare, true = (constant(self.written(each, 17, zero)) for each in (style, _WITH_UNITS))
        return None not in (bare, true) and math.isclose(bare * parse_unit(unit).factor, true, rel_tol=1e-9)

    def written(self, style: Style, digits: int, zero: float = 0.0) -> Expr:
        converted, printed = style

        def put_in(tree: Expr) -> Expr:
            if isinstance(tree, nodes.Name):
                fact = self.facts[tree]
                value, own = fact.value or zero * parse_unit(fact.unit).factor, fact.unit
                places = max(digits, AS_TYPED) if fact.kind == "input" and not _is_rounded(value, own) else digits
            elif isinstance(tree, nodes.Number) and tree.unit and not printed:
                value, own, places = tree.value, tree.unit, max(digits, AS_TYPED)
            else:
                return spelt(tree.on(*map(put_in, tree.args))) if isinstance(tree, nodes.Operation) else tree
            if own in _ALWAYS_PRINTED and not self.holds_in:
                return _literal(in_unit(value, own), own, places)
            return _literal(in_unit(value, converted(own)), converted(own) if printed else "", places)

        return put_in(self.tree)


def _is_rounded(value: float, unit: str) -> bool:
    """An input that was typed in another unit has no short form in this one."""
    return not math.isclose(as_printed(value, unit, AS_TYPED), value, rel_tol=1e-12)


def input_digits(value: Any, unit: str) -> int:
    return DIGITS[0] if isinstance(value, float) and _is_rounded(value, unit) else AS_TYPED
