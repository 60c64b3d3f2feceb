"""Sentences in an engineer's words, and the clauses that they cite."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from masonrules.language.quantities import format_value
from masonrules.sheet.calculation.facts import Facts
from masonrules.sheet.notation import Box, Line, symbol, words

_SHORT_TITLE = 10  # characters in the name of a document that fits beside its clause
_NO_BREAK = "\xa0"
_PATH = r"`\w+[.\[][^`]+`"  # of an item's value, which is of use only as it is typed
_NAME = re.compile(rf"({_PATH}|`[^`\s]+`|\b[a-z_]+\.\d+\.\w+|(?<![\w.])[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+)")
_OF_ITEM = re.compile(r"([a-z_]+)\.(\d+)\.(\w+)")
_MOST_NAMED = 12  # of the items that a message concerns
_ENDING = re.compile(r"(?s)(.*?[.!?:])(?: \[(.*)\])?(?: \(((?:[^()]|\([^()]*\))*)\))?")
_POWER = re.compile(r"\b(mm|m|in|ft)([234])\b")
_RAISED = str.maketrans("234", "²³⁴")


def in_sentence(title: str) -> str:
    """A title with a small first letter, unless it starts with a name or a symbol."""
    return title[0].lower() + title[1:] if title[1:2].islower() or title[:2] == "A " else title


def choice_words(value: Any) -> str:
    return re.sub(r"(?<=[a-z]{2})-(?=[a-z]{2})", " ", format_value(value))


class Prose:
    """Sets the symbols in a sentence as such, and writes the names of inputs as words."""

    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self._everything = {"; ".join(sorted(each.labels.values())) for each in facts.lists.values()}

    def __call__(self, text: str, as_typed: bool = False) -> Line:
        """`as_typed` keeps the names of inputs, where the reader has to add one to the design."""
        text = _POWER.sub(lambda match: match[1] + match[2].translate(_RAISED), text)
        line: Line = []
        for index, part in enumerate(_NAME.split(text)):
            box = self._name(part, as_typed) if index % 2 else words(part)
            if line and line[-1].kind == box.kind == "words":
                line[-1] = words(line[-1].text + box.text)
            elif part:
                line.append(box)
        return line

    def message(self, text: str, as_typed: bool = False) -> Line:
        """One that ends with its items and its clause. Items go without saying where it concerns them all."""
        match = _ENDING.fullmatch(text)
        if match is None:
            return self(text, as_typed)
        sentence, items, clause = match.groups("")
        everything = "; ".join(sorted(items.split("; "))) in self._everything
        if len(named := items.split("; ")) > _MOST_NAMED:
            items = f"{named[0]}, and {len(named) - 1} more"
        concerns = [words(f"{items[0].upper()}{items[1:]}: ")] if items and not everything else []
        return [*concerns, *self(sentence, as_typed), *([Box("aside", f" ({clause})")] if clause else [])]

    def _name(self, written: str, as_typed: bool) -> Box:
        name = written.strip("`")
        if re.fullmatch(_PATH, written) or (as_typed and (name != written or name in self.facts.input_names)):
            return Box("code", name)
        if (match := _OF_ITEM.fullmatch(name)) and match[1] in self.facts.lists:
            label = self.facts.lists[match[1]].labels.get(int(match[2]) - 1) or match[2]
            return words(f"{match[3].replace('_', ' ')} ({label})")
        found = symbol(name) if name in self.facts.input_names else self.facts.symbols.get(name) or symbol(name)
        if found.kind != "words" and "_" in name:
            return found
        spaced = re.sub(r"[_.]", " ", name)
        return words(spaced if name == written else f"“{spaced}”")


class References:
    """The document that is cited most goes without saying, and one with a long name goes by a number."""

    def __init__(self, documents: Iterable[str]) -> None:
        cited = Counter(filter(None, documents))
        self.main = max(cited, key=cited.__getitem__, default="")
        self._numbers: dict[str, int] = {}

    def cite(self, document: str, clause: str) -> str:
        if document == self.main or not document:
            return clause
        if len(document) <= _SHORT_TITLE:
            return f"{document}, {clause.replace(' ', _NO_BREAK) if len(clause) <= _SHORT_TITLE else clause}"
        return f"[{self._numbers.setdefault(document, len(self._numbers) + 1)}] {clause}"

    def key(self) -> str:
        others = "; ".join(f"[{number}] {document}" for document, number in self._numbers.items())
        return f"Clauses are those of {self.main}{others and f', or of: {others}'}." if self.main else ""
