"""One design under several editions."""

from masonrules.jobs.compare.comparison import Comparison, compare_design

__all__ = ["Comparison", "compare_design"]
