"""The plate solver as the shipped rules use it."""

import pytest

from masonrules import InputError, check_file, list_codes, load_code
from masonrules.solvers.plate import analysis

WINDOW = {"left": "1 m", "sill": "1 m", "width": "1 m", "height": "1 m", "spans": "both"}


def panel(code_id, **changes):
    code = load_code(code_id)
    return code, dict(code.program("panel").check["starter"]) | changes


def test_no_edition_verifies_a_panel_with_an_opening_by_its_tables():
    codes = [code_id for code_id in list_codes() if "panel" in load_code(code_id).checks]
    assert len(codes) >= 8
    for code_id in codes:
        code, inputs = panel(code_id, openings=[WINDOW, WINDOW])
        run = code.run("panel", inputs)
        assert run.values["by_tables"] is False, code_id
        assert "yield_lines" in {key if isinstance(key, str) else key[0] for key in run.blocked}, code_id


def test_overlapping_openings_are_reported_once_for_two_leaves():
    code, inputs = panel("bs5628-2005", openings=[WINDOW, WINDOW])
    with pytest.raises(InputError) as caught:
        code.check("panel", inputs)
    assert str(caught.value).count("Openings 1 and 2 overlap") == 1


@pytest.mark.parametrize("code_id", ["bs5628-2005", "ec6-uk-2013"])
def test_a_failed_search_is_outside_scope(examples, monkeypatch, code_id):
    monkeypatch.setattr(analysis, "TIME_LIMIT", 0)
    monkeypatch.setattr(analysis, "_remembered", analysis._solved.__wrapped__)
    assert check_file(examples / "panel-with-openings.yaml", code=code_id)[0].verdict == "outside-scope"


def test_the_example_passes_and_shows_its_work(run, examples):
    done = run("check", examples / "panel-with-openings.yaml")
    assert done.exit_code == 0
    assert done.output.count("Internal, Σ l m θ") == 2
