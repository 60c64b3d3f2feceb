format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: masonry
section: Materials
inputs:
  unit_density:
    title: Density of aerated concrete units
    symbol: rho_unit
    group: Masonry
    per: leaves
    unit: kg/m3
    plausible: [150 kg/m3, 3000 kg/m3]
    probe: {weaker: lower, typical: [300 kg/m3, 800 kg/m3]}
  flexure_from_unit_strength:
    title: Take the flexural strength of thin layer aerated concrete from the strength of the units
    group: Masonry
    per: leaves
    boolean: true
    default: false
rules:
  flexure_column:
    title: Mortar, for the tables of flexural strength
    clause: 3.6.3
    basis: secondary
    cases:
      - {if: mortar_type == "general-purpose" and f_m < 5 N/mm2, value: under M5}
      - {if: mortar_type == "general-purpose", value: from M5}
      - if: f_m < 5 N/mm2
        outside_scope: Thin layer and lightweight mortar need M5 or better for the tables of flexural strength. Give flexural_strength_parallel and flexural_strength_perpendicular from tests.
      - {if: mortar_type == "thin-layer", value: thin}
      - value: lightweight
  f_xk1_table:
    title: Tabulated strength, parallel
    symbol: f_xk1_tab
    clause: 3.6.3
    basis: secondary
    unit: N/mm2
    table:
      axes:
        - {by: material}
        - {by: flexure_column}
      columns: [under M5, from M5, thin, lightweight]
      rows:
        - [clay,                                   0.10, 0.10, 0.15, 0.10]
        - [[calcium silicate, aggregate concrete], 0.05, 0.10, 0.20, none]
        - [aerated concrete,                       0.05, 0.10, 0.15, 0.10]
        - [manufactured stone,                     0.05, 0.10, none, none]
        - [natural stone,                          0.05, 0.10, 0.15, none]
  f_xk1:
    title: Characteristic flexural strength, failure parallel to the bed joints
    clause: 3.6.3
    basis: secondary
    unit: N/mm2
    national: true
    replaceable: flexural_strength_parallel
    max: 10 N/mm2
    group: Masonry
    per: leaves
    min: 0 N/mm2
    help: The weak direction, from tests.
    cases:
      - if: material == "aerated concrete" and flexure_column == "thin" and flexure_from_unit_strength
        label: thin layer aerated concrete
        formula: 0.035 * f_b
      - formula: f_xk1_table
    plausible: [0.01 N/mm2, 5 N/mm2]
    probe: {weaker: lower, typical: [0.05 N/mm2, 0.7 N/mm2]}
  flexure_row:
    title: Units, for the table of flexural strength
    clause: 3.6.3
    basis: secondary
    cases:
      - {if: material == "aerated concrete" and not given(rho_unit), label: "no unit_density is given, so the weaker row", value: light aerated concrete}
      - {if: material == "aerated concrete" and rho_unit < 400 kg/m3, label: under 400 kg/m³, value: light aerated concrete}
      - formula: material
  f_xk2:
    title: Characteristic flexural strength, failure perpendicular to the bed joints
    clause: 3.6.3
    basis: secondary
    unit: N/mm2
    national: true
    replaceable: flexural_strength_perpendicular
    max: 10 N/mm2
    group: Masonry
    per: leaves
    help: The strong direction, from tests.
    table:
      axes:
        - {by: flexure_row}
        - {by: flexure_column}
      missing: ask
      columns: [under M5, from M5, thin, lightweight]
      rows:
        - [clay,                                   0.20, 0.40, 0.15, 0.10]
        - [[calcium silicate, aggregate concrete], 0.20, 0.40, 0.30, none]
        - [light aerated concrete,                 0.20, 0.20, 0.20, 0.15]
        - [aerated concrete,                       0.20, 0.40, 0.30, 0.15]
        - [manufactured stone,                     0.20, 0.40, none, none]
        - [natural stone,                          0.20, 0.40, 0.15, none]
    plausible: [0.02 N/mm2, 10 N/mm2]
    probe: {weaker: lower, typical: [0.2 N/mm2, 2 N/mm2]}
