format: 1
document: TMS 402-11
version: 1.0.0
scope: bearing
examples:
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 8,
      grouting: full, bearing_length: 10 in, bearing_width: 5 in, load_eccentricity: 0.5 in, end_distance: 1 in,
      length: 200 in, dead_point_load: 2475 lb, uplift_point_load: 5716 lb}
    expect: {A_2: 77.016 in2, A_br: 62.055 in2, P_cap: 30717 lb, T_net: 1944.6 lb, "bearing_stress[D]": 0.080574,
      verdict: pass}
  - source: Worked by hand arithmetic
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bearing_length: 4 in, bearing_width: 5 in, load_eccentricity: 0 in, end_distance: 0 in,
      dead_point_load: 8143 lb, roof_live_point_load: 2119 lb}
    expect: {A_2: 20.000 in2, A_br: 20.000 in2, P_cap: 14400 lb, "bearing[1.2 D + 1.6 Lr]": 0.91403, verdict: pass}
