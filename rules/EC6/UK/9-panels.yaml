format: 1
document: UK National Annex to EN 1996-1-1
version: 1.2.0
scope: panel
withdrawn:
  flexure_known: It picks the method of bending, whose verifications then run in place of the other's.
rules:
  n_t_min:
    replaces: true
    clause: "6.5"
    basis: secondary
    value: 2.5
    note: Read in Approved Document A, and in a program that follows PD 6697.
  flexure_known:
    replaces: true
    helper: true
    formula: >-
      all(leaves, given(f_xk1) and given(f_xk2) or given(unit_type) and (given(mortar) or given(f_m))
      and (given(w_abs) or material != "clay" and given(f_unit) or unit_type in ("calcium-silicate-brick", "concrete-brick"))
      and flexure_units != "untabulated")
  national_least_thickness:
    title: Least thickness of a loaded leaf
    section: Vertical load
    clause: "8.1"
    basis: unconfirmed
    when: t < t_plainly_enough and G_k + Q_k > 0
    verify: t >= 90 mm or t >= 75 mm and (count(leaves) > 1 or given(t_ef) and t_ef > t)
    message: A loadbearing wall is at least 90 mm thick, and a leaf of a cavity wall at least 75 mm.
