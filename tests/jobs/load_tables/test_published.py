"""The shipped table files against the printed tables, as the rule files hold them."""

import pytest
import yaml
from pytest import approx

from masonrules.edition.library import Library
from masonrules.edition.schemas import validate
from masonrules.jobs.design_file import read_design
from masonrules.jobs.load_tables import tabulate_design


def tables_of(path):
    design = read_design(path)
    assert list(validate(design.data, "design")) == []
    return tabulate_design(design, Library(), max_checks=40_000)


def number(text):
    return float(text.split()[0])


def test_the_bre_span_tables(examples):
    held = yaml.safe_load((examples.parent.parent / "rules/BRE/examples/span-tables.yaml").read_text())
    grids = [example["grid"]["rows"] for example in held["examples"][:2]]
    compared = 0
    for table, rows in zip(tables_of(examples / "table-bre.yaml"), grids, strict=True):
        printed = {tuple(map(number, row[:2])): [*map(number, row[2:])] for row in rows}
        for cell in table.cells:
            limits = printed.get(tuple(number(setting.label) for setting in cell.point))
            if limits is None:
                assert cell.status == "none"
                continue
            assert [cell.shown[name].value for name in ("w_b", "w_h", "w_v")] == approx(limits, abs=0.06)
            # The report rounds to the nearest 0.1, and the table rounds down.
            assert round(min(limits) - table.number(cell), 6) in (0, 0.1)
            compared += len(limits)
    assert compared == 240


@pytest.fixture(scope="module")
def murfor(examples):
    """For each table, each cell by the method and as printed."""
    return [
        [(table.number(cell), cell.shown["W_tab"].value, cell) for cell in table.cells]
        for table in tables_of(examples / "table-murfor.yaml")
    ]


def test_three_rows_of_murfor_table_1_follow_from_the_method(murfor):
    rows = murfor[0][:21]
    assert [printed for _, printed, _ in rows[::7]] == [0.42, 0.42, 1.89]
    assert all(round(printed - found, 6) in (0, 0.01) for found, printed, _ in rows)


def test_the_other_murfor_cells_are_lower_by_the_method_and_say_so(murfor):
    last_row, blocks = murfor[0][21:], murfor[1]
    assert last_row[0][:2] == (approx(1.32, abs=0.025), 1.68)
    assert len(blocks) == 56
    # The print is 1.7 to 2.4 times the method, which lies between a cell and the next step.
    assert all(1.65 * found <= printed <= 2.45 * (found + 0.01) for found, printed, _ in blocks)
    for *_, cell in (*last_row, *blocks):
        assert any("maker's table allows" in warning for warning in cell.answer.result.warnings)
