import json
import random

import pytest

from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.web.saving import design_text

FILE = """\
# Lintels of the mill.
format: 1
project: {name: "Mill #2", logo: logo.png}
code: office-a
inputs:
  depth: 200 mm   # three courses

elements:
  # Ground floor
  - name: L1
    fingerprint: 0123456789abcdef
    inputs:
      clear_span: 2 m
      loads:
        - name: wall   # as measured
          line_load: 4 kN/m
        - {name: floor, line_load: 1 kN/m}
    by_code:
      office-b: {depth: 300 mm}
    design: {choose: {depth: [150 mm, 200 mm]}}
  - name: L2
    inputs: {clear_span: 1 m}
"""
COMMENTS = ("# Lintels of the mill.", "# three courses", "# Ground floor", "# as measured")
AWKWARD = [
    "a: b",
    "# no",
    "true",
    "null",
    "~",
    "- x",
    "{y}",
    "1,5 m",
    "é\U0001f9f1",
    'q"\\',
    "two\nlines",
    "x\x85x",
    True,
]


def read(text):
    return json.loads(json.dumps(parse_yaml(text, "design", [])))


def test_an_unchanged_file_is_saved_as_it_was_opened(client, examples):
    offered = client.get("/page/catalogue").json()["examples"]
    assert len(offered) > 10
    for text in (FILE, *(example["text"] for example in offered)):
        opened = client.post("/page/open", content=text.encode("utf-16")).json()
        assert client.post("/page/save", json=opened).text == text


def test_only_what_changed_is_rewritten():
    data = read(FILE)
    data["inputs"]["depth"] = "0.3 m"
    first = data["elements"][0]["inputs"]
    del first["loads"][1]
    first["ends"] = "fixed"
    expected = FILE.replace("200 mm   #", "0.3 m   #").replace("  - {name: floor, line_load: 1 kN/m}", "ends: fixed")
    assert design_text(data, FILE) == expected


def containers(value):
    if isinstance(value, dict | list):
        yield value
        for each in value.values() if isinstance(value, dict) else value:
            yield from containers(each)


def test_any_edits_read_back_and_keep_every_comment():
    dice = random.Random(3)
    for _ in range(60):
        data = read(FILE)
        for _ in range(dice.randint(1, 5)):
            part = dice.choice(list(containers(data)))
            key = dice.choice([*part, "new"] if isinstance(part, dict) else range(len(part) or 1))
            value = dice.choice([*AWKWARD, {}, [{}, {"a": "b"}], None])
            if dice.random() < 0.4 and part and key != "new":
                del part[key]
            elif isinstance(part, dict):
                part[key] = value
            else:
                part.insert(key, value)
        text = design_text(data, FILE)
        assert read(text) == data
        assert all(text.count(comment) == 1 for comment in COMMENTS)


@pytest.mark.parametrize("source", ["", '{"format": 1}', "a: &x {b: 1}\nc: *x\n", "format: [", "name: |\n  old\nz: 1"])
def test_a_source_that_cannot_be_edited_is_written_afresh(source):
    data = {"format": "1", "name": "new", "a": {"b": "2"}, "c": {"b": "1"}}
    assert read(design_text(data, source)) == data


@pytest.mark.parametrize("mistake", ["colour: red\n", "code: office-b\n"])
def test_a_file_is_not_opened_where_part_of_it_would_be_lost(client, mistake):
    [error] = client.post("/page/open?name=mill.yaml", content=FILE + mistake).json()["errors"]
    assert (error["file"], error["line"]) == ("mill.yaml", FILE.count("\n") + 1)


ELEMENTS = """\
format: 1
elements:
# First.
- name: A
  inputs: {x: 1}  # measured

# Second.
- {name: B, inputs: {x: 2}}
"""


def test_an_element_takes_its_comments_with_it_though_it_is_also_edited_or_renamed():
    a, b = {"name": "A", "inputs": {"x": "3"}}, {"name": "C", "inputs": {"x": "2"}}
    text = design_text({"format": "1", "elements": [b, {"name": "New"}, a]}, ELEMENTS)
    assert text.split("elements:\n")[1].lstrip() == (
        "# Second.\n- {name: C, inputs: {x: 2}}\n- name: New\n# First.\n- name: A\n  inputs: {x: 3}  # measured\n"
    )
