"""A checked edition, as plain data that can be cached as JSON. Formulas are held as text in one standard layout."""

import re
from collections.abc import Iterator
from typing import Any, Literal, NotRequired, TypedDict, assert_never, get_args

from masonrules.language import bodies
from masonrules.language.bodies import Body, Formula

ValueKind = Literal["formula", "cases", "table", "solve", "call"]
LimitKind = Literal["verify", "valid_if", "warn_if", "confirm", "not_checked"]
Kind = Literal["input", "list", "item", "shape", ValueKind, LimitKind]
VALUE_KINDS: tuple[str, ...] = get_args(ValueKind)
LIMIT_KINDS: tuple[str, ...] = get_args(LimitKind)
MAX_ITEMS = 200
MAX_COMBINATIONS = 100_000  # of the items of the lists that one formula runs over
# The lengths that each shape needs, and those that it may also have.
PLACED_BY = {
    "rectangle": (("x", "y", "width", "height"), ()),
    "polygon": (("x1", "y1", "x2", "y2", "x3", "y3"), ("x4", "y4")),
    "circle": (("x", "y", "diameter"), ()),
    "line": (("x1", "y1", "x2", "y2"), ()),
    "point": (("x", "y"), ()),
    "curve": (("x", "y"), ()),
    "markers": (("x", "y"), ()),
}
REPEATED_BY = ("every_x", "every_y", "until")
PLACEHOLDER = re.compile(r"\{([A-Za-z][A-Za-z0-9_]*)\}")

Branch = TypedDict(
    "Branch",
    {
        "if": str,
        "formula": str,
        "outside_scope": str,
        "ask": str,
        "label": str,
        "warning": str,
        "note": str,
        "holds_in": list[str],
        "document": str,
        "clause": str,
        "basis": str,
        "line": int,
        "column": int,
    },
    total=False,
)


class Axis(TypedDict):
    by: str
    match: str
    unit: str
    keys: list[str]  # as typed; ascending where they are interpolated or the next higher is taken
    hold_below: bool
    hold_above: bool
    logarithmic: NotRequired[bool]


class Table(TypedDict):
    axes: list[Axis]
    cells: list[str | None]  # as typed, the last axis running fastest
    unconfirmed: list[int]
    formulas: NotRequired[list[int]]  # the cells that are formulas
    text: bool
    ask: bool


class Field(TypedDict, total=False):
    """What an engineer may give: an input, or a value in place of a replaceable rule."""

    name: str
    title: str
    sort: str  # number, text or truth
    unit: str
    help: str
    group: str
    min: str
    max: str
    plausible: list[str]  # the least and the greatest size that is not a slip of the unit
    signed: bool
    integer: bool
    choices: dict[str, str]
    aliases: dict[str, str]
    default: str | bool
    options: list[str]
    options_by: dict[str, dict[str, list[str]]]  # by another input, and then by its choice
    per: str
    field: str  # its name within an item, where it can be given nowhere else
    # Set when a check is linked:
    node: str
    lists: list[str]  # the lists on whose items it can be given


class Replaced(TypedDict):
    layer: str
    document: str
    clause: str
    file: str
    line: int
    body: str


class Signature(TypedDict):
    by: str
    against: str  # the printing
    date: str


class Definition(TypedDict, total=False):
    """An input, list, rule or shape."""

    id: str  # scope.key
    name: str  # in formulas
    kind: Kind
    title: str
    symbol: str
    unit: str
    document: str
    clause: str
    basis: str
    helper: bool
    section: str
    note: str
    file: str
    line: int
    column: int
    layer: str
    history: list[Replaced]  # oldest first
    national: str  # recommended, adopted, set or not held
    unsettled: bool  # not held because the annex does not mention it
    # Only as a calculation sees it, from an office's confirmations:
    confirmed: dict[str, list[Signature]]  # by part, as `Step.parts` names them
    cautions: list[str]
    if_missing: str  # outside-scope or warn
    probe: list[dict[str, Any]]  # declarations as written, each with its `place`
    asked: Field
    formula: str  # also the condition of a limit, the count of a list, and the equation to solve
    holds_in: list[str]
    cases: list[Branch]
    table: Table
    function: str
    arguments: dict[str, str]  # of a solver, the bounds of a root, or the lengths that place a shape
    at_most: str
    at_least: str
    when: str
    message: str  # also the text of a notice, and the label of a shape
    report: bool
    utilisation: bool
    item: str
    items: list[Branch]  # `label` and `if`
    list: str  # the list that an item names
    min_items: int
    max_items: int
    item_order: list[str]
    help: str
    group: str
    view: str
    shape: str
    style: str
    axes: dict[str, dict[str, str]]  # of a plot: the title and the unit of x and of y


class Node(TypedDict):
    """A definition as one check sees it."""

    id: str
    sort: str
    unit: str  # of the value; for a verification, of its demand and resistance
    choices: list[str]
    over: list[str]
    when_over: list[str]
    needs: list[str]
    probes: list[str]  # the names that its given() asks about
    inner: list[str]  # for a `solve`: the rules between its unknown and its equation
    residual_unit: str  # for a `solve`
    frames: int  # about how much of Python's stack it takes to evaluate, without what it needs
    height: int  # likewise, with the longest chain of what it needs


class Check(TypedDict):
    name: str
    title: str
    description: str
    uses: list[str]
    verifies: bool  # or else it may only work out values
    sheet: str  # compact, columns or nothing
    starter: dict[str, Any]
    file: str
    line: int
    nodes: dict[str, Node]  # each after those that it needs
    adapted: dict[str, Definition]  # by name: its own copies of rules, as from the scopes that it adapts
    goals: list[str]
    shapes: list[str]
    fields: dict[str, Field]  # by input name, in the order declared
    lists: list[str]  # those whose items the engineer gives
    idle: list[str]  # inputs of its scopes that none of its rules reach
    nests: list[list[str]]  # lists that one formula runs over together, and that could exceed MAX_COMBINATIONS
    cautions: list[str]  # for every result: where a user's layer is at odds with newer shipped rules
    fingerprint: str


class Product(TypedDict):
    """Inputs that a design can name together. `confirm` says how far they can be trusted."""

    title: str
    confirm: str
    inputs: dict[str, str | bool]
    file: str
    line: int


class Layer(TypedDict):
    id: str
    title: str
    kind: str
    description: str
    path: str
    include: list[str]


class RuleFile(TypedDict):
    path: str
    layer: str
    document: str
    version: str
    scope: str
    withdrawn: dict[str, str]  # why a verification or a list's item no longer applies, by its id


class Edition(TypedDict):
    id: str
    layers: list[Layer]  # the base first
    files: dict[str, RuleFile]  # by name within the library, as rules/Source/file.yaml
    definitions: dict[str, Definition]
    checks: dict[str, Check]
    products: dict[str, Product]
    warnings: list[tuple[tuple[str, int, int], str]]  # for lint: each place and message


def body_of(definition: Definition) -> Body:
    formula, message = _formula(definition), definition.get("message", "")
    arguments = {name: Formula(text) for name, text in definition.get("arguments", {}).items()}
    match kind := definition["kind"]:
        case "input":
            return bodies.Input()
        case "list":
            named = {item["label"]: Formula(item.get("if", "true")) for item in definition.get("items", [])}
            return bodies.Items(formula if "formula" in definition else None, named)
        case "item":
            return bodies.ItemName(definition["list"])
        case "shape":
            texts = {"view": definition["view"], "style": definition.get("style", ""), "label": message}
            return bodies.Shape(definition["shape"], arguments, texts, definition.get("axes", {}))
        case "formula":
            return formula
        case "cases":
            return bodies.Cases(tuple(map(_case, definition["cases"])))
        case "table":
            table = definition["table"]
            formulas = {index: Formula(str(table["cells"][index])) for index in table.get("formulas", ())}
            return bodies.Table(tuple(Formula(axis["by"]) for axis in table["axes"]), formulas, table["ask"])
        case "solve":
            return bodies.Solve(formula, arguments["from"], arguments["to"])
        case "call":
            return bodies.SolverCall(definition["function"], arguments)
        case "verify":
            return bodies.Verification(formula, message, definition.get("utilisation", True))
        case "valid_if" | "warn_if" | "confirm" | "not_checked":
            return bodies.Notice(formula, message, scope=kind == "valid_if")
    assert_never(kind)


def _formula(written: Definition | Branch) -> Formula:
    return Formula(written.get("formula", "true"), tuple(written.get("holds_in", ())))


def _case(branch: Branch) -> bodies.Case:
    return bodies.Case(
        condition=Formula(branch["if"]) if "if" in branch else None,
        formula=_formula(branch) if "formula" in branch else None,
        warning=branch.get("warning", ""),
        message=branch.get("ask") or branch.get("outside_scope", ""),
        asks="ask" in branch,
    )


def definitions_in(check: Check, definitions: dict[str, Definition]) -> dict[str, Definition]:
    """By name, as the check sees them."""
    return {name: check["adapted"].get(name) or definitions[node["id"]] for name, node in check["nodes"].items()}


def is_goal(definition: Definition) -> bool:
    return definition["kind"] in LIMIT_KINDS or definition.get("report", False)


def is_given_list(definition: Definition) -> bool:
    return definition["kind"] == "list" and "formula" not in definition and "items" not in definition


def formulas_of(definition: Definition) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Every formula of a definition, with the path of keys that leads to it."""
    for key in ("when", "formula"):
        if text := definition.get(key):
            yield (key,), str(text)
    for section, branches in (("cases", definition.get("cases", [])), ("items", definition.get("items", []))):
        for index, branch in enumerate(branches):
            yield from (((section, index, key), str(branch.get(key))) for key in ("if", "formula") if key in branch)
    if "table" in definition:
        table = definition["table"]
        yield from ((("table", "axes", n, "by"), axis["by"]) for n, axis in enumerate(table["axes"]))
        yield from ((("table", "cells", n), str(table["cells"][n])) for n in table.get("formulas", ()))
    yield from ((("arguments", name), text) for name, text in definition.get("arguments", {}).items())
    for key in ("at_most", "at_least"):
        if text := definition.get(key):
            yield (key,), str(text)


def placeholders_of(definition: Definition) -> list[str]:
    """The names whose values its messages show."""
    texts = [definition.get("message", ""), definition.get("view", ""), definition.get("style", "")]
    for branch in definition.get("cases", []):
        texts += [branch.get("warning", ""), branch.get("outside_scope", ""), branch.get("ask", "")]
    return PLACEHOLDER.findall(" ".join(texts))
