format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry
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
rules:
  is_brick:
    title: The units are bricks
    clause: "23"
    basis: secondary
    formula: unit_type in ("clay-brick", "calcium-silicate-brick", "concrete-brick")
  is_block:
    title: The units are concrete blocks
    clause: "23"
    basis: secondary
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
    formula: t
  r_unit:
    title: Shape of a block, height over least horizontal dimension
    clause: "23"
    basis: secondary
    formula: h_unit / w_unit
  r_unit_max:
    title: Tallest shape that the tables cover
    clause: Table 2
    basis: secondary
    value: 4
  f_k_brick:
    title: Compressive strength of masonry of standard bricks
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
    title: Compressive strength of masonry of blocks of shape 0.6
    clause: Table 2
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   1.4, 1.7, 2.5, 3.4, 4.4, 6.0, 7.4, 11.4]
        - [ii,  1.4, 1.7, 2.5, 3.2, 4.2, 5.3, 6.4,  9.4]
        - [iii, 1.4, 1.7, 2.5, 3.2, 4.1, 5.0, 5.8,  8.5]
        - [iv,  1.4, 1.7, 2.2, 2.8, 3.5, 4.4, 5.2,  7.3]
  f_k_hollow:
    title: Compressive strength of masonry of hollow blocks of shape 2 or more
    clause: Table 2
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   2.8, 3.5, 5.0, 5.7, 6.1, 6.8, 7.5, 11.4]
        - [ii,  2.8, 3.5, 5.0, 5.5, 5.7, 6.1, 6.5,  9.4]
        - [iii, 2.8, 3.5, 5.0, 5.4, 5.5, 5.7, 5.9,  8.5]
        - [iv,  2.8, 3.5, 4.4, 4.8, 4.9, 5.1, 5.3,  7.3]
  f_k_solid:
    title: Compressive strength of masonry of solid blocks of shape 2 or more
    clause: Table 2
    basis: unconfirmed
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.8, 3.5, 5.0, 7.0, 10, 15, 20, 35]
      rows:
        - [i,   2.8, 3.5, 5.0, 6.8, 8.8, 12.0, 14.8, 22.8]
        - [ii,  2.8, 3.5, 5.0, 6.4, 8.4, 10.6, 12.8, 18.8]
        - [iii, 2.8, 3.5, 5.0, 6.4, 8.2, 10.0, 11.6, 17.0]
        - [iv,  2.8, 3.5, 4.4, 5.6, 7.0,  8.8, 10.4, 14.6]
  f_k_tall:
    title: Compressive strength of masonry of these blocks at shape 2 or more
    clause: Table 2
    basis: secondary
    unit: N/mm2
    cases:
      - {if: unit_type == "hollow-concrete-block", label: hollow blocks, formula: f_k_hollow}
      - {label: solid blocks, formula: f_k_solid}
  has_strength_table:
    title: A table of compressive strength is held for these units
    clause: Table 2
    basis: secondary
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
      - if: r_unit < 0.6 or r_unit > r_unit_max
        ask: The tables do not cover blocks of this shape, such as blocks laid flat.
      - {if: r_unit >= 2, label: blocks of shape 2 or more, formula: f_k_tall}
      - label: blocks, interpolated on shape
        formula: f_k_squat + (f_k_tall - f_k_squat) * (r_unit - 0.6) / (2 - 0.6)
