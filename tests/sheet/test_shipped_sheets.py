"""Every check of every shipped code, from its starter."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from masonrules import list_codes, load_code
from masonrules.edition.model import formulas_of
from masonrules.language.nodes import IsGiven, walk
from masonrules.language.parser import parse
from masonrules.sheet import html, markdown, pdf
from masonrules.sheet.formats import Sheet
from masonrules.sheet.job import header_fields
from masonrules.sheet.notation import symbols_of
from masonrules.sheet.outline import contents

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
def sheets():
    results = [started(code, check) for code in map(load_code, list_codes()) for check in code.checks]
    return [(result, contents(result)) for result in results]


def sheet_of(*elements):
    return Sheet("Title", header_fields({}), None, [], list(elements))


def test_html_is_well_formed_and_holds_every_step(sheets):
    assert len(sheets) > 70
    for result, written in sheets:
        article = re.search("(?s)<article.*</article>", html.write(sheet_of(written)))[0]
        tree = ElementTree.fromstring(article.replace("<wbr>", ""))
        assert [each.get("data-step") for each in tree.findall("div[@data-step]")] == [step.id for step in result.steps]
        assert [text for maths in tree.iter("math") for text in maths.itertext() if "_" in text] == []


def test_markdown_holds_every_step_and_closes_its_formulas(sheets):
    for result, written in sheets:
        text = markdown.write(sheet_of(written))
        assert len(re.findall(r"(?m)^(?:\*\*)?\d+\\\. ", text)) == len(result.steps)
        for line in text.splitlines():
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
    text = read(pdf.write(sheet_of(*elements)), "pdf")
    assert [result.code for result, _ in sheets if result.fingerprint not in text] == []


def test_every_check_of_something_built_has_a_sketch(sheets):
    assert {result.check for result, written in sheets if not written.pictures} <= NOTHING_TO_DRAW


def test_no_sketch_brings_an_input_of_its_own(sheets):
    for result, _ in sheets:
        program = result.trace.program
        waiting, reached = list(program.check["goals"]), set()
        while waiting:
            rule = program.rules[waiting.pop()]
            if rule.name not in reached:
                reached.add(rule.name)
                parts = (part for _, text in formulas_of(rule.definition) for part in walk(parse(text)))
                waiting += [*rule.node["needs"], *(part.name for part in parts if isinstance(part, IsGiven))]
        assert {field["node"] for field in program.check["fields"].values()} - reached == set(), result


def test_every_number_has_a_symbol(sheets):
    programs = [result.trace.program for result, _ in sheets]
    in_words = {
        program.rules[name].definition["id"]
        for program in programs
        for name, symbol in symbols_of(program).items()
        if symbol.kind == "words" and program.rules[name].node["sort"] == "number"
    }
    assert in_words == set()
