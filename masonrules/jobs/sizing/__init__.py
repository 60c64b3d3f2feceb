"""The least option that passes, or the limit of one input."""

from masonrules.jobs.sizing.sized import Sizing, size_design

__all__ = ["Sizing", "size_design"]
