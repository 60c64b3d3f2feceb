"""The search for wrong passes: pairs of designs, and what must hold between them."""
