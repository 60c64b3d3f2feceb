"""The worksheet on the page, with a library of its own to write to."""

import shutil

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

RULES = """\
format: 1
document: Office addenda
version: 1.0.0
scope: recalled
inputs: {demand: {title: Demand, unit: kN}}
rules:
  R: {title: Resistance, clause: "1", basis: unconfirmed, unit: kN, value: 4 kN}
  enough: {title: Enough, clause: "2", basis: derived, verify: demand <= R}
checks: {c: {title: Check, uses: [recalled]}}
"""


@pytest.fixture
def recalled(editable):
    (editable / "rules/recalled.yaml").write_text(RULES)
    (editable / "codes/recalled.yaml").write_text("format: 1\ntitle: Recalled\nkind: base\ninclude: [recalled.yaml]\n")
    yield editable
    (editable / "rules/recalled.yaml").unlink()
    for folder in ("confirmations", "rules/recalled-corrected"):
        shutil.rmtree(editable / folder, ignore_errors=True)


def test_marks_outlive_a_reload_and_are_recorded_once_they_are_sound(recalled, page, client):
    design = "format: 1\ncode: recalled-corrected\ncheck: c\ninputs: {demand: 3 kN}\n"
    page.goto("/confirm?code=recalled")
    page.get_by_label("Your name").fill("A. Mason")
    page.get_by_label("Printing used of Office addenda").fill("Second printing")
    page.get_by_label("Resistance: printed instead").fill("3,5")
    page.reload()
    page.get_by_role("button", name="Record").click()
    expect(page.locator("#outcome")).to_contain_text("has no unit")
    page.locator('[aria-invalid="true"]').fill("3,5 kN")
    page.get_by_role("button", name="Record").click()
    expect(page.locator("#worksheet")).to_contain_text("printed as 3.5 kN (A. Mason")
    [result] = client.post("/api/check?strict=true", content=design).json()["elements"]
    assert result["utilisation"] == pytest.approx(3 / 3.5)
    assert result["confirmed"][0].startswith("Confirmed by A. Mason against Second printing")


def test_nothing_is_written_for_a_request_that_a_proxy_passed_on(recalled, client):
    asked = {"code": "recalled", "by": "A", "against": {"Office addenda": "B"}}
    [item] = client.post("/page/confirm/worksheet", json=asked).json()["groups"][0]["items"]
    asked["rules"] = [{"id": item["id"], "meaning": item["meaning"], "parts": {"formula": {"mark": "yes"}}}]
    assert client.post("/page/confirm/record", json=asked, headers={"Forwarded": "for=unknown"}).status_code == 403
    assert not (recalled / "confirmations").exists()
    workbook = client.post("/page/confirm/xlsx", json=asked).content
    assert "1 agree" in client.post("/page/confirm/read", content=workbook).json()["said"][0]
