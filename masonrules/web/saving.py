"""A design as a YAML file. The file that was opened is edited in place, so that its comments and layout survive."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any

import yaml

from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.errors import InputError, Problem
from masonrules.jobs.starter_design import yaml_scalar

# The start and the end of a piece of the text, and what takes its place.
Edit = tuple[int, int, str]

_COMMENT = re.compile(r"(?:^|(?<=\s))#.*")


def design_text(data: dict[str, Any], source: str = "") -> str:
    """Whatever is returned has been read back and found equal to `data`."""
    fresh = "".join(f"{line}\n" for line in _block(data))
    wanted = _read(fresh)
    text = source.replace("\r\n", "\n").rstrip("\n") + "\n"
    for arrange in (_with_elements_moved, lambda text, _: text):
        with suppress(InputError, yaml.YAMLError):
            start = arrange(text, wanted)
            edited = _applied(start, _Editor(start).edits(yaml.compose(start, yaml.BaseLoader), _read(start), wanted))
            if _read(edited) == wanted:
                return _with_lost_comments(edited, text)
    return _with_lost_comments(fresh, text)


def _applied(text: str, edits: Iterable[Edit]) -> str:
    edited, position = "", 0
    for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
        edited, position = edited + text[position:start] + new, end
    return edited + text[position:]


def _with_elements_moved(text: str, wanted: dict[str, Any]) -> str:
    """The elements in their new order, each with its own comments, which would otherwise stay behind on another."""
    old, new = _read(text).get("elements"), wanted.get("elements")
    root: Any = yaml.compose(text, yaml.BaseLoader)
    node = next((value for key, value in root.value if key.value == "elements"), None) if old and new else None
    if not (node and _in_block_style(node) and isinstance(old, list) and isinstance(new, list)):
        return text
    editor = _Editor(text)
    ends = [editor.line_end(item) for item in node.value]
    first = editor.line_start(node)
    while text[(above := text.rfind("\n", 0, first - 1) + 1) : first].lstrip().startswith("#"):
        first = above
    pieces = [text[start:end] for start, end in zip([first, *ends], ends, strict=False)]
    indent = " " * node.start_mark.column
    moved = [
        "".join(f"{indent}{line}\n" for line in _block([element])) if index is None else pieces[index]
        for element, index in zip(new, _origins(old, new), strict=True)
    ]
    return text[:first] + "".join(moved) + text[ends[-1] :]


def _origins(old: list[Any], new: list[Any]) -> list[int | None]:
    """Which old element each new one is: the same, or of the same name, or renamed, or else in the same place."""

    def part(element: Any, keep: Callable[[str], bool]) -> Any:
        return {key: value for key, value in element.items() if keep(key)} if isinstance(element, dict) else element

    found: list[int | None] = [None] * len(new)
    for keep in (bool, "name".__eq__, "name".__ne__):
        for position, element in enumerate(new):
            if found[position] is None and (wanted := part(element, keep)):
                alike = (index for index, each in enumerate(old) if index not in found and part(each, keep) == wanted)
                found[position] = next(alike, None)
    free = set(range(len(old))) - set(found) if len(old) == len(new) else set()
    return [position if index is None and position in free else index for position, index in enumerate(found)]


def _read(text: str) -> dict[str, Any]:
    problems: list[Problem] = []
    data = parse_yaml(text, "design", problems)
    if problems:
        raise InputError(problems)
    return data


def _comments(text: str) -> list[str]:
    """What follows a # between the tokens, and so never part of a value."""
    found, position = [], 0
    with suppress(yaml.YAMLError):
        for token in yaml.scan(text, yaml.BaseLoader):
            found += _COMMENT.findall(text[position : token.start_mark.index])
            position = max(position, token.end_mark.index)
    return found


def _with_lost_comments(text: str, source: str) -> str:
    """A comment whose place has gone moves to the end."""
    kept = set(_comments(text))
    return text + "".join(f"{comment}\n" for comment in _comments(source) if comment not in kept)


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if value is None:
        return "null"
    return json.dumps(value) if re.search("[\x7f-\x9f\u2028\u2029]", str(value)) else yaml_scalar(value)


def _is_block(value: Any) -> bool:
    return bool(value) if isinstance(value, dict) else isinstance(value, list) and any(map(_is_block, value))


def _block(value: dict[str, Any] | list[Any]) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            first, *rest = _block(item) if _is_block(item) else [_inline(item)]
            yield from (f"- {first}", *(f"  {line}" for line in rest))
        return
    for key, each in value.items():
        if _is_block(each):
            yield from (f"{_inline(key)}:", *(f"  {line}" for line in _block(each)))
        else:
            yield f"{_inline(key)}: {_inline(each)}"


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text

    def edits(self, node: Any, old: Any, new: Any) -> Iterator[Edit]:
        if old == new:
            return
        start = node.start_mark
        if not _in_block_style(node):
            gap = " " if self.text[start.index - 1] == ":" else ""
            yield start.index, node.end_mark.index, gap + _inline(new)
        elif isinstance(old, dict) and isinstance(new, dict) and old.keys() & new.keys():
            yield from self._mapping(node, old, new)
        elif isinstance(old, list) and isinstance(new, list) and new:
            yield from self._sequence(node, old, new)
        else:
            lines = _block(new) if _is_block(new) else [f"  {_inline(new)}"]
            yield start.index, self._end(node), f"\n{' ' * start.column}".join(lines)

    def _mapping(self, node: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
        for position, (name, (key, value)) in enumerate(zip(old, node.value, strict=True)):
            if name in new:
                yield from self.edits(value, old[name], new[name])
            elif self.text[self.line_start(key) : key.start_mark.index].strip():  # it follows a dash
                yield key.start_mark.index, node.value[position + 1][0].start_mark.index, ""
            else:
                yield self.line_start(key), self.line_end(value), ""
        yield self._appended(node, {name: value for name, value in new.items() if name not in old})

    def _sequence(self, node: Any, old: list[Any], new: list[Any]) -> Iterator[Edit]:
        waiting, spare = list(new), len(old) - len(new)
        for item, before in zip(node.value, old, strict=True):
            if spare > 0 and waiting[:1] != [before]:
                spare -= 1
                yield self.line_start(item), self.line_end(item), ""
            else:
                yield from self.edits(item, before, waiting.pop(0))
        yield self._appended(node, waiting)

    def _appended(self, node: Any, more: dict[str, Any] | list[Any]) -> Edit:
        end = self.line_end(node)
        return end, end, "".join(f"{' ' * node.start_mark.column}{line}\n" for line in _block(more))

    def _end(self, node: Any) -> int:
        """A block's own end mark lies past the comments that follow it."""
        while _in_block_style(node):
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return int(node.end_mark.index)

    def line_start(self, node: Any) -> int:
        return self.text.rfind("\n", 0, node.start_mark.index) + 1

    def line_end(self, node: Any) -> int:
        return self.text.index("\n", self._end(node) - 1) + 1


def _in_block_style(node: Any) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style
