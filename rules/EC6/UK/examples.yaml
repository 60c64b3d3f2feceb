# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: masonry
examples:
  - source: JRC workshop on Eurocode 6, example L1
    origin: printed
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 7.3 N/mm2, mortar: M6, thickness: 190 mm, length: 4150 mm,
      height: 4150 mm, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, wind_pressure: 0.45 kN/m2,
      execution_class: 2}
    expect: {f_xk1: 0.19 N/mm2, f_xk2: 0.45 N/mm2, gamma_M_t: 2.7, mu: 0.42, M_Ed2: 1.00 kNm/m, M_Ed1: 0.42 kNm/m,
      bending_perpendicular: 1.00}
  - source: JRC workshop on Eurocode 6, example L1, the coefficient
    origin: printed
    check: panel
    inputs: {thickness: 190 mm, length: 4150 mm, height: 4150 mm, top_edge: free, bottom_edge: simple, left_edge: simple,
      right_edge: simple, mu: 0.42}
    expect: {alpha_2: 0.0862}
    note: The example rounds the orthogonal ratio to 0.42 before it interpolates. Unrounded, the coefficient is 0.0861.
  - source: Table NA.1
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, execution_class, design_situation, material_factor]
      expect: [gamma_M, gamma_M_t, gamma_M_v, gamma_M_tie]
      rows:
        - [I, 1, none, none, 2.300, 2.300, 2.500, 3.500]
        - [I, 2, none, none, 2.700, 2.700, 2.500, 3.500]
        - [II, 1, accidental, none, 1.300, 1.150, 1.250, 1.750]
        - [II, none, accidental, none, 1.500, 1.350, 1.250, 1.750]
        - [II, 2, none, 3.1, 3.100, 3.100, 2.500, 3.500]
        - [II, 2, none, 3.0, 3.000, 3.000, 2.500, 3.500]
        - [II, 2, none, 2.5, 2.500, 2.500, 2.500, 3.500]
  - source: Table NA.1, reinforced masonry
    origin: calculated
    check: beam
    grid:
      inputs: [unit_category, execution_class, material_factor, material_factor_shear]
      expect: [gamma_M_r, gamma_M_rv]
      rows:
        - [I, 1, none, none, 2.000, 2.000]
        - [II, 1, none, none, 2.300, 2.000]
        - [II, 2, none, none, missing, missing]
        - [II, 2, 3.1, 2.6, 3.100, 2.600]
        - [II, 1, 2.6, none, 2.600, 2.000]
        - [II, 1, 2.7, none, 2.700, 2.000]
  - source: Table NA.4
    origin: calculated
    check: wall
    inputs: {thickness: 215 mm}
    grid:
      inputs: [unit_type, unit_group, mortar_type, mortar_density, unit_height, laid_flat, formed_voids]
      expect: [K]
      rows:
        - [clay-block, 1, none, none, none, none, none, 0.500]
        - [clay-block, 2, thin-layer, none, 100 mm, none, none, 0.700]
        - [calcium-silicate-block, 2, none, none, none, none, none, 0.400]
        - [calcium-silicate-block, 1, thin-layer, none, none, none, 20 %, 0.800]
        - [concrete-block, 1, lightweight, 700 kg/m3, 215 mm, none, 20 %, 0.360]
        - [concrete-block, 2, lightweight, 700 kg/m3, none, none, 20 %, 0.450]
        - [concrete-block, 1, none, none, 100 mm, true, 10 %, 0.450]
        - [concrete-block, 1, none, none, 100 mm, none, 0 %, missing]
        - [natural-stone, none, none, none, none, none, none, 0.450]
        - [clay-block, 3, none, none, none, none, none, outside-scope]
  - source: Table NA.4, concrete blocks in 2007
    origin: calculated
    check: wall
    code: ec6-uk-2007
    grid:
      inputs: [unit_type, unit_group, mortar_type, formed_voids]
      expect: [K]
      rows:
        - [concrete-block, 1, none, none, 0.550]
        - [concrete-block, 1, none, 20 %, 0.440]
        - [hollow-concrete-block, 2, none, none, 0.520]
        - [aac-block, none, thin-layer, none, 0.800]
  - source: Table NA.4, concrete blocks in 2013
    origin: calculated
    check: wall
    code: ec6-uk-2013
    grid:
      inputs: [unit_type, unit_group, mortar_type, formed_voids]
      expect: [K]
      rows:
        - [concrete-block, 1, none, none, 0.750]
        - [concrete-block, 1, none, 20 %, 0.600]
        - [hollow-concrete-block, 2, none, none, 0.700]
        - [aac-block, none, thin-layer, none, 0.900]
  - source: The national limits on the strengths
    origin: calculated
    check: wall
    inputs: {strength_constant: 0.5, longitudinal_joint: false, unit_type: clay-brick, unit_group: 1,
      normalised_strength: 125 N/mm2, mortar_strength: 15 N/mm2}
    grid:
      inputs: [mortar_type]
      expect: [f_k]
      rows:
        - [general-purpose, 28.294 N/mm2]
        - [thin-layer, 13.903 N/mm2]
        - [lightweight, 26.788 N/mm2]
  - source: Table NA.5, and 0.065 x 10
    origin: calculated
    check: shear-wall
    inputs: {normalised_strength: 10 N/mm2}
    grid:
      inputs: [unit_type, mortar, mortar_type, filled_perpends, shell_bedding_width]
      expect: [f_vk0, f_vlt]
      rows:
        - [clay-brick, M12, none, none, none, 0.300 N/mm2, 0.650 N/mm2]
        - [clay-brick, M10, none, false, none, 0.200 N/mm2, missing]
        - [concrete-block, M4, none, none, 60 mm, 0.150 N/mm2, missing]
        - [aac-block, M2, none, none, none, 0.100 N/mm2, 0.650 N/mm2]
        - [aac-block, M1, none, none, none, missing, 0.650 N/mm2]
        - [aac-block, M10, thin-layer, none, none, missing, 0.650 N/mm2]
  - source: Table NA.6
    origin: calculated
    check: panel
    inputs: {span_direction: vertical, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [unit_type, water_absorption, unit_strength, thickness, mortar]
      expect: [f_xk1, f_xk2]
      rows:
        - [clay-brick, 6.9 %, none, none, M12, 0.700 N/mm2, 2.000 N/mm2]
        - [clay-brick, 6.9 %, none, none, M4, 0.500 N/mm2, 1.500 N/mm2]
        - [clay-brick, 6.9 %, none, none, M2, 0.400 N/mm2, 1.200 N/mm2]
        - [clay-brick, 7 %, none, none, M12, 0.500 N/mm2, 1.500 N/mm2]
        - [clay-brick, 7 %, none, none, M4, 0.400 N/mm2, 1.100 N/mm2]
        - [clay-brick, 7 %, none, none, M2, 0.350 N/mm2, 1.000 N/mm2]
        - [clay-block, 12.1 %, none, none, M12, 0.400 N/mm2, 1.100 N/mm2]
        - [clay-block, 12.1 %, none, none, M4, 0.300 N/mm2, 0.900 N/mm2]
        - [clay-block, 12.1 %, none, none, M2, 0.250 N/mm2, 0.800 N/mm2]
        - [concrete-brick, none, none, none, M12, 0.300 N/mm2, 0.900 N/mm2]
        - [concrete-brick, none, none, none, M4, 0.300 N/mm2, 0.900 N/mm2]
        - [concrete-brick, none, none, none, M2, 0.200 N/mm2, 0.600 N/mm2]
        - [aac-block, none, 2.9 N/mm2, 100 mm, M12, 0.250 N/mm2, 0.400 N/mm2]
        - [aac-block, none, 2.9 N/mm2, 100 mm, M4, 0.250 N/mm2, 0.400 N/mm2]
        - [aac-block, none, 2.9 N/mm2, 100 mm, M2, 0.200 N/mm2, 0.400 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 90 mm, M12, 0.250 N/mm2, 0.450 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 90 mm, M4, 0.250 N/mm2, 0.450 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 90 mm, M2, 0.200 N/mm2, 0.400 N/mm2]
        - [concrete-block, none, 10.3 N/mm2, 100 mm, M12, 0.250 N/mm2, 0.600 N/mm2]
        - [concrete-block, none, 10.3 N/mm2, 100 mm, M4, 0.250 N/mm2, 0.600 N/mm2]
        - [concrete-block, none, 10.3 N/mm2, 100 mm, M2, 0.200 N/mm2, 0.500 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 250 mm, M12, 0.150 N/mm2, 0.250 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 250 mm, M4, 0.150 N/mm2, 0.250 N/mm2]
        - [aac-block, none, 3.6 N/mm2, 250 mm, M2, 0.100 N/mm2, 0.200 N/mm2]
        - [manufactured-stone, none, 7.3 N/mm2, 300 mm, M12, 0.150 N/mm2, 0.350 N/mm2]
        - [manufactured-stone, none, 7.3 N/mm2, 300 mm, M4, 0.150 N/mm2, 0.350 N/mm2]
        - [manufactured-stone, none, 7.3 N/mm2, 300 mm, M2, 0.100 N/mm2, 0.300 N/mm2]
        - [concrete-block, none, 10.4 N/mm2, 215 mm, M12, 0.250 N/mm2, 0.750 N/mm2]
        - [concrete-block, none, 10.4 N/mm2, 215 mm, M4, 0.250 N/mm2, 0.750 N/mm2]
        - [concrete-block, none, 10.4 N/mm2, 215 mm, M2, 0.200 N/mm2, 0.600 N/mm2]
        - [concrete-block, none, 17.5 N/mm2, 215 mm, M12, 0.250 N/mm2, 0.900 N/mm2]
        - [concrete-block, none, 17.5 N/mm2, 215 mm, M4, 0.250 N/mm2, 0.900 N/mm2]
        - [concrete-block, none, 17.5 N/mm2, 215 mm, M2, 0.200 N/mm2, 0.700 N/mm2]
        - [clay-brick, 12 %, none, none, M6, 0.400 N/mm2, 1.100 N/mm2]
        - [concrete-block, none, 5.45 N/mm2, 175 mm, M6, 0.2000 N/mm2, 0.4125 N/mm2]
        - [aac-block, none, 2.8 N/mm2, 100 mm, M6, missing, missing]
        - [natural-stone, none, none, none, M6, missing, missing]
        - [clay-brick, 9 %, none, none, M1, missing, missing]
  - source: The strongest blocks spanning two ways, 0.3 x 0.9
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, mortar: M6, length: 4 m, height: 3 m, top_edge: simple, bottom_edge: simple,
      left_edge: simple, right_edge: simple}
    grid:
      inputs: [unit_strength]
      expect: [f_xk1]
      rows:
        - [17.5 N/mm2, 0.2700 N/mm2]
        - [17.4 N/mm2, 0.2500 N/mm2]
  - source: Values for walls and loads
    origin: calculated
    check: wall
    grid:
      inputs: [storage_load]
      expect: [psi_0_Q, psi_0_W, xi, lambda_c, k_tef]
      rows:
        - [true, 1.000, 0.500, 0.925, 27.00, 1.000]
        - [false, 0.700, 0.500, 0.925, 27.00, 1.000]
  - source: Movement joints
    origin: calculated
    check: movement-joints
    inputs: {height: 2.5 m}
    grid:
      inputs: [unit_type, joint_spacing]
      expect: [l_m, wide_spacing]
      rows:
        - [clay-brick, 12.1 m, 15.00 m, true]
        - [clay-brick, 12 m, 15.00 m, false]
        - [natural-stone, 12 m, 20.00 m, skipped]
        - [aac-block, 6.1 m, 9.00 m, true]
        - [aac-block, 6 m, 9.00 m, false]
        - [calcium-silicate-brick, 8 m, 9.00 m, skipped]
        - [concrete-block, 7.5 m, 9.00 m, skipped]
        - [concrete-block, 7.6 m, missing, skipped]
  - source: Creep beyond the limit on slenderness takes the top of the widest range
    origin: calculated
    check: wall
    grid:
      inputs: [lightweight_aggregate]
      expect: [phi_inf]
      rows:
        - [none, 3.0]
        - [false, 2.0]
  - source: Thick blocks are taken as upright unless they are said to be laid flat
    origin: calculated
    check: wall
    inputs: {unit_type: concrete-block, thickness: 215 mm}
    grid:
      inputs: [longitudinal_joint, unit_width]
      expect: [is_laid_flat]
      rows:
        - [false, none, false]
        - [none, 215 mm, false]
  - source: Table NA.6 is for Groups 1 and 2
    origin: calculated
    check: panel
    inputs: {mortar: M4, water_absorption: 9 %, unit_strength: 3.6 N/mm2, thickness: 100 mm}
    grid:
      inputs: [unit_type, unit_group]
      expect: [f_xk2, flexure_group_presumed]
      rows:
        - [clay-block, 2, 1.10 N/mm2, skipped]
        - [clay-block, 3, outside-scope, skipped]
        - [clay-block, 4, outside-scope, skipped]
        - [clay-block, none, 1.10 N/mm2, true]
        - [clay-brick, none, 1.10 N/mm2, false]
        - [aac-block, 3, 0.45 N/mm2, skipped]
  - source: Least thickness, 90 mm alone and 75 mm in a cavity wall
    origin: calculated
    check: wall
    inputs: {design_load: 10 kN/m}
    grid:
      inputs: [thickness, effective_thickness]
      expect: [national_least_thickness]
      rows:
        - [90 mm, none, pass]
        - [89 mm, none, fail]
        - [75 mm, 95 mm, pass]
        - [74 mm, 95 mm, fail]
        - [100 mm, none, skipped]
  - source: Least thickness, 90 mm alone and 75 mm in a cavity wall
    origin: calculated
    check: bearing
    grid:
      inputs: [thickness, effective_thickness]
      expect: [national_least_thickness]
      rows:
        - [90 mm, none, pass]
        - [89 mm, none, fail]
        - [75 mm, 95 mm, pass]
        - [74 mm, 95 mm, fail]
        - [100 mm, none, skipped]
  - source: Least thickness, 90 mm alone and 75 mm in a cavity wall
    origin: calculated
    check: shear-wall
    grid:
      inputs: [thickness, effective_thickness]
      expect: [national_least_thickness]
      rows:
        - [90 mm, none, pass]
        - [89 mm, none, fail]
        - [75 mm, 95 mm, pass]
        - [74 mm, 95 mm, fail]
        - [100 mm, none, skipped]
  - source: Piers, and not a second leaf, explain this effective thickness
    origin: calculated
    check: wall
    inputs: {design_load: 10 kN/m, thickness: 80 mm, effective_thickness: 95 mm, pier_spacing: 3 m, pier_width: 250 mm, pier_thickness: 440 mm}
    expect: {national_least_thickness: fail}
  - source: A loaded panel of one leaf is at least 90 mm thick, as a wall is
    origin: calculated
    check: panel
    inputs: {dead_load: 5 kN/m}
    grid:
      inputs: [thickness]
      expect: [national_least_thickness]
      rows:
        - [75 mm, fail]
        - [90 mm, pass]
  - source: Table NA.6 needs the water absorption of clay units and the strength of blocks
    origin: calculated
    check: panel
    inputs: {mortar: M4, thickness: 100 mm}
    grid:
      inputs: [unit_type, water_absorption, unit_strength]
      expect: [flexure_known]
      rows:
        - [clay-brick, 9 %, none, true]
        - [clay-brick, none, none, false]
        - [concrete-block, none, 7.3 N/mm2, true]
        - [concrete-block, none, none, false]
  - source: Storage counts, whichever input says so
    origin: calculated
    check: wall
    grid:
      inputs: [imposed_category, storage_load]
      expect: [psi_0_Q]
      rows:
        - [storage, false, 1.000]
        - [office, true, 1.000]
        - [office, none, 0.700]
        - [none, none, missing]
  - source: The least number of ties
    origin: calculated
    check: panel
    grid:
      inputs: [ties_per_square_metre]
      expect: [least_ties]
      rows:
        - [2.5, pass]
        - [2.4, fail]
  - source: Piers of blockwork take the strength for their own thickness, 0.20 or 0.15 over 2.7. Bricks keep 0.30, and a tested strength its own
    origin: calculated
    check: panel
    inputs: {mortar: M6, thickness: 100 mm, unit_strength: 7.3 N/mm2, material_factor_flexure: 2.7}
    grid:
      inputs: [unit_type, pier_thickness, flexural_strength_parallel]
      expect: [f_xd1_p]
      rows:
        - [concrete-block, 175 mm, none, 0.07407 N/mm2]
        - [concrete-block, 440 mm, none, 0.05556 N/mm2]
        - [concrete-brick, 440 mm, none, 0.11111 N/mm2]
        - [concrete-block, 440 mm, 0.27 N/mm2, 0.10000 N/mm2]
  - source: Piers of the strongest blocks span one way with 0.25 / 2.7, though the leaf spans two ways with 0.3 x 0.9 / 2.7
    origin: calculated
    check: panel
    inputs: {mortar: M6, thickness: 100 mm, unit_type: concrete-block, unit_strength: 17.5 N/mm2, material_factor_flexure: 2.7, length: 6 m,
      height: 3 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    expect: {f_xd1: 0.10000 N/mm2, f_xd1_p: 0.09259 N/mm2}
