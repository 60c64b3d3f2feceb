"""Inputs that remember where they came from. Each is text, and goes wherever a typed value does."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from masonrules.edition.model import Field
from masonrules.engine.messages import AS_TYPED
from masonrules.errors import NOWHERE
from masonrules.language.quantities import format_value
from masonrules.language.units import pretty_unit

MASONRY = "masonry"  # the key that names it, among the inputs


class Term(NamedTuple):
    """A value taken from another element. One that was typed beside those has no `element`."""

    element: str
    take: str
    title: str
    value: float
    unit: str
    code: str = ""
    verdict: str = ""


class Linked(str):
    """The sum of its `terms`. `failing` names the elements behind it that fail, however far back.

    Its `doubts` are warnings that follow the input's name.
    It has no value where the link has a `mistake`, or where a source gives none, and `withheld` says why.
    """

    written: Any = None
    terms: tuple[Term, ...] = ()
    failing: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    withheld = ""
    mistake = ""


class Displacing(str):
    """A supplied value that would displace an element's own description of its masonry. `withheld` says so."""

    withheld = ""


class Named(str):
    """The name of some masonry, whose values already stand beside it. `product` is the title of any that it is like."""

    product = ""
    confirm = ""
    mistake = ""
    place = NOWHERE  # of a mistake that lies elsewhere than in the name


class Described(str):
    """A value of named masonry. A `typical` one comes from a product of the rules, and not from the engineer.

    A supplied one `holds_for` one value of each input behind it, which is None where the masonry has none.
    """

    masonry = ""
    typical = False
    holds_for: Mapping[str, tuple[Field, Any]] = MappingProxyType({})

    def shown(self) -> str:
        number, _, unit = self.partition(" ")
        return {"true": "yes", "false": "no"}.get(self) or f"{number} {pretty_unit(unit)}".strip()


def origin_of(terms: Iterable[Term]) -> str:
    """In words, to follow "from". The parts of a sum have their values."""
    parts = [(f"{term.element}, {term.take}" if term.element else "typed", term) for term in terms]
    if len(parts) == 1:
        return parts[0][0]
    return " + ".join(f"{said} ({format_value(term.value, term.unit, AS_TYPED)})" for said, term in parts)


def is_withheld(inputs: Mapping[str, Any]) -> bool:
    """Whether one of these inputs puts the design outside scope by its origin, which arrays cannot tell."""
    items = (item for value in inputs.values() if isinstance(value, list) for item in value if isinstance(item, dict))
    values = (value for each in (inputs, *items) for value in each.values())
    return any(isinstance(value, Linked | Displacing) and value.withheld for value in values)
