"""The public names for checking a schedule: a CSV file or a workbook with a row for each element."""

from masonrules.jobs.schedule import FORMATS, Summary, check_schedule, run_schedule, schedule_template

__all__ = ["FORMATS", "Summary", "check_schedule", "run_schedule", "schedule_template"]
