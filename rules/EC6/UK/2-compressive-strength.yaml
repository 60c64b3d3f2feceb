# Each edition of the annex defines K_block, for concrete blocks in general purpose and thin layer mortar.
format: 1
document: UK National Annex to EN 1996-1-1
version: 1.1.0
scope: masonry
section: Materials
inputs:
  formed_voids:
    title: Formed voids in Group 1 concrete units
    symbol: n_voids
    group: Masonry
    per: leaves
    unit: "%"
    min: 0 %
    max: 25 %
    probe: {weaker: higher, typical: [0 %, 25 %]}
rules:
  is_laid_flat:
    title: The blocks are laid flat
    clause: Table NA.4
    basis: derived
    replaceable: laid_flat
    group: Masonry
    per: leaves
    cases:
      - if: unit_type != "concrete-brick" and given(h_unit) and h_unit < w_unit
        ask: The blocks are wider than they are high.
      - if: unit_type != "concrete-brick" and not given(h_unit) and (given(w_unit) or given(has_longitudinal_joint) and not has_longitudinal_joint)
          and w_unit > 150 mm
        formula: false
        warning: The blocks are taken as upright. Laid flat they are weaker, so give laid_flat.
      - formula: false
  K_row:
    title: Units, for the table of K
    clause: Table NA.4
    basis: secondary
    cases:
      - {if: material == "aggregate concrete" and is_laid_flat, value: concrete laid flat}
      - formula: material
  K_table:
    title: Constant from the table
    symbol: K_tab
    clause: Table NA.4
    basis: secondary
    table:
      axes:
        - {by: K_row}
        - {by: group}
        - {by: mortar_column}
      columns: [general, thin, lighter, denser]
      rows:
        - [clay,               Group 1,            0.50, 0.75, 0.30, 0.40]
        - [clay,               Group 2,            0.40, 0.70, 0.25, 0.30]
        - [calcium silicate,   Group 1,            0.50, 0.80, none, none]
        - [calcium silicate,   Group 2,            0.40, 0.70, none, none]
        - [aggregate concrete, [Group 1, Group 2], none, none, 0.45, 0.45]
        - [concrete laid flat, Group 1,            0.50, 0.70, 0.40, 0.40]
        - [aerated concrete,   Group 1,            none, none, 0.45, 0.45]
        - [manufactured stone, Group 1,            0.45, 0.75, none, none]
        - [natural stone,      Group 1,            0.45, none, none, none]
  k_voids:
    title: Reduction for formed voids
    clause: Table NA.4
    basis: secondary
    cases:
      - {if: material != "aggregate concrete" or group != "Group 1", label: not Group 1 concrete, value: 1}
      - {if: given(n_voids), formula: 1 - n_voids}
      - label: taken as solid
        value: 1
        warning: The concrete units are taken as solid. Voids lower their strength, so give formed_voids (0 % if there are none).
    probe:
      steps:
        - {inputs: [unit_group], reason: "Table NA.4 reduces K for voids in Group 1 alone, which can leave it under that of Group 2."}
  K:
    replaces: true
    clause: Table NA.4
    basis: secondary
    cases:
      - if: K_row in ("aggregate concrete", "aerated concrete") and mortar_type != "lightweight"
        formula: k_voids * K_block
      - formula: k_voids * K_table
  f_b_max:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: mortar_type == "thin-layer", label: thin layer, value: 50 N/mm2}
      - value: 110 N/mm2
  f_m_max:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: mortar_type == "lightweight", label: lightweight, value: 10 N/mm2}
      - value: 12 N/mm2
  phi_inf:
    replaces: true
    clause: "3.7"
    basis: unconfirmed
    cases:
      - if: not lightweight_aggregate
        label: upper value, except lightweight concrete
        value: 2.0
        warning: The national creep coefficient is not held, so the greatest for dense masonry is taken. Give creep_coefficient.
      - label: upper value for any masonry
        value: 3.0
        warning: The national creep coefficient is not held, so the greatest for any masonry is taken. Give creep_coefficient.
