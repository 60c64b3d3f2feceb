"""What engineers ask for: checks, design files, schedules, sizing, load tables and comparisons."""
