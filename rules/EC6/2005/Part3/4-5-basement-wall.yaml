format: 1
document: EN 1996-3:2006
version: 1.1.0
scope: basement
section: Actions
inputs:
  length:
    title: Spacing of the cross walls
    symbol: b_c
    group: Geometry
    unit: mm
    help: Between the walls that hold this one. With none, give twice the height or more.
    plausible: [500 mm, 200 m]
    probe: {weaker: higher}
  height: {title: Clear height, symbol: h, group: Geometry, unit: mm, plausible: [300 mm, 50 m]}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    unit: mm
    help: Of the leaf that retains the soil and carries the load.
    options: [215 mm, 240 mm, 300 mm, 327.5 mm, 365 mm, 440 mm]
    plausible: [20 mm, 3 m]
    probe: {weaker: lower}
  fill_height:
    title: Depth of the fill
    symbol: h_e
    group: Ground
    unit: mm
    help: From the foot of the wall to the ground outside.
    plausible: [100 mm, 50 m]
    probe: {weaker: higher, when: N_Ed_max < N_Rd_max}
  soil_density: {title: Weight of the soil, symbol: rho_e, group: Ground, unit: kN/m3, plausible: [4 kN/m3, 35 kN/m3], probe: {weaker: higher}}
  surcharge: {title: Imposed load on the ground behind, symbol: q_k, group: Ground, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.1 kN/m2, 500 kN/m2], probe: {weaker: higher, typical: [1 kN/m2, 6 kN/m2]}}
  ground_point_load: {title: Greatest point load within 1.5 m, symbol: P_k, group: Ground, unit: kN, min: 0 kN,
    help: "On the ground beside the wall, as from a wheel.", probe: {weaker: higher, typical: [5 kN, 20 kN]}}
  water_height: {title: Height of ground water above the base, symbol: h_w, group: Ground, unit: mm, min: 0 mm,
    plausible: [10 mm, 20 m], probe: {weaker: higher, typical: [0 mm, 100 mm]}}
  ground_rises: {title: The ground rises away from the wall, group: Ground, boolean: true, probe: {order: [false, true]}}
  floor_is_diaphragm:
    title: The floor above acts as a diaphragm
    group: Edges
    boolean: true
    help: It holds the top of the wall, and carries the thrust of the soil away.
    probe: {order: [true, false]}
  slip_plane:
    title: The wall has a slip plane
    group: Edges
    boolean: true
    help: Such as a damp-proof course. Answer no where the shear across it is provided for.
    probe: {order: [false, true]}
  dead_load:
    title: Permanent load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, without the weight of the wall.
    probe: {load: true}
  least_dead_load:
    title: Least permanent load on top
    symbol: G_k_min
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Where less than dead_load acts while the soil presses on the wall, as at backfilling.
    probe: {weaker: lower, typical: [10 kN/m, 60 kN/m]}
  imposed_load: {title: Imposed load on top of the wall, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true, weaker: higher}}
rules:
  by_design_loads: {title: The loads are design values, helper: true, formula: given(N_Ed_max) or given(N_Ed_min)}
  has_imposed: {title: There is imposed load, helper: true, formula: not by_design_loads and Q_k > 0}
  has_wind: {title: There is wind, helper: true, formula: false}
  weight_helps: {title: The combinations try less load, helper: true, formula: false}
  one_kind_of_load:
    title: Design and characteristic loads are not mixed
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: not (given(G_k) or given(G_k_min) or given(Q_k))
    message: With greatest_design_load and least_design_load, leave out dead_load, least_dead_load and imposed_load.
  accident_by_design_loads:
    title: An accidental situation has design loads
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(design_situation) and not by_design_loads
    valid_if: not accidental
    message: An accidental situation needs greatest_design_load and least_design_load in place of the characteristic loads.
  masonry_has_weight:
    title: The masonry has weight
    clause: "4.5"
    basis: derived
    when: not by_design_loads
    valid_if: rho_m > 0
    message: The weight of the wall adds to the greatest load, so give a masonry_density above zero.
  G_w:
    title: Weight of wall above half the fill
    clause: "4.5"
    basis: derived
    unit: kN/m
    formula: rho_m * t * (h - h_e / 2)
  N_Ed:
    title: Design load at half the fill
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    formula: gamma_G_c * (G_k + G_w) + gamma_Q_c * Q_k
  N_Ed_max:
    title: Greatest design load
    clause: "4.5"
    basis: secondary
    unit: kN/m
    replaceable: greatest_design_load
    group: Design loads
    help: At half the depth of the fill, with the weight of the wall above.
    cases:
      - {if: by_design_loads, ask: Give both the greatest and the least design load.}
      - formula: greatest(combinations, N_Ed)
    probe: {load: true, weaker: higher, typical: [60 kN/m, 300 kN/m]}
  N_Ed_min:
    title: Least design load
    clause: "4.5"
    basis: secondary
    unit: kN/m
    replaceable: least_design_load
    group: Design loads
    help: At half the depth of the fill, with the weight of the wall above.
    cases:
      - {if: by_design_loads, ask: Give both the greatest and the least design load.}
      - {if: given(G_k_min), formula: "gamma_G_inf * (min(G_k_min, G_k) + G_w)"}
      - formula: gamma_G_inf * (G_k + G_w)
    probe: {weaker: lower, typical: [15 kN/m, 60 kN/m]}
  loads_in_order:
    title: The least load is not above the greatest
    clause: "4.5"
    basis: derived
    when: by_design_loads
    valid_if: N_Ed_min <= N_Ed_max
    message: The least_design_load is above the greatest_design_load. Check both.
  N_Rd_max:
    title: Greatest load allowed
    section: Resistance
    clause: (4.11)
    basis: secondary
    unit: kN/m
    report: true
    formula: t * f_d / 3
  greatest_load:
    title: Greatest vertical load
    section: Resistance
    clause: (4.11)
    basis: secondary
    verify: N_Ed_max <= N_Rd_max
  cross_walls_help: {title: The cross walls are close enough to help, helper: true, formula: b_c < 2 * h}
  beta:
    title: Factor for the cross walls
    section: Resistance
    clause: "4.5"
    basis: secondary
    cases:
      - {if: b_c <= h, label: close cross walls, value: 40}
      - {if: cross_walls_help, formula: 60 - 20 * b_c / h}
      - {label: no help from cross walls, value: 20}
  N_req:
    title: Least load needed
    section: Resistance
    clause: (4.12)
    basis: secondary
    unit: kN/m
    report: true
    formula: rho_e * h * h_e^2 / (beta * t)
  least_load:
    title: Load to resist the soil
    section: Resistance
    clause: (4.12)
    basis: secondary
    verify: N_req <= N_Ed_min
checks:
  basement-wall:
    since: 0.2.0
    title: Basement wall
    description: A wall that retains soil and is held by the floor above, by the simplified method of EN 1996-3.
    uses: [masonry, plausible, actions, basement]
    starter:
      length: 4 m
      height: 2.4 m
      thickness: 327.5 mm
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 30 N/mm2
      unit_height: 65 mm
      unit_width: 102.5 mm
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      imposed_category: domestic
      masonry_density: 20 kN/m3
      fill_height: 2.1 m
      soil_density: 19 kN/m3
      surcharge: 2.5 kN/m2
      dead_load: 35 kN/m
      imposed_load: 10 kN/m
