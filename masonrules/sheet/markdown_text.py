"""Text in Markdown that stays text."""

import re
from collections.abc import Container, Iterable, Sequence

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# An underscore within a word, and a bracket that no link can follow, are safe, and common enough to leave legible.
_ACTIVE = re.compile(r"[\\`*|~$#<>&^{}]|(?<![^\W_])_|_(?![^\W_])|\](?=[(\[:])|!(?=\[)|:(?=//)|(?<=www)\.|@")
_STARTS_A_BLOCK = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def escape(text: object) -> str:
    """On one line, and safe in a paragraph, a heading, a list or a table's cell."""
    line = " ".join(_CONTROL.sub(" ", str(text)).split())
    line = _ACTIVE.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]), line)
    return line if re.match(r"[-+]\d", line) else _STARTS_A_BLOCK.sub(r"\1\\", line)


def table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """The lines of a table. Its cells are Markdown already."""
    rule = ["--:" if index in right else "---" for index in range(len(header))]
    return [f"| {' | '.join(cells)} |" for cells in (header, rule, *rows)]
