"""Rule files that no code includes, and that so have no effect."""

from pathlib import Path

from masonrules.edition.library import Library
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.errors import MasonRulesError, Place, Problem

_ENDINGS = (".yaml", ".yml", ".yaml.txt", ".yml.txt")  # some editors add .txt unasked


def stray_files(library: Library) -> list[Problem]:
    """Those of the draft if there is one, and otherwise those of every folder."""
    included = _included(library)
    if included is None:
        return []
    problems = []
    for root in [library.draft] if library.draft else library.roots:
        for path in sorted((root / "rules").rglob("*")):
            name = path.relative_to(root).as_posix()
            if path not in included and name.lower().endswith(_ENDINGS) and "/." not in name and path.is_file():
                message = f"No code includes this file, so it has no effect. {_fix(name, root, library)}"
                problems.append(Problem(message, Place(str(path), 1, 1)))
    return problems


def _included(library: Library) -> set[Path] | None:
    """None where a code file cannot be read: loading it says why."""
    paths: set[Path] = set()
    for code_id in library.code_ids():
        try:
            path = library.code_path(code_id)
            patterns = parse_yaml(library.read(path), str(path), []).get("include", [])
        except MasonRulesError:
            return None
        if not isinstance(patterns, list):
            return None
        for pattern in patterns:
            paths.update(library.rule_files(str(pattern), path).values())
    return paths


def _fix(name: str, root: Path, library: Library) -> str:
    if library.draft:
        return "Give it the same path as the file that it stands in for, or add it to a code's `include`."
    if any((other / name).is_file() for other in library.roots if other != root):
        return "To try it in place of the file of the same name, use ID@FOLDER in place of --library."
    return "Compare its folder and its ending with the code's `include`, or remove it."
