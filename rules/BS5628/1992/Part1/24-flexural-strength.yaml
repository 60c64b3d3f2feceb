format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: masonry
section: Materials
rules:
  block_grade:
    title: Rows of the table for these blocks
    clause: Table 3
    basis: unconfirmed
    note: The block strengths that head the rows are recalled. Between the stronger rows, the lower one is used.
    table:
      axes:
        - {by: f_block, match: band, unit: N/mm2}
      rows:
        - [under 2.8, too weak]
        - [2.8 to under 10.5, ordinary]
        - [10.5 to under 14, strong]
        - [from 14, strongest]
  has_flexure_table:
    title: The table of flexural strength covers these units
    helper: true
    formula: is_brick or is_block and block_grade != "too weak" and (block_grade != "ordinary" or t <= 250 mm)
  f_kx_par_clay:
    title: Strength of brickwork, parallel
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: w_abs, match: band, unit: "%"}
      columns: [under 7, 7 to 12, over 12]
      rows:
        - [i,         0.7, 0.5,  0.4]
        - [[ii, iii], 0.5, 0.4,  0.3]
        - [iv,        0.4, 0.35, 0.25]
  f_kx_perp_clay:
    title: Strength of brickwork, perpendicular
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: w_abs, match: band, unit: "%"}
      columns: [under 7, 7 to 12, over 12]
      rows:
        - [i,         2.0, 1.5, 1.1]
        - [[ii, iii], 1.5, 1.1, 0.9]
        - [iv,        1.2, 1.0, 0.8]
  f_kx_par_block:
    title: Strength of blockwork, parallel
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: t, match: interpolate, unit: mm, below: hold}
      columns: [100, 250]
      rows:
        - [[i, ii, iii], 0.25, 0.15]
        - [iv,           0.2,  0.1]
    probe:
      - checks: [panel]
        when: any(leaves, given(Z_v))
        steps: [{inputs: [thickness], reason: "Table 3 gives thinner blockwork more flexural strength, and a supplied section_modulus stays as it is."}]
  f_kx_perp_block:
    title: Strength of blockwork, perpendicular
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: f_block, match: interpolate, unit: N/mm2, above: hold}
        - {by: t, match: interpolate, unit: mm, below: hold}
      columns: [100, 250]
      rows:
        - [[i, ii, iii], 2.8, 0.40, 0.25*]
        - [[i, ii, iii], 3.5, 0.45, 0.25]
        - [[i, ii, iii], 7.0, 0.60, 0.35]
        - [iv,           2.8, 0.4,  0.2]
        - [iv,           3.5, 0.4,  0.2]
        - [iv,           7.0, 0.5,  0.3]
  f_kx_perp_strong:
    title: Strong blockwork, perpendicular
    clause: Table 3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
        - {by: block_grade}
      columns: [strong, strongest]
      rows:
        - [[i, ii, iii], 0.75, 0.90]
        - [iv,           0.6,  0.7]
  f_kx_par:
    title: Characteristic flexural strength, failure parallel to the bed joints
    clause: "24"
    basis: secondary
    unit: N/mm2
    replaceable: flexural_strength_parallel
    max: 10 N/mm2
    group: Masonry
    per: leaves
    min: 0 N/mm2
    help: The weak direction, from tests. Leave it out to look it up from the units and the mortar.
    cases:
      - if: not has_flexure_table
        ask: The table of flexural strength does not cover these units at this strength and thickness.
      - {if: unit_type == "clay-brick", label: clay bricks, formula: f_kx_par_clay}
      - {if: is_brick and mortar == "iv", label: calcium silicate or concrete bricks, value: 0.2 N/mm2}
      - {if: is_brick, label: calcium silicate or concrete bricks, value: 0.3 N/mm2}
      - {if: block_grade == "ordinary", label: concrete blocks, formula: f_kx_par_block}
      - {if: mortar == "iv", label: strong concrete blocks, value: 0.2 N/mm2}
      - {label: strong concrete blocks, value: 0.25 N/mm2}
    plausible: [0.02 N/mm2, 5 N/mm2]
    probe: {weaker: lower, typical: [0.1 N/mm2, 0.7 N/mm2]}
  f_kx_perp:
    title: Characteristic flexural strength, failure perpendicular to the bed joints
    clause: "24"
    basis: secondary
    unit: N/mm2
    replaceable: flexural_strength_perpendicular
    max: 10 N/mm2
    group: Masonry
    per: leaves
    help: The strong direction, from tests. Leave it out to look it up from the units and the mortar.
    cases:
      - if: not has_flexure_table
        ask: The table of flexural strength does not cover these units at this strength and thickness.
      - {if: unit_type == "clay-brick", label: clay bricks, formula: f_kx_perp_clay}
      - {if: is_brick and mortar == "iv", label: calcium silicate or concrete bricks, value: 0.6 N/mm2}
      - {if: is_brick, label: calcium silicate or concrete bricks, value: 0.9 N/mm2}
      - {if: block_grade == "ordinary", label: concrete blocks, formula: f_kx_perp_block}
      - {label: strong concrete blocks, formula: f_kx_perp_strong}
    plausible: [0.05 N/mm2, 10 N/mm2]
    probe: {weaker: lower, typical: [0.3 N/mm2, 2 N/mm2]}
