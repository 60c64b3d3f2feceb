"""An entry as written, to a definition with its formulas parsed."""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, cast

from masonrules.edition.compose import BODIES, Entry
from masonrules.edition.fields import read_range, read_value
from masonrules.edition.model import LIMIT_KINDS, MAX_ITEMS, PLACED_BY, REPEATED_BY, Axis, Branch, Definition, Field
from masonrules.edition.reading.located import Map, place_of
from masonrules.edition.tables import define_table
from masonrules.errors import Place, Problem, RuleError, quoted, suggest
from masonrules.language.nodes import KEYWORDS, Constant, Expr, Number, names_in
from masonrules.language.parser import ALSO_NAMES, FormulaError, parse, parted_from_units
from masonrules.language.printer import show
from masonrules.language.quantities import read_quantity
from masonrules.language.units import parse_unit

_ASKED = ("help", "group", "min", "max", "signed", "integer", "options", "options_by", "per", "plausible")
_FOR_NUMBERS = ("unit", "min", "max", "signed", "integer", "plausible")
_FOR_VALUES = ("at_most", "at_least", "holds_in", "replaceable", "report")


def _pick(data: Map, keys: Iterable[str]) -> dict[str, Any]:
    return {key: data[key] for key in keys if key in data}


class Definer:
    """Defines one entry. `places` says where each of its formulas was written."""

    def __init__(self, entry: Entry, names: Container[str]) -> None:
        self.names = names  # all in the edition
        self.entry = entry
        self.problems: list[Problem] = []
        self.places: dict[str, Place] = {}

    def report(self, message: str, data: Map | None = None, key: str | None = None) -> None:
        self.problems.append(Problem(message, self.entry.place if data is None else place_of(data, key)))

    @contextmanager
    def reading(self, data: Map, key: str, label: str = "") -> Iterator[None]:
        """Report a value that cannot be read."""
        try:
            yield
        except ValueError as error:
            self.report(f"`{label}`: {error}" if label else str(error), data, key)

    def define(self) -> Definition:
        entry, data = self.entry, self.entry.data
        name = formula_name(entry)
        if name in KEYWORDS:
            self.report(f"'{name}' is a word of the formula language. Choose another name.")
        found: dict[str, Any] = {
            "id": f"{entry.scope}.{entry.key}",
            "name": name,
            "title": data.get("title", entry.key),
            "symbol": data.get("symbol", name),
            "unit": self.unit(data, data.get("unit", "")),
            "file": entry.file,
            "line": entry.place.line,
            "column": entry.place.column,
            "layer": entry.layer,
            "history": list(entry.history),
        }
        if not self.problems:
            build = {"inputs": self.input, "lists": self.list, "rules": self.rule, "shapes": self.shape}
            found |= build[entry.section](data) | _declarations(data)
        return cast(Definition, found)

    def unit(self, data: Map, unit: str, key: str = "unit") -> str:
        with self.reading(data, key):
            parse_unit(unit)
        return unit

    def formula(self, data: Map, key: str) -> str:
        text = str(data[key]).lower() if isinstance(data[key], bool) else data[key]
        return self.parsed(text, place_of(data, key), is_constant=key == "value")

    def parsed(self, text: str, place: Place, is_constant: bool = False) -> str:
        """The formula in the standard layout."""
        try:
            text = show(
                _constant(text, "unit" in self.entry.data)
                if is_constant
                else parse(parted_from_units(text, self.names.__contains__))
            )
            parse(text)
        except FormulaError as error:
            self.problems.append(Problem(str(error), place))
        self.places.setdefault(text, place)
        return text

    def formulas(self, data: Map, keys: Iterable[str]) -> dict[str, str]:
        return {"formula" if key == "value" else key: self.formula(data, key) for key in keys if key in data}

    def one_of(self, data: Map, keys: tuple[str, ...], what: str) -> str:
        present = [key for key in keys if key in data]
        if len(present) != 1:
            has = f"has {' and '.join(present)}" if present else "has no body"
            self.report(f"{what} {has}. Give exactly one of: {', '.join(keys)}.", None if keys is BODIES else data)
        return present[0] if len(present) == 1 else ""

    def only_with(self, data: Map, keys: Iterable[str], allowed: object, what: str) -> None:
        for key in keys:
            if key in data and not allowed:
                self.report(f"`{key}` belongs only {what}. Remove it.", data, key)

    def input(self, data: Map) -> dict[str, Any]:
        field = self.field(data, self.entry.key) | cast(Field, _pick(data, ("default", "field", "aliases")))
        field["sort"] = "text" if "choices" in data else "truth" if data.get("boolean") else "number"
        if choices := data.get("choices"):
            field["choices"] = dict(choices) if isinstance(choices, dict) else dict.fromkeys(choices, "")
        for alias, choice in field.get("aliases", {}).items():
            if choice not in (choices or ()):
                self.report(
                    f"{quoted(choice)} is not a choice.{suggest(choice, choices or ())}", data["aliases"], alias
                )
        self.only_with(data, _FOR_NUMBERS, field["sort"] == "number", "on a number")
        self.only_with(data, ("field",), "per" in data, "with `per`")
        for key in ("default", "options"):
            for value in data.get(key, []) if key == "options" or key not in data else [data[key]]:
                with self.reading(data, key, key):
                    read_value(field, value)
        self.only_with(data, ("options_by",), "options" in data, "with `options`")
        for lists in data.get("options_by", {}).values():
            for choice, value in [(key, each) for key, values in lists.items() for each in values]:
                with self.reading(lists, choice, "options_by"):
                    read_value(field, value)
        return {"kind": "input", "asked": field}

    def field(self, data: Map, name: str) -> Field:
        field = cast(Field, {"name": name, "title": data["title"], "unit": data.get("unit", "")} | _pick(data, _ASKED))
        readers: dict[str, Any] = {"min": read_quantity, "max": read_quantity, "plausible": read_range}
        for key in readers.keys() & data.keys():
            with self.reading(data, key, key):
                readers[key](data[key], field["unit"])
        return field

    def list(self, data: Map) -> dict[str, Any]:
        found: dict[str, Any] = {"kind": "list"} | _pick(data, ("item", "item_order", "help", "group"))
        ruled = "count" in data or "items" in data
        self.only_with(data, ("min_items", "max_items"), not ruled, "on a list whose items the engineer gives")
        self.only_with(data, ("count",), "items" not in data, "on a list without `items`")
        self.only_with(data, ("clause", "basis"), "values" in data, "on a list with `values`")
        for item in (item for item in data.get("items", []) if isinstance(item, Map)):
            self.only_with(item, ("values",), "values" in data, "in a list that names its `values`")
        if "count" in data:
            found["formula"] = self.formula(data, "count")
        elif "items" in data:
            found["items"] = [
                {"label": item["name"], **({"if": self.formula(item, "when")} if "when" in item else {})}
                if isinstance(item, Map)
                else {"label": item}
                for item in data["items"]
            ]
            if len({item["label"] for item in found["items"]}) < len(found["items"]):
                self.report("Two items have the same name. Give each its own.", data, "items")
        else:
            found["min_items"] = int(data.get("min_items", 0))
            found["max_items"] = min(int(data.get("max_items", MAX_ITEMS)), MAX_ITEMS)
        return found

    def shape(self, data: Map) -> dict[str, Any]:
        arguments = {key: self.formula(data["at"], key) for key in data["at"]}
        needed, optional = PLACED_BY[data["shape"]]
        for key in arguments:
            if key not in (known := (*needed, *optional, *REPEATED_BY)):
                self.report(f"A {data['shape']} has no {quoted(key)}.{suggest(key, known)}", data["at"], key)
        for group in (needed, optional):
            if (missing := [key for key in group if key not in arguments]) and (group is needed or missing != [*group]):
                self.report(f"The {data['shape']} needs {', '.join(missing)}. Add it to `at`.", data, "at")
        if ("until" in arguments) != ("every_x" in arguments or "every_y" in arguments):
            self.report("A repeated shape needs `until`, and `every_x` or `every_y`.", data, "at")
        found: dict[str, Any] = {"kind": "shape", "arguments": arguments, "message": data.get("label", "")}
        for name, axis in data.get("axes", {}).items():
            found.setdefault("axes", {})[name] = {"title": axis["title"], "unit": self.unit(axis, axis.get("unit", ""))}
        return found | _pick(data, ("view", "shape", "style")) | self.formulas(data, ("when",))

    def rule(self, data: Map) -> dict[str, Any]:
        body = self.one_of(data, BODIES, f"'{self.entry.key}'")
        if not body:
            return {}
        found: dict[str, Any] = {"kind": "formula" if body == "value" else body}
        found |= _pick(data, ("document", "clause", "basis", "note", "message", "report", "utilisation", "if_missing"))
        found |= self.formulas(data, ("value", "formula", "when", "at_most", "at_least")) | self.holds_in(data)
        found |= _pick(data, ("section",)) | self.helper(data, body)
        is_limit = body in LIMIT_KINDS
        self.only_with(data, _FOR_VALUES, not is_limit and body != "call", "on a value")
        is_goal = is_limit or data.get("report")
        self.only_with(data, ("when", "if_missing"), is_goal, "on a limit, a notice or a reported value")
        self.only_with(data, ("message",), body in ("verify", "valid_if", "warn_if"), "on a limit or a warning")
        self.only_with(data, ("utilisation",), body == "verify", "on a verification")
        self.only_with(data, _ASKED, "replaceable" in data or self.entry.national, "with `replaceable`")
        if self.entry.national:
            found["national"] = self.entry.national
        if self.entry.unsettled:
            found["unsettled"] = True
        if "replaceable" in data or self.entry.national == "not held":
            found["asked"] = self.field(data, data.get("replaceable", self.entry.key))
            if is_limit or body == "call":
                self.report("Only a value can be supplied by the engineer.")
        return found | self.body(data, body, "asked" in found)

    def helper(self, data: Map, body: str) -> dict[str, Any]:
        if not data.get("helper"):
            if not data.keys() >= {"clause", "basis"}:
                self.report(f"'{self.entry.key}' is no helper, so state its `clause` and `basis`.")
            return {}
        if body in (*LIMIT_KINDS, "call") or any(map(data.get, ("report", "replaceable", "national"))):
            fix = "Remove `helper`, and state its `clause` and `basis`."
            what = "a limit, a notice, a solver, or a value that is reported, replaceable or national"
            self.report(f"A helper stays off the sheet, so it cannot be {what}. {fix}", data, "helper")
        return {"helper": True}

    def body(self, data: Map, body: str, can_ask: bool) -> dict[str, Any]:
        if body in ("confirm", "not_checked"):
            return {"message": data[body]}
        if body in LIMIT_KINDS:
            if body != "verify" and "message" not in data:
                self.report(f"'{self.entry.key}' has no `message`. Say what the engineer should know.")
            return {"formula": self.formula(data, body)}
        if body == "cases":
            return {"cases": [self.branch(case, case is data["cases"][-1], can_ask) for case in data["cases"]]}
        if body == "table":
            self.only_with(data["table"], ("missing",), can_ask, "on a `replaceable` rule")
            try:
                axes = [self.axis(axis) for axis in data["table"]["axes"]]
                return {"table": define_table(data["table"], axes, self.parsed)}
            except RuleError as error:
                self.problems += error.problems
        if body == "solve":
            self.only_with(data, ("at_most", "at_least"), False, "on a later rule, and not on a root")
            equation = self.formula(data["solve"], "equation")
            return {"formula": equation, "arguments": self.formulas(data["solve"], ("from", "to"))}
        if body == "call":
            arguments = data["call"]["arguments"]
            formulas = {name: self.formula(arguments, name) for name in arguments}
            return {"function": data["call"]["function"], "arguments": formulas}
        return {}

    def holds_in(self, data: Map) -> dict[str, Any]:
        self.only_with(data, ("holds_in",), "formula" in data or "cases" in data, "with a formula")
        units = [self.unit(data, unit, "holds_in") for unit in data.get("holds_in", [])]
        return {"holds_in": units} if units else {}

    def branch(self, data: Map, is_last: bool, can_ask: bool) -> Branch:
        self.one_of(data, ("value", "formula", "outside_scope", "ask"), "This branch")
        self.only_with(data, ("ask",), can_ask, "on a `replaceable` rule")
        if "if" not in data and not is_last:
            self.report("Only the last branch may have no `if`: those after it would never be taken.", data)
        found = _pick(data, ("outside_scope", "ask", "label", "warning", "note", "document", "clause", "basis"))
        found |= self.formulas(data, ("if", "value", "formula")) | self.holds_in(data)
        if "formula" in data and "holds_in" not in data and "holds_in" in self.entry.data:
            found["holds_in"] = list(self.entry.data["holds_in"])
        return cast(Branch, found | {"line": data.place.line, "column": data.place.column})

    def axis(self, data: Map) -> Axis:
        match = data.get("match", "exact")
        self.only_with(data, ("below", "above", "scale"), match == "interpolate", "on an interpolated axis")
        axis = Axis(
            by=self.formula(data, "by"),
            match=match,
            unit=self.unit(data, data.get("unit", "")),
            keys=[],
            hold_below="below" in data,
            hold_above="above" in data,
        )
        if "scale" in data:
            axis["logarithmic"] = True
        return axis


def _declarations(data: Map) -> dict[str, Any]:
    """Kept as written. Only `probe` and `lint` read them, so that they never stop a user's layer from loading."""
    written = data.get("probe", "none")
    if written == "none":
        return {}
    entries = written if isinstance(written, list) else [written]
    return {"probe": [{**entry, "place": place_of(entry)} for entry in entries]}


def formula_name(entry: Entry) -> str:
    return str(entry.data.get("symbol", entry.key)) if entry.section == "inputs" else entry.key


def _constant(text: str, has_unit: bool) -> Expr:
    """A number, or else a text. Without a `unit`, so is a class such as `60 min`."""
    try:
        tree = parse(text)
    except FormulaError:
        return Constant(text)
    is_class = isinstance(tree, Number) and not has_unit and re.fullmatch(ALSO_NAMES, tree.unit)
    return Constant(text) if names_in(tree) or is_class else tree
