"""Calculation sheets. They read no file but their own templates, and the same results give the same bytes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module

from masonrules.engine.calculation import Calculation
from masonrules.errors import InputError, quoted, suggest
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.model import Element, Section
from masonrules.sheet.calculation.notes import share_notes
from masonrules.sheet.job import PAPERS, PROGRAM, Image, header_fields, read_logo
from masonrules.sheet.outline import Contents, contents

_WRITERS = {"html": "html", "pdf": "pdf", "md": "markdown", "docx": "word.document"}


@dataclass
class Sheet:
    """Its elements are laid-out calculations, or else full records. `notes` are those that several have in common."""

    title: str
    header: dict[str, str]
    logo: Image | None
    notices: list[str]
    elements: Sequence[Element | Contents]
    notes: list[Section] = field(default_factory=list)
    paper: str = PAPERS[0]
    program: str = PROGRAM
    warnings: list[str] = field(default_factory=list)  # about the file itself, from its writer


def render_sheet(
    results: Sequence[Calculation],
    form: str,
    project: Mapping[str, str] | None = None,
    *,
    logo: bytes | None = None,
    short: bool = False,
    full: bool = False,
    paper: str = PAPERS[0],
    notices: Sequence[str] = (),
    warn: Callable[[str], None] | None = None,
) -> str | bytes:
    """`form` is html or md, or else pdf or docx, which give bytes. `notices` are sentences to stand first."""
    if form not in _WRITERS:
        raise InputError(f"A sheet cannot be written as {quoted(form)}.{suggest(form, _WRITERS)}")
    if paper not in PAPERS:
        raise InputError(f"{quoted(paper)} is not a size of paper.{suggest(paper, PAPERS)}")
    if short and full:
        raise InputError("A sheet cannot be both short and full. Ask for one of them.")
    writer = import_module(f"masonrules.sheet.{_WRITERS[form]}")
    laid_out = [] if full else [lay_out(result, short) for result in results]
    elements: Sequence[Element | Contents] = [*map(contents, results)] if full else laid_out
    header = header_fields(project)
    title = ": ".join(filter(None, (header["Project"], elements[0].title if len(elements) == 1 else "")))
    image = None if logo is None else read_logo(logo)
    sheet = Sheet(title or "Calculations", header, image, list(notices), elements, share_notes(laid_out), paper)
    written: str | bytes = writer.write(sheet)
    if warn:
        for warning in sheet.warnings:
            warn(warning)
    return written
