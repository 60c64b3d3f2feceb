"""The main journeys, in headless Chromium."""

import json
import re
import zipfile

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)

JOB = """\
# Lintels of the mill.
format: 1
project: {name: Mill, logo: logo.png}
code: office-a
check: lintel
inputs:
  depth: 200 mm  # three courses
elements:
  - name: L1
    inputs: {clear_span: 2 m, line_load: 4 kN/m}
    design: {greatest: clear_span}
  - name: L2
    fingerprint: 0123456789abcdef
    inputs:
      clear_span: 3 m
      line_load: 4 kN/m
    by_code:
      office-b: {depth: 300 mm}
"""


def field(page, path):
    return page.locator(f'[data-path="{path}"]')


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def shows(page, verdict, utilisation=""):
    expect(page.locator("#verdict")).to_have_text(re.compile(f"^.{verdict}.*{utilisation}$"))


def upload(page, selector, name, text):
    page.set_input_files(selector, {"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def open_design(page, design):
    upload(page, "#open-file", "job.yaml", design if isinstance(design, str) else json.dumps(design))
    shows(page, "Pass")


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value.path()


def test_typing_a_design(page):
    expect(page.locator("#start-edition :checked")).to_be_in_viewport()
    page.get_by_label("Office notes, edition A").check()
    page.get_by_role("button", name="Plain lintel").click()
    shows(page, "Pass", "0.75")
    expect(field(page, "control")).to_have_attribute("placeholder", "1 (default)")
    span = page.get_by_label("Clear span", exact=True)
    span.fill("")
    span.press_sequentially("3000 mm", delay=30)
    shows(page, "Fail", "1.69")
    span.press("Enter")
    expect(field(page, "depth")).to_be_focused()
    expect(span).to_have_value("3000")
    page.get_by_label("Unit of Clear span").select_option("cm")
    shows(page, "Outside scope")
    expect(page.get_by_text("The span is over 6 m.").first).to_be_visible()

    span.fill("wide")
    shows(page, "No result")
    expect(span).to_have_accessible_description(re.compile("'wide' is not a finite number"))
    expect(page.locator("#results")).to_have_attribute("data-state", "stale")
    page.reload()
    expect(span).to_have_value("wide")
    span.fill("2 m")

    expect(field(page, "fixity")).to_have_count(0)
    field(page, "ends").select_option("fixed")
    field(page, "fixity").fill("1")
    shows(page, "Pass", "0.50")
    button(page, "Add load").click()
    expect(field(page, "loads.2.name")).to_be_focused()
    field(page, "loads.2.line_load").fill("2")
    shows(page, "Pass", "0.75")
    button(page, "Remove Load 1").click()
    shows(page, "Pass", "0.25")
    button(page, "Undo").click()
    page.get_by_text("More inputs").last.click()
    page.get_by_role("button", name="Strength").click()
    page.keyboard.type("3")
    shows(page, "Fail", "1.50")


def test_a_late_answer_never_looks_current(page, lintel):
    open_design(page, lintel)
    held = []
    page.route("**/page/view", lambda route: held.append(route))

    def next_request():
        while not held:
            page.wait_for_timeout(20)
        return held.pop()

    field(page, "clear_span").fill("1")
    passing = next_request()
    field(page, "clear_span").fill("3")
    page.wait_for_timeout(250)
    passing.continue_()
    failing = next_request()
    assert "Checking" in page.inner_text("#verdict") and field(page, "clear_span").input_value() == "3"
    failing.continue_()
    shows(page, "Fail", "1.69")
    field(page, "clear_span").fill("1")
    next_request().abort()
    shows(page, "No result")


def test_no_result_stands_beside_an_edition_that_is_not_yet_in_force(page, lintel):
    open_design(page, lintel)
    held = []
    page.route("**/page/switch*", lambda route: held.append(route))
    page.locator("#edition").select_option("office-b")
    while not held:
        page.wait_for_timeout(20)
    shows(page, "Checking")
    lintel["inputs"]["clear_span"] = "1 m"
    open_design(page, lintel)
    with page.expect_response("**/page/switch*"):
        held[0].continue_()
    field(page, "depth").fill("100")
    shows(page, "Pass", "0.75")
    expect(page.locator("#edition")).to_have_value("office-a")


def test_a_file_of_several_elements_is_opened_edited_and_saved(page, run, library):
    open_design(page, JOB)
    page.get_by_role("button", name=re.compile("L2.*Fail")).click()
    shows(page, "Fail", "1.69")
    expect(page.get_by_text("Kept for office-b")).to_be_visible()
    button(page, "Change here only").click()
    expect(field(page, "depth")).to_be_focused()
    field(page, "depth").fill("300")
    shows(page, "Pass", "0.75")
    page.get_by_text("Project header and file").click()
    page.get_by_label("Reference").fill("7/A")
    saved = downloaded(page, "Save")
    expected = JOB.replace("    by_code:", "      depth: 300 mm\n    by_code:")
    assert saved.read_text() == expected.replace("logo.png}", "logo.png, reference: 7/A}")
    assert run("check", saved, "--library", library).exit_code == 0
    assert downloaded(page, "Download PDF").read_bytes().startswith(b"%PDF")


def test_the_sheet_has_three_lengths_and_downloads_follow_them_under_the_name_of_the_job(page, lintel):
    open_design(page, lintel | {"project": {"reference": "24/C3", "name": 'Mill: "east" wing?'}})
    page.locator('#sheet .row[data-step="M"]').click()
    expect(page.get_by_role("dialog").locator(".equation")).to_contain_text("kNm")
    expect(page.locator("#sheet .step")).to_have_count(0)
    page.keyboard.press("Escape")
    length = page.get_by_label("Length of the sheet")
    length.select_option("Full record")
    expect(page.locator('#sheet .step[data-step="M"]')).to_be_visible()
    length.select_option("Short form")
    page.get_by_label("Paper").select_option("US Letter")
    page.reload()
    expect(page.locator("#sheet")).to_contain_text("This is the short form")
    with page.expect_download() as download:
        button(page, "Download Word").click()
    assert download.value.suggested_filename == "24-C3 Mill- east wing (short).docx"
    with zipfile.ZipFile(download.value.path()) as file:
        assert re.search('This is the short form.*w:w="12240"', file.read("word/document.xml").decode(), re.S)
    with page.expect_download() as download:
        button(page, "Save").click()
    assert download.value.suggested_filename == "job.yaml"


def test_yield_lines_stand_under_the_summary_and_a_caution_leads_to_its_list(page):
    page.locator("#start-examples").get_by_role("button", name="Wall with a door and two windows").first.click()
    for length in ("Standard sheet", "Full record"):
        page.get_by_label("Length of the sheet").select_option(length)
        shows(page, "Pass")
        expect(page.locator(".watched figcaption")).to_contain_text(["outer", "inner"])
        page.get_by_role("button", name=re.compile(r"\d unconfirmed rule")).click()
        expect(page.locator("#sheet h2:focus")).to_have_text(re.compile("Basis of the rules|Unconfirmed rules"))


def test_steps_editions_and_sizing(page, lintel):
    lintel["inputs"] |= {"control": "2/3", "strength": "6 MPa"}
    open_design(page, lintel)
    page.locator("#sheet [data-step]").first.press("Enter")
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("verify: M <= M_d")
    dialog.get_by_role("button", name="Resistance").click()
    dialog.get_by_role("button", name="Net depth").click()
    expect(dialog).to_contain_text("published. Read in the publication itself.")
    dialog.get_by_role("button", name=re.compile("^Depth")).click()
    expect(field(page, "depth")).to_be_focused()

    page.get_by_role("combobox", name="Edition").select_option("office-b")
    shows(page, "Pass", "0.90")
    expect(page.locator("#notice")).to_contain_text("Kept in the file, and not used under it: control (for office-a).")
    expect(page.locator("#notice")).to_contain_text("in place of its rules for: strength.")
    page.get_by_role("tab", name="Compare editions").click()
    page.get_by_role("checkbox", name="Office notes, edition A").check()
    expect(page.locator("#comparison").get_by_role("row", name="office-a PASS 0.50")).to_be_visible()

    field(page, "clear_span").fill("3")
    page.get_by_role("tab", name="Compare editions").press("ArrowRight")
    button(page, "Find").click()
    button(page, "Use this in the design").click()
    expect(field(page, "depth")).to_have_value("300")
    shows(page, "Pass", "0.90")


def test_a_check_of_another_edition_is_a_new_element_and_a_replaced_design_can_be_had_back(page, lintel):
    open_design(page, lintel | {"name": "L1"})
    page.locator("#edition").select_option("bre-214151")
    expect(page.locator("#edition")).to_have_value("office-a")
    page.locator("#notice").get_by_role("button", name="Deep beam").click()
    expect(page.locator("#elements li")).to_have_text([re.compile("L1.*Pass"), re.compile("Deep beam.*Pass")])
    open_design(page, lintel)
    field(page, "depth").fill("100")
    button(page, "Undo").click()
    expect(page.locator("#elements li")).to_have_count(2)


def test_a_schedule(page):
    page.get_by_role("link", name="Schedule").click()
    rows = "name;clear_span [m];depth [mm];line_load [kN/m];floor\n<b>L1;2,0;200;4;1\nL2;3;200;4;2\nL3;two;200;4;3\n"
    page.locator("#schedule-edition").select_option("office-a")
    page.locator("#schedule-check").select_option("lintel")
    upload(page, "#schedule-file", "lintels.csv", rows)
    expect(page.locator("#schedule-results tbody tr")).to_contain_text(["<b>L1✓Pass0.75", "Fail1.69", "'two"])
    expect(page.locator("#schedule-results")).to_contain_text("not read as inputs: floor")
    assert "pass;0,75" in downloaded(page, "CSV").read_text("utf-8-sig")
    assert zipfile.is_zipfile(downloaded(page, "Word sheets"))
    assert "clear_span" in downloaded(page, "CSV template").read_text("utf-8-sig")
    page.locator("#schedule-encoding").select_option("cp1250")
    content = f"{rows}Żółć;2;200;4;1\nRazem;2;;;\n".encode("cp1250")
    page.locator("#schedule-file").set_input_files({"name": "pl.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator("#schedule-results")).to_contain_text(re.compile("Skipped as totals: row 6.*Żółć"))


def test_a_maintainer_edits_the_rules(page, lintel, editable):
    open_design(page, lintel)
    path = editable / "rules/Office/a.yaml"
    sound = path.read_text().replace("1.5 *", "2.5 *")
    # In one call, since the page may redraw the sheet between two.
    page.wait_for_function("() => ([...document.querySelectorAll('#sheet .row')].at(-1).scrollIntoView(), true)")
    path.write_text(sound.replace("* control", "* contrl"))
    expect(page.locator("#problems")).to_contain_text(re.compile(r"a\.yaml:9:.*contrl"))
    expect(page.locator("#problems")).to_be_in_viewport()
    shows(page, "No result")
    path.write_text(sound)
    (editable / "codes/office-c.yaml").write_text("format: 1\ntitle: Edition C\nkind: overlay\nextends: office-b\n")
    shows(page, "Fail", "1.25")
    expect(page.locator("#edition")).to_contain_text("Edition C")
    page.locator('#sheet .row[data-step^="gamma"]').click()
    page.get_by_role("link", name="Open it among the rules").click()
    frame = page.frame_locator("iframe")
    expect(frame.locator('[id="rule-lintel.gamma"]')).to_contain_text("2.5")
    expect(frame.locator('[id="rule-lintel.gamma"]')).to_be_in_viewport()
    page.locator("#rules-against").select_option("office-b")
    expect(frame.locator("body")).to_contain_text("From office-b to office-a")


def test_text_stays_text(page, lintel):
    markup = '<img src="x" class="smuggled">'
    lintel["inputs"]["loads"][0]["name"] = markup
    open_design(page, lintel | {"project": {"name": markup}, "elements": [{"name": markup}, {}]})
    expect(page.locator("#sheet")).to_contain_text(markup)
    expect(page.locator(".smuggled")).to_have_count(0)
    page.get_by_label("Length of the sheet").select_option("Full record")
    page.locator("#sheet .step", has_text=markup).first.click()
    expect(page.get_by_role("dialog")).to_contain_text(markup)
    page.keyboard.press("Escape")
    field(page, "depth").fill(markup)
    expect(page.locator("#problems")).to_contain_text(markup)
    expect(page.locator(".smuggled")).to_have_count(0)


def test_an_example_on_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.locator("#start-examples").get_by_role("button", name="Cavity wall panel BS 5628:2005").first.click()
    expect(page.locator("#pocket")).to_contain_text("Pass")
    sketch = page.locator("#sheet figure svg").first
    before = sketch.inner_html()
    field(page, "length").fill("4")
    shows(page, "Pass")
    assert sketch.inner_html() != before
    page.locator("#pocket").click()
    expect(page.locator("#verdict")).to_be_in_viewport()
    assert page.locator("html").evaluate("html => html.scrollWidth") == 360


def test_the_documentation_of_the_api(page):
    page.get_by_role("link", name="API").click()
    expect(page.get_by_role("heading", name="POST /api/check")).to_be_visible()
