format: 1
document: EN 1990
version: 1.3.0
scope: actions
section: Actions
inputs:
  load_combination:
    title: Expressions for combining loads
    group: Loads
    choices: {"6.10": Expression 6.10, 6.10ab: The worse of 6.10a and 6.10b}
    aliases: {6.10a/b: 6.10ab}
    default: "6.10"
    probe: {order: [6.10ab, "6.10"], when: not given(gamma_G) and not given(xi)}
  consequence_class:
    title: Consequence class
    group: Loads
    choices: {CC1: Low consequences, CC2: Medium consequences, CC3: High consequences}
  imposed_category:
    title: Kind of imposed load
    group: Loads
    choices:
      domestic: Homes (category A)
      office: Offices (B)
      assembly: Places of assembly (C)
      shopping: Shops (D)
      escape-route: An escape route in any of those
      storage: Storage (E)
      roof: A roof with access only for upkeep (H)
      snow: Snow, up to 1000 m above the sea and outside the Nordic countries
    help: It sets the combination factor. Where the load is of several kinds, give the one with the greatest factor.
rules:
  two_expressions:
    title: Loads are combined by 6.10a and 6.10b
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: use_two_expressions
    group: Loads
    formula: load_combination == "6.10ab"
  two_expressions_supplied:
    title: The choice of expressions is supplied
    clause: (6.10a)
    basis: derived
    when: given(two_expressions) and not by_design_loads
    warn_if: two_expressions
    message: use_two_expressions puts 6.10a and 6.10b in place of the heavier 6.10. It presumes that the National Annex allows them.
  K_FI_class:
    title: Factor on actions for this consequence class
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: consequence_factor
    group: Loads
    table:
      axes:
        - {by: consequence_class}
      rows:
        - [CC1, 0.9]
        - [CC2, 1.0]
        - [CC3, 1.1]
    plausible: [0.8, 1.5]
    probe: {weaker: higher, typical: [0.9, 1.2]}
  K_FI:
    title: Factor on unfavourable actions
    clause: (6.10)
    basis: secondary
    cases:
      - if: (given(K_FI_class) or given(consequence_class) and consequence_class == "CC3") and K_FI_class > 1
          and (given(gamma_G) or given(gamma_Q) or given(gamma_W))
        formula: K_FI_class
        warning: >-
          The consequence factor of {K_FI_class} is not applied to a dead_load_factor, variable_load_factor or wind_load_factor
          that is supplied. Each is presumed to include it.
      - {if: given(consequence_class) and consequence_class != "CC2", formula: K_FI_class}
      - {if: given(K_FI_class) and K_FI_class > 1, label: the factor supplied, formula: K_FI_class}
      - {label: consequence class CC2 assumed, value: 1}
  class_assumed:
    title: Consequence class
    clause: (6.10)
    basis: derived
    when: not given(consequence_class) and not by_design_loads
    confirm: The building is in consequence class CC1 or CC2. For CC3, which raises the load factors, give the consequence_class.
  gamma_G:
    title: Partial factor for unfavourable permanent load
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: dead_load_factor
    group: Loads
    min: 1
    formula: 1.35 * K_FI
  xi:
    title: Reduction factor on permanent load in 6.10b
    clause: (6.10b)
    basis: unconfirmed
    national: true
    replaceable: dead_load_reduction
    group: Loads
    max: 1
    value: 0.85
    plausible: [0.7, 1]
  gamma_G_b:
    title: Factor on permanent load in 6.10b
    clause: (6.10b)
    basis: secondary
    formula: xi * gamma_G
    at_least: gamma_G_inf
  gamma_G_inf:
    title: Partial factor for favourable permanent load
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: favourable_load_factor
    group: Loads
    max: 1
    value: 1.0
    plausible: [0.5, 1]
  gamma_G_stb:
    title: Factor on stabilising permanent load
    clause: Annex A1
    basis: secondary
    value: 0.9
    at_most: gamma_G_inf
    note: The recommended factor for static equilibrium. No national one is held.
  gamma_Q:
    title: Partial factor for variable load
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: variable_load_factor
    group: Loads
    min: 1
    formula: 1.5 * K_FI
    probe: {weaker: higher, typical: [1.3, 1.7], checks: [bearing, wall-simplified]}
  gamma_W:
    title: Partial factor for wind
    clause: (6.10)
    basis: secondary
    replaceable: wind_load_factor
    group: Loads
    min: 1
    formula: gamma_Q
    probe: {weaker: higher, typical: [1.3, 1.7]}
  psi_0_table:
    title: Combination factor for this kind of load
    symbol: psi_0_tab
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
  psi_0_Q:
    title: Combination factor for imposed load
    clause: (6.10)
    basis: secondary
    national: true
    replaceable: imposed_combination_factor
    group: Loads
    min: 0
    max: 1
    cases:
      - {if: given(imposed_category), formula: psi_0_table}
      - ask: It depends on the use of the floor. Give imposed_category, or the factor itself.
    probe: {typical: [0.4, 1]}
  psi_0_W:
    title: Combination factor for wind
    clause: (6.10)
    basis: unconfirmed
    national: true
    replaceable: wind_combination_factor
    group: Loads
    min: 0
    max: 1
    value: 0.6
    probe: {weaker: higher, typical: [0.3, 0.7]}
