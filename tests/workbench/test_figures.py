from pathlib import Path

from masonrules.edition.library import Library
from masonrules.jobs.code import open_code
from masonrules.workbench.figures import published_figures

ROWS = ", ".join(f"[{n}, {n / 3:.2f}]" for n in range(1, 14))
RULES = f"""
inputs:
  x: {{title: X}}
rules:
  y: {{~cite, report: true, formula: x / 3}}
  z: {{~cite, report: true, unit: mm2, formula: x * 1 mm2}}
examples:
  - {{source: Page 1, origin: printed, inputs: {{x: 2}}, expect: {{y: 0.67, z: 2 mm2}},
     misprinted: {{z: 20 mm2}}, note: A slip.}}
  - {{source: Page 2, origin: printed, inputs: {{x: 1}}, expect: {{y: 0.35}}}}
  - {{source: Table 1, origin: printed, grid: {{inputs: [x], expect: [y], rows: [{ROWS}]}}}}
  - {{source: Worked apart, origin: calculated, inputs: {{x: 3}}, expect: {{y: 1}}}}
"""


def test_the_page(workshop, run, tmp_path):
    workshop.add(RULES)
    assert run("test", "base", "--figures", tmp_path / "page.md", "--library", workshop.folder).exit_code == 1
    page = (tmp_path / "page.md").read_text(encoding="utf-8")
    for row in (
        "| base | 16 | 14 | 1 | 1 |",
        "| y | 0.67 | 0.6667 | agrees |\n| z | 20 mm² | 2 mm² | **misprint** |\n\nA slip.",
        "| y | 0.35 | 0.3333 | **disagrees** |",
        "| y | 13 | 13 | 0.0033 |",
    ):
        assert row in page
    assert "Worked apart" not in page


def test_the_page_in_the_docs_is_current():
    library = Library()
    page = published_figures((open_code(code_id, library), library) for code_id in library.code_ids())
    written = (Path(__file__).parents[2] / "docs/published-figures.md").read_text(encoding="utf-8")
    assert written.splitlines() == page.splitlines(), "Run: masonrules test --figures docs/published-figures.md"
