"""The wording of what a result says besides its numbers, the same for one case and for many."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from masonrules.edition.model import PLACEHOLDER, VALUE_KINDS, Definition, Field, Signature
from masonrules.language.quantities import as_shown, format_value

TRACED = {*VALUE_KINDS, "verify", "valid_if"}  # the kinds of rule that are steps
WARNING = (*TRACED, "warn_if")  # the kinds of rule whose notices are warnings
NOTES = ("outside_scope", "warnings", "assumptions", "unconfirmed", "confirm", "not_checked")
AS_TYPED = 7  # digits
NO_CASE = "none of its cases applies"
NEGATIVE_DEMAND = "the demand is negative"
NOTHING_VERIFIED = "No verification applies to these inputs, so nothing was verified."


def filled(message: str, values: Sequence[Any], units: Sequence[str]) -> str:
    """A message with an engine value in each of its placeholders."""
    shown = (format_value(as_shown(value, unit), unit) for value, unit in zip(values, units, strict=True))
    return PLACEHOLDER.sub(lambda _: next(shown), message) if values else message


def cannot_be_found(definition: Definition, reason: str) -> str:
    return f"{definition['title']} cannot be found: {reason}."


def beyond_table(gap: Exception, field: Field | None) -> str:
    return f"{gap}. You can give it as `{field['name']}`" if field else str(gap)


def implausible(field: Field, value: float) -> str:
    least, greatest = field["plausible"]
    return (
        f"{field['title']} is given as {typed(value, field['unit'])}, and is expected to be from {least} to "
        f"{greatest}. Check `{field.get('field', field['name'])}` and its unit."
    )


def typed(value: float, unit: str) -> str:
    return format_value(as_shown(value, unit), unit, AS_TYPED)


def citation(definition: Definition, branch: int | None) -> str:
    case = {} if branch is None else definition["cases"][branch]
    parts = (case.get("document") or definition.get("document"), case.get("clause") or definition.get("clause"))
    return ", ".join(filter(None, parts))


def cited(entries: Iterable[tuple[str, str, str]]) -> list[str]:
    """From (message, item, citation): each message once, with the items that it concerns and its clause."""
    return [message + items + (f" ({source})" if source else "") for message, items, source in _gathered(entries)]


def unused(paths: Iterable[str]) -> str:
    return f"Given but not used by this calculation: {', '.join(paths)}."


def unconfirmed(definition: Definition, branch: int | None) -> str:
    return f"{definition['name']}: {definition['title']} ({citation(definition, branch) or 'helper'})"


def confirmed(entries: Iterable[tuple[Signature, str]]) -> list[str]:
    """From (signature, what it covers)."""
    covered: dict[str, dict[str, None]] = {}
    for signature, title in entries:
        covered.setdefault("Confirmed by {by} against {against}, on {date}".format_map(signature), {})[title] = None
    return [f"{said}: {'; '.join(titles)}." for said, titles in covered.items()]


def assumption(definition: Definition, name: str, value: str) -> str:
    """Of an input's default, or of a value that stands in for a rule."""
    said = "is the default"
    if definition["kind"] != "input":
        said = f"was supplied by the engineer, in place of {definition['document']}, {definition['clause']}"
    return f"{value} {said} (`{name}`)."


def assumed(entries: Iterable[tuple[str, str, str]]) -> list[str]:
    """From (assumption, item, title): each assumption once, with the items that it concerns."""
    return [f"{title}{items}: {text}" for text, items, title in _gathered(entries)]


def _gathered(entries: Iterable[tuple[str, str, str]]) -> Iterator[tuple[str, str, str]]:
    items: dict[tuple[str, str], dict[str, None]] = {}
    for text, item, about in entries:
        items.setdefault((text, about), {})[item] = None
    for (text, about), named in items.items():
        yield text, f" [{'; '.join(filter(None, named))}]" if any(named) else "", about
