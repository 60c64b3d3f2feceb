"""A user's own check keeps its name when a later release ships one like it."""

import pytest

from masonrules import load_code

OWN = """
inputs:
  height: {title: Height, symbol: h, unit: m}
rules:
  low: {title: Low, clause: "1", basis: derived, verify: h <= 4 m}
checks:
  NAME: {title: Ours, uses: [NAME]}
"""


@pytest.mark.parametrize(("base", "name"), [("tms402-2008", "wall"), ("ec6-2005", "wind")])
def test_a_layer_keeps_its_check_and_its_scope(workshop, base, name):
    workshop.write(
        "rules/own.yaml", f"format: 1\ndocument: Ours\nversion: 1.0.0\nscope: {name}{OWN.replace('NAME', name)}"
    )
    workshop.write("codes/own.yaml", f"format: 1\ntitle: Ours\nkind: overlay\nextends: {base}\ninclude: [own.yaml]\n")
    code = load_code("own", [workshop.folder])
    assert code.check(name, {"height": "3 m"}).utilisation == 0.75
    assert "beam" in code.checks
