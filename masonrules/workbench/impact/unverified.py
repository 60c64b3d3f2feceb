"""The verifications that designs had under one edition and lack under the other, whatever their verdicts."""

from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from masonrules.engine.given import Given
from masonrules.engine.trace import Trace
from masonrules.workbench.definition_parts import MEANING
from masonrules.workbench.dependencies import reach
from masonrules.workbench.diff import Diff
from masonrules.workbench.impact.designs import AFTER, BEFORE, Family
from masonrules.workbench.stopped import no_longer_verified, read_by_condition, successors

MOST_TRIED = 5000  # each takes two calculations of its own

_CONCLUDED = {"pass", "fail"}


@dataclass
class Lost:
    id: str
    title: str
    first: str
    designs: int = 0
    passing: int = 0


class Unverified(NamedTuple):
    """`tried` `of` the designs that could have lost one."""

    lost: list[Lost]
    tried: int
    of: int

    def to_dict(self) -> dict[str, Any]:
        return {"verifications": [*map(asdict, self.lost)], "tried": self.tried, "of": self.of}


def unverified(diff: Diff, designs: list[tuple[Family, int]], verdicts: list[tuple[str, str]]) -> Unverified:
    rows = [row for row, pair in enumerate(verdicts) if {*pair} <= _CONCLUDED]
    doubtful = {check: _in_doubt(diff, check) for check in {designs[row][0].check for row in rows}}
    rows = [row for row in rows if doubtful[designs[row][0].check]]
    tried, found = min(len(rows), MOST_TRIED), dict[str, Lost]()
    for row in (rows[len(rows) * n // tried] for n in range(tried)):
        family, number = designs[row]
        old, new = diff.before.program(family.check), diff.after.program(family.check)
        goals = [old.rules[name] for name in doubtful[family.check]]
        before = Trace.of(Given(old, family.inputs(BEFORE, number)), goals=goals)
        goals = [each for goal in goals for each in successors(goal, new)]
        after = Trace.of(Given(new, family.inputs(AFTER, number)), goals=goals)
        for definition in (rule.definition for rule in no_longer_verified(before, after)):
            lost = found.setdefault(definition["id"], Lost(definition["id"], definition["title"], family.title(number)))
            lost.designs += 1
            lost.passing += verdicts[row][AFTER] == "pass"
    return Unverified(list(found.values()), tried, len(rows))


def _in_doubt(diff: Diff, check: str) -> list[str]:
    """The verifications that are gone or changed, or whose conditions or lists rest on a change."""
    changed = {change.id for change in diff.changes if change.effect == MEANING}
    old, new = diff.before.program(check), diff.after.program(check)
    needs = {name: rule.node["needs"] for name, rule in new.rules.items()}

    def rests_on_a_change(name: str) -> bool:
        lists = (new.rules[each].definition for each in reach(needs, new.rules[name].over))
        return any(each["id"] in changed for each in (*read_by_condition(name, new), *lists))

    names = (rule.name for rule in old.goals if rule.kind == "verify")
    return [name for name in names if name not in new.rules or rests_on_a_change(name)]
