"""The load on the supports, with each bay divided among its held sides at 45 degrees from the corners."""

from masonrules.solvers.plate.model import EDGES, Box, Plate


def tributary_widths(plate: Plate) -> tuple[float, float]:
    """The greatest loaded area for each unit length of wall that meets a vertical, and a horizontal, support."""
    sides, beds = [0.0], [0.0]
    for bay in plate.bays:
        held = {edge: _wall_along(plate, bay, edge) for edge in EDGES if plate.is_held(bay.side(edge))}
        upright, level = ([held[edge] for edge in pair if held.get(edge)] for pair in (EDGES[:2], EDGES[2:]))
        depth = min((span / len(ends) for span, ends in ((bay.width, upright), (bay.height, level)) if ends), default=0)
        sides += [depth * (bay.height - len(level) * depth / 2) / length for length in upright]
        beds += [depth * (bay.width - len(upright) * depth / 2) / length for length in level]
    return max(sides), max(beds)


def _wall_along(plate: Plate, bay: Box, edge: str) -> float:
    side = bay.side(edge)
    in_bay = (opening.box.common(bay) for opening in plate.openings)
    gaps = sum(side.contact(box) for box in in_bay if min(box.width, box.height) > 0)
    return round(side.width + side.height - gaps, 3)
