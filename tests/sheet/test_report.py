import re

from masonrules.sheet.chart import histogram
from masonrules.sheet.report import Bullets, Cell, Figure, Paragraph, Report, Table, render

TABLE = Table(["Span", "Load"], [["1 m", Cell("9.5", mark="a")], ["2 m", Cell("10.5", mark="b,1")]], right=[1])


def test_marks_leave_the_numbers_aligned_in_text():
    assert render(Report("T", [TABLE]), "text").splitlines()[-2:] == ["  1 m    9.5 a", "  2 m   10.5 b,1"]


def test_only_html_shows_a_figure():
    report = Report("T", [Figure("<svg></svg>")])
    assert ["<svg>" in render(report, form) for form in ("html", "md", "text")] == [True, False, False]


def test_text_stays_text_in_every_block():
    raw = "<i>|\x1b"
    report = Report(raw, [Paragraph(raw), Bullets([raw]), Table([raw], [[Cell(raw, mark=raw)]], (), raw)], {"by": raw})
    assert "<i>" not in render(report, "html")
    assert "<i>" not in render(report, "md") and "&gt;|" not in render(report, "md")
    assert "\x1b" not in render(report, "text")


def test_one_value_among_thousands_shows_in_a_histogram():
    heights = re.findall(r'<rect [^>]*height="([\d.]+)"[^>]*><title>', histogram([1.0] * 5000 + [9.0], "X", "Y"))
    assert len(heights) == 2 and min(map(float, heights)) >= 2
