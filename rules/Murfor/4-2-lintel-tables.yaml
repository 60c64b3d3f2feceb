format: 1
document: Murfor manual (2005)
version: 1.2.0
scope: lintel_table
section: Resistance
lists:
  layer_counts: {title: Numbers of layers in Table 3, item: number of layers, count: 3}
inputs:
  clear_span: {title: Clear span, symbol: L_c, group: Geometry, unit: mm, min: 50 mm, plausible: [100 mm, 30 m], probe: {weaker: higher}}
  width: {title: Width, symbol: t, group: Geometry, unit: mm, options: [100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm], plausible: [50 mm, 3 m]}
  depth: {title: Overall depth, symbol: D, group: Geometry, unit: mm, options: [300 mm, 450 mm, 525 mm, 675 mm, 750 mm], plausible: [50 mm, 15 m]}
  dead_load:
    title: Dead load along the lintel
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: "Characteristic, without the lintel's own weight."
    probe: {load: true, weaker: higher}
  imposed_load: {title: Imposed load along the lintel, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true, weaker: higher}}
  layers:
    title: Layers of Murfor in the lowest bed joints
    symbol: n
    group: Reinforcement
    integer: true
    options: [1, 2, 3]
    probe: {weaker: lower}
rules:
  table_used:
    title: Maker's table for these units
    clause: "4.2"
    basis: published
    cases:
      - {if: 'unit_type in ("clay-brick", "calcium-silicate-brick") and f_unit >= 7 N/mm2', label: bricks, value: Table 3}
      - {if: 'unit_type in ("concrete-block", "aac-block") and f_unit >= 3.5 N/mm2', label: blocks, value: Table 4}
      - outside_scope: The tables cover clay or calcium silicate bricks of 7 N/mm², and solid concrete or aerated blocks of 3.5 N/mm². Use the beam check.
  solid_blocks:
    title: The blocks have no voids
    clause: "4.2"
    basis: derived
    when: table_used == "Table 4"
    valid_if: not perforated_units and not (given(n_voids) and n_voids > 0)
    message: Table 4 is taken to cover solid blocks only, and perforated_units or formed_voids says that these are not. Use the beam check.
  table_mortar:
    title: Mortar and wire of the tables
    clause: "4.2"
    basis: published
    valid_if: mortar != "iv" and wire != "flat galvanised"
    message: The tables need mortar of designation (iii) or stronger, and so round wire.
  w_G:
    title: Dead load with self-weight
    section: Actions
    clause: "4.2"
    basis: derived
    unit: kN/m
    formula: G_k + rho_m * t * D
  mostly_dead:
    title: The imposed load is no more than the dead load
    clause: "4.2"
    basis: published
    valid_if: Q_k <= w_G
    message: The tables hold a load factor of 1.5, which needs the imposed load to be no more than the dead load. Use the beam check.
  m:
    title: Load with self-weight, as a mass
    section: Actions
    clause: "4.2"
    basis: derived
    unit: kg/m
    report: true
    formula: (w_G + Q_k) / 9.81 N/kg
  D_tab:
    title: Tabulated depth of lintel
    clause: "4.2"
    basis: derived
    unit: mm
    table:
      axes:
        - {by: D, match: band, unit: mm}
      rows:
        - [300 to under 450, 300]
        - [450 to under 525, 450]
        - [525 to under 675, 525]
        - [675 to under 750, 675]
        - [from 750,         750]
  m_3:
    title: Greatest load on a brick lintel
    clause: Table 3
    basis: published
    unit: kg/m
    note: >-
      The table prints layers against load. Its text has eleven cells a row for ten loads, and the last ten are taken, which is the safe
      reading. Its first heading, "clear depth", is the clear span. A lintel deeper or wider than a row takes that row.
    table:
      axes:
        - {by: L_c, match: band, unit: mm}
        - {by: D_tab, unit: mm}
        - {by: t, match: band, unit: mm}
        - {by: position(layer_counts)}
      columns: [1, 2, 3]
      rows:
        - [up to 600,         [300, 450, 525, 675, 750], 102.5 to under 215,  800,  800,  800]
        - [up to 600,         [300, 450, 525, 675, 750], from 215,           1000, 1000, 1000]
        - [over 600 to 1200,  300,                       102.5 to under 215,  300,  300,  300]
        - [over 600 to 1200,  300,                       from 215,            400,  400,  400]
        - [over 600 to 1200,  [450, 525, 675, 750],      102.5 to under 215,  600,  600,  600]
        - [over 600 to 1200,  [450, 525, 675, 750],      from 215,            800,  900,  900]
        - [over 1200 to 1800, 450,                       102.5 to under 215,  300,  300,  300]
        - [over 1200 to 1800, 450,                       from 215,            300,  600,  600]
        - [over 1200 to 1800, [525, 675, 750],           102.5 to under 215,  400,  400,  400]
        - [over 1200 to 1800, [525, 675, 750],           from 215,            400, 1000, 1000]
        - [over 1800 to 2400, 525,                       102.5 to under 215,  200,  300,  300]
        - [over 1800 to 2400, 525,                       from 215,            200,  400,  500]
        - [over 1800 to 2400, 675,                       102.5 to under 215,  300,  400,  400]
        - [over 1800 to 2400, 675,                       from 215,            300,  800, 1000]
        - [over 1800 to 2400, 750,                       102.5 to under 215,  300,  500,  500]
        - [over 1800 to 2400, 750,                       from 215,            400,  900, 1000]
  m_4:
    title: Greatest load on a block lintel
    clause: Table 4
    basis: published
    unit: kg/m
    note: Each cell is the last load that the table marks with a dot. A lintel deeper or wider than a row takes that row.
    table:
      axes:
        - {by: L_c, match: band, unit: mm}
        - {by: D_tab, unit: mm}
        - {by: t, match: band, unit: mm}
      columns: [100 to under 140, 140 to under 190, from 190]
      rows:
        - [up to 600,         300,                  300, 500, 700]
        - [up to 600,         [450, 525, 675, 750], 700, 700, 700]
        - [over 600 to 1200,  450,                  300, 400, 600]
        - [over 600 to 1200,  [525, 675, 750],      500, 700, 700]
        - [over 1200 to 1800, 525,                  200, 300, 400]
        - [over 1200 to 1800, 675,                  500, 500, 600]
        - [over 1200 to 1800, 750,                  500, 600, 700]
        - [over 1800 to 2400, 675,                  200, 300, 400]
        - [over 1800 to 2400, 750,                  300, 400, 500]
  m_R:
    title: Load that the table allows
    clause: "4.2"
    basis: published
    unit: kg/m
    cases:
      - {if: table_used == "Table 3", formula: "item(layer_counts, m_3, min(n, 3))", clause: Table 3}
      - formula: m_4
        clause: Table 4
        warning: Table 4 gives no number of layers. A dot is read as one layer in the lowest bed joint, with Murfor at 450 mm centres above.
    probe:
      steps:
        - {inputs: [clear_span], reason: "The printed tables give a deep lintel of a short span the load of a shallower row, which can be less than a longer span has."}
  safe_load:
    title: Safe load
    clause: "4.2"
    basis: published
    verify: m <= m_R
  n_req:
    title: Layers needed
    clause: Table 3
    basis: published
    report: true
    when: table_used == "Table 3" and any(layer_counts, m <= m_3)
    cases:
      - {label: the fewest that carry the load, formula: "least(layer_counts, position(layer_counts), m <= m_3)"}
  from_tests:
    title: The tables rest on tests
    clause: "4.2"
    basis: published
    not_checked: Bending and shear by calculation. The tables rest partly on tests and can allow more than the beam check does.
  table_conditions:
    title: Conditions of the tables
    clause: "4.2"
    basis: published
    confirm: The masonry is bonded with all joints filled, the load is uniform and applied above the lintel, and no movement joint lies in the lintel or its supports.
  steel_above:
    title: Murfor up the lintel
    clause: "4.2"
    basis: published
    confirm: Murfor also lies at 450 mm centres throughout the height of the lintel.
checks:
  lintel-table:
    title: Lintel from the maker's tables
    description: The safe load and the layers of a brick or block lintel of up to 2.4 m, from Tables 3 and 4.
    uses: [masonry, plausible, self_weight, reinforced, lintel_table, product_fit, over_opening]
    starter:
      clear_span: 1500 mm
      width: 102.5 mm
      depth: 525 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      mortar: iii
      masonry_density: 20 kN/m3
      dead_load: 1.5 kN/m
      imposed_load: 0.5 kN/m
      product: RND/S-50
      layers: 1
      exposure: external
