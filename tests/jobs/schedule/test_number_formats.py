"""A value is what the user sees. The column is headed in mm, and 1800 mm gives a utilisation of 0.9."""

import pytest

from tests.jobs.schedule.books import workbook


def formatted(stored, style, column=1):
    return workbook(lambda book, sheet: sheet.write(1, column, stored, book.add_format({"num_format": style})))


@pytest.mark.parametrize(
    ("stored", "style"),
    [
        *(
            (1.8, style)
            for style in (
                *('0.0" m"', r"0.0\ \m", 'General" m"', '0.0" m";-0.0" m"', '0.0" m";[Red]-0.0" m";"-";@'),
                *(
                    '[Blue]0.0" m"',
                    '[Color10]#,##0.00_ "m"_)',
                    '_-* #,##0.00" m"_-;-* #,##0.00" m"_-;_-* "-"??_-;_-@_-',
                ),
                *('0.00E+00" m"', '##0.0e-0"m"', '"m "0.0', '0.0" [m]"', "0.0[$ m-809]", '[$-415]0.0" m"', '# ?/?" m"'),
                *('0.0" m";0.0" mm"', '[<100]0.0" m";0" mm"', '0.0" m TBC"', '0.0"\u00a0m"', r'#\ ##0.0" m"', '0." m"'),
            )
        ),
        *((1800, style) for style in ('0.0,"m"', '[<100]0.0" m";0" mm"', '[>=1000]0.0," m";0" mm"', '0"TBC"')),
        *((1800, style) for style in ("#,##0", "0.00E+00", "#,##0_);(#,##0)", "[Red]0", ";;;", "@", "[$£-809]0")),
        (1_800_000, "0,"),
        (1800 / 25.4, r"0.0\""),
        (1800 / 304.8, "0.0'"),
        ("1.8", '0.0;0.0;0;@" m"'),
        ("1.8", '@" m"'),
    ],
)
def test_the_unit_and_the_scale_are_read(rows, stored, style):
    assert rows(formatted(stored, style))[0]["utilisation"] == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("stored", "style"),
    [
        *((1.8, style) for style in ('0.0" metres"', '0.0" m or so"', '"mm "0.0" m"', '0.0;-0.0" m"', '"n/a"', "-0.0")),
        *((18, style) for style in ('0"00"', r"0\.0", r"0\'\-0\"", '0" x 100"', '0.0,"k"')),
        (-5, "0;0"),
    ],
)
@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_unclear_format_is_refused_and_stays_refused_in_the_results(checked, stored, style, form):
    first = checked(formatted(stored, style), form)
    assert "column B" in first.problems[0].message and "unclear" in first.problems[0].message
    assert first.counts["error"] == checked(first.content).counts["error"] == 1


def test_a_zero_shown_as_a_dash_is_zero(rows):
    assert rows(formatted(0, '0.0" kN/m";-0.0" kN/m";"-"', 3))[0]["verdict"] == "pass"


def test_a_choice_or_a_name_is_read_as_it_shows(rows):
    assert rows(formatted(12, '"M"0', 5))[0]["utilisation"] == 0.25
    assert rows(formatted(7, '"W"0', 0))[0]["name"] == "W7"


def test_a_conditional_format_that_shows_a_unit_is_refused(rows):
    def change(book, sheet):
        rule = {"type": "formula", "criteria": "=$Z$1"}
        sheet.conditional_format("B2", rule | {"format": book.add_format({"num_format": '0" in"'})})
        sheet.conditional_format("B3", rule | {"format": book.add_format({"num_format": "0.0", "bold": True})})

    first, second = rows(workbook(change))
    assert "conditional format" in first["errors"][0] and second["verdict"] == "pass"
