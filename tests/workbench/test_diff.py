import json

import pytest

from masonrules.workbench.diff import diff

RULES = """
lists:
  loads: {title: Loads, item: load, min_items: 1}
inputs:
  span: {title: Span, symbol: L, unit: mm}
  load: {title: Load, symbol: w, unit: kN/m, per: loads}
  grade: {title: Grade, choices: [low, high], default: low}
rules:
  M: {title: Moment, clause: "2.10", basis: published, unit: kNm, formula: "sum(loads, w) * L^2 / 8"}
  M_d:
    title: Resistance
    clause: "2.9"
    basis: published
    unit: kNm
    table:
      axes: [{by: grade}, {by: L, match: band, unit: m}]
      columns: [under 3, from 3]
      rows:
        - [low, 5.0, 4.0]
        - [high, 8.0, none]
  k:
    title: Factor
    clause: "3"
    basis: published
    cases:
      - {if: L < 1 m, value: 1.2}
      - {if: L < 6 m, value: 1.0}
      - {outside_scope: Too long.}
  bending: {~cite, verify: M <= k * M_d}
  slender: {~cite, verify: L <= 5 m}
checks:
  c: {title: Check, uses: [s]}
"""


@pytest.fixture
def edited(workshop):
    """The diff from RULES to RULES with some replacements."""

    def compare(*replacements):
        before, text = workshop.load(RULES), RULES
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        return diff(before, workshop.load(text))

    return compare


def edits(found):
    return [(change.id, edit.what, edit.before, edit.after) for change in found.changes for edit in change.edits]


@pytest.mark.parametrize(
    "replacement",
    [
        ("rules:\n", "\n\n# A comment\nrules:\n"),
        ("sum(loads, w) * L^2 / 8", "(sum(loads,w)*L^2)/8.0"),
        ("L <= 5 m", "L <= 5000 mm"),
        ("5.0, 4.0", "5, 4.00"),
        ("[low, high], default", "[high, low], default"),
        ("[low, 5.0, 4.0]\n        - [high, 8.0, none]", "[high, 8.0, none]\n        - [low, 5.0, 4.0]"),
        ("under 3, from 3", "under 3.0, from 3.0"),
        ("verify: L <= 5 m", "verify: L <= 5 m, utilisation: true"),
    ],
)
def test_layout_is_no_change(edited, replacement):
    assert edited(replacement).changes == []


@pytest.mark.parametrize(
    ("replacement", "edit", "effect"),
    [
        (("L^2 / 8", "L^2 / 10"), ("s.M", "formula", "sum(loads, w) * L^2 / 8", "sum(loads, w) * L^2 / 10"), "meaning"),
        (("5.0, 4.0", "5.0, 4.5"), ("s.M_d", "grade: low; L: from 3 m", "4.0", "4.5"), "meaning"),
        (("8.0, none", "8.0, 7"), ("s.M_d", "grade: high; L: from 3 m", None, "7"), "meaning"),
        (("5.0, 4.0", "5.0*, 4.0"), ("s.M_d", "grade: low; L: under 3 m", "5.0", "5.0*"), "citation"),
        (("band, unit: m}", "band, unit: ft}"), ("s.M_d", "axis L", "band, in m", "band, in ft"), "meaning"),
        (("value: 1.0", "value: 0.9"), ("s.k", "case 2, formula", "1.0", "0.9"), "meaning"),
        (("L <= 5 m", "L < 5 m"), ("s.slender", "verify", "L <= 5 m", "L < 5 m"), "meaning"),
        (("L <= 5 m", "L <= 5 m, when: L > 1 m"), ("s.slender", "when", None, "L > 1 m"), "meaning"),
        (("default: low", "default: high"), ("s.grade", "default", "low", "high"), "meaning"),
        (("min_items: 1", "min_items: 2"), ("s.loads", "min_items", "1", "2"), "meaning"),
        (('"2.10"', '"2.11"'), ("s.M", "clause", "2.10", "2.11"), "citation"),
        (
            ("Too long.", "Far too long."),
            ("s.k", "case 3, outside_scope text", "Too long.", "Far too long."),
            "wording",
        ),
        (("title: Check", "title: Beam"), ("c", "title", "Check", "Beam"), "wording"),
    ],
)
def test_one_edit_is_found_and_no_other(edited, replacement, edit, effect):
    found = edited(replacement)
    assert edits(found) == [edit]
    assert found.changes[0].effect == effect
    assert found.checks_affected == (["c"] if effect == "meaning" else [])


def test_a_case_put_in_between_leaves_the_others_unchanged(edited):
    found = edited(("      - {if: L < 6 m", "      - {if: L < 2 m, value: 1.1}\n      - {if: L < 6 m"))
    assert edits(found) == [("s.k", "case 2, if", None, "L < 2 m"), ("s.k", "case 2, formula", None, "1.1")]


def test_the_order_of_cases_is_meaning(edited):
    first, second = "      - {if: L < 1 m, value: 1.2}\n", "      - {if: L < 6 m, value: 1.0}\n"
    assert [change.effect for change in edited((first + second, second + first)).changes] == ["meaning"]


def test_a_blank_line_in_an_interpolated_table_is_meaning(workshop):
    rules = """
    inputs: {x: {title: X}}
    rules:
      y: {~cite, report: true, table: {axes: [{by: x, match: interpolate}], rows: [[1, 1], [3, 3]]}}
    """
    found = diff(workshop.load(rules), workshop.load(rules.replace("[3, 3]", "[2, none], [3, 3]")))
    assert edits(found) == [("s.y", "keys of x", "1, 3", "1, 2, 3")]


def test_entries_come_and_go_in_the_order_of_the_clauses(edited):
    found = edited(
        ("L^2 / 8", "L^2 / 9"),
        ("5.0, 4.0", "5.5, 4.0"),
        ("  slender: {~cite, verify: L <= 5 m}", "  stocky: {~cite, valid_if: h <= L, message: Deep.}"),
        ("inputs:\n", "inputs:\n  depth: {title: Depth, symbol: h, unit: mm}\n"),
        ("checks:\n", "checks:\n  d: {title: Other, uses: [s]}\n"),
    )
    assert [(change.status, change.section, change.id, change.downstream.get("c")) for change in found.changes] == [
        ("removed", "rule", "s.slender", ["slender"]),
        ("added", "rule", "s.stocky", ["stocky"]),
        ("changed", "rule", "s.M_d", ["bending"]),
        ("changed", "rule", "s.M", ["bending"]),
        ("added", "input", "s.depth", ["stocky"]),
        ("added", "check", "d", None),
    ]


@pytest.fixture
def draft(workshop, tmp_path, run):
    """Run `diff` against a draft folder that holds one edited file."""
    workshop.add(RULES)
    text = (workshop.folder / "rules/base/rules.yaml").read_text()
    path = tmp_path / "draft/rules/base/rules.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(text.replace("/ 8", "/ 10").replace("5.0,", "5.5,").replace("Moment", "<script>M</script> | *x*"))
    return lambda *more: run("diff", "base", f"base@{tmp_path / 'draft'}", "--library", workshop.folder, *more)


def test_every_format_shows_the_formulas_and_the_cell(draft):
    text, markdown, html = (draft("--format", form).stdout for form in ("text", "md", "html"))
    assert "- formula: sum(loads, w) * L^2 / 8\n    + formula: sum(loads, w) * L^2 / 10" in text
    assert "Downstream: c (bending)." in text
    assert "```diff\n- title: Moment" in markdown
    assert "| grade: low; L: under 3 m | 5.0 | 5.5 |" in markdown
    assert "### Changed rule s.M: &lt;script&gt;" in markdown
    assert "<mfrac>" in html and "<script>" not in html
    change = json.loads(draft("--format", "json").stdout)["changes"][0]
    assert change["edits"] == [
        {"cell": "grade: low; L: under 3 m", "before": "5.0", "after": "5.5", "effect": "meaning"}
    ]


def test_an_edition_does_not_differ_from_itself(run):
    result = run("diff", "bs5628-2005", "bs5628-2005")
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "No changes.")


def test_a_renumbering_is_summarised(run):
    text = run("diff", "bs5628-1992", "bs5628-2005").stdout
    assert text.count("document: BS 5628-1:1992 → BS 5628-1:2005") == 1
    assert "clause: 22 → 18" in text
