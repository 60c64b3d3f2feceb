"""The inputs of an example in a rule file."""

from collections.abc import Mapping
from typing import Any

from masonrules.edition.model import Field
from masonrules.engine.given import Given


class Fixing(Given):
    """Any rule can be given a value, by its name in formulas."""

    def _read(
        self, source: Mapping[str, Any], key: str, fields: dict[str, Field], item: tuple[str, int] | None
    ) -> None:
        rule = self.program.rules.get(key)
        if key not in fields and rule and rule.node["sort"] in ("number", "text", "truth"):
            choices = dict.fromkeys(rule.node["choices"], "")
            field = rule.field or Field(node=key, sort=rule.node["sort"], unit=rule.unit, signed=True, choices=choices)
            fields = {key: field}
            self.fixed.add(field["node"])
        super()._read(source, key, fields, item)
