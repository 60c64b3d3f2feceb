format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.1.0
scope: masonry
section: Materials
remove: [f_xk1_table, flexure_column, flexure_row, unit_density, flexure_from_unit_strength]
rules:
  gamma_M_table:
    replaces: true
    clause: Table NB-1
    basis: secondary
    table:
      axes:
        - {by: unit_category}
        - {by: consequence_class}
      columns: [CC1, CC2, CC3]
      rows:
        - [I,  1.5, 1.7, 1.7]
        - [II, 2.0, 2.2, 2.2]
  gamma_M:
    replaces: true
    clause: Table NB-1
    basis: secondary
    cases:
      - {if: accidental, ask: The national factor for an accidental situation is not held.}
      - formula: gamma_M_table
  gamma_M_tie:
    replaces: true
    clause: Table NB-1
    basis: secondary
    cases:
      - {if: consequence_class == "CC1", value: 1.8}
      - value: 2.0
  K:
    replaces: true
    clause: Table NB-2
    basis: secondary
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_type}
      missing: ask
      columns: [general-purpose, thin-layer]
      rows:
        - [[clay, calcium silicate, aggregate concrete, aerated concrete], Group 1, 0.6, 0.80]
        - [clay,                                                           Group 2, 0.5, 0.70]
        - [[calcium silicate, aggregate concrete],                         Group 2, 0.5, 0.65]
  alpha_b:
    replaces: true
    clause: Table NB-2
    basis: secondary
    cases:
      - {if: mortar_type == "general-purpose", value: 0.65}
      - {if: mortar_type == "lightweight", ask: The national value for lightweight mortar is not held.}
      - {if: material != "clay", label: thin layer, value: 0.85}
      - {if: group == "Group 1", label: "thin layer, clay of Group 1", value: 0.75}
      - {label: "thin layer, other clay", value: 0.70}
  beta_m:
    replaces: true
    clause: Table NB-2
    basis: secondary
    cases:
      - {if: mortar_type == "general-purpose", value: 0.25}
      - {if: mortar_type == "lightweight", ask: The national value for lightweight mortar is not held.}
      - {if: material == "clay" and group == "Group 1", label: "thin layer, clay of Group 1", value: 0.10}
      - {label: thin layer, value: 0}
  f_vk0:
    replaces: true
    clause: 3.6.2(6)
    basis: secondary
    cases:
      # Reading shear_column puts mortar under M1 outside scope.
      - if: given(f_xk1) or given(unit_type) and has_flexure_rule and shear_column != "lightweight"
        label: equal to the flexural strength
        formula: f_xk1
      - ask: The annex takes it from tests, or as equal to flexural_strength_parallel.
  f_vlt:
    replaces: true
    clause: 3.6.2
    basis: secondary
    formula: 0.065 * f_b
  k_x:
    title: Flexural over compressive strength
    clause: 3.6.4
    basis: secondary
    cases:
      - {if: mortar_type == "thin-layer", label: thin layer, value: 0.15}
      - {label: general purpose, value: 0.10}
  has_flexure_rule:
    title: The flexural strength follows from the compressive strength
    clause: 3.6.4
    basis: secondary
    formula: material == "aerated concrete" and mortar_type != "lightweight" and 1 N/mm2 <= f_k <= 5 N/mm2
  f_xk1:
    replaces: true
    clause: 3.6.4
    basis: secondary
    cases:
      - {if: has_flexure_rule, formula: k_x * f_k}
      - ask: The annex takes it from tests or from the bond strength.
  f_xk2:
    replaces: true
    clause: 3.6.4
    basis: secondary
    cases:
      - {if: has_flexure_rule, formula: k_x * f_k}
      - ask: The annex takes it as a multiple of the strength parallel to the bed joints, which is not held.
  K_E:
    replaces: true
    clause: 3.7.2
    basis: secondary
    value: 700
  phi_inf:
    replaces: true
    clause: Table NB-3
    basis: secondary
    table:
      axes:
        - {by: material}
        - {by: mortar_type}
      missing: ask
      columns: [general-purpose, thin-layer]
      rows:
        - [clay,               0.7, 0.5]
        - [calcium silicate,   1.1, 0.8]
        - [aggregate concrete, 1.9, 1.7]
        - [aerated concrete,   0.6, 0.5]
