"""A result, laid out."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, groupby
from typing import Any

from masonrules.engine.calculation import Calculation
from masonrules.language import nodes
from masonrules.language.quantities import format_utilisation
from masonrules.sheet.calculation import model
from masonrules.sheet.calculation.cases import CaseTables
from masonrules.sheet.calculation.columns import Columns
from masonrules.sheet.calculation.conditions import compares_numbers
from masonrules.sheet.calculation.facts import Fact, Facts, Position
from masonrules.sheet.calculation.figures import quantity
from masonrules.sheet.calculation.formulas import joined
from masonrules.sheet.calculation.inputs import Inputs
from masonrules.sheet.calculation.lines import Lines
from masonrules.sheet.calculation.model import Block, Element, Rating, Section
from masonrules.sheet.calculation.notes import closing
from masonrules.sheet.calculation.order import Plan, Run
from masonrules.sheet.calculation.prose import Prose, References, choice_words, in_sentence
from masonrules.sheet.calculation.repeats import repeats, stretches
from masonrules.sheet.calculation.selection import Selection
from masonrules.sheet.calculation.sources import named_masonry, taken
from masonrules.sheet.calculation.summaries import Summaries
from masonrules.sheet.notation import Box, Line, width, words
from masonrules.sheet.sentences import VERDICTS, only_works_out, verdict_word

_HALF_A_LINE = 13.0  # in em
_SHORT = "This is the short form. It gives what is compared, and not the working behind it."


def lay_out(result: Calculation, short: bool = False, drawn: bool = True) -> Element:
    """`short` keeps only verifications and what they compare. Without `drawn`, there are no drawings."""
    return _Layout(result, short, drawn).calculation()


def rating(id: str, cells: list[str], utilisation: float | None, verdict: str, governs: bool = False) -> Rating:
    bar = None if utilisation is None else round(min(utilisation / model.FULL_BAR, 1), 4)
    ratio = format_utilisation(utilisation).replace("-", "–")
    return Rating(id, cells, ratio, bar, verdict, VERDICTS[verdict], governs)


def _fit_beside(rows: list[model.Row]) -> bool:
    if len(rows) != 2 or len({(row.clause, row.unconfirmed) for row in rows}) > 1 or rows[0].conclusion:
        return False
    return all(width([words(row.item), *row.reason, *chain(*row.parts)]) <= _HALF_A_LINE for row in rows)


class _Layout:
    def __init__(self, result: Calculation, short: bool, drawn: bool) -> None:
        self.result, self.short, self.drawn = result, short, drawn
        self.facts = Facts(result)
        self.selection = selection = Selection(self.facts)
        self.same = selection.same
        self.plan = plan = Plan(selection, result.governing)
        self.prose = Prose(self.facts)
        self.references = References(selection.content(fact).source.document for fact in plan.lines)
        self.lines = Lines(selection, plan.lines, self.prose, self.references)
        self.kept = {fact for fact in plan.lines if not short or self._is_essential(fact)}
        self.repeated = repeats(plan) if self.facts.compact and not short else {}

    def calculation(self) -> Element:
        result = self.result
        title = result.name or result.check_title
        about = [] if title == result.check_title else [result.check_title]
        inputs = list(Inputs(self.lines).sections())
        for section in inputs[:1]:
            section.blocks += named_masonry(result)
        opening = [*self._results(), *self._warnings(), *inputs, *taken(result)]
        working = list(self._working())
        shown = (each for fact in self.kept for each in (fact, self.selection.content(fact).source))
        marked = {fact.name for fact in shown if fact.basis == "unconfirmed"}
        rated = rating("", [title, result.code, result.check], result.utilisation, result.verdict)
        rated.word = verdict_word(result)
        return Element(
            title=title,
            subtitle=" · ".join([*about, result.code_title, f"rules {result.fingerprint}"]),
            rating=rated,
            verdict_line=self._verdict_line(),
            reasons=[self.prose.message(reason, as_typed=True) for reason in result.outside_scope],
            drawings=self._drawings(result.trace.shapes) if self.drawn else [],
            verifications=[*map(self._summary_row, self.plan.worst)],
            opening=opening,
            key=[words(said)] if (said := f"{_SHORT * self.short} {self.references.key()}".strip()) else [],
            working=working,
            closing=list(closing(result, self.plan, self.prose, marked)),
            close_set=self.facts.in_columns or self.facts.compact,
        )

    def _is_essential(self, fact: Fact) -> bool:
        content = self.selection.content(fact)
        if fact.kind in ("scope", "solver") or fact.utilisation is not None or content.source.held:
            return True
        rated = (each for each in self.plan.verified if each.utilisation is not None)
        return fact.is_number and any(fact in self.selection.content(each).needs for each in rated)

    def _governs(self, fact: Fact) -> bool:
        return any(each.id == self.result.governing for each in self.same.alike(fact))

    def _verdict_line(self) -> str:
        if self.result.verdict == "outside-scope":
            return "The method does not cover this design, so it is not shown to be adequate."
        fact = next(filter(self._governs, self.plan.worst), None)
        if fact is None:
            return "It gives values for other checks, and verifies nothing." if only_works_out(self.result) else ""
        ratio, case = format_utilisation(fact.utilisation), self.same.label(self.same.where(fact))
        said = f"overned by {in_sentence(fact.title)}{case and f' ({case})'}."
        return f"G{said}" if ratio == "-" else f"Utilisation {ratio}, g{said}"

    def _summary_row(self, fact: Fact) -> Rating:
        case, compared = self.same.label(self.same.where(fact)), ["", ""]
        if others := sum(not each.value for each in self.same.distinct(fact.name) if each is not fact):
            case += f"; {others} more fail{'s' * (others == 1)}"
        tests = self.selection.content(fact).tests
        if len(tests) == 1 and isinstance(tests[0].tree, nodes.Comparison) and compares_numbers(self.facts, tests[0]):
            compared = self.lines.compared(fact, tests[0].tree)
        verdict = "pass" if fact.value else "fail"
        return rating(fact.id, [fact.title, case, *compared], fact.utilisation, verdict, self._governs(fact))

    def _results(self) -> Iterator[Section]:
        """The reported values that are ends in themselves, and not steps towards a verification."""
        rated = any(fact.utilisation is not None for fact in self.plan.worst)
        chosen = self.plan.extras if rated else self.plan.reported
        values = []
        for _, group in groupby((fact for fact in chosen if not self.same.by_case(fact)), lambda fact: fact.name):
            facts = list(group)
            if self.facts.in_columns and facts[1:]:
                continue  # its row of the working serves
            shown = joined(map(self._result, facts), ", ")
            values.append(model.Value(facts[0].title, [self.lines.symbol(facts[0])] * facts[0].is_number, shown))
        if values:
            yield Section("Results", [model.Values(values)])

    def _result(self, fact: Fact) -> Line:
        item = self.same.label(self.same.where(fact))
        value = Box("strong", quantity(fact.value, fact.unit)) if fact.is_number else words(choice_words(fact.value))
        return [value, *([Box("aside", f" ({item})")] if item else [])]

    def _warnings(self) -> Iterator[Section]:
        """A table's end value that stood in for one beyond it is said here, if the step has no line to say it."""
        lines = [*map(self.prose.message, self.result.warnings)]
        held = (f"{fact.title}: {in_sentence(text)}." for fact in self.plan.held_elsewhere for text in fact.held)
        lines += map(self.prose, dict.fromkeys(held))
        if lines:
            yield Section("Warnings", [model.Bullets(lines)])

    def _working(self) -> Iterator[Section]:
        for title, runs in self.plan.sections.items():
            if blocks := [block for run in runs for block in self._run(run, title)]:
                yield Section(title, blocks)
        if not self.short or not all(fact.value for fact in self.plan.worst):
            yield from (Summaries if self.facts.in_columns else CaseTables)(self.plan, self.lines).sections(self.short)

    def _run(self, run: Run, section: str) -> Iterator[Block]:
        lines, heading = [fact for fact in run.lines if fact in self.kept], run.case or {}
        if run.case is not None and lines:
            titles = [fact.title for fact in lines if fact.kind == "verification"]
            of = "" if titles == [section] else f" for {' and '.join(map(in_sentence, titles))}"
            yield model.Subheading(f"Worst case{of}: {self.same.label(run.case) or 'any'}")
        if self.repeated and run.case is not None:
            yield from self._with_repeats(run, heading)
            return
        if run.case is not None or not self.facts.in_columns:
            yield from self._worked(lines, heading)
            return
        columns = Columns(self.lines)
        for stretch, across in columns.stretches(lines):
            yield from columns.tables(stretch, across) if across else self._worked(stretch, heading)
            if across and (solvers := [fact for fact in stretch if fact.kind == "solver"]):
                yield from self._governing_figure(solvers)

    def _governing_figure(self, solvers: list[Fact]) -> Iterator[Block]:
        """Of the solutions in columns, only that of the item with the greatest utilisation is drawn."""
        ranked = sorted(self.plan.verified, key=self.plan.severity, reverse=True)
        places = [self.same.where(fact).items() for fact in ranked if not self.same.by_case(fact)]
        fitting = (each for at in places for each in solvers if self.same.where(each).items() <= at)
        solver = next(fitting, solvers[0])
        yield model.Subheading(f"{solver.title}: {self.same.label(self.same.where(solver)) or 'every item'}")
        yield from self._figure(solver)

    def _with_repeats(self, run: Run, heading: Position) -> Iterator[Block]:
        for again, facts in stretches(self.plan, run, self.repeated.get(id(run), set())):
            if not again:
                yield from self._worked(facts, heading)
            elif values := [self.lines.stated(fact, heading) for fact in facts if fact.kind != "equation"]:
                yield model.Paragraph([words("As above: "), *joined(values, "; ")])

    def _worked(self, lines: list[Fact], heading: Position) -> Iterator[Block]:
        for _, group in groupby(lines, lambda fact: fact.name):
            facts = list(group)
            if facts[0].kind == "value" and not facts[0].is_number:
                yield from (self.lines.statement(fact, heading) for fact in facts)
            elif facts[0].kind == "solver":
                rows = self.lines.rows(facts, heading)
                for fact, row in zip(facts, rows, strict=True):
                    if row is not rows[0] and row.parts == rows[0].parts:
                        row.parts = [[words("solved likewise")]]
                    yield model.Working(fact.title, [row])
                    yield from self._figure(fact)
            else:
                rows = self.lines.rows(facts, heading)
                yield model.Working(facts[0].title, rows, _fit_beside(rows))

    def _figure(self, solver: Fact) -> Iterator[Block]:
        table = None
        if solver.table:
            rows = solver.table["rows"]
            numbers = {n for row in rows for n, cell in enumerate(row) if not isinstance(cell, str)}
            cells = [[self.prose(quantity(cell)) for cell in row] for row in rows]
            table = model.Table([*map(self._column, solver.table["columns"])], cells, sorted(numbers))
        drawings = self._drawings(solver.drawing) if self.drawn else []
        if table or drawings:
            yield model.Figure(drawings, table)

    def _column(self, heading: str) -> Line:
        name, _, unit = heading.partition(" (")
        return [*self.prose(name), *([Box("aside", f" {unit.removesuffix(')')}")] if unit else [])]

    def _drawings(self, shapes: Iterable[Mapping[str, Any]]) -> list[model.Drawing]:
        from masonrules.sheet.sketch import pictures  # a sheet of text is spared the import

        return [model.Drawing(*picture) for picture in pictures(shapes)]
