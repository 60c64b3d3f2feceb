"""The rules as they are on disk now."""

import hashlib
import threading
from collections.abc import Iterable
from contextlib import suppress
from typing import Annotated

from fastapi import Depends, Request

from masonrules.edition.cache import source_digest
from masonrules.edition.library import Library
from masonrules.errors import InputError, MasonRulesError, quoted
from masonrules.jobs.code import Code, open_code
from masonrules.jobs.confirmations.record import FOLDER, records_digest


class Workspace:
    """Keeps each edition between requests, for as long as the content of its files is unchanged."""

    def __init__(self, folders: Iterable[str] = ()) -> None:
        self.folders = tuple(folders)
        self._roots = Library(self.folders).roots
        self._codes: dict[str, Code] = {}
        self._building: dict[str, threading.Lock] = {}

    def code(self, code_id: str, library: Library) -> Code:
        library.code_path(code_id)
        kept = self._codes.get(code_id)
        with suppress(MasonRulesError):
            if kept and kept.digest == source_digest(kept.edition, library) + records_digest(kept.edition, library):
                return kept
        with self._building.setdefault(code_id, threading.Lock()):
            code = self._codes[code_id] = open_code(code_id, library)
        return code

    def stamp(self) -> str:
        """Changes when a file is edited, added or removed. It only prompts the page: no result rests on it."""
        digest = hashlib.sha256()
        for root in self._roots:
            for path in sorted(each for part in ("codes", "rules", FOLDER) for each in (root / part).rglob("*.y*ml")):
                with suppress(OSError):
                    status = path.stat()
                    digest.update(repr((path, status.st_mtime_ns, status.st_size)).encode())
        return digest.hexdigest()[:16]


class Rules:
    """One request's view of the workspace, in which each file and each edition has one state."""

    def __init__(self, request: Request) -> None:
        self.workspace: Workspace = request.app.state.workspace
        self.library = Library(self.workspace.folders)
        self._loaded: dict[str, Code] = {}

    def load(self, code_id: str) -> Code:
        if "@" in code_id:
            fix = "Give the draft an id of its own, and start the server with --library."
            raise InputError(f"{quoted(code_id)} names a folder, and the server reads none that a request names. {fix}")
        code_id = code_id.lower()
        if code_id not in self._loaded:
            self._loaded[code_id] = self.workspace.code(code_id, self.library)
        return self._loaded[code_id]


CurrentRules = Annotated[Rules, Depends()]
