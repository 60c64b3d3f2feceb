"""YAML built from the parser's events: values stay as typed, and duplicate keys are errors."""

import re
from collections.abc import Iterator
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
    try:
        root = _Builder(text.replace("\xa0", " "), file, problems).document()
    except yaml.MarkedYAMLError as error:
        if "nesting" in str(error.problem):  # the scanner reads ahead, and can meet its own limit first
            raise InputError(_TOO_DEEP, _syntax_problem(error, text, file).place) from None
        raise InputError([*problems, _syntax_problem(error, text, file)]) from None
    if not isinstance(root, Map):
        raise InputError("The file must hold keys and values, starting with 'format: 1'.", Place(file, 1, 1))
    return root


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    mark = error.problem_mark or error.context_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    began = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
    fix = "Check the indentation and the brackets, and put quotes round text that holds ': '."
    if "\t" in "".join(text.splitlines()[line - 1 : line]):
        fix = "Indent with spaces, not tabs."
    return Problem(f"This is not valid YAML: {error.problem}{began}. {fix}", Place(file, line, column))


class _Builder:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self.events: Iterator[Any] = yaml.parse(text, _PARSER)
        self.file = file
        self.problems = problems
        self.anchors: dict[str | None, tuple[Any, int]] = {}  # each value, and how many it holds
        self.values = 0
        self.aliased = 0

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)

    def document(self) -> Any:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if root is not None:
                    message = "A file holds one YAML document. Remove this '---' and what follows."
                    raise InputError(message, self.place(event))
                root, _ = self.value(next(self.events), 0)
        return root

    def value(self, event: Any, depth: int, is_key: bool = False) -> tuple[Any, Place]:
        """The one that begins with this event, and its place."""
        place, before = self.place(event), self.values
        self.values += 1
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor, place), place
        if event.tag:
            self.problems.append(Problem(f"YAML tags such as {quoted(event.tag)} are not read. Remove it.", place))
        if isinstance(event, yaml.ScalarEvent):
            value: Any = event.value.strip()
            if not event.style and not is_key and len(value) < 6:
                value = _WORDS.get(value.lower(), value)
        elif depth >= MAX_NESTING:
            raise InputError(_TOO_DEEP, place)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(Map(place), depth + 1)
        else:
            value = Seq(place)
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.put(*self.value(item, depth + 1))
        self.anchors[event.anchor] = value, self.values - before
        return value, place

    def alias(self, anchor: str | None, place: Place) -> Any:
        if anchor not in self.anchors:
            raise InputError(f"The alias '*{anchor}' names no earlier anchor. If it is text, quote it.", place)
        value, size = self.anchors[anchor]
        self.aliased += size
        self.values += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise InputError(f"Aliases copy more than the limit of {MAX_ALIASED_VALUES:,} values.", place)
        return value

    def mapping(self, found: Map, depth: int) -> Map:
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, place = self.value(event, depth, is_key=True)
            if not isinstance(key, str):
                raise InputError("A key must be plain text. Put quotes round a value that starts with a brace.", place)
            value, _ = self.value(next(self.events), depth)
            if key in found:
                message = f"Duplicate key {quoted(key)}: it is also on line {found.places[key].line}. Keep one of them."
                self.problems.append(Problem(message, place))
            else:
                found.put(key, value, place)
        if "<<" in found:
            self.merge_into(found)
        return found

    def merge_into(self, mapping: Map) -> None:
        """`<<` brings in the keys of other mappings. The mapping's own win, and then the earlier."""
        merged, place = mapping.pop("<<"), mapping.places.pop("<<")
        for source in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(source, Map):
                self.problems.append(Problem("`<<` takes keys and values. Write it as `<<: *anchor`.", place))
                continue
            for key in (key for key in source if key not in mapping):
                mapping.put(key, source[key], source.places[key])
