# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: masonry
examples:
  - source: Partial factors, read from 2.4.3
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, mortar_specification, execution_class, design_situation]
      expect: [gamma_M, gamma_M_t, gamma_M_v, gamma_M_tie]
      rows:
        - [I, designed, 1, none, 1.500, 1.500, 1.500, 1.700]
        - [I, designed, 4, none, 2.200, 2.200, 2.200, 2.500]
        - [I, prescribed, 2, none, 2.000, 2.000, 2.000, 2.000]
        - [II, designed, 3, none, 2.500, 2.500, 2.500, 2.200]
        - [none, none, none, none, 3.000, 3.000, 3.000, 2.700]
        - [I, designed, 1, accidental, missing, missing, missing, 1.700]
  - source: Shape factors, read from EN 772-1 and interpolated
    origin: calculated
    check: wall
    inputs: {unit_strength: 20 N/mm2, conditioning_factor: 0.8}
    grid:
      inputs: [unit_type, thickness, unit_width, unit_height]
      expect: [delta, f_b, has_longitudinal_joint]
      rows:
        - [clay-brick, 100 mm, none, 65 mm, 0.8500, 13.600 N/mm2, false]
        - [clay-brick, 150 mm, none, 65 mm, 0.7500, 12.000 N/mm2, false]
        - [clay-brick, 215 mm, 102.5 mm, 65 mm, 0.8450, 13.520 N/mm2, true]
        - [clay-brick, 155 mm, none, 65 mm, missing, missing, missing]
        - [concrete-block, 140 mm, none, 215 mm, 1.3000, 20.800 N/mm2, false]
        - [aac-block, 365 mm, none, 600 mm, 1.1500, 18.400 N/mm2, false]
        - [clay-block, 200 mm, none, 45 mm, missing, missing, false]
  - source: Table 3.3
    origin: calculated
    check: wall
    grid:
      inputs: [unit_type, unit_group, mortar_type, mortar_density]
      expect: [K]
      rows:
        - [clay-block, 1, general-purpose, none, 0.55]
        - [clay-block, 1, thin-layer, none, 0.75]
        - [clay-block, 1, lightweight, 800 kg/m3, 0.30]
        - [clay-block, 1, lightweight, 1300 kg/m3, 0.40]
        - [clay-block, 2, general-purpose, none, 0.45]
        - [clay-block, 2, thin-layer, none, 0.70]
        - [clay-block, 2, lightweight, 600 kg/m3, 0.25]
        - [clay-block, 2, lightweight, 810 kg/m3, 0.30]
        - [clay-block, 3, general-purpose, none, 0.35]
        - [clay-block, 3, thin-layer, none, 0.50]
        - [clay-block, 4, general-purpose, none, 0.35]
        - [clay-block, 4, thin-layer, none, 0.35]
        - [calcium-silicate-block, 1, general-purpose, none, 0.55]
        - [calcium-silicate-block, 1, thin-layer, none, 0.80]
        - [calcium-silicate-block, 1, lightweight, 800 kg/m3, missing]
        - [calcium-silicate-block, 1, lightweight, 1300 kg/m3, missing]
        - [calcium-silicate-block, 2, general-purpose, none, 0.45]
        - [calcium-silicate-block, 2, thin-layer, none, 0.65]
        - [concrete-block, 1, general-purpose, none, 0.55]
        - [concrete-block, 1, thin-layer, none, 0.80]
        - [concrete-block, 2, general-purpose, none, 0.45]
        - [concrete-block, 2, thin-layer, none, 0.65]
        - [concrete-block, 3, general-purpose, none, 0.40]
        - [concrete-block, 3, thin-layer, none, 0.50]
        - [concrete-block, 4, general-purpose, none, 0.35]
        - [concrete-block, 4, thin-layer, none, missing]
        - [aac-block, 1, general-purpose, none, 0.55]
        - [aac-block, 1, thin-layer, none, 0.80]
        - [manufactured-stone, 1, general-purpose, none, 0.45]
        - [manufactured-stone, 1, thin-layer, none, 0.75]
        - [natural-stone, 1, general-purpose, none, 0.45]
        - [natural-stone, 1, thin-layer, none, missing]
        - [clay-block, 1, lightweight, 590 kg/m3, outside-scope]
        - [clay-block, 1, lightweight, 1310 kg/m3, outside-scope]
        - [hollow-concrete-block, 1, general-purpose, none, outside-scope]
        - [hollow-concrete-block, 2, general-purpose, none, 0.45]
        - [aac-block, none, general-purpose, none, 0.55]
  - source: Equations 3.2 to 3.4, with each limit on the strengths
    origin: calculated
    check: panel
    inputs: {strength_constant: 0.55, material_factor: 2.2, longitudinal_joint: false, conditioning_factor: 0.9}
    grid:
      inputs: [unit_type, unit_group, mortar_type, normalised_strength, unit_strength_parallel, mortar_strength, longitudinal_joint]
      expect: [f_k, f_k_par, f_d, f_d_par]
      rows:
        - [clay-brick, 1, general-purpose, 17 N/mm2, 9 N/mm2, 6 N/mm2, false, 6.8410 N/mm2, 4.0714 N/mm2, 3.1096 N/mm2, 1.8507 N/mm2]
        - [clay-brick, 1, general-purpose, 17 N/mm2, 9 N/mm2, 6 N/mm2, true, 5.4728 N/mm2, 3.2571 N/mm2, 2.4877 N/mm2, 1.4805 N/mm2]
        - [clay-brick, 2, general-purpose, 90 N/mm2, 95 N/mm2, 25 N/mm2, false, 27.747 N/mm2, 13.873 N/mm2, 12.612 N/mm2, 6.3061 N/mm2]
        - [clay-block, 3, general-purpose, 4 N/mm2, 3 N/mm2, 12 N/mm2, false, 2.7085 N/mm2, 0.91412 N/mm2, 1.2311 N/mm2, 0.41551 N/mm2]
        - [clay-block, 4, lightweight, 15 N/mm2, 9 N/mm2, 12 N/mm2, false, 7.3051 N/mm2, 4.7457 N/mm2, 3.3205 N/mm2, 2.1571 N/mm2]
        - [clay-block, 1, thin-layer, 60 N/mm2, 70 N/mm2, none, false, 15.293 N/mm2, 15.293 N/mm2, 6.9513 N/mm2, 6.9513 N/mm2]
        - [clay-block, 2, thin-layer, 15 N/mm2, 4 N/mm2, none, false, 3.6612 N/mm2, 0.67413 N/mm2, 1.6642 N/mm2, 0.30642 N/mm2]
        - [concrete-block, 2, thin-layer, 15 N/mm2, 4 N/mm2, none, false, 5.4959 N/mm2, 0.81694 N/mm2, 2.4981 N/mm2, 0.37134 N/mm2]
  - source: Masonry that the formula does not cover
    origin: calculated
    check: panel
    inputs: {unit_type: clay-block, unit_group: 1, normalised_strength: 10 N/mm2, unit_strength_parallel: 10 N/mm2,
      mortar: M10, thickness: 100 mm}
    grid:
      inputs: [mortar_type, longitudinal_joint, shell_bedding_width, filled_perpends, compressive_strength]
      expect: [f_k, f_k_par]
      rows:
        - [none, none, none, none, none, 5.500 N/mm2, 5.500 N/mm2]
        - [thin-layer, true, none, none, none, outside-scope, outside-scope]
        - [none, none, 60 mm, none, none, missing, missing]
        - [none, none, none, false, none, 5.500 N/mm2, missing]
        - [none, none, none, none, 4 N/mm2, 4.000 N/mm2, missing]
  - source: Table 3.4
    origin: calculated
    check: shear-wall
    grid:
      inputs: [unit_type, mortar_type, mortar_strength]
      expect: [f_vk0]
      rows:
        - [clay-brick, none, 10 N/mm2, 0.300 N/mm2]
        - [clay-brick, none, 9.9 N/mm2, 0.200 N/mm2]
        - [calcium-silicate-brick, none, 2.5 N/mm2, 0.150 N/mm2]
        - [concrete-block, none, 2.4 N/mm2, 0.100 N/mm2]
        - [aac-block, none, 1 N/mm2, 0.100 N/mm2]
        - [aac-block, none, 0.9 N/mm2, outside-scope]
        - [calcium-silicate-block, thin-layer, none, 0.400 N/mm2]
        - [clay-block, lightweight, none, 0.150 N/mm2]
  - source: Equations 3.5 to 3.7
    origin: calculated
    check: panel
    inputs: {initial_shear_strength: 0.2 N/mm2, normalised_strength: 12 N/mm2, thickness: 200 mm, material_factor: 2.2}
    grid:
      inputs: [filled_perpends, shell_bedding_width, sigma_v]
      expect: [f_vk, f_vd]
      rows:
        - [true, none, 0.3 N/mm2, 0.32000 N/mm2, 0.14545 N/mm2]
        - [true, none, 3 N/mm2, 0.78000 N/mm2, 0.35455 N/mm2]
        - [false, none, 0.3 N/mm2, 0.22000 N/mm2, 0.10000 N/mm2]
        - [false, none, 3 N/mm2, 0.54000 N/mm2, 0.24545 N/mm2]
        - [true, 80 mm, 0.3 N/mm2, 0.20000 N/mm2, 0.090909 N/mm2]
        - [true, 140 mm, 0.3 N/mm2, 0.22000 N/mm2, 0.10000 N/mm2]
        - [true, 80 mm, 3 N/mm2, 0.54000 N/mm2, 0.24545 N/mm2]
  - source: The tables of flexural strength
    origin: calculated
    check: panel
    grid:
      inputs: [unit_type, unit_density, mortar_type, mortar]
      expect: [f_xk1, f_xk2]
      rows:
        - [clay-block, none, general-purpose, M4, 0.100 N/mm2, 0.200 N/mm2]
        - [clay-block, none, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [clay-block, none, thin-layer, M5, 0.150 N/mm2, 0.150 N/mm2]
        - [clay-block, none, lightweight, M10, 0.100 N/mm2, 0.100 N/mm2]
        - [calcium-silicate-block, none, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [calcium-silicate-block, none, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [calcium-silicate-block, none, thin-layer, M5, 0.200 N/mm2, 0.300 N/mm2]
        - [calcium-silicate-block, none, lightweight, M10, outside-scope, missing]
        - [concrete-block, none, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [concrete-block, none, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [concrete-block, none, thin-layer, M5, 0.200 N/mm2, 0.300 N/mm2]
        - [concrete-block, none, lightweight, M10, outside-scope, missing]
        - [aac-block, 390 kg/m3, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [aac-block, 390 kg/m3, general-purpose, M5, 0.100 N/mm2, 0.200 N/mm2]
        - [aac-block, 390 kg/m3, thin-layer, M5, 0.150 N/mm2, 0.200 N/mm2]
        - [aac-block, 390 kg/m3, lightweight, M10, 0.100 N/mm2, 0.150 N/mm2]
        - [aac-block, 400 kg/m3, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [aac-block, 400 kg/m3, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [aac-block, 400 kg/m3, thin-layer, M5, 0.150 N/mm2, 0.300 N/mm2]
        - [aac-block, 400 kg/m3, lightweight, M10, 0.100 N/mm2, 0.150 N/mm2]
        - [manufactured-stone, none, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [manufactured-stone, none, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [manufactured-stone, none, thin-layer, M5, outside-scope, missing]
        - [manufactured-stone, none, lightweight, M10, outside-scope, missing]
        - [natural-stone, none, general-purpose, M4, 0.050 N/mm2, 0.200 N/mm2]
        - [natural-stone, none, general-purpose, M5, 0.100 N/mm2, 0.400 N/mm2]
        - [natural-stone, none, thin-layer, M5, 0.150 N/mm2, 0.150 N/mm2]
        - [natural-stone, none, lightweight, M10, outside-scope, missing]
        - [clay-block, none, thin-layer, M4, outside-scope, outside-scope]
  - source: Aerated concrete in thin layer mortar, 0.035 x 6
    origin: calculated
    check: panel
    inputs: {flexure_from_unit_strength: true, normalised_strength: 6 N/mm2, mortar: M10}
    grid:
      inputs: [unit_type, mortar_type]
      expect: [f_xk1]
      rows:
        - [aac-block, thin-layer, 0.2100 N/mm2]
        - [aac-block, general-purpose, 0.1000 N/mm2]
        - [clay-block, thin-layer, 0.1500 N/mm2]
  - source: The modulus, and the upper ends of the ranges of creep
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5 N/mm2}
    grid:
      inputs: [unit_type, lightweight_aggregate]
      expect: [phi_inf, E]
      rows:
        - [clay-brick, none, 1.500, 5000 N/mm2]
        - [aac-block, none, 1.500, 5000 N/mm2]
        - [natural-stone, none, missing, 5000 N/mm2]
        - [concrete-block, none, 3.000, 5000 N/mm2]
        - [concrete-block, false, 2.000, 5000 N/mm2]
        - [calcium-silicate-block, none, 2.000, 5000 N/mm2]
  - source: Load factors by consequence class, as 1.35 x 1.1 and 0.85 x 1.485
    origin: calculated
    check: wall
    grid:
      inputs: [consequence_class]
      expect: [gamma_G, gamma_G_b, gamma_Q, psi_0_Q]
      rows:
        - [none, 1.3500, 1.1475, 1.5000, missing]
        - [CC1, 1.2150, 1.03275, 1.3500, missing]
        - [CC2, 1.3500, 1.1475, 1.5000, missing]
        - [CC3, 1.4850, 1.26225, 1.6500, missing]
  - source: The recommended combination factors
    origin: calculated
    check: wall
    grid:
      inputs: [imposed_category]
      expect: [psi_0_Q]
      rows: [[office, 0.700], [storage, 1.000], [roof, 0.000], [snow, 0.500]]
  - source: Group 1 has at most 25 % of voids, whatever strength is supplied
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5 N/mm2}
    grid:
      inputs: [unit_type, unit_group]
      expect: [hollow_blocks_grouped]
      rows:
        - [hollow-concrete-block, 1, false]
        - [hollow-concrete-block, 2, true]
        - [concrete-block, 1, true]
        - [hollow-concrete-block, none, skipped]
  - source: Aerated concrete of unknown density takes the row for under 400 kg/m3
    origin: calculated
    check: panel
    inputs: {unit_type: aac-block, mortar: M6}
    expect: {f_xk2: 0.20 N/mm2}
