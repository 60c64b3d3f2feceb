"""A mechanism as a checker sees it: the pattern, and the work done on each line."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from masonrules.solvers.plate.lines import Lines, resistance
from masonrules.solvers.plate.mechanism import Mechanism
from masonrules.solvers.plate.model import EDGES, Box, Plate

DEFLECTION = 1000.0  # mm, the unit deflection of a work equation in kN and m
_LISTED = 16
_VIEW = "yield lines"
_EDGE_STYLES = {None: "free", 0.0: "simple", 1.0: "fixed"}

Point = tuple[float, float]


class Hinge(NamedTuple):
    """A straight yield line with one rotation, all within the wall."""

    start: Point
    end: Point
    rotation: float
    work: float

    @property
    def kind(self) -> str:
        return "hogging" if self.rotation > 0 else "sagging"

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


def hinges(plate: Plate, mechanism: Mechanism) -> list[Hinge]:
    """Those that absorb work, greatest first. Lines are cut at openings, and joined where they run on."""
    owners, pieces = _outside_openings(plate, mechanism.lines)
    rotations = mechanism.rotations[owners] * DEFLECTION
    work = resistance(plate, pieces) * abs(rotations)
    ends = np.array(pieces[2:]).T.round(4).tolist()
    parts = [
        Hinge(min((x1, y1), (x2, y2)), max((x1, y1), (x2, y2)), float(rotation), float(done))
        for (x1, y1, x2, y2), rotation, done in zip(ends, rotations, work, strict=True)
        if done > 1e-9 * work.sum() and (x1, y1) != (x2, y2)
    ]
    joined: list[Hinge] = []
    for part in sorted(parts):
        before = next((hinge for hinge in joined if _runs_on(hinge, part)), None)
        if before:
            joined.remove(before)
        joined.append(before._replace(end=part.end, work=before.work + part.work) if before else part)
    return sorted(joined, key=lambda hinge: (-round(hinge.work / work.sum(), 9), hinge))


def _outside_openings(plate: Plate, lines: Lines) -> tuple[list[int], Lines]:
    """The pieces of the lines, and the line that each came from."""
    cuts = [lines.within(opening.box) for opening in plate.openings]
    owners, fractions = [], []
    for index in range(len(lines.x1)):
        gaps = [(enters[index], leaves[index]) for enters, leaves in cuts if leaves[index] > enters[index]]
        for a, b in pairwise(sorted({0.0, 1.0, *(end for gap in gaps for end in gap)})):
            if b - a > 1e-9 and not any(low <= a and b <= high for low, high in gaps):
                owners.append(index)
                fractions.append((a, b))
    whole = lines.only(np.array(owners))
    # Mirroring leaves rounding errors, and a line must lie exactly on a support to be known as its hinge.
    ends = [
        (first + (last - first) * at).round(6)
        for at in np.array(fractions).T
        for first, last in ((whole.x1, whole.x2), (whole.y1, whole.y2))
    ]
    return owners, Lines(whole.start, whole.end, *ends)


def _runs_on(first: Hinge, second: Hinge) -> bool:
    return (
        first.end == second.start
        and math.isclose(first.rotation, second.rotation, rel_tol=1e-6)
        and math.isclose(math.dist(first.start, second.end), first.length + second.length, rel_tol=1e-10)
    )


def drawing(plate: Plate, pattern: list[Hinge]) -> list[dict[str, Any]]:
    shapes = [_rectangle(plate.box, "masonry"), *(_rectangle(opening.box, "opening") for opening in plate.openings)]
    edges = zip(EDGES, plate.edges, strict=True)
    lines = [(plate.box.side(edge), _EDGE_STYLES.get(fixity, "partly-fixed")) for edge, fixity in edges]
    lines += [(support.line, "support") for support in plate.inner_supports]
    shapes += [_line((line.left, line.bottom), (line.right, line.top), style) for line, style in lines]
    greatest = max(abs(hinge.rotation) for hinge in pattern)
    return shapes + [
        _line(hinge.start, hinge.end, hinge.kind, str(number) if number <= _LISTED else "")
        | {"weight": round(abs(hinge.rotation) / greatest, 3)}
        for number, hinge in enumerate(pattern, 1)
    ]


def _rectangle(box: Box, style: str) -> dict[str, Any]:
    place = {"x": box.left, "y": box.bottom, "width": box.width, "height": box.height}
    return {"view": _VIEW, "shape": "rectangle", "style": style, **place, "label": ""}


def _line(start: Point, end: Point, style: str, label: str = "") -> dict[str, Any]:
    place = dict(zip(("x1", "y1", "x2", "y2"), (*start, *end), strict=True))
    return {"view": _VIEW, "shape": "line", "style": style, **place, "label": label}


def working(plate: Plate, mechanism: Mechanism, pattern: list[Hinge]) -> dict[str, Any]:
    """The work equation, for a greatest deflection of 1 m."""
    columns = ["Line", "From (mm)", "To (mm)", "l (m)", "m (kNm/m)", "θ (rad)", "Work (kNm)"]
    rows: list[list[Any]] = [
        [
            f"{number} {hinge.kind}",
            *(f"{x:.0f}, {y:.0f}" for x, y in (hinge.start, hinge.end)),
            hinge.length / 1e3,
            hinge.work / (hinge.length * abs(hinge.rotation)) / 1e3,
            abs(hinge.rotation),
            hinge.work / 1e6,
        ]
        for number, hinge in enumerate(pattern[:_LISTED], 1)
    ]

    def total(label: str, work: float, *factors: str) -> None:
        rows.append([label, *factors, *[""] * (len(columns) - 2 - len(factors)), work / 1e6])

    if rest := pattern[_LISTED:]:
        total(f"{len(rest)} more", sum(hinge.work for hinge in rest))
    total("Internal, Σ l m θ", sum(hinge.work for hinge in pattern))
    volumes = {"Load on wall": mechanism.wall_volume}
    volumes |= {"Load on openings": mechanism.opening_volume} if plate.openings else {}
    for label, volume in (volumes | {"External": sum(volumes.values())}).items():
        swept = volume * DEFLECTION
        total(label, mechanism.load * swept, f"{mechanism.load * 1e3:.4g} kN/m2", f"× {swept / 1e9:.4g} m3")
    return {"columns": columns, "rows": rows}
