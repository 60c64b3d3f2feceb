"""YAML built from the parser's events: values stay as typed, and duplicate keys are errors."""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from masonrules.edition.reading.located import Map, Seq
from masonrules.edition.reading.text import MAX_FILE_BYTES, decode
from masonrules.errors import InputError, Place, Problem, quoted

MAX_NESTING = 30
MAX_ALIASED_VALUES = 10_000

_TOO_DEEP = f"The file nests deeper than the limit of {MAX_NESTING} levels."
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


def parse_yaml(data: bytes | str, file: str, problems: list[Problem]) -> Map:
    """The file's top mapping. Mistakes that reading can go past are added to `problems`; others raise InputError."""
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"The file is over the limit of {MAX_FILE_BYTES // 10**6} MB. Split it.", Place(file, 1, 1))
    text = data if isinstance(data, str) else decode(data, file)
    if match := _UNPRINTABLE.search(text):
        place = Place(file, text.count("\n", 0, match.start()) + 1, 1)
        raise InputError("This line holds a control character. Is this a YAML text file?", place)
    builder = _Builder(file, problems)
    try:
        for event in yaml.parse(text.replace("\xa0", " "), _PARSER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        if "nesting" in str(error.problem):  # the scanner reads ahead, and can meet its own limit first
            raise InputError(_TOO_DEEP, _syntax_problem(error, text, file).place) from None
        raise InputError([*problems, _syntax_problem(error, text, file)]) from None
    if not isinstance(builder.root, Map):
        raise InputError("The file must hold keys and values, starting with 'format: 1'.", Place(file, 1, 1))
    return builder.root


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    mark = error.problem_mark or error.context_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    began = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
    fix = "Check the indentation and the brackets, and put quotes round text that holds ': '."
    if "\t" in "".join(text.splitlines()[line - 1 : line]):
        fix = "Indent with spaces, not tabs."
    return Problem(f"This is not valid YAML: {error.problem}{began}. {fix}", Place(file, line, column))


@dataclass
class _Open:
    """A mapping or a list that has begun and not yet ended."""

    container: Map | Seq
    anchor: str | None
    values_before: int
    key: tuple[str, Place] | None = None


class _Builder:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file = file
        self.problems = problems
        self.root: Any = None
        self.open: list[_Open] = []
        self.anchors: dict[str | None, tuple[Any, int]] = {}
        self.values = 0
        self.aliased = 0

    def take(self, event: Any) -> None:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if getattr(event, "tag", None):
            self.problems.append(Problem(f"YAML tags such as {quoted(event.tag)} are not read. Remove it.", place))
        if isinstance(event, yaml.ScalarEvent):
            self.take_scalar(event, place)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self.open) >= MAX_NESTING:
                raise InputError(_TOO_DEEP, place)
            container = Map(place) if isinstance(event, yaml.MappingStartEvent) else Seq(place)
            self.open.append(_Open(container, event.anchor, self.values))
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = self.open.pop()
            if isinstance(closed.container, Map) and "<<" in closed.container:
                self.merge_into(closed.container)
            self.anchors[closed.anchor] = (closed.container, self.values - closed.values_before + 1)
            self.add(closed.container, closed.container.place)
        elif isinstance(event, yaml.AliasEvent):
            self.take_alias(event, place)
        elif isinstance(event, yaml.DocumentStartEvent) and self.root is not None:
            raise InputError("A file holds one YAML document. Remove this '---' and what follows.", place)

    def take_scalar(self, event: yaml.ScalarEvent, place: Place) -> None:
        value: Any = event.value.strip()
        is_key = self.open and isinstance(self.open[-1].container, Map) and self.open[-1].key is None
        if not event.style and not is_key and len(value) < 6:
            value = _WORDS.get(value.lower(), value)
        self.anchors[event.anchor] = (value, 1)
        self.add(value, place)

    def take_alias(self, event: yaml.AliasEvent, place: Place) -> None:
        if event.anchor not in self.anchors:
            raise InputError(f"The alias '*{event.anchor}' names no earlier anchor. If it is text, quote it.", place)
        value, size = self.anchors[event.anchor]
        self.aliased += size
        self.values += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise InputError(f"Aliases copy more than the limit of {MAX_ALIASED_VALUES:,} values.", place)
        self.add(value, place)

    def merge_into(self, mapping: Map) -> None:
        """`<<` brings in the keys of other mappings. The mapping's own win, and then the earlier."""
        merged, place = mapping.pop("<<"), mapping.places.pop("<<")
        for source in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(source, Map):
                self.problems.append(Problem("`<<` takes keys and values. Write it as `<<: *anchor`.", place))
                continue
            for key in (key for key in source if key not in mapping):
                mapping.put(key, source[key], source.places[key])

    def add(self, value: Any, place: Place) -> None:
        self.values += 1
        if not self.open:
            self.root = value
            return
        parent = self.open[-1]
        if isinstance(parent.container, Seq):
            parent.container.put(value, place)
        elif parent.key is None:
            if not isinstance(value, str):
                raise InputError("A key must be plain text. Put quotes round a value that starts with a brace.", place)
            parent.key = (value, place)
        else:
            (key, key_place), parent.key = parent.key, None
            if key in parent.container:
                first = parent.container.places[key].line
                message = f"Duplicate key {quoted(key)}: it is also on line {first}. Keep one of them."
                self.problems.append(Problem(message, key_place))
            else:
                parent.container.put(key, value, key_place)
