"""Lines of notation as Word's runs and equations (OMML)."""

from collections.abc import Iterator
from itertools import groupby

from markupsafe import Markup

from masonrules.sheet.notation import NOTHING, TEXT_KINDS, Box, Line, width
from masonrules.sheet.word.markup import joined, literal, run, tag

_STYLES = {"strong": "Strong", "aside": "Aside", "code": "InputName"}
_LONGEST = 20.0  # in em. Word can break an equation at a sign, but LibreOffice cannot
_RELATIONS = "=<>≤≥≠"
_MATH_FONT = tag("w:rPr", tag("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))


def runs(line: Line, style: str = "") -> Markup:
    """`style` is for its plain words."""
    written = []
    for is_text, group in groupby(line, lambda box: box.kind in TEXT_KINDS):
        if is_text:
            written += [run(_held(box), _STYLES.get(box.kind, style)) for box in group]
        else:
            written += [each for boxes in _lengths(list(group)) for each in _equation(boxes, style)]
    return joined(written)


def _held(box: Box) -> str:
    return box.text.replace(" ", "\xa0") if box.kind in ("value", "strong") and box.text[:1].isdigit() else box.text


def _is_initials(box: Box) -> bool:
    return box.kind == "row" and all(part.kind == "letter" and "A" <= part.text <= "Z" for part in box.parts)


def _opened(box: Box) -> Line:
    if box.parts and _is_initials(box):
        return [box]
    return [inner for part in box.parts for inner in _opened(part)] if box.kind == "row" else [box]


def _lengths(boxes: Line) -> list[Line]:
    """One equation where it is short, or else divided at its relations, and then wherever a line may break."""
    sides: list[list[Line]] = []
    for box in map(_opened, boxes):
        if not sides or (box and box[0].kind == "sign" and box[0].text in _RELATIONS):
            sides.append([])
        sides[-1].append(box)
    lengths: list[Line] = [[]]
    for side in sides:
        whole = [box for piece in side for box in piece]
        pieces = (each for piece in side for each in ([piece] if width(piece) <= _LONGEST else [[x] for x in piece]))
        for piece in [whole] if width(whole) <= _LONGEST else pieces:
            if lengths[-1] and width([*lengths[-1], *piece]) > _LONGEST:
                lengths.append([])
            lengths[-1] += piece
    return lengths


def _equation(boxes: Line, style: str) -> Iterator[Markup]:
    """A sign at either end is text: a line can break there, and LibreOffice takes a lone sign for a mistake."""
    inner = [n for n, box in enumerate(boxes) if box.kind not in ("sign", "times") and box.text not in ("/", "−")]
    start, end = (inner[0], inner[-1] + 1) if inner else (0, 0)
    yield from (run(f" {box.text or '×'}\xa0", style) for box in boxes[:start])
    if inner:
        yield tag("m:oMath", *map(_element, boxes[start:end]))
    yield from (run(f" {box.text or '×'}\xa0", style) for box in boxes[end:])


def _run(text: str, *settings: Markup) -> Markup:
    return tag("m:r", tag("m:rPr", *settings) if settings else "", _MATH_FONT, literal("m:t", text))


def _as_text(text: str) -> Markup:
    return _run(text.replace('"', "″"), tag("m:nor"))  # LibreOffice ends a text at a straight quote


def _full_size(part: Markup) -> Markup:
    """Within a line of text, Word would set the two sides of a fraction as small as a subscript."""
    return tag("m:box", tag("m:e", tag("m:argPr", tag("m:argSz", val=1)), part))


def _element(box: Box) -> Markup:
    parts = [_element(part) for part in box.parts]
    match box.kind:
        case "letter":
            return _as_text(box.text) if "Α" <= box.text <= "Ω" else _run(box.text)
        case "number" | "sign":
            return _run(box.text)
        case "mark" if box.text in "−/":
            return _run(box.text)
        case "unit":
            return _as_text(box.text if box.text == "°" else f"\xa0{box.text}")
        case "times":
            return _run(" ")
        case "row" if parts and _is_initials(box):
            return _as_text("".join(part.text for part in box.parts))
        case "row":
            return joined(parts)
        case "fraction":
            return tag("m:f", tag("m:num", _full_size(parts[0])), tag("m:den", _full_size(parts[1])))
        case "root":
            return tag("m:rad", tag("m:radPr", tag("m:degHide", val=1)), tag("m:deg"), tag("m:e", *parts))
        case "fence":
            brackets = tag("m:dPr", tag("m:begChr", val=box.text[0]), tag("m:endChr", val=box.text[1]))
            return tag("m:d", brackets, tag("m:e", *parts))
        case "script":
            held = zip(("m:e", "m:sub", "m:sup"), parts, box.parts, strict=True)
            used = [tag(name, part) for name, part, source in held if source is not NOTHING]
            return tag("m:sSubSup" if len(used) == 3 else "m:sSup" if box.parts[1] is NOTHING else "m:sSub", *used)
    return _as_text(box.text)
