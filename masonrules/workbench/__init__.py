"""Tools for those who maintain the rules."""
