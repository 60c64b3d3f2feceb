"""A calculation as plain text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, zip_longest
from typing import assert_never

from masonrules.sheet.calculation import model
from masonrules.sheet.calculation.notes import UNCONFIRMED
from masonrules.sheet.notation import NOTHING, TEXT_KINDS, Box, Line

WIDTH = 120
_TITLE, _CLAUSE = 36, 19  # the widths of those columns
_GAP = 3  # before a clause
_NARROWEST = (22, 14, 7)  # to which a column of a table is wrapped, and again if that is not enough
_RAISED = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_GLUE = "\0"  # a space at which no line ends


def spell(line: Iterable[Box]) -> str:
    return " ".join(_spelt(line).replace(_GLUE, " ").split())


def _spelt(line: Iterable[Box]) -> str:
    boxes = list(_unrolled(line))
    text = ""
    for box, following in zip_longest(boxes, boxes[1:], fillvalue=NOTHING):
        text += f"({_box(box)})" if box.kind == "fraction" and following.kind == "times" else _box(box)
    return re.sub(f" (?=×{_GLUE}10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])", _GLUE, text)


def _unrolled(line: Iterable[Box]) -> Iterator[Box]:
    for box in line:
        yield from _unrolled(box.parts) if box.kind == "row" else [box]


def _box(box: Box) -> str:
    match box.kind:
        case "value" | "strong":
            return " ".join(box.text.split()).replace(" ", _GLUE)
        case "sign":
            return f" {box.text}{_GLUE}"
        case "mark" if box.text == "/":
            return f"{_GLUE}/{_GLUE}"
        case "code":
            return f"`{box.text}`"
        case "times":
            return " "
        case "unit":
            return box.text if box.text == "°" else _GLUE + box.text
        case "fence":
            return box.text[0] + _spelt(box.parts) + box.text[1]
        case "root":
            return f"√({_spelt(box.parts)})"
        case "fraction":
            return f"{_held(box.parts[0], False)}{_GLUE}/{_GLUE}{_held(box.parts[1], True)}"
        case "script":
            base, below, above = (_spelt([part]) for part in box.parts)
            above = above.replace(f"{_GLUE}/{_GLUE}", "/")
            below = below and "_" + below.replace(" ", _GLUE)
            if re.fullmatch(r"−?\d*", above):
                return base + below + above.translate(_RAISED)
            if above == "′":
                return base + above + below
            return f"{base}{below}^" + (above if re.fullmatch(r"[\w.,]+", above) else f"({above})")
    return (
        re.sub(r"(?<=\d) (?=[A-Za-z%°])", _GLUE, box.text.replace(_GLUE, " ")) if box.kind in TEXT_KINDS else box.text
    )


def _held(box: Box, below: bool) -> str:
    """A side of a fraction, in brackets where a slash would not hold it together."""
    parts = list(_unrolled([box]))
    if below:
        loose = any(part.kind in ("sign", "mark", "times", "fraction", "unit") for part in parts)
    else:
        loose = any(part.kind == "sign" and part.text in "+−" for part in parts)
    return f"({_spelt(parts)})" if loose else _spelt(parts)


def _wrap(pieces: Iterable[str], width: int | Sequence[int], indent: int = 0, afresh: bool = False) -> list[str]:
    """Each piece stays whole if a line can hold it. With `afresh`, any other starts a line.

    Of several widths, each is for one line, and the last for all that follow.
    """
    widths, lines = [width] if isinstance(width, int) else width, [""]
    for piece in pieces:
        whole = " ".join(piece.split())
        room = widths[min(len(lines) - (not lines[-1]), len(widths) - 1)] - indent * bool(lines[-1])
        for index, word in enumerate([whole] if len(whole) <= room else whole.split(" ")):
            needed = len(whole if afresh and not index else word)
            if word and lines[-1] and len(lines[-1]) + 1 + needed > widths[min(len(lines), len(widths)) - 1]:
                lines.append(" " * indent + word)
            elif word:
                lines[-1] += " " * bool(lines[-1]) + word
    return [line.replace(_GLUE, " ") for line in lines]


def _paragraph(line: Line, first: str = "  ") -> list[str]:
    lines = _wrap(_spelt(line).split(), WIDTH - len(first))
    return [(" " * len(first) if index else first) + text for index, text in enumerate(lines)]


def _columns(
    rows: Sequence[Sequence[str]], right: Iterable[int] = (), groups: Sequence[tuple[str, int]] = ()
) -> list[str]:
    """If the table would be too wide, long headings of numbers wrap, and then the widest column of words."""
    right = set(right)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for narrowest in _NARROWEST:
        while sum(widths) + 2 * len(widths) > WIDTH and max(widths) > narrowest:
            wide = [n for n, width in enumerate(widths) if width > narrowest]
            widths[max(wide, key=lambda n: (n in right, widths[n]))] -= 1
    ends = list(accumulate(span for _, span in groups))
    spans = [sum(widths[end - span : end]) + 2 * span - 2 for end, (_, span) in zip(ends, groups, strict=True)]
    lines = list(_beside(*((_wrap([title], span), span) for (title, _), span in zip(groups, spans, strict=True))))
    for row in rows:
        for cells in zip_longest(
            *(_wrap([cell], width) for cell, width in zip(row, widths, strict=True)), fillvalue=""
        ):
            padded = (cell.rjust(widths[n]) if n in right else cell.ljust(widths[n]) for n, cell in enumerate(cells))
            lines.append(("  " + "  ".join(padded)).rstrip())
    return lines


def ratings(header: Sequence[str], rows: Iterable[model.Rating], right: Iterable[int] = ()) -> list[str]:
    """A column that is empty is left out."""
    cells = [[" ".join(cell.split()) for cell in (*row.cells, row.ratio, row.word)] for row in rows]
    header, right = [*header, "Utilisation", ""], {*right, len(header)}
    used = [n for n in range(len(header)) if any(row[n] for row in cells)]
    return _columns([[row[n] for n in used] for row in (header, *cells)], (used.index(n) for n in right if n in used))


def _table(table: model.Table) -> Iterator[str]:
    header = [[spell(box for box in cell if box.kind != "aside") for cell in table.header]]
    if table.is_working:  # the items of a column stand one over another
        header = [[*map(str.strip, row)] for row in zip_longest(*(cell.split(",") for cell in header[0]), fillvalue="")]
    units = [spell(box for box in cell if box.kind == "aside") for cell in table.header]
    rows = [*header, *[units] * any(units), *([*map(spell, row)] for row in table.rows)]
    yield from _columns(rows, table.right, table.groups)


def _values(values: Iterable[model.Value]) -> Iterator[str]:
    """Two to a line where they fit."""
    half, waiting = WIDTH // 2, ""
    for each in values:
        value = _spelt(each.value)
        text = f"{each.title}, {_spelt(each.symbol)}{_GLUE}={_GLUE}{value}" if each.symbol else f"{each.title}: {value}"
        lines = [f"  {line}" for line in _wrap([text], WIDTH - 2, 2)]
        if len(lines) == 1 and waiting and half < len(lines[0]) <= WIDTH - len(waiting) - 2:
            yield waiting + lines[0].rjust(WIDTH - len(waiting))
            waiting = ""
        elif len(lines) > 1 or len(lines[0]) > half:
            yield from lines
        elif waiting:
            yield waiting.ljust(half) + lines[0]
            waiting = ""
        else:
            waiting = lines[0]
    yield from [waiting] if waiting else []


def _beside(*columns: tuple[list[str], int]) -> Iterator[str]:
    for cells in zip_longest(*(lines for lines, _ in columns), fillvalue=""):
        yield ("  " + "  ".join(cell.ljust(width) for cell, (_, width) in zip(cells, columns, strict=True))).rstrip()


def _cited(clause: str, unconfirmed: bool) -> list[str]:
    return _wrap([clause + f"{_GLUE}{UNCONFIRMED}" * unconfirmed], _CLAUSE)


def _with_clauses(lines: Iterable[str], clauses: Iterable[str]) -> Iterator[str]:
    for line, clause in zip_longest(lines, clauses, fillvalue=""):
        yield (line + clause.rjust(WIDTH - len(line))).rstrip()


def _working(step: model.Working) -> Iterator[str]:
    """The title, the working, and at the right the clause. Each may take room that the next leaves."""
    width = WIDTH - _TITLE - 4
    lines: list[str] = []
    clauses: list[str] = []
    for index, row in enumerate(step.rows):
        above = step.rows[index - 1]
        if not index or (row.clause, row.unconfirmed) != (above.clause, above.unconfirmed):
            lines += [""] * (len(clauses) - len(lines))
            clauses += [""] * (len(lines) - len(clauses)) + _cited(row.clause, row.unconfirmed)
        widths = [*(width - len(clause) - _GAP for clause in clauses[len(lines) :]), width - _GAP]
        first, *others = [*map(_spelt, row.parts), row.conclusion and f"→ {row.conclusion}"]
        pieces = [f"{row.item}: {first}" if row.item else first, *others]
        reason = f"({_spelt(row.reason).strip()})" if row.reason else ""
        ways = [_wrap([*pieces, reason], widths, 2, afresh) for afresh in (True, False)]
        shortest = min([*ways, _wrap([*pieces, *reason.split()], widths, 2)], key=len)
        lines += shortest
    half = (width - len(clauses[0]) - _GAP) // 2
    if step.beside and len(lines) == 2 and max(map(len, lines)) < half:
        lines = [lines[0].ljust(half) + lines[1]]
    room = _TITLE + width - len(lines[0]) - len(clauses[0]) - _GAP
    title = _wrap([step.title], room if len(lines) == 1 and len(step.title) <= room else _TITLE, 2)
    yield from _with_clauses(_beside((title, _TITLE), (lines, width)), clauses)


def _block(block: model.Block) -> Iterable[str]:
    match block:
        case model.Working():
            return _working(block)
        case model.Statement():
            clauses = _cited(block.clause, block.unconfirmed)
            said = _wrap([_spelt(block.line)], WIDTH - 2 - max(map(len, clauses)) - _GAP, 2)
            return _with_clauses((f"  {line}" for line in said), clauses)
        case model.Subheading():
            return _paragraph([Box("words", block.text)], "  » ")
        case model.Paragraph():
            return _paragraph(block.line)
        case model.Bullets():
            return [text for line in block.lines for text in _paragraph(line, "  - ")]
        case model.Values():
            return _values(block.values)
        case model.Table():
            return _table(block)
        case model.Figure():
            return (f"  {line}" for line in _table(block.table)) if block.table else ()
    assert_never(block)


def sections(found: Iterable[model.Section]) -> Iterator[str]:
    for section in found:
        yield from ("", " ".join(section.title.split()))
        for before, block in zip([None, *section.blocks], section.blocks, strict=False):
            yield from [""] * (isinstance(before, model.Table) and isinstance(block, model.Table))
            yield from _block(block)


def element(it: model.Element) -> Iterator[str]:
    title = " ".join(it.title.split())
    yield from (title, "=" * min(len(title), WIDTH))
    sentence = it.verdict_line[:1].lower() + it.verdict_line[1:]
    yield from _paragraph([Box("words", it.rating.word + (f": {sentence}" if sentence else "."))], "")
    yield from _block(model.Bullets(it.reasons))
    yield from _paragraph([Box("words", it.subtitle)], "")
    if it.verifications:
        yield from ("", *ratings(model.VERIFICATION_HEADER, it.verifications, (2, 3)))
    yield from sections(it.opening)
    yield from ("", *_paragraph(it.key, "")) if it.key else ()
    yield from sections([*it.working, *it.closing])
