format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: panel
rules:
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      given(phi_inf) and given(lambda_c) and (given(E) or given(K_E)) and (count(leaves) == 1 or given(t_ef) or given(k_tef))
  national_least_thickness:
    title: Least thickness of a loaded leaf
    section: Vertical load
    clause: "8.1"
    basis: unconfirmed
    when: G_k + Q_k > 0 and t < t_loadbearing_min
    verify: t_loadbearing_min <= t
    utilisation: false
