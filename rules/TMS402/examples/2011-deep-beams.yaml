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
      inputs: [effective_span]
      expect: [L_deep, L]
      rows:
        - [75 in, 75.000 in, 75.000 in]
        - [90 in, 80.500 in, 90.000 in]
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
