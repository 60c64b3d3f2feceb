format: 1
document: BS 5628-1:2005
version: 1.1.0
scope: masonry
remove: [f_block]
rules:
  k_collar:
    replaces: true
    clause: Table 2
    basis: unconfirmed
    cases:
      - outside_scope: >-
          The blocks are narrower than the leaf. Collar-jointed blockwork has a lower table of its own, which is not held.
          Give compressive_strength.
  solid_voids_max:
    replaces: true
    clause: Table 2
    basis: secondary
    value: 25 %
  has_strength_table:
    replaces: true
    clause: Table 2
    basis: secondary
    formula: unit_type in ("clay-brick", "calcium-silicate-brick", "concrete-block", "hollow-concrete-block")
    note: The tables for concrete bricks, aerated blocks and blocks laid flat are not held.
  r_unit_max:
    replaces: true
    clause: Table 2
    basis: secondary
    cases:
      - {if: blocks_are_hollow, label: hollow blocks, value: 4}
      - value: 4.5
  f_k_brick:
    replaces: true
    clause: Table 2
    basis: secondary
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [5, 10, 15, 20, 30, 40, 50, 75, 100, 125, 150]
      rows:
        - [i,   2.5, 4.0, 5.3, 6.4, 8.3, 10.0, 11.6, 15.2, 18.3, 21.2, 23.9]
        - [ii,  2.5, 3.8, 4.8, 5.6, 7.1,  8.4,  9.5, 12.0, 14.2, 16.1, 17.9]
        - [iii, 2.5, 3.4, 4.3, 5.0, 6.3,  7.4,  8.4, 10.5, 12.3, 14.0, 15.4]
        - [iv,  2.2, 2.8, 3.6, 4.1, 5.1,  6.1,  7.1,  9.0, 10.5, 11.6, 12.7]
  f_k_squat:
    replaces: true
    clause: Table 2
    basis: secondary
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.9, 3.6, 5.2, 7.3, 10.4, 17.5, 22.5, 30, 40]
      rows:
        - [i,   1.4, 1.7, 2.5, 3.4, 4.4, 6.3, 7.5, 9.5, 11.2]
        - [ii,  1.4, 1.7, 2.5, 3.2, 4.2, 5.5, 6.5, 7.9,  9.3]
        - [iii, 1.4, 1.7, 2.5, 3.2, 4.1, 5.1, 6.0, 7.2,  8.2]
        - [iv,  1.4, 1.7, 2.2, 2.8, 3.5, 4.6, 5.3, 6.2,  7.1]
  f_k_hollow:
    replaces: true
    clause: Table 2
    basis: derived
    note: >-
      No table for hollow blocks under the 2005 strengths is held. These are the earlier values, under the strengths that
      the same blocks declare to EN 771. No such pairs are known above 10.4 N/mm², so stronger blocks gain nothing.
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.9, 3.6, 5.2, 7.3, 10.4]
      rows:
        - [i,   2.8, 3.5, 5.0, 5.7, 6.1]
        - [ii,  2.8, 3.5, 5.0, 5.5, 5.7]
        - [iii, 2.8, 3.5, 5.0, 5.4, 5.5]
        - [iv,  2.8, 3.5, 4.4, 4.8, 4.9]
  f_k_tall:
    replaces: true
    clause: Table 2
    basis: secondary
    cases:
      - if: given(n_voids) and n_voids > 60 %
        outside_scope: The tables cover blocks with up to 60 % of formed voids. Give compressive_strength.
      - {if: blocks_are_hollow, label: hollow blocks, formula: f_k_hollow}
      - {label: solid blocks, formula: f_k_solid}
  f_k_solid:
    replaces: true
    clause: Table 2
    basis: secondary
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
      columns: [2.9, 3.6, 5.2, 7.3, 10.4, 17.5, 22.5, 30, 40]
      rows:
        - [i,   2.8, 3.5, 5.0, 6.8, 8.8, 12.5, 15.0, 18.7, 22.1]
        - [ii,  2.8, 3.5, 5.0, 6.4, 8.4, 11.1, 13.0, 15.9, 18.7]
        - [iii, 2.8, 3.5, 5.0, 6.4, 8.2, 10.1, 12.0, 14.5, 16.8]
        - [iv,  2.8, 3.5, 4.4, 5.6, 7.0,  9.1, 10.5, 12.5, 14.5]
