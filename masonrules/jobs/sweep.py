"""A grid of inputs, as a file states it.

length: {from: 2 m, to: 6 m, step: 500 mm}
mortar: [M4, M6]
leaves.inner.thickness: options      # those that the rules list; an item goes by its name or its number
supports:                            # inputs that change together, under a name of the author's choosing
  - {name: four edges, top_edge: simple}
  - {name: free top, top_edge: free, height: 2 m}
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import Map, Seq, merge_inputs, place_of
from masonrules.edition.schemas import unknown_keys
from masonrules.engine.given import Given
from masonrules.engine.program import Program
from masonrules.errors import InputError, Place, Problem, quoted, suggest
from masonrules.jobs.supplied import withhold_changed
from masonrules.language.quantities import conversion, read_quantity, split_quantity
from masonrules.language.units import parse_unit

MAX_CASES = 100_000
MAX_VALUES = 2_000

_RANGE = ("from", "to", "step")
_FORMS = "Give a list such as [2 m, 3 m], a range such as {from: 2 m, to: 6 m, step: 0.5 m}, or the word `options`."

Namesakes = frozenset[tuple[str, str]]  # each a list and an input of its items


class Setting(NamedTuple):
    """One step along an axis. `changes` holds each input's path, and its value as in a design file."""

    label: str
    changes: Map
    spared: Namesakes = frozenset()


class Axis(NamedTuple):
    name: str
    settings: list[Setting]
    place: Place
    depends: bool = False  # these are the rules' options for every choice of another input


Point = tuple[Setting, ...]


def read_axes(
    data: Mapping[str, Any], program: Program, limit: int = MAX_CASES, base: Mapping[str, Any] | None = None
) -> list[Axis]:
    """One axis for each key. Raises InputError with every mistake in their form; `mistakes` tries the values.

    With `base`, the rules' options are only those that suit it, somewhere in the grid.
    """
    axes, problems = [], []
    varied: dict[str, str] = {}
    for name in data:
        try:
            axes.append(read_axis(name, data[name], place_of(data, name), program))
        except InputError as error:
            problems += error.problems
            continue
        for path in dict.fromkeys(path for setting in axes[-1].settings for path in setting.changes):
            if (other := varied.setdefault(path, name)) != name:
                message = f"{quoted(path)} is also varied under {quoted(other)}. Keep one of them."
                problems.append(Problem(message, axes[-1].place))
    if base is not None and not problems:
        axes = [_narrowed(axis, axes, base, program) if axis.depends else axis for axis in axes]
    if size(axes) > limit:
        counts = " × ".join(str(len(axis.settings)) for axis in axes)
        message = f"The grid has {counts} = {size(axes):,} cases, and the limit is {limit:,}. Take fewer values."
        problems.append(Problem(message, place_of(data)))
    if problems:
        raise InputError(problems)
    return axes


def read_axis(name: str, written: Any, place: Place, program: Program) -> Axis:
    if isinstance(written, dict):
        values = _range(name, written, place)
    elif written == "options":
        values = _options(name, program, place)
    elif isinstance(written, list) and written:
        values = written
    else:
        raise InputError(f"{quoted(name)} has no values to go through. {_FORMS}", place)
    if len(values) > MAX_VALUES:
        raise InputError(f"{quoted(name)} has more than the limit of {MAX_VALUES:,} values. Take fewer.", place)
    settings: dict[str, Setting] = {}
    spared = namesakes(program)
    for index, value in enumerate(values):
        where = place_of(values, index) if isinstance(values, Seq) else place
        setting = _setting(name, value, index, where)._replace(spared=spared)
        if settings.setdefault(setting.label, setting) is not setting:
            raise InputError(f"{quoted(name)} lists {quoted(setting.label)} twice. Keep one.", where)
    depends = written == "options" and "options_by" in (field_at(name, program) or {})
    return Axis(name, list(settings.values()), place, depends)


def _setting(name: str, value: Any, index: int, place: Place) -> Setting:
    changes = Map(place)
    if not isinstance(value, dict):
        changes.put(name, value, place)
        return Setting(str(index + 1) if isinstance(value, list) else _label(value), changes)
    for path in value:
        if path != "name":
            changes.put(path, value[path], place_of(value, path))
    plain = [_label(each) for each in changes.values() if not isinstance(each, list)]
    return Setting(str(value.get("name") or ", ".join(plain) or index + 1), changes)


def _label(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _range(name: str, written: dict[str, Any], place: Place) -> list[Any]:
    """In the unit of `from`. It takes in `to` only where a whole number of steps leads there."""
    problems = list(unknown_keys(written, dict.fromkeys(_RANGE)))
    lacking = [key for key in _RANGE if written.get(key) is None]
    if problems or lacking:
        raise InputError(problems or [Problem(f"The range of {quoted(name)} has no `{lacking[0]}`. {_FORMS}", place)])
    numbers, unit = [], ""
    for key in _RANGE:
        try:
            number, typed = split_quantity(str(written[key]))
            unit = typed if key == "from" else unit
            if bool(typed) != bool(unit):
                raise ValueError("Give a unit on all of `from`, `to` and `step`, or on none.")
            factor = parse_unit(unit, True).factor
            numbers.append(number if typed == unit else number * conversion(typed, unit) / factor)
            if not math.isfinite(numbers[-1]):
                raise ValueError(f"{quoted(written[key])} is not a finite number.")
        except ValueError as error:
            raise InputError(f"{name}, `{key}`: {error}", place_of(written, key)) from None
    start, end, step = numbers
    if step <= 0 or end < start:
        raise InputError(f"The range of {quoted(name)} must run upwards, with a `step` above zero.", place)
    steps = math.floor(min((end - start) / step, MAX_VALUES) + 1e-9)
    return [f"{round(start + n * step, 12) + 0:.12g} {unit}".rstrip() for n in range(steps + 1)]


def _options(path: str, program: Program, place: Place) -> list[Any]:
    field = field_at(path, program)
    if field is None:
        raise InputError(f"Unknown input {quoted(path)}.{suggest(path, program.top_fields)}", place)
    values = [False, True] if field["sort"] == "truth" else every_option(field) or field.get("choices")
    if not values:
        raise InputError(f"The rules list no options for {quoted(path)}. Give a list of values or a range.", place)
    return list(values)


def field_at(path: str, program: Program) -> Field | None:
    """The input that `length` or `leaves.2.thickness` names."""
    list_name, dot, rest = path.partition(".")
    return program.item_fields.get(list_name, {}).get(rest.rpartition(".")[2]) if dot else program.top_fields.get(path)


def namesakes(program: Program) -> Namesakes:
    """Inputs of items that have only their name in common with one outside the list, as an opening's height."""
    return frozenset(
        (name, key)
        for name, fields in program.item_fields.items()
        for key, field in fields.items()
        if program.top_fields.get(key, field)["node"] != field["node"]
    )


def size(axes: Iterable[Axis]) -> int:
    return math.prod(len(axis.settings) for axis in axes)


def points(axes: Iterable[Axis]) -> Iterator[Point]:
    """Every combination, the last axis running fastest."""
    return product(*(axis.settings for axis in axes))


def suitable_points(axes: list[Axis], base: Mapping[str, Any], program: Program) -> list[Point]:
    """Those whose options from the rules are listed for the design at that point."""
    depending = [(index, axis.name) for index, axis in enumerate(axes) if axis.depends]

    def suits(point: Point) -> bool:
        inputs = inputs_at(base, point)
        return all(point[index].label in options_for(path, inputs, program) for index, path in depending)

    return [point for point in points(axes) if not depending or suits(point)]


def _narrowed(axis: Axis, axes: list[Axis], base: Mapping[str, Any], program: Program) -> Axis:
    [by] = (field_at(axis.name, program) or {})["options_by"]
    changes = (each for other in axes for each in other.settings)
    deciding = [
        [each] for each in changes if any(path.endswith(by) or path in program.item_fields for path in each.changes)
    ]
    listed = {value for point in deciding or [[]] for value in options_for(axis.name, inputs_at(base, point), program)}
    return Axis(axis.name, [each for each in axis.settings if each.label in listed], axis.place)


def options_for(path: str, inputs: Mapping[str, Any], program: Program) -> list[str]:
    """The rules' options for an input of this design. One for several items has those of each."""
    field = field_at(path, program) or Field()
    if "options_by" not in field:
        return field.get("options", [])
    [(by, lists)] = field["options_by"].items()
    deciding, label = program.top_fields.get(by, Field()), path.partition(".")[2].rpartition(".")[0]
    items = [
        item
        for name in deciding.get("lists", [])
        for number, item in enumerate(inputs[name] if _is_items(inputs.get(name)) else [], 1)
        if not path.startswith(f"{name}.") or label in (str(number), item.get("name"))
    ]
    found: set[str] = set()
    for item in items or [{}]:
        choice: Any = None
        with suppress(ValueError):
            choice = deciding and read_value(deciding, item.get(by, inputs.get(by, deciding.get("default"))))
        found.update(lists.get(choice or "", field["options"]))
    return [value for value in every_option(field) if value in found]


def every_option(field: Field) -> list[str]:
    """Least first. Numbers run the way that `options` do, and other values keep their order there."""
    plain = field.get("options", [])
    others = [value for lists in field.get("options_by", {}).values() for each in lists.values() for value in each]
    found = list(dict.fromkeys([*plain, *others]))
    if others and field["sort"] == "number":
        size_of = partial(read_quantity, unit=field.get("unit", ""))
        found.sort(key=size_of, reverse=size_of(plain[0]) > size_of(plain[-1]))
    return found


def inputs_at(base: Mapping[str, Any], point: Iterable[Setting]) -> Map:
    """A copy of `base` with the point's values. Raises InputError where a path names an item that is not there.

    A value set outside the lists takes the place of those on their items, which would otherwise hide it.
    """
    inputs = merge_inputs({}, base)
    changes = [(path, setting.changes, setting.spared) for setting in point for path in setting.changes]
    # Whole lists first and single items last, so that the order of the axes never matters.
    changes.sort(key=lambda change: 2 if "." in change[0] else not isinstance(change[1][change[0]], list))
    for path, source, spared in changes:
        if "." in path:
            _set_on_item(inputs, path, source[path], place_of(source, path))
            continue
        for list_name, items in inputs.items():
            is_hidden = path != "name" and _is_items(items) and any(path in item for item in items)
            if is_hidden and (list_name, path) not in spared:
                inputs[list_name] = _copied(items, without=path)
        inputs.put(path, source[path], place_of(source, path))
    withhold_changed(inputs)
    return inputs


def _is_items(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def _copied(items: list[Any], without: str = "") -> Seq:
    copy = Seq(place_of(items))
    for index, item in enumerate(items):
        copy.put(merge_inputs({}, item), place_of(items, index))
        copy[-1].pop(without, None)
    return copy


def _set_on_item(inputs: Map, path: str, value: Any, place: Place) -> None:
    list_name, _, rest = path.partition(".")
    label, _, name = rest.rpartition(".")
    items = inputs.get(list_name)
    if not label or not items or not _is_items(items):
        message = f"{quoted(path)} names no item. Write it as list.item.input, and give that list under `inputs`."
        raise InputError(message, place)
    labels = {str(index + 1): index for index in range(len(items))}
    labels |= {str(item["name"]): index for index, item in enumerate(items) if item.get("name")}
    if label not in labels:
        raise InputError(f"{list_name} has no item {quoted(label)}.{suggest(label, labels)}", place)
    inputs[list_name] = _copied(items)
    inputs[list_name][labels[label]].put(name, value, place)


def mistakes(axes: list[Axis], program: Program, base: Mapping[str, Any]) -> list[Problem]:
    """Unknown inputs and bad values, in the base or on any axis. Nothing is evaluated."""
    first = [axis.settings[0] for axis in axes]
    found: dict[Place, Problem] = {}  # a range has one place, and its first bad value says enough
    for index, axis in enumerate(axes or [Axis("", [Setting("", Map())], Place())]):
        for setting in axis.settings:
            try:
                problems = Given(program, inputs_at(base, [*first[:index], setting, *first[index + 1 :]])).problems
            except InputError as error:
                problems = error.problems
            for problem in problems:
                found.setdefault(problem.place if problem.place.file else Place(problem.input), problem)
    return list(found.values())
