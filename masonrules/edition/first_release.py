"""The names that the first release shipped. A user's layer may be older than any other, and so have taken it."""

import json
from collections.abc import Iterable
from functools import cache
from typing import Any

from masonrules.edition.library import SHIPPED


def is_shipped(code_id: str) -> bool:
    return (SHIPPED / "codes" / f"{code_id}.yaml").is_file()


@cache
def _by_layer() -> dict[str, Any]:
    layers: dict[str, Any] = json.loads((SHIPPED / "rules" / "first-release.json").read_bytes())
    return layers


class FirstRelease:
    """What these layers held then."""

    def __init__(self, layer_ids: Iterable[str]) -> None:
        layers = [_by_layer()[each] for each in layer_ids if each in _by_layer()]
        self.ids = _qualified(layers, "names")  # scope.key
        self.asked = _qualified(layers, "asked")  # scope.input_name
        self.uses: dict[str, list[list[str]]] = {}  # by check, as each layer in turn had them
        for layer in layers:
            for check, scopes in layer["uses"].items():
                self.uses.setdefault(check, []).append(scopes.split())


def _qualified(layers: list[Any], key: str) -> set[str]:
    return {f"{scope}.{name}" for layer in layers for scope, names in layer[key].items() for name in names.split()}
