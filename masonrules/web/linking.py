"""What the page needs to show a link, and to offer the values that one could take."""

from collections.abc import Iterator
from typing import Any

from masonrules.engine.sourced import Linked
from masonrules.jobs.job import Job, folded
from masonrules.jobs.links import fits
from masonrules.jobs.offers import offered
from masonrules.jobs.result import Result
from masonrules.language.quantities import format_value, in_unit, split_quantity


def link_to_dict(value: Linked, unit: str) -> dict[str, Any]:
    """`value` is the sum as a field shows it, and is empty where there is none."""
    terms = [
        {"element": term.element, "title": term.title, "value": format_value(term.value, term.unit)}
        for term in value.terms
    ]
    shown = format_value(split_quantity(value)[0], unit) if terms else ""
    return {"value": shown, "link": {"terms": terms, "withheld": value.withheld}}


def sources_for(job: Job, taker: int, unit: str) -> Iterator[dict[str, Any]]:
    """Each other element, with its values of this kind, or with why it has none to give."""
    names = [folded(member.name) for member in job.members]
    for index, member in enumerate(job.members):
        if index == taker or not member.name:
            continue
        result, values = job.attempt(index).result, []
        if names.count(names[index]) > 1:
            lack = "shares its name"
        elif taker in job.behind(index):
            lack = "rests on this element"
        elif result is None or result.verdict == "outside-scope":
            lack = "is outside scope" if result else "has things to correct"
        else:
            values = list(_values(result, unit))
            lack = "" if values else "has no value of this kind"
        yield {"name": member.name, "lack": lack, "values": values}


def _values(result: Result, unit: str) -> Iterator[dict[str, str]]:
    """Each once, by the name that survives a reordering of its list."""
    trace = result.trace
    offers = offered(result)
    for offer in dict.fromkeys(
        offers[trace.id_of(key)] for key, value in trace.values.items() if isinstance(value, float)
    ):
        rule, name = trace.rules[offer.rule], offer.id
        is_same = name in offers and offers[name].path == offer.path
        if is_same and fits(offer.unit, unit) and not rule.definition.get("helper"):
            item = name.partition("[")[2].removesuffix("]")
            yield {
                "take": name,
                "title": f"{offer.title} ({item})" if item else offer.title,
                "value": format_value(in_unit(offer.value, offer.unit), offer.unit),
                "group": "Inputs" if rule.kind == "input" else "Results" if rule.definition.get("report") else "Steps",
            }
