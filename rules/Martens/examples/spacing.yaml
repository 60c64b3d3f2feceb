# The example of the paper, then cases calculated independently from its equations.
format: 1
document: Martens (2016)
version: 1.0.0
scope: movement_joints
examples:
  - source: Martens (2016), New approach for spacing of movement joints, Part 1, 4.8
    origin: printed
    from_starter: true
    inputs: {thermal_expansion: 8e-6 1/K}
    expect: {L_allow: 21 m}
    note: >-
      The paper omits the restraint factor, the kind of brick, the joints and the thermal coefficient. With R = 0.31,
      moulded bricks and 10 mm joints, 6e-6 to 8e-6 /K gives 22.1 to 20.9 m.
  - source: The example of 4.8, with the values that it leaves open
    origin: calculated
    from_starter: true
    grid:
      inputs: [thermal_expansion, restraint_factor]
      expect: [L_allow, criterion, contraction, beyond_formula, verdict]
      rows:
        - [6e-6 1/K, 0.31, 22.131 m, expansion, skipped, false, pass]
        - [8e-6 1/K, 0.31, 20.944 m, expansion, skipped, true, pass]
        - [7e-6 1/K, 0.2, 21.521 m, expansion, skipped, false, pass]
        - [6e-6 1/K, 0.6, 8.6532 m, contraction, 2.3113, false, fail]
        - [8e-6 1/K, 0.6, 6.7355 m, contraction, 2.9693, false, fail]
        - [8e-6 1/K, 0.95, 4.5000 m, lower bound, 4.4444, false, fail]
  - source: Every equation, with a cogged crack governing
    origin: calculated
    from_starter: true
    inputs: {height: 4.3 m, joint_spacing: 7.1 m, joint_width: 14 mm, restraint_factor: 0.47, brick_type: wire-cut,
      mortar_type: cement-lime, unit_length: 215 mm, unit_width: 87 mm, unit_height: 65 mm, unit_overlap: 71 mm,
      joint_thickness: 12 mm, head_joint_thickness: 9 mm, masonry_density: 19.5 kN/m3, unit_colour: dark,
      orientation: south-west, execution_temperature: 7 degC}
    expect: {f_t2_c: 0.28816 N/mm2, f_t2_v: 0.70487 N/mm2, f_t: 0.37461 N/mm2, E_1_head: 8532.5 N/mm2,
      E_2_unit: 13597 N/mm2, E_m: 13281 N/mm2, rho_t: 0.95111, epsilon_exp: 0.73604 mm/m, epsilon_1: 0.0140625 mm/m,
      E_1: 14147 N/mm2, epsilon_shr: 0.038455 mm/m, epsilon_con: 0.15164 mm/m, sigma_t: 0.94651 N/mm2, l_R: 9.4192 m,
      L_1: 11.412 m, L_allow: 9.4192 m, criterion: contraction, expansion: 0.62213, contraction: 0.75378,
      upper_bound: 0.23667, f_v_base: 0.13186 N/mm2, f_vk_base: 0.10599 N/mm2, verdict: pass}
  - source: Concrete blocks without a damp-proof course
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-block, brick_type: none, unit_modulus: 9500 N/mm2, unit_tensile_strength: 1.1 N/mm2,
      unit_shrinkage: 0.23 mm/m, unit_length: 440 mm, unit_height: 215 mm, unit_overlap: 215 mm,
      damp_proof_course: false, restraint_factor: 0.55, joint_spacing: 4.4 m}
    expect: {f_t: 0.57577 N/mm2, E_m: 9566.3 N/mm2, epsilon_exp: 0.064556 mm/m, epsilon_1: 0.23378 mm/m,
      epsilon_shr: 0.24296 mm/m, l_R: 3.4664 m, L_allow: 4.5000 m, criterion: lower bound, upper_bound: 0.22000,
      f_v_base: 0.54402 N/mm2, f_vk_base: 0.43700 N/mm2, verdict: pass, f_b: skipped, epsilon_cr: skipped}
  - source: Concrete units that neither expand nor crack
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-block, brick_type: none, unit_modulus: 9500 N/mm2, unit_tensile_strength: 1.1 N/mm2,
      unit_shrinkage: 0.23 mm/m, execution_temperature: 35 degC, restraint_factor: 0.05}
    expect: {L_1: 20.000 m, L_allow: 20.000 m, criterion: upper bound}
  - source: Concrete units with a measured moisture expansion
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-block, brick_type: none, unit_modulus: 9500 N/mm2, unit_tensile_strength: 1.1 N/mm2,
      unit_shrinkage: 0.23 mm/m, moisture_expansion: 0.13 mm/m}
    expect: {epsilon_hygr: 0.13000 mm/m}
  - source: Concrete units need their properties
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-brick}
    expect: {E_b: missing, f_bt: missing, epsilon_b: missing}
  - source: Wide joints reach the upper bound
    origin: calculated
    from_starter: true
    inputs: {joint_width: 20 mm, restraint_factor: 0.25, joint_spacing: 30.5 m}
    expect: {L_allow: 30.000 m, criterion: upper bound, upper_bound: 1.0167, verdict: fail}
  - source: The lower bound does not override expansion
    origin: calculated
    from_starter: true
    inputs: {height: 16 m, restraint_factor: 1, joint_spacing: 25 m}
    expect: {L_2: 24.000 m, L_allow: 21.521 m, criterion: expansion, verdict: fail, close_joints: true}
  - source: Table 4
    origin: calculated
    from_starter: true
    grid:
      inputs: [brick_type]
      expect: [E_b, f_bt, f_b, epsilon_cr]
      rows:
        - [moulded, 6000.0 N/mm2, 1.2000 N/mm2, 30.000 N/mm2, 0.10000 mm/m]
        - [soft-mud, 5000.0 N/mm2, 0.95000 N/mm2, 20.000 N/mm2, 0.10000 mm/m]
        - [wire-cut, 15000 N/mm2, 1.6700 N/mm2, 60.000 N/mm2, 0.20000 mm/m]
  - source: Table 5
    origin: calculated
    from_starter: true
    inputs: {reduce_restraint: true}
    grid:
      inputs: [mortar_type, head_joints_filled]
      expect: [f_t2_c, E_m, epsilon_shr, R_ef]
      rows:
        - [general-purpose, false, 0.52250 N/mm2, 6827.6 N/mm2, 0.12549 mm/m, 0.27900]
        - [cement-lime, true, 0.43917 N/mm2, 5929.1 N/mm2, 0.071591 mm/m, 0.27900]
        - [lime, true, 0.33500 N/mm2, 5486.6 N/mm2, 0.052670 mm/m, 0.21700]
        - [thin-layer, true, 0.85583 N/mm2, 7333.3 N/mm2, 0.42936 mm/m, 0.31000]
  - source: Table 2
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_colour, orientation]
      expect: [Delta_theta]
      rows:
        - [light, south-west, 18.000 K]
        - [light, north-east, 0.0000 K]
        - [medium, south-west, 30.000 K]
        - [medium, north-east, 2.0000 K]
        - [dark, south-west, 42.000 K]
        - [dark, north-east, 4.0000 K]
  - source: Equation 2 and its bounds
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_width]
      expect: [rho_t]
      rows:
        - [50 mm, 1.0000]
        - [66 mm, 0.99778]
        - [109 mm, 0.90222]
        - [140 mm, 0.90000]
  - source: Age of the bricks and time of pointing
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_age, pointing_delay]
      expect: [epsilon_hygr]
      rows:
        - [28 day, 6 month, 0.27000 mm/m]
        - [28.2 day, 6 month, 0.21000 mm/m]
        - [28 day, 6.05 month, 0.18900 mm/m]
  - source: Either side of 5 and of 1.5 times the height
    origin: calculated
    from_starter: true
    inputs: {thermal_expansion: 8e-6 1/K}
    grid:
      inputs: [restraint_factor]
      expect: [l_R, L_2, criterion]
      rows:
        - [0.353, 15.090 m, 30.000 m, expansion]
        - [0.355, 14.931 m, 14.931 m, contraction]
        - [0.825, 4.5286 m, 4.5286 m, contraction]
        - [0.835, 4.4639 m, 4.5000 m, lower bound]
  - source: Table 1
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type]
      expect: [l_m, material]
      rows:
        - [clay-brick, 12.0 m, clay]
        - [clay-block, 12.0 m, outside-scope]
        - [natural-stone, 12.0 m, outside-scope]
        - [calcium-silicate-brick, 8.00 m, outside-scope]
        - [hollow-concrete-block, 6.00 m, concrete]
        - [aac-block, 6.00 m, outside-scope]
  - source: Temperature during bricklaying
    origin: calculated
    from_starter: true
    grid:
      inputs: [execution_temperature]
      expect: [temperatures_in_order]
      rows:
        - [-11 degC, false]
        - [-10 degC, true]
        - [35 degC, true]
        - [36 degC, false]
  - source: Greatest overlap
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_overlap]
      expect: [overlap_possible]
      rows:
        - [110 mm, true]
        - [110.5 mm, false]
  - source: Restraint factor against friction
    origin: calculated
    from_starter: true
    grid:
      inputs: [restraint_factor]
      expect: [low_restraint]
      rows:
        - [0.30, true]
        - [0.31, false]
  - source: Joints closer than 1.5 times the height
    origin: calculated
    from_starter: true
    grid:
      inputs: [joint_spacing]
      expect: [close_joints]
      rows:
        - [4.48 m, true]
        - [4.5 m, false]
  - source: A spacing within Schubert's length needs no warning
    origin: calculated
    from_starter: true
    inputs: {thermal_expansion: 8e-6 1/K}
    grid:
      inputs: [joint_spacing]
      expect: [beyond_formula]
      rows:
        - [19.5 m, false]
        - [20 m, true]
  - source: Between the 4.464 m of equation 16 and the lower bound of 4.5 m
    origin: calculated
    from_starter: true
    inputs: {thermal_expansion: 8e-6 1/K}
    grid:
      inputs: [restraint_factor, joint_spacing]
      expect: [relies_on_lower_bound]
      rows:
        - [0.835, 4.46 m, false]
        - [0.835, 4.5 m, true]
        - [0.835, 4.51 m, false]
        - [0.2, 4.5 m, false]
  - source: Each side of the greatest weight
    origin: calculated
    from_starter: true
    grid:
      inputs: [masonry_density]
      expect: [greatest_weight, verdict]
      rows:
        - [35 kN/m3, true, pass]
        - [35.1 kN/m3, false, outside-scope]
