"""Noticing that the rules being edited are not the rules in use."""

from pathlib import Path

from masonrules.edition.library import SHIPPED


def ignored_checkout(here: Path) -> tuple[Path, str] | None:
    """Another copy of the shipped library at or above `here`, and the first file in which it differs."""
    for folder in (here, *here.parents):
        codes = {path.name for path in (folder / "codes").glob("*.yaml")}
        if any((SHIPPED / "codes" / name).is_file() for name in codes):
            if folder.samefile(SHIPPED):
                return None
            for path in sorted(path for part in ("codes", "rules") for path in (folder / part).rglob("*.yaml")):
                shipped = SHIPPED / path.relative_to(folder)
                if not shipped.is_file() or _lines(shipped) != _lines(path):
                    return folder, path.relative_to(folder).as_posix()
            return None
    return None


def _lines(path: Path) -> list[bytes]:
    return path.read_bytes().splitlines()
