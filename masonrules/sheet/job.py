"""The job header that stands on every page."""

import base64
import re
from collections.abc import Mapping
from typing import NamedTuple

from masonrules.edition.reading.text import MAX_FILE_BYTES
from masonrules.errors import InputError

PROGRAM = "masonrules 0.2.0"  # as in pyproject.toml: to look it up would slow every `check` by a tenth
PAPERS = ("a4", "letter")
_FIELDS = {"name": "Project", "reference": "Reference", "by": "By", "checked": "Checked", "date": "Date"}
_LONGEST = 200  # characters in a field, so that the header leaves room for the page
_IMAGES = {
    "png": rb"\x89PNG\r\n\x1a\n",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8[79]a",
    "svg": rb"(?s)(?:\xef\xbb\xbf)?\s*(?:<[?!].*)?<svg[\s>]",
}


class Image(NamedTuple):
    format: str
    content: bytes

    @property
    def uri(self) -> str:
        return f"data:image/{self.format.replace('svg', 'svg+xml')};base64,{base64.b64encode(self.content).decode()}"


def read_logo(content: bytes) -> Image:
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"The logo is over the limit of {MAX_FILE_BYTES // 10**6} MB. Save it smaller.")
    for name, start in _IMAGES.items():
        if re.match(start, content[:4096]):
            return Image(name, content)
    raise InputError("The logo is not a PNG, JPEG, GIF or SVG image. Save it as one of these.")


def header_fields(project: Mapping[str, str] | None) -> dict[str, str]:
    """Each label and its text. A field that is not given stays blank, to be filled in by hand."""
    texts = {label: " ".join(str((project or {}).get(key, "")).split()) for key, label in _FIELDS.items()}
    return {label: text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…" for label, text in texts.items()}
