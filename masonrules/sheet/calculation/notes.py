"""What closes a calculation, and the notes that several elements of a job have in common."""

from collections import Counter
from collections.abc import Iterator, Sequence

from masonrules.engine.calculation import Calculation
from masonrules.sheet.calculation.model import Bullets, Element, Paragraph, Section
from masonrules.sheet.calculation.order import Plan
from masonrules.sheet.calculation.prose import Prose, in_sentence
from masonrules.sheet.notation import Box, Line, words

UNCONFIRMED = "†"
_TITLES = (_CONFIRM, _NOT_CHECKED, _BASIS) = ("To confirm on site", "Not checked", "Basis of the rules")
_MARKED = f"{UNCONFIRMED} marks an unconfirmed rule: it was recalled, and not checked against the publication."
_HOW_TO_READ = (
    "An unmarked rule is published (read in the publication), secondary (read in a work that quotes it) or derived "
    "(calculated), as the full record states. A number without a unit is in the one stated above it, or in metres."
)


def closing(result: Calculation, plan: Plan, prose: Prose, marked: set[str]) -> Iterator[Section]:
    """`marked` has the rules whose lines show that they are unconfirmed."""
    for title, texts in ((_CONFIRM, result.confirm), (_NOT_CHECKED, result.not_checked)):
        if texts:
            yield Section(title, [Bullets([*map(prose.message, texts)])])
    steps = (fact for fact in plan.facts.by_uid.values() if fact.kind not in ("input", "output", "equation"))
    unseen = [in_sentence(fact.title) for fact in steps if fact.basis == "unconfirmed" and fact.name not in marked]
    notes = (
        [f"Unconfirmed, and used without a line of their own: {'; '.join(dict.fromkeys(unseen))}."] if unseen else []
    )
    notes = [*[_MARKED] * bool(marked), *notes, *result.confirmed, _HOW_TO_READ]
    yield Section(_BASIS, [Bullets([[words(note)] for note in notes])])


def share_notes(elements: Sequence[Element]) -> list[Section]:
    """Takes from the elements each closing note that several have, and leaves its number in its place."""
    counts = Counter(note for element in elements for note in set(_notes(element)))
    common = [note for element in elements for note in _notes(element) if counts[note] > 1]
    in_order = sorted(dict.fromkeys(common), key=lambda note: _TITLES.index(note[0]))
    numbers = {note: number for number, note in enumerate(in_order, 1)}
    for element in elements:
        pointers = []
        for section in element.closing:
            notes = [(section.title, tuple(line)) for line in _lines(section)]
            section.blocks = [Bullets([list(line) for title, line in notes if (title, line) not in numbers])]
            if shared := sorted(numbers[note] for note in notes if note in numbers):
                pointers.append(f"{section.title}: {', '.join(map(str, shared))}.")
        element.closing = [section for section in element.closing if _lines(section)]
        if pointers:
            element.opening.append(Section("Job notes that apply", [Paragraph([words(" ".join(pointers))])]))
    sections: dict[str, Section] = {}
    for (title, line), number in numbers.items():
        paragraph = Paragraph([Box("strong", f"{number}."), words(" "), *line])
        sections.setdefault(title, Section(f"Job notes: {title.lower()}", [])).blocks.append(paragraph)
    return list(sections.values())


def _lines(section: Section) -> list[Line]:
    return [line for block in section.blocks if isinstance(block, Bullets) for line in block.lines]


def _notes(element: Element) -> list[tuple[str, tuple[Box, ...]]]:
    return [(section.title, tuple(line)) for section in element.closing for line in _lines(section)]
