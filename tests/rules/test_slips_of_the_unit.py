"""Every size, position and strength refuses a value that is out by a thousand, also inside lists."""

import pytest

from masonrules import list_codes, load_code
from masonrules.edition.fields import read_range
from masonrules.language.units import parse_unit
from masonrules.workbench.probe.case import Case, Subject
from masonrules.workbench.probe.design import node_of

GUARDED = {parse_unit(unit).dimension for unit in ("mm", "mm2", "N/mm2")}
# A load has a dimension of these kinds, but no range.
LOAD_UNITS = {"kN/m2", "psf", "kPa"}


def guarded(subject):
    return {
        node: field
        for node, field in subject.fields.items()
        if field["sort"] == "number" and parse_unit(field["unit"]).dimension in GUARDED
        if field["unit"] not in LOAD_UNITS
    }


def subjects(code_id):
    code = load_code(code_id)
    return [Subject(code, check) for check in code.checks]


@pytest.mark.parametrize("code_id", list_codes())
def test_each_has_a_plausible_range(code_id):
    fields = {
        (subject.check, field["name"]): field for subject in subjects(code_id) for field in guarded(subject).values()
    }
    assert [name for name, field in fields.items() if "plausible" not in field] == []
    ranges = {name: read_range(field["plausible"], field["unit"]) for name, field in fields.items()}
    assert [name for name, (least, greatest) in ranges.items() if not least or greatest / least > 1e5] == []


@pytest.mark.parametrize("code_id", list_codes())
def test_no_starter_passes_with_a_slip(code_id):
    passing = []
    for subject in subjects(code_id):
        design = subject.design_of(subject.program.check["starter"])
        slots = [slot for slot, value in design.values.items() if value and node_of(slot) in guarded(subject)]
        for slot, factor in ((slot, factor) for slot in slots for factor in (1e-3, 1e3)):
            case = Case(subject, design.scaled([slot], factor))
            if case.verdict == "pass" and case.was_read(slot):
                passing.append((subject.check, slot, factor))
    assert passing == []
