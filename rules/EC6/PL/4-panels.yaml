format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
version: 1.1.0
scope: panel
rules:
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      given(phi_inf) and given(lambda_c) and (given(E) or given(K_E)) and (count(leaves) == 1 or given(t_ef) or given(k_tef))
  eta_A:
    title: Divisor for a small plan area
    section: Vertical load
    clause: 6.1.2.1(3)
    basis: secondary
    table:
      axes:
        - {by: L_plan * t, match: interpolate, unit: m2, below: hold, above: hold}
      rows:
        - [0.09, 2.00]
        - [0.12, 1.43]
        - [0.20, 1.25]
        - [0.30, 1.00]
  k_A:
    replaces: true
    clause: 6.1.2.1(3)
    basis: secondary
    formula: 1 / eta_A
    probe:
      steps: [{inputs: [length], up_to: 100 %, reason: "The code lowers the strength of a small plan area, so a longer pier is stronger."}]
