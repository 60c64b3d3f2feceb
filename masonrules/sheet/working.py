"""One step of a calculation as a sheet sets it out, in lines that each form only has to spell."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from masonrules.engine.step import Step
from masonrules.engine.substitution import Shown
from masonrules.language.functions import RELATIONS
from masonrules.language.nodes import Call, Comparison, Expr, Logic, Membership, Negative, Not, Number, walk
from masonrules.language.quantities import format_utilisation, format_value, in_unit
from masonrules.language.second_opinion import constant
from masonrules.sheet import sentences
from masonrules.sheet.notation import Box, Line, Symbols, sign, symbol, typeset, width, words
from masonrules.sheet.sketch import pictures
from masonrules.sheet.svg import Picture

_LINE = 36.0  # in em
_MOST_PASSED_OVER = 3  # beyond this, "otherwise" is clearer than what each case failed on
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_IN_PROSE = re.compile(r"(`[a-z][a-z0-9_.]*`|(?<![\w.])[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+)")


@dataclass
class Table:
    header: list[str]
    rows: list[list[Line]]
    right: list[int] = field(default_factory=list)


@dataclass
class Equation:
    """`lines` stand one under another, to the right of `left`."""

    left: Line
    lines: list[Line]


@dataclass
class Entry:
    """A step with an `answer` only routes the calculation, and takes one quiet line."""

    id: str
    number: int
    title: str
    item: str
    document: str
    clause: str
    basis: str
    answer: str = ""
    case: Line = field(default_factory=list)
    equations: list[Equation] = field(default_factory=list)
    verdict: str = ""
    conclusion: str = ""
    pictures: list[Picture] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    remarks: list[Line] = field(default_factory=list)
    long: bool = False  # so it may run over a page


def with_powers(text: str) -> str:
    """A formatted value, with 7e-6 as a power of ten."""
    raised = re.sub(r"^(-?[\d.]+)e(-?\d+)", lambda match: f"{match[1]} × 10{match[2].translate(_RAISED)}", text)
    return re.sub(r"^-(?=\d)", "−", raised).replace(" 1/", " /").replace(" deg", "°")


def value_text(value: object, unit: str = "", digits: int = 4) -> str:
    text = format_value(value, unit, digits)
    return text if isinstance(value, str) else with_powers(text)


def prose(text: str, symbols: Symbols) -> Line:
    """A sentence, with the symbols and the input names in it set as such."""
    line: Line = []
    text = re.sub(r"\b(mm|m|in|ft)([23])\b", lambda match: match[1] + match[2].translate(_RAISED), text)
    for index, part in enumerate(_IN_PROSE.split(text)):
        if index % 2 and part[0] == "`":
            line.append(Box("code", part[1:-1]))
        elif index % 2:
            found = symbols.get(part) or symbol(part)
            line.append(Box("code", part) if found.kind == "words" else found)
        elif part:
            line.append(words(part))
    return line


def _deciding(shown: Shown) -> Shown:
    """A condition without the alternatives that played no part."""
    formula, numbers = shown
    if not isinstance(formula, Logic):
        return shown
    parts = [Shown(*pair) for pair in zip(formula.args, numbers.args, strict=True)]
    settles = formula.op == "or"
    for part in parts:
        if constant(part.numbers) is settles:
            return _deciding(part)
    formulas, worked = zip(*map(_deciding, parts), strict=True)
    return Shown(formula.on(*formulas), formula.on(*worked))


def _opposite(tree: Expr) -> Expr:
    match tree:
        case Not():
            return tree.args[0]
        case Logic():
            return Logic("or" if tree.op == "and" else "and", tuple(map(_opposite, tree.args)))
        case Comparison() if tree.op in RELATIONS:
            return Comparison(RELATIONS[tree.op].negation, tree.args)
        case Membership():
            return Membership("not in" if tree.op == "in" else "in", tree.args)
    return Not("not", (tree,))


def _denied(shown: Shown) -> Shown:
    return Shown(_opposite(shown.formula), _opposite(shown.numbers))


def _all_of(conditions: Iterable[Shown]) -> Shown:
    parts: dict[Expr, Expr] = {}
    for formula, numbers in conditions:
        is_and = isinstance(formula, Logic) and formula.op == "and"
        parts.update(zip(formula.args, numbers.args, strict=True) if is_and else [(formula, numbers)])
    return Shown(Logic("and", tuple(parts)), Logic("and", tuple(parts.values())))


def _comparisons(shown: Shown) -> list[Expr]:
    """The parts of a condition that compare numbers, with their numbers."""
    formula, numbers = shown
    if isinstance(formula, Logic | Not):
        return [found for pair in zip(formula.args, numbers.args, strict=True) for found in _comparisons(Shown(*pair))]
    has_number = any(isinstance(part, Number) for part in walk(numbers))
    return [numbers] if has_number and numbers != formula else []


def _is_negative_number(tree: Expr) -> bool:
    return isinstance(tree, Negative) and isinstance(tree.args[0], Number)


def _chain(left: Line, forms: list[Line]) -> Equation:
    """As many of the equal forms on a line as fit."""
    lines: list[Line] = []
    for form in forms:
        equal = [sign("="), *form]
        if lines and width([*left, *lines[-1], *equal]) <= _LINE:
            lines[-1] += equal
        else:
            lines.append(equal)
    return Equation(left, lines)


class Writer:
    """Writes the steps of one result, and says each rule's notes once."""

    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self._said: set[tuple[str, str]] = set()

    def entry(self, number: int, step: Step) -> Entry:
        entry = Entry(step.id, number, step.title, step.item, step.document, step.clause, sentences.basis(step))
        entry.case = self._case(step)
        if step.kind != "value":
            self._limit(step, entry)
        elif step.rule.kind == "call":
            self._solver(step, entry)
        elif isinstance(step.value, bool | str):
            self._route(step, entry)
        else:
            self._number(step, entry)
        once = [text for text in sentences.provenance(step) if (step.rule.name, text) not in self._said]
        self._said.update((step.rule.name, text) for text in once)
        entry.remarks += [prose(text, self.symbols) for text in (*sentences.remarks(step), *once)]
        lines = [entry.case, *entry.remarks, *(line for equation in entry.equations for line in equation.lines)]
        entry.long = bool(entry.tables) or sum(map(width, lines)) > 10 * _LINE
        return entry

    def _set(self, tree: Expr) -> Line:
        return typeset(tree, self.symbols)

    def _reason(self, shown: Shown, in_full: bool = False) -> Line:
        deciding = _deciding(shown)
        line = self._set(shown.formula if in_full else deciding.formula)
        for index, numbers in enumerate(_comparisons(deciding)):
            line += [words("; " if index else "; here "), *self._set(numbers)]
        return line

    def _case(self, step: Step) -> Line:
        label, condition = sentences.case_taken(step), step.condition
        if not step.branch:
            return self._lookup(step) if step.cells else []
        if condition is None and "label" not in step.branch:
            if not (failed := step.passed_over):
                return []
            if len(failed) <= _MOST_PASSED_OVER:
                label, condition = "", _all_of(_denied(_deciding(each)) for each in failed)
        if condition is None or (label and not _comparisons(_deciding(condition))):
            return prose(f"Case: {label}", self.symbols)
        return [*prose(f"Case: {label}, as " if label else "Case: ", self.symbols), *self._reason(condition)]

    def _lookup(self, step: Step) -> Line:
        line = [words("For ")]
        for index, (formula, numbers) in enumerate(step.arguments.values()):
            worked = self._set(numbers) if numbers != formula else []
            if numbers.args and not isinstance(numbers, Negative) and isinstance(value := constant(numbers), bool):
                worked = [words(format_value(value))]
            line += [words(", " if index else ""), *self._set(formula), *([sign("="), *worked] if worked else [])]
        return [*line, *prose(f". {sentences.cells_used(step)}.", {})]

    def _route(self, step: Step, entry: Entry) -> None:
        entry.answer = value_text(step.value)
        if isinstance(step.value, bool) and step.working and _comparisons(_deciding(step.working)):
            entry.remarks.append([words("Test: "), *self._reason(step.working)])

    def _number(self, step: Step, entry: Entry) -> None:
        left, capped = [self.symbols[step.rule.name]], step.capped
        result = Box("strong", value_text(step.value, step.unit))
        before = Box("value", value_text(capped[1], step.unit)) if capped else result
        forms = [self._set(form) for form in sentences.forms(step) if not _is_negative_number(form)]
        if step.root and step.working:
            entry.equations.append(Equation([words("Solve\xa0\xa0")], [*map(self._set, step.working)]))
        entry.equations.append(_chain(left, [*forms, [before]]))
        for cap, (formula, numbers) in step.caps.items():
            limit = constant(numbers)
            forms = [self._set(form) for form in dict.fromkeys((formula, numbers))]
            if numbers.args and isinstance(limit, float):
                forms.append([Box("value", value_text(in_unit(limit, step.unit), step.unit))])
            governs = ", which governs" if capped and capped[0] == cap else ", which does not govern"
            worked = _chain(forms[0], forms[1:]).lines or [[]]
            lines = [[*forms[0], *worked[0]], *worked[1:]]
            lines[-1].append(words(governs))
            entry.equations.append(Equation([words(cap.replace("_", " ") + "\xa0")], lines))
        if capped:
            entry.equations.append(_chain(left, [[result]]))

    def _limit(self, step: Step, entry: Entry) -> None:
        assert step.working is not None
        formula, numbers = step.working
        if step.kind == "scope" and step.passed and not _comparisons(_deciding(step.working)):
            entry.answer = "within scope"
            return
        if isinstance(formula, Comparison) and _comparisons(step.working):
            forms = [self._set(formula), self._set(numbers)]
            if step.compared and any(side.args for side in numbers.args):
                sides = [Box("value", with_powers(side)) for side in sentences.demand_and_resistance(step)]
                left, right = sides if formula.op.startswith("<") else sides[::-1]
                forms.append([left, sign(formula.op), right])
            fits = sum(width(form) + 3 for form in forms) <= _LINE
            joined = [box for form in forms for box in (words("\u2003⇒\u2003"), *form)][1:]
            lines = [joined] if fits else forms
        else:
            lines = [self._reason(step.working, in_full=True)]
        entry.equations.append(Equation([words("Require\xa0\xa0")], lines))
        if step.kind == "scope":
            entry.verdict = "pass" if step.passed else "outside-scope"
            entry.conclusion = "Within scope" if step.passed else sentences.VERDICTS[entry.verdict]
        else:
            ratio = format_utilisation(step.utilisation)
            entry.verdict = "pass" if step.passed else "fail"
            entry.conclusion = ("" if ratio == "-" else f"Utilisation {ratio}: ") + sentences.VERDICTS[entry.verdict]

    def _solver(self, step: Step, entry: Entry) -> None:
        solution = step.solution
        for name, (_, numbers) in step.arguments.items():
            if numbers.args or not isinstance(numbers, Call):  # an empty list says nothing
                entry.case += [words("; " if entry.case else "With "), words(f"{name.replace('_', ' ')}: ")]
                entry.case += self._set(numbers)
        entry.pictures = pictures(solution.drawing, zoom=1.6)
        if solution.working:
            rows = solution.working["rows"]
            numeric = {n for row in rows for n, cell in enumerate(row) if not isinstance(cell, str)}
            cells = [[prose(value_text(cell), {}) for cell in row] for row in rows]
            entry.tables.append(Table(list(solution.working["columns"]), cells, sorted(numeric)))
        found: Line = []
        for name, output in step.outputs.items():
            found += [
                words("; " if found else ""),
                symbol(name),
                words("\xa0=\xa0"),
                Box("strong", value_text(*output)),
            ]
        entry.equations.append(Equation([], [found]))
