"""Evaluating a check's shapes after its calculation. Nothing found here reaches the result."""

import re
from typing import Any

from masonrules.edition.model import PLACEHOLDER
from masonrules.engine.program import Rule
from masonrules.engine.single.reader import Key, name_of
from masonrules.engine.single.run import Blocked, Run

_EQUATED = re.compile(r"\b([A-Za-z]\w*)(?= = \{\1\})")


class Sketching(Run):
    def __init__(self, finished: Run) -> None:
        super().__init__(finished.program, finished.given)
        self.values.update(finished.values)
        by_input_name = {name: self.rules[field["node"]] for name, field in self.program.check["fields"].items()}
        self.rules = by_input_name | self.rules

    def value(self, name: str) -> Any:
        return super().value(self.rules[name].name)

    def shapes(self) -> list[dict[str, Any]]:
        self.settle(self.rules[name] for name in self.program.check["shapes"])
        return [value for key, value in self.values.items() if self.rules[name_of(key)].kind == "shape"]

    def compute(self, rule: Rule, key: Key) -> Any:
        if rule.kind == "call":  # a picture is not worth a solve that the calculation did not need
            raise Blocked(False)
        return super().compute(rule, key)

    def fill(self, message: str) -> str:
        """A list's name stands for the name of the item, and in `name = {name}` the first stands for the symbol."""
        message = _EQUATED.sub(lambda match: self.rules[match[1]].definition["symbol"], message)

        def shown(name: str) -> str:
            return self.label(name, self.at[name]) if self.rules[name].kind == "list" else Run.fill(self, f"{{{name}}}")

        return PLACEHOLDER.sub(lambda match: shown(match[1]), message).strip(" ,:")
