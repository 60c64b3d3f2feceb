"""Design files: one element or several, with what they share."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from masonrules.edition.library import Folders, Library
from masonrules.edition.reading.located import Map, merge_inputs, place_of
from masonrules.edition.reading.text import read_bytes
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.edition.schemas import FORMAT, load_schema, refuse_newer_format, unknown_keys
from masonrules.engine.sourced import MASONRY
from masonrules.errors import InputError, MasonRulesError, Place, Problem, nearest, quoted, suggest
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.job import Attempt, Job, Member
from masonrules.jobs.masonry import Catalogue, expanded, shape_problems, unknown_inputs
from masonrules.jobs.result import Result
from masonrules.solvers.ahead import solving_ahead

_SHAPES = {"object": (dict, "keys and values"), "array": (list, "a list")}


@dataclass
class Element:
    """`own` is what the element says, and `shared` what stands above `elements` (empty for a single element)."""

    own: Map
    shared: Map

    def get(self, key: str, default: Any = "") -> Any:
        return self.own.get(key, self.shared.get(key, default))

    def name(self, index: int) -> str:
        return str(self.own.get("name") or (f"Element {index + 1}" if self.shared else ""))

    def place(self, key: str) -> Place:
        return place_of(self.shared if key in self.shared and key not in self.own else self.own, key)

    def shared_inputs(self, code: Code) -> Map:
        return _inputs_under(self.shared, code)

    def inputs(self, code: Code, check: str) -> Map:
        """Its inputs under one code. Shared inputs that its check does not take are for other elements."""
        shared, program = self.shared_inputs(code), code.program(check)
        for name in shared.keys() - program.accepted - {MASONRY}:
            del shared[name]
        own = _inputs_under(self.own, code)
        merged = expanded(merge_inputs(shared, own), own, program, Catalogue(self.get(MASONRY, {}), code.edition))
        merged.place = place_of(self.own, "inputs")
        return merged


def _inputs_under(source: Map, code: Code) -> Map:
    inputs = merge_inputs({}, source.get("inputs", {}))
    for layer in code.chain:
        inputs = merge_inputs(inputs, source.get("by_code", {}).get(layer, {}))
    return inputs


@dataclass
class Design:
    """`problems` holds mistakes that did not stop the reading. They are raised together with those in the inputs.

    With `only`, that element alone is worked on, and the others are there for it to take values from.
    """

    data: Map
    elements: list[Element]
    problems: list[Problem] = field(default_factory=list)
    only: int | None = None

    @property
    def chosen(self) -> list[int]:
        return list(range(len(self.elements))) if self.only is None else [self.only]

    @property
    def project(self) -> dict[str, str]:
        return dict(self.data.get("project", {}))


def read_design(path: Path) -> Design:
    return parse_design(read_bytes(path), str(path))


def parse_design(content: bytes | str, file: str) -> Design:
    # The schema is applied by hand, since importing its validator would take longer than the whole check.
    problems: list[Problem] = []
    data = parse_yaml(content, file, problems)
    refuse_newer_format(data)
    known = load_schema("design")["properties"]
    if data.get("format") != str(FORMAT):
        problems.append(Problem(f"The file must say 'format: {FORMAT}'.", place_of(data, "format")))
    if "elements" in data and data["elements"] is None:
        data["elements"] = []
    _keep_known(data, known, problems)
    _keep_known(data.get("project", Map()), known["project"]["properties"], problems)
    problems += shape_problems(data.get(MASONRY, Map()))
    if "elements" not in data:
        return Design(data, [Element(data, Map())], problems)
    elements = []
    for index, own in enumerate(data["elements"] or [None]):
        if isinstance(own, Map):
            _keep_known(own, known["elements"]["items"]["properties"], problems)
            elements.append(Element(own, data))
        else:
            message = "`elements` must list at least one element, each with its keys and values."
            problems.append(Problem(message, place_of(data["elements"], index)))
    return Design(data, elements, problems)


def _keep_known(data: Map, known: dict[str, Any], problems: list[Problem]) -> None:
    """Report and drop what has the wrong name or shape, so that the rest can still be checked."""
    problems += unknown_keys(data, known)
    for key, value in list(data.items()):
        shape, words = _SHAPES.get(str(known.get(key, {}).get("type")), (str, "a single value"))
        if key in known and value is not None and not isinstance(value, shape):
            problems.append(Problem(f"`{key}` must be {words}.", place_of(data, key)))
        if key not in known or not isinstance(value, shape):
            del data[key]
    for code_id, block in list(data.get("by_code", {}).items()):
        if not isinstance(block, dict):
            problems.append(
                Problem(f"The block for {quoted(code_id)} must hold inputs.", data["by_code"].places[code_id])
            )
            del data["by_code"][code_id]


@contextmanager
def placed(place: Place) -> Iterator[None]:
    """Give a place to the input errors that have none."""
    try:
        yield
    except InputError as error:
        found = [Problem(each.message, each.place if each.place.file else place, each.input) for each in error.problems]
        raise InputError(found) from None


def select(element: Element, load: Callable[[str], Code], code_id: str | None = None) -> tuple[Code, str]:
    """The element's code, or the one asked for instead, and its check."""
    missing = [key for key in (("check",) if code_id else ("code", "check")) if not element.get(key)]
    if missing:
        fix = "`masonrules codes` lists the codes and their checks."
        raise InputError([Problem(f"The element has no `{key}`. {fix}", element.own.place) for key in missing])
    with placed(Place() if code_id else element.place("code")):
        code = load(code_id or element.get("code").lower())
    with placed(element.place("check")):
        return code, code.program(element.get("check").lower()).check["name"]


def job_of(design: Design, choose: Callable[[Element], tuple[Code, str]], strict: bool = False) -> Job:
    """`choose` gives an element's code and its check, as `select` does."""
    members = []
    for index, element in enumerate(design.elements):
        member = Member(element.own.get("name", ""), element.name(index), pinned=element.get("fingerprint"))
        try:
            code, member.check = choose(element)
            member.inputs, member.code = element.inputs(code, member.check), code
        except MasonRulesError as error:
            member.error = error
        members.append(member)
    return Job(members, strict)


def open_job(
    design: Design, library: Library, code_id: str | None, strict: bool, load: Callable[[str], Code] | None
) -> Job:
    """Each element under its own code, or all under `code_id`."""
    loaded = cache(load or (lambda wanted: open_code(wanted, library)))
    return job_of(design, lambda element: select(element, loaded, code_id), strict)


def job_under(design: Design, code: Code, library: Library, strict: bool = False) -> Job:
    """For setting editions side by side. A source whose check this edition lacks gives its values under its own."""
    load = cache(lambda wanted: open_code(wanted, library))

    def choose(element: Element) -> tuple[Code, str]:
        if element.get("check").lower() not in code.checks and element.get("code") and len(design.elements) > 1:
            return select(element, load)
        return select(element, lambda _: code, code.id)

    job = job_of(design, choose, strict)
    for member, element in zip(job.members, design.elements, strict=True):
        if member.code and member.code.id != element.get("code").lower():
            member.pinned = ""
    return job


def check_design(
    design: Design,
    library: Library,
    code_id: str | None = None,
    strict: bool = False,
    load: Callable[[str], Code] | None = None,
) -> list[Result]:
    """A result for each element, in the file's order. Raises InputError with every mistake in the file."""
    job = open_job(design, library, code_id, strict, load)
    attempts = attempt_all(job)
    refuse_mistakes(design, library, job, [problem for each in attempts for problem in each.problems])
    return [each.result for each in attempts if each.result]


def attempt_all(job: Job) -> list[Attempt]:
    def rehearsed(index: int) -> None:
        if code := job.members[index].code:
            code.run(job.members[index].check, job.inputs_so_far(index))

    with solving_ahead(rehearsed, job.order):
        for index in job.order:
            job.attempt(index)
    return [job.attempt(index) for index in range(len(job.members))]


def refuse_mistakes(design: Design, library: Library, job: Job, found: list[Problem]) -> None:
    """Raises those that were found in the elements together with the file's own, unless the rules are at fault."""
    for index in design.chosen:
        if (error := job.members[index].error) and not isinstance(error, InputError):
            raise error
    if problems := [*found, *general_problems(design, library, job)]:
        raise InputError(problems)


def general_problems(design: Design, library: Library, job: Job) -> list[Problem]:
    pairs = zip(design.elements, job.members, strict=True)
    selected = [(element, member.code, member.check) for element, member in pairs if member.code]
    strays = stray_inputs(selected) if design.only is None else []
    return [*file_problems(design, library), *strays, *stray_masonry(design, library, [each[1] for each in selected])]


def stray_masonry(design: Design, library: Library, codes: Iterable[Code]) -> list[Problem]:
    """Inputs of named masonry that no check takes, under these editions or those that the file names."""
    described, editions = design.data.get(MASONRY, {}), {code.id: code.edition for code in codes}
    if problems := list(unknown_inputs(described, list(editions.values()))):
        for code_id in {element.get("code").lower() for element in design.elements} - editions.keys():
            with suppress(MasonRulesError):
                editions[code_id] = open_code(code_id, library).edition
        problems = list(unknown_inputs(described, list(editions.values())))
    return problems


def file_problems(design: Design, library: Library) -> list[Problem]:
    """The mistakes that belong to no one element or code."""
    return [*design.problems, *_unknown_blocks(design, library)]


def stray_inputs(selected: list[tuple[Element, Code, str]]) -> list[Problem]:
    """Shared inputs that none of these elements takes under its code and check."""
    accepted = {name for _, code, check in selected for name in code.program(check).accepted}
    shared = dict(entry for element, code, _ in selected for entry in element.shared_inputs(code).places.items())
    return [
        Problem(f"No element takes the input {quoted(name)}.{suggest(name, accepted)}", place, name)
        for name, place in shared.items()
        if name not in accepted and name != MASONRY
    ]


def _unknown_blocks(design: Design, library: Library) -> Iterator[Problem]:
    """A misspelt id would leave its block unread."""
    ids = library.code_ids()
    described = design.data.get(MASONRY, {}).values()
    for source in (design.data, *described, *(element.own for element in design.elements)):
        for code_id in source.get("by_code", {}):
            if code_id not in ids:
                fix = f"Did you mean '{match}'? Otherwise" if (match := nearest(code_id, ids)) else "Please"
                message = f"Unknown code {quoted(code_id)} in `by_code`. {fix} add its library, or remove the block."
                yield Problem(message, source["by_code"].places[code_id])


def check_file(
    path: str | os.PathLike[str], *, code: str | None = None, library: Folders = (), strict: bool = False
) -> list[Result]:
    """Check every element of a design file, under its own code or under `code`."""
    return check_design(read_design(Path(path)), Library(library), code, strict)
