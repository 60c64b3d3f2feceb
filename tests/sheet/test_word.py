"""What is Word's own. test_sheet.py takes it through all that the formats share."""

import io
import re
import sys
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from masonrules import InputError, check_file
from masonrules.language.parser import parse
from masonrules.sheet.formats import render_sheet
from masonrules.sheet.notation import typeset, words
from masonrules.sheet.word.equations import runs
from tests.sheet.test_sheet import LOGO
from tests.sheet.test_shipped_sheets import EXAMPLES

PANEL = EXAMPLES / "panel-with-openings.yaml"


@pytest.fixture(scope="module")
def results():
    return [*check_file(EXAMPLES / "ec6-wall.yaml"), *check_file(PANEL)]


def opened(*arguments, **options):
    return docx.Document(io.BytesIO(render_sheet(arguments[0], "docx", *arguments[1:], **options)))


def outline(line):
    """Equations with their structure, as in oMath[f[num[a]den[b]]]."""

    def spelt(element):
        name, inner = element.tag.rpartition("}")[2], "".join(map(spelt, element))
        if name == "t":
            return element.text.replace("\xa0", " ")
        return inner if name in ("p", "r", "e", "box") else "" if name.endswith("Pr") else f"{name}[{inner}]"

    return spelt(parse_xml(f"<w:p {nsdecls('w', 'm')}>{runs(line)}</w:p>"))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("(a + 1) / f_k", "oMath[f[num[a+1]den[sSub[fsub[k]]]]]"),
        ("sqrt(a) <= 2 mm", "oMath[rad[deg[]a]≤2 mm]"),
        ("gamma_M^2 - x^3", "oMath[sSubSup[γsub[M]sup[2]]−sSup[xsup[3]]]"),
        ("min(a, -b)", "oMath[mind[a, −b]]"),
    ],
)
def test_a_formula_is_an_equation(formula, expected):
    assert outline(typeset(parse(formula))) == expected


def test_a_long_formula_is_divided_at_signs_and_loses_nothing():
    terms = [str(number) for number in range(1000, 1020)]
    said = outline(typeset(parse(" + ".join(terms))))
    assert said.count("oMath") > 2 and not re.search(r"\[\+|\+]", said)
    assert re.sub(r"oMath|[][ ]", "", said) == "+".join(terms)


def test_text_cannot_become_a_field_or_an_equation():
    hostile = '</w:t></w:r><w:fldSimple w:instr="DDE"/><m:oMath/>{ PAGE }&amp;'
    assert outline([words(hostile)]) == hostile


@pytest.mark.parametrize("length", [{}, {"short": True}, {"full": True}])
def test_every_style_is_defined_every_row_fills_its_table_and_every_sketch_is_there(results, length):
    document = opened(results, **length)
    body = document.element.body
    used = body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}
    assert not body.xpath(".//w:p[not(w:pPr/w:pStyle)] | .//w:tbl[following-sibling::*[1][self::w:tbl]]")
    for table in document.tables:
        assert {sum(cell.grid_span for cell in row.tc_lst) for row in table._tbl.tr_lst} == {len(table.columns)}
    html = render_sheet(results, "html", **length)
    assert body.xpath(".//wp:docPr/@descr") == re.findall("<figcaption>(.*?)<", html)
    assert [each.text for each in document.paragraphs if each.style.name == "Heading 2"] == re.findall(
        "<h2>(.*?)<", html
    )


def test_a_job_has_its_header_its_paper_and_contents_that_point_at_its_elements(results):
    document = opened(results, {"name": "Depot", "by": "AB"}, logo=LOGO, paper="letter", short=True)
    titles = [result.name or result.check_title for result in results]
    assert [each.footer.paragraphs[0].text.split("\t")[0] for each in document.sections] == ["", *titles]
    section = document.sections[-1]
    assert (section.page_width.inches, section.page_height.inches) == (8.5, 11)
    header = section.header.part.element
    assert "".join(header.xpath(".//w:t/text()")) == "ProjectDepotReferenceByABCheckedDatePage1 of 1"
    assert header.xpath(".//w:instrText/text()") == [" PAGE ", " NUMPAGES "] and header.xpath(".//a:blip")
    targets = [field.split()[1] for field in document.element.xpath(".//w:instrText/text()")]
    headings = [document.element.xpath(f'.//w:bookmarkStart[@w:name="{name}"]/..')[0].text for name in targets]
    assert headings == titles


def test_the_file_holds_no_date(results):
    with zipfile.ZipFile(io.BytesIO(render_sheet(results[:1], "docx", short=True))) as file:
        assert {entry.date_time[0] for entry in file.infolist()} == {1980}
        assert b"created" not in file.read("docProps/core.xml")


def test_a_job_too_large_for_one_file_is_refused(results, monkeypatch):
    monkeypatch.setattr("masonrules.sheet.word.document.MOST_MARKUP", 10_000)
    with pytest.raises(InputError, match="too many for one Word file"):
        render_sheet(results, "docx", short=True)


def test_a_damaged_logo_is_an_error(results):
    with pytest.raises(InputError, match="logo could not be drawn"):
        render_sheet(results, "docx", logo=b"\x89PNG\r\n\x1a\n", short=True)


@pytest.mark.parametrize(
    "command",
    [
        ("check", EXAMPLES / "ec6-wall.yaml", "-o"),
        ("batch", "two-rows.csv", "--short", "-o"),
        ("design", EXAMPLES / "size-lintel.yaml", "--sheet"),
    ],
)
def test_each_command_writes_it(run, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "two-rows.csv").write_bytes(b"\n".join((EXAMPLES / "schedule.csv").read_bytes().splitlines()[:3]))
    assert run(*command, tmp_path / "out.docx").exit_code < 2
    assert docx.Document(str(tmp_path / "out.docx")).element.xpath(".//m:oMath")


def test_without_the_extra_it_says_what_to_install(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "docx", None)
    monkeypatch.delitem(sys.modules, "masonrules.sheet.word.document", raising=False)
    done = run("check", EXAMPLES / "ec6-wall.yaml", "-o", tmp_path / "out.docx")
    assert (done.exit_code, "masonrules[docx]" in done.output, list(tmp_path.glob("*.docx"))) == (2, True, [])
