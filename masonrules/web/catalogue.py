"""What the page offers to start from. It reads only titles, so it is quick even before any edition is built."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from masonrules.edition.library import SHIPPED, Library
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.errors import MasonRulesError
from masonrules.jobs.design_file import read_design

EXAMPLES = SHIPPED / "docs" / "examples"
_NOT_FOR_THE_FORM = ("table-", "impact-")  # they leave out the inputs that they vary


def editions(library: Library) -> Iterator[dict[str, str]]:
    for code_id in library.code_ids():
        data: dict[str, Any] = {}
        with suppress(MasonRulesError):
            data = parse_yaml(library.read(library.code_path(code_id)), code_id, [])
        yield {
            "id": code_id,
            "title": str(data.get("title") or code_id),
            "description": str(data.get("description", "")),
        }


def examples() -> Iterator[dict[str, Any]]:
    """Each with its text, so that no request need name a file."""
    for path in sorted(EXAMPLES.glob("*.yaml")):
        with suppress(MasonRulesError):
            design = read_design(path)
            is_design = all(element.get("code") and element.get("check") for element in design.elements)
            if is_design and not path.name.startswith(_NOT_FOR_THE_FORM) and not design.problems:
                text = path.read_text(encoding="utf-8")
                heading = re.findall(r"^#(?! yaml-language-server) *(.*)", text.partition("\nformat:")[0], re.MULTILINE)
                name = design.data.get("name") or design.project.get("name") or path.stem
                yield {
                    "file": path.name,
                    "name": f"{name}: sizing" if design.elements[0].get("design") else name,
                    "code": design.elements[0].get("code"),
                    "elements": len(design.elements),
                    "about": " ".join(heading),
                    "text": text,
                }
