"""What the engineer gave, and what was assumed in its absence."""

from collections.abc import Iterator

from masonrules.sheet.calculation.facts import Entered
from masonrules.sheet.calculation.figures import input_digits, quantity
from masonrules.sheet.calculation.formulas import joined
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Block, Section, Table, Value, Values
from masonrules.sheet.calculation.prose import choice_words, in_sentence
from masonrules.sheet.notation import Box, Line, words

_ITEMS_ACROSS = 4
_SHORT_MEANING = 42  # characters


class Inputs:
    """An input that is the same for every item stands once. The others have a table, with a column for each item."""

    def __init__(self, lines: Lines) -> None:
        self.lines, self.facts = lines, lines.facts
        groups = list(dict.fromkeys(each.group for each in self.facts.entered))
        self._by_name: dict[str, list[Entered]] = {}
        for each in sorted(self.facts.entered, key=lambda each: groups.index(each.group)):
            self._by_name.setdefault(each.name, []).append(each)

    def sections(self) -> Iterator[Section]:
        given = [found for found in self._by_name.values() if any(each.origin != "default" for each in found)]
        blocks: list[Block] = [Values([self._value(found) for found in given if self._is_shared(found)])]
        for name in self.facts.lists:
            blocks += self._tables(
                name, [found for found in given if name in found[0].at and not self._is_shared(found)]
            )
        if given:
            yield Section("Inputs", [block for block in blocks if not isinstance(block, Values) or block.values])
        assumed = ([each for each in found if each.origin == "default"] for found in self._by_name.values())
        if values := [self._value(found) for found in assumed if found]:
            yield Section("Assumptions, for inputs that were not given", [Values(values)])

    def _is_shared(self, found: list[Entered]) -> bool:
        items = [self.facts.lists[name].labels for name in found[0].at]
        return len({each.value for each in found}) == 1 and all(len(labels) == len(found) for labels in items)

    def _title(self, found: list[Entered]) -> str:
        first = found[0]
        if first.origin != "supplied":
            return first.title
        cited = self.lines.references.cite(*first.replaces)
        return f"{first.title} (supplied in place of {'clause ' * cited[:1].isdigit()}{cited or 'the rule'})"

    def _symbol(self, entered: Entered) -> Line:
        return [self.lines.symbol(self.facts.by_name[entered.name][0])] if isinstance(entered.value, float) else []

    def _value(self, found: list[Entered]) -> Value:
        first = found[0]
        shown = _shown(first)
        if not self._is_shared(found):
            shown = joined(
                ([*_shown(each), Box("aside", f" ({self.lines.same.label(each.at)})")] for each in found), ", "
            )
        return Value(self._title(found), self._symbol(first), shown)

    def _tables(self, name: str, inputs: list[list[Entered]]) -> Iterator[Table]:
        items = self.facts.lists[name]
        indices = list(items.labels) if inputs else []
        for start in range(0, len(indices), _ITEMS_ACROSS):
            across = indices[start : start + _ITEMS_ACROSS]
            rows = []
            for found in inputs:
                cells = {
                    each.at[name]: _shown(each) + [Box("aside", " (assumed)")] * (each.origin == "default")
                    for each in found
                }
                rows.append(
                    [[words(self._title(found))], self._symbol(found[0]), *(cells.get(n, [words("–")]) for n in across)]
                )
            yield Table([[words(items.title)], [], *([words(self.lines.same.label({name: n}))] for n in across)], rows)


def _shown(entered: Entered) -> Line:
    """A choice is given by its meaning where that is short. One that is a designation keeps it too."""
    if not isinstance(entered.value, str):
        return [Box("value", quantity(entered.value, entered.unit, input_digits(entered.value, entered.unit)))]
    name, meaning = entered.value, in_sentence(entered.meaning.rstrip(".") or " ").strip()
    if not meaning or not name.replace("-", "").isalpha() or not name.islower():
        return [words(choice_words(name))]
    return [words(meaning if len(meaning) <= _SHORT_MEANING else choice_words(name))]
