"""Slips of transcription, which lint finds with no example to help."""

import json

import pytest

from masonrules.errors import Place
from masonrules.workbench.lint.documents import near_misses

BASE = """
inputs:
  t: {title: Thickness, unit: mm}
  m: {title: Mortar, choices: [a, b, c, d], default: a}
rules:
  gamma: {~cite, value: 2.5, replaceable: factor, min: 1}
  f: {~cite, unit: N/mm2, formula: 0.5 N/mm2 + t * 0.002 N/mm3}
  shown: {~cite, value: 3, report: true}
  k: {~cite, value: 0.5}
  u: {~cite, confirm: "It is {m}."}
  v: {~cite, verify: k * gamma * f <= 9 N/mm2}
checks:
  c: {title: C, uses: [s], starter: {t: 100 mm}}
"""


@pytest.fixture
def findings(workshop, run):
    def of(rule):
        workshop.add(BASE)
        workshop.add(f"rules:\n  {rule}", "layer", "base")
        done = run("lint", "layer", "--library", workshop.folder, "--format", "json")
        return json.loads(done.stdout)["findings"]

    return of


def table(cells, keys=(100, 150, 200, 250, 300), axis="{by: t, match: interpolate, unit: mm}", more=""):
    rows = ", ".join(f"[{key}, {cell}]" for key, cell in zip(keys, cells.split(), strict=True))
    return f"w: {{~cite, report: true, {more}table: {{axes: [{axis}], rows: [{rows}]}}}}"


@pytest.mark.parametrize(
    ("rule", "kind", "words"),
    [
        ('shown: {~cite, replaces: true, value: "3,1"}', "number", "comma"),
        ("shown: {~cite, replaces: true, value: gamma}", "number", "A name needs `formula`"),
        (table('"0,5" "0,5" "0,5" "0,5"', "abcd", "{by: m}"), "number", "comma"),
        ("gamma: {~cite, replaces: true, value: 0.9}", "range", "below the `min`"),
        ("k: {~cite, replaces: true, value: 500}", "size", "1000 times"),
        ("k: {~cite, replaces: true, value: 0.055}", "size", "1/9.1 of"),
        ("f: {~cite, replaces: true, formula: 0.5 kN/m2 + t * 0.002 N/mm3}", "size", "1/1000 of"),
        ("f: {~cite, replaces: true, formula: t * 7 N/mm3}", "size", "starter"),
        ("f: {~cite, replaces: true, value: 7 N/mm2}", "size", "10 times"),
        ("v: {~cite, replaces: true, verify: k * gamma * f <= 90 N/mm2}", "size", "10 times"),
        (table("1 2 3 4 5", (100, 150, 2000, 250, 300)), "order", "'2000'"),
        (table("0.30 0.35 4.0 0.45 0.50"), "trend", "4.0 at 200"),
        (table("0.30 0.35 0.40 0.54 0.47"), "trend", "0.54 at 250"),
        (table("0.30 0.35 0.40 0.45 5.0"), "trend", "5.0 at 300"),
        (table("0.030 0.35 0.40 0.45 0.50"), "trend", "0.030 at 100"),
        (table("0.55 0.45 7.5 0.52", "abcd", "{by: m}"), "trend", "7.5 at c"),
        ("k: {~cite, replaces: true, document: Doc. Base, value: 0.6}", "document", "nearly 'Doc base'"),
    ],
)
def test_a_slip_is_found_at_its_line(findings, rule, kind, words):
    found = findings(rule)
    assert (kind, True) in [(each["kind"], words in each["message"]) for each in found], found
    assert {(each["file"].endswith("layer/rules.yaml"), each["line"]) for each in found} == {(True, 6)}


@pytest.mark.parametrize(
    "rule",
    [
        "k: {~cite, replaces: true, value: 0.75}",
        table("0.50 0.45 0.40 0.35 0.30", (300, 250, 200, 150, 100)),
        table("0.1 0.2 0.4 0.8 1.6"),
        table("0.30 0.40 0.45 0.40 0.30"),
        table("0.30 0.35 4.0 0.45 0.50", more='as_printed: {"4.0": Another method starts.}, '),
        table('"1:1:6" "1:3" 2a M4', "abcd", "{by: m}"),
    ],
)
def test_what_is_no_slip_is_left_alone(findings, rule):
    assert findings(rule) == []


def test_a_reason_covers_only_its_own_number(findings):
    [found] = findings(table("0.30 0.35 40 0.45 0.50", more='as_printed: {"4.0": Another method starts.}, '))
    assert found["kind"] == "trend"


@pytest.mark.parametrize(
    ("name", "is_slip"),
    [
        ("UK National Annex to EN 1996-1-1 :2005", True),
        ("UK Natonal Annex to EN 1996-1-1:2005", True),
        ("UK National Annex to EN1996-1-1:2005", True),
        ("UK National Annex to EN 1969-1-1:2005", True),
        ("UK National Annex to EN 1996-1-1:205", True),
        ("UK National Annex to EN 1996-1-1:2012", False),
        ("UK National Annex to EN 1996-1-2:2005", False),
        ("IE National Annex to EN 1996-1-1:2005", False),
    ],
)
def test_a_near_miss_of_a_document(name, is_slip):
    assert len([*near_misses([(name, Place())], ["UK National Annex to EN 1996-1-1:2005"])]) == is_slip


def test_a_version_that_goes_down(workshop, run):
    workshop.add(BASE)
    path = workshop.folder / "rules/base/rules.yaml"
    path.write_text(path.read_text().replace("1.0.0", "1.10.0"))
    assert run("lint", "base", "--record", "--library", workshop.folder).exit_code == 0
    path.write_text(path.read_text().replace("1.10.0", "1.9.0"))
    assert "3:1: warning: The version has gone down" in run("lint", "base", "--library", workshop.folder).stdout
