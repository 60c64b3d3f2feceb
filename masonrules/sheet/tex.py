"""A line of notation as Markdown, with its mathematics in TeX between dollar signs."""

import re
from collections.abc import Iterable
from itertools import groupby

from masonrules.sheet.markdown_text import escape
from masonrules.sheet.notation import GREEK, NOTHING, TEXT_KINDS, Box

_COMMANDS = {"×": "times", "≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "|": "vert", "′": "prime"}
_COMMANDS |= {"⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil", "√": "surd"}
_COMMANDS |= {letter: name for name, letter in GREEK.items() if letter not in "ΑΒΕΖΗΙΚΜΝΡΤΧ"}
_SPELLINGS = {letter: f"\\{name} " for letter, name in _COMMANDS.items()} | {"−": "-", "%": "\\%"}
_SPELLINGS |= {"²": "^2", "³": "^3", "⁴": "^4", "°": "{}^\\circ ", " ": "\\ "}


def _spelt(text: str) -> str:
    return "".join(_SPELLINGS.get(letter, letter) for letter in re.sub(r"[\\{}$#&^_~`*\[\]\n]", " ", text))


def _tex(box: Box) -> str:
    parts = [_tex(part) for part in box.parts]
    match box.kind:
        case "words" | "function":
            return f"\\mathrm{{{_spelt(box.text)}}}"
        case "unit":
            return f"\\ \\mathrm{{{_spelt(box.text)}}}"
        case "sign":
            return f" {_spelt(box.text)} "
        case "mark" if box.text == "^":
            return "\\wedge "
        case "times":
            return " "
        case "fraction":
            return f"\\dfrac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return f"\\sqrt{{{''.join(parts)}}}"
        case "fence":
            return f"\\left{_spelt(box.text[0])}{''.join(parts)}\\right{_spelt(box.text[1])}"
        case "script":
            scripts = zip("_^", parts[1:], box.parts[1:], strict=True)
            return parts[0] + "".join(f"{mark}{{{tex}}}" for mark, tex, part in scripts if part is not NOTHING)
    return _spelt(box.text) + "".join(parts)


def line_markdown(boxes: Iterable[Box]) -> str:
    written = ""
    for kind, run in groupby(boxes, lambda box: box.kind if box.kind in TEXT_KINDS else "maths"):
        if kind == "maths":
            tex = " ".join("".join(map(_tex, run)).split()).rstrip("\\ ")
            # A dollar sign beside a digit or a letter is not read as the edge of a formula.
            written += f"{' ' if written[-1:].isalnum() else ''}${tex}$\0"
            continue
        text = "".join(box.text for box in run)
        core = {"strong": f"**{escape(text)}**", "code": f"`{text}`"}.get(kind) or escape(text)
        written += " " * text[:1].isspace() + core + " " * text[-1:].isspace()
    return " ".join(re.sub(r"\0(?=[\w*])", " ", written).replace("\0", "").split())
