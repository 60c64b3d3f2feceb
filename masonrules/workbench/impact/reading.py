"""The file of an impact study: a design file, or a schedule."""

from pathlib import Path

from masonrules.design_file import read_design
from masonrules.edition.library import Library
from masonrules.workbench.impact.designs import Codes, Family, families_of


def read_families(path: Path, codes: Codes, library: Library) -> list[Family]:
    return families_of(read_design(path), codes, library)
