"""What one search found."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from masonrules.edition.reading.located import Map
from masonrules.errors import Problem
from masonrules.jobs.result import Result
from masonrules.jobs.sizing.trials import Checked, Trial


class Option(NamedTuple):
    labels: tuple[str, ...]  # one for each thing chosen
    trial: Trial
    words: str  # for a sentence

    def to_dict(self) -> dict[str, Any]:
        return {"option": list(self.labels), **self.trial.to_dict()}


class Stretch(NamedTuple):
    """Neighbouring values with the same verdict. `governing` is the step that governs nearest to the answer."""

    low: str
    high: str
    verdict: str
    governing: str | None

    def __str__(self) -> str:
        return self.low if self.low == self.high else f"{self.low} to {self.high}"

    def to_dict(self) -> dict[str, Any]:
        return {"from": self.low, "to": self.high, "verdict": self.verdict, "governing": self.governing}


@dataclass
class Answer:
    """`result` is the full check that proves it, and is None where nothing passes.

    `cause` names what governs: for a limit, what stops the next value. `problems` is filled where mistakes in the
    inputs left nothing to verify.
    """

    result: Result | None = None
    inputs: Map | None = None
    values: dict[str, Any] = field(default_factory=dict)
    label: str = ""
    cause: str = ""
    explanation: str = ""
    outside_scope: list[str] = field(default_factory=list)  # where that is the cause
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    stretches: list[Stretch] = field(default_factory=list)
    open_ended: bool = False  # it passes at the end of the search, so the limit lies beyond
    exhaustive: bool = True
    exhaustive_to_answer: bool = False  # every value on the safe side of a limit was checked
    checks: int = 0
    offered: int = 0  # the options that there were to try

    def governed_by(self, checked: Checked) -> None:
        self.cause = checked.cause
        self.outside_scope = checked.result.outside_scope if checked.result else []
