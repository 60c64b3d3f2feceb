format: 1
document: Polish National Annex to EN 1990
version: 1.1.0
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
  psi_0_table:
    replaces: true
    clause: Annex A1
    basis: unconfirmed
    table:
      axes:
        - {by: imposed_category}
      rows:
        - [[domestic, office, assembly, shopping, escape-route], 0.7]
        - [storage, 1.0]
        - [roof, 0]
        - [snow, 0.5]
  psi_0_W:
    replaces: true
    clause: Annex A1
    basis: unconfirmed
    value: 0.6
  psi_0_Q:
    replaces: true
    clause: Annex A1
    basis: secondary
    cases:
      - {if: given(imposed_category), formula: psi_0_table}
      - ask: It depends on the use of the floor. Give imposed_category, or the factor itself.
