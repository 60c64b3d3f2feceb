"""Formulas: one tree is parsed, checked, evaluated and printed."""
