"""Every check of every shipped code, from its starter, and every example."""

import re
import shutil
import subprocess
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

from masonrules import InputError, check_file
from masonrules.edition.model import formulas_of
from masonrules.language.nodes import IsGiven, walk
from masonrules.language.parser import parse
from masonrules.sheet import html, markdown, pdf
from masonrules.sheet.calculation import text
from masonrules.sheet.calculation.layout import lay_out
from masonrules.sheet.formats import Sheet, render_sheet
from masonrules.sheet.job import header_fields
from masonrules.sheet.notation import symbols_of
from masonrules.sheet.outline import contents
from tests.sheet.checker import checked
from tests.sheet.omissions import left_off
from tests.sweep import WHOLE, distinct_checks, only_when_whole, sampled

pytestmark = only_when_whole

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
JOBS = Path(__file__).parents[1] / "benchmarks" / "workloads"
NOTHING_TO_DRAW = {"mortar", "detailing", "quantities"}


def started(code, check):
    """An annex may ask for a national value that it does not hold. Any value serves to print the sheet."""
    program = code.program(check)
    inputs = dict(program.check["starter"])
    for _ in range(10):
        run = code.run(check, inputs)
        for problem in run.problems:
            field = program.check["fields"][problem.input.rpartition(".")[2]]
            inputs[field["name"]] = next(iter(field.get("choices", ())), field.get("max", f"1 {field['unit']}"))
        if not run.problems:
            break
    return code.conclude(run)


@pytest.fixture(scope="module")
def starters():
    results = [started(code, check) for code, check in distinct_checks()]
    assert len(results) > 40
    return results


@pytest.fixture(scope="module")
def sheets(starters):
    """Full records."""
    return [(result, contents(result)) for result in sampled(starters, 5)]


@pytest.fixture(scope="module")
def laid_out(starters):
    results = [*starters]
    for path in sorted(EXAMPLES.glob("*.yaml")):
        if path.stem == "house" and not WHOLE:
            continue
        with suppress(InputError):  # it is for sizing or for a table, and so lacks an input
            results += check_file(path)
    assert len(results) > len(starters) + 20
    return [(result, lay_out(result)) for result in results]


def sheet_of(*elements):
    return Sheet("Title", header_fields({}), None, [], list(elements))


def test_nothing_comes_from_nowhere_and_the_printed_numbers_give_the_printed_results(laid_out):
    checkers = [checked(result, element) for result, element in laid_out]
    assert [fault for each in checkers for fault in each.faults] == []
    assert min(sum(each.sums for each in checkers), sum(each.recomputed for each in checkers)) > 1500


def test_no_verification_message_or_assumption_is_left_off(laid_out):
    assert [(result, each) for result, element in laid_out for each in left_off(result, element)] == []


def test_text_keeps_to_its_width_and_has_no_names_of_inputs_and_no_code(laid_out):
    for result, element in laid_out:
        said = "\n".join(text.element(replace(element, reasons=[])))
        assert max(map(len, said.splitlines())) <= text.WIDTH, result
        assert not re.findall(r" == |!=|`|\b(?:given|greatest|least|sum)\(|\b[a-z]{4,}_[a-z]{3,}", said), result


def test_calculations_are_well_formed_in_html_and_markdown(laid_out):
    for _, element in sampled(laid_out, 4):
        article = re.search("(?s)<article.*</article>", html.write(sheet_of(element)))[0]
        tree = ElementTree.fromstring(article.replace("<wbr>", ""))
        assert [each for maths in tree.iter("math") for each in maths.itertext() if "_" in each] == []
        for line in markdown.write(sheet_of(element)).splitlines():
            assert (line.count("$") % 2, line.count("{")) == (0, line.count("}"))


@pytest.mark.parametrize(("design", "most"), [(EXAMPLES / "ec6-panel.yaml", 3), (JOBS / "cavity-wall.yaml", 5)])
def test_an_ordinary_element_takes_a_few_pages(design, most):
    assert 2 <= len(re.findall(rb"/Type ?/Page\b", render_sheet(check_file(design), "pdf"))) <= most


def test_a_job_of_eight_elements_takes_thirty_pages_at_most():
    pages = re.findall(rb"/Type ?/Page\b", render_sheet(check_file(JOBS / "house-and-warehouse.yaml"), "pdf"))
    assert 9 <= len(pages) <= 30


def test_a_long_sum_ends_before_its_result_in_a_pdf():
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    sheet = render_sheet(check_file(EXAMPLES / "tms402-lintel.yaml"), "pdf")
    said = subprocess.run(["pdftotext", "-layout", "-", "-"], input=sheet, capture_output=True).stdout.decode()
    deflection = said[said.index("384") : said.index("Deflection limit")]
    assert re.search(r"(?s)psi.*=\s0\.2175", deflection)


def test_the_table_of_combinations_says_which_end_and_what_share_of_the_wind():
    said = str(check_file(JOBS / "cavity-wall.yaml")[0])
    assert re.search(r"(?m)^  inner +6.10 wind leading .* bottom ", said)
    assert "outer: k_share = 0" in said
    assert "ψ_0,W = 0.5" in said


def test_a_label_names_only_what_the_value_depends_on(laid_out):
    said = next("\n".join(text.element(each)) for _, each in laid_out if each.title == "Bond beam wall with a window")
    assert re.search(r"  whole wall: μ =", said)


def test_a_reinforced_cavity_wall_takes_160_lines_at_most():
    assert len(str(check_file(EXAMPLES / "murfor-panel.yaml")[0]).splitlines()) <= 160


def test_pdf_sets_a_calculation_of_every_check(laid_out, read):
    elements = {result.check: element for result, element in laid_out}
    said = read(pdf.write(sheet_of(*elements.values())), "pdf")
    assert [check for check, element in elements.items() if element.subtitle[-16:] not in said] == []


def test_html_is_well_formed_and_holds_every_step(sheets):
    for result, written in sheets:
        article = re.search("(?s)<article.*</article>", html.write(sheet_of(written)))[0]
        tree = ElementTree.fromstring(article.replace("<wbr>", ""))
        assert [each.get("data-step") for each in tree.findall("div[@data-step]")] == [step.id for step in result.steps]
        assert [each for maths in tree.iter("math") for each in maths.itertext() if "_" in each] == []


def test_markdown_holds_every_step_and_closes_its_formulas(sheets):
    for result, written in sheets:
        written = markdown.write(sheet_of(written))
        assert len(re.findall(r"(?m)^(?:\*\*)?\d+\\\. ", written)) == len(result.steps)
        for line in written.splitlines():
            assert line.count("$") % 2 == 0
            assert line.count("{") == line.count("}")


def test_pdf_sets_every_check(sheets, read):
    """Codes share most of their rules, and typesetting is slow, so what an earlier check showed is left out."""
    seen = set()

    def new(parts, mark):
        return [part for part in parts if (found := mark(part)) not in seen and not seen.add(found)]

    elements = [
        replace(
            written,
            entries=new(written.entries, lambda entry: (entry.id.partition("[")[0], entry.title)),
            pictures=new(written.pictures, lambda picture, check=result.check: (check, picture.title)),
            verifications=new(written.verifications, lambda row: row.id),
            inputs=new(written.inputs, lambda table, check=result.check: (check, table.header[0])),
            reported=new(written.reported, lambda _, check=result.check: check),
            closing={title: lines for title, all_ in written.closing.items() if (lines := new(all_, tuple))},
        )
        for result, written in sheets
    ]
    said = read(pdf.write(sheet_of(*elements)), "pdf")
    assert [result.code for result, _ in sheets if result.fingerprint not in said] == []


def test_every_check_of_something_built_has_a_sketch(starters, laid_out):
    assert {result.check for result, element in laid_out[: len(starters)] if not element.drawings} <= NOTHING_TO_DRAW


def test_no_sketch_brings_an_input_of_its_own(starters):
    for result in starters:
        program = result.trace.program
        waiting, reached = list(program.check["goals"]), set()
        while waiting:
            rule = program.rules[waiting.pop()]
            if rule.name not in reached:
                reached.add(rule.name)
                parts = (part for _, each in formulas_of(rule.definition) for part in walk(parse(each)))
                waiting += [*rule.node["needs"], *(part.name for part in parts if isinstance(part, IsGiven))]
        assert {field["node"] for field in program.check["fields"].values()} - reached == set(), result


def test_every_number_has_a_symbol(starters):
    programs = [result.trace.program for result in starters]
    in_words = {
        program.rules[name].definition["id"]
        for program in programs
        for name, symbol in symbols_of(program).items()
        if symbol.kind == "words" and program.rules[name].node["sort"] == "number"
    }
    assert in_words == set()
