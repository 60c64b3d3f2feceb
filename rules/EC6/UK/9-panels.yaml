format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: panel
rules:
  flexure_known:
    replaces: true
    helper: true
    formula: >-
      all(leaves, given(f_xk1) and given(f_xk2) or given(unit_type) and (given(mortar) or given(f_m))
      and (given(w_abs) or material != "clay" and given(f_unit) or unit_type in ("calcium-silicate-brick", "concrete-brick"))
      and flexure_units != "untabulated")
