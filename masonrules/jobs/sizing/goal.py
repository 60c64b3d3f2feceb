"""What a `design` or a `table` block asks for: the least of some options, or the limit of one input."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from masonrules.edition.model import Field
from masonrules.edition.reading.located import Map, merge_inputs, place_of
from masonrules.edition.schemas import load_schema, unknown_keys
from masonrules.engine.program import Program, name_of
from masonrules.engine.trace import Trace
from masonrules.errors import InputError, Place, Problem, quoted, suggest
from masonrules.jobs.sizing.scale import Scale, read_scale
from masonrules.jobs.sweep import Axis, Namesakes, Setting, field_at, namesakes, read_axes

GOALS = ("choose", "greatest", "least")
RANGE = ("from", "to", "step")

# Where no range is given, a search runs this many times below and above the values at hand.
_REACH = 100
_REACH_WITH_SOLVER = 10


class Choice(NamedTuple):
    """The first axis matters most, and each lists its least first. With no axes, the design stands as it is."""

    axes: list[Axis]


class Limit(NamedTuple):
    sense: str  # greatest or least
    path: str
    field: Field
    scale: Scale
    place: Place
    spared: Namesakes

    def setting(self, value: Decimal) -> Setting:
        changes = Map(self.place)
        changes.put(self.path, self.scale.text(value), self.place)
        return Setting(changes[self.path], changes, self.spared)

    @property
    def axes(self) -> list[Axis]:
        """The two ends, for finding mistakes before the search."""
        return [Axis(self.path, [self.setting(self.scale.low), self.setting(self.scale.high)], self.place)]


Goal = Choice | Limit


def requested(block: Mapping[str, Any], request: Mapping[str, Any] | None) -> Map:
    """A caller's request on top of the file's. One with a goal of its own drops the file's goal and range."""
    merged = merge_inputs({}, block)
    if request and any(key in request for key in GOALS):
        for key in (*GOALS, *RANGE):
            merged.pop(key, None)
    for key, value in (request or {}).items():
        merged.put(key, value, Place())
    merged.place = place_of(block)
    return merged


def read_goal(block: Map, name: str, program: Program, base: Mapping[str, Any]) -> Goal:
    """`name` is the block's key in a design file."""
    problems = list(unknown_keys(block, load_schema("design")["$defs"][name]["properties"]))
    goals = [key for key in GOALS if key in block]
    if len(goals) != 1 and not problems:
        message = f"`{name}` must have exactly one of `choose`, `greatest` and `least`."
        problems.append(Problem(message, place_of(block, goals[-1] if goals else None)))
    if goals == ["choose"]:
        message = "belongs with `greatest` or `least`. Under `choose`, give each input its own values."
        problems += [Problem(f"`{key}` {message}", place_of(block, key)) for key in RANGE if key in block]
    if problems:
        raise InputError(problems)
    return _choice(block, program) if goals == ["choose"] else _limit(block, goals[0], program, base)


def axes_under(block: Map, key: str, program: Program, base: Mapping[str, Any] | None = None) -> list[Axis]:
    written = block[key]
    if not isinstance(written, dict) or not written:
        message = f"`{key}` must name inputs and their values, each on a line such as `name: [1 m, 2 m]`."
        raise InputError(message, place_of(block, key))
    return read_axes(written, program, base=base)


def _choice(block: Map, program: Program) -> Choice:
    axes = axes_under(block, "choose", program)
    if problems := list(_unranked(block["choose"], program)):
        raise InputError(problems)
    return Choice(axes)


def _unranked(written: Mapping[str, Any], program: Program) -> Iterator[Problem]:
    """The choices of an input are in no order of size, so the first that passes would not be the least."""
    for path, values in written.items():
        field = field_at(path, program)
        if values == "options" and field and not field.get("options"):
            message = f"The rules do not say which {quoted(path)} is least. List the values to try, least first."
            yield Problem(message, place_of(written, path))


def _limit(block: Map, sense: str, program: Program, base: Mapping[str, Any]) -> Limit:
    path, place = block[sense], place_of(block, sense)
    if not isinstance(path, str) or not path:
        raise InputError(f"`{sense}` must name one input.", place)
    field = field_at(path, program)
    if field is None:
        list_name, dot, rest = path.partition(".")
        known = program.item_fields.get(list_name, {}) if dot else program.top_fields
        name = rest.rpartition(".")[2] or path
        fix = suggest(name, known) or suggest(name, [each for each in known if name in each])
        fix = fix or f" `masonrules new {program.code_id} {program.check['name']}` lists the inputs."
        raise InputError(f"{program.check['name']} has no input {quoted(path)}.{fix}", place)
    if field["sort"] != "number":
        raise InputError(f"{quoted(path)} is not a number. Use `choose`, and list its values.", place)
    at_hand = [value for source in (base, program.check["starter"]) for value in _values_of(path, source)]
    reach = _REACH_WITH_SOLVER if feeds_a_solver([path], program) else _REACH
    return Limit(sense, path, field, read_scale(block, field, at_hand, reach), place, namesakes(program))


def _values_of(path: str, inputs: Mapping[str, Any]) -> Iterator[Any]:
    name = path.rpartition(".")[2]
    items = (item for value in inputs.values() if isinstance(value, list) for item in value if isinstance(item, dict))
    return (source[name] for source in (inputs, *items) if name in source)


def paths_of(axes: list[Axis]) -> list[str]:
    return list(dict.fromkeys(path for axis in axes for setting in axis.settings for path in setting.changes))


def feeds_a_solver(paths: list[str], program: Program) -> bool:
    nodes = program.check["nodes"]
    fed = {field["node"] if (field := field_at(path, program)) else path for path in paths}
    for name, node in nodes.items():  # each stands after those that it needs
        if not fed.isdisjoint(node["needs"]):
            fed.add(name)
    return any(program.rules[name].kind == "call" for name in fed & nodes.keys())


def is_used(path: str, trace: Trace) -> bool:
    """Whether a calculation read the value at this path."""
    field, item = field_at(path, trace.program), _item_in(path)
    if field is None:
        return path in trace.program.item_fields
    slots = [slot for slot in trace.supplied.values() if name_of(slot) == field["node"]]
    on_items = (slot for slot in slots if not isinstance(slot, str))
    return (
        any(item in (str(index + 1), trace.label(name, index)) for _, name, index in on_items) if item else bool(slots)
    )


def _item_in(path: str) -> str:
    return path.partition(".")[2].rpartition(".")[0]


def title_of(path: str, program: Program) -> str:
    """Of an input, with the item that the path names; or of a group of inputs, from its name."""
    field = field_at(path, program)
    if field is None:
        words = path.replace("_", " ")
        return words[:1].upper() + words[1:]
    item = _item_in(path)
    return f"{field['title']} [{item}]" if item else field["title"]
