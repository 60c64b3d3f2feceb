format: 1
document: TMS 402-22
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
