"""The figures that publications print, beside those that the rules give, as a page of Markdown."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from masonrules.edition.library import Library
from masonrules.jobs.code import Code
from masonrules.language.quantities import format_number, split_quantity
from masonrules.language.units import pretty_unit
from masonrules.sheet.markdown_text import escape, table
from masonrules.workbench.definition_parts import plain
from masonrules.workbench.rule_examples import Comparison, Example, compare, examples_of, reaching, try_example

MOST_LISTED = 12  # figures of a grid

_INTRODUCTION = f"""\
# Printed and computed figures

Each figure here was printed in a publication, and is held as an example of origin `printed` in a rule file. It agrees
when the rules give it within half a unit of its last digit, or within the tolerance stated. A misprint is a printed
figure that the example records as wrong, with the reason. A grid of more than {MOST_LISTED} figures is summarised.

This page is generated. To regenerate it: `masonrules test --figures docs/published-figures.md`."""


class Figure(NamedTuple):
    case: str  # the row of a grid
    comparison: Comparison
    misprinted: bool = False

    @property
    def numbers(self) -> tuple[float, float, str] | None:
        """Printed and computed, and their unit."""
        with suppress(ValueError):
            (printed, unit), (computed, _) = map(split_quantity, (self.comparison.expected, self.comparison.found))
            return printed, computed, pretty_unit(unit)
        return None


def published_figures(editions: Iterable[tuple[Code, Library]]) -> str:
    totals: dict[str, list[int]] = {}
    sections, seen = [], set()
    for code, library in editions:
        lines, figures = [], list[Figure]()
        for _, group in groupby(examples_of(code, library), lambda example: id(example.data)):
            cases = list(group)
            found = [figure for example in cases for figure in _figures(example, code)]
            # An example that several editions run to the same figures stands once.
            if found and (key := (cases[0].place, *found)) not in seen:
                seen.add(key)
                figures += found
                lines += _example(cases[0], found)
        if figures:
            misprints = sum(figure.misprinted for figure in figures)
            agree = sum(figure.comparison.agrees for figure in figures if not figure.misprinted)
            totals[code.id] = [len(figures), agree, misprints, len(figures) - agree - misprints]
            sections += ["", f"## {escape(code.id)}: {escape(code.title)}", *lines]
    totals["All"] = [sum(row[column] for row in totals.values()) for column in range(4)]
    rows = ([escape(name), *map(str, counts)] for name, counts in totals.items())
    summary = table(["Edition", "Printed figures", "Agree", "Misprints", "Disagree"], rows, range(1, 5))
    return "\n".join([_INTRODUCTION, "", *summary, *sections]) + "\n"


def _figures(example: Example, code: Code) -> Iterator[Figure]:
    data = example.data
    misprinted = data.get("misprinted", {})
    if data["origin"] != "printed" and not misprinted:
        return
    trial = try_example(example, code.program(example.check))
    case = ", ".join(plain(example.inputs.get(name, "none")) for name in data.get("grid", {}).get("inputs", ()))
    compared = {comparison.step: comparison for comparison in trial.comparisons}
    for step, expected in example.expect.items() if data["origin"] == "printed" else ():
        # Beside a misprint, what is expected is the correction. A verdict is the program's, on all its checks.
        if step not in (*misprinted, "verdict", "governing"):
            yield Figure(case, compared.get(step) or Comparison(step, plain(expected), "-", False))
    for step, printed in misprinted.items():
        try:
            yield Figure(case, compare(reaching(trial.trace, step), step, printed, None), True)
        except ValueError:
            yield Figure(case, Comparison(step, plain(printed), "-", False), True)


def _example(example: Example, figures: list[Figure]) -> list[str]:
    data = example.data
    tolerance = f" Tolerance {escape(data['tolerance'])}." if "tolerance" in data else ""
    lines = ["", f"**{escape(data['source'])}** (`{example.file}`).{tolerance}", ""]
    if "grid" in data and len(figures) > MOST_LISTED:
        by_step: dict[str, list[Figure]] = {}
        for figure in figures:
            by_step.setdefault(figure.comparison.step, []).append(figure)
        rows = [_summarised(step, group) for step, group in by_step.items()]
        lines += table(["Step", "Printed figures", "Agree", "Greatest difference"], rows, [1, 2, 3])
    else:
        first = [escape(", ".join(data["grid"]["inputs"]))] if "grid" in data else []
        rows = [[escape(figure.case)] * len(first) + _listed(figure) for figure in figures]
        lines += table([*first, "Step", "Printed", "Computed", "Result"], rows, [len(first) + 1, len(first) + 2])
    return [*lines, "", escape(data["note"])] if "note" in data else lines


def _listed(figure: Figure) -> list[str]:
    step, printed, computed, agrees = figure.comparison
    if numbers := figure.numbers:
        # One digit beyond the print, and few enough to be the same on every machine.
        digits = len(re.sub(r"\D", "", re.split(r"[^-+.,\d]", printed)[0]).lstrip("0"))
        computed = f"{format_number(numbers[1], max(digits + 1, 4))} {numbers[2]}"
        printed = pretty_unit(printed)
    result = "**misprint**" if figure.misprinted else "agrees" if agrees else "**disagrees**"
    return [escape(step), escape(printed), escape(computed), result]


def _summarised(step: str, figures: list[Figure]) -> list[str]:
    gaps = [(abs(each[1] - each[0]), each[2]) for figure in figures if (each := figure.numbers)]
    greatest = f"{format_number(max(gaps)[0], 2)} {max(gaps)[1]}" if gaps else "-"
    return [escape(step), str(len(figures)), str(sum(each.comparison.agrees for each in figures)), escape(greatest)]
