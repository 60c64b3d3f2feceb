"""Evaluating a check's shapes after its calculation. Nothing found here reaches the result."""

from typing import Any

from masonrules.edition.model import PLACEHOLDER
from masonrules.evaluate.program import Rule
from masonrules.evaluate.reader import Key, name_of
from masonrules.evaluate.run import Blocked, Run


class Sketching(Run):
    def __init__(self, finished: Run) -> None:
        super().__init__(finished.program, finished.given)
        self.values.update(finished.values)

    def shapes(self) -> list[dict[str, Any]]:
        self.settle(self.rules[name] for name in self.program.check["shapes"])
        return [value for key, value in self.values.items() if self.rules[name_of(key)].kind == "shape"]

    def compute(self, rule: Rule, key: Key) -> Any:
        if rule.kind == "call":  # a picture is not worth a solve that the calculation did not need
            raise Blocked(False)
        return super().compute(rule, key)

    def fill(self, message: str) -> str:
        """A list's name stands for the name of the item."""

        def shown(name: str) -> str:
            return self.label(name, self.at[name]) if self.rules[name].kind == "list" else Run.fill(self, f"{{{name}}}")

        return PLACEHOLDER.sub(lambda match: shown(match[1]), message).strip(" ,:")
