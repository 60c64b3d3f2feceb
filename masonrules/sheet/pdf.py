"""A sheet as PDF. Typst is given the sheet as data, so that no text can become markup."""

import json
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from masonrules.errors import InputError
from masonrules.sheet.calculation.model import FULL_BAR, VERIFICATION_HEADER, Element, Working
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.formats import Sheet
from masonrules.sheet.outline import Contents
from masonrules.sheet.printable import printable

try:
    import typst
except ImportError:
    raise InputError(
        "PDF needs the package typst. Install it with `pip install 'masonrules[pdf]'`, or write HTML and print that."
    ) from None

MOST_STEPS = 25_000  # Typst holds the whole document in memory
_STEPS_TO_AN_ELEMENT = 20  # what its summary, sketch and lists cost
_LINES_TO_A_RECORD = 2.5  # what a step costs in the full record
_ENOUGH = 3  # characters to name that lack a font
_TEMPLATES = Path(__file__).parent / "templates"
_CONSTANTS = {"unity": 1 / FULL_BAR, "verification_header": VERIFICATION_HEADER, "dagger": UNCONFIRMED}
# Beyond Latin, Greek, Cyrillic and the signs of mathematics, which Typst's own fonts hold.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u23ff]")
_CONTROL = re.compile(r"\\\\|\\u00[01][0-9a-f]|\\[bfnrt]")


def write(sheet: Sheet) -> bytes:
    if sum(_steps(each) + _STEPS_TO_AN_ELEMENT for each in sheet.elements) > MOST_STEPS:
        raise InputError(
            f"These {len(sheet.elements)} elements are too many for one PDF. "
            "Use a shorter form, write HTML, or divide the job."
        )
    logo = sheet.logo and f"logo.{sheet.logo.format}"
    data = _data(sheet, logo)
    others = "".join(dict.fromkeys(_OTHER_SCRIPTS.findall(data)))
    fonts = typst.Fonts(include_system_fonts=bool(others))
    if missing := _without_a_font(others, fonts):
        codes = ", ".join(f"U+{ord(letter):04X}" for letter in missing)
        sheet.warnings.append(
            f"This computer has no font for some of the text, which the PDF shows as empty boxes (such as {codes}). "
            "Install a font that has those characters, such as Noto, or write HTML."
        )
        data = _data(sheet, logo)
    # The folder is all that Typst can read.
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "sheet.json").write_text(data, encoding="utf-8")
        for template in _TEMPLATES.glob("*.typ"):
            (folder / template.name).write_bytes(template.read_bytes())
        if sheet.logo:
            (folder / str(logo)).write_bytes(sheet.logo.content)
        try:
            return typst.compile(
                str(folder / "sheet.typ"),
                root=name,
                font_paths=fonts,
                pdf_tags=len(sheet.elements) == 1,  # they help screen readers, but make a file four times the size
            )
        except RuntimeError as error:
            fix = " If the logo is damaged, save it again." if logo else ""
            raise InputError(f"The PDF could not be typeset: {str(error).rstrip('.')}.{fix}") from None


def _steps(element: Element | Contents) -> float:
    if isinstance(element, Contents):
        return _LINES_TO_A_RECORD * len(element.entries)
    blocks = (block for section in element.working for block in section.blocks)
    return sum(len(block.rows) if isinstance(block, Working) else 1 for block in blocks)


def _data(sheet: Sheet, logo: str | None) -> str:
    data = json.dumps(vars(sheet) | {"logo": logo} | _CONSTANTS, default=vars, ensure_ascii=False)
    return printable(_CONTROL.sub(lambda match: match[0] if match[0] == "\\\\" else " ", data))


def _without_a_font(letters: str, fonts: typst.Fonts) -> str:
    """The first few. Typst passes over a missing glyph in silence, except in an archival PDF."""
    source = b"#set document(date: datetime(year: 2000, month: 1, day: 1)); #sys.inputs.text"
    try:
        if letters:
            typst.compile(source, font_paths=fonts, sys_inputs={"text": " ".join(letters)}, pdf_standards="a-2b")
    except RuntimeError:
        if len(letters) == 1:
            return letters
        first = _without_a_font(letters[: len(letters) // 2], fonts)
        return first if len(first) >= _ENOUGH else first + _without_a_font(letters[len(letters) // 2 :], fonts)
    return ""
