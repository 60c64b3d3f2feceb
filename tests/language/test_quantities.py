import math

import pytest

from masonrules.language.quantities import format_number, format_utilisation, read_quantity


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("102,5 mm", "mm", 102.5),
        ("0,125 m", "mm", 125),
        ("1.8m", "mm", 1800),
        ("1 800 mm", "mm", 1800),
        ("1\xa0800\u202fmm", "mm", 1800),
        ("1,800.5 mm", "mm", 1800.5),
        ("1.800,5 mm", "mm", 1800.5),
        ("2,500,000 N", "kN", 2.5e6),
        ("7 5/8 in", "in", 193.675),
        ("1e3 mm", "mm", 1000),
        ("6e-6 1/K", "1/K", 6e-6),
        ("−10 °C", "degC", -10),
        ("2 KN/M2", "kN/m2", 0.002),
        ("7 %", "%", 0.07),
        (3, "", 3),
        ("8'-0\"", "mm", 2438.4),
        ("8' 6 1/2\"", "mm", 2603.5),
        ("8′-6″", "mm", 2590.8),
        ("-1'6\"", "mm", -457.2),
        ("8.5'", "mm", 2590.8),
        ('7 5/8"', "mm", 193.675),
        ('7-5/8"', "mm", 193.675),
        ('5/8"', "mm", 15.875),
        ("2 k", "kN", 8896.443),
        ("2 k/ft", "kN/m", 29.18781),
        ("36 h", "day", 1.5),
    ],
)
def test_numbers_as_people_type_them(typed, unit, expected):
    assert read_quantity(typed, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("1,800 mm", "mm", "ambiguous.*1800 or 1.8"),
        ("1800", "mm", "no unit.*: mm, or another"),
        (1800, "mm", "no unit"),
        ("7", "%", "no unit"),
        ("3 kN", "mm", "wrong kind of unit.*mm"),
        ("3 mm", "", "plain number"),
        ("8'-14\"", "mm", "under 12 inches"),
        ("8'-6", "mm", "not a known unit"),
        ('8"', "kN", "wrong kind"),
        ("2 K", "kN", "wrong kind"),
        ("20 k", "degC", "wrong kind"),
        ("300 K", "degC", "wrong kind"),
        ("45 %", "deg", "wrong kind"),
        ("3 metres", "mm", "not a known unit"),
        ("1.2.3 mm", "mm", "not a"),
        ("nan mm", "mm", "finite"),
        (".inf", "", "finite"),
        ("1e999 mm", "mm", "finite"),
        (math.nan, "", "finite"),
        (True, "", "not a number"),
        (["1 mm"], "mm", "not a number"),
    ],
)
def test_doubtful_numbers_are_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(ValueError, match=cause):
        read_quantity(typed, unit)


@pytest.mark.parametrize(
    ("value", "shown"), [(161.6667, "161.7"), (1125000.4, "1125000"), (0.5, "0.5"), (6e-6, "6e-6"), (2.5e12, "2.5e12")]
)
def test_display_rounding(value, shown):
    assert format_number(value) == shown


def test_a_failure_never_reads_as_one():
    assert [format_utilisation(value) for value in (0.999, 1.0, 1.0001, 1.236)] == ["1.00", "1.00", "1.01", "1.24"]
