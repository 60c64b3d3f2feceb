"""Schedules: a CSV file or a workbook with a row for each element."""

from masonrules.jobs.schedule.job import FORMATS, Summary, check_schedule, run_schedule
from masonrules.jobs.schedule.starter_schedule import schedule_template

__all__ = ["FORMATS", "Summary", "check_schedule", "run_schedule", "schedule_template"]
