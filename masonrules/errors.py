"""Mistakes in users' files, each with its place, its cause and the fix."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    file: str = ""
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


NOWHERE = Place()


@dataclass(frozen=True)
class Problem:
    """One mistake. `input` is the input that it concerns, as a path such as `leaves.2.thickness`."""

    message: str
    place: Place = NOWHERE
    input: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place.file else self.message


class MasonRulesError(Exception):
    """Every mistake that was found, in file order."""

    def __init__(self, problems: Iterable[Problem] | str, place: Place = NOWHERE) -> None:
        found = [Problem(problems, place)] if isinstance(problems, str) else problems
        self.problems = sorted(dict.fromkeys(found), key=lambda problem: problem.place)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(MasonRulesError):
    """A design, or a request about one, cannot be used."""


class RuleError(MasonRulesError):
    """A rule file or a code file cannot be used."""


class EngineError(MasonRulesError):
    """The engine has caught itself in a fault, and its result must not be used."""


def nearest(name: object, known: Iterable[str], likeness: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(str(name)[:100].casefold(), by_folded, n=1, cutoff=likeness)
    return by_folded[matches[0]] if matches else None


def suggest(name: object, known: Iterable[str]) -> str:
    """The fix for an unknown name, as a sentence with a leading space."""
    names = list(known)
    if match := nearest(name, names):
        return f" Did you mean '{match}'?"
    return f" Use one of: {', '.join(names)}." if 0 < len(names) <= 25 else ""


def quoted(value: object) -> str:
    """A user's value for a message: on one line, and not too long."""
    text = "".join(character if character.isprintable() else " " for character in str(value)[:200])
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"
