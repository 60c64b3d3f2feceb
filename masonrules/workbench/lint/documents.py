"""A document's name that is nearly, and not quite, that of another."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from masonrules.edition.reading.located import Map, place_of
from masonrules.errors import Place
from masonrules.workbench.lint.finding import Finding

_PARTS = re.compile(r"\d+|[^\W\d]+")
_YEAR = re.compile(r"(?:19[5-9]|20[0-4])\d")


def documents_in(data: object) -> Iterator[tuple[str, Place]]:
    """Every `document` of a rule file, and the `to` of each move in a code file."""
    if isinstance(data, Map):
        for key in ("document", "to") if "clauses" in data or "others" in data else ("document",):
            if isinstance(data.get(key), str):
                yield data[key], place_of(data, key)
        for key in data.keys() - {"examples", "table", "starter", "shapes", "inputs"}:
            yield from documents_in(data[key])
    elif isinstance(data, list):
        yield from (found for each in data for found in documents_in(each))


def near_misses(cited: list[tuple[str, Place]], established: Iterable[str]) -> Iterator[Finding]:
    """Of two spellings the slip is the one that is new, or else the rarer, or else the later."""
    known = dict.fromkeys(established)
    for name, _ in Counter(name for name, _ in cited).most_common():
        meant = None if name in known else next((other for other in known if _is_slip(name, other)), None)
        if meant is None:
            known[name] = None
        for place in (place for each, place in cited if meant and each == name):
            message = f"The document '{name}' is nearly '{meant}'. Spell it the same, or tell them further apart."
            yield Finding(place, "warning", "document", message)


def _is_slip(name: str, other: str) -> bool:
    """Another year, part, amendment or country is another document."""
    mine, theirs = (_PARTS.findall(each.casefold()) for each in (name, other))
    if "".join(mine) == "".join(theirs):
        return True
    matcher = SequenceMatcher(None, mine, theirs, autojunk=False)
    edits = [(mine[a:b], theirs[c:d], a) for tag, a, b, c, d in matcher.get_opcodes() if tag != "equal"]
    if len(edits) != 1 or len(edits[0][0]) != 1 or len(edits[0][1]) != 1:
        return False
    ([word], [meant], index), shuffled = edits[0], sorted(edits[0][0][0]) == sorted(edits[0][1][0])
    likeness = SequenceMatcher(None, word, meant).ratio()
    if word.isdigit() and meant.isdigit():
        is_edition = any(part.isdigit() for part in mine[:index]) or len(mine) == index + 1
        if is_edition and _YEAR.fullmatch(word) and _YEAR.fullmatch(meant):
            return False
        return len(meant) > 2 and (shuffled or (len(word) != len(meant) and likeness > 0.85))
    return shuffled or (len(meant) > 3 and likeness >= 0.8)
