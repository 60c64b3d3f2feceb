format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.1.0
scope: panel
rules:
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      given(phi_inf) and given(lambda_c) and (given(E) or given(K_E))
      or given(f_k) and given(unit_type) and deformation_row not in ("clay in thin layer mortar", "manufactured stone", "natural stone")
  national_least_thickness:
    title: Least thickness of a loaded leaf
    section: Vertical load
    clause: "8.1"
    basis: unconfirmed
    when: G_k + Q_k > 0 and t < t_loadbearing_min
    verify: t_loadbearing_min <= t
    utilisation: false
  bed_joint_tension:
    title: Tension across the bed joints of a loaded leaf
    clause: 3.6.4
    basis: unconfirmed
    when: G_k + Q_k > 0 and given(f_xk1)
    warn_if: f_xk1 > 0
    message: The annex does not allow flexural_strength_parallel to be counted in a loadbearing wall. Give it as 0 for a leaf that bears load.
