"""Comparing the rules with print: the worksheet, and reading it back."""
