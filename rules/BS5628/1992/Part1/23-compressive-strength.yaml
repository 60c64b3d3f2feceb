format: 1
document: BS 5628-1:1992
version: 1.2.0
scope: masonry
section: Materials
inputs:
  mortar:
    title: Mortar designation
    group: Masonry
    per: leaves
    choices:
      i: Designation (i), class M12
      ii: Designation (ii), class M6
      iii: Designation (iii), class M4
      iv: Designation (iv), class M2
    aliases: {M12: i, M6: ii, M4: iii, M2: iv, (i): i, (ii): ii, (iii): iii, (iv): iv, "1:1:6": iii}
    options: [iv, iii, ii, i]
    probe: {order: [i, ii, iii, iv]}
  formed_voids:
    title: Formed voids in concrete blocks
    symbol: n_voids
    group: Masonry
    per: leaves
    unit: "%"
    min: 0 %
    max: 100 %
    help: By volume. Give 0 % for solid blocks. In 1992 any cavity makes a block hollow, and in 2005 more than 25 %.
    probe: {weaker: higher, typical: [0 %, 40 %]}
rules:
  is_brick:
    title: The units are bricks
    helper: true
    formula: unit_type in ("clay-brick", "calcium-silicate-brick", "concrete-brick")
  is_block:
    title: The units are concrete blocks
    helper: true
    formula: unit_type in ("concrete-block", "hollow-concrete-block", "aac-block")
  w_unit:
    title: Least horizontal dimension of a unit
    clause: "23"
    basis: derived
    unit: mm
    replaceable: unit_width
    group: Masonry
    per: leaves
    help: Taken as the thickness of the leaf unless you give it.
    plausible: [40 mm, 1 m]
    probe: {typical: [90 mm, 215 mm]}
    cases:
      - if: t >= 200 mm
        label: one block thick
        formula: t
        warning: >-
          The leaf is taken as one upright block, {t} wide. Blocks laid flat or side by side are weaker, so give
          unit_width and unit_height as laid.
      - formula: t
  blocks_side_by_side:
    title: The leaf is more than one block thick
    helper: true
    formula: t - w_unit > 10 mm
  k_collar:
    title: Factor for a collar joint
    clause: "29"
    basis: unconfirmed
    cases:
      - value: 0.9
        warning: The blocks are narrower than the leaf, so it is taken as collar-jointed and designed as a single leaf. Its joint and ties must meet clause 29.5.
  solid_voids_max:
    title: Most voids in a solid block
    symbol: n_voids_max
    clause: Table 2
    basis: unconfirmed
    unit: "%"
    value: 0 %
  blocks_are_hollow:
    title: The blocks count as hollow
    clause: Table 2
    basis: secondary
    formula: unit_type == "hollow-concrete-block" or given(n_voids) and n_voids > solid_voids_max
  f_block:
    title: Strength of the blocks, by the test of this edition
    helper: true
    unit: N/mm2
    cases:
      - if: f_unit in (2.9 N/mm2, 3.6 N/mm2, 5.2 N/mm2, 7.3 N/mm2, 10.4 N/mm2, 17.5 N/mm2, 22.5 N/mm2)
        formula: f_unit
        warning: >-
          {f_unit} is a block strength to EN 771, and the 1992 tables overrate such blocks. Use the code bs5628-2005,
          or give the lower strength of the earlier test, as 7.0 N/mm² for 7.3.
      - formula: f_unit
  r_unit:
    title: Shape of a block
    clause: "23"
    basis: secondary
    formula: h_unit / w_unit
  r_unit_min:
    title: Flattest shape that the tables cover
    clause: Table 2
    basis: secondary
    value: 0.6
  r_unit_max:
    title: Tallest shape that the tables cover
    clause: Table 2
    basis: secondary
    value: 4
  f_k_brick:
    title: Strength with standard bricks
    clause: Table 2
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [5, 10, 15, 20, 27.5, 35, 50, 70, 100]
      rows:
        - [i,   2.5, 4.4, 6.0, 7.4, 9.2, 11.4, 15.0, 19.2, 24.0]
        - [ii,  2.5, 4.2, 5.3, 6.4, 7.9,  9.4, 12.2, 15.1, 18.2]
        - [iii, 2.5, 4.1, 5.0, 5.8, 7.1,  8.5, 10.6, 13.1, 15.5]
        - [iv,  2.2, 3.5, 4.4, 5.2, 6.2,  7.3,  9.0, 10.8, 12.7]
  f_k_squat:
    title: Strength with blocks of shape 0.6
    clause: Table 2
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_block, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   1.4, 1.7, 2.5, 3.4, 4.4, 6.0, 7.4, 11.4]
        - [ii,  1.4, 1.7, 2.5, 3.2, 4.2, 5.3, 6.4,  9.4]
        - [iii, 1.4, 1.7, 2.5, 3.2, 4.1, 5.0, 5.8,  8.5]
        - [iv,  1.4, 1.7, 2.2, 2.8, 3.5, 4.4, 5.2,  7.3]
  f_k_hollow:
    title: Strength, hollow blocks of shape 2
    clause: Table 2
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_block, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   2.8, 3.5, 5.0, 5.7, 6.1, 6.8, 7.5, 11.4]
        - [ii,  2.8, 3.5, 5.0, 5.5, 5.7, 6.1, 6.5,  9.4]
        - [iii, 2.8, 3.5, 5.0, 5.4, 5.5, 5.7, 5.9,  8.5]
        - [iv,  2.8, 3.5, 4.4, 4.8, 4.9, 5.1, 5.3,  7.3]
  f_k_solid:
    title: Strength, solid blocks of shape 2
    clause: Table 2
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_block, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   2.8, 3.5, 5.0, 6.8, 8.8, 12.0, 14.8, 22.8]
        - [ii,  2.8, 3.5, 5.0, 6.4, 8.4, 10.6, 12.8, 18.8]
        - [iii, 2.8, 3.5, 5.0, 6.4, 8.2, 10.0, 11.6, 17.0]
        - [iv,  2.8, 3.5, 4.4, 5.6, 7.0,  8.8, 10.4, 14.6]
  f_k_tall:
    title: Strength with blocks of shape 2
    clause: Table 2
    basis: secondary
    unit: N/mm2
    cases:
      - {if: blocks_are_hollow, label: hollow blocks, formula: f_k_hollow}
      - {label: solid blocks, formula: f_k_solid}
  has_strength_table:
    title: A table of compressive strength is held for these units
    helper: true
    formula: is_brick or is_block
  f_k:
    title: Characteristic compressive strength of the masonry
    clause: "23"
    basis: secondary
    unit: N/mm2
    replaceable: compressive_strength
    max: 100 N/mm2
    group: Masonry
    per: leaves
    help: From tests. Leave it out to look it up from the units and the mortar.
    cases:
      - if: not has_strength_table
        ask: No table of compressive strength is held for this kind of unit.
      - {if: is_brick, label: standard bricks, formula: f_k_brick}
      - if: r_unit < r_unit_min or r_unit > r_unit_max
        ask: The tables do not cover blocks of this shape, such as blocks laid flat.
      - if: blocks_side_by_side
        label: blocks side by side
        formula: k_collar * (f_k_squat + (f_k_tall - f_k_squat) * (min(r_unit, 2) - 0.6) / (2 - 0.6))
      - {if: r_unit >= 2, label: blocks of shape 2 or more, formula: f_k_tall}
      - {if: f_k_squat > f_k_tall, label: limited to that at shape 2, formula: f_k_tall, basis: derived}
      - label: blocks, interpolated on shape
        formula: f_k_squat + (f_k_tall - f_k_squat) * (r_unit - 0.6) / (2 - 0.6)
    plausible: [0.3 N/mm2, 100 N/mm2]
    probe: {weaker: lower, typical: [2 N/mm2, 12 N/mm2]}
  blocks_presumed_solid:
    title: The strength is that of solid blocks, and no voids are stated
    helper: true
    formula: not given(f_k) and given(unit_type) and unit_type == "concrete-block" and not given(n_voids) and solid_voids_max == 0
    probe:
      steps:
        - {inputs: [compressive_strength], reason: "Table 2 gives cellular blocks less than solid ones. A tested strength is that of the blocks used."}
  k_cellular:
    title: Least share of that strength which cellular blocks would keep
    clause: Table 2
    basis: derived
    formula: f_k_hollow / f_k_solid
  k_b_least:
    title: Increase under a type 1 bearing
    symbol: k_b1
    section: Bearing
    clause: "34"
    basis: secondary
    value: 1.25
