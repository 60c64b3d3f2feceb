"""One check on many elements: the same rules on NumPy arrays, in chunks."""

from masonrules.many.batch import check_many
from masonrules.many.results import Results

__all__ = ["Results", "check_many"]
