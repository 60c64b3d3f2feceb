"""What a formula gives (its sort, dimension and lists), worked out before any design is checked."""

from collections.abc import Mapping
from typing import NamedTuple, assert_never

from masonrules.errors import quoted, suggest
from masonrules.language import nodes
from masonrules.language.functions import FOLDS, FUNCTIONS
from masonrules.language.nodes import Expr
from masonrules.language.parser import FormulaError
from masonrules.language.printer import show
from masonrules.language.second_opinion import constant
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
    match tree:
        case nodes.Number():
            return number_in(tree.unit) if tree.unit or tree.value else Type("number", None)
        case nodes.Constant():
            return TRUTH if isinstance(tree.value, bool) else Type("text", choices=frozenset([tree.value]))
        case nodes.Name():
            return _named(tree, names[tree.name])
        case nodes.IsGiven():
            if show(tree) not in names:
                raise FormulaError(f"given() needs an input or a replaceable rule, and '{tree.name}' is neither.")
            return names[show(tree)]
        case nodes.Fold() | nodes.Position() | nodes.Pick() | nodes.Previous():
            return _over(tree, names)
    types = [type_of(argument, names) for argument in tree.args]
    over = frozenset[str]().union(*(found.over for found in types))
    match tree:
        case nodes.Logic() | nodes.Not():
            for argument, found in zip(tree.args, types, strict=True):
                require(argument, found, TRUTH, f"'{tree.op}'")
            return Type("truth", over=over)
        case nodes.Comparison() | nodes.Membership():
            _comparison(tree, types)
            return Type("truth", over=over)
        case nodes.Arithmetic() | nodes.Negative() | nodes.Call():
            _numbers(tree, types)
            return Type("number", _dimension(tree, types), over)
    assert_never(tree)


def _named(tree: nodes.Name, found: Type) -> Type:
    if tree.output in found.outputs:
        return number_in(found.outputs[tree.output])._replace(over=found.over)
    if tree.output:
        raise FormulaError(f"'{tree.name}' has no output {quoted(tree.output)}.{suggest(tree.output, found.outputs)}")
    if found.sort not in ("number", "text", "truth"):
        raise FormulaError(f"'{tree.name}' is {found}, and cannot be used as a value.")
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


def _comparison(tree: nodes.Comparison | nodes.Membership, types: list[Type]) -> None:
    if "<" in tree.op or ">" in tree.op:
        _numbers(tree, types)
    for argument in tree.args[1:]:
        if isinstance(argument, nodes.Number) and show(argument) in types[0].choices:
            raise FormulaError(f'Put a choice in quotes: "{show(argument)}".')
    if _common(tree, types).sort == "text":
        texts = [str(argument.value) for argument in tree.args if isinstance(argument, nodes.Constant)]
        for subject, found in zip(tree.args, types, strict=True):
            for text in () if isinstance(subject, nodes.Constant) else texts:
                require_choice(text, subject, found.choices)


def _dimension(tree: nodes.Arithmetic | nodes.Negative | nodes.Call, types: list[Type]) -> Dimension | None:
    first, last = types[0].dimension or PLAIN, types[-1].dimension or PLAIN
    if isinstance(tree, nodes.Call):
        power = FUNCTIONS[tree.op].power
        common = _common(tree, types)
        if power is None:
            require(tree.args[0], common, NUMBER, f"{tree.op}()")
        return common.dimension if power == 1 else combine(PLAIN, common.dimension or PLAIN, power or 0)
    if tree.op in ("+", "-"):
        return _common(tree, types).dimension
    if tree.op != "^":
        return combine(first, last, 1 if tree.op == "*" else -1)
    require(tree.args[1], types[1], NUMBER, "an exponent")
    exponent = 1 if first == PLAIN else constant(tree.args[1])
    if exponent is None:
        raise FormulaError(
            f"Unit mismatch: '{show(tree)}' raises {types[0]} to a power that varies. "
            "State the units in which it holds, with `holds_in`."
        )
    return combine(PLAIN, first, exponent)


def _over(tree: nodes.ListFunction, names: Mapping[str, Type]) -> Type:
    own = frozenset([tree.list_name])
    if names[tree.list_name].sort != "list":
        raise FormulaError(f"{tree.op}() needs a list first, and '{tree.list_name}' is not one.")
    match tree:
        case nodes.Position():
            return Type("number", over=own)
        case nodes.Pick():
            found, position = type_of(tree.args[1], names), type_of(tree.args[2], names)
            require(tree.args[2], position, NUMBER, "the position in item()")
            return found._replace(over=found.over - own | position.over)
        case nodes.Previous():
            found, first = type_of(tree.args[1], names), type_of(tree.args[2], names)
            require(tree.args[2], first, found, "the first item of previous()")
            found = first if found.dimension is None else found
            return found._replace(over=found.over | first.over | own, choices=found.choices | first.choices)
        case nodes.Fold():
            if FOLDS[tree.op].term == "any":
                raise FormulaError(f"{tree.op}() can only be the whole argument of a solver.")
            found, condition = type_of(tree.term, names), tree.condition or nodes.Constant(True)
            if found.sort != FOLDS[tree.op].term:
                require(tree.term, found, Type(FOLDS[tree.op].term), f"{tree.op}()")
            require(condition, tested := type_of(condition, names), TRUTH, f"{tree.op}()")
            return found._replace(over=(found.over | tested.over) - own)
    assert_never(tree)
