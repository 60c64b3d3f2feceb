"""Whether a linked value means what its input does, as far as the words that name the two can tell."""

import re

from masonrules.language.units import parse_unit

_FACTORED = {"design", "factored"}
_ACTIONS = {
    "permanent": {"permanent", "dead", "weight"},
    "imposed": {"imposed", "live"},
    "wind": {"wind"},
}


def _words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", text.lower()))


def _is_factored(named: str) -> bool:
    return bool(_words(named) & _FACTORED)


def _actions(named: str) -> set[str]:
    return {action for action, words in _ACTIONS.items() if words & _words(named)}


def objection(taken: str, wanted: str, other_edition: str) -> str:
    """Why the value cannot be used, as a predicate. Too much load is as unsafe as too little where it steadies."""
    if _is_factored(wanted) and not _is_factored(taken):
        return "is not named as a design value. No factor is added, so use an input for characteristic values"
    if _is_factored(taken) and not _is_factored(wanted):
        return "is a design value. Take a characteristic one, or use an input for design values"
    if _is_factored(taken) and other_edition:
        return f"holds the factors of {other_edition}. Take characteristic values, or use one edition for both"
    return ""


def _has_force(unit: str) -> bool:
    return any(
        its and forces for its, forces in zip(parse_unit(unit).dimension, parse_unit("N").dimension, strict=True)
    )


def reservation(taken: str, wanted: str, unit: str) -> str:
    """What the engineer must still judge, as a predicate."""
    if not _has_force(unit):
        return ""
    if _is_factored(wanted):
        return "is used as it stands. Confirm that its combination and its method of design are those that govern here"
    if len(actions := _actions(wanted)) == 1 and _actions(taken) != actions:
        return f"is not named as {actions.pop()} load alone. Confirm that it is, or take another value"
    return ""
