"""One check on many elements: the same rules on NumPy arrays, in chunks."""
