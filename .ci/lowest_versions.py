"""Print each dependency of the product and of its user's extras, pinned to the lower bound in pyproject.toml."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = (each for name, listed in project["optional-dependencies"].items() if name != "dev" for each in listed)
for requirement in (*project["dependencies"], *extras):
    bound = re.fullmatch(r"([\w.-]+)[^;]*?>=\s*([\w.]+)[^;]*(;.*)?", requirement)
    if bound:
        print(f"{bound[1]}=={bound[2]}{bound[3] or ''}")
    elif not requirement.startswith(project["name"]):
        sys.exit(f"pyproject.toml: give '{requirement}' a lower bound, as in name>=1.2.")
