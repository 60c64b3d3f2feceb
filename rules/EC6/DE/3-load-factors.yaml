format: 1
document: German National Annex to EN 1990
version: 1.0.0
scope: actions
rules:
  two_expressions:
    replaces: true
    clause: (6.10)
    basis: secondary
    formula: false
  psi_0_W:
    replaces: true
    clause: (6.10)
    basis: secondary
    value: 0.6
