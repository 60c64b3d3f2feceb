"""What `solve` means: the one root of an equation between two bounds."""

from collections.abc import Callable
from itertools import pairwise

from masonrules.engine.single.state import NoAnswer
from masonrules.language.functions import RELATIONS

Sides = Callable[[float], tuple[float, float] | None]

PIECES = 16  # the range is searched in this many, so that a second root is seen
_HALVINGS = (20, 32)
_SECANTS = 10
_INSIDE = 1e-9  # how far in from a bound to go, as a part of the range, where the equation has no value on it


def find_root(sides: Sides, low: float, high: float, span: str) -> float:
    """`sides` gives the equation's two, or None where it has no value. `span` is the range in words."""

    def gap(x: float, exactly: bool = True) -> float:
        if (found := sides(x)) is None:
            raise NoAnswer(f"its equation has no value somewhere {span}")
        return found[0] - found[1] if exactly or not RELATIONS["=="].holds(*found) else 0.0

    width = high - low
    points = [*(low + width * n / PIECES for n in range(PIECES)), high]
    for end, inside in ((0, low + _INSIDE * width), (-1, high - _INSIDE * width)):
        points[end] = points[end] if sides(points[end]) else inside
    if low > high:
        raise NoAnswer(f"the first bound is above the second, in its range {span}")
    gaps = [(x, gap(x, exactly=False)) for x in points]
    meetings = {x for x, size in gaps if size == 0}
    crossings = [(start, first, stop, last) for (start, first), (stop, last) in pairwise(gaps) if first * last < 0]
    if len(meetings) + len(crossings) > 1:
        raise NoAnswer(f"its equation has more than one root {span}")
    if meetings:
        return meetings.pop()
    for below, first, above, last in crossings:
        if (root := _by_secants(sides, below, first, above, last)) is not None:
            return root
        left = []
        for halvings in _HALVINGS:
            for _ in range(halvings):
                middle = below + (above - below) / 2
                below, above = (below, middle) if (gap(middle) > 0) == (last > 0) else (middle, above)
            left.append(abs(gap(below)) + abs(gap(above)))
        # At a jump or a pole the sides cross without meeting, however narrow the interval.
        if left[1] <= left[0] / 1000 or gap(above, exactly=False) == 0:
            return above
    raise NoAnswer(f"its equation has no root {span}")


def _by_secants(sides: Sides, below: float, first: float, above: float, last: float) -> float | None:
    """The root of a smooth equation in a few trials. None leaves a kink, a jump or a pole to the halving."""
    closed = min(abs(first), abs(last)) * 1e-10
    before, gap_before, x, gap = below, first, above, last
    for _ in range(_SECANTS):
        step = gap * (x - before) / (gap - gap_before)
        if abs(gap) <= closed and abs(step) <= 1e-14 * abs(x):
            return x
        before, gap_before, x = x, gap, x - step
        if not below < x < above or (found := sides(x)) is None:
            return None
        if (gap := found[0] - found[1]) == gap_before:
            return x if abs(gap) <= closed else None
    return None
