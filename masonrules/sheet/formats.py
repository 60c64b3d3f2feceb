"""Calculation sheets. They read no file but their own templates, and the same results give the same bytes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module

from masonrules.engine.calculation import Calculation
from masonrules.errors import InputError, quoted, suggest
from masonrules.sheet.job import Image, header_fields, read_logo
from masonrules.sheet.outline import Contents, contents

_WRITERS = {"html": "html", "pdf": "pdf", "md": "markdown"}


@dataclass
class Sheet:
    title: str
    header: dict[str, str]
    logo: Image | None
    notices: list[str]
    elements: list[Contents]


def render_sheet(
    results: Sequence[Calculation],
    form: str,
    project: Mapping[str, str] | None = None,
    *,
    logo: bytes | None = None,
    short: bool = False,
    notices: Sequence[str] = (),
) -> str | bytes:
    """`form` is html, md, or pdf, which gives bytes. `notices` are sentences to stand first."""
    if form not in _WRITERS:
        raise InputError(f"A sheet cannot be written as {quoted(form)}.{suggest(form, _WRITERS)}")
    writer = import_module(f"masonrules.sheet.{_WRITERS[form]}")
    header, elements = header_fields(project), [contents(result, short) for result in results]
    title = ": ".join(filter(None, (header["Project"], elements[0].title if len(elements) == 1 else "")))
    sheet = Sheet(title or "Calculations", header, None if logo is None else read_logo(logo), list(notices), elements)
    written: str | bytes = writer.write(sheet)
    return written
