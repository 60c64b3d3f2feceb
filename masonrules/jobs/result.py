"""The result that the Python API gives."""

import copy
from collections.abc import Iterator
from typing import Any, Self

from masonrules.engine.calculation import Calculation
from masonrules.engine.step import Step
from masonrules.engine.trace import Trace
from masonrules.errors import InputError, suggest
from masonrules.jobs.doubts import doubts


class Result(Calculation):
    """A calculation that can show itself: as text when it is printed, and as its sheet in a notebook.

    `result["z[outer]"]` gives a step.
    """

    def __init__(self, trace: Trace, name: str = "", code_title: str = "", pinned: str = "") -> None:
        super().__init__(trace, name, code_title)
        self._pinned = pinned

    def __repr__(self) -> str:
        return f"<Result {self.code} {self.check}: {self.verdict}, utilisation {self.utilisation}>"

    def __getitem__(self, step_id: str) -> Step:
        for step in self.steps:
            if step.id == step_id:
                return step
        raise KeyError(f"No step '{step_id}'.{suggest(step_id, (step.id for step in self.steps))}")

    def _doubts(self) -> Iterator[str]:
        yield from doubts(self.trace)
        if self._pinned and self._pinned != self.fingerprint:
            yield (
                f"The rules have changed since this design was made: it pins fingerprint {self._pinned}, and they are "
                f"now {self.fingerprint}. Review the calculation, then update the pin."
            )

    def why(self, step_id: str) -> Self:
        """The same result, with only the inputs and the steps behind one step."""
        trace = self.trace
        waiting = [step.key for step in self.steps if step_id in (step.id, step.rule.name)]
        if not waiting:
            fix = suggest(step_id, (step.id for step in self.steps))
            raise InputError(f"The calculation has no step '{step_id}'.{fix}")
        behind = set(waiting)
        while waiting:
            needs = set(Step(trace, waiting.pop()).needs) - behind
            behind |= needs
            waiting += needs
        part = copy.copy(self)
        part.steps = [step for step in self.steps if step.key in behind]
        part.inputs = self._inputs_among(key for key in trace.values if key in behind)
        return part

    def shapes(self) -> list[dict[str, Any]]:
        return self.trace.shapes

    def __str__(self) -> str:
        from masonrules.sheet.text import render_text

        return render_text([self])

    def _repr_html_(self) -> str:
        from masonrules.sheet.html import notebook_html

        return notebook_html(self)
