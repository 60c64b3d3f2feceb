format: 1
document: Dutch National Annex to EN 1990
version: 1.0.0
scope: actions
remove: [K_FI, K_FI_class, xi]
rules:
  two_expressions:
    replaces: true
    clause: (6.10a)
    basis: secondary
    formula: true
  gamma_G:
    replaces: true
    clause: (6.10a)
    basis: secondary
    table:
      axes:
        - {by: consequence_class}
      columns: [CC1, CC2, CC3]
      rows:
        - [1.2, 1.35, 1.5]
  gamma_G_b:
    replaces: true
    clause: (6.10b)
    basis: secondary
    table:
      axes:
        - {by: consequence_class}
      columns: [CC1, CC2, CC3]
      rows:
        - [1.1, 1.2, 1.3]
  gamma_Q:
    replaces: true
    clause: (6.10b)
    basis: secondary
    table:
      axes:
        - {by: consequence_class}
      columns: [CC1, CC2, CC3]
      rows:
        - [1.35, 1.5, 1.65]
  gamma_G_inf:
    replaces: true
    clause: (6.10b)
    basis: secondary
    value: 0.9
