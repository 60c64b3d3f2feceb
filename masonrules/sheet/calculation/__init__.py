"""A result laid out as a calculation. `layout.lay_out` gives the model, which each format only has to spell."""
