"""A job of several elements, in headless Chromium.

A floor gives R = 5 kN/m2 x its area. A post resists strength x thickness x its net length.
"""

import os
import re

import pytest

from masonrules import check_file
from tests.web.test_browser import button, downloaded, field, shows, upload

expect = pytest.importorskip("playwright.sync_api").expect
longer = pytest.mark.skipif(not os.environ.get("MASONRULES_JOURNEYS"), reason="MASONRULES_JOURNEYS=1 runs it")

JOB = """\
format: 1
code: office-job
masonry:
  back: {like: soft-block}  # from the yard
elements:
  # The store.
  - {name: Floor, check: floor, inputs: {area: 10 m2}}
  # Under it.
  - name: Post
    check: post
    inputs:
      length: 1 m
      masonry: back
      load: {from: Floor, take: R}
"""


def listed(page, *rows):
    expect(page.locator("#elements li")).to_have_text([re.compile(f"^.{row}") for row in rows])


def choose(page, name):
    page.locator("#elements button", has_text=name).first.click()


def test_a_job_is_built_with_a_link_and_named_masonry(page, library):
    page.get_by_label("Office notes on floors and posts").check()
    page.get_by_role("button", name="Floor load").click()
    shows(page, "Worked out")
    page.get_by_label("Add an element").select_option("floor")
    listed(page, "Floor loadWorked out", "Floor load 2Worked out · example values")
    page.locator("#check").select_option("post")
    listed(page, "Floor loadWorked out", "Post0.10Pass · example values")

    button(page, "Take Load from another element").click()
    page.get_by_label("Value", exact=True).select_option("R")
    button(page, "Add a typed value").click()
    page.get_by_label("Typed value").fill("10 kN")
    button(page, "Use this").click()
    shows(page, "Pass", "0.30")
    expect(field(page, "load")).to_have_value("60")
    expect(page.locator("#sheet")).to_contain_text("Floor load: reaction")

    field(page, "masonry").select_option("soft-block")
    shows(page, "Pass", "0.60")
    field(page, "thickness").fill("150")
    shows(page, "Pass", "0.40")
    field(page, "masonry").select_option(label="Name these values, to use again…")
    expect(page.get_by_label("Name of the masonry")).to_be_focused()
    page.keyboard.type("back\n")
    expect(field(page, "masonry")).to_have_value("back")
    button(page, "Copy this element").click()
    field(page, "unit_strength").fill("4")
    listed(page, "Floor", "Post0.40", r"Post \(copy\)0.10")
    button(page, "Change back everywhere").click()
    listed(page, "Floor", "Post0.10", r"Post \(copy\)0.10")

    choose(page, "Floor load")
    field(page, "area").fill("60")
    listed(page, "Floor loadOutside scope", "PostOutside scope", ".*Outside scope")
    field(page, "area").fill("22")
    listed(page, "Floor", "Post0.20", ".*0.20")
    results = check_file(downloaded(page, "Save"), library=[library])
    assert [each.utilisation for each in results] == [None, pytest.approx(0.2), pytest.approx(0.2)]


@longer
def test_links_and_comments_follow_an_element_that_is_renamed_moved_and_removed(page):
    upload(page, "#open-file", "job.yaml", JOB)
    listed(page, "FloorWorked out", "Post0.50Pass")
    assert downloaded(page, "Save").read_text() == JOB
    button(page, "Rename this element").click()
    page.keyboard.type("Post floor")  # on the way, it has the other's name
    button(page, "Move this element down").click()
    listed(page, "Post0.50Pass", "Post floorWorked out")
    head, store, under = re.split(r"(?=  # The store|  # Under)", JOB.replace("Floor", "Post floor"))
    assert downloaded(page, "Save").read_text() == head + under + store
    button(page, "Remove this element").click()
    expect(page.locator("#notice")).to_contain_text("That breaks 1 link")
    expect(page.locator("#problems")).to_contain_text("No element is named 'Post floor'")
    button(page, "Undo").click()
    listed(page, "Post0.50Pass", "Post floor")
    page.get_by_role("link", name="New").click()
    expect(page.get_by_label("Office notes on floors and posts")).to_be_checked()


@longer
def test_a_leaf_has_its_values_in_sight_and_a_hole_the_unit_of_its_wall(page):
    upload(
        page, "#open-file", "job.yaml", JOB.replace("masonry: back", "thickness: 100 mm\n      unit_strength: 2 MPa")
    )
    choose(page, "Post")
    button(page, "Add leaf").click()
    for name in ("thickness", "unit_strength", "load"):
        expect(field(page, f"leaves.2.{name}")).to_be_visible()
    field(page, "leaves.2.masonry").select_option("back")
    shows(page, "Pass", "0.50")
    expect(field(page, "leaves.1.unit_strength")).to_have_value("2")
    button(page, "Add hole").click()
    field(page, "holes.1.width").fill("0.6")
    shows(page, "Fail", "1.25")
    page.get_by_role("tab", name="Size").click()
    page.get_by_label("Input", exact=True).select_option("leaves.2.unit_strength")
    button(page, "Find").click()
    button(page, "Use this in the design").click()
    shows(page, "Pass", "0.6[23]")
    assert "back: {like: soft-block}" in downloaded(page, "Save").read_text()


@longer
def test_every_element_says_what_it_lacks(page):
    upload(page, "#open-file", "job.yaml", "format: 1\ncode: office-job\nelements: [{check: post}, {check: floor}]")
    listed(page, "Element 14 to correct", "Element 21 to correct")
    expect(page.locator("#problems li")).to_have_count(4)
