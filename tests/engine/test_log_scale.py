"""An axis that is interpolated on its logarithm."""

import pytest

from masonrules import RuleError
from tests.engine.constructs import through_every_tool

RULES = """
inputs: {x: {title: Distance, unit: m, min: 0 m}, y: {title: Share, min: 0}}
rules:
  k:
    ~cite_block
    table:
      axes: [{by: x, match: interpolate, scale: log, unit: m, below: hold, above: hold}, {by: y, match: interpolate}]
      columns: [0, 1]
      rows: [[1, 1, 2], [100, 3, 6], [400, 5, 10]]
  v: {~cite, verify: k <= 4}
examples:
  - {source: 10 is halfway from 1 to 100, origin: calculated, inputs: {x: 10 m, y: 0.5}, expect: {k: 3.000, v: 0.750}}
  - {source: 200 is halfway from 100 to 400, origin: calculated, inputs: {x: 200 m, y: 0}, expect: {k: 4.000}}
  - {source: The end value, origin: calculated, inputs: {x: 0 m, y: 1}, expect: {k: 2.000}}
""".replace("~cite_block", 'title: Reading\n    clause: "1"\n    basis: published')


def test_every_tool_takes_a_logarithmic_axis(workshop, run):
    designs = [{"x": f"{x} m", "y": y} for x in (10, 0, 1, 37, 100, 200, 400, 900) for y in (0.5, 0, 1)]
    _, explained, _ = through_every_tool(workshop, run, RULES, designs, "k", (" scale: log,", ""))
    assert "scale: log" in explained


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("[[1, 1", "[[0, 1", "has no logarithm"), ("x, match: interpolate", "x, match: exact", "on an interpolated axis")],
)
def test_a_scale_that_cannot_be_logarithmic_is_refused(workshop, old, new, message):
    with pytest.raises(RuleError, match=message):
        workshop.load(RULES.replace(old, new))
