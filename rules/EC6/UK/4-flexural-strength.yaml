format: 1
document: UK National Annex to EN 1996-1-1
version: 1.3.0
scope: masonry
section: Materials
remove: [f_xk1_table, flexure_column, flexure_row, unit_density, flexure_from_unit_strength]
rules:
  flexure_units:
    title: Units, for the table of flexural strength
    clause: Table NA.6
    basis: secondary
    note: From 7.3 N/mm² up, blocks between two rows take the lower one.
    cases:
      - {if: 'mortar_class == "untabulated" or unit_type in ("calcium-silicate-block", "natural-stone")', value: untabulated}
      - if: given(unit_group) and unit_group in ("3", "4") and group != "Group 1"
        outside_scope: Table NA.6 is for units of Groups 1 and 2. Give flexural_strength_parallel and flexural_strength_perpendicular from tests.
        basis: unconfirmed
      - {if: material == "clay" and w_abs < 7 %, value: clay under 7}
      - {if: material == "clay" and w_abs <= 12 %, value: clay 7 to 12}
      - {if: material == "clay", value: clay over 12}
      - {if: 'unit_type in ("calcium-silicate-brick", "concrete-brick")', value: other bricks}
      - {if: f_unit < 2.9 N/mm2, value: untabulated}
      - {if: f_unit < 10.4 N/mm2, value: blocks}
      - {if: f_unit < 17.5 N/mm2, value: blocks from 10.4}
      - value: blocks from 17.5
  f_xk1_blocks:
    title: Strength of blockwork, parallel
    clause: Table NA.6
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar_class}
        - {by: t, match: interpolate, unit: mm, below: hold, above: hold}
      columns: [100, 250]
      rows: &blockwork_parallel
        - [[M12, M4 or M6], 0.25, 0.15]
        - [M2,              0.20, 0.10]
  panel.f_xk1_pier:
    title: Strength of blockwork as thick as the piers
    section: Piers
    clause: Table NA.6
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar_class}
        - {by: t_p, match: interpolate, unit: mm, below: hold, above: hold}
      columns: [100, 250]
      rows: *blockwork_parallel
  panel.f_xd1_p:
    replaces: true
    helper: true
    cases:
      - {if: not given(f_xk1) and flexure_units == "blocks", formula: "min(f_xd1, f_xk1_pier / gamma_M_t)"}
      # Piers span one way, so they gain nothing from the orthogonal ratio of the strongest blocks.
      - {if: not given(f_xk1) and flexure_units == "blocks from 17.5", formula: "min(f_xd1, f_xk1_tab / gamma_M_t)"}
      - formula: f_xd1
  f_xk2_blocks:
    title: Strength of blockwork, perpendicular
    clause: Table NA.6
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: mortar_class}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
        - {by: t, match: interpolate, unit: mm, below: hold, above: hold}
      columns: [100, 250]
      rows:
        - [[M12, M4 or M6], 2.9, 0.40, 0.25]
        - [[M12, M4 or M6], 3.6, 0.45, 0.25]
        - [[M12, M4 or M6], 7.3, 0.60, 0.35]
        - [M2,              2.9, 0.40, 0.20]
        - [M2,              3.6, 0.40, 0.20]
        - [M2,              7.3, 0.50, 0.30]
  f_xk1_tab:
    title: Tabulated strength, parallel
    clause: Table NA.6
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: flexure_units}
        - {by: mortar_class}
      columns: [M12, M4 or M6, M2]
      rows:
        - [clay under 7,     0.70, 0.50, 0.40]
        - [clay 7 to 12,     0.50, 0.40, 0.35]
        - [clay over 12,     0.40, 0.30, 0.25]
        - [other bricks,     0.30, 0.30, 0.20]
        - [blocks from 10.4, 0.25, 0.25, 0.20]
        - [blocks from 17.5, 0.25, 0.25, 0.20]
  f_xk2_tab:
    title: Tabulated strength, perpendicular
    clause: Table NA.6
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: flexure_units}
        - {by: mortar_class}
      columns: [M12, M4 or M6, M2]
      rows:
        - [clay under 7,     2.0,  1.5,  1.2]
        - [clay 7 to 12,     1.5,  1.1,  1.0]
        - [clay over 12,     1.1,  0.9,  0.8]
        - [other bricks,     0.9,  0.9,  0.6]
        - [blocks from 10.4, 0.75, 0.75, 0.60]
        - [blocks from 17.5, 0.90, 0.90, 0.70]
  panel.flexure_group_presumed:
    title: The group of the blocks decides whether the table applies
    clause: Table NA.6
    basis: derived
    when: not (given(unit_group) or given(f_xk1) and given(f_xk2)) and given(unit_type)
    warn_if: unit_type in ("clay-block", "hollow-concrete-block")
    message: The blocks are presumed to be of Group 1 or 2, which are all that Table NA.6 covers. Give unit_group.
  f_xk1:
    replaces: true
    clause: Table NA.6
    basis: secondary
    cases:
      - {if: flexure_units == "untabulated", ask: Table NA.6 is not held for these units in this mortar.}
      - {if: flexure_units == "blocks", formula: f_xk1_blocks}
      - if: flexure_units == "blocks from 17.5" and by_tables and spanning == "two-way"
        label: strongest blocks, orthogonal ratio 0.3
        formula: 0.3 * f_xk2_tab
      - formula: f_xk1_tab
  f_xk2:
    replaces: true
    clause: Table NA.6
    basis: secondary
    cases:
      - {if: flexure_units == "untabulated", ask: Table NA.6 is not held for these units in this mortar.}
      - {if: flexure_units == "blocks", formula: f_xk2_blocks}
      - formula: f_xk2_tab
