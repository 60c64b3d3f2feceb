"""A plot as one shape for each of its series, so that a later layer can replace one alone."""

from collections.abc import Iterator

from masonrules.edition.reading.located import Map, changed, place_of
from masonrules.errors import Place

AXES = ("x", "y")


def shapes_of(plot: Map) -> Iterator[tuple[str, str, Map, Place]]:
    """The section, key, data and place of each entry that the plot stands for."""
    for name, series in plot["series"].items():
        at = Map(series.place)
        for axis in AXES:
            at.put(axis, series[axis], place_of(series, axis))
        axes = {axis: plot[axis] for axis in AXES}
        entry = changed(series, view=plot["title"], shape=series["draw"], at=at, axes=axes)
        yield "shapes", name, entry, plot["series"].places[name]
