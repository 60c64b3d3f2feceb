format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: buckling
remove: [u, lambda_G]
rules:
  Phi_m:
    replaces: true
    clause: Annex G
    basis: unconfirmed
    formula: min(1.14 * A_1 - 0.024 * SR, A_1)
    at_least: 0
