"""What was stored with format 1, and what programs called, keeps working. Nothing in format-1/ is ever edited."""

import json
import shutil
from pathlib import Path

import pytest

from masonrules import check_file
from tests.release.public_names import public_names, read_names
from tests.sweep import only_when_whole

RELEASE = Path(__file__).parent / "format-1"
DESIGNS, LIBRARY = RELEASE / "designs", RELEASE / "library"
COMMANDS = {"size": "design", "table": "table"}
FAILING = {"ec6-wall"}  # as its source does
FAILING_ROWS = ["P3", "P4", "P7", "P9", "W2", "B2", "L4"]


def test_no_public_name_is_lost():
    released = read_names(RELEASE)
    assert {("flag check --strict", "all"), ("choice mortar M4", "bs5628-2005/panel")} < released
    assert sorted(released - public_names(RELEASE))[:30] == []


@pytest.mark.parametrize("design", sorted(DESIGNS.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_stored_design_keeps_its_verdict(run, design):
    done = run(COMMANDS.get(design.stem.partition("-")[0], "check"), design)
    assert done.exit_code == (design.stem in FAILING), done.output[:2000]


def test_a_stored_design_never_becomes_an_input_error():
    verdicts = [result.verdict for result in check_file(RELEASE.parent / "sparse-designs.yaml")]
    assert len(verdicts) == 7 and "pass" not in verdicts


def test_a_stored_schedule_keeps_its_verdicts(run):
    rows = json.loads(run("batch", DESIGNS / "schedule.csv", "--format", "json").stdout)["rows"]
    assert len(rows) == 23
    assert {row["name"]: row["verdict"] for row in rows if row["verdict"] != "pass"} == dict.fromkeys(
        FAILING_ROWS, "fail"
    )


def test_a_stored_annex_still_replaces_rules_by_name(run):
    [result] = check_file(LIBRARY / "annex-wall.yaml", library=[LIBRARY])
    assert result.verdict == "pass"
    assert result["f_k"].value == pytest.approx(0.5 * 20**0.7 * 10**0.3)
    assert result["gamma_M"].value == 2.0
    assert result["national_slenderness[design loads]"].value is True


@only_when_whole
def test_the_examples_of_a_stored_annex_still_pass(run):
    assert run("test", "ec6-xx-2025", "--library", LIBRARY).exit_code == 0


def test_a_stored_overlay_still_replaces_rules_by_name():
    [result] = check_file(LIBRARY / "overlay-panel.yaml", library=[LIBRARY])
    assert result.verdict == "pass" and result["office_height"].value is True
    assert result["M"].value == pytest.approx(1.4 * 0.3 * 3**2 / 8)  # the overlay ignores the fixed sides


def test_a_stored_annex_survives_a_new_national_parameter(run, tmp_path):
    library = shutil.copytree(LIBRARY, tmp_path / "library")
    (library / "rules" / "later.yaml").write_text("""
format: 1
document: A later amendment
version: 1.0.0
scope: mid_height
rules:
  later_limit: {title: Limit, clause: "1", basis: published, national: true, value: 25}
  later_check: {title: Check, clause: "1", basis: published, when: SR > 15, verify: SR <= later_limit}
""")
    base = "format: 1\ntitle: Later\nkind: amendment\nextends: ec6-2012\ninclude: [later.yaml]\n"
    (library / "codes" / "later.yaml").write_text(base)
    annex = library / "codes" / "ec6-xx-2025.yaml"
    annex.write_text(annex.read_text().replace("extends: ec6-2012", "extends: later"))
    linted = run("lint", "ec6-xx-2025", "--library", library)
    assert linted.exit_code == 1 and "'mid_height.later_limit'" in linted.output
    [result] = check_file(library / "annex-wall.yaml", library=[library])
    assert result.verdict == "outside-scope" and "`later_limit`" in result.outside_scope[0]
