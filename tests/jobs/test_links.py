import io
import json
import zipfile

import pytest
from jsonschema import Draft202012Validator

from masonrules import InputError, check_file, load_code
from masonrules.workbench.schema import check_schema

RULES = """
lists:
  parts: {title: Parts, item: part, min_items: 1, max_items: 3}
inputs:
  span: {title: Span, unit: m}
  depth: {title: Depth, symbol: d, unit: mm, options: [100 mm, 200 mm, 300 mm]}
  load: {title: Load, symbol: w, unit: kN/m, min: 0 kN/m}
  force: {title: Force, unit: kN, per: parts}
  fixed: {title: Fixed, boolean: true, default: false}
rules:
  short: {~cite, valid_if: span <= 10 m and not fixed, message: It is too long.}
  R: {title: Reaction, clause: "1", basis: published, unit: kN, formula: (w + d * 10 kN/m2) * span / 3, report: true}
  m: {~cite, unit: kNm/m, formula: w * span, report: true}
  F: {~cite, unit: N, formula: 2 * force}
  v: {~cite, verify: "R + sum(parts, F) <= d * 0.2 kN/mm"}
checks:
  c: {title: C, uses: [s], starter: {span: 1 m, depth: 100 mm, load: 1 kN/m, force: 1 kN}}
"""
HEAD = "format: 1\ncode: base\ncheck: c\ninputs: {span: 1 m, depth: 100 mm, load: 1 kN/m, force: 1 kN}\nelements:\n"
FROM_A = "{from: A, take: R}"
R = 2 / 3  # (1 + 0.1 x 10) x 1 / 3


def job(*elements):
    return HEAD + "".join(f"  - {{name: {each}}}\n" for each in elements)


def taking(name, link, more=""):
    return f"{name}, inputs: {{force: {link}}}{more}"


@pytest.fixture
def command(workshop, run):
    workshop.add(RULES)
    return lambda name, text, *more: run(name, workshop.write("d.yaml", text), "--library", workshop.folder, *more)


@pytest.fixture
def check(workshop):
    workshop.add(RULES)
    return lambda text: {r.name: r for r in check_file(workshop.write("d.yaml", text), library=[workshop.folder])}


def test_elements_run_after_their_sources_and_stay_in_the_files_order(check):
    found = check(job(taking("C", "{from: B, take: F}"), taking("B", FROM_A), "A"))
    assert list(found) == ["C", "B", "A"]
    assert found["C"]["F"].value == pytest.approx(4000 * R, rel=1e-15)
    [entry] = [each for each in found["B"].to_dict()["inputs"] if "from" in each]
    assert entry["from"][0].pop("value") == pytest.approx(R)
    assert entry["from"] == [
        {"element": "A", "take": "R", "title": "Reaction", "unit": "kN", "code": "base", "verdict": "pass"}
    ]


@pytest.mark.parametrize(
    ("link", "force"),
    [
        ("{from: [A, B], take: R}", R + 2 * R),
        (f'[{FROM_A}, {{from: B, take: "F[y]"}}, 500 N]', R + 6 + 0.5),
        ("{from: B, take: parts.y.force}", 3),
        ("{from: B, take: parts.1.force}", 1),
        ('{from: B, take: "force[y]"}', 3),
        ("{from: A, take: force}", 1),
    ],
)
def test_steps_and_inputs_are_taken_and_added(check, link, force):
    source = "B, inputs: {span: 2 m, parts: [{name: x}, {name: y, force: 3 kN}]}"
    assert check(job("A", source, taking("C", link)))["C"]["F"].value == pytest.approx(2000 * force)


def test_links_stand_on_items_and_in_blocks_and_a_sum_replaces_a_shared_one_whole(check):
    text = job(
        "A, inputs: {force: 1 kN}",
        "Shared",
        taking("Own", f"[{FROM_A}]"),
        "Item, inputs: {parts: [{force: {from: A, take: F}}]}",
        "Block, by_code: {base: {force: {from: A, take: force}}}",
    ).replace("force: 1 kN}\nelements", f"force: [{FROM_A}, 1 kN]}}\nelements")
    found = {name: result["F"].value / 2000 for name, result in check(text).items()}
    assert found == pytest.approx({"A": 1, "Shared": R + 1, "Own": R, "Item": 2, "Block": 1})


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("{from: Lintle, take: R}", "No element is named 'Lintle'. Did you mean 'Lintel'?"),
        ("{from: Twin, take: R}", "2 elements are named 'Twin'"),
        ("{from: Lintel, take: forse}", "'Lintel' has no step or input 'forse'. Did you mean 'force'?"),
        ("{from: Lintel, take: F}", "Take one of: F[1]; F[2]."),
        ("{from: Lintel, take: span}", "is in m, and this input is in kN"),
        ("{from: Lintel, take: m}", "is in kNm/m, and this input is in kN"),
        ("{from: Lintel, take: v}", "it is not a number"),
        ("{from: Lintel, tkae: R}", "A link has no key 'tkae'. Did you mean 'take'?"),
        ("{from: Lintel}", "`take` must name"),
        ("{from: [], take: R}", "`from` must name"),
        ("{from: [Lintel, Lintel], take: R}", "lists 'Lintel' twice"),
        ("[{from: Lintel, take: R}, -9 kN]", "must be greater than zero. It is taken from Lintel, R"),
        ("{from: Z, take: R}", "cycle, each taking from the next: Z → Z"),
    ],
)
def test_a_mistake_in_a_link_has_its_line_and_its_fix(check, link, said):
    with pytest.raises(InputError) as caught:
        check(job("Lintel, inputs: {parts: [{}, {}]}", "Twin", "Twin", taking("Z", link)))
    [problem] = caught.value.problems
    assert (problem.place.line, problem.input) == (9, "force")
    assert said in problem.message


def test_a_cycle_is_reported_once_with_its_path(check):
    with pytest.raises(InputError) as caught:
        check(job(*(taking(name, f"{{from: {source}, take: R}}") for name, source in ("AB", "BC", "CA", "DA"))))
    [problem] = caught.value.problems
    assert "C → A → B → C" in problem.message


def test_a_long_chain_needs_no_deep_stack(check):
    found = check(job(*(taking(f"E{n}", f"{{from: E{n + 1}, take: R}}") for n in range(1100)), "E1100"))
    assert found["E0"].verdict == "pass"


def test_nothing_that_rests_on_an_element_outside_scope_passes(check, command):
    text = job("A, inputs: {span: 11 m}", taking("B", FROM_A), taking("C", "{from: B, take: R}"))
    found = check(text)
    assert [each.verdict for each in found.values()] == ["outside-scope"] * 3
    assert found["C"].outside_scope == ["Force is taken from B, which is outside scope."]
    assert "Force is taken from A" in command("check", text).output


def test_a_failing_source_is_said_all_the_way_down(check):
    found = check(job("A, inputs: {force: 99 kN}", taking("B", FROM_A), taking("C", "{from: B, take: R}")))
    assert [each.verdict for each in found.values()] == ["fail", "pass", "pass"]
    assert "values from A, which fails" in found["C"].warnings[0]


def test_the_mistakes_of_a_source_and_of_its_taker_come_together(check):
    with pytest.raises(InputError) as caught:
        check(job("A, inputs: {span: 1}", f"B, inputs: {{force: {FROM_A}, depth: x}}"))
    assert [problem.input for problem in caught.value.problems] == ["span", "depth"]


@pytest.mark.parametrize(
    ("form", "length"), [("txt", ()), ("md", ("--short",)), ("docx", ()), ("txt", ("--full",)), ("html", ("--full",))]
)
def test_every_sheet_names_the_source(command, tmp_path, form, length):
    text = job("Lintel", taking("Pad", "{from: Lintel, take: R}"))
    assert command("check", text, "-o", tmp_path / f"s.{form}", *length).exit_code == 0
    content = (tmp_path / f"s.{form}").read_bytes()
    sheet = (zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml") if form == "docx" else content).decode()
    assert "Lintel" in sheet.rpartition("Pad")[2]


def test_sizing_carries_through_and_the_saved_file_keeps_its_links(command, tmp_path, workshop):
    sized = ", design: {choose: {depth: options}}"
    text = job(taking("B", f"[{FROM_A}, 8.8 kN]", sized), f"A, inputs: {{force: 12 kN}}{sized}")
    done = command("design", text, "--format", "json", "--save", tmp_path / "sized.yaml")
    # A needs 200 mm, so R is 1 kN, not 0.67. B at 100 mm then has 0.67 + 2 x 9.8 = 20.3 kN against 20.
    assert [each["values"] for each in json.loads(done.output)["elements"]] == [{"depth": "200 mm"}] * 2
    assert "take: R" in (tmp_path / "sized.yaml").read_text()
    assert check_file(tmp_path / "sized.yaml", library=[workshop.folder])[0]["F"].value == pytest.approx(19600)


@pytest.mark.parametrize("goal", ["choose: {depth: options}", "greatest: load"])
def test_nothing_is_sized_on_a_source_that_has_no_size(command, goal):
    source = "A, inputs: {force: 99 kN}, design: {choose: {depth: options}}"
    done = command("design", job(source, taking("B", FROM_A, f", design: {{{goal}}}")), "--format", "json")
    taker = json.loads(done.output)["elements"][1]
    assert not taker["found"]
    assert "taken from A, which has no size that passes" in taker["explanation"]


@pytest.mark.parametrize(
    ("inputs", "varied", "is_cut"),
    [
        (f"force: {FROM_A}", "force: [1 kN]", True),
        (f"force: {FROM_A}", "depth: [100 mm]", False),
        (f"parts: [{{force: {FROM_A}}}]", "force: [1 kN]", True),
        (f"parts: [{{force: {FROM_A}}}]", "parts: [[{force: 1 kN}]]", True),
        (f"force: {FROM_A}, parts: [{{name: x}}]", "parts.x.force: [1 kN]", True),
        (f"parts: [{{force: {FROM_A}}}, {{force: 1 kN}}]", "parts.2.force: [1 kN]", False),
    ],
)
def test_varying_a_linked_input_is_warned_of(command, inputs, varied, is_cut):
    blocks = f"design: {{choose: {{{varied}}}}}, table: {{choose: {{load: [1 kN/m]}}, rows: {{{varied}}}}}"
    for name in ("design", "table"):
        done = command(name, job("A", f"B, inputs: {{{inputs}}}, {blocks}"))
        assert done.exit_code == 0, done.output
        assert ("in place of its link to A" in " ".join(done.output.split())) == is_cut


@pytest.mark.parametrize(
    ("inputs", "is_warned"),
    [
        (f"force: {FROM_A}", True),
        (f"force: {FROM_A}, span: 1 m", True),
        (f"parts: [{{force: [{FROM_A}, 1 kN]}}]", True),
        ("force: 1 kN", False),
    ],
)
def test_a_source_is_said_not_to_follow_a_typed_or_shared_input(command, inputs, is_warned):
    blocks = "design: {choose: {span: [2 m]}}, table: {choose: {load: [1 kN/m]}, rows: {span: [2 m]}}"
    for name in ("design", "table"):
        done = command(name, job(f"B, inputs: {{{inputs}}}, {blocks}", *["A"] * is_warned))
        assert done.exit_code == 0, done.output
        assert ("The values from A do not follow `span`" in " ".join(done.output.split())) == is_warned


@pytest.mark.parametrize("form", ["text", "md", "html", "csv", "json"])
def test_every_format_of_a_table_warns_that_a_source_does_not_follow(command, form):
    block = ", table: {choose: {load: [1 kN/m]}, rows: {span: [1 m, 2 m]}}"
    done = command("table", job("A", taking("B", FROM_A, block)), "--format", form)
    assert done.exit_code == 0, done.output
    times = 2 if form in ("csv", "json") else 1  # each cell carries its own notes
    assert " ".join(done.output.split()).count("The values from A do not follow") == times


def test_a_table_takes_from_a_source_that_has_no_table(command):
    block = ", table: {greatest: load, step: 1 kN/m, rows: {span: [1 m]}}"
    done = command("table", job("A", taking("B", f"[{FROM_A}, 4 kN]", block)))
    # (w + 1) / 3 + 2 x 4.67 <= 20
    assert " 31" in done.output
    assert "from A, R" in done.output


def test_compare_and_impact_take_values_under_each_edition(command, workshop, run):
    workshop.add("rules:\n  R: {replaces: true, ~cite, formula: 15 kN}", "heavy", extends="base")
    text = job("A", taking("B", FROM_A))
    done = command("compare", text, "heavy", "--format", "json")
    editions = json.loads(done.output)["elements"][1]["editions"]
    assert [each["result"]["utilisation"] for each in editions] == pytest.approx([3 * R / 20, 45 / 20])
    done = run("diff", "base", "heavy", "--impact", workshop.folder / "d.yaml", "--library", workshop.folder)
    assert "2.25" in done.output


def test_in_python_a_link_names_a_result(workshop):
    code, inputs = workshop.load(RULES), {"span": "1 m", "depth": "100 mm", "load": "1 kN/m", "force": "1 kN"}
    link = {"from": code.check("c", inputs), "take": "R"}
    assert code.check("c", inputs | {"force": link})["F"].value == pytest.approx(2000 * R)
    with pytest.raises(InputError, match="Give its Result"):
        code.check("c", inputs | {"force": link | {"from": "A"}})


def test_the_schema_knows_links(workshop):
    workshop.add(RULES)
    validator = Draft202012Validator(check_schema(load_code("base", [workshop.folder]), "c"))
    link = {"from": "A", "take": "R"}
    verdicts = [validator.is_valid({"format": 1, "inputs": {"force": each}}) for each in (link, [link, "1 kN"], {}, [])]
    assert verdicts == [True, True, False, False]
