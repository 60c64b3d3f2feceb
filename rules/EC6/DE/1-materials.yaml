format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.3.0
scope: masonry
section: Materials
# The compressive strength is tabulated, so the formula for it goes.
remove: [K, K_w, K_par, alpha_b, beta_m, f_b_max, f_m_max, f_b_par, mortar_column, shear_column, gamma_M_table]
inputs:
  strength_class:
    title: Strength class of the units
    symbol: C_unit
    group: Masonry
    per: leaves
    options: [2, 4, 6, 8, 10, 12, 16, 20, 28]
    plausible: [1, 100]
    probe: {weaker: lower}
  unit_form:
    title: Form of the units
    group: Masonry
    per: leaves
    choices: {solid: Solid, perforated: Perforated, hollow: Hollow, xl-element: Solid XL element}
    probe: {order: [solid, perforated, hollow]}
  mortar_group:
    title: Group of general purpose mortar
    group: Masonry
    per: leaves
    choices: [NM II, NM IIa, NM III, NM IIIa]
    aliases: {II: NM II, IIa: NM IIa, III: NM III, IIIa: NM IIIa}
    probe: {order: [NM IIIa, NM III, NM IIa, NM II]}
  short_term_load: {title: The vertical load is short-term, group: Loads, boolean: true, default: false, probe: {order: [true, false]}}
rules:
  gamma_M:
    replaces: true
    clause: 2.4.3
    basis: secondary
    cases:
      - {if: accidental, label: accidental, value: 1.3}
      - {label: persistent, value: 1.5}
  national_mortar:
    title: Mortar in the national tables
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: mortar_type == "general-purpose", formula: mortar_group}
      - formula: mortar_type
  f_m_group:
    title: Strength of the mortar group
    clause: "3.2"
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: mortar_group}
      rows:
        - [NM II,   2.5]
        - [NM IIa,  5]
        - [NM III,  10]
        - [NM IIIa, 20]
  loadbearing.mortar_as_grouped: &mortar_as_grouped
    title: The mortar is as strong as its group
    clause: "3.2"
    basis: unconfirmed
    when: given(mortar_group) and (given(mortar) or given(f_m)) and mortar_type == "general-purpose"
    valid_if: f_m >= f_m_group
    message: The mortar has a strength of {f_m}, and the national tables presume {f_m_group} for {mortar_group}. Correct mortar_group, or the mortar.
  infill.mortar_as_grouped: *mortar_as_grouped
  f_k_table:
    title: Strength of calcium silicate masonry
    symbol: f_k_tab
    clause: 3.6.1.2
    basis: secondary
    unit: N/mm2
    note: In thin layer mortar, solid units are KS P and perforated ones KS L-P. Their source calls those values provisional.
    table:
      axes:
        - {by: unit_form}
        - {by: C_unit}
        - {by: national_mortar}
      columns: [NM II, NM IIa, NM III, NM IIIa, thin-layer]
      rows:
        - [solid,      12, 5.4,  6.0,  6.7,  7.5,  7.0]
        - [solid,      16, 6.4,  7.1,  8.0,  8.9,  8.8]
        - [solid,      20, 7.2,  8.1,  9.1,  10.1, 10.5]
        - [solid,      28, 8.8,  9.9,  11.0, 12.4, none]
        - [perforated, 10, 3.5,  4.5,  5.0,  5.6,  5.0]
        - [perforated, 12, 3.9,  5.0,  5.6,  6.3,  5.6]
        - [perforated, 16, 4.6,  5.9,  6.6,  7.4,  6.6]
        - [xl-element, 12, none, none, none, none, 9.4]
        - [xl-element, 16, none, none, none, none, 11.2]
        - [xl-element, 20, none, none, none, none, 12.9]
        - [xl-element, 28, none, none, none, none, 16.0]
  f_k_clay:
    title: Strength of clay masonry
    symbol: f_k_tab
    clause: 3.6.1.2
    basis: secondary
    unit: N/mm2
    note: For perforated units of class 12 in NM II, 3.9 is recalled, and the 3.8 of one maker is taken.
    table:
      axes:
        - {by: unit_form}
        - {by: C_unit}
        - {by: mortar_group}
      columns: [NM II, NM IIa, NM III, NM IIIa]
      rows:
        - [solid,      12, 5.4*, 6.0*, 6.7*,  7.5*]
        - [solid,      16, 6.4*, 7.1*, 8.0*,  8.9*]
        - [solid,      20, 7.2*, 8.1*, 9.1*,  10.1*]
        - [solid,      28, 8.8*, 9.9*, 11.0*, 12.4*]
        - [perforated, 6,  none, 3.1*, none,  none]
        - [perforated, 8,  none, 3.9*, none,  none]
        - [perforated, 10, 3.5*, 4.5*, 5.0*,  5.6*]
        - [perforated, 12, 3.8*, 5.0,  5.6*,  6.3*]
        - [perforated, 16, 4.6*, 5.9*, 6.6*,  7.4*]
        - [perforated, 20, none, 6.7*, none,  none]
  f_k_aerated:
    title: Strength of aerated concrete masonry in thin layer mortar
    symbol: f_k_tab
    clause: 3.6.1.2
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: C_unit}
      rows:
        - [2, 1.8]
        - [4, 3.0]
        - [6, 4.1]
        - [8, 5.1]
  has_strength_table:
    title: A national table of strength is held for this masonry
    helper: true
    formula: >-
      material == "calcium silicate" or material == "clay" and mortar_type == "general-purpose"
      or material == "aerated concrete" and mortar_type == "thin-layer"
  f_k:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - if: not has_strength_table
        ask: >-
          The national tables are held for calcium silicate, clay in general purpose mortar, and aerated concrete in thin
          layer mortar. Clay in thin layer mortar takes the value in its product approval.
      - {if: given(g) or has_longitudinal_joint, ask: No national value is held for shell bedding or a joint along the wall.}
      - if: given(w_unit) and joint_denied
        outside_scope: No national value is held for a joint along the wall. Give compressive_strength.
      - if: material == "aerated concrete" and 4 <= C_unit <= 6
        formula: f_k_aerated
        warning: >-
          The units are presumed not to be the lightest of their class. Lower values are recalled for class 4 of density class 0.5
          and class 6 of 0.6, so give their compressive_strength.
      - {if: material == "aerated concrete", formula: f_k_aerated}
      - if: material == "clay" and unit_form == "perforated"
        formula: f_k_clay
        warning: The clay units are presumed to be HLzA or HLzB. Other perforated units are weaker, so give their compressive_strength.
      - {if: material == "clay", formula: f_k_clay}
      - formula: f_k_table
  f_k_par:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - ask: The national value is not held here.
  zeta:
    title: Factor for long-term load
    clause: "2.4"
    basis: secondary
    cases:
      - if: short_term_load
        label: short-term
        value: 1.0
        warning: All the vertical load is presumed short-term. Check the permanent and imposed loads without short_term_load too.
      - {label: long-term, value: 0.85}
  f_d:
    replaces: true
    clause: "2.4"
    basis: secondary
    formula: zeta * f_k / gamma_M
  f_d_par:
    replaces: true
    clause: "2.4"
    basis: secondary
    formula: zeta * f_k_par / gamma_M
  reinforced.f_d_r:
    replaces: true
    clause: "2.4"
    basis: unconfirmed
    cases:
      - {if: given(f_cd), label: the weaker of masonry and infill, formula: "min(zeta * f_k_par / gamma_M_r, f_cd)"}
      - {label: along the bed joints, formula: zeta * f_k_par / gamma_M_r}
  f_vk0:
    replaces: true
    clause: 3.6.2
    basis: secondary
    table:
      axes:
        - {by: national_mortar}
      rows:
        - [NM II,       0.08]
        - [NM IIa,      0.18]
        - [NM III,      0.22]
        - [NM IIIa,     0.26]
        - [thin-layer,  0.22]
        - [lightweight, 0.18]
  f_bt:
    title: Tensile strength of the units
    clause: 3.6.2
    basis: secondary
    unit: N/mm2
    replaceable: unit_tensile_strength
    group: Masonry
    per: leaves
    note: The strength class stands for the strength of the units.
    cases:
      - {if: unit_form == "hollow", formula: 0.020 * C_unit * 1 N/mm2}
      - {if: unit_form == "perforated", formula: 0.026 * C_unit * 1 N/mm2}
      - {label: solid, formula: 0.032 * C_unit * 1 N/mm2}
    plausible: [0.02 N/mm2, 10 N/mm2]
    probe: {weaker: lower, typical: [0.2 N/mm2, 1 N/mm2]}
  f_vlt:
    replaces: true
    clause: 3.6.2
    basis: secondary
    formula: 0.45 * f_bt * sqrt(1 + sigma_v / f_bt)
