format: 1
document: UK National Annex to EN 1996-1-1 (2013)
version: 1.0.0
scope: panel
rules:
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      given(phi_inf) or SR <= lambda_c
