"""What `solve` means, for one case and for arrays alike: the one root of an equation between two bounds."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from masonrules.engine.verdicts import Where, either
from masonrules.language.functions import RELATIONS

PIECES = 16  # the range is searched in this many, so that a second root is seen
_HALVINGS = (20, 32)
_INSIDE = 1e-9  # how far in from a bound to go, as a part of the range, where the equation has no value on it

FOUND, NO_RANGE, NO_VALUE, NO_ROOT, SEVERAL_ROOTS = range(5)
FAILURES = {
    NO_RANGE: "the first bound is above the second, in its range from {} to {}",
    NO_VALUE: "its equation has no value somewhere from {} to {}",
    NO_ROOT: "its equation has no root from {} to {}",
    SEVERAL_ROOTS: "its equation has more than one root from {} to {}",
}


def find_root(sides: Callable[[Any], tuple[Any, Any]], low: Any, high: Any, where: Where = either) -> tuple[Any, Any]:
    """The root, and FOUND or one of FAILURES. `sides` gives the equation's two, or NaN where it has no value."""

    def sign_at(x: Any) -> Any:
        left, right = sides(x)
        return where(RELATIONS["=="].holds(left, right), 0.0, where(left > right, 1.0, (left - right) * 0 - 1))

    width = high - low
    points = [(x, sign_at(x)) for x in (*(low + width * n / PIECES for n in range(PIECES)), high)]
    for end, inside in ((0, low + _INSIDE * width), (-1, high - _INSIDE * width)):
        x = where(points[end][1] == points[end][1], points[end][0], inside)
        points[end] = x, sign_at(x)
    below, above, rising, count = low, low, True, where(points[0][1] == 0, 1, 0)
    for (start, first), (stop, second) in pairwise(points):
        crosses, meets = first * second < 0, (second == 0) & (stop > start)
        below, above = where(crosses, start, where(meets, stop, below)), where(crosses | meets, stop, above)
        rising, count = where(crosses, second > 0, rising), count + where(crosses | meets, 1, 0)
    total, gaps = sum(sign for _, sign in points), []
    for halvings in _HALVINGS:
        for _ in range(halvings):
            left, right = sides(middle := below + (above - below) / 2)
            is_past, total = (left > right) == rising, total + (left - right) * 0
            below, above = where(is_past, below, middle), where(is_past, middle, above)
        gaps.append(sum(abs(left - right) for left, right in (sides(below), sides(above))))
    # At a jump or a pole the sides cross without meeting, however narrow the interval.
    met = (gaps[1] <= gaps[0] / 1000) | (sign_at(above) == 0)
    found = where(count > 1, SEVERAL_ROOTS, where((count == 1) & met, FOUND, NO_ROOT))
    return above, where(low > high, NO_RANGE, where(total == total, found, NO_VALUE))
