"""What a number format makes a cell say: its unit and its scale. Rounding for display is left aside."""

import operator
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from masonrules.jobs.schedule.header import is_unit

BUILT_IN = {9: "0%", 10: "0.00%"} | dict.fromkeys((*range(14, 23), *range(45, 48)), "yyyy-mm-dd hh:mm")
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|General|E[+-][0#]+|.', re.IGNORECASE | re.DOTALL)
_DIGITS = re.compile(r"[0-9#?.@]|General|E[+-].+", re.IGNORECASE)
_DATE_PART = re.compile(r"[dmyhs]|\[(h+|m+|s+)\]", re.IGNORECASE)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*(-?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\]")
_TESTS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le, "=": operator.eq, "<>": operator.ne}
_REMARKS = re.compile(r"(?i)\b(tb[acd]|approx|max|min|nom|typ|thk|thick|no|nr|off|c/c|ctrs|crs)\b\.?|[*~≈]")
_MARKS = {'"': "in", "″": "in", "''": "in", "'": "ft", "′": "ft"}
_PUNCTUATION = " ()[]+-−–—"


class Shown(NamedTuple):
    """`text` is None where the cell says no more than its value."""

    text: str | None = None
    is_clear: bool = True


@dataclass
class _Section:
    before: str = ""
    within: str = ""
    after: str = ""
    digits: str = ""
    factor: float = 1
    condition: tuple[str, float] | None = None
    is_coloured: bool = False
    is_date: bool = False

    @property
    def unit(self) -> str | None:
        """Empty where it shows none, and None where its words are not a unit."""
        before, after = _words(self.before), _words(self.after)
        # M4 is a name, where "m 4" is a length.
        if self.is_date or self.within.strip(" /") or (before and (after or self.before[-1] not in " )]")):
            return None
        words = _MARKS.get(after, after) or before
        if words in ("k", "K", "M") and self.factor < 1:  # thousands or millions, as likely as a unit
            return None
        return words if not words or (is_unit(words) and not words.startswith("/")) else None


def _words(literal: str) -> str:
    plain = "".join(character for character in literal if unicodedata.category(character) not in ("Sc", "Cf"))
    words = plain.strip(_PUNCTUATION)
    return _REMARKS.sub("", plain).strip(_PUNCTUATION) or (words if is_unit(words) else "")  # "min" may be minutes


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.findall(code):
        section = sections[-1]
        if token == ";":
            sections.append(_Section())
        elif condition := _CONDITION.fullmatch(token):
            section.condition = (condition[1], float(condition[2]))
        elif _DATE_PART.fullmatch(token):
            section.is_date = True
        elif token[0] == "[" and not token.startswith("[$"):
            section.is_coloured = True
        elif _DIGITS.fullmatch(token) or (token == "," and section.digits and not section.after.strip()):
            if token == "." and section.after:  # as in kN.m
                section.after += token
            else:
                section.digits += token
                section.within, section.after = section.within + section.after, ""
        else:
            section.factor *= 100 if token == "%" else 1
            if section.digits:
                section.after += _literal(token)
            else:
                section.before += _literal(token)
    for section in sections:
        # Each comma with no digit after it divides by 1000.
        section.factor /= 1000 ** min(sum(map(len, re.findall(r",+(?![,0-9#?])", section.digits))), 9)
    return sections


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    text = {'"': token.strip('"'), "\\": token[1:], "_": " ", "*": " "}.get(token[0], token)
    return re.sub(r"\s", " ", text)


def is_date(code: str) -> bool:
    return any(section.is_date for section in _sections(code))


@lru_cache(maxsize=1024)
def is_plain(code: str) -> bool:
    """Whether every value says only itself."""
    samples = (1, -1, 0)
    return all(section.unit == "" and section.factor == 1 for section in _sections(code)) and all(
        show(value, code) == Shown() for value in samples
    )


def show(value: float | str, code: str) -> Shown:
    sections = _sections(code)
    if isinstance(value, str):
        return _show_text(value, sections)
    numeric = [section for section in sections[:3] if "@" not in section.digits] or sections[:1]
    section = _section_for(value, numeric)
    number, unit = f"{value * section.factor:.15g}", section.unit
    if section.is_date:
        return Shown(None, False)
    if not section.digits:
        words = section.before.strip(_PUNCTUATION)
        if words and not (value == 0 and words.lower() in ("0", "nil", "none", "zero")):
            return Shown(words, False)
        unit = ""
    if unit is None:
        return Shown(None if section.within.strip(" /") else f"{section.before}{number}{section.after}".strip(), False)
    if section.digits and not _shows_sign(value, section, numeric):
        return Shown(None, False)
    if not unit and (others := [each.unit for each in numeric if each.digits and each.unit != ""]):
        # Only other values show a unit. That is of no account for a zero, and else leaves two readings.
        return Shown(f"0 {others[0]}" if others[0] else None) if value == 0 else Shown(None, False)
    return Shown(f"{number} {unit}".strip() if unit or section.factor != 1 else None)


def _show_text(text: str, sections: list[_Section]) -> Shown:
    """Only a number that was typed as text can take a unit."""
    section = sections[-1]
    if "@" not in section.digits or section.unit == "" or not re.fullmatch(r"\s*[-+]?[0-9.,]+\s*", text):
        return Shown()
    return Shown(f"{text} {section.unit}") if section.unit else Shown(section.before + text + section.after, False)


def _section_for(value: float, sections: list[_Section]) -> _Section:
    usual = [(">" if sections[2:] else ">=", 0.0), ("<", 0.0)]
    for section, otherwise in zip(sections[:-1], usual, strict=False):
        test, limit = section.condition or otherwise
        if _TESTS[test](value, limit):
            return section
    return sections[-1]


def _shows_sign(value: float, section: _Section, sections: list[_Section]) -> bool:
    """A section for negative numbers shows only the sign that it spells out."""
    has_minus = any(sign in section.before for sign in "-−–")
    if value >= 0:
        return not has_minus or value == 0
    is_for_negatives = section is not sections[0] and (sections[0].condition or (">", 0))[1] == 0
    return not is_for_negatives or has_minus or section.is_coloured or "(" in section.before or "-" in section.after
