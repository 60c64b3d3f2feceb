"""The confirmations file of one edition in one library."""

import hashlib
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from masonrules.edition.library import SHIPPED, Library
from masonrules.edition.model import Edition
from masonrules.edition.reading.located import place_of
from masonrules.errors import InputError, Place, Problem, RuleError, quoted

FOLDER = "confirmations"
_HEADING = "# Written by `masonrules confirm`. To change a mark, read in another worksheet.\n"


class Record(NamedTuple):
    path: Path
    data: dict[str, Any]  # as the schema describes it

    @property
    def overlay(self) -> str:
        return str(self.data.get("overlay", {}).get("id", ""))

    def place(self, reading: int, rule_id: str) -> Place:
        return place_of(self.data["readings"][reading]["rules"], rule_id)

    def text(self) -> str:
        import yaml

        layout: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "default_flow_style": None, "width": 200}
        return _HEADING + str(yaml.safe_dump(_plain(self.data) | {"format": 1}, **layout))


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    return [*map(_plain, value)] if isinstance(value, list) else value


def record_path(root: Path, code_id: str) -> Path:
    return root / FOLDER / f"{code_id}.yaml"


def _paths(code_id: str, library: Library) -> list[Path]:
    """The shipped library has none: only the holder of a printed standard can confirm it."""
    return [path for root in library.roots if root != SHIPPED and (path := record_path(root, code_id)).exists()]


def records_of(code_id: str, library: Library) -> list[Record]:
    return [_read(path, library) for path in _paths(code_id, library)]


def records_digest(edition: Edition, library: Library) -> str:
    paths = (path for layer in edition["layers"] for path in _paths(layer["id"], library))
    return "".join(hashlib.sha256(library.read(path)).hexdigest() for path in paths)


def _read(path: Path, library: Library) -> Record:
    from masonrules.edition.reading.yaml_file import parse_yaml
    from masonrules.edition.schemas import validate

    problems: list[Problem] = []
    try:
        data = parse_yaml(library.read(path), str(path), problems)
        problems += [problem for _, problem in validate(data, "confirmations")]
    except InputError as error:
        problems += error.problems
    if not problems and data["code"] != path.stem:
        message = f"These are the confirmations of {quoted(data['code'])}. Name the file {data['code']}.yaml."
        problems.append(Problem(message, place_of(data, "code")))
    if problems:
        raise RuleError(problems)
    return Record(path, data)


def names_in_ranges(text: str) -> Iterator[str]:
    for word in text.split():
        first, _, last = word.partition("-")
        yield from map(str, range(int(first), int(last) + 1)) if last else [word]


def as_ranges(names: Iterable[str]) -> str:
    """`1-3 7 at_most`."""
    listed = list(names)
    numbers = sorted(int(name) for name in listed if name.isdecimal())
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    ranges = (f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return " ".join((*ranges, *sorted(name for name in listed if not name.isdecimal())))
