"""The type of one definition, from the types of the names that it uses."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import assert_never

from masonrules.edition.model import LIMIT_KINDS, Axis, Definition, body_of, placeholders_of
from masonrules.edition.tables import is_number
from masonrules.errors import quoted, suggest
from masonrules.language import bodies
from masonrules.language.bodies import Body, Formula
from masonrules.language.checker import NUMBER, TRUTH, Type, number_in, require, require_choice, type_of
from masonrules.language.nodes import Comparison, Expr, Fold, Name, Number, walk
from masonrules.language.parser import FormulaError, parse
from masonrules.language.printer import show
from masonrules.language.units import PLAIN, Dimension, describe, parse_unit
from masonrules.solvers import SOLVERS, Parameter

TEXT = Type("text")


class UnitCheck:
    """`mistakes` holds each formula that is wrong ("" for the definition as a whole), with the cause."""

    def __init__(self, definition: Definition, names: Mapping[str, Type]) -> None:
        self.definition = definition
        self.names = names
        self.over: set[str] = set()
        self.when_over: frozenset[str] = frozenset()
        self.mistakes: list[tuple[str, str]] = []
        self.type = self._of_definition()

    @contextmanager
    def _reading(self, text: str) -> Iterator[None]:
        try:
            yield
        except FormulaError as error:
            self.mistakes.append((text, str(error)))

    def _typed(self, text: str, wanted: Type | None = None, context: str = "") -> Type | None:
        with self._reading(text):
            found = type_of(parse(text), self.names)
            if wanted is not None:
                require(parse(text), found, wanted, context)
            self.over |= found.over
            return found
        return None

    def _of_definition(self) -> Type:
        definition, kind = self.definition, self.definition["kind"]
        if "when" in definition:
            self._typed(definition["when"], TRUTH, "`when`")
            self.when_over = frozenset(self.over)
            self.over = self.over if kind in (*LIMIT_KINDS, "shape") else set()
        per = definition.get("asked", {}).get("per", "")
        if per in self.names and self.names[per].sort == "list":
            self.over.add(per)
        for name in placeholders_of(definition):
            if kind == "shape" and self.names[name].sort == "list":
                self.over.add(name)
            else:
                self._typed(name)
        found = self._of_body(body_of(definition))
        for cap in (definition.get("at_most"), definition.get("at_least")):
            if cap and found.sort != "number":
                self.mistakes.append((cap, "Only a number can have a cap."))
            elif cap:
                self._typed(cap, found, f"a cap on '{definition['name']}'")
        return found._replace(over=frozenset(self.over))

    def _of_body(self, body: Body) -> Type:
        match body:
            case bodies.Input():
                field = self.definition["asked"]
                choices = frozenset(field.get("choices", ()))
                return Type(field["sort"], parse_unit(field["unit"]).dimension, choices=choices)
            case bodies.ItemName():
                self.over.add(body.list_name)
                return Type("text", choices=self.names[body.list_name].choices)
            case bodies.Items():
                return self._of_list(body)
            case bodies.Formula():
                return self._of_outcomes([body])
            case bodies.Cases():
                for condition in filter(None, (case.condition for case in body.cases)):
                    self._typed(condition.text, TRUTH, "`if`")
                return self._of_outcomes([case.formula for case in body.cases if case.formula])
            case bodies.Table():
                for cell in body.formulas.values():
                    self._typed(cell.text, number_in(self.definition["unit"]), "a cell of this table")
                return self._of_table()
            case bodies.Solve():
                return self._of_root(body)
            case bodies.SolverCall():
                return self._of_call(body.function, body.arguments)
            case bodies.Verification() | bodies.Notice():
                self._typed(body.condition.text, TRUTH, f"`{self.definition['kind']}`")
                return Type("limit")
            case bodies.Shape():
                for name, length in body.lengths.items():
                    self._typed(length.text, number_in(body.axes[name]["unit"] if body.axes else "mm"), f"`{name}`")
                return Type("limit")
        assert_never(body)

    def _of_list(self, body: bodies.Items) -> Type:
        if body.count:
            self._typed(body.count.text, NUMBER, "`count`")
        for condition in body.named.values():
            self._typed(condition.text, TRUTH, "`when`")
        if self.over:
            lists = ", ".join(sorted(self.over))
            self.mistakes.append(("", f"A list cannot vary over another list ({lists}). Use any(), sum() or the like."))
        return Type("list", choices=frozenset(body.named))

    def _of_outcomes(self, outcomes: list[Formula]) -> Type:
        name, unit = self.definition["name"], self.definition["unit"]
        wanted = number_in(unit) if unit else None
        choices: set[str] = set()
        for outcome in outcomes:
            text = outcome.text
            found = self._empirical(text, outcome.holds_in) if outcome.holds_in else self._typed(text)
            if found is not None:
                wanted = wanted or Type(found.sort)
                with self._reading(text):
                    require(parse(text), found, wanted, f"'{name}', with {f'unit {unit}' if unit else 'no `unit`'},")
                choices |= found.choices
        return (wanted or NUMBER)._replace(choices=frozenset(choices))

    def _empirical(self, text: str, holds_in: tuple[str, ...]) -> Type | None:
        listed = {PLAIN, *(parse_unit(unit).dimension for unit in holds_in)}

        def require_listed(what: str, dimension: Dimension | None) -> None:
            if dimension not in listed:
                raise FormulaError(f"Unit mismatch: {what} is in {describe(dimension or PLAIN)}. Add it to `holds_in`.")

        with self._reading(text):
            tree, plain = parse(text), {}
            if len({parse_unit(unit).dimension for unit in holds_in}) < len(holds_in):
                raise FormulaError("`holds_in` lists two units of one dimension. Keep one.")
            for node in walk(tree):
                if (isinstance(node, Name) and node.output) or (isinstance(node, Number) and node.unit):
                    raise FormulaError(f"With `holds_in`, write plain numbers and names only, not '{show(node)}'.")
                if isinstance(node, Name):
                    require_listed(f"'{node.name}'", self.names[node.name].dimension)
                    plain[node.name] = self.names[node.name]._replace(dimension=PLAIN)
            found = type_of(tree, {**self.names, **plain})
            require(tree, found, NUMBER, "`holds_in`")
            require_listed("the result", parse_unit(self.definition["unit"]).dimension)
            self.over |= found.over
            return number_in(self.definition["unit"])
        return None

    def _of_table(self) -> Type:
        table = self.definition["table"]
        for axis in table["axes"]:
            if found := self._typed(axis["by"]):
                with self._reading(axis["by"]):
                    _check_axis(axis, found)
        if table["text"] and self.definition["unit"]:
            self.mistakes.append(("", "The cells must be plain numbers, in the rule's `unit`."))
        if table["text"]:
            return Type("text", choices=frozenset(filter(None, table["cells"])))
        return number_in(self.definition["unit"])

    def _of_root(self, body: bodies.Solve) -> Type:
        found, equation = number_in(self.definition["unit"]), body.equation.tree
        self._typed(body.low.text, found, "`from`")
        self._typed(body.high.text, found, "`to`")
        if self._typed(body.equation.text) is not None:
            is_equation = isinstance(equation, Comparison) and equation.op == "=="
            if not is_equation or type_of(equation.args[0], self.names).sort != "number":
                self.mistakes.append((body.equation.text, "An equation is two numbers with == between them."))
        return found

    def _of_call(self, function: str, arguments: Mapping[str, Formula]) -> Type:
        solver = SOLVERS.get(function)
        if solver is None:
            self.mistakes.append(("", f"Unknown solver {quoted(function)}.{suggest(function, SOLVERS)}"))
            return Type("solution")
        for name, parameter in solver.parameters.items():
            if parameter.required and name not in arguments:
                self.mistakes.append(("", f"{function} needs the argument '{name}'. Add it."))
        for name, formula in arguments.items():
            with self._reading(formula.text):
                if name not in solver.parameters:
                    raise FormulaError(f"{function} has no argument {quoted(name)}.{suggest(name, solver.parameters)}")
                self._argument(name, formula.tree, solver.parameters[name])
        return Type("solution", outputs=solver.outputs)

    def _argument(self, name: str, tree: Expr, parameter: Parameter) -> None:
        each = tree.list_name if isinstance(tree, Fold) and tree.op == "each" else ""
        if bool(each and self.names[each].sort == "list") != parameter.each:
            raise FormulaError(f"'{name}' takes {'each(list, x)' if parameter.each else 'a single value'}.")
        value = tree.args[1] if parameter.each else tree
        found = type_of(value, self.names)
        require(value, found, TEXT if parameter.choices else number_in(parameter.unit), f"the argument '{name}'")
        for choice in sorted(found.choices):
            require_choice(choice, Name(name), frozenset(parameter.choices))
        condition = tree.condition if each and isinstance(tree, Fold) else None
        tested = type_of(condition, self.names) if condition else TRUTH
        require(condition or tree, tested, TRUTH, "each()")
        self.over |= (found.over | tested.over) - {each}


def _check_axis(axis: Axis, found: Type) -> None:
    by = parse(axis["by"])
    if axis["match"] != "exact" or axis["unit"] or found.sort == "number":
        unit = f"unit {axis['unit']}" if axis["unit"] else "no `unit`"
        require(by, found, number_in(axis["unit"]), f"this axis, with {unit},")
    for key in axis["keys"] if axis["match"] == "exact" else ():
        if found.sort != "number":
            require_choice(key, by, found.choices if found.sort == "text" else frozenset({"true", "false"}))
        elif not is_number(key):
            raise FormulaError(f"The key {quoted(key)} is not a number. For a range, add `match: band`.")
