"""Masonry that is described once under a name, and named by elements and the items of their lists.

masonry:
  blockwork: {like: a-product-of-the-rules, thickness: 140 mm}
inputs:
  masonry: blockwork
"""

from collections.abc import Iterator, Mapping, Set
from typing import Any

from masonrules.edition.model import Edition, Product
from masonrules.edition.reading.located import Map, Seq, merge_inputs, place_of
from masonrules.engine.program import Program
from masonrules.engine.sourced import MASONRY, Described, Named
from masonrules.errors import Place, Problem, quoted, suggest
from masonrules.jobs.supplied import bind, items_of, withhold_changed, withhold_shared

LIKE = "like"
_NOT_INPUTS = (LIKE, "by_code")


def shape_problems(described: Map) -> Iterator[Problem]:
    """Of a file's `masonry`. What has the wrong shape is dropped, so that the rest can still be checked."""
    for name, entry in described.items():
        if not isinstance(entry, Map):
            yield Problem(f"The masonry {quoted(name)} must hold inputs, or `like`.", place_of(described, name))
            described[name] = entry = Map()
        blocks = entry.get("by_code", {})
        if not isinstance(blocks, dict) or not all(isinstance(block, dict) for block in blocks.values()):
            yield Problem("`by_code` must hold a block of inputs for each code.", place_of(entry, "by_code"))
            del entry["by_code"]
        for block in (entry, *entry.get("by_code", {}).values()):
            for key in [key for key in block if not isinstance(block[key], str | bool) and key != "by_code"]:
                yield Problem(f"In the masonry {quoted(name)}, `{key}` must be a single value.", place_of(block, key))
                del block[key]


def unknown_inputs(described: Mapping[str, Any], editions: list[Edition]) -> Iterator[Problem]:
    """A misspelt input would be left out in silence, as one that is meant for another check."""
    known: set[str] = set()
    for edition in editions:
        known.update(key for product in edition["products"].values() for key in product["inputs"])
        for check in edition["checks"].values():
            known.update(check["idle"], (field.get("field", name) for name, field in check["fields"].items()))
    layers = {layer["id"] for edition in editions for layer in edition["layers"]}
    for name, entry in described.items() if editions else ():
        for block in (entry, *(block for layer, block in entry.get("by_code", {}).items() if layer in layers)):
            for key in block.keys() - known - set(_NOT_INPUTS if block is entry else ()):
                fix = f"{suggest(key, [*known, LIKE])} One that only another code needs goes under its `by_code`."
                message = f"No check takes {quoted(key)}, of the masonry {quoted(name)}.{fix}"
                yield Problem(message, place_of(block, key), key)


class Catalogue:
    """The masonry that can be named under one edition: the file's own, and then the products of the rules."""

    def __init__(self, described: Mapping[str, Any], edition: Edition) -> None:
        self.described, self.products, self.code_id = described, edition["products"], edition["id"]
        self._chain = [layer["id"] for layer in edition["layers"]]

    def look_up(self, written: Any, place: Place) -> tuple[Named, Map]:
        """The name, which holds any mistake, and the values that it stands for."""
        named = Named(written if isinstance(written, str) else "")
        entry = self.described.get(named)
        like = named if entry is None else entry.get(LIKE)
        product = self.products.get(like) if like else None
        values = Map(place)
        if product is None and (entry is None or like is not None):
            named.mistake = self._unknown(named, like, is_own=entry is not None)
            named.place = place if entry is None else place_of(entry, LIKE)
            return named, values
        for key, value in product["inputs"].items() if product else ():
            values.put(key, _described(value, named, typical=True), place)
        blocks = [entry, *(entry.get("by_code", {}).get(layer, {}) for layer in self._chain)] if entry else []
        for block in blocks:
            for key in (key for key in block if key not in _NOT_INPUTS):
                values.put(key, _described(block[key], named, typical=False), place_of(block, key))
        if product:
            named.product, named.confirm = product["title"], _to_confirm(named, like, product, values)
        return named, values

    def _unknown(self, name: str, like: Any, is_own: bool) -> str:
        if is_own:
            fix = suggest(like, self.products) or " Give its inputs in place of `like`."
            return f"{self.code_id} has no product {quoted(like)}.{fix}"
        fix = (
            suggest(name, [*self.described, *self.products]) or " Describe it under `masonry`, at the top of the file."
        )
        return f"No masonry is named {quoted(name)}.{fix}" if name else f"`{MASONRY}` must be one name.{fix}"


def _to_confirm(name: str, like: str, product: Product, values: Map) -> str:
    """The same for every element that names it, so that a job's sheet says it once."""
    typical = [f"{key.replace('_', ' ')} {value.shown()}" for key, value in values.items() if value.typical]
    subject = product["title"] if name == like else f"The masonry “{name}”, like “{product['title']}”,"
    said = f"{subject} has these values unless an element gives its own: {', '.join(typical)}. {product['confirm']}"
    return said if typical else ""


def expanded(inputs: Map, own: Mapping[str, Any], program: Program, catalogue: Catalogue) -> Map:
    """`inputs`, with the values of the masonry that they name. `own` is their part that is not shared.

    What is typed wins, except that an element's own masonry wins over shared inputs.
    """
    if MASONRY in own and MASONRY not in program.accepted:
        inputs = _without_shared_masonry(inputs, own, program, catalogue)
    lists = {name: items_of(inputs, name) for name in program.item_fields}
    naming = {name for name, items in lists.items() if any(MASONRY in item for item in items)}
    if MASONRY in program.accepted or not (naming or MASONRY in inputs):
        return inputs
    found = merge_inputs({}, inputs)
    whole = Map()
    if MASONRY in inputs:
        found[MASONRY], whole = catalogue.look_up(inputs[MASONRY], place_of(inputs, MASONRY))
        bind(whole, program.top_fields, program)
    typed = (own if MASONRY in own else inputs).keys()
    # Masonry for the whole element must not fill the gaps of an item that has another.
    on_items = {key for name in naming for key in program.item_fields[name]}
    _fill(found, whole, program.top_fields.keys() - on_items - typed)
    for name in sorted(naming):
        found[name], fields = Seq(place_of(lists[name])), program.item_fields[name].keys()
        own_items = items_of(own, name)
        for index, written in enumerate(lists[name]):
            item, own_item = merge_inputs({}, written), own_items[index] if index < len(own_items) else {}
            found[name].put(item, place_of(lists[name], index))
            if MASONRY not in item:
                _fill(item, whole, fields - typed - written.keys())
                continue
            item[MASONRY], values = catalogue.look_up(item[MASONRY], place_of(item, MASONRY))
            bind(values, {**program.top_fields, **program.item_fields[name]}, program)
            _refuse_misplaced(item[MASONRY], values, name, program)
            above, beside = (own, own_item) if MASONRY in own_item else (inputs, written)
            _fill(item, values, fields - (above.keys() & program.top_fields.keys()) - beside.keys())
            _lift(found, item[MASONRY], values, program.top_fields.keys() - fields - above.keys())
    withhold_shared(found, own, program)
    withhold_changed(found)
    return found


def _without_shared_masonry(inputs: Map, own: Mapping[str, Any], program: Program, catalogue: Catalogue) -> Map:
    """An item's value wins over one outside its list, so shared items would hide the masonry that an element names."""
    _, values = catalogue.look_up(own[MASONRY], place_of(own, MASONRY))
    found = merge_inputs({}, inputs)
    for name in (name for name in program.item_fields if items_of(inputs, name)):
        found[name], own_items = Seq(place_of(inputs[name])), items_of(own, name)
        for index, written in enumerate(inputs[name]):
            item, own_item = merge_inputs({}, written), own_items[index] if index < len(own_items) else {}
            for key in (item.keys() & {MASONRY, *values}) - own_item.keys():
                del item[key]
            found[name].put(item, place_of(inputs[name], index))
    return found


def _refuse_misplaced(named: Named, values: Map, list_name: str, program: Program) -> None:
    """A value that differs along another list cannot hold for one item of this one."""
    for other, fields in program.item_fields.items():
        if keys := sorted((values.keys() & fields.keys()) - program.item_fields[list_name].keys()):
            named.mistake = (
                f"`{keys[0]}`, of the masonry {quoted(named)}, cannot differ between {list_name}. "
                f"Name the masonry under `{other}`, or outside the lists."
            )


def _fill(holder: Map, values: Map, keys: Set[str]) -> None:
    for key, value in values.items():
        if key in keys:
            holder.put(key, value, place_of(values, key))


def _lift(inputs: Map, named: Named, values: Map, keys: Set[str]) -> None:
    """What an item's masonry says of an input that the check takes only once."""
    for key in values.keys() & keys:
        if isinstance(other := inputs.get(key), Described) and other != values[key]:
            named.mistake = (
                f"This check takes one `{key}`, but {quoted(other.masonry)} has {other} and {quoted(named)} has "
                f"{values[key]}. Give it among the element's inputs."
            )
    _fill(inputs, values, keys)


def _described(value: str | bool, masonry: str, typical: bool) -> Described:
    found = Described(str(value).lower() if isinstance(value, bool) else value)
    found.masonry, found.typical = str(masonry), typical
    return found
