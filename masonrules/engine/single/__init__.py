"""Evaluating one design: bind its inputs, run the rules, and keep the trace."""
