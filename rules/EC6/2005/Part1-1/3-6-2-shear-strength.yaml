# Each check that needs f_vk defines sigma_v, the design compressive stress across the joint.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: masonry
section: Materials
inputs:
  filled_perpends:
    title: The perpend joints are filled
    group: Masonry
    per: leaves
    boolean: true
    default: true
    probe: {order: [true, false]}
rules:
  shear_column:
    title: Mortar, for the table of shear strength
    clause: Table 3.4
    basis: secondary
    cases:
      - {if: mortar_type == "thin-layer", value: thin}
      - {if: mortar_type == "lightweight", value: lightweight}
      - {if: f_m >= 10 N/mm2, value: M10 to M20}
      - {if: f_m >= 2.5 N/mm2, value: M2.5 to M9}
      - {if: f_m >= 1 N/mm2, value: M1 to M2}
      - outside_scope: No shear strength is held for mortar under M1. Give initial_shear_strength.
  f_vk0:
    title: Characteristic initial shear strength
    clause: Table 3.4
    basis: secondary
    unit: N/mm2
    national: true
    replaceable: initial_shear_strength
    group: Masonry
    per: leaves
    min: 0 N/mm2
    table:
      axes:
        - {by: material}
        - {by: shear_column}
      columns: [M10 to M20, M2.5 to M9, M1 to M2, thin, lightweight]
      rows:
        - [clay,             0.30, 0.20, 0.10, 0.30, 0.15]
        - [calcium silicate, 0.20, 0.15, 0.10, 0.40, 0.15]
        - [[aggregate concrete, aerated concrete, manufactured stone, natural stone], 0.20, 0.15, 0.10, 0.30*, 0.15*]
    plausible: [0.01 N/mm2, 3 N/mm2]
    probe: {weaker: lower, typical: [0.1 N/mm2, 0.4 N/mm2]}
  f_vlt:
    title: Limit on the shear strength
    clause: 3.6.2
    basis: secondary
    unit: N/mm2
    national: true
    replaceable: shear_strength_limit
    group: Masonry
    per: leaves
    cases:
      - {if: filled_perpends and not given(g), label: filled perpends, formula: 0.065 * f_b}
      - {label: unfilled perpends or shell bedding, formula: 0.045 * f_b, basis: unconfirmed}
    plausible: [0.03 N/mm2, 20 N/mm2]
    probe: {weaker: lower, typical: [0.2 N/mm2, 1.5 N/mm2]}
  f_vk_i:
    title: Initial shear strength of the joints
    clause: 3.6.2
    basis: secondary
    unit: N/mm2
    cases:
      - {if: given(g), label: shell bedding, formula: "min(g / t, 0.5) * f_vk0", basis: unconfirmed}
      - {if: filled_perpends, label: filled perpends, formula: f_vk0}
      - {label: unfilled perpends, formula: 0.5 * f_vk0}
  f_vk:
    title: Characteristic shear strength
    clause: 3.6.2
    basis: secondary
    unit: N/mm2
    replaceable: shear_strength
    group: Masonry
    per: leaves
    formula: f_vk_i + 0.4 * sigma_v
    at_most: f_vlt
    plausible: [0.01 N/mm2, 8 N/mm2]
    probe: {weaker: lower, typical: [0.1 N/mm2, 0.8 N/mm2]}
  f_vd:
    title: Design shear strength
    clause: "2.4"
    basis: secondary
    unit: N/mm2
    formula: f_vk / gamma_M_v
