import re
import sys
import tomllib
from pathlib import Path

import pytest

from masonrules import InputError
from masonrules.sheet import pdf
from masonrules.sheet.formats import render_sheet
from masonrules.sheet.html import result_fragment
from masonrules.sheet.markdown_text import escape
from masonrules.solvers import SOLVERS, Parameter, Solution, Solver

FORMS = ["html", "md", "pdf", "docx"]
RULES = """
lists:
  parts: {title: Parts, item: part, min_items: 1}
inputs:
  width: {title: Width, symbol: b, unit: mm, per: parts}
  load: {title: Load, symbol: P, unit: kN, default: 2 kN}
rules:
  k: {~cite, table: {axes: [{by: b, match: interpolate, unit: mm}], rows: [[100, 1.0], [200, 3.0]]}}
  gamma_m:
    title: Factor
    clause: "7.7"
    basis: unconfirmed
    note: A remark on the factor.
    cases: [{if: b > 180 mm, value: 1}, {value: 2}]
  R: {~cite, unit: kN, formula: 10 kN * k / gamma_m, at_most: 8 kN}
  strength: {title: Strength, clause: "9", basis: published, verify: P <= R}
  range: {~cite, valid_if: P < 50 kN, message: The load is too great.}
  narrow: {~cite, warn_if: b < 160 mm, message: It is narrow.}
  bed: {~cite, confirm: The bed is full.}
  fire: {~cite, not_checked: Fire is left out.}
shapes:
  block: {view: plan, shape: rectangle, style: masonry, label: "{parts}", at: {x: 0, y: 0, width: b, height: b}}
"""
HOSTILE = '<img src=x onerror=f()> #panic("x") $y$ *z* [l](u) | \\ &lt;'
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 4"><rect width="9" height="4"/></svg>'


@pytest.fixture
def code(workshop):
    return workshop.load(RULES)


@pytest.fixture
def design(workshop, code, tmp_path):
    def write(project="name: Depot", width="150 mm"):
        path = tmp_path / "design.yaml"
        path.write_text(f"format: 1\nproject: {{{project}}}\ncode: base\ncheck: c\ninputs: {{width: {width}}}\n")
        return path, "--library", workshop.folder

    return write


@pytest.mark.parametrize("form", FORMS)
def test_the_full_record_shows_cells_branch_cap_note_and_layer(workshop, code, read, form):
    office = workshop.load("rules:\n  R: {replaces: true, ~cite, at_most: 7 kN}", "office", extends="base")
    text = read(render_sheet([office.check("c", {"width": "150 mm"})], form, full=True), form)
    for said in [
        "Interpolated between 1 at (100 mm); 3 at (200 mm)",
        "Case:",
        "Note: A remark on the factor.",
        "which governs",
        "From office, in place of Doc base, 1 (base).",
        "Utilisation 0.29: PASS",
    ]:
        assert said in text


def test_the_last_case_says_why_the_others_did_not_hold(code, read):
    text = read(result_fragment(code.check("c", {"width": "150 mm"}), full=True), "html")
    assert "Case: b≤180 mm; here 150 mm≤180 mm" in text


@pytest.mark.parametrize("form", FORMS)
def test_the_short_form_drops_steps_but_no_warning_assumption_or_omission(code, read, form):
    text = read(render_sheet([code.check("c", {"width": "150 mm"})], form, short=True), form)
    assert "This is the short form" in text
    assert "interpolated" not in text
    assert re.search("Assumptions.*Load.*2 kN", text)
    for said in ["The bed is full", "It is narrow", "without a line of their own: factor", "Fire is left"]:
        assert said in text


@pytest.mark.parametrize("form", FORMS)
def test_a_job_lists_each_verdict_in_words_and_says_why_one_is_outside_scope(code, read, form):
    results = [code.check("c", {"width": "150 mm", "load": load}) for load in ("2 kN", "8.01 kN", "60 kN")]
    text = read(render_sheet(results, form, notices=["Row 9 was not checked."]), form)
    assert re.search(r"Row 9 was not checked\..*Contents.*0\.25.*PASS.*1\.01.*FAIL.*OUTSIDE SCOPE.*too great", text)


def test_bars_are_in_proportion_and_a_failure_passes_the_mark(code):
    def bar(load):
        html = result_fragment(code.check("c", {"width": "150 mm", "load": load}))
        limit, filled = map(float, re.findall(r'<rect y="2" width="([\d.]+)"', html))
        return filled / limit

    assert [bar("2 kN"), bar("8 kN"), bar("8.8 kN"), bar("40 kN")] == pytest.approx([0.25, 1, 1.1, 1.25])


def test_every_page_of_a_pdf_has_the_header_and_its_number(code, read):
    project = {"name": "Depot", "reference": "R-17", "by": "AB", "checked": "CD", "date": "1 May"}
    text = read(render_sheet([code.check("c", {"width": "150 mm"})] * 2, "pdf", project, logo=LOGO), "pdf")
    pages = re.findall(r"Project Depot Reference R-17 By AB Checked CD Date 1 May Page (\d) of (\d)", text)
    assert len(pages) >= 3
    assert pages == [(str(number + 1), str(len(pages))) for number in range(len(pages))]


@pytest.mark.parametrize("full", [False, True])
@pytest.mark.parametrize("form", FORMS)
def test_hostile_text_stays_text_and_the_same_input_gives_the_same_bytes(code, read, form, full):
    result = code.check("c", {"parts": [{"name": HOSTILE, "width": "150 mm"}, {"width": "170 mm"}]})
    result.name = HOSTILE + "\x1b\u202e\ud800"
    sheet = render_sheet([result], form, {"name": HOSTILE}, notices=[HOSTILE], full=full)
    assert sheet == render_sheet([result], form, {"name": HOSTILE}, notices=[HOSTILE], full=full)
    assert read(sheet, form).count(HOSTILE) >= 5
    assert isinstance(sheet, bytes) or not re.search("<img|\x1b|\u202e", sheet)


@pytest.mark.parametrize(
    ("text", "escaped"),
    [
        ("a_b [outer] -5", "a_b [outer] -5"),
        ("_a_ *b* `c` $d$ |", r"\_a\_ \*b\* \`c\` \$d\$ \|"),
        ("![a](http://b)", r"\![a\](http\://b)"),
        ("1. one\n# two", r"1\. one \# two"),
        ("- <b>", r"\- &lt;b&gt;"),
    ],
)
def test_markdown_escapes(text, escaped):
    assert escape(text) == escaped


def test_html_loads_nothing(code):
    html = render_sheet([code.check("c", {"width": "150 mm"})] * 2, "html", logo=LOGO)
    assert {target[:5] for target in re.findall(r'(?:src|href)="([^"]*)', html)} == {"data:", "#elem"}
    assert not re.search(r"<script|url\(|@import", html)


def test_a_fragment_marks_its_steps_and_a_notebook_keeps_its_own_style(code):
    result = code.check("c", {"width": "150 mm"})
    fragment = result_fragment(result)
    assert re.findall(r'data-step="([^"]+)"', fragment) == ["strength", "k", "gamma_m", "R", "strength"]
    record = result_fragment(result, full=True)
    assert re.findall(r'data-step="([^"]+)"', record) == ["strength", *(step.id for step in result.steps)]
    assert not re.search(r"<style| style=| id=", fragment)
    style, _, body = result._repr_html_().removeprefix("<style>").partition("</style>")
    flat = re.sub(r":not\(.*\)", "", style)
    selectors = [each.strip() for group in re.findall(r"([^{}]+)\{", flat) for each in group.split(",")]
    assert body.startswith(fragment)
    assert len(selectors) > 50
    assert [each for each in selectors if not each.startswith((".masonrules", "@media"))] == []


def solve(arguments):
    line = {"view": "pattern", "shape": "line", "style": "sagging", "label": "1", "weight": 1.0}
    drawing = [line | {"x1": 0, "y1": 0, "x2": arguments["size"], "y2": 50}]
    return Solution({"reach": 40.0}, drawing, {"columns": ["Line", "Work"], "rows": [["first", 1.25]]})


@pytest.mark.parametrize("form", FORMS)
def test_a_solver_shows_its_drawing_and_its_working(workshop, monkeypatch, read, form):
    monkeypatch.setitem(SOLVERS, "toy", Solver(__name__, {"size": Parameter("mm")}, {"reach": "mm"}))
    code = workshop.load("""
        rules:
          m: {~cite, call: {function: toy, arguments: {size: 80 mm}}}
          v: {~cite, verify: m.reach <= 50 mm}
        """)
    record, text = (read(render_sheet([code.check("c", {})], form, full=full), form) for full in (True, False))
    assert re.search(r"size: .*80.*Pattern.*Line.*Work.*first.*1\.25.*reach = 40 mm", record)
    assert re.search(r"Line.*Work.*first.*1\.25.*reach.{0,3}=.{0,3}40 mm", text)
    assert form in ("md", "docx") or ("sagging yield line" in text and "sagging yield line" in record)


@pytest.mark.parametrize(("ending", "start"), [("HTML", b"<!DOCTYPE html>"), ("pdf", b"%PDF"), ("md", b"![Logo]")])
def test_the_ending_chooses_the_format_and_the_logo_is_found_beside_the_design(run, design, tmp_path, ending, start):
    (tmp_path / "logo.svg").write_bytes(LOGO)
    assert run("check", *design("logo: logo.svg"), "-o", tmp_path / f"out.{ending}").exit_code == 0
    assert (tmp_path / f"out.{ending}").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("logo", "cause"),
    [
        ("none.png", "design.yaml:2:11: There is no file 'none.png'"),
        (".", "There is no file"),
        ("design.yaml", "design.yaml:2:11: The logo is not a PNG"),
        ("cut.png", "If the logo is damaged"),
    ],
)
def test_a_bad_logo_is_an_error_and_nothing_is_written(run, design, tmp_path, logo, cause):
    (tmp_path / "cut.png").write_bytes(b"\x89PNG\r\n\x1a\n")
    done = run("check", *design(f"logo: {logo}"), "-o", tmp_path / "out.pdf")
    assert (done.exit_code, cause in done.output, (tmp_path / "out.pdf").exists()) == (2, True, False), done.output


def test_a_sheet_does_not_read_the_path_in_the_project(code, tmp_path):
    (tmp_path / "logo.svg").write_bytes(LOGO)
    assert "<img" not in render_sheet([code.check("c", {"width": "150 mm"})], "html", {"logo": tmp_path / "logo.svg"})


def test_short_and_why_on_the_command_line(run, design):
    short = run("check", *design(), "--short").stdout
    assert "It is narrow" in short
    assert "nterpolated" not in short
    assert "only the part behind k" in run("check", *design(), "--why", "k", "--format", "md").stdout
    assert run("check", *design(), "--short", "--format", "json").exit_code == 2
    assert run("check", *design(width="900 mm"), "--format", "html").exit_code == 1


def test_short_full_and_paper_reach_every_command_that_writes_a_sheet(run, design, tmp_path):
    path, *library = design()
    schedule, out = tmp_path / "rows.csv", tmp_path / "out.html"
    schedule.write_text("code,check,width\nbase,c,150 mm\n")
    for command in (
        ("check", path, "-o", out),
        ("batch", schedule, "-o", out),
        ("design", path, "--choose", "load=1 kN,2 kN", "--sheet", out),
    ):
        sheets = []
        for options in ([], ["--short"], ["--full", "--paper", "letter"]):
            assert run(*command, *library, *options).exit_code == 0
            sheets.append(out.read_text(encoding="utf-8"))
        marks = ("interpolated between", "This is the short form", "A remark on the factor", "size: letter")
        assert [[int(mark in each) for mark in marks] for each in sheets] == [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 1]]
        assert run(*command, *library, "--short", "--full").exit_code == 2


def test_a_pdf_has_its_paper_its_bookmarks_and_a_contents_page_that_is_right(code, read):
    results = [code.check("c", {"width": "150 mm"}) for _ in range(3)]
    for result, name in zip(results, ("North", "East", "West"), strict=True):
        result.name = name
    a4, letter = (render_sheet(results, "pdf", paper=paper) for paper in ("a4", "letter"))
    assert re.search(rb"MediaBox ?\[0 0 595\.\d+ 841\.\d+\]", a4) and re.search(rb"MediaBox ?\[0 0 612 792\]", letter)
    assert all(re.search(rb"/Title ?\(%s\)" % result.name.encode(), a4) for result in results)
    text = read(a4, "pdf")
    listed = re.findall(r"(North|East|West) base c 0\.25 PASS (\d)", text)
    assert listed == [(name, page) for page, name in re.findall(r"Page (\d) of \d (North|East|West) Check", text)]
    assert len(listed) == 3 and re.search(r"masonrules \d+\.\d+", text) and results[0].fingerprint in text


@pytest.mark.parametrize("form", FORMS)
def test_a_note_that_elements_share_is_stated_once_and_a_warning_with_each(code, read, form):
    text = read(render_sheet([code.check("c", {"width": "150 mm"})] * 3, form), form)
    assert [text.count(said) for said in ("The bed is full", "Fire is left out", "It is narrow")] == [1, 1, 3]
    assert re.search(r"1\. The bed is full.*2\. Fire", text)
    assert text.count("To confirm on site: 1. Not checked: 2.") == 3


def test_text_that_no_font_has_is_warned_of(run, design, tmp_path, read):
    out = tmp_path / "out.pdf"
    assert run("check", *design("name: Łódź Ωж"), "-o", out).stderr == ""
    done = run("check", *design("name: Depot \U0010fffd"), "-o", out)  # a private character, which no font holds
    assert done.exit_code == 0 and "no font" in done.stderr and "U+10FFFD" in done.stderr
    assert "no font" in read(out.read_bytes(), "pdf")


def test_a_sheet_names_the_version_of_the_program(code):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert str(code.check("c", {"width": "150 mm"})).endswith(f"Calculated by masonrules {project['version']}.\n")


def test_without_typst_the_message_names_the_extra(run, design, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.delitem(sys.modules, pdf.__name__)
    done = run("check", *design(), "--format", "pdf")
    assert (done.exit_code, "masonrules[pdf]" in done.output) == (2, True)


def test_a_job_too_large_for_one_pdf_is_refused(code, monkeypatch):
    monkeypatch.setattr(pdf, "MOST_STEPS", 40)
    with pytest.raises(InputError, match="2 elements are too many"):
        render_sheet([code.check("c", {"width": "150 mm"})] * 2, "pdf")
