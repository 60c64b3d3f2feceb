"""Sets of rows. A plain True or False stands for every row or none, and costs nothing to combine."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Mask = Any  # True, False, or an array of booleans


def settled(mask: Mask) -> Mask:
    if type(mask) is not np.ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return False if count == 0 else True if count == len(mask) else mask


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False or first is second:
        return second
    return first if second is True or first is False else settled(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True or first is second:
        return second
    return first if second is False or first is True else settled(first | second)


def without(first: Mask, second: Mask) -> Mask:
    if second is False or first is False:
        return first
    if second is True or first is second:
        return False
    return ~second if first is True else settled(first > second)


def union(masks: Iterable[Mask]) -> Mask:
    found: Mask = False
    for mask in masks:
        if (found := either(found, mask)) is True:
            break
    return found


def rows_in(mask: Mask, size: int) -> Array:
    return np.arange(size if mask else 0) if isinstance(mask, bool) else np.flatnonzero(mask)


def part(values: Any, rows: Any) -> Any:
    """Some rows of an array. One value for all rows stays as it is."""
    return values[rows] if type(values) is np.ndarray else values


def select(rows: Array, value: Any, otherwise: Any) -> Array:
    """np.where for numbers. That branches on each row, so where the rows are mixed this is several times faster."""
    if not 0.05 < np.count_nonzero(rows) / len(rows) < 0.95:
        return np.asarray(np.where(rows, value, otherwise))
    value, otherwise = (np.asarray(each, float).view(np.int64) for each in (value, otherwise))
    bits: Array = rows.astype(np.int64)
    bits *= value ^ otherwise
    bits ^= otherwise
    chosen: Array = bits.view(float)
    return chosen


def alike(columns: Sequence[Array], size: int) -> tuple[Array, Array]:
    """Group the rows that agree in every column of small whole numbers: a row of each group, and each row's group."""
    joined, span = np.zeros(size, np.int64), 1
    for column in columns:
        kinds = 2 if column.dtype == bool else int(column.max()) + 1
        if span * kinds >= 2**62:
            distinct, joined = np.unique(joined, return_inverse=True)
            span = len(distinct)
        joined *= kinds
        joined += column
        span *= kinds
    if span > 4 * size:
        distinct, joined = np.unique(joined, return_inverse=True)
        span = len(distinct)
    example = np.full(span, -1)
    example[joined] = np.arange(size)
    present = example >= 0
    return example[present], (np.cumsum(present) - 1)[joined]


def split(groups: Array) -> list[Array]:
    """The rows of each group, in order."""
    return np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1])
