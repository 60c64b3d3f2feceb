"""Tables and lists with several `values` as one rule for each value, and plots as one shape for each series.

So each has its own name, unit and line on the sheet, and a later layer can replace one alone.
"""

from collections.abc import Iterator
from typing import Any

from masonrules.edition.reading.located import Map, Seq, changed, place_of
from masonrules.errors import Place, RuleError

_AXES = ("x", "y")
_OF_A_LIST = ("clause", "document", "basis", "section", "replaces", "as_printed")


def entries_of(section: str, key: str, data: Map, place: Place) -> Iterator[tuple[str, str, Map, Place]]:
    """The section, key, data and place of each entry that this one stands for. Raises RuleError."""
    if section == "lists" or "values" not in data:
        yield section, key, data, place
    if "values" not in data:
        return
    shared = _of_list(data) if section == "lists" else changed(data)
    if "table" not in shared:
        raise RuleError("`values` belongs only with a `table`. Remove it.", place_of(data, "values"))
    table, names = shared["table"], shared.pop("values")
    leading = len(table["axes"]) - ("columns" in table)
    for index, (name, own) in enumerate(names.items()):
        rows = Seq(place_of(table["rows"]))
        for row in table["rows"]:
            cells = [_one_of(cell, index, names, place_of(row)) for cell in row[leading:]]
            rows.append(Seq(place_of(row), [*row[:leading], *cells]))
        entry = changed(shared, **own, table=changed(table, rows=rows))
        entry.places.update(own.places)
        yield "rules", name, entry, names.places[name]


def _of_list(data: Map) -> Map:
    """Its items' values as a table that goes by the name of the item."""
    items = data.get("items", [])
    if not items or not all(isinstance(item, Map) and "values" in item for item in items):
        message = "A list with `values` needs `items`, each with a `name` and its `values`."
        raise RuleError(message, place_of(data, "items"))
    if not str(data.get("item", "")).isidentifier() or not data.keys() >= {"clause", "basis"}:
        message = "A list with `values` needs a `clause`, a `basis`, and an `item` of one word."
        raise RuleError(message, place_of(data, "values"))
    place = data.place
    rows = [Seq(place_of(item, "values"), [item["name"], item["values"]]) for item in items]
    table = changed(Map(place), axes=[changed(Map(place), by=data["item"])], rows=rows)
    return changed(Map(place), table=table, **{key: data[key] for key in (*_OF_A_LIST, "values") if key in data})


def _one_of(cell: Any, index: int, names: Map, place: Place) -> Any:
    if cell != "none" and not (isinstance(cell, list) and len(cell) == len(names)):
        raise RuleError(f"Each cell needs {len(names)} value(s), written as [{', '.join(names)}].", place)
    return cell if cell == "none" else cell[index]


def shapes_of(plot: Map) -> Iterator[tuple[str, str, Map, Place]]:
    """The section, key, data and place of each entry that the plot stands for."""
    for name, series in plot["series"].items():
        at = Map(series.place)
        for axis in _AXES:
            at.put(axis, series[axis], place_of(series, axis))
        axes = {axis: plot[axis] for axis in _AXES}
        entry = changed(series, view=plot["title"], shape=series["draw"], at=at, axes=axes)
        yield "shapes", name, entry, plot["series"].places[name]
