"""Designs that arrive in requests."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from fastapi import Depends, Request

from masonrules.edition.reading.located import Map, Seq
from masonrules.errors import Place
from masonrules.jobs.design_file import Design, parse_design
from masonrules.web import limits

# The keys and positions that lead to a value in a design.
Trail = list[str | int]

_ESCAPED_PAIR = re.compile(rb"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")


async def _body(request: Request) -> bytes:
    return await request.body()


Body = Annotated[bytes, Depends(_body)]


def read(content: bytes | str, file: str = "design") -> Design:
    design = parse_design(content, file)
    limits.at_most(len(design.elements), limits.MAX_ELEMENTS, "elements")
    return design


def _posted(body: Body) -> Design:
    if body.lstrip().startswith(b"{"):
        # JSON is YAML, but for the way that it escapes characters beyond U+FFFF.
        body = _ESCAPED_PAIR.sub(lambda m: m[0] if len(m[0]) == 2 else json.loads(b'"%s"' % m[0]).encode(), body)
    return read(body)


PostedDesign = Annotated[Design, Depends(_posted)]


def from_data(data: dict[str, Any]) -> Design:
    """The page's design, through the same reader as a file. With no file's name, messages cite no line."""
    return read(json.dumps(data, indent=0, ensure_ascii=False), "")


def trails(data: Any) -> dict[Place, Trail]:
    """Leads from where a value or a mistake was read back to the part of the design that holds it."""

    def below(container: Any, trail: Trail) -> Iterator[tuple[Place, Trail]]:
        if isinstance(container, Map | Seq):
            for key, value in container.items() if isinstance(container, Map) else enumerate(container):
                yield container.places[key], [*trail, key]  # type: ignore[index]
                yield from below(value, [*trail, key])

    return dict(below(data, []))


def own_trail(design: Design, index: int) -> Trail:
    return ["elements", index] if "elements" in design.data else []


def apart(design: Design, index: int) -> Design:
    """The design with only one of its elements to work on."""
    return replace(design, only=index)
