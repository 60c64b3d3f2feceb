"""A rectangular plate with its edges, openings and lines of support, in mm. The origin is its bottom left corner."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

EDGES = ("left", "right", "bottom", "top")


def snapped(length: float) -> float:
    """To 0.01 mm, so that edges meet whatever unit they were typed in."""
    return round(float(length), 2) + 0.0


class Box(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def side(self, edge: str) -> "Box":
        """One side, as a box with no thickness."""
        at: float = getattr(self, edge)
        return self._replace(left=at, right=at) if edge in EDGES[:2] else self._replace(bottom=at, top=at)

    def common(self, other: "Box") -> "Box":
        """The overlap. Its width or height is zero where they touch, and negative where they are apart."""
        return Box(
            max(self.left, other.left),
            min(self.right, other.right),
            max(self.bottom, other.bottom),
            min(self.top, other.top),
        )

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.bottom <= y <= self.top

    def contact(self, other: "Box") -> float:
        """The length that a side shares with another box."""
        common = self.common(other)
        return max(common.width, common.height) if min(common.width, common.height) >= 0 else 0.0


class Opening(NamedTuple):
    box: Box
    loaded_edges: tuple[str, ...]  # the edges that take the pressure on it


class Support(NamedTuple):
    """A line that does not deflect. A hinge along it has `fixity` times the plate's capacity."""

    line: Box
    fixity: float


class Capacities(NamedTuple):
    """Moments for each unit of length, the same on both faces."""

    horizontal: float  # spanning horizontally, so across a vertical yield line
    vertical: float
    gain_top: float  # added to `vertical`, varying linearly with height, except above and below an opening
    gain_bottom: float


@dataclass(frozen=True)
class Plate:
    box: Box
    capacities: Capacities
    edges: tuple[float | None, ...]  # the fixity of each of EDGES, or None where it is free
    openings: tuple[Opening, ...] = ()
    inner_supports: tuple[Support, ...] = ()

    @property
    def supports(self) -> list[Support]:
        held = zip(EDGES, self.edges, strict=True)
        outer = [Support(self.box.side(edge), fixity) for edge, fixity in held if fixity is not None]
        return [*outer, *self.inner_supports]

    def mirrored(self, across: bool, up: bool) -> "Plate":
        """Left for right, top for bottom, both or neither; with its parts in a standard order."""

        def flipped(box: Box) -> Box:
            xs = (self.box.right - box.right, self.box.right - box.left) if across else box[:2]
            ys = (self.box.top - box.top, self.box.top - box.bottom) if up else box[2:]
            return Box(*map(snapped, (*xs, *ys)))

        left, right, bottom, top = self.edges
        horizontal, vertical, *gains = self.capacities
        return Plate(
            self.box,
            Capacities(horizontal, vertical, *(gains[::-1] if up else gains)),
            ((right, left) if across else (left, right)) + ((top, bottom) if up else (bottom, top)),
            tuple(sorted(opening._replace(box=flipped(opening.box)) for opening in self.openings)),
            tuple(sorted(support._replace(line=flipped(support.line)) for support in self.inner_supports)),
        )

    def is_held(self, side: Box) -> bool:
        return any(support.line.common(side) == side for support in self.supports)

    @property
    def bays(self) -> list[Box]:
        """The parts into which the lines of support divide it."""
        lines = [support.line for support in self.inner_supports]
        across = sorted({0.0, self.box.right, *(line.left for line in lines if not line.width)})
        up = sorted({0.0, self.box.top, *(line.bottom for line in lines if not line.height)})
        return [Box(*xs, *ys) for xs in pairwise(across) for ys in pairwise(up)]

    @property
    def opening_strips(self) -> list[Box]:
        """The full-height strips that hold an opening, merged where they overlap."""
        strips: list[Box] = []
        for box in sorted(opening.box for opening in self.openings):
            if strips and box.left <= strips[-1].right:
                strips[-1] = strips[-1]._replace(right=max(box.right, strips[-1].right))
            else:
                strips.append(self.box._replace(left=box.left, right=box.right))
        return strips
