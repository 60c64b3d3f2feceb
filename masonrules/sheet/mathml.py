"""Formulas and symbols as MathML. Browsers do not break a formula, so each piece of a line is an element of its own."""

from collections.abc import Iterable
from html import escape

from markupsafe import Markup

from masonrules.language.nodes import Expr
from masonrules.language.parser import parse
from masonrules.sheet.notation import NOTHING, TEXT_KINDS, Box, Symbols, symbol, typeset

_TEXT = {
    "words": "{}",
    "value": '<span class="number">{}</span>',
    "strong": '<b class="number">{}</b>',
    "aside": '<span class="quiet">{}</span>',
    "code": "<code>{}</code>",
}


def formula_mathml(formula: Expr | str, symbols: Symbols | None = None) -> Markup:
    """`symbols` is from `notation.symbols_of`. Without it, each name is its own symbol."""
    return line_mathml(typeset(parse(formula) if isinstance(formula, str) else formula, symbols))


def symbol_mathml(name: str) -> Markup:
    return line_mathml([symbol(name)])


def line_mathml(line: Iterable[Box]) -> Markup:
    html, after_maths = "", False
    for box in line:
        if box.kind in TEXT_KINDS:
            html += _TEXT[box.kind].format(escape(box.text))
        else:
            html += f'{"<wbr>" if after_maths else ""}<math displaystyle="true">{_element(box)}</math>'
        after_maths = box.kind not in TEXT_KINDS
    return Markup(html)


def _element(box: Box) -> str:
    text, parts = escape(box.text), [_element(part) for part in box.parts]
    match box.kind:
        case "letter":
            return f'<mi mathvariant="normal">{text}</mi>' if "Α" <= text <= "Ω" else f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "unit":
            gap = "" if text == "°" else "\u202f"
            return f'<mtext class="unit">{gap}{text}</mtext>'
        case "function":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "words":
            return "<mtext>" + text.replace(" ", "\xa0") + "</mtext>"
        case "sign":
            return f'<mo form="infix" lspace=".25em" rspace=".25em" stretchy="false">{text}</mo>'
        case "times":
            return '<mo lspace=".15em" rspace="0">\u2062</mo>'
        case "mark":
            return f'<mo lspace="0" rspace="{".3em" if text == ", " else 0}" stretchy="false">{text.strip()}</mo>'
        case "fence":
            stretchy = "" if _is_tall(box) else ' stretchy="false"'
            left, right = (f'<mo lspace="0" rspace="0"{stretchy}>{bracket}</mo>' for bracket in text)
            return f"<mrow>{left}{''.join(parts)}{right}</mrow>"
        case "script":
            used = [part for part, held in zip(parts, box.parts, strict=True) if held is not NOTHING]
            tag = "msubsup" if len(used) == 3 else "msup" if box.parts[1] is NOTHING else "msub"
            return f"<{tag}>{''.join(used)}</{tag}>"
    tag = {"row": "mrow", "fraction": "mfrac", "root": "msqrt"}[box.kind]
    return f"<{tag}>{''.join(parts)}</{tag}>"


def _is_tall(box: Box) -> bool:
    return box.kind == "fraction" or any(map(_is_tall, box.parts))
