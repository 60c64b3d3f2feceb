"""The form for one element. Which fields apply is read off a run of the rules on the inputs so far."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import place_of
from masonrules.engine.given import sound_starter
from masonrules.engine.program import Key, Rule, indices_of, name_of
from masonrules.engine.sourced import MASONRY, Described, Linked
from masonrules.engine.trace import Trace
from masonrules.errors import NOWHERE, Place
from masonrules.jobs.masonry import Catalogue
from masonrules.jobs.sweep import options_for
from masonrules.language.quantities import as_shown, conversion, format_value, is_for_each_length, split_quantity
from masonrules.language.units import pretty_unit
from masonrules.web.designs import Trail
from masonrules.web.linking import link_to_dict

# Offered beside a number. Any other unit of the same dimension can be typed.
_OFFERED = (
    "mm cm m in ft mm2 cm2 m2 in2 ft2 mm3 cm3 in3 mm4 cm4 in4 mm2/m in2/ft mm3/m in3/ft N kN lb kip kN/m N/mm plf klf "
    "N/mm2 MPa GPa kN/m2 kPa Pa psi ksi psf kN/m3 pcf kNm Nmm ft-kip ft-lb in-lb kNm/m ft-lb/ft day month deg rad"
)
_MASONRY_GROUP = "Masonry"
_UNGROUPED = "Other inputs"
# A list, and a position in it.
Item = tuple[str, int]


class Form:
    """Each field has a `role`.

    `needed`: the rules read it, or its default. `optional`: they ask whether it is given. `calculated`: they work it
    out unless it is given. `inherited`: an item takes it from the value for all. `unused`: they did not reach it.
    """

    def __init__(self, trace: Trace, trails: dict[Place, Trail], own: Trail, catalogue: Catalogue) -> None:
        self.trace = trace
        self.program = trace.program
        self.inputs = trace.given.inputs
        self.trails = trails
        self.own = own
        self.catalogue = catalogue
        self.starter = starter = sound_starter(self.program)
        items = (item for name in self.program.item_fields for item in starter.get(name, []))
        self.usual = dict.fromkeys((*starter, *(name for item in items for name in item)))
        self.of_products = {key for product in catalogue.products.values() for key in product["inputs"]}
        self.faulty = {problem.input for problem in trace.problems}
        self.reached: dict[str, list[Key]] = {}
        for key in (*trace.values, *trace.blocked):
            self.reached.setdefault(name_of(key), []).append(key)

    def to_dict(self) -> dict[str, Any]:
        fields = [
            self._field(field, None)
            for field in self._in_order(self.program.top_fields)
            if field["name"] in self.inputs or not any(self._items(name) for name in field["lists"])
        ]
        on_items = {key for name, known in self.program.item_fields.items() if self._items(name) for key in known}
        whole = [field for key, field in self.program.top_fields.items() if key not in on_items]
        is_by_item = self._has_masonry(field for key, field in self.program.top_fields.items() if key in on_items)
        if MASONRY in self.inputs or not is_by_item:
            fields = self._with_masonry(fields, whole, self.inputs, None)
        return {"fields": fields, "lists": list(self._lists()), "masonry": list(self._masonry())}

    def _in_order(self, fields: dict[str, Field], of_list: str = "") -> list[Field]:
        """Those of the starter first, since that is how the rules' author would describe a design."""
        own = (name for item in self.starter.get(of_list, []) for name in item)
        return [fields[name] for name in dict.fromkeys((*own, *self.usual, *fields)) if name in fields]

    def _of_masonry(self, field: Field) -> bool:
        return "field" not in field and (field.get("group") == _MASONRY_GROUP or field.get("name") in self.of_products)

    def _has_masonry(self, fields: Iterable[Field]) -> bool:
        """A value that may be supplied for each item of some other list does not make those items masonry."""
        return any(self._of_masonry(each) and self.program.rules[each["node"]].kind == "input" for each in fields)

    def _with_masonry(
        self, shown: list[dict[str, Any]], fields: list[Field], source: Mapping[str, Any], item: Item | None
    ) -> list[dict[str, Any]]:
        """The fields, after one that names their masonry where they have any."""
        if MASONRY in self.program.accepted or not (MASONRY in source or self._has_masonry(fields)):
            return shown
        about = {"title": "Masonry", "sort": "masonry", "role": "needed", "group": _MASONRY_GROUP, "usual": True}
        first = 0 if item else next((n for n, each in enumerate(shown) if each["group"] == _MASONRY_GROUP), len(shown))
        return [*shown[:first], self._placed(MASONRY, source, item) | about, *shown[first:]]

    def _masonry(self) -> Iterator[dict[str, Any]]:
        """What can be named, with the inputs that each takes the place of."""
        for name in dict.fromkeys((*self.catalogue.described, *self.catalogue.products)):
            named, values = self.catalogue.look_up(name, NOWHERE)
            yield {
                "name": name,
                "product": named.product,
                "own": name in self.catalogue.described,
                "replaces": sorted({*values, *self.of_products}),
            }

    def _items(self, name: str) -> list[Mapping[str, Any]]:
        items = self.inputs.get(name)
        if isinstance(items, list) and all(isinstance(item, Mapping) for item in items):
            return items
        return []

    def _lists(self) -> Iterator[dict[str, Any]]:
        for name, fields in self.program.item_fields.items():
            definition, items = self.program.rules[name].definition, self._items(name)
            if not items and definition["min_items"] and any("field" in field for field in fields.values()):
                items = [{}]  # the item that stands when the list is left out has inputs that only it can take
            yield {
                "name": name,
                **{key: definition.get(key, "") for key in ("title", "item", "help", "min_items", "max_items")},
                "rank": self._rank(name, fields),
                "applies": bool(items) or name in self.reached,
                "items": [self._item((name, index), item) for index, item in enumerate(items)],
            }

    def _rank(self, name: str, fields: dict[str, Field]) -> int:
        """Items that hold the masonry are the element itself, and come first. Then come the lists in use."""
        return 0 if self._items(name) and self._has_masonry(fields.values()) else 1 if self._items(name) else 2

    def _item(self, item: Item, given: Mapping[str, Any]) -> dict[str, Any]:
        fields = self._in_order(self.program.item_fields[item[0]], item[0])
        named = self._placed("name", given, item) | {"title": "Name", "sort": "words", "role": "needed"}
        written = bool(self._items(item[0]))
        shown = [self._field(field, item) for field in fields if written or "field" in field]
        return {"fields": [named, *(self._with_masonry(shown, fields, given, item) if written else shown)]}

    def _placed(self, key: str, source: Mapping[str, Any], item: Item | None, national: bool = False) -> dict[str, Any]:
        """`own` is where the element itself would hold the value, and `at` where it stands now."""
        # One country's value must not follow the design to another.
        block = ["by_code", self.program.code_id] if national else ["inputs"]
        own = [*self.own, *block, *(item or ()), key]
        found = {"path": f"{item[0]}.{item[1] + 1}.{key}" if item else key, "own": own, "at": own}
        if isinstance(value := source.get(key), Described):
            return found | {"masonry": value.masonry, "otherwise": value.shown(), "written": value}
        return found | ({"at": self.trails[place_of(source, key)], "value": value} if key in source else {})

    def _field(self, field: Field, item: Item | None) -> dict[str, Any]:
        rule = self.program.rules[field["node"]]
        source = (self._items(item[0]) or [{}])[item[1]] if item else self.inputs
        found = self._placed(field.get("field", field["name"]), source, item, "national" in rule.definition)
        found |= {key: value for key, value in field.items() if key in ("title", "sort", "help", "choices")}
        found |= {
            "options": options_for(found["path"], self.inputs, self.program),
            "of_masonry": self._of_masonry(field),
        }
        found["usual"] = field.get("field", field["name"]) in self.usual
        found |= {"group": field.get("group", _UNGROUPED), "order": list(field.get("choices", ()))}
        found["supplied"] = rule.kind != "input" and not self._must_be_given(rule)
        if not item:
            found["for_all"] = next((name for name in field["lists"] if self._items(name)[1:]), "")
        if unit := field.get("unit"):
            found["units"], found["unit"] = _units_like(unit), self._likely_unit(field, item)
        if isinstance(value := found.get("value"), Linked):
            found |= link_to_dict(value, field.get("unit", ""))
        elif "value" in found and found["of_masonry"]:
            named = source.get(MASONRY, self.inputs.get(MASONRY))
            found["overrides"] = named if isinstance(named, str) and named in self.catalogue.described else ""
        if "value" in found and field["sort"] != "number":
            with suppress(ValueError):
                found["chosen"] = read_value(field, found["value"])
        keys = [
            key
            for key in self.reached.get(rule.name, [])
            if not item or indices_of(key)[rule.over.index(item[0])] == item[1]
        ]
        if "masonry" in found:
            return found | {"role": "needed" if keys or found["path"] in self.faulty else "unused"}
        if item and "value" not in found and rule.name in self.trace.given.values:
            typed = self.inputs.get(field["name"])
            shown = typed if type(typed) is str and field["sort"] == "number" else self._shown(field, keys)
            return found | {"role": "inherited" if keys else "unused", "otherwise": shown}
        if "default" in field:
            found["default"] = format_value(field["default"])
        if keys and (rule.kind == "input" or "value" in found or found["path"] in self.faulty):
            return found | {"role": "needed"}
        if keys:
            return found | {"role": "calculated", "otherwise": self._shown(field, keys)}
        return found | {"role": "optional" if rule.name in self.trace.probed else "unused"}

    def _likely_unit(self, field: Field, item: Item | None) -> str:
        """For an empty field of an item: that of the other items. One that is set in the element takes its unit."""
        if item is None:
            return field["unit"]
        key = field.get("field", field["name"])
        values = [each.get(key) for each in self._items(item[0])]
        if "field" in field and not self.program.rules[item[0]].definition["min_items"]:
            alike = (each for each in self._in_order(self.program.top_fields) if not each["lists"])
            values += [self.inputs.get(each["name"]) for each in alike if each.get("unit") == field["unit"]]
        else:
            values.append(self.inputs.get(key))
        offered = {spelling: typed for typed, printed in _units_like(field["unit"]) for spelling in (typed, printed)}
        for value in values:
            with suppress(ValueError, KeyError):
                if type(value) is str:
                    return offered[split_quantity(value)[1]]
        return field["unit"]

    def _must_be_given(self, rule: Rule) -> bool:
        cases = rule.definition.get("cases")
        return rule.not_held or (cases is not None and not any("formula" in branch for branch in cases))

    def _shown(self, field: Field, keys: list[Key]) -> str:
        values, unit = {self.trace.values.get(key) for key in keys}, field.get("unit", "")
        value = values.pop() if len(values) == 1 else None
        return format_value(as_shown(value, unit), unit)


@cache
def _units_like(unit: str) -> list[tuple[str, str]]:
    """The unit and others of its kind, each as typed and as printed."""
    found = [unit]
    for other in _OFFERED.split():
        with suppress(ValueError):
            conversion(other, unit)
            found += [other] if is_for_each_length(other) == is_for_each_length(unit) else []
    return [(name, pretty_unit(name)) for name in dict.fromkeys(found)]
