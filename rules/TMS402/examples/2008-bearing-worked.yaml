format: 1
document: TMS 402-08
version: 1.0.0
scope: bearing
examples:
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      grouting: full, bearing_length: 10 in, bearing_width: 5 in, load_eccentricity: 0.5 in, end_distance: 1 in,
      bearing_spacing: 11 in, height: 144 in, dead_point_load: 9931 lb, roof_live_point_load: 8256 lb,
      snow_point_load: 11902 lb, seismic_point_load: 2305 lb, short_period_acceleration: 0.8}
    expect: {A_2: 66.000 in2, A_br: 57.446 in2, P_cap: 41361 lb, T_net: 0.000 lb, l_ef: 11.000 in, w_D: 10834 plf,
      w_Lr: 9006.5 plf, w_S: 12984 plf, "bearing[1.2 D + 1.6 S]": 0.74854, verdict: pass}
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      grouting: full, bearing_length: 4 in, bearing_width: 2 in, load_eccentricity: 0 in, end_distance: 0 in, bond: stack,
      head_joint_distance: 0.75 in, length: 40.5 in, bearing_spacing: 11 in, height: 144 in, dead_point_load: 8503 lb,
      imposed_point_load: 1783 lb}
    expect: {A_2: 8.0000 in2, A_br: 8.0000 in2, P_cap: 4000.0 lb, l_ef: 4.0000 in, w_D: 25509 plf, w_L: 5349.0 plf,
      "bearing_stress[D + L]": 2.5715, verdict: fail}
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      grouting: full, bearing_length: 10 in, bearing_width: 5 in, load_eccentricity: 0.5 in, end_distance: 30 in,
      height: 144 in, design_point_load: 20000 lb}
    expect: {A_2: 77.016 in2, A_br: 62.055 in2, P_cap: 31027 lb, l_ef: 70.000 in,
      "bearing_stress[service forces given]": 0.64459, verdict: pass}
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      grouting: full, bearing_length: 10 in, bearing_width: 2 in, load_eccentricity: 0.5 in, end_distance: 1 in,
      bond: stack, head_joint_distance: 0.75 in, design_point_load: 20000 lb}
    expect: {A_2: 40.250 in2, A_br: 28.373 in2, P_cap: 20428 lb, "bearing[factored forces given]": 0.97904, verdict: pass}
