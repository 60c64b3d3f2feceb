"""What a formula gives (its sort, dimension and lists), worked out before any design is checked."""

from collections.abc import Mapping
from typing import NamedTuple

from masonrules.errors import quoted, suggest
from masonrules.language.evaluator import constant
from masonrules.language.parser import FormulaError
from masonrules.language.printer import show
from masonrules.language.tree import Expr
from masonrules.language.units import PLAIN, Dimension, combine, describe, parse_unit

_SORTS = {
    "text": "text",
    "truth": "true or false",
    "list": "a list",
    "solution": "a solver's result",
    "limit": "a limit or a notice",
}


class Type(NamedTuple):
    sort: str  # number, text, truth, list, solution or limit
    dimension: Dimension | None = PLAIN  # None for a bare 0, which fits any unit
    over: frozenset[str] = frozenset()
    choices: frozenset[str] = frozenset()
    outputs: Mapping[str, str] = {}

    def __str__(self) -> str:
        return _SORTS.get(self.sort) or describe(self.dimension or PLAIN)


TRUTH = Type("truth")
NUMBER = Type("number")


def number_in(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension)


def fits(found: Type, wanted: Type) -> bool:
    return found.sort == wanted.sort and (
        found.dimension == wanted.dimension or found.dimension is None or wanted.dimension is None
    )


def require(tree: Expr, found: Type, wanted: Type, context: str) -> None:
    if not fits(found, wanted):
        kind = "Unit mismatch" if found.sort == wanted.sort else "Wrong kind of value"
        raise FormulaError(f"{kind}: '{show(tree)}' gives {found}, but {context} needs {wanted}.")


def require_choice(text: str, subject: Expr, choices: frozenset[str]) -> None:
    if text not in choices:
        raise FormulaError(f"'{show(subject)}' is never {quoted(text)}.{suggest(text, sorted(choices))}")


def type_of(tree: Expr, names: Mapping[str, Type]) -> Type:
    """Raises FormulaError. `names` holds every name in the tree, and "given(x)" for each x that can be given."""
    if tree.kind == "over":
        return _over(tree, names)
    types = [type_of(argument, names) for argument in tree.args]
    if not types:
        return _leaf(tree, names)
    over = frozenset().union(*(found.over for found in types))
    if tree.kind in ("and", "or", "not"):
        for argument, found in zip(tree.args, types, strict=True):
            require(argument, found, TRUTH, f"'{tree.kind}'")
        return Type("truth", over=over)
    if tree.kind in ("compare", "in"):
        _comparison(tree, types)
        return Type("truth", over=over)
    _numbers(tree, types)
    return Type("number", _dimension(tree, types), over)


def _leaf(tree: Expr, names: Mapping[str, Type]) -> Type:
    match tree.kind:
        case "number":
            return Type("number", None) if tree.value[1:] == ("", 0) else number_in(tree.value.unit)
        case "text":
            return Type("text", choices=frozenset([tree.value]))
        case "truth":
            return TRUTH
        case "given":
            if show(tree) not in names:
                raise FormulaError(f"given() needs an input or a replaceable rule, and '{tree.value}' is neither.")
            return names[show(tree)]
        case "output":
            rule, output = tree.value
            outputs = names[rule].outputs
            if output not in outputs:
                raise FormulaError(f"'{rule}' has no output {quoted(output)}.{suggest(output, outputs)}")
            return number_in(outputs[output])._replace(over=names[rule].over)
    found = names[tree.value]
    if found.sort not in ("number", "text", "truth"):
        raise FormulaError(f"'{tree.value}' is {found}, and cannot be used as a value.")
    return found


def _numbers(tree: Expr, types: list[Type]) -> None:
    for argument, found in zip(tree.args, types, strict=True):
        if found.sort != "number":
            require(argument, found, NUMBER, f"'{show(tree)}'")


def _common(tree: Expr, types: list[Type]) -> Type:
    wanted = next((found for found in types if found.dimension is not None), types[0])
    for argument, found in zip(tree.args, types, strict=True):
        if not fits(found, wanted):  # printing the context costs more than the test
            require(argument, found, wanted, f"the rest of '{show(tree)}'")
    return wanted


def _comparison(tree: Expr, types: list[Type]) -> None:
    if tree.kind == "compare" and set(tree.value) - {"==", "!="}:
        _numbers(tree, types)
    for argument in tree.args[1:] if types[0].sort == "text" else ():
        if argument.kind == "number" and show(argument) in types[0].choices:
            raise FormulaError(f'Put a choice in quotes: "{show(argument)}".')
    if _common(tree, types).sort == "text":
        for subject, found in zip(tree.args, types, strict=True):
            for other in tree.args:
                if other.kind == "text" and subject.kind != "text":
                    require_choice(other.value, subject, found.choices)


def _dimension(tree: Expr, types: list[Type]) -> Dimension | None:
    first, last = types[0].dimension or PLAIN, types[-1].dimension or PLAIN
    if tree.kind == "neg" or tree.value in ("+", "-", "min", "max", "abs"):
        return _common(tree, types).dimension
    if tree.value in ("*", "/"):
        return combine(first, last, 1 if tree.value == "*" else -1)
    if tree.value == "sqrt":
        return combine(PLAIN, first, 0.5)
    require(tree.args[-1], types[-1], NUMBER, "an exponent" if tree.value == "^" else f"{tree.value}()")
    if tree.value != "^" or first == PLAIN:
        return PLAIN
    exponent = constant(tree.args[1])
    if exponent is None:
        raise FormulaError(
            f"Unit mismatch: '{show(tree)}' raises {types[0]} to a power that varies. "
            "State the units in which it holds, with `holds_in`."
        )
    return combine(PLAIN, first, exponent)


def _over(tree: Expr, names: Mapping[str, Type]) -> Type:
    function, list_name = tree.value
    if names[list_name].sort != "list":
        raise FormulaError(f"{function}() needs a list first, and '{list_name}' is not one.")
    if function == "each":
        raise FormulaError("each() can only be the whole argument of a solver.")
    if function == "position":
        return Type("number", over=frozenset([list_name]))
    types = [type_of(argument, names) for argument in tree.args]
    over = frozenset().union(*(found.over for found in types)) - {list_name}
    if function == "item":
        require(tree.args[1], types[1], NUMBER, "the position in item()")
        return Type(types[0].sort, types[0].dimension, over | types[1].over, types[0].choices)
    values = 1 if function in ("sum", "least", "greatest") else 0
    for index, (argument, found) in enumerate(zip(tree.args, types, strict=True)):
        wanted = TRUTH if index >= values else found if found.sort == "number" else NUMBER
        require(argument, found, wanted, f"{function}()")
    if function in ("any", "all"):
        return Type("truth", over=over)
    return Type("number", types[0].dimension if values else PLAIN, over)
