"""A sheet as PDF. Typst is given the sheet as data, so that no text can become markup."""

import json
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from masonrules.errors import InputError
from masonrules.sheet.formats import Sheet
from masonrules.sheet.outline import FULL_BAR
from masonrules.sheet.text import printable

try:
    import typst
except ImportError:
    raise InputError(
        "PDF needs the package typst. Install it with `pip install 'masonrules[pdf]'`, or write HTML and print that."
    ) from None

MOST_STEPS = 10_000  # Typst holds the whole document in memory
_STEPS_TO_AN_ELEMENT = 20  # what its summary, sketch and lists cost
_TEMPLATE = Path(__file__).parent / "templates" / "sheet.typ"
# Beyond Latin, Greek, Cyrillic and the signs of mathematics, which Typst's own fonts hold.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u23ff]")
_CONTROL = re.compile(r"\\\\|\\u00[01][0-9a-f]|\\[bfnrt]")


def write(sheet: Sheet) -> bytes:
    if sum(len(each.entries) + _STEPS_TO_AN_ELEMENT for each in sheet.elements) > MOST_STEPS:
        raise InputError(
            f"These {len(sheet.elements)} elements are too many for one PDF. "
            "Use the short form, write HTML, or divide the job."
        )
    logo = sheet.logo and f"logo.{sheet.logo.format}"
    data = json.dumps(vars(sheet) | {"logo": logo, "unity": 1 / FULL_BAR}, default=vars, ensure_ascii=False)
    data = printable(_CONTROL.sub(lambda match: match[0] if match[0] == "\\\\" else " ", data))
    # The folder is all that Typst can read.
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "sheet.json").write_text(data, encoding="utf-8")
        (folder / "sheet.typ").write_bytes(_TEMPLATE.read_bytes())
        if sheet.logo:
            (folder / str(logo)).write_bytes(sheet.logo.content)
        try:
            return typst.compile(
                str(folder / "sheet.typ"),
                root=name,
                ignore_system_fonts=not _OTHER_SCRIPTS.search(data),
                pdf_tags=len(sheet.elements) == 1,  # they help screen readers, but make a file four times the size
            )
        except RuntimeError as error:
            fix = " If the logo is damaged, save it again." if logo else ""
            raise InputError(f"The PDF could not be typeset: {str(error).rstrip('.')}.{fix}") from None
