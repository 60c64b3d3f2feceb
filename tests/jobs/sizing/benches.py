"""A small code whose answers can be seen at a glance: R = t x f, in kN for t in mm."""

import textwrap

from masonrules.edition.library import Library
from masonrules.jobs.design_file import parse_design

RULES = """
inputs:
  load: {title: Load, symbol: w, unit: kN, min: 0 kN}
  thickness: {title: Thickness, symbol: t, unit: mm, per: leaves, options: [1 mm, 2 mm, 3 mm, 4 mm]}
  grade: {title: Grade, symbol: f, integer: true, default: 1, max: 9}
  kind: {title: Kind, choices: [b, a], default: a}
  extra: {title: Extra}
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
rules:
  R: {title: Resistance, clause: "1", basis: published, unit: kN, formula: "sum(leaves, t) * f * 1 kN/mm"}
  strength: {title: Strength, clause: "2", basis: published, verify: w <= R, when: kind == "a"}
"""


def work(workshop, function, text, rules="", **options):
    """Run `function` on a design of the small code, with further rules."""
    workshop.add(RULES + textwrap.indent(textwrap.dedent(rules), "  "))
    design = parse_design(f"format: 1\ncode: base\ncheck: c\n{textwrap.dedent(text)}", "design.yaml")
    return function(design, Library([workshop.folder]), **options)
