"""A load table as curves."""

from collections.abc import Iterator

from masonrules.jobs.load_tables.table import Cell, LoadTable
from masonrules.jobs.sizing.goal import Limit, title_of
from masonrules.jobs.sweep import Axis
from masonrules.language.quantities import conversion, split_quantity
from masonrules.language.units import pretty_unit
from masonrules.sheet.chart import line_chart
from masonrules.sheet.report import Figure

_CURVES = 8  # on one chart


def charts(table: LoadTable) -> Iterator[Figure]:
    """Along the numeric input with the most values, with a curve for each combination of the others."""
    axes, program = table.axes, table.subject.trials.program
    along = max(reversed(range(len(axes))), key=lambda n: (bool(_numbers(axes[n])[0]), len(axes[n].settings)))
    labels = [setting.label for setting in axes[along].settings]
    numbers, unit = _numbers(axes[along])
    xs = numbers or {label: float(index) for index, label in enumerate(labels)}
    heights, y_title = _heights(table)
    curves: dict[tuple[str, ...], list[tuple[float, float | None]]] = {}
    for cell, height in zip(table.cells, heights, strict=True):
        others = tuple(setting.label for index, setting in enumerate(cell.point) if index != along)
        curves.setdefault(others, []).append((xs[cell.point[along].label], height))
    x_title = _titled(title_of(axes[along].name, program), unit)
    for group in _grouped(list(curves)):
        series = {", ".join(others): sorted(curves[others], key=lambda point: point[0]) for others in group}
        if svg := line_chart(series, x_title, y_title, () if numbers else labels):
            key = "; ".join(title_of(axis.name, program) for index, axis in enumerate(axes) if index != along)
            yield Figure(str(svg), (f"Curves by: {key}. " if key else "") + "Only the marked points were checked.")


def _titled(title: str, unit: str) -> str:
    return f"{title} ({pretty_unit(unit)})" if unit else title


def _numbers(axis: Axis) -> tuple[dict[str, float], str]:
    """Each label as a number in the unit of the first, or nothing where they are not all such."""
    try:
        read = {setting.label: split_quantity(setting.label) for setting in axis.settings}
        unit = next(iter(read.values()))[1]
        return {label: n * conversion(typed, unit) / conversion(unit, unit) for label, (n, typed) in read.items()}, unit
    except ValueError:
        return {}, ""


def _heights(table: LoadTable) -> tuple[list[float | None], str]:
    """A limit; or else the first thing chosen, where that is a number."""
    goal = table.goal
    title = title_of(goal.axes[0].name, table.subject.trials.program)
    if isinstance(goal, Limit):
        return [table.number(cell) for cell in table.cells], _titled(title, table.unit)
    numbers, unit = _numbers(goal.axes[0])
    return [numbers.get(_first_chosen(cell)) for cell in table.cells], _titled(title, unit)


def _first_chosen(cell: Cell) -> str:
    return next((option.labels[0] for option in cell.answer.options if option.trial.verdict == "pass"), "")


def _grouped(curves: list[tuple[str, ...]]) -> Iterator[list[tuple[str, ...]]]:
    """Too many curves are parted by their first input, and then simply in order."""
    groups: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
    for others in curves:
        groups.setdefault(others[:1] if curves[_CURVES:] and others[1:] else (), []).append(others)
    for group in groups.values():
        yield from (group[start : start + _CURVES] for start in range(0, len(group), _CURVES))
