"""Where code files and rule files are found."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from masonrules.edition.reading.text import read_bytes
from masonrules.errors import InputError, Place, RuleError, quoted, suggest

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the rules inside the package, and a checkout beside it.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped" / "codes").is_dir() else _PACKAGE.parent

_PARTS = ("codes", "rules")

Folders = Iterable[str | os.PathLike[str]]


class Library:
    """The shipped library, those on MASONRULES_PATH, and `folders`.

    A code id may stand in only one of them. A `draft` folder is the exception: its files take the place of files of the
    same name. Each file is read once, so one Library sees one state of the files.
    """

    def __init__(self, folders: Folders = (), draft: str | os.PathLike[str] | None = None) -> None:
        listed = [folder for folder in os.environ.get("MASONRULES_PATH", "").split(os.pathsep) if folder]
        given = [folders] if isinstance(folders, str | os.PathLike) else folders
        self.roots = list(dict.fromkeys([SHIPPED, *(_root(folder) for folder in (*listed, *given))]))
        self.draft = None if draft is None else _root(draft)
        self._bytes: dict[Path, bytes] = {}
        self._codes: dict[str, list[Path]] = {}
        for root in self.roots:
            for path in _code_files(root):
                self._codes.setdefault(path.stem, []).append(path)
        if self.draft:
            self._codes |= {path.stem: [path] for path in _code_files(self.draft)}

    def read(self, path: Path) -> bytes:
        if path not in self._bytes:
            self._bytes[path] = read_bytes(path)
        return self._bytes[path]

    def in_draft(self, path: str | Path) -> bool:
        return self.draft is not None and any(Path(path).is_relative_to(self.draft / part) for part in _PARTS)

    def without_draft(self) -> "Library":
        return Library(self.roots)

    def code_ids(self) -> list[str]:
        return sorted(self._codes)

    def code_path(self, code_id: str) -> Path:
        paths = self._codes.get(code_id)
        if paths is None:
            family = [known for known in self.code_ids() if known.startswith(f"{code_id}-")]
            if family:
                raise InputError(f"{quoted(code_id)} names no single edition. Choose one of: {', '.join(family)}.")
            raise InputError(f"Unknown code {quoted(code_id)}.{suggest(code_id, self.code_ids())}")
        if len(paths) > 1:
            raise RuleError(
                f"The code '{code_id}' is also defined in {paths[0]}, and an id names one edition. Give this one an "
                f"id of its own, or try it as a draft: '{code_id}@FOLDER' in place of --library.",
                Place(str(paths[1]), 1, 1),
            )
        return paths[0]

    def rule_files(self, pattern: str, code_path: Path) -> dict[str, Path]:
        """The files that an `include` names, by their names within the library.

        The code's own library comes first, so that another folder can never add rules to it unasked.
        """
        if not re.fullmatch(r"[^/\\:]+(/[^/\\:]+)*", pattern) or "**" in pattern or {".", ".."} & {*pattern.split("/")}:
            return {}
        found = next(filter(None, (_matches(root, pattern) for root in (code_path.parent.parent, *self.roots))), {})
        return dict(sorted((found | (_matches(self.draft, pattern) if self.draft else {})).items()))


def _root(folder: str | os.PathLike[str]) -> Path:
    path = Path(folder).resolve()
    if not any((path / part).is_dir() for part in (*_PARTS, "confirmations")):
        raise InputError("This is not a library: give a folder that holds codes/ and rules/.", Place(str(folder)))
    return path


def _code_files(root: Path) -> list[Path]:
    return sorted(path for path in (root / "codes").glob("[!.]*") if path.suffix in (".yaml", ".yml"))


def _matches(root: Path, pattern: str) -> dict[str, Path]:
    paths = (path for path in (root / "rules").glob(pattern) if not path.name.startswith(".") and path.is_file())
    return {path.relative_to(root).as_posix(): path for path in paths}
