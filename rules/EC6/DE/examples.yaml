# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: masonry
examples:
  - source: The table of compressive strength
    origin: calculated
    check: wall
    inputs: {unit_type: calcium-silicate-block, thickness: 175 mm}
    grid:
      inputs: [unit_form, strength_class, mortar_type, mortar_group]
      expect: [f_k]
      rows:
        - [solid, 12, none, NM II, 5.40 N/mm2]
        - [xl-element, 12, thin-layer, none, 9.40 N/mm2]
        - [solid, 16, none, NM IIa, 7.10 N/mm2]
        - [xl-element, 16, thin-layer, none, 11.20 N/mm2]
        - [solid, 20, none, NM III, 9.10 N/mm2]
        - [xl-element, 20, thin-layer, none, 12.90 N/mm2]
        - [solid, 28, none, NM IIIa, 12.40 N/mm2]
        - [xl-element, 28, thin-layer, none, 16.00 N/mm2]
        - [perforated, 10, none, NM II, 3.50 N/mm2]
        - [perforated, 12, none, NM IIa, 5.00 N/mm2]
        - [perforated, 16, none, NM III, 6.60 N/mm2]
        - [hollow, 12, none, NM II, outside-scope]
  - source: Strengths that are not held
    origin: calculated
    check: panel
    inputs: {thickness: 240 mm, unit_form: solid, strength_class: 12, mortar_group: NM II}
    grid:
      inputs: [unit_type, unit_width, shell_bedding_width]
      expect: [f_k, f_k_par]
      rows:
        - [concrete-block, none, none, missing, missing]
        - [calcium-silicate-block, 115 mm, none, missing, missing]
        - [calcium-silicate-block, none, 100 mm, missing, missing]
  - source: Design strengths
    origin: calculated
    check: panel
    inputs: {compressive_strength: 6 N/mm2, compressive_strength_parallel: 3 N/mm2, material_factor_reinforced: 1.7}
    grid:
      inputs: [short_term_load, design_situation, infill_design_strength]
      expect: [f_d, f_d_par, f_d_r]
      rows:
        - [false, none, none, 3.4000 N/mm2, 1.7000 N/mm2, 1.5000 N/mm2]
        - [true, accidental, none, 4.6154 N/mm2, 2.3077 N/mm2, 1.7647 N/mm2]
        - [false, none, 1.2 N/mm2, 3.4000 N/mm2, 1.7000 N/mm2, 1.2000 N/mm2]
        - [false, none, 9 N/mm2, 3.4000 N/mm2, 1.7000 N/mm2, 1.5000 N/mm2]
  - source: Shear strength
    origin: calculated
    check: panel
    inputs: {strength_class: 12}
    grid:
      inputs: [unit_form, mortar_type, mortar_group, sigma_v]
      expect: [f_vk0, f_vk]
      rows:
        - [solid, none, NM II, 0.1 N/mm2, 0.080000 N/mm2, 0.12000 N/mm2]
        - [solid, none, NM IIIa, 0.9 N/mm2, 0.26000 N/mm2, 0.31598 N/mm2]
        - [perforated, thin-layer, none, 0.9 N/mm2, 0.22000 N/mm2, 0.27672 N/mm2]
        - [hollow, none, NM IIIa, 0.9 N/mm2, 0.26000 N/mm2, 0.23538 N/mm2]
  - source: The reduction at mid-height
    origin: calculated
    check: wall
    inputs: {thickness: 175 mm, design_load: 50 kN/m}
    grid:
      inputs: [SR, e_mk]
      expect: [Phi_m, two_expressions, psi_0_W]
      rows:
        - [3, 9 mm, 0.89714, false, 0.60000]
        - [16, 20 mm, 0.49543, false, 0.60000]
        - [27, 60 mm, 0.0000, false, 0.60000]
  - source: The simplified method
    origin: calculated
    check: wall-simplified
    inputs: {length: 4 m, height: 2.7 m, compressive_strength: 6 N/mm2, restraint: enhanced, design_load: 150 kN/m}
    grid:
      inputs: [wall_position, thickness, floor_bearing, floor_span, compressive_strength, restraint]
      expect: [Phi_1, Phi_2, vertical_load, slenderness]
      rows:
        - [end-support, 175 mm, 175 mm, 5.7 m, 1.8 N/mm2, enhanced, 0.65000, 0.70271, 1.2928, 0.42857]
        - [end-support, 180 mm, 122 mm, 4 m, 6 N/mm2, enhanced, 0.61000, 0.32861, 0.74586, 0.55556]
        - [end-support, 180 mm, 118 mm, 4 m, 6 N/mm2, enhanced, 0.59000, 0.30972, 0.79135, 0.55556]
        - [end-support, 250 mm, 250 mm, 5.7 m, 1.7 N/mm2, enhanced, 0.46000, 0.74607, 1.3540, 0.36000]
        - [under-roof, 255 mm, 200 mm, 4 m, 6 N/mm2, enhanced, 0.26118, 0.54334, 0.66243, 0.39216]
        - [inner, 115 mm, none, 4 m, 6 N/mm2, simple, 0.90000, 0.24365, 1.5745, 0.86957]
        - [end-support, 115 mm, 60 mm, 4 m, 6 N/mm2, simple, 0.46957, 0.0000, fail, 0.86957]
  - source: The simplified method with characteristic loads
    origin: calculated
    check: wall-simplified
    inputs: {length: 4 m, height: 2.7 m, compressive_strength: 6 N/mm2, restraint: enhanced, wall_position: inner,
      thickness: 175 mm, floor_span: 5 m, dead_load: 90 kN/m, masonry_density: 18 kN/m3}
    grid:
      inputs: [imposed_load, length]
      expect: [vertical_load, combinations]
      rows:
        - [0.5 kN/m, 4 m, 0.31985, 1]
        - [0 kN/m, 500 mm, 0.39756, 1]
  - source: A design load with the weight of the wall added
    origin: calculated
    check: wall-simplified
    inputs: {length: 4 m, height: 2.7 m, compressive_strength: 6 N/mm2, restraint: enhanced, wall_position: inner,
      thickness: 175 mm, floor_span: 5 m, design_load: 90 kN/m}
    grid:
      inputs: [masonry_density]
      expect: [vertical_load]
      rows:
        - [18 kN/m3, 0.24271]
  - source: Scope of the simplified method
    origin: calculated
    check: wall-simplified
    inputs: {length: 4 m, height: 2.7 m, compressive_strength: 6 N/mm2, restraint: enhanced, wall_position: end-support,
      thickness: 175 mm}
    grid:
      inputs: [floor_bearing, floor_span, design_load, dead_load, design_situation]
      expect: [verdict]
      rows:
        - [175 mm, 6 m, 90 kN/m, none, none, pass]
        - [175 mm, 6.1 m, 90 kN/m, none, none, outside-scope]
        - [180 mm, 5 m, 90 kN/m, none, none, outside-scope]
        - [none, 5 m, 90 kN/m, none, none, missing]
        - [175 mm, 5 m, 90 kN/m, 9 kN/m, none, outside-scope]
  - source: A partial bearing. (1.6 - 5.5 / 6) x 245 / 365 and (1.6 - 5.5 / 5) x 245 / 365
    origin: calculated
    check: wall-simplified
    inputs: {wall_position: end-support, thickness: 365 mm, floor_bearing: 245 mm, floor_span: 5.5 m}
    grid:
      inputs: [compressive_strength]
      expect: [Phi_1]
      rows:
        - [3 N/mm2, 0.45868]
        - [1.7 N/mm2, 0.33562]
  - source: A slab restrains the wall on its full thickness, or on 175 mm from 240 mm up
    origin: calculated
    check: wall-simplified
    inputs: {restraint: enhanced}
    grid:
      inputs: [thickness, floor_bearing]
      expect: [rho_2]
      rows:
        - [175 mm, 175 mm, 0.75]
        - [175 mm, 174 mm, 1.00]
        - [239 mm, 200 mm, 1.00]
        - [240 mm, 175 mm, 0.90]
        - [240 mm, 174 mm, 1.00]
        - [300 mm, 300 mm, 1.00]
  - source: Table NA.2, where 12 x 240 = 2880 mm
    origin: calculated
    check: wall-simplified
    grid:
      inputs: [wall_position, thickness, height]
      expect: [simplified_thickness, simplified_height, thin_outer_wall]
      rows:
        - [inner, 115 mm, 2750 mm, true, true, skipped]
        - [inner, 114 mm, 2760 mm, false, false, skipped]
        - [inner, 240 mm, 5 m, true, true, skipped]
        - [end-support, 240 mm, 2880 mm, true, true, false]
        - [under-roof, 240 mm, 2890 mm, true, false, false]
        - [end-support, 174 mm, 2500 mm, true, true, true]
        - [end-support, 175 mm, 2500 mm, true, true, false]
  - source: The least bearing, where 0.45 x 365 = 164.25 mm
    origin: calculated
    check: wall-simplified
    grid:
      inputs: [thickness, floor_bearing]
      expect: [simplified_bearing]
      rows:
        - [150 mm, 100 mm, true]
        - [150 mm, 99 mm, false]
        - [300 mm, 150 mm, true]
        - [300 mm, 149 mm, false]
        - [365 mm, 165 mm, true]
        - [365 mm, 164 mm, false]
  - source: The resistance is (0.85 - 0.0011 x (2700 / 175)^2) x 175 x 3.4 = 350.0 kN/m, and a heavy wall weighs 32 x 0.175 x 2.7 = 15.1 kN/m
    origin: calculated
    check: wall-simplified
    inputs: {length: 4 m, height: 2.7 m, thickness: 175 mm, compressive_strength: 6 N/mm2, wall_position: inner}
    grid:
      inputs: [design_load]
      expect: [wall_weight_left_out]
      rows:
        - [334 kN/m, false]
        - [336 kN/m, true]
        - [351 kN/m, false]
  - source: >-
      The factor c. Unreinforced, 0.15 x 175 x 2000 / 1.5 = 35 kN over c. The steel adds 0.9 x 400 x 500 / 1.15 = 156.52 kN, except
      in NM II
    origin: calculated
    check: shear-wall
    inputs: {length: 2 m, thickness: 175 mm, shear_strength: 0.15 N/mm2, shear_strength_limit: 1 N/mm2, design_shear: 5 kN,
      design_vertical_force: 100 kN, steel_strength: 500 N/mm2, material_factor_steel: 1.15, material_factor_reinforced_shear: 1.5}
    grid:
      inputs: [height, shear_steel_area, mortar_group]
      expect: [c_shear, V_Rd]
      rows:
        - [1.5 m, none, none, 1.000, 35.00 kN]
        - [3 m, none, none, 1.250, 28.00 kN]
        - [4.4 m, none, none, 1.500, 23.33 kN]
        - [3 m, 400 mm2, NM IIa, 1.250, 153.22 kN]
        - [3 m, 400 mm2, NM II, 1.250, 28.00 kN]
  - source: The edge lifts at 100 x 2 / 6 = 33.3 kNm
    origin: calculated
    check: shear-wall
    inputs: {length: 2 m, height: 2.5 m, design_shear: 5 kN, design_vertical_force: 100 kN}
    grid:
      inputs: [design_moment]
      expect: [edge_strain]
      rows:
        - [33 kNm, skipped]
        - [34 kNm, true]
  - source: Least thickness, as 115 / 100
    origin: calculated
    check: wall
    inputs: {design_load: 10 kN/m}
    grid:
      inputs: [thickness]
      expect: [national_least_thickness]
      rows:
        - [100 mm, 1.150]
        - [115 mm, skipped]
  - source: Least thickness, as 115 / 100
    origin: calculated
    check: bearing
    grid:
      inputs: [thickness]
      expect: [national_least_thickness]
      rows:
        - [100 mm, 1.150]
        - [115 mm, skipped]
  - source: Least thickness, as 115 / 100
    origin: calculated
    check: shear-wall
    grid:
      inputs: [thickness]
      expect: [national_least_thickness]
      rows:
        - [100 mm, 1.150]
        - [115 mm, skipped]
  - source: A second leaf
    origin: calculated
    check: wall
    inputs: {leaves: [{name: outer}, {name: inner}]}
    grid:
      inputs: [leaf_stiffness_factor]
      expect: ["outer_leaf_presumed[inner]"]
      rows:
        - [0, false]
        - [0.5, true]
  - source: Two units across a leaf that is said to have no joint
    origin: calculated
    check: wall
    inputs: {unit_type: calcium-silicate-block, thickness: 240 mm, longitudinal_joint: false}
    grid:
      inputs: [unit_width]
      expect: [f_k]
      rows:
        - [115 mm, outside-scope]
  - source: A bearing off the centre of a wall over 16 times its thickness is tried with the wall at its lightest
    origin: calculated
    check: bearing
    inputs: {thickness: 175 mm, load_eccentricity: 20 mm, dead_point_load: 10 kN, imposed_point_load: 8 kN, dead_load: 4 kN/m,
      imposed_load: 6 kN/m}
    grid:
      inputs: [height]
      expect: [combinations]
      rows:
        - [2.8 m, 1]
        - [2.9 m, 4]
  - source: >-
      A light eccentric load on a slender wall, with its weight of 14.175 kN/m favourable. N = 7.75 + 7.09 kN/m, e = 70 x 7.75 / 2 / 14.84
      + 10 = 28.28 mm, creep adds 10.85 mm, and 1.14 x 0.5527 - 0.024 x 25.71 = 0.0130 leaves 10.6 kN/m
    origin: calculated
    check: wall
    inputs: {length: 6 m, height: 4.5 m, thickness: 175 mm, compressive_strength: 11 N/mm2, material_factor: 2, creep_coefficient: 3,
      creep_slenderness_limit: 15, masonry_density: 18 kN/m3, dead_load: 4 kN/m, imposed_load: 2.5 kN/m, load_eccentricity: 70 mm}
    expect: {"vertical_middle[favourable permanent and imposed leading]": 1.4, verdict: fail}
  - source: A loaded panel is at least 115 mm thick, as a wall is
    origin: calculated
    check: panel
    inputs: {dead_load: 5 kN/m, thickness: 100 mm}
    expect: {national_least_thickness: 1.15}
  - source: The groups are of 2.5, 5, 10 and 20 N/mm²
    origin: calculated
    check: wall-simplified
    grid:
      inputs: [mortar_group, mortar, mortar_strength]
      expect: [mortar_as_grouped]
      rows:
        - [NM II, M2.5, none, true]
        - [NM IIa, none, 1 N/mm2, false]
        - [NM IIa, M5, none, true]
        - [NM III, M5, none, false]
        - [NM IIIa, M15, none, false]
        - [NM IIIa, none, none, skipped]
  - source: Strengths in thin layer mortar, and of clay
    origin: calculated
    check: wall
    inputs: {thickness: 175 mm}
    grid:
      inputs: [unit_type, unit_form, strength_class, mortar_type, mortar_group]
      expect: [f_k]
      rows:
        - [calcium-silicate-block, solid, 20, thin-layer, none, 10.50 N/mm2]
        - [calcium-silicate-block, perforated, 12, thin-layer, none, 5.60 N/mm2]
        - [aac-block, none, 2, thin-layer, none, 1.80 N/mm2]
        - [aac-block, none, 4, thin-layer, none, 3.00 N/mm2]
        - [aac-block, none, 8, thin-layer, none, 5.10 N/mm2]
        - [aac-block, none, 4, none, NM IIa, missing]
        - [clay-block, perforated, 12, none, NM IIa, 5.00 N/mm2]
        - [clay-block, perforated, 6, none, NM IIa, 3.10 N/mm2]
        - [clay-block, solid, 20, none, NM III, 9.10 N/mm2]
        - [clay-block, perforated, 12, thin-layer, none, missing]
  - source: Moduli and creep
    origin: calculated
    check: panel
    grid:
      inputs: [unit_type, mortar_type, lightweight_aggregate]
      expect: [K_E, phi_inf, lambda_c, k_tef]
      rows:
        - [clay-block, none, none, 1100, 1.00, 15.0, 0.00]
        - [clay-block, lightweight, none, 1100, 2.00, 10.0, 0.00]
        - [clay-block, thin-layer, none, missing, missing, missing, 0.00]
        - [calcium-silicate-block, none, none, 950, 1.50, 12.0, 0.00]
        - [concrete-block, none, false, 2400, 1.00, 15.0, 0.00]
        - [concrete-block, none, none, 950, 2.00, 10.0, 0.00]
        - [aac-block, thin-layer, none, 550, 0.50, 20.0, 0.00]
  - source: Combination factors
    origin: calculated
    check: wall
    grid:
      inputs: [imposed_category]
      expect: [psi_0_Q]
      rows:
        - [domestic, 0.700]
        - [storage, 1.000]
        - [roof, 0.000]
        - [snow, 0.500]
        - [none, missing]
  - source: A loaded leaf may not count on tension across its bed joints
    origin: calculated
    check: panel
    grid:
      inputs: [dead_load, flexural_strength_parallel, permanent_lateral_load]
      expect: [bed_joint_tension, f_xd1]
      rows:
        - [10 kN/m, 0.15 N/mm2, none, true, 0.000 N/mm2]
        - [10 kN/m, 0 N/mm2, none, false, 0.000 N/mm2]
        - [none, 0.15 N/mm2, none, skipped, 0.100 N/mm2]
        - [none, 0.15 N/mm2, true, skipped, 0.000 N/mm2]
  - source: A roof slab on 150 of 200 mm, as 0.4 x 0.75
    origin: calculated
    check: wall-simplified
    inputs: {wall_position: under-roof, thickness: 200 mm, floor_bearing: 150 mm}
    grid:
      inputs: [two_way_slab]
      expect: [Phi_1]
      rows:
        - [true, 0.3000]
        - [false, 0.2498]
  - source: 3 x 1.5 x 0.8 x 2.7² / (16 x 0.166) = 9.881, against 8 + 18 x 0.175 x 1.35 = 12.25
    origin: calculated
    check: wall-simplified
    inputs: {height: 2.7 m, thickness: 175 mm, floor_bearing: 175 mm, dead_load: 8 kN/m, masonry_density: 18 kN/m3}
    grid:
      inputs: [wall_position, wind_pressure]
      expect: [least_load, wind_on_an_end_wall, wind_left_out]
      rows:
        - [under-roof, 0.8 kN/m2, 0.8064, true, skipped]
        - [inner, 0.8 kN/m2, skipped, false, skipped]
        - [under-roof, none, skipped, skipped, true]
