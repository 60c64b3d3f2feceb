"""One check on many elements: the same rules on NumPy arrays, in chunks."""

from masonrules.engine.arrays.batch import check_many
from masonrules.engine.arrays.results import Results

__all__ = ["Results", "check_many"]
