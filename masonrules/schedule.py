"""The public names for checking a schedule: a CSV or XLSX file with a row for each element."""

from masonrules.jobs.schedule import FORMATS, Summary, check_schedule, run_schedule, schedule_template

__all__ = ["FORMATS", "Summary", "check_schedule", "run_schedule", "schedule_template"]
