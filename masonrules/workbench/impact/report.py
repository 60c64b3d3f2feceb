"""An impact study in words, tables and a plot."""

from collections.abc import Iterator

from masonrules.language.quantities import format_number, format_utilisation, format_value
from masonrules.sheet.report import Block, Bullets, Cell, Figure, Heading, Paragraph, Table, Verbatim
from masonrules.workbench.impact.cases import Case, Cause, Side
from masonrules.workbench.impact.study import VERDICTS, Impact, Movement

_MOST_VALUES = 2


def impact_blocks(impact: Impact, form: str) -> Iterator[Block]:
    counts = impact.verdicts
    lost, gained = counts["pass", "fail"], counts["fail", "pass"]
    other = sum(count for (before, after), count in counts.items() if before != after) - lost - gained
    summary = (
        f"{lost:,} go from pass to fail, {gained:,} from fail to pass, and {other:,} change verdict in another way."
    )
    yield Heading(f"Impact on {impact.designs:,} design(s)")
    yield Paragraph(summary, "fail" if lost else "outside-scope" if gained or other else "pass")
    looked_at = impact.unverified
    among = "" if looked_at.tried == looked_at.of else f", of {looked_at.tried:,} taken evenly from {looked_at.of:,}"
    for each in looked_at.lost:
        yield Paragraph(
            f"The verification '{each.id}' ({each.title}) no longer runs for {each.designs:,} design(s){among}. "
            f"Of those, {each.passing:,} pass without it. The first is {each.first}.",
            "fail",
        )
    rows: list[list[str | Cell]] = [
        [f"was: {words}", *(Cell(f"{counts[a, b]:,}", "" if counts[a, b] else "quiet") for b in VERDICTS)]
        for a, words in VERDICTS.items()
    ]
    yield Table(["Verdict", *(f"now: {words}" for words in VERDICTS.values())], rows, range(1, 5))
    yield from map(Paragraph, impact.notes)
    yield from _spread(impact, form)
    for movement in impact.movements:
        yield from _movement(impact, movement, form)


def _spread(impact: Impact, form: str) -> Iterator[Block]:
    spread = impact.spread()
    yield Heading("Change in utilisation", 3)
    yield Paragraph(
        f"Of the {len(impact.changes):,} design(s) with a utilisation under both editions, it is higher for "
        f"{spread['higher']:,}, lower for {spread['lower']:,} and unchanged for {spread['unchanged']:,}."
    )
    rows = [
        [title, *(f"{'+' * (value > 0)}{format_number(value, 3)}" for value in spread[name].values())]
        for name, title in (("change", "Change"), ("change_percent", "Change, %"))
        if spread[name]
    ]
    if rows:
        header = ["Where it changes", "Least", "5th percentile", "Median", "95th percentile", "Greatest"]
        yield Table(header, rows, range(1, 6))
    if form == "html" and (moved := [value for value in impact.percentages if value]):
        from masonrules.sheet.chart import histogram

        yield Figure(histogram(moved, "Change in utilisation, % (unchanged designs left out)", "Designs", mark=0))


def _movement(impact: Impact, movement: Movement, form: str) -> Iterator[Block]:
    yield Heading(f"{movement.title}: {movement.count:,}", 3)
    among = "" if movement.traced == movement.count else f", of {movement.traced} taken evenly"
    rows = [
        [f"{cause.id}: {cause.title}" if cause else "No one change found", str(count)]
        for cause, count in movement.causes
    ]
    yield Table(["Main cause", f"Designs{among}"], rows, [1])
    for name, case in movement.files().items():
        yield from (Heading(name, 4), Paragraph(case.name))
        sides = (f"{label}: {_side(side)}" for label, side in zip(impact.diff.labels, case.sides, strict=True))
        yield Bullets([*sides, *(_cause(cause, index, case) for index, cause in enumerate(case.causes))])
        if form == "html":
            yield Verbatim(impact.file(movement, case), folded=f"The design file {name}")


def _named(cause: Cause) -> str:
    return f"{cause.id}: {cause.title}" + (f" ({cause.citation})" if cause.citation else "")


def _side(side: Side) -> str:
    if side.reason:
        return f"{VERDICTS[side.verdict]}. {side.reason}"
    ratio = format_utilisation(side.utilisation)
    governed = f", governed by {side.governing}" if side.governing else ""
    return f"{side.verdict}{'' if ratio == '-' else f', utilisation {ratio}'}{governed}"


def _cause(cause: Cause, index: int, case: Case) -> str:
    def shown(value: object, unit: str) -> str:
        return "absent" if value is None else format_value(value, unit)

    values = [
        f"{shown(each.before, each.unit)} becomes {shown(each.after, each.unit)}{f' [{each.item}]' * bool(each.item)}"
        for each in cause.values[:_MOST_VALUES]
    ]
    lead = "Cause" if index == 0 else "Against it" if cause.opposes else "Also"
    text = f"{lead}: {_named(cause)}" + "".join(f"; {each}" for each in values) + "."
    if case.causes[1:] and cause.utilisation_if_unchanged is not None:
        text += f" With the old value the utilisation would be {format_utilisation(cause.utilisation_if_unchanged)}."
    return text
