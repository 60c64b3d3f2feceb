"""From a rule's arguments to a plate that makes sense."""

import math
from itertools import combinations
from typing import Any

from masonrules.solvers import BadArguments, Unsolvable
from masonrules.solvers.plate.model import EDGES, Box, Capacities, Opening, Plate, Support, snapped

_LOADED_EDGES = {"horizontally": EDGES[:2], "vertically": EDGES[2:], "both": EDGES}
_FIXITY = {"free": None, "simple": 0.0, "fixed": 1.0}
_GREATEST_PROPORTION = 100


def read_plate(arguments: dict[str, Any]) -> Plate:
    box = Box(0.0, snapped(arguments["length"]), 0.0, snapped(arguments["height"]))
    short, long = sorted((box.width, box.height))
    if not (short >= 1 and long <= min(1e6, _GREATEST_PROPORTION * short)):
        raise Unsolvable(f"each side must be from 1 mm to 1 km, and at most {_GREATEST_PROPORTION} times the other")
    plate = Plate(
        box,
        _capacities(arguments),
        tuple(_edge(arguments, edge) for edge in EDGES),
        _openings(arguments, box),
        (*_supports(arguments, box, "vertical"), *_supports(arguments, box, "horizontal")),
    )
    _check_contacts(plate)
    if not plate.supports:
        raise Unsolvable("the panel cannot stand, as nothing holds it. Support an edge")
    # Balanced on a central line, it rocks with no work done by a uniform pressure, so the search would not see that.
    if len(plate.supports) == 1 and plate.inner_supports:
        raise Unsolvable("the panel cannot stand, as it can turn about its one line of support. Support an edge")
    return plate


def _capacities(arguments: dict[str, Any]) -> Capacities:
    names = ("moment_horizontal", "moment_vertical", "gain_top", "gain_bottom")
    capacities = Capacities(*(arguments.get(name, 0.0) for name in names))
    if not all(0 <= moment < math.inf for moment in capacities) or not any(capacities):
        raise Unsolvable("the panel cannot stand, as a moment of resistance is negative or all are zero")
    return capacities


def _fraction(value: float, of: str) -> float:
    if not 0 <= value <= 1:
        raise BadArguments(f"The fixity of {of} is {value:g}. Give a value from 0 to 1.")
    return value


def _edge(arguments: dict[str, Any], edge: str) -> float | None:
    kind = arguments[f"{edge}_edge"]
    if kind in _FIXITY:
        return _FIXITY[kind]
    if f"{edge}_fixity" not in arguments:
        raise BadArguments(f"The {edge} edge is partly fixed. Give its fixity.")
    return _fraction(arguments[f"{edge}_fixity"], f"the {edge} edge")


def _rows(arguments: dict[str, Any], *names: str) -> list[tuple[Any, ...]]:
    columns = [arguments.get(name, ()) for name in names]
    if len({len(column) for column in columns}) > 1:
        raise BadArguments(f"The arguments {', '.join(names)} need one value each for every item.")
    return list(zip(*columns, strict=True))


def _openings(arguments: dict[str, Any], panel: Box) -> tuple[Opening, ...]:
    rows = _rows(arguments, "opening_left", "opening_sill", "opening_width", "opening_height", "opening_spans")
    openings = []
    for number, (left, sill, width, height, spans) in enumerate(rows, 1):
        box = Box(*map(snapped, (left, left + width, sill, sill + height)))
        if min(box.width, box.height) <= 0:
            raise BadArguments(f"Opening {number} has no width or no height. Give its size, or remove it.")
        if box.common(panel) != box:
            raise BadArguments(
                f"Opening {number} is not within the panel. It runs from {box.left:g} to {box.right:g} mm along and"
                f" from {box.bottom:g} to {box.top:g} mm up, and the panel is {panel.width:g} mm long and"
                f" {panel.height:g} mm high. Move it or make it smaller."
            )
        openings.append(Opening(box, _LOADED_EDGES[spans]))
    return tuple(openings)


def _supports(arguments: dict[str, Any], panel: Box, direction: str) -> list[Support]:
    edge, extent = ("left", panel.width) if direction == "vertical" else ("bottom", panel.height)
    supports: dict[float, Support] = {}
    for position, fixity in _rows(arguments, f"{direction}_supports", f"{direction}_support_fixity"):
        at = snapped(position)
        name = f"the {direction} line of support {at:g} mm from the {edge} edge"
        if not 0 < at < extent:
            raise BadArguments(
                f"There is no room for {name}. Put it between 0 and {extent:g} mm, or describe it as an edge."
            )
        if at in supports:
            raise BadArguments(f"Two supports lie on {name}. Remove one.")
        supports[at] = Support(panel._replace(**{edge: at}).side(edge), _fraction(fixity, name))
    return list(supports.values())


def _check_contacts(plate: Plate) -> None:
    numbered = list(enumerate(plate.openings, 1))
    for (first, one), (second, other) in combinations(numbered, 2):
        common = one.box.common(other.box)
        if min(common.width, common.height) > 0:
            raise BadArguments(
                f"Openings {first} and {second} overlap, by {common.width:g} mm along and {common.height:g} mm up."
                " Move one, or give them as one opening."
            )
        # The analysis would pass a force through the point of contact, unless a third opening lies against it.
        if common.width == common.height == 0 and sum(o.box.common(common) == common for o in plate.openings) == 2:
            raise BadArguments(f"Openings {first} and {second} meet at a corner. Leave some wall between them.")
    if sum(o.box.width * o.box.height for o in plate.openings) >= plate.box.width * plate.box.height * (1 - 1e-9):
        raise BadArguments("The openings fill the whole panel. Leave some wall.")
    for number, opening in numbered:
        for edge in opening.loaded_edges:
            side = opening.box.side(edge)
            beyond = [f"opening {n}" for n, other in numbered if n != number and side.contact(other.box)]
            beyond += ["a free edge of the panel"] if side.contact(plate.box.side(edge)) else []
            if beyond and not plate.is_held(side):
                raise BadArguments(
                    f"Nothing carries the load at the {edge} of opening {number}, which lies against {beyond[0]}."
                    " Make it span the other way, or put a line of support there."
                )
