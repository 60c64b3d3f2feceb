"""`plate_yield_lines`: the uniform pressure at which a rectangular plate collapses."""

from typing import Any

from masonrules.solvers import Solution
from masonrules.solvers.plate.analysis import analyse
from masonrules.solvers.plate.arguments import read_plate
from masonrules.solvers.plate.report import DEFLECTION, drawing, hinges, working
from masonrules.solvers.plate.tributary import tributary_widths


def solve(arguments: dict[str, Any]) -> Solution:
    plate = read_plate(arguments)
    found = analyse(plate)
    fine, pattern = found.fine, hinges(plate, found.fine)
    volume = (fine.wall_volume + fine.opening_volume) * DEFLECTION
    side, bed = tributary_widths(plate)
    values = {
        "collapse_load": fine.load,
        "coarse_load": found.coarse_load,
        "grid_change": round(abs(found.coarse_load / fine.load - 1), 6),
        "nodes": float(found.nodes),
        "coarse_nodes": float(found.coarse_nodes),
        "internal_work": sum(hinge.work for hinge in pattern),
        "swept_volume": volume,
        "external_work": fine.load * volume,
        "bay_length": max(bay.width for bay in plate.bays),
        "bay_height": max(bay.height for bay in plate.bays),
        "side_tributary": side,
        "bed_tributary": bed,
    }
    return Solution(values, drawing(plate, pattern), working(plate, fine, pattern))
