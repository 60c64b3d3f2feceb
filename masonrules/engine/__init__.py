"""Evaluating a check, for one case or for arrays of cases. Its product is a read-only trace."""
