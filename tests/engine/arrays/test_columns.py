import gc
import math
import tracemalloc
from types import SimpleNamespace

import numpy as np
import pytest

from masonrules import InputError

RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
inputs:
  span: {title: Span, unit: mm, max: 10 m}
  thickness: {title: Thickness, symbol: t, unit: mm, per: leaves, default: 100 mm}
  bars: {title: Bars, integer: true, default: 1}
  mortar: {title: Mortar, choices: [weak, strong], aliases: {M12: strong}, default: weak}
  braced: {title: Braced, boolean: true, default: false}
rules:
  reach: {~cite, unit: m, cases: [{if: mortar == "strong" or braced, formula: 40 * t * bars}, {formula: 20 * t * bars}]}
  slender: {~cite, verify: span <= reach}
"""


@pytest.fixture
def check(workshop):
    code = workshop.load(RULES)
    return lambda columns, **options: code.check_many("c", columns, **options)


@pytest.mark.parametrize(
    "column",
    [
        {"span [m]": np.array([1, 2, 3, 4])},
        {"span [mm]": range(1000, 5000, 1000)},
        {"span [m]": [1, 2.0, "3", "4000 mm"]},
        {"span [m]": np.array(["1", "2", "3", "4"])},
        {"span": ["1 m", "2 m", "3 m", "4 m"]},
        {"span": ("1m", "2000mm", "3,0 m", "400 cm")},
        {"span": ["1 m", "2 m", "3000 mm", "4 m"]},
    ],
)
def test_a_unit_stands_in_the_name_or_the_cell(check, column):
    many = check(column)
    assert many.utilisation.tolist() == [0.5, 1, 1.5, 2]
    assert many.verdict.tolist() == ["pass", "pass", "fail", "fail"]
    assert many.passed.tolist() == [True, True, False, False]
    assert (many.governing[0], many.clause[0], many.one_by_one) == ("slender", "Doc base, 1", 0)
    assert many.result(-1).utilisation == 2


@pytest.mark.parametrize(
    "column",
    [
        {"mortar": np.array(["weak", "M12", "", "Strong"])},
        {"mortar": SimpleNamespace(codes=np.array([0, 1, -1, 1]), categories=["weak", "M12", "unused"])},
        {"mortar": np.array(["weak", "x", "strong", "x", "weak", "x", "M12"])[::2]},
        {"braced": np.array([False, True, False, True])},
        {"braced": ["no", "yes", None, True]},
        {"bars": np.ma.array([9, 2, 9, 2], mask=[1, 0, 1, 0])},
        {"bars": ["", "2", "", "2"]},
        {"leaves": [{"thickness [mm]": [None, 200, 100, 200]}]},
    ],
)
def test_other_columns_and_their_blanks(check, column):
    many = check({"span": "1 m", **column}, steps=["reach"])
    assert many["reach"].tolist() == [2, 4, 2, 4]


@pytest.mark.parametrize(
    ("name", "good", "bad", "cause"),
    [
        ("span [m]", 1, math.nan, "not a finite number"),
        ("span [m]", 1, 0, "greater than zero"),
        ("span [m]", 1, 11, "too large"),
        ("span [m]", 1, True, "not a number"),
        ("span [m]", 1, None, "Missing input 'span'"),
        ("span [mm]", "1000", "1,800", "ambiguous"),
        ("span [mm]", "1000", "1_000", "not a known unit"),
        ("span", "1 m", "1", "has no unit"),
        ("span", "1 m", " m", "not a finite number"),
        ("span", "1 m", "1 kN", "wrong kind of unit"),
        ("bars", 1, 1.5, "whole number"),
        ("mortar", "weak", "soft", "not a choice"),
    ],
)
def test_a_bad_cell_is_its_rows_error(check, name, good, bad, cause):
    many = check({name: [good, good, bad, good]} | ({} if name.startswith("span") else {"span": "1 m"}))
    assert many.verdict.tolist() == ["pass", "pass", "error", "pass"]
    assert list(many.errors) == [2] and cause in many.errors[2][0].message
    assert math.isnan(many.utilisation[2])


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"spann [m]": [1]}, "Did you mean 'span'"),
        ({"leaves.1.thicknes": ["1 m"]}, "Did you mean 'thickness'"),
        ({"leafs.1.thickness": ["1 m"]}, "Did you mean 'leaves'"),
        ({"leaves.3.thicknes": ["1 m"]}, "must have from 1 to 2"),
        ({"span": np.ones(3)}, r"Name it 'span \[mm\]'"),
        ({"span [kN]": [1]}, "wrong kind of unit"),
        ({"mortar [mm]": ["weak"]}, "takes no unit"),
        ({"span": "1 m", "span [m]": [1]}, "given twice"),
        ({"span [m]": [1, 2], "bars": [1]}, "same number of rows"),
        ({"span [m]": np.ones((2, 2))}, "one dimension"),
        ({"leaves": "two"}, "list of mappings"),
        ([1, 2], "must be a mapping"),
    ],
)
def test_a_bad_column_is_refused(check, columns, cause):
    with pytest.raises(InputError, match=cause):
        check(columns)


def test_what_was_not_kept_says_how_to_keep_it(check):
    with pytest.raises(InputError, match="Did you mean 'reach'"):
        check({"span": "1 m"}, steps=["reech"])
    many = check({"span": "1 m"})
    with pytest.raises(KeyError, match="name it in `steps`"):
        many["reach"]
    with pytest.raises(AttributeError, match="notes=True"):
        _ = many.warnings


def test_no_chunk_waits_for_the_garbage_collector(check):
    columns = {"span [mm]": np.full(100_000, 1000.0), "thickness [mm]": np.linspace(50, 200, 100_000)}
    check(columns)
    gc.disable()
    tracemalloc.start()
    try:
        check(columns)
        held, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
        gc.enable()
    assert held < 100_000


def test_no_rows_and_the_callers_arrays_untouched(check):
    assert len(check({"span [m]": []})) == 0
    spans = np.array([1000.0, 2000, 3000, 4000])
    check({"span [mm]": spans, "thickness [mm]": spans})
    assert spans.tolist() == [1000, 2000, 3000, 4000]
