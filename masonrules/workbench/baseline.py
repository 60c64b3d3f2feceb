"""What an edition changes: the layer below it, and for a draft the same edition as published."""

from contextlib import suppress
from typing import NamedTuple

from masonrules.edition.compose import chain_of
from masonrules.edition.library import Library
from masonrules.errors import MasonRulesError
from masonrules.jobs.code import Code, open_code


class Baseline(NamedTuple):
    code: Code
    library: Library
    label: str
    files: frozenset[str]  # the names of those that make the changes


def baselines(code: Code, library: Library) -> list[Baseline]:
    """The nearest first. One that does not load is left out."""
    found, files = [], code.edition["files"]
    if uses_draft(code.id, library):
        with suppress(MasonRulesError):
            drafted = frozenset(name for name, file in files.items() if library.in_draft(file["path"]))
            plain = library.without_draft()
            found.append(Baseline(open_code(code.id, plain), plain, f"{code.id} without the draft", drafted))
    if len(code.chain) > 1:
        with suppress(MasonRulesError):
            own = frozenset(name for name, file in files.items() if file["layer"] == code.id)
            found.append(Baseline(open_code(code.chain[-2], library), library, code.chain[-2], own))
    return found


def uses_draft(code_id: str, library: Library) -> bool:
    """Whether a file of the library's draft is part of the edition, which need not load."""
    with suppress(MasonRulesError):
        for _, path, code in chain_of(code_id, library) if library.draft else ():
            included = (file for each in code.get("include", []) for file in library.rule_files(each, path).values())
            if any(map(library.in_draft, (path, *included))):
                return True
    return False
