"""The form for one element. Which fields apply is read off a run of the rules on the inputs so far."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from masonrules.edition.fields import read_value
from masonrules.edition.model import Field
from masonrules.edition.reading.located import place_of
from masonrules.engine.given import sound_starter
from masonrules.engine.program import Key, Rule, indices_of, name_of
from masonrules.engine.trace import Trace
from masonrules.errors import Place
from masonrules.language.quantities import as_shown, conversion, format_value, is_for_each_length
from masonrules.language.units import pretty_unit
from masonrules.web.designs import Trail

# Offered beside a number. Any other unit of the same dimension can be typed.
_OFFERED = (
    "mm cm m in ft mm2 cm2 m2 in2 ft2 mm3 cm3 in3 mm4 cm4 in4 mm2/m in2/ft mm3/m in3/ft N kN lb kip kN/m N/mm plf klf "
    "N/mm2 MPa GPa kN/m2 kPa Pa psi ksi psf kN/m3 pcf kNm Nmm ft-kip ft-lb in-lb kNm/m ft-lb/ft day month deg rad"
)
_UNGROUPED = "Other inputs"
# A list, and a position in it.
Item = tuple[str, int]


class Form:
    """Each field has a `role`.

    `needed`: the rules read it, or its default. `optional`: they ask whether it is given. `calculated`: they work it
    out unless it is given. `inherited`: an item takes it from the value for all. `unused`: they did not reach it.
    """

    def __init__(self, trace: Trace, trails: dict[Place, Trail], own: Trail) -> None:
        self.trace = trace
        self.program = trace.program
        self.inputs = trace.given.inputs
        self.trails = trails
        self.own = own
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
        return {"fields": fields, "lists": list(self._lists())}

    def _in_order(self, fields: dict[str, Field]) -> list[Field]:
        """Those of the starter first, since that is how the rules' author would describe a design."""
        starter = sound_starter(self.program)
        items = (item for name in self.program.item_fields for item in starter.get(name, []))
        names = dict.fromkeys((*starter, *(name for item in items for name in item), *fields))
        return [fields[name] for name in names if name in fields]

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
                "applies": bool(items) or name in self.reached,
                "items": [self._item((name, index), item) for index, item in enumerate(items)],
            }

    def _item(self, item: Item, given: Mapping[str, Any]) -> dict[str, Any]:
        fields = self._in_order(self.program.item_fields[item[0]])
        named = self._placed("name", given, item) | {"title": "Name", "sort": "words", "role": "needed"}
        written = bool(self._items(item[0]))
        return {"fields": [named, *(self._field(field, item) for field in fields if written or "field" in field)]}

    def _placed(self, key: str, source: Mapping[str, Any], item: Item | None, national: bool = False) -> dict[str, Any]:
        """`own` is where the element itself would hold the value, and `at` where it stands now."""
        # One country's value must not follow the design to another.
        block = ["by_code", self.program.code_id] if national else ["inputs"]
        own = [*self.own, *block, *(item or ()), key]
        found = {"path": f"{item[0]}.{item[1] + 1}.{key}" if item else key, "own": own, "at": own}
        return found | ({"at": self.trails[place_of(source, key)], "value": source[key]} if key in source else {})

    def _field(self, field: Field, item: Item | None) -> dict[str, Any]:
        rule = self.program.rules[field["node"]]
        source = (self._items(item[0]) or [{}])[item[1]] if item else self.inputs
        found = self._placed(field.get("field", field["name"]), source, item, "national" in rule.definition)
        found |= {key: value for key, value in field.items() if key in ("title", "sort", "help", "choices", "options")}
        found |= {"group": field.get("group", _UNGROUPED), "order": list(field.get("choices", ()))}
        found["supplied"] = rule.kind != "input" and not self._must_be_given(rule)
        if not item:
            found["for_all"] = next((name for name in field["lists"] if self._items(name)[1:]), "")
        if unit := field.get("unit"):
            found["units"] = _units_like(unit)
        if "value" in found and field["sort"] != "number":
            with suppress(ValueError):
                found["chosen"] = read_value(field, found["value"])
        keys = [
            key
            for key in self.reached.get(rule.name, [])
            if not item or indices_of(key)[rule.over.index(item[0])] == item[1]
        ]
        if item and "value" not in found and rule.name in self.trace.given.values:
            return found | {"role": "inherited" if keys else "unused", "otherwise": self._shown(field, keys)}
        if "default" in field:
            found["default"] = format_value(field["default"])
        if keys and (rule.kind == "input" or "value" in found or found["path"] in self.faulty):
            return found | {"role": "needed"}
        if keys:
            return found | {"role": "calculated", "otherwise": self._shown(field, keys)}
        return found | {"role": "optional" if rule.name in self.trace.probed else "unused"}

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
