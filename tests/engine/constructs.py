"""Taking one construct of the language through every tool."""

import json

from masonrules.sheet.formats import render_sheet
from masonrules.sheet.text import render_text
from tests.engine.arrays.agreement import assert_agree
from tests.sheet.checker import checked


def through_every_tool(workshop, run, rules, designs, rule, change):
    """`rules` holds examples that pin the construct. `change` is an old and a new text within `rule`.

    Returns the full record of the first design, the explanation, and the report of the mutation.
    """
    code, library = workshop.load(rules), ("--library", workshop.folder)
    _, results = assert_agree(code, "c", designs)
    json.dumps(results[0].to_dict(), allow_nan=False)
    for form in ("html", "md", "pdf", "docx"):
        assert render_sheet(results[:1], form) and render_sheet(results[:1], form, full=True)
    assert checked(results[0]).faults == []

    def succeeding(*arguments):
        done = run(*arguments, *library)
        assert done.exit_code == 0, done.output
        return done.output

    assert "warning:" not in succeeding("lint", "base")
    succeeding("test", "base")
    succeeding("manual", "base", "-o", workshop.folder / "manual.html")
    succeeding("explain", "base", rule, "--format", "html")
    explained, mutated = succeeding("explain", "base", rule), run("test", "base", "--mutate", *library).output
    assert rules.count(change[0]) == 1
    workshop.add(rules.replace(*change), "other")
    changes = json.loads(run("diff", "base", "other", "--format", "json", *library).stdout)["changes"]
    assert [each["id"] for each in changes if each["effect"] == "meaning"] == [f"s.{rule}"]
    return render_text(results[:1], full=True), explained, mutated
