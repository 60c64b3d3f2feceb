"""In arrays a text is a small whole number, its place in the check's vocabulary."""

from functools import lru_cache
from typing import Any

import numpy as np

from masonrules.engine.arrays.masks import Mask, both, either, select, without
from masonrules.engine.program import Program


class Vocabulary:
    def __init__(self, program: Program) -> None:
        choices = [text for node in program.check["nodes"].values() for text in node["choices"]]
        choices += [text for field in program.check["fields"].values() for text in field.get("choices", ())]
        self.texts = list(dict.fromkeys(["", *choices]))
        self.type = np.min_scalar_type(-len(self.texts) - 1).type
        self._codes = {text: self.type(index) for index, text in enumerate(self.texts)}

    def code(self, value: Any) -> Any:
        """A text's number. An array is already in numbers."""
        return self._codes.get(value, self.type(-1)) if isinstance(value, str) else value

    def plain(self, values: Any) -> list[Any]:
        """An array of any sort, as the values that one case would hold."""
        return [self.texts[code] for code in values.tolist()] if values.dtype.kind == "i" else list(values.tolist())

    def choose(self, rows: Mask, value: Any, otherwise: Any) -> Any:
        """`value` in `rows`, and `otherwise` in the rest. None stands for no value yet."""
        if rows is True or otherwise is None or value is otherwise:
            return value
        if rows is False:
            return otherwise
        if isinstance(value, float) or isinstance(otherwise, float):
            return select(rows, value, otherwise)
        if isinstance(value, bool) or (not isinstance(value, str) and value.dtype == bool):
            return either(both(rows, value), without(otherwise, rows))
        if isinstance(value, str) or value.dtype.kind == "i":
            # Many times faster than np.where, whose branch cannot be predicted.
            otherwise = self.code(otherwise)
            return otherwise + rows.view(np.int8) * (self.code(value) - otherwise)
        return select(rows, value, otherwise)


vocabulary_of = lru_cache(maxsize=32)(Vocabulary)
