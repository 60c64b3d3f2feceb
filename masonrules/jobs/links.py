"""An input that takes its value from other elements.

wind_pressure: {from: Site wind, take: w_net}
dead_load: {from: [Roof, Floor], take: N_G}                      # added
imposed_load: [{from: Roof, take: N_Q}, 1.5 kN/m]                # added
"""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from masonrules.edition.model import Field
from masonrules.edition.reading.located import Map, Seq, merge_inputs, place_of
from masonrules.engine.calculation import Calculation
from masonrules.engine.program import Program
from masonrules.engine.sourced import Linked, Term
from masonrules.errors import quoted, suggest
from masonrules.jobs.doubts import failures_behind
from masonrules.jobs.link_meaning import objection, reservation
from masonrules.jobs.offers import Offer, agree, meanings, offered
from masonrules.language.quantities import conversion, in_unit, is_for_each_length, read_quantity
from masonrules.language.units import parse_unit

_KEYS = ("from", "take")
_FORM = "Write it as {from: ELEMENT, take: VALUE}."


class Withheld(Exception):
    """A source gives no values. The reason follows its name in a sentence, as "is outside scope"."""


class Link(NamedTuple):
    """An input that is written as a link. `item` is the list and the position that it stands in."""

    key: str
    item: tuple[str, int] | None
    field: Field
    written: Any
    code_id: str
    withheld: str = ""  # why it cannot be used, whatever its sources give

    def parts(self) -> list[tuple[Any, str]]:
        """Each source with what to take, or None with a typed value. Raises ValueError with a sentence for the user."""
        if self.field["sort"] != "number":
            raise ValueError("Only a number can be taken from another element.")
        entries = self.written if isinstance(self.written, list) else [self.written]
        return [part for entry in entries for part in _parts(entry)]

    def sources(self) -> list[Any]:
        with suppress(ValueError):
            return [source for source, _ in self.parts() if source is not None]
        return []


def _parts(entry: Any) -> Iterator[tuple[Any, str]]:
    if not isinstance(entry, Mapping):
        yield None, str(entry)
        return
    for key in entry.keys() - _KEYS:
        raise ValueError(f"A link has no key {quoted(key)}.{suggest(key, _KEYS)} {_FORM}")
    sources, take = entry.get("from"), entry.get("take")
    sources = sources if isinstance(sources, list) else [sources]
    if not sources or not all(source and isinstance(source, str | Calculation) for source in sources):
        raise ValueError(f"`from` must name an element, or list several. {_FORM}")
    if not take or not isinstance(take, str):
        raise ValueError(f"`take` must name one step or input of that element. {_FORM}")
    for source in sources:
        if sources.count(source) > 1:
            raise ValueError(f"`from` lists {quoted(getattr(source, 'name', source))} twice. Keep one.")
        yield source, take


def links_in(inputs: Mapping[str, Any], program: Program) -> list[Link]:
    holders: list[tuple[Mapping[str, Any], Mapping[str, Field], tuple[str, int] | None]]
    holders = [(inputs, program.top_fields, None)]
    for name, fields in program.item_fields.items():
        if isinstance(items := inputs.get(name), list):
            holders += [(item, fields, (name, n)) for n, item in enumerate(items) if isinstance(item, Mapping)]
    return [
        Link(key, item, fields[key], value.written, program.code_id, value.withheld)
        if isinstance(value, Linked)
        else Link(key, item, fields[key], value, program.code_id)
        for holder, fields, item in holders
        for key, value in holder.items()
        if key in fields and is_link(value)
    ]


def is_link(value: Any) -> bool:
    if isinstance(value, Linked):
        return bool(value.withheld)
    return isinstance(value, dict) or (isinstance(value, list) and any(isinstance(each, dict) for each in value))


# Gives the result of a source. Raises Withheld, or ValueError with a sentence for the user.
Finder = Callable[[Any], Calculation]


def resolved(inputs: Mapping[str, Any], links: list[Link], find: Finder) -> Map:
    """A copy with a value for each link. What goes wrong is left in that value, for the check to report."""
    found = merge_inputs({}, inputs)
    for link in links:
        value = _value(link, find)
        value.written = link.written
        if link.item:
            found[link.item[0]] = _with_item_value(found[link.item[0]], link.item[1], link.key, value)
        else:
            found[link.key] = value
    return found


def _value(link: Link, find: Finder) -> Linked:
    unit, terms = link.field.get("unit", ""), []
    failing: dict[str, None] = {}
    doubts: list[str] = []
    lacking = Linked("(no value)")
    lacking.withheld = link.withheld
    try:
        for source, take in link.parts():
            if source is None:
                terms.append((Term("", "", "", in_unit(number := read_quantity(take, unit), unit), unit), number))
                continue
            try:
                result = find(source)
                term, number = _term(result, take, unit)
                doubts += _judged(link, result, term)
                terms.append((term, number))
            except Withheld as reason:
                name = getattr(source, "name", source) or "another element"
                lacking.withheld = f"{link.field['title']} is taken from {name}, which {reason}."
                continue
            failing |= dict.fromkeys(failures_behind(result.trace.given))
            if result.verdict == "fail":
                failing[_name(result)] = None
    except ValueError as error:
        lacking.mistake, lacking.withheld = str(error), ""
    if lacking.mistake or lacking.withheld:
        return lacking
    total = math.fsum(number for _, number in terms)
    value = Linked(f"{in_unit(total, unit, exact=True)!r} {unit}".rstrip())
    value.terms, value.failing = tuple(term for term, _ in terms), tuple(failing)
    value.doubts = tuple(doubts)
    return value


def _judged(link: Link, result: Calculation, term: Term) -> Iterator[str]:
    """Doubts about what a term means, each to follow the input's name. Raises Withheld where it cannot be used."""
    offer = offered(result)[term.take]
    rule = result.trace.rules[offer.rule]
    taken = f"{rule.field['name'] if rule.field else ''} {term.title}"
    wanted, what = f"{link.key} {link.field['title']}", f"{term.take} ({term.title})"
    other_edition = "" if term.code == link.code_id else term.code
    if reason := objection(taken, wanted, other_edition):
        raise Withheld(f"gives {what}. That {reason}")
    if reason := reservation(taken, wanted, term.unit):
        yield f"takes {term.take} of {term.element} ({term.title}), which {reason}."
    if offer.part_of:
        yield (
            f"takes {term.take} of {term.element} ({term.title}), which is that of an item of `{offer.part_of}`, "
            f"and not of the whole element. If that is meant, take `{offer.path}`."
        )
    if other_edition:
        yield (
            f"takes {term.take} of {term.element}, worked out to {other_edition}. "
            "Confirm that it suits the factors of this edition."
        )


def _name(result: Calculation) -> str:
    return result.name or result.check_title


def _term(result: Calculation, take: str, wanted: str) -> tuple[Term, float]:
    if result.verdict == "outside-scope":
        raise Withheld("is outside scope")
    for name in result.trace.given.out_of_order():
        raise Withheld(f"has its {name} out of order")
    meant = meanings(result).get(_tidy(take))
    if meant is None:
        raise ValueError(_not_offered(result, take, offered(result)))
    if not agree(meant):
        paths = "; ".join(f"`{path}`" for path in sorted({each.path for each in meant} - {take})[:25])
        raise Withheld(f"has more than one {quoted(take)}. Take one of: {paths}")
    found = meant[0]
    if not fits(found.unit, wanted):
        has, needs = (f"in {unit}" if unit else "a plain number" for unit in (found.unit, wanted))
        raise ValueError(
            f"{quoted(take)} of {quoted(_name(result))} ({found.title}) is {has}, and this input is {needs}. "
            "Take a value of the same kind."
        )
    shown = in_unit(found.value, found.unit)
    return Term(_name(result), _tidy(take), found.title, shown, found.unit, result.code, result.verdict), found.value


def _tidy(take: str) -> str:
    return ", ".join(" ".join(part.split()) for part in take.split(","))


def fits(unit: str, wanted: str) -> bool:
    try:
        conversion(unit, wanted)
    except ValueError:
        return False
    return is_for_each_length(unit) == is_for_each_length(wanted) or not any(parse_unit(unit).dimension)


def _not_offered(result: Calculation, take: str, offers: Mapping[str, Offer]) -> str:
    element, name = quoted(_name(result)), take.partition("[")[0].strip()
    if same := list(dict.fromkeys(offer.id for known, offer in offers.items() if known.startswith(f"{name}["))):
        return f"{element} has no value {quoted(take)}. Take one of: {'; '.join(same[:25])}."
    program = result.trace.program
    if name in program.rules or name in program.check["fields"]:
        rule = program.named(name)
        is_number = rule.node["sort"] == "number"
        why = "its calculation has no use for it" if is_number else "it is not a number"
        return f"{element} cannot give {quoted(take)} ({rule.definition['title']}), as {why}."
    fix = suggest(take, offers) or " `check --format json` lists the id of each step."
    return f"{element} has no step or input {quoted(take)}.{fix}"


def from_results(source: Any) -> Calculation:
    """In Python, `from` is the source's own result."""
    if not isinstance(source, Calculation):
        raise ValueError(f"There is no element {quoted(source)} here. Give its Result as `from`, or use a design file.")
    return source


def _with_item_value(items: list[Any], index: int, key: str, value: Any) -> Seq:
    """A copy of a list, with one value of one item changed."""
    copy = Seq(place_of(items))
    for position, item in enumerate(items):
        copy.put(merge_inputs({}, item) if position == index else item, place_of(items, position))
    copy[index][key] = value
    return copy
