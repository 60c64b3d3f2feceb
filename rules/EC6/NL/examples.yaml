# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.0.0
scope: masonry
examples:
  - source: Open Calculations Studio (OpenAEC), its reference result for a wall
    origin: printed
    check: wall
    inputs: {length: 1000 mm, height: 2800 mm, thickness: 120 mm, restraint: enhanced, unit_type: calcium-silicate-block,
      unit_group: 1, normalised_strength: 12 N/mm2, mortar: M15, unit_category: I, consequence_class: CC2,
      design_load: 200 kN/m, load_eccentricity: 0 mm}
    expect: {f_k: 5.94 N/mm2, gamma_M: 1.7, Phi_i: 0.900, Phi_m: 0.605, vertical_middle: 0.79, Phi_m_min: 0.360,
      N_Rd_min: 151.07 kN/m, minimum_eccentricity: 1.32, verdict: fail}
  - source: Open Calculations Studio (OpenAEC), its reference result for a bearing
    origin: printed
    check: bearing
    inputs: {length: 3 m, height: 2550 mm, thickness: 200 mm, unit_type: calcium-silicate-block, unit_group: 1,
      normalised_strength: 12 N/mm2, mortar: M15, material_factor: 1.5, bearing_length: 200 mm, bearing_width: 160 mm,
      end_distance: 300 mm, design_point_load: 361.1 kN, design_load: 0 kN/m}
    expect: {f_k: 5.94 N/mm2, l_efm: 1236 mm, beta: 1.31, N_Rdc: 165.8 kN, concentrated_load: 2.18, verdict: fail}
    note: The length is any that leaves the far side free. The strength is that of the wall above, 5.938; with 5.94 the resistance is 165.9 kN.
  - source: Open Calculations Studio (OpenAEC), its own calculation of a shear wall
    origin: printed
    check: shear-wall
    inputs: {length: 3000 mm, height: 3000 mm, thickness: 100 mm, design_vertical_force: 80 kN, design_moment: 60 kNm, design_shear: 20 kN,
      initial_shear_strength: 0.20 N/mm2, normalised_strength: 12 N/mm2, material_factor: 1.7}
    expect: {l_c: 2250 mm, f_vk: 0.342 N/mm2, V_Rd: 45.29 kN}
    note: The source gives no height. Any up to 6 m suits its moment and shear.
  - source: Table NB-1
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, consequence_class, design_situation]
      expect: [gamma_M, gamma_M_tie]
      rows:
        - [I, CC1, none, 1.500, 1.800]
        - [II, CC1, none, 2.000, 1.800]
        - [II, CC3, none, 2.200, 2.000]
        - [I, CC2, accidental, missing, 2.000]
  - source: Load factors
    origin: calculated
    check: wall
    grid:
      inputs: [consequence_class]
      expect: [gamma_G, gamma_G_b, gamma_Q, gamma_G_inf, two_expressions]
      rows:
        - [CC1, 1.200, 1.100, 1.350, 0.900, true]
        - [CC2, 1.350, 1.200, 1.500, 0.900, true]
        - [CC3, 1.500, 1.300, 1.650, 0.900, true]
  - source: A supplied factor reaches 6.10b, as 1.6 x 1.1 / 1.2, 1.6 x 1.2 / 1.35 and 1.6 x 1.3 / 1.5, and never lowers it
    origin: calculated
    check: wall
    grid:
      inputs: [consequence_class, dead_load_factor]
      expect: [gamma_G_b]
      rows:
        - [CC1, 1.6, 1.467]
        - [CC2, 1.6, 1.422]
        - [CC3, 1.6, 1.387]
        - [CC2, 1.2, 1.200]
  - source: Tables NB-2 and NB-3
    origin: calculated
    check: wall
    grid:
      inputs: [unit_type, unit_group, mortar_type]
      expect: [K, alpha_b, beta_m, phi_inf]
      rows:
        - [clay-brick, 2, none, 0.500, 0.650, 0.250, 0.700]
        - [clay-block, 1, thin-layer, 0.800, 0.750, 0.100, 0.500]
        - [clay-block, 2, thin-layer, 0.700, 0.700, 0.000, 0.500]
        - [concrete-block, 2, thin-layer, 0.650, 0.850, 0.000, 1.700]
        - [calcium-silicate-block, 1, thin-layer, 0.800, 0.850, 0.000, 0.800]
        - [aac-block, none, none, 0.600, 0.650, 0.250, 0.600]
        - [clay-block, 1, lightweight, missing, missing, missing, missing]
  - source: Flexural strength of aerated concrete, and 0.065 x 10
    origin: calculated
    check: panel
    inputs: {normalised_strength: 10 N/mm2, filled_perpends: false}
    grid:
      inputs: [unit_type, mortar_type, compressive_strength]
      expect: [f_xk1, f_xk2, f_vlt]
      rows:
        - [aac-block, none, 1 N/mm2, 0.1000 N/mm2, 0.1000 N/mm2, 0.650 N/mm2]
        - [aac-block, thin-layer, 5 N/mm2, 0.7500 N/mm2, 0.7500 N/mm2, 0.650 N/mm2]
        - [aac-block, none, 5.1 N/mm2, missing, missing, 0.650 N/mm2]
        - [aac-block, none, 0.9 N/mm2, missing, missing, 0.650 N/mm2]
        - [aac-block, lightweight, 3 N/mm2, missing, missing, 0.650 N/mm2]
        - [clay-brick, none, 3 N/mm2, missing, missing, 0.650 N/mm2]
  - source: Values for panels
    origin: calculated
    check: panel
    inputs: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [left_edge]
      expect: [n_t_min, size_limits, lambda_c]
      rows:
        - [simple, 2.000, true, 27.00]
  - source: The check at the least eccentricity
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, consequence_class: CC2, thickness: 150 mm,
      restraint: enhanced, dead_load: 61 kN/m, imposed_load: 47 kN/m, imposed_combination_factor: 0.4,
      masonry_density: 18 kN/m3, load_eccentricity: 0 mm}
    grid:
      inputs: [stiffened_edges, length, height, effective_height]
      expect: [h_ef_min, minimum_eccentricity]
      rows:
        - [0, 600 mm, 3.6 m, none, 3600.0 mm, 1.2717]
        - [1, 830 mm, 2.9 m, none, 1233.7 mm, 0.52547]
        - [1, 2 m, 2.9 m, none, 2350.8 mm, pass]
        - [1, 820 mm, 2.9 m, none, 1230.0 mm, 0.52519]
        - [2, 2.53 m, 2.9 m, none, 1253.3 mm, 0.52700]
        - [2, 2.5 m, 2.9 m, none, 1250.0 mm, 0.52674]
        - [0, 4 m, 2.9 m, 3.4 m, 3400.0 mm, 1.0727]
        - [0, 4 m, 2.9 m, 2 m, 2900.0 mm, 0.82588]
  - source: The greatest load on a shear wall, as 300 kN over 3 m less twice 0.5 m
    origin: calculated
    check: shear-wall
    inputs: {length: 3 m, height: 2.5 m, design_vertical_force: 300 kN, design_shear: 60 kN}
    expect: {N_Ed_max: 150.00 kN/m}
  - source: Creep at the least eccentricity over a slenderness of 27, as 10 + 0.002 x 1.1 x 28 x sqrt(100 x 10)
    origin: calculated
    check: wall
    inputs: {length: 1 m, thickness: 100 mm, restraint: enhanced, unit_type: calcium-silicate-block, compressive_strength: 6 N/mm2,
      design_load: 70 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [height]
      expect: [e_min_creep]
      rows:
        - [2.8 m, 11.948 mm]
        - [2.7 m, 10.000 mm]
  - source: Combination factors
    origin: calculated
    check: wall
    grid:
      inputs: [imposed_category]
      expect: [psi_0_Q, psi_0_W]
      rows:
        - [domestic, 0.400, 0.000]
        - [office, 0.500, 0.000]
        - [escape-route, 0.600, 0.000]
        - [storage, 1.000, 0.000]
        - [snow, 0.000, 0.000]
        - [none, missing, 0.000]
  - source: The initial shear strength is the flexural one, as 0.15 x 3
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 3 N/mm2, mortar_type: thin-layer}
    grid:
      inputs: [unit_type, flexural_strength_parallel]
      expect: [f_vk0]
      rows:
        - [aac-block, none, 0.450 N/mm2]
        - [clay-brick, 0.2 N/mm2, 0.200 N/mm2]
        - [clay-brick, none, missing]
  - source: Ties of 1.2 / 2 kN under 0.9 kN/m2 need 1.5 in a square metre, times 1.5, 2 or 3, against 4
    origin: calculated
    check: panel
    inputs: {design_wind_pressure: 0.9 kN/m2, tie_strength: 1.2 kN, ties_per_square_metre: 4, consequence_class: CC2}
    grid:
      inputs: [inner_leaf_support]
      expect: [ties_by_guideline, guideline_on_ties_left_out, q_ties]
      rows:
        - [stiff, 0.5625, skipped, 1.600 kN/m2]
        - [other, 0.7500, skipped, 1.200 kN/m2]
        - [free-at-top, 1.1250, skipped, 0.800 kN/m2]
        - [none, skipped, true, 2.400 kN/m2]
  - source: Movement joints
    origin: calculated
    check: movement-joints
    grid:
      inputs: [unit_type, north_facing]
      expect: [l_m, corner_joint]
      rows:
        - [clay-brick, none, 12.0 m, skipped]
        - [clay-brick, true, 14.0 m, skipped]
        - [concrete-brick, none, missing, true]
