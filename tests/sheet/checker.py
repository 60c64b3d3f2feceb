"""A checker of sheets. It has only the printed text of each line, and shares no arithmetic with the program."""

import math
import re
from itertools import pairwise
from types import SimpleNamespace

from masonrules.language.units import parse_unit
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.calculation.text import spell

LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan", "acos", "log10")}
FUNCTIONS |= {
    "ln": math.log,
    "min": min,
    "max": max,
    "abs": abs,
    "round": lambda x: math.copysign(int(abs(x) + 0.5), x),
    "pi": math.pi,
}
FUNCTIONS |= {"floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}
RELATIONS = {"≤": float.__le__, "<": float.__lt__, "≥": float.__ge__, ">": float.__gt__, "≠": float.__ne__}
UNIT = rf"(?:°(?!C)|(?: (?!(?:{'|'.join(FUNCTIONS)})\()/?[A-Za-z%°µ][A-Za-z°/²³⁴·-]*))"
QUANTITY = re.compile(rf"(?<![\w.])(\d+(?:\.\d+)?)(?: × 10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?({UNIT})?")


def factor(unit):
    unit = unit.strip().translate(LOWERED)
    return parse_unit("deg" if unit == "°" else "1" + unit if unit.startswith("/") else unit).factor


def calculate(text, plain=False):
    """Arithmetic as it is printed. `plain` says that it has no units, so that a letter is never taken for one."""

    def quantity(match):
        size = float(f"{match[1]}e{(match[2] or '0').translate(LOWERED)}")
        return f"({size!r}){match[3] or ''}" if plain else f"({size * factor(match[3] or '')!r})"

    text = QUANTITY.sub(quantity, text)
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: f"**({match[0].translate(LOWERED)})", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    for printed, meant in zip("×−^√π⌊⌋⌈⌉", ("*", "-", "**", "sqrt", "(pi)", "floor(", ")", "ceil(", ")"), strict=True):
        text = text.replace(printed, meant)
    return float(eval(re.sub(r"\) ?(?=[(a-z])", ")*", text), {"__builtins__": {}}, FUNCTIONS))


def unrolled(line):
    for box in line:
        yield from unrolled(box.parts) if box.kind == "row" else [box]


def symbols(line):
    """Each as it is spelt, without any exponent."""
    letters = ""
    for box in [*unrolled(line), None]:
        if box and box.kind == "letter" and box.text != "π":
            letters += box.text
            continue
        if box and box.kind == "script" and all(part.kind == "letter" for part in unrolled(box.parts[:1])):
            base, below, above = (spell([part]) for part in box.parts)
            yield from [letters + base + "′" * (above == "′") + (below and f"_{below}")] * (base != "π")
            yield from symbols(box.parts[2:])
        else:
            yield from [letters] * bool(letters)
            for part in box.parts if box and box.kind in ("fraction", "script") else ():
                yield from symbols([part])
            yield from symbols(box.parts) if box and box.kind in ("fence", "root") else ()
        letters = ""


def chains(line):
    """The runs of equal forms in a line, and what stands between them: a relation, or words."""
    found, between = [[[]]], []
    for box in unrolled(line):
        if box.kind == "sign" and box.text == "=":
            found[-1].append([])
        elif (box.kind == "sign" and box.text in RELATIONS) or (box.kind == "words" and box.text != box.text.strip()):
            found.append([[]])
            between.append(box.text)
        else:
            found[-1][-1].append(box)
    return found, between


def is_stated(form):
    return len(form) == 1 and form[0].kind in ("value", "strong") and re.match(r"−?\d", form[0].text)


def has_words(form):
    return any(box.kind == "words" or has_words(box.parts[:1] if box.kind == "script" else box.parts) for box in form)


def has_fold(form):
    """A sum, a least or a greatest over a list, whose terms are given only as numbers."""
    boxes = list(unrolled(form))
    for box, after in pairwise(boxes):
        one_term = after.kind == "fence" and all(part.text != ", " for part in unrolled(after.parts))
        if box.text == "Σ" or (box.text in ("min", "max") and one_term):
            return True
    return any(has_fold(box.parts) for box in boxes)


def checked(result, element=None):
    """The checker, once it has read the sheet of this result."""
    empirical = {step.rule.name for step in result.steps if step.holds_in}
    copies = {step.rule.name for step in result.steps if step.formula in empirical}
    return Checker(element or lay_out(result, drawn=False), empirical | copies)


class Checker:
    """Reads a laid-out element from the top. `faults` lists what it could not follow."""

    def __init__(self, element, empirical=()):
        self.known = {}  # for each symbol, its latest value for each set of items
        self.own = set()  # the items that a row names, which come before those of its heading
        self.in_columns, self.leading = False, None  # in columns, a line stands for its own storey until worked again
        self.faults, self.sums, self.recomputed = [], 0, 0
        self.empirical = empirical  # the ids of steps whose formulas hold only in certain units
        for section in element.opening:
            for block in section.blocks if section.title != "Results" else ():
                self.read_inputs(block)
        for section in element.working:
            case, general = set(), False
            for block in section.blocks:
                if block.kind == "subheading":
                    case = set(block.text.rpartition(": ")[2].split(", "))
                    general = block.text.startswith("Formulas")
                    self.leading = block.text.rpartition(": ")[2].partition(", ")[0] if self.in_columns else None
                for row in block.rows if block.kind == "working" else ():
                    self.own = set(filter(None, row.item.split(", ")))
                    self.read_row(row, case | self.own, general)
                self.own = set()
                if block.kind == "statement":
                    self.require(block.line, block.id, case)
                if block.kind == "table":
                    (self.read_columns if block.is_working else self.read_table)(block, section.title)
                for at, box in enumerate(block.line if block.kind == "paragraph" else ()):
                    if box.kind == "words" and box.text.endswith(": ") and "its name gives" in block.line[0].text:
                        self.learn(block.line[at + 1 : at + 2], case, "0")  # a factor, whose values the names spell
                    if box.kind == "sign":  # a value that is worked as above
                        self.require(block.line[at - 1 : at], section.title, case)
                        self.learn(block.line[at - 1 : at], case, block.line[at + 1].text)

    def read_columns(self, table, place):
        """Each value must follow from the formula of its row, with the values above it in its column."""
        self.in_columns = True
        for _, formula, *cells, unit, _ in table.rows:
            said = [box.text for box in formula]
            line = formula[: said.index(" (")] if " (" in said else formula
            forms, between = chains(line)
            for heading, cell in zip(table.header[2:], cells, strict=False):
                items = set(spell(heading).split(", "))
                defines = is_stated(cell) and cell[0].kind == "value"
                if spell(cell) != "–":
                    self.require(line[defines:], place, items)
                if defines:
                    value = [cell[0]._replace(text=f"{cell[0].text} {spell(unit)}".strip())]
                    for form in () if between else forms[0][1:]:
                        if not has_words(form) and all(self.is_certain(name, items) for name in symbols(form)):
                            self.compare(form, [form, value], SimpleNamespace(id=self.id_in(line)), items)
                    self.learn(forms[0][0], items, value[0].text)

    def id_in(self, line):
        return next((name for name in self.empirical if name == spell(line[:1])), spell(line))

    def is_certain(self, name, items):
        """Whether the column says which value is meant. A lintel's does not name its storey."""
        return name not in self.known or any(at <= items for at in self.known[name])

    def read_table(self, table, place):
        """A column that is headed by a title and a symbol defines that symbol, row by row."""
        for index, heading in enumerate(table.header):
            if len(heading) > 1 and heading[0].kind == "words" and heading[1].kind != "aside":
                for cells in (cells for cells in table.rows if is_stated(cells[index][-1:])):
                    self.require(cells[index], place)
                    self.read_sums(cells[index], SimpleNamespace(id=place), set(), False)
                    self.learn(heading, [spell(cells[0])], cells[index][-1].text)
            if len(heading) == 1 and heading[0].kind != "words":  # a factor, which may be worked in no case
                for cells in (cells for cells in table.rows if is_stated(cells[index])):
                    self.learn(heading, [spell(cells[0])], cells[index][0].text)
            self.require(heading, place)

    def learn(self, symbol, items, text):
        for name in symbols(symbol):
            values = self.known.setdefault(name, {})
            values.pop(frozenset(items), None)
            values[frozenset(items)] = calculate(text)

    def read_inputs(self, block):
        for value in block.values if block.kind == "values" else ():
            boxes = [*value.value, None]
            for box, after in pairwise(boxes):
                if is_stated([box]):
                    self.learn(
                        value.symbol, [after.text.strip(" ()")] if after and after.kind == "aside" else [], box.text
                    )
        for _, symbol, *cells in block.rows if block.kind == "table" else ():
            for item, cell in zip(block.header[2:], cells, strict=True):
                if is_stated(cell[:1]):
                    self.learn(symbol, [spell(item)], cell[0].text)

    def lookup(self, name, items):
        """A symbol may end with the items that it is of."""
        for cut in [len(name), *reversed([match.start() for match in re.finditer("[,_]", name)])]:
            if values := self.known.get(name[:cut]):
                named = {each.strip() for each in name[cut + 1 :].split(",")} - {""}
                fitting = [at for at in values if named <= at <= items | named]
                # A row that names all its items was learnt with those of the heading above it too.
                wanted = (items & set().union(*values)) | named  # a column may name an item of a further list
                nearest = sorted((at for at in values if named and wanted <= at), key=len)[:1]
                fitting = fitting or nearest or [at for at in values if named <= at]
                if fitting:
                    return values[max(reversed(fitting), key=lambda at: (len(at & self.own), self.leading in at))]
        return None

    def require(self, line, place, items=frozenset()):
        self.faults += [
            f"{place}: {name} comes from nowhere" for name in symbols(line) if self.lookup(name, items) is None
        ]

    def read_row(self, row, items, general):
        line = [box for part in row.parts for box in part]
        found, _ = chains(line)
        if general:  # a formula of the cases that are only tabulated, which has no numbers
            self.require(line[1:], row.id, items)
            return self.learn(line[:1], items, "0")
        defines = not row.verdict and len(found[0]) > 1 and not re.search("which equals|solved", spell(line))
        self.require(line[len(row.parts[0][:1]) * defines :] if row.parts else [], row.id, items)
        for each in (line, row.reason):
            self.read_sums(each, row, items, defines and each is line)
            if defines and each is line:
                self.learn(found[0][0], items, found[-1][-1][0].text)
        self.require([box for box in row.reason if box.kind != "script" or "=" in spell(row.reason)], row.id, items)

    def read_sums(self, line, row, items, defines):
        found, between = chains(line)
        for index, forms in enumerate(found):
            for form in forms[defines and not index : -1] if is_stated(forms[-1]) else ():
                if not has_words(form):
                    self.compare(form, forms, row, items)
        for relation, before, after in zip(between, found, found[1:], strict=False):
            if relation in RELATIONS and is_stated(before[-1]) and is_stated(after[-1]):
                values = [float(f"{calculate(spell(each[-1])):.12g}") for each in (before, after)]
                if not RELATIONS[relation](*values):
                    self.faults.append(f"{row.id}: {spell(line)} is not so")

    def compare(self, form, forms, row, items):
        text, names = spell(form), sorted(set(symbols(form)), key=len, reverse=True)
        result = next(each for each in forms[forms.index(form) + 1 :] if is_stated(each))[0].text
        if names:
            if has_fold(form) or row.id.partition("[")[0] in self.empirical:
                return
            values = {name: self.lookup(name, items) for name in names}
            if None in values.values():
                return
            text = self.in_engine_units(form)
            pattern = rf"(?<![A-Za-z_])({'|'.join(map(re.escape, names))})(?![A-Za-z_(])"

            def worked(values):
                return calculate(re.sub(pattern, lambda match: f"({values[match[1]]:.15f})", text), plain=True)

            found, expected, tolerance = worked(values), calculate(result), 0.02
            self.recomputed += 1
            if not math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-9):
                # Values are stated to four figures, which a difference of near equals magnifies.
                rounding = sum(abs(worked(values | {name: values[name] * 1.0005}) - found) for name in names)
                if abs(found - expected) <= rounding:
                    return
        else:
            has_units = result[-1] in "%°" or any(
                match[3] not in (None, "°", " %") for match in QUANTITY.finditer(text)
            )
            bare = result if has_units else QUANTITY.sub(lambda match: match[0].removesuffix(match[3] or ""), result)
            found, expected, tolerance = calculate(text), calculate(bare), 1.001e-3
            self.sums += 1
            if expected == 0:  # a root makes it nil, which rounded numbers give only to their last figure
                nudged = (
                    f"{text[: each.start()]}{float(each[0]) * 1.0005:f}{text[each.end() :]}"
                    for each in re.finditer(r"\d+\.\d+", text)
                )
                if abs(found) <= sum(abs(calculate(each) - found) for each in nudged):
                    return
        if not math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-9):
            self.faults.append(f"{row.id}: {spell(form)} gives {found:.6g}, not {result}")

    def in_engine_units(self, form):
        def converted(boxes):
            boxes = [box._replace(parts=tuple(converted(box.parts))) for box in boxes]
            for index, box in enumerate(boxes):
                if box.kind == "unit":
                    size = f"{float(boxes[index - 1].text) * factor(box.text):.15f}"
                    boxes[index - 1 : index + 1] = [box._replace(kind="number", text=text) for text in (size, "")]
            return boxes

        return spell(converted(form))
