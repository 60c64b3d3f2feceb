import json
import re
from functools import cache
from pathlib import Path
from typing import ClassVar
from urllib.parse import urljoin, urlparse
from urllib.request import url2pathname

import pytest
import yaml
from jsonschema import Draft202012Validator

from masonrules import list_codes, load_code
from masonrules.edition.schemas import load_schema
from masonrules.workbench.schema import check_schema, kinds

ROOT = Path(__file__).parents[2]
RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
inputs:
  t: {title: Thickness, unit: mm, per: leaves}
  f: {title: Strength, unit: N/mm2}
  M: {title: Moment, unit: kNm/m, signed: true}
  n: {title: Layers, integer: true, max: 4}
  group: {title: Group, choices: [1, 2, other], aliases: {third: other}}
  dry: {title: Dry, boolean: true}
rules:
  ok: {~cite, when: dry and group == "1", verify: M <= n * f * t^2}
"""


class EditorLoader(yaml.CBaseLoader if hasattr(yaml, "CBaseLoader") else yaml.BaseLoader):
    """YAML 1.2, as the language server reads it."""

    words: ClassVar = {"true": True, "false": False, "null": None, "": None}

    def construct_scalar(self, node):
        if not node.style and re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", node.value):
            return float(node.value) if re.search("[.eE]", node.value) else int(node.value)
        return node.value if node.style else self.words.get(node.value, node.value)


def complaints(schema, text):
    data = yaml.load(text, EditorLoader) if isinstance(text, str) else text
    return [f"{error.json_path}: {error.message[:80]}" for error in Draft202012Validator(schema).iter_errors(data)]


@pytest.mark.parametrize("kind", kinds())
def test_each_kind_has_a_valid_schema(run, kind):
    Draft202012Validator.check_schema(json.loads(run("schema", kind).stdout))


@cache
def shipped(code_id, check):
    return check_schema(load_code(code_id), check)


@pytest.mark.parametrize("path", sorted((ROOT / "docs/examples").glob("*.yaml")), ids=lambda path: path.name)
def test_the_shipped_designs_are_accepted(path):
    data = yaml.load(path.read_text(encoding="utf-8"), EditorLoader)
    assert complaints(load_schema("design"), data) == []
    for element in data.get("elements", [data]):
        named = {key: element.get(key, data.get(key)) for key in ("code", "check")}
        alone = data | named | ({"elements": [element]} if "elements" in data else {})
        assert complaints(shipped(*named.values()), alone) == []


@pytest.mark.parametrize("code_id", list_codes())
def test_every_starter_is_accepted(code_id):
    code = load_code(code_id)
    for name, check in code.edition["checks"].items():
        assert complaints(check_schema(code, name), {"format": 1, "inputs": check["starter"]}) == []


def test_shipped_rule_and_code_files_are_accepted():
    for kind, pattern in (("code", "codes/*.yaml"), ("rules", "rules/Common/*.yaml"), ("rules", "rules/BRE/**/*.yaml")):
        for path in ROOT.glob(pattern):
            assert complaints(load_schema(kind), path.read_text(encoding="utf-8")) == [], path


def test_the_record_of_versions_is_accepted(workshop, run):
    workshop.add(RULES)
    assert run("lint", "base", "--record", "--library", workshop.folder).exit_code == 0
    record = json.loads((workshop.folder / "rules/versions.json").read_text())
    assert record["files"] and complaints(load_schema("versions"), record) == []


GOOD = ["t: 100 mm", "t: 7 5/8 in", "t: 0.1m", "f: 5 MPa", "f: 5 N/mm²", "f: 1500 psi", "f: 0.6 kN/m^2", "n: 4"]
GOOD += ["M: -2 kNm/m", "M: 2 ft-kip/ft", "M: 2 kN m/m", "group: 1", "group: third", "dry: yes", "leaves: [{t: 1 m}]"]
BAD = ["t: 100", "t: 100 kN", "t: -1 mm", "t: mm", "f: 5 N/mm", "f: 5 kN/m3", "M: 2 kNm", "n: 1.5", "n: 5", "n: 0"]
BAD += ["n: 2 mm", "group: 3", "dry: maybe", "tt: 1 m", "leaves: [{f: 1 MPa}]", "leaves: [{}, {}, {}]", "t: null"]


def test_inputs_are_checked_wherever_they_stand(workshop):
    code = workshop.load(RULES)
    schema = check_schema(code, "c")
    Draft202012Validator.check_schema(schema)
    for line in (*GOOD, *BAD):
        for design in ("inputs: {%s}", "by_code: {base: {%s}}", "elements: [{inputs: {%s}}]"):
            assert bool(complaints(schema, f"format: 1\n{design % line}")) == (line in BAD), (design, line)
    assert complaints(schema, "format: 1\ninputs: {x: 1}\nelements: [{check: other, inputs: {y: 1}}]") == []
    assert complaints(schema, "format: 1\ncode: other")
    assert complaints(schema, "format: 1\nvary: {t: {from: 1 m, to: 2 m}}")


@pytest.mark.parametrize("to_file", [True, False])
def test_the_link_of_a_new_design_leads_to_its_schema(run, tmp_path, to_file):
    path = tmp_path / "my job" / "beam.yaml"
    path.parent.mkdir()
    printed = run("new", "bre-214151", "deep-beam", *(["-o", path] if to_file else [])).stdout
    text = path.read_text(encoding="utf-8") if to_file else printed
    link = re.match(r"# yaml-language-server: \$schema=(\S+)\n", text)[1]
    schema = json.loads(Path(url2pathname(urlparse(urljoin(path.as_uri(), link)).path)).read_bytes())
    assert complaints(schema, text) == []
    assert complaints(schema, text.replace("clear_span:", "clear_spam:"))


def test_a_code_gets_a_folder_of_schemas(run, tmp_path):
    assert run("schema", "bre-214151", "-o", tmp_path / "made").exit_code == 0
    assert [path.name for path in (tmp_path / "made").iterdir()] == ["bre-214151.deep-beam.schema.json"]
    assert "Did you mean 'rules'" in run("schema", "rule").stderr
