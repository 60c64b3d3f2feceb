"""WordprocessingML as text. Whatever is not Markup is escaped, so no text can become a field or a tag."""

import re
from collections.abc import Iterable

from markupsafe import Markup, escape

from masonrules.sheet.printable import printable

_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=mm|m |kN|N/|%)")


def tag(name: str, /, *children: str, **attributes: object) -> Markup:
    """Attributes take the prefix of the name."""
    prefix = name.partition(":")[0]
    written = "".join(f' {prefix}:{key}="{escape(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{written}>{''.join(map(escape, children))}</{name}>")


def setting(name: str, value: object) -> Markup:
    """Nothing where there is no value."""
    return tag(name, val=value) if value else Markup()


def literal(name: str, text: str) -> Markup:
    return Markup(f'<{name} xml:space="preserve">{escape(printable(text).replace(chr(10), " "))}</{name}>')


def run(text: str, style: str = "") -> Markup:
    if not text:
        return Markup()
    styled = style and tag("w:rPr", tag("w:rStyle", val=style))
    return tag("w:r", styled, literal("w:t", _BEFORE_A_UNIT.sub("\xa0", text)))


def paragraph(style: str, *runs: Markup, keep: bool = False, align: str = "") -> Markup:
    """`keep` holds it on the page of what follows."""
    settings = (setting("w:keepNext", int(keep)), setting("w:jc", align))
    return tag("w:p", tag("w:pPr", tag("w:pStyle", val=style), *settings), *runs)


def field(instruction: str, until_updated: str) -> Markup:
    begin, separate, end = (tag("w:r", tag("w:fldChar", fldCharType=each)) for each in ("begin", "separate", "end"))
    return begin + tag("w:r", literal("w:instrText", f" {instruction} ")) + separate + run(until_updated) + end


def joined(parts: Iterable[Markup]) -> Markup:
    return Markup().join(parts)


TAB, BREAK = tag("w:r", tag("w:tab")), tag("w:r", tag("w:br"))
