"""Every shipped edition: its examples, its starting designs, and the designs in the manual."""

import re

import pytest

from masonrules import check_file, list_codes, load_code
from masonrules.edition.library import SHIPPED
from masonrules.language.units import parse_unit
from tests.sweep import CODES


def test_every_example_passes_and_every_rule_and_branch_is_reached(run):
    done = run("test", "--coverage")
    assert done.exit_code == 0, done.output
    assert re.search(r"examples: [1-9]\d+ passed, 0 failed", done.output)


@pytest.mark.parametrize("code_id", CODES)
def test_the_design_that_new_prints_passes_or_asks_only_for_values_not_held(run, tmp_path, code_id):
    code = load_code(code_id)
    for check in code.checks:
        design = tmp_path / f"{check}.yaml"
        design.write_text(run("new", code_id, check).stdout, encoding="utf-8")
        done = run("check", design)
        asked = {problem.input for problem in code.run(check, code.program(check).check["starter"]).problems}
        if not asked:
            assert done.exit_code == 0, done.output
            continue
        assert done.exit_code == 2
        assert code.edition["layers"][-1]["kind"] == "annex", done.output
        assert all(name.rpartition(".")[2] in done.output for name in asked)


def a_likely_value(rule):
    typical = [each["typical"][0] for each in rule.definition.get("probe", []) if "typical" in each]
    return typical[0] if typical else rule.field.get("plausible", ["1", "1"])[0]


@pytest.mark.parametrize("code_id", [each for each in list_codes() if each.count("-") > 1])
def test_a_starter_is_refused_once_at_most_and_only_for_values_that_the_annex_lacks(code_id):
    code = load_code(code_id)
    for check in code.checks:
        program = code.program(check)
        inputs = dict(program.check["starter"])
        if not (trace := code.run(check, inputs)).problems:
            continue
        refusal = " ".join(map(str, trace.refusal()))
        assert f"masonrules confirm {code_id}" in refusal, check
        while problems := code.run(check, inputs).problems:
            for name in {problem.input.rpartition(".")[2] for problem in problems}:
                rule = program.rules[program.top_fields[name]["node"]]
                assert rule.kind != "input", f"The starter of {check} lacks {name}"
                assert name in refusal and name not in inputs, f"{check} is refused again, for {name}"
                inputs[name] = a_likely_value(rule)


def test_one_input_name_has_one_dimension_in_every_code():
    seen = {}
    for code in map(load_code, list_codes()):
        for check in code.checks:
            for name, field in code.program(check).top_fields.items():
                sort = field["sort"], parse_unit(field.get("unit", "")).dimension
                assert seen.setdefault((check, name), (sort, code.id))[0] == sort, (check, name, code.id)
    assert len(seen) > 100


def test_the_engine_names_no_code():
    sources = {code_id.split("-")[0] for code_id in list_codes()} - {"us"}
    named = re.compile(rf"\b({'|'.join(sources)}|bs 5628|en 1996|eurocode|tms 402)\b", re.IGNORECASE)
    files = [path for suffix in ("py", "js", "html", "typ") for path in (SHIPPED / "masonrules").rglob(f"*.{suffix}")]
    assert len(files) > 50
    assert [path.name for path in files if named.search(path.read_text(encoding="utf-8"))] == []


def test_one_panel_moves_between_editions_by_the_code_alone(examples):
    codes = ["bs5628-2005", "ec6-uk-2013", "ec6-2012"]
    results = [check_file(examples / "panel-any-code.yaml", code=code)[0] for code in codes]
    assert [result.code for result in results] == codes
    assert all(result.utilisation > 0 for result in results)
