format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: quantities
section: Quantities
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2, help: "One leaf, or the outer and then the inner leaf of a cavity wall."}
inputs:
  length:
    title: Length of each run of Murfor
    symbol: L
    group: Geometry
    per: leaves
    unit: m
    help: "Along the wall, with any anchorage."
    plausible: [0.1 m, 1000 m]
  height: {title: Height, symbol: h, group: Geometry, unit: m, plausible: [0.05 m, 100 m]}
  thickness: {title: Thickness, symbol: t, group: Geometry, per: leaves, unit: mm, plausible: [50 mm, 3 m]}
  corners: {title: Corners in each run, symbol: n_c, group: Geometry, integer: true, min: 0, default: 0}
  steel_spacing:
    title: Vertical spacing of the reinforced bed joints
    symbol: s_M
    group: Reinforcement
    per: leaves
    unit: mm
    min: 25 mm
    options: [450 mm, 300 mm, 225 mm, 150 mm]
    plausible: [50 mm, 5 m]
rules:
  n:
    title: Reinforced bed joints
    clause: 1.3.4
    basis: derived
    replaceable: layers
    group: Reinforcement
    per: leaves
    integer: true
    help: Give it where there are extra layers, or only a few.
    report: true
    formula: ceil(h / s_M)
  l_lap:
    title: Length of a lap
    section: Laps
    clause: "5.3"
    basis: published
    unit: mm
    replaceable: lap_length
    group: Reinforcement
    formula: l_lap_min
    plausible: [20 mm, 5 m]
  lap_possible:
    title: A lap is shorter than a unit
    clause: "5.3"
    basis: derived
    valid_if: l_lap < l_unit
    message: A lap must be shorter than one unit of {l_unit}.
  laps:
    title: Length of laps
    section: Laps
    clause: "5.3"
    basis: published
    verify: l_lap_min <= l_lap
    utilisation: false
  n_run:
    title: Units in one run
    clause: "5.3"
    basis: derived
    formula: ceil((L - l_lap) / (l_unit - l_lap))
    at_least: 1
  L_total:
    title: Length of Murfor, with laps
    clause: "5.3"
    basis: derived
    unit: m
    report: true
    formula: n * (L + (n_run - 1) * l_lap)
  n_units:
    title: Units to order
    clause: 1.3.4
    basis: derived
    report: true
    formula: n * n_run
    note: Each run starts with a new unit. Using the offcuts may save some.
  n_bundles:
    title: Bundles of 25 units
    section: Delivery
    clause: 1.3.4
    basis: published
    report: true
    formula: ceil(n_units / 25)
  n_pallet:
    title: Units on a pallet
    section: Delivery
    clause: 1.3.5
    basis: published
    cases:
      - if: product in ("RND/E-200", "EFS/Z-190")
        value: 750
        note: The table prints 750 for this product, where 1.3.4 says 40 bundles of 25.
      - {label: 40 bundles, value: 1000}
  n_pallets:
    title: Pallets, full or part
    section: Delivery
    clause: 1.3.5
    basis: derived
    report: true
    formula: ceil(n_units / n_pallet)
  m_unit:
    title: Weight of one unit
    section: Delivery
    clause: 1.3.5
    basis: published
    unit: kg
    table:
      axes:
        - {by: product}
      rows:
        - [RND/Z-50,  0.875]
        - [RND/Z-100, 0.897]
        - [RND/Z-150, 0.931]
        - [RND/Z-200, 1.310]
        - [RND/E-50,  0.885]
        - [RND/E-100, 0.907]
        - [RND/E-150, 0.942]
        - [RND/E-200, 1.323]
        - [RND/S-50,  0.887]
        - [RND/S-100, 0.908]
        - [RND/S-150, 0.942]
        - [RND/S-200, 1.334]
        - [EFS/Z-40,  0.620]
        - [EFS/Z-90,  0.632]
        - [EFS/Z-140, 0.650]
        - [EFS/Z-190, 0.664]
  m_total:
    title: Weight of the units
    section: Delivery
    clause: 1.3.5
    basis: derived
    unit: kg
    report: true
    formula: n_units * m_unit
  m_pallet:
    title: Weight of a full pallet
    section: Delivery
    clause: 1.3.5
    basis: published
    unit: kg
    report: true
    note: The 696 kg of EFS/Z-190 is the weight of 1000 units, though the table prints 750 to its pallet.
    table:
      axes:
        - {by: product}
      rows:
        - [RND/Z-50,   891]
        - [RND/Z-100,  913]
        - [RND/Z-150,  950]
        - [RND/Z-200, 1321]
        - [RND/E-50,   901]
        - [RND/E-100,  923]
        - [RND/E-150,  958]
        - [RND/E-200, 1053]
        - [RND/S-50,   899]
        - [RND/S-100,  920]
        - [RND/S-150,  954]
        - [RND/S-200, 1346]
        - [EFS/Z-40,   650]
        - [EFS/Z-90,   670]
        - [EFS/Z-140,  682]
        - [EFS/Z-190,  696]
  phi_diag:
    title: Diameter of the diagonal wire
    section: Delivery
    clause: 1.3.5
    basis: published
    unit: mm
    report: true
    note: The diagonals repeat every 406 mm, and each weld resists at least 2.5 kN in shear (1.2).
    cases:
      - {if: wire == "flat galvanised", label: between flat wires, value: 1.5 mm}
      - {label: between round wires, value: 3.75 mm}
  n_corner_units:
    title: Corner units to order
    clause: "5.4"
    basis: derived
    report: true
    when: n_c > 0
    formula: n * n_c
    note: The straight units are counted over the whole length, as the manual gives no size for a corner unit.
  specification:
    title: Coating and accessories
    clause: "1.3"
    basis: published
    when: given(product)
    confirm: "The wire is {coating}. The manual's accessories for it are {accessories}."
  extras:
    title: Other quantities
    clause: 1.3.6
    basis: derived
    not_checked: Waste, openings, connectors and hangers, and whether this much Murfor is enough for the wall.
checks:
  quantities:
    title: Quantities of Murfor
    description: Length with laps, units, bundles, pallets and weight for a wall.
    uses: [masonry, reinforced, quantities, product_fit]
    starter: {length: 12 m, height: 2.7 m, thickness: 102.5 mm, product: RND/S-50, exposure: external, steel_spacing: 450 mm}
