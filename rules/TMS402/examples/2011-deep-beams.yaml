# Deep beams. Calculated independently.
format: 1
document: TMS 402-11
version: 1.0.0
scope: beam
examples:
  - source: Simple spans
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 44 in}
    grid:
      inputs: [clear_span]
      expect: [deep, L, M_n, A_s_req_u]
      rows:
        - [88 in, false, 96.000 in, 94.420 ft-kip, 0.063925 in2]
        - [87.8 in, true, 95.800 in, 84.392 ft-kip, 0.072758 in2]
        - [60 in, true, 68.000 in, 72.160 ft-kip, 0.042872 in2]
        - [41.9 in, true, 48.185 in, 63.441 ft-kip, 0.024485 in2]
        - [41.6 in, true, 47.840 in, 63.149 ft-kip, 0.024248 in2]
        - [31 in, true, 35.650 in, 47.058 ft-kip, 0.018069 in2]
  - source: Continuous spans
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 44 in, dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip,
      design_shear: 9.3 kip, support: continuous, design_method: allowable-stress}
    grid:
      inputs: [clear_span]
      expect: [deep, z, f_s]
      rows:
        - [136 in, false, 41.279 in, 14337 psi]
        - [135.5 in, true, 41.279 in, 14337 psi]
        - [41.9 in, true, 24.037 in, 24621 psi]
        - [41.6 in, true, 23.920 in, 24742 psi]
        - [31 in, true, 17.825 in, 33202 psi]
  - source: The ordinary lever arm is the shorter, by strength
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 33 in, clear_span: 80 in}
    expect: {z_deep: 36.800 in, M_n: 70.220 ft-kip, A_s_req_u: 0.071748 in2, deep_detailing: true}
  - source: The ordinary lever arm is the shorter, by allowable stress
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 33 in, clear_span: 80 in, design_method: allowable-stress}
    expect: {z: 30.680 in}
  - source: A given effective span
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 44 in, clear_span: 70 in}
    grid:
      inputs: [effective_span, bearing_length]
      expect: [L_deep, L]
      rows:
        - [75 in, 8 in, 75.000 in, 75.000 in]
        - [90 in, 8 in, 78.000 in, 90.000 in]
        - [90 in, none, 80.500 in, 90.000 in]
  - source: An effective span alone
    origin: calculated
    from_starter: true
    inputs: {depth: 48 in, effective_depth: 44 in, clear_span: none, effective_span: 75 in}
    expect: {L_deep: 75.000 in, L: 75.000 in}
  - source: A section alone
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, clear_span: none}
    expect: {deep: false, short_cantilever: skipped}
  - source: Cantilevers
    origin: calculated
    from_starter: true
    inputs: {support: cantilever, clear_span: 20 in}
    grid:
      inputs: [effective_span]
      expect: [deep, short_cantilever]
      rows:
        - [23.9 in, false, true]
        - [24 in, false, false]
  - source: Stirrups within a fifth of the depth and 16 in, and of 0.0007 x 7.625 x d
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_moment: 100 ft-kip, clear_span: 8 ft,
      link_area: 0.4 in2, link_spacing: 15 in, link_strength: 60 ksi}
    grid:
      inputs: [depth, effective_depth, design_shear]
      expect: [deep_stirrup_spacing, deep_stirrup_area]
      rows:
        - [72 in, 68 in, 60 kip, 1.0417, 0.90738]
        - [96 in, 92 in, 80 kip, 0.9375, 1.2276]
        - [72 in, 68 in, 10 kip, skipped, skipped]
  - source: Steel of 0.001 x 7.625 x 72 = 0.549 in² in all
    origin: calculated
    from_starter: true
    inputs: {depth: 72 in, effective_depth: 68 in}
    grid:
      inputs: [bar_size, link_area, link_spacing]
      expect: [deep_total_steel]
      rows:
        - [6, none, none, true]
        - [6, 0.11 in2, 8 in, false]
        - [7, none, none, false]
