"""The elements of a design file together: each is checked after those that it takes values from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from masonrules.edition.reading.located import Map
from masonrules.engine.trace import Trace
from masonrules.errors import InputError, MasonRulesError, Problem, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.jobs.links import Withheld, links_in, resolved
from masonrules.jobs.result import Result


@dataclass
class Member:
    """An element under one code, with its links as written. It has no code where `error` stopped it.

    `name` is the one that the engineer gave, which links use, and `label` the one that is shown.
    """

    name: str
    label: str
    code: Code | None = None
    check: str = ""
    inputs: Map = field(default_factory=Map)
    pinned: str = ""
    error: MasonRulesError | None = None


@dataclass
class Attempt:
    """An element, taken as far as it goes."""

    trace: Trace | None = None
    result: Result | None = None
    error: MasonRulesError | None = None

    @property
    def problems(self) -> list[Problem]:
        return self.error.problems if self.error else []


def folded(name: object) -> str:
    return " ".join(str(name).split())


class Job:
    """`order` has every element after its sources. A source is checked as it stands, unless it was `settle`d first."""

    def __init__(self, members: Sequence[Member], strict: bool = False) -> None:
        self.members, self._strict = members, strict
        self._links = [links_in(each.inputs, each.code.program(each.check)) if each.code else [] for each in members]
        self._named: dict[str, list[int]] = {}
        for index, member in enumerate(members):
            if member.name:
                self._named.setdefault(folded(member.name), []).append(index)
        self.sources = [list(dict.fromkeys(self._sources_of(index))) for index in range(len(members))]
        self._cycles: dict[tuple[int, int], list[int]] = {}  # by the link that closes each
        self.order = list(self._ordered())
        self._attempts: dict[int, Attempt] = {}
        self._gives: dict[int, Result | str] = {}

    def _sources_of(self, index: int) -> Iterator[int]:
        named = (self._named.get(folded(name), []) for link in self._links[index] for name in link.sources())
        return (found[0] for found in named if len(found) == 1)

    def _ordered(self) -> Iterator[int]:
        done: set[int] = set()
        for start in range(len(self.members)):
            path = {} if start in done else {start: iter(self.sources[start])}
            while path:
                last = next(reversed(path))
                source = next(path[last], None)
                if source is None:
                    del path[last]
                    done.add(last)
                    yield last
                elif source in path:
                    self._cycles[last, source] = [last, *list(path)[list(path).index(source) :]]
                elif source not in done:
                    path[source] = iter(self.sources[source])

    def has_links(self, index: int) -> bool:
        return bool(self._links[index])

    def is_source(self, index: int) -> bool:
        return any(index in sources for sources in self.sources)

    def behind(self, index: int) -> list[int]:
        """The elements that it rests on, in order."""
        found, waiting = {index}, [index]
        while waiting:
            last = waiting.pop()
            fresh = [each for each in self.sources[last] if each not in found and (last, each) not in self._cycles]
            found.update(fresh)
            waiting += fresh
        return [each for each in self.order if each in found and each != index] if len(found) > 1 else []

    def inputs_so_far(self, index: int) -> Map:
        """Checks nothing. A link to an element that is still to come has no value."""
        member, links = self.members[index], self._links[index]
        return resolved(member.inputs, links, partial(self._find, index)) if links else member.inputs

    def inputs(self, index: int) -> Map:
        self._check_sources(index)
        return self.inputs_so_far(index)

    def _check_sources(self, index: int) -> None:
        if any(source not in self._gives for source in self.sources[index]):
            for source in self.behind(index):
                if source not in self._gives:
                    self._attempt(source)

    def attempt(self, index: int) -> Attempt:
        if index not in self._attempts:
            self._check_sources(index)
            self._attempt(index)
        return self._attempts[index]

    def _attempt(self, index: int) -> None:
        member = self.members[index]
        found = self._attempts[index] = Attempt(error=member.error)
        if member.code:
            found.trace = member.code.run(member.check, self.inputs_so_far(index))
            try:
                found.result = member.code.conclude(
                    found.trace, strict=self._strict, name=member.label, pinned=member.pinned
                )
            except InputError as error:
                found.error = error
        self._gives.setdefault(index, found.result or "cannot be checked")

    def settle(self, index: int, gives: Result | str) -> None:
        """What others are to take values from, or why there is nothing, to follow the element's name."""
        self._gives[index] = gives

    def _find(self, taker: int, name: str) -> Result:
        found = self._named.get(folded(name), [])
        if not found:
            others = [known for known, indices in self._named.items() if indices != [taker]]
            fix = suggest(name, others) or " Give the `name` of another element of this file."
            raise ValueError(f"No element is named {quoted(name)}.{fix}")
        if found[1:]:
            raise ValueError(f"{len(found)} elements are named {quoted(name)}. Give each its own name.")
        if cycle := self._cycles.get((taker, found[0])):
            path = " → ".join(self.members[each].label for each in cycle)
            raise ValueError(f"The links form a cycle, each taking from the next: {path}. Type one of the values.")
        gives = self._gives.get(found[0], "has not been checked")
        if isinstance(gives, str):
            raise Withheld(gives)
        return gives
