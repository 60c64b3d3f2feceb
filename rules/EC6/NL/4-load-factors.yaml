format: 1
document: Dutch National Annex to EN 1990
version: 1.2.0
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
    at_least: gamma_G_b_supplied
  gamma_G_b_supplied:
    title: Least factor for the one supplied
    symbol: gamma_G_b_min
    clause: (6.10b)
    basis: derived
    cases:
      - {if: not given(gamma_G), label: none is supplied, value: 0}
      - {if: consequence_class == "CC1", label: in the annex's ratio, formula: gamma_G * 1.1 / 1.2}
      - {if: consequence_class == "CC2", label: in the annex's ratio, formula: gamma_G * 1.2 / 1.35}
      - {label: in the annex's ratio, formula: gamma_G * 1.3 / 1.5}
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
  psi_0_table:
    replaces: true
    clause: Annex A1
    basis: unconfirmed
    table:
      axes:
        - {by: imposed_category}
      rows:
        - [[domestic, assembly, shopping], 0.4]
        - [office, 0.5]
        - [escape-route, 0.6]
        - [storage, 1.0]
        - [[roof, snow], 0]
  psi_0_W:
    replaces: true
    clause: Annex A1
    basis: unconfirmed
    value: 0
  psi_0_Q:
    replaces: true
    clause: Annex A1
    basis: secondary
    cases:
      - {if: given(imposed_category), formula: psi_0_table}
      - ask: It depends on the use of the floor. Give imposed_category, or the factor itself.
