"""Running designs under two editions: what moves, how far, and why."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from masonrules.errors import InputError
from masonrules.workbench.diff import Diff
from masonrules.workbench.impact.cases import Case, Cause, case_of, design_file
from masonrules.workbench.impact.designs import AFTER, BEFORE, Family, notes_on
from masonrules.workbench.impact.outcomes import ERROR, Outcome, outcomes
from masonrules.workbench.impact.unverified import Unverified, unverified

VERDICTS = {"pass": "pass", "fail": "fail", "outside-scope": "outside scope", ERROR: "does not run"}
WORST = 3
TRACED = 50  # of each kind: a cause takes two whole calculations and more

_UNCHANGED = 1e-9
_SAME_VERDICT = {"higher": "Same verdict, higher utilisation", "lower": "Same verdict, lower utilisation"}
_QUANTILES = {"least": 0, "percentile_5": 0.05, "median": 0.5, "percentile_95": 0.95, "greatest": 1}
_KINDS = ["pass-to-fail", "fail-to-pass", *(f"{a}-to-{b}" for a in VERDICTS for b in VERDICTS), *_SAME_VERDICT]


@dataclass
class Movement:
    """The designs that change in one way. `causes` counts the first cause of each of those that were `traced`."""

    kind: str
    count: int
    traced: int
    causes: list[tuple[Cause | None, int]]
    worst: list[Case]

    @property
    def title(self) -> str:
        before, _, after = self.kind.partition("-to-")
        if ERROR in (before, after):
            return (
                f"No longer run, were {VERDICTS[before]}" if after == ERROR else f"Did not run, now {VERDICTS[after]}"
            )
        return _SAME_VERDICT.get(self.kind) or f"{VERDICTS[before].capitalize()} to {VERDICTS[after]}"

    def files(self) -> dict[str, Case]:
        return {f"{self.kind}-{number}.yaml": case for number, case in enumerate(self.worst, 1)}


@dataclass
class Impact:
    """`changes` and `percentages` are of the utilisation, for the designs that have one under both editions."""

    diff: Diff
    verdicts: Counter[tuple[str, str]]
    changes: list[float]
    percentages: list[float]
    movements: list[Movement]
    notes: list[str]
    unverified: Unverified

    @property
    def designs(self) -> int:
        return self.verdicts.total()

    def spread(self) -> dict[str, Any]:
        """The figures are of the designs whose utilisation changes."""
        found: dict[str, Any] = {
            "higher": sum(change > 0 for change in self.changes),
            "lower": sum(change < 0 for change in self.changes),
            "unchanged": self.changes.count(0),
        }
        for name, values in (("change", self.changes), ("change_percent", self.percentages)):
            moved = [value for value in values if value]
            figures = np.quantile(moved, list(_QUANTILES.values())).tolist() if moved else []
            found[name] = dict(zip(_QUANTILES, figures, strict=True)) if moved else None
        return found

    def files(self) -> dict[str, str]:
        """The worst cases as design files, by file name."""
        return {name: self.file(each, case) for each in self.movements for name, case in each.files().items()}

    def file(self, movement: Movement, case: Case) -> str:
        because = f" Cause: {case.causes[0].id}." if case.causes else ""
        return design_file(case, self.diff, f"From {' to '.join(self.diff.labels)}. {movement.title}.{because}")

    def to_dict(self) -> dict[str, Any]:
        return {
            "designs": self.designs,
            "verdicts": {a: {b: self.verdicts[a, b] for b in VERDICTS} for a in VERDICTS},
            "utilisation": self.spread(),
            "movements": [self._movement(movement) for movement in self.movements],
            "stopped": self.unverified.to_dict(),
            "notes": self.notes,
        }

    def _movement(self, movement: Movement) -> dict[str, Any]:
        worst = [
            {
                "name": case.name,
                "check": case.family.check,
                "before": case.sides[BEFORE].to_dict(),
                "after": case.sides[AFTER].to_dict(),
                "causes": [cause.to_dict() for cause in case.causes],
                "file": name,
                "design": self.file(movement, case),
            }
            for name, case in movement.files().items()
        ]
        causes = [{"id": cause and cause.id, "count": count} for cause, count in movement.causes]
        counts = {"kind": movement.kind, "count": movement.count, "traced": movement.traced}
        return counts | {"causes": causes, "worst": worst}


def study(
    diff: Diff, families: list[Family], worst: int = WORST, say: Callable[[str], None] = lambda _: None
) -> Impact:
    """Raises InputError where no design runs under either edition. `say` is told how it is going."""
    designs = [(family, number) for family in families for number in range(family.size)]
    sides = outcomes(diff.before, BEFORE, families, say), outcomes(diff.after, AFTER, families, say)
    pairs = list(zip(*sides, strict=True))
    notes = notes_on(families, diff.labels)
    if idle := [row for row, (old, new) in enumerate(pairs) if old[0] == new[0] == ERROR]:
        family, number = designs[idle[0]]
        side, code = (BEFORE, diff.before) if family.bases[AFTER] is None else (AFTER, diff.after)
        problems = family.refusals[side] or code.run(family.check, family.inputs(side, number)).problems
        if len(idle) == len(pairs):
            raise InputError(problems)
        example = f"{family.title(number)}. {' '.join(problem.message for problem in problems[:1])}"
        notes.append(f"{len(idle):,} design(s) run under neither edition. The first is {example}")
    rows: dict[str, list[int]] = {}
    for row, pair in enumerate(pairs):
        rows.setdefault(_kind(*pair), []).append(row)
    movements = []
    for kind in dict.fromkeys(_KINDS):
        if ranked := sorted(rows.get(kind, ()), key=lambda row: _badness(*pairs[row]), reverse=True):
            say(f"Tracing causes: {kind}")
            movements.append(_movement(kind, [designs[row] for row in ranked], diff, worst))
    rated = [(old[1], new[1]) for old, new in pairs if math.isfinite(old[1] + new[1])]
    changes = [_change(old, new) for old, new in rated]
    percentages = [100 * _change(old, new) / old for old, new in rated if old]
    verdicts = [(old[0], new[0]) for old, new in pairs]
    return Impact(diff, Counter(verdicts), changes, percentages, movements, notes, unverified(diff, designs, verdicts))


def _change(old: float, new: float) -> float:
    return 0.0 if math.isclose(old, new, rel_tol=_UNCHANGED) else new - old


def _kind(old: Outcome, new: Outcome) -> str:
    if old[0] != new[0]:
        return f"{old[0]}-to-{new[0]}"
    change = _change(old[1], new[1])
    return "higher" if change > 0 else "lower" if change < 0 else ""


def _badness(old: Outcome, new: Outcome) -> tuple[float, ...]:
    """Where the verdict changes, the greatest utilisation; where it stays, the greatest change in proportion."""
    known = [utilisation for _, utilisation in (old, new) if not math.isnan(utilisation)]
    high, low = max(known, default=0.0), min(known, default=0.0)
    if old[0] != new[0]:
        return high, -low
    # Of equal proportions, the design nearest to the limit matters most.
    return round(high / low, 9) if low else math.inf, -abs(high - 1)


def _movement(kind: str, ranked: list[tuple[Family, int]], diff: Diff, worst: int) -> Movement:
    traced = min(len(ranked), TRACED)
    sample = [len(ranked) * (2 * n + 1) // (2 * traced) for n in range(traced)]
    cases = {rank: case_of(*ranked[rank], diff) for rank in sorted({*sample, *range(min(worst, len(ranked)))})}
    first_causes = {rank: case.causes[0].id if case.causes else "" for rank, case in cases.items()}
    # The worst of all, and then the worst of each further cause.
    leaders: dict[str, int] = {}
    for rank, cause in first_causes.items():
        leaders.setdefault(cause, rank)
    shown = [case for rank, case in cases.items() if rank < worst or (worst and rank in leaders.values())]
    counts = Counter(first_causes[rank] for rank in sample).most_common()
    causes = [(next(iter(cases[leaders[cause]].causes), None), count) for cause, count in counts]
    return Movement(kind, len(ranked), traced, causes, shown)
