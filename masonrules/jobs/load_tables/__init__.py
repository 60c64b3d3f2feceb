"""Safe-load tables: one sizing for each combination of some inputs."""

from masonrules.jobs.load_tables.table import LoadTable, tabulate_design

__all__ = ["LoadTable", "tabulate_design"]
