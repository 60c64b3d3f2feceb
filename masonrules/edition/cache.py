"""Checked editions, kept as JSON. An entry is used only when it is intact and every file behind it is unchanged."""

import gc
import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from masonrules.edition.library import Library
from masonrules.edition.model import Edition
from masonrules.errors import MasonRulesError
from masonrules.files import write_whole

_BUILDERS = ("language/*.py", "solvers/**/*.py", "edition/**/*.py", "edition/schemas/*.json")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Loading makes many objects that stay. Searching them for cycles, over and over, costs more the more there are."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def load_edition(code_id: str, library: Library) -> tuple[Edition, str]:
    """The edition, and the digest of its sources."""
    path = _entry_path(code_id, library)
    if path is not None and (found := _read_entry(path, code_id, library)):
        return found

    from masonrules.edition.build import build_edition

    edition = build_edition(code_id, library)
    digest, body = source_digest(edition, library), json.dumps(edition).encode()
    if path is not None:
        with suppress(OSError, MasonRulesError):
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            write_whole(path, _seal(digest, body) + b"\n" + body)
    return edition, digest


def source_digest(edition: Edition, library: Library) -> str:
    """A hash of the engine, and of the files that the edition's layers name now."""
    digest = hashlib.sha256(_engine_digest())
    for layer in edition["layers"]:
        code_path = library.code_path(layer["id"])
        included = [path for pattern in layer["include"] for path in library.rule_files(pattern, code_path).values()]
        for path in (code_path, *included):
            digest.update(os.fsencode(path) + hashlib.sha256(library.read(path)).digest())
    return digest.hexdigest()


@cache
def _engine_digest() -> bytes:
    package = Path(__file__).parent.parent
    paths = sorted(path for pattern in _BUILDERS for path in package.glob(pattern))
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).digest()


def _seal(digest: str, body: bytes) -> bytes:
    return hashlib.sha256(digest.encode() + body).hexdigest().encode()


def cache_folder() -> Path | None:
    try:
        home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    except RuntimeError:  # no home folder
        return None
    return Path(os.environ.get("MASONRULES_CACHE") or Path(home, "masonrules"))


def _entry_path(code_id: str, library: Library) -> Path | None:
    folder = cache_folder()
    key = hashlib.sha256(repr((library.code_path(code_id), library.draft)).encode()).hexdigest()[:16]
    return folder and folder / f"{code_id}-{key}.json"


def _read_entry(path: Path, code_id: str, library: Library) -> tuple[Edition, str] | None:
    try:
        seal, _, body = path.read_bytes().partition(b"\n")
        edition: Edition = json.loads(body)
        digest = source_digest(edition, library)
        return (edition, digest) if seal == _seal(digest, body) and edition["id"] == code_id else None
    except (OSError, ValueError, LookupError, TypeError, RecursionError, MasonRulesError):
        return None
