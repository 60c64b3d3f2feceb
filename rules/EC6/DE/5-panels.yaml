format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.2.0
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
  leaf_bears_load:
    title: The leaf is loadbearing
    helper: true
    formula: G_k + Q_k > 0
  f_xd1:
    replaces: true
    clause: 6.3.1
    basis: secondary
    cases:
      - {if: permanent_lateral_load, label: none under permanent lateral load, value: 0 N/mm2, clause: 6.3.4}
      - {if: leaf_bears_load, label: none in a loadbearing wall, value: 0 N/mm2, clause: 3.6.4, basis: unconfirmed}
      - formula: f_xk1 / gamma_M_t
    probe:
      steps:
        - {inputs: [dead_load], reason: The annex counts no tension across the bed joints of a wall that bears load.}
  bed_joint_tension:
    title: Tension across the bed joints of a loaded leaf
    clause: 3.6.4
    basis: unconfirmed
    when: leaf_bears_load and given(f_xk1)
    warn_if: f_xk1 > 0
    message: The leaf bears load, so the annex does not allow its flexural_strength_parallel to be counted. It is taken as 0.
