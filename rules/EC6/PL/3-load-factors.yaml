format: 1
document: Polish National Annex to EN 1990
version: 1.0.0
scope: actions
rules:
  two_expressions:
    replaces: true
    clause: (6.10a)
    basis: secondary
    formula: true
  xi:
    replaces: true
    clause: (6.10b)
    basis: secondary
    value: 0.85
  gamma_G_inf:
    replaces: true
    clause: (6.10)
    basis: unconfirmed
    value: 1.0
