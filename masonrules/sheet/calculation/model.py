"""A laid-out calculation. Every choice of content and order is made, and all text is a `Line` of notation."""

from dataclasses import dataclass, field

from masonrules.sheet.notation import Line

FULL_BAR = 1.25  # the utilisation that fills a bar


@dataclass
class Rating:
    """A row with a utilisation bar. `bar` is the filled part of it, and None where there is no ratio."""

    id: str
    cells: list[str]
    ratio: str
    bar: float | None
    verdict: str
    word: str
    governs: bool = False


@dataclass
class Row:
    """One value or one verification. A line may break before each of its `parts`, and within one if it must."""

    id: str  # of the step in the complete record
    item: str
    parts: list[Line]
    reason: Line  # the case taken, or what a table was entered with
    clause: str
    unconfirmed: bool = False
    verdict: str = ""
    conclusion: str = ""


@dataclass
class Working:
    """A step, with a row for each item that differs."""

    title: str
    rows: list[Row]
    beside: bool = False  # the rows are short, and share a clause, so they may stand on one line
    kind: str = "working"


@dataclass
class Statement:
    """A choice of method, as a sentence."""

    id: str
    line: Line
    clause: str
    unconfirmed: bool = False
    kind: str = "statement"


@dataclass
class Subheading:
    text: str
    kind: str = "subheading"


@dataclass
class Paragraph:
    line: Line
    kind: str = "paragraph"


@dataclass
class Bullets:
    lines: list[Line]
    kind: str = "bullets"


@dataclass
class Value:
    title: str
    symbol: Line
    value: Line


@dataclass
class Values:
    """Short enough to stand in two columns."""

    values: list[Value]
    kind: str = "values"


@dataclass
class Table:
    """`right` lists the columns of numbers. `groups` stand over the header, each with the columns that it spans."""

    header: list[Line]
    rows: list[list[Line]]
    right: list[int] = field(default_factory=list)
    groups: list[tuple[str, int]] = field(default_factory=list)
    caption: str = ""
    is_working: bool = False  # each row is a title, a formula, its value for each item, a unit and a clause
    kind: str = "table"


@dataclass
class Drawing:
    title: str
    svg: str
    width: float  # in px


@dataclass
class Figure:
    """A solver's drawings, and the table of its working, to stand beside them where there is room."""

    drawings: list[Drawing]
    table: Table | None
    kind: str = "figure"


Block = Working | Statement | Subheading | Paragraph | Bullets | Values | Table | Figure


@dataclass
class Section:
    title: str
    blocks: list[Block]


@dataclass
class Element:
    """Its parts are in the order of reading. Those up to `verifications` are the head, and the rest are sections."""

    title: str
    subtitle: str
    rating: Rating
    verdict_line: str
    reasons: list[Line]  # why it is outside scope
    drawings: list[Drawing]
    verifications: list[Rating]  # the cells are under VERIFICATION_HEADER
    opening: list[Section]  # results, warnings, inputs and assumptions
    key: Line  # how to read the working
    working: list[Section]
    closing: list[Section]
    close_set: bool = False  # its lines stand as close together as the rows of its tables


VERIFICATION_HEADER = ("Verification", "Worst case", "Value", "Limit")
